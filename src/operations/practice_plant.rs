//! A small dairy with virtual printers, to practise in. Its records are in a folder of their own, and it opens no port.

use std::sync::atomic::{AtomicI64, AtomicU16, Ordering};
use std::sync::{Arc, Weak};
use std::time::Duration;

use jiff::SignedDuration;
use jiff::civil::time;
use tempfile::TempDir;

use super::confirmation::{ClockChoice, Confirmation};
use super::context::{Context, VirtualPorts};
use super::library::{self, NewRevision, Overlap};
use super::runs::{self, CheckRequest, Entries, Setup};
use super::{plant_rules, printers, products, users};
use crate::families;
use crate::label::pack::Colours;
use crate::label::profile::Profile;
use crate::label::{Label, notation};
use crate::link::Link;
use crate::message::{Message, messages};
use crate::plant::PlantError;
use crate::plant::products::{KEEP_DATE, ProductSpec};
use crate::plant::users::Role;
use crate::printer::fault_injection::Cable;
use crate::printer::simulator::Simulator;
use crate::store::Home;
use crate::store::clock::Clock;
use crate::store::settings::SavedPrinter;

messages! {
    enum PracticePlantError {
        NoFolder { cause: String } = "The practice plant needs a temporary folder, and none could be made ({$cause}).",
    }
}

/// Every user of the practice plant has it.
pub const PASSWORD: &str = "practice";
/// The line that a newcomer stands at.
pub const FIRST_LINE: &str = "Line 1";
const PACK_EVERY: Duration = Duration::from_secs(1);

/// Each printer's line, position and model.
const PRINTERS: [(&str, &str, &str); 6] = [
    ("Line 1", "pot", "ax350i"),
    ("Line 1", "case", "series2"),
    ("Line 2", "pot", "vj1880"),
    ("Line 2", "case", "g20i"),
    ("Line 3", "pot", "ax350i"),
    ("Line 4", "pot", "vj1880"),
];
/// Each label's name, position, rows and colours.
const LABELS: [(&str, &str, [&str; 2], Colours); 2] = [
    (
        "POT",
        "pot",
        ["USE BY {batchdate+{ask:days}d:DD MMM YY}", "{ask:Lot} L{ask:Line code} {date:hh:mm}"],
        Colours::BLACK_ON_WHITE,
    ),
    (
        "CASE",
        "case",
        ["12 X {ask:case text}", "USE BY {batchdate+{ask:days}d:DD MMM YY} {ask:Lot}"],
        Colours::BLACK_ON_BOARD,
    ),
];
/// Each product's number, name, shelf life in days, GTIN and lines. GS1 keeps numbers that begin with 20 for use in-house.
pub const PRODUCTS: [(&str, &str, u8, &str, &[&str]); 6] = [
    ("1001", "Natural yogurt 500 g", 28, "2000000010014", &[]),
    ("1002", "Cherry yogurt 150 g", 21, "2000000010021", &[]),
    ("1003", "Vanilla yogurt 150 g", 21, "2000000010038", &[]),
    ("1004", "Peach yogurt 150 g", 21, "2000000010045", &[]),
    ("2001", "Quark 250 g", 35, "2000000020013", &["Line 1", "Line 3"]),
    ("3001", "Sour cream 200 g", 18, "2000000030012", &["Line 2", "Line 4"]),
];
/// This product keeps its date until its run ends.
const LONG_RUNNER: &str = "2001";

pub struct PracticePrinter {
    pub saved: SavedPrinter,
    pub simulator: Simulator,
}

pub struct PracticePlant {
    pub context: Context,
    pub printers: Vec<PracticePrinter>,
    _folder: TempDir,
}

fn refused(why: impl Into<Message>) -> PlantError {
    PlantError::refused(why)
}

fn profile(model: &str) -> Result<Profile, PlantError> {
    let model = families::model(model).map_err(refused)?;
    let usual = model.profile();
    Ok(Profile { format: model.family.format_for(2).unwrap_or(usual.format.clone()), ..usual })
}

impl PracticePlant {
    /// Builds it with its users and a day of history, and lets packs pass for as long as it lives. The operator is signed in.
    pub fn open(real: &Context) -> Result<Arc<Self>, PlantError> {
        let (minutes_ago, clock) = (Arc::new(AtomicI64::new(HISTORY_MINUTES)), real.clock.clone());
        let behind = minutes_ago.clone();
        let read = move || {
            let now = clock.zoned();
            let then = now.timestamp().checked_sub(SignedDuration::from_mins(behind.load(Ordering::Relaxed)));
            then.unwrap_or(now.timestamp()).to_zoned_datetime(now.time_zone().clone())
        };
        let mut plant = Self::empty(Clock::new(read), &PRINTERS)?;
        plant.context.shutdown = real.shutdown.clone();
        plant.add_history(&minutes_ago)?;
        plant.add_users()?;
        let plant = Arc::new(plant);
        let alive = Arc::downgrade(&plant);
        std::thread::spawn(move || pass_packs(&alive));
        Ok(plant)
    }

    /// Builds its four lines, with approved labels and products, but no users and no runs.
    #[cfg(any(test, feature = "harness"))]
    pub fn new(clock: Clock) -> Result<Self, PlantError> {
        Self::empty(clock, &PRINTERS)
    }

    /// `layout` has each printer's line, position and model. A position that begins with `case` gets the case label.
    pub fn empty(clock: Clock, layout: &[(&str, &str, &str)]) -> Result<Self, PlantError> {
        // Two practice plants in one program must not take their printers for the same.
        static PORT: AtomicU16 = AtomicU16::new(7000);
        let port = PORT.fetch_add(1, Ordering::Relaxed);
        let folder = tempfile::Builder::new().prefix("dotmark-practice-").tempdir();
        let folder = folder.map_err(|error| refused(PracticePlantError::NoFolder { cause: error.to_string() }))?;
        let context = Context { clock, ..Context::new(Home(folder.path().to_owned())) };
        let mut printers = Vec::new();
        for (line, position, model) in layout {
            let (name, profile) = (format!("{line} {position}"), profile(model)?);
            let address = format!("tcp://{}.practice.invalid:{port}", name.to_lowercase().replace(' ', "-"));
            let family = families::model(model).map_err(refused)?.family;
            let simulator = Simulator::new(family.virtual_printer(&profile, &context.fonts).map_err(refused)?);
            let saved = SavedPrinter::new(name, address.parse().map_err(refused)?, profile);
            let (line, position) = ((*line).to_owned(), (*position).to_owned());
            printers.push(PracticePrinter {
                saved: SavedPrinter { line, position, approved_only: true, ..saved },
                simulator,
            });
        }
        let sockets: Vec<_> = printers.iter().map(|own| (own.saved.address.clone(), own.simulator.clone())).collect();
        let ports: VirtualPorts = Arc::new(move |address| {
            let (_, simulator) = sockets.iter().find(|(own, _)| own == address)?;
            // A silent cable would take real time to time out.
            (!simulator.fault_injection().silent).then(|| Box::new(Cable::to(simulator)) as Box<dyn Link>)
        });
        let plant = Self { context: Context { practice_ports: Some(ports), ..context }, printers, _folder: folder };
        plant.follow_clock();
        plant.add_lines()?;
        plant.add_library()?;
        Ok(plant)
    }

    fn by(&self, role: Role) -> Context {
        self.context.signed(role.title().english())
    }

    fn add_lines(&self) -> Result<(), PlantError> {
        let admin = self.by(Role::Admin);
        printers::update(&admin, |settings| {
            for printer in &self.printers {
                settings.put(printer.saved.clone());
            }
        })?;
        plant_rules::update(&admin, |rules| rules.day_change = Some(time(6, 0, 0, 0)))?;
        for PracticePrinter { saved, .. } in &self.printers {
            plant_rules::set_line_code(&admin, &saved.line, saved.line.trim_start_matches("Line "))?;
        }
        Ok(())
    }

    fn add_library(&self) -> Result<(), PlantError> {
        let (designer, quality) = (self.by(Role::Designer), self.by(Role::Quality));
        let mut labels = std::collections::BTreeMap::new();
        for (name, position, rows, colours) in LABELS {
            let own: Vec<_> = self.printers.iter().filter(|own| own.saved.position.starts_with(position)).collect();
            let profiles: Vec<Profile> = own.iter().map(|printer| printer.saved.profile.clone()).collect();
            let Some(profile) = profiles.first().cloned() else { continue };
            let mut label = Label { name: name.to_owned(), profile, follows_plant: true, ..Label::default() };
            label.pack.colours = colours;
            for (row, text) in rows.iter().enumerate() {
                notation::parse_row(text, row, &mut label).map_err(refused)?;
            }
            plant_rules::load(&designer)?.apply_to(&mut label);
            labels.extend(own.iter().map(|printer| (printer.saved.position.clone(), label.id())));
            let new = NewRevision { label, note: String::new(), submits: false, overlap: Overlap::Add };
            library::add(&designer, &new)?.map_err(|conflict| refused(conflict.words))?;
            library::approve(&quality, &library::review(&quality, name, None, &profiles)?, &profiles, "Proof checked")?;
        }
        let mut ids = Vec::new();
        for (number, name, days, gtin, lines) in PRODUCTS {
            let mut spec = ProductSpec {
                number: number.to_owned(),
                name: name.to_owned(),
                gtins: vec![gtin.to_owned()],
                lines: lines.iter().map(|line| (*line).to_owned()).collect(),
                labels: labels.clone(),
                ..ProductSpec::default()
            };
            spec.set_value("days", &days.to_string());
            spec.set_value("case text", &name.to_uppercase().replace(" G", "G"));
            spec.set_value(KEEP_DATE, if number == LONG_RUNNER { "yes" } else { "" });
            ids.push(products::save(&designer, None, &spec, "")?.product.id);
        }
        let approved = products::approve(&quality, &products::review(&quality, &ids)?, "Specification checked")?;
        approved.refused.into_iter().next().map_or(Ok(()), |(_, why)| Err(refused(why)))
    }

    fn add_users(&mut self) -> Result<(), PlantError> {
        let add = |by: &Context, role: Role| users::add(by, role.title().english(), &[role].into(), PASSWORD);
        let admin = self.context.as_user(add(&self.context, Role::Admin)?.map(|first| first.identity));
        for role in [Role::Operator, Role::Designer, Role::Quality] {
            add(&admin, role)?;
        }
        self.context = self.context.as_user(Some(users::sign_in(&admin, Role::Operator.title().english(), PASSWORD)?));
        Ok(())
    }

    /// Puts each printer's clock at the plant's time, plus any error that it was given.
    pub fn follow_clock(&self) {
        for printer in &self.printers {
            printer.simulator.follow_clock(self.context.clock.now());
        }
    }

    #[cfg(any(test, feature = "harness"))]
    pub fn printer(&self, line: &str, position: &str) -> Option<&PracticePrinter> {
        self.printers.iter().find(|own| own.saved.line == line && own.saved.position == position)
    }

    fn add_history(&self, minutes_ago: &AtomicI64) -> Result<(), PlantError> {
        let (operator, yes) = (
            self.by(Role::Operator),
            Confirmation { clock: Some(ClockChoice::Set), ..Confirmation::of_everything(true) },
        );
        for (minutes, line, event) in HISTORY {
            minutes_ago.store(minutes, Ordering::Relaxed);
            self.follow_clock();
            let own = || self.printers.iter().filter(|own| own.saved.line == line);
            for printer in own() {
                for _ in 0..PACKS_BETWEEN {
                    printer.simulator.pass_product();
                }
            }
            match event {
                PastEvent::Start(product, lot) => {
                    let entries = Entries { values: vec![("Lot".to_owned(), lot.to_owned())], ..Entries::default() };
                    runs::start(&operator, &Setup::choose(&operator, line, product)?, &entries, &yes)?;
                }
                PastEvent::Tamper => {
                    if let Some(printer) = own().next() {
                        printer.simulator.change_at_panel();
                    }
                }
                PastEvent::Fix => {
                    runs::retry(&operator, line, Some(own().count() - 1), &yes)?;
                    runs::release(&self.by(Role::Quality), line, "The suspect packs were destroyed.", None)?;
                }
                PastEvent::Check | PastEvent::End => {}
            }
            self.follow_clock();
            for printer in own() {
                let saw = printer.simulator.pass_product().map(|print| print.text()).unwrap_or_default();
                let (line, position) = (line.to_owned(), printer.saved.position.clone());
                runs::check(&operator, &CheckRequest { line, position, saw, ..CheckRequest::default() })?;
            }
            if event == PastEvent::End {
                runs::end(&operator, line, "")?;
            }
        }
        minutes_ago.store(0, Ordering::Relaxed);
        self.follow_clock();
        runs::watch::round(&operator).map(drop)
    }
}

/// What happens on a line. A pack of each printer is checked after it.
#[derive(Clone, Copy, PartialEq)]
enum PastEvent {
    Start(&'static str, &'static str),
    Check,
    Tamper,
    Fix,
    End,
}

const HISTORY_MINUTES: i64 = 1500;
const PACKS_BETWEEN: usize = 40;
/// Each entry says how many minutes ago it happened. The product of the past runs keeps its date, whatever the hour.
const HISTORY: [(i64, &str, PastEvent); 11] = [
    (1440, "Line 1", PastEvent::Start(LONG_RUNNER, "Q410")),
    (1385, "Line 1", PastEvent::Check),
    (1300, "Line 1", PastEvent::Check),
    (1250, "Line 1", PastEvent::End),
    (300, "Line 3", PastEvent::Start(LONG_RUNNER, "Q411")),
    (245, "Line 3", PastEvent::Tamper),
    (230, "Line 3", PastEvent::Fix),
    (180, "Line 3", PastEvent::End),
    (0, "Line 1", PastEvent::Start("1004", "T500")),
    (0, "Line 2", PastEvent::Start("1002", "T501")),
    (0, "Line 4", PastEvent::Start("3001", "S220")),
];

fn pass_packs(plant: &Weak<PracticePlant>) {
    while let Some(plant) = plant.upgrade() {
        plant.follow_clock();
        for printer in &plant.printers {
            printer.simulator.pass_product();
        }
        drop(plant);
        std::thread::sleep(PACK_EVERY);
    }
}
