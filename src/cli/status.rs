//! `status`: how one printer is.

use clap::Args;

use super::outcomes::failed;
use super::target::{Printer, TrafficFile};
use super::{Failure, say};
use crate::label::words;
use crate::link::wire::JobControl;
use crate::operations::now;
use crate::operations::snapshot::PrinterSnapshot;
use crate::store::Home;

#[derive(Args)]
pub struct Status {
    #[command(flatten)]
    printer: Printer,
    /// Answer as one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    traffic: TrafficFile,
}

impl Status {
    pub fn run(self, home: &Home) -> Result<(), Failure> {
        let (target, profile) = self.printer.find(None, home)?;
        let snapshot = PrinterSnapshot::take(&target, &profile, home, JobControl::default(), &now);
        self.traffic.write(std::slice::from_ref(&target));
        let status = snapshot.status.map_err(|why| failed(&target, &why))?;
        if self.json {
            let mut object = serde_json::json!(status);
            (object["printer"], object["model"]) = (self.printer.to.into(), profile.model.into());
            say(object);
            return Ok(());
        }
        say(format!("{}: {}", target.name, status.state.words()));
        status.label.iter().for_each(|name| say(format!("Label: {name}")));
        if let Some(reading) = snapshot.clock {
            say(if reading.is_wrong() {
                reading.words()
            } else {
                format!("Clock: {}", words::moment(reading.printer))
            });
        }
        snapshot.holding.and_then(|holding| holding.warning(snapshot.at.date())).into_iter().for_each(say);
        status.alerts.iter().for_each(|alert| say(format!("Alert: {alert}")));
        status.details.iter().for_each(|detail| say(format!("{}: {}", detail.name, detail.value)));
        Ok(())
    }
}
