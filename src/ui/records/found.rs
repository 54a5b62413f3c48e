//! What the Records screen reads from the log, in the background. Only the entries near those in sight are opened.

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;
use std::sync::Arc;

use jiff::civil::DateTime;

use crate::analysis::Period;
use crate::analysis::sighting::Sighting;
use crate::message::Message;
use crate::plant::events::search::{self, Search};
use crate::plant::events::{self, trace};
use crate::plant::{Connection, Plant, PlantError, log, log_folder};
use crate::store::log::{OperationId, Record};

/// Entries are opened so many at a time, together with the page before and the page after.
pub const PAGE: usize = 50;
const MOST_SIGHTINGS: usize = 200;

/// What does not depend on the filters.
pub struct Overview {
    pub count: usize,
    pub lines: Vec<String>,
    pub people: Vec<String>,
    pub shared_folder: Option<PathBuf>,
    pub is_on_server: bool,
    pub gaps: Vec<Message>,
}

impl Overview {
    pub fn read(plant: &Plant) -> Self {
        if let Some(note) = log::share(plant) {
            tracing::warn!(?note, "the shared log is behind");
        }
        let answer = log::query(plant, |database| Ok((search::count(database)?, search::lines_and_people(database)?)));
        let (count, [lines, people]) = answer.found;
        let shared_folder = log_folder::folder(plant.home()).ok().flatten();
        let is_on_server = plant.server().is_ok_and(|server| server.is_some());
        Self { count, lines, people, shared_folder, is_on_server, gaps: answer.gaps }
    }
}

#[derive(Clone, Default, PartialEq)]
pub struct Filters {
    pub search: Search,
    /// With a code, only the downloads that printed it are listed, and the days are those of its packs.
    pub code: String,
}

impl Filters {
    pub fn is_tracing(&self) -> bool {
        !self.code.trim().is_empty()
    }
}

pub type Opened = HashMap<OperationId, Arc<Record>>;

#[derive(Default)]
pub struct Found {
    /// The newest is first, or the likeliest for a code.
    pub ids: Vec<OperationId>,
    /// The first entries, and the chosen one if it was found.
    pub opened: Opened,
    pub sightings: Vec<Sighting>,
    pub is_cut_short: bool,
    pub gaps: Vec<Message>,
}

impl Found {
    pub fn read(plant: &Plant, filters: &Filters, chosen: Option<&OperationId>, now: DateTime) -> Self {
        let answer = log::query_again(plant, |database| {
            let mut found = if filters.is_tracing() {
                Self::traced(database, filters, now)?
            } else {
                Self { ids: search::find(database, &filters.search)?, ..Self::default() }
            };
            let mut wanted: Vec<OperationId> = found.ids.iter().take(2 * PAGE).cloned().collect();
            wanted.extend(chosen.filter(|id| found.ids.contains(id)).cloned());
            found.opened = open(database, &wanted)?;
            Ok(found)
        });
        Self { gaps: answer.gaps, ..answer.found }
    }

    fn traced(database: &Connection, filters: &Filters, now: DateTime) -> Result<Self, PlantError> {
        let usual = Period::ten_years_to(filters.search.to.unwrap_or(now.date()));
        let period = Period { from: filters.search.from.unwrap_or(usual.from), ..usual };
        let others = Search { from: None, to: None, ..filters.search.clone() };
        let among: Option<HashSet<OperationId>> = if others == Search::default() {
            None
        } else {
            Some(search::find(database, &others)?.into_iter().collect())
        };
        let is_wanted = |id: &OperationId| among.as_ref().is_none_or(|among| among.contains(id));
        let trace::Traced { sightings, is_cut_short } =
            trace::trace_among(database, &filters.code, period, MOST_SIGHTINGS, is_wanted)?.until(now);
        let mut seen = HashSet::new();
        let ids = sightings.iter().map(|sighting| &sighting.download).filter(|id| seen.insert(*id)).cloned().collect();
        Ok(Self { ids, sightings, is_cut_short, ..Self::default() })
    }

    pub fn open_page(&self, plant: &Plant, page: usize) -> Opened {
        let (start, end) = (page.saturating_sub(1) * PAGE, (page + 2) * PAGE);
        let ids = self.ids.get(start..end.min(self.ids.len())).unwrap_or_default();
        log::query_again(plant, |database| open(database, ids)).found
    }
}

fn open(database: &Connection, ids: &[OperationId]) -> Result<Opened, PlantError> {
    Ok(events::records(database, ids)?.into_iter().map(|record| (record.attempt.clone(), Arc::new(record))).collect())
}
