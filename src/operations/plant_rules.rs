//! Changes the plant's rules and its lines, and gives labels the values that they take from those.

use super::context::Context;
use super::line_state;
use super::records;
use super::rights::{self, Right};
use super::run_log;
use super::target::Target;
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::plant_values::{LINE_CODE, PLANT_CODE, is_plant_code};
use crate::label::problem::{Fix, Problems};
use crate::label::text::clean;
use crate::message::{Message, Text, messages, text};
use crate::plant::lines::{self, Line, Lines};
use crate::plant::{PlantError, Transaction, printer_list, runs};
use crate::store::log::OperationKind;
use crate::store::run::{Fact, PlantRules, RunEvent};
use crate::store::settings::Settings;
use crate::store::table::folded;

messages! {
    enum PlantChange {
        Rule { title: Text, old: Message, new: Message } = "{$title}: {$old} → {$new}.",
        LineCode { line: String, code: String } = "The code of {$line} is now {QUOTE($code)}.",
        Renamed { old: String, new: String } = "{$old} is now called {$new}.",
    }

    enum PlantValueProblem {
        NoName = "A line's name is one row of 1 to 100 characters.",
        Taken { name: String } = "Another line is or was called {QUOTE($name)}. Choose another name.",
        Outdated = "This label takes its day change and shifts from the plant, and the plant's are now different.",
        OtherCode { prompt: String, given: String, code: String } =
            "{QUOTE($prompt)} is {QUOTE($code)} for this printer, but the download has {QUOTE($given)}.",
    }
}

/// Reads the rules, and has the clock go by the plant's time zone.
pub fn load(context: &Context) -> Result<PlantRules, PlantError> {
    let (rules, _) = context.plant.read_or_snapshot(lines::rules)?;
    context.clock.use_plant_zone(rules.zone().map_err(PlantError::refused)?);
    Ok(rules)
}

/// Edits the rules as they are now, so that no change of a colleague is lost.
pub fn update(context: &Context, edit: impl FnOnce(&mut PlantRules)) -> Result<PlantRules, PlantError> {
    let waiting = line_state::waiting(context);
    records::change(context, Right::ManagePlant, |change| {
        let old = lines::rules(change)?;
        let mut new = old.clone();
        edit(&mut new);
        let new = new.checked().map_err(PlantError::refused)?;
        let pairs = old.described().into_iter().zip(new.described()).filter(|(old, new)| old != new);
        let words = Message::sentences(pairs.map(|((title, old), (_, new))| PlantChange::Rule { title, old, new }));
        if new != old {
            record_misses(change, context, &old, &waiting)?;
            lines::save_rules(change, &new)?;
            records::record(change, context, OperationKind::ChangePlant, "", words)?;
        }
        Ok(())
    })?;
    load(context)
}

/// Records the checks that have been missed under the `rules` so far, which new rules would otherwise forgive.
fn record_misses(
    change: &Transaction,
    context: &Context,
    rules: &PlantRules,
    waiting: &[RunEvent],
) -> Result<(), PlantError> {
    let live = runs::live(change, None, waiting)?;
    for (index, run) in live.iter().enumerate() {
        let is_newest = live[index + 1..].iter().all(|later| later.start.line != run.start.line);
        let misses = run.new_misses(&context.clock.zoned(), rules);
        if is_newest && !misses.is_empty() {
            run_log::record_within(change, context, run, Fact::Missed(misses))?;
        }
    }
    Ok(())
}

pub fn set_line_code(context: &Context, name: &str, code: &str) -> Result<(), PlantError> {
    records::change(context, Right::ManagePlant, |change| {
        let (known, code) = (Lines::read(change)?, PlantRules::checked_code(code).map_err(PlantError::refused)?);
        let line = known.named(name);
        if line.code == code {
            return Ok(());
        }
        let words = PlantChange::LineCode { line: line.name.clone(), code: code.clone() };
        records::record(change, context, OperationKind::ChangePlant, &line.name, words)?;
        known.save(change, Line { code, ..line })
    })
}

/// Renames a line. Its printers move with it. Its runs, its holds and the products that name it stay its own.
pub fn rename_line(context: &Context, name: &str, new: &str) -> Result<(), PlantError> {
    let _running = context.shutdown.hold(&context.control);
    rights::require(context, Right::ManagePlant)?;
    let (known, new) = (context.plant.read(Lines::read)?, clean(new));
    let (old, other) = (known.named(name), known.named(&new));
    if new.is_empty() || new.chars().count() > 100 || new.contains(char::is_control) {
        return Err(PlantError::refused(PlantValueProblem::NoName));
    }
    let move_printers = |settings: &mut Settings| {
        let is_used = known.has(&other.id) || settings.printers.iter().any(|printer| other.is_called(&printer.line));
        if other.id != old.id && is_used {
            return Err(PlantError::refused(PlantValueProblem::Taken { name: new.clone() }));
        }
        for printer in settings.printers.iter_mut().filter(|printer| old.is_called(&printer.line)) {
            printer.line.clone_from(&new);
        }
        Ok(())
    };
    printer_list::update(&context.plant, move_printers, |change, _, _| {
        let words = PlantChange::Renamed { old: old.name.clone(), new: new.clone() };
        records::record(change, context, OperationKind::ChangePlant, &new, words)?;
        let line = Line { name: new.clone(), former_names: old.names().cloned().collect(), ..old.clone() };
        Lines::read(change)?.save(change, line)
    })?;
    records::catch_up(context);
    Ok(())
}

/// Lists the label's prompts for the plant's and the line's code, each with that code. A code may be empty.
pub fn codes<'a>(label: &'a Label, rules: &'a PlantRules, line: &'a Line) -> Vec<(&'a str, &'a str)> {
    let code_of = |name: &str| match folded(name) {
        own if own == folded(PLANT_CODE) => Some(rules.plant_code.as_str()),
        own if own == folded(LINE_CODE) => Some(line.code.as_str()),
        _ => None,
    };
    label.asked().into_iter().filter_map(|name| Some((name, code_of(name)?))).collect()
}

/// Most labels take nothing from the plant, and need no reading of the records.
fn values_for(label: &Label, target: &Target, context: &Context) -> Option<Result<(PlantRules, Line), PlantError>> {
    if target.is_practice() || !(label.follows_plant || label.asked().into_iter().any(is_plant_code)) {
        return None;
    }
    let read = |database: &_| Ok((lines::rules(database)?, Lines::read(database)?.named(&target.line)));
    Some(context.plant.read_or_snapshot(read).map(|(values, _)| values))
}

/// Gives a download outside a run what its label takes from the plant. A code that was given stays.
pub fn fill_in(label: &mut Label, batch: &mut Batch, target: &Target, context: &Context) -> Result<(), PlantError> {
    let Some((rules, line)) = values_for(label, target, context).transpose()? else { return Ok(()) };
    rules.apply_to(label);
    for (name, code) in codes(label, &rules, &line).into_iter().filter(|(_, code)| !code.is_empty()) {
        batch.answers.entry(name.to_owned()).or_insert_with(|| code.to_owned());
    }
    Ok(())
}

/// Adds an error for whatever a download has otherwise than the plant. A run keeps what it began with.
pub(super) fn check_download(
    label: &Label,
    batch: &Batch,
    target: &Target,
    context: &Context,
    problems: &mut Problems,
) {
    let (rules, line) = match values_for(label, target, context).filter(|_| context.run.is_none()) {
        Some(Ok(values)) => values,
        Some(Err(error)) if label.follows_plant => {
            problems.error(None, error);
            return;
        }
        _ => return,
    };
    for (name, code) in codes(label, &rules, &line).into_iter().filter(|(_, code)| !code.is_empty()) {
        let given = label.prompts.get(name).map(|prompt| prompt.spelling(batch.answers.get(name).map(String::as_str)));
        if let Some(given) = given.filter(|given| given != code && !given.is_empty()) {
            let words = PlantValueProblem::OtherCode { prompt: name.to_owned(), given, code: code.to_owned() };
            problems.error(None, words).answer = Some(name.to_owned());
        }
    }
    let mut current = label.clone();
    rules.apply_to(&mut current);
    if current != *label {
        let fix = Fix::new(text!("Take the plant's"), move |label| rules.apply_to(label));
        problems.error(None, PlantValueProblem::Outdated).offer(fix);
    }
}
