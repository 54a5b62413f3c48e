//! The flags that say where a download starts the counters.

use clap::Args;

use super::output::Failure;
use crate::label::Label;
use crate::label::count::{CountChoice, CountError, Counting};
use crate::label::text::clean;
use crate::message::{Message, list_and, messages};

messages! {
    enum CountFlagError {
        NeedsName { known: Message } = "--count needs a counter's name, because this label has {$known}. Use --count NAME=N.",
        GivenTwice { name: String } = "--count is given twice for {QUOTE($name)}. Keep one.",
    }
}

#[derive(Args)]
pub struct CountFlags {
    /// The count that the next pack gets, without changing the label. With several counters, give NAME=N for each
    #[arg(long = "count", value_name = "[NAME=]N")]
    counts: Vec<String>,
    /// Go on from where the counters stood when another label replaced this one
    #[arg(long, conflicts_with = "restart_counters")]
    resume_counters: bool,
    /// Start the counters again, even where this label is printing
    #[arg(long)]
    restart_counters: bool,
}

impl CountFlags {
    pub fn choice(&self, label: &Label) -> Result<CountChoice, Failure> {
        let mut choice = CountChoice::from(match (self.resume_counters, self.restart_counters) {
            (true, _) => Counting::Resume,
            (_, true) => Counting::Restart,
            _ => Counting::Keep,
        });
        let names: Vec<&String> = label.running_counters().map(|(name, _)| name).collect();
        for flag in &self.counts {
            let (name, count) = match (flag.rsplit_once('='), &names[..]) {
                (Some((name, count)), _) => (spelling(name, &names), count),
                (None, [only]) => ((*only).clone(), flag.as_str()),
                (None, []) => return Err(Message::from(CountError::NoCounter).into()),
                (None, _) => {
                    let known = list_and(names.iter().map(|name| format!("{name:?}")));
                    return Err(Message::from(CountFlagError::NeedsName { known }).into());
                }
            };
            if choice.set.insert(name.clone(), count.to_owned()).is_some_and(|earlier| earlier != count) {
                return Err(Message::from(CountFlagError::GivenTwice { name }).into());
            }
        }
        choice.starts(label).map_err(Message::from)?;
        Ok(choice)
    }
}

/// Returns the label's own spelling of a name that was typed in another letter case, if only one counter fits.
fn spelling(typed: &str, names: &[&String]) -> String {
    let alike: Vec<_> = names.iter().filter(|name| clean(name).to_lowercase() == clean(typed).to_lowercase()).collect();
    match alike[..] {
        [only] => (*only).clone(),
        _ => typed.to_owned(),
    }
}
