//! The picture of the pack that is drawn behind the code.

use std::path::{Path, PathBuf};

use eframe::egui::Ui;

use super::{inputs, pack};
use crate::editor::Edit;
use crate::label::pack::{Artwork, Millimetres, Pack};
use crate::message::{Message, text};
use crate::store::{artwork, products};
use crate::ui::state::{Action, AppContext, Latest, TabAction, TabId, Task, Wanted};
use crate::ui::theme::Tone;
use crate::ui::widgets::{self, Icon};
use crate::worker::Queue;

const ENDINGS: &[&str] = &["png", "jpg", "jpeg", "bmp", "gif", "tif", "tiff", "webp"];
/// Artwork gets this width on a pack that has no print area.
const USUAL_WIDTH: Millimetres = Millimetres(80.0);

#[derive(Default)]
pub struct ArtworkPicker {
    /// The file that is being picked, and the tab that it is for.
    picking: Option<(TabId, Task<PathBuf>)>,
    /// Why the file cannot be read, by its name and the label's own file.
    fault: Latest<(String, Option<PathBuf>), Option<Message>>,
}

impl ArtworkPicker {
    pub fn update(&mut self, cx: &AppContext) {
        let Some((id, task)) = &mut self.picking else { return };
        let (Some(path), Some(tab)) = (task.take(), cx.find_tab(*id)) else { return };
        let mut label = tab.label().clone();
        set_file(&mut label.pack, products::refer(&path, tab.path()));
        cx.send(Action::Tab(tab.id, TabAction::Edit(Edit::replace(text!("choose the artwork"), label))));
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext, pack: &mut Pack) {
        widgets::row(ui, text!("Artwork"), |ui| {
            let mut file = pack.artwork.as_ref().map(|artwork| artwork.file.clone()).unwrap_or_default();
            let width = widgets::wide(ui) - inputs::MENU_ROOM;
            if widgets::text_input(ui, text!("Artwork"), &mut file, width, text!("A picture's file")).changed() {
                set_file(pack, file);
            }
            if widgets::icon_button(Icon::FolderOpen, text!("Browse for the artwork…")).clicked(ui) {
                self.picking = Some((cx.tab().id, cx.pick_file(Wanted::open(text!("Choose the artwork"), ENDINGS))));
            }
        });
        let Some(artwork) = &mut pack.artwork else { return };
        pack::length_row(ui, text!("Its width"), cx.prefs.units, &mut artwork.width.0, pack::LENGTHS);
        let (key, wanted) = ((artwork.file.clone(), cx.tab().path().map(Path::to_owned)), artwork.clone());
        let check = move |(_, label_file): &(String, Option<PathBuf>)| {
            artwork::read(&wanted, label_file.as_deref()).err().map(Message::from)
        };
        if let Some(known) = self.fault.get(&cx.tasks, Queue::Picture, key, check)
            && let Some(fault) = known.value.as_ref()
            && known.is_current
        {
            widgets::notice(ui, Tone::Warning, fault);
        }
    }
}

/// An empty name removes the artwork.
fn set_file(pack: &mut Pack, file: String) {
    let of_area = pack.area.map(|area| Millimetres(area.size()[0]));
    let width = pack.artwork.as_ref().map(|artwork| artwork.width).or(of_area).unwrap_or(USUAL_WIDTH);
    pack.artwork = (!file.is_empty()).then_some(Artwork { file, width });
}
