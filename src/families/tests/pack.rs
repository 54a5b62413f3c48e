//! Aligned rows, round print areas and the speed of the line, on every family.

use jiff::tz::TimeZone;

use super::every_family::families;
use crate::analysis::speed::Speed;
use crate::analysis::{self, Period};
use crate::label::batch::{Batch, Moment};
use crate::label::checks::Trap;
use crate::label::date::format::Token;
use crate::label::date::part::Part;
use crate::label::field::{Content, FieldId};
use crate::label::pack::{Area, Colours, LineSpeed, Millimetres, Offset, PackForm};
use crate::label::{Alignment, Label};
use crate::printer::print::{Bounds, Print};
use crate::raster::font_registry::FontRegistry;
use crate::store::format1::label_digest;
use crate::store::label_file;
use crate::testing::support::{Rig, assert_refused, errors, label, noon, place, place_for, preview, same};

/// Returns the left and right of a row's ink.
fn ink(print: &Print, row: usize) -> (u32, u32) {
    let marks = print.marks.iter().filter(|mark| mark.field.is_some_and(|id| id.line == row));
    let Bounds { start, end } = marks.filter_map(|mark| mark.ink_bounds()).reduce(Bounds::union).unwrap();
    (start.x, end.x)
}

#[test]
fn rows_stay_aligned_whatever_a_prompts_length() {
    for model in families() {
        for value in ["HH", "HHHH", "HHHHHHHHHH"] {
            let mut batch = Batch::starting(noon());
            batch.answers.insert("lot".to_owned(), value.to_owned());
            let margins = |side: &str| {
                let lines = [format!("{{align:{side}}}HHHHHH"), format!("{{align:{side}}}{{ask:lot}}")];
                let print =
                    place_for(&label(model.id, &[&lines[0], &lines[1]]), &batch).layout.draw(Moment::first(noon()));
                let (first, second) = (ink(&print, 0), ink(&print, 1));
                (first.0.abs_diff(second.0), first.1.abs_diff(second.1))
            };
            let (left, right) = margins("centre");
            assert!(left.abs_diff(right) <= 1 && left > 0, "{model:?} {value}: {left} and {right}");
            assert_eq!(margins("right").1, 0, "{model:?} {value}");
        }
    }
}

#[test]
fn an_ax_centres_to_the_stroke_and_a_videojet_to_the_space() {
    // One character more is 6 strokes, so the shorter row starts at 3.
    let lines = ["{align:centre}HHHH", "{align:centre}HHH", "{align:centre}H"];
    for (model, starts) in [("ax350i", [0, 3, 9]), ("vj1580", [0, 0, 6])] {
        let label = label(model, &lines);
        let print = preview(&label, noon(), 1);
        assert_eq!([0, 1, 2].map(|row| ink(&print, row).0), starts);
        let rig = Rig::new(&label.profile);
        rig.load(&label);
        assert!(same(&print, &rig.simulator.pass_product().unwrap()));
    }
}

#[test]
fn rows_beside_a_code_are_aligned_with_each_other() {
    let label = label("ax350i", &["{datamatrix:1} HHHH", "{align:right}H"]);
    let print = preview(&label, noon(), 1);
    assert_eq!(print.field_bounds(FieldId::default()).unwrap().start.x, 0);
    assert_eq!(ink(&print, 0).1, ink(&print, 1).1);
}

fn with_month_name(mut label: Label, row: usize) -> Label {
    let Content::Date { format, .. } = &mut label.lines[row][0].content else { panic!("the row starts with no date") };
    format.tokens = vec![Token::Part(Part::MonthFullName)];
    label
}

#[test]
fn a_value_whose_length_changes_after_the_download_is_warned_of() {
    let slips = |label: &Label| place(label).problems.iter().any(|it| it.text.contains("cannot keep its alignment"));
    let cases = [
        ("{counter:1..999}", true),
        ("{shift:A=06:00,BB=18:00}", true),
        ("{each:code:4..8}", true),
        ("{counter:001..999}", false),
        ("{each:code:8}", false),
        ("{date:DD MMM YY hh:mm}", false),
    ];
    for (row, expected) in cases {
        assert_eq!(slips(&label("ax350i", &["LOT", &format!("{{align:centre}}{row}")])), expected, "{row}");
        assert!(!slips(&label("ax350i", &["LOT", row])));
    }
    assert!(slips(&with_month_name(label("ax350i", &["LOT", "{align:right}{date:MM}"]), 1)));
}

fn in_circle(mut label: Label, diameter: f32) -> Label {
    label.pack.area = Some(Area::Round { diameter: Millimetres(diameter) });
    label
}

#[test]
fn a_circle_takes_the_corners_of_each_row() {
    // Ten characters are 59 strokes by 7 dots of 0.4 mm, so their diagonal is 23.77 mm.
    let row = label("ax350i", &["HHHHHHHHHH"]);
    assert_eq!(errors(&in_circle(row.clone(), 23.8)), [""; 0]);
    assert_refused(&in_circle(row.clone(), 23.7), "0.1 mm past the edge");
    let [x, y] = in_circle(row.clone(), 40.0).pack.origin_of(&preview(&row, noon(), 1));
    assert!((x + 11.8).abs() < 0.001 && (y + 1.4).abs() < 0.001);

    let mut moved = in_circle(row, 26.0);
    moved.pack.margin = Millimetres(1.0);
    assert_eq!(errors(&moved), [""; 0]);
    moved.pack.offset = Offset { x: -0.5, y: 0.0 };
    assert_refused(&moved, "past the margin");

    // Short rows above and below fit only if they are centred.
    let diamond =
        |side: &str| in_circle(label("ax350i", &[&format!("{side}HH"), "HHHHHHHHHH", &format!("{side}HH")]), 24.0);
    assert_eq!(errors(&diamond("{align:centre}")), [""; 0]);
    assert_refused(&diamond(""), "past the edge");
}

#[test]
fn the_widest_pack_must_fit_and_not_only_the_first() {
    // SEPTEMBER is 53 strokes, or 21.2 mm. The MARCH of the first pack is 11.6 mm.
    let month = with_month_name(label("ax350i", &["{date:MM}"]), 0);
    let widest = place(&in_circle(month, 30.0)).widest;
    assert!(widest.iter().any(|moment| moment.at.month() == 9));
    let counter = label("g20i", &["{counter:1..99999}"]);
    let first = preview(&counter, noon(), 1);
    let [width, height] = first.ink_bounds().unwrap().size(first.scale);
    assert_refused(&in_circle(counter, (2.0 * width).hypot(height)), "past the edge");
}

#[test]
fn the_line_speed_gives_the_stroke_rate_and_the_headroom() {
    let mut label = label("ax350i", &["HHHHHHHHHH"]);
    label.pack.line = Some(LineSpeed { packs_per_minute: 600.0, spacing: Millimetres(100.0), pack_length: None });
    let speed = |label: &Label, reported| Speed::of(label, &label.profile, &place(label), reported).unwrap();
    let check = |label: &Label| {
        let (batch, period) = (Batch::starting(noon()), Period::ten_years_from(noon().date()));
        analysis::check(label, &label.profile, &batch, period, &TimeZone::UTC, &FontRegistry::default()).unwrap()
    };
    // 60 m/min is 1000 mm a second, and a stroke is 0.4 mm.
    let plain = speed(&label, None);
    assert_eq!((plain.metres_per_minute, plain.strokes_per_second.round(), plain.headroom()), (60.0, 2500.0, None));
    assert_eq!(check(&label).all_problems().count(), 0);

    label.profile.options.insert("top-speed".to_owned(), "45".to_owned());
    assert_eq!((speed(&label, None).headroom(), speed(&label, Some(90.0)).headroom()), (Some(-0.25), Some(0.5)));
    assert!(check(&label).problems[0].text.contains("at most 450 packs"));

    label.pack.line = Some(LineSpeed { packs_per_minute: 60.0, spacing: Millimetres(23.0), pack_length: None });
    let report = check(&label);
    assert_eq!(report.findings[0].trap, Trap::Outgrows);
    assert!(report.findings[0].text.contains("24.0 mm long"));
}

#[test]
fn an_alignment_counts_for_an_approval_and_the_pack_does_not() {
    let sample = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/label-2-pack.ron");
    let mut label = label_file::load(&sample).unwrap();
    assert_eq!((label.alignment(0), label.alignment(1)), (Alignment::Left, Alignment::Centre));
    assert_eq!((label.pack.area, label.pack.form), (PackForm::CanBottom.preset().area, PackForm::CanBottom));
    assert_eq!(label_file::from_text(&label_file::to_text(&label).unwrap()).unwrap(), label);

    let digest = label_digest(&label);
    label.pack = PackForm::Plain.preset();
    assert_eq!(label_digest(&label), digest);
    assert!(label_file::to_text(&label).unwrap().contains("version: 2"));
    label.align(1, Alignment::Left);
    assert_ne!(label_digest(&label), digest);
    for (colours, _) in Colours::PRESETS {
        label.pack.colours = colours;
        assert!(label_file::to_text(&label).unwrap().contains("version: 1"));
    }
}
