//! One open label, and its preview.

use std::cell::RefCell;
use std::collections::HashMap;
use std::path::PathBuf;

use jiff::civil::DateTime;

use super::canvas::View;
use super::sheet::Sheet;
use crate::editor::{Editor, Selection};
use crate::families::{self, Placed};
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::date::DateKind;
use crate::label::date::reckon::{Reckoning, Way};
use crate::label::field::{Content, FieldId};
use crate::label::id::LabelId;
use crate::label::problem::{Problem, Severity};
use crate::label::profile::Profile;
use crate::label::resolve::{self, Unanswered};
use crate::raster::font_registry::FontRegistry;
use crate::store::label_file::Stamp;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TabId(pub u64);

pub struct Tab {
    pub id: TabId,
    pub editor: Editor,
    /// Its file, as we last saw it.
    pub origin: Option<(PathBuf, Stamp)>,
    /// What can be dropped without asking. `None` for a recovered label.
    pub saved: Option<Label>,
    pub batch: Batch,
    /// Until its first download, a batch begins now.
    pub batch_sent: bool,
    pub travel: Travel,
    pub view: View,
    pub preview: Preview,
    pub checked: super::check::Checked,
}

/// The moment that the preview shows. It never changes what is sent.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Travel {
    /// `None` follows the clock.
    pub at: Option<DateTime>,
    pub product: u64,
    /// A moment to show beside it.
    pub before: Option<Moment>,
    /// Batch dates are shown as for a batch begun at that moment, instead of as they will be sent.
    pub own_batch: bool,
}

impl Travel {
    pub const NOW: Self = Self { at: None, product: 1, before: None, own_batch: false };

    pub fn moment(self, now: DateTime) -> Moment {
        Moment { at: self.at.unwrap_or(now), product: self.product }
    }
}

impl Tab {
    /// The first date with an offset is selected: its shelf life is what people come to change.
    pub fn new(id: TabId, label: Label, now: DateTime, fonts: &FontRegistry) -> Self {
        let (batch, saved) = (Batch::starting(now), Some(label.clone()));
        let preview = Preview::new(&label, &label.profile, &batch, Travel::NOW, now, fonts);
        let expires = |content: &Content| matches!(content, Content::Date { date, .. } if label.dates.get(date).is_some_and(|rule| !rule.offset.is_empty()));
        let expiry = label.fields().find(|(_, field)| expires(&field.content)).map(|(id, _)| id);
        let mut editor = Editor::new(label);
        editor.select(expiry.map_or(Selection::Label, Selection::one));
        Self {
            id,
            editor,
            origin: None,
            saved,
            batch,
            batch_sent: false,
            travel: Travel::NOW,
            view: View::default(),
            preview,
            checked: Default::default(),
        }
    }

    pub fn label(&self) -> &Label {
        self.editor.label()
    }

    pub fn is_unsaved(&self) -> bool {
        self.saved.as_ref() != Some(self.label())
    }

    pub fn title(&self) -> String {
        let file = self.origin.as_ref().and_then(|(path, _)| path.file_stem());
        file.map_or_else(|| self.label().name.clone(), |stem| stem.to_string_lossy().into_owned())
    }

    /// How the date of this name comes about at the preview's moment.
    pub fn way(&self, date: &str) -> Option<(Reckoning, Way)> {
        let rule = self.label().dates.get(date)?;
        let reckoning = resolve::reckoning(self.label(), &self.preview.profile, rule, &self.batch)?;
        let way = if rule.kind == DateKind::Live {
            reckoning.at(self.preview.moment.at)
        } else {
            reckoning.for_batch(&self.batch)
        };
        Some((reckoning, way))
    }

    /// A label that is renamed in its file stays the same label in the records.
    fn keep_id(&mut self) {
        if let (Some(_), Some(saved)) = (&self.origin, &self.saved) {
            let id = saved.id();
            self.editor.set_id((id != LabelId::of_name(&self.label().name)).then_some(id));
        }
    }

    /// Works the preview out again if anything that it depends on has changed.
    pub fn refresh(&mut self, profile: &Profile, now: DateTime) {
        if !self.batch_sent {
            self.batch.started = now;
        }
        self.keep_id();
        let (label, preview) = (self.editor.label(), &self.preview);
        let moments = (self.travel.moment(now), self.travel.before);
        let same_batch = Batch { started: self.batch.started, ..preview.batch.clone() } == self.batch;
        let (date_now, date_then) = (label.production_date(&self.batch), label.production_date(&preview.batch));
        let same_start = preview.batch.started == self.batch.started
            || (date_now.or(date_then).is_none() && preview.batch.started.date() == self.batch.started.date());
        if preview.expired || !(preview.label == *label && preview.profile == *profile && same_batch && same_start) {
            self.preview = Preview::new(label, profile, &self.batch, self.travel, now, &preview.fonts);
        } else if (preview.moment, preview.before.as_ref().map(|before| before.0)) != moments
            || preview.own_batch != self.travel.own_batch
        {
            self.preview.draw(self.travel, now);
        }
    }
}

pub struct Preview {
    label: Label,
    /// The chosen printer's, which need not be the label's.
    pub profile: Profile,
    batch: Batch,
    pub moment: Moment,
    own_batch: bool,
    /// `None` where the profile names no model.
    pub placed: Option<Placed>,
    pub problems: Vec<Problem>,
    pub sheet: Option<Sheet>,
    pub before: Option<(Moment, Sheet)>,
    pub fonts: FontRegistry,
    expired: bool,
    refusals: RefCell<HashMap<String, Option<String>>>,
}

impl Preview {
    fn new(
        label: &Label,
        profile: &Profile,
        batch: &Batch,
        travel: Travel,
        now: DateTime,
        fonts: &FontRegistry,
    ) -> Self {
        let placed = families::place(label, profile, batch, Unanswered::IsError, fonts);
        let problems = match &placed {
            Ok(placed) => placed.problems.iter().cloned().collect(),
            Err(why) => vec![Problem {
                severity: Severity::Error,
                field: None,
                text: why.clone(),
                fixes: Vec::new(),
                answer: None,
            }],
        };
        let mut preview = Self {
            label: label.clone(),
            profile: profile.clone(),
            batch: batch.clone(),
            moment: travel.moment(now),
            own_batch: false,
            placed: placed.ok(),
            problems,
            sheet: None,
            before: None,
            fonts: fonts.clone(),
            expired: false,
            refusals: RefCell::default(),
        };
        preview.draw(travel, now);
        preview
    }

    fn draw(&mut self, travel: Travel, now: DateTime) {
        let sheet = |moment: Moment| {
            let batch = travel.own_batch.then(|| Batch { started: moment.at, date: None, ..self.batch.clone() });
            let then = batch.and_then(|batch| {
                families::place(&self.label, &self.profile, &batch, Unanswered::IsSampled, &self.fonts).ok()
            });
            then.as_ref().or(self.placed.as_ref()).map(|placed| Sheet::new(placed.picture(moment)))
        };
        self.own_batch = travel.own_batch;
        self.moment = travel.moment(now);
        self.sheet = sheet(self.moment);
        self.before = travel.before.and_then(|moment| Some((moment, sheet(moment)?)));
    }

    pub fn change_fonts(&mut self, fonts: &FontRegistry) {
        self.fonts = fonts.clone();
        self.expired = true;
    }

    pub fn first_error(&self) -> Option<&Problem> {
        self.problems.first().filter(|problem| problem.severity == Severity::Error)
    }

    /// The worst problem of a field.
    pub fn problem_of(&self, id: FieldId) -> Option<&Problem> {
        self.problems.iter().find(|problem| problem.field == Some(id))
    }

    /// The new error that `changed` would have on this printer. The answer is kept under `key` until the next edit.
    pub fn refusal(&self, key: &str, changed: impl FnOnce(&Label) -> Label) -> Option<String> {
        let probe = || {
            let placed =
                families::place(&changed(&self.label), &self.profile, &self.batch, Unanswered::IsError, &self.fonts)
                    .ok()?;
            let new = placed.problems.errors().find(|error| self.problems.iter().all(|known| known.text != error.text));
            new.filter(|error| error.answer.is_none()).map(|error| error.text.to_string())
        };
        self.refusals.borrow_mut().entry(key.to_owned()).or_insert_with(probe).clone()
    }
}
