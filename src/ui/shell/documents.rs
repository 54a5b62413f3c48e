//! Opens, saves and closes labels. Every dialog and every disk is waited for off the window's thread.

use std::path::{Path, PathBuf};

use super::tabs;
use crate::editor::{Edit, Editor};
use crate::label::Label;
use crate::message::{messages, text};
use crate::store::label_file::{self, Stamp};
use crate::store::{FileError, products};
use crate::ui::library;
use crate::ui::state::{Action, AppContext, Tab, TabAction, TabId, Task, Wanted};
use crate::worker::Queue;

messages! {
    enum DocumentWords {
        Saved { path: PathBuf } = "Saved {$path}",
        NotSaved { cause: FileError } = "{$cause} The old file and the open label are as they were.",
        NotReopened { cause: FileError } = "A label that was open last time did not open. {$cause}",
        Changed { path: PathBuf } = "Someone else has changed {$path} since you opened it.",
        Unsaved { title: String } = "{QUOTE($title)} has changes that are not saved.",
        Reloaded { title: String } = "{QUOTE($title)} has changed on disk, and now shows as it is there.",
    }
}

type Loaded = Result<(Label, Stamp), FileError>;

#[derive(Clone, Copy, PartialEq)]
enum Purpose {
    Open,
    /// It was open when the window last closed.
    Reopen {
        is_front: bool,
    },
    /// It is open, and may have changed on disk.
    Refresh,
}

/// What follows once a tab's work is safe.
#[derive(Clone, Copy, PartialEq)]
pub enum After {
    Nothing,
    Close,
    Quit,
}

enum Stage {
    /// The answer says whether to save.
    AskingToSave(Task<bool>),
    Naming(Task<PathBuf>),
    /// The result is `None` where someone else has changed the file.
    Writing(PathBuf, Box<Label>, Task<Result<Option<Stamp>, FileError>>),
    /// The answer says whether to replace their file.
    AskingToReplace(PathBuf, Task<bool>),
    SavingToLibrary(Task<()>),
}

impl Stage {
    fn is_running(&self) -> bool {
        match self {
            Self::AskingToSave(task) | Self::AskingToReplace(_, task) => task.is_running(),
            Self::SavingToLibrary(task) => task.is_running(),
            Self::Naming(task) => task.is_running(),
            Self::Writing(.., task) => task.is_running(),
        }
    }
}

#[derive(Default)]
pub struct Documents {
    picking: Task<PathBuf>,
    loading: Vec<(PathBuf, Purpose, Task<Loaded>)>,
    saving: Vec<(TabId, After, Stage)>,
    /// The tab that is to stay in front while those of the last time open behind it.
    front: Option<TabId>,
    may_quit: bool,
}

impl Documents {
    pub fn reopening(cx: &AppContext, given: Option<PathBuf>) -> Self {
        let mut documents = Self::default();
        for path in &cx.prefs.tabs {
            let is_front = given.is_none() && cx.prefs.front_tab.as_ref() == Some(path);
            documents.load(cx, path.clone(), Purpose::Reopen { is_front });
        }
        if let Some(path) = given {
            documents.open(cx, path);
        }
        documents
    }

    pub fn pick_and_open(&mut self, cx: &AppContext) {
        if !self.picking.is_running() {
            self.picking = cx.pick_file(Wanted::open(text!("Open a label"), Wanted::LABELS));
        }
    }

    pub fn open(&mut self, cx: &AppContext, path: PathBuf) {
        self.load(cx, std::path::absolute(&path).unwrap_or(path), Purpose::Open);
    }

    /// Reloads the labels that have changed on disk and not in the window.
    pub fn look_for_changes(&mut self, cx: &AppContext) {
        for path in cx.tabs.iter().filter(|tab| !tab.is_unsaved()).filter_map(|tab| tab.path()) {
            self.load(cx, path.to_owned(), Purpose::Refresh);
        }
    }

    fn load(&mut self, cx: &AppContext, path: PathBuf, purpose: Purpose) {
        let file = path.clone();
        self.loading.push((path, purpose, cx.tasks.spawn(Queue::Files, move || label_file::load_stamped(&file))));
    }

    pub fn update(&mut self, cx: &mut AppContext) {
        if let Some(path) = self.picking.take() {
            self.open(cx, path);
        }
        // They are taken in the order in which they were asked for, which is the order of their tabs.
        while let Some((path, purpose, task)) = self.loading.first_mut() {
            let (path, purpose, loaded) = (path.clone(), *purpose, task.take());
            if task.is_running() {
                break;
            }
            self.loading.remove(0);
            if let Some(loaded) = loaded {
                self.take_loaded(cx, path, purpose, loaded);
            }
        }
        for (id, after, mut stage) in std::mem::take(&mut self.saving) {
            self.advance(cx, id, after, &mut stage);
            if stage.is_running() {
                self.saving.push((id, after, stage));
            }
        }
    }

    fn take_loaded(&mut self, cx: &mut AppContext, path: PathBuf, purpose: Purpose, loaded: Loaded) {
        let (label, stamp) = match (loaded, purpose) {
            (Ok(loaded), _) => loaded,
            (Err(error), Purpose::Open) => return cx.complain(text!("The label did not open"), error),
            (Err(cause), Purpose::Reopen { .. }) => return cx.tell(DocumentWords::NotReopened { cause }),
            // Download looks again, and says so then.
            (Err(_), Purpose::Refresh) => return,
        };
        let id = match cx.tabs.iter().find(|tab| tab.path() == Some(&path)) {
            Some(tab) => {
                // What is unsaved stays. Saving or downloading it will notice the change on disk.
                let is_saving = self.saving.iter().any(|saving| saving.0 == tab.id);
                if !tab.is_unsaved() && !is_saving && tab.origin.as_ref().is_some_and(|origin| origin.1 != stamp) {
                    cx.tell(DocumentWords::Reloaded { title: tab.title() });
                    cx.send(Action::Tab(tab.id, TabAction::Reload(Box::new(label), stamp)));
                }
                tab.id
            }
            None if purpose == Purpose::Refresh => return,
            None => {
                let chosen = cx.prefs.destination(&path).filter(|_| purpose != Purpose::Open).cloned();
                let tab = tabs::add_file(cx, label, (path.clone(), stamp));
                if let Some(chosen) = chosen {
                    tab.destination = chosen;
                }
                tab.id
            }
        };
        match purpose {
            Purpose::Open => {
                cx.prefs.add_recent(&path);
                tabs::bring_to_front(cx, id);
            }
            Purpose::Reopen { is_front } => {
                self.front = if is_front { Some(id) } else { self.front };
                tabs::bring_to_front(cx, self.front.unwrap_or(id));
            }
            Purpose::Refresh => {}
        }
    }

    /// Keeps in the preferences which files are open, and where each goes.
    pub fn note_open_files(&self, cx: &mut AppContext) {
        cx.is_opening = self.picking.is_running() || self.loading.iter().any(|loading| loading.1 != Purpose::Refresh);
        if !self.loading.is_empty() {
            return;
        }
        cx.prefs.front_tab = cx.tab().path().map(Path::to_owned);
        cx.prefs.tabs.clear();
        for tab in &cx.tabs {
            if let Some(path) = tab.path() {
                cx.prefs.tabs.push(path.to_owned());
                cx.prefs.remember_destination(path, &tab.destination);
            }
        }
    }

    pub fn save(&mut self, cx: &mut AppContext, id: TabId, after: After) {
        if let Some(unread) = cx.find_tab(id).and_then(|tab| cx.unread_input(tab)) {
            return cx.complain(text!("The label was not saved"), unread);
        }
        match cx.find_tab(id).and_then(|tab| tab.origin.clone()) {
            Some((path, stamp)) => self.write(cx, id, after, path, Some(stamp)),
            None if cx.find_tab(id).is_some_and(Tab::is_of_library) => self.save_to_library(cx, id, after),
            None => self.save_as(cx, id, after),
        }
    }

    pub fn save_to_library(&mut self, cx: &AppContext, id: TabId, after: After) {
        self.saving.push((id, after, Stage::SavingToLibrary(library::save_tab(cx, id))));
    }

    pub fn save_as(&mut self, cx: &AppContext, id: TabId, after: After) {
        let Some(tab) = cx.find_tab(id) else { return };
        let naming = cx.pick_file(Wanted::save(text!("Save the label"), &tab.title(), Wanted::LABELS));
        self.saving.push((id, after, Stage::Naming(naming)));
    }

    /// With a stamp, it writes only over the file that we saw. Without one, the user has agreed to replace what is there.
    fn write(&mut self, cx: &mut AppContext, id: TabId, after: After, path: PathBuf, seen: Option<Stamp>) {
        let Some(tab) = tabs::find_mut(cx, id) else { return };
        let mut label = tab.label().clone();
        if tab.path().and_then(Path::parent) != path.parent() {
            carry_references(&mut label, tab.path(), &path);
            tab.editor.apply(&Edit::replace(text!("change to the label's folder"), label.clone()));
        }
        // A copy in another file is another label, unless it has the same name.
        if tab.path() != Some(&path) && label.base.as_ref().is_none_or(|base| base.name != label.name) {
            label.id = None;
        }
        let (file, copy) = (path.clone(), label.clone());
        let writing = cx.tasks.spawn(Queue::Files, move || match &seen {
            Some(seen) => label_file::save_over(&file, &copy, seen),
            None => label_file::save(&file, &copy).map(Some),
        });
        self.saving.push((id, after, Stage::Writing(path, Box::new(label), writing)));
    }

    fn advance(&mut self, cx: &mut AppContext, id: TabId, after: After, stage: &mut Stage) {
        match stage {
            Stage::AskingToSave(answer) => match answer.take() {
                Some(true) => self.save(cx, id, after),
                Some(false) => self.drop_changes(cx, id, after),
                None => {}
            },
            Stage::SavingToLibrary(saved) => {
                if saved.take().is_some() {
                    self.go_on(cx, id, after);
                }
            }
            Stage::Naming(path) => {
                if let Some(path) = path.take() {
                    self.write(cx, id, after, path, None);
                }
            }
            Stage::AskingToReplace(path, answer) => match answer.take() {
                Some(true) => self.write(cx, id, after, path.clone(), None),
                Some(false) => self.save_as(cx, id, after),
                None => {}
            },
            Stage::Writing(path, label, written) => match written.take() {
                Some(Ok(Some(stamp))) => {
                    cx.tell(DocumentWords::Saved { path: path.clone() });
                    cx.prefs.add_recent(path);
                    if let Some(tab) = tabs::find_mut(cx, id) {
                        (tab.origin, tab.saved) = (Some((path.clone(), stamp)), Some((**label).clone()));
                        tab.editor.set_id(label.id);
                    }
                    self.go_on(cx, id, after);
                }
                Some(Ok(None)) => {
                    let answers = [(text!("Save mine under another name"), false), (text!("Replace theirs"), true)];
                    let answer =
                        cx.ask(text!("The file has changed"), DocumentWords::Changed { path: path.clone() }, answers);
                    self.saving.push((id, after, Stage::AskingToReplace(path.clone(), answer)));
                }
                Some(Err(cause)) => cx.complain(text!("The label was not saved"), DocumentWords::NotSaved { cause }),
                None => {}
            },
        }
    }

    fn go_on(&mut self, cx: &mut AppContext, id: TabId, after: After) {
        match after {
            After::Nothing => {}
            After::Close => self.close(cx, id),
            After::Quit => self.quit(cx),
        }
    }

    fn drop_changes(&mut self, cx: &mut AppContext, id: TabId, after: After) {
        let Some(tab) = tabs::find_mut(cx, id) else { return };
        match tab.saved.clone() {
            // The file stays among the tabs that the next start opens.
            Some(saved) if after == After::Quit && tab.origin.is_some() => tab.editor = Editor::new(saved),
            _ => tabs::remove(cx, id),
        }
        if after == After::Quit {
            self.quit(cx);
        }
    }

    /// Asks first where work would be lost.
    pub fn close(&mut self, cx: &mut AppContext, id: TabId) {
        let Some(tab) = cx.find_tab(id) else { return };
        if cx.printers_of(tab).unwrap_or_default().iter().any(|printer| cx.monitor.has_job(&printer.target)) {
            cx.complain(
                text!("A printer is busy"),
                text!("Wait for it to end, or cancel it, before you close the label."),
            );
        } else if tab.is_unsaved() {
            self.ask_to_save(cx, id, After::Close);
        } else {
            tabs::remove(cx, id);
        }
    }

    fn ask_to_save(&mut self, cx: &mut AppContext, id: TabId, after: After) {
        tabs::bring_to_front(cx, id);
        let answers = [(text!("Save changes"), true), (text!("Drop the changes"), false)];
        let answer = cx.ask(text!("Save your work?"), DocumentWords::Unsaved { title: cx.tab().title() }, answers);
        self.saving.push((id, after, Stage::AskingToSave(answer)));
    }

    pub fn quit(&mut self, cx: &mut AppContext) {
        if self.saving.iter().any(|saving| saving.1 == After::Quit) {
            return;
        }
        if cx.monitor.has_jobs() {
            return cx
                .complain(text!("A printer is busy"), text!("Wait for it to end, or cancel it, before you quit."));
        }
        match cx.tabs.iter().find(|tab| tab.is_unsaved()) {
            Some(tab) => self.ask_to_save(cx, tab.id, After::Quit),
            None => self.may_quit = true,
        }
    }

    /// Says once that the user wants to quit, and that nothing stands in the way.
    pub fn take_quit_permit(&mut self) -> bool {
        std::mem::take(&mut self.may_quit)
    }
}

/// Makes a label that moves from `old` to `new` find its table and its artwork from there.
fn carry_references(label: &mut Label, old: Option<&Path>, new: &Path) {
    if let Some(table) = &mut label.products {
        table.file = products::refer(&products::locate(table, old), Some(new));
    }
    if let Some(artwork) = &mut label.pack.artwork {
        let folder = old.and_then(Path::parent).unwrap_or(Path::new(""));
        artwork.file = products::refer(&folder.join(&artwork.file), Some(new));
    }
}
