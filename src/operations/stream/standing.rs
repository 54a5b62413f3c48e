//! Whether a pool can be trusted to know which values of a file have been used.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use jiff::civil::DateTime;

use crate::message::{Message, messages};
use crate::plant::serials::pools::{self, LabelMarks, Membership};
use crate::plant::serials::{self, used};
use crate::plant::{Connection, Plant, PlantError};
use crate::store::FileError;
use crate::store::stream_rows::{Row, Rows};
use crate::store::use_note::{self, NotedUse};

messages! {
    enum PoolStanding {
        New { pool: String } = "The pool {QUOTE($pool)} is new to these records, so every serial number counts as \
            unused. If some were printed before, under another login or on another computer, they will print again.",
        Renamed { former: String, pool: String } = "This file held the label {QUOTE($former)} before, so it keeps \
            the pool {QUOTE($pool)}. If it is another label, give it a pool of its own.",
        UsedInOther { other: String } = "The pool {QUOTE($other)} has used values of this file already. If they must \
            not print again, give this label that pool.",
        UsedElsewhere { value: String, label: String, when: DateTime, computer: String, database: String } =
            "These records do not know that {QUOTE($value)} of this file was sent for {QUOTE($label)} on {$when}. \
            It was recorded by {$computer} in {$database}.",
        WouldRepeat { note: PathBuf } = "Serial numbers would print twice. Use those records, restore their backup, \
            or take the used rows out of the file. If they may print again, delete {$note}.",
        NoteUnreadable { cause: FileError } = "Whether other records have used this file is unknown. {$cause}",
        Damaged { pool: String, computer: String, finding: String } = "Some used values of the pool {QUOTE($pool)} \
            are unknown, because a ledger on {$computer} is damaged: {$finding} Put that file back from a backup. \
            Without one, give the label another pool, and stream only new values.",
    }
}

/// What to know before a file is streamed.
#[derive(Clone, Debug, Default)]
pub struct Standing {
    /// The pool's name. Practice has none.
    pub pool: Option<String>,
    pub warnings: Vec<Message>,
    /// Why a stream would repeat serial numbers. None starts while this is set.
    pub obstacle: Option<Message>,
}

impl Standing {
    pub(super) fn of(plant: &Plant, label: &LabelMarks, rows: &Rows, values_file: &Path) -> Result<Self, PlantError> {
        serials::import_ledgers(plant)?;
        let noted = if rows.has_serials { use_note::read(values_file) } else { Ok(Vec::new()) };
        plant.read(|database| {
            let membership = pools::membership(database, label)?;
            for pool in membership.pools() {
                if let Some((computer, finding)) = pools::damage(database, &pool.id)? {
                    return Err(PlantError::refused(PoolStanding::Damaged {
                        pool: pool.name.clone(),
                        computer,
                        finding,
                    }));
                }
            }
            let pool = membership.pool.as_ref().map_or(&label.name, |pool| &pool.name).clone();
            let (mut warnings, mut obstacle): (Vec<Message>, _) = (Vec::new(), None);
            if let Some(former) = membership.former_name.clone() {
                warnings.push(PoolStanding::Renamed { former, pool: pool.clone() }.into());
            }
            let is_new = membership.pools().all(|pool| pool.used == 0);
            if rows.has_serials && is_new {
                warnings.push(PoolStanding::New { pool: pool.clone() }.into());
            }
            if rows.has_serials
                && (is_new || membership.has_left_pool)
                && let Some(other) = other_pool(database, &membership, rows)?
            {
                warnings.push(PoolStanding::UsedInOther { other }.into());
            }
            match &noted {
                Err(cause) => warnings.push(PoolStanding::NoteUnreadable { cause: cause.clone() }.into()),
                Ok(noted) => {
                    let unknown = unknown_uses(database, &membership, rows, noted)?;
                    let is_own =
                        |one: &&&NotedUse| one.label_id == label.id || one.label == label.name || one.pool == pool;
                    if let Some(own) = unknown.iter().rfind(is_own) {
                        obstacle =
                            Some(words(own).then(PoolStanding::WouldRepeat { note: use_note::path(values_file) }));
                    } else {
                        warnings.extend(unknown.last().map(|other| words(other)));
                    }
                }
            }
            Ok(Self { pool: Some(pool), warnings, obstacle })
        })
    }
}

fn words(noted: &NotedUse) -> Message {
    let NotedUse { value, label, when, computer, database, .. } = noted.clone();
    PoolStanding::UsedElsewhere { value, label, when, computer, database }.into()
}

/// Returns the name of a pool, other than the label's, that has used a value of `rows`.
fn other_pool(database: &Connection, membership: &Membership, rows: &Rows) -> Result<Option<String>, PlantError> {
    for part in rows.all.chunks(used::AT_ONCE) {
        let keys: Vec<&str> = part.iter().flat_map(Row::keys).collect();
        for id in used::pools_with(database, &keys)? {
            if membership.pools().all(|own| own.id != id) {
                return Ok(pools::by_id(database, &id)?.map(|pool| pool.name));
            }
        }
    }
    Ok(None)
}

/// Returns the noted uses that these records have not heard of, and whose values are still in the file.
fn unknown_uses<'a>(
    database: &Connection,
    membership: &Membership,
    rows: &Rows,
    noted: &'a [NotedUse],
) -> Result<Vec<&'a NotedUse>, PlantError> {
    let wanted: HashSet<&str> = noted.iter().map(|one| one.value.as_str()).collect();
    let present: Vec<&str> = rows.all.iter().flat_map(Row::keys).filter(|key| wanted.contains(key)).collect();
    let senders = used::senders(database, &present)?;
    let is_known = |one: &NotedUse| {
        senders.iter().filter(|(value, ..)| *value == one.value).any(|(_, pool, operation)| {
            operation.as_ref() == Some(&one.operation) || membership.pools().any(|own| own.id == *pool)
        })
    };
    Ok(noted.iter().filter(|one| present.contains(&one.value.as_str()) && !is_known(one)).collect())
}
