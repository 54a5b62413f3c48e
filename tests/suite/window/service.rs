//! The service view's pages for settings and for a value for each product.

use super::Window;
use crate::suite::support::label;

#[test]
fn a_setting_is_shown_old_and_new_before_it_is_sent_and_a_file_brings_it_back() {
    let mut window = Window::with(&label("ax350i", &["A"]));
    let path = window.path("line.settings");
    window.click("Service…").click("Settings").click("Read from the printer");
    window.click("Save to a file…").name_file(&path);
    window.fill("Print delay", "70000").assert_shows("It takes 2 to 65535 strokes.");
    assert!(!window.is_enabled("Send changes…"));
    window.fill("Print delay", "132").choose("Print height", "55%").click("Send changes…");
    window.assert_shows("Print delay: 2 strokes → 132 strokes").assert_shows("Print height: 100% → 55%");
    window.click("Agree and send").assert_shows("Verified");
    window.click("Compare with a file…").name_file(&path).assert_shows("The file differs in 2 settings");
    window.click("Send changes…").click("Agree and send").assert_shows("Print delay: 132 strokes → 2 strokes");
    window.click("Compare with a file…").name_file(&path).assert_shows("The same as the file");
}
