//! `send` and `status`.

use std::path::PathBuf;

use clap::Args;

use super::inputs::{Values, place, refusal};
use super::{Exit, Failure, say, warn};
use crate::families;
use crate::job::target::Target;
use crate::job::{self, ClockChoice, ClockReading, Consent, Order, Outcome, Questions, now};
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::label::words;
use crate::link::address::Address;
use crate::link::wire::Watch;
use crate::printer::Model;
use crate::printer::download::Verdict;
use crate::store::settings::Settings;
use crate::store::{Home, label_file};

/// A saved printer comes with its profile.
pub fn find_printer(text: &str, home: &Home) -> Result<(Target, Option<Profile>), Failure> {
    if Address::is_meant(text) {
        let address = text.parse().map_err(|why| Failure(Exit::Usage, format!("error: {why}.")))?;
        return Ok((Target::at(address), None));
    }
    let saved = Settings::load(home)?.printer(text)?.clone();
    Ok((Target::named(&saved.name, saved.address), Some(saved.profile)))
}

#[derive(Args)]
pub struct Send {
    label: PathBuf,
    /// An address like tcp://HOST:PORT or serial:PORT?baud=9600, or a saved printer's name
    #[arg(long, value_name = "PRINTER")]
    to: String,
    #[command(flatten)]
    values: Values,
    /// Agree to all that the download does besides switching the label
    #[arg(long)]
    yes: bool,
    /// Set the printer's clock to this computer's
    #[arg(long, conflicts_with = "keep_clock")]
    set_clock: bool,
    /// Send a live date even though the printer's clock is off
    #[arg(long)]
    keep_clock: bool,
    /// Start the counters again, even where this label is printing
    #[arg(long)]
    restart_counters: bool,
    /// Your initials, for the log
    #[arg(long, value_name = "INITIALS", value_parser = crate::store::log::Who::check_initials)]
    by: Option<String>,
}

impl Send {
    pub fn run(self, home: &Home) -> Result<(), Failure> {
        let label = label_file::load(&self.label)?;
        let (target, profile) = find_printer(&self.to, home)?;
        let (profile, batch) =
            (profile.unwrap_or_else(|| label.profile.clone()), self.values.batch(&label, Some(&self.label), now())?);
        place(&self.label, &label, &profile, &batch, Unanswered::IsError)?;
        if let Some(day) = label.production_date(&batch) {
            say(format!("Batch dates are for {}. They do not roll over.", words::date_and_distance(day, now().date())));
        }
        let clock = self.set_clock.then_some(ClockChoice::Set).or(self.keep_clock.then_some(ClockChoice::Keep));
        let consent =
            Consent { everything: self.yes, clock, initials: self.by.unwrap_or_default(), ..Consent::default() };
        let order = Order { label, profile, batch, target, consent, restart_counters: self.restart_counters };
        let ending = match job::download(&order, home, Watch::default(), &now) {
            Outcome::Refused(problems) => return Err(refusal(&self.label, &problems)),
            Outcome::Asks(questions) => return Err(unanswered(&questions, &order.target)),
            Outcome::Ended(ending) => ending,
        };
        ending.notes.iter().for_each(say);
        let headline = job::headline(&ending, &order.target);
        match ending.verdict {
            Verdict::Failed => return Err(Failure(Exit::Failed, headline)),
            Verdict::NeedsAttention => return Err(Failure(Exit::NeedsAttention, headline)),
            Verdict::Verified | Verdict::Accepted | Verdict::Sent => say(headline),
        }
        Ok(())
    }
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
}

impl Status {
    pub fn run(self, home: &Home) -> Result<(), Failure> {
        let (target, saved) = find_printer(&self.to, home)?;
        // One family's queries can be another's message, so the model is never guessed.
        let profile = self.model.map(Model::profile).or(saved).ok_or_else(|| {
            Failure(
                Exit::Usage,
                format!("error: say which printer is at {} with --model, like --model ax350i.", self.to),
            )
        })?;
        let status = job::status(&target, &profile, Watch::default())
            .map_err(|why| Failure(Exit::Failed, format!("failed: {}: {why}", target.name)))?;
        if self.json {
            let mut object = serde_json::json!(status);
            (object["printer"], object["model"]) = (self.to.into(), profile.model.into());
            say(object);
            return Ok(());
        }
        say(format!("{}: {}", target.name, status.state.words()));
        status.label.iter().for_each(|name| say(format!("Label: {name}")));
        if let Some(printer) = status.clock {
            let reading = ClockReading { printer, computer: now() };
            say(if reading.is_wrong() { reading.words() } else { format!("Clock: {}", words::moment(printer)) });
        }
        status.alerts.iter().for_each(|alert| say(format!("Alert: {alert}")));
        status.details.iter().for_each(|detail| say(format!("{}: {}", detail.name, detail.value)));
        Ok(())
    }
}
