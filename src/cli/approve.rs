//! `products`, `approve` and `approval`: what a label is approved with, and its approval.

use std::path::{Path, PathBuf};

use clap::Args;

use super::inputs::{ForPrinter, catalogue, name_and_value, refusal};
use super::{Exit, Failure, say, warn};
use crate::label::Label;
use crate::label::approval::ApprovalStatus;
use crate::label::words::{count, list};
use crate::operations::{approval, now};
use crate::store::log::Who;
use crate::store::products::{Catalogue, complete};
use crate::store::settings::Settings;
use crate::store::{Home, label_file};

/// Saves what `edit` makes of a label, unless someone else has saved it meanwhile.
fn rewrite<T>(path: &Path, edit: impl FnOnce(&mut Label) -> Result<T, Failure>) -> Result<(Label, T), Failure> {
    let (mut label, stamp) = label_file::load_stamped(path)?;
    let result = edit(&mut label)?;
    if label_file::differs(path, Some(&stamp)) {
        return Err(format!("{}: someone else has just changed it. Look at it, and try again.", path.display()).into());
    }
    label_file::save(path, &label)?;
    Ok((label, result))
}

/// Ties the table to the label. A question that `columns` does not name takes the column of its own name.
fn tie(label: &mut Label, file: &Path, path: &Path, columns: Vec<(String, String)>) -> Result<Catalogue, Failure> {
    if let Some((name, _)) = columns.iter().find(|(name, _)| !label.asked().contains(&name.as_str())) {
        return Err(format!("--column {name}: the label has no such question.").into());
    }
    let mut tie = crate::label::products::Products { file: String::new(), columns: columns.into_iter().collect() };
    label.products = Some(tie.clone());
    let table = Catalogue::table(path, label)?;
    complete(&mut tie.columns, &table, label)?;
    label.products = Some(tie).filter(|tie| !tie.columns.is_empty());
    let catalogue = Catalogue::of(table, label)?;
    label.products = Some(catalogue.tie(Some(file)));
    Ok(catalogue)
}

#[derive(Args)]
pub struct Products {
    label: PathBuf,
    /// List only the products that hold these words, or that this scanned number means
    words: Vec<String>,
    /// Make this CSV or XLSX file the label's own table
    #[arg(long = "use", value_name = "FILE", conflicts_with_all = ["words", "detach"])]
    table: Option<PathBuf>,
    /// The column that answers a question, where it has another name
    #[arg(long = "column", value_name = "QUESTION=COLUMN", value_parser = name_and_value, requires = "table")]
    columns: Vec<(String, String)>,
    /// Take the table off the label
    #[arg(long, conflicts_with = "words")]
    detach: bool,
}

impl Products {
    pub fn run(self) -> Result<(), Failure> {
        if self.detach {
            return rewrite(&self.label, |label| Ok(label.products.take())).map(drop);
        }
        if let Some(path) = &self.table {
            let (_, catalogue) = rewrite(&self.label, |label| tie(label, &self.label, path, self.columns))?;
            let answered = list(catalogue.answers.iter().map(|(name, _)| format!("{name:?}")), "and");
            let products = count(catalogue.table.rows_by_key().len(), "product");
            say(format!("{}: {products}, with answers to {answered}.", path.display()));
            return Ok(());
        }
        let catalogue = Catalogue::of_label(&label_file::load(&self.label)?, Some(&self.label))?;
        let catalogue = catalogue.ok_or("The label has no product table. Give it one with --use FILE.".to_owned())?;
        for row in catalogue.search(&self.words.join(" ")) {
            say(format!("{}: {}", catalogue.table.key(row), catalogue.summary(row)));
        }
        Ok(())
    }
}

#[derive(Args)]
pub struct Approve {
    label: PathBuf,
    /// Your initials or your name
    #[arg(long, value_name = "WHO", value_parser = Who::check_initials, required_unless_present = "withdraw")]
    by: Option<String>,
    /// Approve it with this product table, which becomes the label's own
    #[arg(long, value_name = "FILE")]
    table: Option<PathBuf>,
    /// Approve it for this saved printer's profile too; repeat it for more
    #[arg(long = "printer", value_name = "NAME")]
    printers: Vec<String>,
    /// Take the approval off the label
    #[arg(long, conflicts_with_all = ["by", "table", "printers"])]
    withdraw: bool,
}

impl Approve {
    pub fn run(self, home: &Home) -> Result<(), Failure> {
        let Some(who) = &self.by else { return rewrite(&self.label, |label| Ok(label.approval.take())).map(drop) };
        let settings = Settings::load(home)?;
        let profile = |name: &String| settings.printer(name).map(|printer| printer.profile.clone());
        let profiles = self.printers.iter().map(profile).collect::<Result<Vec<_>, _>>()?;
        let (label, catalogue) = rewrite(&self.label, |label| {
            let stated = label.products.iter().flat_map(|products| products.columns.clone());
            let stated = stated.filter(|(name, _)| label.asked().contains(&name.as_str())).collect();
            let catalogue = match &self.table {
                Some(path) => Some(tie(label, &self.label, path, stated)?),
                None => Catalogue::of_label(label, Some(&self.label))?,
            };
            let given = approval::approve(label, &profiles, catalogue.as_ref(), who, now());
            label.approval = Some(given.map_err(|problems| refusal(&self.label, &problems))?);
            Ok(catalogue)
        })?;
        approval::record(home, &label, catalogue.as_ref())
            .into_iter()
            .for_each(|note| warn(format!("warning: {note}")));
        let rows = catalogue.as_ref().map(|catalogue| &catalogue.digest);
        let standing = |profile| ApprovalStatus::of(&label, profile, rows);
        for printer in settings.printers.iter().filter(|printer| printer.approved_only) {
            if printer.profile.model == label.profile.model && !standing(&printer.profile).is_approved() {
                warn(format!("warning: {0} has another profile. To cover it, add --printer {0:?}.", printer.name));
            }
        }
        say(format!("{}: {}", self.label.display(), standing(&label.profile).words()));
        Ok(())
    }
}

#[derive(Args)]
pub struct Approval {
    label: PathBuf,
    /// A product table, in place of the label's own
    #[arg(long, value_name = "FILE")]
    table: Option<PathBuf>,
    #[command(flatten)]
    printer: ForPrinter,
}

impl Approval {
    pub fn run(self, home: &Home) -> Result<(), Failure> {
        let label = label_file::load(&self.label)?;
        let rows = catalogue(self.table.as_deref(), &label, Some(&self.label))?.map(|catalogue| catalogue.digest);
        let standing = ApprovalStatus::of(&label, &self.printer.profile(&label, home)?, rows.as_ref());
        let text = format!("{}: {}", self.label.display(), standing.words());
        let ApprovalStatus::Approved(approval) = standing else { return Err(Failure(Exit::Problem, text)) };
        say(format!("{text} Digest {}.", approval.digest));
        Ok(())
    }
}
