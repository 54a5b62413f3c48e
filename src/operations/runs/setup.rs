//! Finds the approved label of each printer on a line for a product, or says why the product cannot run there.

use jiff::civil::DateTime;

use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::date::{DateKind, DayChange};
use crate::label::field::Content;
use crate::label::text::{scanned, scanned_gtin};
use crate::link::address::Address;
use crate::message::{Message, list_and, messages};
use crate::operations::context::Context;
use crate::operations::line_state::{Board, LineState};
use crate::operations::{aliases, plant_rules};
use crate::plant::lines::{Line, Lines};
use crate::plant::products::in_use::{self, ProductRefusal};
use crate::plant::products::{ProductSpec, gtin};
use crate::plant::{Connection, PlantError, library, runs};
use crate::store::approval::LoggedApproval;
use crate::store::run::{Coder, PlantRules, ProductionDays, Run, RunProduct};
use crate::store::settings::SavedPrinter;

messages! {
    enum SetupRefusal {
        OtherLine { product: String, lines: Message, line: String } =
            "{$product} may not run on {$line}. It is approved for {$lines}.",
        NoPrinters { line: String } = "No printer stands at {$line}. Save its printers with their line and position.",
        NoPosition { printer: String } = "The printer {QUOTE($printer)} has no position, so its label is not known. \
            Give it one, such as pot or case.",
        NoLabel { product: String, position: String } = "{$product} has no label for the position {QUOTE($position)}, \
            so that printer would go on with the last product's code. Give the product a label for it.",
        SameMachine { one: String, other: String } =
            "{QUOTE($one)} and {QUOTE($other)} have the same address, so one label would replace the other.",
        InOtherRun { printer: String, line: String } =
            "The printer {QUOTE($printer)} is still in the run on {$line}. End that run first.",
        LabelNotInUse { position: String } =
            "The label for {QUOTE($position)} has no approved revision. Have it approved first.",
        NotApproved { label: String, printer: String, status: Message } =
            "The label {QUOTE($label)} is not approved for the printer {QUOTE($printer)}. {$status}",
        Streams { label: String } = "The label {QUOTE($label)} takes a value for each pack, which a run cannot send. \
            Use \"Serial numbers\" for it.",
        NoCode { label: String, prompt: String } =
            "The label {QUOTE($label)} prints the {QUOTE($prompt)}, and none is set. Set it in the plant's settings.",
        DayChanges { label: String } = "The label {QUOTE($label)} changes its date at another time than the plant or \
            the line's other labels. Give them one day change.",
        OtherPackaging { scan: String, product: String } =
            "The packaging's barcode {QUOTE($scan)} is not that of {$product}. Check the packaging.",
        NoGtin { product: String } = "{$product} has no GTIN, so its packaging cannot be checked.",
        Outdated { why: Message } = "{$why} To go on, change over to the product again.",
    }

    enum SetupWarning {
        UnusedLabel { position: String } = "This line has no printer for the product's {QUOTE($position)} label.",
        LiveDayChange { label: String } = "The live date of {QUOTE($label)} changes at another time than the production day.",
    }
}

/// Printers at these positions stand after the others, as the packs pass them.
const OUTER_PACKS: [&str; 5] = ["tray", "carton", "box", "case", "pallet"];

/// A product on a line, with all but what the operator types.
#[derive(Clone, Debug, PartialEq)]
pub struct Setup {
    pub line: Line,
    pub rules: PlantRules,
    pub product: RunProduct,
    pub coders: Vec<Coder>,
    /// Each printer's batch, with the values of the product and the plant.
    pub(super) batches: Vec<Batch>,
    pub days: ProductionDays,
    pub warnings: Vec<Message>,
    /// The run that it goes on with. It is `None` for a changeover.
    pub run: Option<Box<Run>>,
}

/// Lists the approved products that may run on a line.
pub fn products_of(context: &Context, line: &Line) -> Result<Vec<ProductSpec>, PlantError> {
    Ok(context.plant.read_or_snapshot(|database| in_use::all(database, |spec| may_run_on(spec, line)))?.0)
}

fn may_run_on(spec: &ProductSpec, line: &Line) -> bool {
    line.names().any(|name| spec.may_run_on(name))
}

impl Setup {
    /// `key` is the product's number, its GTIN or a scan.
    pub fn choose(context: &Context, line: &str, key: &str) -> Result<Self, PlantError> {
        let (state, rules) = Board::for_work(context, line)?;
        Ok(context.plant.read_or_snapshot(|database| Self::find(database, &state, &rules, key))?.0)
    }

    fn find(database: &Connection, state: &LineState, rules: &PlantRules, key: &str) -> Result<Self, PlantError> {
        let unknown = || PlantError::refused(ProductRefusal::NotApproved { key: key.trim().to_owned() });
        let (id, revision, spec) = in_use::approved(database, key)?.ok_or_else(unknown)?;
        let LineState { line, printers, .. } = state;
        if !may_run_on(&spec, line) {
            let (product, lines) = (spec.title(), list_and(spec.lines));
            return Err(PlantError::refused(SetupRefusal::OtherLine { product, lines, line: line.name.clone() }));
        }
        check_printers(state).map_err(PlantError::refused)?;
        for printer in printers {
            check_other_runs(database, line, printer, &printer.address)?;
        }

        let (mut coders, mut batches) = (Vec::new(), Vec::new());
        let mut in_order: Vec<&SavedPrinter> = printers.iter().collect();
        in_order
            .sort_by_key(|printer| OUTER_PACKS.iter().position(|word| printer.position.to_lowercase().contains(word)));
        for printer in in_order {
            let (number, mut label) = label_for(database, &spec, printer)?;
            rules.apply_to(&mut label);
            let mut batch = Batch::starting(DateTime::default());
            batch.take_product(in_use::for_batch(revision, &spec, &label));
            for (prompt, code) in plant_rules::codes(&label, rules, line) {
                if code.is_empty() && !batch.answers.contains_key(prompt) {
                    let missing = SetupRefusal::NoCode { label: label.name.clone(), prompt: prompt.to_owned() };
                    return Err(PlantError::refused(missing));
                }
                batch.answers.entry(prompt.to_owned()).or_insert_with(|| code.to_owned());
            }
            let (approved_by, approved_at) = approval(database, &label, printer, &batch)?;
            coders.push(Coder { printer: printer.clone(), label, revision: number, approved_by, approved_at });
            batches.push(batch);
        }

        let has_printer = |position: &&String| printers.iter().any(|own| own.position.to_lowercase() == **position);
        let unused = spec.labels.keys().filter(|position| !has_printer(position));
        let mut warnings: Vec<Message> =
            unused.map(|position| SetupWarning::UnusedLabel { position: position.clone() }.into()).collect();
        let days = production_days(&coders, rules, &mut warnings).map_err(PlantError::refused)?;
        let (id, keeps_date) = (id.to_string(), spec.keeps_date());
        let product = RunProduct { id, number: spec.number, name: spec.name, revision, gtins: spec.gtins, keeps_date };
        Ok(Self { line: line.clone(), rules: rules.clone(), product, coders, batches, days, warnings, run: None })
    }

    /// Returns the setup of the line's run, for a new date, a new lot or a retry. Its labels and its product must still be
    /// approved as they are.
    pub fn of_run(context: &Context, line: &str) -> Result<Self, PlantError> {
        let (state, rules) = Board::for_work(context, line)?;
        let run = state.running()?;
        let mut coders = run.start.coders.clone();
        let batches: Vec<Batch> = run.coders.iter().map(|coder| coder.batch.clone()).collect();
        for (id, coder) in coders.iter_mut().enumerate() {
            coder.printer = state.printer(run, id);
            let still = |database: &Connection| approval(database, &coder.label, &coder.printer, &batches[id]);
            context.plant.read_or_snapshot(still).map_err(|error| match error {
                PlantError::Refused { why } => PlantError::refused(SetupRefusal::Outdated { why }),
                other => other,
            })?;
        }
        let (product, days, run) = (run.start.product.clone(), run.start.days, Some(Box::new(run.clone())));
        Ok(Self { line: state.line, rules, product, coders, batches, days, warnings: Vec::new(), run })
    }

    /// Refuses a printer that is saved a second time under another spelling of its address, on this line or in another
    /// run. It may look up host names, so it is done only once, just before the downloads.
    pub(super) fn check_aliases(&self, context: &Context) -> Result<(), PlantError> {
        for Coder { printer, .. } in &self.coders {
            for alias in aliases::of(&printer.address, context) {
                if let Some(twin) = self.coders.iter().find(|other| other.printer.address == alias) {
                    let (one, other) = (printer.name.clone(), twin.printer.name.clone());
                    return Err(PlantError::refused(SetupRefusal::SameMachine { one, other }));
                }
                context.plant.read_or_snapshot(|database| check_other_runs(database, &self.line, printer, &alias))?;
            }
        }
        Ok(())
    }

    pub fn shows_batch_date(&self) -> bool {
        self.coders.iter().any(|coder| coder.label.shows_day_of(DateKind::Batch))
    }
}

fn check_other_runs(
    database: &Connection,
    line: &Line,
    printer: &SavedPrinter,
    address: &Address,
) -> Result<(), PlantError> {
    let Some(other) = runs::lines_at(database, address)?.into_iter().find(|id| *id != line.id) else { return Ok(()) };
    // A line's id is in small letters, so its spelling comes from the run.
    let name = runs::live(database, Some(&other), &[])?.pop().map_or(other.0, |run| run.start.line_name);
    let (printer, line) = (printer.name.clone(), Lines::read(database)?.named(&name).name);
    Err(PlantError::refused(SetupRefusal::InOtherRun { printer, line }))
}

fn check_printers(LineState { line, printers, .. }: &LineState) -> Result<(), SetupRefusal> {
    if printers.is_empty() {
        return Err(SetupRefusal::NoPrinters { line: line.name.clone() });
    }
    for (index, printer) in printers.iter().enumerate() {
        if printer.position.trim().is_empty() {
            return Err(SetupRefusal::NoPosition { printer: printer.name.clone() });
        }
        if let Some(twin) = printers[..index].iter().find(|other| other.address.may_be(&printer.address)) {
            return Err(SetupRefusal::SameMachine { one: twin.name.clone(), other: printer.name.clone() });
        }
    }
    Ok(())
}

/// Returns the revision in use, with its number.
fn label_for(database: &Connection, spec: &ProductSpec, printer: &SavedPrinter) -> Result<(u32, Label), PlantError> {
    let position = printer.position.clone();
    let Some(id) = spec.labels.get(&position.to_lowercase()) else {
        return Err(PlantError::refused(SetupRefusal::NoLabel { product: spec.title(), position }));
    };
    let Some((number, summary)) = library::by_id(database, *id)?.and_then(|label| Some((label.in_use?, label))) else {
        return Err(PlantError::refused(SetupRefusal::LabelNotInUse { position }));
    };
    let label = library::revision(database, &summary, number)?.label;
    if label.for_each_product().next().is_some() {
        return Err(PlantError::refused(SetupRefusal::Streams { label: label.name }));
    }
    Ok((number, label))
}

/// Returns who approved the label for this printer, and when. A run takes nothing else, whatever the printer would.
fn approval(
    database: &Connection,
    label: &Label,
    printer: &SavedPrinter,
    batch: &Batch,
) -> Result<(String, DateTime), PlantError> {
    let status = library::standing(database, label, &[])?.of_batch(label, &printer.profile, batch, true);
    let LoggedApproval::Library { who, when, .. } = status else {
        let (label, printer) = (label.name.clone(), printer.name.clone());
        return Err(PlantError::refused(SetupRefusal::NotApproved { label, printer, status: status.words() }));
    };
    match in_use::refusal(database, label, batch, &[printer])? {
        Some(refusal) => Err(PlantError::refused(refusal)),
        None => Ok((who, when)),
    }
}

/// All batch dates of a run count from one production day. A label that leaves its day change at midnight follows it.
fn production_days(
    coders: &[Coder],
    rules: &PlantRules,
    warnings: &mut Vec<Message>,
) -> Result<ProductionDays, SetupRefusal> {
    let mut change = rules.day_change();
    for kind in [DateKind::Batch, DateKind::Live] {
        for Coder { label, .. } in coders {
            for own in day_changes(label, kind) {
                let differs = change.is_some_and(|change| change != own);
                match kind {
                    DateKind::Batch if own == DayChange::Midnight => {}
                    DateKind::Batch if differs => return Err(SetupRefusal::DayChanges { label: label.name.clone() }),
                    DateKind::Live if differs => {
                        warnings.push(SetupWarning::LiveDayChange { label: label.name.clone() }.into());
                    }
                    _ if own != DayChange::Midnight => change = Some(own),
                    _ => {}
                }
            }
        }
    }
    warnings.dedup();
    Ok(ProductionDays::changing(change.unwrap_or_default()))
}

fn day_changes(label: &Label, kind: DateKind) -> impl Iterator<Item = DayChange> {
    let rules = label.contents().filter_map(|content| match content {
        Content::Date { date, format } if format.shows_date() => label.dates.get(date),
        _ => None,
    });
    rules.filter(move |rule| rule.kind == kind && rule.from.is_none()).map(|rule| rule.day_change)
}

/// Returns the data of the scan, unless it is another product's packaging. An empty scan is no check.
pub(super) fn check_packaging(product: &RunProduct, scan: &str) -> Result<String, Message> {
    let scan = scanned(scan);
    let is_own = |found: &str| product.gtins.iter().any(|own| gtin::padded(own) == gtin::padded(found));
    if scan.is_empty() || scanned_gtin(&scan).is_some_and(is_own) {
        return Ok(scan);
    }
    Err(match product.gtins.is_empty() {
        true => SetupRefusal::NoGtin { product: product.title() }.into(),
        false => SetupRefusal::OtherPackaging { scan, product: product.title() }.into(),
    })
}
