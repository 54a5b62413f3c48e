//! The arguments that several subcommands share.

use std::path::{Path, PathBuf};

use clap::Args;
use jiff::civil::{Date, DateTime};
use jiff::tz::TimeZone;

use super::{Exit, Failure, warn};
use crate::analysis::Period;
use crate::families::{self, Placed};
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::date::MonthEnd;
use crate::label::problem::{Problem, Problems};
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::label::words::{list, parse_date};
use crate::operations::products;
use crate::printer::Model;
use crate::store::Home;
use crate::store::products::Catalogue;
use crate::store::settings::Settings;

pub fn name_and_value(text: &str) -> Result<(String, String), &'static str> {
    text.split_once('=').map(|(name, value)| (name.to_owned(), value.to_owned())).ok_or("write it as NAME=VALUE")
}

fn month_end(text: &str) -> Result<MonthEnd, &'static str> {
    let index = ["last-day", "first-of-next", "overflow"].iter().position(|word| *word == text);
    index.map(|index| MonthEnd::ALL[index]).ok_or("use last-day, first-of-next or overflow")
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
    pub fn profile(self, model: &Model) -> Result<Profile, Failure> {
        let usual = model.profile();
        let profile = Profile {
            format: self.format.unwrap_or(usual.format.clone()),
            month_end: self.month_end.unwrap_or_default(),
            options: self.options.into_iter().collect(),
            fonts: self.fonts.into_iter().collect(),
            ..usual
        };
        for (id, name) in &profile.fonts {
            let table = crate::printer::font_set::find(model.family, id)?.table(name);
            table
                .map_err(|why| format!("The font {name:?} {why}. See \"dotmark fonts list --model {}\".", model.id))?;
        }
        let mut problems = Problems::default();
        crate::printer::option::check_options(model.family.capabilities().options, &profile, None, &mut problems);
        problems.errors().next().map_or(Ok(()), |problem| Err(problem.text.clone()))?;
        model.family.virtual_printer(&profile)?;
        Ok(profile)
    }
}

#[derive(Args)]
pub struct Values {
    /// Answer one of the label's questions
    #[arg(long = "set", value_name = "NAME=VALUE", value_parser = name_and_value)]
    answers: Vec<(String, String)>,
    /// A CSV or XLSX table of products, in place of the label's own
    #[arg(long, value_name = "FILE", requires = "key")]
    table: Option<PathBuf>,
    /// Answer questions from the table's row whose first column is KEY
    #[arg(long = "product", value_name = "KEY", allow_hyphen_values = true)]
    key: Option<String>,
    /// The production date for batch dates, like 2027-02-07
    #[arg(long, value_name = "DATE", value_parser = parse_date)]
    batch_date: Option<Date>,
}

impl Values {
    /// `file` is the label's, beside which its table is looked for.
    pub fn batch(self, label: &Label, file: Option<&Path>, started: DateTime) -> Result<Batch, Failure> {
        let mut batch = Batch { date: self.batch_date, ..Batch::starting(started) };
        let asked = label.asked();
        if let Some(key) = &self.key {
            let catalogue = catalogue(self.table.as_deref(), label, file)?.ok_or_else(no_table)?;
            let product = catalogue.pick(key)?;
            catalogue.doubt(&product).into_iter().for_each(|doubt| warn(format!("warning: {doubt}")));
            let is_set = |name: &str| self.answers.iter().any(|(set, _)| set == name);
            for name in asked.iter().filter(|name| !catalogue.is_answered(name) && !is_set(name)) {
                let missing = catalogue.table.no_column(&format!("{name:?}"));
                match label.questions.get(*name).filter(|question| !question.default.is_empty()) {
                    _ if label.products.is_some() => {}
                    Some(question) => warn(format!("warning: {missing} The default, {:?}, is used.", question.default)),
                    None => return Err(format!("{missing} Or use --set {name}=VALUE.").into()),
                }
            }
            batch.take_product(product);
        }
        for (name, answer) in self.answers {
            if let Some(own) = batch.product.as_ref().and_then(|product| product.row.get(&name))
                && *own != answer
            {
                return Err(format!("--set {name}: the product's row answers that with {own:?}. Leave one out.").into());
            }
            if !asked.contains(&name.as_str()) {
                let known =
                    if asked.is_empty() { "nothing".to_owned() } else { format!("for {}", list(&asked, "and")) };
                return Err(format!("--set {name}: the label has no such question. It asks {known}.").into());
            }
            if batch.answers.insert(name.clone(), answer.clone()).is_some_and(|earlier| earlier != answer) {
                return Err(format!("--set {name} is given twice, with different answers. Keep one.").into());
            }
        }
        match label.unpicked(&batch) {
            Some(name) => Err(format!("The label's product table answers {name:?}. Add --product KEY.").into()),
            None => Ok(batch),
        }
    }
}

/// For `check`: the batch to check the label with, and the problems of its table's rows unless one product is named.
pub fn row_problems(
    (table, key): (Option<&Path>, Option<&str>),
    label: &Label,
    file: &Path,
    profile: &Profile,
    calendar: (Period, &TimeZone),
) -> Result<(Batch, Problems), Failure> {
    let mut batch = Batch::starting(calendar.0.from.at(12, 0, 0, 0));
    let Some(catalogue) = catalogue(table, label, Some(file))? else {
        return key.map_or(Ok((batch, Problems::default())), |_| Err(no_table()));
    };
    let mut problems = Problems::default();
    match key {
        Some(key) => batch.take_product(catalogue.pick(key)?),
        None => problems = products::check_rows(label, profile, &catalogue, batch.started, Some(calendar)),
    }
    // A label with a table of its own has said which questions are typed.
    for name in label.asked().into_iter().filter(|name| label.products.is_none() && !catalogue.is_answered(name)) {
        let missing = catalogue.table.no_column(&format!("{name:?}"));
        problems.warning(None, format!("{missing} Or answer it at each download."));
    }
    Ok((batch, problems))
}

fn no_table() -> Failure {
    Failure(Exit::Usage, "error: the label has no product table. Add --table FILE.".to_owned())
}

/// The table that is named, or else the label's own.
pub fn catalogue(named: Option<&Path>, label: &Label, file: Option<&Path>) -> Result<Option<Catalogue>, Failure> {
    Ok(match named {
        Some(path) => Some(Catalogue::open(path, label)?),
        None => Catalogue::of_label(label, file)?,
    })
}

#[derive(Args)]
pub struct ForPrinter {
    /// Use this saved printer's profile instead of the label's
    #[arg(long, value_name = "NAME")]
    printer: Option<String>,
}

impl ForPrinter {
    pub fn profile(&self, label: &Label, home: &Home) -> Result<Profile, Failure> {
        Ok(match &self.printer {
            Some(name) => Settings::load(home)?.printer(name)?.profile.clone(),
            None => label.profile.clone(),
        })
    }
}

pub fn describe(path: &Path, problem: &Problem) -> String {
    let hint = problem.answer.as_ref().map(|name| format!(" Use --set {name}=VALUE.")).unwrap_or_default();
    format!("{}: {problem}{hint}", path.display())
}

pub fn refusal(path: &Path, problems: &Problems) -> Failure {
    Failure(Exit::Problem, problems.iter().map(|problem| describe(path, problem)).collect::<Vec<_>>().join("\n"))
}

/// Fails on errors, and prints the warnings.
pub fn place(
    path: &Path,
    label: &Label,
    profile: &Profile,
    batch: &Batch,
    unanswered: Unanswered,
) -> Result<Placed, Failure> {
    let placed =
        families::place(label, profile, batch, unanswered).map_err(|why| format!("{}: {why}", path.display()))?;
    if placed.problems.has_errors() {
        return Err(refusal(path, &placed.problems));
    }
    placed.problems.iter().for_each(|problem| warn(describe(path, problem)));
    Ok(placed)
}
