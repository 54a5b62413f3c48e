//! The rows that say how a printer is reached.

use std::num::NonZeroU8;

use eframe::egui::Ui;

use super::baud_search;
use crate::link::address::{DATA_BITS, FlowControl, Parity, STOP_BITS};
use crate::link::serial::{self, PortEntry};
use crate::message::{Message, Text, text};
use crate::operations::queries::{self, FoundPort};
use crate::operations::target::Target;
use crate::printer::Model;
use crate::ui::state::{AppContext, Connection, Printer, Task, Way};
use crate::ui::theme::size;
use crate::ui::widgets::{self, Icon};
use crate::worker::Queue;

const BAUD_RATES: [u32; 11] = [300, 600, 1200, 2400, 4800, 7200, 9600, 19_200, 38_400, 57_600, 115_200];

/// Returns the ways that are typed in, for this model.
pub fn typed_ways(model: Option<&Model>, chosen: &Way) -> Vec<(Way, Text)> {
    let mut ways = vec![(Way::Tcp, text!("Network (TCP)")), (Way::Serial, text!("Serial port"))];
    if *chosen == Way::Udp || model.is_some_and(|model| model.family.capabilities().wiring.udp_port.is_some()) {
        ways.insert(1, (Way::Udp, text!("Network (UDP)")));
    }
    ways
}

#[derive(Default)]
pub struct ConnectionForm {
    /// It is `None` until this computer's serial ports have been listed.
    ports: Option<Vec<PortEntry>>,
    listing: Task<Vec<PortEntry>>,
    finding: Task<FoundPort>,
}

impl ConnectionForm {
    /// Shows what there is to type for the chosen way.
    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext, connection: &mut Connection, model: &Model) {
        match connection.way {
            Way::Practice | Way::Saved(_) => return,
            Way::Tcp | Way::Udp => {
                widgets::text_row(ui, text!("Host"), &mut connection.host, text!("IP address or name"));
                let mut port = connection.network_port(model);
                if widgets::row(ui, text!("Port"), |ui| widgets::number(ui, text!("Port"), &mut port, 1..=u16::MAX)) {
                    connection.port = Some(port);
                }
            }
            Way::Serial => {
                self.serial_port(ui, cx, &mut connection.serial_port);
                self.baud_search(ui, cx, connection, model);
                framing(ui, connection, model);
            }
        }
        if let Some(usual) = model.family.capabilities().usual_station.filter(|_| connection.way != Way::Udp) {
            let (name, mut station) = (text!("Bus address"), connection.station.unwrap_or(usual));
            if widgets::row(ui, name, |ui| widgets::number(ui, name, &mut station, NonZeroU8::MIN..=NonZeroU8::MAX)) {
                connection.station = Some(station);
            }
        }
    }

    fn baud_search(&mut self, ui: &mut Ui, cx: &AppContext, connection: &mut Connection, model: &Model) {
        if let Some(found) = self.finding.take() {
            connection.serial = Connection::of(&found.address).serial;
        }
        let address = queries::probe_of(model).and_then(|_| connection.address(model));
        let find = widgets::button(text!("Find the baud rate…")).icon(Icon::Search).unless(address.as_ref().err());
        if widgets::row(ui, Message::default(), |ui| find.clicked(ui))
            && let Ok(address) = address
        {
            let printer = Printer { target: Target::at(address), profile: model.profile(), saved: None };
            self.finding = baud_search::open(cx, printer);
        }
    }

    fn serial_port(&mut self, ui: &mut Ui, cx: &AppContext, path: &mut String) {
        let mut must_list = self.ports.is_none();
        let ports = self.ports.get_or_insert_default();
        if let Some(found) = self.listing.take() {
            *ports = found;
        }
        let title = |port: &PortEntry| match &port.product {
            Some(product) => Message::verbatim(format_args!("{} ({product})", port.path)),
            None => Message::verbatim(&port.path),
        };
        widgets::row(ui, text!("Ports found"), |ui| {
            if ports.is_empty() {
                widgets::weak(ui, text!("None"));
            } else {
                let entries = ports.iter().map(|port| (port.path.clone(), title(port)));
                widgets::choice(ui, text!("Ports found"), widgets::wide(ui) - size::CONTROL - size::GAP, path, entries);
            }
            must_list |= widgets::icon_button(Icon::RefreshCw, text!("Look for ports again")).clicked(ui);
        });
        let example = Message::verbatim(if cfg!(windows) { "COM3" } else { "/dev/ttyUSB0" });
        widgets::text_row(ui, text!("Serial port"), path, example);
        if must_list {
            self.listing = cx.tasks.spawn(Queue::PortList, serial::ports);
        }
    }
}

fn framing(ui: &mut Ui, connection: &mut Connection, model: &Model) {
    let (chosen, usual) = (&mut connection.serial, model.family.capabilities().wiring.serial);
    setting(
        ui,
        text!("Baud rate"),
        &mut chosen.baud,
        usual.baud,
        BAUD_RATES.map(|baud| (baud, Message::verbatim(baud))),
    );
    let data_bits = DATA_BITS.map(|(title, bits)| (bits, Message::verbatim(title)));
    setting(ui, text!("Data bits"), &mut chosen.data_bits, usual.data_bits, data_bits);
    let parities = [(Parity::None, text!("None")), (Parity::Odd, text!("Odd")), (Parity::Even, text!("Even"))];
    setting(ui, text!("Parity"), &mut chosen.parity, usual.parity, parities);
    let stop_bits = STOP_BITS.map(|(title, bits)| (bits, Message::verbatim(title)));
    setting(ui, text!("Stop bits"), &mut chosen.stop_bits, usual.stop_bits, stop_bits);
    let flows = [
        (FlowControl::None, text!("None")),
        (FlowControl::Hardware, text!("RTS/CTS")),
        (FlowControl::DtrDsr, text!("DTR/DSR")),
        (FlowControl::Software, text!("XON/XOFF")),
    ];
    setting(ui, text!("Flow control"), &mut chosen.flow, usual.flow, flows);
}

/// It follows the model until the user chooses.
fn setting<T: Copy + PartialEq>(
    ui: &mut Ui,
    name: Text,
    chosen: &mut Option<T>,
    usual: T,
    entries: impl IntoIterator<Item = (T, impl Into<Message>)>,
) {
    let mut value = chosen.unwrap_or(usual);
    if widgets::choice_row(ui, name, &mut value, entries) {
        *chosen = Some(value);
    }
}
