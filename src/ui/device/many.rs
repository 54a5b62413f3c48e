//! One label to several printers at once, each with its own progress and ending.

use eframe::egui::{Button, Label, RichText, Ui, vec2};

use super::super::app::{Action, App};
use super::super::form;
use super::super::icon::Icon;
use super::super::tab::TabId;
use super::Running;
use super::jobs::{Answers, confirmation};
use super::outcome::{Result as Shown, icon_of};
use crate::families;
use crate::label::resolve::Unanswered;
use crate::link::fault::Fault;
use crate::message::{Text, text};
use crate::operations::target::Target;
use crate::operations::{self, DownloadRequest, OperationResult, PendingConfirmation};
use crate::printer::outcome::{Outcome, Verdict};
use crate::raster::font_registry::FontRegistry;
use crate::store::settings::SavedPrinter;
use crate::ui::words;
use crate::worker::Queue;

const ROW: f32 = 24.0;

pub struct Sending {
    tab: TabId,
    rows: Vec<Row>,
    /// Whose ending is shown in full.
    opened: Option<usize>,
}

struct Row {
    name: String,
    order: DownloadRequest,
    stage: Stage,
}

enum Stage {
    Running(Running),
    NeedsConfirmation(PendingConfirmation),
    Ended(Outcome),
}

impl Row {
    fn verdict(&self) -> Option<Verdict> {
        if let Stage::Ended(outcome) = &self.stage { Some(outcome.verdict) } else { None }
    }

    fn went_wrong(&self) -> bool {
        self.verdict().is_some_and(|verdict| !verdict.is_success())
    }

    fn is_running(&self) -> bool {
        matches!(self.stage, Stage::Running(_))
    }

    fn asks(&self) -> bool {
        matches!(self.stage, Stage::NeedsConfirmation(_))
    }
}

impl Sending {
    pub fn is_running(&self) -> bool {
        self.rows.iter().any(Row::is_running)
    }

    fn places(&self, wanted: fn(&Row) -> bool) -> Vec<usize> {
        (0..self.rows.len()).filter(|index| wanted(&self.rows[*index])).collect()
    }

    /// `2 verified, 1 failed`
    fn tally(&self) -> String {
        let verdicts = [Verdict::Failed, Verdict::NeedsAttention, Verdict::Verified, Verdict::Accepted, Verdict::Sent];
        let ended = verdicts
            .map(|verdict| (self.rows.iter().filter(|row| row.verdict() == Some(verdict)).count(), verdict.title()));
        let open = [
            (self.places(Row::asks).len(), text!("waiting for confirmation")),
            (self.places(Row::is_running).len(), text!("under way")),
        ];
        let parts =
            ended.into_iter().chain(open).filter(|part| part.0 > 0).map(|(count, words)| format!("{count} {words}"));
        parts.collect::<Vec<_>>().join(", ")
    }
}

fn why_unsuited(order: &DownloadRequest, printers: &[SavedPrinter], fonts: &FontRegistry) -> Option<String> {
    let mut checked = Vec::new();
    printers.iter().find_map(|SavedPrinter { name, profile, .. }| {
        if checked.contains(&profile) {
            return None;
        }
        checked.push(profile);
        let placed = families::place(&order.label, profile, &order.batch, Unanswered::IsError, fonts);
        let why = placed.map_or_else(
            |why| Some(why.to_string()),
            |placed| placed.problems.errors().next().map(ToString::to_string),
        )?;
        Some(format!("{name}: {why}"))
    })
}

impl App {
    /// `first` is the order for the first of the chosen printers. No printer changes unless the label suits them all.
    pub(super) fn send_to_many(&mut self, tab: TabId, first: DownloadRequest) {
        let (printers, running): (Vec<_>, _) =
            (self.chosen_printers().flatten().cloned().collect(), Running::new(&self.waker));
        let control = running.control.clone();
        control.report(text!("check the label for each printer"));
        (self.device.running, self.device.result, self.device.sending) = (Some(running), None, None);
        let fonts = self.fonts.clone();
        let check = move || (why_unsuited(&first, &printers, &fonts), first, printers);
        self.background_or(
            Queue::Suitability,
            check,
            move |app, (why_not, first, printers)| {
                app.device.running = None;
                match why_not.or(control.is_cancelled().then(|| Fault::Cancelled.to_string())) {
                    Some(why) => {
                        app.device.tell(Shown::trouble("Not sent", format!("{why} Nothing was sent to any printer.")))
                    }
                    None => app.start_rows(tab, &first, printers),
                }
            },
            |app| app.device.running = None,
        );
    }

    fn start_rows(&mut self, tab: TabId, first: &DownloadRequest, printers: Vec<SavedPrinter>) {
        let row = |printer: SavedPrinter| {
            let order = DownloadRequest {
                target: self.recorded(Target::saved(&printer)),
                profile: printer.profile,
                ..first.clone()
            };
            Row { name: printer.name, order, stage: Stage::Ended(Outcome::new(Verdict::Failed, Text::NONE)) }
        };
        let rows: Vec<Row> = printers.into_iter().map(row).collect();
        let all = (0..rows.len()).collect();
        (self.device.sending, self.device.restart_counters) = (Some(Sending { tab, rows, opened: None }), false);
        self.send_rows(all);
    }

    fn send_rows(&mut self, places: Vec<usize>) {
        let Some(mut sending) = self.device.sending.take() else { return };
        (self.device.result, sending.opened) = (None, None);
        self.news.clear();
        for index in places {
            let (running, row) = (Running::new(&self.waker), &mut sending.rows[index]);
            let (order, context) = (row.order.clone(), self.context().controlled_by(running.control.clone()));
            row.stage = Stage::Running(running);
            self.make_way(&order.target);
            let work = move || operations::download(&order, &context);
            let crashed = Outcome::new(Verdict::NeedsAttention, text!("It stopped halfway. Check a pack."));
            self.background_or(
                row.order.target.queue(),
                work,
                move |app, result| app.take_row(index, result),
                move |app| app.take_row(index, OperationResult::Ended(crashed)),
            );
        }
        self.device.sending = Some(sending);
    }

    fn take_row(&mut self, index: usize, result: OperationResult) {
        let Some(mut sending) = self.device.sending.take() else { return };
        if let Some(row) = sending.rows.get_mut(index) {
            row.stage = match result {
                OperationResult::NeedsConfirmation(pending) => Stage::NeedsConfirmation(pending),
                other => Stage::Ended(other.into_outcome()),
            };
            row.verdict().into_iter().for_each(|verdict| self.keep_batch(sending.tab, &row.order, verdict));
            self.look_again(&row.order.target);
        }
        self.device.sending = Some(sending);
    }

    /// The same label and batch, to each printer's address as it is saved now.
    fn retry(&mut self) {
        let Some(mut sending) = self.device.sending.take() else { return };
        let places = sending.places(Row::went_wrong);
        for row in sending.rows.iter_mut().filter(|row| row.went_wrong()) {
            if let Ok(printer) = self.settings.printer(&row.name).cloned() {
                (row.order.target, row.order.profile) = (self.recorded(Target::saved(&printer)), printer.profile);
            }
        }
        self.device.sending = Some(sending);
        self.send_rows(places);
    }

    /// One yes for the printers that have asked so far. Each gets it for its own questions only.
    fn answer_rows(&mut self) {
        let rows = self.device.sending.iter().flat_map(|sending| sending.rows.iter().enumerate());
        let asking = rows.filter_map(|(index, row)| match &row.stage {
            Stage::NeedsConfirmation(pending) => Some((index, (row.order.target.name.clone(), pending.clone()))),
            _ => None,
        });
        let (places, asked): (Vec<usize>, Vec<(String, PendingConfirmation)>) = asking.unzip();
        let mut given = Answers::default();
        self.ask(move |ctx, app| {
            let content = |ui: &mut Ui| confirmation(ui, &asked, &mut given);
            let Some(agreed) = form::dialog(ctx, "Before the download", 500.0, false, content) else { return true };
            let Some(sending) = &mut app.device.sending else { return false };
            for (index, (_, pending)) in places.iter().zip(&asked) {
                let row = &mut sending.rows[*index];
                if agreed {
                    row.order.confirmation.agree(pending, given.remember, given.clock);
                } else {
                    row.stage = Stage::Ended(Outcome::new(
                        Verdict::Failed,
                        text!("Nothing was changed, and the old label still prints."),
                    ));
                }
            }
            app.send_rows(if agreed { places.clone() } else { Vec::new() });
            false
        });
    }

    fn open_row(&mut self, index: usize) {
        let Some(sending) = &mut self.device.sending else { return };
        let Row { order, stage: Stage::Ended(outcome), .. } = &sending.rows[index] else { return };
        sending.opened = (sending.opened != Some(index)).then_some(index);
        self.device.result = sending.opened.map(|_| Shown::of_download(outcome.clone(), order.clone()));
    }
}

pub fn show(ui: &mut Ui, app: &mut App, actions: &mut Vec<Action>) {
    let (tab, is_opened) = (&app.tabs[app.current], app.device.result.is_some());
    let Some(mut taken) = app.device.sending.take() else { return };
    let sending = &mut taken;
    let (wrong, asking) = (sending.places(Row::went_wrong).len(), sending.places(Row::asks).len());
    ui.add(Label::new(RichText::new(sending.tally()).heading().size(15.0)).wrap());
    // What needs a person comes first.
    let mut places: Vec<usize> = (0..sending.rows.len()).collect();
    places.sort_by_key(|index| (!sending.rows[*index].went_wrong(), !sending.rows[*index].asks()));
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        let height = ROW
            * (places.len() as f32).min(if is_opened && ui.ctx().content_rect().height() < 760.0 { 2.5 } else { 6.5 });
        let area = form::scroll(height).id_salt("sending");
        area.show_rows(ui, ROW, places.len(), |ui, range| {
            for index in places[range].iter().copied() {
                let has_fault = app.has_fault(&sending.rows[index].order.target);
                if row(ui, &mut sending.rows[index], has_fault, sending.opened == Some(index)) {
                    actions.push(Action::run(move |app| app.open_row(index)));
                }
            }
        });
    });
    let arrived = sending.rows.iter().find(|row| row.verdict().is_some_and(Verdict::is_success));
    if !is_opened && arrived.is_some_and(|row| row.order.label != *tab.label() || row.order.batch != tab.batch) {
        form::notice(ui, Icon::Warning, "What you see now is not what was sent.");
    }
    ui.horizontal_wrapped(|ui| {
        if asking > 0 && ui.add(form::primary_button(ui, "Confirm…")).clicked() {
            actions.push(Action::run(App::answer_rows));
        }
        let retry = (wrong > 0).then(|| ui.button(format!("Retry {}", words::count(wrong, "printer"))));
        if retry.is_some_and(|retry| retry.on_hover_text("Sends the same label and batch as before").clicked()) {
            actions.push(Action::run(App::retry));
        }
        if sending.is_running() && ui.button("Cancel the rest").clicked() {
            for row in &sending.rows {
                if let Stage::Running(running) = &row.stage {
                    running.control.cancel();
                }
            }
        }
    });
    app.device.sending = Some(taken);
}

/// Says whether it was clicked.
fn row(ui: &mut Ui, row: &mut Row, has_fault: bool, is_opened: bool) -> bool {
    let (icon, words) = match &mut row.stage {
        Stage::Running(running) => (Icon::Right, format!("{}…", running.step())),
        Stage::NeedsConfirmation(_) => (Icon::Warning, "needs confirmation".to_owned()),
        Stage::Ended(outcome) if has_fault && outcome.verdict.is_success() => {
            (Icon::Warning, format!("{}, but it has a fault", outcome.verdict.title()))
        }
        Stage::Ended(outcome) => (icon_of(outcome.verdict), outcome.verdict.title().to_string()),
    };
    let shown = ui.horizontal(|ui| {
        icon.show(ui);
        let text = format!("{}: {words}", row.name);
        let button =
            Button::selectable(is_opened, &text).right_text("").truncate().min_size(vec2(ui.available_width(), ROW));
        ui.add(button).accessible_name(text).clicked()
    });
    shown.inner
}
