//! A value for each product, on a line that runs at 1,000 products a minute whatever the link is doing.

use std::io;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use super::measure::{label, now, report};
use crate::families;
use crate::label::batch::Batch;
use crate::link::Link;
use crate::operations::stream::{SerialLedger, Stream, USUAL_AHEAD};
use crate::operations::target::Target;
use crate::operations::{Confirmation, Context, DownloadRequest};
use crate::printer::fingerprint::Fingerprint;
use crate::printer::simulator::{Simulator, VirtualLink};
use crate::raster::font_registry::FontRegistry;
use crate::store::stream_rows::Rows;
use crate::store::{Home, disk};

const PRODUCTS: usize = 3000;
const PACE: Duration = Duration::from_millis(60);
/// The fastest that a real Ax was reported to reply.
const REPLY: Duration = Duration::from_millis(40);

/// Its clock is the real time that our own work takes, the disk's included, plus the waits that it skips.
struct Conveyor {
    link: VirtualLink,
    simulator: Simulator,
    next: Duration,
    /// Whether each product was coded.
    coded: Arc<Mutex<Vec<bool>>>,
}

impl Conveyor {
    fn catch_up(&mut self) {
        while self.next <= self.link.now() {
            self.coded.lock().unwrap().push(self.simulator.pass_product().is_some());
            self.next += PACE;
        }
    }
}

impl Link for Conveyor {
    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.pause(REPLY);
        self.link.write(bytes)
    }

    fn read(&mut self, buffer: &mut [u8], wait: Duration) -> io::Result<usize> {
        self.catch_up();
        self.link.read(buffer, wait.min(Duration::from_millis(1)))
    }

    fn now(&self) -> Duration {
        self.link.now()
    }

    fn pause(&mut self, time: Duration) {
        self.link.pause(time);
        self.catch_up();
    }
}

/// Half of a file of a million rows is used, in a pool that the first release's ledger has filled.
fn million_rows() {
    const ROWS: usize = 1_000_000;
    let (label, folder) = (label("ax350i", &["SN {serial:code:12}"]), tempfile::tempdir().unwrap());
    let (home, path) = (Home(folder.path().into()), folder.path().join("codes.csv"));
    let codes: Vec<String> = (0..ROWS).map(|n| format!("A{n:011}")).collect();
    std::fs::write(&path, format!("code\n{}", codes.join("\n"))).unwrap();
    let entry = serde_json::json!({ "version": 1, "fate": "printed", "values": &codes[..ROWS / 2] });
    let released = home.file("streams").join(format!("{}.jsonl", Fingerprint::of(label.name.as_bytes())));
    disk::write_with_folder(&released, entry.to_string().as_bytes()).unwrap();
    let (context, rows) = (Context::new(home), Rows::open(&path, &label).unwrap());
    let ledger = SerialLedger::of(&context.plant, &label, None, &path);

    let begun = Instant::now();
    ledger.standing(&rows).unwrap();
    report("stream, import a ledger of 500,000 values", begun.elapsed().as_secs_f64(), 20.0, "s");
    let begun = Instant::now();
    ledger.standing(&rows).unwrap();
    assert_eq!(ledger.usage(&rows).unwrap().printed, ROWS / 2);
    report("stream, check a million rows against their pool", begun.elapsed().as_secs_f64(), 5.0, "s");
}

pub fn products_a_minute() {
    million_rows();
    for (model, kind, option) in
        [("ax350i", "serial", None), ("vj1580", "serial", None), ("vj1580", "each", Some("remote-data"))]
    {
        let mut label = label(model, &["EXP {date+2y:MM/YYYY}", &format!("SN {{{kind}:code:12}}")]);
        label.profile.options.extend(option.map(|key| (key.to_owned(), "on".to_owned())));
        let model = families::model(model).unwrap();
        let (folder, coded) = (tempfile::tempdir().unwrap(), Arc::<Mutex<Vec<bool>>>::default());
        let (home, path) = (Home(folder.path().into()), folder.path().join("codes.csv"));
        std::fs::write(&path, (0..PRODUCTS).fold("code\n".to_owned(), |all, n| all + &format!("A{n:011}\n"))).unwrap();
        let (simulator, noted) = (
            Simulator::new(model.family.virtual_printer(&label.profile, &FontRegistry::default()).unwrap()),
            coded.clone(),
        );
        let target = Target::practice(model, move || {
            let link = simulator.connect();
            Box::new(Conveyor { next: link.now(), link, simulator: simulator.clone(), coded: noted.clone() })
        });
        let (context, rows) = (Context::new(home), &Rows::open(&path, &label).unwrap());
        let ledger = &mut SerialLedger::of(&context.plant, &label, None, &path);
        let (profile, confirmation) =
            (label.profile.clone(), Confirmation { everything: true, ..Confirmation::default() });
        let request =
            &DownloadRequest { confirmation, ..DownloadRequest::new(label, profile, Batch::starting(now()), target) };
        let result = Stream { request, rows, ledger, ahead: USUAL_AHEAD, progress: &mut |_| {} }.run(&context);
        assert_eq!(ledger.usage(rows).unwrap().printed, PRODUCTS, "{result:?}");
        let coded = coded.lock().unwrap();
        let run =
            &coded[coded.iter().position(|coded| *coded).unwrap()..coded.iter().rposition(|coded| *coded).unwrap()];
        let uncoded = run.iter().filter(|coded| !**coded).count();
        let what = format!("stream, 1,000 a minute, 40 ms replies, {}", option.unwrap_or(model.id));
        report(&format!("{what}: uncoded"), uncoded as f64, 0.0, "packs");
        // Remote data stays until it is dropped, so one more pack may get the last row.
        report(
            &format!("{what}: repeated"),
            (run.len() + 1 - uncoded - PRODUCTS) as f64,
            f64::from(option.is_some()),
            "packs",
        );
    }
}
