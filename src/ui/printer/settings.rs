//! The printer's settings: read them, edit them beside the old values, and save or compare a file.

use std::path::PathBuf;

use eframe::egui::{Id, Ui};

use super::{layout, setting_row};
use crate::families;
use crate::message::{Message, messages, text};
use crate::operations::rights::Right;
use crate::operations::{Confirmation, OperationResult, SettingChange, queries, settings};
use crate::printer::Model;
use crate::printer::outcome::Verdict;
use crate::printer::setting::{Group, Kind, Measure, Table, Values};
use crate::printer::setting_units::SettingUnits;
use crate::store::{FileError, printer_settings};
use crate::ui::printing::report::{self, Report};
use crate::ui::state::{AppContext, Dialog, DialogState, Job, Printer, Reply, Task, Wanted};
use crate::ui::theme::{Tone, size};
use crate::ui::units::Units;
use crate::ui::widgets::{self, Icon, invalid};
use crate::worker::Queue;

messages! {
    enum SettingsPageWords {
        FileDiffers { count: usize } = "The file differs in {$count} {$count ->
            [one] setting
           *[other] settings
        }. Send the changes to restore it.",
        Unchanged { printer: String } = "On {$printer}. Nothing has been changed yet.",
        Stroke { length: String } =
            "Lengths take a stroke as {$length} mm, from the profile. Measure that on a pack before you rely on them.",
    }
}

const ENDINGS: &[&str] = &["settings"];

enum Answer {
    Read(Result<Values, Message>),
    /// A result comes with the printer's values as they were last read.
    Sent(OperationResult, Option<Values>),
}

#[derive(Default)]
pub struct SettingsPage {
    /// It is `None` until the printer has been read.
    held: Option<Values>,
    /// The values that were changed here, in the printer's own units.
    wanted: Values,
    shows_own_units: bool,
    /// Counts how often the edits were thrown away. The boxes then start afresh, with whatever did not read in them.
    discards: u32,
    picking: Task<PathBuf>,
    loading: Task<Result<Values, FileError>>,
    confirming: Task<Vec<SettingChange>>,
    job: Job<Answer>,
}

impl SettingsPage {
    pub fn is_running(&self) -> bool {
        self.job.is_running()
    }

    pub fn progress(&self, ui: &mut Ui) {
        report::progress(ui, &self.job);
    }

    pub fn update(&mut self, cx: &AppContext, printer: &Printer) -> Option<Report> {
        let model = families::model(&printer.profile.model).ok()?;
        if let Some(path) = self.picking.take() {
            self.loading = cx.tasks.spawn(Queue::Files, move || printer_settings::load(&path, model));
        }
        if let Some(changes) = self.confirming.take() {
            self.send(cx, printer, changes);
        }
        if let Some(loaded) = self.loading.take() {
            let compared = loaded.map_err(Message::from).and_then(|saved| self.compare(model, &saved));
            return Some(match compared {
                Ok(changes) => self.take_file(&changes, self.units(cx, printer, model)),
                Err(why) => Report::trouble(text!("Not compared"), why),
            });
        }
        match self.job.take()? {
            Answer::Read(Ok(held)) => {
                self.wanted.retain(|key, value| held.get(key) != Some(value));
                self.held = Some(held);
                None
            }
            Answer::Read(Err(why)) => Some(Report::trouble(text!("Not read"), why)),
            // The printer has changed since the user confirmed.
            Answer::Sent(OperationResult::NeedsConfirmation(pending), _) => {
                self.confirm(cx, printer, model, pending.settings);
                None
            }
            Answer::Sent(result, held) => {
                let outcome = result.into_outcome();
                if held.is_some() || outcome.verdict == Verdict::NeedsAttention {
                    self.held = held;
                }
                if outcome.verdict.is_success() {
                    self.replace_edits(Values::new());
                }
                Some(Report::of_outcome(&outcome))
            }
        }
    }

    /// It is `None` while the printer's own units are shown.
    fn units(&self, cx: &AppContext, printer: &Printer, model: &Model) -> Option<SettingUnits> {
        (!self.shows_own_units).then(|| users_units(cx, printer, model))
    }

    fn compare(&self, model: &Model, wanted: &Values) -> Result<Vec<SettingChange>, Message> {
        settings::compare(model.family.capabilities().settings, self.held.as_ref().unwrap_or(&Values::new()), wanted)
    }

    fn replace_edits(&mut self, wanted: Values) {
        self.wanted = wanted;
        self.discards += 1;
    }

    /// The file's values become changes, so sending them restores it.
    fn take_file(&mut self, changes: &[SettingChange], units: Option<SettingUnits>) -> Report {
        self.replace_edits(new_values(changes));
        let (tone, title, text) = match changes.len() {
            0 => (Tone::Good, text!("The same as the file"), text!("No setting differs.").into()),
            count => (Tone::Warning, text!("Different"), SettingsPageWords::FileDiffers { count }.into()),
        };
        let details = changes.iter().map(|change| setting_row::change_words(change, units)).collect();
        Report { tone, title: title.into(), text, details }
    }

    fn confirm(&mut self, cx: &AppContext, printer: &Printer, model: &Model, changes: Vec<SettingChange>) {
        let (reply, task) = Task::pending();
        self.confirming = task;
        cx.open(ChangesDialog {
            printer: printer.target.name.clone(),
            units: self.units(cx, printer, model),
            changes,
            reply,
        });
    }

    fn read(&mut self, cx: &AppContext, printer: &Printer) {
        let Printer { target, profile, .. } = printer.clone();
        self.job = cx.start_job(printer, move |context| Answer::Read(queries::settings(&target, &profile, context)));
    }

    fn send(&mut self, cx: &AppContext, printer: &Printer, changes: Vec<SettingChange>) {
        let (Printer { target, profile, .. }, wanted) = (printer.clone(), new_values(&changes));
        let confirmed = Confirmation { settings: changes, ..Confirmation::default() };
        self.job = cx.start_job(printer, move |context| {
            let (result, held) = settings::change(&target, &profile, &wanted, &confirmed, context);
            Answer::Sent(result, held)
        });
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext, printer: &Printer, model: &'static Model) {
        let (table, busy) = (model.family.capabilities().settings, cx.why_busy(printer));
        if !table.answers {
            self.held.get_or_insert_default();
        }
        if self.held.is_none() {
            let purpose = text!(
                "See and change the print delay, the speed and the other settings in the printer. Reading changes nothing."
            );
            return widgets::empty_state(
                ui,
                Icon::SlidersHorizontal,
                text!("The settings have not been read"),
                purpose,
                |ui| {
                    if widgets::button(text!("Read from the printer")).primary().unless(busy).clicked(ui) {
                        self.read(cx, printer);
                    }
                },
            );
        }
        layout::narrowed(ui, |ui| {
            self.tools(ui, cx, printer, model);
            self.notes(ui, table, users_units(cx, printer, model));
        });
        ui.add_space(size::TIGHT);
        let (units, Some(held)) = (self.units(cx, printer, model), &self.held) else { return };
        layout::column(ui, |ui| {
            if busy.is_some() {
                ui.disable();
            }
            let boxes = Id::unique((self.discards, self.shows_own_units));
            ui.push_id(boxes, |ui| groups(ui, table, units, held, &mut self.wanted));
        });
    }

    fn tools(&mut self, ui: &mut Ui, cx: &AppContext, printer: &Printer, model: &'static Model) {
        let (busy, unread) = (cx.why_busy(printer), invalid::here(ui.ctx()));
        let why_unreadable = (!model.family.capabilities().settings.answers)
            .then_some(text!("This printer tells none of its settings."));
        let changes = self.compare(model, &self.wanted);
        let unsendable = match &changes {
            Ok(changes) => changes.is_empty().then(|| text!("Change a setting first.").into()),
            Err(why) => Some(why.clone()),
        };
        let is_untouched = self.wanted.is_empty() && unread.is_none();
        let (mut reads, mut saves, mut compares, mut discards, mut sends) = Default::default();
        let left = |ui: &mut Ui| {
            let read = widgets::button(text!("Read again")).icon(Icon::RefreshCw);
            reads = read.unless(why_unreadable).unless(busy.clone()).clicked(ui);
            saves = widgets::button(text!("Save to a file…")).icon(Icon::Save).unless(why_unreadable).clicked(ui);
            compares =
                widgets::button(text!("Compare with a file…")).icon(Icon::FileDiff).unless(busy.clone()).clicked(ui);
        };
        widgets::bar(ui, left, |ui| {
            let send = widgets::button(text!("Send changes…")).icon(Icon::Send).primary();
            let send = send.unless(cx.why_not_allowed_at(printer, Right::ManagePrinters));
            sends = send.unless(busy.clone()).unless(unread).unless(unsendable).clicked(ui);
            let discard = widgets::button(text!("Discard changes")).unless(busy.clone());
            discards = discard.unless(is_untouched.then_some(text!("Nothing is changed."))).clicked(ui);
        });
        if reads {
            self.read(cx, printer);
        }
        if saves {
            let (held, name, now) = (self.held.clone().unwrap_or_default(), printer.target.name.clone(), cx.now);
            let wanted =
                Wanted::save(text!("Save the printer's settings"), &format!("{} {}", model.id, now.date()), ENDINGS);
            cx.save_file(wanted, move |path| printer_settings::save(path, model, &name, now, held));
        }
        if compares {
            self.picking = cx.pick_file(Wanted::open(text!("Compare with saved settings"), ENDINGS));
        }
        if discards {
            self.replace_edits(Values::new());
            ui.ctx().request_repaint();
        }
        if sends && let Ok(changes) = changes {
            self.confirm(cx, printer, model, changes);
        }
    }

    /// Shows the row under the tools. It keeps its height, so that no box moves while the user types in it.
    fn notes(&mut self, ui: &mut Ui, table: &Table, units: SettingUnits) {
        let is_in_strokes = |kind| matches!(kind, Kind::Number { measure: Some(Measure::Strokes), .. });
        let stroke =
            units.stroke().filter(|_| !self.shows_own_units && table.settings().any(|own| is_in_strokes(own.1.kind)));
        let note = |ui: &mut Ui| match (invalid::here(ui.ctx()), stroke) {
            (Some(unread), _) => _ = widgets::pill(ui, Tone::Error, unread),
            (None, Some(stroke)) => _ = widgets::hint(ui, SettingsPageWords::Stroke { length: stroke.to_string() }),
            (None, None) if table.answers => {
                _ = widgets::hint(ui, text!("Nothing changes at the printer until you send it."))
            }
            (None, None) => _ = widgets::hint(ui, text!("This printer tells none of its settings.")),
        };
        widgets::bar(ui, note, |ui| {
            if table.settings().any(|(_, setting)| units.conversion(setting).is_some()) {
                widgets::checkbox(ui, &mut self.shows_own_units, text!("Printer's own units"));
            }
        });
    }
}

fn users_units(cx: &AppContext, printer: &Printer, model: &Model) -> SettingUnits {
    let options = model.family.capabilities().options;
    match cx.prefs.units {
        Units::Millimetres => SettingUnits::metric(options, &printer.profile),
        Units::Inches => SettingUnits::imperial(options, &printer.profile),
    }
}

fn new_values(changes: &[SettingChange]) -> Values {
    changes.iter().map(|change| (change.setting.key.to_owned(), change.new.clone())).collect()
}

fn groups(ui: &mut Ui, table: &Table, units: Option<SettingUnits>, held: &Values, wanted: &mut Values) {
    for (group, title) in Group::ALL {
        let settings: Vec<_> = table.settings().filter(|(register, _)| register.group == group).collect();
        if settings.is_empty() {
            continue;
        }
        layout::card(ui, title, |ui| {
            for (_, setting) in settings {
                widgets::divider(ui);
                setting_row::show(ui, setting, units, held.get(setting.key), wanted);
            }
        });
    }
}

/// The port is closed while this is open. If the printer changes meanwhile, the user is asked again.
struct ChangesDialog {
    printer: String,
    units: Option<SettingUnits>,
    changes: Vec<SettingChange>,
    reply: Reply<Vec<SettingChange>>,
}

impl Dialog for ChangesDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        let answer = widgets::dialog(&cx.egui, text!("Change the printer's settings"), 540.0, false, |ui| {
            widgets::hint(ui, SettingsPageWords::Unchanged { printer: self.printer.clone() });
            widgets::well(ui, |ui| {
                widgets::scroll(260.0).show(ui, |ui| {
                    for change in &self.changes {
                        widgets::label(ui, setting_row::change_words(change, self.units));
                    }
                });
            });
            for consequence in SettingChange::consequences(&self.changes) {
                widgets::notice(ui, Tone::Warning, consequence);
            }
            widgets::buttons(ui, [(text!("Confirm and send"), true), (text!("Cancel"), false)])
        });
        if answer == Some(true) {
            self.reply.send(std::mem::take(&mut self.changes));
        }
        DialogState::closed_if(answer.is_some())
    }
}
