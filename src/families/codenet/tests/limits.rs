//! Tests both sides of each limit of part 7, and where fields land.

use super::ax;
use crate::label::Label;
use crate::label::date::calendar::Calendar;
use crate::label::date::format::DateFormat;
use crate::label::date::names::Language;
use crate::label::date::{DateKind, DayChange};
use crate::label::field::{Content, FieldId};
use crate::label::logo::Logo;
use crate::label::units::{Dots, TimeOfDay};
use crate::testing::support::{assert_refused, at, errors, noon, place, preview};

#[test]
fn each_limit_from_both_sides() {
    let four = "{date+1d:DD}{date+2d:DD}{date+3d:DD}{date+4d:DD}";
    let sixteen = "{date:DD MM YY Y YYYY JJJ WW E}{date+1d:DD MM YY Y YYYY JJJ WW E}";
    let cases = [
        ("{date+366d:DD}", "{date+367d:DD}", "366 days"),
        ("{date+99y:YY}", "{date+100y:YY}", "99 years"),
        ("{date+24m:DD}", "{date+18m:DD}", "months"),
        ("{date+0d:DD}", "{date-1d:DD}", "forward"),
        ("{date:YYWW}", "{date:GGWW}", "ISO week's year"),
        (&format!("{four}{{date:hh:mm}}"), &format!("{four}{{date+5d:DD}}"), "field 5: A Domino Ax has four clocks"),
        ("{date:DD DD DD DD}", "{date:DD DD DD DD DD}", "four clocks"),
        (sixteen, &format!("{sixteen}{{date:hh}}"), "field 3: A Domino Ax prints at most 16"),
        (
            "{counter:1..8}{counter:1..9}",
            "{counter:1..7}{counter:1..8}{counter:1..9}",
            "field 3: A Domino Ax prints at most two",
        ),
        ("{counter:1..9999999999999999}", "{counter:1..99999999999999999}", "16 digits"),
        (
            "{shift:A=00:00,B=06:00,C=12:00,D=18:00}",
            "{shift:A=00:00,B=06:00,C=12:00,D=18:00,E=20:00}",
            "four shift codes",
        ),
        ("{shift:NIGHT=22:00}", "{shift:NIGHTS=22:00}", "five characters"),
    ];
    for (taken, refused, words) in cases {
        assert_eq!(errors(&ax(&[taken])), [""; 0], "{taken}");
        assert_refused(&ax(&[refused]), words);
    }
    assert_eq!(errors(&ax(&["1", "2", "3", "4"])), [""; 0]);
    assert_refused(&ax(&["1", "2", "3", "4", "5"]), "row 5, field 1");
    assert_eq!(errors(&Label { name: "LOT 10".repeat(9)[..50].to_owned(), ..ax(&["A"]) }), [""; 0]);
    for name in ["A".repeat(51), String::new(), "A?".to_owned()] {
        assert_refused(&Label { name, ..ax(&["A"]) }, "name");
    }
}

#[test]
fn eighteen_months_offers_a_batch_date_and_the_nearest_offset() {
    let label = ax(&["{date+18m:DD/MM/YYYY}"]);
    let problem = place(&label).problems.errors().next().unwrap().clone();
    assert!(problem.text.contains("1 year and 183 days"), "{problem}");
    for (fix, kind, printed) in [(0, DateKind::Batch, "15/09/2028\n"), (1, DateKind::Live, "14/09/2028\n")] {
        let mut fixed = label.clone();
        problem.fixes[fix].apply(&mut fixed);
        assert_eq!(fixed.dates["Expiry date"].kind, kind);
        assert_eq!(preview(&fixed, noon(), 1).text(), printed);
    }
}

#[test]
fn a_late_day_change_is_live_only_where_the_offset_covers_it() {
    let late = |line| {
        let mut label = ax(&[line]);
        for rule in label.dates.values_mut() {
            rule.day_change = DayChange::Late(TimeOfDay::new(6, 0));
        }
        label
    };
    assert_refused(&late("{date:DD}"), "yesterday");
    assert_eq!(preview(&late("{date+1d:DD hh}"), at("2027-01-10T05:59"), 1).text(), "10 05\n");
}

#[test]
fn accented_names_offer_plain_ones() {
    let mut label = ax(&["{date+5m:MMM}"]);
    for rule in label.dates.values_mut() {
        rule.offset.clear();
    }
    let Content::Date { format, .. } = &mut label.lines[0][0].content else { unreachable!() };
    *format = DateFormat { language: Language::German, ..format.clone() };
    place(&label).problems.errors().next().unwrap().fixes[1].apply(&mut label);
    assert_eq!(preview(&label, at("2027-10-01"), 1).text(), "OKT\n");
}

#[test]
fn lines_flow_around_a_tall_field_and_no_field_is_torn() {
    let mut label = ax(&["AB{date:DD}", "C{date:MM}", "DEFG"]);
    label.lines[0][1].style.height = Some(Dots(16));
    let print = preview(&label, noon(), 1);
    let place = |line, index| print.marks.iter().find(|mark| mark.field == Some(FieldId { line, index })).unwrap().at;
    // Small characters take 6 strokes, tall ones 12, and a line 8 rows.
    let places = [place(0, 1), place(1, 0), place(1, 1), place(2, 0)].map(|at| (at.x, at.y));
    assert_eq!(places, [(12, 0), (0, 8), (36, 8), (0, 16)]);
    label.lines[2][0].style.height = Some(Dots(21));
    assert_refused(&label, "nearest that fits is 16 dots");
}

#[test]
fn the_nearest_offset_is_offered_only_where_it_can_be_live() {
    let early = |mut label: Label| {
        for rule in label.dates.values_mut() {
            rule.day_change = DayChange::Early(TimeOfDay::new(22, 0));
        }
        label
    };
    let mut hijri = ax(&["{date+400d:DD}"]);
    let Content::Date { format, .. } = &mut hijri.lines[0][0].content else { unreachable!() };
    format.calendar = Calendar::Hijri;
    let cases = [
        (ax(&["{date+1y-1d:DD}"]), Some("Use 364 days instead")),
        (early(ax(&["{date+6m:DD}"])), Some("Use 183 days instead")),
        (early(ax(&["{date+18m:DD}"])), None),
        (ax(&["{date+400d+9000h:DD}"]), None),
        (ax(&["{date-6m:DD}"]), None),
        (hijri, None),
    ];
    for (mut label, offered) in cases {
        let problem = place(&label).problems.errors().next().unwrap().clone();
        assert_eq!(problem.fixes.get(1).map(|fix| fix.title.english()).as_deref(), offered, "{problem}");
        problem.fixes.last().unwrap().apply(&mut label);
        assert_eq!(errors(&label), [""; 0]);
    }
}

/// Part 7, `x`: 30 to 39 and 40 to 7A.
#[test]
fn a_held_logo_has_any_name_that_the_manual_allows() {
    for (name, is_taken) in [("A_1", true), ("@09z", true), ("A-1", false), ("A{", false), ("ABCDEF", false)] {
        let mut label = ax(&["A"]);
        label.lines[0].push(Content::Logo(Logo { name: name.to_owned(), held: true, ..Logo::sample() }).into());
        assert_eq!(errors(&label).is_empty(), is_taken, "{name}");
    }
}

/// Part 4, `M`.
#[test]
fn the_shortest_signal_runs_from_0_to_65535() {
    let (_, setting) = super::super::driver::settings::TABLE.find("detector-persistence").unwrap();
    assert_eq!(["0", "65535"].map(|value| setting.field(value).unwrap()), ["00000", "65535"]);
    assert!(setting.field("65536").is_err());
}
