//! The buttons under a paper's preview, which print it or save it.

use eframe::egui::Ui;

use crate::export::page::Document;
use crate::export::{pdf, viewer};
use crate::message::{Message, Text, text};
use crate::store::output;
use crate::ui::state::{AppContext, Wanted};
use crate::ui::widgets;
use crate::worker::Queue;

#[derive(Clone, Copy, PartialEq)]
pub enum Output {
    Print,
    Save,
    Cancel,
}

impl Output {
    pub fn buttons(ui: &mut Ui, why_not: Option<Message>) -> Option<Self> {
        let outputs = [(text!("Print"), Self::Print), (text!("Save as PDF…"), Self::Save)];
        widgets::guarded_buttons(ui, why_not, outputs, [(text!("Cancel"), Self::Cancel)])
    }

    /// The pages are laid out again by `make`, since the preview may be a keystroke behind.
    pub fn carry_out(
        self,
        cx: &AppContext,
        save_title: Text,
        file_name: &str,
        make: impl FnOnce() -> Result<Document, Message> + Send + 'static,
    ) {
        let system = cx.viewer;
        match self {
            Self::Print => cx.run_and_report(Queue::Viewer, text!("It did not open for printing"), move || {
                viewer::show(&make()?, system)?;
                Ok(text!("It opens in your PDF viewer. Print it from there, at a size of 100%.").into())
            }),
            Self::Save => cx.save_file(Wanted::save(save_title, file_name, &["pdf"]), move |path| {
                output::write(path, &pdf::write(&make()?)?).map_err(Message::from)
            }),
            Self::Cancel => {}
        }
    }
}
