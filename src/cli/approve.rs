//! `products`, `approve` and `approval`: what a label is approved with, and its approval.

use std::path::{Path, PathBuf};

use clap::Args;

use super::inputs::{ForPrinter, name_and_value, refusal};
use super::output::{Exit, Failure, about, say, say_verbatim, warn};
use super::tables::{TableFlags, name_sheet};
use super::users;
use crate::label::{self, Label};
use crate::message::{Message, list_and, messages};
use crate::operations::rights::Right;
use crate::operations::{Context, approval, library};
use crate::plant::printer_list;
use crate::store::approval::{ApprovalStatus, InLibrary, LoggedApproval, content_digest};
use crate::store::label_file;
use crate::store::log::Actor;
use crate::store::products::{Catalogue, complete};

messages! {
    enum ApproveWords {
        NoSuchPrompt { name: String } = "--column {$name}: the label has no such prompt.",
        NoTable = "The label has no product table. Give it one with --use FILE.",
        Tied { products: usize, prompts: Message } = "{$products} {$products ->
            [one] product
           *[other] products
        }, with values for {$prompts}.",
        NotCovered { printer: String } = "{$printer} has another profile. To cover it, add --printer {QUOTE($printer)}.",
        FileOnly = "The plant has users, so a printer for approved labels takes only those approved in the library.",
        StillInLibrary = "The library's approval of this label still holds. See \"dotmark library withdraw\".",
        StillWithdrawn = "This label was withdrawn in the library. It stays stopped until it is approved there again.",
        Digest { digest: String } = "Digest {$digest}.",
    }
}

/// `check` lists more of them.
const MOST_SHORT_ROWS: usize = 10;

/// Ties the table to the label. A prompt that `columns` does not name takes the column of its own name.
fn tie(
    label: &mut Label,
    file: &Path,
    path: &Path,
    columns: Vec<(String, String)>,
    reading: &TableFlags,
) -> Result<Catalogue, Failure> {
    if let Some((name, _)) = columns.iter().find(|(name, _)| !label.asked().contains(&name.as_str())) {
        return Err(ApproveWords::NoSuchPrompt { name: name.clone() }.into());
    }
    let options = reading.options_for(path, label, Some(file));
    let mut tie = label::products::Products { file: String::new(), columns: columns.into_iter().collect(), options };
    label.products = Some(tie.clone());
    let table = Catalogue::table(path, label)?;
    name_sheet(&table);
    complete(&mut tie.columns, &table, label)?;
    label.products = Some(tie).filter(|tie| !tie.columns.is_empty());
    let catalogue = Catalogue::of(table, label)?;
    catalogue.check_sheet()?;
    if let Some(doubt) = catalogue.first_doubt() {
        warn(doubt);
    }
    label.products = Some(catalogue.tie(Some(file)));
    Ok(catalogue)
}

/// Opens the label's own table, and has the label keep the encoding and the sheet that are given.
fn reread(label: &mut Label, file: &Path, reading: &TableFlags) -> Result<Option<Catalogue>, Failure> {
    let Some(catalogue) = reading.catalogue(None, label, Some(file))? else { return Ok(None) };
    if let Some(products) = &mut label.products {
        products.options = catalogue.table.options.clone();
    }
    Ok(Some(catalogue))
}

#[derive(Args)]
pub struct Products {
    /// The label's file
    label: PathBuf,
    /// List only the products that hold these words, or that this scanned number means
    words: Vec<String>,
    /// Make this CSV, XLSX, XLS or ODS file the label's own table
    #[arg(long = "use", value_name = "FILE", conflicts_with_all = ["words", "detach"])]
    table: Option<PathBuf>,
    /// The column that gives the value of a prompt, where it has another name
    #[arg(long = "column", value_name = "PROMPT=COLUMN", value_parser = name_and_value, requires = "table")]
    columns: Vec<(String, String)>,
    #[command(flatten)]
    reading: TableFlags,
    /// Take the table off the label
    #[arg(long, conflicts_with = "words")]
    detach: bool,
}

impl Products {
    pub fn run(self) -> Result<(), Failure> {
        if self.detach {
            label_file::update(&self.label, |label| Ok::<_, Failure>(label.products.take()))?;
            return Ok(());
        }
        if self.table.is_some() || (self.reading.are_given() && self.words.is_empty()) {
            let (_, catalogue) = label_file::update(&self.label, |label| match &self.table {
                Some(path) => tie(label, &self.label, path, self.columns, &self.reading),
                None => reread(label, &self.label, &self.reading)?.ok_or(ApproveWords::NoTable.into()),
            })?;
            let path = &catalogue.table.path;
            let prompts = list_and(catalogue.answers.iter().map(|(name, _)| format!("{name:?}")));
            say(about(path, ApproveWords::Tied { products: catalogue.table.rows_by_key().len(), prompts }));
            return Ok(());
        }
        let catalogue = self.reading.catalogue(None, &label_file::load(&self.label)?, Some(&self.label))?;
        let catalogue = catalogue.ok_or(ApproveWords::NoTable)?;
        for warning in [catalogue.check_sheet().err(), catalogue.first_doubt()].into_iter().flatten() {
            warn(warning);
        }
        for row in catalogue.search(&self.words.join(" ")) {
            say_verbatim(format_args!("{}: {}", catalogue.table.key(row), catalogue.summary(row)));
        }
        Ok(())
    }
}

#[derive(Args)]
pub struct Approve {
    /// The label's file
    label: PathBuf,
    /// Your initials or your name; it is needed until the plant has users
    #[arg(long, value_name = "WHO", value_parser = Actor::check_initials)]
    by: Option<String>,
    /// Approve it with this product table, which becomes the label's own
    #[arg(long, value_name = "FILE")]
    table: Option<PathBuf>,
    #[command(flatten)]
    reading: TableFlags,
    /// Approve it for this saved printer's profile too; repeat it for more
    #[arg(long = "printer", value_name = "NAME")]
    printers: Vec<String>,
    /// Take the approval off the label
    #[arg(long, conflicts_with_all = ["table", "printers"])]
    withdraw: bool,
}

impl Approve {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        if self.withdraw {
            return self.withdraw(&context.signed(self.by.as_deref().unwrap_or_default()));
        }
        self.approve(&users::signed(context, self.by.as_deref(), Right::Approve)?)
    }

    fn withdraw(&self, context: &Context) -> Result<(), Failure> {
        let recorded = approval::update_file(&self.label, context, |label| {
            label.approval = None;
            Ok::<_, Failure>(None)
        })?;
        if let Some(note) = recorded.note {
            warn(note);
        }
        if matches!(library::standing(&context.plant, &recorded.label).library, Some(InLibrary::InUse { .. })) {
            warn(ApproveWords::StillInLibrary);
        }
        Ok(())
    }

    fn approve(&self, context: &Context) -> Result<(), Failure> {
        let settings = printer_list::load(&context.plant)?;
        let mut profiles = Vec::new();
        for name in &self.printers {
            profiles.push(settings.printer(name)?.profile.clone());
        }
        let approval::Recorded { label, catalogue, note } = approval::update_file(&self.label, context, |label| {
            let catalogue = self.catalogue(label)?;
            let granted = approval::grant(label, &profiles, catalogue.as_ref(), context);
            label.approval = Some(granted.map_err(|problems| refusal(&self.label, &problems))?);
            Ok::<_, Failure>(catalogue)
        })?;
        if let Some(note) = note {
            warn(note);
        }
        for table in catalogue.iter().map(|catalogue| &catalogue.table) {
            for warning in table.rows().into_iter().filter_map(|row| table.short_row(row)).take(MOST_SHORT_ROWS) {
                warn(warning);
            }
        }
        let rows = catalogue.as_ref().map(|catalogue| &catalogue.digest);
        let status = |profile| ApprovalStatus::of(&label, profile, rows);
        for printer in settings.printers.iter().filter(|printer| printer.approved_only) {
            if printer.profile.model == label.profile.model && !status(&printer.profile).is_approved() {
                warn(ApproveWords::NotCovered { printer: printer.name.clone() });
            }
        }
        say(about(&self.label, status(&label.profile).words()));
        let standing = library::standing(&context.plant, &label);
        if matches!(standing.library, Some(InLibrary::Withdrawn { .. })) {
            warn(ApproveWords::StillWithdrawn);
        } else if standing.has_users {
            warn(ApproveWords::FileOnly);
        }
        Ok(())
    }

    /// Opens the table to approve the label with. One that is named becomes the label's own.
    fn catalogue(&self, label: &mut Label) -> Result<Option<Catalogue>, Failure> {
        let Some(path) = &self.table else { return reread(label, &self.label, &self.reading) };
        let stated = label.products.iter().flat_map(|products| products.columns.clone());
        let stated = stated.filter(|(name, _)| label.asked().contains(&name.as_str())).collect();
        tie(label, &self.label, path, stated, &self.reading).map(Some)
    }
}

#[derive(Args)]
pub struct Approval {
    /// The label's file
    label: PathBuf,
    /// A product table, in place of the label's own
    #[arg(long, value_name = "FILE")]
    table: Option<PathBuf>,
    #[command(flatten)]
    reading: TableFlags,
    #[command(flatten)]
    printer: ForPrinter,
}

impl Approval {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let label = label_file::load(&self.label)?;
        let catalogue = self.reading.catalogue(self.table.as_deref(), &label, Some(&self.label))?;
        let rows = catalogue.map(|catalogue| catalogue.digest);
        let (profile, standing) =
            (self.printer.profile(&label, context)?, library::standing_now(&context.plant, &label));
        let status = standing.judge(&label, self.printer.is_guarded(context)?, |label| {
            ApprovalStatus::of(label, &profile, rows.as_ref()).into()
        });
        let text = about(&self.label, status.words());
        if !status.is_approved() {
            return Err(Failure(Exit::Problem, text));
        }
        say(text.then(ApproveWords::Digest { digest: content_digest(&label).to_string() }));
        if standing.has_users && matches!(status, LoggedApproval::Approved { .. }) {
            warn(ApproveWords::FileOnly);
        }
        Ok(())
    }
}
