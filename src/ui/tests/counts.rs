//! The count of a run: in the printer bar, on the canvas, in the log and on the next packs.

use super::Window;
use super::plant::plant;
use crate::families::tests::every_family::families;
use crate::label::Label;
use crate::message::testing::without_accents;
use crate::operations::tests::plant::serve;
use crate::store::{Home, label_file};
use crate::testing::records::catalogue;
use crate::testing::support::read_log;
use crate::testing::support::{compiled, label};

impl Window {
    fn count_button(&self) -> String {
        without_accents(&self.find("Choose the count").value().unwrap())
    }

    fn confirm_if_asked(&mut self) -> &mut Self {
        if self.shows("Before the download") { self.click("Confirm and download") } else { self }
    }
}

#[test]
fn a_cable_maker_sets_the_count_and_the_label_stays_as_it_is() {
    for model in families() {
        let mut window = Window::with(&label(model.id, &["M {counter:00001..99999}"]));
        assert_eq!(window.count_button(), "No count yet. Starts at 00001");
        window.click("Choose the count").click("Set the count").fill("Count of Counter", "123456");
        assert!(!window.assert_shows("Give a count from 00001 to 99999").is_enabled("Use this count"));
        assert_eq!(window.fill("Count of Counter", "12345").click("Use this count").preview(), "M 12345");
        assert_eq!(window.click("Download").confirm_if_asked().picture("Virtual print"), "M 12345", "{model:?}");

        let (count, preview) = if model.id == "g20i" { ("not known", "M ?????") } else { ("12346", "M 12346") };
        assert_eq!((window.count_button(), window.preview()), (format!("Count {count}. Goes on"), preview.to_owned()));
        assert_eq!(window.click("Download").confirm_if_asked().picture("Virtual print"), "M 12346", "{model:?}");
        assert_eq!(window.click("Choose the count").click("Restart").click("Use this count").preview(), "M 00001");
        assert_eq!(window.click("Download").confirm_if_asked().picture("Virtual print"), "M 00001", "{model:?}");
        assert!(!window.click("Edit").is_enabled("Undo"));
    }
}

#[test]
fn a_label_that_returns_asks_and_the_log_has_the_count_that_printed() {
    for model in ["ax350i", "series2"] {
        let (printer, simulator, _serving) = serve("A", model);
        let next = || simulator.pass_product().unwrap().text().trim_end().to_owned();
        let mut window = plant(&[printer], &["A"]);
        window.click("Insert counter").click("Download");
        assert!([next(), next()][1].ends_with("0002"));
        window.click("New…").click("ISO year and week").click("Choose the printer").choose("Send to", "A");
        window.click("Download").confirm_if_asked().click("Tab label, not saved");
        assert_eq!(window.count_button(), "Count 0003. Download will ask", "{model}");

        window.click("Download").assert_shows("Where does the count go on?").assert_shows("Next count: 0003");
        window.click("Download with this count").confirm_if_asked();
        let (printed, log) = (next(), read_log(&Home(window.folder.path().into())));
        let record = log.printed().next_back().unwrap();
        assert!(printed.ends_with("0003"), "{model}: {printed}");
        assert_eq!((record.expected.trim_end(), record.counts["Counter"].as_deref()), (&*printed, Some("0003")));
    }
}

#[test]
fn an_import_offers_the_count_to_go_on_from() {
    let mut running = label("ax350i", &["M {counter:00001..99999}"]);
    running.counters.get_mut("Counter").unwrap().begin_at = Some(4711);
    let mut window = Window::new();
    let capture = window.path("capture.bin");
    std::fs::write(&capture, compiled(&running)).unwrap();
    window.choose("File", "Import").click("Choose the file…").name_file(&capture);
    assert_eq!(window.assert_shows("The next count is 04711").click("Go on from this count").preview(), "M 04711");
    assert_eq!(window.click("Download").picture("Virtual print"), "M 04711");
    assert_eq!(window.click("Choose the count").click("Restart").click("Use this count").preview(), "M 00001");
}

#[test]
fn a_label_for_pipe_repeats_every_so_many_millimetres() {
    let mut window = Window::with(&label("ax350i", &["PE 100 {counter:0001..9999} M"]));
    window.click("Label and pack").fill("Repeat every", "10").assert_shows("at the closest");
    window.fill("Repeat every", "1000").click("Download").assert_shows("continuously, every 1000 mm");
    assert_eq!(window.click("Confirm and download").picture("Virtual print"), "PE 100 0001 M");
    let saved: Label = label_file::load(&window.click("Save").path("label.ron")).unwrap();
    assert_eq!(saved.profile.options["repeat-every"], "1000");
}

#[test]
fn a_choice_for_one_product_does_not_restart_another() {
    let (folder, label) = (tempfile::tempdir().unwrap(), label("ax350i", &["{ask:beer} {counter:0001..9999}"]));
    let file = folder.path().join("cans.ron");
    let products = Some(catalogue(folder.path(), "sku,beer\nB1,ALE\nB2,STOUT\n", &label).unwrap().tie(Some(&file)));
    label_file::save(&file, &Label { products, ..label }).unwrap();
    let mut window = Window::start(folder.into(), Some(file));
    window.open_product_list().click("Product B1").click("Download");
    window.open_product_list().click("Product B2").click("Choose the count").click("Restart").click("Use this count");
    assert_eq!(window.open_product_list().click("Product B1").count_button(), "Count 0002. Goes on");
}
