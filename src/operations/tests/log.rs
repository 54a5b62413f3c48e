//! What operations write to the log.

use crate::analysis::Period;
use crate::analysis::versions::logged_print;
use crate::families;
use crate::operations::settings;
use crate::operations::stored::{self, StoredLabelAction};
use crate::operations::target::Target;
use crate::operations::{self, ClockChoice, Confirmation, first_pack};
use crate::plant::events::search::Search;
use crate::printer::outcome::Verdict;
use crate::raster::font_registry::FontRegistry;
use crate::store::Home;
use crate::store::log::OperationId;
use crate::store::log::read::Kind;
use crate::testing::records::{PRODUCTS, catalogue, dairy, line};
use crate::testing::support::{at, context, context_at, ended, label, noon, order, same, yes};
use crate::testing::support::{read_log, search_log, traced};

fn home(folder: &tempfile::TempDir, name: &str) -> Home {
    Home(folder.path().join(name))
}

#[test]
fn a_download_is_logged_with_all_that_shows_it_again() {
    let (folder, label) = (tempfile::tempdir().unwrap(), dairy());
    let (home, (printer, address)) = (home(&folder, "home"), line(&label));
    printer.stop_clock(at("2026-03-15T12:00"));
    let mut order = order(&label, Target::saved(&crate::testing::records::saved("Line 3", &address, &label)));
    order.batch.take_product(catalogue(folder.path(), PRODUCTS, &label).unwrap().pick("00124").unwrap());
    order.batch.answers.insert("lot".into(), "L77".into());
    order.confirmation.clock = Some(ClockChoice::Set);
    let outcome = ended(operations::download(&order, &context(&home)));
    first_pack::record(&OperationId(outcome.attempt.unwrap()), false, "smudged", &context(&home).signed("CD")).unwrap();

    let log = read_log(&home);
    let [download, clock] = &log.records[..] else { panic!("{log:?}") };
    assert_eq!((download.kind, download.expected.as_str()), (Kind::Ended(Verdict::Verified), "CREAM L77\n05/04/27\n"));
    assert_eq!(download.sent(), Some((&order.label, &order.profile, &order.batch)));
    assert!(same(&logged_print(download, &FontRegistry::default()).unwrap(), &printer.pass_product().unwrap()));
    assert!(download.first_packs[0].words().starts_with("WRONG, CD") && download.who.initials == "AB");
    assert!(clock.kind == Kind::Clock && clock.gist().contains("from 15 March 2026"), "{clock:?}");
    let finds = |words: &str, from| {
        !search_log(&home, &Search { words: words.into(), from, ..Search::default() }).records.is_empty()
    };
    assert!(finds("l77 00124 line smudged", Some(noon().date())));
    assert!(!finds("L78", None) && !finds("", noon().date().tomorrow().ok()));
}

#[test]
fn a_code_is_traced_to_the_stored_label_that_was_selected() {
    let named =
        |name: &str| crate::label::Label { name: name.into(), ..label("ax350i", &[&format!("{name} {{date:hh}}")]) };
    let folder = tempfile::tempdir().unwrap();
    let (home, (printer, address)) = (home(&folder, "home"), line(&named("MILK")));
    let (target, profile) = (Target::at(address), named("MILK").profile);
    for (name, time) in [("MILK", "2027-03-15T08:00"), ("CREAM", "2027-03-15T10:00")] {
        printer.stop_clock(at(time));
        let outcome = ended(operations::download(&order(&named(name), target.clone()), &context_at(&home, at(time))));
        assert!(outcome.verdict.is_success(), "{outcome:?}");
    }
    stored::change(StoredLabelAction::Select, &target, &profile, "MILK", &yes(), &context(&home));

    let day = Period { from: noon().date(), to: noon().date() };
    let sources = |code| traced(&home, code, day);
    assert!(sources("MILK 14")[0].contains("MILK as downloaded on 2027-03-15 08:00 and selected on 2027-03-15 12:00"));
    assert_eq!(["MILK 09", "MILK 11", "CREAM 11", "CREAM 14"].map(|code| sources(code).len()), [1, 0, 1, 0]);
}

#[test]
fn each_change_to_a_printer_is_logged_and_no_reading_is() {
    let (folder, label) = (tempfile::tempdir().unwrap(), label("ax350i", &["A"]));
    let (home, (_printer, address)) = (home(&folder, "home"), line(&label));
    let order = order(&label, Target::at(address));
    let (target, profile, here) = (&order.target, &order.profile, context(&home));
    operations::download(&order, &context(&Home(folder.path().join("elsewhere"))));
    let tasks = families::model("ax350i").unwrap().family.capabilities().tasks;
    let wanted = [("global-bold".to_owned(), "on".to_owned())].into();

    settings::change(target, profile, &wanted, &Confirmation::default(), &here);
    stored::change(StoredLabelAction::Select, target, profile, "ABSENT", &yes(), &here);
    assert!(read_log(&home).records.is_empty());
    settings::change(target, profile, &wanted, &yes(), &here);
    let (stopped, _) = operations::task::run(tasks.iter().find(|own| own.id == "stop").unwrap(), &order, &here);
    assert!(ended(stopped).verdict.is_success());
    let log = read_log(&home);
    let [setting, task] = &log.records[..] else { panic!("{log:?}") };
    assert!(setting.gist().contains("off → on") && task.gist().starts_with("Disable printing"), "{log:?}");
    assert!(log.records.iter().all(|record| (record.kind, &*record.who.initials) == (Kind::Change, "AB")));
}
