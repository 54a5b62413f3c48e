//! Simulates a Series 2 controller, as its manual describes it.
//!
//! It sends no answer to a command that it accepts, and an error line to one that it refuses.

mod autocodes;
mod counts;
mod labels;
mod request;
mod settings;

use std::collections::BTreeMap;

use super::errors::Code;
use super::fonts::FontNumbers;
use super::heads::{self, Series2HeadsError};
use super::profile::Series2Profile;
use super::wire::{CR, ESC};
use crate::label::units::TimeOfDay;
use crate::link::traffic::readable;
use crate::printer::heads::Head;
use crate::printer::print::Print;
use crate::printer::simulator::{ClientId, VirtualPrinter, World};
pub(super) use autocodes::{Part, parts};
use counts::Counts;
use labels::{Job, Stored};
use request::{Answer, Request};

const LONGEST_COMMAND: usize = 1024;
const SOH: u8 = 1;
const STX: u8 = 2;
const UNKNOWN: Code = Code(34, 0);

pub struct Controller {
    /// It was installed with this profile. After that, only drawing and `RDEF` use it.
    profile: Series2Profile,
    /// These are the bytes that each client has sent since its last CR.
    partial_commands: BTreeMap<ClientId, Vec<u8>>,
    error: Code,
    last_command: String,
    heads: BTreeMap<u8, Head>,
    /// Each logical line has its number and its runs of dots. They are in the order of a label's rows.
    lines: Vec<(u8, Vec<(u16, u16)>)>,
    fonts: FontNumbers,
    labels: BTreeMap<String, Stored>,
    open: Option<(String, Stored)>,
    job: Option<Job>,
    last_label: String,
    last_text: Vec<String>,
    counts: Counts,
    rollover: TimeOfDay,
    /// These are the starts of the shifts, from shift 1.
    shifts: Vec<TimeOfDay>,
    strings: [String; 10],
    /// These settings are only stored and read. Their keys are the last three letters of their commands.
    plain: BTreeMap<&'static str, String>,
    /// This is the last data from a scale or a scanner.
    outside_data: String,
}

impl Controller {
    /// Returns a controller as it leaves the factory, but with the profile's heads and fonts installed.
    pub fn new(profile: Series2Profile) -> Result<Self, Series2HeadsError> {
        let heads = heads::checked(&profile)?.clone();
        Ok(Self {
            heads: (1..).zip(heads.chain).collect(),
            lines: heads.lines.iter().map(|line| (line.number, vec![(line.first_dot, line.last_dot)])).collect(),
            ..Self::without_heads(profile)
        })
    }

    fn without_heads(profile: Series2Profile) -> Self {
        Self {
            fonts: profile.font_numbers.clone(),
            profile,
            partial_commands: BTreeMap::new(),
            error: Code::NONE,
            last_command: String::new(),
            heads: BTreeMap::new(),
            lines: Vec::new(),
            labels: BTreeMap::new(),
            open: None,
            job: None,
            last_label: String::new(),
            last_text: Vec::new(),
            counts: Counts::default(),
            rollover: TimeOfDay::MIDNIGHT,
            shifts: [8, 16, 0].map(|hour| TimeOfDay::new(hour, 0)).to_vec(),
            strings: std::array::from_fn(|_| "????".to_owned()),
            plain: settings::PLAIN.iter().map(|(letters, value)| (*letters, (*value).to_owned())).collect(),
            outside_data: String::new(),
        }
    }

    fn handle(&mut self, line: &[u8], world: &mut World) -> Answer {
        let body = match line.split_first() {
            Some((&ESC, body)) => body,
            Some((preamble, data)) => {
                self.outside_data = readable(data).replace('"', "");
                if *preamble == STX {
                    return Ok(vec![format!("BCDT,\"{}\"", self.outside_data)]);
                }
                return Ok(Vec::new());
            }
            None => return Err(UNKNOWN),
        };
        let request = Request::parse(body)?;
        let previous = std::mem::replace(&mut self.last_command, request.name.clone());
        match request.name.as_str() {
            "LOPN" if world.fault_injection().refuses => Err(Code(25, 0)),
            "QBAT" if world.fault_injection().fault => Err(Code(6, 0)),
            "QERR" if world.fault_injection().fault && self.error == Code::NONE => Ok(vec!["QERR,33,0".to_owned()]),
            "QERR" => {
                let Code(primary, secondary) = std::mem::take(&mut self.error);
                Ok(vec![format!("QERR,{primary},{secondary}")])
            }
            "QCMD" => request.reply(format!("{previous},1")),
            "RDEF" => {
                *self = Self::without_heads(self.profile.clone());
                Ok(Vec::new())
            }
            _ => {
                let now = world.now();
                self.counts.follow_shift(&self.shifts, now, world);
                let handlers = [
                    Self::handle_labels,
                    Self::handle_printing,
                    Self::handle_heads,
                    Self::handle_settings,
                    Self::handle_counts,
                ];
                for handler in handlers {
                    let answer = handler(self, &request, world);
                    if answer != Err(UNKNOWN) {
                        return answer;
                    }
                }
                Err(UNKNOWN)
            }
        }
    }
}

impl VirtualPrinter for Controller {
    /// Assumption: bytes before a preamble are ignored, and a second preamble spoils the command that it joins.
    fn receive(&mut self, client: ClientId, bytes: &[u8], world: &mut World) {
        for byte in bytes {
            let partial = self.partial_commands.entry(client).or_default();
            if *byte != CR {
                if partial.len() <= LONGEST_COMMAND && (!partial.is_empty() || [ESC, SOH, STX].contains(byte)) {
                    partial.push(*byte);
                }
                continue;
            }
            let line = std::mem::take(partial);
            let answer = if line.len() > LONGEST_COMMAND { Err(Code(5, 11)) } else { self.handle(&line, world) };
            let lines = answer.unwrap_or_else(|code| {
                self.error = code;
                vec![format!("QERR,{},{}", code.0, code.1)]
            });
            for line in lines {
                world.reply(client, format!("{line}\r").as_bytes());
            }
        }
    }

    fn hang_up(&mut self, client: ClientId) {
        self.partial_commands.remove(&client);
    }

    fn pass_product(&mut self, world: &mut World) -> Option<Print> {
        self.print(world)
    }
}
