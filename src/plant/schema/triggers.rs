//! The triggers. They are the only SQL that differs between the two databases.

use super::table::Table;
use crate::plant::database::{Connection, Dialect, values};
use crate::plant::error::PlantError;

/// `table_changes` tells a computer which tables of its snapshot are out of date.
pub const SERVER_SUPPORT: &str = "
    CREATE TABLE IF NOT EXISTS table_changes (name TEXT PRIMARY KEY, stamp TEXT NOT NULL);
    CREATE OR REPLACE FUNCTION dotmark_note_change() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        INSERT INTO table_changes VALUES (TG_TABLE_NAME, txid_current() || ' ' || now())
            ON CONFLICT (name) DO UPDATE SET stamp = excluded.stamp WHERE table_changes.stamp <> excluded.stamp;
        RETURN NULL;
    END $$;
    CREATE OR REPLACE FUNCTION dotmark_refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        RAISE EXCEPTION 'the rows of % never change', TG_TABLE_NAME;
    END $$;";

fn guard_names(table: &Table, dialect: Dialect) -> Vec<String> {
    let endings: &[&str] = match dialect {
        _ if !table.is_append_only => &[],
        Dialect::Sqlite => &["no_update", "no_delete"],
        Dialect::Postgres => &["no_change"],
    };
    endings.iter().map(|ending| format!("{}_{ending}", table.name)).collect()
}

pub fn of_table(table: &Table, dialect: Dialect) -> String {
    let (name, mut sql) = (table.name, String::new());
    let guards = guard_names(table, dialect);
    match dialect {
        Dialect::Sqlite => {
            for (guard, change) in guards.iter().zip(["UPDATE", "DELETE"]) {
                sql += &format!(
                    "CREATE TRIGGER {guard} BEFORE {change} ON {name}
                    BEGIN SELECT RAISE(ABORT, 'the rows of {name} never change'); END;"
                );
            }
        }
        Dialect::Postgres => {
            for guard in guards {
                sql += &format!(
                    "CREATE TRIGGER {guard} BEFORE UPDATE OR DELETE OR TRUNCATE ON {name}
                    FOR EACH STATEMENT EXECUTE FUNCTION dotmark_refuse_change();"
                );
            }
            if table.snapshot.is_some() {
                sql += &format!(
                    "CREATE TRIGGER {name}_changes AFTER INSERT OR UPDATE OR DELETE ON {name}
                    FOR EACH STATEMENT EXECUTE FUNCTION dotmark_note_change();
                    INSERT INTO table_changes VALUES ('{name}', txid_current() || ' ' || now())
                    ON CONFLICT (name) DO UPDATE SET stamp = excluded.stamp;"
                );
            }
        }
    }
    sql
}

/// Returns the names of the triggers that should guard `table`, but are gone or switched off.
pub fn missing_guards(database: &Connection, table: &Table) -> Result<Vec<String>, PlantError> {
    let query = match database.dialect() {
        Dialect::Sqlite => "SELECT name FROM sqlite_master WHERE type = 'trigger' AND tbl_name = $1",
        Dialect::Postgres => "SELECT tgname FROM pg_trigger WHERE tgrelid = to_regclass($1) AND tgenabled <> 'D'",
    };
    let present: Vec<String> = database.all(query, values![table.name])?;
    let mut names = guard_names(table, database.dialect());
    names.retain(|name| !present.contains(name));
    Ok(names)
}
