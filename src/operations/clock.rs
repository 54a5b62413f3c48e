//! Sets a printer's clock to the time that it should keep, and logs that.

use jiff::civil::DateTime;

use super::ClockReading;
use super::records::AuditLog;
use super::target::Target;
use crate::families;
use crate::label::profile::Profile;
use crate::label::words;
use crate::link::fault::Fault;
use crate::link::wire::JobControl;
use crate::printer::download::{Outcome, Verdict};
use crate::store::Home;

/// Whether setting all clocks leaves this printer's alone.
pub fn is_kept(profile: &Profile) -> bool {
    families::model(&profile.model).is_ok_and(|model| model.family.keeps_clock(profile))
}

/// `now` is this computer's clock.
pub fn set(
    target: &Target,
    profile: &Profile,
    home: &Home,
    control: JobControl,
    now: &dyn Fn() -> DateTime,
) -> Outcome {
    let right = || target.clock.time(now());
    let connected = families::model(&profile.model).and_then(|model| {
        let mut wire = target.connect(model, control).map_err(|fault| fault.to_string())?;
        let before = model.family.status(&mut wire, profile).and_then(|status| wire.commit().map(|()| status.clock));
        Ok((model.family, wire, before.map_err(|fault| fault.to_string())?))
    });
    let (family, mut wire, from) = match connected {
        Ok(connected) => connected,
        Err(why) => return Outcome::new(Verdict::Failed, format!("{why} Its clock was not changed.")),
    };
    let (to, set) = (right(), family.set_clock(&mut wire, &right));
    let logged = AuditLog { home, initials: "", now: now() }.clock(target, from, &set);
    let mut outcome = match set.and_then(|()| family.status(&mut wire, profile)) {
        Ok(status) => match status.clock.map(|printer| ClockReading { printer, computer: right() }) {
            Some(reading) if reading.is_wrong() => Outcome::new(Verdict::NeedsAttention, reading.words()),
            Some(reading) => {
                Outcome::new(Verdict::Verified, format!("Its clock was set to {}.", words::moment(reading.printer)))
            }
            None => {
                Outcome::new(Verdict::Sent, format!("{} was sent. Check the clock on its screen.", words::moment(to)))
            }
        },
        Err(fault @ Fault::Refused { .. }) => {
            Outcome::new(Verdict::NeedsAttention, format!("{fault} Check its clock."))
        }
        Err(fault) => Outcome::new(Verdict::NeedsAttention, format!("{fault} Its clock may have changed.")),
    };
    outcome.notes.extend(logged);
    outcome
}
