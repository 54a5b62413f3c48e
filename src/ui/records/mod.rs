#![allow(unused)]
use eframe::egui::Ui;
use crate::ui::state::*;
#[derive(Default)] pub struct RecordsScreen {}
impl RecordsScreen { pub fn update(&mut self, cx: &AppContext) {} pub fn show(&mut self, ui: &mut Ui, cx: &AppContext) {} pub fn open(&mut self, cx: &AppContext) {} }
pub fn open_product_table(cx: &AppContext) {}
pub fn compare_versions(cx: &AppContext) {}
pub fn approve(cx: &AppContext) {}
pub fn guard_printers(cx: &AppContext) {}
