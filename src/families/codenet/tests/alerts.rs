//! The alert and the lamps (part 9, `O1`), the status history (part 5, `1`) and the second count (part 4, `T`).

use std::sync::atomic::{AtomicUsize, Ordering};

use super::{answering, ax, frame, rig};
use crate::families::codenet::driver::settings::TASKS;
use crate::families::codenet::quirks::NO_ONLINE_NAME;
use crate::message::{Message, text};
use crate::operations::{self, queries};
use crate::printer::fault_injection::FaultInjection;
use crate::printer::outcome::Verdict;
use crate::printer::status::{State, Status};
use crate::printer::task::Report;
use crate::testing::support::{Rig, at, bytes, practice};

fn status(rig: &Rig) -> Status {
    queries::status(&rig.target, &ax(&[]).profile, &practice()).unwrap()
}

fn task(rig: &Rig, id: &str) -> Report {
    rig.task(TASKS.iter().find(|task| task.id == id).unwrap(), &ax(&["A"]))
}

fn history(rig: &Rig) -> Vec<String> {
    let text = task(rig, "status-history").text.english();
    text.split(" This was practice").next().unwrap().lines().skip(1).map(str::to_owned).collect()
}

#[test]
fn the_alert_has_its_name_and_the_lamps_their_colours() {
    let cases = [
        // The manual's example is the state "fault", which is no alert.
        (bytes("1B 4F 31 30 31 31 30 34 04"), "red", None),
        (frame("O101620"), "amber, flashing", Some("the ventilation has stopped (alert 016)")),
        (frame("O104140"), "red, flashing", Some("the gutter is dry (alert 041)")),
        (frame("O100002"), "amber", Some("see the printer's screen (alert 000)")),
        (frame("O100000"), "green", None),
    ];
    for (answer, lamps, alert) in cases {
        let rig = rig();
        rig.load(&ax(&["A"]));
        rig.trouble(answering("O1", move |_| answer.clone()));
        let status = status(&rig);
        assert_eq!(status.detail(text!("Lamps")).unwrap().english(), lamps);
        assert_eq!(status.alerts.iter().map(Message::english).collect::<Vec<_>>(), alert.as_slice());
    }
}

#[test]
fn an_alert_that_the_status_tells_too_is_listed_once() {
    let rig = rig();
    rig.load(&ax(&["A"]));
    rig.simulator.misbehave(FaultInjection { low_ink: true, ..FaultInjection::default() });
    assert_eq!(rig.say(&frame("O1?")), frame("O103602"));
    assert_eq!(status(&rig).alerts.iter().map(Message::english).collect::<Vec<_>>(), ["ink is low (status 107)"]);
}

#[test]
fn the_history_comes_oldest_first_and_is_then_forgotten() {
    let rig = rig();
    for (time, low_ink) in [("08:05", true), ("09:30", false)] {
        rig.simulator.stop_clock(at(&format!("2027-03-15T{time}")));
        rig.simulator.misbehave(FaultInjection { low_ink, ..FaultInjection::default() });
        rig.say(&frame("A?"));
    }
    let now = "09:30 ready (status 000)";
    assert_eq!(history(&rig), ["08:05 ink is low (status 107)", "09:30 over: ink is low (status 007)", now]);
    assert_eq!(history(&rig), [now]);
}

#[test]
fn the_printer_keeps_sixteen_changes() {
    let rig = rig();
    for change in 0..20 {
        rig.simulator.misbehave(FaultInjection { fault: change % 2 == 1, low_ink: true, ..FaultInjection::default() });
        rig.say(&frame("A?"));
    }
    // The last change is also the present status.
    assert_eq!(history(&rig).len(), 16);
}

#[test]
fn an_empty_history_may_be_answered_with_the_current_status() {
    let rig = rig();
    rig.trouble(answering("1H", |_| bytes("1B 31 43 39 39 39 31 31 33 31 31 04")));
    assert_eq!(history(&rig), ["13:11 see the printer's screen (status 999)"]);
}

#[test]
fn what_was_told_before_a_fault_is_not_lost() {
    let (rig, asked) = (rig(), AtomicUsize::new(0));
    rig.trouble(answering("1H", move |_| {
        if asked.fetch_add(1, Ordering::Relaxed) == 0 { frame("1H22810715") } else { b"\x15009".to_vec() }
    }));
    let history = TASKS.iter().find(|task| task.id == "status-history").unwrap();
    let outcome = operations::task::run(history, &rig.order(&ax(&["A"])), &practice()).0.into_outcome();
    assert!(outcome.verdict == Verdict::NeedsAttention && outcome.text.contains("07:15 phase lock is lost"));
}

#[test]
fn the_second_count_is_shown_and_reset_apart_from_the_first() {
    let rig = rig();
    let counts = || {
        let status = status(&rig);
        [text!("Products counted"), text!("Second pack count")].map(|name| status.detail(name).map(Message::english))
    };
    rig.simulator.pass_product();
    assert_eq!(counts(), [Some("1".to_owned()), Some("1".to_owned())]);
    assert!(task(&rig, "reset-second-count").sound);
    assert_eq!(counts(), [Some("1".to_owned()), Some("0".to_owned())]);
    // As "Prints since power on", it is refused.
    rig.trouble(answering("T2", |_| b"\x15007".to_vec()));
    assert_eq!(counts()[1], None);
    assert!(task(&rig, "reset-second-count").text.contains("Resettable counter 2"));
}

#[test]
fn with_no_label_online_it_is_not_printing() {
    let rig = rig();
    assert!(rig.simulator.pass_product().is_none());
    let status = status(&rig);
    assert_eq!(status.state, State::NotPrinting);
    assert_eq!(status.alerts, ["no label is online"]);
}

#[test]
fn a_label_that_prints_is_online_even_if_it_is_not_named() {
    let rig = rig();
    rig.load(&ax(&["A"]));
    rig.simulator.set_quirks(&[NO_ONLINE_NAME]);
    // This is the manual's own example of the reply (part 4, `P`).
    rig.trouble(answering("P1?", |_| bytes("1B 50 31 30 30 30 04")));
    let status = status(&rig);
    assert_eq!((status.state, status.label, status.alerts), (State::Ready, None, Vec::new()));
}
