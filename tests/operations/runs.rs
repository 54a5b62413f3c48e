//! A production run as a script sees it: its exit statuses, its JSON and its files.

use serde_json::Value;

use super::bench::Bench;

/// The printer `P` stands at the line `L`, and the product 1 is approved with a label for it.
pub fn with_product(model: &'static str) -> Bench {
    let bench = Bench::new(model);
    bench.ok("printers save P --address ADDRESS --model MODEL --line L --position pot");
    bench.ok("new --model MODEL --name POT --line {ask:name}_{ask:lot} -o pot.ron");
    bench.write("products.csv", "number,name,lines,label:pot\n1,PEACH,,POT\n2,QUARK,Other,POT\n");
    bench.ok("library add pot.ron");
    bench.ok("library approve POT --reason Seen --by QA");
    bench.ok("library products import products.csv");
    bench.ok("library products approve --all --reason Seen --by QA");
    bench
}

fn status(bench: &Bench, home: &str) -> (i32, Value) {
    let ran = bench.run_on(home, "run status --line l --json");
    (ran.status, serde_json::from_str(&ran.stdout).unwrap())
}

#[test]
fn a_run_goes_from_its_changeover_to_its_report() {
    let mut bench = with_product("ax350i");
    let other = &bench.colleague();
    for refused in ["--product 2 --set lot=A7", "--product 1", "--product 1 --set lot=A7 --batch-date 2031-01-01"] {
        assert_eq!(bench.run(&format!("run start --line L {refused} --yes")).status, 1, "{refused}");
    }
    bench.ok("run start --line L --product 1 --set lot=A7 --yes --by OP");
    assert_eq!(bench.next_text().unwrap(), "PEACH A7");
    let (exit, blind) = status(&bench, other);
    assert!(exit == 0 && blind["run"]["product"] == "1" && !blind.to_string().contains("A7"), "{blind}");
    assert_eq!(bench.run("run end --line L").status, 1);

    assert_eq!(bench.run("run check --line L --position pot --saw PEACH_A1").status, 4);
    assert!(bench.ok("run check --line L --position pot --saw peacha7").contains("is on hold"));
    let (exit, held) = status(&bench, other);
    assert!(exit == 4 && held["holds"][0]["cause"] == "failed_check", "{held}");
    assert_eq!(bench.run("run watch --once").status, 4);
    assert_eq!(bench.run_on(other, "run release --line L --reason Typing_slip --by QA").status, 0);
    bench.ok("run watch --once");

    bench.ok("new --model MODEL --line OTHER -o other.ron");
    let refused = bench.run_on(other, "send other.ron --to ADDRESS --yes");
    assert!(refused.status == 3 && refused.text.contains("--interrupt-run"), "{}", refused.text);
    assert_eq!(bench.next_text().unwrap(), "PEACH A7");
    bench.ok("send other.ron --to P --yes --interrupt-run");
    assert_eq!(status(&bench, other).0, 4);
    bench.ok("run retry --line L --yes");
    bench.ok("run end --line L --reason Shift_over");

    let id = held["run"]["id"].as_str().unwrap();
    assert!(bench.ok("read PEACH_A7").contains(id));
    bench.ok(&format!("run report {id} -o run.pdf"));
    assert!(std::fs::read(bench.path("run.pdf")).unwrap().starts_with(b"%PDF"));
    bench.ok("run list --csv runs.csv");
    assert!(bench.read("runs.csv").contains("\"A7\",\"1\",\"PEACH\",\"L\""));
    assert!(bench.ok("run summary").contains("1 missed, 1 failed, 1 good"));
    bench.ok("database verify");
}

#[test]
fn a_label_takes_its_codes_from_the_plant_outside_a_run_too() {
    let mut bench = with_product("ax350i");
    bench.ok("run settings --plant-code DE42 --shifts X=00:00");
    bench.ok("run line --line L --code 7");
    bench.ok("new --model MODEL --follow-plant --line {ask:plant_code}-{ask:line_code}{shift:A=00:00} -o own.ron");
    bench.ok("send own.ron --to P --yes");
    assert_eq!(bench.next_text().unwrap(), "DE42-7X");
    assert_eq!(bench.run("send own.ron --to P --yes --set line_code=8").status, 1);
}

/// The sample has a library, a user, and one run of two lots with a released hold and an open one.
#[test]
fn a_database_of_version_7_opens_with_its_runs() {
    let (bench, days) = (Bench::new("ax350i"), "--from 2027-01-01 --to 2027-01-03");
    std::fs::create_dir(bench.path("old")).unwrap();
    bench.write("old/records.sqlite", include_bytes!("../samples/database-7.sqlite"));
    for (line, status, words) in [
        ("database verify", 0, "passes every check"),
        ("users list", 0, "Admin"),
        ("library products list", 0, "PEACH"),
        ("library get POT -o pot.ron", 0, ""),
        ("run settings", 0, "DE12"),
        ("run status", 4, "its label was changed"),
        (&format!("run list {days}"), 0, "A7, B8"),
        (&format!("run summary {days}"), 0, "1 failed, 1 good"),
        (&format!("read 23_JAN_27_A7_DE12 {days}"), 0, "270102-27c3d878"),
        ("run report 270102-27c3d878 -o run.pdf", 0, ""),
    ] {
        let ran = bench.run_on("old", line);
        assert!(ran.status == status && ran.text.contains(words), "{line}: {}", ran.text);
    }
    assert!(bench.read("pot.ron").contains("follows_plant: true"));
}

#[test]
fn a_column_that_keeps_the_date_is_no_unasked_value() {
    let bench = with_product("ax350i");
    bench.write("products.csv", "number,Keep Date,colour\n1,yes,red\n");
    let told = bench.ok("library products import products.csv");
    assert!(told.contains("\"colour\"") && !told.contains("\"Keep Date\""), "{told}");
}

#[test]
fn another_name_of_the_host_gets_past_no_guard() {
    let mut bench = with_product("ax350i");
    let alias = bench.address.replace("127.0.0.1", "localhost");
    bench.ok("run start --line L --product 1 --set lot=A7 --yes");
    bench.ok("new --model MODEL --line OTHER -o other.ron");
    let refused = bench.run(&format!("send other.ron --to {alias} --yes"));
    assert!(refused.status == 3 && refused.text.contains("--interrupt-run"), "{}", refused.text);

    for (line, words) in [("M", "still in the run on L"), ("L", "have the same address")] {
        bench.ok(&format!("printers save Q --address {alias} --model MODEL --line {line} --position pot"));
        let refused = bench.run(&format!("run start --line {line} --product 1 --set lot=B8 --yes"));
        assert!(refused.status == 1 && refused.text.contains(words), "{}", refused.text);
    }
    bench.ok("printers forget Q");
    bench.ok("run end --line L --reason Done");
    bench.ok("printers approved-only P");
    let refused = bench.run(&format!("send other.ron --to {alias} --yes"));
    assert!(refused.status == 3 && refused.text.contains("approved labels only"), "{}", refused.text);
    assert_eq!(bench.next_text().unwrap(), "PEACH A7");
}

#[cfg(unix)]
#[test]
fn a_link_to_a_serial_port_gets_past_no_guard() {
    let bench = Bench::new("ax350i");
    bench.write("port", "");
    std::os::unix::fs::symlink(bench.path("port"), bench.path("link")).unwrap();
    bench.ok("printers save S --address serial:./port --model MODEL");
    bench.ok("printers approved-only S");
    bench.ok("new --model MODEL --line OTHER -o other.ron");
    let refused = bench.run("send other.ron --to serial:./link --yes");
    assert!(refused.text.contains("approved labels only"), "{}", refused.text);
}

#[test]
fn a_line_is_the_same_under_each_spelling_and_no_printer_leaves_it_unnoticed() {
    let (mut one, mut other) = (Bench::new("ax350i"), Bench::new("ax350i"));
    one.ok("printers save P --address ADDRESS --model MODEL --line Filler");
    one.ok(&format!("printers save Q --address {} --model MODEL --line FILLER", other.address));
    assert!(!one.ok("printers list").contains("FILLER"));
    one.ok("run line --line Filler --rename Pots");
    one.ok("new --model MODEL --line NEW -o new.ron");
    one.ok("send new.ron --line filler --yes");
    assert_eq!([one.next_text().unwrap(), other.next_text().unwrap()], ["NEW", "NEW"]);
    assert!(one.ok("printers save P --address ADDRESS --model MODEL").contains("no longer stands at Pots"));
}

#[test]
fn a_task_warns_of_another_model_than_the_saved_one() {
    let warned = Bench::new("ax350i").run("do stop --to ADDRESS --model g20i --yes");
    assert!(warned.status == 0 && warned.text.contains("ax350i, not g20i"), "{}", warned.text);
}

#[test]
fn approving_a_revision_names_each_printer_that_loses_the_label() {
    let bench = with_product("ax350i");
    bench.ok("printers save V --address tcp://127.0.0.1:1 --model vj1880");
    bench.ok("library approve POT --printer V --reason Seen --by QA");
    bench.ok("new --model MODEL --name POT --line {ask:lot} -o pot.ron");
    bench.ok("library add pot.ron");
    assert!(bench.ok("library approve POT --reason Seen --by QA").contains("add --printer \"V\""));
}

#[test]
fn the_status_of_a_run_does_not_say_that_a_stopped_printer_prints() {
    let bench = with_product("ax350i");
    bench.ok("run start --line L --product 1 --set lot=A7 --yes");
    bench.ok("do stop --to P --yes");
    let said = bench.run("run watch --once").text;
    assert!(said.contains("pot: Not printing") && !said.contains("Printing this code"), "{said}");
}
