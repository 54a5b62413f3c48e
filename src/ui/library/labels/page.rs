//! The page of labels.

use eframe::egui::Ui;

use crate::ui::state::AppContext;
use crate::ui::widgets;

#[derive(Default)]
pub struct LabelsPage {}

impl LabelsPage {
    pub fn update(&mut self, _: &AppContext) {}

    pub fn tools(&mut self, _: &mut Ui, _: &AppContext) {}

    pub fn show(&mut self, ui: &mut Ui, _: &AppContext, _: &str) {
        widgets::page(ui, |_| {});
    }
}
