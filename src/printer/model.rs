//! A printer model, such as the Domino Ax350i.

use std::fmt;

use super::family::Family;
use crate::label::profile::Profile;

/// A printer that can be bought. A model is only data, and its family has the behaviour.
pub struct Model {
    /// Its name in files and on the command line.
    pub id: &'static str,
    /// The maker's name for it, which is not translated.
    pub title: &'static str,
    pub family: &'static dyn Family,
}

impl Model {
    /// Returns the profile of this printer as it leaves the factory.
    pub fn profile(&self) -> Profile {
        let format = self.family.formats().into_iter().next().map(|format| format.id).unwrap_or_default();
        Profile { model: self.id.to_owned(), format, ..Profile::default() }
    }
}

impl fmt::Debug for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.id)
    }
}
