//! Decides whether something may print. Every operation asks here, and nothing else decides it.

use super::context::Context;
use super::library;
use super::printing;
use super::rights::{self, Right};
use super::target::Target;
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::profile::Profile;
use crate::message::{Message, messages};
use crate::plant::products::in_use;
use crate::plant::products::keys::{self, Stage};
use crate::plant::{PlantError, printer_list};
use crate::store::approval::LoggedApproval;
use crate::store::history::Purpose;
use crate::store::settings::{SavedPrinter, Settings};

messages! {
    pub enum NotPermitted {
        NoProduct { prompt: String } =
            "The label's product table gives the value of {QUOTE($prompt)}. Pick the product first.",
        NotApproved { rule: ApprovalRule, status: Message } = "{$rule} {$status} Have it approved first.",
        Product { rule: ApprovalRule, why: Message } = "{$rule} {$why}",
        StoredLabel { rule: ApprovalRule } = "{$rule} A stored label carries no approval. Download an approved one.",
        LoadedLabel { rule: ApprovalRule } =
            "{$rule} The label that it holds is not known to be approved. Download an approved one first.",
        ChangesPrint { rule: ApprovalRule } = "{$rule} This would change what an approved label prints. Download an \
            approved label, or have quality staff turn off \"approved labels only\" first.",
    }

    pub enum ApprovalRule {
        ApprovedOnly = "This printer takes approved labels only.",
        Role { why: PlantError } = "{$why}",
        Unknown { cause: PlantError } = "Whether this printer takes approved labels only is unknown. {$cause}",
    }
}

impl ApprovalRule {
    /// Once there are users, a printer's rule takes only the library's approvals. A role's takes a file's too.
    fn is_printers(&self) -> bool {
        !matches!(self, Self::Role { .. })
    }
}

/// What an operation puts on packs.
#[derive(Clone, Copy)]
pub enum Prints<'a> {
    /// What prints stays as it is, or printing stops.
    NothingNew,
    /// The printer drops its label.
    NoLabel,
    Label {
        label: &'a Label,
        profile: &'a Profile,
        batch: &'a Batch,
    },
    /// Printing starts with the label that the printer holds. It names that label, if it has been asked and tells.
    LoadedLabel {
        name: Option<&'a str>,
    },
    /// One of the printer's stored labels, which anyone may have put there.
    StoredLabel,
    /// The same label with another look, other names or other counts.
    ChangedLabel,
}

/// The rule follows the address, so that typing the address does not get round it.
pub fn takes_approved_only(settings: &Settings, target: &Target) -> bool {
    let Some(address) = target.address() else { return false };
    settings.printers.iter().any(|printer| printer.approved_only && printer.address.may_be(address))
}

pub fn may_print(prints: Prints, target: &Target, context: &Context) -> Result<(), NotPermitted> {
    let refusal: fn(ApprovalRule) -> NotPermitted = match prints {
        Prints::NothingNew | Prints::NoLabel => return Ok(()),
        Prints::Label { label, profile, batch } => {
            if let Some(prompt) = label.unpicked(batch) {
                return Err(NotPermitted::NoProduct { prompt: prompt.to_owned() });
            }
            let Some(rule) = approval_rule(target, context) else { return Ok(()) };
            let status =
                library::standing_now(&context.plant, label).of_batch(label, profile, batch, rule.is_printers());
            if !status.is_approved() {
                return Err(NotPermitted::NotApproved { rule, status: status.words() });
            }
            let refusal = product_refusal(label, batch, target, context);
            return refusal.map_or(Ok(()), |why| Err(NotPermitted::Product { rule, why }));
        }
        Prints::LoadedLabel { name } => {
            let rule = approval_rule(target, context).filter(|rule| !holds_approved_label(target, context, name, rule));
            return rule.map_or(Ok(()), |rule| Err(NotPermitted::LoadedLabel { rule }));
        }
        Prints::StoredLabel => |rule| NotPermitted::StoredLabel { rule },
        Prints::ChangedLabel => |rule| NotPermitted::ChangesPrint { rule },
    };
    match approval_rule(target, context) {
        Some(rule) => Err(refusal(rule)),
        None => Ok(()),
    }
}

/// Returns why the printer takes nothing without an approval, or not from this person. Settings that cannot be read may have said so.
pub(super) fn approval_rule(target: &Target, context: &Context) -> Option<ApprovalRule> {
    if target.is_practice() {
        return None;
    }
    let guards_it = |printer: &SavedPrinter| printer.approved_only && target.is_at(&printer.address, context);
    match printer_list::load(&context.plant) {
        Ok(settings) if settings.printers.iter().any(guards_it) => Some(ApprovalRule::ApprovedOnly),
        Ok(_) => rights::require(context, Right::SendUnapproved).err().map(|why| ApprovalRule::Role { why }),
        Err(cause) => Some(ApprovalRule::Unknown { cause }),
    }
}

/// Says why the approvals of the library's products do not cover a download.
fn product_refusal(label: &Label, batch: &Batch, target: &Target, context: &Context) -> Option<Message> {
    let saved = printer_list::load(&context.plant).map(|settings| settings.printers).unwrap_or_default();
    let is_it = |printer: &&SavedPrinter| target.is_at(&printer.address, context);
    // One machine may be saved for several lines, and then goes by the name that it was asked for by.
    let mut printers: Vec<&SavedPrinter> = saved.iter().filter(is_it).collect();
    if let Some(named) = printers.iter().find(|printer| Target::saved(printer).name == target.name) {
        printers = vec![*named];
    }
    match context.plant.read_or_snapshot(|database| in_use::refusal(database, label, batch, &printers)) {
        Ok((refusal, _)) => refusal.map(Message::from),
        Err(error) => batch.product.as_ref().and_then(|product| product.revision).map(|_| error.into()),
    }
}

/// Returns what the log is to say of a download's approval.
pub(super) fn approval_of(
    label: &Label,
    profile: &Profile,
    batch: &Batch,
    target: &Target,
    context: &Context,
) -> LoggedApproval {
    if target.is_practice() {
        return LoggedApproval::Never;
    }
    let standing = library::standing(&context.plant, label);
    let is_guarded = standing.has_users && approval_rule(target, context).is_some_and(|rule| rule.is_printers());
    standing.of_batch(label, profile, batch, is_guarded)
}

fn holds_approved_label(target: &Target, context: &Context, name: Option<&str>, rule: &ApprovalRule) -> bool {
    let Some(loaded) = printing::loaded(target, context).ok().filter(|loaded| !loaded.is_from_log) else {
        return false;
    };
    let history = loaded.history;
    let Some(last) = history.delivery.filter(|_| !history.disturbed) else { return false };
    last.purpose() == Purpose::Production
        && name.is_none_or(|name| name.eq_ignore_ascii_case(&last.label.name))
        && library::standing_now(&context.plant, &last.label).may_resume(
            &last.label,
            &last.profile,
            &last.batch,
            rule.is_printers(),
        )
        && !is_withdrawn(&last.batch, context)
}

/// A product that has only been revised since may finish its batch.
fn is_withdrawn(batch: &Batch, context: &Context) -> bool {
    let Some(product) = batch.product.as_ref().filter(|product| product.revision.is_some()) else { return false };
    let found = context.plant.read_or_snapshot(|database| keys::find(database, Stage::Approved, &product.key));
    !matches!(found, Ok((Some(_), _)))
}
