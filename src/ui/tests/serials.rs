//! Labels with a value for each pack.

use std::fs;

use super::Window;
use super::plant::port_of;
use crate::label::Label;
use crate::label::prompt::Answered;
use crate::operations::pools;
use crate::operations::tests::plant::serve;
use crate::store::Home;
use crate::testing::support::{context, label};

fn with_file(text: &str) -> Window {
    let mut label = label("vj1880", &["SN {ask:code}"]);
    let prompt = label.prompts.get_mut("code").unwrap();
    (prompt.answered, prompt.longest) = (Answered::BySerialNumber, Some(8));
    let mut window = Window::with(&label);
    let path = window.path("codes.csv");
    fs::write(&path, text).unwrap();
    assert!(!window.click("Serial numbers").is_enabled("Start printing"));
    window.click("Choose a file…").name_file(&path);
    window
}

impl Window {
    /// Confirms all that is asked, and returns once values go out.
    pub(super) fn start_printing(&mut self, button: &str) {
        let is_count =
            |text: &String| text.strip_prefix("Printed ").is_some_and(|rest| rest.starts_with(char::is_numeric));
        self.click(button);
        while self.shows("Before the download") {
            self.find("Confirm and download").click_accesskit();
            self.harness.run_steps(4);
            self.until(|window| window.shows("Before the download") || window.texts().iter().any(is_count));
        }
    }
}

#[test]
fn a_repeated_serial_number_is_refused_before_the_printer_is_touched() {
    let mut window = with_file("code\nA1\nA2\nA1");
    assert!(!window.assert_shows("stands in row 2 too").is_enabled("Start printing"));
}

#[test]
fn a_column_is_chosen_and_its_rows_are_printed_and_exported() {
    let mut window = with_file("order,number\nX,A1\nY,A2\nZ,A3");
    assert!(!window.is_enabled("Start printing"));
    window.choose("Column for code", "number").assert_shows("3 unused, 0 printed").assert_shows("Row 3: A2");
    window.start_printing("Start printing");
    window.settle();
    window.assert_shows("Printed 3 values, with 0 in doubt").assert_shows("0 unused, 3 printed");
    assert!(!window.is_enabled("Go on printing"));
    let export = window.path("printed.csv");
    window.click("Export what was printed…").name_file(&export);
    assert_eq!(fs::read_to_string(export).unwrap(), "code,state\nA1,practice\nA2,practice\nA3,practice\n");
}

#[test]
fn an_exported_value_is_never_a_formula() {
    let mut window = with_file("code\n-1\nA2");
    window.start_printing("Start printing");
    window.settle();
    let export = window.path("printed.csv");
    window.click("Export what was printed…").name_file(&export);
    assert_eq!(fs::read_to_string(export).unwrap(), "code,state\n'-1,practice\nA2,practice\n");
}

#[test]
fn a_pause_leaves_no_value_in_doubt_and_none_is_sent_twice() {
    let rows: Vec<String> = (1..=40).map(|number| format!("A{number}")).collect();
    let mut window = with_file(&format!("code\n{}", rows.join("\n")));
    window.fill("Sent ahead", "2").start_printing("Start printing");
    window.click("Pause").assert_shows("Paused").assert_shows("printed, 0 in doubt");
    assert!(!window.shows("40 unused") && window.is_enabled("Go on printing"));
    let export = window.path("printed.csv");
    window.click("Export what was printed…").name_file(&export);
    let exported = fs::read_to_string(export).unwrap();
    assert!(exported.lines().skip(1).zip(&rows).all(|(line, row)| line == format!("{row},practice")), "{exported}");
}

#[test]
fn a_label_is_given_a_pool_that_another_label_uses() {
    let mut window = with_file("code\nA1");
    let context = context(&Home(window.folder.path().into()));
    let other = Label { name: "CREAM".to_owned(), ..label("vj1880", &["{serial:code:2}"]) };
    pools::assign(&context, &other, None, "Dairy", false).unwrap();
    assert!(!window.click("Pool…").assert_shows("uses the pool \"TEST\"").is_enabled("Use this pool"));
    window.click("Dairy").click("Use this pool").assert_shows("now uses the pool \"Dairy\"");
    assert_eq!(pools::list(&context.plant).unwrap()[0].1, ["CREAM", "TEST"]);
}

#[test]
fn a_real_printer_gets_no_file_that_other_records_have_used() {
    let (printer, _simulator, _serving) = serve("A", "vj1880");
    let mut window = with_file("code\nA1\nA2");
    let note = r#"{"value":"A1","operation":"1","when":"2027-03-01T08:00:00","label":"TEST","label_id":"",
        "pool":"TEST","computer":"pc-2","database":"records.sqlite"}"#;
    fs::write(window.path("codes.csv.used"), note.replace('\n', "")).unwrap();
    window.click("Choose the printer").choose("Send to", "Network (TCP)");
    window.fill("Host", "127.0.0.1").fill("Port", &port_of(&printer)).click("Serial numbers");
    assert!(!window.assert_shows("recorded by pc-2").is_enabled("Start printing"));
    fs::remove_file(window.path("codes.csv.used")).unwrap();
    assert!(window.click("Check again").assert_shows("is new to these records").is_enabled("Start printing"));
}
