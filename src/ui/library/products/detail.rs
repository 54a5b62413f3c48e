//! The panel beside the table: one product to edit, and its revisions.

use std::collections::HashMap;

use eframe::egui::{ScrollArea, Ui};

use super::decide::{self, Decision};
use super::form::ProductForm;
use super::{approve, entries};
use crate::message::{Message, messages, moment, text};
use crate::operations::products::{self, ProductRule, SavedProduct};
use crate::operations::rights::Right;
use crate::plant::products::labels::LabelSet;
use crate::plant::products::read::{self, ProductRevision, Signature};
use crate::plant::products::{ProductId, ProductRecord, ProductSpec, ProductState, changes, in_use};
use crate::plant::{Connection, PlantError};
use crate::ui::state::{Action, AppContext, Latest, Task};
use crate::ui::theme::{Tone, size};
use crate::ui::widgets::{self, Icon};
use crate::worker::Queue;

messages! {
    enum ProductDetailWords {
        Revision { revision: u32 } = "Revision {$revision}",
        Restore { revision: u32 } = "Restore revision {$revision}",
        Open { label: String } = "Open {$label}",
        Signed { what: Message, who: String, when: Message } = "{$what} by {$who} · {$when}",
        Saved { revision: u32 } = "Revision {$revision} is saved, and awaits approval.",
    }
}

const MOST_REVISIONS: usize = 50;

/// It is `None` for a product that is being added.
type Subject = Option<ProductId>;

struct Loaded {
    subject: Subject,
    product: Option<ProductRecord>,
    history: Vec<ProductRevision>,
    /// It has the designs of the product's labels, and of those that are chosen in the form.
    labels: LabelSet,
    jumps: Vec<Message>,
}

/// An edit that is not saved yet.
struct Draft {
    /// The revision that it started from.
    base: u32,
    form: ProductForm,
    note: String,
    error: Option<PlantError>,
}

#[derive(Default)]
pub struct Detail {
    chosen: Option<Subject>,
    loaded: Latest<(Subject, ProductSpec, u64), Result<Loaded, PlantError>>,
    /// The labels that the form names.
    named: ProductSpec,
    /// They are kept while other products are looked at.
    drafts: HashMap<Subject, Draft>,
    saving: Task<(Subject, Result<SavedProduct, PlantError>)>,
}

fn load(database: &Connection, subject: Subject, named: &ProductSpec) -> Result<Loaded, PlantError> {
    let mut labels = LabelSet::load(database)?;
    labels.load_designs(database, named)?;
    let Some(id) = subject else {
        return Ok(Loaded { subject, product: None, history: Vec::new(), labels, jumps: Vec::new() });
    };
    let (product, mut jumps) = (read::one(database, id)?, Vec::new());
    labels.load_designs(database, &product.spec)?;
    if let Some(before) = read::before(database, &product)? {
        labels.load_designs(database, &before)?;
        jumps = changes::jumps(&before, &product.spec, &labels);
    }
    Ok(Loaded { subject, product: Some(product), history: read::history(database, id)?, labels, jumps })
}

impl Detail {
    pub fn is_open(&self) -> bool {
        self.chosen.is_some()
    }

    pub fn shows(&self, id: ProductId) -> bool {
        self.chosen == Some(Some(id))
    }

    pub fn is_unsaved(&self, id: ProductId) -> bool {
        self.drafts.contains_key(&Some(id))
    }

    pub fn choose(&mut self, id: ProductId) {
        self.chosen = Some(Some(id));
    }

    pub fn start_new(&mut self) {
        self.chosen = Some(None);
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext) {
        self.take_result(cx);
        let Some(subject) = self.chosen else { return };
        let (key, plant) = ((subject, self.named.clone(), cx.library_turn), cx.operations.plant.clone());
        let known = self.loaded.get(&cx.tasks, Queue::Products, key, move |(subject, named, _)| {
            plant.read(|database| load(database, *subject, named))
        });
        let result = known.as_ref().map(|known| &*known.value);
        let loaded = result.and_then(|result| result.as_ref().ok()).filter(|loaded| loaded.subject == subject);
        let title = match loaded.map(|loaded| &loaded.product) {
            Some(Some(product)) => Message::verbatim(product.spec.title()),
            Some(None) => text!("New product").into(),
            None => text!("Reading…").into(),
        };
        widgets::bar(
            ui,
            |ui| _ = widgets::strong(ui, title),
            |ui| {
                if widgets::icon_button(Icon::X, text!("Close the product")).clicked(ui) {
                    self.chosen = None;
                }
            },
        );
        if let Some(Err(error)) = result {
            widgets::notice(ui, Tone::Error, error.clone());
        }
        let Some(loaded) = loaded else { return };
        ScrollArea::vertical().id_salt(("product", subject)).auto_shrink(false).show(ui, |ui| {
            // The scroll bar must not cover the boxes.
            ui.set_width(ui.available_width() - size::GAP - size::TIGHT);
            actions(ui, cx, loaded);
            widgets::divider(ui);
            ui.add_enabled_ui(!self.saving.is_running(), |ui| self.edit(ui, cx, loaded));
            for index in 0..loaded.history.len().min(MOST_REVISIONS) {
                widgets::divider(ui);
                ui.push_id(index, |ui| self.revision(ui, cx, loaded, index));
            }
        });
    }

    fn take_result(&mut self, cx: &AppContext) {
        let Some((subject, result)) = self.saving.take() else { return };
        cx.library_changed();
        match result {
            Ok(saved) => {
                self.drafts.remove(&subject);
                if self.chosen == Some(subject) {
                    self.choose(saved.product.id);
                }
                if saved.is_new {
                    cx.tell(ProductDetailWords::Saved { revision: saved.product.revision });
                }
            }
            Err(error) => _ = self.drafts.entry(subject).and_modify(|draft| draft.error = Some(error)),
        }
    }

    fn edit(&mut self, ui: &mut Ui, cx: &AppContext, loaded: &Loaded) {
        let Loaded { subject, product, labels, .. } = loaded;
        let saved = product.as_ref().map(|product| ProductForm::of(&product.spec, labels)).unwrap_or_default();
        let newest = product.as_ref().map_or(0, |product| product.revision);
        let fresh = || Draft { base: newest, form: saved.clone(), note: String::new(), error: None };
        let mut draft = self.drafts.remove(subject).unwrap_or_else(fresh);
        let positions = cx.settings.printers.iter().map(|printer| printer.position.to_lowercase());
        draft.form.show(ui, labels, &positions.filter(|position| !position.is_empty()).collect::<Vec<_>>());
        self.named = draft.form.chosen_labels(labels);
        if draft.form == saved {
            return;
        }
        widgets::divider(ui);
        widgets::text_row(ui, text!("Note"), &mut draft.note, text!("What has changed"));
        let spec = draft.form.spec(labels);
        let conflict = product.as_ref().filter(|_| draft.base != newest).map(|now| ProductRule::Conflict {
            product: now.spec.title(),
            author: now.author.clone(),
            revision: now.revision,
        });
        let error = spec.as_ref().err().cloned().or(conflict.clone().map(Message::from));
        if let Some(error) = error.or(draft.error.clone().map(Message::from)) {
            widgets::notice(ui, Tone::Error, error);
        }
        let title = if conflict.is_some() { text!("Save mine after it") } else { text!("Save") };
        let save =
            widgets::button(title).primary().unless(cx.why_not_allowed(Right::Design)).unless(spec.as_ref().err());
        let (saves, discards) =
            ui.horizontal(|ui| (save.clicked(ui), widgets::button(text!("Discard")).clicked(ui))).inner;
        if let (true, Ok(spec)) = (saves, spec) {
            let (context, subject, note) = (cx.operations.clone(), *subject, draft.note.clone());
            let base = subject.map(|id| (id, newest));
            draft.error = None;
            self.saving =
                cx.tasks.spawn(Queue::Products, move || (subject, products::save(&context, base, &spec, &note)));
        }
        if !discards {
            self.drafts.insert(*subject, draft);
        }
    }

    fn revision(&mut self, ui: &mut Ui, cx: &AppContext, loaded: &Loaded, index: usize) {
        let (ProductRevision { revision, spec, state, saved, decisions }, Some(product)) =
            (&loaded.history[index], &loaded.product)
        else {
            return;
        };
        let words = if *state == ProductState::Approved { text!("In use") } else { state.title() };
        entries::title(ui, ProductDetailWords::Revision { revision: *revision }.into(), entries::tone(*state), words);
        if let Some(before) = loaded.history.get(index + 1) {
            for change in changes::between(&before.spec, spec, &loaded.labels) {
                widgets::label(ui, change.words());
            }
        }
        signed(ui, cx, text!("Saved").into(), saved);
        for (state, by) in decisions {
            signed(ui, cx, state.title().into(), by);
        }
        ui.horizontal(|ui| {
            let restore = widgets::button(text!("Restore")).named(ProductDetailWords::Restore { revision: *revision });
            if index > 0 && restore.unless(cx.why_not_allowed(Right::Design)).clicked(ui) {
                let form = ProductForm::of(spec, &loaded.labels);
                let note = Message::from(ProductDetailWords::Restore { revision: *revision }).english();
                self.drafts.insert(loaded.subject, Draft { base: product.revision, form, note, error: None });
            }
            let withdraw = widgets::button(text!("Withdraw…")).unless(cx.why_not_allowed(Right::Approve));
            if *state == ProductState::Approved && withdraw.clicked(ui) {
                decide::open(cx, Decision::Withdraw, product);
            }
        });
    }
}

fn signed(ui: &mut Ui, cx: &AppContext, what: Message, by: &Signature) {
    let when = moment(cx.operations.clock.zoned().time_zone().to_datetime(by.at));
    let words = ProductDetailWords::Signed { what, who: by.who.clone(), when };
    widgets::hint(ui, Message::joined(" · ", [words.into(), Message::verbatim(&by.text)]));
}

/// What is done with a product most: approving it, and opening its labels.
fn actions(ui: &mut Ui, cx: &AppContext, loaded: &Loaded) {
    let Some(product) = &loaded.product else { return };
    if product.state != ProductState::Approved {
        for jump in &loaded.jumps {
            widgets::notice(ui, Tone::Warning, jump);
        }
        ui.horizontal(|ui| {
            if widgets::button(text!("Review and approve")).primary().clicked(ui) {
                approve::open(cx, Some(vec![product.id]));
            }
            let reject = widgets::button(text!("Reject…")).unless(cx.why_not_allowed(Right::Approve));
            if product.state == ProductState::Awaiting && reject.clicked(ui) {
                decide::open(cx, Decision::Reject, product);
            }
        });
    }
    let Some((revision, spec)) = &product.in_use else { return };
    ui.horizontal_wrapped(|ui| {
        for design in loaded.labels.designs_of(spec) {
            let label = &design.label;
            let open = widgets::button(ProductDetailWords::Open { label: label.name.clone() }).icon(Icon::Printer);
            let open = open.tip(text!("Open the label with this product, ready to download"));
            if open.unless((!design.is_approved).then_some(text!("This label is not approved yet."))).clicked(ui) {
                let product = Box::new(in_use::for_batch(*revision, spec, label));
                let mut fitting = cx.settings.printers.iter().filter(|it| spec.label_at(it) == Some(label.id()));
                // Among several lines, the user chooses.
                let printers = match (fitting.next(), fitting.next()) {
                    (Some(only), None) => vec![only.name.clone()],
                    _ => label.printers.clone(),
                };
                cx.send(Action::OpenProduct { label: Box::new(label.clone()), product, printers });
            }
        }
    });
    ui.add_space(size::TIGHT);
}
