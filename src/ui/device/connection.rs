//! How the printer is reached.

use std::num::NonZeroU8;

use eframe::egui::Ui;
use serde::{Deserialize, Serialize};

use super::super::app::{Action, App};
use super::super::form;
use crate::link::address::{Address, DATA_BITS, FlowControl, Parity, Port, STOP_BITS, SerialChoices};
use crate::link::serial;
use crate::printer::Model;
use crate::worker::Queue;

/// What was chosen and typed. What is left open comes from the model.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Connection {
    pub way: Way,
    /// The saved printers that a download goes to besides that of `way`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub also: Vec<String>,
    host: String,
    port: Option<u16>,
    serial_port: String,
    serial: SerialChoices,
    station: Option<NonZeroU8>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Way {
    #[default]
    Practice,
    Tcp,
    Udp,
    Serial,
    Saved(String),
}

impl Connection {
    pub fn of(address: &Address) -> Self {
        let own = Self { station: address.station, ..Self::default() };
        match address.port.clone() {
            Port::Tcp(host) => Self { way: Way::Tcp, host: host.name, port: Some(host.port), ..own },
            Port::Udp(host) => Self { way: Way::Udp, host: host.name, port: Some(host.port), ..own },
            Port::Serial(serial_port, serial) => Self { way: Way::Serial, serial_port, serial, ..own },
        }
    }

    pub fn saved_names(&self) -> impl Iterator<Item = &String> {
        let first = if let Way::Saved(name) = &self.way { Some(name) } else { None };
        first.into_iter().flat_map(|first| std::iter::once(first).chain(&self.also))
    }

    fn port(&self, model: &Model) -> u16 {
        let wiring = model.family.capabilities().wiring;
        self.port.or(wiring.udp_port.filter(|_| self.way == Way::Udp)).unwrap_or(wiring.tcp_port)
    }

    /// For the ways that are typed in.
    pub fn address(&self, model: &Model) -> Result<Address, String> {
        let station = self.station.filter(|_| model.family.capabilities().usual_station.is_some());
        if self.way == Way::Serial {
            let path =
                Some(self.serial_port.trim()).filter(|path| !path.is_empty()).ok_or("Choose the serial port.")?;
            return Ok(Address { port: Port::Serial(path.to_owned(), self.serial), station });
        }
        let scheme = if self.way == Way::Udp { "udp" } else { "tcp" };
        let address = format!("{scheme}://{}:{}", self.host.trim(), self.port(model)).parse::<Address>();
        // One colon is a port typed into the host's box; an IPv6 address has more.
        let address = address.ok().filter(|_| self.host.matches(':').count() != 1);
        Ok(Address { station, ..address.ok_or("Type the printer's IP address or name, without the port.")? })
    }
}

/// The ways that are typed in, for this model.
pub fn typed_ways(model: Option<&Model>, chosen: &Way) -> Vec<(Way, String)> {
    let udp = model.is_some_and(|model| model.family.capabilities().wiring.udp_port.is_some()) || *chosen == Way::Udp;
    let ways = [(Way::Tcp, "Network (TCP)"), (Way::Udp, "Network (UDP)"), (Way::Serial, "Serial port")];
    ways.into_iter().filter(|way| udp || way.0 != Way::Udp).map(|(way, title)| (way, title.to_owned())).collect()
}

/// The list of printers and of ways to reach one.
pub fn chooser(ui: &mut Ui, app: &mut App) {
    let (model, connection) =
        (app.tabs[app.current].preview.placed.as_ref().map(|placed| placed.model), &mut app.prefs.connection);
    let saved = app.settings.printers.iter().map(|printer| (Way::Saved(printer.name.clone()), printer.title()));
    let ways = saved.chain([(Way::Practice, "Virtual printer".to_owned())]).chain(typed_ways(model, &connection.way));
    if form::choice(ui, "Send to", form::wide(ui), &mut connection.way, ways) {
        (connection.port, connection.also) = (None, Vec::new());
        app.printer_was_chosen();
        ui.ctx().request_repaint();
    }
}

pub fn show(ui: &mut Ui, app: &mut App, actions: &mut Vec<Action>) {
    form::section(ui, "Printer");
    form::row(ui, "Send to", |ui| chooser(ui, app));
    if let Some(model) = app.tab().preview.placed.as_ref().map(|placed| placed.model) {
        fields(ui, &mut app.prefs.connection, model, &mut app.device.ports, actions);
    }
}

/// `None` until they have been listed.
type Ports = Option<Vec<serial::PortEntry>>;

/// What there is to type for the chosen way.
pub fn fields(ui: &mut Ui, connection: &mut Connection, model: &Model, ports: &mut Ports, actions: &mut Vec<Action>) {
    match connection.way {
        Way::Practice | Way::Saved(_) => return,
        Way::Tcp | Way::Udp => {
            form::text_row(ui, "Host", &mut connection.host, "IP address or name");
            let mut port = connection.port(model);
            if form::row(ui, "Port", |ui| form::number(ui, "Port", &mut port, 1..=u16::MAX)) {
                connection.port = Some(port);
            }
        }
        Way::Serial => serial_port(ui, connection, model, ports, actions),
    }
    if let Some(usual) = model.family.capabilities().usual_station.filter(|_| connection.way != Way::Udp) {
        let mut station = connection.station.unwrap_or(usual);
        if form::row(ui, "Bus address", |ui| {
            form::number(ui, "Bus address", &mut station, NonZeroU8::MIN..=NonZeroU8::MAX)
        }) {
            connection.station = Some(station);
        }
    }
}

fn serial_port(ui: &mut Ui, connection: &mut Connection, model: &Model, ports: &mut Ports, actions: &mut Vec<Action>) {
    let mut refresh = ports.is_none();
    let ports = ports.get_or_insert_default();
    form::row(ui, "Ports found", |ui| {
        let title = |port: &serial::PortEntry| {
            port.product.as_ref().map_or(port.path.clone(), |product| format!("{} ({product})", port.path))
        };
        let width = form::wide(ui) - 72.0;
        if ports.is_empty() {
            ui.add_sized([width, 24.0], eframe::egui::Label::new("None"));
        } else {
            form::choice(
                ui,
                "Ports found",
                width,
                &mut connection.serial_port,
                ports.iter().map(|port| (port.path.clone(), title(port))),
            );
        }
        refresh |= ui.button("Refresh").clicked();
    });
    form::text_row(ui, "Serial port", &mut connection.serial_port, if cfg!(windows) { "COM3" } else { "/dev/ttyUSB0" });
    if refresh {
        actions.push(Action::run(|app| {
            app.background(Queue::PortList, serial::ports, |app, ports| app.device.ports = Some(ports))
        }));
    }
    let (chosen, usual) = (&mut connection.serial, model.family.capabilities().wiring.serial);
    let bauds = [1200, 2400, 4800, 9600, 19_200, 38_400, 57_600, 115_200].map(|baud| (baud, baud.to_string()));
    setting(ui, "Baud rate", &mut chosen.baud, usual.baud, bauds);
    setting(ui, "Data bits", &mut chosen.data_bits, usual.data_bits, DATA_BITS.map(|(title, bits)| (bits, title)));
    setting(
        ui,
        "Parity",
        &mut chosen.parity,
        usual.parity,
        [(Parity::None, "None"), (Parity::Odd, "Odd"), (Parity::Even, "Even")],
    );
    setting(ui, "Stop bits", &mut chosen.stop_bits, usual.stop_bits, STOP_BITS.map(|(title, bits)| (bits, title)));
    let flows = [
        (FlowControl::None, "None"),
        (FlowControl::Hardware, "RTS/CTS"),
        (FlowControl::DtrDsr, "DTR/DSR"),
        (FlowControl::Software, "XON/XOFF"),
    ];
    setting(ui, "Flow control", &mut chosen.flow, usual.flow, flows);
}

/// It follows the model until the user chooses.
fn setting<T: Copy + PartialEq>(
    ui: &mut Ui,
    name: &str,
    chosen: &mut Option<T>,
    usual: T,
    entries: impl IntoIterator<Item = (T, impl Into<String>)>,
) {
    let mut value = chosen.unwrap_or(usual);
    if form::choice_row(ui, name, &mut value, entries) {
        *chosen = Some(value);
    }
}
