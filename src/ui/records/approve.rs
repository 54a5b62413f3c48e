//! The dialog that approves a label, or withdraws its approval.

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::Arc;

use eframe::egui::Ui;

use super::{compare, problems};
use crate::analysis;
use crate::label::Label;
use crate::label::approval::Approval;
use crate::label::problem::Problems;
use crate::label::profile::Profile;
use crate::message::{Message, messages, text};
use crate::operations::approval;
use crate::operations::rights::Right;
use crate::plant::PlantError;
use crate::store::approval::{LoggedApproval, is_same_printer, new_approval};
use crate::store::format1;
use crate::store::products::Catalogue;
use crate::ui::state::{AppContext, Command, Dialog, DialogState, Latest, Same, TabId, Task};
use crate::ui::theme::{Tone, size};
use crate::ui::widgets;
use crate::worker::Queue;

messages! {
    enum ApproveDialogWords {
        Scope { label: String } =
            "You approve all that affects the print of {QUOTE($label)}. Any change to that voids the approval.",
        ScopeWithRows { label: String, products: usize } =
            "You approve all that affects the print of {QUOTE($label)}, and {$products ->
            [one] the row of 1 product
           *[other] the rows of {$products} products
        }. Any change to that voids the approval.",
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Answer {
    Approve,
    Compare,
    Withdraw,
    Cancel,
}

type Subject = (Label, Vec<Profile>, Option<Same<Catalogue>>);

struct ApproveDialog {
    tab: TabId,
    who: String,
    /// The names of the saved printers whose profiles it is to cover.
    printers: BTreeSet<String>,
    checked: Latest<Subject, Problems>,
    /// The rows as the user first saw them here. A table that is saved meanwhile is not approved unseen.
    catalogue: Option<Arc<Catalogue>>,
    /// The label changes only once the records have said that this person may do that.
    permitting: Task<Result<Option<Approval>, PlantError>>,
}

pub fn open(cx: &AppContext) {
    let tab = cx.tab();
    let mut printers = BTreeSet::new();
    for printer in &cx.settings.printers {
        let digest = format1::profile_digest(&printer.profile);
        let was_covered = tab.label().approval.as_ref().is_some_and(|approval| approval.profiles.contains(&digest));
        if was_covered || printer.profile == *cx.profile_of(tab) {
            printers.insert(printer.name.clone());
        }
    }
    cx.open(ApproveDialog {
        tab: tab.id,
        who: String::new(),
        printers,
        checked: Latest::default(),
        catalogue: None,
        permitting: Task::default(),
    });
}

impl Dialog for ApproveDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        let tab = cx.tab();
        if tab.id != self.tab {
            return DialogState::Closed;
        }
        match self.permitting.take() {
            Some(Ok(approval)) => {
                self.save(cx, approval);
                return DialogState::Closed;
            }
            Some(Err(why)) => cx.complain(text!("The approval was not changed"), why),
            None => {}
        }
        if self.catalogue.is_none() {
            self.catalogue = tab.table.catalogue().cloned();
        }
        let chosen = cx.settings.printers.iter().filter(|printer| self.printers.contains(&printer.name));
        let profiles: Vec<Profile> = chosen.map(|printer| printer.profile.clone()).collect();
        let problems = self.check(cx, &profiles);
        let answer = widgets::dialog(&cx.egui, text!("Approve this label"), 600.0, Answer::Cancel, |ui| {
            self.content(ui, cx, problems.as_deref())
        });
        match answer {
            Some(Answer::Approve) => {
                let rows = self.catalogue.as_ref().map(|catalogue| catalogue.digest.clone());
                let who = cx.operations.signed(&self.who).actor.initials;
                self.ask_permit(cx, Some(new_approval(tab.label(), rows, &profiles, &who, cx.now)));
            }
            Some(Answer::Withdraw) => self.ask_permit(cx, None),
            Some(Answer::Compare) => compare::open(cx),
            Some(Answer::Cancel) | None => {}
        }
        DialogState::closed_if(answer == Some(Answer::Cancel))
    }
}

impl ApproveDialog {
    /// Returns `None` until the label has been checked as it is now, with its table.
    fn check(&mut self, cx: &AppContext, profiles: &[Profile]) -> Option<Arc<Problems>> {
        let (label, now, fonts) = (cx.tab().label(), cx.now, cx.operations.fonts.clone());
        if label.products.is_some() && self.catalogue.is_none() {
            return None;
        }
        let key = (label.clone(), profiles.to_vec(), self.catalogue.clone().map(Same));
        let known = self.checked.get(&cx.tasks, Queue::TableRows, key, move |(label, profiles, catalogue)| {
            analysis::approval::check(label, profiles, catalogue.as_ref().map(|same| &*same.0), now, &fonts)
        })?;
        known.is_current.then_some(known.value)
    }

    fn content(&mut self, ui: &mut Ui, cx: &AppContext, found: Option<&Problems>) -> Option<Answer> {
        let tab = cx.tab();
        let label = tab.label().name.clone();
        widgets::label(
            ui,
            match &self.catalogue {
                Some(all) => ApproveDialogWords::ScopeWithRows { label, products: all.table.rows_by_key().len() },
                None => ApproveDialogWords::Scope { label },
            },
        );
        if let Some(status) = cx.approval(tab) {
            let tone = match status {
                LoggedApproval::Approved { .. } | LoggedApproval::Library { .. } => Tone::Good,
                LoggedApproval::Never | LoggedApproval::Draft { .. } => Tone::Neutral,
                _ => Tone::Warning,
            };
            widgets::notice(ui, tone, status.words());
        }
        self.other_printers(ui, cx);

        widgets::section(ui, text!("Checked for today"));
        let table = self.catalogue.as_ref().map_or(Path::new(""), |catalogue| &catalogue.table.path);
        let shown = match tab.table.opened() {
            Some(Err(error)) if found.is_none() => Err(error),
            _ => Ok(found),
        };
        match tab.why_table_needs_choice() {
            Some(why) => widgets::notice(ui, Tone::Error, why),
            None => problems::show(ui, 96.0, shown, table, text!("It has no errors today.")),
        }
        ui.add_space(size::TIGHT);
        cx.signer_row(ui, text!("Approved by"), &mut self.who, text!("Your initials or name"));
        widgets::hint(ui, text!("An approval guards against mistakes. It is not an electronic signature."));

        let why_not = match found {
            None => Some(text!("It is not checked yet.")),
            Some(problems) if problems.has_errors() => Some(text!("Fix its errors first.")),
            Some(_) => None,
        };
        let why_not = tab.why_table_needs_choice().or(why_not.map(Message::from));
        let why_not = why_not.or(cx.why_unsigned(Right::Approve, &self.who));
        let mut others = vec![(text!("See what changed…"), Answer::Compare)];
        if tab.label().approval.is_some() {
            others.push((text!("Withdraw the approval"), Answer::Withdraw));
        }
        others.push((text!("Cancel"), Answer::Cancel));
        widgets::guarded_buttons(ui, why_not, [(text!("Approve and save"), Answer::Approve)], others)
    }

    fn other_printers(&mut self, ui: &mut Ui, cx: &AppContext) {
        let own = &cx.tab().label().profile;
        let others: Vec<_> =
            cx.settings.printers.iter().filter(|printer| !is_same_printer(own, &printer.profile)).collect();
        if others.is_empty() {
            return;
        }
        widgets::section(ui, text!("Also for these printers, whose profile is not the label's"));
        widgets::scroll(84.0).id_salt("printers").show(ui, |ui| {
            ui.horizontal_wrapped(|ui| {
                for printer in others {
                    let mut is_on = self.printers.remove(&printer.name);
                    if widgets::checkbox(ui, &mut is_on, Message::verbatim(&printer.name)).changed() {
                        cx.egui.request_repaint();
                    }
                    if is_on {
                        self.printers.insert(printer.name.clone());
                    }
                }
            });
        });
    }

    fn ask_permit(&mut self, cx: &AppContext, approval: Option<Approval>) {
        let context = cx.operations.signed(&self.who);
        self.permitting = cx.tasks.spawn(Queue::Users, move || approval::permit(&context).map(|()| approval));
    }

    fn save(&self, cx: &AppContext, approval: Option<Approval>) {
        let before = cx.tab().label().approval.clone();
        let news = match approval {
            Some(_) => text!("The approval is in the log."),
            None => text!("The withdrawal is in the log."),
        };
        let label = Label { approval, ..cx.tab().label().clone() };
        cx.replace_label(text!("change to the approval"), label.clone());
        let (catalogue, context) = (self.catalogue.clone(), cx.operations.signed(&self.who));
        cx.run_and_report(Queue::Log, text!("The log has trouble"), move || {
            match approval::record(before.as_ref(), &label, catalogue.as_deref(), &context) {
                Some(trouble) => Err(trouble),
                None => Ok(news.into()),
            }
        });
        cx.send(Command::Save);
    }
}
