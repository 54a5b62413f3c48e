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
use crate::label::date::{Amount, DateRule, DayChange, Step};
use crate::label::field::{Content, Field, FieldId};
use crate::label::units::{Mils, TimeOfDay};
use crate::message::{Decimal, Message, Text, list_and, messages, text};

messages! {
    enum FieldDescription {
        Nothing = "nothing",
        Text { text: String } = "the text \"{$text}\"",
        Date { format: Message } = "the date {$format}",
        Time { format: Message } = "the time {$format}",
        NamedPart { title: Text } = "[{$title}]",
        CodedPart { title: Text, codes: String } = "[{$title}: {$codes}]",
        Offset { date: Message, amount: Message } = "{$date} plus {$amount}",
        DayChange { time: TimeOfDay } = "changing at {$time}",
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
    let mut joined = Imported { label: empty, gaps: Vec::new(), notes: Vec::new() };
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
        Content::Logo(logo) => FieldDescription::Logo { name: logo.name.clone() }.into(),
        // The field names a value that the label lacks.
        _ => Message::from(content.kind()).lowercased(),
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
        FieldDescription::CodedPart { title: part.about().title, codes: table.codes.join(" ") }.into()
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
    let mut parts = vec![date];
    if let DayChange::Late(time) | DayChange::Early(time) = rule.day_change {
        parts.push(FieldDescription::DayChange { time });
    }
    let usual = DateFormat::default();
    if format.digits != usual.digits || format.calendar != usual.calendar {
        parts.push(FieldDescription::Calendar { calendar: format.calendar.name(), digits: format.digits.name() });
    }
    Message::joined(", ", parts)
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
