//! `simulate`: a virtual printer on a port, with products passed from standard input.

use std::io::{BufRead, Read};
use std::num::NonZeroU32;
use std::path::PathBuf;
use std::sync::mpsc::{self, Sender};
use std::time::Duration;

use clap::{Args, Parser};
use jiff::SignedDuration;

use super::inputs::ProfileArguments;
use super::{Failure, say, warn};
use crate::export::picture;
use crate::families;
use crate::label::words::parse_moment;
use crate::link::address::Address;
use crate::link::server;
use crate::printer::Model;
use crate::printer::fault_injection::FaultInjection;
use crate::printer::print::Print;
use crate::printer::simulator::Simulator;
use crate::store::{FileError, disk};

const LONGEST_LINE: u64 = 1024;

#[derive(Args)]
pub struct Simulate {
    /// The printer's model, such as ax350i
    #[arg(value_parser = families::model)]
    model: &'static Model,
    /// Where to listen, like tcp://127.0.0.1:7000; port 0 picks a free one
    #[arg(long, value_name = "ADDRESS")]
    listen: Address,
    #[command(flatten)]
    profile: ProfileArguments,
    /// A folder for the text and the dots of each print
    #[arg(long, value_name = "DIR")]
    prints: Option<PathBuf>,
    #[command(flatten)]
    misbehaviour: Misbehaviour,
}

/// On standard input, "misbehave" with these same flags replaces them.
#[derive(Parser)]
#[command(name = "misbehave", about = None, long_about = None)]
struct Misbehaviour {
    /// Think so long before each answer
    #[arg(long, value_name = "MS", default_value_t = 0, value_parser = clap::value_parser!(u64).range(..=600_000))]
    slow: u64,
    /// Hear and say nothing, as with a pulled cable
    #[arg(long)]
    silent: bool,
    /// Refuse every label
    #[arg(long)]
    nak: bool,
    /// Break each connection after it has carried so many bytes
    #[arg(long, value_name = "BYTES")]
    drop_after: Option<usize>,
    /// Report a fault, and print nothing
    #[arg(long)]
    fault: bool,
    /// Run the clock so far ahead, or behind with a minus, until it is set
    #[arg(long, value_name = "MINUTES", allow_negative_numbers = true, value_parser = clap::value_parser!(i64).range(-5_000_000..=5_000_000))]
    clock_off: Option<i64>,
    /// Take as long over each byte as a serial cable of this speed
    #[arg(long, value_parser = clap::value_parser!(u32).range(75..=921_600))]
    baud: Option<u32>,
}

impl Misbehaviour {
    fn apply(&self, simulator: &Simulator) {
        let Self { silent, drop_after, fault, .. } = *self;
        let (delay, baud) = (Duration::from_millis(self.slow), self.baud.and_then(NonZeroU32::new));
        simulator.misbehave(FaultInjection { delay, silent, refuses: self.nak, drop_after, fault, baud });
        self.clock_off.into_iter().for_each(|minutes| simulator.put_clock_off(SignedDuration::from_mins(minutes)));
    }
}

enum Event {
    Line(String),
    PortLost(std::io::Error),
}

impl Simulate {
    pub fn run(self) -> Result<(), Failure> {
        let family = self.model.family;
        let simulator = Simulator::new(family.virtual_printer(&self.profile.profile(self.model)?)?);
        simulator.set_station(self.listen.station);
        self.misbehaviour.apply(&simulator);
        let mut tray = Tray { folder: self.prints, printed: 0 };
        if let Some(folder) = &tray.folder {
            disk::make_folder_of(&folder.join("1"))?;
        }
        let (listener, address) = server::listen(&self.listen, family.capabilities().wiring.serial)
            .map_err(|error| format!("cannot listen on {}: {error}. Choose another port.", self.listen))?;
        say(format!("listening on {address}"));

        let (sender, events) = mpsc::channel();
        let (served, lost) = (simulator.clone(), sender.clone());
        std::thread::spawn(move || lost.send(Event::PortLost(served.serve(listener))));
        std::thread::spawn(move || read_lines(&sender));
        loop {
            let event = events.recv_timeout(Duration::from_millis(50));
            // Standard output answers only standard input, so prints that a client set off are told on the other.
            for print in simulator.take_triggered() {
                warn(tray.take(&print)?);
            }
            match event {
                Ok(Event::Line(line)) => {
                    say(obey(line.trim_matches(['\u{FEFF}', ' ', '\r', '\n']), &simulator, &mut tray)?)
                }
                Ok(Event::PortLost(error)) => return Err(format!("{address} was lost: {error}. Start again.").into()),
                Err(_) => {}
            }
        }
    }
}

fn read_lines(events: &Sender<Event>) {
    let mut line = Vec::new();
    while std::io::stdin().lock().take(LONGEST_LINE).read_until(b'\n', &mut line).is_ok_and(|count| count > 0) {
        if !line.trim_ascii().is_empty() {
            events.send(Event::Line(String::from_utf8_lossy(&line).into_owned())).ok();
        }
        line.clear();
    }
}

fn obey(line: &str, simulator: &Simulator, tray: &mut Tray) -> Result<String, FileError> {
    Ok(match line.split_once(' ').unwrap_or((line, "")) {
        ("print", "") => {
            simulator.pass_product().map_or(Ok("nothing printed".to_owned()), |print| tray.take(&print))?
        }
        ("clock", time) => match parse_moment(time) {
            Ok(at) => {
                simulator.stop_clock(at);
                "ok".to_owned()
            }
            Err(why) => format!("error: {why}"),
        },
        ("misbehave", _) => match Misbehaviour::try_parse_from(line.split_whitespace()) {
            Ok(misbehaviour) => {
                misbehaviour.apply(simulator);
                "ok".to_owned()
            }
            Err(error) => error.to_string().lines().next().unwrap_or_default().to_owned(),
        },
        _ => format!("error: {line:?} is unknown. Use \"print\", \"clock TIME\" or \"misbehave FLAGS\""),
    })
}

struct Tray {
    folder: Option<PathBuf>,
    printed: u64,
}

impl Tray {
    fn take(&mut self, print: &Print) -> Result<String, FileError> {
        self.printed += 1;
        if let Some(folder) = &self.folder {
            disk::write_with_folder(&folder.join(format!("{}.txt", self.printed)), print.text().as_bytes())?;
            picture::save(&folder.join(format!("{}.pbm", self.printed)), print)?;
        }
        Ok(format!("printed {}", self.printed))
    }
}
