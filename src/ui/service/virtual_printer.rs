//! The built-in virtual printer: making it misbehave, and letting other programs connect to it.

use std::num::NonZeroU32;
use std::time::Duration;

use eframe::egui::Ui;
use jiff::SignedDuration;

use super::super::app::{Action, App};
use super::super::device::connection::Way;
use super::super::device::practice::{self, Practice};
use super::super::form;
use super::super::icon::Icon;
use crate::families;
use crate::link::address::{Address, Host, Port};
use crate::link::server::{EVERY_NETWORK, THIS_COMPUTER};
use crate::printer::Wiring;
use crate::printer::simulator::Simulator;

/// Where to listen.
#[derive(Default)]
struct Door {
    port: Option<u16>,
    udp: bool,
    from_anywhere: bool,
    trouble: Option<String>,
}

pub fn show(ui: &mut Ui, app: &mut App, _: &mut Vec<Action>) {
    if app.prefs.connection.way != Way::Practice {
        return form::hint(
            ui,
            "This page is for training and tests. Choose \"Virtual printer\" in the list at the left.",
        );
    }
    ui.set_max_width(560.0);
    let (profile, now, mut door) = (app.profile().clone(), app.now, std::mem::take(app.page_state::<Door>()));
    match Practice::of(&mut app.device.practice, &profile, now, &app.fonts)
        .and_then(|practice| Ok((practice, families::model(&profile.model)?)))
    {
        Ok((practice, model)) => {
            misbehaviour(ui, &practice.simulator);
            listening(ui, practice, model.family.capabilities().wiring, &mut door);
        }
        Err(why) => form::notice(ui, Icon::Error, &why),
    }
    *app.page_state() = door;
    practice::show(ui, app);
}

fn misbehaviour(ui: &mut Ui, simulator: &Simulator) {
    form::section(ui, "Make it misbehave");
    let mut fault_injection = simulator.fault_injection();
    ui.checkbox(&mut fault_injection.silent, "Stay silent, as with a pulled cable");
    ui.checkbox(&mut fault_injection.refuses, "Refuse every label");
    ui.checkbox(&mut fault_injection.fault, "Report a fault, and print nothing");
    let delays = [(0, "At once"), (500, "After half a second"), (2000, "After 2 seconds"), (10_000, "Too late")];
    form::choice_row(
        ui,
        "Answer",
        &mut fault_injection.delay,
        delays.map(|(delay, title)| (Duration::from_millis(delay), title)),
    );
    let bauds = [1200, 9600, 19_200, 115_200].map(|baud| (NonZeroU32::new(baud), format!("{baud} baud")));
    form::choice_row(
        ui,
        "Cable speed",
        &mut fault_injection.baud,
        [(None, "No limit".to_owned())].into_iter().chain(bauds),
    );
    form::row(ui, "Drop the link after", |ui| {
        form::optional_number(ui, "Drop the link after", 70.0, &mut fault_injection.drop_after);
        ui.weak("bytes; empty for never");
    });
    simulator.misbehave(fault_injection);
    let mut error = simulator.clock_error().as_mins();
    let errors =
        [(0, "Right"), (5, "5 minutes fast"), (-60, "1 hour slow"), (-1440, "1 day slow"), (525_600, "1 year fast")];
    if form::choice_row(ui, "Its clock is", &mut error, errors) {
        simulator.put_clock_off(SignedDuration::from_mins(error));
    }
}

fn listening(ui: &mut Ui, practice: &mut Practice, wiring: Wiring, door: &mut Door) {
    form::section(ui, "Let other programs connect");
    if let Some(serving) = &practice.serving {
        form::notice(ui, Icon::Good, format!("Listening on {}", serving.address));
        form::hint(ui, "It stops when Dotmark is closed, or the virtual printer's model or profile changes.");
        if ui.button("Stop listening").clicked() {
            practice.serving = None;
        }
        return;
    }
    form::hint(ui, "A PLC or a program of your own can then talk to it as to the real printer.");
    if wiring.udp_port.is_some() {
        form::choice_row(ui, "Protocol", &mut door.udp, [(false, "TCP"), (true, "UDP")]);
    }
    let mut port = door.port.or(wiring.udp_port.filter(|_| door.udp)).unwrap_or(wiring.tcp_port);
    if form::row(ui, "Port", |ui| form::number(ui, "Port", &mut port, 0..=u16::MAX)) {
        door.port = Some(port);
    }
    ui.checkbox(&mut door.from_anywhere, "From other computers too");
    if ui.button("Start listening").clicked() {
        let host = Host { name: if door.from_anywhere { EVERY_NETWORK } else { THIS_COMPUTER }.to_owned(), port };
        let address = Address { port: if door.udp { Port::Udp(host) } else { Port::Tcp(host) }, station: None };
        let listened = practice.listen(&address, wiring.serial);
        door.trouble = listened.err().map(|error| format!("Cannot listen on {address}: {error}. Choose another port."));
    }
    door.trouble.iter().for_each(|why| form::notice(ui, Icon::Error, why));
}
