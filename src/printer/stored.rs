//! The labels that a printer holds. A table for each family drives the window and the command line.

use super::Layout;
use super::difference::Difference;
use super::download::{Outcome, Verdict};
use super::import::Imported;
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::wire::Wire;

/// `None` where there is no such label. Without a name, the one that is printing.
pub type Read = fn(&mut Wire, &Profile, Option<&str>) -> Result<Option<Imported>, Fault>;
/// `None` where nothing was printed yet. The layout is the family's own.
pub type CompareText = fn(&mut Wire, &dyn Layout) -> Result<Option<Vec<Difference>>, Fault>;
pub type List = fn(&mut Wire) -> Result<Vec<Entry>, Fault>;

/// What a protocol lacks is `None`.
pub struct Store {
    /// What the protocol allows and what not, in whole sentences.
    pub limits: &'static str,
    /// The labels in captured commands. The last is the one that they leave printing.
    pub decode: fn(&[u8], &Profile) -> Vec<Imported>,
    /// Why a name cannot be sent, or `Ok`.
    pub check_name: fn(&str) -> Result<(), String>,
    pub list: Option<List>,
    pub read: Option<Read>,
    /// For a printer that tells only the text of its last print, and so reads no label by name.
    pub compare_text: Option<CompareText>,
    pub select: Option<Change>,
    pub delete: Option<Change>,
}

impl Store {
    pub fn reads_by_name(&self) -> bool {
        self.read.is_some() && self.compare_text.is_none()
    }
}

#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
pub struct Entry {
    pub name: String,
    pub printing: bool,
}

/// Something done to one stored label. It always needs a yes.
pub struct Change {
    /// What follows from it, in whole sentences.
    pub asks: &'static str,
    /// A fault means that nothing has changed.
    pub run: fn(&mut Wire, &Profile, &str) -> Result<Outcome, Fault>,
}

/// Ends a change by whether the printer, asked afterwards, shows it. Only a refusal proves that nothing changed.
pub fn confirmed(shown: Result<bool, Fault>, done: String, doubt: &str) -> Outcome {
    match shown {
        Ok(true) => Outcome::new(Verdict::Verified, done),
        Ok(false) => {
            Outcome::new(Verdict::NeedsAttention, format!("The printer took it, but does not show it. {doubt}"))
        }
        Err(fault) => Outcome::new(Verdict::NeedsAttention, format!("{fault} {doubt}")),
    }
}

pub fn no_such_label(name: &str) -> Outcome {
    Outcome::new(
        Verdict::Failed,
        format!("The printer holds no label called {name:?}. Check its spelling and capitals."),
    )
}

/// A name goes into a command, so it holds nothing that could end one, and none of `barred`.
pub fn check_name(name: &str, longest: usize, barred: &str) -> Result<(), String> {
    match name.chars().find(|c| !(' '..='~').contains(c) || barred.contains(*c)) {
        Some(c) => Err(format!("A label's name on this printer cannot hold {}.", crate::label::words::character(c))),
        None if (1..=longest).contains(&name.len()) => Ok(()),
        None => Err(format!("A label's name on this printer has 1 to {longest} characters.")),
    }
}
