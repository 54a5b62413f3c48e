//! Tests how two versions of a label are compared.

use crate::analysis::changes::changes;
use crate::analysis::versions::{self, Version};
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::date::{MonthEnd, Round};
use crate::label::pack::Colours;
use crate::message::Message;
use crate::operations::tests::approval::approved;
use crate::raster::font_registry::FontRegistry;
use crate::store::approval::{ApprovalStatus, VoidReason};
use crate::store::label_file;
use crate::testing::support::{label, noon, preview};

fn version(label: &Label) -> Version {
    Version { title: Message::default(), label: label.clone(), rows: None }
}

#[test]
fn each_change_to_the_print_voids_an_approval_and_is_put_in_words() {
    let before =
        approved(label("ax350i", &["EXP {date+21d:DD MMM} {counter:001..999}", "{shift:A=06:00,B=18:00}"]), None);
    type Edit = fn(&mut Label);
    let edits: [(Edit, &str); 9] = [
        (|label| label.align(1, crate::label::Alignment::Centre), "Row 2: alignment"),
        (|label| label.lines[0][0].style.bold = true, "Row 1, field 1: bold"),
        (|label| drop(label.lines[0].remove(0)), "Row 1, field 1: removed"),
        (|label| label.dates.values_mut().for_each(|rule| rule.first_day_counts = true), "Row 1, field 2: date"),
        (|label| label.dates.values_mut().for_each(|rule| rule.round = Round::ToLastOfMonth), "Row 1, field 2: date"),
        (|label| label.counters.values_mut().for_each(|it| it.wraps = false), "Row 1, field 4: counter"),
        (|label| label.shifts.values_mut().for_each(|it| it.0[1].code = "N".into()), "Row 2, field 1: shift"),
        (|label| label.profile.month_end = MonthEnd::Overflow, "Printer: month-end rule"),
        (|label| label.profile.model = "ax550i".into(), "Printer: model"),
    ];
    for (edit, what) in edits {
        let mut after = before.clone();
        edit(&mut after);
        let status = ApprovalStatus::of(&after, &after.profile, None);
        assert!(matches!(status, ApprovalStatus::Void(_, VoidReason::Label)), "{what}");
        let found = changes(&version(&before), &version(&after));
        assert_eq!(found.iter().map(|change| change.what.english()).collect::<Vec<_>>(), [what]);
    }
    let mut after = label_file::from_text(&label_file::to_text(&before).unwrap()).unwrap();
    (after.name, after.pack.colours) = ("OTHER".into(), Colours::BLUE_ON_METAL);
    assert!(ApprovalStatus::of(&after, &after.profile, None).is_approved());
}

#[test]
fn only_the_dots_that_differ_are_marked() {
    let [old, new] = ["LOT A", "LOT A1"].map(|text| version(&label("ax350i", &[text])));
    let dots =
        |both| versions::dots(both, &Batch::starting(noon()), Moment::first(noon()), &FontRegistry::default()).unwrap();
    let one = preview(&label("ax350i", &["1"]), noon(), 1).bitmap().ink().count();
    assert_eq!(dots([&old, &new]).map(|side| side.changed_dots()), [0, one]);
    assert_eq!(dots([&new, &old]).map(|side| side.changed_dots()), [one, 0]);
}
