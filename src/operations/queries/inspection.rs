//! Asks a printer in a run for all that it can tell of what it prints.

use super::comparison::{as_read_back, read_back};
use super::read::ask;
use crate::families::Placed;
use crate::label::count::Counts;
use crate::label::profile::Profile;
use crate::link::fault::{Fault, unless_refused};
use crate::link::wire::Wire;
use crate::message::Message;
use crate::operations::context::Context;
use crate::operations::counts::read_loaded;
use crate::operations::target::Target;
use crate::printer::Model;
use crate::printer::difference::Difference;
use crate::printer::status::Status;

pub struct Inspection {
    pub status: Status,
    /// It is `None` where the label cannot be read back, and `Some(None)` where the printer has none online.
    pub label: Option<Option<Vec<Difference>>>,
    /// It is read after the status, so it is no older than the count of packs there.
    pub last_print: Option<String>,
    pub counts: Counts,
}

fn counts(wire: &mut Wire, model: &Model, target: &Target, context: &Context) -> Result<Counts, Fault> {
    let history = target.history(&context.plant).unwrap_or_default();
    Ok(read_loaded(&history, model, wire, context)?.unwrap_or_default())
}

/// A printer that withholds its label counts as one that does not answer, so that a run reports the gap.
pub fn inspect(
    placed: &Placed,
    profile: &Profile,
    has_counters: bool,
    target: &Target,
    context: &Context,
) -> Result<Inspection, Message> {
    let model = placed.model;
    let reads_label = model.family.capabilities().stored.reads_fields();
    let ours = reads_label.then(|| as_read_back(placed, profile, context).ok()).flatten();
    ask(target, model, context, |wire| {
        let status = model.family.status(wire, profile)?;
        if let Some(why) = status.withholds_label {
            return Ok(Err(why));
        }
        let last_print = unless_refused(model.family.last_print(wire))?.flatten();
        let label = match &ours {
            Some(ours) => unless_refused(read_back(wire, model, profile, ours, context, &mut Vec::new()))?,
            None => None,
        };
        let counts = if has_counters { counts(wire, model, target, context)? } else { Counts::new() };
        Ok(Ok(Inspection { status, label, last_print, counts }))
    })?
}

/// Reads the printer's count of packs and, with `has_counters`, what its next pack gets from each counter.
pub fn read_counts(
    model: &Model,
    profile: &Profile,
    has_counters: bool,
    target: &Target,
    context: &Context,
) -> Result<(Option<u64>, Counts), Fault> {
    ask(target, model, context, |wire| {
        let status = model.family.status(wire, profile)?;
        status.pass_on_error(wire);
        let reads_counts = has_counters && status.withholds_label.is_none();
        Ok((status.packs(), if reads_counts { counts(wire, model, target, context)? } else { Counts::new() }))
    })
}

pub fn read_packs(model: &Model, profile: &Profile, target: &Target, context: &Context) -> Result<Option<u64>, Fault> {
    ask(target, model, context, |wire| model.family.packs(wire, profile))
}
