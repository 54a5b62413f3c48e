//! The database as a script sees it. These run on SQLite, and under `tests/postgres.sh` on a server too.

use std::fs;
use std::sync::mpsc;
use std::time::Duration;

use super::bench::{Bench, finish};

/// Starts a download, and returns once it has the printer. It goes on when the sender is dropped.
pub fn stall_download(bench: &Bench) -> (std::process::Child, mpsc::Sender<()>) {
    let ((began, has_begun), (release, released)) = (mpsc::channel(), mpsc::channel::<()>());
    bench.tap(move || {
        began.send(()).ok();
        released.recv_timeout(Duration::from_secs(20)).ok();
    });
    let child = bench.command("send a.ron --to P --by FIRST").spawn().unwrap();
    has_begun.recv_timeout(Duration::from_secs(30)).unwrap();
    (child, release)
}

#[test]
fn a_printer_has_one_holder_who_is_named_and_whose_crash_frees_it() {
    let mut bench = Bench::new("ax350i");
    bench.ok("new --model MODEL --line FIRST -o a.ron");
    bench.ok("new --model MODEL --line SECOND -o b.ron");
    let (mut first, release) = stall_download(&bench);
    // It is stopped, or it would give up on its printer before the other has given up on it.
    #[cfg(unix)]
    assert!(bench.program("kill").args(["-STOP", &first.id().to_string()]).status().unwrap().success());
    let second = bench.run_on(&bench.colleague(), "send b.ron --to ADDRESS?address=1");
    assert!(second.status == 3 && second.text.contains("FIRST"), "{}", second.text);

    first.kill().unwrap();
    first.wait().unwrap();
    drop(release);
    bench.remove_tap();
    assert_eq!(bench.run_on(&bench.colleague(), "send b.ron --to P").status, 0);
    assert_eq!(bench.next_text().as_deref(), Some("SECOND"));
}

#[test]
fn racing_programs_lose_no_printer_and_no_event() {
    let (bench, names) = (Bench::new("ax350i"), ["A", "B", "C", "D", "E", "F"]);
    let homes = ["home".to_owned(), bench.colleague()];
    let mut children = Vec::new();
    for (index, name) in names.iter().enumerate() {
        let line = format!("printers save {name} --address tcp://127.0.0.1:{} --model MODEL", index + 1);
        children.push(bench.command(&line).env("DOTMARK_HOME", bench.path(&homes[index % 2])).spawn().unwrap());
    }
    for ran in children.into_iter().map(finish) {
        assert_eq!(ran.status, 0, "{}", ran.text);
    }
    assert_eq!((bench.ok("printers list").lines().count(), bench.log().len()), (7, 7));
    bench.ok("database verify");
}

#[test]
fn a_renamed_printer_is_the_same_printer() {
    let mut bench = Bench::new("ax350i");
    bench.ok("new --model MODEL --line A -o a.ron");
    bench.ok("printers assign a.ron P");
    bench.ok("printers rename P Lids");
    bench.ok("send a.ron --to P");
    assert_eq!(bench.next_text().as_deref(), Some("A"));
    assert!(bench.ok("printers list").starts_with("Lids"));
    let ids: Vec<_> = bench.log().iter().map(|event| event["printer_id"].to_string()).collect();
    assert!(ids.iter().all(|id| *id == ids[0]), "{ids:?}");
}

#[test]
fn events_cannot_be_changed_and_verify_finds_it_when_the_trigger_is_removed() {
    let bench = Bench::new("ax350i");
    bench.ok("printers approved-only P");
    for change in ["UPDATE events SET body = body || ' '", "DELETE FROM events"] {
        assert!(bench.sql(change).unwrap_err().contains("never change"));
    }
    bench.ok("database verify");
    let unguard = match bench.server() {
        Some(_) => "DROP TRIGGER events_no_change ON events",
        None => "DROP TRIGGER events_no_update; DROP TRIGGER events_no_delete",
    };
    bench
        .sql(&format!("{unguard}; UPDATE events SET body = body || ' '; DELETE FROM events WHERE number = 1"))
        .unwrap();
    let ran = finish(bench.command("database verify").env_remove("DOTMARK_LANG").spawn().unwrap());
    for finding in ["is missing or off", "1 event has been removed", "1 event has been changed"] {
        assert!(ran.status == 1 && ran.text.contains(finding), "{}", ran.text);
    }
}

#[test]
fn a_restore_brings_back_the_printers_and_keeps_what_has_happened_since() {
    let bench = Bench::new("ax350i");
    bench.ok("new --model MODEL --line AFTERWARDS -o a.ron");
    bench.ok("database backup plant.bak");
    let backup = fs::read(bench.path("plant.bak")).unwrap();
    bench.ok("send a.ron --to P");
    bench.ok("printers forget P");
    bench.ok("database restore plant.bak");
    assert!(bench.ok("printers list").starts_with("P: "));
    assert_eq!(bench.ok("log AFTERWARDS").lines().count(), 1);
    assert_eq!(fs::read(bench.path("plant.bak")).unwrap(), backup);
    bench.ok("database verify");

    bench.write("cut.bak", &backup[..backup.len() / 2]);
    bench.write("empty.bak", "");
    for wrong in ["a.ron", "cut.bak", "empty.bak", "missing.bak"] {
        let ran = bench.run(&format!("database restore {wrong}"));
        assert!(ran.status == 1 && ran.text.contains(wrong), "{}", ran.text);
    }
    assert_eq!(bench.run("database backup a.ron").status, 1);
    bench.ok("render a.ron");
    bench.ok("database backup plant.bak");
}

#[test]
fn a_backup_is_all_that_a_new_computer_needs() {
    let bench = Bench::new("ax350i");
    fs::create_dir(bench.path("tables")).unwrap();
    bench.write("tables/beers.csv", "sku,beer\nB1,ALE\n");
    bench.ok("new --model MODEL --line {ask:beer} -o can.ron");
    bench.ok("products can.ron --use tables/beers.csv");
    bench.ok("approve can.ron --by QA");
    bench.ok("printers approved-only P");
    bench
        .write("home/window.ron", format!("(version: 2, size: (800.0, 600.0), recent: [{:?}])", bench.path("can.ron")));
    bench.ok("database backup plant.bak --recent-labels");
    fs::remove_dir_all(bench.path("tables")).unwrap();

    assert_eq!(bench.run_on("new", "database restore plant.bak").status, 0);
    let unpacked = fs::read_dir(bench.path("new/restored")).unwrap().next().unwrap().unwrap().path();
    let mut send = bench.command("send --to P --product B1");
    let ran = finish(send.arg(unpacked.join("1 can/can.ron")).env("DOTMARK_HOME", bench.path("new")).spawn().unwrap());
    assert_eq!(ran.status, 0, "{}", ran.text);
    assert!(bench.run_on("new", "log").stdout.contains("QA"));
}

#[test]
fn a_damaged_database_is_reported_and_never_overwritten() {
    let bench = Bench::new("ax350i");
    let file = bench.path("alone/records.sqlite");
    let save = "printers save P --address ADDRESS --model MODEL";
    bench.ok("new --model MODEL --line A -o a.ron");
    bench.ok("approve a.ron --by QA");
    assert_eq!([save, "database backup plant.bak"].map(|line| bench.run_on("alone", line).status), [0, 0]);
    let whole = fs::read(&file).unwrap();
    for damaged in [Vec::new(), vec![b'x'; 8192], whole[..whole.len() / 3].to_vec()] {
        fs::write(&file, &damaged).unwrap();
        for line in ["printers list", save, "database verify", "database status", "database backup other.bak"] {
            let ran = bench.run_on("alone", line);
            assert!(ran.status == 1 && ran.text.contains("records.sqlite"), "{line}: {}", ran.text);
        }
        // An approved label still gets to a printer that is named by its address.
        let sent = bench.run_on("alone", "send a.ron --to ADDRESS --yes");
        assert_eq!((sent.status, fs::read(&file).unwrap()), (0, damaged.clone()), "{}", sent.text);

        assert_eq!(bench.run_on("alone", "database restore plant.bak").status, 0);
        assert_eq!(bench.run_on("alone", "database verify").status, 0);
        assert!(bench.run_on("alone", "log --events").stdout.contains("\"started\""));
        let mut kept = fs::read_dir(bench.path("alone")).unwrap().map(|entry| entry.unwrap().path());
        assert!(kept.any(|path| path.to_string_lossy().contains("damaged") && fs::read(path).unwrap() == damaged));
    }
}

#[test]
fn joining_a_shared_list_never_sends_a_label_to_another_printer_of_the_same_name() {
    let (mut theirs, mut ours) = (Bench::new("ax350i"), Bench::new("ax350i"));
    let list = theirs.path("list.ron").display().to_string();
    for bench in [&theirs, &ours] {
        assert_eq!(bench.run_on("alone", "printers save P --address ADDRESS --model MODEL").status, 0);
        let mut share = bench.command("printers share");
        assert!(share.arg(&list).env("DOTMARK_HOME", bench.path("alone")).output().unwrap().status.success());
    }
    ours.ok("new --model MODEL --line OURS -o a.ron");
    let ran = ours.run_on("alone", "send a.ron --to P --yes");
    assert!(ran.status == 1 && ran.text.contains(&ours.address), "{}", ran.text);
    assert_eq!(ours.run_on("alone", "send a.ron --to P_(2)").status, 0);
    assert_eq!((theirs.next_text(), ours.next_text().as_deref()), (None, Some("OURS")));
}

/// The approved label `POT` asks for `days`, and the approved product 1 has 21.
fn dairy() -> Bench {
    let bench = Bench::new("ax350i");
    bench.ok("new --model MODEL --name POT --line {batchdate+{ask:days}d:DD/MM} -o pot.ron");
    bench.write("products.csv", "number,name,label:pot,days\n1,MILK,POT,21\n");
    for line in [
        "library add pot.ron",
        "library approve POT --reason Checked",
        "library products import products.csv",
        "library products approve --all --reason Checked",
    ] {
        bench.ok(line);
    }
    bench
}

#[test]
fn a_restore_brings_back_neither_a_corrected_shelf_life_nor_an_open_printer() {
    let mut bench = dairy();
    bench.ok("database backup plant.bak");
    bench.ok("printers approved-only P");
    bench.ok("library products edit 1 --set days=14");
    bench.ok("library products approve 1 --reason Corrected");
    assert!(bench.ok("log --product 1").contains("Corrected"));
    bench.ok("database restore plant.bak");
    for values in ["--product 1", "--set days=21"] {
        assert_ne!(bench.run(&format!("send pot.ron --to P --yes {values}")).status, 0, "{values}");
    }
    assert_eq!(bench.next_text(), None);

    bench.ok("library products edit 1 --set days=14");
    bench.ok("library products approve 1 --reason Again");
    bench.ok("new --model MODEL --name POT --line BB{batchdate+{ask:days}d:DD/MM} -o newer.ron");
    for line in ["database backup plant.bak", "library add newer.ron", "library approve POT --reason Newer"] {
        bench.ok(line);
    }
    assert!(bench.ok("database restore plant.bak").contains("POT"));
    assert_eq!(bench.run("send pot.ron --to P --yes --product 1").status, 3);
}

#[test]
fn a_renamed_prompt_does_not_free_an_approved_shelf_life() {
    let mut bench = dairy();
    bench.ok("new --model MODEL --name POT --line {batchdate+{ask:life}d:DD/MM} -o renamed.ron");
    for line in ["library add renamed.ron", "library approve POT --reason Renamed", "printers approved-only P"] {
        bench.ok(line);
    }
    for product in ["", " --product 1"] {
        assert_eq!(bench.run(&format!("send renamed.ron --to P --yes --set life=280{product}")).status, 3);
    }
    bench.ok("library products edit 1 --set life=21");
    bench.ok("library products approve 1 --reason Renamed");
    bench.ok("send renamed.ron --to P --yes --product 1 --batch-date 2020-03-01");
    assert_eq!(bench.next_text().as_deref(), Some("22/03"));
}
