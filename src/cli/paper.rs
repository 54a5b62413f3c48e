//! `proof` and `calendar`: papers for a customer and for the line.

use std::path::PathBuf;

use clap::Args;
use jiff::civil::DateTime;

use super::inputs::{Days, ForPrinter, Values};
use super::output::{self, Failure, about};
use crate::analysis;
use crate::export::calendar::{self, Months};
use crate::export::page::{Document, PaperSize};
use crate::export::pdf;
use crate::export::proof::{self, ProofOptions};
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::profile::Profile;
use crate::label::words::parse_moment;
use crate::message::{Message, messages};
use crate::operations::Context;
use crate::store::{self, label_file};

messages! {
    enum PaperUsage {
        NotPdf = "this is written as a PDF. End it in .pdf.",
    }
}

#[derive(Args)]
struct Paper {
    label: PathBuf,
    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    printer: ForPrinter,
    /// The size of the paper: a4 or letter
    #[arg(long = "paper", value_name = "SIZE", default_value = "a4")]
    size: PaperSize,
    /// The PDF to write
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
}

impl Paper {
    fn write(
        self,
        context: &Context,
        at: DateTime,
        make: impl FnOnce(&Label, &Profile, &Batch) -> Result<Document, Message>,
    ) -> Result<(), Failure> {
        if !self.output.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("pdf")) {
            return Err(about(&self.output, PaperUsage::NotPdf).into());
        }
        let label = label_file::load(&self.label)?;
        let profile = self.printer.profile(&label, context)?;
        let batch = self.values.batch(&label, Some(&self.label), at)?;
        let document = make(&label, &profile, &batch).map_err(|why| about(&self.label, why))?;
        store::output::write(&self.output, &pdf::write(&document)?)?;
        for warning in document.warnings {
            output::warn(warning);
        }
        Ok(())
    }
}

#[derive(Args)]
pub struct Proof {
    #[command(flatten)]
    paper: Paper,
    /// The moment of the pack that is shown, like 2028-02-29T23:59:30
    #[arg(long, value_name = "TIME", value_parser = parse_moment)]
    at: Option<DateTime>,
    /// The customer who is to sign it
    #[arg(long, value_name = "NAME")]
    customer: Option<String>,
    /// The product's name; without it, the one picked with --product
    #[arg(long, value_name = "NAME")]
    product_name: Option<String>,
    /// The revision, like B or 3
    #[arg(long, value_name = "TEXT")]
    revision: Option<String>,
    /// Add an appendix with the code at midnight, a new year, a leap day and the like
    #[arg(long)]
    edge_dates: bool,
    #[command(flatten)]
    days: Days,
}

impl Proof {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let now = context.clock.zoned();
        let period = self.days.ahead(context)?;
        let at = self.at.unwrap_or(now.datetime());
        let file = self.paper.label.clone();
        let options = ProofOptions {
            customer: self.customer.unwrap_or_default(),
            product: self.product_name.unwrap_or_default(),
            revision: self.revision.unwrap_or_default(),
            paper: self.paper.size,
            edge_dates: self.edge_dates,
        };
        self.paper.write(context, at, |label, profile, batch| {
            // The findings are for whoever makes the proof, and not for the customer.
            for problem in
                analysis::check(label, profile, batch, period, now.time_zone(), &context.fonts)?.all_problems()
            {
                output::tell(&problem);
            }
            let proof = proof::Proof { label, file: Some(&file), profile, batch, at, today: now.date() };
            proof::pages(&proof, &options, &context.fonts)
        })
    }
}

#[derive(Args)]
pub struct Calendar {
    #[command(flatten)]
    paper: Paper,
    /// A month like 2027-02, or a year like 2027; without it, this month
    #[arg(long = "for", value_name = "MONTH|YEAR")]
    months: Option<Months>,
}

impl Calendar {
    pub fn run(mut self, context: &Context) -> Result<(), Failure> {
        self.paper.values.drop_batch_date();
        let now = context.clock.now();
        let months = self.months.unwrap_or(Months::One(now.date()));
        let size = self.paper.size;
        self.paper.write(context, now, |label, profile, batch| {
            calendar::pages(label, profile, batch, months, size, now.date(), &context.fonts)
        })
    }
}
