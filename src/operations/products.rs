//! Imports, edits, approves and withdraws the library's products.

use std::collections::HashMap;

use super::context::Context;
use super::records;
use super::rights::{self, Right};
use crate::message::{Message, list_and, messages};
use crate::plant::products::file::Mapping;
use crate::plant::products::import::{self, ImportPlan};
use crate::plant::products::keys::Stage;
use crate::plant::products::labels::LabelSet;
use crate::plant::products::read::{self, Signature};
use crate::plant::products::review::{ProductReview, Reviewer};
use crate::plant::products::write::{self, NewRevision};
use crate::plant::products::{ProductId, ProductRecord, ProductSpec, ProductState, changes};
use crate::plant::{PlantError, Transaction, printer_list};
use crate::store::log::OperationKind;
use crate::store::table::Table;

messages! {
    pub enum ProductRule {
        Conflict { product: String, author: String, revision: u32 } = "{$author} has saved revision {$revision} of \
            {QUOTE($product)} meanwhile. Nothing was saved. Look at that change first.",
        NoReason = "Give a reason, for the records.",
        NotInUse { product: String } = "The product {QUOTE($product)} has no approval to withdraw.",
        NotAwaiting { product: String } = "No revision of {QUOTE($product)} awaits approval.",
    }

    enum ProductEvent {
        FileNote { file: String } = "Imported from {$file}",
        Imported { file: String, counts: Message, numbers: Message } =
            "Products were imported from {$file}: {$counts}. New or changed: {$numbers}.",
        More { count: usize } = "{$count} more",
        Added { product: String } = "The product {QUOTE($product)} was added.",
        Changed { product: String, revision: u32, changes: Message } =
            "Revision {$revision} of the product {QUOTE($product)} was saved. {$changes}",
        Approved { product: String, revision: u32, reason: String } =
            "Revision {$revision} of the product {QUOTE($product)} was approved: {QUOTE($reason)}.",
        ManyApproved { count: usize, reason: String, numbers: Message } =
            "{$count} products were approved: {QUOTE($reason)}. They are {$numbers}.",
        Rejected { product: String, revision: u32, reason: String } =
            "Revision {$revision} of the product {QUOTE($product)} was rejected: {QUOTE($reason)}.",
        Withdrawn { product: String, revision: u32, reason: String } =
            "The approval of the product {QUOTE($product)}, revision {$revision}, was withdrawn: {QUOTE($reason)}.",
    }
}

/// More approvals at once share one event, so that they do not keep other computers waiting. Each product's own history
/// has its approval either way.
const MOST_EVENTS: usize = 200;
const MOST_NAMED: usize = 20;

fn signature(context: &Context, text: &str) -> Signature {
    let actor = &context.actor;
    let who = if actor.initials.is_empty() { &actor.login } else { &actor.initials };
    Signature { who: who.clone(), at: context.clock.zoned().timestamp(), text: text.trim().to_owned() }
}

fn decision(context: &Context, reason: &str) -> Result<Signature, PlantError> {
    if reason.trim().is_empty() {
        return Err(PlantError::refused(ProductRule::NoReason));
    }
    Ok(signature(context, reason))
}

fn record(change: &Transaction, context: &Context, subject: &str, words: impl Into<Message>) -> Result<(), PlantError> {
    records::record(change, context, OperationKind::ChangeProducts, subject, words)
}

fn numbers<'a>(specs: impl ExactSizeIterator<Item = &'a ProductSpec>) -> Message {
    let more = specs.len().checked_sub(MOST_NAMED).filter(|count| *count > 0);
    let named = specs.take(MOST_NAMED).map(|spec| Message::verbatim(&spec.number));
    list_and(named.chain(more.map(|count| ProductEvent::More { count }.into())))
}

fn conflict(now: &ProductRecord) -> ProductRule {
    ProductRule::Conflict { product: now.spec.title(), author: now.author.clone(), revision: now.revision }
}

/// Says what [`import`] would do.
pub fn preview(context: &Context, table: &Table, mapping: &Mapping) -> Result<ImportPlan, PlantError> {
    context.plant.read(|database| import::plan(database, table, mapping))
}

/// Saves a revision of each new or changed product. Without a `note`, the revisions name the file.
pub fn import(context: &Context, table: &Table, mapping: &Mapping, note: &str) -> Result<ImportPlan, PlantError> {
    let file = table.path.file_name().unwrap_or_default().display().to_string();
    let usual = Message::from(ProductEvent::FileNote { file: file.clone() }).english();
    let by = signature(context, if note.trim().is_empty() { &usual } else { note });
    records::change(context, Right::Design, |change| {
        let plan = import::plan(change, table, mapping)?;
        let revisions: Vec<&NewRevision> = plan.products.iter().map(|product| &product.revision).collect();
        if !revisions.is_empty() {
            write::add_revisions(change, &revisions, &by)?;
            let (counts, numbers) = (plan.counts(), numbers(revisions.iter().map(|new| &new.spec)));
            record(change, context, &file, ProductEvent::Imported { file: file.clone(), counts, numbers })?;
        }
        Ok(plan)
    })
}

pub struct SavedProduct {
    pub product: ProductRecord,
    /// It is false where nothing differed from the newest revision.
    pub is_new: bool,
    pub jumps: Vec<Message>,
}

/// Saves `spec` as a new product, or as the revision that follows `base`.
pub fn save(
    context: &Context,
    base: Option<(ProductId, u32)>,
    spec: &ProductSpec,
    note: &str,
) -> Result<SavedProduct, PlantError> {
    records::change(context, Right::Design, |change| {
        let spec = spec.clone().checked().map_err(PlantError::refused)?;
        let old = base.map(|(id, _)| read::one(change, id)).transpose()?;
        if let Some((old, (_, seen))) = old.as_ref().zip(base) {
            if old.spec == spec {
                return Ok(SavedProduct { product: old.clone(), is_new: false, jumps: Vec::new() });
            }
            if old.revision != seen {
                return Err(PlantError::refused(conflict(old)));
            }
        }
        let new = NewRevision::of(old, spec);
        if let Some(why) = write::clashes(change, Stage::Newest, &[(new.id, &new.spec)])?.remove(&new.id) {
            return Err(PlantError::refused(why));
        }
        write::add_revisions(change, &[&new], &signature(context, note))?;
        let (product, mut jumps) = (new.spec.title(), Vec::new());
        let event = match &new.old {
            None => ProductEvent::Added { product },
            Some(old) => {
                let before = old.in_use.as_ref().map_or(&old.spec, |(_, in_use)| in_use);
                let mut labels = LabelSet::load(change)?;
                labels.load_designs(change, before)?;
                labels.load_designs(change, &new.spec)?;
                jumps = changes::jumps(before, &new.spec, &labels);
                let changes = changes::in_a_row(&changes::between(&old.spec, &new.spec, &labels));
                ProductEvent::Changed { product, revision: new.number(), changes }
            }
        };
        record(change, context, &new.spec.number, event)?;
        Ok(SavedProduct { product: read::one(change, new.id)?, is_new: true, jumps })
    })
}

/// The newest revisions of some products, as the approver sees them.
pub struct Review {
    pub products: Vec<ProductReview>,
    pub labels: LabelSet,
}

pub fn review(context: &Context, ids: &[ProductId]) -> Result<Review, PlantError> {
    let printers = printer_list::load(&context.plant)?.printers;
    // A label's revision may hold a font that this computer has not read yet.
    let fonts = super::fonts::load(&context.plant);
    let reviewer = Reviewer { now: context.clock.now(), fonts: &fonts, printers: &printers };
    let (products, labels) = context.plant.read(|database| reviewer.review(database, ids))?;
    Ok(Review { products, labels })
}

#[derive(Debug, Default)]
pub struct ApprovedProducts {
    pub count: usize,
    /// Each product that was not approved, by its number and name, with the reason.
    pub refused: Vec<(String, Message)>,
}

/// Approves exactly the revisions that were reviewed. One that has an error, or has changed since, stops no other.
pub fn approve(context: &Context, review: &Review, reason: &str) -> Result<ApprovedProducts, PlantError> {
    records::change(context, Right::Approve, |change| {
        let by = decision(context, reason)?;
        let ids: Vec<ProductId> = review.products.iter().map(|seen| seen.product.id).collect();
        let now: HashMap<_, _> = read::load(change, &ids)?.into_iter().map(|it| (it.id, it)).collect();
        let (mut sound, mut refused, mut authors) = (Vec::new(), Vec::new(), HashMap::new());
        for seen in &review.products {
            let Some(product) = now.get(&seen.product.id).filter(|it| it.state != ProductState::Approved) else {
                continue;
            };
            let allowed = authors
                .entry(&product.author)
                .or_insert_with(|| rights::require_other_than_author(change, context, &product.author));
            let why = match allowed.clone() {
                _ if product.revision != seen.product.revision => Some(conflict(product).into()),
                Err(PlantError::Refused { why }) => Some(why),
                Err(error) => return Err(error),
                Ok(()) => (!seen.errors.is_empty()).then(|| Message::sentences(&seen.errors)),
            };
            match why {
                Some(why) => refused.push((product.spec.title(), why)),
                None => sound.push((product, seen)),
            }
        }
        let wanted: Vec<_> = sound.iter().map(|(product, _)| (product.id, &product.spec)).collect();
        let mut clashes = write::clashes(change, Stage::Approved, &wanted)?;
        sound.retain(|(product, _)| {
            let clash = clashes.remove(&product.id);
            let is_free = clash.is_none();
            refused.extend(clash.map(|why| (product.spec.title(), why)));
            is_free
        });
        write::approve(change, &sound.iter().map(|(product, _)| *product).collect::<Vec<_>>(), &by)?;
        record_approvals(change, context, &sound, &by.text)?;
        Ok(ApprovedProducts { count: sound.len(), refused })
    })
}

fn record_approvals(
    change: &Transaction,
    context: &Context,
    approved: &[(&ProductRecord, &ProductReview)],
    reason: &str,
) -> Result<(), PlantError> {
    if approved.len() > MOST_EVENTS {
        let numbers = numbers(approved.iter().map(|(product, _)| &product.spec));
        let event = ProductEvent::ManyApproved { count: approved.len(), reason: reason.to_owned(), numbers };
        return record(change, context, "", event);
    }
    for (ProductRecord { spec, revision, .. }, seen) in approved {
        let event = ProductEvent::Approved { product: spec.title(), revision: *revision, reason: reason.to_owned() };
        let changes = changes::in_a_row(seen.changes.as_deref().unwrap_or_default());
        record(change, context, &spec.number, Message::from(event).then(changes))?;
    }
    Ok(())
}

/// Turns down `revision`, which must be the one that awaits approval.
pub fn reject(context: &Context, id: ProductId, revision: u32, reason: &str) -> Result<(), PlantError> {
    records::change(context, Right::Approve, |change| {
        let (by, now) = (decision(context, reason)?, read::one(change, id)?);
        let product = now.spec.title();
        if now.revision != revision {
            return Err(PlantError::refused(conflict(&now)));
        }
        if now.state != ProductState::Awaiting {
            return Err(PlantError::refused(ProductRule::NotAwaiting { product }));
        }
        write::reject(change, &now, &by)?;
        record(change, context, &now.spec.number, ProductEvent::Rejected { product, revision, reason: by.text })
    })
}

/// No revision of the product is in use afterwards.
pub fn withdraw(context: &Context, id: ProductId, reason: &str) -> Result<(), PlantError> {
    records::change(context, Right::Approve, |change| {
        let (by, now) = (decision(context, reason)?, read::one(change, id)?);
        let Some((revision, spec)) = now.in_use else {
            return Err(PlantError::refused(ProductRule::NotInUse { product: now.spec.title() }));
        };
        write::withdraw(change, id, revision, &by)?;
        let event = ProductEvent::Withdrawn { product: spec.title(), revision, reason: by.text };
        record(change, context, &spec.number, event)
    })
}
