//! Serial framing, flow control and this computer's time zone.

use super::bench::{Bench, finish};

#[test]
fn a_videojet_is_not_reached_over_framing_that_loses_bytes() {
    let bench = Bench::new("vj1880");
    bench.ok("new --model MODEL --line {date:DD/MM/YY} -o a.ron");
    for framing in ["data=7", "flow=xonxoff"] {
        let ran = bench.run(&format!("send a.ron --to serial:none?{framing} --yes"));
        assert!(ran.status == 3 && ran.text.contains("Videojet 1880"), "{}", ran.text);
    }
    assert!(!bench.run("send a.ron --to serial:none?flow=dtrdsr --yes").text.contains("Videojet 1880"));
}

#[test]
#[cfg(unix)]
fn an_unknown_time_zone_sets_no_clock_and_dates_no_pack() {
    let mut bench = Bench::new("ax350i");
    for (name, row) in [("live", "{date:DD}"), ("batch", "{batchdate:DD}"), ("plain", "A")] {
        bench.ok(&format!("new --model MODEL --line {row} -o {name}.ron"));
    }
    let status = |line: &str| finish(bench.command(line).env("TZ", "Mars/Olympus").spawn().unwrap()).status;
    for line in ["clocks --set", "send live.ron --to P --yes --set-clock", "send batch.ron --to P --yes --keep-clock"] {
        assert_eq!(status(line), 3, "{line}");
    }
    assert_eq!(status("compile batch.ron"), 1);
    assert_eq!([status("check live.ron"), status("check live.ron --time-zone UTC")], [1, 0]);
    assert_eq!(status("send plain.ron --to P"), 0);
    assert_eq!(status("send batch.ron --to P --batch-date 2099-01-02"), 0);
    assert_eq!(bench.next_text().as_deref(), Some("02"));
}

#[test]
fn a_quirk_is_listed_by_help_and_an_unknown_one_is_refused() {
    let bench = Bench::new("ax350i");
    assert!(bench.ok("simulate --help").contains("slow-first-answer"));
    let ran = bench.run("simulate ax350i --listen tcp://127.0.0.1:0 --quirk none");
    assert!(ran.status == 1 && ran.text.contains("echo"), "{}", ran.text);
}
