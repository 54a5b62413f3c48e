//! What the window remembers of itself.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::connection::Connection;
use crate::message::{Language, Message, messages};
use crate::store::ron_file::{self, Version};
use crate::store::run::LineId;
use crate::store::{FileError, Home};
use crate::ui::units::Units;

messages! {
    enum PrefsNote {
        SetAside { cause: FileError, kept: PathBuf } =
            "The window's preferences did not open, so it starts afresh. The old file is kept as {$kept}. {$cause}",
    }
}

const FILE: &str = "window.ron";
const SET_ASIDE: &str = "window.damaged.ron";
const MOST_RECENT: usize = 10;
const MOST_DESTINATIONS: usize = 200;
/// Points to a millimetre on a screen of 96 dots to the inch.
const USUAL_SCALE: f32 = 96.0 / 25.4;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Prefs {
    version: Version<2>,
    pub size: [f32; 2],
    pub maximised: bool,
    /// The widths that the user gave the panels. A small window shows them narrower, and leaves these alone.
    pub list_width: f32,
    #[serde(rename = "device_width")]
    pub inspector_width: f32,
    /// Version 1 has it, and nothing uses it.
    #[serde(skip_serializing)]
    canvas_height: f32,
    pub theme: Theme,
    /// The tag of the language that the user has chosen.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub language: Option<String>,
    /// The size of text, in percent.
    pub text_size: u16,
    pub units: Units,
    pub grid: bool,
    /// Points to a millimetre on this screen, as measured with a ruler.
    pub actual_size: f32,
    /// The newest is first.
    pub recent: Vec<PathBuf>,
    /// The last connection that was chosen. Only a station starts with it, and new tabs take its typed parts.
    pub connection: Connection,
    /// The files that are open, and the one in front.
    pub tabs: Vec<PathBuf>,
    pub front_tab: Option<PathBuf>,
    /// The printers that the user last chose for each file. The newest is first.
    destinations: Vec<(PathBuf, Connection)>,
    /// Whether printers are asked how they are.
    pub polling: bool,
    /// It is `None` until the user chooses, and then follows the size of the plant.
    pub plant_view: Option<PlantView>,
    /// Whether the window is a station, which shows only the Run screen.
    pub operator: bool,
    /// The line that the station stands at. Without one, it uses label files.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<LineId>,
}

impl Default for Prefs {
    fn default() -> Self {
        Self {
            version: Version::newest_if(true),
            size: [1366.0, 768.0],
            maximised: false,
            list_width: 208.0,
            inspector_width: 320.0,
            canvas_height: 0.0,
            theme: Theme::default(),
            language: None,
            text_size: 100,
            units: Units::default(),
            grid: false,
            actual_size: USUAL_SCALE,
            recent: Vec::new(),
            connection: Connection::default(),
            tabs: Vec::new(),
            front_tab: None,
            destinations: Vec::new(),
            polling: true,
            plant_view: None,
            operator: false,
            line: None,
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum PlantView {
    Cards,
    Table,
}

impl Prefs {
    pub const ACTUAL_SIZES: std::ops::RangeInclusive<f32> = 1.5..=12.0;

    /// A file that does not open is set aside, so that a new one can be written. The message then says so.
    pub fn load(home: &Home) -> (Self, Option<Message>) {
        let cause = match ron_file::load_or_default::<Self>(&home.file(FILE)) {
            Ok(prefs) => return (prefs.within_limits(), None),
            Err(cause) => cause,
        };
        let kept = home.file(SET_ASIDE);
        let note = match std::fs::rename(home.file(FILE), &kept) {
            Ok(()) => PrefsNote::SetAside { cause, kept }.into(),
            Err(_) => cause.into(),
        };
        (Self::default(), Some(note))
    }

    fn within_limits(mut self) -> Self {
        let [width, height] = &mut self.size;
        for length in [width, height, &mut self.list_width, &mut self.inspector_width] {
            *length = if length.is_finite() { length.clamp(100.0, 8000.0) } else { 300.0 };
        }
        if !Self::ACTUAL_SIZES.contains(&self.actual_size) {
            self.actual_size = USUAL_SCALE;
        }
        Self { version: Version::newest_if(true), canvas_height: 0.0, ..self }
    }

    pub fn save(self, home: &Home) -> Result<(), FileError> {
        // This sets aside a file that was damaged after the start.
        Self::load(home);
        ron_file::update(&home.file(FILE), |prefs| *prefs = self).map(drop)
    }

    /// A language that this release lacks counts as none.
    pub fn language(&self) -> Option<&'static Language> {
        Language::named(self.language.as_ref()?)
    }

    pub fn add_recent(&mut self, path: &Path) {
        self.recent.retain(|known| known != path);
        self.recent.insert(0, path.to_owned());
        self.recent.truncate(MOST_RECENT);
    }

    pub fn destination(&self, path: &Path) -> Option<&Connection> {
        self.destinations.iter().find(|known| known.0 == path).map(|known| &known.1)
    }

    pub fn remember_destination(&mut self, path: &Path, destination: &Connection) {
        if self.destination(path) != Some(destination) {
            self.destinations.retain(|known| known.0 != path);
            self.destinations.insert(0, (path.to_owned(), destination.clone()));
            self.destinations.truncate(MOST_DESTINATIONS);
        }
    }
}
