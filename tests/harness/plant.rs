//! A download's time on a slow cable, and the window with a large plant.

use std::collections::BTreeSet;
use std::num::NonZeroU32;
use std::time::{Duration, Instant};

use eframe::egui::{self, Event, Key, Modifiers, RawInput, Rect, pos2};

use super::{label, report, report_time};
use crate::families;
use crate::job::target::Target;
use crate::job::{self, ClockChoice, Consent, Order, Outcome, now};
use crate::label::batch::Batch;
use crate::link::traffic::Direction;
use crate::link::wire::Watch;
use crate::printer::Model;
use crate::printer::download::{EffectKind, Verdict};
use crate::printer::mischief::{Cable, Mischief};
use crate::printer::simulator::Simulator;
use crate::store::settings::{SavedPrinter, Settings};
use crate::store::{Home, label_file};
use crate::ui::app::{App, Surroundings};

const LINES: [&str; 2] = ["USE BY {date+21d:DD/MM/YY}", "L{date:JJJ} {counter:0001..9999}"];

fn simulator(model: &Model) -> Simulator {
    Simulator::new(model.family.virtual_printer(&model.profile()).unwrap())
}

pub fn wire_time() {
    for model in families::FAMILIES.iter().map(|models| &models[0]) {
        let (simulator, label) = (simulator(model), label(model.id, &LINES));
        simulator.misbehave(Mischief { baud: NonZeroU32::new(9600), ..Mischief::default() });
        let target = Target::practice(model, move || Box::new(Cable::to(&simulator)));
        let consent = Consent { everything: true, clock: Some(ClockChoice::Keep), ..Consent::default() };
        let (profile, batch) = (label.profile.clone(), Batch::starting(now()));
        let order = Order { label, profile, batch, target, consent, restart_counters: false };
        let start = Instant::now();
        let Outcome::Ended(ending) = job::download(&order, &Home("unused".into()), Watch::default(), &now) else {
            panic!("no ending")
        };
        let taken = start.elapsed().as_secs_f64();
        assert!(ending.verdict.is_success(), "{ending:?}");
        let log = order.target.traffic.log();
        let bytes: usize = log.entries.iter().map(|entry| entry.bytes.len()).sum();
        // Only the guide of the printer that never answers demands pauses: half a second around each frame, and five
        // for the update.
        let frames = log.entries.iter().filter(|entry| entry.direction == Direction::Sent).count();
        let pauses = if ending.verdict == Verdict::Sent { 0.5 * (frames + 1) as f64 + 5.0 } else { 0.0 };
        let what = format!("download at 9600 baud, {}, {bytes} bytes in {taken:.2} s", model.id);
        report(&what, taken / (bytes as f64 / 960.0 + pauses), 1.15, "x");
    }
}

/// Half of the dead ones are silent, and half have closed their port. The virtual printers share the process.
pub fn large_plant() {
    let (folder, ctx) = (tempfile::tempdir().unwrap(), egui::Context::default());
    let (home, path) = (Home(folder.path().into()), folder.path().join("label.ron"));
    let (mut printers, mut living, mut ports) = (Vec::new(), Vec::new(), Vec::new());
    for number in 0..200 {
        let model = &families::FAMILIES[number % families::FAMILIES.len()][0];
        let simulator = simulator(model);
        let serving = simulator.listen(&"tcp://127.0.0.1:0".parse().unwrap(), model.family.wiring().serial).unwrap();
        let profile = families::profile_for(model, &Default::default(), LINES.len());
        let printer = SavedPrinter::new(format!("Coder {number}"), serving.address.clone(), profile);
        let agreed = [
            EffectKind::PausesPrinting,
            EffectKind::LocksOperatorOut,
            EffectKind::MixesPrints,
            EffectKind::ChangesSharedSetting,
        ];
        Target::saved(&printer).remember(&home, |memory| memory.always_yes = BTreeSet::from(agreed)).unwrap();
        printers.push(printer);
        simulator.misbehave(Mischief { silent: number < 10, ..Mischief::default() });
        living.extend((number >= 20).then_some(simulator));
        ports.push(serving);
    }
    ports.drain(10..20);
    let mut label = label("ax350i", &LINES);
    label.printers = printers.iter().map(|printer| printer.name.clone()).collect();
    label_file::save(&path, &label).unwrap();
    Settings::update(&home, |settings| settings.printers = printers).unwrap();

    let mut app = App::new(&ctx, Surroundings { home, clock: now, system_dialogs: false }, Some(path));
    let mut slowest_frame = |key: Key, seconds: u64| {
        let (start, mut slowest) = (Instant::now(), Duration::ZERO);
        let press =
            |pressed| Event::Key { key, physical_key: None, pressed, repeat: false, modifiers: Modifiers::NONE };
        let mut events = vec![press(true), press(false)];
        while start.elapsed().as_secs() < seconds {
            let screen_rect = Some(Rect::from_min_max(pos2(0.0, 0.0), pos2(1920.0, 1080.0)));
            let (input, begun) =
                (RawInput { screen_rect, events: std::mem::take(&mut events), ..RawInput::default() }, Instant::now());
            let mut output = ctx.run_ui(input, |ui| app.show(ui));
            std::hint::black_box(ctx.tessellate(std::mem::take(&mut output.shapes), output.pixels_per_point));
            output.drop_without_applying_deltas();
            slowest = slowest.max(begun.elapsed());
            std::thread::sleep(Duration::from_millis(16).saturating_sub(begun.elapsed()));
        }
        slowest
    };
    // The first frames load the fonts.
    slowest_frame(Key::F6, 1);
    report_time("200 printers, 20 dead: slowest frame while polling", slowest_frame(Key::F7, 20), 16.0);
    let sending = slowest_frame(Key::F6, 1).max(slowest_frame(Key::F9, 20));
    report_time("200 printers, 20 dead: slowest frame while sending", sending, 16.0);
    let missed =
        living.iter().filter(|printer| !printer.pass_product().is_some_and(|print| print.text().contains("USE BY")));
    report("200 printers, 20 dead: living ones without the label", missed.count() as f64, 0.0, "");
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak =
        status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.trim().strip_suffix(" kB")?.parse::<f64>().ok());
    peak.into_iter().for_each(|peak| {
        report("200 printers, 20 dead: most memory, with the virtual printers", peak / 1024.0, 200.0, "MB")
    });
}
