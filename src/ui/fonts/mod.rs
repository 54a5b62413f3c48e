#![allow(unused)]
use crate::ui::state::*;
use eframe::egui::Ui;
pub fn open(cx: &AppContext) {}
