//! Tests downloads: what needs confirmation, the pauses, the bus and UDP.

use std::io;
use std::net::UdpSocket;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use super::{effects_to_confirm, g20i, rig, stopping, unframed};
use crate::families::g20i::MODELS;
use crate::families::g20i::driver::tasks::TASKS;
use crate::label::Label;
use crate::link::{Link, server};
use crate::operations::target::Target;
use crate::operations::{self, Confirmation, DownloadRequest};
use crate::printer::effect::EffectKind;
use crate::printer::outcome::{Outcome, Verdict};
use crate::printer::quirk::{ECHO, SLOW_FIRST_ANSWER};
use crate::printer::simulator::{Simulator, VirtualLink};
use crate::raster::font_registry::FontRegistry;
use crate::store::Home;
use crate::testing::support::{Trouble, at, context, ended, noon, order, yes};

fn dated() -> Label {
    g20i(&["EXP {date+21d:DD/MM/YY}"])
}

#[test]
fn a_mix_or_a_stop_needs_confirmation_before_any_byte() {
    let rig = rig();
    assert_eq!(effects_to_confirm(&rig, &dated()), [EffectKind::MixesPrints, EffectKind::ChangesSharedSetting]);
    assert_eq!(effects_to_confirm(&rig, &stopping(g20i(&["A"]))), [EffectKind::PausesPrinting]);
    assert_eq!(rig.traffic().0, b"");
    assert_eq!(effects_to_confirm(&rig, &g20i(&["A"])), []);
    assert_eq!(rig.printed(), "A");
    assert!(!unframed(&rig.traffic().0).iter().any(|command| command.starts_with("^1R01")));
}

#[test]
fn with_printing_stopped_no_pack_is_mixed_and_a_cut_says_that_it_may_stay_stopped() {
    for cut in (1..8 * 150).step_by(50) {
        let rig = rig();
        rig.load(&g20i(&["OLD {date+5d:DD/MM/YY}"]));
        rig.trouble(Trouble { cut_sent: Some(cut), ..Trouble::default() });
        let outcome = rig.download(&stopping(dated()));
        match rig.simulator.pass_product() {
            Some(print) => assert_eq!(print.text(), "OLD 20/03/27\n", "{cut}"),
            None => assert!(outcome.verdict == Verdict::NeedsAttention && outcome.text.contains("stopped"), "{cut}"),
        }
        rig.trouble(Trouble::default());
        rig.load(&stopping(dated()));
        assert_eq!(rig.printed(), "EXP 05/04/27");
    }
}

#[test]
fn the_clock_is_set_unless_the_profile_keeps_it() {
    for (keep, printed) in [("off", "EXP 05/04/27"), ("on", "EXP 22/01/30")] {
        let (rig, mut label) = (rig(), dated());
        label.profile.options.insert("keep-clock".to_owned(), keep.to_owned());
        rig.simulator.stop_clock(at("2030-01-01T12:00"));
        rig.run(&DownloadRequest {
            confirmation: Confirmation { everything: true, ..Confirmation::default() },
            ..rig.order(&label)
        });
        assert_eq!(rig.printed(), printed);
    }
}

#[test]
fn an_echo_is_no_reply() {
    let rig = rig();
    rig.trouble(Trouble { meddle: Some(Arc::new(|sent, _| sent.to_vec())), ..Trouble::default() });
    let outcome = rig.download(&dated());
    assert!(outcome.verdict == Verdict::Sent && outcome.text.contains("Check the first pack"), "{outcome:?}");
    assert!(!outcome.text.contains("Something sent"), "{outcome:?}");
    assert_eq!(rig.printed(), "EXP 05/04/27");
}

#[test]
fn a_late_echo_of_an_earlier_command_is_no_reply() {
    let slow = || {
        let rig = rig();
        rig.simulator.set_quirks(&[ECHO, SLOW_FIRST_ANSWER]);
        rig
    };
    let rig = slow();
    // With no choice made, the clock is set first.
    let download = ended(rig.run(&DownloadRequest { confirmation: yes(), ..rig.order(&dated()) }));
    let (_, settings) = crate::operations::tests::settings::Bench(slow(), dated().profile).set_all(false);
    for outcome in [download, settings] {
        assert!(outcome.verdict == Verdict::Sent && !format!("{outcome:?}").contains("Something sent"), "{outcome:?}");
    }
}

#[test]
fn a_reply_to_a_setting_is_shown() {
    let rig = rig();
    rig.trouble(Trouble { unasked: b"ERROR".to_vec(), ..Trouble::default() });
    let outcome = operations::clock::set(&rig.target, &dated().profile, &crate::testing::support::practice());
    assert!(outcome.notes.iter().any(|note| note.contains("ERROR")), "{outcome:?}");
}

/// The guide has no replies, so one that is no echo comes from something else.
#[test]
fn any_other_reply_is_shown() {
    let rig = rig();
    rig.trouble(Trouble { unasked: b"ERROR".to_vec(), ..Trouble::default() });
    let outcome = rig.download(&dated());
    assert!(outcome.verdict == Verdict::Sent && outcome.text.contains("ERROR"), "{outcome:?}");
    assert!(rig.task(&TASKS[0], &dated()).text.contains("ERROR"));
}

/// "Set font size" is acted on with the next message, whoever sends it.
#[test]
fn a_failed_download_names_the_style_that_it_may_have_left() {
    let rig = rig();
    rig.trouble(Trouble { cut_sent: Some(200), ..Trouble::default() });
    let outcome = rig.download(&g20i(&["A"]));
    assert_eq!(outcome.verdict, Verdict::Failed);
    assert!(outcome.notes.iter().any(|note| note.contains("font and name")), "{outcome:?}");
}

#[test]
fn counters_are_kept_only_where_they_are_known_to_have_arrived() {
    let (rig, ours, other) = (rig(), g20i(&["{counter:001..999}"]), g20i(&["{counter:50..59}"]));
    let cut = |label, frames: usize| {
        rig.trouble(Trouble { cut_sent: Some(frames * 150), ..Trouble::default() });
        assert!(!rig.download(label).verdict.is_success());
        rig.trouble(Trouble::default());
    };
    rig.load(&ours);
    assert_eq!(rig.printed(), "001");
    cut(&ours, 4);
    rig.load(&ours);
    assert_eq!(rig.printed(), "002");
    cut(&other, 5);
    cut(&ours, 1);
    rig.load(&ours);
    assert_eq!(rig.printed(), "001");
}

/// "Static barcode setup": the message only names the barcode, which anyone may have replaced.
#[test]
fn a_fixed_barcode_is_sent_again_while_counters_are_kept() {
    for (line, printed) in [("{code39:NEW}", "[code39:NEW]"), ("{code39:NEW} {counter:1..9}", "[code39:NEW] 2")] {
        let (rig, label) = (rig(), g20i(&[line]));
        rig.load(&label);
        rig.printed();
        rig.say(b"^1g01CS0331BARCODE39\0");
        assert!(effects_to_confirm(&rig, &label).contains(&EffectKind::MixesPrints));
        rig.load(&label);
        assert_eq!(rig.printed(), printed);
    }
}

#[test]
fn printing_can_be_stopped_and_started() {
    let rig = rig();
    rig.load(&dated());
    for (task, prints) in [(&TASKS[1], false), (&TASKS[0], true)] {
        rig.task(task, &dated());
        assert_eq!(rig.simulator.pass_product().is_some(), prints, "{}", task.id);
    }
}

fn simulator() -> Simulator {
    let simulator =
        Simulator::new(MODELS[0].family.virtual_printer(&MODELS[0].profile(), &FontRegistry::default()).unwrap());
    simulator.stop_clock(noon());
    simulator
}

/// Notes when each write begins, by the line's own clock.
struct Timed(VirtualLink, Arc<Mutex<Vec<Duration>>>);

impl Link for Timed {
    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        assert_eq!(bytes.len(), 150);
        self.1.lock().unwrap().push(self.now());
        self.0.write(bytes)
    }

    fn read(&mut self, buffer: &mut [u8], wait: Duration) -> io::Result<usize> {
        self.0.read(buffer, wait)
    }

    fn now(&self) -> Duration {
        self.0.now()
    }

    fn pause(&mut self, time: Duration) {
        self.0.pause(time);
    }
}

fn download(label: &Label, target: Target) -> Outcome {
    let (home, mut order) = (tempfile::tempdir().unwrap(), order(label, target));
    order.confirmation.clock = None;
    ended(operations::download(&order, &context(&Home(home.path().into()))))
}

#[test]
fn each_frame_is_followed_by_its_pause_and_the_last_by_the_update() {
    let (simulator, times) = (simulator(), Arc::new(Mutex::new(Vec::new())));
    let (printer, noted) = (simulator.clone(), times.clone());
    download(&dated(), Target::practice(&MODELS[0], move || Box::new(Timed(printer.connect(), noted.clone()))));
    let times = times.lock().unwrap();
    // 150 bytes take 156 ms at 9600 baud, and the guide asks for 500 ms more.
    assert!(times.len() == 7 && times.windows(2).all(|pair| (pair[1] - pair[0]).as_millis() >= 656), "{times:?}");
    assert!((simulator.connect().now() - times[6]).as_millis() >= 5156);
}

#[test]
fn downloads_reach_a_station_through_an_adapter_and_a_printer_over_udp() {
    let cases = [("tcp", "?address=11", true), ("tcp", "?address=12", false), ("udp", "", true)];
    std::thread::scope(|threads| {
        for (scheme, query, prints) in cases {
            threads.spawn(move || {
                let place = format!("{scheme}://127.0.0.1:0").parse().unwrap();
                let (listener, address) =
                    server::listen(&place, MODELS[0].family.capabilities().wiring.serial).unwrap();
                let simulator = simulator();
                simulator.set_station(std::num::NonZeroU8::new(11));
                let served = simulator.clone();
                std::thread::spawn(move || served.serve(listener));
                let outcome = download(&stopping(dated()), Target::at(format!("{address}{query}").parse().unwrap()));
                assert_eq!(outcome.verdict, Verdict::Sent);
                assert_eq!(outcome.notes.iter().any(|note| note.contains("UDP")), scheme == "udp");
                let printed = simulator.pass_product().map(|print| print.text());
                assert_eq!(printed.as_deref(), prints.then_some("EXP 05/04/27\n"), "{scheme}{query}");
            });
        }
    });
}

#[test]
fn a_closed_udp_port_fails() {
    let closed = UdpSocket::bind("127.0.0.1:0").unwrap().local_addr().unwrap();
    let outcome = download(&dated(), Target::at(format!("udp://{closed}").parse().unwrap()));
    assert!(outcome.verdict == Verdict::Failed && outcome.text.contains("nothing listens"), "{outcome:?}");
}
