//! The device panel: which printer, which batch, and Download.

pub mod batch;
pub mod connection;
pub mod daily;
mod heads;
pub mod jobs;
mod many;
pub mod outcome;
pub mod practice;
pub mod profile;

use std::sync::mpsc::{self, Receiver};

use eframe::egui::{CentralPanel, Panel, ScrollArea, Ui};

use super::app::{Action, App};
use super::tab::TabId;
use super::theme;
use super::waker::Waker;
use crate::link::serial::PortEntry;
use crate::link::wire::JobControl;
use crate::message::Message;
use outcome::Result;
use practice::Practice;

/// The panel's running state. What outlives the window is in its preferences.
#[derive(Default)]
pub struct Device {
    /// `None` until they have been listed.
    pub(super) ports: Option<Vec<PortEntry>>,
    pub(super) practice: Option<Practice>,
    running: Option<Running>,
    result: Option<Result>,
    restart_counters: bool,
    sending: Option<many::Sending>,
    /// The label whose remembered printers were last chosen.
    followed: Option<TabId>,
}

/// A job that is out with its worker.
struct Running {
    control: JobControl,
    steps: Receiver<Message>,
    step: String,
}

impl Running {
    fn new(waker: &Waker) -> Self {
        let ((progress, steps), waker) = (mpsc::channel(), waker.clone());
        let control = JobControl::new(move |step| {
            // The receiver is gone once the panel shows something else.
            progress.send(step.clone()).unwrap_or_default();
            waker.wake();
        });
        Self { control, steps, step: "wait for the port".to_owned() }
    }

    fn step(&mut self) -> &str {
        self.steps.try_iter().for_each(|step| self.step = step.to_string());
        &self.step
    }
}

impl Device {
    pub fn is_busy(&self) -> bool {
        self.running.is_some() || self.sending.as_ref().is_some_and(many::Sending::is_running)
    }

    /// Whether there is progress or a result to show.
    pub fn has_news(&self) -> bool {
        self.running.is_some() || self.result.is_some()
    }

    /// Shows what a job came to, below the page.
    pub fn tell(&mut self, result: Result) {
        self.result = Some(result);
    }

    /// The virtual printer, once it has been used.
    pub fn simulator(&self) -> Option<crate::printer::simulator::Simulator> {
        self.practice.as_ref().map(|practice| practice.simulator.clone())
    }

    /// Drops what it shows of the last job.
    pub fn clear(&mut self) {
        (self.running, self.result, self.sending) = (None, None, None);
    }
}

pub fn show(ui: &mut Ui, app: &mut App, actions: &mut Vec<Action>) {
    let frame = theme::PANEL;
    // Download and its ending never scroll out of sight.
    Panel::bottom("download").frame(frame).show(ui, |ui| outcome::show(ui, app, actions));
    CentralPanel::default().frame(frame).show(ui, |ui| {
        ScrollArea::vertical().id_salt("device").auto_shrink(false).show(ui, |ui| {
            ui.add_enabled_ui(!app.device.is_busy(), |ui| {
                batch::show(ui, app, actions);
                connection::show(ui, app, actions);
                daily::choice(ui, app, actions);
                profile::show(ui, app, actions);
                practice::show(ui, app);
            });
        });
    });
}
