//! Keeps the index of operations up with the events.

use std::collections::{BTreeMap, BTreeSet};

use super::load::{AT_ONCE, assemble, id_values, places};
use super::search::{self, LINE, PERSON};
use super::{batches, switches};
use crate::analysis::timeline::Role;
use crate::plant::database::{Transaction, Value, values};
use crate::plant::error::PlantError;
use crate::store::log::OperationKind;
use crate::store::log::read::Order;
use crate::store::log::{NO_KEY, OperationId, Record, export};

const OPERATIONS: &str = "operations (id, short_id, position, number, role, day, place, printer, line, person, product, \
    product_name, label, label_id, version, words)";

/// Indexes the events that a database held before it had an index.
pub fn fill_index(change: &Transaction) -> Result<(), PlantError> {
    let ids: Vec<String> = change.all("SELECT operation FROM events GROUP BY operation ORDER BY MIN(number)", &[])?;
    update(change, &ids.into_iter().map(OperationId).collect::<Vec<_>>())
}

/// Writes the rows of these operations anew. None may stand twice in `ids`.
pub(super) fn update(change: &Transaction, ids: &[OperationId]) -> Result<(), PlantError> {
    // For each place, the position of the earliest switch that is new.
    let mut changed = BTreeMap::new();
    for part in ids.chunks(AT_ONCE) {
        remove(change, part)?;
        let (mut found, mut rows) = (assemble(change, part)?, Rows::default());
        for (id, assembled) in part.iter().filter_map(|id| Some((id, found.remove(id)?))) {
            if assembled.newer + assembled.damaged > 0 {
                rows.unread.push(values![&id.0, assembled.newer, assembled.damaged].to_vec());
            }
            let order = assembled.order;
            let Some(record) = assembled.into_record() else { continue };
            if let Some(row) = switches::row(id, &record, order) {
                rows.switches.push(row);
                let earliest = changed.entry(record.printer_keys().place).or_insert(order.0);
                *earliest = order.0.min(*earliest);
            }
            rows.add(id, &record, order);
        }
        rows.insert(change)?;
    }
    for (place, position) in changed {
        switches::extend_outlines(change, place, position)?;
    }
    Ok(())
}

fn remove(change: &Transaction, ids: &[OperationId]) -> Result<(), PlantError> {
    let ids = id_values(ids);
    for rows in [
        "operations WHERE id",
        "switches WHERE operation",
        "batch_numbers WHERE operation",
        "unread_events WHERE operation",
    ] {
        change.execute(&format!("DELETE FROM {rows} IN ({})", places(&ids)), &ids)?;
    }
    Ok(())
}

#[derive(Default)]
struct Rows {
    operations: Vec<Vec<Value>>,
    switches: Vec<Vec<Value>>,
    batch_numbers: Vec<Vec<Value>>,
    unread: Vec<Vec<Value>>,
    names: BTreeSet<(&'static str, String)>,
}

impl Rows {
    fn add(&mut self, id: &OperationId, record: &Record, order: Order) {
        let (role, printer) = (Role::of(record), record.printer_keys());
        let is_sent = record.kind.may_have_printed() && record.sent().is_some();
        let label = record.label.as_deref();
        let version = label.map_or(NO_KEY, |label| match role {
            Role::Approval => search::approval_key(label),
            _ => record.version,
        });
        let row = values![
            &id.0,
            record.id(),
            order.0,
            order.1,
            role as i64,
            search::day_number(record.when.date()),
            printer.place,
            printer.id,
            search::folded(&record.line),
            search::folded(record.person()),
            search::folded(if record.operation == Some(OperationKind::ChangeProducts) {
                record.label_name()
            } else {
                record.product()
            }),
            search::folded(record.product_name()),
            search::shortened(record.label_name()),
            label.filter(|_| is_sent).map(|label| label.id().to_string()).unwrap_or_default(),
            version,
            export::cells(record).join("\n").to_lowercase(),
        ];
        self.operations.push(row.to_vec());
        self.batch_numbers.extend(batches::rows(id, record, order));
        for (kind, name) in [(LINE, record.line.as_str()), (PERSON, record.person())] {
            if !name.is_empty() {
                self.names.insert((kind, search::shortened(name)));
            }
        }
    }

    fn insert(self, change: &Transaction) -> Result<(), PlantError> {
        change.insert_all(OPERATIONS, &self.operations, "")?;
        change.insert_all(switches::TABLE, &self.switches, "")?;
        change.insert_all("batch_numbers", &self.batch_numbers, "ON CONFLICT DO NOTHING")?;
        change.insert_all("unread_events", &self.unread, "")?;
        let names = self.names.iter().map(|(kind, name)| values![*kind, search::folded(name), name].to_vec());
        change.insert_all("operation_names", &names.collect::<Vec<_>>(), "ON CONFLICT DO NOTHING").map(drop)
    }
}
