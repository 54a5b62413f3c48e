//! The samples of format version 2, and of the files that came with it.

use std::path::{Path, PathBuf};

use crate::label::Label;
use crate::label::id::LabelId;
use crate::plant::history;
use crate::plant::tests::copy_of_sample;
use crate::store::copies::{self, CopyFile};
use crate::store::history::Purpose;
use crate::store::recovery::Recovery;
use crate::store::{bundle, label_file, printer_settings};
use crate::testing::support::{Rig, ended, plant, practice, read_log, saved_printers};
use crate::{families, operations};

fn sample(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples").join(name)
}

/// The id in the sample is what Python's `uuid.uuid5` gives for `MILK`.
#[test]
fn a_renamed_label_keeps_the_id_of_its_first_name() {
    let label = label_file::load(&sample("label-2.ron")).unwrap();
    assert_eq!((label.name.as_str(), label.id()), ("CREAM", LabelId::of_name("MILK")));
    assert_eq!(label_file::from_text(&label_file::to_text(&label).unwrap()).unwrap(), label);
}

#[test]
fn a_moved_printer_opens_with_its_id_its_history_and_its_log() {
    let (home, _folder) = copy_of_sample("home-2");
    let settings = saved_printers(&home).unwrap();
    let printer = settings.printer("Lids").unwrap();
    assert_eq!(printer.id().to_string(), "a8ed207d-c8fe-52b5-8da8-0d744d26f67c");

    let delivery = history::load(&plant(&home), &printer.address).unwrap().delivery.unwrap();
    assert_eq!((delivery.label.name.as_str(), delivery.purpose()), ("DMTEST", Purpose::Production));

    let log = read_log(&home);
    assert_eq!((log.records.len(), log.gaps.len()), (3, 0));
    assert!(log.records.iter().all(|record| record.printer_id == Some(printer.id())));
}

#[test]
fn a_label_that_repeats_is_of_version_2() {
    let mut label = label_file::load(&sample("repeat-2.ron")).unwrap();
    assert!(label_file::to_text(&label).unwrap().contains("version: 2"));
    assert_eq!(label.profile.options.remove("repeat-every").unwrap(), "1000");
    assert!(label_file::to_text(&label).unwrap().contains("version: 1"));
}

#[test]
fn a_label_from_the_library_names_its_revision() {
    let mut label = label_file::load(&sample("library-2.ron")).unwrap();
    assert!(label_file::to_text(&label).unwrap().contains("version: 2"));
    assert_eq!(label.base.take().unwrap().revision.to_string(), "019b5712-6c80-7000-8000-000000000001");
    assert!(label_file::to_text(&label).unwrap().contains("version: 1"));
}

#[test]
fn a_label_with_newer_month_names_is_of_version_2() {
    let label = label_file::load(&sample("month-names-2.ron")).unwrap();
    assert!(label_file::to_text(&label).unwrap().contains("version: 2"));
    let march = jiff::civil::date(2027, 3, 5).at(0, 0, 0, 0);
    let written: Vec<_> = label.contents().filter_map(|content| content.date_format()?.write(march).ok()).collect();
    assert_eq!(written, ["5 MARCA", "5 OŽUJKA"]);
}

#[test]
fn a_draft_of_a_killed_window_opens() {
    let (home, _folder) = copy_of_sample("plant-7/home");
    let [Ok(draft)] = &Recovery::new(&home).adopt_orphans()[..] else { panic!("there is one draft") };
    assert_eq!((draft.label.name.as_str(), draft.label.counters.len()), ("CREAM", 1));
    assert_eq!(bundle::recent_labels(&home).unwrap(), [draft.origin.clone().unwrap().0]);
}

#[test]
fn each_familys_backup_goes_back_into_a_printer() {
    let mut put_back = 0;
    for id in ["ax350i", "vj1580", "series2", "hitachi-ux", "imaje-9040"] {
        let (model, folder) = (families::model(id).unwrap(), sample("plant-7/printers").join(id));
        assert!(!printer_settings::load(&folder.join("printer.settings"), model).unwrap().is_empty(), "{id}");
        for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            if path.extension().is_some_and(|ending| ending == copies::ENDING) {
                let file = CopyFile::load(&path).unwrap();
                let profile = label_file::load(&file.label_path()).unwrap().profile;
                let rig = Rig::new(&profile);
                let confirmation = rig.order(&Label { profile: profile.clone(), ..Label::default() }).confirmation;
                let outcome = ended(operations::restore(&file, &rig.target, &profile, &confirmation, &practice()));
                assert!(outcome.verdict.is_success(), "{id}: {outcome:?}");
                rig.wait(std::time::Duration::from_secs(10));
                // It is 21 days after the virtual printer's 15 March.
                assert_eq!(rig.printed(), "MILK 05/04/27", "{id}");
                put_back += 1;
            }
        }
    }
    assert_eq!(put_back, 4);
}
