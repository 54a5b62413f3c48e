//! The window's own file dialog.

use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver, Sender};

use eframe::egui::{Button, Context, Frame, Id, Key, Label, Ui, vec2};

use super::super::app::App;
use super::super::form;
use super::super::icon::Icon;
use super::super::theme::{CONTROL_HEIGHT, palette};
use super::picker::Wanted;
use crate::worker::Queue;

const MOST_ENTRIES: usize = 20_000;

/// What a path turned out to be.
enum Found {
    /// With its entries, folders first.
    Folder(PathBuf, Vec<Entry>),
    File(PathBuf),
    Nothing(PathBuf),
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Entry {
    is_file: bool,
    name: String,
}

fn look(path: PathBuf, wanted: &Wanted) -> Found {
    let Ok(listing) = std::fs::read_dir(&path) else {
        let path = wanted.completed(path);
        return if path.exists() { Found::File(path) } else { Found::Nothing(path) };
    };
    let entry = |entry: std::fs::DirEntry| Entry {
        is_file: !entry.path().is_dir(),
        name: entry.file_name().to_string_lossy().into_owned(),
    };
    let shown = |entry: &Entry| !entry.name.starts_with('.') && (!entry.is_file || wanted.fits(entry.name.as_ref()));
    let mut entries: Vec<Entry> = listing.flatten().take(MOST_ENTRIES).map(entry).filter(shown).collect();
    entries.sort();
    Found::Folder(path, entries)
}

pub struct Browser {
    wanted: Wanted,
    folder: PathBuf,
    entries: Vec<Entry>,
    name: String,
    found: (Sender<Found>, Receiver<Found>),
    /// A file that saving would replace, until the user agrees.
    in_the_way: Option<PathBuf>,
    missing: bool,
    fresh: bool,
}

impl Browser {
    pub fn open(
        app: &mut App,
        wanted: Wanted,
        folder: Option<PathBuf>,
        then: impl FnOnce(&mut App, PathBuf) + 'static,
    ) {
        let folder = folder.or_else(std::env::home_dir).unwrap_or_default();
        let name = wanted.new_name.clone().unwrap_or_default();
        let mut browser = Self {
            wanted,
            folder,
            entries: Vec::new(),
            name,
            found: mpsc::channel(),
            in_the_way: None,
            missing: false,
            fresh: true,
        };
        browser.visit(app, browser.folder.clone(), false);
        let mut then = Some(then);
        app.ask(move |ctx, app| {
            let Some(picked) = browser.show(ctx, app) else { return true };
            picked.zip(then.take()).into_iter().for_each(|(path, then)| then(app, path));
            false
        });
    }

    /// Only a path that the user `chose` may turn out to be the answer.
    fn visit(&self, app: &mut App, path: PathBuf, chose: bool) {
        let (wanted, found) = (self.wanted.clone(), self.found.0.clone());
        let work = move || {
            Some(look(path, &wanted))
                .filter(|seen| chose || matches!(seen, Found::Folder(..)))
                .map(|seen| found.send(seen).ok())
        };
        app.background(Queue::FileBrowser, work, |_, _| {});
    }

    fn show(&mut self, ctx: &Context, app: &mut App) -> Option<Option<PathBuf>> {
        let saving = self.wanted.new_name.is_some();
        match self.found.1.try_recv() {
            Ok(Found::Folder(folder, entries)) => {
                if self.folder.join(&self.name) == folder {
                    self.name = self.wanted.new_name.clone().unwrap_or_default();
                }
                (self.folder, self.entries) = (folder, entries);
            }
            Ok(Found::File(path)) if saving => self.in_the_way = Some(path),
            Ok(Found::Nothing(_)) if !saving => self.missing = true,
            Ok(Found::File(path) | Found::Nothing(path)) => return Some(Some(path)),
            Err(_) => {}
        }
        form::dialog(ctx, self.wanted.title, 560.0, None, |ui| {
            if let Some(path) = self.in_the_way.clone() {
                form::notice(ui, Icon::Warning, format!("{} exists already.", path.display()));
                let replace = form::buttons(ui, [("Choose another name", false), ("Replace it", true)])?;
                self.in_the_way = None;
                return replace.then_some(Some(path));
            }
            let entered = self.folder_view(ui, app) | self.name_box(ui);
            let go = entered
                .then_some(true)
                .or(form::buttons(ui, [(if saving { "Save here" } else { "Open this" }, true), ("Cancel", false)]))?;
            if go && !self.name.trim().is_empty() {
                self.visit(app, self.folder.join(self.name.trim()), true);
            }
            (!go).then_some(None)
        })
    }

    /// Says whether a file was double-clicked.
    fn folder_view(&mut self, ui: &mut Ui, app: &mut App) -> bool {
        ui.horizontal(|ui| {
            if let (true, Some(parent)) =
                (Icon::Up.button(ui, "Up one folder", self.folder.parent().is_some()).clicked(), self.folder.parent())
            {
                self.visit(app, parent.to_owned(), false);
            }
            ui.add(Label::new(self.folder.display().to_string()).truncate());
        });
        let (mut chosen, mut entered) = (false, None);
        Frame::new().fill(palette(ui).input).stroke((1.0, palette(ui).line)).inner_margin(4).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            form::scroll(260.0).auto_shrink(false).show_rows(ui, CONTROL_HEIGHT, self.entries.len(), |ui, rows| {
                for Entry { is_file, name } in &self.entries[rows] {
                    let button =
                        Button::selectable(*name == self.name, name).right_text(if *is_file { "" } else { "Folder" });
                    let response = ui.add(button.truncate().min_size(vec2(ui.available_width(), CONTROL_HEIGHT)));
                    match (response.clicked(), is_file) {
                        (true, true) => (self.name, chosen) = (name.clone(), response.double_clicked()),
                        (true, false) => entered = Some(self.folder.join(name)),
                        _ => {}
                    }
                }
            });
        });
        entered.into_iter().for_each(|folder| self.visit(app, folder, false));
        chosen
    }

    /// Says whether Enter was pressed in it.
    fn name_box(&mut self, ui: &mut Ui) -> bool {
        let id = Id::unique("file name");
        let response =
            form::row(ui, "File name", |ui| ui.add(form::text_box(&mut self.name, ui.available_width()).id(id)));
        if self.fresh && !ui.is_sizing_pass() {
            self.fresh = false;
            response.request_focus();
            form::select_all(ui.ctx(), id);
        }
        self.missing &= !response.changed();
        if self.missing {
            form::notice(ui, Icon::Error, "There is no such file. Check its name.");
        }
        response.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter))
    }
}
