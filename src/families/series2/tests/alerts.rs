//! An error that the controller sends unasked (chapter 3, `QERR`) is shown, whatever it was being asked.

use super::{asked, case, meddling, rig};
use crate::message::Message;
use crate::operations::{clock, queries, settings};
use crate::printer::effect::EffectKind;
use crate::testing::support::{Rig, ended, practice, yes};

/// The error comes once, in front of the answer to the first write that holds `command`.
fn reporting_at(command: &'static str) -> Rig {
    let (rig, is_told) = (rig(), std::sync::atomic::AtomicBool::new(false));
    rig.load(&case(&["A"]));
    meddling(&rig, move |sent, answer| {
        let is_due = sent.contains(command) && !is_told.swap(true, std::sync::atomic::Ordering::Relaxed);
        if is_due { format!("QERR,41,0\r{answer}") } else { answer }
    });
    rig
}

#[track_caller]
fn assert_told(notes: &[Message]) {
    assert_eq!(notes.iter().filter(|note| note.contains("error 41,0")).count(), 1, "{notes:?}");
}

#[test]
fn a_query_keeps_it_for_the_caller() {
    let profile = case(&[]).profile;
    let rig = reporting_at("GLAB");
    queries::stored_labels(&rig.target, &profile, &practice()).unwrap();
    assert_told(&rig.target.traffic.take_alerts());
    let rig = reporting_at("GLBL");
    queries::stored_label(&rig.target, &profile, None, &practice()).unwrap();
    assert_told(&rig.target.traffic.take_alerts());
    let rig = reporting_at("GHMI");
    queries::settings(&rig.target, &profile, &practice()).unwrap();
    assert_told(&rig.target.traffic.take_alerts());
    assert_told(&reporting_at("GLBL").compare(&case(&["A"])).unwrap().notes);
}

#[test]
fn a_change_has_it_in_its_result() {
    let profile = case(&[]).profile;
    for (command, hmi) in [("GHMI", "3"), ("GHMI", "5"), ("SHMI", "5")] {
        let (rig, wanted) = (reporting_at(command), [("hmi".to_owned(), hmi.to_owned())].into());
        assert_told(&ended(settings::change(&rig.target, &profile, &wanted, &yes(), &practice()).0).notes);
    }
    assert_told(&clock::set(&reporting_at("STIM").target, &profile, &practice()).notes);
}

#[test]
fn it_outlasts_a_download_that_stops_for_confirmation() {
    let (rig, label) = (reporting_at("GHMI"), case(&["{shift:A=01:00,B=02:00}"]));
    assert_eq!(asked(&rig, &label), [EffectKind::ChangesSharedTable]);
    assert_told(&rig.load(&label).notes);
}
