//! `plant` and `clocks`: all saved printers at once.

use std::time::Duration;

use clap::Args;
use jiff::Timestamp;
use jiff::tz::TimeZone;

use super::outcomes::{sum_up, tell};
use super::target::saved_printers;
use super::{Exit, Failure, say, warn};
use crate::label::words;
use crate::link::wire::JobControl;
use crate::operations::snapshot::PrinterSnapshot;
use crate::operations::target::Target;
use crate::operations::{clock, many, now};
use crate::store::Home;
use crate::store::clock::{ClockRule, summer_time_notice};
use crate::store::settings::SavedPrinter;

/// All saved printers, or those of one line. Never none.
pub fn of_line(line: Option<&str>, home: &Home) -> Result<Vec<SavedPrinter>, Failure> {
    let mut printers = saved_printers(home)?.printers;
    printers.retain(|printer| line.is_none_or(|line| printer.line == line));
    if printers.is_empty() {
        let place = line.map(|line| format!(" for the line {line:?}")).unwrap_or_default();
        return Err(format!(
            "no printer is saved{place}. See \"dotmark printers list\" and \"dotmark printers save\"."
        )
        .into());
    }
    Ok(printers)
}

#[derive(Args)]
struct Which {
    /// Only this saved printer; repeat it for more
    #[arg(long, value_name = "NAME", conflicts_with = "line")]
    to: Vec<String>,
    /// Only the printers of this production line
    #[arg(long, value_name = "NAME")]
    line: Option<String>,
}

impl Which {
    /// A printer that is `spared` is left out, with the reason, unless it was named.
    fn printers(
        &self,
        home: &Home,
        spared: fn(&SavedPrinter) -> Option<&'static str>,
    ) -> Result<Vec<SavedPrinter>, Failure> {
        if !self.to.is_empty() {
            let settings = saved_printers(home)?;
            return self.to.iter().map(|name| Ok(settings.printer(name)?.clone())).collect();
        }
        let mut printers = of_line(self.line.as_deref(), home)?;
        printers.retain(|printer| spared(printer).inspect(|why| warn(format!("{}: {why}", printer.name))).is_none());
        Ok(printers)
    }
}

fn unpolled(printer: &SavedPrinter) -> Option<&'static str> {
    printer.unpolled.then_some("not polled; name it with --to to ask it")
}

fn jobs(printers: &[SavedPrinter]) -> Vec<(String, SavedPrinter)> {
    printers.iter().map(|printer| (Target::saved(printer).port(), printer.clone())).collect()
}

/// In the list's order.
fn snapshot_all(printers: Vec<SavedPrinter>, home: &Home) -> Result<Vec<(SavedPrinter, PrinterSnapshot)>, Failure> {
    let home = home.clone();
    let take = move |printer| {
        PrinterSnapshot::take(&Target::saved(&printer), &printer.profile, &home, JobControl::default(), &now)
    };
    let mut snapshots: Vec<_> = many::at_once(jobs(&printers), take).collect();
    snapshots.sort_by_key(|snapshot| snapshot.0);
    let pair = |(printer, (_, snapshot)): (SavedPrinter, (usize, Option<PrinterSnapshot>))| {
        let snapshot = snapshot.ok_or_else(|| format!("asking {} stopped halfway. Try again.", printer.name))?;
        Ok((printer, snapshot))
    };
    printers.into_iter().zip(snapshots).map(pair).collect()
}

fn announce_summer_time(printers: &[SavedPrinter]) {
    if printers.iter().any(|printer| printer.clock == ClockRule::Local) {
        summer_time_notice(&TimeZone::system(), Timestamp::now()).into_iter().for_each(warn);
    }
}

fn needing_attention(count: usize) -> Result<(), Failure> {
    let text = format!("needs attention: {}.", words::count(count, "printer"));
    if count == 0 { Ok(()) } else { Err(Failure(Exit::NeedsAttention, text)) }
}

#[derive(Args)]
pub struct Plant {
    #[command(flatten)]
    which: Which,
    /// Answer with one JSON object for each printer, a line each
    #[arg(long)]
    json: bool,
    /// Ask again after this many seconds, until stopped
    #[arg(long, value_name = "SECONDS", value_parser = clap::value_parser!(u64).range(1..=86_400))]
    every: Option<u64>,
}

impl Plant {
    pub fn run(self, home: &Home) -> Result<(), Failure> {
        loop {
            let printers = self.which.printers(home, unpolled)?;
            announce_summer_time(&printers);
            let snapshots = snapshot_all(printers, home)?;
            for (printer, snapshot) in &snapshots {
                say(if self.json { json(printer, snapshot).to_string() } else { lines(printer, snapshot) });
            }
            let troubled =
                snapshots.iter().filter(|(_, snapshot)| snapshot.is_down() || !snapshot.concerns().is_empty());
            let Some(seconds) = self.every else { return needing_attention(troubled.count()) };
            std::thread::sleep(Duration::from_secs(seconds));
        }
    }
}

fn lines(printer: &SavedPrinter, snapshot: &PrinterSnapshot) -> String {
    let mut facts = vec![snapshot.state().to_owned()];
    facts.extend(snapshot.label().map(|name| format!("label {name}")));
    for name in ["Ink", "Make-up", "Products counted"] {
        facts.extend(snapshot.detail(name).map(|value| format!("{} {value}", name.to_lowercase())));
    }
    facts.extend(snapshot.clock.map(|clock| format!("clock {}", clock.error())));
    let concerns: String = snapshot.concerns().iter().map(|concern| format!("\n    {concern}")).collect();
    format!("{}: {}{concerns}", printer.title(), facts.join(", "))
}

fn json(printer: &SavedPrinter, snapshot: &PrinterSnapshot) -> serde_json::Value {
    serde_json::json!({
        "printer": printer.name,
        "line": printer.line,
        "model": printer.profile.model,
        "status": snapshot.status.as_ref().ok(),
        "clock_error": snapshot.clock.map(|clock| clock.seconds_ahead()),
        "old_batch_date": snapshot.holding.as_ref().and_then(|holding| holding.old_batch),
        "concerns": snapshot.concerns(),
    })
}

#[derive(Args)]
pub struct Clocks {
    #[command(flatten)]
    which: Which,
    /// Set each to the time that it should keep
    #[arg(long)]
    set: bool,
}

impl Clocks {
    pub fn run(self, home: &Home) -> Result<(), Failure> {
        let kept = |printer: &SavedPrinter| clock::is_kept(&printer.profile).then_some("it keeps its own clock");
        let printers = self.which.printers(home, if self.set { kept } else { unpolled })?;
        announce_summer_time(&printers);
        if self.set {
            let home = home.clone();
            let set = move |printer| {
                clock::set(&Target::saved(&printer), &printer.profile, &home, JobControl::default(), &now)
            };
            let outcomes = many::at_once(jobs(&printers), set);
            let told = outcomes
                .map(|(index, outcome)| (&*printers[index].name, tell(outcome, &Target::saved(&printers[index]))));
            return sum_up(told, printers.len());
        }
        let mut troubled = 0;
        for (printer, snapshot) in snapshot_all(printers, home)? {
            let reading = match (&snapshot.status, snapshot.clock) {
                (Err(why), _) => why.clone(),
                (_, Some(clock)) => format!("{} ({}), {}", words::moment(clock.printer), printer.clock, clock.error()),
                (_, None) => "its clock cannot be read".to_owned(),
            };
            say(format!("{}: {reading}", printer.title()));
            troubled += usize::from(snapshot.status.is_err() || snapshot.clock.is_some_and(|clock| clock.is_wrong()));
        }
        needing_attention(troubled)
    }
}
