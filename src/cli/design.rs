//! `new`, `render` and `compile`, which need no printer.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use jiff::civil::DateTime;

use super::draft::{Draft, Drafted};
use super::field_style::FieldStyle;
use super::inputs::{ForPrinter, ProfileArguments, Values, name_and_value, place, refusal};
use super::output::{Failure, about, note, say, say_verbatim, tell, warn};
use super::pack::PackArguments;
use crate::export::picture;
use crate::families::{self, Placed};
use crate::label::batch::{Batch, Moment};
use crate::label::date::range::DaysAgo;
use crate::label::date_prompts;
use crate::label::resolve::Unanswered;
use crate::label::text::clean;
use crate::label::words::parse_moment;
use crate::label::{Alignment, Label};
use crate::link::traffic::hex;
use crate::message::{Message, messages};
use crate::operations::Context;
use crate::operations::plant_rules;
use crate::printer::Model;
use crate::store::picture::Original;
use crate::store::{FileError, label_file, output};

messages! {
    enum DesignNote {
        UsualRange { name: String, range: Message } =
            "The date prompt {QUOTE($name)} allows {$range}. Set another range like --days-ago {$name}=0..4.",
    }

    enum DesignError {
        NoDatePrompt { name: String } = "--days-ago {$name}: no row has a date prompt of that name.",
        TwoRanges { name: String } = "--days-ago {$name} is given twice, with different ranges. Keep one.",
        Occupied { cause: FileError } = "{$cause} It was left as it is; --force replaces it.",
        OutputIsLabel = "that is the label itself. Write to another file.",
        NoPlcForm { model: &'static str } = "A PLC sends a {$model} its usual bytes. Leave out --plc.",
    }
}

#[derive(Args)]
pub struct New {
    /// The printer's model, such as ax350i
    #[arg(long, value_parser = families::model)]
    model: &'static Model,
    #[command(flatten)]
    profile: ProfileArguments,
    /// The name under which a printer stores it
    #[arg(long)]
    name: Option<String>,
    /// One row, such as 'USE BY {date+21d:DD/MM/YY}'; repeat it for more
    #[arg(long = "line", value_name = "TEXT", required = true, allow_hyphen_values = true)]
    lines: Vec<String>,
    /// The alignment of each row that states none: left, centre or right
    #[arg(long, value_name = "SIDE", value_parser = str::parse::<Alignment>)]
    align: Option<Alignment>,
    /// A field's look, like 1.2:invert=on for row 1, field 2: height, typeface, language and so on, or a printer's option
    #[arg(long = "field", value_name = "ROW.FIELD:NAME=VALUE", value_parser = str::parse::<FieldStyle>)]
    styles: Vec<FieldStyle>,
    /// The days that a date prompt allows, like laid=0..4; below 0 is ahead [default: 0..10]
    #[arg(long, value_name = "NAME=LEAST..MOST", value_parser = named_range)]
    days_ago: Vec<(String, DaysAgo)>,
    /// Take the day change and the shifts from the plant
    #[arg(long)]
    follow_plant: bool,
    /// The label file to write
    #[arg(short, long, value_name = "LABEL")]
    output: PathBuf,
    /// Write it even with errors, or over a file that does not open as a label
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    pack: PackArguments,
}

impl New {
    pub fn run(mut self, context: &Context) -> Result<(), Failure> {
        let has_format = self.profile.format.is_some();
        self.profile.format = self.profile.format.or_else(|| self.model.family.format_for(self.lines.len()));
        let name = self.name.unwrap_or_else(|| name_after(&self.output));
        let mut empty = Label { name, profile: self.profile.profile(self.model, context)?, ..Label::default() };
        if let Some(picture) = &self.pack.artwork {
            Original::read(picture)?;
        }
        empty.pack = self.pack.pack(&self.output);
        for row in 0..self.lines.len() {
            empty.align(row, self.align.unwrap_or_default());
        }
        let batch = Batch::starting(context.clock.now());
        let draft = Draft::new(self.model, &self.lines, &self.styles, &batch, &context.fonts);
        let Drafted { mut label, notes, failures } =
            if has_format { draft.fill(&empty)? } else { draft.fill_to_fit(&empty)? };
        if !self.force && !failures.is_empty() {
            return Err(about(&self.output, Message::sentences(failures)).into());
        }
        for failure in failures {
            warn(failure);
        }
        set_ranges(&mut label, &self.days_ago)?;
        if self.follow_plant {
            label.follows_plant = true;
            plant_rules::load(context)?.apply_to(&mut label);
        }
        for warning in draft.warnings(&label) {
            warn(warning);
        }
        match place(&self.output, &label, &label.profile, &batch, Unanswered::IsSampled, context) {
            Err(Failure(_, problems)) if self.force => tell(problems),
            Err(failure) => return Err(failure),
            Ok(_) => {
                for words in notes {
                    note(words);
                }
            }
        }
        let occupied = self.output.metadata().is_ok_and(|file| file.is_file() && file.len() > 0);
        if occupied && !self.force {
            label_file::load(&self.output).map_err(|cause| DesignError::Occupied { cause })?;
        }
        label_file::save(&self.output, &label)?;
        Ok(())
    }
}

fn named_range(text: &str) -> Result<(String, DaysAgo), Message> {
    let (name, range) = name_and_value(text)?;
    Ok((clean(&name), range.parse()?))
}

/// Gives the date prompts their ranges, and tells which of them keep the usual one.
fn set_ranges(label: &mut Label, ranges: &[(String, DaysAgo)]) -> Result<(), Failure> {
    for (name, range) in ranges {
        if ranges.iter().any(|(other, its_range)| other == name && its_range != range) {
            return Err(Failure::usage(DesignError::TwoRanges { name: name.clone() }));
        }
        match label.prompts.get_mut(name).and_then(|prompt| prompt.days_ago.as_mut()) {
            Some(own) => *own = *range,
            None => return Err(Failure::usage(DesignError::NoDatePrompt { name: name.clone() })),
        }
    }
    for prompt in date_prompts::of(label) {
        if ranges.iter().all(|(name, _)| name != prompt.name) {
            note(DesignNote::UsualRange { name: prompt.name.to_owned(), range: prompt.range.words() });
        }
    }
    Ok(())
}

/// Keeps the characters that every printer takes. A printer with shorter names refuses it, as cutting it further would
/// give many labels one name.
fn name_after(path: &Path) -> String {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let name: String = stem.chars().filter(char::is_ascii_alphanumeric).take(20).collect();
    if name.is_empty() { "LABEL".to_owned() } else { name.to_uppercase() }
}

/// A label with its values, for `render` and `compile`.
#[derive(Args)]
struct LabelWithValues {
    /// The label's file
    label: PathBuf,
    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    printer: ForPrinter,
    /// The printer's wall clock, like 2028-02-29T23:59:30
    #[arg(long, value_name = "TIME", value_parser = parse_moment)]
    at: Option<DateTime>,
}

impl LabelWithValues {
    fn place(self, output: Option<&Path>, context: &Context) -> Result<(Placed, DateTime), Failure> {
        let label = label_file::load(&self.label)?;
        if output.is_some_and(|output| output.canonicalize().ok() == self.label.canonicalize().ok()) {
            return Err(about(&self.label, DesignError::OutputIsLabel).into());
        }
        let at = self.at.unwrap_or_else(|| context.clock.now());
        let profile = self.printer.profile(&label, context)?;
        let batch = self.values.batch(&label, Some(&self.label), at, &context.plant)?;
        if self.at.is_none() && label.takes_date_from_computer(&batch) {
            context.clock.check_zone().map_err(|why| about(&self.label, why))?;
        }
        Ok((place(&self.label, &label, &profile, &batch, Unanswered::IsError, context)?, at))
    }
}

#[derive(Args)]
pub struct Render {
    #[command(flatten)]
    filled: LabelWithValues,
    /// The Nth pack, from 1
    #[arg(long = "print", value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u64).range(1..))]
    print: u64,
    /// A .png, .svg or .pbm file to write
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Also tell the size of each code, and of its module or narrow bar
    #[arg(long, value_name = "UNIT", num_args = 0..=1, default_missing_value = "mm")]
    sizes: Option<LengthUnit>,
}

#[derive(Clone, Copy, ValueEnum)]
enum LengthUnit {
    Mm,
    #[value(alias = "inches")]
    In,
}

impl Render {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let (placed, at) = self.filled.place(self.output.as_deref(), context)?;
        let moment = Moment { at, product: self.print };
        let print = placed.picture(moment);
        if let Some(path) = &self.output {
            picture::save(path, &print)?;
        }
        for row in print.text().lines() {
            say_verbatim(row);
        }
        let Some(unit) = self.sizes else { return Ok(()) };
        for &(id, symbology) in placed.codes() {
            let Some(size) = placed.code_size(id, moment) else { continue };
            let words = match unit {
                LengthUnit::Mm => size.in_millimetres(),
                LengthUnit::In => size.in_inches(),
            };
            say(Message::joined(": ", [id.into(), symbology.title().into(), words]));
        }
        Ok(())
    }
}

#[derive(Args)]
pub struct Compile {
    #[command(flatten)]
    filled: LabelWithValues,
    /// A file to write the raw bytes to
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The commands as text for a PLC's programmer, on printers that have such a form
    #[arg(long)]
    plc: bool,
}

impl Compile {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let path = self.filled.label.clone();
        let placed = self.filled.place(self.output.as_deref(), context)?.0;
        let program = placed.program().ok_or_else(|| refusal(&path, &placed.problems))?;
        if let Some(why) = program.why_not_compiled() {
            return Err(about(&path, why).into());
        }
        if self.plc {
            let text = program.for_plc().ok_or(DesignError::NoPlcForm { model: placed.model.title })?;
            match &self.output {
                Some(path) => output::write(path, text.as_bytes())?,
                None => {
                    for line in text.lines() {
                        say_verbatim(line);
                    }
                }
            }
            return Ok(());
        }
        let commands = program.compile();
        match &self.output {
            Some(path) => {
                output::write(path, &commands.into_iter().flat_map(|command| command.bytes).collect::<Vec<u8>>())?
            }
            None => {
                for command in commands {
                    say_verbatim(format_args!("# {}\n{}", command.meaning, hex(&command.bytes)));
                }
            }
        }
        Ok(())
    }
}
