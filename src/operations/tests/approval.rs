//! What voids an approval, and what a printer for approved labels takes.

use std::path::Path;

use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::date::MonthEnd;
use crate::label::profile::Profile;
use crate::operations::target::Target;
use crate::operations::{self, approval};
use crate::printer::outcome::Verdict;
use crate::store::approval::{ApprovalStatus, VoidReason};
use crate::store::products::Catalogue;
use crate::store::{Home, label_file};
use crate::testing::records::{PRODUCTS, catalogue, dairy, line};
use crate::testing::support::change_printers;
use crate::testing::support::{context, ended, label, noon, order, practice, yes};

pub fn approved(mut label: Label, catalogue: Option<&Catalogue>) -> Label {
    label.approval = Some(approval::grant(&label, &[], catalogue, &practice()).unwrap());
    label
}

fn reason(status: ApprovalStatus) -> Option<VoidReason> {
    if let ApprovalStatus::Void(_, reason) = status { Some(reason) } else { None }
}

/// The sample's digests were worked out by Python's `hashlib` and `json`, from the rule in `docs/it/record-formats.md`.
#[test]
fn an_approval_from_the_first_release_still_holds() {
    let file = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/records-1/approved.ron");
    let label = label_file::load(&file).unwrap();
    let catalogue = Catalogue::of_label(&label, Some(&file)).unwrap().unwrap();
    assert!(ApprovalStatus::of(&label, &label.profile, Some(&catalogue.digest)).is_approved());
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
    assert!(approval::grant(&dairy(), &[], Some(&open(&PRODUCTS.replace(",21,", ",,"))), &practice()).is_err());
}

#[test]
fn another_profile_is_covered_only_when_it_was_named() {
    let mut label = approved(label("ax350i", &["A"]), None);
    let other = Profile { month_end: MonthEnd::Overflow, ..label.profile.clone() };
    assert_eq!(reason(ApprovalStatus::of(&label, &other, None)), Some(VoidReason::Profile));
    label.approval = approval::grant(&label, std::slice::from_ref(&other), None, &practice()).ok();
    assert!(ApprovalStatus::of(&label, &other, None).is_approved());
}

#[test]
fn a_guarded_printer_takes_approved_labels_only_even_by_its_address() {
    let (folder, plain) = (tempfile::tempdir().unwrap(), label("ax350i", &["FIRST"]));
    let (home, (printer, address)) = (Home(folder.path().into()), line(&plain));
    let saved = crate::testing::records::saved("Line 3", &address, &plain);
    change_printers(&home, |settings| {
        settings.save_printer(saved.clone());
        settings.set_approved_only("Line 3", true);
        // Saving it again must not lift the guard.
        settings.save_printer(saved);
    })
    .unwrap();
    let send = |label: &Label| ended(operations::download(&order(label, Target::at(address.clone())), &context(&home)));
    let refused = send(&plain);
    assert!(refused.verdict == Verdict::Failed && refused.text.contains("approved labels only"), "{refused:?}");
    let mut label = approved(plain, None);
    assert_eq!(send(&label).verdict, Verdict::Verified);
    label.lines[0][0].content = crate::label::field::Content::Text("SECOND".into());
    assert!(send(&label).text.contains("is void"));
    let (action, target) = (operations::stored::StoredLabelAction::Select, Target::at(address.clone()));
    let selected =
        ended(operations::stored::change(action, &target, &label.profile, &label.name, &yes(), &context(&home)));
    assert!(selected.text.contains("approved labels only"), "{selected:?}");
    assert_eq!(printer.pass_product().unwrap().text(), "FIRST\n");
}
