//! Sets a printer's clock to the time that it should keep.

use jiff::civil::DateTime;

use super::confirmation::{Confirmation, PendingConfirmation};
use super::context::Context;
use super::journal::{Intent, Journal};
use super::perform::{Operation, Plan, Request, Session, Stopped, perform};
use super::permission::Prints;
use super::rights::Right;
use super::run_printer;
use super::target::Target;
use crate::families;
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::{Message, messages, text};
use crate::printer::outcome::{Outcome, Verdict};
use crate::store::clock::{ClockReading, ClockRule};
use crate::store::history::Purpose;
use crate::store::log::PrinterClock;

messages! {
    enum ClockResult {
        Set { to: DateTime } = "Its clock was set to {$to}.",
        SetFrom { from: DateTime, to: DateTime } = "The printer's clock was set from {$from} to {$to}.",
        ReadBefore { from: DateTime } = "Before that it read {$from}.",
        Sent { to: DateTime } = "{$to} was sent. Check the clock on its screen.",
        Refused { fault: Fault } = "{$fault} Check its clock.",
        InDoubt { fault: Fault } = "{$fault} Its clock may have changed.",
        InDoubtBeforeDownload { fault: Fault } =
            "{$fault} The old label still prints, but the printer's clock may have changed.",
        SetToComputer = "The printer's clock was set to this computer's.",
        SetToRule { rule: String } = "The printer's clock was set to {$rule}.",
    }
}

/// Whether setting all clocks leaves this printer's alone.
pub fn is_kept(profile: &Profile) -> bool {
    families::model(&profile.model).is_ok_and(|model| model.family.keeps_clock(profile))
}

pub fn set(target: &Target, profile: &Profile, context: &Context) -> Outcome {
    let request = Request {
        target,
        profile,
        purpose: Purpose::Production,
        confirmation: &Confirmation::default(),
        intent: Intent::SetClock,
        right: Right::ManagePrinters,
        prints: Prints::NothingNew,
        needs: PendingConfirmation::default(),
        unchanged: text!("Its clock was not changed."),
    };
    perform(request, &mut SetClock { profile }, context).into_outcome()
}

struct SetClock<'a> {
    profile: &'a Profile,
}

impl Operation for SetClock<'_> {
    fn plan<'a>(&'a mut self, wire: &mut Wire, session: &mut Session) -> Result<Plan<'a>, Stopped> {
        session.target.check_time(session.context).map_err(Stopped::failed)?;
        let status = session.model.family.status(wire, self.profile)?;
        status.pass_on_error(wire);
        let before = status.clock;
        session.printer_clock = PrinterClock { read: before, set: Some(session.target.time(session.context)) };
        Ok(Plan::new(move |mut wire, session| {
            if let Err(fault) = wire.commit() {
                return Outcome::new(Verdict::Failed, fault);
            }
            if let Some(from) = before {
                session.note(ClockResult::ReadBefore { from });
            }
            if let Some(note) = run_printer::hold_for_wrong_date(before, session.target, session.context) {
                session.note(note);
            }
            self.set_and_verify(&mut wire, session)
        }))
    }
}

impl SetClock<'_> {
    fn set_and_verify(&self, wire: &mut Wire, session: &Session) -> Outcome {
        let (family, right) = (session.model.family, || session.target.time(session.context));
        let to = right();
        let status = match family.set_clock(wire, &right).and_then(|()| family.status(wire, self.profile)) {
            Ok(status) => status,
            Err(fault @ Fault::Refused { .. }) => {
                return Outcome::new(Verdict::NeedsAttention, ClockResult::Refused { fault });
            }
            Err(fault) => return Outcome::new(Verdict::NeedsAttention, ClockResult::InDoubt { fault }),
        };
        status.pass_on_error(wire);
        match status.clock.map(|printer| ClockReading { printer, computer: right() }) {
            Some(reading) if reading.is_wrong() => Outcome::new(Verdict::NeedsAttention, reading.words()),
            Some(reading) => Outcome::new(Verdict::Verified, ClockResult::Set { to: reading.printer }),
            None => Outcome::new(Verdict::Sent, ClockResult::Sent { to }),
        }
    }
}

/// Sets the clock on a download's connection. The log gets an entry of its own for it, as for any change of a clock.
/// The error is the download's result.
pub(super) fn set_for_download(
    wire: &mut Wire,
    before: Option<DateTime>,
    purpose: Purpose,
    session: &mut Session,
) -> Result<(), Box<Outcome>> {
    let (target, context) = (session.target, session.context);
    wire.commit().map_err(|fault| Outcome::new(Verdict::Failed, fault))?;
    if let Some(note) = run_printer::hold_for_wrong_date(before, target, context) {
        session.note(note);
    }
    let mut journal = Journal::new(context, target, purpose, Intent::SetClock);
    journal.record_intent();

    let to = target.time(context);
    let set = session.model.family.set_clock(wire, &|| target.time(context));
    let mut outcome = match (set.clone(), before) {
        (Ok(()), Some(from)) => Outcome::new(Verdict::Accepted, ClockResult::SetFrom { from, to }),
        (Ok(()), None) => Outcome::new(Verdict::Sent, ClockResult::Sent { to }),
        (Err(fault @ Fault::Refused { .. }), _) => Outcome::new(Verdict::Failed, fault),
        (Err(fault), _) => Outcome::new(Verdict::NeedsAttention, ClockResult::InDoubtBeforeDownload { fault }),
    };
    journal.record_result(&mut outcome);
    if set.is_err() {
        return Err(Box::new(outcome));
    }
    let note: Message = match target.clock {
        ClockRule::Local => ClockResult::SetToComputer.into(),
        rule => ClockResult::SetToRule { rule: rule.to_string() }.into(),
    };
    session.note(note);
    Ok(())
}
