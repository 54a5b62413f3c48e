//! The rules that many plants want, each as one tick. The folded parts of the inspector can state them too.

use eframe::egui::Ui;

use crate::label::date::format::{CodeTable, DateFormat, Token};
use crate::label::date::part::Part;
use crate::label::date::{Avoid, DateRule, Round, Weekday};
use crate::message::text;
use crate::ui::widgets;

const SUNDAYS: Avoid = Avoid::Every(Weekday::Sunday);

/// Says whether one was just switched on.
pub fn rule(ui: &mut Ui, rule: &mut DateRule) -> bool {
    let mut is_switched_on = false;
    let mut is_month_end = rule.round == Round::ToLastOfMonth;
    let month_end = widgets::checkbox(ui, &mut is_month_end, text!("End of the month"));
    if month_end.on_hover_text(text!("The date moves on to the last day of its month.").to_string()).changed() {
        rule.round = if is_month_end { Round::ToLastOfMonth } else { Round::None };
        is_switched_on = is_month_end;
    }
    let mut avoids_sundays = rule.avoid.contains(&SUNDAYS);
    let sundays = widgets::checkbox(ui, &mut avoids_sundays, text!("Never on a Sunday"));
    let help = text!("A Sunday becomes the Saturday before, unless days to avoid move later.");
    if sundays.on_hover_text(help.to_string()).changed() {
        rule.avoid.retain(|avoid| *avoid != SUNDAYS);
        rule.avoid.extend(avoids_sundays.then_some(SUNDAYS));
        is_switched_on = avoids_sundays;
    }
    is_switched_on
}

/// Returns the rule without what these ticks show.
pub fn without(rule: &DateRule) -> DateRule {
    let mut rest = rule.clone();
    rest.avoid.retain(|avoid| *avoid != SUNDAYS);
    if rest.round == Round::ToLastOfMonth {
        rest.round = Round::None;
    }
    rest
}

/// Monday is A, and Sunday is G.
pub fn weekday_letter() -> Token {
    Token::Coded(Part::Weekday, CodeTable { first: 1, codes: ('A'..='G').map(String::from).collect() })
}

pub fn has_weekday_letter(format: &DateFormat) -> bool {
    format.tokens.contains(&weekday_letter())
}

/// A space keeps the letter from reading as part of a month's name.
pub fn added_letter() -> [Token; 2] {
    [Token::Text(" ".to_owned()), weekday_letter()]
}

/// Adds the letter to the end of a format that shows more. The list of patterns has the letter alone.
pub fn add_weekday_letter(ui: &mut Ui, format: &mut DateFormat) {
    let is_letter = |token: &Token| matches!(token, Token::Coded(Part::Weekday, _));
    if format.tokens.iter().all(|token| is_letter(token) || token.part().is_none_or(Part::is_time)) {
        return;
    }
    let mut has_letter = format.tokens.iter().any(is_letter);
    let letter = widgets::checkbox(ui, &mut has_letter, text!("Add a weekday letter"));
    if letter.on_hover_text(text!("A for Monday, up to G for Sunday").to_string()).changed() {
        if let Some(rest) = format.tokens.strip_suffix(&added_letter()) {
            format.tokens = rest.to_vec();
        }
        format.tokens.retain(|token| !is_letter(token));
        if has_letter {
            format.tokens.extend(added_letter());
        }
    }
}
