//! The service view's pages for settings and for a value for each product.

use super::Window;
use crate::testing::support::label;

#[test]
fn a_setting_is_shown_old_and_new_before_it_is_sent_and_a_file_brings_it_back() {
    let mut window = Window::with(&label("ax350i", &["A"]));
    let path = window.path("line.settings");
    window.click("Service…").click("Settings").click("Read from the printer");
    window.click("Save to a file…").name_file(&path);
    window.fill("Print delay", "70000").assert_shows("It takes 0 to 65535 strokes.");
    assert!(!window.is_enabled("Send changes…"));
    window.fill("Print delay", "132").choose("Print height", "55%").click("Send changes…");
    window.assert_shows("Print delay: 2 strokes → 132 strokes").assert_shows("Print height: 100% → 55%");
    window.click("Confirm and send").assert_shows("Verified");
    window.click("Compare with a file…").name_file(&path).assert_shows("The file differs in 2 settings");
    window.click("Send changes…").click("Confirm and send").assert_shows("Print delay: 132 strokes → 2 strokes");
    window.click("Compare with a file…").name_file(&path).assert_shows("The same as the file");
}

#[test]
fn a_prompt_becomes_a_serial_number_and_its_file_is_streamed() {
    let mut window = Window::with(&label("vj1880", &["SN {ask:code}"]));
    let path = window.path("codes.csv");
    window.select("1.2").choose("Filled in", "By a serial number").assert_shows("Each pack gets its own value");
    window.click("Service…").click("Streaming");
    assert!(!window.is_enabled("Start streaming"));
    std::fs::write(&path, "code\nA1\nA2\nA1").unwrap();
    window.click("Choose a file…").name_file(&path).assert_shows("stands in row 2 too");
    std::fs::write(&path, "code\nA1\nA2\nA3").unwrap();
    window.click("Choose a file…").name_file(&path).assert_shows("3 unused, 0 printed");
    window.click("Start streaming").assert_shows("Packs pass uncoded until the first value");
    window.click("Do not ask about this again for this printer");
    window.click("Confirm and download").assert_shows("the operator cannot pick").click("Confirm and download");
    window.assert_shows("Printed 3 values, with 0 in doubt").assert_shows("0 unused, 3 printed");
    window.click("Choose a file…").name_file(&path).click("Start streaming");
    window.assert_shows("the operator cannot pick");
    assert!(!window.shows("until the first value"), "only the ticked effect is remembered");
}
