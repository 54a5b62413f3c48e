//! `proof` and `calendar`: paper for the line.

use std::path::PathBuf;

use clap::Args;
use jiff::civil::DateTime;

use super::inputs::{Days, ForPrinter, Values};
use super::output::{Failure, about};
use crate::export::calendar::{self, Months};
use crate::export::proof;
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::profile::Profile;
use crate::label::words::parse_moment;
use crate::message::{Message, messages};
use crate::operations::Context;
use crate::store::{disk, label_file};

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
    /// The PDF to write
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
}

impl Paper {
    fn write(
        self,
        context: &Context,
        at: DateTime,
        make: impl FnOnce(&Label, &Profile, &Batch) -> Result<Vec<u8>, Message>,
    ) -> Result<(), Failure> {
        if !self.output.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("pdf")) {
            return Err(about(&self.output, PaperUsage::NotPdf).into());
        }
        let label = label_file::load(&self.label)?;
        let profile = self.printer.profile(&label, context)?;
        let batch = self.values.batch(&label, Some(&self.label), at)?;
        let bytes = make(&label, &profile, &batch).map_err(|why| about(&self.label, why))?;
        Ok(disk::write(&self.output, &bytes)?)
    }
}

#[derive(Args)]
pub struct Proof {
    #[command(flatten)]
    paper: Paper,
    /// The moment of the pack that is shown, like 2028-02-29T23:59:30
    #[arg(long, value_name = "TIME", value_parser = parse_moment)]
    at: Option<DateTime>,
    #[command(flatten)]
    days: Days,
}

impl Proof {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let now = context.clock.zoned();
        let period = self.days.ahead(context)?;
        let at = self.at.unwrap_or(now.datetime());
        let file = self.paper.label.clone();
        self.paper.write(context, at, |label, profile, batch| {
            proof::write(
                &proof::Proof {
                    label,
                    file: Some(&file),
                    profile,
                    batch,
                    at,
                    period,
                    zone: now.time_zone(),
                    today: now.date(),
                },
                &context.fonts,
            )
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
        self.paper.write(context, now, |label, profile, batch| {
            calendar::write(label, profile, batch, months, now.date(), &context.fonts)
        })
    }
}
