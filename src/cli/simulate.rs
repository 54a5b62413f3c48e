//! `simulate`: a virtual printer on a port, with packs passed from standard input.
//!
//! Test scripts read its answers, so those are the same in every language.

use std::io::{BufRead, Read};
use std::num::NonZeroU32;
use std::path::PathBuf;
use std::sync::mpsc::{self, Sender};
use std::time::Duration;

use clap::{Args, Parser};
use jiff::SignedDuration;

use super::inputs::ProfileArguments;
use super::output::{Failure, say_verbatim, tell};
use crate::export::picture;
use crate::families;
use crate::label::counter::Input;
use crate::label::words::parse_moment;
use crate::link::address::Address;
use crate::link::server;
use crate::message::{Message, list_or, messages};
use crate::operations::Context;
use crate::printer::Model;
use crate::printer::fault_injection::FaultInjection;
use crate::printer::print::Print;
use crate::printer::quirk::Quirk;
use crate::printer::simulator::Simulator;
use crate::store::{FileError, disk, output};

messages! {
    enum SimulateError {
        CannotListen { address: String, cause: String } = "cannot listen on {$address}: {$cause}. Choose another port.",
        UnknownQuirk { model: &'static str, name: String, known: Message } =
            "a {$model} has no quirk {QUOTE($name)}. Use {$known}.",
        PortLost { address: String, cause: String } = "{$address} was lost: {$cause}. Start again.",
    }
}

const LONGEST_LINE: u64 = 1024;

#[derive(Args)]
#[command(after_help = list_quirks())]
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
    /// Read an unclear point of the manual the other way. It can be given several times
    #[arg(long = "quirk", value_name = "NAME")]
    quirks: Vec<String>,
    #[command(flatten)]
    faults: FaultFlags,
}

/// On standard input, "misbehave" with these same flags replaces them.
#[derive(Parser)]
#[command(name = "misbehave", about = None, long_about = None)]
struct FaultFlags {
    /// Wait this many milliseconds before each answer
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
    /// Warn of low ink, if the protocol can, and print on
    #[arg(long)]
    low_ink: bool,
    /// Put another label online once, as an operator does at the panel
    #[arg(long)]
    changed_at_panel: bool,
    /// Put a label online that has two fields to fill in, if the protocol has such fields
    #[arg(long)]
    fields_at_panel: bool,
    /// Run the clock so far ahead, or behind with a minus, until it is set
    #[arg(long, value_name = "MINUTES", allow_negative_numbers = true, value_parser = clap::value_parser!(i64).range(-5_000_000..=5_000_000))]
    clock_off: Option<i64>,
    /// Take as long over each byte as a serial cable of this speed
    #[arg(long, value_parser = clap::value_parser!(u32).range(75..=921_600))]
    baud: Option<u32>,
}

impl FaultFlags {
    fn apply(&self, simulator: &Simulator) {
        let Self { silent, drop_after, fault, low_ink, .. } = *self;
        let (delay, baud) = (Duration::from_millis(self.slow), self.baud.and_then(NonZeroU32::new));
        simulator.misbehave(FaultInjection { delay, silent, refuses: self.nak, drop_after, fault, low_ink, baud });
        if self.changed_at_panel {
            simulator.change_at_panel();
        }
        if self.fields_at_panel {
            simulator.build_fields_at_panel();
        }
        if let Some(minutes) = self.clock_off {
            simulator.put_clock_off(SignedDuration::from_mins(minutes));
        }
    }
}

enum Event {
    Line(String),
    PortLost(std::io::Error),
}

impl Simulate {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let family = self.model.family;
        let profile = self.profile.profile(self.model, context)?;
        let simulator = Simulator::new(family.virtual_printer(&profile, &context.fonts)?);
        simulator.set_station(self.listen.station);
        simulator.set_quirks(&find_quirks(self.model, &self.quirks)?);
        self.faults.apply(&simulator);
        let mut prints = PrintFolder { folder: self.prints, printed: 0 };
        if let Some(folder) = &prints.folder {
            disk::make_folder_of(&folder.join("1"))?;
        }
        let (listener, address) =
            server::listen(&self.listen, family.capabilities().wiring.serial).map_err(|error| {
                SimulateError::CannotListen { address: self.listen.to_string(), cause: error.to_string() }
            })?;
        say_verbatim(format_args!("listening on {address}"));

        let (sender, events) = mpsc::channel();
        let (served, lost) = (simulator.clone(), sender.clone());
        std::thread::spawn(move || lost.send(Event::PortLost(served.serve(listener))));
        std::thread::spawn(move || read_lines(&sender));
        loop {
            let event = events.recv_timeout(Duration::from_millis(50));
            // Standard output answers only standard input, so prints that a client set off are told on the other.
            for print in simulator.take_triggered() {
                tell(Message::verbatim(prints.take(&print)?));
            }
            match event {
                Ok(Event::Line(line)) => {
                    say_verbatim(answer(line.trim_matches(['\u{FEFF}', ' ', '\r', '\n']), &simulator, &mut prints)?)
                }
                Ok(Event::PortLost(error)) => {
                    return Err(
                        SimulateError::PortLost { address: address.to_string(), cause: error.to_string() }.into()
                    );
                }
                Err(_) => {}
            }
        }
    }
}

fn find_quirks(model: &Model, names: &[String]) -> Result<Vec<Quirk>, SimulateError> {
    let known = model.family.capabilities().quirks;
    let find = |name: &String| {
        known.iter().copied().find(|quirk| quirk.name == name).ok_or_else(|| SimulateError::UnknownQuirk {
            model: model.title,
            name: name.clone(),
            known: list_or(known.iter().map(|quirk| quirk.name)),
        })
    };
    names.iter().map(find).collect()
}

fn list_quirks() -> String {
    let mut lines = Vec::new();
    for models in families::FAMILIES {
        let ids: Vec<&str> = models.iter().map(|model| model.id).collect();
        lines.push(format!("Quirks of {}:", ids.join(", ")));
        for quirk in models[0].family.capabilities().quirks {
            lines.push(format!("  {:<28}  {}", quirk.name, quirk.about.english()));
        }
    }
    lines.join("\n")
}

fn read_lines(events: &Sender<Event>) {
    let mut line = Vec::new();
    while std::io::stdin().lock().take(LONGEST_LINE).read_until(b'\n', &mut line).is_ok_and(|count| count > 0) {
        let text = String::from_utf8_lossy(&line).into_owned();
        if !line.trim_ascii().is_empty() && events.send(Event::Line(text)).is_err() {
            return;
        }
        line.clear();
    }
}

fn answer(line: &str, simulator: &Simulator, prints: &mut PrintFolder) -> Result<String, FileError> {
    Ok(match line.split_once(' ').unwrap_or((line, "")) {
        ("print", "") => {
            simulator.pass_product().map_or(Ok("nothing printed".to_owned()), |print| prints.take(&print))?
        }
        ("clock", time) => match parse_moment(time) {
            Ok(at) => {
                simulator.stop_clock(at);
                "ok".to_owned()
            }
            Err(why) => format!("error: {}", Message::from(why).english()),
        },
        ("signal", input @ ("A" | "B")) => {
            simulator.signal(if input == "A" { Input::A } else { Input::B });
            "ok".to_owned()
        }
        ("misbehave", _) => match FaultFlags::try_parse_from(line.split_whitespace()) {
            Ok(faults) => {
                faults.apply(simulator);
                "ok".to_owned()
            }
            Err(error) => error.to_string().lines().next().unwrap_or_default().to_owned(),
        },
        _ => {
            format!("error: {line:?} is unknown. Use \"print\", \"clock TIME\", \"signal A|B\" or \"misbehave FLAGS\"")
        }
    })
}

struct PrintFolder {
    folder: Option<PathBuf>,
    printed: u64,
}

impl PrintFolder {
    fn take(&mut self, print: &Print) -> Result<String, FileError> {
        self.printed += 1;
        if let Some(folder) = &self.folder {
            let text = folder.join(format!("{}.txt", self.printed));
            disk::make_folder_of(&text)?;
            output::write(&text, print.text().as_bytes())?;
            picture::save(&folder.join(format!("{}.pbm", self.printed)), print)?;
        }
        Ok(format!("printed {}", self.printed))
    }
}
