//! Tests the migrations, and that both databases behave alike.

use super::new_database;
use crate::plant::database::{Connection, containing, values};
use crate::plant::events::{self, NewEvent, Origin};
use crate::plant::schema::{self, Guards, NEWEST};
use crate::plant::{PlantError, transfer, verify};

fn empty_database() -> Connection {
    new_database().map_or_else(|| Connection::in_memory("test"), |address| Connection::to_server(&address)).unwrap()
}

fn newest() -> Connection {
    let database = empty_database();
    schema::migrate(&database, Guards::On).unwrap();
    database
}

#[test]
fn a_database_of_each_older_schema_migrates_whole() {
    let line = std::fs::read(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/samples/records-1/downloads.jsonl")).unwrap();
    let lines: Vec<NewEvent> = line.split(|byte| *byte == b'\n').filter_map(NewEvent::parse).collect();
    for version in 1..NEWEST {
        let database = empty_database();
        let fill = |change: &crate::plant::Transaction| {
            schema::upgrade(change, version, Guards::On)?;
            change.execute("INSERT INTO fonts VALUES ('Plant', 'dots')", &[])?;
            // The later steps' tables follow from the events, and cannot be filled before they exist.
            for (event, number) in lines.iter().zip(1_i64..).filter(|_| version == 1) {
                let row = values![event.id(), number, &event.operation.0, &event.body];
                change.execute("INSERT INTO events VALUES ($1, $2, $2, $3, '', $4)", row)?;
            }
            Ok(())
        };
        database.write(fill).unwrap();
        schema::migrate(&database, Guards::On).unwrap();
        assert_eq!(schema::version(&database), Ok(NEWEST));
        assert_eq!(database.one("SELECT body FROM fonts", &[]), Ok("dots".to_owned()));
        assert_eq!(database.read(verify::check), Ok(Vec::new()), "from {version}");
        let indexed = database.read(events::search::count);
        assert_eq!(indexed, Ok(if version == 1 { 3 } else { 0 }));
        let added = database.write(|change| events::insert(change, &lines, Origin::SharedFolder)).unwrap();
        assert_eq!(added, if version == 1 { 0 } else { lines.len() });
    }
}

/// A database that has taken a step never takes it again, so a change to a released step would reach only new ones.
#[test]
fn the_released_steps_still_make_the_tables_of_the_sample() {
    let (_, folder) = super::copy_of_sample("plant-7");
    let sample = Connection::to_file(&folder.path().join("backup.sqlite")).unwrap();
    let fresh = Connection::in_memory("test").unwrap();
    fresh.write(|change| schema::upgrade(change, 7, Guards::On)).unwrap();
    let query = "SELECT sql FROM sqlite_master WHERE sql IS NOT NULL AND name <> 'bundled_files' ORDER BY name";
    // Comments and the layout may change.
    let statements = |database: &Connection| -> Vec<String> {
        let code = |line: &str| line.split("--").next().unwrap().replace(' ', "");
        database.all::<String>(query, &[]).unwrap().iter().map(|sql| sql.lines().map(code).collect()).collect()
    };
    assert_eq!(statements(&fresh), statements(&sample));
}

#[test]
fn a_step_that_fails_leaves_the_older_schema() {
    let database = empty_database();
    database.write(|change| schema::upgrade(change, 1, Guards::On)).unwrap();
    database.batch("CREATE TABLE users (other TEXT)").unwrap();
    assert!(schema::migrate(&database, Guards::On).is_err());
    assert_eq!(schema::version(&database), Ok(1));
}

#[test]
fn a_newer_database_is_left_alone() {
    let database = newest();
    database.write(|change| change.execute("UPDATE dotmark_schema SET version = $1", values![NEWEST + 1])).unwrap();
    assert!(matches!(schema::migrate(&database, Guards::On), Err(PlantError::Newer { .. })));
    assert!(matches!(schema::check_version(&database), Err(PlantError::Newer { .. })));
}

#[test]
fn every_table_is_listed_so_that_backups_hold_it() {
    let database = Connection::in_memory("test").unwrap();
    schema::migrate(&database, Guards::On).unwrap();
    let query = "SELECT name FROM sqlite_master WHERE type = 'table' AND name <> 'dotmark_schema' ORDER BY name";
    let mut listed: Vec<&str> = schema::tables().map(|table| table.name).collect();
    listed.sort_unstable();
    assert_eq!(database.all::<String>(query, &[]).unwrap(), listed);
    assert_eq!(transfer::is_empty(&database), Ok(true));
}

#[test]
fn text_stays_text_and_a_failed_change_saves_nothing() {
    let (database, names) = (newest(), ["100%", "a_b", "axb", "'; DROP TABLE fonts; --", "$1 ?1", "čaj!"]);
    let rows: Vec<_> = names.iter().map(|name| values![*name, ""].to_vec()).collect();
    database.write(|change| change.insert_all("fonts", &rows, "")).unwrap();
    let query = "SELECT name FROM fonts WHERE name LIKE $1 ESCAPE '!'";
    for (typed, found) in [("%", "100%"), ("_", "a_b"), ("$1", "$1 ?1"), ("ČAJ!", "čaj!"), ("';", names[3])] {
        assert_eq!(database.all::<String>(query, values![containing(typed)]).unwrap(), [found]);
    }
    database
        .write(|change| {
            change.execute("INSERT INTO fonts VALUES ($1, '')", values!["c:\\d\0e"])?;
            for typed in ["\\", "\0"] {
                assert_eq!(change.all::<String>(query, values![containing(typed)])?, ["c:\\d\u{FFFD}e"]);
            }
            change.execute("DELETE FROM fonts WHERE name = $1", values!["c:\\d\0e"])
        })
        .unwrap();
    let failed = database.write(|change| {
        change.execute("DELETE FROM fonts WHERE name <> 'axb'", &[])?;
        change.execute("INSERT INTO fonts VALUES ('axb', '')", &[])
    });
    assert!(failed.is_err());
    assert_eq!(database.one("SELECT COUNT(*) FROM fonts", &[]), Ok(6_i64));
}
