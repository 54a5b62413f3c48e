#![allow(unused)]
use crate::ui::state::*;
use eframe::egui::Ui;
#[derive(Default)]
pub struct Inspector {}
impl Inspector {
    pub fn update(&mut self, cx: &AppContext) {}
    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext) {}
}
pub fn field_title(tab: &Tab, id: crate::label::field::FieldId) -> crate::message::Message {
    Default::default()
}
pub fn field_tag(tab: &Tab, id: crate::label::field::FieldId) -> crate::message::Message {
    Default::default()
}
pub fn field_icon(content: &crate::label::field::Content) -> crate::ui::widgets::Icon {
    crate::ui::widgets::Icon::Type
}
