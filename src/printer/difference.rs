//! Where two labels differ, field by field.
//!
//! Each field is described as a [`Message`] that holds what a printer knows of it. Two fields are equal when the kinds
//! and the arguments of their descriptions are, so the result depends on no language and on no wording.

use super::import::{Atom, Imported};
use super::model::Model;
pub use super::stored::Difference;
use crate::label::Label;
use crate::label::code::{Code, Data};
use crate::label::counter::Counter;
use crate::label::date::format::{CodeTable, DateFormat, Token};
use crate::label::date::part::Part;
use crate::label::date::{Amount, Avoid, DateRule, DayChange, Direction, Round, Step};
use crate::label::field::{Content, Field, FieldId};
use crate::label::units::{Mils, TimeOfDay};
use crate::message::{Decimal, Message, Text, list_and, list_or, messages, text};

messages! {
    enum FieldDescription {
        Nothing = "nothing",
        Text { text: String } = "the text \"{$text}\"",
        Date { format: Message } = "the date {$format}",
        Time { format: Message } = "the time {$format}",
        NamedPart { title: Text } = "[{$title}]",
        CodedPart { title: Text, codes: String } = "[{$title}: {$codes}]",
        Offset { date: Message, amount: Message } = "{$date} plus {$amount}",
        MonthEnd { rule: Text } = "a missing day giving {$rule}",
        RoundedTo { day: Message, way: Text } = "rounded to the {$way} {$day}",
        DayOfMonth { day: i32 } = "day {$day} of a month",
        Avoiding { days: Message, way: Text } = "moved to the {$way} day that is not {$days}",
        Yearly { day: i32, month: i32 } = "day {$day} of month {$month}",
        Names { language: Text, lettering: Text } = "names in {$language} ({$lettering})",
        CodesFrom { title: Text, first: i32, codes: String } = "[{$title} from {$first}: {$codes}]",
        DayChange { time: TimeOfDay } = "changing at {$time}",
        EarlyDayChange { time: TimeOfDay } = "changing early, at {$time}",
        Calendar { calendar: Text, digits: Text } = "{$calendar} in {$digits} digits",
        Counter { first: String, last: String } = "a counter from \"{$first}\" to \"{$last}\"",
        CounterWithStep { first: String, last: String, step: u64 } =
            "a counter from \"{$first}\" to \"{$last}\" in steps of {$step}",
        Repeats { times: u64 } = "each {$times} times",
        Carried { counter: Message, carrier: Message } = "{$counter} after each round of {$carrier}",
        Shifts { shifts: Message } = "the shifts {$shifts}",
        Shift { code: String, from: TimeOfDay } = "{$code} from {$from}",
        Prompt { title: String } = "\"{$title}\"",
        Spacing { width: u64 } = "a spacing of {$width} {$width ->
            [one] dot
           *[other] dots
        }",
        Code { symbology: Text, data: Message } = "{$symbology} of {$data}",
        Element { identifier: String, value: Message } = "({$identifier}) {$value}",
        Logo { name: String } = "the logo \"{$name}\"",
        Drawn { words: String } = "the drawn text \"{$words}\"",
        Position { millimetres: Decimal } = "at {$millimetres} mm",
    }
}

/// Compares two labels that were both imported, so that equal prints have equal fields. It ignores where a counter
/// stands.
pub fn between(model: &Model, ours: &Label, held: &Label) -> Vec<Difference> {
    let ours = with_fields_joined(ours);
    let held = with_fields_joined(held);
    let mut found = Vec::new();
    for line in 0..ours.lines.len().max(held.lines.len()) {
        let mut our_fields = describe_row(model, &ours, line);
        let mut held_fields = describe_row(model, &held, line);
        // Equal fields at the end are dropped, so that one extra field does not put all that follow it out of step.
        while our_fields.len() != held_fields.len() && our_fields.last() == held_fields.last() {
            our_fields.pop();
            held_fields.pop();
        }
        for index in 0..our_fields.len().max(held_fields.len()) {
            let [label, printer] = [&our_fields, &held_fields]
                .map(|fields| fields.get(index).cloned().unwrap_or_else(|| FieldDescription::Nothing.into()));
            if label != printer {
                found.push(Difference { place: FieldId { line, index }.into(), label, printer });
            }
        }
    }
    for option in model.family.capabilities().options {
        let [label, printer] = [&ours, &held].map(|label| Message::verbatim(option.value(&label.profile)));
        if label != printer {
            found.push(Difference { place: option.title.into(), label, printer });
        }
    }
    found
}

/// Joins neighbouring fields of one style. Where an import splits a text depends on the widths of logos, which a
/// printer does not tell.
fn with_fields_joined(label: &Label) -> Label {
    let empty = Label { lines: Vec::new(), ..label.clone() };
    let mut joined = Imported { label: empty, gaps: Vec::new(), notes: Vec::new(), counts: Default::default() };
    let atom = |field: &Field| match &field.content {
        Content::Date { date, format } if let Some(rule) = label.dates.get(date) => {
            Atom::Date(rule.clone(), format.clone())
        }
        content => Atom::Other(content.clone()),
    };
    for (row, fields) in label.lines.iter().enumerate() {
        for run in fields.chunk_by(|a, b| a.style == b.style) {
            joined.add_atoms(row, &run[0].style, run.iter().map(atom));
        }
    }
    joined.label
}

fn describe_row(model: &Model, label: &Label, row: usize) -> Vec<Message> {
    let Some(fields) = label.lines.get(row) else { return Vec::new() };
    fields.iter().map(|field| describe_field(model, field, label)).collect()
}

fn describe_field(model: &Model, Field { content, style }: &Field, label: &Label) -> Message {
    let usual_height = model.family.font_sizes(&label.profile).first().map(|size| size.height);
    let mut parts = vec![describe_content(content, label)];
    if let Some(height) = style.height.or(usual_height) {
        parts.push(height.into());
    }
    let looks = [(style.bold, text!("bold")), (style.reverse, text!("mirrored")), (style.invert, text!("upside down"))];
    for (is_on, look) in looks {
        if is_on {
            parts.push(look.into());
        }
    }
    if let Some(position) = style.position {
        let millimetres = Decimal((position.0 as f32 * Mils::MILLIMETRES).into(), 2);
        parts.push(FieldDescription::Position { millimetres }.into());
    }
    for option in model.family.capabilities().field_options {
        if style.options.contains_key(option.key) {
            let title = Message::from(option.title).lowercased();
            parts.push(Message::joined(" ", [title, Message::verbatim(option.value(style))]));
        }
    }
    Message::joined(", ", parts)
}

fn describe_content(content: &Content, label: &Label) -> Message {
    match content {
        Content::Text(text) => FieldDescription::Text { text: text.clone() }.into(),
        Content::Date { date, format } if let Some(rule) = label.dates.get(date) => describe_date(rule, format),
        Content::Counter(name) if let Some(counter) = label.counters.get(name) => {
            let carrier = counter.carried_by.as_ref().and_then(|name| label.counters.get(name));
            let counter = describe_counter(counter);
            match carrier {
                Some(carrier) => FieldDescription::Carried { counter, carrier: describe_counter(carrier) }.into(),
                None => counter,
            }
        }
        Content::Shift(name) if let Some(shifts) = label.shifts.get(name) => {
            let each =
                shifts.0.iter().map(|shift| FieldDescription::Shift { code: shift.code.clone(), from: shift.from });
            FieldDescription::Shifts { shifts: list_and(each) }.into()
        }
        Content::Prompt(name) if let Some(prompt) = label.prompts.get(name) => {
            FieldDescription::Prompt { title: prompt.title(name).to_owned() }.into()
        }
        Content::Space(width) => FieldDescription::Spacing { width: width.0.into() }.into(),
        Content::Code(code) => describe_code(code, label),
        Content::Logo(logo) if let Some(text) = &logo.text => {
            FieldDescription::Drawn { words: text.words.clone() }.into()
        }
        Content::Logo(logo) => FieldDescription::Logo { name: logo.name.clone() }.into(),
        // A printer holds a readable text as plain fields. Each of the others names a value that the label lacks.
        Content::Readable(_) | Content::Date { .. } | Content::Counter(_) | Content::Shift(_) | Content::Prompt(_) => {
            Message::from(content.kind()).lowercased()
        }
    }
}

fn describe_code(code: &Code, label: &Label) -> Message {
    let describe_all = |contents: &[Content]| list_and(contents.iter().map(|content| describe_content(content, label)));
    let data = match &code.data {
        Data::Plain(contents) => describe_all(contents),
        Data::Gs1(elements) => list_and(elements.iter().map(|element| FieldDescription::Element {
            identifier: element.ai.clone(),
            value: describe_all(&element.value),
        })),
    };
    let mut parts = vec![FieldDescription::Code { symbology: code.symbology.title(), data }.into()];
    for (key, value) in &code.options {
        parts.push(Message::verbatim(format_args!("{key} {value}")));
    }
    Message::joined(", ", parts)
}

fn describe_date(rule: &DateRule, format: &DateFormat) -> Message {
    let written = describe_format(format, |part, table| {
        let (title, codes) = (part.about().title, table.codes.join(" "));
        match part {
            Part::Year4 => FieldDescription::CodesFrom { title, first: table.first, codes }.into(),
            _ => FieldDescription::CodedPart { title, codes }.into(),
        }
    });
    let mut date = if format.parts().all(Part::is_time) {
        FieldDescription::Time { format: written }
    } else {
        FieldDescription::Date { format: written }
    };
    for Step(amount, unit) in &rule.offset {
        let amount = match amount {
            Amount::Fixed(amount) => unit.words(*amount),
            Amount::Answer(name) => Message::verbatim(name),
        };
        date = FieldDescription::Offset { date: date.into(), amount };
    }
    let mut parts = vec![Message::from(date)];
    parts.extend(describe_rule(rule));
    let usual = DateFormat::default();
    if format.digits != usual.digits || format.calendar != usual.calendar {
        let (calendar, digits) = (format.calendar.name(), format.digits.name());
        parts.push(FieldDescription::Calendar { calendar, digits }.into());
    }
    let is_name =
        |token: &Token| matches!(token, Token::Part(part) if part.name_length().is_some() && *part != Part::AmPm);
    if format.tokens.iter().any(is_name) && (format.language, format.lettering) != (usual.language, usual.lettering) {
        parts.push(
            FieldDescription::Names { language: format.language.name(), lettering: format.lettering.name() }.into(),
        );
    }
    Message::joined(", ", parts)
}

/// Describes all that moves a date besides its offset.
fn describe_rule(rule: &DateRule) -> Vec<Message> {
    let mut parts: Vec<Message> = Vec::new();
    match rule.day_change {
        DayChange::Midnight => {}
        DayChange::Late(time) => parts.push(FieldDescription::DayChange { time }.into()),
        DayChange::Early(time) => parts.push(FieldDescription::EarlyDayChange { time }.into()),
    }
    if rule.first_day_counts {
        parts.push(text!("counting the first day").into());
    }
    let adds_months = rule.offset.iter().any(|Step(_, unit)| unit.is_months());
    if let Some(month_end) = rule.month_end.filter(|_| adds_months) {
        parts.push(FieldDescription::MonthEnd { rule: month_end.words() }.into());
    }
    let way = |direction| if direction == Direction::Earlier { text!("previous") } else { text!("next") };
    let of_month = |day: i8| Message::from(FieldDescription::DayOfMonth { day: day.into() });
    let rounding = match rule.round {
        Round::None => None,
        Round::ToWeekday(day, direction) => Some((day.name().into(), way(direction))),
        Round::ToNearestWeekday(day) => Some((day.name().into(), text!("nearest"))),
        Round::ToFirstOfMonth => Some((of_month(1), way(Direction::Earlier))),
        Round::ToLastOfMonth => Some((of_month(31), way(Direction::Later))),
        Round::ToDayOfMonth(day, direction) => Some((of_month(day), way(direction))),
        Round::ToNearestDayOfMonth(day) => Some((of_month(day), text!("nearest"))),
    };
    if let Some((day, way)) = rounding {
        parts.push(FieldDescription::RoundedTo { day, way }.into());
    }
    if !rule.avoid.is_empty() {
        let days = list_or(rule.avoid.iter().map(|avoid| match *avoid {
            Avoid::Every(day) => Message::from(day.name()),
            Avoid::Yearly { month, day } => FieldDescription::Yearly { day: day.into(), month: month.into() }.into(),
            Avoid::Once(date) => Message::verbatim(date),
        }));
        parts.push(FieldDescription::Avoiding { days, way: way(rule.avoid_by_moving) }.into());
    }
    parts
}

/// Writes a format like `DD/MM/YY`. The result is equal however the format's fixed text is split into tokens.
pub fn describe_format(format: &DateFormat, describe_coded: impl Fn(Part, &CodeTable) -> Message) -> Message {
    let mut parts = Vec::new();
    let mut notation = String::new();
    for token in &format.tokens {
        let in_words = match token {
            Token::Text(text) => {
                notation.push_str(text);
                continue;
            }
            Token::Part(part) if let Some(letters) = part.about().letters => {
                notation.push_str(letters);
                continue;
            }
            Token::Part(part) => FieldDescription::NamedPart { title: part.about().title }.into(),
            Token::Coded(part, table) => describe_coded(*part, table),
        };
        parts.push(Message::verbatim(std::mem::take(&mut notation)));
        parts.push(in_words);
    }
    parts.push(Message::verbatim(notation));
    Message::joined("", parts)
}

fn describe_counter(counter: &Counter) -> Message {
    let first = counter.text(0);
    let last = counter.text(counter.round() - 1);
    let range = if counter.step > 1 {
        FieldDescription::CounterWithStep { first, last, step: counter.step }
    } else {
        FieldDescription::Counter { first, last }
    };
    let mut parts = vec![Message::from(range)];
    if counter.repeats > 1 {
        parts.push(FieldDescription::Repeats { times: counter.repeats.into() }.into());
    }
    if counter.restarts_each_shift {
        parts.push(text!("anew each shift").into());
    }
    Message::joined(", ", parts)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::label::date::Weekday;
    use crate::label::date::names::{Language, Lettering};

    #[test]
    fn every_rule_that_changes_a_date_changes_its_description() {
        let (plain, six) = (DateRule::default, TimeOfDay::new(6, 0));
        let sundays = || DateRule { avoid: vec![Avoid::Every(Weekday::Sunday)], ..plain() };
        let rules = [
            plain(),
            DateRule { round: Round::ToWeekday(Weekday::Friday, Direction::Earlier), ..plain() },
            DateRule { round: Round::ToWeekday(Weekday::Friday, Direction::Later), ..plain() },
            DateRule { round: Round::ToWeekday(Weekday::Monday, Direction::Later), ..plain() },
            DateRule { round: Round::ToDayOfMonth(15, Direction::Later), ..plain() },
            DateRule { round: Round::ToNearestDayOfMonth(15), ..plain() },
            DateRule { round: Round::ToLastOfMonth, ..plain() },
            sundays(),
            DateRule { avoid_by_moving: Direction::Later, ..sundays() },
            DateRule { avoid: vec![Avoid::Yearly { month: 12, day: 25 }], ..plain() },
            DateRule { day_change: DayChange::Late(six), ..plain() },
            DateRule { day_change: DayChange::Early(six), ..plain() },
        ];
        let format = DateFormat::parse("DD MMM").unwrap();
        let mut all: Vec<Message> = rules.iter().map(|rule| describe_date(rule, &format)).collect();
        all.push(describe_date(&plain(), &DateFormat { language: Language::Dutch, ..format.clone() }));
        all.push(describe_date(&plain(), &DateFormat { lettering: Lettering::FirstCapital, ..format }));
        for (index, one) in all.iter().enumerate() {
            assert!(!all[..index].contains(one), "{one:?}");
        }
    }

    #[test]
    fn the_language_of_a_date_without_names_is_no_difference() {
        let (rule, format) = (DateRule::default(), DateFormat::parse("DD/MM").unwrap());
        let dutch = DateFormat { language: Language::Dutch, ..format.clone() };
        assert_eq!(describe_date(&rule, &format), describe_date(&rule, &dutch));
    }
}
