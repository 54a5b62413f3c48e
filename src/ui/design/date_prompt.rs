//! The calendar in which a date prompt gets its value. It starts with no day, and offers only those that are allowed.

use eframe::egui::{Align, Layout, Popup, PopupCloseBehavior, Ui, Vec2, vec2};
use jiff::civil::Date;

use crate::label::date::range::DaysAgo;
use crate::label::date::reckon::{add_days, add_months};
use crate::label::date::spelling::read_date;
use crate::label::date::{MonthEnd, Weekday};
use crate::message::{self, Message, date_and_distance, messages, month_name, text};
use crate::ui::state::{AppContext, TabAction};
use crate::ui::theme::{Tone, size};
use crate::ui::widgets::{self, Icon};

messages! {
    enum DatePickerWords {
        Month { month: Message, year: i16 } = "{$month} {$year}",
        Weekday { number: usize } = "{$number ->
            [1] Mo
            [2] Tu
            [3] We
            [4] Th
            [5] Fr
            [6] Sa
           *[7] Su
        }",
        Allowed { range: Message } = "Allowed: {$range}",
    }
}

pub const WIDTH: f32 = 270.0;
const DAY_WIDTH: f32 = 38.0;
const DAY_GAP: f32 = 2.0;
/// A wider range gets buttons that turn a year at a time.
const DAYS_BY_MONTH: i32 = 366;

/// Shows the value of the date prompt `name`, which opens the calendar.
pub fn picker(ui: &mut Ui, cx: &AppContext, name: &str, title: &Message, range: DaysAgo) {
    let today = cx.now.date();
    let given = cx.tab().batch.answers.get(name).and_then(|value| read_date(value).ok());
    let refusal = given.and_then(|day| range.refusal(day, today));
    let shown = given.map_or(text!("Choose a day").into(), message::date);
    let mut button = widgets::button(&shown).named(title).icon(Icon::Calendar).left_aligned().width(WIDTH);
    button = match (given, refusal) {
        (_, Some(why)) => button.flagged(Some(Tone::Error)).note(text!("out of range")).tip(why),
        (Some(day), None) => button.note(message::distance(day, today)).tip(date_and_distance(day, today)),
        (None, None) => button.note(range.words()),
    };
    let response = ui.push_id(name, |ui| button.show(ui)).inner;
    ui.ctx().accesskit_node_builder(response.id, |node| node.set_value(shown.to_string()));

    let month_id = response.id.with("month");
    let opening = given.filter(|day| range.allows(*day, today)).unwrap_or(range.sample(today));
    let turned_to = ui.data(|data| data.get_temp(month_id)).filter(|_| !response.clicked());
    let mut month: Date = turned_to.unwrap_or(opening.first_of_month());
    Popup::menu(&response).gap(2.0).close_behavior(PopupCloseBehavior::CloseOnClickOutside).show(|ui| {
        ui.set_width(7.0 * DAY_WIDTH + 6.0 * DAY_GAP);
        ui.spacing_mut().item_spacing = Vec2::splat(DAY_GAP);
        heading(ui, &mut month, range, today);
        if let Some(day) = days(ui, month, given, range, today) {
            cx.to_tab(TabAction::SetValue { prompt: name.to_owned(), value: day.to_string() });
            ui.close();
        }
        widgets::hint(ui, DatePickerWords::Allowed { range: range.words() });
    });
    ui.data_mut(|data| data.insert_temp(month_id, month));
}

fn heading(ui: &mut Ui, month: &mut Date, range: DaysAgo, today: Date) {
    let (first, last) = (range.first(today).first_of_month(), range.last(today).first_of_month());
    let mut turns =
        vec![(Icon::ChevronRight, text!("Next month"), 1), (Icon::ChevronLeft, text!("Previous month"), -1)];
    if i32::from(range.most) - i32::from(range.least) > DAYS_BY_MONTH {
        turns.insert(0, (Icon::ChevronsRight, text!("Next year"), 12));
        turns.push((Icon::ChevronsLeft, text!("Previous year"), -12));
    }
    let shown = *month;
    let title = |ui: &mut Ui| {
        ui.add_space(size::GAP);
        widgets::strong(ui, DatePickerWords::Month { month: month_name(shown.month()), year: shown.year() });
    };
    widgets::bar(ui, title, |ui| {
        for (icon, name, months) in turns {
            let turned = add_months(shown, months, MonthEnd::LastDay).max(first).min(last);
            let why_not = (turned == shown).then_some(text!("No day there is allowed."));
            if widgets::icon_button(icon, name).unless(why_not).clicked(ui) {
                *month = turned;
            }
        }
    });
}

/// Shows six weeks, so that the calendar keeps its size. Returns the day that was clicked.
fn days(ui: &mut Ui, month: Date, given: Option<Date>, range: DaysAgo, today: Date) -> Option<Date> {
    ui.horizontal(|ui| {
        for number in 1..=7 {
            ui.allocate_ui_with_layout(vec2(DAY_WIDTH, size::ICON), Layout::top_down(Align::Center), |ui| {
                ui.set_width(DAY_WIDTH);
                widgets::hint(ui, DatePickerWords::Weekday { number });
            });
        }
    });
    let monday = add_days(month, -Weekday::of(month).days_since(Weekday::Monday));
    let mut picked = None;
    for week in 0..6 {
        ui.horizontal(|ui| {
            for day in (0..7).map(|weekday| add_days(monday, week * 7 + weekday)) {
                // A day of another month is left out, because its number alone would be taken for this month's.
                if day.month() != month.month() {
                    ui.allocate_space(vec2(DAY_WIDTH, size::CONTROL));
                    continue;
                }
                let mut button = widgets::button(Message::verbatim(day.day())).named(message::date(day));
                if given == Some(day) {
                    button = button.primary();
                } else if !range.allows(day, today) {
                    button = button.quiet();
                }
                let button = button.width(DAY_WIDTH).tip(date_and_distance(day, today));
                if button.unless(range.refusal(day, today)).clicked(ui) {
                    picked = Some(day);
                }
            }
        });
    }
    picked
}
