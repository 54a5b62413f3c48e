//! What each field shows, in words for someone who has only the paper.

use crate::label::Label;
use crate::label::code::Data;
use crate::label::counter::Counter;
use crate::label::date::calendar::Calendar;
use crate::label::date::format::{DateFormat, Token};
use crate::label::date::names::Language;
use crate::label::date::part::Part;
use crate::label::date::{Amount, Avoid, DateKind, DateRule, DayChange, Direction, Round, Step};
use crate::label::field::Content;
use crate::label::words::{self, count, list};

/// Like `DD/MM/YY`, with a part's title where it has no letters.
pub fn form(format: &DateFormat) -> String {
    let word = |token: &Token| match token {
        Token::Text(text) => text.clone(),
        Token::Part(part) => part.about().letters.map_or_else(|| format!("[{}]", part.about().title), str::to_owned),
        Token::Coded(part, _) => format!("[{}, coded]", part.about().title),
    };
    format.tokens.iter().map(word).collect()
}

pub fn date(rule: &DateRule) -> String {
    let amount = |Step(amount, unit): &Step| match amount {
        Amount::Fixed(amount) => count(amount, unit.noun()),
        Amount::Answer(name) => format!("the {}s given as {name:?}", unit.noun()),
    };
    let mut steps = vec!["the production date".to_owned()];
    if !rule.offset.is_empty() {
        steps[0] += &format!(" plus {}", list(rule.offset.iter().map(amount), "and"));
    }
    steps.extend(rule.first_day_counts.then(|| "counting the production day as day 1".to_owned()));
    steps.extend(rule.month_end.map(|month_end| format!("where the month is too short, {}", month_end.words())));
    let way = |direction: Direction| if direction == Direction::Earlier { "back" } else { "forward" };
    steps.extend(match rule.round {
        Round::None => None,
        Round::ToWeekday(day, direction) => Some(format!("rounded {} to a {}", way(direction), day.name())),
        Round::ToFirstOfMonth => Some("rounded to the month's first day".to_owned()),
        Round::ToLastOfMonth => Some("rounded to the month's last day".to_owned()),
        Round::ToNearestWeekday(day) => Some(format!("rounded to the nearest {}", day.name())),
        Round::ToDayOfMonth(day, direction) => Some(format!("rounded {} to day {day} of a month", way(direction))),
        Round::ToNearestDayOfMonth(day) => Some(format!("rounded to the nearest day {day} of a month")),
    });
    let avoided = |avoid: &Avoid| match *avoid {
        Avoid::Every(day) => format!("a {}", day.name()),
        Avoid::Yearly { month, day } => jiff::civil::Date::new(2000, month, day)
            .map_or_else(|_| format!("day {day} of month {month}"), |day| day.strftime("%-d %B").to_string()),
        Avoid::Once(day) => words::date(day),
    };
    if !rule.avoid.is_empty() {
        steps.push(format!("moved {} from {}", way(rule.avoid_by_moving), list(rule.avoid.iter().map(avoided), "or")));
    }
    steps.extend(day_change(rule.day_change));
    steps.join("; ")
}

pub fn day_change(change: DayChange) -> Option<String> {
    match change {
        DayChange::Midnight => None,
        DayChange::Late(time) => Some(format!("the production day lasts until {time} the next day")),
        DayChange::Early(time) => Some(format!("the production day begins at {time} the day before")),
    }
}

fn written(format: &DateFormat) -> String {
    let part = |token: &Token| {
        let title = token.part()?.about().title;
        let Token::Coded(_, table) = token else { return Some(title.to_owned()) };
        let codes: Vec<String> =
            (table.first..).zip(&table.codes).map(|(value, code)| format!("{value}={code}")).collect();
        Some(format!("{title} as a code ({})", codes.join(" ")))
    };
    let mut text = format.tokens.iter().filter_map(part).collect::<Vec<_>>().join(" | ");
    if format.language != Language::English {
        text += &format!(", in {}", format.language.name());
    }
    if format.calendar != Calendar::Gregorian {
        text += &format!(", in the {} calendar", format.calendar.name());
    }
    text
}

fn counter(counter: &Counter) -> String {
    if let Err(why) = counter.check() {
        return why;
    }
    let (first, last) = (counter.text(0), counter.text(counter.round() - 1));
    let mut steps = vec![format!("Counts from {} to {} in steps of {}", first.trim(), last.trim(), counter.step)];
    steps.extend(counter.begin_at.map(|number| format!("begins at {number}")));
    steps.extend((counter.repeats > 1).then(|| format!("gives each number {} times", counter.repeats)));
    steps.extend(counter.carried_by.as_ref().map(|name| format!("moves on when {name:?} wraps")));
    steps.extend(counter.restarts_each_shift.then(|| "starts again with each shift".to_owned()));
    steps.push(if counter.wraps { "then starts again." } else { "then stays at its last number." }.to_owned());
    steps.join("; ")
}

/// Whole sentences. A value that the label lacks is the layout's to report.
pub fn content(label: &Label, shown: &Content) -> String {
    let all = |contents: &[Content]| contents.iter().map(|nested| content(label, nested)).collect::<Vec<_>>().join(" ");
    let words = match shown {
        Content::Text(text) => Some(format!("The text \"{text}\".")),
        Content::Date { date: name, format } => label.dates.get(name).map(|rule| {
            let kind = match rule.kind {
                DateKind::Live => "The printer's clock fills it in.",
                DateKind::Batch => "A batch date: it does not roll over.",
            };
            let what = if format.parts().all(Part::is_time) && rule.offset.is_empty() {
                "The time of day".to_owned()
            } else {
                format!("{name}: {}", date(rule))
            };
            format!("{what}. Written as: {}. {kind}", written(format))
        }),
        Content::Counter(name) => label.counters.get(name).map(counter),
        Content::Shift(name) => label.shifts.get(name).map(|shifts| {
            format!(
                "Shift {}.",
                list(shifts.0.iter().map(|shift| format!("{} from {}", shift.code, shift.from)), "and")
            )
        }),
        Content::Question(name) => label.questions.get(name).map(|question| {
            let choices = (!question.choices.is_empty()).then(|| format!(": {}", list(&question.choices, "or")));
            format!("The answer to \"{}\", given at download{}.", question.title(name), choices.unwrap_or_default())
        }),
        Content::Space(width) => Some(format!("A gap of {}.", count(width.0, "dot"))),
        Content::Code(code) => Some(match &code.data {
            Data::Plain(contents) => format!("{} that holds: {}", code.symbology.title(), all(contents)),
            Data::Gs1(elements) => {
                let elements = elements.iter().map(|element| format!("\n({}) {}", element.ai, all(&element.value)));
                format!("{} that holds:{}", code.symbology.title(), elements.collect::<String>())
            }
        }),
        Content::Logo(_) => Some("A logo.".to_owned()),
    };
    words.unwrap_or_default()
}
