//! What one computer keeps about the plant outside the database: above all, which database that is.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::database::ServerAddress;
use crate::printer::fingerprint::Fingerprint;
use crate::store::ron_file::{self, Version};
use crate::store::settings::NameClash;
use crate::store::{FileError, Home, disk};

const FILE: &str = "database.ron";

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Station {
    version: Version<1>,
    /// The server's address with its password. Without one, the records are in this computer's own file.
    server: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub name_clashes: Vec<NameClash>,
}

impl Station {
    fn path(home: &Home) -> PathBuf {
        home.file(FILE)
    }

    pub fn load(home: &Home) -> Result<Self, FileError> {
        ron_file::load_or_default(&Self::path(home))
    }

    pub fn server(home: &Home) -> Result<Option<ServerAddress>, FileError> {
        let url = Self::load(home)?.server;
        url.map(|url| url.parse()).transpose().map_err(|why| FileError::new(&Self::path(home), why))
    }

    pub fn set_server(&mut self, server: Option<&ServerAddress>) {
        self.server = server.map(|address| address.with_password().to_owned());
    }

    /// Only its owner may read the file, because it can hold the server's password.
    pub fn update(home: &Home, edit: impl FnOnce(&mut Self)) -> Result<(), FileError> {
        let path = Self::path(home);
        disk::make_folder_of(&path)?;
        let mut station = Self::load(home)?;
        edit(&mut station);
        disk::write_private(&path, &ron_file::to_bytes(&path, &station, 2)?)
    }

    /// Tells this computer's events from those of others. Two logins on one computer count as two.
    pub fn key(home: &Home) -> String {
        let folder = std::path::absolute(&home.0).unwrap_or_else(|_| home.0.clone());
        Fingerprint::of(format!("{} {}", computer_name(), folder.display()).as_bytes()).to_string()
    }
}

pub fn computer_name() -> String {
    whoami::hostname().unwrap_or_default()
}
