//! Gathers the evidence that a label is online and that the printer is printing. Downloads and selections end so.

use super::status;
use crate::families::codenet::protocol::client::{Client, RETRIES};
use crate::families::codenet::protocol::message::AxMessage;
use crate::families::codenet::protocol::queries::{Online, Printing};
use crate::families::codenet::quirks::SLOW_SWITCH;
use crate::link::fault::Fault;
use crate::message::{Message, messages};
use crate::printer::status::State;
use crate::printer::transaction::{Aborted, Transaction};

messages! {
    pub enum AxSwitchRisk {
        EitherMayPrint = "The old label or the new one may be printing.",
    }

    enum AxOnlineResult {
        NotOnline { name: String } = "The printer took {QUOTE($name)}, but does not report it as online.",
        PrintingDiffers { row: usize } = "The printing label reads back differently on row {$row}.",
        WiresSelect = "The printer is set to let wires choose the label, so a PLC may print another.",
        Interrupted { alerts: Message } = "The printer reported during the switch that it had stopped: {$alerts}.",
        Reported { alert: Message } = "During the switch the printer reported: {$alert}",
    }
}

/// A change of label takes up to 750 ms (part 4, `@`, note 3).
pub const SWITCH_TIME: std::time::Duration = std::time::Duration::from_millis(800);

/// Returns the first row on which two labels differ in meaning, counted from 1.
pub fn differing_row(one: &AxMessage, other: &AxMessage) -> Option<usize> {
    let (one, other) = (one.meaning().lines, other.meaning().lines);
    (0..one.len().max(other.len())).find(|row| one.get(*row) != other.get(*row)).map(|row| row + 1)
}

/// What the printer showed before the switch.
#[derive(Clone, Copy)]
pub struct Before {
    pub state: State,
    pub wires_select: bool,
}

impl Before {
    pub fn read(client: &mut Client) -> Result<Self, Fault> {
        let wires_select = client.wires_select()?;
        client.take_statuses();
        Ok(Self { state: status::state(client)?.state, wires_select })
    }
}

/// Reads the printing label until it is one of `wanted` and passes `check`, or its time is up. `old` is the label that
/// was there before.
pub fn await_printing(
    client: &mut Client,
    name: &str,
    wanted: &[&AxMessage],
    old: Option<&AxMessage>,
    mut check: impl FnMut(&mut Client, &AxMessage) -> Result<Option<Message>, Fault>,
) -> Result<Printing, Aborted> {
    let expected: Vec<&AxMessage> = wanted.iter().copied().chain(old).collect();
    let mut tries = 0;
    loop {
        let printing = client.printing(&expected)?;
        // A printer has no printing label while it is loading its first.
        if printing == Printing::NotReported && tries < RETRIES / 2 && !client.online()?.may_be(name) {
            client.wait()?;
            tries += 1;
            continue;
        }
        let Some(read) = printing.label() else { return Ok(printing) };
        let wrong = match differing_row(wanted[0], read) {
            Some(row) if !wanted.iter().any(|label| label.means(read)) => {
                Some(AxOnlineResult::PrintingDiffers { row }.into())
            }
            _ => check(client, read)?,
        };
        match wrong {
            None => {
                SLOW_SWITCH.observed(client.wire, tries > 0);
                return Ok(printing);
            }
            Some(why) if tries == RETRIES => return Err(Aborted::Because(why)),
            Some(_) => client.wait()?,
        }
        tries += 1;
    }
}

/// Asks for the state and the online name, last of all. `printing` has been compared with the label already. Proof is
/// the whole name, or the printing label's own data: three letters of a name, or no answer, are none.
pub fn conclude(
    client: &mut Client,
    transaction: &mut Transaction,
    name: &str,
    printing: &Printing,
    before: Before,
) -> Result<(), Aborted> {
    if before.wires_select {
        transaction.doubt(AxOnlineResult::WiresSelect);
    }
    for _ in 0..=RETRIES {
        let status = status::state(client)?;
        let online = client.online()?;
        let is_named = online == Online::Named(name.to_owned());
        // The manual's own replies name no label, so that counts only if none is printing either.
        let names_none = online == Online::Named(String::new()) && *printing != Printing::NotReported;
        if !(online.may_be(name) || names_none) {
            client.wait()?;
            continue;
        }
        let mut is_proven = is_named;
        if let Some(earlier) = printing.label().filter(|_| !is_named) {
            match client.printing(&[earlier])?.label() {
                Some(latest) if !latest.means(earlier) => break,
                latest => is_proven = latest.is_some(),
            }
        }
        let reported = status::reported(client);
        if reported.state == State::Fault && before.state == State::Ready && !status.state.is_stopped() {
            transaction.bad_news(AxOnlineResult::Interrupted { alerts: Message::joined("; ", reported.alerts) });
        } else {
            for alert in reported.alerts.into_iter().filter(|alert| !status.alerts.contains(alert)) {
                transaction.note(AxOnlineResult::Reported { alert });
            }
        }
        transaction.status_after(status);
        if !transaction.online(if is_proven { name } else { "" }) {
            // Nothing shows when the switch is over.
            client.listen(SWITCH_TIME)?;
        }
        return Ok(());
    }
    let why = AxOnlineResult::NotOnline { name: name.to_owned() };
    transaction.risk(AxSwitchRisk::EitherMayPrint);
    Err(Aborted::because(why))
}
