//! Whatever a printer does, a result claims only what the next pack shows.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use fastrand::Rng;

use super::every_family::families;
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::count::Counting;
use crate::label::date::names::Language;
use crate::label::field::Content;
use crate::operations::commission::Commissioning;
use crate::operations::stored::{self, StoredLabelAction};
use crate::operations::{ClockChoice, Confirmation, DownloadRequest, OperationResult, queries};
use crate::printer::Model;
use crate::printer::effect::EffectKind;
use crate::printer::fault_injection::FaultInjection;
use crate::printer::outcome::Verdict;
use crate::printer::quirk::{ECHO, Quirk};
use crate::printer::status::State;
use crate::raster::font_registry::FontRegistry;
use crate::testing::effort::sample;
use crate::testing::support::{Rig, Trouble, at, compiled, ended, label, noon, practice, preview, yes};

/// Every family can print these.
const DESIGNS: [&[&str]; 4] = [
    &["BEANS"],
    &["USE BY {date+21d:DD/MM/YY}", "LOT 7"],
    &["EXP {date+5d:DD/MM/YY}", "L{date:JJJ} {shift:A=06:00,B=14:00,C=22:00}"],
    &["N {counter:0001..9999}"],
];
/// Two names begin alike, as some printers tell only three letters.
const NAMES: [&str; 3] = ["MILK1", "MILK2", "CREAM"];

fn named(name: &str, model: &Model, rows: &[&str]) -> Label {
    Label { name: name.to_owned(), ..label(model.id, rows) }
}

fn next_text(rig: &Rig) -> Option<String> {
    rig.wait(Duration::from_secs(10));
    rig.simulator.pass_product().map(|print| print.text())
}

/// Lists the first model of each family whose printers answer.
fn answering() -> impl Iterator<Item = &'static Model> {
    families().filter(|model| model.family.capabilities().settings.answers)
}

#[test]
fn under_any_set_of_quirks_the_result_agrees_with_the_next_print() {
    for model in families() {
        let known = model.family.capabilities().quirks;
        assert!(!known.is_empty(), "{model:?}");
        let (mut downloads, mut successes) = (0, 0);
        for seed in sample(0..210) {
            let rng = &mut Rng::with_seed(seed);
            let quirks: Vec<Quirk> = known.iter().copied().filter(|_| rng.u8(..4) == 0).collect();
            let rig = Rig::new(&label(model.id, &["A", "B"]).profile);
            rig.simulator.set_quirks(&quirks);
            for step in 0..4 {
                let new = named(rng.choice(NAMES).unwrap(), model, rng.choice(DESIGNS).unwrap());
                if rng.u8(..6) == 0 {
                    rig.simulator.change_at_panel();
                }
                // A counter moves on between two packs.
                let shape =
                    |text: Option<String>| text.map(|text| if text.starts_with("N ") { "N".into() } else { text });
                let before = shape(next_text(&rig));
                let outcome = ended(rig.run(&DownloadRequest { counts: Counting::Restart.into(), ..rig.order(&new) }));
                let after = next_text(&rig);
                let names: Vec<&str> = quirks.iter().map(|quirk| quirk.name).collect();
                let case = format!("{model:?}, seed {seed}, step {step}, {names:?}: {outcome:?}");
                let wanted = Some(preview(&new, noon(), 1).text());
                let words = |text: &Option<String>| text.as_ref().map(|text| text.replace(' ', ""));
                match outcome.verdict {
                    Verdict::Failed => assert_eq!(shape(after), before, "{case}"),
                    Verdict::NeedsAttention => {}
                    _ if outcome.text.starts_with("The printer is not printing") => assert_eq!(after, None, "{case}"),
                    Verdict::Verified if outcome.text.contains("as designed") => assert_eq!(after, wanted, "{case}"),
                    // It was confirmed with other spacing, or the user is told to check the pack.
                    _ => assert_eq!(words(&after), words(&wanted), "{case}"),
                }
                downloads += 1;
                successes += usize::from(outcome.verdict.is_success());
            }
        }
        assert!(successes * 2 > downloads, "{model:?}: only {successes} of {downloads} downloads worked");
    }
}

#[test]
fn a_printer_that_stops_during_a_download_needs_attention() {
    for model in answering() {
        let (old, new) = (label(model.id, &["OLD"]), label(model.id, &["NEW"]));
        let rig = Rig::new(&old.profile);
        rig.load(&old);
        let simulator = rig.simulator.clone();
        let stop_on_new_text = move |sent: &[u8], answer| {
            // Some protocols fill each character up with zeros.
            let sent: Vec<u8> = sent.iter().copied().filter(|byte| *byte != 0).collect();
            if sent.windows(3).any(|letters| letters == b"NEW") {
                simulator.misbehave(FaultInjection { fault: true, ..FaultInjection::default() });
            }
            answer
        };
        rig.trouble(Trouble { meddle: Some(Arc::new(stop_on_new_text)), ..Trouble::default() });
        assert_eq!(rig.download(&new).verdict, Verdict::NeedsAttention, "{model:?}");
    }
}

#[test]
fn a_printer_that_was_in_a_fault_takes_the_label_and_the_first_sentence_says_so() {
    for model in answering() {
        let rig = Rig::new(&model.profile());
        rig.load(&label(model.id, &["OLD"]));
        rig.simulator.misbehave(FaultInjection { fault: true, ..FaultInjection::default() });
        let outcome = rig.load(&label(model.id, &["NEW"]));
        assert!(outcome.text.starts_with("The printer is not printing"), "{model:?}: {outcome:?}");
    }
}

#[test]
fn a_printer_that_tells_of_no_label_is_not_printing() {
    for model in answering() {
        let rig = Rig::new(&model.profile());
        let status = queries::status(&rig.target, &model.profile(), &practice()).unwrap();
        let tells_label = model.family.capabilities().stored.reads_fields() && status.withholds_label.is_none();
        if tells_label && rig.simulator.pass_product().is_none() {
            assert_eq!(status.state, State::NotPrinting, "{model:?}");
        }
    }
}

#[test]
fn low_ink_is_told_and_stops_nothing() {
    for model in answering() {
        let rig = Rig::new(&model.profile());
        rig.load(&label(model.id, &["OLD"]));
        rig.simulator.misbehave(FaultInjection { low_ink: true, ..FaultInjection::default() });
        let status = queries::status(&rig.target, &model.profile(), &practice()).unwrap();
        assert_eq!(status.state, State::Ready, "{model:?}");
        // The errors of a Series 2 (chapter 5) include none for ink.
        let alerts: &[&str] = if model.id == "series2" { &[] } else { &["ink is low"] };
        assert_eq!(status.alerts.len(), alerts.len(), "{model:?}: {status:?}");
        assert!(status.alerts.iter().zip(alerts).all(|(told, words)| told.contains(words)), "{model:?}: {status:?}");
        rig.load(&label(model.id, &["NEW"]));
        assert_eq!(rig.printed(), "NEW", "{model:?}");
    }
}

#[test]
fn a_label_that_was_changed_at_the_panel_is_replaced_by_the_next_download() {
    for model in families() {
        let (rig, ours) = (Rig::new(&model.profile()), label(model.id, &["OURS"]));
        rig.load(&ours);
        rig.simulator.change_at_panel();
        assert_eq!(next_text(&rig).unwrap().trim(), "PANEL", "{model:?}");
        rig.load(&ours);
        assert_eq!(next_text(&rig).unwrap().trim(), "OURS", "{model:?}");
    }
}

#[test]
fn restarting_a_used_count_needs_a_confirmation_that_is_never_remembered() {
    for model in families() {
        let rig = Rig::new(&model.profile());
        let first = label(model.id, &["N {counter:0001..9999}"]);
        let other = named("OTHER", model, &["M {counter:001..500}"]);
        let remembering = |label: &Label| {
            let mut request = rig.order(label);
            request.confirmation =
                Confirmation { remembered: true, clock: Some(ClockChoice::Keep), ..Default::default() };
            while let OperationResult::NeedsConfirmation(pending) = rig.run(&request) {
                request.confirmation.agree(&pending, true, None);
            }
            assert!(next_text(&rig).is_some());
            request.confirmation.effects.clear();
            request
        };
        let again = remembering(&first);
        remembering(&other);

        // A printer may keep each label's count. It must not restart one unasked.
        let OperationResult::NeedsConfirmation(pending) = rig.run(&again) else {
            assert_eq!(rig.printed(), "N 0002", "{model:?}");
            continue;
        };
        assert!(pending.effects.iter().any(|effect| effect.kind == EffectKind::RestartsCounter), "{model:?}");
        assert!(
            ended(rig.run(&DownloadRequest { counts: Counting::Restart.into(), ..again })).verdict.is_success(),
            "{model:?}"
        );
        assert_eq!(next_text(&rig).unwrap().trim(), "N 0001", "{model:?}");
    }
}

#[test]
fn a_stored_label_is_not_selected_with_another_labels_shared_state() {
    let pairs =
        [("ax350i", "{date:MMM}", "{date:MMM}"), ("series2", "{shift:A=06:00,B=14:00}", "{shift:A=01:00,B=02:00}")];
    for (model, ours, theirs) in pairs.into_iter().filter(|pair| families().any(|model| model.id == pair.0)) {
        let model = crate::families::model(model).unwrap();
        let rig = Rig::new(&model.profile());
        let select = || {
            ended(stored::change(StoredLabelAction::Select, &rig.target, &model.profile(), "OURS", &yes(), &practice()))
        };
        rig.load(&named("OURS", model, &[ours]));
        let designed = rig.printed();
        rig.load(&named("PLAIN", model, &["X"]));
        assert_eq!((select().verdict, rig.printed()), (Verdict::Verified, designed.clone()), "{model:?}");

        let mut theirs = named("THEIRS", model, &[theirs]);
        if let Content::Date { format, .. } = &mut theirs.lines[0][0].content {
            format.language = Language::Dutch;
        }
        rig.load(&theirs);
        let other = rig.printed();
        assert_ne!(other, designed);
        let outcome = select();
        assert!(outcome.verdict == Verdict::Failed && outcome.text.contains("Download it instead"), "{outcome:?}");
        assert_eq!(rig.printed(), other);
    }
}

#[test]
fn a_batch_date_is_asked_about_when_the_printer_has_another_day() {
    for model in answering() {
        let (rig, dated) = (Rig::new(&model.profile()), label(model.id, &["{batchdate+1d:DD/MM/YY}"]));
        let request = DownloadRequest { confirmation: yes(), ..rig.order(&dated) };
        rig.simulator.stop_clock(at("2028-03-15T12:00"));
        assert!(matches!(rig.run(&request), OperationResult::NeedsConfirmation(asked) if asked.wrong_clock.is_some()));

        let stated = Batch { date: Some(noon().date()), ..request.batch.clone() };
        assert!(ended(rig.run(&DownloadRequest { batch: stated, ..request.clone() })).verdict.is_success());
        rig.simulator.stop_clock(at("2027-03-15T15:00"));
        assert!(ended(rig.run(&request)).verdict.is_success(), "{model:?}");
        assert_eq!(rig.printed(), "16/03/27");
    }
}

#[test]
fn the_commissioning_report_says_whether_the_port_echoes() {
    for model in answering() {
        for (quirks, finding) in [(&[ECHO][..], "echo: yes"), (&[], "echo: no")] {
            let rig = Rig::new(&model.profile());
            rig.simulator.set_quirks(quirks);
            rig.load(&label(model.id, &["A"]));
            let check = Commissioning::new(&model.profile(), noon(), &FontRegistry::default());
            assert!(check.report(&rig.target, &practice()).contains(finding), "{model:?}: {finding}");
        }
    }
}

/// The first release sent and received so many bytes for it, as counted by a relay between it and its virtual printer.
#[test]
fn a_repeat_download_stays_short() {
    for (model, released) in [("ax350i", 557), ("vj1580", 368), ("series2", 1192)] {
        let Ok(model) = crate::families::model(model) else { continue };
        let plant_code = label(
            model.id,
            &["USE BY {date+21d:DD/MM/YY}", "L{date:JJJ} {shift:A=06:00,B=14:00,C=22:00} {counter:0001..9999}"],
        );
        let rig = Rig::new(&plant_code.profile);
        rig.load(&plant_code);
        rig.printed();
        let bytes = Arc::new(AtomicUsize::new(0));
        let counted = bytes.clone();
        let count = move |sent: &[u8], answer: Vec<u8>| {
            counted.fetch_add(sent.len() + answer.len(), Ordering::Relaxed);
            answer
        };
        rig.trouble(Trouble { meddle: Some(Arc::new(count)), ..Trouble::default() });
        rig.load(&plant_code);
        let bytes = bytes.load(Ordering::Relaxed);
        assert!(bytes * 4 <= released * 5, "{model:?}: {bytes} bytes");
    }
}

#[test]
fn a_stored_label_whose_count_another_sender_has_moved_is_not_verified() {
    let model = crate::families::model("series2").unwrap();
    let rig = Rig::new(&model.profile());
    rig.load(&named("OURS", model, &["A {counter:0001..9999}"]));
    rig.printed();
    rig.say(&compiled(&named("THEIRS", model, &["B {counter:0001..9999}"])));
    assert_eq!(rig.printed(), "B 0001");
    let selected =
        stored::change(StoredLabelAction::Select, &rig.target, &model.profile(), "OURS", &yes(), &practice());
    assert_eq!(ended(selected).verdict, Verdict::Accepted);
}
