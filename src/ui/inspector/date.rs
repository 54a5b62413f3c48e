//! Which date a field shows, and the way to it in words.

use eframe::egui::{Button, CollapsingHeader, Label as Text, RichText, Ui};
use jiff::civil::{Date, DateTime};

use super::super::{calendar, form};
use super::Scene;
use crate::label::date::format::DateFormat;
use crate::label::date::names::{Language, Length};
use crate::label::date::reckon::{Reckoning, Way};
use crate::label::date::{
    Amount, Avoid, DateKind, DateRule, DayChange, Direction, MonthEnd, Round, Step, Unit, Weekday,
};
use crate::label::prompt::{Allowed, Prompt};
use crate::label::units::TimeOfDay;
use crate::label::{Label, add_value};

pub fn printed(scene: Scene, name: &str) -> Option<DateTime> {
    scene.tab.way(name).map(|(_, way)| way.printed)
}

/// The date in words with its distance, which is what catches a swapped day and month.
pub fn headline(ui: &mut Ui, scene: Scene, name: &str, format: &DateFormat) {
    let text = printed(scene, name).map_or_else(
        || format!("{name}: known once its prompt has a value"),
        |at| {
            let time = if format.parts().any(|part| part.is_time()) {
                at.strftime(", at %H:%M").to_string()
            } else {
                String::new()
            };
            format!("{}{time}", crate::ui::words::date_and_distance(at.date(), scene.now.date()))
        },
    );
    ui.add(Text::new(RichText::new(text).heading()).wrap());
}

pub fn rule(ui: &mut Ui, scene: Scene, name: &str, label: &mut Label) {
    let Some(mut rule) = label.dates.get(name).cloned() else { return };
    form::section(ui, name);
    offset(ui, &mut rule, label);
    form::row(ui, "Filled in by", |ui| {
        let as_live = |label: &Label| {
            let mut label = label.clone();
            label.dates.get_mut(name).into_iter().for_each(|rule| rule.kind = DateKind::Live);
            label
        };
        let why_not = if rule.kind == DateKind::Live {
            None
        } else {
            scene.tab.preview.refusal(&format!("live {name}"), as_live)
        };
        for (kind, title, why_not) in
            [(DateKind::Live, "Printer's clock", why_not), (DateKind::Batch, "Batch date", None)]
        {
            if form::unless(
                ui,
                why_not.as_deref(),
                Button::selectable(rule.kind == kind, title).frame_when_inactive(true),
            )
            .clicked()
            {
                rule.kind = kind;
            }
        }
    });
    if let Some((reckoning, way)) = scene.tab.way(name) {
        form::hint(ui, steps(&reckoning, way).join("\n"));
    }
    let plain = DateRule { kind: rule.kind, offset: rule.offset.clone(), ..DateRule::default() };
    CollapsingHeader::new("Rounding, day change and more")
        .default_open(rule != plain)
        .show_unindented(ui, |ui| more(ui, scene, &mut rule));
    label.dates.insert(name.to_owned(), rule);
}

fn steps(reckoning: &Reckoning, way: Way) -> Vec<String> {
    let (rule, day) = (&reckoning.rule, |date: Date| date.strftime("%a %-d %B %Y").to_string());
    let mut steps = vec![format!("Made on {}", day(way.production))];
    if !reckoning.offset.amounts().is_empty() {
        steps.push(format!("plus {} is {}", reckoning.offset.words(), day(way.offset)));
    }
    if way.rounded != way.offset {
        steps.push(format!("rounded, that is {}", day(way.rounded)));
    }
    if way.printed.date() != way.rounded {
        steps.push(format!("which is avoided, so {}", day(way.printed.date())));
    }
    let last = steps.len() - 1;
    steps[last].push('.');
    steps.push(match rule.kind {
        DateKind::Live => "It rolls over by itself on the printer.".to_owned(),
        DateKind::Batch => "It does not roll over: download it for each production day.".to_owned(),
    });
    steps
}

fn offset(ui: &mut Ui, rule: &mut DateRule, label: &mut Label) {
    // No offset is shown as 0 days, so a shelf life is just typed in.
    let none = vec![Step(Amount::Fixed(0), Unit::Days)];
    let mut steps = if rule.offset.is_empty() { none.clone() } else { rule.offset.clone() };
    let mut removed = None;
    for (index, Step(amount, unit)) in steps.iter_mut().enumerate() {
        let name = if index == 0 { "Shelf life".to_owned() } else { format!("Further offset {index}") };
        ui.push_id(index, |ui| {
            form::row(ui, if index == 0 { "Shelf life" } else { "and" }, |ui| {
                match amount {
                    Amount::Fixed(amount) => drop(form::number(ui, &name, amount, -99_999..=99_999)),
                    Amount::Answer(_) => drop(ui.label("Asked, in")),
                }
                form::choice(
                    ui,
                    &format!("{name} unit"),
                    92.0,
                    unit,
                    Unit::ALL.map(|unit| (unit, format!("{}s", unit.noun()))),
                );
                if index > 0
                    && super::super::icon::Icon::Remove
                        .button(ui, &format!("Remove {}", name.to_lowercase()), true)
                        .clicked()
                {
                    removed = Some(index);
                }
            });
        });
    }
    removed.map(|index| steps.remove(index));
    let mut asked = matches!(steps[0].0, Amount::Answer(_));
    if form::row(ui, "", |ui| ui.checkbox(&mut asked, "Ask for it at download")).changed() {
        steps[0].0 = match &steps[0].0 {
            Amount::Fixed(amount) => {
                let prompt = Prompt {
                    default: amount.unsigned_abs().to_string(),
                    allowed: Allowed::Digits,
                    ..Prompt::default()
                };
                Amount::Answer(add_value(&mut label.prompts, "Shelf life", prompt))
            }
            Amount::Answer(name) => {
                Amount::Fixed(label.prompts.get(name).and_then(|asked| asked.default.parse().ok()).unwrap_or(0))
            }
        };
    }
    if let Amount::Answer(name) = &steps[0].0
        && let Some(prompt) = label.prompts.get_mut(name)
    {
        CollapsingHeader::new("The prompt").show_unindented(ui, |ui| super::prompt::show(ui, name, prompt));
    }
    if steps != none || !rule.offset.is_empty() {
        rule.offset = steps;
    }
}

fn more(ui: &mut Ui, scene: Scene, rule: &mut DateRule) {
    ui.checkbox(&mut rule.first_day_counts, "The production day counts as day 1");
    let rules = MonthEnd::ALL.map(|end| (Some(end), format!("Print {}", end.words())));
    ui.scope(|ui| {
        form::choice_row(
            ui,
            "Month too short",
            &mut rule.month_end,
            [(None, "As the printer does".to_owned())].into_iter().chain(rules),
        )
    })
    .response
    .on_hover_text("What 31 August plus six months becomes");
    rounding(ui, &mut rule.round);
    day_change(ui, &mut rule.day_change);
    if form::entries(ui, "day to avoid", &mut rule.avoid, |ui, index, avoid| {
        avoided(ui, index + 1, avoid, scene.now.date())
    }) {
        let day = if rule.avoid.contains(&Avoid::Yearly { month: 12, day: 25 }) { 26 } else { 25 };
        rule.avoid.push(Avoid::Yearly { month: 12, day });
    }
    if !rule.avoid.is_empty() {
        form::choice_row(
            ui,
            "On those days",
            &mut rule.avoid_by_moving,
            [(Direction::Earlier, "Move earlier"), (Direction::Later, "Move later")],
        );
    }
    if ui.button("Add a further offset").clicked() {
        rule.offset.resize(rule.offset.len().max(1), Step(Amount::Fixed(0), Unit::Days));
        rule.offset.push(Step(Amount::Fixed(0), Unit::Hours));
    }
}

fn weekdays() -> [(Weekday, crate::message::Text); 7] {
    Weekday::ALL.map(|day| (day, day.name()))
}

fn rounding(ui: &mut Ui, round: &mut Round) {
    let weekday =
        if let Round::ToWeekday(day, _) | Round::ToNearestWeekday(day) = *round { day } else { Weekday::Monday };
    let day = if let Round::ToDayOfMonth(day, _) | Round::ToNearestDayOfMonth(day) = *round { day } else { 15 };
    let kinds = [
        (Round::None, "Not at all"),
        (Round::ToFirstOfMonth, "To the month's first day"),
        (Round::ToLastOfMonth, "To the month's last day"),
        (Round::ToWeekday(weekday, Direction::Earlier), "Back to a weekday"),
        (Round::ToWeekday(weekday, Direction::Later), "On to a weekday"),
        (Round::ToNearestWeekday(weekday), "To the nearest weekday"),
        (Round::ToDayOfMonth(day, Direction::Earlier), "Back to a day of the month"),
        (Round::ToDayOfMonth(day, Direction::Later), "On to a day of the month"),
        (Round::ToNearestDayOfMonth(day), "To the nearest day of the month"),
    ];
    form::choice_row(ui, "Round", round, kinds);
    match round {
        Round::ToWeekday(weekday, _) | Round::ToNearestWeekday(weekday) => {
            form::choice_row(ui, "Weekday", weekday, weekdays())
        }
        Round::ToDayOfMonth(day, _) | Round::ToNearestDayOfMonth(day) => {
            form::row(ui, "Day", |ui| form::number(ui, "Day of the month", day, 1..=31))
        }
        Round::None | Round::ToFirstOfMonth | Round::ToLastOfMonth => false,
    };
}

fn day_change(ui: &mut Ui, change: &mut DayChange) {
    let late = if let DayChange::Late(time) = *change { time } else { TimeOfDay::new(6, 0) };
    let early = if let DayChange::Early(time) = *change { time } else { TimeOfDay::new(22, 0) };
    let kinds = [
        (DayChange::Midnight, "At midnight"),
        (DayChange::Late(late), "After midnight"),
        (DayChange::Early(early), "Before midnight"),
    ];
    form::choice_row(ui, "Day changes", change, kinds);
    match change {
        DayChange::Midnight => {}
        DayChange::Late(time) => drop(form::row(ui, "Yesterday until", |ui| form::time(ui, "Day changes at", time))),
        DayChange::Early(time) => drop(form::row(ui, "Tomorrow from", |ui| form::time(ui, "Day changes at", time))),
    }
}

fn avoided(ui: &mut Ui, number: usize, avoid: &mut Avoid, today: Date) {
    let kinds = [
        (Avoid::Yearly { month: 12, day: 25 }, "Each year"),
        (Avoid::Every(Weekday::Sunday), "Each week"),
        (Avoid::Once(today), "Once"),
    ];
    let own = *avoid;
    let kinds = kinds.map(|(kind, title)| {
        (if std::mem::discriminant(&kind) == std::mem::discriminant(&own) { own } else { kind }, title)
    });
    form::choice(ui, &format!("How often {number}"), 100.0, avoid, kinds);
    match avoid {
        Avoid::Every(weekday) => form::choice(ui, &format!("Avoided weekday {number}"), 120.0, weekday, weekdays()),
        Avoid::Once(date) => calendar::date_button(ui, &format!("Avoided date {number}"), date, today),
        Avoid::Yearly { month, day } => {
            form::number(ui, &format!("Avoided day {number}"), day, 1..=31);
            let months = (1..=12).map(|month| (month, Language::English.month(month as usize - 1, Length::Full)));
            form::choice(ui, &format!("Avoided month {number}"), 108.0, month, months)
        }
    };
}
