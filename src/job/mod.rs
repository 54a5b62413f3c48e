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
pub mod stored;
pub mod stream;
pub mod survey;
pub mod target;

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
use crate::link::wire::{Watch, Wire};
use crate::printer::download::{Effect, Ending, Fingerprint, Refusal, Request, Verdict};
use crate::printer::errand::{Briefing, Errand, Report};
use crate::printer::status::Status;
use crate::store::Home;
use crate::store::clock::ClockRule;
use crate::store::memory::Delivery;
use records::Clerk;
use target::Target;

/// Seconds by which a printer's clock may be off before a live date is held back.
const CLOCK_TOLERANCE: i64 = 120;

/// This computer's wall clock.
pub fn now() -> DateTime {
    ZonedDateTime::now().datetime()
}

#[derive(Clone)]
pub struct Order {
    pub label: Label,
    pub profile: Profile,
    pub batch: Batch,
    pub target: Target,
    pub consent: Consent,
    pub restart_counters: bool,
}

impl Order {
    pub fn clerk<'a>(&'a self, home: &'a Home, now: DateTime) -> Clerk<'a> {
        Clerk { home, initials: &self.consent.initials, now }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Consent {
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

impl Consent {
    /// Adds a yes to `questions`. The clock's choice in `answers` counts only where the clock was asked about.
    pub fn agree(&mut self, questions: &Questions, answers: &Self) {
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
pub struct Questions {
    pub effects: Vec<Effect>,
    pub wrong_clock: Option<ClockReading>,
}

#[derive(Debug)]
pub enum Outcome {
    /// The label has errors, and no port was opened.
    Refused(Problems),
    /// Nothing was changed.
    Asks(Questions),
    Ended(Ending),
}

/// An ending in one line that starts with its verdict and names the printer.
pub fn headline(ending: &Ending, target: &Target) -> String {
    format!("{}: {}: {}", ending.verdict.word(), target.name, ending.text)
}

pub fn download(order: &Order, home: &Home, watch: Watch, now: &dyn Fn() -> DateTime) -> Outcome {
    if order.label.name == commission::NAME {
        return commission::noting_changes(order, home, &watch, || logged_download(order, home, watch.clone(), now));
    }
    logged_download(order, home, watch, now)
}

fn logged_download(order: &Order, home: &Home, watch: Watch, now: &dyn Fn() -> DateTime) -> Outcome {
    let placed = match families::place(&order.label, &order.profile, &order.batch, Unanswered::IsError) {
        Ok(placed) if placed.problems.has_errors() => return Outcome::Refused(placed.problems),
        Ok(mut placed) if order.label.for_each_product().next().is_some() && !order.consent.values_follow => {
            let text = "This label takes a value for each product, so a download alone would leave packs uncoded. Use \
                        Streaming in the service view, or \"dotmark stream\".";
            placed.problems.error(None, text);
            return Outcome::Refused(placed.problems);
        }
        Ok(placed) => placed,
        Err(why) => return Outcome::Ended(Ending::new(Verdict::Failed, why)),
    };
    let expected = placed.layout.draw(Moment::first(order.target.clock.time(now()))).text();
    let attempt = records::Attempt::start(order, home, &expected, now());

    let mut notes = Vec::new();
    let mut ending = match five_steps(order, &placed, home, watch, now, &mut notes) {
        Ok(Outcome::Ended(ending)) => ending,
        Err(refusal) => refusal.into(),
        Ok(asks) => {
            attempt.asked(now());
            return asks;
        }
    };
    ending.notes.extend(notes);
    if ending.verdict == Verdict::Failed {
        ending.text += " The old label still prints.";
    }
    ending.text += order.target.practice_note();
    attempt.end(&mut ending, now());
    Outcome::Ended(ending)
}

fn five_steps(
    order: &Order,
    placed: &Placed,
    home: &Home,
    watch: Watch,
    now: &dyn Fn() -> DateTime,
    notes: &mut Vec<String>,
) -> Result<Outcome, Refusal> {
    let Order { target, consent, .. } = order;
    approval::admit(order, home)?;
    let is_test = order.label.name == commission::NAME;
    if !is_test {
        let undone = commission::put_back(target, &order.profile, order.clerk(home, now()), watch.clone());
        notes.extend(undone.map(|ending| ending.text));
    }
    let memory = target.memory(home).unwrap_or_else(|error| {
        notes.push(format!("What was sent to this printer before is unknown. {error}"));
        Default::default()
    });
    let mut wire = target.connect(placed.model, watch)?;
    let request = Request {
        restart_counters: order.restart_counters,
        sent: memory.sent,
        arrived: memory.arrived,
        disturbed: memory.disturbed,
    };
    let plan = placed.layout.inspect(&mut wire, &request)?;

    let right = || target.clock.time(now());
    let reading = plan.clock.map(|printer| ClockReading { printer, computer: right() });
    let wrong_clock = reading.filter(|reading| placed.needs_clock && reading.is_wrong());
    let remembered = |effect: &Effect| {
        consent.remembered && effect.kind.can_be_remembered() && memory.always_yes.contains(&effect.kind)
    };
    let agreed = |effect: &Effect| consent.everything || consent.effects.contains(effect) || remembered(effect);
    let open: Vec<Effect> = plan.effects.iter().filter(|effect| !agreed(effect)).cloned().collect();
    let undecided = wrong_clock.filter(|_| consent.clock.is_none());
    if !open.is_empty() || undecided.is_some() {
        return Ok(Outcome::Asks(Questions { effects: open, wrong_clock: undecided }));
    }
    notes.extend(plan.effects.iter().map(|effect| format!("Agreed: {}", effect.text)));

    // Before the first byte, so that a retry after a cut knows the label for ours.
    let kept = target.remember(home, |memory| {
        memory.add_sent(plan.fingerprint.clone());
        let kinds = consent.effects.iter().map(|effect| effect.kind);
        memory.always_yes.extend(kinds.filter(|kind| consent.remember && kind.can_be_remembered()));
    });
    notes.extend(kept.err().map(|error| format!("This label will not be recognised as ours next time. {error}")));

    // A clock that cannot be read is set unless the user keeps it.
    let blind = placed.needs_clock
        && reading.is_none()
        && consent.clock.is_none()
        && !placed.model.family.keeps_clock(&order.profile);
    let set_clock = blind || consent.clock == Some(ClockChoice::Set);
    if set_clock {
        wire.commit()?;
        let set = placed.model.family.set_clock(&mut wire, &right);
        notes.extend(order.clerk(home, now()).clock(target, plan.clock, &set));
        match set {
            Ok(()) if target.clock != ClockRule::Local => {
                notes.push(format!("The printer's clock was set to {}.", target.clock))
            }
            Ok(()) => notes.push("The printer's clock was set to this computer's.".to_owned()),
            Err(refused @ Fault::Refused { .. }) => return Err(refused.into()),
            Err(fault) => {
                let text = format!("{fault} The old label still prints, but the printer's clock may have changed.");
                return Ok(Outcome::Ended(Ending::new(Verdict::NeedsAttention, text)));
            }
        }
    } else if let Some(reading) = wrong_clock {
        notes.push(format!("{} It was kept, so the packs carry its date.", reading.words()));
    }
    let mut ending = (plan.commit)(&mut wire);
    if ending.verdict.is_success() {
        let once = "Only the next product is coded. Later ones pass uncoded until the next download.";
        notes.extend(placed.layout.prints_once().then(|| once.to_owned()));
        let Order { label, profile, batch, .. } = order.clone();
        let kept = target.remember(home, |memory| {
            (memory.arrived, memory.disturbed) = (Some(plan.fingerprint), false);
            // This label has set what it needs, and older values would now spoil it.
            memory.to_put_back.retain(|_, _| is_test);
            memory.delivery = Some(Box::new(Delivery { when: now(), label, profile, batch }));
        });
        notes.extend(kept.err().map(|error| format!("Sending this label again may restart its counters. {error}")));
    }
    if set_clock && ending.verdict == Verdict::Failed {
        ending.verdict = Verdict::NeedsAttention;
        ending.text += " The old label still prints, but by the new clock.";
    }
    Ok(Outcome::Ended(ending))
}

/// Runs one of a family's errands. The caller has the user's yes to what it [`Errand::asks`].
pub fn errand(errand: &Errand, order: &Order, home: &Home, watch: Watch, now: DateTime) -> Result<Report, String> {
    let placed = families::place(&order.label, &order.profile, &order.batch, Unanswered::IsError)?;
    let layout = Some(&*placed.layout).filter(|_| !placed.problems.has_errors());
    if errand.needs_label && layout.is_none() {
        return Err("This needs a label without errors, with its questions answered.".to_owned());
    }
    if placed.model.family.unsettles(errand) {
        // As if an unknown label had been begun, so that the next download sets everything.
        let unknown = Fingerprint::of(errand.id.as_bytes());
        order.target.remember(home, |memory| memory.add_sent(unknown)).map_err(|error| error.to_string())?;
    }
    let mut wire = order.target.connect(placed.model, watch).map_err(|fault| fault.to_string())?;
    let briefing = Briefing { profile: &order.profile, layout, now: order.target.clock.time(now) };
    let mut report = (errand.run)(&mut wire, &briefing).map_err(|fault| fault.to_string());
    if errand.asks.is_some() {
        let (Ok(Report { text, .. }) | Err(text)) = &mut report;
        let trouble = order.clerk(home, now).change(&order.target, &format!("{}: {text}", errand.title));
        text.extend(trouble.map(|note| format!(" {note}")));
    }
    report
}

/// Reads the printer's state, and changes nothing.
pub fn status(target: &Target, profile: &Profile, watch: Watch) -> Result<Status, String> {
    let model = families::model(&profile.model)?;
    let read = |mut wire: Wire| model.family.status(&mut wire, profile);
    target.connect(model, watch).and_then(read).map_err(|fault| fault.to_string())
}
