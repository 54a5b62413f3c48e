//! A first user's check of a real printer: harmless queries, test labels, and a report with the traffic.

use jiff::civil::DateTime;

use super::records::AuditLog;
use super::settings::{self, Agreed};
use super::snapshot::PrinterSnapshot;
use super::target::Target;
use super::{DownloadRequest, OperationResult};
use crate::families;
use crate::label::batch::{Batch, Moment};
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::label::{Label, notation, words};
use crate::link::wire::JobControl;
use crate::printer::download::{Outcome, Verdict};
use crate::printer::print::Print;
use crate::printer::test_label::TestLabel;
use crate::store::Home;
use crate::store::printer_settings::without_counts;

/// All test labels take one place in the printer's store.
pub const NAME: &str = "DMTEST";
pub const WARNING: &str = "A test label takes the place of the label that is printing, and may change what labels \
                           share, such as counters, shifts and bar widths. Settings that the printer tells are put \
                           back after each. Use scrap packs, and download the product's label again afterwards.";

/// One test label on one printer.
pub struct Step {
    pub test_label: &'static TestLabel,
    /// Or why this printer cannot print it.
    pub label: Result<Label, String>,
    /// When it was downloaded, by the printer's time, and how that ended.
    pub outcome: Option<(DateTime, Outcome)>,
    /// Whether the print was as shown. `None` until someone has looked.
    pub matches: Option<bool>,
    pub note: String,
}

impl Step {
    fn label(test_label: &TestLabel, profile: &Profile, at: DateTime) -> Result<Label, String> {
        let mut label = Label { name: NAME.to_owned(), profile: profile.clone(), ..Label::default() };
        let family = families::model(&profile.model)?.family;
        if let Some(format) = family.format_for(test_label.lines.len()).filter(|_| family.capabilities().sends_format) {
            label.profile.format = format;
        }
        for text in test_label.lines {
            let line = notation::parse_line(text, &mut label)?;
            label.lines.push(line);
        }
        (test_label.adjust)(&mut label, at)?;
        let placed = families::place(&label, profile, &Batch::starting(at), Unanswered::IsError)?;
        placed.problems.errors().next().map_or(Ok(label), |error| Err(error.text.clone()))
    }

    /// What should come out on its packs, at the printer's time `at`.
    pub fn expected(&self, at: DateTime) -> Vec<Print> {
        let Ok(label) = &self.label else { return Vec::new() };
        let Ok(placed) = families::place(label, &label.profile, &Batch::starting(at), Unanswered::IsError) else {
            return Vec::new();
        };
        (1..=self.test_label.packs.into()).map(|product| placed.layout.draw(Moment { at, product })).collect()
    }

    pub fn finding(&self) -> &'static str {
        match (&self.label, &self.outcome, self.matches) {
            (Err(_), ..) => "left out",
            (_, None, _) => "not run",
            (_, Some((_, outcome)), _) if !outcome.verdict.is_success() => "the download went wrong",
            (.., None) => "print not checked",
            (.., Some(true)) => "printed as shown",
            (.., Some(false)) => "printed differently",
        }
    }

    pub fn went_wrong(&self) -> bool {
        self.matches == Some(false) || self.outcome.as_ref().is_some_and(|(_, outcome)| !outcome.verdict.is_success())
    }

    /// What to look for, and the text of each pack.
    pub fn instructions(&self, at: DateTime) -> Vec<String> {
        let mut lines: Vec<String> = self.test_label.checks.iter().map(|check| format!("Check: {check}")).collect();
        for (index, print) in self.expected(at).iter().enumerate() {
            lines.push(format!("Pack {} at {} should read:", index + 1, words::moment(at)));
            lines.extend(print.text().lines().map(|line| format!("    {line}")));
        }
        lines
    }
}

/// Runs the download of a test label, and remembers on disk which settings it changed. So they go back even after a
/// crash.
pub(super) fn noting_changes(
    order: &DownloadRequest,
    home: &Home,
    control: &JobControl,
    download: impl FnOnce() -> OperationResult,
) -> OperationResult {
    let read = |control: JobControl| {
        let model =
            families::model(&order.profile.model).ok().filter(|model| model.family.capabilities().settings.answers)?;
        Some(without_counts(model, settings::read(&order.target, &order.profile, control).ok()?))
    };
    let (before, mut result) = (read(control.clone()), download());
    if let (Some(mut before), OperationResult::Ended(outcome)) = (before, &mut result)
        && outcome.verdict != Verdict::Failed
    {
        let after = read(JobControl::default()).unwrap_or_default();
        before.retain(|key, value| after.get(key) != Some(value));
        let kept = order.target.remember(home, |history| {
            // What an earlier test label found comes first.
            history.to_put_back = before.into_iter().chain(std::mem::take(&mut history.to_put_back)).collect();
        });
        outcome.notes.extend(kept.err().map(|error| format!("The settings cannot be put back. {error}")));
    }
    result
}

/// Undoes what test labels did to the settings. `None` where they did nothing.
pub fn put_back(target: &Target, profile: &Profile, audit_log: AuditLog, control: JobControl) -> Option<Outcome> {
    let old = Some(target.history(audit_log.home).ok()?.to_put_back).filter(|old| !old.is_empty())?;
    let mut outcome = match settings::change(target, profile, &old, &Agreed::Everything, audit_log, control) {
        settings::OperationResult::Ended(outcome, _) => outcome,
        settings::OperationResult::Refused(why) => Outcome::new(Verdict::Failed, why),
        settings::OperationResult::NeedsConfirmation(_) => Outcome::new(Verdict::Failed, "No setting was changed."),
    };
    if outcome.verdict.is_success() {
        target.remember(audit_log.home, |history| history.to_put_back.clear()).ok();
    }
    let result = if outcome.verdict.is_success() { "are put back" } else { "could not be put back" };
    outcome.text = format!("The settings that a test label changed {result}. {}", outcome.text);
    Some(outcome)
}

pub struct Commissioning {
    pub profile: Profile,
    pub snapshot: Option<PrinterSnapshot>,
    pub steps: Vec<Step>,
}

impl Commissioning {
    /// `at` is the printer's time.
    pub fn new(profile: &Profile, at: DateTime) -> Self {
        let test_labels =
            families::model(&profile.model).map_or(&[][..], |model| model.family.capabilities().test_labels);
        let step = |test_label| Step {
            test_label,
            label: Step::label(test_label, profile, at),
            outcome: None,
            matches: None,
            note: String::new(),
        };
        Self { profile: profile.clone(), snapshot: None, steps: test_labels.iter().map(step).collect() }
    }

    /// A test label is made for the moment of its download, so those not yet sent follow the clock.
    pub fn move_to(&mut self, at: DateTime) {
        for step in self.steps.iter_mut().filter(|step| step.outcome.is_none()) {
            step.label = Step::label(step.test_label, &self.profile, at);
        }
    }

    /// The printer's answers to the queries.
    pub fn answers(&self) -> Vec<String> {
        let Some(snapshot) = &self.snapshot else { return vec!["Not run.".to_owned()] };
        let mut lines = vec![words::sentence(snapshot.state())];
        lines.extend(snapshot.label().map(|name| format!("Label: {name}")));
        lines.extend(snapshot.clock.map(|clock| format!("Clock: {}, {}", words::moment(clock.printer), clock.error())));
        let details = snapshot.status.iter().flat_map(|status| &status.details);
        lines.extend(details.map(|detail| format!("{}: {}", detail.name, detail.value)));
        lines.extend(snapshot.concerns());
        lines
    }

    pub fn report(&self, target: &Target, now: DateTime) -> String {
        let Profile { model, format, options, month_end, .. } = &self.profile;
        let mut lines = vec![
            format!("Commissioning of {}", target.name),
            format!("On {}, from {}", words::moment(now), crate::store::log::Who::here("").words()),
            format!(
                "Model {model}, format {format}, clock {}; a short month prints {}",
                target.clock,
                month_end.words()
            ),
        ];
        lines.extend(options.iter().map(|(key, value)| format!("Option {key}={value}")));
        lines.extend(
            target.is_practice().then(|| "This was practice: it says nothing about a real printer.".to_owned()),
        );
        lines.push("\nQueries".to_owned());
        lines.extend(self.answers());
        for (index, step) in self.steps.iter().enumerate() {
            lines.push(format!("\nTest label {}, {}: {}", index + 1, step.test_label.title, step.finding()));
            lines.extend(step.label.as_ref().err().cloned());
            if let Some((at, outcome)) = &step.outcome {
                lines.push(super::headline(outcome, target));
                lines.extend(outcome.notes.iter().cloned().chain(step.instructions(*at)));
            }
            lines.extend((!step.note.is_empty()).then(|| format!("Note: {}", step.note)));
        }
        format!("{}\n\n{}", lines.join("\n"), target.traffic.text(&target.name))
    }
}
