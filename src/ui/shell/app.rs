//! What the window is made of.

use std::path::PathBuf;
use std::sync::Arc;

use eframe::egui::Context;

use super::account::AccountWatch;
use super::database_watch::DatabaseWatch;
use super::documents::Documents;
use super::file_dialog::FileDialogs;
use super::guide::Guide;
use super::input::InputQueue;
use super::keeping::Keeper;
use super::line_watch::LineWatch;
use super::menus::MenuBar;
use super::news::News;
use super::practice::PracticeBar;
use super::typefaces::Typefaces;
use crate::export::viewer::Viewer;
use crate::message::{Message, Text};
use crate::operations;
use crate::operations::practice_plant::{FIRST_LINE, PracticePlant};
use crate::plant::PlantError;
use crate::store::run::LineId;
use crate::store::settings::Settings;
use crate::ui::design::DesignScreen;
use crate::ui::library::LibraryScreen;
use crate::ui::plant::PlantScreen;
use crate::ui::printer::PrinterScreen;
use crate::ui::records::RecordsScreen;
use crate::ui::run::RunScreen;
use crate::ui::settings::SettingsScreen;
use crate::ui::state::{Action, AppContext, Dialog, Prefs, SettingsChange, Task};
use crate::ui::theme;

/// All that the window takes from outside.
pub struct Surroundings {
    pub context: operations::Context,
    /// The preferences, and what the user should be told of reading them.
    pub prefs: (Prefs, Option<Message>),
    /// The desktop's dialog, with the window as its parent. Without it, files are named in a path box.
    pub file_dialog: Option<rfd::FileDialog>,
    pub viewer: Viewer,
    pub practice_plant: Option<Arc<PracticePlant>>,
}

impl Surroundings {
    /// Makes the surroundings of a window in a test or a benchmark, which has no desktop.
    #[cfg(any(test, feature = "harness"))]
    pub fn without_desktop(context: operations::Context) -> Self {
        let viewer: Viewer = |_| Err(std::io::ErrorKind::Unsupported.into());
        Self { prefs: Prefs::load(&context.home), context, file_dialog: None, viewer, practice_plant: None }
    }

    /// Keeps only the look of these surroundings, and opens at the practice plant's first line.
    pub fn in_practice(self, plant: Arc<PracticePlant>) -> Self {
        let Prefs { size, maximised, theme, text_size, units, ref language, .. } = self.prefs.0;
        let mut prefs = Prefs::default();
        (prefs.size, prefs.maximised, prefs.language) = (size, maximised, language.clone());
        (prefs.theme, prefs.text_size, prefs.units) = (theme, text_size, units);
        (prefs.operator, prefs.line) = (true, Some(LineId(FIRST_LINE.to_lowercase())));
        Self { context: plant.context.clone(), prefs: (prefs, None), practice_plant: Some(plant), ..self }
    }
}

#[derive(Default)]
pub(super) struct Screens {
    pub design: DesignScreen,
    pub library: LibraryScreen,
    pub plant: PlantScreen,
    pub printer: PrinterScreen,
    pub records: RecordsScreen,
    pub run: RunScreen,
    pub settings: SettingsScreen,
}

/// Background work whose result is the shell's to take.
#[derive(Default)]
pub(super) struct Awaited {
    pub settings: Task<Result<Settings, PlantError>>,
    pub settings_changes: Vec<SettingsChange>,
    /// Why the settings were last out of reach. The user is told once.
    pub settings_failure: Option<PlantError>,
    pub database: DatabaseWatch,
    pub lines: LineWatch,
    pub practice_plant: Task<Result<Arc<PracticePlant>, PlantError>>,
    pub reports: Vec<(Text, Task<Result<Message, Message>>)>,
}

pub struct App {
    pub(in crate::ui) cx: AppContext,
    pub(super) account: AccountWatch,
    pub(super) screens: Screens,
    /// The last is on top.
    pub(super) dialogs: Vec<Box<dyn Dialog>>,
    pub(super) awaited: Awaited,
    pub(super) documents: Documents,
    pub(super) file_dialogs: FileDialogs,
    pub(super) guide: Guide,
    pub(super) keeper: Keeper,
    pub(super) menu_bar: MenuBar,
    pub(super) news: News,
    pub(super) typefaces: Typefaces,
    pub(super) input: InputQueue,
    pub(super) title: String,
    pub(super) is_size_checked: bool,
    /// While there is one, it takes the whole window, and the real labels wait behind it.
    pub(in crate::ui) practice: Option<Box<App>>,
    pub(super) practice_bar: PracticeBar,
    /// Whether this is the practice plant, and the user has left it.
    pub(super) is_left: bool,
}

impl App {
    /// It opens the tabs of the last time, with the file at `path` in front of them.
    pub fn new(egui: &Context, around: Surroundings, path: Option<PathBuf>) -> Self {
        theme::install(egui);
        let (prefs, note) = around.prefs;
        let mut cx = AppContext::new(egui, around.context, prefs, around.viewer);
        cx.practice_plant = around.practice_plant;
        cx.send(Action::LookAtDatabase);
        if let Some(note) = note {
            cx.tell(note);
        }
        Self {
            documents: Documents::reopening(&cx, path),
            awaited: Awaited::default(),
            keeper: Keeper::new(&cx),
            screens: Screens::default(),
            account: AccountWatch::new(&cx),
            dialogs: Vec::new(),
            file_dialogs: FileDialogs::new(around.file_dialog),
            guide: Guide::default(),
            menu_bar: MenuBar::default(),
            news: News::default(),
            typefaces: Typefaces::new(&cx),
            input: InputQueue::default(),
            title: String::new(),
            is_size_checked: false,
            practice: None,
            practice_bar: PracticeBar::default(),
            is_left: false,
            cx,
        }
    }

    /// Whether any background work is still out.
    #[cfg(test)]
    pub fn is_waiting(&self) -> bool {
        self.cx.tasks.are_running() || self.practice.as_ref().is_some_and(|app| app.is_waiting())
    }
}
