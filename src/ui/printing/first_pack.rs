#![allow(unused)]
use eframe::egui::Ui;
use crate::ui::state::*;
pub fn open(cx: &AppContext, attempt: &str, request: &crate::operations::DownloadRequest) {}
