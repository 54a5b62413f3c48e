//! The record of used values that one stream works with: its label's pool, or memory for practice.

use std::collections::{HashMap, VecDeque};
use std::path::{Path, PathBuf};

use super::standing::Standing;
use crate::label::Label;
use crate::operations::context::Context;
use crate::plant::serials::pools::{self, LabelMarks};
use crate::plant::serials::used;
use crate::plant::station::computer_name;
use crate::plant::{Plant, PlantError};
use crate::store::FileError;
use crate::store::stream_rows::{Row, RowUsage, Rows, SerialState};
use crate::store::use_note::{self, NotedUse};

/// Values, each with whether its print was reported.
type Known = HashMap<String, bool>;

pub enum SerialLedger {
    Practice(Known),
    Pool(Box<PoolLedger>),
}

pub struct PoolLedger {
    plant: Plant,
    label: LabelMarks,
    values_file: PathBuf,
    /// The names of the pool and of its database, once a stream has begun.
    place: (String, String),
}

impl Default for SerialLedger {
    fn default() -> Self {
        Self::Practice(Known::new())
    }
}

/// What a stream has learnt and not yet stored. It knows a row by its index.
#[derive(Default)]
pub(super) struct Unstored {
    pub printed: Vec<usize>,
    /// They were claimed, and are certain not to print.
    pub unused: Vec<usize>,
}

/// The stream that asks.
#[derive(Clone, Copy)]
pub(super) struct Sender<'a> {
    pub rows: &'a Rows,
    pub operation: &'a str,
    pub context: &'a Context,
}

impl Sender<'_> {
    fn keys(&self, rows: &[usize]) -> Vec<&str> {
        rows.iter().flat_map(|index| self.rows.all[*index].keys()).collect()
    }
}

fn state(row: &Row, known: &Known) -> SerialState {
    let (mut printed, mut sent, mut unused) = (0, 0, 0);
    for key in row.keys() {
        match known.get(key) {
            Some(true) => printed += 1,
            Some(false) => sent += 1,
            None => unused += 1,
        }
    }
    match (printed, sent, unused) {
        (0, 0, _) => SerialState::Unused,
        (_, _, 1..) => SerialState::PartlyUsed,
        (_, 0, 0) => SerialState::Printed,
        _ => SerialState::Sent,
    }
}

impl SerialLedger {
    /// `label_file` lets the pool follow a label that was renamed by hand.
    pub fn of(plant: &Plant, label: &Label, label_file: Option<&Path>, values_file: &Path) -> Self {
        let (label, values_file) = (LabelMarks::of(label, label_file), values_file.to_owned());
        Self::Pool(Box::new(PoolLedger { plant: plant.clone(), label, values_file, place: Default::default() }))
    }

    /// Ask this before [`Self::states`]. It fails where the used values are not known.
    pub fn standing(&self, rows: &Rows) -> Result<Standing, PlantError> {
        match self {
            Self::Practice(_) => Ok(Standing::default()),
            Self::Pool(own) => Standing::of(&own.plant, &own.label, rows, &own.values_file),
        }
    }

    /// Tells what became of each row. One query serves a thousand values.
    pub fn states(&self, rows: &Rows) -> Result<Vec<SerialState>, PlantError> {
        let own = match self {
            Self::Practice(known) => return Ok(rows.all.iter().map(|row| state(row, known)).collect()),
            Self::Pool(own) => own,
        };
        own.plant.read(|database| {
            let (membership, mut states) = (pools::membership(database, &own.label)?, Vec::new());
            for part in rows.all.chunks(used::AT_ONCE) {
                let (keys, mut known): (Vec<&str>, _) = (part.iter().flat_map(Row::keys).collect(), Known::new());
                for pool in membership.pools() {
                    known.extend(used::among(database, &pool.id, &keys)?);
                }
                states.extend(part.iter().map(|row| state(row, &known)));
            }
            Ok(states)
        })
    }

    pub fn usage(&self, rows: &Rows) -> Result<RowUsage, PlantError> {
        Ok(rows.usage(&self.states(rows)?))
    }

    /// Ties the label to its pool, which also shows that the records can be written.
    pub(super) fn begin(&mut self, context: &Context) -> Result<(), PlantError> {
        let Self::Pool(own) = self else { return Ok(()) };
        own.place = own.plant.write(|change| {
            let id = pools::join(change, &own.label, context.clock.zoned().timestamp())?;
            Ok((pools::by_id(change, &id)?.map(|pool| pool.name).unwrap_or_default(), change.name().to_owned()))
        })?;
        Ok(())
    }

    /// Stores what is in `unstored`, and claims the first `room` rows of `unsent` that are still free, in one
    /// transaction. The rows that another stream was first to claim leave `unsent`. Returns the claimed rows, which
    /// are then at its front.
    pub(super) fn exchange(
        &mut self,
        sender: Sender,
        unstored: &mut Unstored,
        unsent: &mut VecDeque<usize>,
        room: usize,
    ) -> Result<Vec<usize>, PlantError> {
        if unstored.printed.is_empty() && unstored.unused.is_empty() && room.min(unsent.len()) == 0 {
            return Ok(Vec::new());
        }
        let (printed, unused) = (sender.keys(&unstored.printed), sender.keys(&unstored.unused));
        let (mut claimed, mut passed) = (Vec::new(), 0);
        let stored = match self {
            Self::Practice(known) => {
                claimed.extend(unsent.iter().take(room));
                passed = claimed.len();
                known.extend(printed.into_iter().map(|key| (key.to_owned(), true)));
                for key in unused {
                    known.remove(key);
                }
                known.extend(sender.keys(&claimed).into_iter().map(|key| (key.to_owned(), false)));
                Ok(())
            }
            Self::Pool(own) => own.plant.write(|change| {
                let now = sender.context.clock.zoned().timestamp();
                used::mark_printed(change, &printed, sender.operation, now)?;
                used::release(change, &unused, sender.operation)?;
                let (pool, mut step) = (pools::current(change, &own.label, now)?, room);
                while claimed.len() < room && passed < unsent.len() {
                    let next: Vec<usize> = unsent.range(passed..).copied().take(step).collect();
                    let known: Known = used::among(change, &pool, &sender.keys(&next))?.into_iter().collect();
                    for index in next {
                        if claimed.len() < room {
                            passed += 1;
                            claimed.extend(
                                (state(&sender.rows.all[index], &known) == SerialState::Unused).then_some(index),
                            );
                        }
                    }
                    // Another line may be far ahead in the same file.
                    step = (step * 8).min(used::AT_ONCE);
                }
                used::claim(change, &pool, &sender.keys(&claimed), sender.operation, now)
            }),
        };
        if let Err(error) = stored {
            if matches!(error, PlantError::InDoubt { .. }) {
                unstored.unused.extend(claimed);
            }
            return Err(error);
        }
        *unstored = Unstored::default();
        unsent.drain(..passed);
        for index in claimed.iter().rev() {
            unsent.push_front(*index);
        }
        Ok(claimed)
    }

    /// Notes beside the file of values that a printer has taken this row.
    pub(super) fn note_use(&self, sender: Sender, row: usize) -> Result<(), FileError> {
        let (Self::Pool(own), true) = (self, sender.rows.has_serials) else { return Ok(()) };
        let noted = NotedUse {
            value: sender.rows.all[row].keys().next().unwrap_or_default().to_owned(),
            operation: sender.operation.to_owned(),
            when: sender.context.clock.now_in_seconds(),
            label: own.label.name.clone(),
            label_id: own.label.id.clone(),
            pool: own.place.0.clone(),
            computer: computer_name(),
            database: own.place.1.clone(),
        };
        use_note::add(&own.values_file, &noted)
    }
}
