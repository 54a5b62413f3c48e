//! `fonts`: the plant's own fonts.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Subcommand;

use super::output::{Failure, about, named, say, say_verbatim, tell, warning};
use crate::families;
use crate::message::{Message, messages, text};
use crate::operations::{self, Context};
use crate::printer::Model;
use crate::raster::font::{Font, TABLES};
use crate::raster::font_registry::FontRegistry;
use crate::raster::typeset::installed;
use crate::store::fonts;

messages! {
    enum FontsWords {
        Described { cell: Message, characters: usize } = "{$cell}, {$characters} {$characters ->
            [one] character
           *[other] characters
        }",
        Taken { name: String } = "There is a font {QUOTE($name)} already. Use --name or --replace.",
        Unknown { name: String } = "The plant has no font {QUOTE($name)}. See \"dotmark fonts list\".",
    }
}

#[derive(Subcommand)]
pub enum Fonts {
    /// List the plant's fonts, or a printer's fonts and the tables that suit each
    List {
        /// List this model's fonts instead, with the tables that suit each
        #[arg(long, value_parser = families::model)]
        model: Option<&'static Model>,
        /// List this computer's fonts instead, in which text can be drawn as dots
        #[arg(long, conflicts_with = "model")]
        installed: bool,
    },
    /// Add a BDF file or a font table to the plant's fonts
    Import {
        /// The BDF file or font table
        file: PathBuf,
        /// The font's name; without it, the font is named after the file
        #[arg(long, value_parser = fonts::check_name)]
        name: Option<String>,
        /// Replace a font of the same name
        #[arg(long)]
        replace: bool,
    },
    /// Write one of the plant's fonts, or one of ours such as 5x7, as .bdf or .txt
    Export {
        /// The font's name
        name: String,
        /// The .bdf or .txt file to write
        #[arg(short, value_name = "FILE")]
        output: PathBuf,
    },
    /// Delete one of the plant's fonts
    Remove {
        /// The font's name
        name: String,
    },
}

impl Fonts {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let plant = &context.fonts;
        match self {
            Self::List { installed: true, .. } => {
                for family in installed::families().iter() {
                    say_verbatim(family);
                }
            }
            Self::List { model: None, .. } => {
                for (name, entry) in plant.iter() {
                    say(named(name, entry.as_deref().map_or_else(Message::clone, describe)));
                }
            }
            Self::List { model: Some(model), .. } => {
                for font in model.family.fonts() {
                    let suited = plant.names().filter(|name| font.table(name, plant).is_ok()).map(Message::verbatim);
                    say(named(&font.id, Message::joined(", ", [text!("Dotmark's").into()].into_iter().chain(suited))));
                }
            }
            Self::Import { file, name, replace } => import(&file, name, replace, context)?,
            Self::Export { name, output } => fonts::export(&output, &name, &*find(plant, &name)?)?,
            Self::Remove { name } => {
                let known = fonts::taken(plant, &name).ok_or(FontsWords::Unknown { name })?;
                operations::fonts::remove(context, known)?;
            }
        }
        Ok(())
    }
}

fn import(file: &Path, name: Option<String>, replace: bool, context: &Context) -> Result<(), Failure> {
    let imported = fonts::read(file)?;
    let stem = file.file_stem().unwrap_or_default().to_string_lossy();
    let name = name.unwrap_or_else(|| fonts::free_name(&FontRegistry::default(), &stem));
    let name = match fonts::taken(&context.fonts, &name) {
        Some(old) if replace => old,
        Some(old) => return Err(FontsWords::Taken { name: old.clone() }.into()),
        None => &name,
    };
    let described = describe(&imported.font);
    operations::fonts::save(context, name, &imported.font)?;
    for note in imported.notes {
        tell(about(file, warning(note)));
    }
    say(named(name, described));
    Ok(())
}

fn describe(font: &Font) -> Message {
    FontsWords::Described { cell: font.cell().into(), characters: font.count() }.into()
}

fn find(plant: &FontRegistry, name: &str) -> Result<Arc<Font>, Message> {
    if TABLES.iter().any(|table| table.0 == name) {
        return Ok(Font::built_in(name));
    }
    plant.get(name).ok_or_else(|| FontsWords::Unknown { name: name.to_owned() })?.clone()
}
