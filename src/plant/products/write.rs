//! Saves revisions of products, and decisions about them. Each function takes many at once, in few statements.

use std::collections::{HashMap, HashSet};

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
        products.push(product_row(new.id, new.number(), ProductState::Awaiting, &new.spec, in_use));
        bodies.push(values![new.id, new.number(), json(&new.spec)?, &by.who, by.at, &by.text].to_vec());
    }
    save_products(change, &products)?;
    change.insert_all("product_revisions", &bodies, "")?;
    index(change, Stage::Newest, &revisions.iter().map(|new| (new.id, &new.spec)).collect::<Vec<_>>())
}

/// Puts the newest revisions in use. They must be free of [`clashes`].
pub fn approve(change: &Transaction, products: &[&ProductRecord], by: &Signature) -> Result<(), PlantError> {
    change.allow_long_work();
    let turn = next_turn(change)?;
    let (mut states, mut decisions, mut approved) = (Vec::new(), Vec::new(), Vec::new());
    for ProductRecord { id, revision, spec, .. } in products {
        states.push(product_row(*id, *revision, ProductState::Approved, spec, None));
        decisions.push(decision_row(*id, turn, *revision, ProductState::Approved, by));
        approved.push(values![*id, *revision, true, turn, json(spec)?].to_vec());
    }
    save_products(change, &states)?;
    change.insert_all("product_decisions", &decisions, "")?;
    let replace = "ON CONFLICT (product) DO UPDATE SET revision = excluded.revision, is_in_use = excluded.is_in_use, \
        turn = excluded.turn, body = excluded.body";
    change.insert_all("approved_products", &approved, replace)?;
    index(change, Stage::Approved, &products.iter().map(|product| (product.id, &product.spec)).collect::<Vec<_>>())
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

fn product_row(
    id: ProductId,
    newest: u32,
    state: ProductState,
    spec: &ProductSpec,
    in_use: Option<&ProductSpec>,
) -> Vec<Value> {
    // A product is found by what is on its packs today too.
    let mut words: Vec<String> = [Some(spec), in_use].into_iter().flatten().map(ProductSpec::words).collect();
    words.dedup();
    values![id, newest, state.key(), spec.place(), words.join("\n")].to_vec()
}

fn save_products(change: &Transaction, rows: &[Vec<Value>]) -> Result<(), PlantError> {
    let replace = "ON CONFLICT (id) DO UPDATE SET newest = excluded.newest, state = excluded.state, \
        place = excluded.place, words = excluded.words";
    change.insert_all("products", rows, replace).map(drop)
}

/// Replaces the numbers, GTINs and labels by which these products are found.
fn index(change: &Transaction, stage: Stage, products: &[(ProductId, &ProductSpec)]) -> Result<(), PlantError> {
    let ids: Vec<ProductId> = products.iter().map(|(id, _)| *id).collect();
    for (marks, values) in in_parts(&ids) {
        for table in [stage.keys(), stage.labels()] {
            change.execute(&format!("DELETE FROM {table} WHERE product IN ({marks})"), &values)?;
        }
    }
    let (mut codes, mut labels) = (Vec::new(), Vec::new());
    for (id, spec) in products {
        codes.extend(keys::codes(spec).into_iter().map(|code| values![code, *id].to_vec()));
        for label in spec.labels.values().collect::<HashSet<_>>() {
            labels.push(values![label.to_string(), *id, json(&spec.lines)?].to_vec());
        }
    }
    change.insert_all(stage.keys(), &codes, "")?;
    change.insert_all(stage.labels(), &labels, "").map(drop)
}
