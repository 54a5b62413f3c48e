//! `plant` and `clocks`: all saved printers at once.

use std::time::Duration;

use clap::Args;
use jiff::civil::DateTime;

use super::outcomes::{crashed, report, sum_up};
use super::output::{Exit, Failure, check_output, named, say, say_verbatim, tell};
use super::target::{printers_of_line, saved_printers};
use crate::message::{Message, Text, messages, text};
use crate::operations::queries::PrinterSnapshot;
use crate::operations::target::Target;
use crate::operations::{Context, clock};
use crate::printer::outcome::Verdict;
use crate::printer::status::{INK, MAKE_UP, PRODUCTS_COUNTED};
use crate::store::clock::{ClockRule, summer_time_notice};
use crate::store::settings::SavedPrinter;
use crate::worker::{self, Queue};

messages! {
    enum PlantWords {
        Crashed { printer: String } = "asking {$printer} stopped halfway. Try again.",
        Troubled { printers: usize } = "{$printers} {$printers ->
            [one] printer
           *[other] printers
        }.",
        Label { name: Message } = "label {$name}",
        ClockError { error: Message } = "clock {$error}",
        Clock { reads: DateTime, rule: String, error: Message } = "{$reads} ({$rule}), {$error}",
    }
}

#[derive(Args)]
struct PrinterFilter {
    /// Only this saved printer; repeat it for more
    #[arg(long, value_name = "NAME", conflicts_with = "line")]
    to: Vec<String>,
    /// Only the printers of this production line
    #[arg(long, value_name = "NAME")]
    line: Option<String>,
}

impl PrinterFilter {
    /// A printer that is `spared` is left out, with the reason, unless it was named.
    fn printers(
        &self,
        context: &Context,
        spared: fn(&SavedPrinter) -> Option<Text>,
    ) -> Result<Vec<SavedPrinter>, Failure> {
        if !self.to.is_empty() {
            let settings = saved_printers(context)?;
            return self.to.iter().map(|name| Ok(settings.printer(name)?.clone())).collect();
        }
        let mut printers = Vec::new();
        for printer in printers_of_line(self.line.as_deref(), context)? {
            match spared(&printer) {
                Some(why) => tell(named(&printer.name, why)),
                None => printers.push(printer),
            }
        }
        Ok(printers)
    }
}

fn unpolled(printer: &SavedPrinter) -> Option<Text> {
    printer.unpolled.then_some(text!("not polled; name it with --to to ask it"))
}

fn keeps_its_clock(printer: &SavedPrinter) -> Option<Text> {
    clock::is_kept(&printer.profile).then_some(text!("it keeps its own clock"))
}

fn jobs(printers: &[SavedPrinter]) -> Vec<(Queue, SavedPrinter)> {
    printers.iter().map(|printer| (Target::saved(printer).queue(), printer.clone())).collect()
}

/// Asks all the printers at once, and returns their answers in the list's order.
fn snapshot_all(
    printers: Vec<SavedPrinter>,
    context: &Context,
) -> Result<Vec<(SavedPrinter, PrinterSnapshot)>, Failure> {
    let context = context.clone();
    let take = move |printer| PrinterSnapshot::take(&Target::saved(&printer), &printer.profile, &context);
    let mut results: Vec<_> = worker::at_once(jobs(&printers), take).collect();
    results.sort_by_key(|(index, _)| *index);
    let mut snapshots = Vec::new();
    for (printer, (_, result)) in printers.into_iter().zip(results) {
        let snapshot = result.map_err(|_| PlantWords::Crashed { printer: printer.name.clone() })?;
        snapshots.push((printer, snapshot));
    }
    Ok(snapshots)
}

fn announce_summer_time(printers: &[SavedPrinter], context: &Context) {
    let now = context.clock.zoned();
    if printers.iter().any(|printer| printer.clock == ClockRule::Local)
        && let Some(notice) = summer_time_notice(now.time_zone(), now.timestamp())
    {
        tell(notice);
    }
}

fn needing_attention(printers: usize) -> Result<(), Failure> {
    if printers == 0 {
        return Ok(());
    }
    Err(Failure(Exit::NeedsAttention, named(Verdict::NeedsAttention.word(), PlantWords::Troubled { printers })))
}

#[derive(Args)]
pub struct Plant {
    #[command(flatten)]
    filter: PrinterFilter,
    /// Print one line of JSON for each printer
    #[arg(long)]
    json: bool,
    /// Ask again after this many seconds, until stopped
    #[arg(long, value_name = "SECONDS", value_parser = clap::value_parser!(u64).range(1..=86_400))]
    every: Option<u64>,
}

impl Plant {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        loop {
            let printers = self.filter.printers(context, unpolled)?;
            announce_summer_time(&printers, context);
            let mut troubled = 0;
            for (printer, snapshot) in &snapshot_all(printers, context)? {
                if self.json {
                    say_verbatim(json(printer, snapshot));
                } else {
                    say(summary(printer, snapshot));
                }
                if snapshot.is_down() || !snapshot.concerns().is_empty() {
                    troubled += 1;
                }
            }
            let Some(seconds) = self.every else { return needing_attention(troubled) };
            check_output()?;
            std::thread::sleep(Duration::from_secs(seconds));
        }
    }
}

fn summary(printer: &SavedPrinter, snapshot: &PrinterSnapshot) -> Message {
    let mut facts = vec![snapshot.state()];
    if let Some(name) = snapshot.label() {
        facts.push(PlantWords::Label { name }.into());
    }
    for name in [INK, MAKE_UP, PRODUCTS_COUNTED] {
        if let Some(value) = snapshot.detail(name) {
            facts.push(Message::joined(" ", [Message::from(name).lowercased(), value.clone()]));
        }
    }
    if let Some(clock) = snapshot.clock {
        facts.push(PlantWords::ClockError { error: clock.error() }.into());
    }
    let first = named(&printer.title(), Message::joined(", ", facts));
    Message::joined("\n    ", [first].into_iter().chain(snapshot.concerns()))
}

fn json(printer: &SavedPrinter, snapshot: &PrinterSnapshot) -> serde_json::Value {
    serde_json::json!({
        "printer": printer.name,
        "line": printer.line,
        "model": printer.profile.model,
        "status": snapshot.status.as_ref().ok(),
        "clock_error": snapshot.clock.map(|clock| clock.seconds_ahead()),
        "old_batch_date": snapshot.loaded.as_ref().and_then(|loaded| loaded.old_batch),
        "concerns": snapshot.concerns(),
    })
}

#[derive(Args)]
pub struct Clocks {
    #[command(flatten)]
    filter: PrinterFilter,
    /// Set each to the time that it should keep
    #[arg(long)]
    set: bool,
}

impl Clocks {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let printers = self.filter.printers(context, if self.set { keeps_its_clock } else { unpolled })?;
        announce_summer_time(&printers, context);
        if self.set { set_clocks(&printers, context.clone()) } else { show_clocks(printers, context) }
    }
}

fn set_clocks(printers: &[SavedPrinter], context: Context) -> Result<(), Failure> {
    let set = move |printer| clock::set(&Target::saved(&printer), &printer.profile, &context);
    let reported = worker::at_once(jobs(printers), set).map(|(index, result)| {
        let printer = &printers[index];
        (printer.name.as_str(), report(result.unwrap_or_else(crashed), &Target::saved(printer)))
    });
    sum_up(reported, printers.len())
}

fn show_clocks(printers: Vec<SavedPrinter>, context: &Context) -> Result<(), Failure> {
    let mut troubled = 0;
    for (printer, snapshot) in snapshot_all(printers, context)? {
        let reading = match (&snapshot.status, snapshot.clock) {
            (Err(why), _) => why.clone(),
            (_, Some(clock)) => {
                PlantWords::Clock { reads: clock.printer, rule: printer.clock.to_string(), error: clock.error() }.into()
            }
            (_, None) => text!("its clock cannot be read").into(),
        };
        say(named(&printer.title(), reading));
        if snapshot.status.is_err() || snapshot.clock.is_some_and(|clock| clock.is_wrong()) {
            troubled += 1;
        }
    }
    needing_attention(troubled)
}
