//! Many printers: their clocks, their traffic, and virtual ones that misbehave.

use std::num::NonZeroU32;
use std::time::Duration;

use jiff::SignedDuration;

use crate::families;
use crate::families::tests::every_family::families;
use crate::label::Label;
use crate::link::traffic::{Direction, Traffic};
use crate::message::Message;
use crate::operations::commission::{self, Commissioning};
use crate::operations::queries::{self, PrinterSnapshot};
use crate::operations::target::Target;
use crate::operations::{self, DownloadRequest, clock};
use crate::printer::Model;
use crate::printer::fault_injection::{Cable, FaultInjection};
use crate::printer::outcome::{Outcome, Verdict};
use crate::printer::simulator::{Serving, Simulator};
use crate::raster::font_registry::FontRegistry;
use crate::store::Home;
use crate::store::clock::ClockRule;
use crate::store::log::Record;
use crate::store::settings::SavedPrinter;
use crate::testing::support::read_log;
use crate::testing::support::{at, context, context_at, ended, label, noon, order, practice, yes};
use crate::worker;

fn simulator(model: &Model) -> Simulator {
    let simulator = Simulator::new(model.family.virtual_printer(&model.profile(), &FontRegistry::default()).unwrap());
    simulator.stop_clock(noon());
    simulator
}

/// A virtual printer on loopback, as it would be saved.
pub fn serve(name: &str, model: &str) -> (SavedPrinter, Simulator, Serving) {
    let model = families::model(model).unwrap();
    let simulator = simulator(model);
    let serving =
        simulator.listen(&"tcp://127.0.0.1:0".parse().unwrap(), model.family.capabilities().wiring.serial).unwrap();
    (SavedPrinter::new(name.to_owned(), serving.address.clone(), model.profile()), simulator, serving)
}

fn on_a_cable(model: &Model) -> (Target, Simulator) {
    let simulator = simulator(model);
    let socket = simulator.clone();
    (Target::practice(model, move || Box::new(Cable::to(&socket))), simulator)
}

fn home() -> (Home, tempfile::TempDir) {
    let folder = tempfile::tempdir().unwrap();
    (Home(folder.path().into()), folder)
}

fn send(label: &Label, target: &Target, home: &Home) -> Outcome {
    ended(operations::download(&order(label, target.clone()), &context(home)))
}

fn test_label(label: &Label, target: &Target) -> DownloadRequest {
    let request = commission::request(label.clone(), &label.profile, target, &practice());
    DownloadRequest { confirmation: order(label, target.clone()).confirmation, ..request }
}

#[test]
fn a_clock_is_set_to_its_own_rule_and_that_is_logged() {
    let (home, _folder) = home();
    for model in ["ax350i", "vj1580", "series2"] {
        let (printer, _simulator, _serving) = serve(model, model);
        // No place on earth keeps it, so it differs from this computer's.
        let printer = SavedPrinter { clock: ClockRule::Fixed(-700), ..printer };
        let target = Target::saved(&printer);
        let clock = || PrinterSnapshot::take(&target, &printer.profile, &context(&home)).clock.unwrap();
        assert!(clock().is_wrong());
        let outcome = clock::set(&target, &printer.profile, &context(&home));
        assert_eq!(outcome.verdict, Verdict::Verified, "{outcome:?}");
        assert!(!clock().is_wrong() && clock().printer.duration_since(noon()).abs() > SignedDuration::from_mins(5));
    }
    let log = read_log(&home);
    let tells_both_times = |record: &Record| {
        record.gist().contains("was set to 15 March 2027, 00:20")
            && record.gist().contains("read 15 March 2027, 12:00:00")
    };
    assert!(log.records.len() == 3 && log.records.iter().all(tells_both_times), "{log:?}");
}

#[test]
fn a_batch_date_is_flagged_from_the_next_day_on() {
    for model in families() {
        let ((target, _), (home, _folder)) = (on_a_cable(model), home());
        assert!(send(&label(model.id, &["{batchdate+1d:DD}"]), &target, &home).verdict.is_success());
        let snapshot = |now: &str| PrinterSnapshot::take(&target, &model.profile(), &context_at(&home, at(now)));
        let flagged = |now: &str| {
            Message::sentences(snapshot(now).concerns()).contains("batch date of Monday 15 March 2027, yesterday")
        };
        assert_eq!([flagged("2027-03-15T23:59"), flagged("2027-03-16T00:01")], [false, true], "{model:?}");
        assert_eq!(snapshot("2027-03-16T00:01").loaded.unwrap().print.text().trim_end(), "16");
    }
}

#[test]
fn each_family_refuses_and_faults_in_its_own_words() {
    for model in families() {
        let ((target, simulator), (home, _folder)) = (on_a_cable(model), home());
        let answers = send(&label(model.id, &["OLD"]), &target, &home).verdict != Verdict::Sent;
        simulator.misbehave(FaultInjection { refuses: true, ..FaultInjection::default() });
        let outcome = send(&label(model.id, &["NEW"]), &target, &home);
        assert_eq!(outcome.text.contains("refused"), answers, "{model:?} {outcome:?}");
        // A printer that is emptied before it gets a label is left with none, and the result must say so.
        let printed = simulator.pass_product().map(|print| print.text().trim().to_owned());
        let is_told = printed.is_none() && outcome.verdict == Verdict::NeedsAttention;
        assert!(printed.as_deref() == Some("OLD") || is_told, "{model:?} {printed:?} {outcome:?}");
        simulator.misbehave(FaultInjection { fault: true, ..FaultInjection::default() });
        let snapshot = PrinterSnapshot::take(&target, &model.profile(), &context(&home));
        assert_eq!(snapshot.state() == "fault" && !snapshot.concerns().is_empty(), answers, "{model:?} {snapshot:?}");
        assert!(simulator.pass_product().is_none());
    }
}

#[test]
fn a_bad_cable_ends_a_download_truthfully() {
    let ((printer, simulator, _serving), (home, _folder), calm) =
        (serve("A", "ax350i"), home(), FaultInjection::default());
    let cases = [
        (FaultInjection { drop_after: Some(12), ..calm }, "connection broke"),
        (FaultInjection { silent: true, ..calm }, "No answer"),
        (FaultInjection { delay: Duration::from_millis(5), baud: NonZeroU32::new(57_600), ..calm }, ""),
    ];
    for (fault_injection, words) in cases {
        simulator.misbehave(fault_injection);
        let outcome = send(&label("ax350i", &["NEW"]), &Target::saved(&printer), &home);
        assert!(outcome.text.contains(words), "{outcome:?}");
        assert_eq!([outcome.verdict.is_success(), simulator.pass_product().is_some()], [words.is_empty(); 2]);
    }
}

/// Each hears all that is on the cable, as on RS-485. Opening the port twice at once would fail.
#[cfg(unix)]
#[test]
fn printers_on_one_serial_bus_each_get_their_own_label() {
    use std::io::Read;

    use serialport::SerialPort;

    use crate::link::Link;

    let (model, (mut far, near)) = (families::model("g20i").unwrap(), serialport::TTYPort::pair().unwrap());
    let (port, (home, _folder)) = (near.name().unwrap(), home());
    let printers = [11, 12].map(|station| {
        let printer = Simulator::new(model.family.virtual_printer(&model.profile(), &FontRegistry::default()).unwrap());
        printer.set_station(std::num::NonZeroU8::new(station));
        let target = Target::at(format!("serial:{port}?baud=9600&address={station}").parse().unwrap());
        (printer, order(&label("g20i", &[&format!("LINE {station}")]), target))
    });
    let mut ears = printers.each_ref().map(|printer| printer.0.connect());
    std::thread::spawn(move || {
        let mut buffer = [0; 4096];
        loop {
            match far.read(&mut buffer) {
                Ok(count) => ears.iter_mut().for_each(|ear| ear.write(&buffer[..count]).unwrap()),
                Err(error) if error.kind() == std::io::ErrorKind::TimedOut => {}
                Err(_) => return,
            }
        }
    });
    let orders = printers.iter().map(|printer| (printer.1.target.queue(), printer.1.clone())).collect();
    let outcomes = worker::at_once(orders, move |order| ended(operations::download(&order, &context(&home))));
    assert_eq!(outcomes.map(|ended| ended.1.unwrap().verdict).collect::<Vec<_>>(), [Verdict::Sent; 2]);
    assert_eq!(printers.map(|printer| printer.0.pass_product().unwrap().text()), ["LINE 11\n", "LINE 12\n"]);
}

#[test]
fn the_traffic_log_tells_bytes_meanings_and_faults_and_has_a_limit() {
    let ((printer, _simulator, serving), (home, _folder)) = (serve("A", "ax350i"), home());
    let target = Target::saved(&printer);
    send(&label("ax350i", &["NEW"]), &target, &home);
    let text = target.traffic.text("A");
    // Codenet, part 3: ESC A ? EOT.
    assert!(
        text.contains("sent      identify the printer\n    1B 41 3F 04 ") && text.contains("received  after"),
        "{text}"
    );
    drop(serving);
    assert_eq!(send(&label("ax350i", &["NEW"]), &target, &home).verdict, Verdict::Failed);
    assert_eq!(target.traffic.log().entries.back().unwrap().direction, Direction::Event);

    let flood = Traffic::default();
    (0..5000).for_each(|_| flood.add(Direction::Sent, &[0; 100], &Message::verbatim("flood")));
    assert!(flood.text("A").contains("older entries were dropped") && flood.log().entries.len() < 4000);
}

#[test]
fn every_test_label_prints_what_commissioning_shows_and_leaves_the_settings() {
    for model in families::models() {
        let ((target, simulator), (home, _folder)) = (on_a_cable(model), home());
        let check = Commissioning::new(&model.profile(), noon(), &FontRegistry::default());
        assert!(check.steps.iter().filter(|step| step.label.is_ok()).count() >= 6, "{model:?}");
        let settings = || {
            let held = queries::settings(&target, &model.profile(), &practice()).unwrap();
            crate::store::printer_settings::without_counts(model, held)
        };
        let before = settings();
        for step in &check.steps {
            let Ok(label) = &step.label else { continue };
            let order = test_label(label, &target);
            let outcome = ended(operations::download(&order, &context(&home)));
            assert!(outcome.verdict.is_success(), "{model:?} {outcome:?}");
            for expected in step.expected(noon()) {
                assert_eq!(simulator.pass_product().unwrap().text(), expected.text(), "{model:?}");
            }
            operations::put_back(&target, &model.profile(), &context(&home));
            assert_eq!(settings(), before, "{model:?} {}", step.test_label.title.english());
        }
    }
}

#[test]
fn an_error_that_a_printer_tells_once_stays_in_view() {
    let (model, (home, _folder)) = (families::model("series2").unwrap(), home());
    let rig = crate::testing::support::Rig::new(&model.profile());
    let snapshot = || PrinterSnapshot::take(&rig.target, &model.profile(), &context(&home));
    let tells = |snapshot: &PrinterSnapshot| {
        snapshot.concerns().iter().filter(|concern| concern.contains("error 13,0")).count()
    };
    rig.say(b"\x1BPRTC,NONE\r");
    let first = snapshot();
    assert_eq!([tells(&first), tells(&snapshot())], [1, 0]);
    assert_eq!(tells(&snapshot().after(snapshot().after(first))), 1);
}

/// The Series 2's day change holds for all its labels, and one test label moves it.
#[test]
fn no_product_is_printed_by_a_test_labels_day_change() {
    let (model, product) = (families::model("series2").unwrap(), label("series2", &["{date:DD}"]));
    let check = Commissioning::new(&model.profile(), noon(), &FontRegistry::default());
    let test = check.steps.iter().find(|step| step.test_label.title == "day change").unwrap().label.clone().unwrap();
    for downloads_another in [false, true] {
        let ((target, simulator), (home, _folder)) = (on_a_cable(model), home());
        assert!(send(&product, &target, &home).verdict.is_success());
        assert!(ended(operations::download(&test_label(&test, &target), &context(&home))).verdict.is_success());
        assert!(simulator.pass_product().unwrap().text().starts_with("16/03/27"));
        if downloads_another {
            let undated = Label { name: "OTHER".into(), ..label("series2", &["A"]) };
            assert!(send(&undated, &target, &home).notes.iter().any(|note| note.contains("are put back")));
        }
        operations::stored::change(
            operations::stored::StoredLabelAction::Select,
            &target,
            &product.profile,
            "TEST",
            &yes(),
            &context(&home),
        );
        assert_eq!(simulator.pass_product().unwrap().text(), "15\n");
    }
}

#[test]
fn a_test_labels_settings_are_not_put_back_before_the_download_is_confirmed() {
    let model = families::model("series2").unwrap();
    let check = Commissioning::new(&model.profile(), noon(), &FontRegistry::default());
    let test = check.steps.iter().find(|step| step.test_label.title == "day change").unwrap().label.clone().unwrap();
    let ((target, simulator), (home, _folder)) = (on_a_cable(model), home());
    assert!(ended(operations::download(&test_label(&test, &target), &context(&home))).verdict.is_success());

    let product = order(&label("series2", &["{shift:A=01:00,B=02:00}"]), target);
    let unconfirmed = operations::DownloadRequest { confirmation: operations::Confirmation::default(), ..product };
    let result = operations::download(&unconfirmed, &context(&home));
    assert!(matches!(result, operations::OperationResult::NeedsConfirmation(_)), "{result:?}");
    assert!(simulator.pass_product().unwrap().text().starts_with("16/03/27"));
}

/// The product's label wants the same shared settings as the test label, so only putting them back makes a difference.
#[test]
fn what_follows_from_putting_settings_back_is_confirmed_before_that() {
    let mut dutch = label("ax350i", &["{date:MMM}"]);
    if let crate::label::field::Content::Date { format, .. } = &mut dutch.lines[0][0].content {
        format.language = crate::label::date::names::Language::Dutch;
    }
    let mut mirrored = label("vj1580", &["A"]);
    mirrored.profile.options.insert("global-reverse".to_owned(), "on".to_owned());
    for label in [dutch, mirrored, label("series2", &["{shift:A=01:00,B=02:00}"])] {
        let ((target, _simulator), (home, _folder)) =
            (on_a_cable(families::model(&label.profile.model).unwrap()), home());
        let settings = || queries::settings(&target, &label.profile, &practice()).unwrap();
        assert!(ended(operations::download(&test_label(&label, &target), &context(&home))).verdict.is_success());
        assert!(
            !target.history(&crate::testing::support::plant(&home)).unwrap().to_put_back.is_empty(),
            "{}",
            label.profile.model
        );
        let before = settings();

        let mut request = DownloadRequest { confirmation: Default::default(), ..order(&label, target.clone()) };
        let result = operations::download(&request, &context(&home));
        let operations::OperationResult::NeedsConfirmation(pending) = result else { panic!("{result:?}") };
        assert_eq!(settings(), before);
        request.confirmation.agree(&pending, false, None);
        assert!(ended(operations::download(&request, &context(&home))).verdict.is_success());
    }
}

#[test]
fn silence_names_what_to_check_on_that_kind_of_link() {
    let ((home, _folder), label) = (home(), label("ax350i", &["A"]));
    let (printer, networked, _serving) = serve("A", "ax350i");
    let (cable, cabled) = on_a_cable(families::model("ax350i").unwrap());
    for (target, simulator, said, unsaid) in
        [(Target::saved(&printer), networked, "port number", "baud rate"), (cable, cabled, "baud rate", "port number")]
    {
        simulator.misbehave(FaultInjection { silent: true, ..FaultInjection::default() });
        let text = ended(operations::download(&order(&label, target), &context(&home))).text;
        assert!(text.contains(said) && !text.contains(unsaid), "{text}");
    }
}

#[test]
fn a_download_to_a_printer_with_a_fault_names_the_fault() {
    let (home, _folder) = home();
    for (model, words) in [("ax350i", "ink sump is empty"), ("vj1880", "gutter fault"), ("series2", "data is damaged")]
    {
        for fault in [false, true] {
            let (target, simulator) = on_a_cable(families::model(model).unwrap());
            simulator.misbehave(FaultInjection { fault, ..FaultInjection::default() });
            let outcome = ended(operations::download(&order(&label(model, &["A"]), target), &context(&home)));
            assert!(outcome.verdict.is_success(), "{outcome:?}");
            assert_eq!(outcome.text.contains(words), fault, "{outcome:?}");
        }
    }
}
