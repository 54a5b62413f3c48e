//! Reads the library.

use crate::analysis::changes::{Change, changes};
use crate::analysis::versions::Version;
use crate::analysis::{approval, rules};
use crate::label::Label;
use crate::label::field::Content;
use crate::label::problem::Problems;
use crate::label::profile::Profile;
use crate::message::{Message, messages};
use crate::operations::context::Context;
use crate::plant::library::{self, Filter, History, HistoryEntry, LabelSummary, Revision, State};
use crate::plant::{Offline, Plant, PlantError, fonts, log};
use crate::raster::font_registry::FontRegistry;
use crate::store::FileError;
use crate::store::approval::{Standing, covering_digest};
use crate::store::products::Catalogue;

messages! {
    enum ReviewWords {
        Revision { number: u32 } = "Revision {$number}",
        NoTable { cause: FileError } = "{$cause} So an approval covers the label, but no row of its product table.",
    }
}

/// While the server is away, it lists the labels that are in use.
pub fn search(plant: &Plant, filter: &Filter) -> Result<(Vec<LabelSummary>, Option<Offline>), PlantError> {
    plant.read_or_snapshot(|database| library::search(database, filter))
}

pub fn history(plant: &Plant, name: &str) -> Result<History, PlantError> {
    plant.read(|database| library::history(database, library::named(database, name)?))
}

/// Returns the newest revision, unless `number` is given. While the server is away, only one in use can be had.
pub fn get(plant: &Plant, name: &str, number: Option<u32>) -> Result<Revision, PlantError> {
    let (found, offline) = plant.read_or_snapshot(|database| {
        let label = library::named(database, name);
        Ok(label.and_then(|label| library::revision(database, &label, number.unwrap_or(label.newest))))
    })?;
    found.map_err(|error| offline.map_or(error, |offline| offline.cause))
}

/// Records that cannot be read know nothing, so a label file's own approval is then all that counts.
pub fn standing(plant: &Plant, label: &Label) -> Standing {
    let waiting = log::waiting(plant);
    let found = plant.read_or_snapshot(|database| library::standing(database, label, &waiting));
    found.inspect_err(|error| tracing::warn!(?error, "the approvals cannot be read")).unwrap_or_default().0
}

/// Works like [`standing`], but first takes in the withdrawals that are still in a shared log folder.
pub fn standing_now(plant: &Plant, label: &Label) -> Standing {
    if label.approval.is_some() {
        log::gather(plant);
    }
    standing(plant, label)
}

/// What someone should see before they approve a revision.
pub struct Review {
    pub history: History,
    pub revision: Revision,
    pub version: Version,
    /// The revision that it is compared with. A first revision has none.
    pub earlier: Option<Version>,
    pub changes: Vec<Change>,
    pub problems: Problems,
    pub catalogue: Option<Catalogue>,
    /// The plant's fonts, and those that the revisions hold.
    pub fonts: FontRegistry,
}

impl Review {
    /// Returns the entry of the revision that it is compared with.
    pub fn counterpart(&self) -> Option<&HistoryEntry> {
        self.history.entry(self.history.counterpart(self.revision.head.number)?)
    }

    /// Says whether the earlier revision was approved for this further profile, which a new one does not inherit.
    pub fn was_approved_for(&self, profile: &Profile) -> bool {
        let approval = self.counterpart().and_then(HistoryEntry::approval);
        let (Some(approval), Some(earlier)) = (approval, &self.earlier) else { return false };
        approval.scope.profiles.contains_key(&covering_digest(&earlier.label.profile, profile).0)
    }

    /// Says how each field that is not fixed gets its value. The list is empty when the review compares with the
    /// revision in use, because the differences then show every rule that is new.
    pub fn field_rules(&self) -> Vec<Message> {
        if self.counterpart().is_some_and(|earlier| earlier.state == State::Approved) {
            return Vec::new();
        }
        let label = &self.revision.label;
        let mut all = Vec::new();
        for field in label.lines.iter().flatten() {
            let rule = rules::content(label, &field.content);
            if !matches!(field.content, Content::Text(_) | Content::Space(_) | Content::Logo(_)) && !all.contains(&rule)
            {
                all.push(rule);
            }
        }
        all
    }
}

/// Checks the newest revision, unless `number` is given, on its own profile and on `others`.
pub fn review(context: &Context, name: &str, number: Option<u32>, others: &[Profile]) -> Result<Review, PlantError> {
    let (history, revision, earlier, fonts) = context.plant.read(|database| {
        let history = library::history(database, library::named(database, name)?)?;
        let number = number.unwrap_or(history.label.newest);
        let read = |number| library::revision(database, &history.label, number);
        let (revision, earlier) = (read(number)?, history.counterpart(number).map(read).transpose()?);
        Ok((history, revision, earlier, fonts::all(database)?))
    })?;
    let version_of = |revision: &Revision| Version {
        title: ReviewWords::Revision { number: revision.head.number }.into(),
        label: revision.label.clone(),
        rows: None,
    };
    let (version, earlier) = (version_of(&revision), earlier.as_ref().map(version_of));
    let changes = earlier.as_ref().map(|earlier| changes(earlier, &version)).unwrap_or_default();
    let (catalogue, missing) = match Catalogue::of_label(&revision.label, None) {
        Ok(catalogue) => (catalogue, None),
        Err(cause) => (None, Some(ReviewWords::NoTable { cause })),
    };
    let mut problems =
        approval::check(&revision.label, others, catalogue.as_ref(), context.clock.now_in_seconds(), &fonts);
    if let Some(missing) = missing {
        problems.warning(None, missing);
    }
    Ok(Review { history, revision, version, earlier, changes, problems, catalogue, fonts })
}
