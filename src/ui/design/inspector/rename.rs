//! The dialog that renames a date, a counter, a shift table or a prompt.

use crate::editor::values;
use crate::label::Label;
use crate::label::field::Content;
use crate::label::text::clean;
use crate::message::{Message, Text, text};
use crate::ui::state::{AppContext, Dialog, DialogState};
use crate::ui::theme::Tone;
use crate::ui::widgets;

pub struct Rename {
    /// The content of a field that shows the value to rename.
    content: Content,
    old: String,
    typed: String,
}

impl Rename {
    pub fn new(content: Content, name: &str) -> Self {
        Self { content, old: name.to_owned(), typed: name.to_owned() }
    }

    fn why_not(&self, label: &Label) -> Option<Text> {
        let name = clean(&self.typed);
        if name.is_empty() || name.contains(['=', '{', '}', '\\']) {
            return Some(text!("Type a name in plain words."));
        }
        let is_taken = name != self.old && values::names_like(label, &self.content).contains(&name);
        is_taken.then_some(text!("Another value has this name."))
    }
}

impl Dialog for Rename {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        let label = cx.tab().label();
        let answer = widgets::dialog(&cx.egui, text!("Rename the value"), 380.0, false, |ui| {
            let is_entered = widgets::entered(ui);
            widgets::text_row(ui, text!("Name"), &mut self.typed, Message::default());
            let why_not = self.why_not(label);
            match why_not {
                Some(why) => widgets::notice(ui, Tone::Error, why),
                None => _ = widgets::hint(ui, text!("The name is not printed.")),
            }
            let (rename, cancel) = ([(text!("Rename"), true)], [(text!("Cancel"), false)]);
            let clicked = widgets::guarded_buttons(ui, why_not.map(Message::from), rename, cancel);
            clicked.or((is_entered && why_not.is_none()).then_some(true))
        });
        let name = clean(&self.typed);
        if answer == Some(true) && name != self.old {
            let mut renamed = label.clone();
            values::rename(&mut renamed, &self.content, &name);
            cx.replace_label(text!("rename"), renamed);
        }
        DialogState::closed_if(answer.is_some())
    }
}
