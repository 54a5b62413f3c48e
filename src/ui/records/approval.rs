//! A label's standing, the dialog that approves it, and the printers that insist on that.

use std::collections::BTreeSet;
use std::sync::Arc;

use eframe::egui::{Checkbox, Context, Ui};

use super::super::app::App;
use super::super::form;
use super::super::icon::Icon;
use super::super::tab::TabId;
use super::latest::{Latest, Same};
use super::{compare, table};
use crate::editor::Edit;
use crate::label::Label;
use crate::label::problem::Problems;
use crate::label::profile::Profile;
use crate::message::text;
use crate::operations::approval;
use crate::store::approval::ApprovalStatus;
use crate::store::approval::new_approval;
use crate::store::format1;
use crate::store::log::Actor;
use crate::store::products::Catalogue;
use crate::ui::words::count;
use crate::worker::Queue;

impl App {
    /// `None` while its table is being read.
    fn standing(&self) -> Option<ApprovalStatus<'_>> {
        let (tab, label) = (self.tab(), self.tab().label());
        if tab.batch.product.is_some() || label.products.is_none() {
            return Some(ApprovalStatus::of_batch(label, self.profile(), &tab.batch));
        }
        Some(ApprovalStatus::of(label, self.profile(), self.catalogue()?.as_ref().ok().map(|all| &all.digest)))
    }

    fn needs_approval(&self) -> bool {
        self.real_target()
            .ok()
            .flatten()
            .is_some_and(|target| crate::operations::takes_approved_only(&self.settings, &target))
    }

    /// What holds Download back. The job has the last word.
    pub(in crate::ui) fn why_no_release(&self) -> Option<String> {
        let tab = self.tab();
        let why = if self.prefs.operator && tab.origin.is_none() {
            "Open a label first."
        } else if tab.label().unpicked(&tab.batch).is_some() {
            "Pick the product first."
        } else if self.needs_approval() && !self.standing().is_some_and(ApprovalStatus::is_approved) {
            "This printer takes approved labels only."
        } else {
            return None;
        };
        Some(why.to_owned())
    }
}

/// Plants that approve nothing are not told about it.
pub fn notice(ui: &mut Ui, app: &App) {
    let (needed, Some(standing)) = (app.needs_approval(), app.standing()) else { return };
    let icon = match standing {
        ApprovalStatus::Approved(_) => Icon::Good,
        _ if needed => Icon::Error,
        ApprovalStatus::Void(..) => Icon::Warning,
        ApprovalStatus::Never => return,
    };
    form::notice(ui, icon, standing.words());
}

#[derive(Clone, Copy)]
enum Answer {
    Approve,
    Compare,
    Withdraw,
    Cancel,
}

type Subject = (Label, Vec<Profile>, Option<Same<Catalogue>>);

struct Dialog {
    id: TabId,
    who: String,
    /// The saved printers with a profile of their own that it is to cover.
    printers: BTreeSet<String>,
    checked: Latest<Subject, Problems>,
    /// The rows as the user first saw them here. A table that is saved meanwhile is not approved unseen.
    catalogue: Option<Arc<Catalogue>>,
}

pub fn open(app: &mut App) {
    let covered = app.tab().label().approval.as_ref().map(|approval| approval.profiles.clone()).unwrap_or_default();
    let wanted = |profile: &Profile| profile == app.profile() || covered.contains(&format1::profile_digest(profile));
    let printers = app.settings.printers.iter().filter(|printer| wanted(&printer.profile));
    let printers = printers.map(|printer| printer.name.clone()).collect();
    let mut dialog =
        Dialog { id: app.tab().id, who: String::new(), printers, checked: Latest::default(), catalogue: None };
    app.ask(move |ctx, app| app.tab().id == dialog.id && dialog.show(ctx, app));
}

impl Dialog {
    fn show(&mut self, ctx: &Context, app: &mut App) -> bool {
        let (label, now) = (app.tab().label().clone(), app.now);
        self.catalogue = self.catalogue.take().or_else(|| app.catalogue()?.clone().ok());
        let chosen = app.settings.printers.iter().filter(|printer| self.printers.contains(&printer.name));
        let profiles: Vec<Profile> = chosen.map(|printer| printer.profile.clone()).collect();
        let key = (label.clone(), profiles.clone(), self.catalogue.clone().map(Same));
        let fonts = app.fonts.clone();
        let checked = self.checked.get(app, Queue::TableRows, key, move |(label, profiles, catalogue)| {
            approval::check(label, profiles, catalogue.as_ref().map(|same| &*same.0), now, &fonts)
        });
        let unread = label.products.is_some() && self.catalogue.is_none();
        let problems = checked.filter(|known| known.current && !unread).map(|known| known.value);
        let content = |ui: &mut Ui| self.content(ui, app, problems.as_deref());
        let Some(answer) = form::dialog(ctx, "Approve this label", 580.0, Answer::Cancel, content) else { return true };
        let catalogue = self.catalogue.clone();
        let approval = match answer {
            Answer::Cancel => return false,
            Answer::Compare => {
                compare::open(app, None);
                return true;
            }
            Answer::Withdraw => None,
            Answer::Approve => {
                let rows = catalogue.as_ref().map(|all| all.digest.clone());
                Some(new_approval(&label, rows, &profiles, self.who.trim(), now))
            }
        };
        let (before, context) = (label.approval.clone(), app.context().signed(&self.who));
        let label = Label { approval, ..label };
        app.tab_mut().editor.apply(&Edit::replace(text!("change to the approval"), label.clone()));
        app.background(
            Queue::Log,
            move || approval::record(before.as_ref(), &label, catalogue.as_deref(), &context),
            |app, note| note.into_iter().for_each(|note| app.complain("The log has trouble", note)),
        );
        app.save(self.id, Box::new(|_| {}));
        false
    }

    fn content(&mut self, ui: &mut Ui, app: &App, problems: Option<&Problems>) -> Option<Answer> {
        let label = app.tab().label();
        app.standing().into_iter().for_each(|standing| form::hint(ui, standing.words()));
        let rows = self.catalogue.as_ref().map(|all| count(all.table.rows_by_key().len(), "product"));
        let rows = rows.map(|rows| format!(", and the rows of {rows}")).unwrap_or_default();
        ui.label(format!(
            "You approve all that affects the print of {:?}{rows}. Any change to that voids it.",
            label.name
        ));
        let others: Vec<_> = app.settings.printers.iter().filter(|printer| printer.profile != label.profile).collect();
        if !others.is_empty() {
            form::section(ui, "Also for these printers, whose profile is not the label's");
            form::scroll(84.0).id_salt("printers").show(ui, |ui| {
                ui.horizontal_wrapped(|ui| {
                    for printer in others {
                        let mut on = self.printers.remove(&printer.name);
                        ui.checkbox(&mut on, &printer.name);
                        self.printers.extend(on.then(|| printer.name.clone()));
                    }
                });
            });
        }
        let table = self.catalogue.as_ref().map(|all| all.table.path.clone()).unwrap_or_default();
        match (problems, app.catalogue()) {
            (Some(problems), _) => table::list(ui, problems, &table, "It has no errors today."),
            (None, Some(Err(error))) => form::notice(ui, Icon::Error, error.to_string()),
            (None, _) => form::hint(ui, "Checking…"),
        }
        form::text_row(ui, "Approved by", &mut self.who, "Your initials or name");
        form::hint(ui, "An approval guards against mistakes. It is not an electronic signature.");
        let why_not = match problems {
            None => Some("It is not checked yet."),
            Some(problems) if problems.has_errors() => Some("Fix its errors first."),
            Some(_) => Actor::check_initials(&self.who).err().map(|_| "Type your initials first."),
        };
        let mut answers = vec![("Cancel", Answer::Cancel), ("See what changed…", Answer::Compare)];
        answers.extend(label.approval.as_ref().map(|_| ("Withdraw the approval", Answer::Withdraw)));
        form::guarded_buttons(ui, why_not, [("Approve and save", Answer::Approve)], answers)
    }
}

pub fn guard_printers(app: &mut App) {
    app.ask(|ctx, app| {
        let mut changed = None;
        let answer = form::dialog(ctx, "Printers that take approved labels only", 460.0, (), |ui| {
            form::hint(ui, "Dotmark sends a ticked printer no label whose approval is missing or void.");
            form::scroll(320.0).show(ui, |ui| {
                for printer in &mut app.settings.printers {
                    let tick = ui.add(Checkbox::new(&mut printer.approved_only, &printer.name));
                    if tick.on_hover_text(printer.address.to_string()).changed() {
                        changed = Some((printer.name.clone(), printer.approved_only));
                    }
                }
            });
            form::buttons(ui, [("Done", ())])
        });
        if let Some((name, on)) = changed {
            app.change_settings(move |settings| settings.set_approved_only(&name, on));
        }
        answer.is_none()
    });
}
