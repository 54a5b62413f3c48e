//! Checks that the files of the first release keep their meaning: labels, approvals, settings and the log.
//!
//! The released program wrote everything in `samples/released-1`. If a test here fails, fix the program and leave the
//! samples alone. The tests look at exit statuses, files and the user's own text, so messages are free to change.

mod commands;
mod plant_7;

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Output, Stdio};

use serde_json::Value;
use sha2::{Digest, Sha256};

/// The saved printer whose profile differs from that of every label.
const OTHER_PRINTER: &str = "Crème";

fn samples() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/released-1")
}

fn sample(path: &str) -> String {
    fs::read_to_string(samples().join(path)).unwrap()
}

/// Returns the file name and the text of each sample label.
fn labels() -> Vec<(String, String)> {
    let mut labels = Vec::new();
    for entry in fs::read_dir(samples().join("labels")).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        if name.ends_with(".ron") {
            let text = sample(&format!("labels/{name}"));
            labels.push((name, text));
        }
    }
    assert_eq!(labels.len(), 19);
    labels
}

fn copy_folder(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap() {
        let path = entry.unwrap().path();
        let target = to.join(path.file_name().unwrap());
        if path.is_dir() {
            copy_folder(&path, &target);
        } else {
            fs::copy(&path, &target).unwrap();
        }
    }
}

/// Replaces the first `old`, which must be there.
#[track_caller]
fn replace(text: &str, old: &str, new: &str) -> String {
    assert!(text.contains(old), "{old} is not in {text}");
    text.replacen(old, new, 1)
}

/// Returns the SHA-256 digests in a label file, in order.
fn digests(text: &str) -> Vec<&str> {
    text.split('"').filter(|word| word.len() == 64 && word.chars().all(|c| c.is_ascii_hexdigit())).collect()
}

/// Returns the string on the first line of a RON text that starts with `key`.
fn ron_string<'a>(text: &'a str, key: &str) -> &'a str {
    let line = text.lines().find(|line| line.trim_start().starts_with(key)).unwrap();
    line.split('"').nth(1).unwrap()
}

/// A scratch copy of the samples. Commands run in its `labels` folder.
struct Plant(tempfile::TempDir);

impl Plant {
    fn new() -> Self {
        Self::copy_of(&samples())
    }

    fn copy_of(samples: &Path) -> Self {
        let folder = tempfile::tempdir().unwrap();
        copy_folder(samples, folder.path());
        Self(folder)
    }

    fn path(&self, path: &str) -> PathBuf {
        self.0.path().join(path)
    }

    fn read(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap()
    }

    fn write(&self, path: &str, text: &str) {
        fs::write(self.path(path), text).unwrap();
    }

    #[track_caller]
    fn edit(&self, path: &str, old: &str, new: &str) {
        self.write(path, &replace(&self.read(path), old, new));
    }

    /// Arguments are split at spaces.
    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_dotmark"));
        command.args(line.split_whitespace()).current_dir(self.path("labels"));
        command.env("DOTMARK_HOME", self.path("home")).env("TZ", "UTC");
        command
    }

    #[track_caller]
    fn output(&self, line: &str, status: i32) -> Output {
        let output = self.command(line).output().unwrap();
        let errors = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(status), "{line}: {}{errors}", String::from_utf8_lossy(&output.stdout));
        output
    }

    /// Returns standard output.
    #[track_caller]
    fn run(&self, line: &str, status: i32) -> String {
        String::from_utf8(self.output(line, status).stdout).unwrap()
    }

    /// Starts a virtual printer, and returns it with its address.
    fn simulate(&self, model: &str) -> (VirtualPrinter, String) {
        let mut command = self.command(&format!("simulate {model} --listen tcp://127.0.0.1:0"));
        let child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let mut printer = VirtualPrinter { child, history: String::new() };
        let mut line = String::new();
        BufReader::new(printer.child.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
        (printer, line.split_whitespace().last().unwrap().to_owned())
    }

    /// Starts a virtual printer, and moves the saved printer `name` and its history to that address.
    fn connect(&self, name: &str, model: &str) -> VirtualPrinter {
        let (mut printer, address) = self.simulate(model);
        let settings = self.read("home/settings.ron");
        let (_, saved) = settings.split_once(&format!("name: {name:?}")).unwrap();
        let old_address = ron_string(saved, "address:");
        self.edit("home/settings.ron", old_address, &address);
        printer.history = history_path(&address);
        fs::rename(self.path(&history_path(old_address)), self.path(&printer.history)).unwrap();
        printer
    }
}

/// Returns where the released program keeps the history of the printer at `address`.
fn history_path(address: &str) -> String {
    let digest = Sha256::digest(format!("{address} 0"));
    let name: String = digest.iter().take(12).map(|byte| format!("{byte:02x}")).collect();
    format!("home/printers/{name}.ron")
}

struct VirtualPrinter {
    child: Child,
    history: String,
}

impl Drop for VirtualPrinter {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}

#[test]
fn every_approval_holds() {
    let plant = Plant::new();
    for (name, text) in labels() {
        plant.run(&format!("approval {name}"), 0);
        let status = if text.contains("profiles:") { 0 } else { 1 };
        plant.run(&format!("approval {name} --printer {OTHER_PRINTER}"), status);
    }
}

#[test]
fn approving_again_writes_the_same_digests_and_the_same_file() {
    let plant = Plant::new();
    for (name, released) in labels() {
        let path = format!("labels/{name}");
        plant.run(&format!("approve {name} --withdraw"), 0);
        assert!(digests(&plant.read(&path)).is_empty(), "{name}");

        let printer = if released.contains("profiles:") { format!("--printer {OTHER_PRINTER}") } else { String::new() };
        plant.run(&format!("approve {name} --by Zoë {printer}"), 0);
        let fresh = plant.read(&path);
        assert_eq!(digests(&fresh), digests(&released), "{name}");
        assert_eq!(replace(&fresh, ron_string(&fresh, "when:"), ron_string(&released, "when:")), released, "{name}");
    }
}

#[test]
fn every_label_prints_the_same_text() {
    let plant = Plant::new();
    for (name, text) in labels() {
        let lot = if text.contains("Question(\"lot\")") { "--set lot=007" } else { "" };
        let product = if text.contains("products:") { "--product 007" } else { "" };
        let printed = plant.run(&format!("render {name} --at 2027-02-07T14:05:00 {lot} {product}"), 0);
        assert_eq!(printed, sample(&format!("prints/{}", name.replace(".ron", ".txt"))), "{name}");
    }
}

#[test]
fn an_edit_to_the_print_voids_the_approval() {
    let edits = [
        ("ax-values.ron", "À consommer", "A consommer"),
        ("ax-values.ron", "bold: true", "bold: false"),
        ("ax-values.ron", "Late(\"06:00\")", "Late(\"06:01\")"),
        ("ax-values.ron", "begin_at: 2", "begin_at: 3"),
        ("ax-values.ron", "code: \"N\"", "code: \"M\""),
        ("ax-values.ron", "default: \"L1\"", "default: \"L2\""),
        ("ax-values.ron", "\"Plant\"", "\"Other\""),
        ("ax-dates.ron", "Czech", "Polish"),
        ("ax-codes.ron", "..###..", "..#.#.."),
        ("videojet.ron", "Fixed(10)", "Fixed(11)"),
        ("videojet-codes.ron", "\"spacing\": \"2\"", "\"spacing\": \"3\""),
        ("g20i-codes.ron", "Codabar", "Code39"),
        ("series2-heads.ron", "offset: 4500", "offset: 4501"),
        ("series2-heads.ron", "\"18BFD60N\": 14", "\"18BFD60N\": 15"),
        ("unused-values.ron", "step: 3", "step: 1"),
    ];
    let plant = Plant::new();
    for (name, old, new) in edits {
        plant.write("labels/edited.ron", &replace(&sample(&format!("labels/{name}")), old, new));
        plant.run("approval edited.ron", 1);
        // A file that does not open exits with 1 too, so show that this one opens.
        plant.run("approve edited.ron --withdraw", 0);
    }
}

#[test]
fn another_spelling_or_an_edit_outside_the_print_keeps_the_approval() {
    let plant = Plant::new();
    for (name, text) in labels() {
        let respelled = format!("\u{feff}// A comment.\n{text}").replace("    ", "\t").replace('\n', " /* */\r\n");
        plant.write(&format!("labels/{name}"), &respelled);
        plant.run(&format!("approval {name}"), 0);
    }
    let edits = [
        // The keys stand in another order.
        ("ax.ron", "code: \"A\", from: \"06:00\"", "from: \"06:00\", code: \"A\""),
        (
            "series2-heads.ron",
            "\"18BFD60N\": 14,\n                \"5SFD60N\": 1,",
            "\"5SFD60N\": 1, \"18BFD60N\": 14,",
        ),
        // Defaults are written out, or left out.
        ("ax.ron", "kind: Live,", "day_change: Midnight, month_end: None, round: None, avoid: [],"),
        ("ax.ron", "\"lot\": ()", "\"lot\": (prompt: \"\", allowed: Anything, answered: ForEachBatch)"),
        ("ax.ron", "Text(\"USE BY \")", "Text(\"USE BY \"), style: (bold: false, options: {})"),
        ("ax.ron", "model:", "month_end: LastDay, heads: (), font_numbers: {}, model:"),
        ("ax.ron", "leading_zeros: true,", ""),
        // Values are spelled in another way.
        ("ax.ron", "\"06:00\"", "\"6:00\""),
        ("ax-values.ron", "À", "\\u{c0}"),
        ("ax-values.ron", "begin_at: 2", "begin_at: Some(0x2)"),
        // Types are named, as RON allows.
        ("ax.ron", "label: (", "label: Label("),
        ("ax.ron", "\"lot\": ()", "\"lot\": Question()"),
        // These change no dot.
        ("ax-values.ron", "\"VALUES\"", "\"RENAMED\""),
        ("ax-values.ron", "\"Ax\"", "\"Line 9\""),
        ("ax-values.ron", "333.3", "400"),
        ("ax-values.ron", "most_days: 400", "most_days: 500"),
        ("accepted.ron", "Agreed with the customer.", "Another reason."),
    ];
    for (name, old, new) in edits {
        plant.write("labels/edited.ron", &replace(&sample(&format!("labels/{name}")), old, new));
        plant.run("approval edited.ron", 0);
    }
}

#[test]
fn an_approval_covers_the_answers_of_its_table_and_not_their_layout() {
    let plant = Plant::new();
    let reordered = "Number;days;Désignation\r\n10;60;FETA, 200 G\r\n1002;35;BRIE\r\n007;21.0;CRÈME\r\n";
    plant.write("labels/products.csv", reordered);
    plant.run("approval products.ron", 0);
    plant.edit("labels/products.csv", "35", "36");
    plant.run("approval products.ron", 1);
    plant.run("products products.ron", 0);
}

#[test]
fn a_change_to_a_saved_profile_voids_the_approval_for_that_printer() {
    let plant = Plant::new();
    plant.edit("home/settings.ron", "Overflow", "FirstOfNext");
    plant.run(&format!("approval ax.ron --printer {OTHER_PRINTER}"), 1);
    plant.run("approval ax.ron --printer Ax", 0);
}

/// A finding is matched by the words in its `about`, so those must not follow the language of the messages.
#[test]
fn accepted_findings_stay_accepted() {
    const REASON: &str = "Agreed with the customer.";
    let plant = Plant::new();
    let mut accepted = 0;
    for (name, text) in labels() {
        if text.contains(REASON) {
            let report =
                plant.run(&format!("check {name} --from 2027-01-01 --to 2029-12-31 --time-zone Europe/Berlin"), 0);
            assert_eq!(report.matches(REASON).count(), text.matches(REASON).count(), "{report}");
            accepted += text.matches(REASON).count();
        }
    }
    assert_eq!(accepted, 11);
}

fn csv_rows(text: &str) -> Vec<csv::StringRecord> {
    csv::Reader::from_reader(text.as_bytes()).into_records().map(Result::unwrap).collect()
}

#[test]
fn the_log_reads_whole() {
    // The time, printer, label, product, production date, expected text, initials, login, computer and ID.
    const DATA_COLUMNS: [usize; 10] = [0, 2, 3, 4, 5, 7, 8, 9, 10, 14];
    // The result, answers, approval, first pack and details, whose wording may change.
    const WORDED_COLUMNS: [usize; 5] = [1, 6, 11, 12, 13];

    let plant = Plant::new();
    let output = plant.output("log --csv fresh.csv", 0);
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    let fresh = csv_rows(&plant.read("labels/fresh.csv"));
    let released = csv_rows(&sample("log.csv"));
    assert_eq!(fresh.len(), released.len());
    for (fresh, released) in fresh.iter().zip(&released) {
        for column in DATA_COLUMNS {
            assert_eq!(fresh[column], released[column], "{released:?}");
        }
        for column in WORDED_COLUMNS {
            assert!(released[column].is_empty() || !fresh[column].is_empty(), "column {column} of {released:?}");
        }
    }
}

#[test]
fn each_approved_label_comes_back_from_the_log() {
    let plant = Plant::new();
    let mut logged = Vec::new();
    for line in sample("home/downloads.jsonl").lines().filter(|line| !line.is_empty()) {
        let entry: Value = serde_json::from_str(line).unwrap();
        if entry["event"] == "approved" {
            let name = format!("logged-{}.ron", logged.len());
            plant.run(&format!("log show {} -o {name}", entry["attempt"].as_str().unwrap()), 0);
            logged.push(plant.read(&format!("labels/{name}")));
        }
    }
    for (name, text) in labels() {
        assert!(logged.contains(&text), "{name}");
    }
}

#[test]
fn saved_printers_and_the_plant_font_read_whole() {
    let plant = Plant::new();
    plant.run(&format!("printers approved-only {OTHER_PRINTER} --off"), 0);
    plant.run(&format!("printers approved-only {OTHER_PRINTER}"), 0);
    // A shared list has the form of the released file. A later release may add lines, but it must keep all of these.
    plant.run("printers share list.ron", 0);
    let saved = plant.read("labels/list.ron");
    let mut lines = saved.lines();
    for released in sample("home/settings.ron").lines() {
        assert!(lines.any(|line| line == released), "{released} is not in {saved}");
    }
    assert_eq!(plant.read("home/settings.ron"), sample("home/settings.ron"));

    plant.run("fonts export Plant -o exported.txt", 0);
    assert_eq!(plant.read("labels/exported.txt"), sample("home/fonts/Plant.txt"));
}

#[test]
fn an_approved_only_printer_takes_the_released_approvals() {
    let plant = Plant::new();
    let _printer = plant.connect(OTHER_PRINTER, "ax550i");
    plant.run(&format!("send products.ron --to {OTHER_PRINTER} --product 007 --set lot=L7 --yes"), 0);
    plant.run(&format!("send unused-values.ron --to {OTHER_PRINTER} --yes"), 3);
}

/// A history knows a label by a fingerprint of its compiled form. If that changed, Dotmark would take its own label
/// for someone else's, or restart its counters.
fn history_knows_its_label(name: &str, model: &str) -> String {
    let plant = Plant::new();
    let printer = plant.connect(name, model);
    let released = plant.read(&printer.history);
    plant.run(&format!("send {}.ron --to {name} --set lot=007 --yes", name.to_lowercase()), 0);
    assert_eq!(plant.read(&printer.history), released, "the released file was changed");
    let records = rusqlite::Connection::open(plant.path("home/records.sqlite")).unwrap();
    let newest = "SELECT body FROM printer_histories ORDER BY turn DESC";
    let fresh: String = records.query_row(newest, [], |row| row.get(0)).unwrap();
    assert_ne!(ron_string(&fresh, "when:"), ron_string(&released, "when:"), "the history was not saved");
    assert_eq!(ron_string(&fresh, "arrived:"), ron_string(&released, "arrived:"));
    fresh
}

#[test]
fn an_ax_history_knows_its_label() {
    history_knows_its_label("Ax", "ax350i");
}

#[test]
fn a_g20i_history_knows_its_label() {
    history_knows_its_label("G20i", "g20i");
}

#[test]
fn a_series2_history_knows_its_label() {
    history_knows_its_label("Series2", "series2");
}

#[test]
fn a_videojet_history_knows_its_label_and_keeps_its_confirmations() {
    let history = history_knows_its_label("Videojet", "vj1880");
    for kind in ["PausesPrinting", "LocksOperatorOut", "MixesPrints", "ChangesSharedSetting", "WaitsForValues"] {
        assert!(history.contains(kind), "{kind} is not in {history}");
    }
}

#[test]
fn the_ledger_still_lists_the_values_in_doubt() {
    let listed = Plant::new().run("stream stream.ron --rows serials.csv", 0);
    for (serial, is_in_doubt) in [("S00001", false), ("S00002", true), ("S00003", true), ("S00004", false)] {
        assert_eq!(listed.contains(serial), is_in_doubt, "{serial}: {listed}");
    }
}
