//! The versions of the schema, oldest first.

use super::table::{Step, Table};

pub const STEPS: &[Step] = &[PRINTERS_AND_EVENTS, OPERATIONS, SERIAL_NUMBERS, LABELS, PRODUCTS, USERS];

const PRINTERS_AND_EVENTS: Step = Step {
    sql: include_str!("1_printers_and_events.sql"),
    tables: &[
        Table::named("settings").in_snapshot(),
        Table::named("events").append_only(),
        Table::named("printers").in_snapshot(),
        Table::named("printer_histories"),
        Table::named("printer_holders"),
        Table::named("fonts").in_snapshot(),
        Table::named("imports"),
    ],
    fill: None,
};

/// It adds the index by which the log is searched and a code is traced.
const OPERATIONS: Step = Step {
    sql: include_str!("2_operations.sql"),
    tables: &[
        Table::named("operations"),
        Table::named("operation_names"),
        Table::named("switches"),
        Table::named("batch_numbers"),
        Table::named("unread_events"),
    ],
    fill: Some(crate::plant::events::fill_index),
};

/// It adds the pools of serial numbers.
const SERIAL_NUMBERS: Step = Step {
    sql: include_str!("3_serial_numbers.sql"),
    tables: &[
        Table::named("serial_pools"),
        Table::named("serial_pool_labels"),
        Table::named("serial_numbers"),
        Table::named("damaged_ledgers"),
    ],
    fill: None,
};

/// It adds the library's labels.
const LABELS: Step = Step { sql: include_str!("4_labels.sql"), tables: &[], fill: None };

/// It adds the library's products.
const PRODUCTS: Step = Step { sql: include_str!("5_products.sql"), tables: &[], fill: None };

/// It adds the users and their roles.
const USERS: Step =
    Step { sql: include_str!("6_users.sql"), tables: &[Table::named("users").in_snapshot()], fill: None };
