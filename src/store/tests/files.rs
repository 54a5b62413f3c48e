//! Label files, and the program's own.

use std::fs;
use std::path::{Path, PathBuf};

use fastrand::Rng;

use crate::families::tests::every_family::families;
use crate::label::batch::{Batch, Moment};
use crate::message::Message;
use crate::plant::tests::copy_of_sample;
use crate::store::recovery::{Draft, Recovery};
use crate::store::{Home, label_file};
use crate::testing::generate::wild_label;
use crate::testing::support::change_printers;
use crate::testing::support::saved_printers;
use crate::testing::support::{at, label, place_for};

fn sample(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples").join(name)
}

#[test]
fn any_label_is_saved_whole_and_the_same_each_time() {
    for (seed, model) in (0..200).zip(families().collect::<Vec<_>>().into_iter().cycle()) {
        let label = wild_label(&mut Rng::with_seed(seed), model);
        let text = label_file::to_text(&label).unwrap();
        let read = label_file::from_text(&text).unwrap();
        assert_eq!(read, label, "seed {seed}");
        assert_eq!(label_file::to_text(&read).unwrap(), text);
    }
}

#[test]
fn a_version_1_label_opens_and_prints() {
    let label = label_file::load(&sample("label-1.ron")).unwrap();
    // Before 06:00 it is still 31 August. Six months on is 1 March, the next Friday the 5th, which is avoided.
    let at = at("2026-09-01T05:00");
    let placed = place_for(&label, &Batch::starting(at));
    assert!(!placed.problems.has_errors(), "{:?}", placed.problems);
    assert_eq!(placed.layout.draw(Moment { at, product: 3 }).text(), "À 06 MÄR 2027\nA03 2 N L1\n");
}

#[test]
fn version_1_settings_open() {
    let (home, _folder) = copy_of_sample("home-1");
    let settings = saved_printers(&home).unwrap();
    assert_eq!(settings.printer("Line 3").unwrap().address.to_string(), "serial:COM3?baud=19200");
}

#[test]
fn it_opens_as_windows_editors_save_it() {
    let (folder, text) =
        (tempfile::tempdir().unwrap(), fs::read_to_string(sample("label-1.ron")).unwrap().replace('\n', "\r\n"));
    let marked = format!("\u{FEFF}{text}");
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let forms = [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&text, u16::to_le_bytes),
    ];
    for bytes in forms {
        fs::write(folder.path().join("a.ron"), bytes).unwrap();
        assert_eq!(label_file::load(&folder.path().join("a.ron")), label_file::load(&sample("label-1.ron")));
    }
}

#[test]
fn a_faulty_file_is_refused_with_its_name_and_place() {
    let (folder, text) = (tempfile::tempdir().unwrap(), fs::read_to_string(sample("label-1.ron")).unwrap());
    let path = folder.path().join("faulty.ron");
    let cases: [(Vec<u8>, &str); 7] = [
        (text.replace("version: 1", "version: 99, news: 1").into(), "newer Dotmark"),
        (text.replace("name:", "nmae:").into(), "line 4"),
        (text.replace("06:00", "26:00").into(), "time of day"),
        (text.as_bytes()[..200].to_vec(), "damaged"),
        (Vec::new(), "is empty"),
        (format!("(version: 1, label: {}", "([".repeat(100_000)).into(), "line 1"),
        (b"(\n\"\xE9\")".to_vec(), "line 2 is not UTF-8"),
    ];
    for (bytes, words) in cases {
        fs::write(&path, bytes).unwrap();
        let error = Message::from(label_file::load(&path).unwrap_err()).english();
        assert!(error.contains("faulty.ron") && error.contains(words), "{error}");
    }
    fs::File::create(&path).unwrap().set_len(64 << 20).unwrap();
    assert!(label_file::load(&path).unwrap_err().why.contains("larger than"));
    assert!(label_file::load(folder.path()).unwrap_err().why.contains("folder"));
}

#[test]
fn a_save_that_fails_leaves_the_old_file_and_no_litter() {
    let folder = tempfile::tempdir().unwrap();
    let (path, old) = (folder.path().join("a.ron"), label("ax350i", &["OLD"]));
    label_file::save(&path, &old).unwrap();
    assert!(label_file::save(&path, &label("ax350i", &[&"X".repeat(5 << 20)])).is_err());
    let mut permissions = fs::metadata(&path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();
    assert!(label_file::save(&path, &label("ax350i", &["NEW"])).unwrap_err().why.contains("protected"));
    assert_eq!(label_file::load(&path).unwrap(), old);
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_named() {
    assert!(
        label_file::save(Path::new("/dev/full"), &label("ax350i", &["A"])).unwrap_err().why.contains("disk is full")
    );
}

#[test]
fn damaged_settings_are_not_overwritten() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("settings.ron"), "(version: 99)").unwrap();
    assert!(change_printers(&Home(folder.path().into()), |_| {}).is_err());
    assert_eq!(fs::read_to_string(folder.path().join("settings.ron")).unwrap(), "(version: 99)");
}

#[test]
fn drafts_are_orphans_only_once_their_window_is_gone() {
    let folder = tempfile::tempdir().unwrap();
    let (home, draft) = (Home(folder.path().into()), Draft { origin: None, label: label("ax350i", &["A"]) });
    let mut first = Recovery::new(&home);
    first.keep(vec![draft.clone()]).unwrap();
    assert_eq!(Recovery::new(&home).adopt_orphans(), []);
    drop(first);
    // One that dies before it has kept them loses nothing.
    assert_eq!(Recovery::new(&home).adopt_orphans(), [Ok(draft.clone())]);
    let mut third = Recovery::new(&home);
    assert_eq!(third.adopt_orphans(), [Ok(draft)]);
    third.keep(Vec::new()).unwrap();
    assert_eq!(fs::read_dir(home.file("recovery")).unwrap().count(), 0);
}
