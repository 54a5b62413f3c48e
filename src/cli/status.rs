//! `status`: how one printer is.

use clap::Args;
use jiff::civil::DateTime;

use super::outcomes::failed;
use super::output::{Failure, named, say, say_verbatim};
use super::target::{Printer, TrafficFile};
use crate::label::count;
use crate::message::{Message, messages};
use crate::operations::Context;
use crate::operations::queries::PrinterSnapshot;

messages! {
    enum StatusLine {
        Label { name: String } = "Label: {$name}",
        Count { counts: Message } = "Next count: {$counts}",
        Clock { reads: DateTime } = "Clock: {$reads}",
        Alert { alert: Message } = "Alert: {$alert}",
    }
}

#[derive(Args)]
pub struct Status {
    #[command(flatten)]
    printer: Printer,
    /// Print the result as one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    traffic: TrafficFile,
}

impl Status {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        self.traffic.check()?;
        let (target, profile) = self.printer.find(None, context)?;
        let snapshot = PrinterSnapshot::take(&target, &profile, context);
        self.traffic.write(std::slice::from_ref(&target));
        let status = snapshot.status.map_err(|why| failed(&target, why))?;
        let counts = snapshot.loaded.as_ref().map(|loaded| loaded.counts.clone()).unwrap_or_default();
        if self.json {
            let mut object = serde_json::json!(status);
            object["printer"] = self.printer.to.into();
            object["model"] = profile.model.into();
            if !counts.is_empty() {
                object["counts"] = serde_json::json!(counts);
            }
            say_verbatim(object);
            return Ok(());
        }
        say(named(&target.name, status.state.words()));
        if let Some(name) = status.label {
            say(StatusLine::Label { name });
        }
        if !counts.is_empty() {
            say(StatusLine::Count { counts: count::describe(&counts) });
        }
        match snapshot.clock {
            Some(reading) if reading.is_wrong() => say(reading.words()),
            Some(reading) => say(StatusLine::Clock { reads: reading.printer }),
            None => {}
        }
        if let Some(warning) = snapshot.loaded.and_then(|loaded| loaded.warning(snapshot.at.date())) {
            say(warning);
        }
        for alert in status.alerts {
            say(StatusLine::Alert { alert });
        }
        for detail in status.details {
            say(Message::joined(": ", [detail.name.into(), detail.value]));
        }
        Ok(())
    }
}
