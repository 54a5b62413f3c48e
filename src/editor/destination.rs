//! The printer and the values for which a label is being edited, since some edits depend on its layout.

use jiff::civil::{DateTime, date};

use super::values::with_samples;
use crate::families::{self, Placed};
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::printer::Model;
use crate::printer::print::Print;
use crate::raster::font_registry::FontRegistry;

/// Edits only measure the layout, so any day serves until a batch is given.
const ANY_DAY: DateTime = date(2026, 12, 28).at(12, 0, 0, 0);

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Destination {
    /// The profile of a saved printer. With `None`, the label's own counts.
    pub profile: Option<Profile>,
    pub batch: Option<Batch>,
    pub fonts: FontRegistry,
}

impl Destination {
    fn profile<'a>(&'a self, label: &'a Label) -> &'a Profile {
        self.profile.as_ref().unwrap_or(&label.profile)
    }

    fn started(&self) -> DateTime {
        self.batch.as_ref().map_or(ANY_DAY, |batch| batch.started)
    }

    pub(super) fn model(&self, label: &Label) -> Option<&'static Model> {
        families::model(&self.profile(label).model).ok()
    }

    pub(super) fn places_freely(&self, label: &Label) -> bool {
        self.model(label).is_some_and(|model| model.family.capabilities().places_freely)
    }

    /// Lays the label out with the printer's limits only. The print area and the shelf life are the user's to change.
    pub(super) fn place(&self, label: &Label) -> Option<Placed> {
        let label = Label { pack: Default::default(), checks: Default::default(), ..label.clone() };
        let (batch, _) = with_samples(&label, self.batch.as_ref().unwrap_or(&Batch::starting(ANY_DAY)));
        families::place(&label, self.profile(&label), &batch, Unanswered::IsSampled, &self.fonts).ok()
    }

    pub(super) fn print(&self, label: &Label) -> Option<Print> {
        Some(self.place(label)?.layout.draw(Moment::first(self.started())))
    }

    /// Counts the errors of the label's fields.
    pub(super) fn field_errors(&self, label: &Label) -> usize {
        self.place(label).map_or(0, |placed| placed.problems.errors().filter(|error| error.field.is_some()).count())
    }
}
