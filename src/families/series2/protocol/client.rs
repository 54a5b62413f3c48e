//! Sends commands and queries to a controller, one at a time.
//!
//! The controller sends no answer to a command that it accepts, and it may send reports that nobody asked for.

use std::time::Duration;

use super::errors::Code;
use super::wire::{CR, ESC, Reply, command, frame, next_line};
use crate::families::series2::quirks::SPACED_REPLIES;
use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::link::wire::{Deadline, Wire};
use crate::message::{Message, text};
use crate::printer::quirk::{ECHO, SLOW_FIRST_ANSWER};
use crate::printer::status::PrinterReport;

/// One line of an answer may take so many bytes, including the reports that come before it.
const LINE_BYTES: usize = 600;
const MOST_LINES: usize = 2000;
/// A serial adapter may need this long to pass on the first answer of a connection.
const FIRST_ANSWER: Duration = Duration::from_secs(8);
/// What waits on the link has all come once it is quiet for this long.
const QUIET: Duration = Duration::from_millis(1);
const LONGEST_BACKLOG: Duration = Duration::from_millis(200);

/// The errors that a controller has told in one conversation.
#[derive(Clone, Debug, Default)]
pub struct Reports {
    /// These are all errors that were not the refusal of a command.
    pub alerts: Vec<Code>,
    /// These are the alerts since the list was last cleared, even if they were told before too.
    pub recent: Vec<Code>,
    /// A query was last refused with this, so `QERR` will tell it once more.
    pub refusal: Option<Code>,
}

pub struct Client<'a> {
    pub wire: &'a mut Wire,
    pub firmware: String,
    pub reported: Reports,
    /// This is the product count in the last answer to `QST1`.
    pub products: Option<u64>,
    /// This is true once an exchange has broken off. A later answer could belong to that one.
    pub is_out_of_step: bool,
    /// This is true once the last error has been read, so that the next error belongs to the next command.
    error_is_clear: bool,
    /// Whether each alert goes to [`Wire::alert`] too, because the caller does not report them on every path.
    passes_alerts_on: bool,
}

impl<'a> Client<'a> {
    /// Continues on a wire that is in step already.
    pub fn resume(wire: &'a mut Wire, reported: Reports) -> Self {
        Self {
            wire,
            firmware: String::new(),
            reported,
            products: None,
            is_out_of_step: false,
            error_is_clear: false,
            passes_alerts_on: false,
        }
    }

    /// Continues on a wire that is in step already, and passes each alert on.
    pub fn passing_alerts_on(wire: &'a mut Wire) -> Self {
        Self { passes_alerts_on: true, ..Self::resume(wire, Reports::default()) }
    }

    /// Gets in step, and passes each alert on.
    pub fn begin(wire: &'a mut Wire) -> Result<Self, Fault> {
        Self::get_in_step(Self::passing_alerts_on(wire))
    }

    /// Gets in step, for a caller whose answer is the alerts.
    pub fn begin_for_alerts(wire: &'a mut Wire) -> Result<Self, Fault> {
        Self::get_in_step(Self::resume(wire, Reports::default()))
    }

    /// A bare CR would complete half a command that an earlier sender left behind. Assumption: the ESC of the first
    /// query spoils that half or replaces it.
    fn get_in_step(mut client: Self) -> Result<Self, Fault> {
        let end = client.wire.after(LONGEST_BACKLOG);
        client.read_unasked(|wire| wire.after(QUIET).min(end))?;
        let sent = client.send(&command(text!("get in step"), "QPRT"), &["QFRM"])?;
        let usual = client.wire.due(LINE_BYTES);
        let deadline = usual.max(client.wire.after(FIRST_ANSWER));
        let (replies, end) = client.receive(sent, "QFRM", &[], deadline)?;
        SLOW_FIRST_ANSWER.observed(client.wire, client.wire.after(Duration::ZERO) > usual);
        for code in replies.iter().filter_map(Reply::error) {
            client.note_earlier_error(code);
        }
        client.firmware = end.arguments.join(", ");
        Ok(client)
    }

    /// Waits, and notes the errors that come meanwhile.
    pub fn listen(&mut self, time: Duration) -> Result<(), Fault> {
        let end = self.wire.after(time);
        self.read_unasked(|_| end)
    }

    /// Reads until no byte has come by `deadline`. If that cuts an error's line short, `QERR` still has the error.
    fn read_unasked(&mut self, deadline: impl Fn(&Wire) -> Deadline) -> Result<(), Fault> {
        let mut bytes = Vec::new();
        while let Some(byte) = self.wire.byte_if_any(deadline(self.wire))? {
            bytes.push(byte);
        }
        for line in bytes.split_inclusive(|byte| *byte == CR).filter(|line| line.ends_with(&[CR])) {
            if let Some(code) = Reply::parse(line).error() {
                self.note_earlier_error(code);
            }
        }
        Ok(())
    }

    /// `QERR` tells an error once, and a PLC may be waiting for it. So queries do without it.
    pub fn take_last_error(&mut self) -> Result<Option<Code>, Fault> {
        let replies = self.exchange(&command(text!("read the last error"), "QERR"), &["QPRT"], &[])?;
        let own = self.reported.refusal.take();
        let mut last = None;
        for code in replies.iter().filter_map(Reply::error).filter(|code| *code != Code::NONE && Some(*code) != own) {
            self.note_earlier_error(code);
            last = Some(code);
        }
        self.error_is_clear = true;
        Ok(last)
    }

    /// Reads the last error, unless it is known that there is none.
    pub fn clear_error(&mut self) -> Result<(), Fault> {
        if !self.error_is_clear {
            self.take_last_error()?;
        }
        Ok(())
    }

    /// Getting in step, or a query that this firmware lacks, may have left error 17 or 34.
    fn note_earlier_error(&mut self, code: Code) {
        if matches!(code.0, 17 | 34) {
            tracing::debug!(?code, "the controller did not understand an earlier command");
        } else {
            self.alert(code);
        }
    }

    fn alert(&mut self, code: Code) {
        if code == Code::NONE {
            return;
        }
        if !self.reported.alerts.contains(&code) {
            tracing::warn!(?code, "the controller reports an error");
            self.reported.alerts.push(code);
            if self.passes_alerts_on {
                self.wire.alert(PrinterReport::Alert { alert: code.into() });
            }
        }
        if !self.reported.recent.contains(&code) {
            self.reported.recent.push(code);
        }
    }

    /// Sends the queries `then` behind a command. The answer to the last marks the end of all that the command caused,
    /// however many `QERR` lines that is. Returns the errors and `wanted` lines before it.
    fn exchange(&mut self, first: &Command, then: &[&str], wanted: &[&str]) -> Result<Vec<Reply>, Fault> {
        let sent = self.send(first, then)?;
        let last = then.last().copied().unwrap_or_default();
        Ok(self.receive(sent, last, wanted, self.wire.due(LINE_BYTES))?.0)
    }

    /// Returns the lines that were sent, as they would read if the port echoed them.
    fn send(&mut self, first: &Command, then: &[&str]) -> Result<Vec<Reply>, Fault> {
        let mut all = first.clone();
        for query in then {
            all.bytes.extend(frame(query));
        }
        self.is_out_of_step = true;
        self.wire.send(&all)?;
        Ok(all.bytes.split_inclusive(|byte| *byte == CR).map(Reply::parse).collect())
    }

    /// Reads up to the answer named `last`, which it returns too. No answer is the same as its query, so such a line is
    /// an echo.
    fn receive(
        &mut self,
        sent: Vec<Reply>,
        last: &str,
        wanted: &[&str],
        mut deadline: Deadline,
    ) -> Result<(Vec<Reply>, Reply), Fault> {
        let mut replies = Vec::new();
        let mut echoes = false;
        while replies.len() < MOST_LINES {
            let line = next_line(self.wire, deadline)?;
            let reply = Reply::parse(&line);
            if sent.contains(&reply) {
                echoes |= reply.name == last;
            } else if reply.name == last {
                if last == "QFRM" {
                    ECHO.observed(self.wire, echoes);
                    SPACED_REPLIES.observed(self.wire, line.contains(&ESC) || line.windows(2).any(|two| two == b", "));
                }
                self.is_out_of_step = false;
                return Ok((replies, reply));
            } else if wanted.contains(&reply.name.as_str()) {
                deadline = self.wire.due(LINE_BYTES);
                replies.push(reply);
            } else if let Some(code) = reply.error() {
                if code.is_alert() {
                    self.alert(code);
                }
                replies.push(reply);
            }
        }
        Err(self.wire.garbled())
    }

    /// Takes the last error that can be about a command as its refusal. Any other has come unasked.
    fn refusal(&mut self, replies: &[Reply], is_answered: bool) -> Option<Code> {
        let errors = || replies.iter().filter_map(Reply::error).filter(|code| *code != Code::NONE && !code.is_alert());
        let refusal = errors().next_back().filter(|_| !is_answered);
        for code in errors().filter(|code| Some(*code) != refusal) {
            self.alert(code);
        }
        refusal
    }

    pub fn set(&mut self, command: &Command) -> Result<(), Fault> {
        self.clear_error()?;
        let replies = self.exchange(command, &["QERR", "QPRT"], &[])?;
        if replies.is_empty() {
            return Err(self.wire.garbled());
        }
        match self.refusal(&replies, false) {
            Some(code) => Err(refused(command, code)),
            None => Ok(()),
        }
    }

    /// Returns the lines of an answer. There may be none.
    pub fn lines(&mut self, meaning: impl Into<Message>, body: &str, wanted: &[&str]) -> Result<Vec<Reply>, Fault> {
        let query = command(meaning, body);
        let replies = self.exchange(&query, &["QPRT"], wanted)?;
        let (errors, lines): (Vec<Reply>, Vec<Reply>) = replies.into_iter().partition(|reply| reply.error().is_some());
        self.error_is_clear &= errors.is_empty();
        if let Some(code) = self.refusal(&errors, !lines.is_empty()) {
            self.reported.refusal = Some(code);
            return Err(refused(&query, code));
        }
        Ok(lines)
    }

    /// Reads the arguments of an answer, on however many lines they come.
    pub fn ask<T>(
        &mut self,
        meaning: impl Into<Message>,
        body: &str,
        read: impl FnOnce(&Reply) -> Option<T>,
    ) -> Result<T, Fault> {
        let arguments = self.lines(meaning, body, &[&body[..4]])?.into_iter().flat_map(|line| line.arguments).collect();
        read(&Reply { name: body[..4].to_owned(), arguments }).ok_or_else(|| self.wire.garbled())
    }
}

fn refused(command: &Command, code: Code) -> Fault {
    Fault::Refused { command: command.meaning.clone(), why: code.into() }
}
