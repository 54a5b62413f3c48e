//! A few large boxes, which the keyboard, a scanner or the on-screen keypad fills.

use eframe::egui::text::{CCursor, CCursorRange};
use eframe::egui::{Align, Frame, Id, Key, Layout, Margin, Panel, RichText, TextEdit, Ui, vec2};
use jiff::civil::Date;

use super::page::MARGIN;
use crate::label::date::reckon::add_days;
use crate::label::date::spelling::read_date;
use crate::message::{Message, date_and_distance, messages, text};
use crate::operations::Context;
use crate::store::log::Actor;
use crate::ui::state::{Action, AppContext};
use crate::ui::theme::{font, palette, size};
use crate::ui::widgets::{self, Icon};

messages! {
    enum FieldButtonWords {
        Earlier { name: Message } = "{$name}: a day earlier",
        Later { name: Message } = "{$name}: a day later",
    }
}

const HEIGHT: f32 = 52.0;
pub const NAME_WIDTH: f32 = 190.0;
/// In a lower window the keys are smaller, so that a box stays in sight.
const ROOMY_FROM: f32 = 740.0;

pub enum Input {
    Text(Message),
    Choice(Vec<String>),
    /// The buttons begin at this day. Its value is written like `2027-03-01`.
    Day(Date),
}

pub struct Field {
    pub title: Message,
    pub value: String,
    pub input: Input,
    pub is_shown: bool,
}

impl Field {
    /// `example` shows while it is empty.
    pub fn text(title: impl Into<Message>, example: impl Into<Message>) -> Self {
        Self { title: title.into(), value: String::new(), input: Input::Text(example.into()), is_shown: true }
    }

    fn is_typed(&self) -> bool {
        self.is_shown && matches!(self.input, Input::Text(_))
    }
}

pub struct Fields {
    pub list: Vec<Field>,
    /// The box that the keypad types into.
    active: usize,
    /// Whether that box is to get the keyboard, with the cursor at its end.
    wants_focus: bool,
    /// The index of the box for initials, until the plant has users.
    initials: Option<usize>,
}

impl Fields {
    pub fn new(list: Vec<Field>) -> Self {
        Self { active: list.iter().position(Field::is_typed).unwrap_or(0), list, wants_focus: true, initials: None }
    }

    /// Adds a box for the person's initials, unless they sign in.
    pub fn signed(mut list: Vec<Field>, cx: &AppContext) -> Self {
        let initials = (!cx.has_users()).then_some(list.len());
        let value = cx.operations.actor.initials.clone();
        list.extend(initials.map(|_| Field { value, ..Field::text(text!("Your initials"), text!("For the record")) }));
        Self { initials, ..Self::new(list) }
    }

    /// Returns the context in which the person acts, and keeps their initials for the next page.
    pub fn context(&self, cx: &AppContext) -> Context {
        let Some(typed) = self.initials.map(|index| &self.list[index].value) else { return cx.operations.clone() };
        let initials = Actor::check_initials(typed).unwrap_or_default();
        cx.send(Action::SetInitials(initials.clone()));
        cx.operations.signed(&initials)
    }

    pub fn value(&self, index: usize) -> &str {
        &self.list[index].value
    }

    pub fn focus(&mut self, index: usize) {
        (self.active, self.wants_focus) = (index, true);
    }

    /// Gives the keyboard back to the last box, which Enter or a button has taken it from.
    pub fn focus_again(&mut self) {
        self.wants_focus = true;
    }

    /// Shows the keypad above the page's buttons.
    pub fn keypad(&mut self, ui: &mut Ui) {
        let Some(field) = self.list.get_mut(self.active).filter(|field| field.is_typed()) else { return };
        let height = if ui.ctx().content_rect().height() >= ROOMY_FROM { 52.0 } else { 42.0 };
        let frame = Frame::NONE.fill(palette(ui).backdrop).inner_margin(Margin::symmetric(MARGIN, 8));
        let panel =
            Panel::bottom("keypad").frame(frame).resizable(false).exact_size(4.0 * (height + size::TIGHT) + 14.0);
        self.wants_focus |= panel.show(ui, |ui| widgets::keypad(ui, &mut field.value, height)).inner;
    }

    /// Says whether Enter was pressed in a box.
    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext) -> bool {
        let mut is_entered = false;
        for index in 0..self.list.len() {
            if !self.list[index].is_shown {
                continue;
            }
            ui.push_id(index, |ui| {
                ui.allocate_ui_with_layout(
                    vec2(ui.available_width(), HEIGHT),
                    Layout::left_to_right(Align::Center),
                    |ui| {
                        ui.allocate_ui_with_layout(
                            vec2(NAME_WIDTH, HEIGHT),
                            Layout::left_to_right(Align::Center),
                            |ui| {
                                ui.set_width(NAME_WIDTH);
                                widgets::large(ui, &self.list[index].title);
                            },
                        );
                        is_entered |= self.input(ui, cx, index);
                    },
                );
            });
        }
        is_entered
    }

    fn input(&mut self, ui: &mut Ui, cx: &AppContext, index: usize) -> bool {
        let Field { title, value, input, .. } = &mut self.list[index];
        let example = match input {
            Input::Text(example) => example.to_string(),
            Input::Choice(choices) => {
                ui.horizontal_wrapped(|ui| {
                    for choice in choices.iter() {
                        let button =
                            widgets::button(Message::verbatim(choice)).touch().height(HEIGHT).least_width(90.0);
                        if button.selected(choice == value).clicked(ui) {
                            value.clone_from(choice);
                        }
                    }
                });
                return false;
            }
            Input::Day(first) => {
                day(ui, cx, title, value, *first);
                return false;
            }
        };
        let (id, name) = (Id::unique(("run field", index, title.to_string())), title.to_string());
        let (width, example) = (ui.available_width(), RichText::new(example).font(font::large()));
        let response = widgets::show_box(ui, value, font::title(), |text| {
            widgets::text_box(text, width).id(id).min_size(vec2(0.0, HEIGHT)).hint_text(example)
        });
        let response = response.accessible_name(name);
        if self.active == index && !cx.has_dialog && std::mem::take(&mut self.wants_focus) {
            response.request_focus();
            response.scroll_to_me(None);
            let mut state = TextEdit::load_state(ui.ctx(), id).unwrap_or_default();
            state.cursor.set_char_range(Some(CCursorRange::one(CCursor::new(value.chars().count()))));
            // Undo must not bring back what someone typed for an earlier check.
            state.clear_undoer();
            state.store(ui.ctx(), id);
        } else if response.gained_focus() && !self.wants_focus {
            self.active = index;
        }
        response.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter))
    }
}

/// A day is chosen and never typed, so that its day and its month cannot be swapped.
fn day(ui: &mut Ui, cx: &AppContext, name: &Message, value: &mut String, first: Date) {
    let chosen = read_date(value).ok();
    let steps = [
        (-1, Icon::Minus, FieldButtonWords::Earlier { name: name.clone() }),
        (1, Icon::Plus, FieldButtonWords::Later { name: name.clone() }),
    ];
    for (step, icon, name) in steps {
        if widgets::button(Message::default()).icon(icon).named(name).touch().height(HEIGHT).width(72.0).clicked(ui) {
            *value = chosen.map_or(first, |day| add_days(day, step)).to_string();
        }
    }
    widgets::title(
        ui,
        chosen.map_or(text!("Press a button to choose the day").into(), |day| date_and_distance(day, cx.now.date())),
    );
}
