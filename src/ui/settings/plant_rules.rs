//! The dialog for what is set once for the whole plant, and for each of its lines.

use eframe::egui::Ui;

use crate::label::shift::Shifts;
use crate::label::units::TimeOfDay;
use crate::message::{Message, Text, messages, text};
use crate::operations::rights::Right;
use crate::operations::{Context, plant_rules};
use crate::plant::PlantError;
use crate::plant::lines::Line;
use crate::store::run::{PlantRules, ShiftStart};
use crate::ui::state::{Action, AppContext, Dialog, DialogState, Task};
use crate::ui::theme::{Tone, size};
use crate::ui::widgets;
use crate::worker::Queue;

messages! {
    enum PlantRulesDialogWords {
        LineName { line: String } = "Name of {$line}",
        LineCode { line: String } = "Code of {$line}",
    }
}

struct PlantRulesDialog {
    before: PlantRules,
    rules: PlantRules,
    shifts: Shifts,
    /// Each line as it was, and as it is typed.
    lines: Vec<(Line, Line)>,
    saving: Task<Result<(), PlantError>>,
    failure: Option<PlantError>,
}

pub fn open(cx: &AppContext) {
    let Some(board) = &cx.lines.board else { return };
    let (rules, lines) =
        (board.rules.clone(), board.lines.iter().map(|state| (state.line.clone(), state.line.clone())));
    let (before, shifts) = (rules.clone(), rules.shifts());
    cx.open(PlantRulesDialog { before, rules, shifts, lines: lines.collect(), saving: Task::default(), failure: None });
}

impl Dialog for PlantRulesDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        if let Some(saved) = self.saving.take() {
            cx.send(Action::ReloadSettings);
            let Err(why) = saved else { return DialogState::Closed };
            self.failure = Some(why);
        }
        let answer = widgets::dialog(&cx.egui, text!("The plant's rules"), 860.0, false, |ui| {
            widgets::scroll(cx.egui.content_rect().height() - 220.0).show(ui, |ui| {
                ui.spacing_mut().item_spacing.x = size::WIDE_GAP;
                ui.columns_const(|[left, right]| {
                    left.vertical(|ui| self.day(ui));
                    right.vertical(|ui| self.checks_and_lines(ui));
                });
            });
            if let Some(why) = &self.failure {
                widgets::notice(ui, Tone::Error, why.clone());
            }
            let why_not = cx
                .why_not_allowed(Right::ManagePlant)
                .or(self.saving.is_running().then(|| text!("One moment…").into()));
            widgets::guarded_buttons(ui, why_not, [(text!("Save"), true)], [(text!("Cancel"), false)])
        });
        if answer == Some(true) {
            let rules = PlantRules {
                shifts: self.shifts.0.iter().cloned().map(ShiftStart::from).collect(),
                ..self.rules.clone()
            };
            let (context, before, lines) = (cx.operations.clone(), self.before.clone(), self.lines.clone());
            self.saving = cx.tasks.spawn(Queue::Printers, move || save(&context, &before, rules, &lines));
        }
        DialogState::closed_if(answer == Some(false))
    }
}

fn save(context: &Context, before: &PlantRules, rules: PlantRules, lines: &[(Line, Line)]) -> Result<(), PlantError> {
    if rules != *before {
        plant_rules::update(context, |current| take_edits(current, before, rules))?;
    }
    for (old, new) in lines {
        if new.code != old.code {
            plant_rules::set_line_code(context, &old.name, &new.code)?;
        }
        if new.name != old.name {
            plant_rules::rename_line(context, &old.name, &new.name)?;
        }
    }
    Ok(())
}

/// Applies only what was edited in the dialog, so that what a colleague has changed meanwhile stays.
fn take_edits(current: &mut PlantRules, before: &PlantRules, edited: PlantRules) {
    fn merged<T: PartialEq + Clone>(current: &T, before: &T, edited: T) -> T {
        if edited == *before { current.clone() } else { edited }
    }
    *current = PlantRules {
        time_zone: merged(&current.time_zone, &before.time_zone, edited.time_zone),
        day_change: merged(&current.day_change, &before.day_change, edited.day_change),
        shifts: merged(&current.shifts, &before.shifts, edited.shifts),
        plant_code: merged(&current.plant_code, &before.plant_code, edited.plant_code),
        check_minutes: merged(&current.check_minutes, &before.check_minutes, edited.check_minutes),
        grace_minutes: merged(&current.grace_minutes, &before.grace_minutes, edited.grace_minutes),
        date_and_lot_only: merged(&current.date_and_lot_only, &before.date_and_lot_only, edited.date_and_lot_only),
        second_person: merged(&current.second_person, &before.second_person, edited.second_person),
        days_back: merged(&current.days_back, &before.days_back, edited.days_back),
        days_ahead: merged(&current.days_ahead, &before.days_ahead, edited.days_ahead),
    };
}

/// Begins a group within a column. A line above it would reach into the other column.
fn group(ui: &mut Ui, title: Text) {
    ui.add_space(size::WIDE_GAP);
    widgets::strong(ui, title);
}

fn number_row(ui: &mut Ui, name: Text, value: &mut u32, range: std::ops::RangeInclusive<u32>, unit: Text) {
    widgets::row(ui, name, |ui| {
        widgets::number(ui, name, value, range);
        widgets::weak(ui, unit);
    });
}

impl PlantRulesDialog {
    fn day(&mut self, ui: &mut Ui) {
        ui.spacing_mut().item_spacing.x = size::GAP;
        let rules = &mut self.rules;
        widgets::strong(ui, text!("The production day"));
        widgets::text_row(ui, text!("Time zone"), &mut rules.time_zone, text!("Each computer's own"))
            .on_hover_text(text!("Write it like Europe/Berlin or America/Chicago.").to_string());
        let mut is_set = rules.day_change.is_some();
        let mut time = rules.day_change.map_or(TimeOfDay::new(6, 0), TimeOfDay::of);
        widgets::row(ui, text!("Day change"), |ui| {
            widgets::checkbox(ui, &mut is_set, text!("The same for all labels"));
            if is_set {
                widgets::time(ui, text!("Day changes at"), &mut time);
            }
        });
        rules.day_change = is_set.then(|| time.time());
        widgets::hint(ui, Message::joined(": ", [text!("Day change").into(), rules.day_change_words()]));
        number_row(ui, text!("Date may lie back"), &mut rules.days_back, 0..=PlantRules::MOST_DAYS, text!("days"));
        number_row(ui, text!("Date may lie ahead"), &mut rules.days_ahead, 0..=PlantRules::MOST_DAYS, text!("days"));
        widgets::hint(ui, text!("Any other production date needs quality's reason."));
        group(ui, text!("Shifts"));
        widgets::shift_rows(ui, &mut self.shifts);
    }

    fn checks_and_lines(&mut self, ui: &mut Ui) {
        ui.spacing_mut().item_spacing.x = size::GAP;
        let rules = &mut self.rules;
        widgets::strong(ui, text!("Pack checks"));
        number_row(ui, text!("Check every"), &mut rules.check_minutes, PlantRules::CHECK_MINUTES, text!("minutes"));
        number_row(
            ui,
            text!("Overdue after"),
            &mut rules.grace_minutes,
            1..=*PlantRules::CHECK_MINUTES.end(),
            text!("minutes"),
        );
        widgets::checkbox(ui, &mut rules.date_and_lot_only, text!("Only the date and the lot need to be typed"));
        widgets::checkbox(ui, &mut rules.second_person, text!("A second person checks at start-up"));
        group(ui, text!("Codes that labels can print"));
        widgets::text_row(ui, text!("Plant code"), &mut rules.plant_code, Message::default());
        if !self.lines.is_empty() {
            widgets::hint(ui, text!("Each line's name and code"));
        }
        for (old, new) in &mut self.lines {
            ui.horizontal(|ui| {
                let (line, width) = (old.name.clone(), widgets::name_width(ui) - size::WIDE_GAP);
                widgets::text_input(
                    ui,
                    PlantRulesDialogWords::LineName { line: line.clone() },
                    &mut new.name,
                    width,
                    text!("Name"),
                );
                widgets::text_input(
                    ui,
                    PlantRulesDialogWords::LineCode { line },
                    &mut new.code,
                    120.0,
                    text!("Line code"),
                );
            });
        }
    }
}
