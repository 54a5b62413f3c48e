//! Where a tab's counters stand on its printer, and what the next pack would get after a download.

use super::context::AppContext;
use super::tab::Tab;
use crate::label::count::{CountChoice, Counting, Counts};
use crate::store::left_counts::Run;

/// What is known of a label's count on one printer.
#[derive(Clone, Debug, PartialEq)]
pub enum Standing {
    /// It has not counted there, as far as this computer knows.
    Fresh,
    /// It is the label that the printer holds, or may be.
    Running(Counts),
    /// Another label has replaced it.
    Left(Counts),
}

impl Standing {
    pub fn counts(&self) -> Option<&Counts> {
        match self {
            Self::Fresh => None,
            Self::Running(counts) | Self::Left(counts) => Some(counts),
        }
    }
}

impl Tab {
    /// Returns the user's choice, without what it says of counters that have since been removed.
    pub fn count_choice(&self) -> CountChoice {
        let mut choice = self.counting.clone();
        choice.set.retain(|name, _| self.label().running_counters().any(|(own, _)| own == name));
        choice
    }
}

impl AppContext {
    /// Of several printers, it speaks of the first.
    pub fn standing(&self, tab: &Tab) -> Standing {
        let (label, Ok(printer)) = (tab.label(), self.printer_of(tab)) else { return Standing::Fresh };
        let unknown = Standing::Running(label.unknown_counts());
        let Some(watched) = self.monitor.of(&printer).filter(|watched| watched.has_looked()) else {
            return if printer.target.is_practice() { Standing::Fresh } else { unknown };
        };
        let run = Run::of(label, &tab.batch);
        match watched.loaded() {
            Some(loaded) if loaded.run == run => Standing::Running(label.counts_from(&watched.live_counts(self.now))),
            Some(loaded) => {
                loaded.left.of(&run).map_or(Standing::Fresh, |left| Standing::Left(label.counts_from(left)))
            }
            None if watched.status().is_some_and(|status| status.label.as_ref() == Some(&label.name)) => unknown,
            None => Standing::Fresh,
        }
    }

    /// Returns the counts of the first pack after a download of the tab.
    pub fn next_counts(&self, tab: &Tab) -> Counts {
        let (label, choice) = (tab.label(), tab.count_choice());
        if !label.counts() {
            return Counts::new();
        }
        let mut counts = match self.standing(tab).counts() {
            Some(counts) if choice.others != Counting::Restart => counts.clone(),
            _ => label.first_counts(),
        };
        for (name, count) in choice.set {
            let counter = &label.counters[&name];
            counts.insert(name, counter.position_of_count(&count).map(|position| counter.count(position)));
        }
        counts
    }
}
