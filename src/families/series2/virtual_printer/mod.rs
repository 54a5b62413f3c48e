//! A Series 2 controller, from the manual: silent when it agrees, and with an error line when it does not.

mod autocodes;
mod counts;
mod labels;
mod request;
mod settings;

use std::collections::BTreeMap;

use super::errors::Code;
use super::fonts::{self, FontNumbers};
use super::heads;
use super::wire::{CR, ESC};
use crate::label::profile::{Head, Profile};
use crate::label::units::TimeOfDay;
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
    /// How it was installed. Only the preview's scale and `RDEF` look at it again.
    profile: Profile,
    halves: BTreeMap<ClientId, Vec<u8>>,
    error: Code,
    last_command: String,
    heads: BTreeMap<u8, Head>,
    /// Each with its runs of dots, in the order in which a label's lines are read out.
    lines: Vec<(u8, Vec<(u16, u16)>)>,
    fonts: FontNumbers,
    labels: BTreeMap<String, Stored>,
    open: Option<(String, Stored)>,
    job: Option<Job>,
    last_label: String,
    last_text: Vec<String>,
    counts: Counts,
    rollover: TimeOfDay,
    /// From shift 1.
    shifts: Vec<TimeOfDay>,
    strings: [String; 10],
    /// The settings that are only stored and read, by the last three letters of their commands.
    plain: BTreeMap<&'static str, String>,
    /// The last data from a scale or a scanner.
    outside_data: String,
}

impl Controller {
    /// As from the factory, but with the profile's heads and fonts installed.
    pub fn new(profile: &Profile) -> Result<Self, String> {
        let heads = heads::checked(profile)?;
        Ok(Self {
            profile: profile.clone(),
            halves: BTreeMap::new(),
            error: Code::NONE,
            last_command: String::new(),
            heads: (1..).zip(heads.chain).collect(),
            lines: heads.lines.iter().map(|line| (line.number, vec![(line.first_dot, line.last_dot)])).collect(),
            fonts: fonts::numbers(profile),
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
        })
    }

    fn obey(&mut self, line: &[u8], world: &mut World) -> Answer {
        let body = match line.split_first() {
            Some((&ESC, body)) => body,
            Some((preamble, data)) => {
                self.outside_data = crate::link::traffic::readable(data).replace('"', "");
                return Ok(Vec::from_iter((*preamble == STX).then(|| format!("BCDT,\"{}\"", self.outside_data))));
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
                *self = Self {
                    heads: BTreeMap::new(),
                    lines: Vec::new(),
                    ..Self::new(&self.profile).map_err(|_| UNKNOWN)?
                };
                Ok(Vec::new())
            }
            _ => {
                let now = world.now();
                self.counts.follow_shift(&self.shifts, now, world);
                let handlers =
                    [Self::obey_labels, Self::obey_printing, Self::obey_heads, Self::obey_settings, Self::obey_counts];
                let mut answers = handlers.into_iter().map(|handler| handler(self, &request, world));
                answers.find(|answer| *answer != Err(UNKNOWN)).unwrap_or(Err(UNKNOWN))
            }
        }
    }
}

impl VirtualPrinter for Controller {
    /// Assumption: bytes before a preamble are ignored, and a second preamble spoils the command that it joins.
    fn receive(&mut self, client: ClientId, bytes: &[u8], world: &mut World) {
        for byte in bytes {
            let half = self.halves.entry(client).or_default();
            if *byte != CR {
                if half.len() <= LONGEST_COMMAND && (!half.is_empty() || [ESC, SOH, STX].contains(byte)) {
                    half.push(*byte);
                }
                continue;
            }
            let line = std::mem::take(half);
            let answer = if line.len() > LONGEST_COMMAND { Err(Code(5, 11)) } else { self.obey(&line, world) };
            let lines = answer.unwrap_or_else(|code| {
                self.error = code;
                vec![format!("QERR,{},{}", code.0, code.1)]
            });
            lines.iter().for_each(|line| world.reply(client, format!("{line}\r").as_bytes()));
        }
    }

    fn hang_up(&mut self, client: ClientId) {
        self.halves.remove(&client);
    }

    fn pass_product(&mut self, world: &mut World) -> Option<Print> {
        self.print(world)
    }
}
