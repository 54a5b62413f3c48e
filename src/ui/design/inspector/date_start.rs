//! What a date counts from: the production date, or a date prompt with its range.

use eframe::egui::Ui;

use super::inputs;
use crate::label::date::range::DaysAgo;
use crate::label::date::{DateKind, DateRule, DayChange};
use crate::label::{Label, date_prompts};
use crate::message::{Message, messages, text};
use crate::ui::widgets::{self, Icon};

messages! {
    enum DateStartWords {
        Range { range: Message } = "{$range}. A number below 0 lies ahead.",
    }
}

const DAYS_WIDTH: f32 = 56.0;

pub fn rows(ui: &mut Ui, rule: &mut DateRule, label: &mut Label) {
    let known: Vec<(String, Message)> = date_prompts::of(label)
        .iter()
        .map(|prompt| (prompt.name.to_owned(), Message::verbatim(prompt.title)))
        .collect();
    let own = known.iter().find(|(name, _)| Some(name) == rule.from.as_ref());
    let shown = own.map_or(text!("Production").into(), |(_, title)| title.clone());
    let mut from = rule.from.clone();
    widgets::row(ui, text!("Counts from"), |ui| {
        widgets::dropdown(ui, text!("Counts from"), widgets::wide(ui), shown, |ui| {
            if widgets::entry(text!("Production"), from.is_none()).chosen(ui) {
                from = None;
            }
            for (name, title) in known {
                if widgets::entry(title, from.as_ref() == Some(&name)).chosen(ui) {
                    from = Some(name);
                }
            }
            let help = text!("A day that is chosen at download, such as the day of laying or of the catch");
            if widgets::entry(text!("A new date prompt"), false).icon(Icon::Plus).tip(help).chosen(ui) {
                from = Some(date_prompts::add(label));
            }
        });
    });
    if from != rule.from {
        rule.kind = if from.is_some() { DateKind::Batch } else { DateKind::Live };
        (rule.from, rule.day_change) = (from, DayChange::Midnight);
    }
    let Some(name) = &rule.from else { return };
    let Some(prompt) = label.prompts.get_mut(name) else { return };
    widgets::text_row(ui, text!("Ask"), &mut prompt.wording, Message::verbatim(name));
    if let Some(range) = &mut prompt.days_ago {
        days_ago(ui, range);
    }
}

fn days_ago(ui: &mut Ui, range: &mut DaysAgo) {
    let read = |text: &str| match text.trim().parse::<i16>() {
        Ok(days) if (-DaysAgo::FURTHEST..=DaysAgo::FURTHEST).contains(&days) => Ok(days),
        _ => Err(Message::from(text!("Type a whole number of days, within thirty years."))),
    };
    widgets::row(ui, text!("Days ago"), |ui| {
        let least = widgets::typed(ui, text!("Fewest days ago"), DAYS_WIDTH, range.least.to_string(), read);
        widgets::weak(ui, text!("to"));
        let most = widgets::typed(ui, text!("Most days ago"), DAYS_WIDTH, range.most.to_string(), read);
        *range = DaysAgo { least: least.unwrap_or(range.least), most: most.unwrap_or(range.most) };
    });
    inputs::follow_on(ui, |ui| widgets::hint(ui, DateStartWords::Range { range: range.words().capitalized() }));
}
