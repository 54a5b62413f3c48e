//! Checks Dotmark's promises on every family, without naming any.

use std::collections::BTreeSet;
use std::net::TcpListener;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use fastrand::Rng;

use crate::families::{self, profile_in_effect};
use crate::label::Label;
use crate::label::batch::Moment;
use crate::label::count::Counting;
use crate::link::server::{self, Listener};
use crate::link::wire::JobControl;
use crate::operations::target::Target;
use crate::operations::{self, ClockChoice, Confirmation, DownloadRequest, OperationResult, queries};
use crate::printer::Model;
use crate::printer::effect::EffectKind;
use crate::printer::outcome::Verdict;
use crate::printer::print::Print;
use crate::printer::simulator::Simulator;
use crate::raster::font_registry::FontRegistry;
use crate::store::Home;
use crate::store::log::Kind;
use crate::testing::effort::sample;
use crate::testing::support::read_log;
use crate::testing::support::{
    Rig, Trouble, assert_refused, at, compiled, context, ended, label, noon, order, place, practice, preview, same,
};
use crate::testing::{generate, generate_codes};

/// Lists the first model of each family.
pub fn families() -> impl Iterator<Item = &'static Model> {
    families::FAMILIES.iter().map(|models| &models[0])
}

fn plant_code(model: &Model) -> Label {
    label(model.id, &["USE BY {date+21d:DD/MM/YY}", "L{date:JJJ} {shift:A=06:00,B=14:00,C=22:00} {counter:0001..9999}"])
}

#[test]
fn the_preview_is_what_the_bytes_print() {
    compare_preview_and_print(generate::printable_label, |_| Vec::new());
}

#[test]
fn the_preview_of_codes_and_logos_is_what_the_bytes_print() {
    compare_preview_and_print(generate_codes::printable_label_with_codes, |model| {
        let codes = model.family.capabilities().codes.iter().map(|form| format!("[{}:", form.symbology.word()));
        codes.chain(model.family.capabilities().logos.uploads.then(|| "[logo]".to_owned())).collect()
    });
}

/// Each family must print all that `kinds` lists for it. A quick run goes on past its share of the seeds until it has.
fn compare_preview_and_print(printable_label: fn(&mut Rng, &Model) -> Option<Label>, kinds: fn(&Model) -> Vec<String>) {
    const SEEDS: u64 = 300;
    for models in families::FAMILIES {
        let mut unseen = kinds(&models[0]);
        let (mut cases, mut printable, mut live) = (0, 0, 0);
        for seed in 0..SEEDS {
            if cases >= sample(0..SEEDS).count() && unseen.is_empty() {
                break;
            }
            cases += 1;
            let rng = &mut Rng::with_seed(seed);
            let model = &models[rng.usize(..models.len())];
            let Some(label) = printable_label(rng, model) else { continue };
            let (placed, rig) = (place(&label), Rig::new(&label.profile));
            if seed % 2 == 0 {
                rig.say(&compiled(&label));
                rig.wait(Duration::from_secs(10));
            } else {
                let outcome = rig.download(&label);
                assert!(outcome.verdict.is_success(), "{model:?}, seed {seed}: {outcome:?}\n{label:#?}");
            }
            for product in 1..=12 {
                let at = generate::moment(rng);
                rig.simulator.stop_clock(at);
                let context = || format!("{model:?}, seed {seed}, product {product} at {at}\n{label:#?}");
                if product > 1 && placed.layout.prints_once() {
                    assert!(rig.simulator.pass_product().is_none(), "{}", context());
                    continue;
                }
                let printed = rig.simulator.pass_product().unwrap_or_else(|| panic!("nothing printed: {}", context()));
                let shown = placed.layout.draw(Moment { at, product });
                assert_eq!(shown.text(), printed.text(), "{}", context());
                assert_eq!(shown.bitmap(), printed.bitmap(), "{}", context());
                unseen.retain(|kind| !printed.text().contains(kind));
            }
            printable += 1;
            live += usize::from(placed.needs_clock);
        }
        assert!(
            printable > cases / 2 && live > cases / 5,
            "{models:?}: only {printable} printable, {live} of them live"
        );
        assert!(unseen.is_empty(), "{models:?} never printed {unseen:?}");
    }
}

#[test]
fn any_label_can_be_drawn_with_its_problems() {
    for model in families() {
        for seed in sample(0..600) {
            let wild_label = if seed < 300 { generate::wild_label } else { generate_codes::wild_label_with_codes };
            let label = wild_label(&mut Rng::with_seed(seed), model);
            let placed = place(&label);
            let marked = placed.layout.draw(Moment::first(noon())).marks.into_iter().filter_map(|mark| mark.field);
            for id in marked.chain(placed.problems.iter().filter_map(|problem| problem.field)) {
                assert!(label.field(id).is_some(), "{model:?}, seed {seed}: no {id}");
            }
        }
    }
}

/// Replaces `old` by `new` with the link cut at each byte in turn.
pub fn cut_everywhere(old: &Label, new: &Label) {
    // Each is compared with its preview once. After that its marks are enough, which is much faster.
    let [before, after] = [old, new].map(|label| {
        let rig = Rig::new(&old.profile);
        rig.load(label);
        let printed = rig.simulator.pass_product().unwrap();
        assert!(same(&printed, &preview(label, noon(), 1)));
        printed
    });
    let same = |a: &Print, b: &Print| a.text() == b.text() && (a.marks == b.marks || same(a, b));
    let printing_old = || {
        let rig = Rig::new(&old.profile);
        rig.load(old);
        // The line is running. A Videojet keeps only a message that it has printed.
        rig.printed();
        rig.trouble(Trouble::default());
        rig
    };
    let rig = printing_old();
    let warned: Vec<EffectKind> =
        match rig.run(&DownloadRequest { confirmation: Confirmation::default(), ..rig.order(new) }) {
            OperationResult::NeedsConfirmation(pending) => pending.effects.iter().map(|effect| effect.kind).collect(),
            _ => Vec::new(),
        };
    let may_mix = [EffectKind::MixesPrints, EffectKind::ChangesSharedSetting, EffectKind::ChangesSharedTable]
        .iter()
        .any(|kind| warned.contains(kind));
    let rig = printing_old();
    rig.load(new);
    let (sent, received) = rig.traffic();
    let cuts = (0..=sent.len()).map(|cut| (Some(cut), None)).chain((0..received).map(|cut| (None, Some(cut))));
    for (index, (cut_sent, cut_received)) in sample(cuts.enumerate()) {
        // A printer that never answers cannot tell us of bytes that vanish.
        let silently = received > 0 && index % 2 == 1;
        let rig = printing_old();
        rig.trouble(Trouble { cut_sent, cut_received, silently, ..Trouble::default() });
        let outcome = rig.download(new);
        rig.wait(Duration::from_secs(10));
        let printed = rig.simulator.pass_product();
        let context = format!("{}, cut at {cut_sent:?}/{cut_received:?}: {outcome:?}", old.profile.model);
        let [is_old, is_new] =
            [&before, &after].map(|shown| printed.as_ref().is_some_and(|printed| same(printed, shown)));
        match outcome.verdict {
            Verdict::Failed => assert!(is_old, "{context}"),
            Verdict::NeedsAttention => match &printed {
                None => assert!(warned.contains(&EffectKind::PausesPrinting), "nothing prints: {context}"),
                Some(_) => assert!(is_old || is_new || may_mix, "{context}"),
            },
            _ => assert!(is_new, "{context}"),
        }
        rig.trouble(Trouble::default());
        let retry = ended(rig.run(&DownloadRequest { counts: Counting::Restart.into(), ..rig.order(new) }));
        assert!(retry.verdict.is_success(), "the retry ended {retry:?} after {context}");
        assert!(same(&rig.simulator.pass_product().unwrap(), &after), "the retry after {context}");
    }
}

#[test]
fn a_cut_at_any_byte_leaves_a_whole_label_and_a_true_result() {
    for model in families() {
        let old = label(model.id, &["OLD {date+5d:DD/MM/YY}", "LOT 1"]);
        cut_everywhere(&old, &label(model.id, &["NEW {date+5d:DD/MM/YY}", "LOT 2"]));
        cut_everywhere(&old, &Label { name: "OTHER".to_owned(), ..plant_code(model) });
    }
}

#[test]
fn replies_may_come_a_byte_at_a_time() {
    for model in families() {
        let rig = Rig::new(&plant_code(model).profile);
        rig.trouble(Trouble { dribble: true, ..Trouble::default() });
        rig.load(&plant_code(model));
        assert_eq!(rig.printed(), "USE BY 05/04/27\nL074 A 0001", "{model:?}");
    }
}

#[test]
fn a_mute_or_babbling_printer_ends_a_download_within_15_seconds() {
    for model in families() {
        for seed in 0..20 {
            let noise: Vec<u8> = std::iter::repeat_with({
                let mut rng = Rng::with_seed(seed);
                move || rng.u8(..)
            })
            .take(seed as usize * 100)
            .collect();
            let rig = Rig::new(&plant_code(model).profile);
            rig.trouble(Trouble { meddle: Some(Arc::new(move |_, _| noise.clone())), ..Trouble::default() });
            let start = rig.uptime();
            let outcome = rig.download(&plant_code(model));
            assert!(
                !matches!(outcome.verdict, Verdict::Verified | Verdict::Accepted),
                "{model:?}, seed {seed}: {outcome:?}"
            );
            // This is the link's own clock, which moves on by each wait.
            assert!(rig.uptime() - start < Duration::from_secs(15), "{model:?}, seed {seed}");
        }
    }
}

#[test]
fn noise_never_stops_a_virtual_printer_for_good() {
    for model in families() {
        let sound = compiled(&plant_code(model));
        for seed in sample(0..200) {
            let (rig, rng) = (Rig::new(&plant_code(model).profile), &mut Rng::with_seed(seed));
            let mut damaged = sound.clone();
            for _ in 0..rng.usize(1..6) {
                damaged[rng.usize(..sound.len())] =
                    if rng.bool() { rng.u8(..) } else { sound[rng.usize(..sound.len())] };
            }
            rig.say(&damaged);
            rig.wait(Duration::from_secs(10));
            rig.simulator.pass_product();
            let status = queries::status(&rig.target, &model.profile(), &practice());
            assert!(status.is_ok(), "{model:?}, seed {seed}: {status:?}");
        }
    }
}

#[test]
fn sending_the_same_label_again_keeps_its_counter_unless_it_is_restarted() {
    for model in families() {
        let counting = label(model.id, &["N {counter:0001..9999}"]);
        let rig = Rig::new(&counting.profile);
        assert!(rig.load(&counting).notes.iter().any(|note| note.contains("restarts")), "{model:?}");
        assert_eq!([rig.printed(), rig.printed()], ["N 0001", "N 0002"]);
        assert!(rig.load(&counting).notes.iter().any(|note| note.contains("kept")), "{model:?}");
        assert_eq!(rig.printed(), "N 0003", "{model:?}");
        rig.run(&DownloadRequest { counts: Counting::Restart.into(), ..rig.order(&counting) });
        assert_eq!(rig.printed(), "N 0001", "{model:?}");
    }
}

#[test]
fn a_live_date_is_never_left_to_a_wrong_clock() {
    for model in families() {
        let dated = label(model.id, &["{date:DD/MM/YY}"]);
        let rig = Rig::new(&dated.profile);
        rig.simulator.stop_clock(at("2026-03-15T12:00:00"));
        let with = |clock| DownloadRequest {
            confirmation: Confirmation { everything: true, clock, ..Confirmation::default() },
            ..rig.order(&dated)
        };
        // A clock that cannot be read is set without confirmation.
        if let OperationResult::NeedsConfirmation(needed) = rig.run(&with(None)) {
            assert!(needed.wrong_clock.is_some() && rig.simulator.pass_product().is_none(), "{model:?}");
            rig.run(&with(Some(ClockChoice::Keep)));
            assert_eq!(rig.printed(), "15/03/26", "{model:?}");
            rig.run(&with(Some(ClockChoice::Set)));
        }
        assert_eq!(rig.printed(), "15/03/27", "{model:?}");
    }
}

#[test]
fn a_clock_that_takes_another_time_than_it_was_sent_needs_attention() {
    let mut read = 0;
    for model in families() {
        let dated = label(model.id, &["{date:DD/MM/YY}"]);
        let rig = Rig::new(&dated.profile);
        let simulator = rig.simulator.clone();
        let stray = move |_: &[u8], answer| {
            simulator.stop_clock(at("2026-03-15T12:00:00"));
            answer
        };
        rig.trouble(Trouble { meddle: Some(Arc::new(stray)), ..Trouble::default() });
        let confirmation = Confirmation { everything: true, clock: Some(ClockChoice::Set), ..Confirmation::default() };
        let outcome = ended(rig.run(&DownloadRequest { confirmation, ..rig.order(&dated) }));
        if outcome.verdict != Verdict::Sent {
            read += 1;
            assert_eq!(outcome.verdict, Verdict::NeedsAttention, "{outcome:?}");
            assert!(outcome.text.contains("still wrong after it was set"), "{outcome:?}");
            assert!(rig.simulator.pass_product().is_none(), "{model:?}");
        }
    }
    assert_eq!(read, families().filter(|model| model.family.capabilities().settings.answers).count());
}

#[test]
fn cancelling_at_any_step_leaves_the_old_label_or_finishes_the_switch() {
    for model in families() {
        let (old, new) = (label(model.id, &["OLD"]), label(model.id, &["NEW"]));
        let mut cancelled = 0;
        for steps in 0..30 {
            let rig = Rig::new(&old.profile);
            rig.load(&old);
            let (own, seen) =
                (Arc::new(std::sync::OnceLock::<JobControl>::new()), std::sync::atomic::AtomicUsize::new(0));
            let reached = own.clone();
            let control = own.get_or_init(|| {
                JobControl::new(move |_| {
                    if seen.fetch_add(1, std::sync::atomic::Ordering::Relaxed) == steps {
                        reached.get().unwrap().cancel();
                    }
                })
            });
            let outcome = ended(operations::download(&rig.order(&new), &practice().controlled_by(control.clone())));
            let failed = outcome.verdict == Verdict::Failed;
            assert!(failed || outcome.verdict.is_success(), "{model:?}, step {steps}: {outcome:?}");
            assert_eq!(rig.printed(), if failed { "OLD" } else { "NEW" }, "{model:?}, step {steps}");
            cancelled += usize::from(failed);
        }
        assert!(cancelled > 0, "{model:?}");
    }
}

#[test]
fn typed_control_characters_are_refused() {
    for model in families() {
        for c in ['\0', '\x04', '\t', '\n', '\r', '\x11', '\x1B', '\x7F', '\u{85}'] {
            assert_refused(&label(model.id, &[&format!("A{c}B")]), "row 1, field 1");
        }
        assert_refused(&label(model.id, &["A", "B{date:DD}漢"]), "row 2, field 3");
    }
}

/// Downloads through a real port, to a virtual printer that serves `listener`.
fn download_through(model: &'static Model, listener: Listener, address: &str) {
    let (home, label) = (tempfile::tempdir().unwrap(), plant_code(model));
    let simulator = Simulator::new(model.family.virtual_printer(&label.profile, &FontRegistry::default()).unwrap());
    simulator.stop_clock(noon());
    let served = simulator.clone();
    std::thread::spawn(move || served.serve(listener));
    let order = order(&label, Target::at(address.parse().unwrap()));
    let outcome = ended(operations::download(&order, &context(&Home(home.path().into()))));
    assert!(outcome.verdict.is_success(), "{model:?}: {outcome:?}");
    assert!(same(&simulator.pass_product().unwrap(), &preview(&label, noon(), 1)), "{model:?}");
    assert_eq!(read_log(&Home(home.path().into())).records[0].kind, Kind::Ended(outcome.verdict));
}

#[test]
fn downloads_over_tcp() {
    std::thread::scope(|threads| {
        for model in families() {
            let (listener, address) =
                server::listen(&"tcp://127.0.0.1:0".parse().unwrap(), model.family.capabilities().wiring.serial)
                    .unwrap();
            threads.spawn(move || download_through(model, listener, &address.to_string()));
        }
    });
}

#[cfg(unix)]
#[test]
fn downloads_over_a_pseudo_terminal() {
    use std::io::{Read, Write};

    use serialport::SerialPort;

    struct FarEnd(serialport::TTYPort);
    impl crate::link::Link for FarEnd {
        fn write(&mut self, bytes: &[u8]) -> std::io::Result<()> {
            self.0.write_all(bytes)
        }
        fn read(&mut self, buffer: &mut [u8], wait: Duration) -> std::io::Result<usize> {
            self.0.set_timeout(wait)?;
            self.0
                .read(buffer)
                .or_else(|error| if error.kind() == std::io::ErrorKind::TimedOut { Ok(0) } else { Err(error) })
        }
    }
    std::thread::scope(|threads| {
        for model in families() {
            threads.spawn(move || {
                let (far, near) = serialport::TTYPort::pair().unwrap();
                download_through(
                    model,
                    Listener::Line(Box::new(FarEnd(far))),
                    &format!("serial:{}?baud=9600", near.name().unwrap()),
                );
            });
        }
    });
}

#[test]
fn a_closed_port_fails_with_what_to_check_at_the_printer() {
    let home = tempfile::tempdir().unwrap();
    for model in families() {
        let closed = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap();
        let order = order(&plant_code(model), Target::at(format!("tcp://{closed}").parse().unwrap()));
        let outcome = ended(operations::download(&order, &context(&Home(home.path().into()))));
        assert_eq!(outcome.verdict, Verdict::Failed);
        assert!(outcome.text.contains(model.family.capabilities().wiring.when_refused.english()), "{outcome:?}");
    }
}

#[test]
fn a_label_brings_only_the_choices_that_a_download_carries() {
    let with = |model: &str, format: &str, options: [(&str, &str); 2]| {
        let options = options.iter().map(|(key, value)| (key.to_string(), value.to_string())).collect();
        crate::label::profile::Profile {
            format: format.to_owned(),
            options,
            ..families::model(model).unwrap().profile()
        }
    };
    let own = with("series2", "a", [("box-length", "300"), ("hmi", "9")]);
    let printer = with("series2", "b", [("box-length", "900"), ("hmi", "4")]);
    assert_eq!(profile_in_effect(&own, &printer), with("series2", "b", [("box-length", "300"), ("hmi", "4")]));
    assert_eq!(profile_in_effect(&with("vj1580", "a", [("x", "1"); 2]), &printer), printer);
    assert_eq!(
        profile_in_effect(&with("vj1580", "a", [("x", "1"); 2]), &with("vj1880", "b", [("x", "2"); 2])).format,
        "a"
    );
}

#[test]
fn each_assumption_on_a_printers_page_names_its_test_label_or_says_why_it_has_none() {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/printers");
    let pages = [
        ("ax", "domino-ax.md"),
        ("vj", "videojet.md"),
        ("g20i", "domino-g20i.md"),
        ("series2", "diagraph-series2.md"),
        ("hitachi", "hitachi.md"),
        ("imaje", "markem-imaje.md"),
    ];
    for model in families() {
        let (_, page) = pages.iter().find(|(start, _)| model.id.starts_with(start)).expect("a family has no page");
        let text = std::fs::read_to_string(docs.join(page)).unwrap();
        let section = text.split("\n## ").find(|section| section.starts_with("Assumptions")).unwrap();
        let cells =
            section.lines().filter(|line| line.starts_with('|')).map(|row| row.rsplit('|').nth(1).unwrap().trim());
        let named = cells.skip(2).filter(|cell| !cell.starts_with("None: ")).flat_map(|cell| cell.split("; "));
        let titles = model.family.capabilities().test_labels.iter().map(|test_label| test_label.title.english());
        assert_eq!(named.collect::<BTreeSet<_>>(), titles.collect(), "{page}");
    }
}
