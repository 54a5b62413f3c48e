//! Each operation is either refused or recorded exactly once, and the records know printers and labels by their ids.

use jiff::Timestamp;

use super::bench::Bench;
use super::table::{Subject, for_each, recorded_since};

#[test]
fn every_operation_is_refused_or_recorded_exactly_once() {
    for_each(
        |_| true,
        |operation| {
            let (mut bench, name) = (operation.bench(), operation.command);
            let attempt = |bench: &mut Bench, confirmed: bool| {
                let (before, lines) = (operation.state(bench), bench.log().len());
                let child = bench.command(&operation.line(bench, confirmed)).spawn().unwrap();
                let ran = operation.finish(bench, child);
                (ran, recorded_since(bench, lines), operation.state(bench) != before)
            };
            let assert_refused = |bench: &mut Bench, confirmed: bool| {
                let (ran, recorded, has_changed) = attempt(bench, confirmed);
                assert_eq!((ran.status, recorded.len(), has_changed), (3, 0, false), "{name}: {}", ran.text);
            };
            if operation.subject == Subject::Confirmed {
                assert_refused(&mut bench, false);
            }
            if operation.subject != Subject::Records {
                bench.ok("printers approved-only P");
            }
            if operation.is_guarded {
                assert_refused(&mut bench, true);
                bench.ok("printers approved-only P --off");
            }

            let (begun, listed) = (Timestamp::now(), bench.ok("log").lines().count());
            let (ran, recorded, has_changed) = attempt(&mut bench, true);
            assert!(operation.is_done(&ran) && has_changed, "{name}: {}", ran.text);
            let [entry] = &recorded[..] else { panic!("{name}: {recorded:#?}") };
            assert_eq!(entry["operation"], operation.kind, "{name}");
            let instant: Timestamp = entry["instant"].as_str().unwrap().parse().unwrap();
            assert!((begun..=Timestamp::now()).contains(&instant), "{entry}");
            assert!(operation.subject == Subject::Records || entry["printer_id"].is_string(), "{entry}");
            // A check of the first pack joins its download's entry.
            let added = usize::from(operation.kind != "first_pack");
            assert_eq!(bench.ok("log").lines().count(), listed + added, "{name}");
        },
    );
}

#[test]
fn a_stream_that_needs_attention_is_logged_as_that() {
    let mut bench = Bench::new("ax350i");
    bench.write_serials(50, "");
    let child = bench.command("stream serial.ron --rows serials.csv --to P --yes").spawn().unwrap();
    while bench.next_text().is_none_or(|text| !text.contains("S00001")) {
        std::thread::sleep(std::time::Duration::from_millis(20));
    }
    bench.tell("misbehave --drop-after 0");
    assert_eq!(bench.finish_with_packs(child).status, 4);
    let verdicts: Vec<_> = bench.log().into_iter().filter_map(|entry| entry.get("verdict").cloned()).collect();
    assert_eq!(verdicts, ["needs_attention"]);
}

#[test]
fn an_approved_label_can_be_started_again_on_a_guarded_printer_but_not_after_a_switch() {
    let mut bench = Bench::new("ax350i");
    bench.ok("new --model MODEL --line OTHER -o other.ron");
    bench.ok("new --model MODEL --line GOOD -o good.ron");
    for line in
        ["send other.ron --to P", "approve good.ron --by QA", "printers approved-only P", "send good.ron --to P"]
    {
        bench.ok(line);
    }
    bench.ok("do stop --to P --yes");
    bench.ok("do start --to P --yes");
    assert_eq!(bench.next_text().as_deref(), Some("GOOD"));

    bench.ok("do stop --to P --yes");
    let mut elsewhere = bench.command("stored select OTHER --to ADDRESS --model MODEL --yes");
    assert!(elsewhere.env("DOTMARK_HOME", bench.path("elsewhere")).output().unwrap().status.success());
    assert_eq!(bench.run("do start --to P --yes").status, 3);
    assert_eq!(bench.next_text(), None);
}

#[test]
fn a_saved_printer_keeps_its_profile_and_clock_rule_by_name_and_by_address() {
    let bench = Bench::new("ax350i");
    // No time zone is at this offset, so the rule is not the local time of whoever runs the test.
    bench.ok("printers save P --address ADDRESS --model MODEL --clock UTC-11:20 --month-end overflow");
    bench.ok("new --model MODEL --line {date:DD_hh} -o a.ron");
    bench.ok("clocks --set");
    for to in ["P", "ADDRESS"] {
        bench.ok(&format!("send a.ron --to {to}"));
        bench.ok(&format!("stored compare a.ron --to {to}"));
        bench.ok(&format!("status --to {to}"));
    }
    let log = bench.log();
    let started: Vec<_> = log.iter().filter(|entry| entry["event"] == "started").collect();
    assert_eq!(started.len(), 2);
    assert!(started.iter().all(|entry| entry["profile"]["month_end"] == "Overflow"));
    assert_eq!(started[0]["printer_id"], started[1]["printer_id"]);
}

#[test]
fn a_printer_keeps_its_id_when_it_moves_and_its_successor_gets_another() {
    let bench = Bench::new("ax350i");
    bench.ok("printers save P --address tcp://127.0.0.1:1 --model MODEL");
    bench.ok("printers save Q --address ADDRESS --model MODEL");
    let ids: Vec<_> = bench.log().into_iter().map(|entry| entry["printer_id"].as_str().unwrap().to_owned()).collect();
    assert!(ids[0] == ids[1] && ids[1] != ids[2], "{ids:?}");
}

#[test]
fn a_label_called_dmtest_is_a_label_like_any_other() {
    let bench = Bench::new("ax350i");
    bench.ok("new --model MODEL --name DMTEST --line A -o a.ron");
    bench.ok("send a.ron --to P");
    assert_eq!(bench.log().last().unwrap()["purpose"], "production");
    bench.ok("plant");

    bench.ok("commission --to P --yes -o report.txt");
    assert_eq!(bench.log().last().unwrap()["purpose"], "test");
    assert_eq!(bench.run("plant").status, 4);
}

#[test]
fn the_log_tells_the_repeated_hour_of_autumn_apart() {
    let bench = Bench::new("ax350i");
    bench.ok("new --model MODEL --line A -o a.ron");
    for zone in ["<+02>-2", "<+01>-1"] {
        assert!(bench.command("send a.ron --to P").env("TZ", zone).output().unwrap().status.success());
    }
    let started: Vec<_> = bench.log().into_iter().filter(|entry| entry["event"] == "started").collect();
    let instant = |index: usize| started[index]["instant"].as_str().unwrap().parse::<Timestamp>().unwrap();
    assert!(instant(0) < instant(1));
    if cfg!(unix) {
        assert!(started[0]["when"].as_str() > started[1]["when"].as_str());
    }
}
