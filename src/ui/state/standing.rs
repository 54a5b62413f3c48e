//! What the plant's records know of an open label's approval, read again whenever that may have changed.

use jiff::civil::DateTime;

use super::tasks::{Task, Tasks};
use crate::label::Label;
use crate::operations::library;
use crate::plant::Plant;
use crate::store::approval::Standing;
use crate::worker::Queue;

#[derive(Default)]
pub struct TabStanding {
    /// The label, the library's turn and the minute that were last asked about.
    asked: Option<(Label, u64, i8)>,
    reading: Task<Standing>,
    known: Option<Standing>,
}

impl TabStanding {
    /// What another computer decides shows within a minute. A download asks the records itself.
    pub fn refresh(&mut self, label: &Label, turn: u64, now: DateTime, tasks: &Tasks, plant: &Plant) {
        if let Some(standing) = self.reading.take() {
            self.known = Some(standing);
        }
        let is_asked =
            |(asked, then, minute): &(Label, u64, i8)| (*then, *minute) == (turn, now.minute()) && asked == label;
        if self.reading.is_running() || self.asked.as_ref().is_some_and(is_asked) {
            return;
        }
        self.asked = Some((label.clone(), turn, now.minute()));
        let (label, plant) = (label.clone(), plant.clone());
        self.reading = tasks.spawn(Queue::Standing, move || library::standing(&plant, &label));
    }

    /// It is `None` until the first answer. For a moment after an edit it is still that of the label before.
    pub fn get(&self) -> Option<&Standing> {
        self.known.as_ref()
    }
}
