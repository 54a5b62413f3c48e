//! The ten-minute check of a printer that Dotmark has not met before.

use eframe::egui::{Ui, vec2};
use jiff::civil::DateTime;

use super::layout;
use crate::label::pack::Colours;
use crate::message::{Message, list_and, messages, text};
use crate::operations::commission::{self, Commissioning, Step, WARNING};
use crate::operations::queries::PrinterSnapshot;
use crate::operations::rights::Right;
use crate::operations::{self, DownloadRequest, OperationResult, PendingConfirmation};
use crate::printer::outcome::Outcome;
use crate::printer::status::State;
use crate::store::disk;
use crate::ui::printing::confirmation::{self, Agreement};
use crate::ui::printing::report::{self, Report};
use crate::ui::state::{Action, AppContext, Job, Printer, Task, Wanted};
use crate::ui::theme::{self, Tone, size};
use crate::ui::widgets::{self, Icon, Sheet};

messages! {
    enum CommissioningWords {
        Title { number: usize, title: Message } = "Test label {$number}: {$title}",
        Pack { pack: usize, number: usize } = "Pack {$pack} of test label {$number}",
        Scans { pack: usize, codes: Message } = "Pack {$pack} scans as {$codes}.",
        PrintPacks { count: usize } = "Print {$count} packs.",
        Download { number: usize } = "Download test label {$number}",
        AsShown { number: usize } = "Printed as shown {$number}",
        Differently { number: usize } = "Printed differently {$number}",
        Note { number: usize } = "Note {$number}",
    }
}

/// A test label on its way to the printer.
struct Sending {
    step: usize,
    request: DownloadRequest,
}

enum Answer {
    Queried(Box<PrinterSnapshot>),
    Sent(Box<Sending>, OperationResult),
    PutBack(Option<Outcome>),
}

#[derive(Default)]
pub struct CommissioningPage {
    check: Option<Commissioning>,
    /// What each test label should print, and the minute for which that was drawn.
    sheets: Vec<Vec<Sheet>>,
    drawn_for: Option<DateTime>,
    /// Whether the user has said that test labels may replace the one that is printing.
    is_allowed: bool,
    /// A print has been judged, so the settings that its label changed go back once the printer is free.
    must_put_back: bool,
    confirming: Option<(Box<Sending>, PendingConfirmation, Task<Agreement>)>,
    job: Job<Answer>,
}

impl CommissioningPage {
    pub fn is_running(&self) -> bool {
        self.job.is_running()
    }

    pub fn progress(&self, ui: &mut Ui) {
        report::progress(ui, &self.job);
    }

    /// A product may be running by the time that the user comes back.
    pub fn leave(&mut self) {
        self.is_allowed = false;
    }

    pub fn update(&mut self, cx: &AppContext, printer: &Printer) -> Option<Report> {
        if let Some((mut sending, pending, mut asking)) = self.confirming.take() {
            if let Some(agreement) = asking.take() {
                agreement.apply(&pending, &mut sending.request.confirmation);
                self.send(cx, printer, sending);
            } else if asking.is_running() {
                self.confirming = Some((sending, pending, asking));
            }
        }
        if self.must_put_back && !self.job.is_running() && cx.why_busy(printer).is_none() {
            self.must_put_back = false;
            let Printer { target, profile, .. } = printer.clone();
            self.job =
                cx.start_job(printer, move |context| Answer::PutBack(operations::put_back(&target, &profile, context)));
        }
        match self.job.take()? {
            Answer::Queried(snapshot) => self.check.as_mut()?.snapshot = Some(*snapshot),
            Answer::Sent(sending, OperationResult::NeedsConfirmation(pending)) => {
                let asking = confirmation::ask(cx, vec![(printer.target.name.clone(), pending.clone())]);
                self.confirming = Some((sending, pending, asking));
            }
            Answer::Sent(sending, OperationResult::Ended(outcome)) => {
                self.take_outcome(cx, printer, sending.step, outcome)
            }
            Answer::Sent(_, refused) => return Some(Report::trouble(text!("Not sent"), refused.into_outcome().text)),
            Answer::PutBack(outcome) => return outcome.as_ref().map(Report::of_outcome),
        }
        None
    }

    fn send(&mut self, cx: &AppContext, printer: &Printer, sending: Box<Sending>) {
        self.job = cx.start_job(printer, move |context| {
            let result = operations::download(&sending.request, context);
            Answer::Sent(sending, result)
        });
    }

    fn take_outcome(&mut self, cx: &AppContext, printer: &Printer, step: usize, outcome: Outcome) {
        if outcome.verdict.is_success() {
            // Initials sign one download.
            cx.send(Action::SetInitials(String::new()));
            if printer.target.is_practice()
                && let Ok(practice) = cx.practice_for(&printer.profile)
            {
                practice.borrow_mut().pass_pack();
            }
        }
        if let Some(step) = self.check.as_mut().and_then(|check| check.steps.get_mut(step)) {
            (step.outcome, step.matches) = (Some((cx.time_by(printer.target.clock), outcome)), None);
        }
    }

    /// Starts afresh for another profile, and draws the test labels for the printer's present minute.
    fn refresh(&mut self, cx: &AppContext, printer: &Printer) {
        if self.check.as_ref().is_some_and(|check| check.profile != printer.profile) {
            (self.check, self.drawn_for, self.is_allowed) = (None, None, false);
        }
        let at = cx.time_by(printer.target.clock).with().second(0).build().unwrap_or(cx.now);
        let check = self.check.get_or_insert_with(|| Commissioning::new(&printer.profile, at, &cx.operations.fonts));
        if self.drawn_for.replace(at) != Some(at) {
            check.move_to(at);
            self.sheets =
                check.steps.iter().map(|step| step.expected(at).into_iter().map(Sheet::new).collect()).collect();
        }
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext, printer: &Printer) {
        self.refresh(cx, printer);
        layout::column(ui, |ui| {
            layout::card(ui, text!("1. Ask the printer"), |ui| self.queries(ui, cx, printer));
            layout::card(ui, text!("2. Print the test labels"), |ui| self.test_labels(ui, cx, printer));
            layout::card(ui, text!("3. Keep the report"), |ui| self.report(ui, cx, printer));
        });
    }

    fn queries(&mut self, ui: &mut Ui, cx: &AppContext, printer: &Printer) {
        let about = text!(
            "Dotmark's drivers are written from the manuals, and have not met a real printer. This check takes about \
             ten minutes, and shows whether yours does what they assume."
        );
        widgets::hint(ui, about);
        if widgets::button(text!("Run the harmless queries")).icon(Icon::Plug).unless(cx.why_busy(printer)).clicked(ui)
        {
            let Printer { target, profile, .. } = printer.clone();
            self.job = cx.start_job(printer, move |context| {
                Answer::Queried(Box::new(PrinterSnapshot::take(&target, &profile, context)))
            });
        }
        let Some(check @ Commissioning { snapshot: Some(snapshot), .. }) = &self.check else { return };
        let tone = match &snapshot.status {
            _ if snapshot.is_down() => Tone::Error,
            Ok(status) if status.state == State::Ready => Tone::Good,
            _ => Tone::Warning,
        };
        widgets::well(ui, |ui| widgets::notice(ui, tone, Message::joined("\n", check.answers())));
    }

    fn test_labels(&mut self, ui: &mut Ui, cx: &AppContext, printer: &Printer) {
        widgets::notice(ui, Tone::Warning, WARNING);
        widgets::checkbox(ui, &mut self.is_allowed, text!("No product is running, so test labels may be downloaded"));
        let why_not = cx.why_not_allowed_at(printer, Right::ManagePrinters).or(cx.why_busy(printer));
        let why_not = why_not.or((!self.is_allowed).then(|| text!("Tick the box above first.").into()));
        let Some(check) = &mut self.check else { return };
        let mut asked = None;
        for (index, (step, sheets)) in check.steps.iter_mut().zip(&self.sheets).enumerate() {
            widgets::divider(ui);
            let was_open = step.matches.is_none();
            if ui.push_id(index, |ui| test_label(ui, index + 1, step, sheets, why_not.clone())).inner {
                asked = step.label.clone().ok().map(|label| (index, label));
            }
            if was_open && step.matches.is_some() {
                self.must_put_back = true;
                ui.ctx().request_repaint();
            }
        }
        if let Some((step, label)) = asked {
            let mut request = commission::request(label, &printer.profile, &printer.target, &cx.operations);
            request.confirmation.remembered = true;
            self.send(cx, printer, Box::new(Sending { step, request }));
        }
    }

    fn report(&self, ui: &mut Ui, cx: &AppContext, printer: &Printer) {
        let about = text!(
            "It holds the answers, your findings and all the traffic. If anything differed, give it to whoever \
             maintains Dotmark."
        );
        widgets::hint(ui, about);
        if widgets::button(text!("Save the report…")).icon(Icon::Save).clicked(ui)
            && let Some(check) = &self.check
        {
            let report = check.report(&printer.target, &cx.operations);
            let wanted = Wanted::save(text!("Save the report"), "commissioning", &["txt"]);
            cx.save_file(wanted, move |path| disk::write(path, report.as_bytes()));
        }
    }
}

/// Says whether its download was asked for.
fn test_label(ui: &mut Ui, number: usize, step: &mut Step, sheets: &[Sheet], why_not: Option<Message>) -> bool {
    let tone = match step.matches {
        _ if step.went_wrong() => Tone::Error,
        Some(_) => Tone::Good,
        None if step.outcome.is_some() => Tone::Warning,
        None => Tone::Neutral,
    };
    let title = CommissioningWords::Title { number, title: step.test_label.title.into() };
    widgets::bar(
        ui,
        |ui| _ = widgets::strong(ui, title),
        |ui| _ = widgets::pill(ui, tone, Message::from(step.finding()).capitalized()),
    );
    if let Err(why) = &step.label {
        widgets::hint(ui, why);
        return false;
    }
    pictures(ui, number, sheets);
    widgets::hint(ui, instructions(step, sheets));
    let outcome = step.outcome.as_ref().map(|(_, outcome)| outcome);
    let has_arrived = outcome.is_some_and(|outcome| outcome.verdict.is_success());
    if let Some(failed) = outcome.filter(|_| !has_arrived) {
        widgets::notice(ui, Tone::Error, &failed.text);
    }
    let row = ui.horizontal(|ui| {
        let is_asked =
            widgets::button(CommissioningWords::Download { number }).icon(Icon::Download).unless(why_not).clicked(ui);
        if has_arrived {
            finding(ui, number, step);
        }
        is_asked
    });
    if has_arrived && step.matches.is_none() {
        widgets::notice(
            ui,
            Tone::Warning,
            text!("Print it, and say how it came out. Any settings that it changed then go back."),
        );
    }
    row.inner
}

fn pictures(ui: &mut Ui, number: usize, sheets: &[Sheet]) {
    let across = sheets.len().clamp(1, 2);
    let width = ((ui.available_width() + size::GAP) / across as f32 - size::GAP).floor();
    for (row, sheets) in sheets.chunks(across).enumerate() {
        ui.horizontal(|ui| {
            for (pack, sheet) in (row * across + 1..).zip(sheets) {
                let used = sheet.used().size();
                let height = (width * used.y / used.x + size::WIDE_GAP).clamp(48.0, 130.0);
                sheet.thumbnail(
                    ui,
                    CommissioningWords::Pack { pack, number },
                    vec2(width, height),
                    theme::stock(Colours::default()),
                );
            }
        });
    }
}

fn instructions(step: &Step, sheets: &[Sheet]) -> Message {
    let mut lines: Vec<Message> = Vec::new();
    if sheets.len() > 1 {
        lines.push(CommissioningWords::PrintPacks { count: sheets.len() }.into());
    }
    // A code's data cannot be read off its picture. The print's text has it as `[kind:data]`.
    for (pack, sheet) in (1..).zip(sheets) {
        let text = sheet.print.text();
        let data = |rest: &str| Some(rest.split_once(']')?.0.split_once(':')?.1.to_owned());
        let codes: Vec<String> = text.split('[').skip(1).filter_map(data).collect();
        if !codes.is_empty() {
            lines.push(CommissioningWords::Scans { pack, codes: list_and(codes) }.into());
        }
    }
    for check in step.test_label.checks {
        lines.push(Message::joined(" ", [Message::verbatim("•"), (*check).into()]));
    }
    Message::joined("\n", lines)
}

fn finding(ui: &mut Ui, number: usize, step: &mut Step) {
    let answers = [
        (true, Icon::Check, text!("Printed as shown"), CommissioningWords::AsShown { number }),
        (false, Icon::X, text!("Printed differently"), CommissioningWords::Differently { number }),
    ];
    for (matches, icon, title, name) in answers {
        if widgets::button(title).icon(icon).named(name).selected(step.matches == Some(matches)).clicked(ui) {
            step.matches = Some(matches);
            ui.ctx().request_repaint();
        }
    }
    widgets::text_input(
        ui,
        CommissioningWords::Note { number },
        &mut step.note,
        ui.available_width(),
        text!("What differed"),
    );
}
