//! `completions` and `man`, made from the arguments themselves so that they cannot fall behind.

use std::path::PathBuf;

use clap::{Args, CommandFactory};
use clap_complete::Shell;

use super::{Arguments, Failure};
use crate::store::disk;

#[derive(Args)]
pub struct Completions {
    shell: Shell,
}

impl Completions {
    pub fn run(self) -> Result<(), Failure> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Arguments::command(), "dotmark", &mut script);
        String::from_utf8_lossy(&script).replace('\t', "    ").lines().for_each(super::say);
        Ok(())
    }
}

#[derive(Args)]
pub struct Man {
    folder: PathBuf,
}

impl Man {
    pub fn run(self) -> Result<(), Failure> {
        let written = std::fs::create_dir_all(&self.folder)
            .and_then(|()| clap_mangen::generate_to(Arguments::command(), &self.folder));
        Ok(written.map_err(|error| disk::explain(&self.folder, "written to", &error))?)
    }
}
