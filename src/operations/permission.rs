//! Decides whether something may print. Every operation asks here, and nothing else decides it.

use super::context::Context;
use super::printing;
use super::target::Target;
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::profile::Profile;
use crate::message::{Message, messages};
use crate::plant::{PlantError, printer_list};
use crate::store::approval::ApprovalStatus;
use crate::store::history::Purpose;
use crate::store::settings::Settings;

messages! {
    pub enum NotPermitted {
        NoProduct { prompt: String } =
            "The label's product table gives the value of {QUOTE($prompt)}. Pick the product first.",
        NotApproved { rule: ApprovalRule, status: Message } = "{$rule} {$status} Have it approved first.",
        StoredLabel { rule: ApprovalRule } = "{$rule} A stored label carries no approval. Download an approved one.",
        LoadedLabel { rule: ApprovalRule } =
            "{$rule} The label that it holds is not known to be approved. Download an approved one first.",
        ChangesPrint { rule: ApprovalRule } = "{$rule} This would change what an approved label prints. Download an \
            approved label, or have quality staff turn off \"approved labels only\" first.",
    }

    pub enum ApprovalRule {
        ApprovedOnly = "This printer takes approved labels only.",
        Unknown { cause: PlantError } = "Whether this printer takes approved labels only is unknown. {$cause}",
    }
}

/// What an operation puts on packs.
#[derive(Clone, Copy)]
pub enum Prints<'a> {
    /// What prints stays as it is, or printing stops.
    NothingNew,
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
    let refusal: Box<dyn FnOnce(ApprovalRule) -> NotPermitted> = match prints {
        Prints::NothingNew => return Ok(()),
        Prints::Label { label, profile, batch } => {
            if let Some(prompt) = label.unpicked(batch) {
                return Err(NotPermitted::NoProduct { prompt: prompt.to_owned() });
            }
            let status = ApprovalStatus::of_batch(label, profile, batch);
            if status.is_approved() {
                return Ok(());
            }
            Box::new(move |rule| NotPermitted::NotApproved { rule, status: status.words() })
        }
        Prints::LoadedLabel { name } if holds_approved_label(target, context, name) => return Ok(()),
        Prints::LoadedLabel { .. } => Box::new(|rule| NotPermitted::LoadedLabel { rule }),
        Prints::StoredLabel => Box::new(|rule| NotPermitted::StoredLabel { rule }),
        Prints::ChangedLabel => Box::new(|rule| NotPermitted::ChangesPrint { rule }),
    };
    match approval_rule(target, context) {
        Some(rule) => Err(refusal(rule)),
        None => Ok(()),
    }
}

/// Returns why the printer takes nothing without an approval. Settings that cannot be read may have said so.
pub(super) fn approval_rule(target: &Target, context: &Context) -> Option<ApprovalRule> {
    if target.is_practice() {
        return None;
    }
    match printer_list::load(&context.plant) {
        Ok(settings) => takes_approved_only(&settings, target).then_some(ApprovalRule::ApprovedOnly),
        Err(cause) => Some(ApprovalRule::Unknown { cause }),
    }
}

fn holds_approved_label(target: &Target, context: &Context, name: Option<&str>) -> bool {
    let Some(loaded) = printing::loaded(target, context).ok().filter(|loaded| !loaded.is_from_log) else {
        return false;
    };
    let history = loaded.history;
    let Some(last) = history.delivery.filter(|_| !history.disturbed) else { return false };
    last.purpose() == Purpose::Production
        && name.is_none_or(|name| name.eq_ignore_ascii_case(&last.label.name))
        && ApprovalStatus::of_batch(&last.label, &last.profile, &last.batch).is_approved()
}
