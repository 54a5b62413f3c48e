#![allow(unused)]
use eframe::egui::Ui;
use crate::ui::state::*;
#[derive(Default)] pub struct SettingsScreen {}
impl SettingsScreen { pub fn update(&mut self, cx: &AppContext) {} pub fn show(&mut self, ui: &mut Ui, cx: &AppContext) {}  }
