//! `completions` and `man`, made from the arguments themselves so that they cannot fall behind.

use std::path::PathBuf;

use clap::{Args, Command};
use clap_complete::Shell;

use super::output::{Failure, say_verbatim};
use crate::store::disk::{self, Access};
use crate::store::output;

#[derive(Args)]
pub struct Completions {
    /// The shell to complete commands in
    shell: Shell,
}

impl Completions {
    pub fn run(self, mut program: Command) -> Result<(), Failure> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut program, "dotmark", &mut script);
        say_verbatim(String::from_utf8_lossy(&script).replace('\t', "    ").trim_end());
        Ok(())
    }
}

#[derive(Args)]
pub struct Man {
    /// The folder to write them into
    folder: PathBuf,
}

impl Man {
    pub fn run(self, program: Command) -> Result<(), Failure> {
        for entry in std::fs::read_dir(&self.folder).into_iter().flatten().flatten() {
            let name = entry.file_name().to_string_lossy().into_owned();
            if name.starts_with(program.get_name()) && name.ends_with(".1") {
                output::check(&entry.path())?;
            }
        }
        let written =
            std::fs::create_dir_all(&self.folder).and_then(|()| clap_mangen::generate_to(program, &self.folder));
        Ok(written.map_err(|error| disk::explain(&self.folder, Access::WriteInto, &error))?)
    }
}
