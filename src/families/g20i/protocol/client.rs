//! Sends commands with the pauses that a G20i needs, and listens during them.

use std::num::NonZeroU8;
use std::time::Duration;

use super::frame::{PAUSE, UPDATE, USUAL_STATION, frame};
use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::link::wire::Wire;
use crate::message::{Message, messages, text};
use crate::printer::import::excerpt;
use crate::printer::quirk::ECHO;

messages! {
    enum G20iLinkDoubt {
        UnexpectedReply { bytes: String } = "Something sent {$bytes} back, though Domino's guide has no replies. \
            Check that this is a G20i, and that nothing else sends on its cable.",
    }
}

pub fn station(wire: &Wire) -> NonZeroU8 {
    wire.station.unwrap_or(USUAL_STATION)
}

/// Any byte could complete half a frame, so only silence is safe.
///
/// Assumption: the pause that parts two frames also makes the printer drop half of one.
pub fn get_in_step(wire: &mut Wire) -> Result<(), Fault> {
    wire.pause(PAUSE)
}

/// Sends one command for a caller that has no result to put a doubt in. An unexpected reply is passed on.
pub fn send_alone(wire: &mut Wire, command: &Command) -> Result<(), Fault> {
    let mut client = Client::new(wire);
    client.send(command)?;
    if let Some(reply) = client.finish() {
        wire.alert(reply);
    }
    Ok(())
}

/// Sends to a printer with which [`get_in_step`] has been called.
pub struct Client<'a> {
    wire: &'a mut Wire,
    /// It begins with what earlier clients on this wire sent, and did not hear back.
    sent: Vec<u8>,
    sent_earlier: usize,
    heard: Vec<u8>,
    listened: Duration,
}

impl<'a> Client<'a> {
    pub fn new(wire: &'a mut Wire) -> Self {
        let sent = std::mem::take(&mut wire.unechoed);
        Self { wire, sent_earlier: sent.len(), sent, heard: Vec::new(), listened: Duration::ZERO }
    }

    pub fn send(&mut self, command: &Command) -> Result<(), Fault> {
        let on_bus = !self.wire.carries_datagrams();
        let framed = frame(command, on_bus.then(|| station(self.wire)));
        self.sent.extend(&framed.bytes);
        self.wire.send(&framed)?;
        self.listen(if on_bus { self.wire.time_on_the_line() + PAUSE } else { PAUSE })
    }

    pub fn send_all(&mut self, commands: &[Command]) -> Result<(), Fault> {
        for command in commands {
            self.send(command)?;
        }
        Ok(())
    }

    /// Waits as long as "Set message while printing" may take.
    pub fn await_update(&mut self) -> Result<(), Fault> {
        self.wire.report(text!("wait for the printer to take the message up"));
        self.listen(UPDATE)
    }

    fn listen(&mut self, time: Duration) -> Result<(), Fault> {
        let end = self.wire.after(time);
        self.listened += time;
        while let Some(byte) = self.wire.byte_if_any(end)? {
            self.heard.push(byte);
        }
        Ok(())
    }

    /// Ends the conversation, and describes what came back besides an adapter's echo. Such bytes come from another
    /// kind of device, or from a second sender whose frames may have collided with ours.
    #[must_use]
    pub fn finish(self) -> Option<Message> {
        // The pause between two clients drops what it hears, so a late echo can begin anywhere in the earlier bytes.
        let matching = |from: usize| self.heard.iter().zip(&self.sent[from..]).take_while(|(a, b)| a == b).count();
        let from = (0..=self.sent_earlier).rev().max_by_key(|from| matching(*from)).unwrap_or(0);
        let echoed = matching(from);
        self.wire.unechoed = self.sent[from + echoed..].to_vec();
        if echoed < self.heard.len() {
            return Some(G20iLinkDoubt::UnexpectedReply { bytes: excerpt(&self.heard[echoed..]) }.into());
        }
        // A short conversation can end before a slow echo begins, so only a long silence shows that there is none.
        if echoed > 0 || self.listened >= UPDATE {
            ECHO.observed(self.wire, echoed > 0);
        }
        None
    }
}
