//! What the window remembers of itself.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::device::connection::Connection;
use crate::store::ron_file::{self, Version};
use crate::store::{FileError, Home};

const FILE: &str = "window.ron";
const MOST_RECENT: usize = 10;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Prefs {
    version: Version<1>,
    pub size: [f32; 2],
    pub maximised: bool,
    pub list_width: f32,
    pub device_width: f32,
    pub canvas_height: f32,
    pub theme: Theme,
    /// In percent.
    pub text_size: u16,
    pub units: Units,
    pub grid: bool,
    /// Newest first.
    pub recent: Vec<PathBuf>,
    pub connection: Connection,
    /// Whether saved printers are asked how they are.
    pub polling: bool,
    /// Whether the window is in the operator's view.
    pub operator: bool,
}

impl Default for Prefs {
    fn default() -> Self {
        Self {
            version: Version::FIRST,
            size: [1280.0, 800.0],
            maximised: false,
            list_width: 220.0,
            device_width: 330.0,
            canvas_height: 250.0,
            theme: Theme::default(),
            text_size: 100,
            units: Units::default(),
            grid: true,
            recent: Vec::new(),
            connection: Connection::default(),
            polling: true,
            operator: false,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Theme {
    #[default]
    System,
    Light,
    Dark,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Units {
    #[default]
    Millimetres,
    Inches,
}

impl Units {
    pub fn millimetres(self) -> f32 {
        if self == Self::Inches { 25.4 } else { 1.0 }
    }

    pub fn symbol(self) -> &'static str {
        if self == Self::Inches { "in" } else { "mm" }
    }

    /// Without its symbol.
    pub fn show(self, millimetres: f32) -> String {
        let digits = if self == Self::Inches { 3 } else { 1 };
        format!("{:.digits$}", millimetres / self.millimetres()).trim_end_matches('0').trim_end_matches('.').to_owned()
    }

    /// In millimetres. A decimal comma is taken too.
    pub fn read(self, text: &str) -> Result<f32, String> {
        let length = text.trim().replace(',', ".").parse::<f32>().ok().map(|length| length * self.millimetres());
        length
            .filter(|length| (0.0..=10_000.0).contains(length))
            .ok_or_else(|| format!("Type a length in {}.", self.symbol()))
    }
}

impl Prefs {
    pub fn load(home: &Home) -> Result<Self, FileError> {
        let mut prefs: Self = ron_file::load_or_default(&home.file(FILE))?;
        let [width, height] = &mut prefs.size;
        for length in [width, height, &mut prefs.list_width, &mut prefs.device_width, &mut prefs.canvas_height] {
            *length = if length.is_finite() { length.clamp(100.0, 8000.0) } else { 300.0 };
        }
        Ok(prefs)
    }

    pub fn save(self, home: &Home) -> Result<(), FileError> {
        ron_file::update(&home.file(FILE), |prefs| *prefs = self).map(drop)
    }

    pub fn add_recent(&mut self, path: &Path) {
        self.recent.retain(|known| known != path);
        self.recent.insert(0, path.to_owned());
        self.recent.truncate(MOST_RECENT);
    }
}
