//! Replaces a printer by another model: finds the library's labels that it prints, and converts them together.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::context::Context;
use super::library::{NewRevision, Overlap, add_within};
use super::records;
use super::rights::Right;
use crate::analysis::convert::{self, Conversion};
use crate::families;
use crate::label::id::LabelId;
use crate::label::problem::Severity;
use crate::message::{Message, Text, list_and, messages, text};
use crate::plant::library::{self, Filter};
use crate::plant::products::read;
use crate::plant::products::search::{ProductQuery, search};
use crate::plant::{Connection, PlantError, printer_list};
use crate::printer::Model;
use crate::store::settings::SavedPrinter;

messages! {
    enum ReplacementWords {
        Shared { printers: Message } = "It also goes to {$printers}. Approve the new revision for those too, or leave \
            this label out and convert a copy of it.",
        HasDraft { newest: u32, in_use: u32 } =
            "Its newest revision, {$newest}, is converted. That has changes which revision {$in_use}, in use, lacks.",
        Note { model: &'static str, printer: String } = "Converted for the {$model} that replaces {QUOTE($printer)}.",
        Saved { count: usize } = "{$count ->
            [0] No new revision awaits approval.
            [one] One new revision awaits approval in the library.
           *[other] {$count} new revisions await approval in the library.
        }",
        Drafts { names: Message } = "These are drafts, because they need an edit first: {$names}.",
        Next { printer: String } = "The revisions in use stay so until then. When the new printer is connected, \
            change the model and the address of the saved printer {QUOTE($printer)}.",
    }
}

const MOST_NOTE: usize = 1500;

/// The printer that comes.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct NewPrinter {
    pub model: String,
    /// Without one, each label gets the format that suits its rows.
    pub format: Option<String>,
    /// The fix for each difference of a label, as [`convert::convert`] takes them.
    pub choices: HashMap<LabelId, Vec<usize>>,
}

pub struct AffectedLabel {
    pub id: LabelId,
    pub name: String,
    /// Why the printer is thought to print it.
    pub reason: Text,
    pub conversion: Conversion,
    pub warnings: Vec<Message>,
}

impl AffectedLabel {
    /// Whether the new printer cannot print it as it is converted.
    pub fn needs_edit(&self) -> bool {
        self.conversion.problems.iter().any(|problem| problem.severity == Severity::Error)
    }
}

pub struct Replacement {
    printer: String,
    model: &'static Model,
    /// Those that are for the new model already are left out.
    pub labels: Vec<AffectedLabel>,
}

/// Returns the saved printers that products send each label to, by their lines and positions.
fn printers_by_products<'a>(
    database: &Connection,
    printers: &'a [SavedPrinter],
) -> Result<HashMap<LabelId, BTreeSet<&'a str>>, PlantError> {
    let mut found: HashMap<LabelId, BTreeSet<&str>> = HashMap::new();
    for product in read::load(database, &search(database, &ProductQuery::default())?)? {
        for spec in [Some(product.spec), product.in_use.map(|(_, spec)| spec)].into_iter().flatten() {
            for printer in printers {
                if let Some(label) = spec.label_at(printer) {
                    found.entry(label).or_default().insert(&printer.name);
                }
            }
        }
    }
    Ok(found)
}

/// Converts the newest revision of each label that `printer` prints. Nothing is saved.
pub fn plan(context: &Context, printer: &str, new: &NewPrinter) -> Result<Replacement, PlantError> {
    let model = families::model(&new.model).map_err(PlantError::refused)?;
    let settings = printer_list::load(&context.plant)?;
    let old = settings.printer(printer).map_err(PlantError::refused)?;
    let found = context.plant.read(|database| {
        let by_products = printers_by_products(database, &settings.printers)?;
        let of_model = library::search(database, &Filter { printer: Some(old.clone()), ..Filter::default() })?;
        let of_model: HashSet<LabelId> = of_model.iter().map(|label| label.id).collect();
        let mut found = Vec::new();
        for summary in library::search(database, &Filter::default())? {
            let mut printers = by_products.get(&summary.id).cloned().unwrap_or_default();
            let is_by_products = printers.contains(old.name.as_str());
            if !is_by_products && !of_model.contains(&summary.id) {
                continue;
            }
            let label = library::revision(database, &summary, summary.newest)?.label;
            printers.extend(label.printers.iter().filter_map(|name| Some(settings.named(name)?.name.as_str())));
            let reason = match printers.remove(old.name.as_str()) {
                true if is_by_products => text!("Products send it to this printer."),
                true => text!("It names this printer."),
                // A label that names other printers only is theirs, whatever its model.
                false if !label.printers.is_empty() || (!printers.is_empty() && !old.position.is_empty()) => continue,
                false => text!("It is for this printer's model."),
            };
            printers.retain(|name| settings.named(name).is_some_and(|other| other.profile.model != model.id));
            found.push((summary, label, reason, printers));
        }
        Ok(found)
    })?;

    let mut labels = Vec::new();
    for (summary, label, reason, others) in found {
        let mut profile = convert::profile_for(&label, model);
        profile.format = new.format.clone().unwrap_or(profile.format);
        if label.profile.model == profile.model && label.profile.format == profile.format {
            continue;
        }
        let choices = new.choices.get(&summary.id).map_or(&[][..], Vec::as_slice);
        let conversion = convert::convert(&label, &profile, choices, context.clock.now(), &context.fonts);
        let mut warnings = Vec::new();
        if !others.is_empty() {
            warnings
                .push(ReplacementWords::Shared { printers: list_and(others.into_iter().map(str::to_owned)) }.into());
        }
        if let Some(in_use) = summary.in_use.filter(|in_use| *in_use != summary.newest) {
            warnings.push(ReplacementWords::HasDraft { newest: summary.newest, in_use }.into());
        }
        let conversion = conversion.map_err(PlantError::refused)?;
        labels.push(AffectedLabel { id: summary.id, name: summary.name, reason, conversion, warnings });
    }
    Ok(Replacement { printer: old.name.clone(), model, labels })
}

fn note(plan: &Replacement, label: &AffectedLabel) -> String {
    let mut note = Message::from(ReplacementWords::Note { model: plan.model.title, printer: plan.printer.clone() });
    for difference in &label.conversion.differences {
        note.push(Message::joined(" → ", [&difference.text, &difference.choices[difference.chosen]]));
    }
    note.english().chars().take(MOST_NOTE).collect()
}

/// Saves a revision of each label but those in `left_out`, all or none. Returns what happened, and what to do next.
pub fn save(context: &Context, plan: &Replacement, left_out: &[LabelId]) -> Result<Message, PlantError> {
    records::change(context, Right::Design, |change| {
        change.allow_long_work();
        let (mut count, mut drafts) = (0, Vec::new());
        for affected in plan.labels.iter().filter(|label| !left_out.contains(&label.id)) {
            let (label, submits) = (affected.conversion.label.clone(), !affected.needs_edit());
            let new = NewRevision { label, note: note(plan, affected), submits, overlap: Overlap::Stop };
            add_within(change, context, &new)?.map_err(|conflict| PlantError::refused(conflict.words))?;
            if submits { count += 1 } else { drafts.push(affected.name.clone()) }
        }
        let mut words = Message::from(ReplacementWords::Saved { count });
        if !drafts.is_empty() {
            words.push(ReplacementWords::Drafts { names: list_and(drafts) });
        }
        Ok(words.then(ReplacementWords::Next { printer: plan.printer.clone() }))
    })
}
