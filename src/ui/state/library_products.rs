//! Keeps the library's approved products of a label read.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::tasks::{Task, Tasks};
use crate::label::Label;
use crate::label::id::LabelId;
use crate::label::prompt::Prompt;
use crate::plant::Plant;
use crate::plant::products::in_use;
use crate::store::products::Catalogue;
use crate::worker::Queue;

/// While the window is in use, an approval is noticed within this time.
const LOOK_EVERY: Duration = Duration::from_secs(3);

/// All that a label's products depend on, besides the library.
type Source = (LabelId, BTreeMap<String, Prompt>);

struct Read {
    stamp: i64,
    catalogue: Option<Arc<Catalogue>>,
}

#[derive(Default)]
pub struct LibraryProducts {
    source: Option<Source>,
    read: Option<Read>,
    /// Its result is `None` where the products are as they were, or cannot be read.
    looking: Task<Option<Read>>,
    looked: Option<Instant>,
}

impl LibraryProducts {
    pub fn catalogue(&self) -> Option<&Arc<Catalogue>> {
        self.read.as_ref()?.catalogue.as_ref()
    }

    /// Says whether the products have just been read anew.
    pub fn refresh(&mut self, label: &Label, plant: &Plant, tasks: &Tasks) -> bool {
        if label.products.is_some() {
            return false;
        }
        if !self.source.as_ref().is_some_and(|(id, prompts)| *id == label.id() && *prompts == label.prompts) {
            *self = Self { source: Some((label.id(), label.prompts.clone())), ..Self::default() };
        }
        if let Some(Some(read)) = self.looking.take() {
            self.read = Some(read);
            return true;
        }
        if !self.looking.is_running() && self.looked.is_none_or(|looked| looked.elapsed() >= LOOK_EVERY) {
            let (seen, label, plant) = (self.read.as_ref().map(|read| read.stamp), label.clone(), plant.clone());
            self.looked = Some(Instant::now());
            self.looking = tasks.spawn(Queue::Products, move || {
                let read = plant.read_or_snapshot(|database| {
                    let stamp = in_use::stamp(database)?;
                    if seen == Some(stamp) {
                        return Ok(None);
                    }
                    Ok(Some(Read { stamp, catalogue: in_use::catalogue(database, &label)?.map(Arc::new) }))
                });
                read.inspect_err(|error| tracing::debug!(?error, "the products cannot be read")).ok()?.0
            });
        }
        false
    }
}
