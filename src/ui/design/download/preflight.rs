//! What is looked at between the click and the first byte: the label's file, and what only a person can vouch for.

use std::path::PathBuf;

use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::products::Product;
use crate::message::{Message, date_and_distance, messages, text};
use crate::store::FileError;
use crate::store::label_file::{self, Stamp};
use crate::ui::state::{Action, AppContext, Tab, TabAction, Task};
use crate::ui::theme::Tone;
use crate::worker::Queue;

messages! {
    enum PreflightWords {
        Reloaded { path: PathBuf } = "{$path} has changed on disk, so the label has been read again. Nothing was sent. \
            Look at it, and download again.",
        Conflict { path: PathBuf } = "{$path} has changed on disk, and the label in this window has changes of its own.",
        Unreadable { cause: FileError } = "The label's file cannot be read, so it may have been replaced or withdrawn. {$cause}",
        Future { day: Message } = "The production date is in the future: {$day}.",
    }
}

#[derive(Clone)]
enum FileChoice {
    SendMine,
    Reload(Box<Label>, Stamp),
}

enum Stage {
    LookingAtTable(Task<bool>),
    Reading(Task<Result<Box<(Label, Stamp)>, FileError>>),
    AskingAboutFile(Task<FileChoice>),
    Confirming(Task<()>),
    Passed,
    Stopped,
}

pub struct Preflight {
    stage: Stage,
    /// The user must confirm these.
    cautions: Vec<Message>,
    /// The product as it was at the click.
    product: Option<Product>,
}

impl Preflight {
    /// `cautions` are the caller's own, beside those of the batch.
    pub fn start(cx: &AppContext, tab: &Tab, mut cautions: Vec<Message>) -> Self {
        if let Some(day) = tab.label().future_production_date(&Batch { started: cx.now, ..tab.batch.clone() }) {
            cautions.push(PreflightWords::Future { day: date_and_distance(day, cx.now.date()) }.into());
        }
        let product = tab.table.products().zip(tab.batch.product.as_ref());
        cautions.extend(product.and_then(|(catalogue, product)| catalogue.short_row(product)).map(Message::from));
        if let Some((catalogue, sent)) = product
            && !catalogue.pick(&sent.key).is_ok_and(|now| now.row == sent.row)
        {
            cautions.push(text!("The product's row has changed in the table, and this sends its old values.").into());
        }
        let mut preflight = Self { stage: Stage::Stopped, cautions, product: tab.batch.product.clone() };
        preflight.stage = match &tab.label().products {
            Some(_) => Stage::LookingAtTable(tab.table.is_unchanged(&cx.tasks)),
            None => preflight.read_file(cx, tab),
        };
        cx.egui.request_repaint();
        preflight
    }

    fn read_file(&self, cx: &AppContext, tab: &Tab) -> Stage {
        match tab.path().map(PathBuf::from) {
            Some(path) => {
                Stage::Reading(cx.tasks.spawn(Queue::Files, move || label_file::load_stamped(&path).map(Box::new)))
            }
            None => self.confirm(cx),
        }
    }

    /// Returns whether the download may go on, once that is decided.
    pub fn update(&mut self, cx: &AppContext, tab: &Tab) -> Option<bool> {
        let next = match &mut self.stage {
            Stage::LookingAtTable(task) => match task.take() {
                // The window may have read a changed table just after the click.
                Some(true) if tab.batch.product == self.product => Some(self.read_file(cx, tab)),
                Some(_) => {
                    let why =
                        text!("It has changed on disk, so nothing was sent. Look at the code, and download again.");
                    cx.inform(text!("Check the product table"), Tone::Warning, why);
                    Some(Stage::Stopped)
                }
                None => (!task.is_running()).then_some(Stage::Stopped),
            },
            Stage::Reading(task) => match task.take() {
                Some(read) => Some(self.compare(cx, tab, read.map(|read| *read))),
                None => (!task.is_running()).then_some(Stage::Stopped),
            },
            Stage::AskingAboutFile(task) => match task.take() {
                Some(FileChoice::SendMine) => Some(self.confirm(cx)),
                Some(FileChoice::Reload(label, stamp)) => {
                    cx.send(Action::Tab(tab.id, TabAction::Reload(label, stamp)));
                    Some(Stage::Stopped)
                }
                None => (!task.is_running()).then_some(Stage::Stopped),
            },
            Stage::Confirming(task) => match task.take() {
                Some(()) => Some(Stage::Passed),
                None => (!task.is_running()).then_some(Stage::Stopped),
            },
            Stage::Passed | Stage::Stopped => None,
        };
        if let Some(next) = next {
            self.stage = next;
        }
        match self.stage {
            Stage::Passed => Some(true),
            Stage::Stopped => Some(false),
            _ => None,
        }
    }

    fn compare(&self, cx: &AppContext, tab: &Tab, read: Result<(Label, Stamp), FileError>) -> Stage {
        let Some((path, seen)) = tab.origin.clone() else { return self.confirm(cx) };
        let title = text!("The label's file has changed");
        let mine = (text!("Download the one in this window"), FileChoice::SendMine);
        match read {
            Ok((label, stamp)) if stamp == seen || label == *tab.label() => self.confirm(cx),
            Ok((label, stamp)) if tab.is_unsaved() => {
                let theirs = (text!("Drop my changes and reload"), FileChoice::Reload(Box::new(label), stamp));
                // An operator cannot judge which of two designs is right.
                let answers = if cx.prefs.operator { vec![theirs] } else { vec![theirs, mine] };
                Stage::AskingAboutFile(cx.ask(title, PreflightWords::Conflict { path }, answers))
            }
            Ok((label, stamp)) => {
                cx.send(Action::Tab(tab.id, TabAction::Reload(Box::new(label), stamp)));
                cx.inform(title, Tone::Warning, PreflightWords::Reloaded { path });
                Stage::Stopped
            }
            Err(cause) => Stage::AskingAboutFile(cx.ask(title, PreflightWords::Unreadable { cause }, [mine])),
        }
    }

    fn confirm(&self, cx: &AppContext) -> Stage {
        if self.cautions.is_empty() {
            return Stage::Passed;
        }
        let cautions = Message::joined("\n\n", &self.cautions);
        Stage::Confirming(cx.ask(text!("Is this what you mean?"), cautions, [(text!("Yes, go on"), ())]))
    }
}
