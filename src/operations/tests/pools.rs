//! No serial number prints twice in a pool, whatever happens to labels, files, computers and databases.

use std::fs;
use std::io::{Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};

use crate::label::Label;
use crate::operations::stream::{Progress, SerialLedger, Stream};
use crate::operations::{Context, database, pools};
use crate::plant::database::values;
use crate::plant::serials::{self, used};
use crate::plant::station::Station;
use crate::plant::tests::{copy_of_sample, new_database, two_computers};
use crate::printer::fingerprint::Fingerprint;
use crate::printer::outcome::{Outcome, Verdict};
use crate::store::stream_rows::{RowUsage, Rows};
use crate::store::{Home, disk, use_note};
use crate::testing::support::{Rig, context, ended, label};

const SAMPLE: &str = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/samples/stream-1.jsonl"));

/// One computer with a label and a file of values.
#[derive(Clone)]
struct Desk {
    context: Context,
    label: Label,
    label_file: Option<PathBuf>,
    values: PathBuf,
    folder: Arc<tempfile::TempDir>,
}

impl Desk {
    fn new(rows: &str) -> Self {
        let folder = Arc::new(tempfile::tempdir().unwrap());
        let (context, values) = (context(&Home(folder.path().join("one"))), folder.path().join("rows.csv"));
        let desk = Self { context, label: label("ax350i", &["{serial:code:4}"]), label_file: None, values, folder };
        desk.write(rows);
        desk
    }

    /// Rows are separated by spaces.
    fn write(&self, rows: &str) {
        fs::write(&self.values, rows.replace(' ', "\n")).unwrap();
    }

    fn named(&self, name: &str) -> Self {
        Self { label: Label { name: name.to_owned(), ..self.label.clone() }, ..self.clone() }
    }

    fn on(&self, home: &Home) -> Self {
        Self { context: context(home), ..self.clone() }
    }

    fn colleague(&self) -> Self {
        self.on(&two_computers(self.folder.path())[1])
    }

    fn open(&self) -> (Rows, SerialLedger) {
        let ledger = SerialLedger::of(&self.context.plant, &self.label, self.label_file.as_deref(), &self.values);
        (Rows::open(&self.values, &self.label).unwrap(), ledger)
    }

    fn usage(&self) -> RowUsage {
        let (rows, ledger) = self.open();
        ledger.standing(&rows).unwrap();
        ledger.usage(&rows).unwrap()
    }

    /// A pack passes a printer of its own each time that the queue of two has been filled. Returns the packs too.
    fn stream_while(&self, mut meanwhile: impl FnMut(&Progress)) -> (String, Outcome) {
        let ((rows, mut ledger), rig, mut packs) = (self.open(), Rig::new(&self.label.profile), Vec::new());
        let progress = &mut |progress: &Progress| {
            packs.extend(rig.simulator.pass_product());
            meanwhile(progress);
        };
        let request = &rig.order(&self.label);
        let outcome =
            ended(Stream { request, rows: &rows, ledger: &mut ledger, ahead: 2, progress }.run(&self.context));
        packs.extend((0..3).filter_map(|_| rig.simulator.pass_product()));
        (packs.iter().map(|pack| pack.text().trim().to_owned()).collect::<Vec<_>>().join(" "), outcome)
    }

    fn stream(&self) -> (String, Outcome) {
        self.stream_while(|_| {})
    }

    fn packs_of(&self, rows: &str) -> String {
        self.write(rows);
        self.stream().0
    }

    fn assign(&self, pool: &str, is_fresh: bool) {
        pools::assign(&self.context, &self.label, self.label_file.as_deref(), pool, is_fresh).unwrap();
    }

    fn write_ledger(&self, bytes: impl AsRef<[u8]>) {
        let path = self.context.home.file(&format!("streams/{}.jsonl", Fingerprint::of(b"TEST")));
        disk::write_with_folder(&path, bytes.as_ref()).unwrap();
    }

    #[track_caller]
    fn assert_sound(&self) {
        assert_eq!(database::verify(&self.context).unwrap().len(), 0);
    }
}

fn notes(outcome: &Outcome, words: &str) -> bool {
    outcome.notes.iter().any(|note| note.contains(words))
}

#[test]
fn a_pool_says_when_it_is_new_and_follows_a_renamed_label() {
    let mut desk = Desk::new("code S001 S002");
    desk.label_file = Some(desk.folder.path().join("label.ron"));
    assert!(notes(&desk.stream().1, "\"TEST\" is new to these records"));

    let mut in_window = Desk { label_file: None, ..desk.named("WINDOW").colleague() };
    in_window.label.id = Some(desk.label.id());
    assert_eq!(in_window.packs_of("code S001 S002 S003"), "S003");

    desk.write("code S001 S003 S004");
    let (packs, outcome) = desk.named("BY HAND").stream();
    assert!(packs == "S004" && notes(&outcome, "keeps the pool \"TEST\"") && !notes(&outcome, "is new"), "{outcome:?}");

    let (packs, outcome) = Desk { label_file: None, ..desk.named("OTHER") }.stream();
    assert!(packs == "S001 S003 S004" && notes(&outcome, "\"TEST\" has used values of this file"), "{outcome:?}");
}

#[test]
fn labels_that_share_a_pool_bring_their_used_values_unless_told_otherwise() {
    let desk = Desk::new("code");
    let (milk, cream) = (desk.named("MILK"), desk.named("CREAM").colleague());
    assert_eq!([milk.packs_of("code S001"), cream.packs_of("code S002")], ["S001", "S002"]);
    milk.assign("Dairy", false);
    cream.assign(" Dairy ", false);
    assert_eq!(milk.packs_of("code S001 S002 S003"), "S003");
    assert_eq!(cream.packs_of("code S001 S002 S003 S004"), "S004");
    let listed = pools::list(&desk.context.plant).unwrap();
    let (dairy, labels) = listed.iter().find(|(pool, _)| pool.name == "Dairy").unwrap();
    assert!(dairy.used == 4 && labels == &["CREAM", "MILK"], "{listed:?}");

    for (name, is_fresh) in [("Dairy", true), (" ", false), ("A\nB", false)] {
        assert!(pools::assign(&milk.context, &milk.label, None, name, is_fresh).is_err(), "{name}");
    }
    milk.assign("Next year", true);
    assert_eq!(milk.packs_of("code S001 S004"), "S001 S004");
    desk.assert_sound();
}

#[test]
fn no_value_of_any_serial_column_prints_twice() {
    let desk = Desk { label: label("ax350i", &["{serial:a:2}/{serial:b:2}"]), ..Desk::new("a") };
    assert_eq!(desk.packs_of("a,b A1,B1 C1,C1"), "A1/B1 C1/C1");
    assert_eq!(desk.packs_of("a,b A1,B2 A2,B1 B3,C1 A4,B4"), "A4/B4");
    assert_eq!(desk.usage(), RowUsage { printed: 1, partly_used: 3, ..RowUsage::default() });
    desk.write("a,b A5,B5 B5,A6");
    assert!(Rows::open(&desk.values, &desk.label).err().unwrap().why.contains("stands in row 2 too"));
}

#[test]
fn two_streams_share_a_file_even_when_the_pool_changes_under_one() {
    let desk = Desk::new("code S001 S002 S003 S004 S005 S006");
    let mut theirs = None;
    let (ours, outcome) = desk.stream_while(|_| {
        theirs.get_or_insert_with(|| {
            let other = Desk { values: desk.folder.path().join("part.csv"), ..desk.colleague() };
            other.assign("Shared", false);
            other.packs_of("code S001 S002 S003 S005")
        });
    });
    assert_eq!([ours, theirs.unwrap()], ["S001 S002 S004 S006", "S003 S005"]);
    assert!(outcome.verdict.is_success() && notes(&outcome, "took 2 rows"), "{outcome:?}");
    assert_eq!(desk.usage(), RowUsage { printed: 6, ..RowUsage::default() });
    desk.assert_sound();
}

#[test]
fn the_database_itself_refuses_a_second_claim_and_notices_a_removed_value() {
    let desk = Desk::new("code S001");
    desk.stream();
    let (plant, now) = (&desk.context.plant, jiff::Timestamp::now());
    let pool = pools::list(plant).unwrap().remove(0).0.id;
    assert!(plant.write(|change| used::claim(change, &pool, &["S002", "S001"], "other", now)).is_err());
    plant.write(|change| used::claim(change, &pool, &["S002"], "other", now)).unwrap();
    plant.write(|change| used::release(change, &["S001", "S002"], "a third")).unwrap();
    desk.write("code S001 S002");
    assert_eq!(desk.usage().unused, 0);
    plant.write(|change| change.execute("DELETE FROM serial_numbers WHERE value = $1", values!["S001"])).unwrap();
    assert!(database::verify(&desk.context).unwrap()[0].contains("removed from the pool \"TEST\""));
}

#[test]
fn a_list_without_serial_numbers_goes_on_where_it_stopped() {
    let desk = Desk { label: label("ax350i", &["{each:kg:1}"]), ..Desk::new("kg 1 1 2 2 3") };
    let (packs, outcome) = desk.stream_while(|_| desk.context.control.wind_down());
    assert!(packs == "1 1" && !notes(&outcome, "is new"), "{packs} {outcome:?}");
    assert_eq!(desk.colleague().stream().0, "2 2 3");
    assert_eq!(desk.colleague().packs_of("kg 1 1"), "1 1");
    assert!(!use_note::path(&desk.values).exists());
}

#[test]
fn other_records_do_not_repeat_a_file_that_has_a_note() {
    let desk = Desk::new("code S001 S002 S003");
    desk.stream();
    let second_login = desk.on(&Home(desk.folder.path().join("second login")));
    for rows in ["code S001 S002 S003", "code S004 S003"] {
        desk.write(rows);
        let (packs, outcome) = second_login.stream();
        assert!(packs.is_empty() && outcome.verdict == Verdict::Failed, "{outcome:?}");
        assert!(outcome.text.contains("do not know that \"S003\""), "{outcome:?}");
    }
    assert!(notes(&second_login.named("OTHER").stream().1, "do not know that \"S003\""));
    assert_eq!(second_login.packs_of("code S005"), "S005");
    fs::remove_file(use_note::path(&desk.values)).unwrap();
    assert_eq!(second_login.packs_of("code S001"), "S001");
}

#[test]
fn a_released_ledger_is_imported_as_it_grows_and_never_frees_a_value() {
    let desk = Desk::new("code S001 S002 S003 S004 S005");
    desk.write_ledger(format!("{SAMPLE}\0\0\0\0"));
    let usage = desk.usage();
    assert!(usage.printed == 1 && usage.unused == 3 && usage.in_doubt == ["row 3: S002"], "{usage:?}");
    let more = r#"{"version":1,"fate":"printed","values":["S002","S004\tX004"]}"#;
    desk.write_ledger(format!("{SAMPLE}\n{more}\0\0"));
    assert_eq!(desk.usage(), RowUsage { printed: 3, unused: 2, ..RowUsage::default() });
    desk.write_ledger("");
    assert_eq!(desk.colleague().packs_of("code S001 S002 S003 S004 X004"), "S003");
    let listed = pools::list(&desk.context.plant).unwrap();
    assert!(matches!(&listed[..], [(pool, _)] if pool.name == "TEST" && pool.used == 5), "{listed:?}");
}

#[test]
fn a_damaged_ledger_stops_its_pool_on_every_computer_until_it_is_mended() {
    let desk = Desk::new("code S001 S002 S003");
    let wiped = SAMPLE.replace(r#"{"version":1,"fate":"printed","values":["S001"]}"#, "\0\0\0");
    for damaged in [SAMPLE.replace("printed", "prinXed"), wiped, String::new()] {
        desk.write_ledger(damaged);
        for (packs, outcome) in [desk.stream(), desk.colleague().stream()] {
            assert!(packs.is_empty() && outcome.text.contains("line 3 cannot be read"), "{outcome:?}");
        }
    }
    assert_eq!(desk.named("OTHER").stream().0, "S001 S002 S003");
    desk.write_ledger(SAMPLE);
    assert_eq!(desk.stream().0, "S003");
}

#[test]
fn a_released_ledger_counts_for_a_label_that_is_renamed_before_its_next_stream() {
    let (home, _folder) = copy_of_sample("released-1/home");
    let mut desk = Desk { label: label("ax350i", &["{serial:code:6}"]), ..Desk::new("code") }.on(&home).named("NEW");
    desk.label.id = Some(desk.named("SERIALS").label.id());
    assert_eq!(desk.packs_of("code S00001 S00002 S00003 S00004"), "S00004");
    assert_eq!(pools::name_for(&desk.context.plant, &desk.label, None).unwrap(), "SERIALS");
}

#[test]
fn a_restore_frees_no_value_whatever_became_of_the_pools() {
    let desk = Desk::new("code S001");
    desk.stream();
    let backup = desk.folder.path().join("backup");
    database::back_up(&desk.context, &backup, &[]).unwrap();
    desk.assign("Later", false);
    assert_eq!([desk.packs_of("code S002"), desk.named("NEW").packs_of("code S007")], ["S002", "S007"]);
    database::restore(&desk.context, &backup).unwrap();
    assert_eq!(desk.packs_of("code S001 S002 S003"), "S003");
    assert_eq!(desk.named("NEW").packs_of("code S007 S008"), "S008");
    desk.assert_sound();
}

#[test]
fn used_values_go_along_to_a_server_to_the_next_and_back() {
    let (Some(first), Some(second)) = (new_database(), new_database()) else { return };
    let desk = Desk::new("code");
    let other = desk.on(&Home(desk.folder.path().join("other")));
    for (desk, rows) in [(&desk, "code S001"), (&other, "code S002")] {
        database::disconnect(&desk.context).unwrap();
        desk.packs_of(rows);
        database::connect(&desk.context, &first, true).unwrap();
    }
    assert_eq!(desk.packs_of("code S001 S002 S003"), "S003");
    database::connect(&other.context, &second, true).unwrap();
    assert_eq!(other.packs_of("code S001 S002 S003 S004"), "S004");
    database::disconnect(&other.context).unwrap();
    assert_eq!(other.packs_of("code S001 S002 S003 S004 S005"), "S005");
}

/// A cable to the test server that can be pulled.
#[derive(Clone, Default)]
struct Cable {
    is_cut: Arc<AtomicBool>,
    ends: Arc<Mutex<Vec<TcpStream>>>,
}

impl Cable {
    /// Returns the port that leads to `server`.
    fn lay(&self, server: String) -> u16 {
        let (listener, cable) = (TcpListener::bind("127.0.0.1:0").unwrap(), self.clone());
        let port = listener.local_addr().unwrap().port();
        std::thread::spawn(move || {
            for near in listener.incoming().flatten().filter(|_| !cable.is_cut.load(Ordering::SeqCst)) {
                let far = TcpStream::connect(&server).unwrap();
                for (from, to) in [(&near, &far), (&far, &near)] {
                    let (mut from, mut to) = (from.try_clone().unwrap(), to.try_clone().unwrap());
                    to.set_nodelay(true).unwrap();
                    std::thread::spawn(move || {
                        let mut buffer = [0; 8192];
                        while from.read(&mut buffer).is_ok_and(|n| n > 0 && to.write_all(&buffer[..n]).is_ok()) {}
                        to.shutdown(Shutdown::Both).ok();
                    });
                }
                cable.ends.lock().unwrap().push(near);
            }
        });
        port
    }

    fn cut(&self) {
        self.is_cut.store(true, Ordering::SeqCst);
        for end in self.ends.lock().unwrap().drain(..) {
            end.shutdown(Shutdown::Both).ok();
        }
    }
}

#[test]
fn while_the_server_is_away_no_value_is_sent_and_an_unrecorded_print_stays_in_doubt() {
    let (desk, cable) = (Desk::new("code S001 S002 S003 S004 S005 S006"), Cable::default());
    let Some(server) = desk.context.plant.server().unwrap() else { return };
    let url = server.with_password();
    let host = url.rsplit('@').next().unwrap().split('/').next().unwrap();
    let by_cable = url.replace(host, &format!("127.0.0.1:{}", cable.lay(host.to_owned()))).parse().unwrap();
    Station::update(&desk.context.home, |station| station.set_server(Some(&by_cable))).unwrap();

    let (packs, outcome) = desk.stream_while(|progress| {
        if progress.printed == 1 {
            cable.cut();
        }
    });
    assert!(packs == "S001 S002" && outcome.verdict == Verdict::NeedsAttention, "{packs} {outcome:?}");
    assert!(outcome.text.contains("out of reach") && outcome.text.contains("1 value, with 2 in doubt"), "{outcome:?}");
    let (packs, outcome) = desk.stream();
    assert!(packs.is_empty() && outcome.verdict == Verdict::Failed && outcome.text.contains("out of reach"));

    cable.is_cut.store(false, Ordering::SeqCst);
    desk.context.plant.close();
    assert_eq!(desk.usage().in_doubt, ["row 3: S002", "row 4: S003"]);
    assert_eq!(desk.stream().0, "S004 S005 S006");
}

#[test]
fn a_code_leads_to_the_stream_that_sent_its_serial_number() {
    let desk = Desk::new("code S001 ab-2");
    desk.stream();
    desk.assign("Copy", false);
    let find = |code| desk.context.plant.read(|database| serials::find(database, code)).unwrap();
    let [one] = &find("]d2010950110153000321S001\u{1d}17271231")[..] else { panic!() };
    let now = desk.context.clock.zoned().timestamp();
    assert!(one.value == "S001" && one.is_printed && one.operation.is_some(), "{one:?}");
    assert_eq!((one.sent, one.printed), (Some(now), Some(now)));
    assert_eq!(find("É sn AB -2")[0].value, "ab-2");
    assert_eq!([find("S002"), find(""), find(&"é9".repeat(500))].concat(), []);
}
