//! `library products`: the library's products.

use std::path::PathBuf;

use clap::{Args, Subcommand};

use super::product_list;
use super::signer::Signer;
use crate::cli::inputs::name_and_value;
use crate::cli::output::{Failure, about, named, say, tell, warn};
use crate::cli::tables::{TableFlags, name_sheet};
use crate::message::{Message, messages};
use crate::operations::{Context, products};
use crate::plant::PlantError;
use crate::plant::products::file::{self, ColumnRole, Mapping};
use crate::plant::products::labels::LabelSet;
use crate::plant::products::search::{self, ProductQuery};
use crate::plant::products::{ProductRecord, ProductSpec, ProductState, changes, gtin, read, split_list};

messages! {
    enum ProductCommandWords {
        New = "new",
        Changed { changes: Message } = "changed ({$changes})",
        AsInUse = "the same as the revision in use",
        Previewed { counts: Message } = "{$counts}. Nothing was saved.",
        Imported { counts: Message } = "{$counts}. What is new or changed awaits approval.",
        RowsLeftOut { count: usize } = "{$count ->
            [one] One row was left out. Fix it
           *[other] {$count} rows were left out. Fix them
        } and import the file again. The other rows are not held up.",
        Saved { revision: u32 } = "revision {$revision} is saved, and awaits approval.",
        Unchanged { revision: u32 } = "nothing differs from revision {$revision}.",
        NothingAwaits = "Nothing awaits approval.",
        Approved { count: usize } = "{$count} {$count ->
            [one] product is
           *[other] products are
        } approved.",
        NotApproved { count: usize } = "{$count ->
            [one] One product was not approved. Fix it
           *[other] {$count} products were not approved. Fix them
        } and approve again.",
        Rejected { revision: u32 } = "revision {$revision} is rejected.",
        Withdrawn = "its approval is withdrawn.",
    }
}

#[derive(Subcommand)]
pub enum Products {
    /// Save a revision of each product that is new or changed in a CSV, XLSX, XLS or ODS file
    Import(Import),
    /// List the products, or those with all of these words in their number, name, GTINs or lines
    List {
        /// The words to search for
        words: Vec<String>,
        /// List only those that await approval
        #[arg(long)]
        awaiting: bool,
        /// Print the result as JSON
        #[arg(long)]
        json: bool,
    },
    /// Show a product's revisions and approvals
    History {
        /// The product's number or GTIN
        key: String,
        /// Print the result as JSON
        #[arg(long)]
        json: bool,
    },
    /// Add one product
    Add {
        /// The product's number
        number: String,
        #[command(flatten)]
        edits: Edits,
    },
    /// Change one product; its approved revision stays in use
    Edit {
        /// The product's number or GTIN
        key: String,
        /// Give it another number
        #[arg(long)]
        number: Option<String>,
        #[command(flatten)]
        edits: Edits,
    },
    /// Approve the newest revision of products, given by number or GTIN
    Approve {
        /// The products' numbers or GTINs
        #[arg(value_name = "KEY", required_unless_present = "all", conflicts_with = "all")]
        keys: Vec<String>,
        /// Approve all that await approval
        #[arg(long)]
        all: bool,
        #[command(flatten)]
        decision: Decision,
    },
    /// Turn down the revision of a product that awaits approval
    Reject {
        /// The product's number or GTIN
        key: String,
        #[command(flatten)]
        decision: Decision,
    },
    /// Take a product out of use
    Withdraw {
        /// The product's number or GTIN
        key: String,
        #[command(flatten)]
        decision: Decision,
    },
}

#[derive(Args)]
pub struct Decision {
    /// Why, for the records
    #[arg(long, value_name = "TEXT")]
    reason: String,
    #[command(flatten)]
    by: Signer,
}

#[derive(Args)]
pub struct Import {
    /// The CSV, XLSX, XLS or ODS file
    file: PathBuf,
    /// Show what is new and changed, and save nothing
    #[arg(long, alias = "dry-run")]
    preview: bool,
    /// Say what a column holds: number, name, gtin, lines, label:POSITION, value, value:PROMPT or ignore
    #[arg(long = "column", value_name = "HEADING=ROLE", value_parser = name_and_value)]
    columns: Vec<(String, String)>,
    /// Give every product of the file this label
    #[arg(long = "label", value_name = "POSITION=LABEL", value_parser = name_and_value)]
    labels: Vec<(String, String)>,
    #[command(flatten)]
    reading: TableFlags,
    /// What has changed, for the products' histories
    #[arg(long, value_name = "TEXT", default_value = "")]
    note: String,
    #[command(flatten)]
    by: Signer,
}

#[derive(Args)]
pub struct Edits {
    /// The product's name
    #[arg(long)]
    name: Option<String>,
    /// Its GTINs, separated by ; or ,
    #[arg(long)]
    gtin: Option<String>,
    /// The lines that it may run on, separated by ; or , (empty means all)
    #[arg(long)]
    lines: Option<String>,
    /// Its label for a position; with no name, it has none there
    #[arg(long = "label", value_name = "POSITION=LABEL", value_parser = name_and_value)]
    labels: Vec<(String, String)>,
    /// Its value for a prompt; an empty one is removed
    #[arg(long = "set", value_name = "NAME=VALUE", value_parser = name_and_value)]
    values: Vec<(String, String)>,
    /// What has changed, for its history
    #[arg(long, value_name = "TEXT", default_value = "")]
    note: String,
    #[command(flatten)]
    by: Signer,
}

fn find(key: &str, context: &Context) -> Result<ProductRecord, PlantError> {
    context.plant.read(|database| read::one(database, read::find(database, key)?))
}

impl Products {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        match self {
            Self::Import(import) => import.run(context)?,
            Self::List { words, awaiting, json } => {
                let query = ProductQuery { text: words.join(" "), state: awaiting.then_some(ProductState::Awaiting) };
                product_list::list(&query, json, context)?;
            }
            Self::History { key, json } => product_list::history(&key, json, context)?,
            Self::Add { number, edits } => edits.save(None, Some(number), context)?,
            Self::Edit { key, number, edits } => edits.save(Some(find(&key, context)?), number, context)?,
            Self::Approve { keys, decision, .. } => approve(&keys, &decision.reason, &decision.by.sign(context))?,
            Self::Reject { key, decision } => {
                let ProductRecord { id, revision, spec, .. } = find(&key, context)?;
                products::reject(&decision.by.sign(context), id, revision, &decision.reason)?;
                say(named(&spec.title(), ProductCommandWords::Rejected { revision }));
            }
            Self::Withdraw { key, decision } => {
                let product = find(&key, context)?;
                products::withdraw(&decision.by.sign(context), product.id, &decision.reason)?;
                say(named(&product.spec.title(), ProductCommandWords::Withdrawn));
            }
        }
        Ok(())
    }
}

impl Import {
    fn run(self, context: &Context) -> Result<(), Failure> {
        let table = file::open(&self.file, &self.reading.options())?;
        name_sheet(&table);
        let mut mapping = Mapping { labels: self.labels.into_iter().collect(), ..Mapping::usual(&table) };
        for (heading, role) in &self.columns {
            let role: ColumnRole = role.parse().map_err(|why| Failure::usage(named(role, why)))?;
            mapping.set(table.column(heading)?, role);
        }
        let plan = match self.preview {
            true => products::preview(context, &table, &mapping)?,
            false => products::import(&self.by.sign(context), &table, &mapping, &self.note)?,
        };
        for product in &plan.products {
            let title = product.revision.spec.title();
            let what = match product.revision.old {
                Some(_) => ProductCommandWords::Changed { changes: changes::in_a_row(&product.changes) },
                None => ProductCommandWords::New,
            };
            say(named(&title, what));
            for warning in &product.warnings {
                warn(named(&title, warning));
            }
        }
        for warning in &plan.warnings {
            warn(warning);
        }
        for (_, why) in &plan.refused {
            tell(Failure::from(about(&self.file, why)).1);
        }
        match (self.preview, plan.products.is_empty()) {
            (false, false) => say(ProductCommandWords::Imported { counts: plan.counts() }),
            _ => say(ProductCommandWords::Previewed { counts: plan.counts() }),
        }
        match plan.refused.len() {
            0 => Ok(()),
            count => Err(ProductCommandWords::RowsLeftOut { count }.into()),
        }
    }
}

impl Edits {
    fn save(self, old: Option<ProductRecord>, number: Option<String>, context: &Context) -> Result<(), Failure> {
        let base = old.as_ref().map(|old| (old.id, old.revision));
        let old = old.map(|old| old.spec).unwrap_or_default();
        let mut spec = ProductSpec {
            number: number.unwrap_or(old.number),
            name: self.name.unwrap_or(old.name),
            gtins: self.gtin.as_deref().map_or(old.gtins, gtin::split),
            lines: self.lines.as_deref().map_or(old.lines, split_list),
            ..old
        };
        let labels = context.plant.read(LabelSet::load)?;
        for (position, name) in &self.labels {
            let position = position.trim().to_lowercase();
            match name.trim() {
                "" => spec.labels.remove(&position),
                name => spec.labels.insert(position, labels.named(name)?),
            };
        }
        for (name, value) in &self.values {
            spec.set_value(name, value);
        }
        let saved = products::save(&self.by.sign(context), base, &spec, &self.note)?;
        let (title, revision) = (saved.product.spec.title(), saved.product.revision);
        for jump in saved.jumps {
            warn(named(&title, jump));
        }
        match saved.is_new {
            true => say(named(&title, ProductCommandWords::Saved { revision })),
            false => say(named(&title, ProductCommandWords::Unchanged { revision })),
        }
        Ok(())
    }
}

/// With no keys, it approves all that await approval.
fn approve(keys: &[String], reason: &str, context: &Context) -> Result<(), Failure> {
    let ids = context.plant.read(|database| match keys {
        [] => search::search(database, &ProductQuery { state: Some(ProductState::Awaiting), text: String::new() }),
        keys => keys.iter().map(|key| read::find(database, key)).collect(),
    })?;
    let review = products::review(context, &ids)?;
    for seen in &review.products {
        let title = seen.product.spec.title();
        let what = match seen.changes.as_deref() {
            None => ProductCommandWords::New,
            Some([]) => ProductCommandWords::AsInUse,
            Some(changes) => ProductCommandWords::Changed { changes: changes::in_a_row(changes) },
        };
        say(named(&title, what));
        for warning in seen.jumps.iter().chain(&seen.warnings) {
            warn(named(&title, warning));
        }
    }
    let approved = products::approve(context, &review, reason)?;
    for (title, why) in &approved.refused {
        tell(Failure::from(named(title, why)).1);
    }
    match review.products.is_empty() {
        true => say(ProductCommandWords::NothingAwaits),
        false => say(ProductCommandWords::Approved { count: approved.count }),
    }
    match approved.refused.len() {
        0 => Ok(()),
        count => Err(ProductCommandWords::NotApproved { count }.into()),
    }
}
