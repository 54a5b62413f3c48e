//! What voids an approval, what a guarded printer takes, and comparisons.

use std::path::Path;

use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::date::{MonthEnd, Round};
use crate::label::pack::Colours;
use crate::label::profile::Profile;
use crate::link::wire::JobControl;
use crate::operations::compare::{self, Version};
use crate::operations::target::Target;
use crate::operations::{self, approval};
use crate::printer::download::Verdict;
use crate::store::approval::{ApprovalStatus, VoidReason};
use crate::store::products::Catalogue;
use crate::store::settings::Settings;
use crate::store::{Home, label_file};
use crate::testing::records::{PRODUCTS, catalogue, dairy, line};
use crate::testing::support::{audit_log, ended, label, noon, order};

fn approved(mut label: Label, catalogue: Option<&Catalogue>) -> Label {
    label.approval = Some(approval::approve(&label, &[], catalogue, "AB", noon()).unwrap());
    label
}

fn version(label: &Label) -> Version {
    Version { title: String::new(), label: label.clone(), rows: None }
}

fn reason(standing: ApprovalStatus) -> Option<VoidReason> {
    if let ApprovalStatus::Void(_, reason) = standing { Some(reason) } else { None }
}

/// The sample's digests were worked out by Python's `hashlib` and `json`, from the rule in `docs/records.md`.
#[test]
fn an_approval_from_the_first_release_still_holds() {
    let file = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/records-1/approved.ron");
    let label = label_file::load(&file).unwrap();
    let catalogue = Catalogue::of_label(&label, Some(&file)).unwrap().unwrap();
    assert!(ApprovalStatus::of(&label, &label.profile, Some(&catalogue.digest)).is_approved());
}

#[test]
fn each_change_to_the_print_voids_it_and_is_put_in_words() {
    let before =
        approved(label("ax350i", &["EXP {date+21d:DD MMM} {counter:001..999}", "{shift:A=06:00,B=18:00}"]), None);
    type Edit = fn(&mut Label);
    let edits: [(Edit, &str); 8] = [
        (|label| label.lines[0][0].style.bold = true, "Line 1, field 1: bold"),
        (|label| drop(label.lines[0].remove(0)), "Line 1, field 1: removed"),
        (|label| label.dates.values_mut().for_each(|rule| rule.first_day_counts = true), "Line 1, field 2: date"),
        (|label| label.dates.values_mut().for_each(|rule| rule.round = Round::ToLastOfMonth), "Line 1, field 2: date"),
        (|label| label.counters.values_mut().for_each(|it| it.wraps = false), "Line 1, field 4: counter"),
        (|label| label.shifts.values_mut().for_each(|it| it.0[1].code = "N".into()), "Line 2, field 1: shift"),
        (|label| label.profile.month_end = MonthEnd::Overflow, "Printer: month-end rule"),
        (|label| label.profile.model = "ax550i".into(), "Printer: model"),
    ];
    for (edit, what) in edits {
        let mut after = before.clone();
        edit(&mut after);
        assert_eq!(reason(ApprovalStatus::of(&after, &after.profile, None)), Some(VoidReason::Label), "{what}");
        let changes = compare::changes(&version(&before), &version(&after));
        assert_eq!(changes.iter().map(|change| &change.what).collect::<Vec<_>>(), [what]);
    }
    let mut after = label_file::from_text(&label_file::to_text(&before).unwrap()).unwrap();
    (after.name, after.pack.colours) = ("OTHER".into(), Colours::BlueOnMetal);
    assert!(ApprovalStatus::of(&after, &after.profile, None).is_approved());
}

#[test]
fn it_covers_each_row_but_not_how_the_table_is_saved() {
    let folder = tempfile::tempdir().unwrap();
    let open = |text: &str| catalogue(folder.path(), text, &dairy()).unwrap();
    let label = approved(dairy(), Some(&open(PRODUCTS)));
    let with = |text: &str| reason(ApprovalStatus::of(&label, &label.profile, Some(&open(text).digest)));
    assert_eq!(with("No;DAYS;Note;name\n00124;21;new;CREAM\n00123;10;;MILK\n"), None);
    for changed in [PRODUCTS.replace(",21,", ",12,"), PRODUCTS.replace("00123", "123"), format!("{PRODUCTS}9,EGG,28,1")]
    {
        assert_eq!(with(&changed), Some(VoidReason::Rows), "{changed}");
    }
    let mut batch = Batch::starting(noon());
    assert_eq!(reason(ApprovalStatus::of_batch(&label, &label.profile, &batch)), Some(VoidReason::NoProduct));
    batch.take_product(open(PRODUCTS).pick("00123").unwrap());
    assert!(ApprovalStatus::of_batch(&label, &label.profile, &batch).is_approved());
    batch.answers.insert("days".into(), "11".into());
    assert_eq!(reason(ApprovalStatus::of_batch(&label, &label.profile, &batch)), Some(VoidReason::Answers));
    assert!(approval::approve(&dairy(), &[], Some(&open(&PRODUCTS.replace(",21,", ",,"))), "AB", noon()).is_err());
}

#[test]
fn another_profile_is_covered_only_when_it_was_named() {
    let mut label = approved(label("ax350i", &["A"]), None);
    let other = Profile { month_end: MonthEnd::Overflow, ..label.profile.clone() };
    assert_eq!(reason(ApprovalStatus::of(&label, &other, None)), Some(VoidReason::Profile));
    label.approval = approval::approve(&label, std::slice::from_ref(&other), None, "AB", noon()).ok();
    assert!(ApprovalStatus::of(&label, &other, None).is_approved());
}

#[test]
fn a_guarded_printer_takes_approved_labels_only_even_by_its_address() {
    let (folder, plain) = (tempfile::tempdir().unwrap(), label("ax350i", &["FIRST"]));
    let (home, (printer, address)) = (Home(folder.path().into()), line(&plain));
    let saved = crate::testing::records::saved("Line 3", &address, &plain);
    Settings::update(&home, |settings| {
        settings.save_printer(saved.clone());
        settings.set_approved_only("Line 3", true);
        // Saving it again must not lift the guard.
        settings.save_printer(saved);
    })
    .unwrap();
    let send = |label: &Label| {
        ended(operations::download(&order(label, Target::at(address.clone())), &home, JobControl::default(), &noon))
    };
    let refused = send(&plain);
    assert!(refused.verdict == Verdict::Failed && refused.text.contains("approved labels only"), "{refused:?}");
    let mut label = approved(plain, None);
    assert_eq!(send(&label).verdict, Verdict::Verified);
    label.lines[0][0].content = crate::label::field::Content::Text("SECOND".into());
    assert!(send(&label).text.contains("is void"));
    let (action, target) = (operations::stored::StoredLabelAction::Select, Target::at(address.clone()));
    let selected = operations::stored::change(
        action,
        &target,
        &label.profile,
        &label.name,
        audit_log(&home),
        JobControl::default(),
    );
    assert!(selected.text.contains("approved labels only"), "{selected:?}");
    assert_eq!(printer.pass_product().unwrap().text(), "FIRST\n");
}

#[test]
fn only_the_dots_that_differ_are_marked() {
    let [old, new] = ["LOT A", "LOT A1"].map(|text| version(&label("ax350i", &[text])));
    let dots = |versions| compare::dots(versions, &Batch::starting(noon()), Moment::first(noon())).unwrap();
    let one = crate::testing::support::preview(&label("ax350i", &["1"]), noon(), 1).bitmap().ink().count();
    assert_eq!(dots([&old, &new]).map(|side| side.changed_dots()), [0, one]);
    assert_eq!(dots([&new, &old]).map(|side| side.changed_dots()), [one, 0]);
}
