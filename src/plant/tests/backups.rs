//! Files that are offered as a backup, and are none.

use std::fs;

use crate::message::Message;
use crate::operations::database::restore;
use crate::store::Home;
use crate::testing::support::context;

const BACKUP: &[u8] = include_bytes!("../../../tests/samples/plant-7/backup.sqlite");

#[test]
fn a_wrong_or_cut_file_is_refused_before_it_is_copied() {
    let folder = tempfile::tempdir().unwrap();
    let (home, path) = (Home(folder.path().join("home")), folder.path().join("monday.sqlite"));
    let cut = format!("has 5000 of its {} bytes", BACKUP.len());
    for (bytes, words) in [(&[0; 5000][..], "is no backup"), (&BACKUP[..50], "is no backup"), (&BACKUP[..5000], &cut)] {
        fs::write(&path, bytes).unwrap();
        let why = Message::from(restore(&context(&home), &path).err().unwrap());
        assert!(why.contains("monday.sqlite: ") && why.contains(words), "{why}");
    }
}
