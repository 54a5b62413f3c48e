//! The files that came with version 7 of the database keep their meaning. `samples/plant-7/README.md` describes them.

use std::fs;
use std::net::TcpListener;

use serde_json::Value;

use super::{Plant, ron_string, samples};

const DAYS: &str = "--from 2027-01-01 --to 2027-01-03";

/// The copy has no server, and shares its log in its own folder.
fn plant() -> Plant {
    let plant = Plant::copy_of(&samples().with_file_name("plant-7"));
    let shared = plant.path("shared").display().to_string().replace('\\', "/");
    plant.edit("home/log.ron", ron_string(&plant.read("home/log.ron"), "folder:"), &shared);
    fs::rename(plant.path("home/database.ron"), plant.path("database.ron")).unwrap();
    plant
}

#[test]
fn a_computer_whose_server_is_away_goes_on_from_its_snapshot_and_its_outbox() {
    let (plant, server) = (plant(), TcpListener::bind("127.0.0.1:0").unwrap());
    let address = format!("postgresql://dotmark@{}/postgres", server.local_addr().unwrap());
    std::thread::spawn(move || server.incoming().for_each(drop));
    let station = plant.read("database.ron");
    plant.write("home/database.ron", &station.replace(ron_string(&station, "server:"), &address));

    assert!(plant.run("users list", 0).contains("Ann"));
    assert!(plant.run("stored copies --to Pots", 0).contains("MILK"));
    // Its exit status depends on how long ago the run began.
    let status: Value = serde_json::from_slice(&plant.command("run status --json").output().unwrap().stdout).unwrap();
    assert_eq!(status["run"]["product_name"], "PEACH", "{status}");
    // Only the outbox has the new lot that made this check due, and only the file in `watch` has this look.
    assert_eq!(status["run"]["printers"][0]["check_due"], "new_date", "{status}");
    assert_eq!(status["run"]["last_looked"], "2027-01-02T10:04:04.501122266", "{status}");
}

#[test]
fn the_backup_restores_with_its_label_files_and_takes_in_the_outbox() {
    let plant = plant();
    fs::remove_file(plant.path("home/log.ron")).unwrap();
    let mut restore = plant.command("database restore ../backup.sqlite");
    let output = restore.env("DOTMARK_USER", "Ann").env("DOTMARK_PASSWORD", "sample password 1").output().unwrap();
    assert!(output.status.success(), "{output:?}");

    let runs = plant.run(&format!("run list {DAYS}"), 0);
    assert!(runs.contains("A7, B8") && runs.contains("C9, D1"), "{runs}");
    assert_eq!(fs::read_dir(plant.path("home/outbox")).unwrap().count(), 0);
    plant.run("database verify", 0);
    plant.run("run report 270102-b020bdc0 -o run.pdf", 0);
    let report = fs::read(plant.path("labels/run.pdf")).unwrap();
    assert!(String::from_utf8_lossy(&report).contains("/Image"), "the photo is missing");
    assert!(plant.run("library products list", 0).contains("PEACH"));
    assert!(plant.run("pools list", 0).contains("SERIAL: 3"));

    let restored = fs::read_dir(plant.path("home/restored")).unwrap().next().unwrap().unwrap().path();
    let mut render = plant.command("render cream.ron --product 7 --at 2027-02-07T14:05:00");
    assert_eq!(render.current_dir(restored.join("1 cream")).output().unwrap().stdout, b"CREAM 21/02/27\n");
}

#[test]
fn a_new_computer_reads_the_shared_files_and_the_note_of_used_serial_numbers() {
    let plant = plant();
    let place = plant.read("home/log.ron");
    fs::remove_dir_all(plant.path("home")).unwrap();
    fs::create_dir(plant.path("home")).unwrap();
    let warnings = plant.output("stream serial.ron --rows serials.csv", 0).stderr;
    assert!(String::from_utf8_lossy(&warnings).contains("S00003"));

    plant.write("home/log.ron", &place);
    assert!(plant.run(&format!("log {DAYS}"), 0).contains("PEACH A1 23/01/27"));
    plant.run("printers share ../shared/printers.ron", 0);
    assert!(plant.run("printers list", 0).contains("\"pot\""));
}
