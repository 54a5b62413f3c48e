//! `run status` and `run watch`. Neither shows a code, a date or a lot while a blind check is due.

use clap::Args;
use jiff::ZonedDateTime;
use serde_json::{Value, json};

use crate::cli::output::{Exit, Failure, named, say, say_verbatim, warn};
use crate::message::{Message, messages, text};
use crate::operations::Context;
use crate::operations::line_state::{Board, LineState};
use crate::operations::runs::{NO_CONVEYOR, watch};
use crate::store::run::{Alert, AlertKind, CoderId, GapCause, PlantRules, Run};

messages! {
    enum RunStatusWords {
        Running { product: String, id: String, since: String } = "{$product}, run {$id}, since {$since}",
        Dated { date: String } = "Production date {$date}",
        Packs { count: u64 } = "{$count} {$count ->
            [one] pack
           *[other] packs
        }",
        Looked { at: String } = "as of {$at}",
        NextCheck { at: String } = "The next check is due at {$at}.",
        Watched { computer: String, at: String } = "{$computer} looks after this run, and last looked at {$at}.",
        Attention { lines: usize } = "needs attention: {$lines} {$lines ->
            [one] line
           *[other] lines
        }",
    }
}

#[derive(Args)]
pub struct Status {
    /// Show only this line
    #[arg(long, value_name = "LINE")]
    line: Option<String>,
    /// Print one line of JSON for each production line
    #[arg(long)]
    json: bool,
}

impl Status {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let board = self.line.as_ref().map_or_else(|| Board::read(context), |line| Board::of_line(context, line))?;
        let now = context.clock.zoned();
        if let Some(offline) = &board.offline {
            warn(offline.words());
        }
        if board.lines.is_empty() && !self.json {
            say(text!("The plant has no lines yet. Save each printer with --line and --position."));
        }
        for state in &board.lines {
            match self.json {
                true => say_verbatim(line_json(state, &now, &board.rules)),
                false => say(Message::joined("\n  ", line_words(state, &now, &board.rules))),
            }
        }
        exit_status(&board, &now)
    }
}

#[derive(Args)]
pub struct Watch {
    /// Read the printers once, show every line, and end
    #[arg(long)]
    once: bool,
}

impl Watch {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        if self.once {
            let board = watch::round(context)?;
            let now = context.clock.zoned();
            for state in &board.lines {
                say(Message::joined("\n  ", line_words(state, &now, &board.rules)));
            }
            return exit_status(&board, &now);
        }
        let mut told = None;
        loop {
            // A service outlives trouble with the records, and says only what has changed.
            let news = watch::round(context).map_or_else(|error| vec![error.into()], |board| news(&board, context));
            if told.as_ref() != Some(&news) {
                let time = context.clock.now().strftime("%Y-%m-%d %H:%M:%S").to_string();
                for line in &news {
                    say(Message::joined("  ", [Message::verbatim(&time), line.clone()]));
                }
            }
            told = Some(news);
            std::thread::sleep(watch::EVERY);
        }
    }
}

fn news(board: &Board, context: &Context) -> Vec<Message> {
    let mut news = Vec::new();
    for state in board.lines.iter().filter(|state| board.looks_after(state)) {
        let alerts = state.alerts(&context.clock.zoned(), &board.rules);
        let words = Message::sentences(alerts.into_iter().map(|alert| alert.words));
        news.push(named(
            &state.line.name,
            if words.is_empty() { text!("Nothing needs attention.").into() } else { words },
        ));
    }
    if news.is_empty() {
        news.push(text!("This computer looks after no run. It goes on waiting for one.").into());
    }
    news
}

fn has_alarm(state: &LineState, now: &ZonedDateTime, rules: &PlantRules) -> bool {
    state.alerts(now, rules).iter().any(|alert| alert.kind.is_alarm())
}

fn exit_status(board: &Board, now: &ZonedDateTime) -> Result<(), Failure> {
    match board.lines.iter().filter(|state| has_alarm(state, now, &board.rules)).count() {
        0 => Ok(()),
        lines => Err(Failure(Exit::NeedsAttention, RunStatusWords::Attention { lines }.into())),
    }
}

/// Returns a heading, and then the lines under it.
fn line_words(state: &LineState, now: &ZonedDateTime, rules: &PlantRules) -> Vec<Message> {
    let (today, is_blind) = (now.date(), state.is_blind(now, rules));
    let heading = state.run().map_or(text!("no run").into(), |run| {
        let (product, since) = (run.start.product.title(), run.started.seen_from(today));
        Message::from(RunStatusWords::Running { product, id: run.id.to_string(), since })
    });
    let (mut lines, alerts) = (vec![named(&state.line.name, heading)], state.alerts(now, rules));
    lines.extend(alerts.iter().map(|alert| alert.words.clone()));
    for (run, hold) in state.holds() {
        let detail = if is_blind { Message::default() } else { Message::verbatim(&hold.detail) };
        lines.push(hold.suspects(&run.start.coder_name(hold.coder), !is_blind).then(detail));
    }
    if state.holds().next().is_some() {
        lines.push(NO_CONVEYOR.into());
    }
    let Some(run) = state.run() else { return lines };
    for gap in run.gaps(now.timestamp()).iter().filter(|gap| gap.cause == GapCause::OldDate && gap.to.is_none()) {
        lines.push(gap.suspects(&run.start.coder_name(gap.coder), !is_blind));
    }
    if !is_blind {
        let values = run.dating.values.iter().map(|(name, value)| Message::verbatim(format!("{name} {value}")));
        let date = Message::from(RunStatusWords::Dated { date: run.dating.date.to_string() });
        lines.push(Message::joined(", ", [date].into_iter().chain(values)));
    }
    for coder in 0..run.coders.len() {
        lines.push(named(&run.start.coder_name(coder), coder_words(state, run, coder, &alerts, now)));
    }
    if let Some(next) = run.next_check_of_line(now, rules).filter(|_| !is_blind) {
        lines.push(RunStatusWords::NextCheck { at: next.at.seen_from(today) }.into());
    }
    if let Some(at) = state.watched().filter(|_| alerts.iter().all(|alert| alert.kind != AlertKind::Unwatched)) {
        lines.push(RunStatusWords::Watched { computer: run.computer.clone(), at: at.seen_from(today) }.into());
    }
    lines
}

fn coder_words(state: &LineState, run: &Run, coder: CoderId, alerts: &[Alert], now: &ZonedDateTime) -> Message {
    let Some(loaded) = &run.coders[coder].loaded else {
        let why = run.coders[coder].failure.clone().unwrap_or_default();
        return Message::joined(". ", [text!("Not ready").into(), Message::verbatim(why)]);
    };
    // As in the window, an alert about the printer counts for more than what it was last seen to hold.
    let troubles = [AlertKind::Hold, AlertKind::Differs, AlertKind::Fault, AlertKind::NotPrinting, AlertKind::NoAnswer];
    let alert = alerts.iter().find(|alert| alert.coders.contains(&coder) && troubles.contains(&alert.kind));
    let alert = alert.map(|alert| alert.kind.title());
    let Some(look) = run.look(coder, state.watch.as_ref()) else {
        return Message::joined(", ", [alert.unwrap_or(loaded.download.verdict.title()), text!("not looked at since")]);
    };
    let looked = RunStatusWords::Looked { at: look.at.seen_from(now.date()) };
    let packs = run.packs(coder, look.packs).map(|count| RunStatusWords::Packs { count }.into());
    let parts = [alert.unwrap_or(look.evidence.title()).into(), Message::from(looked)].into_iter().chain(packs);
    let notes = look.evidence.limit().map(Message::from).into_iter().chain(look.alerts.iter().map(Message::verbatim));
    Message::joined(". ", [Message::joined(", ", parts)].into_iter().chain(notes))
}

/// Scripts read these keys, so they are only ever added to.
fn line_json(state: &LineState, now: &ZonedDateTime, rules: &PlantRules) -> Value {
    let is_blind = state.is_blind(now, rules);
    let alerts = state.alerts(now, rules).into_iter().map(|alert| json!({ "kind": alert.kind, "text": alert.words }));
    let holds = state.holds().map(|(run, hold)| {
        let position = run.start.coder_name(hold.coder);
        json!({
            "run": run.id,
            "position": position,
            "cause": hold.cause,
            "found": hold.found.at.wall,
            "suspect_from": hold.from.at.wall,
            "suspect_from_count": hold.from.packs,
            "text": hold.suspects(&position, !is_blind),
        })
    });
    let run = state.run().map(|run| {
        let printers = (0..run.coders.len()).map(|coder| {
            let (own, look) = (&run.start.coders[coder], run.look(coder, state.watch.as_ref()));
            json!({
                "position": own.printer.position,
                "printer": own.printer.name,
                "label": own.label.name,
                "revision": own.revision,
                "ready": !run.needs_download(coder),
                "evidence": look.map(|look| look.evidence),
                "packs": run.packs(coder, look.and_then(|look| look.packs)),
                "check_due": run.due_check(coder, now, rules).map(|due| due.kind),
            })
        });
        json!({
            "id": run.id,
            "product": run.start.product.number,
            "product_name": run.start.product.name,
            "started": run.started.wall,
            "production_date": (!is_blind).then_some(run.dating.date),
            "values": (!is_blind).then_some(&run.dating.values),
            "next_check": run.next_check_of_line(now, rules).map(|next| next.at.wall),
            "looked_after_by": run.computer,
            "last_looked": state.watched().map(|at| at.wall),
            "printers": printers.collect::<Vec<_>>(),
        })
    });
    json!({
        "line": state.line.name,
        "needs_attention": has_alarm(state, now, rules),
        "holds": holds.collect::<Vec<_>>(),
        "alerts": alerts.collect::<Vec<_>>(),
        "run": run,
    })
}
