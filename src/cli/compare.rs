//! `compare`: what differs between two versions of a label.

use std::path::{Path, PathBuf};

use clap::Args;
use jiff::civil::DateTime;

use super::{Failure, say};
use crate::export::changes;
use crate::label::batch::{Batch, Moment};
use crate::label::words::{count, parse_moment};
use crate::operations::compare::{self, Version};
use crate::operations::{approval, now};
use crate::store::log::read::Log;
use crate::store::products::Catalogue;
use crate::store::{Home, label_file};

#[derive(Args)]
pub struct Compare {
    /// A label's file, or log:ID for a label in the log. Alone, it is compared with its approved version
    old: PathBuf,
    /// The later version
    new: Option<PathBuf>,
    /// The product whose dots are compared
    #[arg(long, value_name = "KEY")]
    product: Option<String>,
    /// The printer's wall clock, like 2028-02-29T23:59:30
    #[arg(long, value_name = "TIME", value_parser = parse_moment)]
    at: Option<DateTime>,
    /// A .png file for both prints, with the changed dots in colour
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Compare {
    pub fn run(self, home: &Home) -> Result<(), Failure> {
        let at = self.at.unwrap_or_else(now);
        let mut batch = Batch::starting(at);
        let mut version = |path: &Path| -> Result<Version, Failure> {
            if let Some(id) = path.to_str().and_then(|text| text.strip_prefix("log:")) {
                let record = super::log::find(&Log::read(home), id)?.clone();
                return Ok(Version::logged(&record).ok_or_else(|| format!("Entry {id} holds no label."))?);
            }
            let label = label_file::load(path)?;
            let catalogue = Catalogue::of_label(&label, Some(path))?;
            if let Some(Ok(product)) = catalogue.as_ref().zip(self.product.as_ref()).map(|(all, key)| all.pick(key)) {
                batch.take_product(product);
            }
            Ok(Version { title: path.display().to_string(), label, rows: catalogue.map(|all| all.rows()) })
        };
        let first = version(&self.old)?;
        let (old, new) = match &self.new {
            Some(path) => (first, version(path)?),
            None => (approval::approved_version(&Log::read(home), &first.label)?, first),
        };
        if let Some(key) = self.product.filter(|_| batch.product.is_none()) {
            return Err(format!("--product {key}: neither version's table has a sound row for it.").into());
        }
        let changes = compare::changes(&old, &new);
        say(format!("old: {}\nnew: {}", old.title, new.title));
        changes.iter().for_each(|change| say(format!("{}\n  old: {}\n  new: {}", change.what, change.old, change.new)));
        let sides = compare::dots([&old, &new], &batch, Moment::first(at))?;
        if let Some(path) = &self.output {
            changes::save(path, sides.each_ref().map(|side| [&side.print, &side.changed]))?;
        }
        let dots = count(sides.iter().map(compare::Marked::changed_dots).sum::<usize>(), "changed dot");
        say(format!("{}; {dots} at {}.", count(changes.len(), "difference"), at.strftime("%Y-%m-%dT%H:%M:%S")));
        Ok(())
    }
}
