//! What differs between two versions of a label: in words, and in dots.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use crate::analysis::rules;
use crate::families;
use crate::label::approval::Digest;
use crate::label::batch::{Batch, Moment};
use crate::label::field::{Content, Field};
use crate::label::products::Rows;
use crate::label::profile::Profile;
use crate::label::question::Question;
use crate::label::resolve::Unanswered;
use crate::label::words::{count, list};
use crate::label::{Label, notation};
use crate::printer::option::OptionSpec;
use crate::printer::print::{Mark, Print};
use crate::raster::bitmap::Bitmap;
use crate::store::log::read::{Kind, Record};

const NONE: &str = "none";
/// More changed products are only counted.
const MOST_PRODUCTS: usize = 100;

#[derive(Clone, Debug, PartialEq)]
pub struct Version {
    pub title: String,
    pub label: Label,
    /// Its product table's, where they are known.
    pub rows: Option<Rows>,
}

impl Version {
    pub fn logged(record: &Record) -> Option<Self> {
        let when = record.when.strftime("%Y-%m-%d %H:%M");
        let title = match record.kind {
            Kind::Approval => format!("Approved by {} on {when}", record.who.initials),
            _ => format!("Sent on {when} to {}", record.printer),
        };
        Some(Self { title, label: record.label.as_deref()?.clone(), rows: record.rows() })
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Change {
    pub what: String,
    pub old: String,
    pub new: String,
}

/// Each thing that can differ, with its value in words. One that is absent is [`NONE`].
#[derive(Default, PartialEq)]
struct Facts(Vec<(String, String)>);

impl Facts {
    fn add(&mut self, what: impl Into<String>, value: impl ToString) {
        let mut what = what.into();
        // A code can hold several parts of one kind.
        let earlier = self.0.iter().filter(|fact| fact.0.split(" #").next() == Some(&what)).count();
        if earlier > 0 {
            what += &format!(" #{}", earlier + 1);
        }
        self.0.push((what, value.to_string()));
    }

    fn switch(&mut self, what: &str, on: bool) {
        self.add(what, if on { "on" } else { "off" });
    }

    fn options(&mut self, options: &BTreeMap<String, String>, specs: &[OptionSpec]) {
        for (key, value) in options {
            self.add(
                specs.iter().find(|spec| spec.key == key).map_or(key.clone(), |spec| spec.title.to_lowercase()),
                value,
            );
        }
    }

    fn compare(&self, new: &Self, place: &str, changes: &mut Vec<Change>) {
        let value = |facts: &Self, what: &str| {
            facts.0.iter().find(|fact| fact.0 == what).map_or(NONE.to_owned(), |fact| fact.1.clone())
        };
        let mut seen = HashSet::new();
        for (what, _) in new.0.iter().chain(&self.0).filter(|fact| seen.insert(&fact.0)) {
            let (old, new) = (value(self, what), value(new, what));
            changes.extend((old != new).then(|| Change { what: format!("{place}: {what}"), old, new }));
        }
    }

    fn of_profile(profile: &Profile) -> Self {
        let (mut facts, model) = (Self::default(), families::model(&profile.model).ok());
        facts.add("model", model.map_or(profile.model.as_str(), |model| model.title));
        let format =
            model.and_then(|model| model.family.formats().into_iter().find(|known| known.id == profile.format));
        facts.add("print format", format.map_or(profile.format.clone(), |format| format.title));
        facts.add("month-end rule", profile.month_end.words());
        facts.options(&profile.options, model.map_or(&[], |model| model.family.capabilities().options));
        profile.fonts.iter().for_each(|(font, table)| facts.add(format!("font {font}"), table));
        profile.font_numbers.iter().for_each(|(font, number)| facts.add(format!("number of font {font}"), number));
        for (number, head) in (1..).zip(&profile.heads.chain) {
            let place = format!("{} mils from the photocell, {}", head.offset.0, head.side.words());
            facts.add(format!("head {number}"), format!("{}, {place}", count(head.dots.0, "dot")));
        }
        for (index, line) in (1..).zip(&profile.heads.lines) {
            let dots = format!("number {}, dots {} to {}", line.number, line.first_dot, line.last_dot);
            facts.add(format!("line {index}"), dots);
        }
        facts
    }

    fn of_field(field: &Field, label: &Label) -> Self {
        let (mut facts, style) = (Self::default(), &field.style);
        let family = families::model(&label.profile.model).ok().map(|model| model.family);
        field.content.with_nested().for_each(|content| facts.content(content, label));
        facts.add("font size", style.height.map_or("one line".to_owned(), |height| count(height.0, "dot")));
        facts.switch("bold", style.bold);
        facts.switch("mirrored", style.reverse);
        facts.switch("upside down", style.invert);
        style.position.into_iter().for_each(|position| facts.add("position", format!("{} mils", position.0)));
        facts.options(&style.options, family.map_or(&[], |family| family.capabilities().field_options));
        facts
    }

    fn content(&mut self, content: &Content, label: &Label) {
        match content {
            Content::Text(text) => self.add("text", format!("\"{text}\"")),
            Content::Date { date, format } => {
                self.add("date's name", date);
                self.add("written as", rules::form(format));
                self.add("language", format.language.name());
                self.add("letters", format.lettering.name());
                self.add("digits", format.digits.name());
                self.add("calendar", format.calendar.name());
                for token in &format.tokens {
                    if let crate::label::date::format::Token::Coded(part, table) = token {
                        let what = |value: i64| format!("code for {} {value}", part.about().title.to_lowercase());
                        let codes = (i64::from(table.first)..).zip(&table.codes);
                        self.0.extend(codes.map(|(value, code)| (what(value), code.clone())));
                    }
                }
                let Some(rule) = label.dates.get(date) else { return };
                self.add("date", rules::date(rule));
                self.add("kind of date", format!("{:?}", rule.kind).to_lowercase());
                rule.asked().for_each(|name| self.question(name, label.questions.get(name)));
            }
            Content::Counter(name) => {
                // A chain of counters can be a circle.
                let carrier = |name: &&String| label.counters.get(*name)?.carried_by.as_ref();
                for name in std::iter::successors(Some(name), carrier).take(8) {
                    self.add("counter", rules::content(label, &Content::Counter(name.clone())));
                    if let Some(counter) = label.counters.get(name) {
                        self.add("counter's width", count(counter.width, "digit"));
                        self.switch("leading zeros", counter.leading_zeros);
                    }
                }
            }
            Content::Question(name) => self.question(name, label.questions.get(name)),
            Content::Code(code) => {
                self.add("symbology", code.symbology.title());
                self.add("data", notation::write_data(&code.data, label));
                self.options(&code.options, &[]);
            }
            Content::Logo(logo) => {
                self.add("logo", &logo.name);
                self.switch("held by the printer", logo.held);
                let dots = Digest::of_texts([serde_json::json!(logo.dots).to_string().as_str()]);
                self.add("picture", format!("{} dots wide, digest {dots}", logo.dots.width()));
            }
            Content::Shift(_) | Content::Space(_) => {
                self.add(content.kind().to_lowercase(), rules::content(label, content))
            }
        }
    }

    fn question(&mut self, name: &str, question: Option<&Question>) {
        self.add("question", name);
        let Some(question) = question else { return };
        self.add("asked as", question.title(name));
        self.add("default answer", if question.default.is_empty() { NONE } else { &question.default });
        self.add("shortest answer", question.shortest.map_or(NONE.to_owned(), |length| length.to_string()));
        self.add("longest answer", question.longest.map_or(NONE.to_owned(), |length| length.to_string()));
        self.add("answer may hold", question.allowed.words());
        self.add(
            "pick list",
            if question.choices.is_empty() { NONE.to_owned() } else { list(&question.choices, "or") },
        );
    }
}

/// Empty only where the two print alike.
pub fn changes(old: &Version, new: &Version) -> Vec<Change> {
    let (mut changes, [before, after]) = (Vec::new(), [&old.label, &new.label]);
    Facts::of_profile(&before.profile).compare(&Facts::of_profile(&after.profile), "Printer", &mut changes);
    (0..before.lines.len().max(after.lines.len())).for_each(|line| compare_line(before, after, line, &mut changes));
    let [one, other] = [before, after].map(Digest::of_label);
    if changes.is_empty() && one != other {
        let what = "Other settings, such as a value's name: digest".to_owned();
        changes.push(Change { what, old: one.to_string(), new: other.to_string() });
    }
    whole(before).compare(&whole(after), "Label", &mut changes);
    if let (Some(before), Some(after)) = (&old.rows, &new.rows) {
        compare_rows(before, after, &mut changes);
    }
    changes
}

fn whole(label: &Label) -> Facts {
    let mut facts = Facts::default();
    facts.add("name", &label.name);
    if let Some(products) = &label.products {
        facts.add("product table", &products.file);
        products.columns.iter().for_each(|(name, column)| facts.add(format!("column for {name:?}"), column));
    }
    label
        .pack
        .area
        .into_iter()
        .for_each(|area| facts.add("print area", format!("{} x {} mm", area.width.0, area.height.0)));
    label.checks.shelf_life.into_iter().for_each(|range| facts.add("allowed shelf life", range.words()));
    facts
}

/// Pairs the fields so that one that was added does not make all after it look changed.
fn compare_line(old: &Label, new: &Label, line: usize, changes: &mut Vec<Change>) {
    let [before, after] = [old, new].map(|label| {
        let fields = label.lines.get(line).into_iter().flatten().take(crate::label::resolve::MOST_FIELDS);
        fields.map(|field| (field, Facts::of_field(field, label))).collect::<Vec<_>>()
    });
    let likeness = |i: usize, j: usize| match (&before[i], &after[j]) {
        (one, other) if one.1 == other.1 => 3,
        (one, other) => u32::from(one.0.content.kind() == other.0.content.kind()),
    };
    let mut best = vec![vec![0; after.len() + 1]; before.len() + 1];
    for (i, j) in (0..before.len()).rev().flat_map(|i| (0..after.len()).rev().map(move |j| (i, j))) {
        best[i][j] = (best[i + 1][j + 1] + likeness(i, j)).max(best[i + 1][j]).max(best[i][j + 1]);
    }
    let place = |index: usize| format!("Line {}, field {}", line + 1, index + 1);
    let (mut i, mut j) = (0, 0);
    while i < before.len() || j < after.len() {
        let both = i < before.len() && j < after.len();
        if both && likeness(i, j) > 0 && best[i][j] == best[i + 1][j + 1] + likeness(i, j) {
            before[i].1.compare(&after[j].1, &place(j), changes);
            (i, j) = (i + 1, j + 1);
        } else if i < before.len() && best[i][j] == best[i + 1][j] {
            let old = rules::content(old, &before[i].0.content);
            changes.push(Change { what: format!("{}: removed", place(i)), old, new: NONE.to_owned() });
            i += 1;
        } else {
            let new = rules::content(new, &after[j].0.content);
            changes.push(Change { what: format!("{}: added", place(j)), old: NONE.to_owned(), new });
            j += 1;
        }
    }
}

fn compare_rows(old: &Rows, new: &Rows, changes: &mut Vec<Change>) {
    let keys: BTreeSet<&String> = old.keys().chain(new.keys()).collect();
    let mut changed = keys.into_iter().filter(|key| old.get(*key) != new.get(*key));
    for key in changed.by_ref().take(MOST_PRODUCTS) {
        let place = format!("Product {key}");
        let [before, after] = [old, new].map(|rows| Some(Facts(rows.get(key)?.clone().into_iter().collect())));
        if let (Some(before), Some(after)) = (&before, &after) {
            before.compare(after, &place, changes);
            continue;
        }
        let what = format!("{place}: {}", if before.is_some() { "removed" } else { "added" });
        let words = |row: Facts| list(row.0.iter().map(|(name, answer)| format!("{name} = {answer}")), "and");
        let [old, new] = [before, after].map(|row| row.map_or(NONE.to_owned(), words));
        changes.push(Change { what, old, new });
    }
    let more = changed.count();
    let rest = || Change { what: "Further products".into(), old: String::new(), new: format!("{more} more differ") };
    changes.extend((more > 0).then(rest));
}

/// One version's dots.
pub struct Marked {
    pub print: Print,
    /// The same marks, with only the dots that the other version lacks.
    pub changed: Print,
}

impl Marked {
    pub fn changed_dots(&self) -> usize {
        self.changed.marks.iter().map(|mark| mark.dots.ink().count()).sum()
    }
}

/// Both at one moment. A product's answers come from each version's own rows, and samples stand in for missing ones.
pub fn dots(versions: [&Version; 2], batch: &Batch, moment: Moment) -> Result<[Marked; 2], String> {
    let [old, new] = versions.map(|Version { label, rows, title }| {
        let mut batch = batch.clone();
        let row = batch.product.as_ref().zip(rows.as_ref()).and_then(|(product, rows)| rows.get(&product.key));
        batch.answers.extend(row.cloned().into_iter().flatten());
        let placed = families::place(label, &label.profile, &batch, Unanswered::IsSampled);
        placed.map(|placed| placed.layout.draw(moment)).map_err(|why| format!("{title}: {why}"))
    });
    let (old, new) = (old?, new?);
    let (gone, come) = (lacking(&old, &new), lacking(&new, &old));
    Ok([Marked { print: old, changed: gone }, Marked { print: new, changed: come }])
}

/// A dot's corner and size in micrometres, so that two printers' grids compare.
fn spot(print: &Print, mark: &Mark, (x, y): (usize, usize)) -> [u64; 4] {
    let length = |units: u64, scale: f32| (units as f64 * f64::from(scale) * 1000.0).round() as u64;
    let [across, down] = [mark.pitch.x, mark.pitch.y].map(u64::from);
    let (left, top) = (u64::from(mark.at.x) + x as u64 * across, u64::from(mark.at.y) + y as u64 * down);
    [
        length(left, print.scale.x),
        length(top, print.scale.y),
        length(across, print.scale.x),
        length(down, print.scale.y),
    ]
}

fn lacking(print: &Print, other: &Print) -> Print {
    let theirs: HashSet<[u64; 4]> =
        other.marks.iter().flat_map(|mark| mark.dots.ink().map(move |dot| spot(other, mark, dot))).collect();
    let own = |mark: &Mark| {
        let ink = |x, y| mark.dots.get(x, y) && !theirs.contains(&spot(print, mark, (x, y)));
        Mark { dots: Bitmap::from_fn(mark.dots.width(), mark.dots.height(), ink), ..mark.clone() }
    };
    Print { marks: print.marks.iter().map(own).collect(), ..print.clone() }
}
