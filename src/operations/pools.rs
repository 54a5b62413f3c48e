//! Lists the pools of serial numbers, and gives a label one.

use std::path::Path;

use super::context::Context;
use super::records;
use super::rights::Right;
use crate::label::Label;
use crate::message::{Message, messages};
use crate::plant::serials::pools::{self, LabelMarks, SerialPool};
use crate::plant::{Plant, PlantError, serials};
use crate::store::log::OperationKind;

messages! {
    enum PoolChange {
        BadName { most: usize } = "A pool needs a name of 1 to {$most} characters, on one row.",
        NoValues { label: String } = "The label {QUOTE($label)} has no prompt that gets a value for each pack, so it \
            needs no pool.",
        NotFresh { pool: String } = "The label has the pool {QUOTE($pool)} already, and a pool never forgets a value. \
            To start afresh, choose another name.",
        Assigned { label: String, pool: String } = "The label {QUOTE($label)} now uses the pool {QUOTE($pool)}.",
        TakenAlong { count: u64 } = "{$count} used {$count ->
            [one] value was
           *[other] values were
        } taken along.",
        LeftBehind = "The values that it used before were left behind, and can print again.",
    }
}

const LONGEST_NAME: usize = 100;

/// Returns every pool with the names of its labels.
pub fn list(plant: &Plant) -> Result<Vec<(SerialPool, Vec<String>)>, PlantError> {
    serials::import_ledgers(plant)?;
    plant.read(pools::all)
}

/// Returns the name of the label's pool, which its first stream makes if there is none yet.
pub fn name_for(plant: &Plant, label: &Label, file: Option<&Path>) -> Result<String, PlantError> {
    let marks = LabelMarks::of(label, file);
    let membership = plant.read(|database| pools::membership(database, &marks))?;
    Ok(membership.pool.map_or(marks.name, |pool| pool.name))
}

/// Gives the label the pool `name`, which is made if there is none. The values of its old pool count there too,
/// unless `is_fresh`. Returns what to tell the user.
pub fn assign(
    context: &Context,
    label: &Label,
    file: Option<&Path>,
    name: &str,
    is_fresh: bool,
) -> Result<Message, PlantError> {
    let name = name.trim();
    if !(1..=LONGEST_NAME).contains(&name.chars().count()) || name.contains(char::is_control) {
        return Err(PlantError::refused(PoolChange::BadName { most: LONGEST_NAME }));
    }
    if label.for_each_product().next().is_none() {
        return Err(PlantError::refused(PoolChange::NoValues { label: label.name.clone() }));
    }
    serials::import_ledgers(&context.plant)?;
    let marks = LabelMarks::of(label, file);
    records::change(context, Right::Design, |change| {
        let before = pools::membership(change, &marks)?.pool.filter(|pool| pool.used > 0);
        if is_fresh && before.as_ref().is_some_and(|pool| pool.name == name) {
            return Err(PlantError::refused(PoolChange::NotFresh { pool: name.to_owned() }));
        }
        let mut words = Message::from(PoolChange::Assigned { label: label.name.clone(), pool: name.to_owned() });
        match pools::assign(change, &marks, name, is_fresh)? {
            0 if is_fresh && before.is_some() => words.push(PoolChange::LeftBehind),
            0 => {}
            count => words.push(PoolChange::TakenAlong { count }),
        }
        records::record(change, context, OperationKind::ChangeLabels, &label.name, words.clone())?;
        Ok(words)
    })
}
