//! Ordinary doings beside a run, none of which may leave a wrong pack green or a wrong figure in the records.

use jiff::SignedDuration;
use jiff::civil::date;

use super::dairy::{Dairy, agreed, lot};
use super::runs::{FINE, L1, L3, L4, assert_refused, running, use_label};
use crate::analysis::Period;
use crate::label::batch::Batch;
use crate::operations::practice_plant::PracticePlant;
use crate::operations::runs::{self, Entries};
use crate::operations::target::Target;
use crate::operations::{self, DownloadRequest, OperationResult, plant_rules, printers};
use crate::plant::{events, log};
use crate::store::run::AlertKind::*;
use crate::store::run::{CheckKind, GapCause, HoldCause, PlantRules, sheet};
use crate::store::settings::Settings;
use crate::testing::support::label;

fn with_label(wall: &str, model: &str, rows: &[&str]) -> Dairy {
    let dairy = Dairy::built(wall, |clock| PracticePlant::empty(clock, &[(L1, "pot", model)]));
    use_label(&dairy, model, rows);
    dairy.start(L1, "1004", "L1");
    dairy
}

fn do_task(dairy: &Dairy, line: &str, id: &str) -> OperationResult {
    let saved = &dairy.plant.printer(line, "pot").unwrap().saved;
    let (own, batch) = (label(&saved.profile.model, &["A"]), Batch::starting(dairy.now().datetime()));
    let request = DownloadRequest::new(own, saved.profile.clone(), batch, Target::saved(saved));
    let tasks = crate::families::model(&saved.profile.model).unwrap().family.capabilities().tasks;
    let task = tasks.iter().find(|task| task.id == id).unwrap();
    operations::task::run(task, &DownloadRequest { confirmation: agreed(), ..request }, &dairy.context).0
}

#[test]
fn a_reset_count_hides_no_changed_label_and_gives_no_total() {
    let dairy = running(L4);
    assert_eq!((dairy.pack(L4, "pot").is_empty(), dairy.watch(L4)), (false, vec![]));
    assert!(matches!(do_task(&dairy, L4, "local-mode"), OperationResult::NeedsConfirmation(_)));
    do_task(&dairy, L4, "reset-counts");
    dairy.printer(L4, "pot").change_at_panel();
    assert_eq!(dairy.pack(L4, "pot"), "PANEL");
    assert_eq!((dairy.watch(L4), dairy.run(L4).packs(0, Some(9))), (vec![Hold, Differs], None));
}

#[test]
fn packs_stay_suspect_from_a_release_to_the_next_good_check_and_a_wrong_code_is_traced() {
    let dairy = running(L3);
    assert!(!dairy.check(L3, "pot", "USE BY 03 MAY 27 T500"));
    runs::release(&dairy.context, L3, "Sorted", None).unwrap();
    dairy.wait(40);
    dairy.check_all(L3);
    let run = dairy.run(L3);
    let gap = run.gaps(dairy.now().timestamp()).into_iter().find(|gap| gap.cause == GapCause::Unchecked).unwrap();
    assert_eq!([gap.from.at.minute(), gap.to.unwrap().at.minute()], ["2027-03-15 09:00", "2027-03-15 09:40"]);

    let day = Period { from: date(2027, 3, 15), to: date(2027, 3, 15) };
    let traced = log::query(&dairy.context.plant, |database| events::trace::trace(database, "03 may 27", day, 9));
    assert_eq!(traced.found.sightings[0].run, Some(run.id));
}

#[test]
fn setting_a_clock_that_was_on_another_day_holds_the_line() {
    let dairy = with_label("2027-03-15T09:00", "ax350i", &["{date+21d:DD/MM} {ask:lot}"]);
    dairy.printer(L1, "pot").put_clock_off(SignedDuration::from_hours(28 * 24));
    assert_eq!(dairy.pack(L1, "pot"), "03/05 L1");
    let saved = &dairy.plant.printers[0].saved;
    operations::clock::set(&Target::saved(saved), &saved.profile, &dairy.context);
    assert_eq!(dairy.run(L1).holds.iter().map(|hold| hold.cause).collect::<Vec<_>>(), [HoldCause::WrongDate]);
}

#[test]
fn a_printer_that_moves_to_another_line_is_in_neither_lines_run_unnoticed() {
    let dairy = running(L3);
    dairy.start(L1, "1004", "T500");
    dairy.check_all(L1);
    let moved =
        |all: &mut Settings| all.printers.iter_mut().filter(|own| own.line == L3).for_each(|own| own.line = L1.into());
    printers::update(&dairy.context, moved).unwrap();
    assert_eq!(dairy.alerts(L1), [NotReady]);
    assert_refused(dairy.try_start(L1, "1001", &lot("N1")), "still in the run on Line 3");
}

#[test]
fn a_count_never_swallows_the_end_of_a_wrong_lot() {
    let dairy = with_label("2027-03-15T09:00", "g20i", &["{batchdate:DD/MM} {ask:lot} {counter:1..9999}"]);
    assert!(dairy.check(L1, "pot", "15/03 L1 71") && dairy.check(L1, "pot", "15/03L171"));
    assert!(!dairy.check(L1, "pot", "15/03 L17 1"));
    plant_rules::update(&dairy.context, |rules| rules.date_and_lot_only = true).unwrap();
    assert!(dairy.check(L1, "pot", "15/03 L1"));
}

#[test]
fn wrong_packaging_is_recorded_and_makes_a_check_due() {
    let dairy = running(L3);
    assert_eq!(dairy.alerts(L3), FINE);
    assert_refused(runs::ask_for_check(&dairy.context, L3, CheckKind::Packaging, "2000000010014"), "not that of");
    assert_eq!(dairy.alerts(L3), [CheckDue]);
}

#[test]
fn a_changeover_first_looks_at_a_line_that_nobody_is_watching() {
    let dairy = running(L3);
    dairy.watch(L3);
    dairy.wait(1);
    dairy.printer(L3, "pot").change_at_panel();
    dairy.start(L3, "1001", "N1");
    assert_eq!(dairy.alerts(L3)[0], Hold);
}

#[test]
fn a_download_in_a_run_does_not_wipe_out_a_changed_label_unseen() {
    for is_new_lot in [false, true] {
        let dairy = running(L3);
        dairy.watch(L3);
        dairy.printer(L3, "pot").change_at_panel();
        let run = dairy.run(L3);
        let pot = (0..run.coders.len()).find(|coder| run.start.coder_name(*coder) == "pot");
        if is_new_lot {
            dairy.renew(L3, &lot("N2")).unwrap();
        } else {
            runs::retry(&dairy.context, L3, pot, &agreed()).unwrap();
        }
        assert_eq!(dairy.alerts(L3)[0], Hold);
    }
}

#[test]
fn a_trace_claims_no_printing_in_the_future() {
    let dairy = Dairy::at("2027-03-15T09:00");
    dairy.start(L3, "1004", "T500");
    dairy.wait(30);
    let today = Period { from: date(2027, 3, 15), to: date(2027, 3, 15) };
    let traced = log::query(&dairy.context.plant, |database| events::trace::trace(database, "T500", today, 9)).found;
    let sightings = traced.until(dairy.now().datetime()).sightings;
    assert!(sightings[0].stretch.words().english().ends_with("09:00 to 09:30"), "{:?}", sightings[0].stretch);
}

#[test]
fn the_lines_code_is_no_batch_number() {
    let label = crate::testing::support::label("ax350i", &["{ask:Mix} L{ask:Line code}"]);
    assert_eq!(label.batch_number_prompts(), ["Mix"]);
}

#[test]
fn a_lot_lasts_in_the_sheet_for_as_long_as_a_printer_has_it() {
    let dairy = Dairy::at("2027-03-15T05:50");
    dairy.start(L3, "1004", "T500");
    dairy.check_all(L3);
    dairy.wait(15);
    dairy.spoil(L3, "pot", |faults| faults.refuses = true);
    dairy.renew(L3, &Entries { keeps_lot: true, ..lot("T500") }).unwrap();
    dairy.wait(60);
    assert_refused(runs::end(&dairy.context, L3, ""), "has not been checked");
    let run = runs::end(&dairy.context, L3, "The printer refuses").unwrap();
    assert_eq!(sheet::rows(&run)[0][5..7], ["2027-03-15 05:50", "2027-03-15 07:05"]);
}

#[test]
fn a_clock_on_another_day_holds_the_line_only_if_the_print_shows_it() {
    for (row, holds) in [("{date+12m:MM/YYYY} {ask:lot}", 0), ("{date:EEE} {ask:lot}", 1)] {
        for is_set in [false, true] {
            let dairy = with_label("2027-03-15T09:00", "ax350i", &[row]);
            dairy.printer(L1, "pot").put_clock_off(SignedDuration::from_hours(24));
            dairy.plant.follow_clock();
            let saved = &dairy.plant.printers[0].saved;
            if is_set {
                operations::clock::set(&Target::saved(saved), &saved.profile, &dairy.context);
            }
            dairy.watch(L1);
            assert_eq!(dairy.run(L1).holds.len(), holds, "{row} {is_set}");
        }
    }
}

#[test]
fn a_stop_and_a_start_make_a_gap_and_a_check_due_although_nobody_watches() {
    for model in ["g20i", "ax350i", "series2"] {
        let dairy = with_label("2027-03-15T09:00", model, &["{ask:lot} {date:hh:mm}"]);
        dairy.check_all(L1);
        do_task(&dairy, L1, "stop");
        assert_eq!((dairy.alerts(L1), dairy.pack(L1, "pot")), (vec![NotPrinting], "none".to_owned()), "{model}");
        dairy.wait(20);
        do_task(&dairy, L1, "start");
        assert_eq!((dairy.alerts(L1), dairy.pack(L1, "pot")), (vec![CheckDue], "L1 09:20".to_owned()), "{model}");
        let gaps = dairy.run(L1).gaps(dairy.now().timestamp());
        let times: Vec<_> =
            gaps.iter().map(|gap| [gap.from.at.minute(), gap.to.as_ref().unwrap().at.minute()]).collect();
        assert_eq!(times, [["2027-03-15 09:00", "2027-03-15 09:20"]], "{model}");
    }
}

#[test]
fn a_silent_printer_that_is_stopped_or_started_at_its_panel_is_checked_too() {
    let dairy = with_label("2027-03-15T09:00", "g20i", &["{ask:lot}"]);
    dairy.check_all(L1);
    do_task(&dairy, L1, "start");
    assert_eq!(dairy.alerts(L1), [CheckDue]);
    do_task(&dairy, L1, "stop");
    assert!(dairy.check(L1, "pot", "L1"));
    assert_eq!(dairy.alerts(L1), FINE);
}

#[test]
fn a_start_that_may_bring_back_an_older_label_still_interrupts_the_run() {
    let dairy = with_label("2027-03-15T09:00", "series2", &["{ask:lot}"]);
    dairy.check_all(L1);
    dairy.start(L1, "1004", "L2");
    do_task(&dairy, L1, "stop");
    assert!(do_task(&dairy, L1, "start").into_outcome().text.contains("approved labels only"));
    printers::update(&dairy.context, |all| all.printers[0].approved_only = false).unwrap();
    assert!(matches!(do_task(&dairy, L1, "start"), OperationResult::NeedsConfirmation(own) if own.interrupts_run()));
    assert_eq!(dairy.pack(L1, "pot"), "none");
}

#[test]
fn new_rules_forgive_no_check_that_was_missed_under_the_old_ones() {
    let longer: [fn(&mut PlantRules); 2] = [|rules| rules.check_minutes = 240, |rules| rules.grace_minutes = 30];
    for change in longer {
        let dairy = running(L3);
        dairy.wait(135);
        plant_rules::update(&dairy.context, change).unwrap();
        dairy.check_all(L3);
        let missed: Vec<String> = dairy.run(L3).misses.iter().map(|miss| miss.due.minute()).collect();
        assert_eq!(missed, ["2027-03-15 10:00", "2027-03-15 11:00"]);
    }
}
