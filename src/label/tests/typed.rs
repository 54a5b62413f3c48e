//! What is typed, pasted or scanned. The characters' properties are from Unicode's character database.

use jiff::civil::date;

use crate::label::batch::{Batch, Moment};
use crate::label::date::{DayChange, Unit, parse_span, parse_span_in};
use crate::label::field::Content;
use crate::label::text::{clean, clean_fixed, scanned, scanned_gtin};
use crate::label::units::TimeOfDay;
use crate::label::{Label, resolve};
use crate::message::Message;
use crate::testing::records::{catalogue, dairy};
use crate::testing::support::{at, compiled, label, noon, place, place_for};

fn with(name: &str, value: &str) -> Batch {
    Batch { answers: [(name.to_owned(), value.to_owned())].into(), ..Batch::starting(noon()) }
}

/// Returns the print's text, or else the first error in English.
fn printed(label: &Label, batch: &Batch) -> String {
    let placed = place_for(label, batch);
    let error = placed.problems.errors().next().map(|error| error.text.english());
    error.unwrap_or_else(|| placed.layout.draw(Moment::first(noon())).text().trim_end_matches('\n').to_owned())
}

#[test]
fn cleaning_changes_only_what_nobody_sees() {
    for (typed, value) in [
        (" A7 \t\r\n", "A7"),
        ("\u{202A}4711\u{202C}", "4711"),
        ("47\u{200B}11 \u{FEFF} ", "4711"),
        ("CRE\u{AD}\u{300}ME", "CRÈME"),
        ("1\u{A0}KG", "1 KG"),
        ("A  B", "A  B"),
    ] {
        assert_eq!(clean(typed), value);
    }
    for same in ["007", "10²", "1½", "４７", "٤٧", "①", "\u{202E}1174", "A\u{1D}B"] {
        assert_eq!(clean(same), same);
    }
    assert_eq!(clean_fixed(" E\u{301}\u{200E}\u{A0} "), " É  ");
}

#[test]
fn a_value_is_cleaned_on_its_way_into_text_and_codes() {
    let label = label("ax350i", &["{datamatrix:{ask:lot}} {ask:lot}."]);
    let bytes = |value| {
        let placed = place_for(&label, &with("lot", value));
        placed.program().unwrap().compile().into_iter().flat_map(|command| command.bytes).collect::<Vec<u8>>()
    };
    assert_eq!(bytes("A7 "), bytes("A7"));
    assert_eq!(bytes("\u{200E}A7\u{202C}"), bytes("A7"));
    assert!(printed(&label, &with("lot", "\u{200B}")).contains("no value"));
}

#[test]
fn fixed_text_in_a_file_is_cleaned_and_keeps_its_spaces() {
    let whole = label("ax350i", &[" CAFÉ 1 "]);
    let mut pasted = whole.clone();
    pasted.lines[0][0].content = Content::Text(" CAFE\u{301}\u{A0}1\u{202C} ".to_owned());
    assert_eq!(compiled(&pasted), compiled(&whole));
    assert_eq!(label("ax350i", &[" CAFE\u{301} 1 "]), whole);
}

#[test]
fn a_pick_list_prints_its_entries_as_they_were_approved() {
    let mut label = label("ax350i", &["<{ask:size}>"]);
    label.prompts.get_mut("size").unwrap().choices = vec![" 5".to_owned(), "E\u{301}".to_owned()];
    for (given, text) in [(" 5", "< 5>"), ("5", "< 5>"), ("É ", "<É>")] {
        assert_eq!(printed(&label, &with("size", given)), text);
    }
}

#[test]
fn no_fix_turns_a_number_into_another() {
    for model in ["g20i", "series2"] {
        for (typed, fixed) in [("1½ KG", None), ("10²", None), ("1·5", None), ("４ KG", Some("4 KG"))] {
            let mut label = label(model, &[typed]);
            let placed = place(&label);
            let fixes = &placed.problems.errors().next().unwrap().fixes;
            assert_eq!(fixes.len(), usize::from(fixed.is_some()), "{model}: {typed}");
            if let Some(fixed) = fixed {
                fixes[0].apply(&mut label);
                assert_eq!(label.lines[0][0].content, Content::Text(fixed.to_owned()));
            }
        }
    }
}

#[test]
fn a_span_is_read_whole_or_refused_with_its_cause() {
    for (typed, span) in [
        ("18", (18, None)),
        (" 007\u{202C}", (7, None)),
        ("18m", (18, Some(Unit::Months))),
        ("3W", (3, Some(Unit::Weeks))),
        ("2y", (2, Some(Unit::Years))),
        ("10 days", (10, Some(Unit::Days))),
        ("-30min", (-30, Some(Unit::Minutes))),
    ] {
        assert_eq!(parse_span(typed).unwrap(), span, "{typed}");
    }
    for (typed, cause) in [
        ("1,5", "fraction"),
        ("2.190", "thousands"),
        ("2 190", "thousands"),
        ("1½", "no unit"),
        ("1e3", "no unit"),
        ("1y 6m", "no unit"),
        ("18-24", "no unit"),
        ("１８", "digits 0 to 9"),
        (".5", "digits 0 to 9"),
        ("-", "digits 0 to 9"),
        ("99999999999", "too large"),
        (" ", "no number"),
    ] {
        assert!(Message::from(parse_span(typed).unwrap_err()).contains(cause), "{typed}");
    }
    assert!(Message::from(parse_span_in("30m", Unit::Hours).unwrap_err()).contains("minutes or months"));
}

#[test]
fn a_prompt_for_a_shelf_life_takes_a_unit_and_never_a_part_of_its_value() {
    let life = label("ax350i", &["{batchdate+{ask:life}d:YYYY-MM-DD}"]);
    // From GNU date, as in `date -d '2027-03-15 18 months'`.
    for (value, text) in [("18", "2027-04-02"), ("18m", "2028-09-15"), ("3w ", "2027-04-05")] {
        assert_eq!(printed(&life, &with("life", value)), text);
        assert!(resolve::accepts(&life, "life", value));
    }
    for (value, cause) in [("1,5", "fraction"), ("2.190", "thousands"), ("-1", "below 0"), ("18x", "no unit")] {
        assert!(printed(&life, &with("life", value)).contains(cause), "{value}");
        assert!(!resolve::accepts(&life, "life", value));
    }
    let also_printed = label("ax350i", &["{batchdate+{ask:life}d:YYYY-MM-DD} {ask:life} DAYS"]);
    assert!(printed(&also_printed, &with("life", "18m")).contains("cannot have a unit"));
}

#[test]
fn no_fix_replaces_a_prompted_shelf_life_with_a_fixed_one() {
    let label = label("ax350i", &["{date+{ask:life}d:YYYY-MM-DD}"]);
    let placed = place_for(&label, &with("life", "400"));
    for fix in &placed.problems.errors().next().unwrap().fixes {
        let mut fixed = label.clone();
        fix.apply(&mut fixed);
        assert_eq!(fixed.asked(), ["life"], "{fix:?}");
    }
}

/// The prefixes are those of ISO/IEC 15424.
#[test]
fn a_scan_loses_its_prefix_and_its_frame() {
    for (scan, data) in [("]C04711\t", "4711"), ("\u{2}]E05012345678917\u{3}", "5012345678917"), ("]4711", "]4711")] {
        assert_eq!(scanned(scan), data);
    }
    for data in ["172701010105012345678917", "10L1\u{1D}0105012345678917", "(10)L1(01)05012345678917"] {
        assert_eq!(scanned_gtin(data), Some("05012345678917"), "{data}");
    }
    assert_eq!(scanned_gtin("100105012345678917"), None);
}

#[test]
fn a_scan_picks_its_product() {
    let folder = tempfile::tempdir().unwrap();
    let table = "Item,Name,Days,EAN\n471,A,1,\n4711,B,2,\n50,C,3,\n9,D,4,5012345678917\n8,E,5,\n8\u{202C},F,6,\n";
    let all = catalogue(folder.path(), table, &dairy()).unwrap();
    for (scan, key) in [("]C04711", "4711"), ("]d1471", "471"), ("]E05012345678917", "9"), ("]C10105012345678917", "9")]
    {
        assert_eq!(all.pick(scan).unwrap().key, key);
    }
    assert!(all.pick("8").unwrap_err().why.contains("more than once"));
}

#[test]
fn a_production_date_is_in_the_future_only_after_the_current_production_day() {
    let stated = |day| Batch { date: Some(date(2027, 3, day)), ..Batch::starting(at("2027-03-15T23:00")) };
    let mut batch_dated = label("ax350i", &["{batchdate:YYJJJ}"]);
    let future = |label: &Label| [14, 15, 16, 17].map(|day| label.future_production_date(&stated(day)).is_some());
    assert_eq!(future(&batch_dated), [false, false, true, true]);
    for rule in batch_dated.dates.values_mut() {
        rule.day_change = DayChange::Early(TimeOfDay::new(22, 0));
    }
    assert_eq!(future(&batch_dated), [false, false, false, true]);
    assert_eq!(future(&label("ax350i", &["{date:YYJJJ}"])), [false; 4]);
}
