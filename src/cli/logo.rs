//! `logo`, which saves the dots of a label's logo.

use std::path::PathBuf;

use clap::Args;

use super::output::{Failure, about, say};
use crate::export;
use crate::label::field::Content;
use crate::label::logo::Logo;
use crate::message::{Message, list_or, messages};
use crate::store::label_file;

messages! {
    enum LogoChoiceError {
        NoLogo = "it has no logo.",
        NoSuchLogo { name: String, names: Message } = "it has no logo {QUOTE($name)}. Choose {$names}.",
        Several { names: Message } = "it has several logos. Choose {$names} with --name.",
        NameIsShared { name: String } = "it has different logos called {QUOTE($name)}. Give each its own name.",
    }

    enum LogoExportResult {
        Saved { name: String, width: usize, height: usize } = "Logo {QUOTE($name)}: {$width} by {$height} dots.",
    }
}

#[derive(Args)]
pub struct ExportLogo {
    /// The label's file
    label: PathBuf,
    /// The logo's name, such as L0, if the label has several
    #[arg(long)]
    name: Option<String>,
    /// A .bmp, .png or .pbm file to write, with a pixel for each dot
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
}

impl ExportLogo {
    pub fn run(self) -> Result<(), Failure> {
        let label = label_file::load(&self.label)?;
        let mut logos = Vec::new();
        for content in label.contents() {
            if let Content::Logo(logo) = content {
                logos.push(logo);
            }
        }
        let logo = choose(&logos, self.name.as_deref()).map_err(|why| about(&self.label, why))?;
        export::logo::save(&self.output, &logo.dots)?;
        say(LogoExportResult::Saved { name: logo.name.clone(), width: logo.dots.width(), height: logo.dots.height() });
        Ok(())
    }
}

fn choose<'a>(logos: &[&'a Logo], name: Option<&str>) -> Result<&'a Logo, LogoChoiceError> {
    let mut names: Vec<String> = logos.iter().map(|logo| logo.name.clone()).collect();
    names.sort();
    names.dedup();
    let name = match (name, names.as_slice()) {
        (_, []) => return Err(LogoChoiceError::NoLogo),
        (Some(name), _) => name.to_owned(),
        (None, [only]) => only.clone(),
        (None, _) => return Err(LogoChoiceError::Several { names: list_or(names) }),
    };
    let Some(chosen) = logos.iter().find(|logo| logo.name == name) else {
        return Err(LogoChoiceError::NoSuchLogo { name, names: list_or(names) });
    };
    if logos.iter().any(|logo| logo.name == name && logo.dots != chosen.dots) {
        return Err(LogoChoiceError::NameIsShared { name });
    }
    Ok(chosen)
}
