//! Opening, saving, closing and exporting. Every dialog and every disk is waited for off the window's thread.

mod browser;
mod keeping;
pub mod picker;

use std::path::{Path, PathBuf};

use eframe::egui::{Ui, ViewportCommand};

use super::app::App;
use super::form;
use super::icon::Icon;
use super::tab::{Tab, TabId};
use crate::export::picture;
use crate::store::{disk, label_file, templates};
use crate::worker::Queue;
pub use keeping::Files;
pub use picker::Wanted;

/// What follows a step that the user may still cancel.
pub type Then = Box<dyn FnOnce(&mut App) + Send>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Export {
    Picture,
    Commands,
    ForPlc,
}

impl Export {
    pub const ALL: [Self; 3] = [Self::Picture, Self::Commands, Self::ForPlc];

    pub fn title(self) -> &'static str {
        ["Export a picture…", "Export the printer's commands…", "Export for a PLC…"][self as usize]
    }

    pub fn why_not(self, tab: &Tab) -> Option<String> {
        let placed = tab.preview.placed.as_ref()?;
        let lacks = self == Self::ForPlc && placed.layout.for_plc().is_none();
        lacks.then(|| format!("A PLC sends a {} its usual commands. Export those.", placed.model.title))
    }
}

impl App {
    fn tab_by_id(&mut self, id: TabId) -> Option<&mut Tab> {
        self.tabs.iter_mut().find(|tab| tab.id == id)
    }

    pub(in crate::ui) fn pick_and_open(&mut self) {
        self.pick(Wanted::open("Open a label", &["ron"]), Self::open);
    }

    pub(in crate::ui) fn open(&mut self, path: PathBuf) {
        let path = std::path::absolute(&path).unwrap_or(path);
        self.background(
            Queue::Files,
            move || (label_file::load_stamped(&path), path),
            |app, (loaded, path)| {
                let open = app.tabs.iter().position(|tab| tab.origin.as_ref().is_some_and(|origin| origin.0 == path));
                match (loaded, open) {
                    (Err(error), _) => return app.complain("The label did not open", error),
                    // What is unsaved stays. Saving it will notice a change on disk.
                    (Ok((_, stamp)), Some(index))
                        if app.tabs[index].is_unsaved()
                            || app.tabs[index].origin == Some((path.clone(), stamp.clone())) =>
                    {
                        app.current = index
                    }
                    (Ok((label, stamp)), stale) => {
                        stale.map(|index| app.tabs.remove(index));
                        app.add_tab(label).origin = Some((path.clone(), stamp));
                    }
                }
                app.prefs.add_recent(&path);
                app.news.clear();
            },
        );
    }

    pub(in crate::ui) fn save(&mut self, id: TabId, then: Then) {
        match self.tab_by_id(id).and_then(|tab| tab.origin.clone()) {
            Some((path, stamp)) => self.write(id, path, Some(stamp), then),
            None => self.save_as(id, then),
        }
    }

    pub(in crate::ui) fn save_as(&mut self, id: TabId, then: Then) {
        let Some(name) = self.tab_by_id(id).map(|tab| tab.title()) else { return };
        self.pick(Wanted::save("Save the label", &name, &["ron"]), move |app, path| app.write(id, path, None, then));
    }

    /// With a stamp, only over the file that we saw. Without one, the user has agreed to replace what is there.
    fn write(&mut self, id: TabId, path: PathBuf, seen: Option<label_file::Stamp>, then: Then) {
        self.carry_table(id, &path);
        let Some(tab) = self.tab_by_id(id) else { return };
        let mut label = tab.label().clone();
        // A copy in another file is another label, unless it has the same name.
        if tab.origin.as_ref().is_none_or(|(origin, _)| *origin != path) {
            label.id = None;
        }
        let work = move || {
            let saved = match &seen {
                Some(seen) => label_file::save_over(&path, &label, seen).transpose(),
                None => Some(label_file::save(&path, &label)),
            };
            (saved, path, label)
        };
        self.background(Queue::Files, work, move |app, (saved, path, label)| match saved {
            None => app.ask_about_change(id, path, then),
            Some(Err(error)) => app.complain(
                "The label was not saved",
                format!("{error} The old file and the open label are as they were."),
            ),
            Some(Ok(stamp)) => {
                app.news = format!("Saved {}", path.display());
                app.prefs.add_recent(&path);
                app.tab_by_id(id).into_iter().for_each(|tab| {
                    (tab.origin, tab.saved) = (Some((path.clone(), stamp.clone())), Some(label.clone()))
                });
                then(app);
            }
        });
    }

    fn ask_about_change(&mut self, id: TabId, path: PathBuf, then: Then) {
        let mut then = Some(then);
        self.ask(move |ctx, app| {
            let content = |ui: &mut Ui| {
                form::notice(
                    ui,
                    Icon::Warning,
                    format!("Someone else has changed {} since you opened it.", path.display()),
                );
                form::buttons(
                    ui,
                    [("Save mine under another name", Some(false)), ("Replace theirs", Some(true)), ("Cancel", None)],
                )
            };
            let Some(answer) = form::dialog(ctx, "The file has changed", 500.0, None, content) else { return true };
            match answer.zip(then.take()) {
                Some((true, then)) => app.write(id, path.clone(), None, then),
                Some((false, then)) => app.save_as(id, then),
                None => {}
            }
            false
        });
    }

    /// Asks first where work would be lost.
    pub(in crate::ui) fn close(&mut self, id: TabId, then: Then) {
        let Some(title) = self.tab_by_id(id).filter(|tab| tab.is_unsaved()).map(|tab| tab.title()) else {
            return self.drop_tab(id, then);
        };
        self.current = self.tabs.iter().position(|tab| tab.id == id).unwrap_or(self.current);
        let mut then = Some(then);
        self.ask(move |ctx, app| {
            let content = |ui: &mut Ui| {
                ui.label(format!("\"{title}\" has changes that are not saved."));
                form::buttons(ui, [("Save changes", Some(true)), ("Drop the changes", Some(false)), ("Cancel", None)])
            };
            let Some(answer) = form::dialog(ctx, "Save your work?", 420.0, None, content) else { return true };
            match answer.zip(then.take()) {
                Some((true, then)) => app.save(id, Box::new(move |app| app.close(id, then))),
                Some((false, then)) => app.drop_tab(id, then),
                None => {}
            }
            false
        });
    }

    fn drop_tab(&mut self, id: TabId, then: Then) {
        let shown = self.tab().id;
        self.tabs.retain(|tab| tab.id != id);
        if self.tabs.is_empty() {
            self.add_tab(templates::first());
        }
        self.current =
            self.tabs.iter().position(|tab| tab.id == shown).unwrap_or(self.current.min(self.tabs.len() - 1));
        then(self);
    }

    pub(in crate::ui) fn quit(&mut self) {
        if self.device.is_busy() || self.plant.is_setting_clocks() {
            return self.complain("A printer is being talked to", "Wait for it to end, or cancel it, before you quit.");
        }
        match self.tabs.iter().find(|tab| tab.is_unsaved()) {
            Some(tab) => self.close(tab.id, Box::new(Self::quit)),
            None => {
                self.keep_now();
                // After all that is queued for the disk.
                self.background(
                    Queue::Home,
                    || (),
                    |app, ()| {
                        app.files.may_close = true;
                        app.ctx.send_viewport_cmd(ViewportCommand::Close);
                    },
                );
            }
        }
    }

    pub(in crate::ui) fn export(&mut self, export: Export) {
        let tab = self.tab();
        let Some(placed) = &tab.preview.placed else { return };
        let (endings, bytes): (&[&str], Option<Vec<u8>>) = match export {
            Export::Picture => (&["png", "svg", "pbm"], None),
            Export::Commands => {
                (&["bin"], Some(placed.layout.compile().into_iter().flat_map(|command| command.bytes).collect()))
            }
            Export::ForPlc => (&["txt"], placed.layout.for_plc().map(String::into_bytes)),
        };
        let print = placed.picture(tab.preview.moment);
        self.save_to(Wanted::save(export.title().trim_end_matches('…'), &tab.title(), endings), move |path| {
            bytes.map_or_else(|| picture::save(path, &print), |bytes| disk::write(path, &bytes))
        });
    }

    /// Asks for a file's name, has `write` write it in the background, and tells what came of that.
    pub(in crate::ui) fn save_to<E: ToString + Send + 'static>(
        &mut self,
        wanted: Wanted,
        write: impl FnOnce(&Path) -> Result<(), E> + Send + 'static,
    ) {
        self.pick(wanted, |app, path| {
            let work = move || write(&path).map(|()| path);
            app.background(Queue::Files, work, |app, written| match written {
                Ok(path) => app.news = format!("Saved {}", path.display()),
                Err(why) => app.complain("Nothing was saved", why),
            });
        });
    }

    pub(in crate::ui) fn save_text(&mut self, title: &'static str, name: &str, text: String) {
        self.save_to(Wanted::save(title, name, &["txt"]), move |path| disk::write(path, text.as_bytes()));
    }
}
