//! The only way to download: inspect the printer, plan, get the user's yes, commit, verify.
//!
//! No port is held while a person thinks. A download that needs a yes ends with its questions, and is run again with
//! the answers; it then inspects afresh, and asks again if the printer has changed meanwhile.

pub mod approval;
pub mod clock;
pub mod commission;
pub mod compare;
pub mod many;
pub mod products;
pub mod records;
pub mod rows;
pub mod settings;
pub mod snapshot;
pub mod stored;
pub mod stream;
pub mod target;
#[cfg(test)]
pub mod tests;

use jiff::ZonedDateTime;
use jiff::civil::DateTime;

use crate::families::{self, Placed};
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::problem::Problems;
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::label::words;
use crate::link::fault::Fault;
use crate::link::wire::{JobControl, Wire};
use crate::printer::download::{DownloadContext, Effect, Fingerprint, Outcome, Refusal, Verdict};
use crate::printer::status::Status;
use crate::printer::task::{PrinterTask, Report, TaskContext};
use crate::store::Home;
use crate::store::clock::ClockRule;
use crate::store::history::Delivery;
use records::AuditLog;
use target::Target;

/// Seconds by which a printer's clock may be off before a live date is held back.
const CLOCK_TOLERANCE: i64 = 120;

/// This computer's wall clock.
pub fn now() -> DateTime {
    ZonedDateTime::now().datetime()
}

#[derive(Clone)]
pub struct DownloadRequest {
    pub label: Label,
    pub profile: Profile,
    pub batch: Batch,
    pub target: Target,
    pub confirmation: Confirmation,
    pub restart_counters: bool,
}

impl DownloadRequest {
    pub fn audit_log<'a>(&'a self, home: &'a Home, now: DateTime) -> AuditLog<'a> {
        AuditLog { home, initials: &self.confirmation.initials, now }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Confirmation {
    /// A yes to every effect. It does not cover a wrong clock.
    pub everything: bool,
    pub effects: Vec<Effect>,
    /// Whether the yeses that were remembered for this printer count.
    pub remembered: bool,
    /// Whether to remember the yes to `effects`, where that is allowed.
    pub remember: bool,
    pub clock: Option<ClockChoice>,
    /// A stream's promise to the download that it begins with.
    pub values_follow: bool,
    /// Of whoever gives it, for the log. Empty where none were typed.
    pub initials: String,
}

impl Confirmation {
    /// Adds a yes to `questions`. The clock's choice in `answers` counts only where the clock was asked about.
    pub fn agree(&mut self, questions: &PendingConfirmation, answers: &Self) {
        self.effects.extend(questions.effects.iter().cloned());
        self.remember = answers.remember;
        self.clock = questions.wrong_clock.and(answers.clock).or(self.clock);
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClockChoice {
    Set,
    Keep,
}

#[derive(Clone, Copy, Debug)]
pub struct ClockReading {
    pub printer: DateTime,
    /// The right time: this computer's, or the fixed offset that the printer keeps.
    pub computer: DateTime,
}

impl ClockReading {
    pub fn seconds_ahead(self) -> i64 {
        self.printer.duration_since(self.computer).as_secs()
    }

    pub fn is_wrong(self) -> bool {
        self.seconds_ahead().abs() > CLOCK_TOLERANCE
    }

    pub fn words(self) -> String {
        let side = if self.seconds_ahead() < 0 { "behind" } else { "ahead of" };
        let (reads, error) = (words::moment(self.printer), words::duration(self.seconds_ahead()));
        format!("The printer's clock reads {reads}, which is {error} {side} the right time.")
    }

    /// `within a minute`, or `3 minutes slow`.
    pub fn error(self) -> String {
        match self.seconds_ahead() {
            // Some printers tell no seconds.
            -60..=60 => "within a minute".to_owned(),
            seconds => format!(
                "{} {}",
                words::duration((seconds.abs() + 15) / 60 * 60),
                if seconds < 0 { "slow" } else { "fast" }
            ),
        }
    }
}

/// What the user has to decide first.
#[derive(Clone, Debug)]
pub struct PendingConfirmation {
    pub effects: Vec<Effect>,
    pub wrong_clock: Option<ClockReading>,
}

#[derive(Debug)]
pub enum OperationResult {
    /// The label has errors, and no port was opened.
    Refused(Problems),
    /// Nothing was changed.
    NeedsConfirmation(PendingConfirmation),
    Ended(Outcome),
}

/// An ending in one line that starts with its verdict and names the printer.
pub fn headline(outcome: &Outcome, target: &Target) -> String {
    format!("{}: {}: {}", outcome.verdict.word(), target.name, outcome.text)
}

pub fn download(
    order: &DownloadRequest,
    home: &Home,
    control: JobControl,
    now: &dyn Fn() -> DateTime,
) -> OperationResult {
    if order.label.name == commission::NAME {
        return commission::noting_changes(order, home, &control, || {
            logged_download(order, home, control.clone(), now)
        });
    }
    logged_download(order, home, control, now)
}

fn logged_download(
    order: &DownloadRequest,
    home: &Home,
    control: JobControl,
    now: &dyn Fn() -> DateTime,
) -> OperationResult {
    let placed = match families::place(&order.label, &order.profile, &order.batch, Unanswered::IsError) {
        Ok(placed) if placed.problems.has_errors() => return OperationResult::Refused(placed.problems),
        Ok(mut placed) if order.label.for_each_product().next().is_some() && !order.confirmation.values_follow => {
            let text = "This label takes a value for each product, so a download alone would leave packs uncoded. Use \
                        Streaming in the service view, or \"dotmark stream\".";
            placed.problems.error(None, text);
            return OperationResult::Refused(placed.problems);
        }
        Ok(placed) => placed,
        Err(why) => return OperationResult::Ended(Outcome::new(Verdict::Failed, why)),
    };
    let expected = placed.layout.draw(Moment::first(order.target.clock.time(now()))).text();
    let attempt = records::Attempt::start(order, home, &expected, now());

    let mut notes = Vec::new();
    let mut outcome = match five_steps(order, &placed, home, control, now, &mut notes) {
        Ok(OperationResult::Ended(outcome)) => outcome,
        Err(refusal) => refusal.into(),
        Ok(asks) => {
            attempt.asked(now());
            return asks;
        }
    };
    outcome.notes.extend(notes);
    if outcome.verdict == Verdict::Failed {
        outcome.text += " The old label still prints.";
    }
    outcome.text += order.target.practice_note();
    attempt.end(&mut outcome, now());
    OperationResult::Ended(outcome)
}

fn five_steps(
    order: &DownloadRequest,
    placed: &Placed,
    home: &Home,
    control: JobControl,
    now: &dyn Fn() -> DateTime,
    notes: &mut Vec<String>,
) -> Result<OperationResult, Refusal> {
    let DownloadRequest { target, confirmation, .. } = order;
    approval::admit(order, home)?;
    let is_test = order.label.name == commission::NAME;
    if !is_test {
        let undone = commission::put_back(target, &order.profile, order.audit_log(home, now()), control.clone());
        notes.extend(undone.map(|outcome| outcome.text));
    }
    let history = target.history(home).unwrap_or_else(|error| {
        notes.push(format!("What was sent to this printer before is unknown. {error}"));
        Default::default()
    });
    let mut wire = target.connect(placed.model, control)?;
    let request = DownloadContext {
        restart_counters: order.restart_counters,
        sent: history.sent,
        arrived: history.arrived,
        disturbed: history.disturbed,
    };
    let plan = placed.layout.inspect(&mut wire, &request)?;

    let right = || target.clock.time(now());
    let reading = plan.clock.map(|printer| ClockReading { printer, computer: right() });
    let wrong_clock = reading.filter(|reading| placed.needs_clock && reading.is_wrong());
    let remembered = |effect: &Effect| {
        confirmation.remembered && effect.kind.can_be_remembered() && history.always_yes.contains(&effect.kind)
    };
    let agreed =
        |effect: &Effect| confirmation.everything || confirmation.effects.contains(effect) || remembered(effect);
    let open: Vec<Effect> = plan.effects.iter().filter(|effect| !agreed(effect)).cloned().collect();
    let undecided = wrong_clock.filter(|_| confirmation.clock.is_none());
    if !open.is_empty() || undecided.is_some() {
        return Ok(OperationResult::NeedsConfirmation(PendingConfirmation { effects: open, wrong_clock: undecided }));
    }
    notes.extend(plan.effects.iter().map(|effect| format!("Agreed: {}", effect.text)));

    // Before the first byte, so that a retry after a cut knows the label for ours.
    let kept = target.remember(home, |history| {
        history.add_sent(plan.fingerprint.clone());
        let kinds = confirmation.effects.iter().map(|effect| effect.kind);
        history.always_yes.extend(kinds.filter(|kind| confirmation.remember && kind.can_be_remembered()));
    });
    notes.extend(kept.err().map(|error| format!("This label will not be recognised as ours next time. {error}")));

    // A clock that cannot be read is set unless the user keeps it.
    let blind = placed.needs_clock
        && reading.is_none()
        && confirmation.clock.is_none()
        && !placed.model.family.keeps_clock(&order.profile);
    let set_clock = blind || confirmation.clock == Some(ClockChoice::Set);
    if set_clock {
        wire.commit()?;
        let set = placed.model.family.set_clock(&mut wire, &right);
        notes.extend(order.audit_log(home, now()).clock(target, plan.clock, &set));
        match set {
            Ok(()) if target.clock != ClockRule::Local => {
                notes.push(format!("The printer's clock was set to {}.", target.clock))
            }
            Ok(()) => notes.push("The printer's clock was set to this computer's.".to_owned()),
            Err(refused @ Fault::Refused { .. }) => return Err(refused.into()),
            Err(fault) => {
                let text = format!("{fault} The old label still prints, but the printer's clock may have changed.");
                return Ok(OperationResult::Ended(Outcome::new(Verdict::NeedsAttention, text)));
            }
        }
    } else if let Some(reading) = wrong_clock {
        notes.push(format!("{} It was kept, so the packs carry its date.", reading.words()));
    }
    let mut outcome = (plan.commit)(&mut wire);
    if outcome.verdict.is_success() {
        let once = "Only the next product is coded. Later ones pass uncoded until the next download.";
        notes.extend(placed.layout.prints_once().then(|| once.to_owned()));
        let DownloadRequest { label, profile, batch, .. } = order.clone();
        let kept = target.remember(home, |history| {
            (history.arrived, history.disturbed) = (Some(plan.fingerprint), false);
            // This label has set what it needs, and older values would now spoil it.
            history.to_put_back.retain(|_, _| is_test);
            history.delivery = Some(Box::new(Delivery { when: now(), label, profile, batch }));
        });
        notes.extend(kept.err().map(|error| format!("Sending this label again may restart its counters. {error}")));
    }
    if set_clock && outcome.verdict == Verdict::Failed {
        outcome.verdict = Verdict::NeedsAttention;
        outcome.text += " The old label still prints, but by the new clock.";
    }
    Ok(OperationResult::Ended(outcome))
}

/// Runs one of a family's tasks. The caller has the user's yes to what it [`PrinterTask::asks`].
pub fn task(
    task: &PrinterTask,
    order: &DownloadRequest,
    home: &Home,
    control: JobControl,
    now: DateTime,
) -> Result<Report, String> {
    let placed = families::place(&order.label, &order.profile, &order.batch, Unanswered::IsError)?;
    let layout = Some(&*placed.layout).filter(|_| !placed.problems.has_errors());
    if task.needs_label && layout.is_none() {
        return Err("This needs a label without errors, with its questions answered.".to_owned());
    }
    if placed.model.family.unsettles(task) {
        // As if an unknown label had been begun, so that the next download sets everything.
        let unknown = Fingerprint::of(task.id.as_bytes());
        order.target.remember(home, |history| history.add_sent(unknown)).map_err(|error| error.to_string())?;
    }
    let mut wire = order.target.connect(placed.model, control).map_err(|fault| fault.to_string())?;
    let context = TaskContext { profile: &order.profile, layout, now: order.target.clock.time(now) };
    let mut report = (task.run)(&mut wire, &context).map_err(|fault| fault.to_string());
    if task.asks.is_some() {
        let (Ok(Report { text, .. }) | Err(text)) = &mut report;
        let trouble = order.audit_log(home, now).change(&order.target, &format!("{}: {text}", task.title));
        text.extend(trouble.map(|note| format!(" {note}")));
    }
    report
}

/// Reads the printer's state, and changes nothing.
pub fn status(target: &Target, profile: &Profile, control: JobControl) -> Result<Status, String> {
    let model = families::model(&profile.model)?;
    let read = |mut wire: Wire| model.family.status(&mut wire, profile);
    target.connect(model, control).and_then(read).map_err(|fault| fault.to_string())
}
