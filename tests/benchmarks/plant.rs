//! The window with a large plant.

use std::collections::BTreeSet;
use std::path::PathBuf;

use eframe::egui::Key;

use super::measure::{label, report, report_time};
use super::window::Window;
use crate::families;
use crate::operations::target::Target;
use crate::operations::{Context, DownloadRequest};
use crate::printer::Model;
use crate::printer::effect::EffectKind;
use crate::printer::fault_injection::FaultInjection;
use crate::printer::simulator::{Serving, Simulator};
use crate::raster::font_registry::FontRegistry;
use crate::store::settings::SavedPrinter;
use crate::store::{Home, label_file};
use crate::testing::support::change_printers;

/// It has no counter, about which a G20i would have to ask.
const ROWS: [&str; 2] = ["USE BY {date+21d:DD/MM/YY}", "L{date:JJJ} {date:hh:mm}"];

pub fn simulator(model: &Model) -> Simulator {
    Simulator::new(model.family.virtual_printer(&model.profile(), &FontRegistry::default()).unwrap())
}

/// Virtual printers of all families on loopback, saved in a settings folder, and a label that goes to them all.
pub struct Plant {
    pub home: Home,
    printers: Vec<SavedPrinter>,
    simulators: Vec<Simulator>,
    ports: Vec<Serving>,
    _folder: tempfile::TempDir,
}

impl Plant {
    pub fn new(count: usize) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let (home, mut printers, mut simulators, mut ports) =
            (Home(folder.path().into()), Vec::new(), Vec::new(), Vec::new());
        let agreed = [
            EffectKind::PausesPrinting,
            EffectKind::LocksOperatorOut,
            EffectKind::MixesPrints,
            EffectKind::ChangesSharedSetting,
        ];
        for (number, models) in (0..count).zip(families::FAMILIES.iter().cycle()) {
            let (model, loopback) = (&models[0], "tcp://127.0.0.1:0".parse().unwrap());
            let simulator = simulators.push_mut(simulator(model));
            let serving =
                ports.push_mut(simulator.listen(&loopback, model.family.capabilities().wiring.serial).unwrap());
            let profile = families::profile_for(model, &Default::default(), ROWS.len());
            let printer =
                printers.push_mut(SavedPrinter::new(format!("Coder {number}"), serving.address.clone(), profile));
            Target::saved(printer)
                .update_history(&Context::new(home.clone()).plant, |history| {
                    history.always_yes = BTreeSet::from(agreed)
                })
                .unwrap();
        }
        change_printers(&home, |settings| settings.printers.clone_from(&printers)).unwrap();
        Self { home, printers, simulators, ports, _folder: folder }
    }

    pub fn label_file(&self) -> PathBuf {
        let (mut label, path) = (label("ax350i", &ROWS), self.home.file("label.ron"));
        label.printers = self.printers.iter().map(|printer| printer.name.clone()).collect();
        label_file::save(&path, &label).unwrap();
        path
    }

    pub fn orders(&self) -> impl Iterator<Item = DownloadRequest> {
        let label = label("ax350i", &ROWS);
        self.printers.iter().map(move |printer| DownloadRequest {
            profile: printer.profile.clone(),
            ..crate::testing::support::order(&label, Target::saved(printer))
        })
    }
}

/// Half of the dead ones are silent, and half have closed their port. The virtual printers share the process.
pub fn large_plant() {
    let mut plant = Plant::new(200);
    for dead in &plant.simulators[..10] {
        dead.misbehave(FaultInjection { silent: true, ..FaultInjection::default() });
    }
    plant.ports.drain(10..20);
    let (living, mut window) = (&plant.simulators[20..], Window::open(&plant.home, &plant.label_file()));
    report_time("200 printers, 20 dead: slowest frame while polling", window.slowest_frame(Key::F7, 20), 16.0);
    let sending = window.slowest_frame(Key::F6, 1).max(window.slowest_frame(Key::F9, 20));
    report_time("200 printers, 20 dead: slowest frame while sending", sending, 16.0);
    let missed =
        living.iter().filter(|printer| !printer.pass_product().is_some_and(|print| print.text().contains("USE BY")));
    report("200 printers, 20 dead: living ones without the label", missed.count() as f64, 0.0, "");
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak =
        status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.trim().strip_suffix(" kB")?.parse::<f64>().ok());
    let megabytes = peak.unwrap_or(f64::NAN) / 1024.0;
    report("200 printers, 20 dead: most memory, with the virtual printers", megabytes, 200.0, "MB");
}
