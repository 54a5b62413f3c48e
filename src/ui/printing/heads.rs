#![allow(unused)]
use eframe::egui::Ui;
use crate::ui::state::*;
pub enum Owner { Tab(TabId), Saved(String) }
pub fn button(ui: &mut Ui, cx: &AppContext, profile: &crate::label::profile::Profile, owner: Owner) {}
