//! `library add`, `import`, `get`, `restore` and `rename`.

use std::path::PathBuf;

use clap::Args;

use super::signer::Signer;
use crate::cli::output::{Failure, about, say, warn};
use crate::message::{Message, messages};
use crate::operations::Context;
use crate::operations::library::{self, NewRevision, Overlap};
use crate::store::{FileError, label_file};

messages! {
    enum RevisionCommandWords {
        Conflict { name: String } = "Nothing was saved, and your file is as it was. To see the conflict, write the \
            newest revision to another file with \"dotmark library get\", and use \"dotmark compare\". Then make your \
            change there, or add --anyway to save yours as the next revision of {QUOTE($name)}.",
        NotMarked { cause: FileError } = "{$cause} So adding this file again will be taken for a conflict.",
        Written { name: String, number: u32 } = "revision {$number} of {QUOTE($name)}.",
        Incomplete = "some files were left out.",
    }
}

#[derive(Args)]
pub struct Add {
    /// The label's file
    label: PathBuf,
    /// What has changed, and why
    #[arg(long, value_name = "TEXT", default_value = "", hide_default_value = true, allow_hyphen_values = true)]
    note: String,
    /// Ask for its approval too
    #[arg(long)]
    submit: bool,
    /// Save it even though someone has saved a revision since "library get" wrote this file
    #[arg(long)]
    anyway: bool,
    #[command(flatten)]
    signer: Signer,
}

impl Add {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let (mut label, seen) = label_file::load_stamped(&self.label)?;
        let new = NewRevision {
            label: library::detached(label.clone(), Some(&self.label)),
            note: self.note,
            submits: self.submit,
            overlap: if self.anyway { Overlap::Add } else { Overlap::StopIfTaken },
        };
        let added = library::add(&self.signer.sign(context), &new)?.map_err(|conflict| {
            Message::joined("\n", [conflict.words, RevisionCommandWords::Conflict { name: conflict.label.name }.into()])
        })?;
        // Only a file that came from the library is changed, so that its author can go on with it.
        if label.base.is_some() {
            label.name.clone_from(&added.name);
            label.id = Some(added.head.label);
            label.base = Some(added.base());
            if let Err(cause) = label_file::save_over(&self.label, &label, &seen) {
                warn(RevisionCommandWords::NotMarked { cause });
            }
        }
        say(added.words);
        Ok(())
    }
}

#[derive(Args)]
pub struct Import {
    /// The folder of label files; the folders below it are read too
    folder: PathBuf,
    #[command(flatten)]
    signer: Signer,
}

impl Import {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let imported = library::import_folder(&self.signer.sign(context), &self.folder)?;
        for skipped in &imported.skipped {
            warn(skipped.clone());
        }
        say(imported.words());
        if imported.skipped.is_empty() { Ok(()) } else { Err(RevisionCommandWords::Incomplete.into()) }
    }
}

#[derive(Args)]
pub struct Get {
    /// The label's name in the library
    name: String,
    /// The revision to write; without it, the newest
    #[arg(long, value_name = "N")]
    revision: Option<u32>,
    /// The label file to write
    #[arg(short, long, value_name = "LABEL")]
    output: PathBuf,
}

impl Get {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let revision = library::get(&context.plant, &self.name, self.revision)?;
        label_file::save(&self.output, &revision.label)?;
        let written = RevisionCommandWords::Written { name: revision.label.name, number: revision.head.number };
        // The label itself may be going to standard output.
        if self.output.is_file() {
            say(about(&self.output, written));
        }
        Ok(())
    }
}

#[derive(Args)]
pub struct Restore {
    /// The label's name in the library
    name: String,
    /// The revision to save again
    #[arg(long, value_name = "N")]
    revision: u32,
    #[command(flatten)]
    signer: Signer,
}

impl Restore {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        say(library::restore(&self.signer.sign(context), &self.name, self.revision)?);
        Ok(())
    }
}

#[derive(Args)]
pub struct Rename {
    /// The label's name in the library
    name: String,
    /// Its new name
    new_name: String,
    #[command(flatten)]
    signer: Signer,
}

impl Rename {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        say(library::rename(&self.signer.sign(context), &self.name, &self.new_name)?);
        Ok(())
    }
}
