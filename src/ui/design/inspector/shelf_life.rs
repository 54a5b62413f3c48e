//! How far a date lies from the day of production.

use eframe::egui::Ui;

use super::{inputs, prompt};
use crate::label::date::{Amount, DateRule, Step, Unit, parse_span_in};
use crate::label::prompt::{Allowed, Prompt};
use crate::label::{Label, add_value};
use crate::message::{Message, Text, messages, text};
use crate::ui::widgets::{self, Icon};

messages! {
    enum ShelfLifeBoxWords {
        Further { number: usize } = "Further offset {$number}",
        Unit { of: Message } = "{$of} unit",
        Remove { number: usize } = "Remove further offset {$number}",
        TooLarge { most: i32 } = "Type a number up to {$most}.",
    }
}

const MOST: i32 = 99_999;
const AMOUNT_WIDTH: f32 = 60.0;
/// No offset is shown as this, so that a shelf life is just typed in.
const NO_OFFSET: [Step; 1] = [Step(Amount::Fixed(0), Unit::Days)];

pub fn rows(ui: &mut Ui, caption: Text, rule: &mut DateRule, label: &mut Label) {
    let before = if rule.offset.is_empty() { NO_OFFSET.to_vec() } else { rule.offset.clone() };
    let mut steps = before.clone();
    widgets::row(ui, caption, |ui| step(ui, caption.into(), 0.0, &mut steps[0]));
    let mut removed = None;
    for (number, further) in steps.iter_mut().enumerate().skip(1) {
        ui.push_id(number, |ui| {
            widgets::row(ui, text!("and"), |ui| {
                step(ui, ShelfLifeBoxWords::Further { number }.into(), inputs::MENU_ROOM, further);
                if widgets::icon_button(Icon::X, ShelfLifeBoxWords::Remove { number }).clicked(ui) {
                    removed = Some(number);
                }
            });
        });
    }
    if let Some(index) = removed {
        steps.remove(index);
    }
    asking(ui, &mut steps[0].0, label);
    if steps != before {
        rule.offset = if steps == NO_OFFSET { Vec::new() } else { steps };
    }
}

/// Shows an amount and its unit, and leaves `room` after them.
fn step(ui: &mut Ui, name: Message, room: f32, Step(amount, unit): &mut Step) {
    let width = AMOUNT_WIDTH - room / 2.0;
    match amount {
        Amount::Fixed(count) => {
            let mut span = (*count, *unit);
            inputs::typed_over(ui, name.clone(), width, &mut span, |span| span.0.to_string(), read_span);
            (*count, *unit) = span;
        }
        Amount::Answer(_) => _ = widgets::line(ui, text!("Asked in")),
    }
    let units = Unit::ALL.map(|unit| (unit, unit.plural()));
    widgets::choice(ui, ShelfLifeBoxWords::Unit { of: name }, widgets::wide(ui) - room, unit, units);
}

/// A bare number keeps the unit from before the typing, so `18m` with its `m` taken back is not months.
fn read_span(text: &str, (_, usual): &(i32, Unit)) -> Result<(i32, Unit), Message> {
    let (count, unit) = parse_span_in(text, *usual)?;
    if (-MOST..=MOST).contains(&count) {
        Ok((count, unit))
    } else {
        Err(ShelfLifeBoxWords::TooLarge { most: MOST }.into())
    }
}

fn asking(ui: &mut Ui, amount: &mut Amount, label: &mut Label) {
    let mut is_asked = matches!(amount, Amount::Answer(_));
    if inputs::follow_on(ui, |ui| widgets::checkbox(ui, &mut is_asked, text!("Ask for it at download"))).changed() {
        *amount = match &*amount {
            Amount::Fixed(count) => {
                let default = count.unsigned_abs().to_string();
                let prompt = Prompt { default, allowed: Allowed::Digits, ..Prompt::default() };
                Amount::Answer(add_value(&mut label.prompts, "Shelf life", prompt))
            }
            Amount::Answer(name) => {
                Amount::Fixed(label.prompts.get(name).and_then(|asked| asked.default.parse().ok()).unwrap_or(0))
            }
        };
    }
    if let Amount::Answer(name) = amount
        && let Some(asked) = label.prompts.get_mut(name)
    {
        widgets::fold(ui, text!("Set up the prompt"), false, |ui| prompt::rows(ui, name, asked));
    }
}
