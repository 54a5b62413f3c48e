//! Labels from the notation, and a virtual printer on a line that can fail.

use std::io;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use jiff::civil::DateTime;
use jiff::tz::TimeZone;

use crate::analysis::Period;
use crate::families::{self, Placed};
use crate::label::batch::{Batch, Moment};
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::label::{Label, notation};
use crate::link::Link;
use crate::link::fault::Fault;
use crate::link::wire::JobControl;
use crate::message::Message;
use crate::operations::queries::{self, Comparison};
use crate::operations::target::Target;
use crate::operations::{self, ClockChoice, Confirmation, Context, DownloadRequest, OperationResult};
use crate::plant::events::search::Search;
use crate::plant::{Plant, PlantError, printer_list};
use crate::plant::{events, log};
use crate::printer::outcome::{Outcome, Verdict};
use crate::printer::print::Print;
use crate::printer::simulator::{Simulator, VirtualLink, VirtualPrinter};
use crate::printer::task::{PrinterTask, Report};
use crate::raster::font_registry::FontRegistry;
use crate::shutdown::Shutdown;
use crate::store::Home;
use crate::store::clock::Clock;
use crate::store::log::Actor;
use crate::store::log::Record;
use crate::store::settings::Settings;

pub fn at(text: &str) -> DateTime {
    crate::label::words::parse_moment(text).unwrap()
}

/// This computer's clock in tests, and the virtual printers'.
pub fn noon() -> DateTime {
    at("2027-03-15T12:00:00")
}

/// A clock in UTC that stands at `at`.
pub fn stopped(at: DateTime) -> Clock {
    Clock::new(move || at.to_zoned_datetime(TimeZone::UTC).unwrap())
}

/// The records of a settings folder. `tests/postgres.sh` sets a variable that puts them on its server instead.
pub fn plant(home: &Home) -> Plant {
    #[cfg(test)]
    crate::plant::tests::use_test_server(home);
    Plant::new(home.clone())
}

/// Changes the saved printers, and logs nothing.
pub fn change_printers(home: &Home, edit: impl FnOnce(&mut Settings)) -> Result<Settings, PlantError> {
    let edit = |settings: &mut Settings| {
        edit(settings);
        Ok(())
    };
    printer_list::update(&plant(home), edit, |_, _, _| Ok(()))
}

pub fn saved_printers(home: &Home) -> Result<Settings, PlantError> {
    printer_list::load(&plant(home))
}

#[derive(Debug)]
pub struct Log {
    /// They are in the order in which they took effect.
    pub records: Vec<Record>,
    pub gaps: Vec<Message>,
}

impl Log {
    /// Each download that may have coded packs.
    pub fn printed(&self) -> impl DoubleEndedIterator<Item = &Record> {
        self.records.iter().filter(|record| record.kind.may_have_printed())
    }
}

pub fn read_log(home: &Home) -> Log {
    search_log(home, &Search::default())
}

pub fn search_log(home: &Home, search: &Search) -> Log {
    let answer =
        log::query(&plant(home), |database| events::records(database, &events::search::find(database, search)?));
    Log { records: answer.found.into_iter().rev().collect(), gaps: answer.gaps }
}

/// Returns the lines of `dotmark read`.
pub fn traced(home: &Home, code: &str, period: Period) -> Vec<String> {
    let answer = log::query(&plant(home), |database| events::trace::trace(database, code, period, usize::MAX));
    assert!(answer.gaps.is_empty(), "{:?}", answer.gaps);
    answer
        .found
        .sightings
        .iter()
        .map(|one| format!("{}: {}", one.source.english(), one.stretch.words().english()))
        .collect()
}

/// The user AB, at [`noon`].
pub fn context(home: &Home) -> Context {
    Context {
        home: home.clone(),
        plant: plant(home),
        held: None,
        aliases: Vec::new(),
        actor: Actor { login: "quality".into(), computer: "pc-1".into(), initials: "AB".into() },
        identity: None,
        clock: stopped(noon()),
        fonts: FontRegistry::default(),
        control: JobControl::default(),
        shutdown: Shutdown::default(),
        run: None,
        may_interrupt_run: false,
        practice_ports: None,
    }
}

pub fn context_at(home: &Home, now: DateTime) -> Context {
    Context { clock: stopped(now), ..context(home) }
}

/// For the virtual printer, which keeps nothing on disk.
pub fn practice() -> Context {
    context(&Home("unused in practice".into()))
}

pub fn yes() -> Confirmation {
    Confirmation::of_everything(true)
}

pub fn bytes(hex: &str) -> Vec<u8> {
    hex.split_whitespace().map(|pair| u8::from_str_radix(pair, 16).unwrap()).collect()
}

/// As `dotmark new` makes it, named TEST.
pub fn label(model: &str, lines: &[&str]) -> Label {
    let model = families::model(model).unwrap();
    let mut label = Label { name: "TEST".to_owned(), profile: model.profile(), ..Label::default() };
    if let Some(format) = model.family.format_for(lines.len()) {
        label.profile.format = format;
    }
    for (row, text) in lines.iter().enumerate() {
        notation::parse_row(text, row, &mut label).unwrap();
    }
    label
}

pub fn place(label: &Label) -> Placed {
    place_for(label, &Batch::starting(noon()))
}

pub fn place_for(label: &Label, batch: &Batch) -> Placed {
    families::place(label, &label.profile, batch, Unanswered::IsError, &FontRegistry::default()).unwrap()
}

pub fn errors(label: &Label) -> Vec<String> {
    place(label).problems.errors().map(|problem| Message::from(problem).english()).collect()
}

#[track_caller]
pub fn assert_refused(label: &Label, words: &str) {
    let errors = errors(label);
    assert!(errors.iter().any(|error| error.contains(words)), "no error holds {words:?}: {errors:#?}");
}

#[track_caller]
pub fn preview(label: &Label, at: DateTime, product: u64) -> Print {
    assert_eq!(errors(label), [""; 0]);
    place(label).layout.draw(Moment { at, product })
}

#[track_caller]
pub fn compiled(label: &Label) -> Vec<u8> {
    assert_eq!(errors(label), [""; 0]);
    place(label).program().unwrap().compile().into_iter().flat_map(|command| command.bytes).collect()
}

pub fn same(a: &Print, b: &Print) -> bool {
    a.text() == b.text() && a.bitmap() == b.bitmap()
}

/// What the line does to the next connection.
#[derive(Clone, Default)]
pub struct Trouble {
    /// The line is cut after so many bytes to the printer, or from it.
    pub cut_sent: Option<usize>,
    pub cut_received: Option<usize>,
    /// A cut is no error: bytes just vanish, as on a serial cable.
    pub silently: bool,
    /// Each read gives one byte.
    pub dribble: bool,
    /// Arrives before the printer's answer to each write.
    pub unasked: Vec<u8>,
    /// Changes what the printer answers to a write.
    #[allow(clippy::type_complexity)]
    pub meddle: Option<Arc<dyn Fn(&[u8], Vec<u8>) -> Vec<u8> + Send + Sync>>,
}

struct Line {
    link: VirtualLink,
    trouble: Trouble,
    cut: bool,
    sent: Vec<u8>,
    received: usize,
    waiting: Vec<u8>,
}

impl Line {
    fn collect(&mut self) -> Vec<u8> {
        let (mut all, mut buffer) = (Vec::new(), [0; 4096]);
        while let Ok(count @ 1..) = self.link.read(&mut buffer, Duration::ZERO) {
            all.extend(&buffer[..count]);
        }
        all
    }

    fn check(&self) -> io::Result<()> {
        if self.cut && !self.trouble.silently { Err(io::ErrorKind::BrokenPipe.into()) } else { Ok(()) }
    }
}

struct Plug(Arc<Mutex<Line>>);

impl Link for Plug {
    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        let line = &mut *self.0.lock().unwrap();
        let room = if line.cut { 0 } else { line.trouble.cut_sent.map_or(usize::MAX, |cut| cut - line.sent.len()) };
        let passed = &bytes[..bytes.len().min(room)];
        line.link.write(passed)?;
        line.sent.extend(passed);
        line.cut |= bytes.len() >= room;
        let answer = line.collect();
        line.waiting.extend(&line.trouble.unasked);
        line.waiting.extend(line.trouble.meddle.as_ref().map_or(answer.clone(), |meddle| meddle(bytes, answer)));
        line.check()
    }

    fn read(&mut self, buffer: &mut [u8], wait: Duration) -> io::Result<usize> {
        let line = &mut *self.0.lock().unwrap();
        // An empty write fails once the printer has hung up.
        line.link.write(&[])?;
        let more = line.collect();
        line.waiting.extend(more);
        let room = line.trouble.cut_received.map_or(usize::MAX, |cut| cut - line.received);
        line.cut |= room == 0 && !line.waiting.is_empty();
        line.check()?;
        let most = if line.cut {
            0
        } else if line.trouble.dribble {
            1
        } else {
            buffer.len()
        };
        let count = line.waiting.len().min(room).min(most);
        buffer[..count].copy_from_slice(line.waiting.drain(..count).as_slice());
        line.received += count;
        if count == 0 {
            line.link.pause(wait);
        }
        Ok(count)
    }

    fn now(&self) -> Duration {
        self.0.lock().unwrap().link.now()
    }

    fn pause(&mut self, time: Duration) {
        self.0.lock().unwrap().link.pause(time);
    }
}

/// A virtual printer on a serial line: it never learns that a sender went away.
pub struct Rig {
    pub simulator: Simulator,
    pub target: Target,
    line: Arc<Mutex<Line>>,
}

impl Rig {
    pub fn new(profile: &Profile) -> Self {
        Self::with(
            profile,
            families::model(&profile.model).unwrap().family.virtual_printer(profile, &FontRegistry::default()).unwrap(),
        )
    }

    pub fn with(profile: &Profile, printer: Box<dyn VirtualPrinter>) -> Self {
        let simulator = Simulator::new(printer);
        simulator.stop_clock(noon());
        let line = Line {
            link: simulator.connect(),
            trouble: Trouble::default(),
            cut: false,
            sent: vec![],
            received: 0,
            waiting: vec![],
        };
        let line = Arc::new(Mutex::new(line));
        let (socket, printer) = (line.clone(), simulator.clone());
        let target = Target::practice(families::model(&profile.model).unwrap(), move || {
            let line = &mut *socket.lock().unwrap();
            if line.link.write(&[]).is_err() {
                line.link = printer.connect();
            }
            Box::new(Plug(socket.clone()))
        });
        Self { simulator, target, line }
    }

    /// Repairs the line, sets its trouble and starts counting its bytes afresh.
    pub fn trouble(&self, trouble: Trouble) {
        let line = &mut *self.line.lock().unwrap();
        (line.trouble, line.cut, line.received) = (trouble, false, 0);
        line.sent.clear();
    }

    /// The bytes that reached the printer, and how many were read from it.
    pub fn traffic(&self) -> (Vec<u8>, usize) {
        let line = self.line.lock().unwrap();
        (line.sent.clone(), line.received)
    }

    /// Speaks to the printer as another client would, and returns its answer.
    pub fn say(&self, bytes: &[u8]) -> Vec<u8> {
        let line = &mut *self.line.lock().unwrap();
        line.link.write(bytes).unwrap();
        line.collect()
    }

    pub fn wait(&self, time: Duration) {
        self.line.lock().unwrap().link.pause(time);
    }

    pub fn uptime(&self) -> Duration {
        self.line.lock().unwrap().link.now()
    }

    /// With everything confirmed, and the printer's clock kept.
    pub fn order(&self, label: &Label) -> DownloadRequest {
        order(label, self.target.clone())
    }

    pub fn run(&self, order: &DownloadRequest) -> OperationResult {
        operations::download(order, &practice())
    }

    #[track_caller]
    pub fn download(&self, label: &Label) -> Outcome {
        ended(self.run(&self.order(label)))
    }

    #[track_caller]
    pub fn load(&self, label: &Label) -> Outcome {
        let outcome = self.download(label);
        assert!(outcome.verdict.is_success(), "{outcome:?}");
        outcome
    }

    pub fn compare(&self, label: &Label) -> Result<Comparison, Message> {
        queries::compare(label, &label.profile, &Batch::starting(noon()), &self.target, &practice())
    }

    /// Runs a task with everything confirmed. It must get as far as its report.
    #[track_caller]
    pub fn task(&self, task: &PrinterTask, label: &Label) -> Report {
        let (result, profile) = operations::task::run(task, &self.order(label), &practice());
        let outcome = ended(result);
        assert!(outcome.verdict != Verdict::Failed && outcome.text.kind::<Fault>().is_none(), "{outcome:?}");
        Report { sound: outcome.verdict.is_success(), text: outcome.text, profile }
    }

    /// The text on the next pack, without its last line feed.
    #[track_caller]
    pub fn printed(&self) -> String {
        self.simulator.pass_product().expect("nothing printed").text().trim_end().to_owned()
    }
}

pub fn order(label: &Label, target: Target) -> DownloadRequest {
    DownloadRequest {
        confirmation: Confirmation { clock: Some(ClockChoice::Keep), ..yes() },
        ..DownloadRequest::new(label.clone(), label.profile.clone(), Batch::starting(noon()), target)
    }
}

#[track_caller]
pub fn ended(result: OperationResult) -> Outcome {
    match result {
        OperationResult::Ended(outcome) => outcome,
        other => panic!("expected an outcome: {other:?}"),
    }
}

/// Leaves of a printer's history what the first release kept: the labels that were sent, but no notes about them.
pub fn forget_notes(rig: &Rig) {
    let forget = |history: &mut crate::store::history::PrinterHistory| {
        history.memory.clear();
        history.relies_on.clear();
    };
    rig.target.update_history(&practice().plant, forget).unwrap();
}

/// Checks that the virtual printer prints the preview's dots, and returns their text.
#[track_caller]
pub fn assert_prints(label: &Label) -> String {
    let rig = Rig::new(&label.profile);
    rig.load(label);
    let printed = rig.simulator.pass_product().unwrap();
    assert!(same(&printed, &preview(label, noon(), 1)), "{}", printed.text());
    printed.text().trim_end().to_owned()
}

/// Checks that a size of `most` prints, and that one more is refused with `words`.
#[track_caller]
pub fn assert_limit(make: impl Fn(usize) -> Label, most: usize, words: &str) {
    assert_prints(&make(most));
    assert_refused(&make(most + 1), words);
}
