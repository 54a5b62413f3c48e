//! `proof` and `calendar`: papers for a customer and for the line.

use std::path::PathBuf;

use clap::builder::Resettable;
use clap::{ArgGroup, Args};
use jiff::civil::DateTime;

use super::inputs::{Days, ForPrinter, Values};
use super::output::{self, Failure, about};
use crate::analysis;
use crate::export::calendar::{self, Months, Span};
use crate::export::expected::Coding;
use crate::export::page::{Document, PaperSize};
use crate::export::pdf;
use crate::export::proof::{self, ProofOptions};
use crate::export::viewer::{self, SYSTEM_VIEWER};
use crate::label::Label;
use crate::label::profile::Profile;
use crate::label::words::parse_moment;
use crate::message::messages;
use crate::operations::{Context, library};
use crate::store::{self, label_file};

messages! {
    enum PaperUsage {
        NotPdf = "this is written as a PDF. End it in .pdf.",
    }
}

#[derive(Args)]
struct Paper {
    /// The label's file
    label: PathBuf,
    #[command(flatten)]
    values: Values,
    #[command(flatten)]
    printer: ForPrinter,
    /// The size of the paper: a4 or letter
    #[arg(long = "paper", value_name = "SIZE", default_value = "a4")]
    size: PaperSize,
    /// The PDF to write
    #[arg(short, long, value_name = "FILE", required_unless_present = "print")]
    output: Option<PathBuf>,
    /// Open the PDF in the system's viewer, to print it from there
    #[arg(long)]
    print: bool,
}

impl Paper {
    fn write(
        self,
        context: &Context,
        make: impl FnOnce(&Label, &Profile, Values) -> Result<Document, Failure>,
    ) -> Result<(), Failure> {
        if let Some(path) = &self.output
            && !path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("pdf"))
        {
            return Err(about(path, PaperUsage::NotPdf).into());
        }
        let label = label_file::load(&self.label)?;
        let profile = self.printer.profile(&label, context)?;
        let document = make(&label, &profile, self.values)?;
        if let Some(path) = &self.output {
            store::output::write(path, &pdf::write(&document)?)?;
        }
        for warning in &document.warnings {
            output::warn(warning);
        }
        match &self.output {
            Some(path) if self.print => viewer::show_file(path, SYSTEM_VIEWER)?,
            Some(_) => {}
            None => viewer::show(&document, SYSTEM_VIEWER)?,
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
        self.paper.write(context, |label, profile, values| {
            let batch = &values.batch(label, Some(&file), at, &context.plant)?;
            // The findings are for whoever makes the proof, and not for the customer.
            let checked = analysis::check(label, profile, batch, period, now.time_zone(), &context.fonts);
            for problem in checked.map_err(|why| about(&file, why))?.all_problems() {
                output::tell(&problem);
            }
            let label = &library::standing_now(&context.plant, label).for_paper(label);
            let proof = proof::Proof { label, file: Some(&file), profile, batch, at, today: now.date() };
            Ok(proof::pages(&proof, &options, &context.fonts).map_err(|why| about(&file, why))?)
        })
    }
}

// Elsewhere `--table` needs `--product`. Here `--all-products` will do too.
#[derive(Args)]
#[command(
    group = ArgGroup::new("products").args(["key", "all_products"]),
    mut_arg("table", |table| table.requires(Resettable::Reset).requires("products"))
)]
pub struct Calendar {
    #[command(flatten)]
    paper: Paper,
    /// A month like 2027-02, or a year like 2027; without it or --from, this month
    #[arg(long = "for", value_name = "MONTH|YEAR", conflicts_with_all = ["from", "to"])]
    months: Option<Months>,
    #[command(flatten)]
    days: Days,
    /// Give each product of the table a column
    #[arg(long)]
    all_products: bool,
}

impl Calendar {
    pub fn run(mut self, context: &Context) -> Result<(), Failure> {
        self.paper.values.drop_batch_date();
        let now = context.clock.now();
        let months = Span::Months(self.months.unwrap_or(Months::One(now.date())));
        let span = self.days.stated(context)?.map_or(months, Span::Days);
        let (file, size) = (self.paper.label.clone(), self.paper.size);
        self.paper.write(context, |label, profile, values| {
            let products = match self.all_products {
                true => values.all_products(label, &file, now, &context.plant)?,
                false => vec![values.sheet_product(label, &file, now, &context.plant)?],
            };
            let coding = Coding { label, profile, fonts: &context.fonts };
            Ok(calendar::pages(coding, &products, span, size, now.date()).map_err(|why| about(&file, why))?)
        })
    }
}
