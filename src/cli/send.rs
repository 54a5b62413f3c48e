//! `send` and `status`.

use std::path::PathBuf;

use clap::Args;

use super::inputs::{Values, place, refusal};
use super::{Exit, Failure, say, warn};
use crate::families;
use crate::job::survey::Survey;
use crate::job::target::Target;
use crate::job::{self, ClockChoice, Consent, Order, Outcome, Questions, many, now};
use crate::label::Label;
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::label::words;
use crate::link::address::Address;
use crate::link::wire::Watch;
use crate::printer::Model;
use crate::printer::download::{Ending, Verdict};
use crate::store::settings::Settings;
use crate::store::{Home, disk, label_file};

pub fn saved_printers(home: &Home) -> Result<Settings, Failure> {
    let settings = Settings::load(home)?;
    settings.warning().into_iter().for_each(|warning| warn(format!("warning: {warning}")));
    Ok(settings)
}

/// A saved printer comes with its profile.
pub fn find_printer(text: &str, home: &Home) -> Result<(Target, Option<Profile>), Failure> {
    if Address::is_meant(text) {
        let address = text.parse().map_err(|why| Failure(Exit::Usage, format!("error: {why}.")))?;
        return Ok((Target::at(address), None));
    }
    let saved = saved_printers(home)?.printer(text)?.clone();
    Ok((Target::saved(&saved), Some(saved.profile)))
}

/// One family's queries can be another's message, so the model is never guessed.
pub fn find_with_profile(text: &str, model: Option<&Model>, home: &Home) -> Result<(Target, Profile), Failure> {
    let (target, saved) = find_printer(text, home)?;
    let usage =
        || Failure(Exit::Usage, format!("error: say which printer is at {text} with --model, like --model ax350i."));
    Ok((target, model.map(Model::profile).or(saved).ok_or_else(usage)?))
}

#[derive(Args)]
struct TrafficFile {
    /// Write all that was sent and received to this file
    #[arg(long, value_name = "FILE")]
    traffic: Option<PathBuf>,
}

impl TrafficFile {
    /// The exit status stays that of the printer's job.
    fn write(&self, targets: &[Target]) {
        let Some(path) = &self.traffic else { return };
        let logs: Vec<String> = targets.iter().map(|target| target.traffic.text(&target.name)).collect();
        disk::write(path, logs.join("\n").as_bytes()).unwrap_or_else(|error| warn(format!("warning: {error}")));
    }
}

#[derive(Args)]
pub struct ClockFlags {
    /// Set the printer's clock to this computer's
    #[arg(long, conflicts_with = "keep_clock")]
    set_clock: bool,
    /// Send a live date even though the printer's clock is off
    #[arg(long)]
    keep_clock: bool,
}

impl ClockFlags {
    pub fn choice(&self) -> Option<ClockChoice> {
        self.set_clock.then_some(ClockChoice::Set).or(self.keep_clock.then_some(ClockChoice::Keep))
    }
}

#[derive(Args)]
pub struct Send {
    label: PathBuf,
    /// An address like tcp://HOST:PORT or serial:PORT?baud=9600, or a saved printer's name. Repeat it for more.
    /// Without it, the label goes to the printers that it remembers
    #[arg(long, value_name = "PRINTER")]
    to: Vec<String>,
    /// Send it to every saved printer of this production line
    #[arg(long, value_name = "NAME")]
    line: Option<String>,
    #[command(flatten)]
    traffic: TrafficFile,
    #[command(flatten)]
    values: Values,
    /// Agree to all that the download does besides switching the label
    #[arg(long)]
    yes: bool,
    #[command(flatten)]
    clock: ClockFlags,
    /// Start the counters again, even where this label is printing
    #[arg(long)]
    restart_counters: bool,
    /// Your initials, for the log
    #[arg(long, value_name = "INITIALS", value_parser = crate::store::log::Who::check_initials)]
    by: Option<String>,
}

type Printer = (Target, Profile);

impl Send {
    pub fn run(self, home: &Home) -> Result<(), Failure> {
        let label = label_file::load(&self.label)?;
        let (names, printers) = self.printers(&label, home)?;
        let batch = self.values.batch(&label, Some(&self.label), now())?;
        // No printer changes unless the label suits them all.
        for (target, profile) in &printers {
            place(&self.label, &label, profile, &batch, Unanswered::IsError).map_err(|Failure(exit, why)| {
                let which = (printers.len() > 1)
                    .then(|| format!("\nThat is for {}. Nothing was sent to any printer.", target.name));
                Failure(exit, why + &which.unwrap_or_default())
            })?;
        }
        if let Some(day) = label.production_date(&batch) {
            say(format!("Batch dates are for {}. They do not roll over.", words::date_and_distance(day, now().date())));
        }
        let clock = self.clock.choice();
        let consent =
            Consent { everything: self.yes, clock, initials: self.by.unwrap_or_default(), ..Consent::default() };
        let targets: Vec<Target> = printers.iter().map(|printer| printer.0.clone()).collect();
        let order = |(target, profile): (Target, Profile)| {
            let (label, batch, consent) = (label.clone(), batch.clone(), consent.clone());
            (target.port(), Order { label, profile, batch, target, consent, restart_counters: self.restart_counters })
        };
        let (orders, home) = (printers.into_iter().map(order).collect(), home.clone());
        let ended = many::at_once(orders, move |order| job::download(&order, &home, Watch::default(), &now));
        let tell = |(index, outcome): (usize, Option<Outcome>)| {
            let told = match outcome {
                Some(Outcome::Refused(problems)) => Err(refusal(&self.label, &problems)),
                Some(Outcome::Asks(questions)) => Err(unanswered(&questions, &targets[index])),
                Some(Outcome::Ended(ending)) => tell(Some(ending), &targets[index]),
                None => tell(None, &targets[index]),
            };
            (names[index].as_str(), told)
        };
        let result = sum_up(ended.map(tell), targets.len());
        self.traffic.write(&targets);
        result
    }

    /// Each printer once, with the name that it was asked for by.
    fn printers(&self, label: &Label, home: &Home) -> Result<(Vec<String>, Vec<Printer>), Failure> {
        let mut asked = self.to.clone();
        if self.line.is_some() {
            asked.extend(super::plant::of_line(self.line.as_deref(), home)?.into_iter().map(|printer| printer.name));
        } else if asked.is_empty() {
            asked.clone_from(&label.printers);
        }
        if asked.is_empty() {
            return Err(Failure(Exit::Usage, "error: this label remembers no printers. Add --to PRINTER.".to_owned()));
        }
        let (mut names, mut printers) = (Vec::new(), Vec::new());
        for name in asked {
            if !names.contains(&name) {
                let (target, profile) = find_printer(&name, home)?;
                printers.push((target, profile.unwrap_or_else(|| label.profile.clone())));
                names.push(name);
            }
        }
        Ok((names, printers))
    }
}

/// Says an ending that went well, and returns one that did not. `None` is a job that was lost to a bug.
pub fn tell(ending: Option<Ending>, target: &Target) -> Result<(), Failure> {
    let ending =
        ending.unwrap_or_else(|| Ending::new(Verdict::NeedsAttention, "The job stopped halfway. Check a pack."));
    ending.notes.iter().for_each(say);
    ending
        .follow_up
        .iter()
        .for_each(|errand| say(format!("For that, use: dotmark do {} --label LABEL --to PRINTER", errand.id)));
    let headline = job::headline(&ending, target);
    match ending.verdict {
        Verdict::Failed => return Err(Failure(Exit::Failed, headline)),
        Verdict::NeedsAttention => return Err(Failure(Exit::NeedsAttention, headline)),
        Verdict::Verified | Verdict::Accepted | Verdict::Sent => say(headline),
    }
    Ok(())
}

/// Of several printers, each failure is told as it comes, and the worst gives the exit status.
pub fn sum_up<'a>(results: impl Iterator<Item = (&'a str, Result<(), Failure>)>, total: usize) -> Result<(), Failure> {
    let (mut worst, mut retry) = (None, Vec::new());
    for (name, result) in results {
        match result {
            Ok(()) => {}
            Err(failure) if total == 1 => return Err(failure),
            Err(Failure(exit, why)) => {
                warn(why);
                worst = worst.max(Some(exit));
                retry.push(format!("--to {name:?}"));
            }
        }
    }
    let summary =
        format!("{} of {total} printers did not end well. To try those again: {}", retry.len(), retry.join(" "));
    worst.map_or(Ok(()), |exit| Err(Failure(exit, summary)))
}

pub fn unanswered(questions: &Questions, target: &Target) -> Failure {
    let mut remedies = Vec::new();
    questions.effects.iter().for_each(|effect| warn(&effect.text));
    if !questions.effects.is_empty() {
        remedies.push("--yes to agree");
    }
    if let Some(reading) = questions.wrong_clock {
        warn(reading.words());
        remedies.push("--set-clock or --keep-clock");
    }
    let remedies = remedies.join(", and ");
    Failure(
        Exit::Failed,
        format!("failed: {}: Nothing was changed, and the old label still prints. Add {remedies}.", target.name),
    )
}

#[derive(Args)]
pub struct Status {
    /// An address like tcp://HOST:PORT or serial:PORT?baud=9600, or a saved printer's name
    #[arg(long, value_name = "PRINTER")]
    to: String,
    /// The printer's model; a saved printer knows its own
    #[arg(long, value_parser = families::model)]
    model: Option<&'static Model>,
    /// Answer as one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    traffic: TrafficFile,
}

impl Status {
    pub fn run(self, home: &Home) -> Result<(), Failure> {
        let (target, profile) = find_with_profile(&self.to, self.model, home)?;
        let survey = Survey::take(&target, &profile, home, Watch::default(), &now);
        self.traffic.write(std::slice::from_ref(&target));
        let status = survey.status.map_err(|why| Failure(Exit::Failed, format!("failed: {}: {why}", target.name)))?;
        if self.json {
            let mut object = serde_json::json!(status);
            (object["printer"], object["model"]) = (self.to.into(), profile.model.into());
            say(object);
            return Ok(());
        }
        say(format!("{}: {}", target.name, status.state.words()));
        status.label.iter().for_each(|name| say(format!("Label: {name}")));
        if let Some(reading) = survey.clock {
            say(if reading.is_wrong() {
                reading.words()
            } else {
                format!("Clock: {}", words::moment(reading.printer))
            });
        }
        survey.holding.and_then(|holding| holding.warning(survey.at.date())).into_iter().for_each(say);
        status.alerts.iter().for_each(|alert| say(format!("Alert: {alert}")));
        status.details.iter().for_each(|detail| say(format!("{}: {}", detail.name, detail.value)));
        Ok(())
    }
}
