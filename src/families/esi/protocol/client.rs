//! The client sends one command at a time to a Videojet. It also has the queries that downloads, tasks and status
//! share.

use std::collections::VecDeque;
use std::time::Duration;

use super::commands::{
    ACCEPTED, BEL, ESC, EsiCommand, FAULT, OUT_OF_CONTEXT, PARAMETERS_ACCEPTED, PRINT_COUNT, PRINT_OFF, PRINT_ON,
    PRODUCT_COUNT, escaped, start_printing,
};
use super::reports::{Reports, refusal};
use crate::families::esi::profile::ReadableGlobals;
use crate::families::esi::quirks::RESET_HANGS_UP;
use crate::link::fault::Fault;
use crate::link::traffic::{Command, readable};
use crate::link::wire::{Deadline, Wire};
use crate::message::{Text, text};
use crate::printer::quirk::{ECHO, SLOW_FIRST_ANSWER};

/// A short answer, or a message, may take as long as this many bytes on top of the printer's response time.
const SHORT: usize = 64;
const MESSAGE: usize = 2048;
/// If the first query gets no answer in this time, the printer is taken to be in the middle of another command.
const FIRST_TIMEOUT: Duration = Duration::from_millis(1500);
/// The second query is given this long, for a printer whose first answer is slow.
const SECOND_TIMEOUT: Duration = Duration::from_secs(6);
/// The bytes of one reply follow each other within this time.
const WITHIN_REPLY: Duration = Duration::from_millis(200);
/// This is more unknown commands than the longest parameters (a logo's name, 256 bytes) could swallow.
const FILLERS: usize = 90;

pub struct Client<'a> {
    pub wire: &'a mut Wire,
    pub reported: Reports,
    /// This is the print count that [`Client::open`] was told.
    pub prints_at_start: Option<u64>,
    /// Whether the last refusal was one that only a message can get, and so came late.
    pub was_refusal_late: bool,
    /// An echoing port has yet to send these back.
    echo: VecDeque<u8>,
    /// The first byte of the next reply has been read.
    in_reply: bool,
}

/// The part of the print setup (5.1.11) that tells how messages look.
pub struct Style {
    pub globals: ReadableGlobals,
    pub light_bars: bool,
}

pub fn read_count(digits: [u8; 8]) -> Option<u64> {
    readable(&digits).trim().parse().ok()
}

impl<'a> Client<'a> {
    /// Goes on with a conversation that is in step.
    pub fn resume(wire: &'a mut Wire, reported: Reports) -> Self {
        Self { wire, reported, prints_at_start: None, was_refusal_late: false, echo: VecDeque::new(), in_reply: false }
    }

    /// Gets in step, and returns the model's name too, such as `VJ1580 C`.
    ///
    /// A printer that holds half a command takes our query for the rest of it. Then it is fed unknown commands:
    /// they hold no message terminator, and no digit, unit or code that would make sense of the half.
    pub fn open(wire: &'a mut Wire) -> Result<(Self, String), Fault> {
        let (client, name) = Self::get_in_step(wire, true)?;
        Ok((client, name.unwrap_or_default()))
    }

    /// Does the same, but without `needs_name` it asks for the name only if the printer is out of step.
    pub fn get_in_step(wire: &'a mut Wire, needs_name: bool) -> Result<(Self, Option<String>), Fault> {
        wire.drain()?;
        let mut client = Self::resume(wire, Reports::default());
        let name = match client.identify(&[], needs_name, (0x02, PRINT_COUNT), FIRST_TIMEOUT) {
            // Another count marks the end this time, so that a late first answer is not taken for the second.
            Err(Fault::NoAnswer { .. } | Fault::Garbled { .. }) => {
                client.identify(&[ESC, 0xFF, 0xFF].repeat(FILLERS), true, (0x01, PRODUCT_COUNT), SECOND_TIMEOUT)?
            }
            other => other?,
        };
        if client.prints_at_start.is_none() {
            client.prints_at_start = Some(client.prints()?);
        }
        Ok((client, name))
    }

    /// The name has no terminator (5.1.4), so a count is asked for after it.
    fn identify(
        &mut self,
        filler: &[u8],
        needs_name: bool,
        end: (u8, u8),
        time: Duration,
    ) -> Result<Option<String>, Fault> {
        let both = [ESC, 0x00, 0x1E, ESC, 0x00, end.0];
        let queries = if needs_name { &both[..] } else { &both[3..] };
        self.wire.send(&Command::new(text!("identify the printer"), [filler, queries].concat()))?;
        let mut deadline = self.wire.after(time);
        if !filler.is_empty() {
            deadline = deadline.max(self.wire.due(2 * FILLERS + SHORT));
        }
        let mut received = Vec::new();
        while !received.ends_with(&[BEL, end.1]) {
            received.push(self.wire.byte(deadline)?);
        }
        let count = read_count(self.take(deadline)?);
        self.prints_at_start = count.filter(|_| end.1 == PRINT_COUNT);
        let mut name = None;
        for reply in received.split(|byte| *byte == BEL).skip(1) {
            match reply {
                [ACCEPTED, text @ ..] if text.first().is_some_and(u8::is_ascii_alphanumeric) => {
                    name = text.split(u8::is_ascii_control).next();
                }
                [FAULT, code @ ..] => self.reported.take_alarm(&code[..code.len().min(2)]),
                // The rest answers our fillers, or an earlier conversation.
                [code @ (0x04 | 0x0F | 0x22..=0x24), ..] => self.reported.take(*code),
                _ => {}
            }
        }
        if needs_name && name.is_none() {
            return Err(self.wire.garbled());
        }
        self.reported.echoes = received.windows(3).any(|bytes| bytes == &queries[..3]);
        ECHO.observed(self.wire, self.reported.echoes);
        let is_slow = !filler.is_empty() && received.windows(2).any(|bytes| bytes == [BEL, PRINT_COUNT]);
        SLOW_FIRST_ANSWER.observed(self.wire, is_slow);
        Ok(name.filter(|_| needs_name).map(|name| readable(name.trim_ascii())))
    }

    pub fn send(&mut self, command: &Command) -> Result<(), Fault> {
        self.echo.clear();
        // No reply begins with an escape byte, so the echo of such a command is safe to look for on any port.
        if self.reported.echoes || command.bytes.first() == Some(&ESC) {
            self.echo.extend(&command.bytes);
        }
        self.wire.send(command)
    }

    /// Takes a byte from between two replies, and returns whether it begins one. XON, XOFF and an echo do not.
    fn begins_reply(&mut self, byte: u8) -> bool {
        self.echo.pop_front_if(|echoed| *echoed == byte).is_none() && byte == BEL
    }

    /// Reads the rest of a reply that has begun. An alarm is kept, and gives `None`.
    fn rest_of_reply(&mut self, deadline: Deadline) -> Result<Option<u8>, Fault> {
        let code = self.wire.byte(deadline)?;
        if code != FAULT {
            return Ok(Some(code));
        }
        // An alarm's code has two bytes by 5.2.7, and one by 3.1.3.
        let mut alarm = vec![self.wire.byte(deadline)?];
        match self.wire.byte_if_any(self.wire.after(WITHIN_REPLY))? {
            Some(BEL) => self.in_reply = true,
            second => alarm.extend(second),
        }
        self.reported.take_alarm(&alarm);
        Ok(None)
    }

    /// Returns the code of the next reply that is no alarm.
    fn next_reply(&mut self, deadline: Deadline) -> Result<u8, Fault> {
        loop {
            while !std::mem::take(&mut self.in_reply) {
                let byte = self.wire.byte(deadline)?;
                self.in_reply = self.begins_reply(byte);
            }
            if let Some(code) = self.rest_of_reply(deadline)? {
                return Ok(code);
            }
        }
    }

    /// Takes the reports that have come, after waiting up to `time` for the first. `last` is blamed for a refusal.
    pub fn listen(&mut self, time: Duration, last: &Command) -> Result<(), Fault> {
        self.wire.await_any(time)?;
        let end = self.wire.after(WITHIN_REPLY);
        while self.wire.after(Duration::ZERO) < end {
            if !std::mem::take(&mut self.in_reply) {
                // The deadline has passed already, so this takes only what has been read.
                let Some(byte) = self.wire.byte_if_any(self.wire.after(Duration::ZERO))? else { break };
                self.in_reply = self.begins_reply(byte);
            } else if let Some(code) = self.rest_of_reply(self.wire.due(SHORT))? {
                self.take_unasked(last, code)?;
            }
        }
        // A reply that has begun is finished, so that another client can go on from here.
        if std::mem::take(&mut self.in_reply)
            && let Some(code) = self.rest_of_reply(self.wire.due(SHORT))?
        {
            self.take_unasked(last, code)?;
        }
        Ok(())
    }

    pub fn take<const N: usize>(&mut self, deadline: Deadline) -> Result<[u8; N], Fault> {
        let mut data = [0; N];
        for byte in &mut data {
            *byte = self.wire.byte(deadline)?;
        }
        Ok(data)
    }

    fn take_unasked(&mut self, asked: &Command, code: u8) -> Result<(), Fault> {
        let Some(fault) = refusal(asked, code) else {
            self.reported.take(code);
            return Ok(());
        };
        self.was_refusal_late = !matches!(code, 0x28 | OUT_OF_CONTEXT);
        Err(fault)
    }

    /// Waits for one of `codes`. The reports that come meanwhile are kept in [`Client::reported`].
    pub fn await_reply(&mut self, asked: &Command, codes: &[u8], deadline: Deadline) -> Result<u8, Fault> {
        loop {
            let code = self.next_reply(deadline)?;
            if matches!(code, PRINT_ON | PRINT_OFF) {
                self.reported.take(code);
            }
            if codes.contains(&code) {
                return Ok(code);
            }
            self.take_unasked(asked, code)?;
        }
    }

    /// Asks for the print state after a message's receipt. A refusal that comes before the answer is the message's.
    pub fn late_refusal(&mut self, message: &Command) -> Result<Option<Fault>, Fault> {
        self.send(&escaped(text!("ask whether printing is on"), &[0x00, 0x00]))?;
        let deadline = self.wire.due(SHORT);
        let mut refused = None;
        loop {
            match self.await_reply(message, &[PRINT_ON, PRINT_OFF], deadline) {
                Ok(_) => return Ok(refused),
                Err(fault @ Fault::Refused { .. }) => refused = refused.or(Some(fault)),
                Err(fault) => return refused.map(Some).ok_or(fault),
            }
        }
    }

    /// Resets the interface (5.2.1), and sends `next`, which must be safe to send twice. If the printer hangs up, it is
    /// called again. Assumption: the reset drops half a message that an earlier sender left, and keeps the whole ones.
    pub fn reinitialize(&mut self, next: &EsiCommand) -> Result<(), Fault> {
        let reset = EsiCommand::new(text!("clear half-sent text"), &[0x01, 0x00], &[ACCEPTED, 0x01]);
        let sent = self.execute(&reset).and_then(|()| self.execute(next));
        let hung_up = matches!(sent, Err(Fault::Broken { .. })) && self.wire.reconnect()?;
        if hung_up {
            // The new connection may be slow to give its first answer.
            self.in_reply = false;
            self.send(&next.command)?;
            let deadline = self.wire.after(SECOND_TIMEOUT);
            for code in next.replies {
                self.await_reply(&next.command, &[*code], deadline)?;
            }
        } else {
            sent?;
        }
        RESET_HANGS_UP.observed(self.wire, hung_up);
        Ok(())
    }

    /// Returns the reply that came, which is one of `codes`, and the deadline for its data.
    fn ask(&mut self, query: &Command, codes: &[u8], length: usize) -> Result<(u8, Deadline), Fault> {
        self.send(query)?;
        let deadline = self.wire.due(length);
        Ok((self.await_reply(query, codes, deadline)?, deadline))
    }

    pub fn code(&mut self, meaning: Text, query: u8, codes: &[u8]) -> Result<u8, Fault> {
        Ok(self.ask(&escaped(meaning, &[0x00, query]), codes, SHORT)?.0)
    }

    /// Sends a query whose data follows the reply `code`.
    pub fn data<const N: usize>(&mut self, meaning: Text, query: &[u8], code: u8) -> Result<[u8; N], Fault> {
        let (_, deadline) = self.ask(&escaped(meaning, &[&[0x00], query].concat()), &[code], SHORT.max(N))?;
        self.take(deadline)
    }

    pub fn execute(&mut self, command: &EsiCommand) -> Result<(), Fault> {
        self.send(&command.command)?;
        let deadline = self.wire.due(SHORT);
        for code in command.replies {
            self.await_reply(&command.command, &[*code], deadline)?;
        }
        Ok(())
    }

    /// Stops at the first command that fails.
    pub fn execute_all(&mut self, commands: &[EsiCommand]) -> Result<(), Fault> {
        for command in commands {
            self.execute(command)?;
        }
        Ok(())
    }

    /// Asks whether print mode is on (5.1.1).
    pub fn is_printing(&mut self) -> Result<bool, Fault> {
        Ok(self.code(text!("ask whether printing is on"), 0x00, &[PRINT_ON, PRINT_OFF])? == PRINT_ON)
    }

    /// Switches printing on. Returns false if it stays off because the jet is not running (5.2.10).
    pub fn start_printing(&mut self) -> Result<bool, Fault> {
        let start = start_printing();
        self.execute(&start)?;
        let deadline = self.wire.due(SHORT);
        Ok(self.await_reply(&start.command, &[PRINT_ON, PRINT_OFF], deadline)? == PRINT_ON)
    }

    /// Reads the print count (5.1.3).
    pub fn prints(&mut self) -> Result<u64, Fault> {
        read_count(self.data(text!("count the prints"), &[0x02], PRINT_COUNT)?).ok_or_else(|| self.wire.garbled())
    }

    pub fn globals(&mut self) -> Result<ReadableGlobals, Fault> {
        Ok(self.style()?.globals)
    }

    /// Reads byte 3 of the print setup (5.1.11).
    pub fn style(&mut self) -> Result<Style, Fault> {
        let [_, _, flags, ..] = self.data::<21>(text!("read the print style"), &[0x0D, 0x00], PARAMETERS_ACCEPTED)?;
        let strokes = (1..=4).rfind(|strokes| flags & (2 << strokes) != 0).unwrap_or(1);
        Ok(Style { globals: ReadableGlobals { reverse: flags & 2 != 0, strokes }, light_bars: flags & 1 != 0 })
    }

    /// Reads the text of the last print (5.1.9), with a tab between lines. Assumption: it is UTF-8 where it reads as
    /// that, and otherwise Latin-1.
    pub fn last_printed(&mut self) -> Result<String, Fault> {
        let (_, deadline) = self.ask(&escaped(text!("read the last print"), &[0x00, 0x0B]), &[ACCEPTED], MESSAGE)?;
        let mut text = Vec::new();
        loop {
            match self.wire.byte(deadline)? {
                b'\r' => break,
                BEL => {
                    if let Some(code) = self.rest_of_reply(deadline)? {
                        self.reported.take(code);
                    }
                }
                byte if byte == b'\t' || !byte.is_ascii_control() => text.push(byte),
                _ => {}
            }
        }
        let text =
            String::from_utf8(text).unwrap_or_else(|raw| raw.as_bytes().iter().copied().map(char::from).collect());
        Ok(text.replace(|c: char| c.is_control() && c != '\t', "?"))
    }
}
