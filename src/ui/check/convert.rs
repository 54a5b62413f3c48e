//! The dialog that converts a label for another printer, with both prints and a choice for each difference.

use eframe::egui::{Ui, vec2};
use jiff::civil::DateTime;

use super::entry::place;
use crate::analysis::convert::{self, Conversion};
use crate::families;
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::field::FieldId;
use crate::label::problem::Severity;
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::message::{Message, Text, messages, text};
use crate::raster::font_registry::FontRegistry;
use crate::ui::state::{Action, AppContext, Dialog, DialogState, Known, Latest};
use crate::ui::theme::{Tone, size, stock};
use crate::ui::widgets::{self, Sheet};
use crate::worker::Queue;

messages! {
    enum ConvertDialogWords {
        Same { model: String } = "It means the same on a {$model}.",
    }
}

const PRINT_HEIGHT: f32 = 110.0;

/// The label on one printer.
struct Side {
    model: String,
    sheet: Option<Sheet>,
}

struct Converted {
    conversion: Result<Conversion, Message>,
    before: Side,
    after: Side,
}

struct ConvertDialog {
    old: Label,
    now: DateTime,
    profile: Profile,
    /// The index of the choice for each difference.
    choices: Vec<usize>,
    converted: Latest<(Profile, Vec<usize>), Converted>,
}

pub fn open(cx: &AppContext) {
    let (old, chosen) = (cx.tab().label().clone(), cx.profile_of(cx.tab()));
    // The chosen printer is the likely target, where it is not the label's own.
    let other = families::FAMILIES.iter().find(|models| models.iter().all(|model| model.id != old.profile.model));
    let profile = match other {
        Some(models) if chosen.model == old.profile.model => convert::profile_for(&old, &models[0]),
        _ => chosen.clone(),
    };
    cx.open(ConvertDialog { old, now: cx.now, profile, choices: Vec::new(), converted: Latest::default() });
}

impl Side {
    fn new(profile: &Profile, label: Option<&Label>, now: DateTime, fonts: &FontRegistry) -> Self {
        let place = |label| families::place(label, profile, &Batch::starting(now), Unanswered::IsSampled, fonts).ok();
        Self {
            model: families::model_title(profile).to_owned(),
            sheet: label.and_then(place).map(|placed| Sheet::new(placed.layout.draw(Moment::first(now)))),
        }
    }
}

impl Dialog for ConvertDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        let known = self.convert(cx);
        let current = known.as_ref().filter(|known| known.is_current).map(|known| &known.value.conversion);
        let why_not = match current {
            Some(conversion) => conversion.as_ref().err().cloned(),
            None => Some(text!("It is being converted.").into()),
        };
        let answer = widgets::dialog(&cx.egui, text!("Convert for another printer"), 820.0, false, |ui| {
            self.target(ui);
            ui.add_space(size::GAP);
            let converted = known.as_ref().map(|known| &*known.value);
            ui.columns_const(|[left, right]| {
                self.side(left, cx, text!("Before"), text!("Before converting"), converted.map(|all| &all.before));
                self.side(right, cx, text!("After"), text!("After converting"), converted.map(|all| &all.after));
            });
            let height = (cx.egui.content_rect().height() - 450.0).clamp(100.0, 240.0);
            widgets::well(ui, |ui| {
                widgets::scroll(height).auto_shrink(false).show(ui, |ui| {
                    if let Some(converted) = converted {
                        ui.add_enabled_ui(current.is_some(), |ui| self.differences(ui, converted));
                    }
                });
            });
            let note =
                text!("It opens as a new label. This one stays as it is, and nothing is written until you save.");
            widgets::hint(ui, note);
            widgets::guarded_buttons(
                ui,
                why_not,
                [(text!("Open the converted label"), true)],
                [(text!("Cancel"), false)],
            )
        });
        if let (Some(true), Some(Ok(conversion))) = (answer, current) {
            cx.send(Action::OpenLabel { label: Box::new(conversion.label.clone()), is_unsaved: true });
        }
        DialogState::closed_if(answer.is_some())
    }
}

impl ConvertDialog {
    fn convert(&mut self, cx: &AppContext) -> Option<Known<Converted>> {
        let (old, now, fonts) = (self.old.clone(), self.now, cx.operations.fonts.clone());
        let key = (self.profile.clone(), self.choices.clone());
        self.converted.get(&cx.tasks, Queue::Picture, key, move |(profile, choices)| {
            let conversion = convert::convert(&old, profile, choices, now, &fonts);
            let new = conversion.as_ref().ok().map(|conversion| &conversion.label);
            Converted {
                before: Side::new(&old.profile, Some(&old), now, &fonts),
                after: Side::new(new.map_or(profile, |label| &label.profile), new, now, &fonts),
                conversion,
            }
        })
    }

    fn target(&mut self, ui: &mut Ui) {
        widgets::row(ui, text!("New printer"), |ui| {
            let mut id = self.profile.model.clone();
            let models = families::models().map(|model| (model.id.to_owned(), Message::verbatim(model.title)));
            let is_other_model = widgets::choice(ui, text!("New printer"), 240.0, &mut id, models);
            let Ok(model) = families::model(&id) else { return };
            if is_other_model {
                self.profile = convert::profile_for(&self.old, model);
            }
            let formats = model.family.formats().into_iter().map(|format| (format.id, format.title));
            let is_other_format =
                widgets::choice(ui, text!("New print format"), widgets::wide(ui), &mut self.profile.format, formats);
            if is_other_model || is_other_format {
                self.choices.clear();
                ui.ctx().request_repaint();
            }
        });
    }

    fn side(&self, ui: &mut Ui, cx: &AppContext, title: Text, name: Text, side: Option<&Side>) {
        let sheet = side.and_then(|side| side.sheet.as_ref());
        ui.horizontal(|ui| {
            widgets::strong(ui, title);
            let model = side.map(|side| Message::verbatim(&side.model));
            let size = sheet.map(|sheet| cx.prefs.units.size(sheet.used().width(), sheet.used().height()));
            widgets::weak(ui, Message::joined(" · ", model.into_iter().chain(size)));
        });
        let size = vec2(ui.available_width(), PRINT_HEIGHT);
        match sheet {
            Some(sheet) => _ = sheet.thumbnail(ui, name, size, stock(self.old.pack.colours)),
            None => _ = ui.allocate_space(size),
        }
    }

    fn differences(&mut self, ui: &mut Ui, converted: &Converted) {
        let new = match &converted.conversion {
            Ok(new) => new,
            Err(why) => return widgets::notice(ui, Tone::Error, why),
        };
        for problem in &new.problems {
            let mut words = placed(problem.field, &problem.text);
            if problem.severity == Severity::Error {
                words.push(text!("This needs an edit after converting."));
            }
            widgets::notice(ui, problem.severity.into(), words);
        }
        if new.differences.is_empty() && new.problems.iter().all(|problem| problem.severity != Severity::Error) {
            widgets::notice(ui, Tone::Good, ConvertDialogWords::Same { model: converted.after.model.clone() });
        }
        for (index, difference) in new.differences.iter().enumerate() {
            widgets::notice(ui, Tone::Warning, placed(difference.field, &difference.text));
            ui.horizontal_wrapped(|ui| {
                ui.add_space(size::ICON + size::GAP);
                for (choice, title) in difference.choices.iter().enumerate() {
                    if ui.radio(choice == difference.chosen, title.to_string()).clicked() {
                        // The later differences depend on this one, so their choices start afresh.
                        self.choices = new.differences[..index].iter().map(|earlier| earlier.chosen).collect();
                        self.choices.push(choice);
                        ui.ctx().request_repaint();
                    }
                }
            });
        }
    }
}

fn placed(field: Option<FieldId>, text: &Message) -> Message {
    Message::joined(": ", field.map(place).into_iter().chain([text.clone()]))
}
