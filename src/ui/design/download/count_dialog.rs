//! Asks whether the count goes on, restarts or is set. None of that changes the label.

use std::collections::BTreeMap;

use eframe::egui::Ui;

use crate::label::Label;
use crate::label::count::{CountChoice, Counting, Counts, describe};
use crate::message::{Message, Text, messages, text};
use crate::ui::state::{AppContext, Dialog, DialogState, Reply, Standing, Task};
use crate::ui::theme::Tone;
use crate::ui::widgets;

messages! {
    enum CountDialogWords {
        Running { printer: String, counts: Message } = "Next count on {$printer}: {$counts}",
        Left { printer: String, counts: Message } = "This label has counted on {$printer} before. Next count: {$counts}",
        Fresh { printer: String } = "This label has no count on {$printer} yet.",
        Restarts { counts: Message } = "The next pack gets {$counts}. Numbers that were printed may print again.",
        BoxName { name: String } = "Count of {$name}",
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Way {
    GoOn,
    Restart,
    Set,
}

/// The reason for which the user is asked about the count.
#[derive(Clone, Copy, PartialEq)]
pub enum Occasion {
    /// They opened it themselves, for the next download.
    Ahead,
    /// A download would restart a count, and waits for the answer.
    Download,
}

struct CountDialog {
    occasion: Occasion,
    label: Label,
    /// Each printer's name, with what is known of the count there.
    standings: Vec<(String, Standing)>,
    way: Way,
    typed: BTreeMap<String, String>,
    reply: Reply<CountChoice>,
}

/// On Cancel the task ends with no result.
pub fn ask(
    cx: &AppContext,
    occasion: Occasion,
    label: &Label,
    standings: Vec<(String, Standing)>,
    choice: CountChoice,
) -> Task<CountChoice> {
    let (reply, task) = Task::pending();
    let mut dialog =
        CountDialog { occasion, label: label.clone(), standings, way: Way::GoOn, typed: choice.set, reply };
    if !dialog.typed.is_empty() || dialog.why_not_go_on().is_some() {
        dialog.way = Way::Set;
    } else if choice.others == Counting::Restart {
        dialog.way = Way::Restart;
    }
    cx.open(dialog);
    task
}

impl Dialog for CountDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        let (title, main) = match self.occasion {
            Occasion::Ahead => (text!("Count for the next download"), text!("Use this count")),
            Occasion::Download => (text!("Where does the count go on?"), text!("Download with this count")),
        };
        // The line may be running meanwhile.
        if let (Occasion::Ahead, [(_, standing)]) = (self.occasion, &mut self.standings[..]) {
            *standing = cx.standing(cx.tab());
        }
        let answer = widgets::dialog(&cx.egui, title, 480.0, false, |ui| {
            widgets::scroll(cx.egui.content_rect().height() - 240.0).show(ui, |ui| self.content(ui));
            widgets::guarded_buttons(ui, self.choice().err(), [(main, true)], [(text!("Cancel"), false)])
        });
        if let (Some(true), Ok(choice)) = (answer, self.choice()) {
            self.reply.send(choice);
        }
        DialogState::closed_if(answer.is_some())
    }
}

impl CountDialog {
    /// A count that is running can be left alone without being known.
    fn why_not_go_on(&self) -> Option<Message> {
        let is_lost = |counts: &Counts| counts.values().any(Option::is_none);
        let is_lost = self.standings.iter().any(|(_, own)| matches!(own, Standing::Left(counts) if is_lost(counts)));
        is_lost.then(|| text!("Dotmark does not know where the count stood. Look at the last pack, and set the count that comes after it.").into())
    }

    fn choice(&self) -> Result<CountChoice, Message> {
        let has_left = self.standings.iter().any(|(_, standing)| matches!(standing, Standing::Left(_)));
        match self.way {
            Way::GoOn if has_left => Ok(Counting::Resume.into()),
            Way::GoOn => Ok(Counting::Keep.into()),
            Way::Restart => Ok(Counting::Restart.into()),
            Way::Set => {
                let mut choice = CountChoice { set: self.typed.clone(), others: Counting::Keep };
                choice.set.retain(|_, count| !count.trim().is_empty());
                if choice.starts(&self.label)?.is_empty() {
                    return Err(text!("Type the count first.").into());
                }
                Ok(choice)
            }
        }
    }

    fn content(&mut self, ui: &mut Ui) {
        for (printer, standing) in &self.standings {
            let printer = printer.clone();
            let words = match standing {
                Standing::Fresh => CountDialogWords::Fresh { printer },
                Standing::Running(counts) => CountDialogWords::Running { printer, counts: describe(counts) },
                Standing::Left(counts) => CountDialogWords::Left { printer, counts: describe(counts) },
            };
            widgets::label(ui, words);
        }
        let ways: [(Way, Text, Option<Message>); 3] = [
            (Way::GoOn, text!("Go on"), self.why_not_go_on()),
            (Way::Restart, text!("Restart"), None),
            (Way::Set, text!("Set the count"), None),
        ];
        widgets::segmented(ui, ui.available_width(), &mut self.way, &ways);
        match self.way {
            Way::GoOn => _ = widgets::hint(ui, text!("The count goes on from where it stands.")),
            Way::Restart => {
                let counts = describe(&self.label.first_counts());
                widgets::notice(ui, Tone::Warning, CountDialogWords::Restarts { counts });
            }
            Way::Set => self.boxes(ui),
        }
    }

    fn boxes(&mut self, ui: &mut Ui) {
        let firsts = self.label.first_counts();
        for name in firsts.keys() {
            let (typed, example) = (self.typed.entry(name.clone()).or_default(), text!("What the next pack gets"));
            widgets::row(ui, Message::verbatim(name), |ui| {
                widgets::text_input(
                    ui,
                    CountDialogWords::BoxName { name: name.clone() },
                    typed,
                    widgets::wide(ui),
                    example,
                )
            });
        }
        match self.choice() {
            Err(why) if self.typed.values().any(|count| !count.trim().is_empty()) => {
                widgets::notice(ui, Tone::Error, why)
            }
            _ if let Some(why) = self.why_not_go_on() => _ = widgets::hint(ui, why),
            _ if self.standings.len() > 1 => {
                widgets::notice(ui, Tone::Warning, text!("Each printer gets this same count."))
            }
            _ if firsts.len() > 1 => _ = widgets::hint(ui, text!("A counter whose box is empty goes on.")),
            _ => _ = widgets::hint(ui, text!("The label and its approval stay as they are.")),
        }
    }
}
