//! All that a screen may read. Only the shell changes it, when it carries out the actions that were sent through it.

use std::cell::RefCell;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use eframe::egui;
use jiff::civil::DateTime;

use super::action::{Action, TabAction};
use super::command::Screen;
use super::lines::Lines;
use super::monitor::Monitor;
use super::practice::PracticePrinters;
use super::prefs::Prefs;
use super::tab::{Tab, TabId};
use super::tasks::{Task, Tasks};
use super::wanted::Wanted;
use crate::editor::{Edit, Selection};
use crate::export::viewer::Viewer;
use crate::label::Label;
use crate::message::{Message, Text};
use crate::operations::practice_plant::PracticePlant;
use crate::operations::rights::Access;
use crate::operations::users::UserList;
use crate::operations::{self, printers};
use crate::plant::printer_list;
use crate::plant::status::DatabaseStatus;
use crate::store::clock::ClockRule;
use crate::store::run::LineId;
use crate::store::settings::Settings;
use crate::store::{Home, templates};
use crate::ui::widgets;
use crate::worker::Queue;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DialogState {
    Open,
    Closed,
}

impl DialogState {
    pub fn closed_if(is_done: bool) -> Self {
        if is_done { Self::Closed } else { Self::Open }
    }
}

/// A dialog owns its state. The shell shows the newest one each frame, and the others wait under it.
pub trait Dialog {
    fn show(&mut self, cx: &AppContext) -> DialogState;
}

pub struct AppContext {
    pub egui: egui::Context,
    /// The clock at the start of this frame, in whole seconds.
    pub now: DateTime,
    /// What an operation needs: the settings folder, the clock, the plant's fonts and the user's initials.
    pub operations: operations::Context,
    /// Who is signed in, as it was last read.
    pub access: Access,
    pub users: UserList,
    pub prefs: Prefs,
    pub settings: Settings,
    /// It is `None` until the database has been asked.
    pub database: Option<DatabaseStatus>,
    pub lines: Lines,
    /// The line that [`Screen::Run`] shows, which need not be the one that this computer stands at.
    pub visited_line: Option<LineId>,
    /// It is set while this is the practice plant.
    pub practice_plant: Option<Arc<PracticePlant>>,
    pub screen: Screen,
    /// It is never empty.
    pub tabs: Vec<Tab>,
    pub current: usize,
    /// How many tabs have been opened, so that no id is used twice.
    pub tabs_ever: u64,
    pub monitor: Monitor,
    pub practice: PracticePrinters,
    pub tasks: Tasks,
    /// Opens a PDF for printing.
    pub viewer: Viewer,
    /// Whether a label is being opened, which will take the place of the one in front.
    pub is_opening: bool,
    /// Whether a dialog covers the screen.
    pub has_dialog: bool,
    /// It grows whenever the library may have changed, so that what was read from it is read again.
    pub library_turn: u64,
    actions: RefCell<Vec<Action>>,
    dialogs: RefCell<Vec<Box<dyn Dialog>>>,
}

impl AppContext {
    pub fn new(egui: &egui::Context, operations: operations::Context, prefs: Prefs, viewer: Viewer) -> Self {
        let now = operations.clock.now_in_seconds();
        let mut first = Tab::new(TabId(0), templates::first(), now, &operations.fonts);
        first.destination = prefs.connection.to_practice();
        Self {
            egui: egui.clone(),
            now,
            tabs: vec![first],
            current: 0,
            tabs_ever: 0,
            operations,
            access: Access::default(),
            users: UserList::default(),
            prefs,
            settings: Settings::default(),
            database: None,
            lines: Lines::default(),
            visited_line: None,
            practice_plant: None,
            screen: Screen::Design,
            monitor: Monitor::default(),
            practice: PracticePrinters::default(),
            tasks: Tasks::new(egui),
            viewer,
            is_opening: false,
            has_dialog: false,
            library_turn: 0,
            actions: RefCell::default(),
            dialogs: RefCell::default(),
        }
    }

    pub fn home(&self) -> &Home {
        &self.operations.home
    }

    /// Returns the line that the Run screen is showing, if it is.
    pub fn shown_line(&self) -> Option<&LineId> {
        if self.prefs.operator {
            return self.prefs.line.as_ref();
        }
        self.visited_line.as_ref().filter(|_| self.screen == Screen::Run)
    }

    /// Returns the tab in front.
    pub fn tab(&self) -> &Tab {
        &self.tabs[self.current]
    }

    pub fn find_tab(&self, id: TabId) -> Option<&Tab> {
        self.tabs.iter().find(|tab| tab.id == id)
    }

    /// Returns what a printer's clock should read now, in whole seconds.
    pub fn time_by(&self, rule: ClockRule) -> DateTime {
        let time = rule.time(&self.operations.clock.zoned());
        time.with().subsec_nanosecond(0).build().unwrap_or(time)
    }

    /// The shell carries it out after this frame.
    pub fn send(&self, action: impl Into<Action>) {
        self.actions.borrow_mut().push(action.into());
    }

    /// Sends an action for the tab in front.
    pub fn to_tab(&self, action: TabAction) {
        self.send(Action::Tab(self.tab().id, action));
    }

    pub fn edit(&self, edit: Edit) {
        self.to_tab(TabAction::Edit(edit));
    }

    pub fn select(&self, selection: Selection) {
        self.to_tab(TabAction::Select(selection));
    }

    /// Makes `changed` the label in front if it differs, as the undo step `name`. Typing in one box is one step.
    pub fn replace_label(&self, name: impl Into<Message>, changed: Label) {
        if changed != *self.tab().label() {
            let edit =
                Edit::Replace { name: name.into(), label: Box::new(changed), gesture: widgets::gesture(&self.egui) };
            // It is a copy of this frame's label, so it must come before any other change.
            self.actions.borrow_mut().insert(0, Action::Tab(self.tab().id, TabAction::Edit(edit)));
        }
    }

    pub fn change_prefs(&self, change: impl FnOnce(&mut Prefs)) {
        let mut prefs = self.prefs.clone();
        change(&mut prefs);
        self.send(Action::SetPrefs(Box::new(prefs)));
    }

    /// Changes the saved printers on disk, and logs the change. The shell reports a failure.
    pub fn change_settings(&self, change: impl FnOnce(&mut Settings) + Send + 'static) {
        let context = self.operations.clone();
        let work = move || (printers::update(&context, change), printer_list::load(&context.plant));
        self.send(Action::AwaitSettings(self.tasks.spawn(Queue::Printers, work)));
    }

    pub fn library_changed(&self) {
        self.send(Action::LibraryChanged);
    }

    pub fn tell(&self, news: impl Into<Message>) {
        self.send(Action::Tell(news.into()));
    }

    /// Runs work that nobody else waits for. Its news is told, and its error is shown under the title `failure`.
    pub fn run_and_report(
        &self,
        queue: Queue,
        failure: Text,
        work: impl FnOnce() -> Result<Message, Message> + Send + 'static,
    ) {
        self.send(Action::Report(failure, self.tasks.spawn(queue, work)));
    }

    pub fn open(&self, dialog: impl Dialog + 'static) {
        self.dialogs.borrow_mut().push(Box::new(dialog));
        self.egui.request_repaint();
    }

    /// The task ends with no result if the user cancels.
    pub fn pick_file(&self, wanted: Wanted) -> Task<PathBuf> {
        let (reply, task) = Task::pending();
        self.send(Action::PickFile(wanted, reply));
        task
    }

    /// Asks for a file's name, has `write` write it in the background, and tells what came of that.
    pub fn save_file<E: Into<Message>>(
        &self,
        wanted: Wanted,
        write: impl FnOnce(&Path) -> Result<(), E> + Send + 'static,
    ) {
        self.send(Action::SaveFile(wanted, Box::new(move |path| write(path).map_err(Into::into))));
    }

    pub fn take_actions(&self) -> Vec<Action> {
        self.actions.take()
    }

    pub fn take_dialogs(&self) -> Vec<Box<dyn Dialog>> {
        self.dialogs.take()
    }
}
