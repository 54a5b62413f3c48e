//! One open label, with its batch and its destination.

use std::path::{Path, PathBuf};

use eframe::egui::Id;
use jiff::civil::DateTime;

use super::checked::Checked;
use super::connection::Connection;
use super::preview::{Preview, Travel};
use super::standing::TabStanding;
use super::table::ProductTable;
use super::tasks::Tasks;
use crate::editor::{Destination, Edit, Editor, Selection};
use crate::families;
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::count::CountChoice;
use crate::label::date::DateKind;
use crate::label::date::reckon::{Reckoning, Way};
use crate::label::field::Content;
use crate::label::id::{LabelId, LibraryBase};
use crate::label::products::{Product, Products};
use crate::label::profile::Profile;
use crate::label::resolve;
use crate::message::{Message, text};
use crate::operations;
use crate::raster::font_registry::FontRegistry;
use crate::store::label_file::Stamp;
use crate::store::table::Question;
use crate::ui::widgets::invalid::Owner;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TabId(pub u64);

pub struct Tab {
    pub id: TabId,
    pub editor: Editor,
    /// Its file, as we last saw it.
    pub origin: Option<(PathBuf, Stamp)>,
    /// What can be dropped without asking. It is `None` for a recovered label.
    pub saved: Option<Label>,
    /// Where Download sends it. Only a choice that is made for this tab changes it.
    pub destination: Connection,
    pub batch: Batch,
    /// Until its first download, a batch begins now.
    pub is_batch_sent: bool,
    /// The production date was chosen after the last download, so it is meant for the next one.
    pub is_date_fresh: bool,
    /// What the next download does with the counters.
    pub counting: CountChoice,
    pub travel: Travel,
    pub preview: Preview,
    pub checked: Checked,
    pub table: ProductTable,
    pub standing: TabStanding,
}

impl Tab {
    /// The first date with an offset is selected, because its shelf life is what people come to change.
    pub fn new(id: TabId, label: Label, now: DateTime, fonts: &FontRegistry) -> Self {
        let (batch, saved) = (Batch::starting(now), Some(label.clone()));
        let preview = Preview::new(&label, &label.profile, &batch, Travel::NOW, now, fonts);
        let expires = |content: &Content| match content {
            Content::Date { date, .. } => label.dates.get(date).is_some_and(|rule| !rule.offset.is_empty()),
            _ => false,
        };
        let expiry = label.fields().find(|(_, field)| expires(&field.content)).map(|(id, _)| id);
        let mut editor = Editor::new(label);
        editor.select(expiry.map_or(Selection::Label, Selection::one));
        Self {
            id,
            editor,
            origin: None,
            saved,
            destination: Connection::default(),
            batch,
            is_batch_sent: false,
            is_date_fresh: false,
            counting: CountChoice::default(),
            travel: Travel::NOW,
            preview,
            checked: Checked::default(),
            table: ProductTable::default(),
            standing: TabStanding::default(),
        }
    }

    pub fn label(&self) -> &Label {
        self.editor.label()
    }

    pub fn path(&self) -> Option<&Path> {
        self.origin.as_ref().map(|(path, _)| path.as_path())
    }

    /// Whether the library is where it is kept, and no file.
    pub fn is_of_library(&self) -> bool {
        self.origin.is_none() && self.label().base.is_some()
    }

    /// Notes that the label has just been saved as the revision `base` of the library's label `id`.
    pub fn saved_to_library(&mut self, id: LabelId, base: LibraryBase) {
        if self.label().name != base.name {
            let renamed = Label { name: base.name.clone(), ..self.label().clone() };
            self.editor.apply(&Edit::replace(text!("change to the label's name"), renamed));
        }
        self.editor.set_base(Some(base.clone()));
        match &mut self.saved {
            Some(saved) if self.origin.is_some() => saved.base = Some(base),
            _ => {
                self.editor.set_id((id != LabelId::of_name(&base.name)).then_some(id));
                self.saved = Some(self.editor.label().clone());
            }
        }
    }

    pub fn is_unsaved(&self) -> bool {
        self.saved.as_ref() != Some(self.label())
    }

    pub fn title(&self) -> String {
        let stem = self.path().and_then(Path::file_stem);
        stem.map_or_else(|| self.label().name.clone(), |stem| stem.to_string_lossy().into_owned())
    }

    /// Returns what the boxes that edit this tab belong to.
    pub fn input_owner(&self) -> Owner {
        Owner::Label(Id::unique(self.id))
    }

    /// Returns how the date of this name comes about at the preview's moment.
    pub fn way(&self, date: &str) -> Option<(Reckoning, Way)> {
        let (rule, batch) = (self.label().dates.get(date)?, &self.preview.shown_batch);
        let reckoning = resolve::reckoning(self.label(), &self.preview.profile, rule, batch)?;
        let way = match rule.kind {
            DateKind::Live => reckoning.at(self.preview.moment.at),
            DateKind::Batch => reckoning.for_batch(batch),
        };
        Some((reckoning, way))
    }

    pub fn set_products(&mut self, products: Option<Products>) {
        let label = Label { products, ..self.label().clone() };
        // What was typed before must not pass for a product's value.
        self.batch.answers.retain(|name, _| !label.table_answers(name));
        self.batch.drop_product();
        self.editor.apply(&Edit::replace(text!("change to the product table"), label));
    }

    /// Says what the user has yet to tell about the product table's file.
    pub fn why_table_needs_choice(&self) -> Option<Message> {
        let why = match self.table.question()? {
            Question::Encoding => text!("Choose the table's encoding first, in Records > Product table."),
            Question::Sheet(_) => text!("Choose the table's sheet first, in Records > Product table."),
        };
        Some(why.into())
    }

    /// Whether a product can be picked for it.
    pub fn has_products(&self) -> bool {
        self.label().products.is_some() || self.table.products().is_some()
    }

    /// Whether the product that is picked gives this prompt its value.
    pub fn product_answers(&self, prompt: &str) -> bool {
        self.batch
            .product
            .as_ref()
            .is_some_and(|product| product.revision.is_some() && product.row.contains_key(prompt))
    }

    pub fn start_new_batch(&mut self, now: DateTime) {
        (self.batch, self.is_batch_sent) = (Batch::starting(now), false);
    }

    /// Another product is another batch. With `None`, no product is left that could be sent by mistake.
    pub fn pick_product(&mut self, product: Option<Product>, now: DateTime) {
        let is_same = self.batch.product.as_ref().zip(product.as_ref()).is_some_and(|(old, new)| old.key == new.key);
        if !is_same && self.batch.product.is_some() {
            // Each product has its own count, so a choice for one must not restart another's.
            self.counting = CountChoice::default();
        }
        if self.is_batch_sent && !is_same {
            let chosen = self.batch.date.filter(|_| self.is_date_fresh);
            self.start_new_batch(now);
            self.batch.date = chosen;
        }
        self.batch.drop_product();
        if let Some(product) = product {
            self.batch.take_product(product);
        }
    }

    /// Brings all that follows from the label up to date, for a printer with `profile`. Returns what a change in the
    /// table has done to the product that is picked, if anything.
    pub fn refresh(
        &mut self,
        profile: &Profile,
        now: DateTime,
        tasks: &Tasks,
        context: &operations::Context,
    ) -> Option<Message> {
        if !self.is_batch_sent {
            self.batch.started = now;
        }
        // A label that is renamed in its file stays the same label in the records.
        if let (Some(_), Some(saved)) = (&self.origin, &self.saved) {
            let id = saved.id();
            self.editor.set_id((id != LabelId::of_name(&self.label().name)).then_some(id));
        }
        // Undo must not take it back to an older revision of the library.
        if let Some(saved) = self.saved.as_ref().filter(|saved| saved.base != self.editor.label().base) {
            self.editor.set_base(saved.base.clone());
        }
        let dropped = self.follow_table(tasks, context);
        let in_effect = families::profile_in_effect(&self.label().profile, profile);
        let saved_profile = (*profile != self.label().profile).then(|| profile.clone());
        let destination =
            Destination { profile: saved_profile, batch: Some(self.batch.clone()), fonts: context.fonts.clone() };
        self.editor.set_destination(destination);
        let label = self.editor.label();
        self.preview.refresh(label, &in_effect, &self.batch, self.travel, now);
        self.checked.refresh(label, profile, &self.batch, tasks, context);
        self.table.check_rows(label, profile, tasks, context);
        dropped
    }

    fn follow_table(&mut self, tasks: &Tasks, context: &operations::Context) -> Option<Message> {
        let (label, file) = (self.editor.label(), self.origin.as_ref().map(|(path, _)| path.as_path()));
        // A copy from the log never had a table, and keeps the product that it was sent with.
        if label.products.is_none() && self.table.is_tied() {
            self.batch.drop_product();
        }
        let is_new = self.table.refresh(label, file, tasks);
        let is_library_new = self.table.library.refresh(label, &context.plant, tasks);
        let old = self.batch.product.as_ref().filter(|old| is_new || (is_library_new && old.revision.is_some()))?;
        let found = self.table.products().map(|all| all.pick(&old.key));
        if old.revision.is_some() && !self.is_batch_sent && !matches!(found, Some(Ok(_))) {
            self.batch.drop_product();
            return Some(text!("The product is no longer approved for this label. Pick another.").into());
        }
        // A batch that was sent keeps its values until the user takes the new ones.
        match found? {
            Ok(new) if new.row == old.row => self.batch.take_product(new),
            Ok(new) if !self.is_batch_sent => {
                self.batch.take_product(new);
                return Some(text!("The product has other values now. Look at the code before you download.").into());
            }
            Err(error) if !self.is_batch_sent => {
                self.batch.drop_product();
                return Some(error.into());
            }
            _ => {}
        }
        None
    }
}
