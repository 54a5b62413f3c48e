//! Where two labels differ, field by field and in words.

use std::fmt;

use super::Model;
use super::import::{Atom, Imported};
use crate::label::Label;
use crate::label::code::Data;
use crate::label::counter::Counter;
use crate::label::date::format::{DateFormat, Token};
use crate::label::date::{Amount, DateRule, DayChange, Step};
use crate::label::field::{Content, Field, FieldId};
use crate::label::units::Mils;
use crate::label::words::{count, list};

const NOTHING: &str = "nothing";

#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
pub struct Difference {
    /// A field's place or a setting's title.
    pub place: String,
    pub label: String,
    pub printer: String,
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: the label has {}; the printer has {}", self.place, self.label, self.printer)
    }
}

/// Both were imported, so equal prints have equal fields. Where a counter stands is no difference.
pub fn between(model: &Model, ours: &Label, held: &Label) -> Vec<Difference> {
    let (ours, held, mut found) = (&joined(ours), &joined(held), Vec::new());
    for line in 0..ours.lines.len().max(held.lines.len()) {
        let [mut one, mut other] = [ours, held].map(|label| -> Vec<String> {
            label.lines.get(line).into_iter().flatten().map(|field| field_words(model, field, label)).collect()
        });
        // So that one field more or less does not put all that follow out of step.
        while one.len() != other.len() && one.last().is_some() && one.last() == other.last() {
            (_, _) = (one.pop(), other.pop());
        }
        for index in (0..one.len().max(other.len())).filter(|index| one.get(*index) != other.get(*index)) {
            let [label, printer] = [&one, &other].map(|all| all.get(index).map_or(NOTHING, String::as_str).to_owned());
            found.push(Difference { place: FieldId { line, index }.to_string(), label, printer });
        }
    }
    for option in model.family.capabilities().options {
        let [label, printer] = [ours, held].map(|label| option.value(&label.profile));
        found.extend((label != printer).then(|| Difference { place: option.title.to_owned(), label, printer }));
    }
    found
}

/// Where an import parts a text depends on the widths of logos, which a printer does not tell.
fn joined(label: &Label) -> Label {
    let mut to = Imported { label: Label { lines: Vec::new(), ..label.clone() }, gaps: Vec::new(), notes: Vec::new() };
    let atom = |field: &Field| match &field.content {
        Content::Date { date, format } if let Some(rule) = label.dates.get(date) => {
            Atom::Date(rule.clone(), format.clone())
        }
        content => Atom::Other(content.clone()),
    };
    for (line, fields) in label.lines.iter().enumerate() {
        fields
            .chunk_by(|a, b| a.style == b.style)
            .for_each(|run| to.add_atoms(line, &run[0].style, run.iter().map(atom)));
    }
    to.label
}

fn field_words(model: &Model, Field { content, style }: &Field, label: &Label) -> String {
    let usual = model.family.font_sizes(&label.profile).first().map(|size| size.height);
    let mut words = vec![content_words(content, label)];
    words.extend(style.height.or(usual).map(|height| height.to_string()));
    let looks = [(style.bold, "bold"), (style.reverse, "mirrored"), (style.invert, "upside down")];
    words.extend(looks.iter().filter(|look| look.0).map(|look| look.1.to_owned()));
    words.extend(style.position.map(|at| format!("at {:.2} mm", at.0 as f32 * Mils::MILLIMETRES)));
    let chosen =
        model.family.capabilities().field_options.iter().filter(|option| style.options.contains_key(option.key));
    words.extend(chosen.map(|option| format!("{} {}", option.title.to_lowercase(), option.value(style))));
    words.join(", ")
}

fn content_words(content: &Content, label: &Label) -> String {
    let all = |contents: &[Content]| list(contents.iter().map(|content| content_words(content, label)), "and");
    let words = match content {
        Content::Text(text) => Some(format!("the text \"{text}\"")),
        Content::Date { date, format } => label.dates.get(date).map(|rule| date_words(rule, format)),
        Content::Counter(name) => label.counters.get(name).map(|counter| {
            let carrier = counter.carried_by.as_ref().and_then(|name| label.counters.get(name));
            counter_words(counter)
                + &carrier.map(|by| format!(" after each round of {}", counter_words(by))).unwrap_or_default()
        }),
        Content::Shift(name) => label.shifts.get(name).map(|shifts| {
            format!("the shifts {}", list(shifts.0.iter().map(|own| format!("{} from {}", own.code, own.from)), "and"))
        }),
        Content::Question(name) => label.questions.get(name).map(|question| format!("\"{}\"", question.title(name))),
        Content::Space(width) => Some(format!("a spacing of {}", count(width.0, "dot"))),
        Content::Code(code) => {
            let data = match &code.data {
                Data::Plain(contents) => all(contents),
                Data::Gs1(elements) => {
                    list(elements.iter().map(|own| format!("({}) {}", own.ai, all(&own.value))), "and")
                }
            };
            let options: String = code.options.iter().map(|(key, value)| format!(", {key} {value}")).collect();
            Some(format!("{} of {data}{options}", code.symbology.title()))
        }
        Content::Logo(logo) => Some(format!("the logo \"{}\"", logo.name)),
    };
    words.unwrap_or_else(|| content.kind().to_lowercase())
}

fn date_words(rule: &DateRule, format: &DateFormat) -> String {
    let token = |token: &Token| match token {
        Token::Text(text) => text.clone(),
        Token::Part(part) => part.about().letters.map_or_else(|| format!("[{}]", part.about().title), str::to_owned),
        Token::Coded(part, table) => format!("[{}: {}]", part.about().title, table.codes.join(" ")),
    };
    let kind = if format.parts().all(|part| part.is_time()) { "time" } else { "date" };
    let mut words = format!("the {kind} {}", format.tokens.iter().map(token).collect::<String>());
    for Step(amount, unit) in &rule.offset {
        words += &match amount {
            Amount::Fixed(amount) => format!(" plus {}", count(amount, unit.noun())),
            Amount::Answer(name) => format!(" plus {name}"),
        };
    }
    if let DayChange::Late(time) | DayChange::Early(time) = rule.day_change {
        words += &format!(", changing at {time}");
    }
    let usual = DateFormat::default();
    if (format.digits, format.calendar) != (usual.digits, usual.calendar) {
        words += &format!(", {} in {} digits", format.calendar.name(), format.digits.name());
    }
    words
}

fn counter_words(counter: &Counter) -> String {
    let mut words = format!("a counter from \"{}\" to \"{}\"", counter.text(0), counter.text(counter.round() - 1));
    if counter.step > 1 {
        words += &format!(" in steps of {}", counter.step);
    }
    if counter.repeats > 1 {
        words += &format!(", each {} times", counter.repeats);
    }
    words + if counter.restarts_each_shift { ", anew each shift" } else { "" }
}
