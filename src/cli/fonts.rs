//! `fonts`: the plant's own fonts.

use std::path::PathBuf;
use std::sync::Arc;

use clap::Subcommand;

use super::{Failure, say, warn};
use crate::families;
use crate::label::words::count;
use crate::printer::Model;
use crate::raster::font::{Font, TABLES};
use crate::store::Home;
use crate::store::fonts::{self, PlantFonts};

#[derive(Subcommand)]
pub enum Fonts {
    /// List the plant's fonts, or a printer's fonts and the tables that suit each
    List {
        #[arg(long, value_parser = families::model)]
        model: Option<&'static Model>,
    },
    /// Add a BDF file or a font table to the plant's fonts
    Import {
        file: PathBuf,
        /// Without it, the font is named after the file
        #[arg(long, value_parser = fonts::check_name)]
        name: Option<String>,
        /// Replace a font of the same name
        #[arg(long)]
        replace: bool,
    },
    /// Write one of the plant's fonts, or one of ours such as 5x7, as .bdf or .txt
    Export {
        name: String,
        #[arg(short, value_name = "FILE")]
        output: PathBuf,
    },
    /// Delete one of the plant's fonts
    Remove { name: String },
}

impl Fonts {
    pub fn run(self, home: &Home, plant: &PlantFonts) -> Result<(), Failure> {
        match self {
            Self::List { model: None } => {
                for (name, entry) in plant {
                    say(format!("{name}: {}", entry.as_deref().map_or_else(String::clone, describe)));
                }
            }
            Self::List { model: Some(model) } => {
                for font in model.family.fonts() {
                    let suited = plant.keys().filter(|name| font.table(name).is_ok()).map(String::as_str);
                    say(format!(
                        "{}: {}",
                        font.id,
                        ["Dotmark's"].into_iter().chain(suited).collect::<Vec<_>>().join(", ")
                    ));
                }
            }
            Self::Import { file, name, replace } => {
                let imported = fonts::read(&file)?;
                let stem = file.file_stem().unwrap_or_default().to_string_lossy();
                let name = name.unwrap_or_else(|| fonts::free_name(&PlantFonts::new(), &stem));
                let name = match fonts::taken(plant, &name) {
                    Some(old) if replace => old,
                    Some(old) => {
                        return Err(format!("There is a font {old:?} already. Use --name or --replace.").into());
                    }
                    None => &name,
                };
                let described = describe(&imported.font);
                fonts::save(home, name, imported.font)?;
                imported.notes.iter().for_each(|note| warn(format!("{}: warning: {note}", file.display())));
                say(format!("{name}: {described}"));
            }
            Self::Export { name, output } => fonts::export(&output, &name, &*named(plant, &name)?)?,
            Self::Remove { name } => fonts::remove(home, fonts::taken(plant, &name).ok_or_else(|| unknown(&name))?)?,
        }
        Ok(())
    }
}

fn describe(font: &Font) -> String {
    format!("{}, {}", font.cell(), count(font.glyphs().len(), "character"))
}

fn unknown(name: &str) -> String {
    format!("The plant has no font {name:?}. See \"dotmark fonts list\".")
}

fn named(plant: &PlantFonts, name: &str) -> Result<Arc<Font>, String> {
    if TABLES.iter().any(|table| table.0 == name) {
        return Ok(Font::built_in(name));
    }
    plant.get(name).ok_or_else(|| unknown(name))?.clone()
}
