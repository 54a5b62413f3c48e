//! Makes a stored label the one that prints, and gathers the evidence. A download and a selection both end here.

use std::time::Duration;

use crate::families::series2::protocol::client::Client;
use crate::families::series2::protocol::errors::Code;
use crate::families::series2::protocol::message::Mode;
use crate::families::series2::protocol::queries::Printing;
use crate::families::series2::quirks::SLOW_SWITCH;
use crate::link::fault::{Fault, unless_refused};
use crate::message::{Message, messages, text};
use crate::printer::status::{PrinterReport, State, Status};
use crate::printer::transaction::{Aborted, Transaction};

messages! {
    enum Series2SwitchResult {
        NotPrinting { name: String } = "The printer took {QUOTE($name)}, but does not report it as printing.",
        TooFast { top: u32, speed: u32 } = "The controller can print this label at up to {$top} ft/min, and the line \
            runs at {$speed} ft/min. Slow the conveyor, or shorten the label.",
        TopSpeed { top: u32 } = "The controller can print this label at up to {$top} ft/min.",
        OldLabelGone = "The controller no longer reports the old label as printing.",
    }

    /// Tells what the controller prints if the switch stops now.
    enum Series2SwitchRisk {
        MaybeStopped = "Printing may have stopped.",
        EitherLabel = "The old label or the new one may be printing.",
        NewLabel = "The new label was printing, but the switch did not finish.",
    }
}

/// A print command that was taken after all shows within this time.
const SETTLING: Duration = Duration::from_secs(1);
/// `QMAX` tells this while no label limits the speed.
const NO_SPEED_LIMIT: u32 = 1500;

pub struct Switch {
    pub mode: Mode,
    pub before: Option<Printing>,
    /// This is true once the old label may no longer be the one that prints.
    pub has_begun: bool,
    /// The controller told these errors before anything was changed.
    earlier_errors: Vec<Code>,
    /// This is true once a label that prints once has been on its box.
    is_spent: bool,
    products_before: Option<u64>,
}

impl Switch {
    /// Takes the controller's last error, so that any later one is known to be new.
    fn begin(
        client: &mut Client,
        transaction: &mut Transaction,
        mode: Mode,
        before: Option<Printing>,
    ) -> Result<Self, Fault> {
        client.wire.commit()?;
        client.take_last_error()?;
        transaction.state_before(status(client, before.is_some()).state);
        let earlier_errors = client.reported.alerts.clone();
        Ok(Self { mode, before, has_begun: false, earlier_errors, is_spent: false, products_before: None })
    }

    pub fn was_printing(&self, name: &str) -> bool {
        self.before.as_ref().is_some_and(|printing| printing.name == name)
    }

    pub fn stop(&mut self, client: &mut Client, transaction: &mut Transaction) -> Result<(), Fault> {
        self.has_begun = true;
        transaction.risk(Series2SwitchRisk::MaybeStopped);
        client.stop()
    }

    pub fn start(&mut self, client: &mut Client, transaction: &mut Transaction, name: &str) -> Result<(), Aborted> {
        if self.mode == Mode::Once {
            client.printing()?;
            self.products_before = client.products;
        }
        client.clear_error()?;
        let had_begun = std::mem::replace(&mut self.has_begun, true);
        if !had_begun {
            client.reported.recent.clear();
        }
        transaction.risk(Series2SwitchRisk::EitherLabel);
        if let Err(fault) = client.set(&self.mode.start(name)) {
            // The error may belong to something else, so only the controller's state shows that nothing changed.
            let is_refused = matches!(fault, Fault::Refused { .. }) && !had_begun && !self.was_printing(name);
            if is_refused && client.listen(SETTLING).is_ok() && client.is_unchanged(self.before.as_ref()) {
                self.has_begun = false;
                transaction.undone(Series2SwitchRisk::EitherLabel);
            }
            return Err(fault.into());
        }
        transaction.acknowledged();
        if !self.is_online(client, name)? {
            let now = client.await_printing(name, self.mode)?;
            self.check(client, now.as_ref(), name)?;
        }
        transaction.undone(Series2SwitchRisk::MaybeStopped);
        transaction.undone(Series2SwitchRisk::EitherLabel);
        transaction.risk(Series2SwitchRisk::NewLabel);
        Ok(())
    }

    fn is_online(&mut self, client: &mut Client, name: &str) -> Result<bool, Fault> {
        let now = client.printing()?;
        let is_online = self.shows(client, now.as_ref(), name)?;
        SLOW_SWITCH.observed(client.wire, !is_online);
        Ok(is_online)
    }

    /// A label that prints once ends by itself. Then the product count must show that a box has had it.
    fn shows(&mut self, client: &mut Client, now: Option<&Printing>, name: &str) -> Result<bool, Fault> {
        if let Some(now) = now {
            return Ok(now.name == name && now.mode == self.mode.number());
        }
        self.is_spent =
            self.mode == Mode::Once && client.products != self.products_before && client.last_printed()? == name;
        Ok(self.is_spent)
    }

    fn check(&mut self, client: &mut Client, now: Option<&Printing>, name: &str) -> Result<(), Aborted> {
        if self.shows(client, now, name)? {
            return Ok(());
        }
        Err(Aborted::because(Series2SwitchResult::NotPrinting { name: name.to_owned() }))
    }

    /// Asks for the label's top speed, the last error and what is printing. Nothing may change after this.
    pub fn finish(&mut self, client: &mut Client, transaction: &mut Transaction, name: &str) -> Result<(), Aborted> {
        check_speed(client, transaction)?;
        client.take_last_error()?;
        let now = client.printing()?;
        self.check(client, now.as_ref(), name)?;
        if self.is_spent {
            // It stopped as it was told to.
            transaction.state_before(State::NotPrinting);
        }
        if !transaction.online(now.as_ref().map_or(name, |now| &now.name)) {
            return Err(Aborted::because(Series2SwitchResult::NotPrinting { name: name.to_owned() }));
        }
        transaction.status_after(status(client, now.is_some()));
        Ok(())
    }

    /// Hands over every error that the controller told, however the switch ended.
    fn report(&self, client: &mut Client, transaction: &mut Transaction, is_complete: bool) {
        // A failure says that the old label still prints.
        if !is_complete && !self.has_begun && !client.is_out_of_step && !client.is_unchanged(self.before.as_ref()) {
            transaction.bad_news(Series2SwitchResult::OldLabelGone);
        }
        for &code in &client.reported.alerts {
            let is_bad_news = match code.stops_printing() {
                true => !self.earlier_errors.contains(&code),
                false => self.has_begun && code.threatens_print() && client.reported.recent.contains(&code),
            };
            let alert = PrinterReport::Alert { alert: code.into() };
            if is_bad_news {
                transaction.bad_news(alert);
            } else if !(is_complete && code.stops_printing()) {
                transaction.note(alert);
            }
        }
    }
}

/// Runs `steps`, and then reports the controller's errors.
pub fn run(
    client: &mut Client,
    transaction: &mut Transaction,
    mode: Mode,
    before: Option<Printing>,
    steps: impl FnOnce(&mut Switch, &mut Client, &mut Transaction) -> Result<(), Aborted>,
) -> Result<(), Aborted> {
    let mut switch = match Switch::begin(client, transaction, mode, before) {
        Ok(switch) => switch,
        Err(fault) => {
            for alert in alerts(client) {
                transaction.note(alert);
            }
            return Err(fault.into());
        }
    };
    let ended = steps(&mut switch, client, transaction);
    switch.report(client, transaction, ended.is_ok());
    ended
}

/// Returns a sentence for each error that the controller has told.
fn alerts(client: &Client) -> Vec<Message> {
    client.reported.alerts.iter().map(|code| PrinterReport::Alert { alert: (*code).into() }.into()).collect()
}

fn status(client: &Client, is_printing: bool) -> Status {
    let alerts: Vec<Message> =
        client.reported.alerts.iter().copied().filter(|code| code.stops_printing()).map(Message::from).collect();
    let state = match (alerts.is_empty(), is_printing) {
        (false, _) => State::Fault,
        (true, true) => State::Ready,
        (true, false) => State::NotPrinting,
    };
    Status { state, alerts, ..Status::default() }
}

/// Asks for the top speed of the label that is printing, in feet a minute.
pub(super) fn top_speed(client: &mut Client) -> Result<Option<u32>, Fault> {
    let top = unless_refused(client.ask(text!("ask for the label's top speed"), "QMAX", |reply| reply.get(0)))?;
    Ok(top.filter(|top| *top != NO_SPEED_LIMIT))
}

/// Above its top speed, a label gives error 41 instead of a print (chapter 3, `QMAX`).
fn check_speed(client: &mut Client, transaction: &mut Transaction) -> Result<(), Fault> {
    let Some(top) = top_speed(client)? else { return Ok(()) };
    match unless_refused(client.ask(text!("read the line speed"), "GLNS", |reply| reply.get::<u32>(0)))? {
        Some(speed) if speed > top => transaction.bad_news(Series2SwitchResult::TooFast { top, speed }),
        _ => transaction.note(Series2SwitchResult::TopSpeed { top }),
    }
    Ok(())
}
