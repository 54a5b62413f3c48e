//! The client sends an Ax one command at a time, and picks its answer out of whatever else arrives.

use std::time::Duration;

use super::nak::Nak;
use super::wire::{EOT, ESC, Reader, Reply, command, next_reply};
use crate::families::codenet::quirks::{ACK_ON_RECEIPT, BUSY_AFTER_STORE, FIXED_LENGTH_ACK, POSES_AS_SOLO};
use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::link::wire::{Deadline, Wire};
use crate::message::{Message, messages, text};
use crate::printer::quirk::{ECHO, SLOW_FIRST_ANSWER};

messages! {
    enum AxRefusal {
        OnlyAcknowledged =
            "it acknowledged, but gave no answer. Set \"Send Response\" to \"On Processed\" at the printer.",
        Ignored = "it gave no answer, though it answers other commands. Ask Domino's service about its software.",
    }
}

/// A short reply may take this many bytes. Their time on the wire is added to the time-out.
pub const SHORT_REPLY: usize = 64;
/// We wait this long for the reply to a spoiled command. The manual promises none.
const REFUSAL_WAIT: Duration = Duration::from_millis(500);
/// After an early ACK, we wait this long for the answer before we ask whether one will come. Real ones took 120 ms.
const ANSWER_WAIT: Duration = Duration::from_millis(150);
/// A printer that is busy or waking may lose a query, so the identity is asked for several times, so far apart.
const IDENTITY_WAIT: Duration = Duration::from_secs(2);
const IDENTITY_TRIES: u32 = 3;
/// A busy printer is asked again so often, and so far apart. A change of label takes 750 ms (part 4, `@`, note 3).
pub const RETRIES: u32 = 8;
const RETRY_WAIT: Duration = Duration::from_millis(250);
const MOST_STATUSES: usize = 64;

/// How a printer that is still there met a query.
#[derive(Debug)]
pub enum Answer {
    Data(Vec<u8>),
    Refused(Nak),
    /// This is how a printer that acknowledges on receipt refuses.
    Acknowledged,
    Ignored,
}

impl Answer {
    /// Explains why there is no data.
    pub fn fault(self, command: Message) -> Fault {
        let why = match self {
            Self::Refused(nak) => nak.into(),
            Self::Ignored => AxRefusal::Ignored.into(),
            Self::Acknowledged | Self::Data(_) => AxRefusal::OnlyAcknowledged.into(),
        };
        Fault::Refused { command, why }
    }
}

/// What a client has learnt about the other end. It lasts from the plan to the commit.
#[derive(Clone, Copy, Default)]
pub struct PortBehaviour {
    never_echoes: bool,
    pub acks_on_receipt: bool,
}

pub struct Client<'a> {
    pub wire: &'a mut Wire,
    pub behaviour: PortBehaviour,
    /// These codes of status came unasked (part 5, `1`).
    pub statuses: Vec<u16>,
    /// The printer sends this byte after each print (part 4, `I`), and has done so `prints` times.
    pub print_flag: Option<u8>,
    pub prints: u64,
    /// A printer that is always busy is waited for only so many more times, until the next change.
    retries_left: u32,
    /// The zeros of a fixed-length ACK are skipped on the way to the next reply.
    has_ack: bool,
    has_skipped_zero: bool,
}

impl<'a> Client<'a> {
    pub fn new(wire: &'a mut Wire) -> Self {
        Self::resume(wire, PortBehaviour::default())
    }

    pub fn resume(wire: &'a mut Wire, behaviour: PortBehaviour) -> Self {
        let statuses = Vec::new();
        Self {
            wire,
            behaviour,
            statuses,
            print_flag: None,
            prints: 0,
            retries_left: RETRIES,
            has_ack: false,
            has_skipped_zero: false,
        }
    }

    pub fn in_step(wire: &'a mut Wire) -> Result<Self, Fault> {
        let mut client = Self::new(wire);
        client.get_in_step()?;
        Ok(client)
    }

    /// Returns the identity. A bare EOT would complete half a label that an earlier sender left behind, so it follows
    /// more ESCs than a shift code could swallow: ESC ESC is no command, and spoils whatever it ends.
    pub fn get_in_step(&mut self) -> Result<Vec<u8>, Fault> {
        self.wire.drain()?;
        self.wire.send(&Command::new(text!("get in step"), [[ESC; 8].as_slice(), &[EOT]].concat()))?;
        // Part 1: what follows an EOT is lost, so the next command waits for the refusal.
        self.wire.await_any(REFUSAL_WAIT)?;
        let mut echoes = false;
        let (identity, is_late) = self.identity(&text!("identify the printer").into(), &mut |reply| {
            echoes |= matches!(reply, Reply::Frame(frame) if frame == b"A?");
        })?;
        self.behaviour.never_echoes = !echoes;
        ECHO.observed(self.wire, echoes);
        SLOW_FIRST_ANSWER.observed(self.wire, is_late);
        POSES_AS_SOLO.observed(self.wire, !identity.starts_with(b"30"));
        Ok(identity)
    }

    /// Reads the next reply, if one begins by `start`.
    fn next(&mut self, start: Deadline, length: usize) -> Result<Option<Reply>, Fault> {
        let end = self.wire.due(length).max(start);
        next_reply(self.wire, start, end, &mut |byte| {
            self.prints += u64::from(Some(byte) == self.print_flag);
            self.has_skipped_zero |= byte == b'0';
        })
    }

    /// Keeps a report of status that came unasked.
    fn note(&mut self, reply: &Reply) {
        if let Reply::Frame(frame) = reply
            && let [b'1', b'C' | b'H', data @ ..] = frame.as_slice()
            && let Some(code) = Reader(data).number(3)
            && self.statuses.len() < MOST_STATUSES
        {
            self.statuses.push(code);
        }
    }

    pub fn take_statuses(&mut self) -> Vec<u16> {
        std::mem::take(&mut self.statuses)
    }

    /// Reads what comes in this time, and sends nothing.
    pub fn listen(&mut self, time: Duration) -> Result<(), Fault> {
        let end = self.wire.after(time);
        while let Some(reply) = self.next(end, SHORT_REPLY)? {
            self.note(&reply);
        }
        Ok(())
    }

    /// Gives a busy printer a moment.
    pub fn wait(&mut self) -> Result<(), Fault> {
        self.listen(RETRY_WAIT)
    }

    fn may_retry(&mut self) -> Result<bool, Fault> {
        if self.retries_left == 0 {
            return Ok(false);
        }
        self.retries_left -= 1;
        self.wait()?;
        Ok(true)
    }

    /// Asks for the identity, which marks the end of all earlier replies. Those go to `earlier`. It also returns
    /// whether it had to ask more than once.
    fn identity(&mut self, meaning: &Message, earlier: &mut dyn FnMut(Reply)) -> Result<(Vec<u8>, bool), Fault> {
        for tried in 0..IDENTITY_TRIES {
            self.wire.send(&command(meaning, "A?"))?;
            let deadline = self.wire.after(IDENTITY_WAIT + self.wire.time_on_the_line() * 8);
            while let Some(reply) = self.next(deadline, SHORT_REPLY)? {
                match reply {
                    Reply::Frame(frame) if is_identity(&frame) => {
                        // A slow printer answers each time that it was asked.
                        if tried > 0 {
                            self.wait()?;
                        }
                        return Ok((frame[1..].to_vec(), tried > 0));
                    }
                    other => {
                        self.note(&other);
                        earlier(other);
                    }
                }
            }
        }
        Err(self.silence())
    }

    /// Has the wire name and record the fault of an answer that is overdue.
    fn silence(&mut self) -> Fault {
        match self.wire.byte(self.wire.after(Duration::ZERO)) {
            Ok(_) => self.wire.garbled(),
            Err(fault) => fault,
        }
    }

    /// Sends a command and waits for its ACK. That is no proof: a printer set to "On Received" acknowledges anything.
    pub fn set(&mut self, command: &Command) -> Result<(), Fault> {
        self.retries_left = RETRIES;
        loop {
            match self.set_once(command)? {
                None => return Ok(()),
                Some(nak) if nak.is_busy() && self.may_retry()? => {}
                Some(nak) => return Err(Answer::Refused(nak).fault(command.meaning.clone())),
            }
        }
    }

    /// Sends a command once, and returns the printer's refusal if there is one.
    pub fn set_once(&mut self, command: &Command) -> Result<Option<Nak>, Fault> {
        self.wire.send(command)?;
        let deadline = self.wire.due(SHORT_REPLY);
        loop {
            match self.next(deadline, SHORT_REPLY)? {
                Some(Reply::Ack) => break,
                Some(Reply::Nak(nak)) => return Ok(Some(nak)),
                Some(other) => self.note(&other),
                None => return Err(self.silence()),
            }
        }
        self.has_ack = true;
        // The printer has yet to process the command. It may be deaf meanwhile, and may still refuse.
        let mut refusal = None;
        if self.behaviour.acks_on_receipt {
            let (_, is_late) = self.identity(&command.meaning, &mut |reply| match reply {
                // A transient one may be meant for the identity.
                Reply::Nak(nak) if !nak.is_transient() => refusal = Some(nak),
                _ => {}
            })?;
            if is_late {
                BUSY_AFTER_STORE.observed(self.wire, true);
            }
        }
        Ok(refusal)
    }

    /// Sends a query, and again while the printer is busy. The data is the frame that starts with `id`, without `id`.
    pub fn query(&mut self, meaning: impl Into<Message>, body: &str, id: &str, length: usize) -> Result<Answer, Fault> {
        let meaning = meaning.into();
        let mut was_ignored = false;
        loop {
            match self.query_once(&meaning, body, id, length)? {
                Answer::Refused(nak) if nak.is_transient() && self.may_retry()? => {}
                // A busy printer may have lost it. Each silence costs a time-out, so it counts for more.
                Answer::Ignored if !was_ignored && self.retries_left > 0 => {
                    was_ignored = true;
                    self.retries_left = self.retries_left.saturating_sub(RETRIES / 2);
                }
                answer => {
                    if was_ignored && matches!(answer, Answer::Data(_)) {
                        BUSY_AFTER_STORE.observed(self.wire, true);
                    }
                    if self.has_ack {
                        FIXED_LENGTH_ACK.observed(self.wire, self.has_skipped_zero);
                    }
                    return Ok(answer);
                }
            }
        }
    }

    fn query_once(&mut self, meaning: &Message, body: &str, id: &str, length: usize) -> Result<Answer, Fault> {
        self.wire.send(&command(meaning, body))?;
        let may_echo = !self.behaviour.never_echoes;
        let answer_in = |reply: &Reply| match reply {
            Reply::Frame(frame) if may_echo && frame == body.as_bytes() => None,
            Reply::Frame(frame) => frame.strip_prefix(id.as_bytes()).map(|data| Answer::Data(data.to_vec())),
            Reply::Nak(nak) => Some(Answer::Refused(*nak)),
            Reply::Ack => None,
        };
        let mut answer = Answer::Ignored;
        let mut deadline = self.wire.due(SHORT_REPLY);
        while let Some(reply) = self.next(deadline, length)? {
            if let Some(told) = answer_in(&reply) {
                self.behaviour.acks_on_receipt = matches!(answer, Answer::Acknowledged);
                ACK_ON_RECEIPT.observed(self.wire, self.behaviour.acks_on_receipt);
                return Ok(told);
            }
            if reply == Reply::Ack && matches!(answer, Answer::Ignored) {
                answer = Answer::Acknowledged;
                deadline = self.wire.after(ANSWER_WAIT);
            }
            self.note(&reply);
        }
        // The answer may still follow. The identity marks its end, and shows that the printer is there.
        let (_, is_late) = self.identity(meaning, &mut |reply| {
            if let (Some(told), Answer::Ignored | Answer::Acknowledged) = (answer_in(&reply), &answer) {
                answer = told;
            }
        })?;
        Ok(if is_late && matches!(answer, Answer::Acknowledged) { Answer::Ignored } else { answer })
    }

    /// Asks for something that not every printer reports. `id` is the query without its `?`.
    pub fn ask(&mut self, meaning: impl Into<Message>, id: &str) -> Result<Option<Vec<u8>>, Fault> {
        Ok(match self.query(meaning, &format!("{id}?"), id, SHORT_REPLY)? {
            Answer::Data(data) if data != b"?" => Some(data),
            _ => None,
        })
    }
}

/// An identity varies in length, and its type is a user's setting. An echo of our own query has a `?` instead.
fn is_identity(frame: &[u8]) -> bool {
    matches!(frame, [b'A', b'0'..=b'9', b'0'..=b'9', ..])
}
