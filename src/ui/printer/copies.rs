//! The copies that downloads have kept of a printer's own labels.

use std::path::PathBuf;

use eframe::egui::Ui;
use jiff::civil::DateTime;

use super::layout;
use crate::message::{Message, messages, moment, text};
use crate::operations::rights::Right;
use crate::store::copies::{self, CopyFile};
use crate::ui::printing::put_back;
use crate::ui::state::{Action, AppContext, Printer, Task, Wanted};
use crate::ui::widgets::{self, Icon};
use crate::worker::Queue;

messages! {
    enum KeptCopiesWords {
        Open { name: String, when: DateTime } = "Open the copy of {$name} from {$when}",
        PutBack { name: String, when: DateTime } = "Put back the copy of {$name} from {$when}",
        Folder { folder: PathBuf } = "Before a download replaces a label that was not sent from here, Dotmark keeps \
            a copy in {$folder}.",
    }
}

const MOST_SHOWN: usize = 20;

#[derive(Default)]
pub struct KeptCopies {
    files: Vec<CopyFile>,
    is_fresh: bool,
    listing: Task<Vec<CopyFile>>,
    picking: Task<PathBuf>,
}

impl KeptCopies {
    /// Any job at the printer may keep another copy, so the list is read again after one.
    pub fn update(&mut self, cx: &AppContext, printer: &Printer) {
        self.is_fresh &= cx.why_busy(printer).is_none();
        if let Some(files) = self.listing.take() {
            self.files = files;
        }
        if let Some(path) = self.picking.take() {
            put_back::open(cx, printer, path);
        }
    }

    /// It shows nothing for a printer that has no copy and can take none.
    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext, printer: &Printer, takes_copies: bool) {
        let Some(id) = printer.target.id() else { return };
        let busy = cx.why_busy(printer);
        if !self.is_fresh && busy.is_none() {
            let home = cx.home().clone();
            (self.is_fresh, self.listing) = (true, cx.tasks.spawn(Queue::Home, move || CopyFile::kept_for(&home, id)));
        }
        if self.files.is_empty() && !takes_copies {
            return;
        }
        let busy = cx.why_not_allowed_at(printer, Right::ManagePrinters).or(busy);
        layout::card(ui, text!("Kept copies"), |ui| {
            widgets::hint(ui, KeptCopiesWords::Folder { folder: copies::kept_folder(cx.home()) });
            let pick =
                widgets::button(text!("Put back from a backup…")).icon(Icon::ArchiveRestore).unless(busy.clone());
            if takes_copies && pick.clicked(ui) {
                self.picking = cx.pick_file(Wanted::open(text!("Put a label back"), &[copies::ENDING]));
            }
            for file in self.files.iter().take(MOST_SHOWN) {
                widgets::divider(ui);
                row(ui, cx, printer, file, busy.clone());
            }
        });
    }
}

fn row(ui: &mut Ui, cx: &AppContext, printer: &Printer, file: &CopyFile, busy: Option<Message>) {
    let (name, when) = (file.copy.name.clone(), file.origin.when);
    let about = |ui: &mut Ui| {
        match file.copy.can_be_put_back() {
            true => widgets::strong(ui, Message::verbatim(&file.copy.name)),
            false => widgets::strong(ui, text!("Text of the last print")),
        };
        widgets::weak(ui, moment(when));
    };
    widgets::bar(ui, about, |ui| {
        let button = widgets::button(text!("Put back…")).icon(Icon::Undo2).unless(busy);
        if file.copy.can_be_put_back()
            && button.named(KeptCopiesWords::PutBack { name: name.clone(), when }).clicked(ui)
        {
            put_back::open(cx, printer, file.path.clone());
        }
        if widgets::button(text!("Open")).icon(Icon::FolderOpen).named(KeptCopiesWords::Open { name, when }).clicked(ui)
        {
            cx.send(Action::OpenFile(file.label_path()));
        }
    });
}
