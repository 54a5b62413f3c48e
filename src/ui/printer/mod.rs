#![allow(unused)]
use eframe::egui::Ui;
use crate::ui::state::*;
#[derive(Default)] pub struct PrinterScreen {}
impl PrinterScreen { pub fn update(&mut self, cx: &AppContext) {} pub fn show(&mut self, ui: &mut Ui, cx: &AppContext) {} pub fn open(&mut self, cx: &AppContext, connection: Connection, page: Option<PrinterPage>) {}
pub fn compare_with_label(&mut self, cx: &AppContext) {}
pub fn import_capture(&mut self, cx: &AppContext) {} }
