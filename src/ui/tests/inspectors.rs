//! Each inspector, and the plants' codes built in them from an empty label, at noon on Monday 15 March 2027.

use eframe::egui::{Key, Modifiers};

use super::Window;

fn empty_with(kind: &str) -> Window {
    let mut window = Window::new();
    window.click("New").click("Empty label").click(&format!("New {kind} field"));
    window
}

fn batch_date() -> Window {
    let mut window = empty_with("date");
    window.click("Batch date").click("Rounding, day change and more");
    window
}

#[test]
fn text_is_typed_in_place_and_one_gesture_is_one_undo_step() {
    let mut window = empty_with("text");
    assert_eq!(window.type_text("USE BY").press(Modifiers::NONE, Key::Enter).preview(), "USE BY");
    assert_eq!(window.click("Undo").preview(), "TEXT");
    assert_eq!(window.click("Undo").preview(), "");
    assert_eq!(window.click("Redo").click("Redo").preview(), "USE BY");
}

#[test]
fn a_shelf_life_in_months_with_its_month_end_rule() {
    let mut window = batch_date();
    window.fill("Shelf life", "11").choose("Shelf life unit", "months").choose("Format", "15 FEB 2028");
    window.click("Production date").click("31 March 2027");
    for (rule, printed) in [
        ("Print the month's last", "29 FEB 2028"),
        ("Print the next month's", "01 MAR 2028"),
        ("Print the extra days", "02 MAR 2028"),
    ] {
        assert_eq!(window.choose("Month too short", rule).preview(), printed);
    }
}

#[test]
fn rounding_days_to_avoid_and_the_first_day() {
    let mut window = batch_date();
    assert_eq!(window.fill("Shelf life", "30").click("The production day counts as day 1").preview(), "13/04/27");
    assert_eq!(window.choose("Round", "Back to a weekday").preview(), "12/04/27");
    assert_eq!(window.choose("Round", "To the month's last day").preview(), "30/04/27");
    window.click("Add a day to avoid").fill("Avoided day 1", "30").choose("Avoided month 1", "April");
    assert_eq!(window.assert_shows("which is avoided, so Thu 29 April 2027").preview(), "29/04/27");
}

#[test]
fn the_day_changes_late_or_early() {
    let mut window = batch_date();
    assert_eq!(window.choose("Day changes", "After midnight").fill("Day changes at", "12:01").preview(), "14/03/27");
    assert_eq!(window.choose("Day changes", "Before midnight").fill("Day changes at", "11:50").preview(), "16/03/27");
}

#[test]
fn a_format_is_composed_from_parts_with_code_tables_and_languages() {
    let mut window = batch_date();
    window
        .choose("Format", "7074")
        .click("Compose it from parts")
        .choose("Part 2", "Month")
        .choose("Add a part", "Hour");
    window.click("Own codes for part 2").fill("All codes for Month", "JA FE MR AL MA JN JL AU SE OC NO DE");
    assert_eq!(window.click("Own codes for part 3").fill("All codes for Hour", "ABCDEF").preview(), "7MRD");
    assert_eq!(
        window.fill("Code for Month Mar", "X").click("Remove part 3").click("Move part 2 earlier").preview(),
        "X7"
    );
    assert_eq!(window.choose("Part 1", "Month's name").choose("Language", "Dutch").preview(), "MRT7");
    assert_eq!(
        window.choose("Part 1", "Day of the year, 29 Feb as 366").choose("Part 2", "ISO week's year").preview(),
        "07427"
    );
}

#[test]
fn a_counter() {
    let mut window = empty_with("counter");
    window
        .fill("Start", "8")
        .fill("End", "9")
        .fill("Digits", "2")
        .choose("Letters", "Before the number")
        .assert_shows("A08, A09, B08 … Z09");
    assert_eq!(window.fill("Pack number", "3").preview(), "B08");
    window.click("New counter field").choose("Moves on", "When \"Counter\"");
    assert_eq!(window.choose("Jump to next…", "Counter wrap").picture("Before"), "Z090001");
    assert_eq!(window.picture("After"), "A080002");
}

#[test]
fn a_shift_table() {
    let mut window = empty_with("shift");
    assert_eq!(window.fill("Code of shift 2", "2").fill("Start of shift 2", "11:30").preview(), "2");
    assert_eq!(window.click("Remove shift 2").preview(), "A");
    window.choose("Jump to next…", "Shift change").assert_shows("15 March 2027, 22:00:00");
    assert_eq!([window.picture("Before"), window.picture("After")], ["A", "C"]);
}

#[test]
fn a_prompt() {
    let mut window = empty_with("prompt");
    window.fill("Ask", "Lot number").choose("Allowed", "Digits").fill("Longest value", "3");
    window
        .fill("Lot number", "12A")
        .assert_shows("Use only digits")
        .fill("Lot number", "1234")
        .assert_shows("at most 3");
    assert_eq!(window.fill("Lot number", "012").preview(), "012");
    window.choose("The value is", "Picked from a list").click("Add a choice").fill("Choice 2", "F2");
    assert_eq!(window.choose("Lot number", "F2").preview(), "F2");
}

#[test]
fn spacing_look_and_the_print_area() {
    let mut window = empty_with("date");
    window
        .click("Bold")
        .assert_shows("Code: 38.4 × 2.8 mm")
        .choose("Font size", "16 dots")
        .assert_shows("Code: 76.8 × 6.4 mm");
    window.click("New spacing field").fill("Width", "10").assert_shows("Code: 80.8 × 6.4 mm");
    window
        .click("Whole label")
        .click("The code must fit a print area")
        .fill("Area's width", "80")
        .assert_shows("At its widest");
    window.select("1.1").click("Font size");
    assert!(!window.is_enabled("9 dots"));
}

#[test]
fn a_line_can_be_typed_in_the_notation() {
    let mut window = Window::new();
    assert_eq!(
        window.click("Row 2").fill("Row as one text", "L{date:JJJ}-{counter:01..99}").preview(),
        "USE BY 05 APR 27\nL074-01"
    );
}
