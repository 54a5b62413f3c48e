#![allow(unused)]
use eframe::egui::Ui;
use crate::ui::state::*;
#[derive(Default)] pub struct PlantScreen {}
impl PlantScreen { pub fn update(&mut self, cx: &AppContext) {} pub fn show(&mut self, ui: &mut Ui, cx: &AppContext) {}  }
pub fn save_as_printer(cx: &AppContext, tab: TabId) {}
