#![allow(unused)]
use eframe::egui::Ui;
use crate::ui::state::*;
pub fn open_calendar_check(cx: &AppContext) {}
pub fn trace(cx: &AppContext) {}
pub fn convert(cx: &AppContext) {}
pub fn proof(cx: &AppContext) {}
pub fn code_calendar(cx: &AppContext) {}
pub fn finding(ui: &mut Ui, cx: &AppContext, finding: &crate::analysis::Finding) {}
pub fn problem(ui: &mut Ui, cx: &AppContext, problem: &crate::label::problem::Problem) {}
pub fn shelf_life_rows(ui: &mut Ui, tab: &Tab, label: &mut crate::label::Label) {}
