//! The arguments that several subcommands share.

use std::path::{Path, PathBuf};

use clap::Args;
use jiff::civil::{Date, DateTime};

use super::output::{Exit, Failure, about, tell, warn};
use super::tables::{self, TableFlags};
use crate::analysis::Period;
use crate::export::wall_sheet::SheetProduct;
use crate::families::{self, Placed};
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::date::reckon::add_days;
use crate::label::date::{DateKind, MonthEnd};
use crate::label::date_prompts;
use crate::label::problem::{Problem, Problems};
use crate::label::products::Product;
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::label::text::clean;
use crate::label::words::parse_date;
use crate::message::{Message, date_and_distance, list_and, messages};
use crate::operations::Context;
use crate::plant::products::in_use;
use crate::plant::{Plant, printer_list};
use crate::printer::option::check_options;
use crate::printer::{Model, font_set};
use crate::store::FileError;
use crate::store::products::Catalogue;

messages! {
    pub enum ArgumentError {
        NotAPair = "write it as NAME=VALUE",
        MonthEnd = "use last-day, first-of-next or overflow",
        Font { why: Message, model: &'static str } = "{$why} See \"dotmark fonts list --model {$model}\".",
        NoTable = "the label has no product table. Add --table FILE.",
        NoColumn { missing: FileError, name: String } = "{$missing} Or use --set {$name}=VALUE.",
        RowDiffers { name: String, own: String } =
            "--set {$name}: the product's row has the value {QUOTE($own)} for that. Leave one out.",
        NoPrompts { name: String } = "--set {$name}: the label has no such prompt. It asks nothing.",
        NoSuchPrompt { name: String, known: Message } =
            "--set {$name}: the label has no such prompt. It asks for {$known}.",
        GivenTwice { name: String } = "--set {$name} is given twice, with different values. Keep one.",
        NoProduct { name: String } = "The label's product table gives the value of {QUOTE($name)}. Add --product KEY.",
        NoProducts = "The label has a product table. Add --product KEY or --all-products.",
        FromTable { name: String } = "--set {$name}: each product has its own value for that. Leave it out.",
        Backwards { from: String, to: String } = "--to {$to} is before --from {$from}. Give both, the earlier as --from.",
    }

    enum ArgumentNote {
        DefaultUsed { missing: FileError, default: String } = "{$missing} The default, {QUOTE($default)}, is used.",
        FutureDate { day: Message } = "the production date is in the future: {$day}. Check --batch-date.",
        NoBatchDate = "--batch-date has no effect, because the label shows no day of a batch date. Live dates follow \
            the printer's clock.",
        LiveDatesStay = "--batch-date has no effect on this label's live dates. They follow the printer's clock. For \
            a date that counts from an earlier day, such as that of laying, use a date prompt.",
        EveryDayShown = "--batch-date has no effect, because every production day is shown.",
        OneProduct = "--all-products has no effect, because the label has no product table.",
        UseSet { name: String } = "Use --set {$name}=VALUE.",
    }
}

pub fn name_and_value(text: &str) -> Result<(String, String), ArgumentError> {
    let (name, value) = text.split_once('=').ok_or(ArgumentError::NotAPair)?;
    Ok((name.to_owned(), value.to_owned()))
}

fn month_end(text: &str) -> Result<MonthEnd, ArgumentError> {
    match text {
        "last-day" => Ok(MonthEnd::LastDay),
        "first-of-next" => Ok(MonthEnd::FirstOfNext),
        "overflow" => Ok(MonthEnd::Overflow),
        _ => Err(ArgumentError::MonthEnd),
    }
}

#[derive(Args)]
pub struct ProfileArguments {
    /// The print format, as chosen on the printer
    #[arg(long, value_name = "F")]
    pub format: Option<String>,
    /// What the printer makes of 31 August plus six months: last-day, first-of-next or overflow
    #[arg(long, value_name = "RULE", value_parser = month_end)]
    month_end: Option<MonthEnd>,
    /// An option of this kind of printer, such as global-bold=on
    #[arg(long = "option", value_name = "NAME=VALUE", value_parser = name_and_value)]
    options: Vec<(String, String)>,
    /// The plant's own table for one of the printer's fonts, such as 5x7=Plant; see "fonts list --model"
    #[arg(long = "font", value_name = "FONT=TABLE", value_parser = name_and_value)]
    fonts: Vec<(String, String)>,
}

impl ProfileArguments {
    pub fn profile(self, model: &Model, context: &Context) -> Result<Profile, Failure> {
        let usual = model.profile();
        let profile = Profile {
            format: self.format.unwrap_or(usual.format.clone()),
            month_end: self.month_end.unwrap_or_default(),
            options: self.options.into_iter().collect(),
            fonts: self.fonts.into_iter().collect(),
            ..usual
        };
        for (id, name) in &profile.fonts {
            let table = font_set::find(model.family, id)?.table(name, &context.fonts);
            table.map_err(|why| ArgumentError::Font { why: why.into(), model: model.id })?;
        }
        let mut problems = Problems::default();
        check_options(model.family.capabilities().options, &profile, None, &mut problems);
        if let Some(problem) = problems.errors().next() {
            return Err(problem.text.clone().into());
        }
        model.family.virtual_printer(&profile, &context.fonts)?;
        Ok(profile)
    }
}

#[derive(Args)]
pub struct Values {
    /// Give a value for one of the label's prompts
    #[arg(long = "set", value_name = "NAME=VALUE", value_parser = name_and_value)]
    answers: Vec<(String, String)>,
    /// A CSV, XLSX, XLS or ODS table of products, in place of the label's own
    #[arg(long, value_name = "FILE", requires = "key")]
    table: Option<PathBuf>,
    #[command(flatten)]
    pub reading: TableFlags,
    /// Take values from the table's row whose first column is KEY, or from the library's approved product
    #[arg(long = "product", value_name = "KEY", allow_hyphen_values = true)]
    key: Option<String>,
    /// The production date for batch dates, like 2027-02-07
    #[arg(long, value_name = "DATE", value_parser = parse_date)]
    batch_date: Option<Date>,
}

impl Values {
    /// `file` is the label's, beside which its table is looked for.
    pub fn batch(self, label: &Label, file: Option<&Path>, started: DateTime, plant: &Plant) -> Result<Batch, Failure> {
        Ok(self.batch_and_table(label, file, started, plant)?.0)
    }

    fn batch_and_table(
        self,
        label: &Label,
        file: Option<&Path>,
        started: DateTime,
        plant: &Plant,
    ) -> Result<(Batch, Option<Catalogue>), Failure> {
        let mut batch = Batch { date: self.batch_date, ..Batch::starting(started) };
        warn_of_batch_date(label, &batch);
        let mut table = None;
        if let Some(key) = &self.key {
            table = self.reading.catalogue(self.table.as_deref(), label, file)?;
            if let Some(catalogue) = &table {
                batch.take_product(tables::pick(catalogue, key)?);
                self.check_columns(label, catalogue)?;
            } else {
                batch.take_product(library_product(key, label, plant)?);
            }
        }
        for (name, value) in self.answers {
            set_value(&mut batch, label, &name, &value)?;
        }
        match label.unpicked(&batch) {
            Some(name) => Err(ArgumentError::NoProduct { name: name.to_owned() }.into()),
            None => Ok((batch, table)),
        }
    }

    /// Returns the batch with the name of its product, for a sheet.
    pub fn sheet_product(
        self,
        label: &Label,
        file: &Path,
        started: DateTime,
        plant: &Plant,
    ) -> Result<SheetProduct, Failure> {
        if self.key.is_none() && label.unpicked(&self.typed(label, started)?).is_some() {
            return Err(ArgumentError::NoProducts.into());
        }
        let (batch, catalogue) = self.batch_and_table(label, Some(file), started, plant)?;
        Ok(SheetProduct::of(batch, catalogue.as_ref()))
    }

    /// Returns every product of the table. A label without a table is its own only product.
    pub fn all_products(
        self,
        label: &Label,
        file: &Path,
        started: DateTime,
        plant: &Plant,
    ) -> Result<Vec<SheetProduct>, Failure> {
        let typed = self.typed(label, started)?;
        let mut catalogue = self.reading.catalogue(self.table.as_deref(), label, Some(file))?;
        if catalogue.is_none() {
            catalogue = plant.read_or_snapshot(|database| in_use::catalogue(database, label))?.0;
        }
        let Some(catalogue) = catalogue else {
            warn(ArgumentNote::OneProduct);
            return Ok(vec![SheetProduct::of(typed, None)]);
        };
        if let Some(name) = typed.answers.keys().find(|name| catalogue.is_answered(name)) {
            return Err(ArgumentError::FromTable { name: name.clone() }.into());
        }
        let products = SheetProduct::all(&catalogue, &typed)?;
        let rows = products.iter().filter_map(|product| product.batch.product.as_ref());
        for warning in rows.filter_map(|product| catalogue.short_row(product)).chain(catalogue.first_doubt()) {
            warn(warning);
        }
        Ok(products)
    }

    /// Returns a batch with only the values of `--set`.
    fn typed(&self, label: &Label, started: DateTime) -> Result<Batch, ArgumentError> {
        let mut batch = Batch::starting(started);
        for (name, value) in &self.answers {
            set_value(&mut batch, label, name, value)?;
        }
        Ok(batch)
    }

    /// This is for a command that goes through the production days itself.
    pub fn drop_batch_date(&mut self) {
        if self.batch_date.take().is_some() {
            warn(ArgumentNote::EveryDayShown);
        }
    }

    fn check_columns(&self, label: &Label, catalogue: &Catalogue) -> Result<(), ArgumentError> {
        for (name, missing) in missing_columns(label, catalogue) {
            if self.answers.iter().any(|(set, _)| clean(set) == clean(name)) {
                continue;
            }
            match label.prompts.get(name).filter(|prompt| !prompt.default.is_empty()) {
                Some(prompt) => warn(ArgumentNote::DefaultUsed { missing, default: prompt.default.clone() }),
                None => return Err(ArgumentError::NoColumn { missing, name: name.to_owned() }),
            }
        }
        Ok(())
    }
}

/// Finds a product in the library, for a label that has no table.
fn library_product(key: &str, label: &Label, plant: &Plant) -> Result<Product, Failure> {
    let (product, _) = plant.read_or_snapshot(|database| in_use::pick(database, key, label))?;
    product.ok_or_else(|| Failure::usage(ArgumentError::NoTable))
}

/// Lists the prompts that the table has no column for. A label with a table of its own has said that those are typed.
pub fn missing_columns<'a>(label: &'a Label, catalogue: &Catalogue) -> Vec<(&'a str, FileError)> {
    if label.products.is_some() {
        return Vec::new();
    }
    let missing = label.asked().into_iter().filter(|name| !catalogue.is_answered(name));
    missing.map(|name| (name, catalogue.table.no_column(&[name]))).collect()
}

fn warn_of_batch_date(label: &Label, batch: &Batch) {
    if batch.date.is_none() {
        return;
    }
    if !label.shows_day_of(DateKind::Batch) {
        warn(ArgumentNote::NoBatchDate);
    } else if label.shows_day_of(DateKind::Live) {
        warn(ArgumentNote::LiveDatesStay);
    }
    if let Some(day) = label.future_production_date(batch) {
        warn(ArgumentNote::FutureDate { day: date_and_distance(day, batch.started.date()) });
    }
}

fn set_value(batch: &mut Batch, label: &Label, name: &str, value: &str) -> Result<(), ArgumentError> {
    let asked = label.asked();
    let alike = asked.iter().find(|known| **known == name).or(asked.iter().find(|known| clean(known) == clean(name)));
    let name = alike.map_or(name, |known| *known).to_owned();
    // The log then holds the value as it is printed.
    let value = label.prompts.get(&name).map_or_else(|| clean(value), |prompt| prompt.spelling(Some(value)));
    if let Some(own) = batch.product.as_ref().and_then(|product| product.row.get(&name))
        && *own != value
    {
        return Err(ArgumentError::RowDiffers { own: own.clone(), name });
    }
    if asked.is_empty() {
        return Err(ArgumentError::NoPrompts { name });
    }
    if !asked.contains(&name.as_str()) {
        return Err(ArgumentError::NoSuchPrompt { name, known: list_and(asked.into_iter().map(str::to_owned)) });
    }
    match batch.answers.insert(name.clone(), value.clone()) {
        Some(earlier) if earlier != value => Err(ArgumentError::GivenTwice { name }),
        _ => Ok(()),
    }
}

#[derive(Args)]
pub struct Days {
    /// The first production date
    #[arg(long, value_name = "DATE", value_parser = parse_date)]
    from: Option<Date>,
    /// The last production date
    #[arg(long, value_name = "DATE", value_parser = parse_date)]
    to: Option<Date>,
}

impl Days {
    /// Returns the ten years from today, unless other days are stated.
    pub fn ahead(&self, context: &Context) -> Result<Period, Failure> {
        let usual = Period::ten_years_from(self.from.unwrap_or(context.clock.now().date()));
        Self::in_order(Period { to: self.to.unwrap_or(usual.to), ..usual })
    }

    /// Returns the ten years up to today, unless other days are stated.
    pub fn past(&self, context: &Context) -> Result<Period, Failure> {
        let usual = Period::ten_years_to(self.to.unwrap_or(context.clock.now().date()));
        Self::in_order(Period { from: self.from.unwrap_or(usual.from), ..usual })
    }

    /// Returns the stated days, if any are. They begin today and last two weeks, unless an end says otherwise.
    pub fn stated(&self, context: &Context) -> Result<Option<Period>, Failure> {
        if self.from.is_none() && self.to.is_none() {
            return Ok(None);
        }
        let from = self.from.unwrap_or(context.clock.now().date());
        Self::in_order(Period { from, to: self.to.unwrap_or(add_days(from, 13)) }).map(Some)
    }

    fn in_order(period @ Period { from, to }: Period) -> Result<Period, Failure> {
        if from > to {
            return Err(Failure::usage(ArgumentError::Backwards { from: from.to_string(), to: to.to_string() }));
        }
        Ok(period)
    }
}

#[derive(Args)]
pub struct ForPrinter {
    /// Use this saved printer's profile instead of the label's
    #[arg(long, value_name = "NAME")]
    printer: Option<String>,
}

impl ForPrinter {
    /// Whether a printer is named that takes approved labels only.
    pub fn is_guarded(&self, context: &Context) -> Result<bool, Failure> {
        let Some(name) = &self.printer else { return Ok(false) };
        Ok(printer_list::load(&context.plant)?.printer(name)?.approved_only)
    }

    pub fn profile(&self, label: &Label, context: &Context) -> Result<Profile, Failure> {
        Ok(match &self.printer {
            Some(name) => printer_list::load(&context.plant)?.printer(name)?.profile.clone(),
            None => label.profile.clone(),
        })
    }
}

pub fn describe(path: &Path, problem: &Problem) -> Message {
    let line = about(path, problem);
    match problem.answer.clone() {
        Some(name) => line.then(ArgumentNote::UseSet { name }),
        None => line,
    }
}

pub fn refusal(path: &Path, problems: &Problems) -> Failure {
    Failure(Exit::Problem, Message::joined("\n", problems.iter().map(|problem| describe(path, problem))))
}

/// Lays the label out for printing at the batch's start. It fails on errors, and prints the warnings.
pub fn place(
    path: &Path,
    label: &Label,
    profile: &Profile,
    batch: &Batch,
    unanswered: Unanswered,
    context: &Context,
) -> Result<Placed, Failure> {
    let mut out_of_range = Problems::default();
    date_prompts::check_ranges(label, batch, batch.started.date(), &mut out_of_range);
    if out_of_range.has_errors() {
        return Err(refusal(path, &out_of_range));
    }
    place_as_sent(path, label, profile, batch, unanswered, context)
}

/// Does the same for a batch that was sent earlier, whose date prompts may have left their range since.
pub fn place_as_sent(
    path: &Path,
    label: &Label,
    profile: &Profile,
    batch: &Batch,
    unanswered: Unanswered,
    context: &Context,
) -> Result<Placed, Failure> {
    let placed = families::place(label, profile, batch, unanswered, &context.fonts).map_err(|why| about(path, why))?;
    if placed.problems.has_errors() {
        return Err(refusal(path, &placed.problems));
    }
    for problem in placed.problems.iter() {
        tell(describe(path, problem));
    }
    Ok(placed)
}
