//! The least that an eframe program can be. `startup.py` measures Dotmark against it.

struct Empty;

impl eframe::App for Empty {
    fn ui(&mut self, _: &mut eframe::egui::Ui, _: &mut eframe::Frame) {}
}

fn main() -> eframe::Result {
    let viewport = eframe::egui::ViewportBuilder::default().with_inner_size([1366.0, 768.0]);
    let options = eframe::NativeOptions { viewport, ..Default::default() };
    eframe::run_native("Empty window", options, Box::new(|_| Ok(Box::new(Empty))))
}
