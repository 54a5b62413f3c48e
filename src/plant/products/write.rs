//! Saves revisions of products, and decisions about them. Each function takes many at once, in few statements.

use std::collections::{HashMap, HashSet};

use jiff::Timestamp;

use super::keys::{self, Stage};
use super::read::{self, ProductRecord, ProductState, Signature, in_parts};
use super::spec::{ProductId, ProductSpec};
use crate::message::{Message, messages};
use crate::plant::database::{Connection, Transaction, Value, json, values};
use crate::plant::error::PlantError;

messages! {
    enum ProductClash {
        Gtin { gtin: String, other: String } =
            "The GTIN {$gtin} belongs to the product {QUOTE($other)}. A GTIN names one product, so correct one of them.",
        Number { other: String } = "Its number is that of the product {QUOTE($other)}. Give it another.",
        ApprovedGtin { gtin: String, other: String } = "The GTIN {$gtin} is still in use for the product \
            {QUOTE($other)}. Approve that product's change too, or withdraw it first.",
        ApprovedNumber { other: String } = "Its number is still in use for the product {QUOTE($other)}. Approve that \
            product's change too, or withdraw it first.",
    }
}

/// A revision that is about to be saved.
#[derive(Clone, Debug, PartialEq)]
pub struct NewRevision {
    pub id: ProductId,
    /// It is `None` for a new product.
    pub old: Option<ProductRecord>,
    pub spec: ProductSpec,
}

impl NewRevision {
    pub fn of(old: Option<ProductRecord>, spec: ProductSpec) -> Self {
        Self { id: old.as_ref().map_or_else(ProductId::random, |old| old.id), old, spec }
    }

    pub fn number(&self) -> u32 {
        self.old.as_ref().map_or(1, |old| old.revision + 1)
    }
}

/// Returns the products of `wanted` whose number or GTIN is another's at this stage, each with the reason.
pub fn clashes(
    database: &Connection,
    stage: Stage,
    wanted: &[(ProductId, &ProductSpec)],
) -> Result<HashMap<ProductId, Message>, PlantError> {
    let codes: Vec<String> = wanted.iter().flat_map(|(_, spec)| keys::codes(spec)).collect();
    let mut owners = HashMap::new();
    for (marks, values) in in_parts(&codes) {
        let sql = format!("SELECT code, product FROM {} WHERE code IN ({marks})", stage.keys());
        owners.extend(database.all::<(String, ProductId)>(&sql, &values)?);
    }
    let clashes = keys::clashes(wanted, &owners);
    let others: Vec<ProductId> = clashes.values().map(|clash| clash.other).collect();
    let mut titles: HashMap<_, _> = read::load(database, &others)?.iter().map(|it| (it.id, it.spec.title())).collect();
    titles.extend(wanted.iter().filter(|_| !clashes.is_empty()).map(|(id, spec)| (*id, spec.title())));
    let mut reasons = HashMap::new();
    for (id, clash) in clashes {
        let other = titles.get(&clash.other).cloned().unwrap_or_default();
        let why = match (stage, clash.gtin) {
            (Stage::Newest, Some(gtin)) => ProductClash::Gtin { gtin, other },
            (Stage::Newest, None) => ProductClash::Number { other },
            (Stage::Approved, Some(gtin)) => ProductClash::ApprovedGtin { gtin, other },
            (Stage::Approved, None) => ProductClash::ApprovedNumber { other },
        };
        reasons.insert(id, why.into());
    }
    Ok(reasons)
}

/// The revisions must be free of [`clashes`]. Each then awaits approval.
pub fn add_revisions(change: &Transaction, revisions: &[&NewRevision], by: &Signature) -> Result<(), PlantError> {
    change.allow_long_work();
    let (mut products, mut bodies) = (Vec::new(), Vec::new());
    for new in revisions {
        let in_use = new.old.as_ref().and_then(|old| old.in_use.as_ref()).map(|(_, spec)| spec);
        products.push(Current { id: new.id, newest: new.number(), spec: &new.spec, in_use });
        bodies.push(values![new.id, new.number(), json(&new.spec)?, &by.who, by.at, &by.text].to_vec());
    }
    save_products(change, &products, ProductState::Awaiting)?;
    change.insert_all("product_revisions", &bodies, "")?;
    save_keys(change, Stage::Newest, &products)
}

/// Puts the newest revisions in use. They must be free of [`clashes`].
pub fn approve(change: &Transaction, products: &[&ProductRecord], by: &Signature) -> Result<(), PlantError> {
    change.allow_long_work();
    let turn = next_turn(change)?;
    let (mut current, mut decisions, mut approved, mut labels) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for ProductRecord { id, revision, spec, .. } in products {
        current.push(Current { id: *id, newest: *revision, spec, in_use: None });
        for label in spec.labels.values().collect::<HashSet<_>>() {
            labels.push(values![label.to_string(), *id, json(&spec.lines)?].to_vec());
        }
        decisions.push(decision_row(*id, turn, *revision, ProductState::Approved, by));
        approved.push(values![*id, *revision, true, turn, json(spec)?].to_vec());
    }
    save_products(change, &current, ProductState::Approved)?;
    change.insert_all("product_decisions", &decisions, "")?;
    let replace = "ON CONFLICT (product) DO UPDATE SET revision = excluded.revision, is_in_use = excluded.is_in_use, \
        turn = excluded.turn, body = excluded.body";
    change.insert_all("approved_products", &approved, replace)?;
    remove_rows(change, "approved_product_labels", &current)?;
    change.insert_all("approved_product_labels", &labels, "")?;
    save_keys(change, Stage::Approved, &current)
}

/// Turns down the newest revision. The one in use stays.
pub fn reject(change: &Transaction, product: &ProductRecord, by: &Signature) -> Result<(), PlantError> {
    let decision = decision_row(product.id, next_turn(change)?, product.revision, ProductState::Rejected, by);
    change.insert_all("product_decisions", &[decision], "")?;
    let sql = "UPDATE products SET state = $1 WHERE id = $2";
    change.execute(sql, values![ProductState::Rejected.key(), product.id]).map(drop)
}

/// Takes `revision`, which is in use, out of use.
pub fn withdraw(change: &Transaction, id: ProductId, revision: u32, by: &Signature) -> Result<(), PlantError> {
    let turn = next_turn(change)?;
    change.insert_all("product_decisions", &[decision_row(id, turn, revision, ProductState::Withdrawn, by)], "")?;
    change.execute("UPDATE approved_products SET is_in_use = 0, turn = $1 WHERE product = $2", values![turn, id])?;
    change.execute("DELETE FROM approved_product_keys WHERE product = $1", values![id])?;
    let sql = "UPDATE products SET state = $1 WHERE id = $2 AND newest = $3";
    change.execute(sql, values![ProductState::Withdrawn.key(), id, revision]).map(drop)
}

fn next_turn(database: &Connection) -> Result<i64, PlantError> {
    database.one("SELECT COALESCE(MAX(turn), 0) + 1 FROM product_decisions", &[])
}

fn decision_row(id: ProductId, turn: i64, revision: u32, state: ProductState, by: &Signature) -> Vec<Value> {
    values![id, turn, revision, state.key(), &by.who, by.at, &by.text].to_vec()
}

/// A product's newest revision, with the one in use if that is another.
struct Current<'a> {
    id: ProductId,
    newest: u32,
    spec: &'a ProductSpec,
    in_use: Option<&'a ProductSpec>,
}

fn remove_rows(change: &Transaction, table: &str, products: &[Current]) -> Result<(), PlantError> {
    for (marks, values) in in_parts(&products.iter().map(|product| product.id).collect::<Vec<_>>()) {
        change.execute(&format!("DELETE FROM {table} WHERE product IN ({marks})"), &values)?;
    }
    Ok(())
}

/// Saves what the products and their labels are found by, which includes what is on their packs today.
fn save_products(change: &Transaction, products: &[Current], state: ProductState) -> Result<(), PlantError> {
    let (mut rows, mut labels) = (Vec::new(), Vec::new());
    for &Current { id, newest, spec, in_use } in products {
        let specs = || [Some(spec), in_use].into_iter().flatten();
        let mut words: Vec<String> = specs().map(ProductSpec::words).collect();
        words.dedup();
        let words = words.join("\n");
        rows.push(values![id, newest, state.key(), spec.place(), &words].to_vec());
        for label in specs().flat_map(|spec| spec.labels.values()).collect::<HashSet<_>>() {
            labels.push(values![label.to_string(), id, json(&spec.lines)?, &words].to_vec());
        }
    }
    let replace = "ON CONFLICT (id) DO UPDATE SET newest = excluded.newest, state = excluded.state, \
        place = excluded.place, words = excluded.words";
    change.insert_all("products", &rows, replace)?;
    remove_rows(change, "product_labels", products)?;
    change.insert_all("product_labels", &labels, "").map(drop)
}

fn save_keys(change: &Transaction, stage: Stage, products: &[Current]) -> Result<(), PlantError> {
    remove_rows(change, stage.keys(), products)?;
    let mut rows = Vec::new();
    for product in products {
        rows.extend(keys::codes(product.spec).into_iter().map(|code| values![code, product.id].to_vec()));
    }
    change.insert_all(stage.keys(), &rows, "").map(drop)
}

/// Withdraws whatever `source` has withdrawn and is in use here by an older approval.
pub fn carry_over(source: &Connection, change: &Transaction) -> Result<(), PlantError> {
    let last = "FROM approved_products a JOIN product_decisions d ON d.product = a.product AND d.turn = a.turn";
    let withdrawn = format!("SELECT a.product, d.who, d.decided, d.reason {last} WHERE a.is_in_use = 0");
    let older = format!("SELECT a.revision {last} WHERE a.product = $1 AND a.is_in_use = 1 AND d.decided <= $2");
    for (id, who, at, text) in source.all::<(ProductId, String, Timestamp, String)>(&withdrawn, &[])? {
        if let Some(revision) = change.first(&older, values![id, at])? {
            withdraw(change, id, revision, &Signature { who, at, text })?;
        }
    }
    Ok(())
}
