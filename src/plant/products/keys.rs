//! A number or a GTIN belongs to one product, both among the newest revisions and among those in use.

use std::collections::{HashMap, HashSet};

use super::gtin;
use super::spec::{ProductId, ProductSpec};
use crate::label::text::{clean, scanned, scanned_gtin};
use crate::plant::database::{Connection, values};
use crate::plant::error::PlantError;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Newest,
    Approved,
}

impl Stage {
    pub(super) fn keys(self) -> &'static str {
        if self == Self::Newest { "product_keys" } else { "approved_product_keys" }
    }

    pub(super) fn labels(self) -> &'static str {
        if self == Self::Newest { "product_labels" } else { "approved_product_labels" }
    }
}

pub(super) fn number_code(number: &str) -> String {
    format!("number {number}")
}

fn gtin_code(gtin: &str) -> String {
    format!("gtin {}", gtin::padded(gtin))
}

/// Returns the code of the number, and then that of each GTIN.
pub(super) fn codes(spec: &ProductSpec) -> Vec<String> {
    [number_code(&spec.number)].into_iter().chain(spec.gtins.iter().map(|gtin| gtin_code(gtin))).collect()
}

/// `key` is a number, a GTIN or a scan.
pub fn find(database: &Connection, stage: Stage, key: &str) -> Result<Option<ProductId>, PlantError> {
    let data = scanned(key);
    let sql = format!("SELECT product FROM {} WHERE code = $1", stage.keys());
    for code in [number_code(&clean(key)), number_code(&data)].into_iter().chain(scanned_gtin(&data).map(gtin_code)) {
        if let Some(id) = database.first(&sql, values![code])? {
            return Ok(Some(id));
        }
    }
    Ok(None)
}

/// A number or a GTIN that a product cannot have.
pub struct Clash {
    /// It is `None` where the number clashes.
    pub gtin: Option<String>,
    pub other: ProductId,
}

/// Returns the products of `wanted` that cannot have their numbers and GTINs. All the others can change together, so
/// two may swap a GTIN. `owners` has the present owner of each code that is wanted.
pub(super) fn clashes(
    wanted: &[(ProductId, &ProductSpec)],
    owners: &HashMap<String, ProductId>,
) -> HashMap<ProductId, Clash> {
    let ids: HashSet<ProductId> = wanted.iter().map(|(id, _)| *id).collect();
    let mut claims: HashMap<String, Vec<(ProductId, Option<&String>)>> = HashMap::new();
    for (id, spec) in wanted {
        for (code, gtin) in codes(spec).into_iter().zip([None].into_iter().chain(spec.gtins.iter().map(Some))) {
            claims.entry(code).or_default().push((*id, gtin));
        }
    }
    // Each entry is a product that fails, and `waiting` has those that fail if the owner of their code does.
    let mut failing = Vec::new();
    let mut waiting: HashMap<ProductId, Vec<(ProductId, Option<&String>)>> = HashMap::new();
    for (code, claimants) in &claims {
        let owner = owners.get(code).copied();
        let keeper = owner.filter(|owner| !ids.contains(owner) || claimants.iter().any(|(id, _)| id == owner));
        for &(id, gtin) in claimants.iter().filter(|(id, _)| Some(*id) != owner) {
            let rival = claimants.iter().map(|(other, _)| *other).find(|other| *other != id);
            match (keeper.or(rival), owner) {
                (Some(other), _) => failing.push((id, gtin, other)),
                (None, Some(owner)) => waiting.entry(owner).or_default().push((id, gtin)),
                (None, None) => {}
            }
        }
    }
    let mut clashes = HashMap::new();
    while let Some((id, gtin, other)) = failing.pop() {
        clashes.entry(id).or_insert(Clash { gtin: gtin.cloned(), other });
        failing.extend(waiting.remove(&id).into_iter().flatten().map(|(next, gtin)| (next, gtin, id)));
    }
    clashes
}
