//! The virtual printer: making it misbehave, and letting other programs connect to it.

use std::num::NonZeroU32;
use std::time::Duration;

use eframe::egui::{Ui, vec2};
use jiff::SignedDuration;

use super::layout;
use crate::label::counter::Input;
use crate::link::address::{Address, Host, Port};
use crate::link::server::{EVERY_NETWORK, THIS_COMPUTER};
use crate::message::{Message, Text, messages, text};
use crate::printer::quirk::Quirk;
use crate::printer::simulator::Simulator;
use crate::printer::{Model, Wiring};
use crate::ui::state::{Action, AppContext, Practice, Printer};
use crate::ui::theme::{self, Tone};
use crate::ui::widgets::{self, Icon, invalid};

messages! {
    enum SimulationWords {
        Baud { baud: u32 } = "{$baud} baud",
        Listening { address: String } = "Listening on {$address}",
        CannotListen { address: String, cause: String } = "Cannot listen on {$address}: {$cause}. Choose another port.",
        Signal { input: &'static str } = "Signal on input {$input}",
        Pack { number: u64 } = "Pack {$number}",
    }
}

const DELAYS: [(Duration, Text); 4] = [
    (Duration::ZERO, text!("At once")),
    (Duration::from_millis(500), text!("After half a second")),
    (Duration::from_secs(2), text!("After 2 seconds")),
    (Duration::from_secs(10), text!("Too late")),
];
/// The clock errors on offer, in minutes.
const CLOCK_ERRORS: [(i64, Text); 5] = [
    (0, text!("On time")),
    (5, text!("5 minutes fast")),
    (-60, text!("1 hour slow")),
    (-1440, text!("1 day slow")),
    (525_600, text!("1 year fast")),
];

/// Where the virtual printer is to listen.
#[derive(Default)]
pub struct SimulationPage {
    port: Option<u16>,
    is_udp: bool,
    is_for_other_computers: bool,
    trouble: Option<Message>,
}

impl SimulationPage {
    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext, printer: &Printer, model: &Model) {
        let practice = match cx.practice_for(&printer.profile) {
            Ok(practice) => practice,
            Err(why) => return widgets::notice(ui, Tone::Error, why),
        };
        let (mut practice, capabilities) = (practice.borrow_mut(), model.family.capabilities());
        let mut is_changed = false;
        layout::column(ui, |ui| {
            layout::card(ui, text!("The virtual printer printed"), |ui| is_changed |= last_pack(ui, cx, &mut practice));
            layout::card(ui, text!("Make it misbehave"), |ui| {
                is_changed |= misbehaviour(ui, &practice.simulator);
                is_changed |= outside(ui, &practice.simulator, printer, model);
                is_changed |= quirks(ui, &practice.simulator, capabilities.quirks);
            });
            layout::card(ui, text!("Let other programs connect"), |ui| {
                self.listening(ui, &mut practice, capabilities.wiring)
            });
        });
        if is_changed {
            cx.send(Action::CheckPrinter(Box::new(printer.clone())));
        }
    }

    fn listening(&mut self, ui: &mut Ui, practice: &mut Practice, wiring: Wiring) {
        if let Some(serving) = &practice.serving {
            widgets::notice(ui, Tone::Good, SimulationWords::Listening { address: serving.address.to_string() });
            widgets::hint(
                ui,
                text!("It listens until you stop it or close Dotmark. Another profile has another virtual printer."),
            );
            if widgets::button(text!("Stop listening")).icon(Icon::Square).clicked(ui) {
                practice.serving = None;
                ui.ctx().request_repaint();
            }
            return;
        }
        widgets::hint(ui, text!("A PLC or a program of your own can then talk to it as to the real printer."));
        if wiring.udp_port.is_some() {
            widgets::choice_row(ui, text!("Protocol"), &mut self.is_udp, [(false, text!("TCP")), (true, text!("UDP"))]);
        }
        let mut port = self.port.or(wiring.udp_port.filter(|_| self.is_udp)).unwrap_or(wiring.tcp_port);
        if widgets::row(ui, text!("Port"), |ui| widgets::number(ui, text!("Port"), &mut port, 0..=u16::MAX)) {
            self.port = Some(port);
        }
        widgets::checkbox(ui, &mut self.is_for_other_computers, text!("From other computers too"));
        if widgets::button(text!("Start listening")).icon(Icon::Radio).unless(invalid::here(ui.ctx())).clicked(ui) {
            let host =
                Host { name: if self.is_for_other_computers { EVERY_NETWORK } else { THIS_COMPUTER }.to_owned(), port };
            let address = Address { port: if self.is_udp { Port::Udp(host) } else { Port::Tcp(host) }, station: None };
            let failure = practice.listen(&address, wiring.serial).err();
            self.trouble = failure.map(|cause| {
                SimulationWords::CannotListen { address: address.to_string(), cause: cause.to_string() }.into()
            });
            ui.ctx().request_repaint();
        }
        if let Some(trouble) = &self.trouble {
            widgets::notice(ui, Tone::Error, trouble);
        }
    }
}

/// Says whether a pack was printed.
fn last_pack(ui: &mut Ui, cx: &AppContext, practice: &mut Practice) -> bool {
    let stock = theme::stock(cx.tab().label().pack.colours);
    match &practice.printed {
        Some(sheet) => sheet.thumbnail(ui, text!("Virtual print"), vec2(ui.available_width(), 76.0), stock),
        None if practice.packs == 0 => {
            widgets::hint(ui, text!("Nothing yet. Download a label to it: no line changes."))
        }
        None => widgets::hint(ui, text!("This pack passed uncoded.")),
    };
    let row = ui.horizontal(|ui| {
        let is_clicked = widgets::button(text!("Print the next pack")).icon(Icon::Package).clicked(ui);
        if practice.packs > 0 {
            widgets::weak(ui, SimulationWords::Pack { number: practice.packs });
        }
        is_clicked
    });
    if row.inner {
        practice.pass_pack();
    }
    row.inner
}

/// Says whether anything was changed.
fn misbehaviour(ui: &mut Ui, simulator: &Simulator) -> bool {
    let mut faults = simulator.fault_injection();
    widgets::checkbox(ui, &mut faults.silent, text!("Stay silent, as with a pulled cable"));
    widgets::checkbox(ui, &mut faults.refuses, text!("Refuse every label"));
    widgets::checkbox(ui, &mut faults.fault, text!("Report a fault, and print nothing"));
    widgets::checkbox(ui, &mut faults.low_ink, text!("Warn of low ink"));
    widgets::choice_row(ui, text!("Answer"), &mut faults.delay, DELAYS);
    let mut speeds = vec![(None, Message::from(text!("No limit")))];
    speeds.extend(
        [1200, 9600, 19_200, 115_200].map(|baud| (NonZeroU32::new(baud), SimulationWords::Baud { baud }.into())),
    );
    widgets::choice_row(ui, text!("Cable speed"), &mut faults.baud, speeds);
    widgets::row(ui, text!("Drop the link after"), |ui| {
        widgets::optional_number(ui, text!("Drop the link after"), 70.0, &mut faults.drop_after);
        widgets::weak(ui, text!("bytes; empty for never"));
    });
    let mut is_changed = faults != simulator.fault_injection();
    if is_changed {
        simulator.misbehave(faults);
    }
    let mut error = simulator.clock_error().as_mins();
    if widgets::choice_row(ui, text!("Its clock is"), &mut error, CLOCK_ERRORS) {
        simulator.put_clock_off(SignedDuration::from_mins(error));
        is_changed = true;
    }
    if widgets::button(text!("Change the label at its panel")).icon(Icon::Pencil).clicked(ui) {
        simulator.change_at_panel();
        is_changed = true;
    }
    is_changed
}

/// Offers what only some printers get from an operator or from the line. Says whether anything was done.
fn outside(ui: &mut Ui, simulator: &Simulator, printer: &Printer, model: &Model) -> bool {
    let mut is_changed = false;
    let build = widgets::button(text!("Build a label with two fields at its panel")).icon(Icon::TextCursorInput);
    if model.family.filler().is_some() && build.clicked(ui) {
        simulator.build_fields_at_panel();
        is_changed = true;
    }
    if model.family.counter_features(&printer.profile).inputs {
        ui.horizontal(|ui| {
            for input in Input::ALL {
                if widgets::button(SimulationWords::Signal { input: input.name() }).icon(Icon::Zap).clicked(ui) {
                    simulator.signal(input);
                }
            }
        });
    }
    is_changed
}

/// Says whether another set was chosen.
fn quirks(ui: &mut Ui, simulator: &Simulator, known: &[Quirk]) -> bool {
    let mut chosen = simulator.quirks();
    let mut is_changed = false;
    widgets::fold(ui, text!("Other readings of the manual"), !chosen.is_empty(), |ui| {
        for quirk in known {
            let mut is_on = chosen.contains(quirk);
            if widgets::checkbox(ui, &mut is_on, quirk.about).changed() {
                chosen.retain(|other| other != quirk);
                chosen.extend(is_on.then_some(*quirk));
                is_changed = true;
            }
        }
    });
    if is_changed {
        simulator.set_quirks(&chosen);
    }
    is_changed
}
