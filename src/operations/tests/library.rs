//! The library's revisions and approvals, and what a printer for approved labels makes of them.

use std::sync::Arc;

use crate::families;
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::date::MonthEnd;
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::link::address::Address;
use crate::operations::library::{self, Added, NewRevision, Overlap};
use crate::operations::target::Target;
use crate::operations::{self, Context, approval, database, fonts};
use crate::plant::database::values;
use crate::plant::library::{Filter, State};
use crate::plant::station::Station;
use crate::plant::tests::two_computers;
use crate::plant::{PlantError, verify};
use crate::printer::outcome::{Outcome, Verdict};
use crate::printer::simulator::Simulator;
use crate::raster::font::Font;
use crate::store::approval::{ApprovalStatus, LoggedApproval};
use crate::store::{Home, label_file};
use crate::testing::records::{line, saved};
use crate::testing::support::{change_printers, context, ended, label, noon, order, read_log, same};

/// Two computers, and a printer that takes approved labels only.
struct Site {
    here: Context,
    there: Context,
    printer: Simulator,
    address: Address,
    folder: tempfile::TempDir,
}

fn text(text: &str) -> Label {
    label("ax350i", &[text])
}

fn try_add(context: &Context, label: &Label) -> Result<Added, crate::message::Message> {
    let new = NewRevision { label: label.clone(), note: "why".into(), submits: false, overlap: Overlap::StopIfTaken };
    library::add(context, &new).unwrap().map_err(|conflict| conflict.words)
}

fn approve(context: &Context, name: &str, number: Option<u32>) -> Result<crate::message::Message, PlantError> {
    library::approve(context, &library::review(context, name, number, &[])?, &[], "checked")
}

impl Site {
    fn new() -> Self {
        let (folder, (printer, address)) = (tempfile::tempdir().unwrap(), line(&text("A")));
        let [one, other] = two_computers(folder.path());
        change_printers(&one, |settings| {
            settings.save_printer(saved("Line 3", &address, &text("A")));
            settings.set_approved_only("Line 3", true);
        })
        .unwrap();
        Self { here: context(&one), there: context(&other).signed("CD"), printer, address, folder }
    }

    fn add(&self, label: &Label) -> Added {
        try_add(&self.here, label).unwrap()
    }

    /// Returns it as `library get` writes it.
    fn add_approved(&self, label: &Label) -> Label {
        self.add(label);
        approve(&self.here, &label.name, None).unwrap();
        self.get(&label.name, None)
    }

    fn get(&self, name: &str, number: Option<u32>) -> Label {
        let label = library::get(&self.there.plant, name, number).unwrap().label;
        label_file::from_text(&label_file::to_text(&label).unwrap()).unwrap()
    }

    fn send(&self, label: &Label) -> Outcome {
        ended(operations::download(&order(label, Target::at(self.address.clone())), &self.there))
    }

    #[track_caller]
    fn assert_taken(&self, label: &Label) {
        let outcome = self.send(label);
        assert_eq!(outcome.verdict, Verdict::Verified, "{outcome:?}");
    }

    #[track_caller]
    fn assert_refused(&self, label: &Label, words: &str) {
        let outcome = self.send(label);
        assert!(outcome.verdict == Verdict::Failed && outcome.text.contains(words), "{outcome:?}");
    }

    fn states(&self, name: &str) -> Vec<State> {
        library::history(&self.here.plant, name).unwrap().entries.iter().map(|entry| entry.state).collect()
    }

    /// Gives the label an approval of its own, as `dotmark approve` does.
    fn approve_file(&self, mut label: Label) -> Label {
        label.approval = Some(approval::grant(&label, &[], None, &self.here).unwrap());
        approval::record(None, &label, None, &self.here);
        label
    }

    fn withdraw_file(&self, label: &Label) {
        approval::record(label.approval.as_ref(), &Label { approval: None, ..label.clone() }, None, &self.here);
    }
}

#[test]
fn a_draft_leaves_the_revision_in_use_until_it_is_approved() {
    let site = Site::new();
    let first = site.add_approved(&text("FIRST"));
    site.add(&text("SECOND"));
    site.assert_refused(&text("SECOND"), "revision 2 in the library, which has not been approved");
    site.assert_taken(&first);
    assert_eq!(site.printer.pass_product().unwrap().text(), "FIRST\n");
    let logged = read_log(&site.there.home).printed().last().unwrap().approval_status.clone();
    assert_eq!(logged, Some(LoggedApproval::Library { who: "AB".into(), when: noon(), revision: 1 }));

    library::submit(&site.here, "test", None).unwrap();
    assert_eq!(site.states("TEST"), [State::Approved, State::Awaiting]);
    assert!(library::reject(&site.there, "TEST", None, " ").unwrap_err().contains("Give a reason"));
    library::reject(&site.there, "TEST", None, "too long").unwrap();
    assert_eq!(site.states("TEST"), [State::Approved, State::Draft]);
    approve(&site.there, "TEST", None).unwrap();
    site.assert_refused(&first, "replaced");
    let batch = Batch::starting(noon());
    assert!(library::standing(&site.there.plant, &first).may_resume(&first, &first.profile, &batch, true));

    library::restore(&site.here, "TEST", 1).unwrap();
    assert_eq!(site.states("TEST"), [State::Replaced, State::Approved, State::Draft]);
    assert_eq!(site.get("TEST", None).lines, first.lines);
    site.assert_taken(&text("SECOND"));
}

#[test]
fn the_second_of_two_editors_gets_a_conflict_and_both_revisions_can_be_kept() {
    let site = Site::new();
    site.add(&text("FIRST"));
    let edited = |words| Label { lines: text(words).lines, ..site.get("TEST", None) };
    let (mine, theirs) = (edited("MINE"), edited("THEIRS"));
    try_add(&site.there, &theirs).unwrap();
    library::rename(&site.there, "TEST", "POT").unwrap();
    let conflict = try_add(&site.here, &mine).unwrap_err();
    assert!(conflict.contains("CD saved revision 2 of \"POT\""), "{conflict:?}");
    let new = NewRevision { label: mine.clone(), note: String::new(), submits: false, overlap: Overlap::Add };
    assert_eq!(library::add(&site.here, &new).unwrap().unwrap().head.number, 3);
    assert_eq!([2, 3].map(|number| site.get("POT", Some(number)).lines), [theirs.lines, mine.lines]);
    assert_eq!(site.get("POT", None).id(), text("FIRST").id());
}

#[test]
fn a_withdrawal_stops_every_copy_and_a_restore_does_not_undo_it() {
    let site = Site::new();
    let signed = site.approve_file(text("FIRST"));
    site.assert_taken(&site.add_approved(&signed));
    let backup = site.folder.path().join("backup");
    database::back_up(&site.here, &backup, &[]).unwrap();
    let second = site.add_approved(&text("SECOND"));
    library::withdraw(&site.here, "TEST", "wrong date").unwrap();
    let logged = (*read_log(&site.there.home).printed().last().unwrap().label.clone().unwrap()).clone();
    let copies = [second, signed.clone(), logged, Label { name: "COPY".into(), ..signed }];
    for copy in &copies {
        site.assert_refused(copy, "withdrawn by AB");
    }
    database::restore(&site.here, &backup).unwrap();
    assert_eq!(site.states("TEST"), [State::Withdrawn]);
    for copy in &copies {
        site.assert_refused(copy, "wrong date");
    }
    assert!(site.here.plant.read(verify::check).unwrap().is_empty());
    approve(&site.here, "TEST", None).unwrap();
    site.assert_taken(&text("FIRST"));
}

#[test]
fn withdrawing_one_label_leaves_another_that_prints_the_same() {
    let site = Site::new();
    let [one, other] = ["ONE", "OTHER"].map(|name| site.add_approved(&Label { name: name.into(), ..text("A") }));
    library::withdraw(&site.here, "ONE", "sold out").unwrap();
    site.assert_refused(&one, "withdrawn");
    site.assert_taken(&other);
}

#[test]
fn a_withdrawn_file_approval_stops_its_copies_until_it_is_given_again() {
    let site = Site::new();
    let copy = site.approve_file(text("FIRST"));
    let backup = site.folder.path().join("backup");
    database::back_up(&site.here, &backup, &[]).unwrap();
    site.assert_taken(&copy);
    site.withdraw_file(&Label { lines: text("EDITED").lines, ..copy.clone() });
    site.assert_refused(&copy, "was withdrawn");
    database::restore(&site.here, &backup).unwrap();
    site.assert_refused(&Label { name: "COPY".into(), ..copy }, "was withdrawn");
    site.assert_taken(&site.approve_file(text("FIRST")));
}

#[test]
fn a_logged_withdrawal_that_does_not_name_its_approval_counts() {
    let folder = tempfile::tempdir().unwrap();
    let home = Home(folder.path().into());
    let copy = super::approval::approved(text("FIRST"), None);
    let edited = text("EDITED");
    let line = |attempt: &str, event: &str, label: &Label| {
        let label = crate::store::format1::label::Label::from(label.clone());
        serde_json::json!({ "version": 1, "attempt": attempt, "when": noon(), "event": event, "label": label })
    };
    let lines = [line("1000000-1-0", "approved", &copy), line("2000000-1-0", "withdrawn", &edited)];
    std::fs::write(home.file("downloads.jsonl"), format!("{}\n{}\n", lines[0], lines[1])).unwrap();
    assert_eq!(library::standing(&context(&home).plant, &copy).file_withdrawn, Some(noon()));
}

#[test]
fn with_users_only_the_librarys_approval_counts() {
    let site = Site::new();
    let signed = site.approve_file(text("FIRST"));
    let mut standing = library::standing(&site.there.plant, &signed);
    standing.has_users = true;
    let batch = Batch::starting(noon());
    assert!(standing.of_batch(&signed, &signed.profile, &batch, false).is_approved());
    assert!(
        standing.of_batch(&signed, &signed.profile, &batch, true).words().contains("only an approval in the library")
    );
    site.add_approved(&signed);
    standing.library = library::standing(&site.there.plant, &signed).library;
    assert!(standing.of_batch(&signed, &signed.profile, &batch, true).is_approved());
}

#[test]
fn an_approval_covers_the_printers_that_are_equal_with_their_defaults() {
    let one_row = super::approval::approved(label("vj1880", &["A"]), None);
    let usual = families::model("vj1880").unwrap().profile();
    let with = |key: &str, value: &str| Profile { options: [(key.into(), value.into())].into(), ..usual.clone() };
    let covers = |label: &Label, profile: &Profile| ApprovalStatus::of(label, profile, None).is_approved();
    assert_ne!(usual, one_row.profile);
    assert!(covers(&one_row, &usual) && covers(&one_row, &with("global-reverse", "off")));
    assert!(!covers(&one_row, &with("global-reverse", "on")));

    let named = Profile { month_end: MonthEnd::Overflow, ..with("global-reverse", "off") };
    let alike = Profile { month_end: MonthEnd::Overflow, ..usual.clone() };
    let site = Site::new();
    let granted = approval::grant(&one_row, std::slice::from_ref(&named), None, &site.here).ok();
    assert!(!covers(&one_row, &alike) && covers(&Label { approval: granted, ..one_row.clone() }, &alike));

    let got = site.add_approved(&one_row);
    let batch = Batch::starting(noon());
    let holds = |profile| library::standing(&site.here.plant, &got).of_batch(&got, profile, &batch, true).is_approved();
    assert!(holds(&usual) && !holds(&alike));
    let others = [named];
    let review = library::review(&site.here, "TEST", None, &others).unwrap();
    library::approve(&site.here, &review, &others, "line 2 too").unwrap();
    assert!(holds(&usual) && holds(&alike));
}

#[test]
fn errors_and_a_decision_made_meanwhile_stop_an_approval() {
    let site = Site::new();
    let mut faulty = text("A");
    faulty.profile.options.insert("global-bold".into(), "maybe".into());
    site.add(&faulty);
    assert!(approve(&site.here, "TEST", None).unwrap_err().contains("has errors"));
    site.add(&text("SECOND"));
    site.add(&text("THIRD"));
    let seen = library::review(&site.here, "TEST", Some(2), &[]).unwrap();
    approve(&site.there, "TEST", Some(3)).unwrap();
    assert!(library::approve(&site.here, &seen, &[], "fine").unwrap_err().contains("Review it again"));
    assert_eq!(site.states("TEST"), [State::Draft, State::Draft, State::Approved]);
}

#[test]
fn a_revision_keeps_its_font_when_the_plant_changes_it() {
    let site = Site::new();
    let mut design = text("0");
    let printers_font = families::model("ax350i").unwrap().family.fonts().into_iter();
    let usual = families::model("ax350i").unwrap().family.font_sizes(&design.profile)[0].height;
    let font = printers_font.into_iter().find(|font| font.size == usual).unwrap();
    let ours: Arc<Font> = font.ours.clone();
    fonts::save(&site.here, "Plant", &Font::parse(&ours.table().replacen('#', ".", 400)).unwrap()).unwrap();
    design.profile.fonts.insert(font.id.clone(), "Plant".into());
    let draw = |label: &Label| {
        let (batch, fonts) = (Batch::starting(noon()), fonts::load(&site.there.plant));
        families::place(label, &label.profile, &batch, Unanswered::IsSampled, &fonts)
            .unwrap()
            .picture(Moment::first(noon()))
    };
    let before = draw(&design);
    assert_eq!(site.add_approved(&design).profile, design.profile);
    fonts::remove(&site.here, "Plant").unwrap();
    let got = site.get("TEST", None);
    assert!(same(&draw(&got), &before) && !same(&draw(&design), &before));
    assert_eq!(fonts::load(&site.there.plant).names().count(), 0);
    let standing = library::standing(&site.there.plant, &got);
    assert!(standing.of_batch(&got, &got.profile, &Batch::starting(noon()), true).is_approved());
}

#[test]
fn revisions_and_decisions_never_change_and_verify_notices_a_forged_one() {
    let site = Site::new();
    site.add_approved(&text("FIRST"));
    let run = |sql: &str| site.here.plant.write(|change| change.execute(sql, values![]));
    for sql in ["UPDATE label_revisions SET note = 'x'", "DELETE FROM label_revisions", "DELETE FROM label_decisions"] {
        assert!(run(sql).is_err(), "{sql}");
    }
    assert!(site.here.plant.read(verify::check).unwrap().is_empty());
    run("INSERT INTO label_revisions SELECT '00000000-0000-0000-0000-000000000001', label, 2, content, author, note,
        instant, wall, digest, body FROM label_revisions")
    .unwrap();
    let problems = site.here.plant.read(verify::check).unwrap();
    assert!(problems[0].contains("1 revision") && problems[1].contains("does not agree"), "{problems:?}");
}

#[test]
fn a_folder_is_imported_once_and_searched() {
    let site = Site::new();
    let folder = site.folder.path().join("labels");
    std::fs::create_dir_all(folder.join("old")).unwrap();
    let named = |name: &str, label: Label| Label { name: name.into(), ..label };
    label_file::save(&folder.join("a.ron"), &named("POT", text("USE BY 50%"))).unwrap();
    label_file::save(&folder.join("b.ron"), &site.approve_file(named("case", label("vj1880", &["Peach"])))).unwrap();
    label_file::save(&folder.join("old/a.ron"), &named("POT", text("OLD"))).unwrap();
    std::fs::write(folder.join("broken.ron"), "(").unwrap();
    for (added, known) in [(2, 0), (0, 2)] {
        let imported = library::import_folder(&site.here, &folder).unwrap();
        assert_eq!((imported.added, imported.known, imported.skipped.len()), (added, known, 2));
    }
    let found = |filter: Filter| -> Vec<String> {
        library::search(&site.there.plant, &filter).unwrap().0.into_iter().map(|label| label.name).collect()
    };
    let with = |words: &str| found(Filter { words: words.into(), ..Filter::default() });
    assert_eq!(
        [with(""), with("by pot"), with("PEACH"), with("%")],
        [&["case", "POT"][..], &["POT"], &["case"], &["POT"]]
    );
    assert_eq!(found(Filter { state: Some(State::Awaiting), ..Filter::default() }), ["case"]);
    assert_eq!(found(Filter { printer: Some(saved("L", &site.address, &text("A"))), ..Filter::default() }), ["POT"]);
}

#[test]
fn the_snapshot_knows_what_is_approved_and_what_is_withdrawn() {
    let site = Site::new();
    let [good, gone] = ["GOOD", "GONE"].map(|name| site.add_approved(&Label { name: name.into(), ..text(name) }));
    library::withdraw(&site.here, "GONE", "recall").unwrap();
    site.there.plant.catch_up().unwrap();
    if site.there.plant.server().unwrap().is_some() {
        let closed = std::net::TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap();
        let away = format!("postgresql://dotmark@{closed}/away").parse().unwrap();
        Station::update(&site.there.home, |station| station.set_server(Some(&away))).unwrap();
        site.there.plant.close();
        assert!(library::history(&site.there.plant, "GOOD").unwrap_err().is_offline());
    }
    assert_eq!(site.get("GOOD", None), good);
    site.assert_taken(&good);
    site.assert_refused(&gone, "recall");
}

#[test]
fn a_review_shows_a_mistake_that_an_unapproved_revision_had_too() {
    let site = Site::new();
    let name = text("A").name;
    let review = || library::review(&site.here, &name, None, &[]).unwrap();
    let names_the_rule = || review().field_rules().iter().any(|rule| rule.english().contains("100 days"));
    site.add(&text("LOT {batchdate+100d:DD/MM/YY}"));
    site.add(&text("L {batchdate+100d:DD/MM/YY}"));
    assert!(names_the_rule());

    site.add_approved(&text("LOT {batchdate+10d:DD/MM/YY}"));
    library::withdraw(&site.here, &name, "wrong").unwrap();
    site.add(&text("LOT  {batchdate+100d:DD/MM/YY}"));
    site.add(&text("L  {batchdate+100d:DD/MM/YY}"));
    assert_eq!(review().counterpart().unwrap().head.number, 3);
    assert!(names_the_rule() && review().changes.iter().any(|change| change.new.english().contains("100 days")));
}
