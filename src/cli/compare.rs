//! `compare`: what differs between two versions of a label.

use std::path::{Path, PathBuf};

use clap::Args;
use jiff::civil::DateTime;

use super::log::{self, LogError};
use super::output::{Failure, say, say_verbatim};
use super::tables::TableFlags;
use crate::analysis::changes::changes;
use crate::analysis::versions::{self, Marked, Version};
use crate::export;
use crate::label::batch::{Batch, Moment};
use crate::label::words::parse_moment;
use crate::message::{Message, messages};
use crate::operations::Context;
use crate::plant::events::search;
use crate::store::label_file;

messages! {
    enum CompareWords {
        NoProduct { key: String } = "--product {$key}: neither version's table has a sound row for it.",
        Old { value: Message } = "old: {$value}",
        New { value: Message } = "new: {$value}",
        Totals { differences: usize, dots: usize, at: String } = "{$differences} {$differences ->
            [one] difference
           *[other] differences
        }; {$dots} {$dots ->
            [one] changed dot
           *[other] changed dots
        } at {$at}.",
    }
}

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
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let at = self.at.unwrap_or_else(|| context.clock.now());
        let mut batch = Batch::starting(at);
        let first = self.version(&self.old, &mut batch, context)?;
        let (old, new) = match &self.new {
            Some(path) => (first, self.version(path, &mut batch, context)?),
            None => {
                let approval = log::query(context, |database| search::approval(database, &first.label));
                (Version::approved(approval.as_ref(), &first.label)?, first)
            }
        };
        if let Some(key) = self.product.filter(|_| batch.product.is_none()) {
            return Err(CompareWords::NoProduct { key }.into());
        }
        say(CompareWords::Old { value: old.title.clone() });
        say(CompareWords::New { value: new.title.clone() });
        let changes = changes(&old, &new);
        let differences = changes.len();
        for change in changes {
            let (old, new) = (CompareWords::Old { value: change.old }, CompareWords::New { value: change.new });
            say_verbatim(format_args!("{}\n  {old}\n  {new}", change.what));
        }
        let sides = versions::dots([&old, &new], &batch, Moment::first(at), &context.fonts)?;
        if let Some(path) = &self.output {
            export::changes::save(path, sides.each_ref().map(|side| [&side.print, &side.changed]))?;
        }
        let dots = sides.iter().map(Marked::changed_dots).sum();
        say(CompareWords::Totals { differences, dots, at: at.strftime("%Y-%m-%dT%H:%M:%S").to_string() });
        Ok(())
    }

    /// Opens a file or an entry of the log. If its table has the product that was named, `batch` takes that.
    fn version(&self, path: &Path, batch: &mut Batch, context: &Context) -> Result<Version, Failure> {
        if let Some(id) = path.to_str().and_then(|text| text.strip_prefix("log:")) {
            let version = Version::logged(&log::find(id, context)?);
            return Ok(version.ok_or_else(|| LogError::NoLabel { id: id.to_owned() })?);
        }
        let label = label_file::load(path)?;
        let catalogue = TableFlags::default().catalogue(None, &label, Some(path))?;
        if let (Some(catalogue), Some(key)) = (&catalogue, &self.product)
            && let Ok(product) = catalogue.pick(key)
        {
            batch.take_product(product);
        }
        Ok(Version { title: Message::verbatim(path.display()), label, rows: catalogue.map(|all| all.rows()) })
    }
}
