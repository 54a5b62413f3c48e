//! A first user's check of a real printer: harmless queries, test labels, and a report with the traffic.

use jiff::civil::DateTime;

use super::context::Context;
use super::download::DownloadRequest;
use super::queries::PrinterSnapshot;
use super::target::Target;
use crate::families;
use crate::label::batch::{Batch, Moment};
use crate::label::count::Counting;
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::label::{Label, notation};
use crate::message::{Message, Text, messages, text};
use crate::printer::outcome::Outcome;
use crate::printer::print::Print;
use crate::printer::test_label::TestLabel;
use crate::raster::font_registry::FontRegistry;
use crate::store::history::Purpose;

messages! {
    enum ReportWords {
        Title { printer: String } = "Commissioning of {$printer}",
        Made { at: DateTime, actor: Message } = "On {$at}, from {$actor}",
        Profile { model: String, format: String, clock: String, month_end: Message } =
            "Model {$model}, format {$format}, clock {$clock}; a short month prints {$month_end}",
        Option { key: String, value: String } = "Option {$key}={$value}",
        Label { name: Message } = "Label: {$name}",
        Clock { at: DateTime, error: Message } = "Clock: {$at}, {$error}",
        Step { number: usize, title: Text, finding: Text } = "Test label {$number}, {$title}: {$finding}",
        Check { check: Text } = "Check: {$check}",
        Pack { number: usize, at: DateTime } = "Pack {$number} at {$at} should read:",
        Quirk { name: &'static str, finding: Text, about: Text } = "{$name}: {$finding}. {$about}",
        Note { note: String } = "Note: {$note}",
    }
}

/// All test labels have this name, so that they take one place in the printer's store. It has no other meaning.
pub const NAME: &str = "DMTEST";
pub const WARNING: Text = text!(
    "A test label takes the place of the label that is printing, and may change what labels share, such as counters, \
     shifts and bar widths. Settings that the printer tells are put back after each. Use scrap packs, and download \
     the product's label again afterwards."
);

/// Returns the download of a test label, with nothing confirmed yet.
pub fn request(label: Label, profile: &Profile, target: &Target, context: &Context) -> DownloadRequest {
    let plain = DownloadRequest::new(label, profile.clone(), Batch::starting(context.clock.now()), target.clone());
    DownloadRequest { purpose: Purpose::Test, counts: Counting::Restart.into(), ..plain }
}

/// One test label on one printer.
pub struct Step {
    pub test_label: &'static TestLabel,
    /// The error says why this printer cannot print it.
    pub label: Result<Label, Message>,
    /// When it was downloaded, by the printer's time, and with what result.
    pub outcome: Option<(DateTime, Outcome)>,
    /// Whether the print was as shown. It is `None` until someone has looked.
    pub matches: Option<bool>,
    pub note: String,
    fonts: FontRegistry,
}

fn make_label(test: &TestLabel, profile: &Profile, at: DateTime, fonts: &FontRegistry) -> Result<Label, Message> {
    let mut label = Label { name: NAME.to_owned(), profile: profile.clone(), ..Label::default() };
    let family = families::model(&profile.model)?.family;
    if let Some(format) = family.format_for(test.lines.len()).filter(|_| family.capabilities().sends_format) {
        label.profile.format = format;
    }
    for text in test.lines {
        let row = notation::parse_line(text, &mut label)?;
        label.lines.push(row);
    }
    (test.adjust)(&mut label, at)?;
    let placed = families::place(&label, profile, &Batch::starting(at), Unanswered::IsError, fonts)?;
    match placed.problems.errors().next() {
        Some(error) => Err(error.text.clone()),
        None => Ok(label),
    }
}

impl Step {
    /// Returns what should come out on its packs, at the printer's time `at`.
    pub fn expected(&self, at: DateTime) -> Vec<Print> {
        let Ok(label) = &self.label else { return Vec::new() };
        match families::place(label, &label.profile, &Batch::starting(at), Unanswered::IsError, &self.fonts) {
            Ok(placed) => {
                (1..=self.test_label.packs.into()).map(|product| placed.layout.draw(Moment { at, product })).collect()
            }
            Err(_) => Vec::new(),
        }
    }

    pub fn finding(&self) -> Text {
        match (&self.label, &self.outcome, self.matches) {
            (Err(_), ..) => text!("left out"),
            (_, None, _) => text!("not run"),
            (_, Some((_, outcome)), _) if !outcome.verdict.is_success() => text!("the download went wrong"),
            (.., None) => text!("print not checked"),
            (.., Some(true)) => text!("printed as shown"),
            (.., Some(false)) => text!("printed differently"),
        }
    }

    pub fn went_wrong(&self) -> bool {
        self.matches == Some(false) || self.outcome.as_ref().is_some_and(|(_, outcome)| !outcome.verdict.is_success())
    }

    /// Says what to look for, and the text of each pack.
    pub fn instructions(&self, at: DateTime) -> Vec<Message> {
        let checks = self.test_label.checks.iter();
        let mut lines: Vec<Message> = checks.map(|check| ReportWords::Check { check: *check }.into()).collect();
        for (number, print) in (1..).zip(self.expected(at)) {
            lines.push(ReportWords::Pack { number, at }.into());
            lines.extend(print.text().lines().map(|row| Message::verbatim(format_args!("    {row}"))));
        }
        lines
    }
}

pub struct Commissioning {
    pub profile: Profile,
    pub snapshot: Option<PrinterSnapshot>,
    pub steps: Vec<Step>,
}

impl Commissioning {
    /// `at` is the printer's time.
    pub fn new(profile: &Profile, at: DateTime, fonts: &FontRegistry) -> Self {
        let tests = families::model(&profile.model).map_or(&[][..], |model| model.family.capabilities().test_labels);
        let step = |test_label| Step {
            test_label,
            label: make_label(test_label, profile, at, fonts),
            outcome: None,
            matches: None,
            note: String::new(),
            fonts: fonts.clone(),
        };
        Self { profile: profile.clone(), snapshot: None, steps: tests.iter().map(step).collect() }
    }

    /// A test label is made for the moment of its download, so those not yet sent follow the clock.
    pub fn move_to(&mut self, at: DateTime) {
        for step in self.steps.iter_mut().filter(|step| step.outcome.is_none()) {
            step.label = make_label(step.test_label, &self.profile, at, &step.fonts);
        }
    }

    /// Lists the printer's answers to the queries.
    pub fn answers(&self) -> Vec<Message> {
        let Some(snapshot) = &self.snapshot else { return vec![text!("Not run.").into()] };
        let mut lines = vec![snapshot.state().capitalized()];
        if let Some(name) = snapshot.label() {
            lines.push(ReportWords::Label { name }.into());
        }
        if let Some(clock) = snapshot.clock {
            lines.push(ReportWords::Clock { at: clock.printer, error: clock.error() }.into());
        }
        for detail in snapshot.status.iter().flat_map(|status| &status.details) {
            lines.push(Message::joined(": ", [detail.name.into(), detail.value.clone()]));
        }
        lines.extend(snapshot.concerns());
        lines
    }

    /// It is in English, because it goes to whoever maintains Dotmark.
    pub fn report(&self, target: &Target, context: &Context) -> String {
        let queries = [text!("Queries").into()].into_iter().chain(self.answers()).collect();
        let mut sections = vec![self.heading(target, context), queries];
        for (number, step) in (1..).zip(&self.steps) {
            let (title, finding) = (step.test_label.title, step.finding());
            let mut lines = vec![ReportWords::Step { number, title, finding }.into()];
            if let Err(why) = &step.label {
                lines.push(why.clone());
            }
            if let Some((at, outcome)) = &step.outcome {
                lines.push(target.headline(outcome));
                lines.extend(outcome.notes.iter().cloned().chain(step.instructions(*at)));
            }
            if !step.note.is_empty() {
                lines.push(ReportWords::Note { note: step.note.clone() }.into());
            }
            sections.push(lines);
        }
        sections.push(self.quirks(target));
        let text = Message::joined("\n\n", sections.into_iter().map(|lines| Message::joined("\n", lines)));
        format!("{}\n\n{}", text.english(), target.traffic.text(&target.name))
    }

    /// Lists which way the printer went on each unclear point of its manual, as far as the traffic has shown.
    fn quirks(&self, target: &Target) -> Vec<Message> {
        let findings = target.traffic.log().findings.clone();
        let quirks = families::model(&self.profile.model).map_or(&[][..], |model| model.family.capabilities().quirks);
        let mut lines = vec![text!("Unclear points of the manual").into()];
        for quirk in quirks {
            let finding = match findings.get(quirk.name) {
                Some(true) => text!("yes"),
                Some(false) => text!("no"),
                None => text!("not seen"),
            };
            lines.push(ReportWords::Quirk { name: quirk.name, finding, about: quirk.about }.into());
        }
        lines
    }

    fn heading(&self, target: &Target, context: &Context) -> Vec<Message> {
        let Profile { model, format, options, month_end, .. } = self.profile.clone();
        let (clock, month_end) = (target.clock.to_string(), month_end.words().into());
        let mut lines: Vec<Message> = vec![
            ReportWords::Title { printer: target.name.clone() }.into(),
            ReportWords::Made { at: context.clock.now(), actor: context.actor.words() }.into(),
            ReportWords::Profile { model, format, clock, month_end }.into(),
        ];
        lines.extend(options.into_iter().map(|(key, value)| ReportWords::Option { key, value }.into()));
        if target.is_practice() {
            lines.push(text!("This was practice: it says nothing about a real printer.").into());
        }
        lines
    }
}
