//! Asks for a file: with the desktop's dialog, or in a path box where the desktop has none.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use crate::message::{Message, messages, text};
use crate::ui::state::{AppContext, Dialog, DialogState, Reply, Task, Wanted, Writer};
use crate::ui::theme::Tone;
use crate::ui::widgets;
use crate::worker::Queue;

messages! {
    enum PathWords {
        Saved { path: PathBuf } = "Saved {$path}",
        Exists { path: PathBuf } = "{$path} is there already. Replace it, or type another name.",
        Missing { path: PathBuf } = "There is no file {$path}. Check the folder and the name.",
        Folder { path: PathBuf } = "{$path} is a folder. Add the file's name.",
        NoFolder { path: PathBuf } = "There is no folder {$path}. Check its name.",
        WholeFolder = "Type the name of the folder.",
        Endings { endings: String } = "Type the folder and the name of the file ({$endings}).",
    }
}

/// A desktop with no dialog service answers as if the user had cancelled, but faster than any user could.
const FASTEST_CANCEL: Duration = Duration::from_millis(600);

enum Picked {
    File(PathBuf),
    Cancelled,
    NoDialog,
    /// The ending that we added names a file that the dialog did not ask about.
    Unconfirmed(PathBuf),
}

fn ask_desktop(dialog: rfd::FileDialog, wanted: &Wanted, folder: &Path) -> Picked {
    let name = wanted.endings.iter().map(|ending| format!("*.{ending}")).collect::<Vec<_>>().join(", ");
    let dialog = dialog.set_title(wanted.title.to_string()).set_directory(folder);
    let dialog = if wanted.is_folder() { dialog } else { dialog.add_filter(name, &wanted.filter()) };
    let opened = Instant::now();
    let path = match &wanted.new_name {
        Some(name) => dialog.set_file_name(name).save_file(),
        None if wanted.is_folder() => dialog.pick_folder(),
        None => dialog.pick_file(),
    };
    match path.map(|path| (wanted.completed(path.clone()), path)) {
        Some((completed, typed)) if completed != typed && completed.exists() => Picked::Unconfirmed(completed),
        Some((completed, _)) => Picked::File(completed),
        None if cfg!(unix) && opened.elapsed() < FASTEST_CANCEL => Picked::NoDialog,
        None => Picked::Cancelled,
    }
}

pub struct FileDialogs {
    /// It is `None` once the desktop is known to have no dialog.
    pub desktop: Option<rfd::FileDialog>,
    asking: Option<(Wanted, Reply<PathBuf>, Task<Picked>)>,
    /// Exports that wait for their file's name.
    exports: Vec<(Task<PathBuf>, Writer)>,
}

/// Returns the folder in which the user has last worked.
fn start_folder(cx: &AppContext) -> PathBuf {
    let known = cx.tab().path().or(cx.prefs.recent.first().map(PathBuf::as_path)).and_then(Path::parent);
    known.map(Path::to_owned).or_else(std::env::home_dir).unwrap_or_default()
}

impl FileDialogs {
    pub fn new(desktop: Option<rfd::FileDialog>) -> Self {
        Self { desktop, asking: None, exports: Vec::new() }
    }

    pub fn pick(&mut self, cx: &AppContext, wanted: Wanted, reply: Reply<PathBuf>) {
        let folder = start_folder(cx);
        match self.desktop.clone() {
            None => cx.open(PathDialog::new(folder.join(wanted.new_name.as_deref().unwrap_or("")), wanted, reply)),
            Some(_) if self.asking.is_some() => cx.tell(text!("A file dialog is open already.")),
            Some(dialog) => {
                let asked = wanted.clone();
                let picked = cx.tasks.spawn(Queue::FileDialog, move || ask_desktop(dialog, &asked, &folder));
                self.asking = Some((wanted, reply, picked));
            }
        }
    }

    pub fn save(&mut self, cx: &AppContext, wanted: Wanted, writer: Writer) {
        let (reply, path) = Task::pending();
        self.exports.push((path, writer));
        self.pick(cx, wanted, reply);
    }

    pub fn update(&mut self, cx: &AppContext) {
        if let Some((wanted, mut reply, mut picked)) = self.asking.take() {
            match picked.take() {
                Some(Picked::File(path)) => reply.send(path),
                Some(Picked::Unconfirmed(path)) => cx.open(PathDialog::new(path, wanted, reply)),
                Some(Picked::NoDialog) => {
                    self.desktop = None;
                    self.pick(cx, wanted, reply);
                }
                None if picked.is_running() => self.asking = Some((wanted, reply, picked)),
                Some(Picked::Cancelled) | None => {}
            }
        }
        for (mut named, write) in std::mem::take(&mut self.exports) {
            if let Some(path) = named.take() {
                let work = move || write(&path).map(|()| PathWords::Saved { path }.into());
                cx.run_and_report(Queue::Files, text!("Nothing was saved"), work);
            } else if named.is_running() {
                self.exports.push((named, write));
            }
        }
    }
}

/// What is at a path that was typed.
#[derive(Clone, Copy, PartialEq)]
enum Found {
    File,
    Folder,
    Nothing,
}

struct PathDialog {
    wanted: Wanted,
    typed: String,
    reply: Reply<PathBuf>,
    looking: Task<(PathBuf, Found)>,
    /// Why the path was not taken at once.
    objection: Option<(PathBuf, Found)>,
}

impl PathDialog {
    fn new(path: PathBuf, wanted: Wanted, reply: Reply<PathBuf>) -> Self {
        Self { wanted, typed: path.display().to_string(), reply, looking: Task::default(), objection: None }
    }

    fn look(&mut self, cx: &AppContext) {
        // Windows' "Copy as path" adds quotes.
        let (typed, wanted) = (start_folder(cx).join(self.typed.trim().trim_matches('"')), self.wanted.clone());
        self.looking = cx.tasks.spawn(Queue::FileDialog, move || {
            if typed.is_dir() {
                return (typed, Found::Folder);
            }
            let path = wanted.completed(typed);
            let found = if path.exists() { Found::File } else { Found::Nothing };
            (path, found)
        });
    }
}

impl Dialog for PathDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        let is_saving = self.wanted.new_name.is_some();
        let (is_folder, opened) = (self.wanted.is_folder(), if is_saving { Found::Nothing } else { Found::File });
        match self.looking.take() {
            Some((path, found)) if found == if is_folder { Found::Folder } else { opened } => {
                self.reply.send(path);
                return DialogState::Closed;
            }
            Some(objection) => self.objection = Some(objection),
            None => {}
        }
        let replaced =
            self.objection.clone().filter(|(_, found)| *found == Found::File && !is_folder).map(|(path, _)| path);
        let answer = widgets::dialog(&cx.egui, self.wanted.title, 560.0, false, |ui| {
            let endings = self.wanted.endings.join(", ");
            widgets::hint(ui, if is_folder { PathWords::WholeFolder } else { PathWords::Endings { endings } });
            let is_entered = widgets::entered(ui);
            let input =
                widgets::text_input(ui, text!("File name"), &mut self.typed, ui.available_width(), Message::default());
            if input.changed() {
                self.objection = None;
            }
            if is_entered {
                input.request_focus();
            }
            match self.objection.clone() {
                Some((path, _)) if is_folder => widgets::notice(ui, Tone::Error, PathWords::NoFolder { path }),
                Some((path, Found::File)) => widgets::notice(ui, Tone::Warning, PathWords::Exists { path }),
                Some((path, Found::Folder)) => widgets::notice(ui, Tone::Error, PathWords::Folder { path }),
                Some((path, Found::Nothing)) => widgets::notice(ui, Tone::Error, PathWords::Missing { path }),
                None => {}
            }
            let verb = match (&replaced, is_saving) {
                (Some(_), _) => text!("Replace"),
                (None, true) => text!("Save"),
                (None, false) => text!("Open"),
            };
            // Only the button replaces a file.
            widgets::buttons(ui, [(verb, true), (text!("Cancel"), false)])
                .or((is_entered && replaced.is_none()).then_some(true))
        });
        match (answer, replaced) {
            (Some(true), Some(path)) => self.reply.send(path),
            (Some(false), _) => {}
            (Some(true), None) => {
                self.look(cx);
                return DialogState::Open;
            }
            (None, _) => return DialogState::Open,
        }
        DialogState::Closed
    }
}
