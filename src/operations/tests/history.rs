//! What follows from the log: what a printer is printing, when it printed a code, and the earlier batches.

use crate::analysis::Period;
use crate::label::Label;
use crate::label::batch::Batch;
use crate::operations::queries::{LoadedLabel, earlier_batches};
use crate::operations::stored::{self, StoredLabelAction};
use crate::operations::target::Target;
use crate::operations::{self, Context, DownloadRequest, clock};
use crate::plant::log_folder;
use crate::plant::station::Station;
use crate::plant::tests::two_computers;
use crate::store::Home;
use crate::store::clock::ClockRule;
use crate::store::settings::SavedPrinter;
use crate::testing::records::{line, saved};
use crate::testing::support::{at, context, context_at, ended, label, noon, order, read_log, same, traced, yes};

fn named(name: &str) -> Label {
    Label { name: name.into(), ..label("ax350i", &[&format!("{name} {{date:DD/MM/YY hh}}")]) }
}

fn send(request: &DownloadRequest, context: &Context) {
    let outcome = ended(operations::download(request, context));
    assert!(outcome.verdict.is_success(), "{outcome:?}");
}

#[test]
fn each_computer_knows_what_the_other_downloaded_or_selected() {
    let folder = tempfile::tempdir().unwrap();
    let by_folder = ["a", "b"].map(|name| Home(folder.path().join(name)));
    for home in &by_folder {
        Station::update(home, |_| {}).unwrap();
        log_folder::set_folder(&context(home).plant, Some(folder.path())).unwrap();
    }
    for homes in [by_folder, two_computers(folder.path())] {
        let [one, other] =
            homes.each_ref().map(|home| Context { clock: crate::store::clock::Clock::system(), ..context(home) });
        let (_printer, address) = line(&named("MILK"));
        let (by_name, by_address) = (Target::saved(&saved("Lids", &address, &named("MILK"))), Target::at(address));
        let printing = || {
            [(&by_name, &one), (&by_address, &other)].map(|(target, context)| {
                let loaded = LoadedLabel::recall(target, noon(), context).unwrap().unwrap();
                assert!(!loaded.in_doubt);
                loaded.name
            })
        };
        send(&order(&named("MILK"), by_name.clone()), &one);
        send(&order(&named("CREAM"), by_address.clone()), &other);
        assert_eq!(printing(), ["CREAM"; 2]);
        stored::change(StoredLabelAction::Select, &by_address, &named("MILK").profile, "MILK", &yes(), &other);
        assert_eq!(printing(), ["MILK"; 2]);
    }
}

#[test]
fn a_code_is_traced_by_the_printers_clock_before_and_after_it_is_set() {
    let (folder, label) = (tempfile::tempdir().unwrap(), named("MILK"));
    let (home, (printer, address)) = (Home(folder.path().into()), line(&label));
    let target = Target::saved(&SavedPrinter { clock: ClockRule::Fixed(-300), ..saved("Lids", &address, &label) });
    printer.stop_clock(at("2027-06-01T08:00"));
    send(&order(&label, target.clone()), &context_at(&home, at("2027-03-15T08:00")));
    printer.stop_clock(at("2027-06-01T12:00"));
    assert!(clock::set(&target, &label.profile, &context(&home)).verdict.is_success());

    let found = |code: &str| traced(&home, &format!("MILK {code}"), Period::ten_years_to(noon().date())).len();
    assert_eq!(["01/06/27 09", "01/06/27 13", "15/03/27 06", "15/03/27 07"].map(found), [1, 0, 0, 1]);
}

#[test]
fn a_download_keeps_its_dots_and_its_line() {
    for model in ["ax350i", "vj1880"] {
        let (folder, label) = (tempfile::tempdir().unwrap(), label(model, &["L{date:YJJJ} {counter:0001..9999}"]));
        let (home, (printer, address)) = (Home(folder.path().into()), line(&label));
        let target = Target::saved(&SavedPrinter { line: "Line 2".into(), ..saved("Lids", &address, &label) });
        let mut request = order(&label, target);
        request.counts.set.insert(label.counters.keys().next().unwrap().clone(), "42".into());
        send(&request, &context(&home));
        let record = read_log(&home).records.remove(0);
        let print = record.dots().unwrap().print().unwrap();
        assert!(same(&print, &printer.pass_product().unwrap()), "{model}");
        assert_eq!((print.text().as_str(), record.line.as_str()), ("L7074 0042\n", "Line 2"));
    }
}

fn batch(values: &[(&str, &str)]) -> Batch {
    let answers = values.iter().map(|(name, value)| ((*name).to_owned(), (*value).to_owned())).collect();
    Batch { answers, ..Batch::starting(noon()) }
}

#[test]
fn the_next_number_passes_over_used_ones_and_keeps_to_the_prompts_limits() {
    let (folder, mut label) = (tempfile::tempdir().unwrap(), label("ax350i", &["{ask:lot}"]));
    let (here, (_printer, address)) = (context(&Home(folder.path().into())), line(&label));
    for lot in ["L8", "L9", "L7"] {
        send(&DownloadRequest { batch: batch(&[("lot", lot)]), ..order(&label, Target::at(address.clone())) }, &here);
    }
    let earlier = earlier_batches(&label, &batch(&[]), &here.plant);
    assert_eq!(earlier.last_value("lot").unwrap().value, "L7");
    assert_eq!(earlier.next_value(&label, "lot").as_deref(), Some("L10"));
    label.prompts.get_mut("lot").unwrap().longest = Some(2);
    assert_eq!(earlier.next_value(&label, "lot"), None);
}

#[test]
fn without_a_table_another_label_or_product_name_is_another_product() {
    let (folder, ale) = (tempfile::tempdir().unwrap(), label("ax350i", &["{ask:product} {ask:lot} {ask:packer}"]));
    let (here, (_printer, address)) = (context(&Home(folder.path().into())), line(&ale));
    let values = |product, lot| batch(&[("product", product), ("lot", lot), ("packer", "P1")]);
    send(&DownloadRequest { batch: values("IPA", "L1"), ..order(&ale, Target::at(address)) }, &here);
    let warnings = |label: &Label, batch: Batch| earlier_batches(label, &batch, &here.plant).reuse_warnings;
    assert!(warnings(&ale, values("IPA", "L1")).is_empty());
    assert!(warnings(&ale, values("STOUT", "L2")).is_empty());
    let warning = warnings(&ale, values("STOUT", "l1 "))[0].english();
    assert!(warning.contains("for the label \"TEST\" with IPA on") && warning.contains("2027. Check"), "{warning}");
    let cider = Label { name: "CIDER".to_owned(), ..label("ax350i", &["{ask:batch}"]) };
    assert_eq!(warnings(&cider, batch(&[("batch", "L1")])).len(), 1);
}
