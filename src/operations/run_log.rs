//! Records the events of a run. Like a download's, they wait in the outbox while the database cannot take them.

use uuid::Uuid;

use super::context::Context;
use crate::message::{Message, Text, list_and, messages};
use crate::plant::station::Station;
use crate::plant::{PlantError, Transaction, log};
use crate::store::log::{Entry, Event, OperationId, OperationKind, Wording};
use crate::store::picture::Photo;
use crate::store::run::{Fact, Run, RunEvent, RunId, Start, When};

messages! {
    enum RunEventWords {
        Started { product: String, line: String, date: String } =
            "{$product} was started on {$line}, with the production date {$date}.",
        Overridden { reason: String } = "The date is outside the plant's limits. Reason: {$reason}",
        Renewed { date: String, lot: String } = "The production date is now {$date}, and the lot {QUOTE($lot)}.",
        Downloaded { coder: String, result: Text } = "The download to {$coder} ended as {$result}.",
        CheckAsked { kind: Text } = "A check is due: {$kind}.",
        Tried { coder: String, saw: String } = "{QUOTE($saw)} was typed for a pack at {$coder}, and did not match.",
        Good { coder: String, saw: String } = "A pack at {$coder} was right: {QUOTE($saw)}.",
        Failed { coder: String, saw: String, expected: String } =
            "A pack at {$coder} was WRONG: {QUOTE($saw)}, where {QUOTE($expected)} was expected.",
        Missed { checks: Message } = "Missed pack checks: {$checks}.",
        Held { line: String, coder: String, cause: Text } = "{$line} is on hold. At {$coder}, {$cause}.",
        Released { reason: String } = "A hold was released. Reason: {$reason}",
        GapOpened { coder: String, cause: Text, since: String } = "At {$coder}, since {$since}, {$cause}.",
        GapClosed { coder: String, cause: Text } = "It is over at {$coder} that {$cause}.",
        Ended { product: String } = "The run of {$product} has ended.",
    }
}

/// The log names no more of the missed checks. The event has them all.
const MOST_NAMED: usize = 10;

fn words(start: &Start, fact: &Fact) -> Message {
    use RunEventWords as Words;
    let (name, line, product) =
        (|coder: &usize| start.coder_name(*coder), start.line_name.clone(), start.product.title());
    let (words, detail) = match fact {
        Fact::Started(_) => {
            let words = Message::from(Words::Started { product, line, date: start.dating.date.to_string() });
            let reason = start.dating.override_reason.clone();
            return if reason.is_empty() { words } else { words.then(Words::Overridden { reason }) };
        }
        Fact::Renewed(dating) => (Words::Renewed { date: dating.date.to_string(), lot: dating.lot.clone() }, ""),
        Fact::Downloaded { coder, download } => {
            (Words::Downloaded { coder: name(coder), result: download.verdict.title() }, "")
        }
        Fact::CheckAsked { kind, packaging } => (Words::CheckAsked { kind: kind.title() }, packaging.as_str()),
        Fact::Tried { coder, saw } => (Words::Tried { coder: name(coder), saw: saw.clone() }, ""),
        Fact::Checked { coder, check } if check.is_good => {
            (Words::Good { coder: name(coder), saw: check.saw.clone() }, "")
        }
        Fact::Checked { coder, check } => {
            (Words::Failed { coder: name(coder), saw: check.saw.clone(), expected: check.expected.clone() }, "")
        }
        Fact::Missed(misses) => {
            let each =
                misses.iter().take(MOST_NAMED).map(|miss| format!("{} {}", name(&miss.coder), miss.due.minute()));
            (Words::Missed { checks: list_and(each) }, "")
        }
        Fact::Held { coder, cause, detail, .. } => {
            (Words::Held { line, coder: name(coder), cause: cause.title() }, detail.as_str())
        }
        Fact::Released { reason, .. } => (Words::Released { reason: reason.clone() }, ""),
        Fact::GapOpened { coder, cause, detail, from } => {
            (Words::GapOpened { coder: name(coder), cause: cause.title(), since: from.at.minute() }, detail.as_str())
        }
        Fact::GapClosed { coder, cause, .. } => (Words::GapClosed { coder: name(coder), cause: cause.title() }, ""),
        Fact::Ended { reason, .. } => (Words::Ended { product }, reason.as_str()),
    };
    Message::from(words).then(Message::verbatim(detail))
}

/// Makes the event, and has `save` store its line of the log.
fn write(
    context: &Context,
    (run, start): (&RunId, &Start),
    fact: Fact,
    photo: Option<&Photo>,
    save: impl FnOnce(&Entry) -> Result<(), PlantError>,
) -> Result<RunEvent, PlantError> {
    let (id, now, wording) = (OperationId::new(), context.clock.zoned(), Wording::of(words(start, &fact)));
    let event = RunEvent {
        id: Uuid::now_v7(),
        run: run.clone(),
        at: When::of(&now),
        who: context.person().to_owned(),
        computer: context.actor.computer.clone(),
        station: Station::key(&context.home),
        fact,
    };
    let alarm = match &event.fact {
        Fact::Checked { check, .. } => !check.is_good,
        fact => matches!(fact, Fact::Held { .. } | Fact::Missed(_)),
    };
    let line = Event::Run { wording, run_event: &event, alarm, photo: photo.map(|photo| photo.0.as_str()) };
    let entry = Entry::new(&id, OperationKind::Run, &context.actor, &now, line);
    save(&Entry { line: &start.line_name, run: Some(run), ..entry })?;
    Ok(event)
}

fn append(context: &Context) -> impl FnOnce(&Entry) -> Result<(), PlantError> {
    |entry| log::append(&context.plant, entry).map(drop)
}

pub(super) fn start(context: &Context, id: &RunId, start: Start) -> Result<Run, PlantError> {
    let event = write(context, (id, &start), Fact::Started(Box::new(start.clone())), None, append(context))?;
    Ok(Run::of(vec![event]).expect("the event starts a run"))
}

/// Records a fact, and brings `run` up to date with it.
pub(super) fn record(context: &Context, run: &mut Run, fact: Fact) -> Result<(), PlantError> {
    record_with_photo(context, run, fact, None)
}

pub(super) fn record_with_photo(
    context: &Context,
    run: &mut Run,
    fact: Fact,
    photo: Option<&Photo>,
) -> Result<(), PlantError> {
    let event = write(context, (&run.id, &run.start), fact, photo, append(context))?;
    run.add(event);
    Ok(())
}

/// Records a fact within the caller's transaction, so that it never waits in the outbox.
pub(super) fn record_within(change: &Transaction, context: &Context, run: &Run, fact: Fact) -> Result<(), PlantError> {
    write(context, (&run.id, &run.start), fact, None, |entry| log::add(change, &context.plant, entry)).map(drop)
}
