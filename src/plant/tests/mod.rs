//! Tests of the records. They run on SQLite, and under `tests/postgres.sh` on a server too.

mod backups;
mod log;
mod printers;
mod product_files;
mod schema;
mod trace;

use std::path::Path;

use super::database::{Connection, ServerAddress};
use super::schema::{Guards, migrate};
use super::station::Station;
use crate::store::Home;

/// The address of a PostgreSQL server, without a database's name, on which tests may create databases.
fn test_server() -> Option<String> {
    std::env::var("DOTMARK_TEST_SERVER").ok()
}

/// Makes an empty database on the test server, if there is one.
pub fn new_database() -> Option<ServerAddress> {
    let (server, name) = (test_server()?, format!("test_{}", uuid::Uuid::now_v7().simple()));
    let admin = Connection::to_server(&format!("{server}/postgres").parse().unwrap()).unwrap();
    admin.batch(&format!("CREATE DATABASE {name}")).unwrap();
    Some(format!("{server}/{name}").parse().unwrap())
}

/// Gives a new settings folder a database of its own on the test server, if there is one.
pub fn use_test_server(home: &Home) {
    let is_new = !super::import::has_files(home) && !home.file("database.ron").exists();
    if is_new
        && home.0.starts_with(std::env::temp_dir())
        && !super::local::path(home).exists()
        && let Some(address) = new_database()
    {
        migrate(&Connection::to_server(&address).unwrap(), Guards::On).unwrap();
        Station::update(home, |station| station.set_server(Some(&address))).unwrap();
    }
}

/// Two settings folders with the same records: two computers on the test server, or else one folder twice.
pub fn two_computers(folder: &Path) -> [Home; 2] {
    let one = Home(folder.join("one"));
    use_test_server(&one);
    let Some(server) = Station::server(&one).unwrap() else { return [one.clone(), one] };
    let other = Home(folder.join("other"));
    Station::update(&other, |station| station.set_server(Some(&server))).unwrap();
    [one, other]
}

/// A settings folder that starts as a copy of one in `tests/samples`, so that the sample stays as it is.
pub fn copy_of_sample(name: &str) -> (Home, tempfile::TempDir) {
    fn copy(from: &Path, to: &Path) {
        std::fs::create_dir_all(to).unwrap();
        for entry in std::fs::read_dir(from).unwrap().map(Result::unwrap) {
            match entry.path() {
                folder if folder.is_dir() => copy(&folder, &to.join(entry.file_name())),
                file => drop(std::fs::copy(file, to.join(entry.file_name())).unwrap()),
            }
        }
    }
    let folder = tempfile::tempdir().unwrap();
    copy(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples").join(name), folder.path());
    (Home(folder.path().into()), folder)
}
