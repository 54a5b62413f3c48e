//! Taking over a printer that is already in use, on the command line.

use serde_json::Value;

use super::bench::Bench;

#[test]
fn a_printer_is_taken_over_and_gets_its_own_label_back() {
    for model in ["ax350i", "series2"] {
        let mut bench = Bench::new(model);
        bench.ok("new --model MODEL --name MILK --line THEIRS -o theirs.ron");
        bench.ok("new --model MODEL --name MILK --line OURS -o ours.ron");
        let mut elsewhere = bench.command("send theirs.ron --to ADDRESS --yes");
        assert!(elsewhere.env("DOTMARK_HOME", bench.path("elsewhere")).output().unwrap().status.success());

        bench.ok("takeover --to P -o line");
        assert!(bench.read("line/MILK.ron").contains("THEIRS") && bench.read("line/backup.txt").contains("MILK"));
        assert!(bench.path("line/printer.settings").exists() && bench.path("line/commissioning.txt").exists());
        assert_eq!(bench.next_text().as_deref(), Some("THEIRS"));

        assert_eq!(bench.run("stored put-back MILK --to P --yes").status, 1);
        assert!(bench.ok("send ours.ron --to P --yes").contains("kept-labels"));
        let copies: Value = serde_json::from_str(&bench.run("stored copies --to P --json").stdout).unwrap();
        assert_eq!((copies.as_array().unwrap().len(), &copies[0]["name"]), (1, &"MILK".into()));
        bench.ok("stored put-back MILK --to P --yes");
        assert_eq!(bench.next_text().as_deref(), Some("THEIRS"));
    }
}

#[test]
fn no_port_is_opened_for_a_search_before_the_line_is_stopped() {
    let bench = Bench::new("ax350i");
    let ran = bench.run("find-baud --to serial:none --model MODEL");
    assert!(ran.status == 3 && ran.text.contains("--yes"), "{}", ran.text);
    assert!(!bench.run("find-baud --to serial:none --model MODEL --yes").text.contains("--yes"));
}
