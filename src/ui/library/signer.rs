//! The row of a dialog that asks who changes the library. A plant with users knows already.

use eframe::egui::Ui;

use crate::message::{Message, text};
use crate::operations::Context;
use crate::plant::users;
use crate::store::log::Actor;
use crate::ui::state::{AppContext, Task};
use crate::ui::widgets;
use crate::worker::Queue;

pub struct Signer {
    typed: String,
    has_users: bool,
    asking: Task<bool>,
}

impl Signer {
    pub fn new(cx: &AppContext) -> Self {
        let plant = cx.operations.plant.clone();
        Self {
            typed: cx.operations.actor.initials.clone(),
            has_users: cx.tab().standing.get().is_some_and(|standing| standing.has_users),
            asking: cx.tasks.spawn(Queue::Library, move || plant.read(users::exist).unwrap_or_default()),
        }
    }

    pub fn show(&mut self, ui: &mut Ui) {
        self.has_users = self.asking.take().unwrap_or(self.has_users);
        if !self.has_users {
            widgets::text_row(ui, text!("Your name"), &mut self.typed, text!("Your initials or name"));
        }
    }

    pub fn why_not(&self) -> Option<Message> {
        let is_missing = !self.has_users && Actor::check_initials(&self.typed).is_err();
        is_missing.then(|| text!("Type your initials first.").into())
    }

    pub fn sign(&self, cx: &AppContext) -> Context {
        match Actor::check_initials(&self.typed) {
            Ok(who) if !self.has_users => cx.operations.signed(&who),
            _ => cx.operations.clone(),
        }
    }
}
