//! Which date a field shows, and the way to it in words.

use eframe::egui::Ui;
use jiff::civil::{Date, DateTime};

use super::names::is_time_only;
use super::{date_choices, date_rules, date_start, inputs, shelf_life};
use crate::label::Label;
use crate::label::batch_dates::make_batch;
use crate::label::date::format::DateFormat;
use crate::label::date::reckon::{Reckoning, Way};
use crate::label::date::{DateKind, DateRule, Unit, Weekday};
use crate::label::field::Content;
use crate::label::words::days_between;
use crate::message::{Message, Text, messages, text};
use crate::ui::state::{AppContext, Tab};
use crate::ui::theme::{Tone, size};
use crate::ui::widgets;

messages! {
    enum DateInspectorWords {
        Day { weekday: Text, date: Date } = "{$weekday} {$date}",
        DayAndTime { day: Message, time: String } = "{$day}, {$time}",
        After { span: Message } = "{$span} after production",
        Before { span: Message } = "{$span} before production",
        AfterGiven { span: Message, day: Date } = "{$span} after {$day}",
        BeforeGiven { span: Message, day: Date } = "{$span} before {$day}",
        Given { day: Message } = "The given day is {$day}.",
        Made { day: Message } = "Made on {$day}.",
        Plus { span: Message, day: Message } = "Plus {$span}, that is {$day}.",
        Rounded { day: Message } = "Rounded, that is {$day}.",
        Avoided { day: Message } = "That day is avoided, so it is {$day}.",
    }
}

/// Returns the moment that the date of this name prints in the preview, or the present if that is not known.
pub fn printed(cx: &AppContext, name: &str) -> DateTime {
    cx.tab().way(name).map_or(cx.now, |(_, way)| way.printed)
}

fn day(date: Date) -> Message {
    DateInspectorWords::Day { weekday: Weekday::of(date).name(), date }.into()
}

/// Shows the date in words with its distance, which is what catches a swapped day and month.
pub fn headline(ui: &mut Ui, tab: &Tab, name: &str, format: &DateFormat) {
    let Some((reckoning, way)) = tab.way(name) else {
        widgets::heading(ui, text!("Not known yet"));
        widgets::weak(ui, text!("Its shelf life or its prompt has no valid value."));
        return;
    };
    let (date, time) = (day(way.printed.date()), way.printed.strftime("%H:%M").to_string());
    let (words, detail) = if is_time_only(format) {
        (Message::verbatim(time), date)
    } else if format.shows_time() {
        (DateInspectorWords::DayAndTime { day: date, time }.into(), distance(&reckoning, way))
    } else {
        (date, distance(&reckoning, way))
    };
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = size::TIGHT;
        widgets::heading(ui, words);
        widgets::weak(ui, detail).on_hover_ui(|ui| _ = widgets::label(ui, steps(&reckoning, way)));
    });
    let is_sampled = |prompt: &str| tab.preview.sampled.iter().any(|sampled| sampled == prompt);
    if tab.label().dates.get(name).is_some_and(|rule| rule.asked().any(is_sampled)) {
        ui.horizontal(|ui| {
            widgets::pill(ui, Tone::Warning, text!("Sample"));
            widgets::hint(ui, text!("Its prompt has no value yet."));
        });
    }
}

fn distance(reckoning: &Reckoning, way: Way) -> Message {
    let after = |span| match way.given {
        Some(day) => DateInspectorWords::AfterGiven { span, day },
        None => DateInspectorWords::After { span },
    };
    let days = days_between(way.start(), way.printed.date()) as i32;
    let amounts = reckoning.offset.amounts();
    let is_as_stated = way.printed.date() == way.offset && !amounts.is_empty();
    if is_as_stated && amounts.iter().all(|(amount, _)| *amount > 0) {
        return after(reckoning.offset.words()).into();
    }
    match (days, way.given) {
        (0, None) => text!("The day of production").into(),
        (0, Some(_)) => text!("The day that is given at download").into(),
        (1.., _) => after(Unit::Days.words(days)).into(),
        (..0, None) => DateInspectorWords::Before { span: Unit::Days.words(-days) }.into(),
        (..0, Some(day)) => DateInspectorWords::BeforeGiven { span: Unit::Days.words(-days), day }.into(),
    }
}

fn steps(reckoning: &Reckoning, way: Way) -> Message {
    let mut steps = vec![match way.given {
        Some(given) => DateInspectorWords::Given { day: day(given) },
        None => DateInspectorWords::Made { day: day(way.production) },
    }];
    if !reckoning.offset.amounts().is_empty() {
        steps.push(DateInspectorWords::Plus { span: reckoning.offset.words(), day: day(way.offset) });
    }
    if way.rounded != way.offset {
        steps.push(DateInspectorWords::Rounded { day: day(way.rounded) });
    }
    if way.printed.date() != way.rounded {
        steps.push(DateInspectorWords::Avoided { day: day(way.printed.date()) });
    }
    Message::joined("\n", steps)
}

/// Shows the rule of the date called `name`, which the field writes in `format`.
pub fn rows(ui: &mut Ui, cx: &AppContext, name: &str, format: &DateFormat, label: &mut Label) {
    let Some(mut rule) = label.dates.get(name).cloned() else { return };
    let caption = if is_time_only(format) { text!("Ahead by") } else { text!("Shelf life") };
    shelf_life::rows(ui, caption, &mut rule, label);
    if format.shows_date() || rule.from.is_some() {
        date_start::rows(ui, &mut rule, label);
    }
    if rule.from.is_none() {
        kind(ui, cx.tab(), name, &mut rule.kind);
    }
    let is_ticked = format.shows_date() && date_choices::rule(ui, &mut rule);
    let plain =
        DateRule { kind: rule.kind, from: rule.from.clone(), offset: rule.offset.clone(), ..DateRule::default() };
    widgets::fold(ui, text!("Rounding and day change"), date_choices::without(&rule) != plain, |ui| {
        date_rules::rows(ui, cx.now.date(), &mut rule);
        if let Some((reckoning, way)) = cx.tab().way(name) {
            widgets::well(ui, |ui| widgets::hint(ui, steps(&reckoning, way)));
        }
    });
    label.dates.insert(name.to_owned(), rule);
    if is_ticked {
        keep_printable(cx.tab(), name, label);
    }
}

/// Makes a batch date of one that the printer takes only so, after one of the common choices. A date that shows the
/// time too is left to its error's fix, which keeps the time running.
pub fn keep_printable(tab: &Tab, name: &str, label: &mut Label) {
    let is_refused =
        |label: &Label| tab.preview.place(label).is_none_or(|placed| tab.preview.new_error(&placed).is_some());
    let shows_time =
        |content: &Content| matches!(content, Content::Date { date, format } if date == name && format.shows_time());
    if label.contents().any(shows_time) || !is_refused(label) {
        return;
    }
    let mut as_batch = label.clone();
    make_batch(&mut as_batch, name);
    if !is_refused(&as_batch) {
        *label = as_batch;
    }
}

fn kind(ui: &mut Ui, tab: &Tab, name: &str, kind: &mut DateKind) {
    let as_live = |label: &Label| {
        let mut label = label.clone();
        if let Some(rule) = label.dates.get_mut(name) {
            rule.kind = DateKind::Live;
        }
        label
    };
    let why_not_live = match kind {
        DateKind::Live => None,
        DateKind::Batch => tab.preview.refusal(&format!("live {name}"), as_live),
    };
    let kinds = [(DateKind::Live, text!("Printer clock"), why_not_live), (DateKind::Batch, text!("Batch"), None)];
    widgets::row(ui, text!("Set by"), |ui| widgets::segmented(ui, widgets::wide(ui), kind, &kinds));
    if *kind == DateKind::Batch {
        let help = text!("It does not roll over. Download it for each production day.");
        inputs::follow_on(ui, |ui| widgets::hint(ui, help));
    }
}
