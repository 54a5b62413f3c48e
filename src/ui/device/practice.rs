//! The built-in virtual printer, and what it printed.

use eframe::egui::{Button, Ui, vec2};

use super::super::app::App;
use super::super::sheet::Sheet;
use super::super::{form, theme};
use super::connection::Way;
use crate::families;
use crate::job::target::Target;
use crate::label::profile::Profile;
use crate::printer::simulator::Simulator;

pub struct Practice {
    profile: Profile,
    pub simulator: Simulator,
    pub target: Target,
    packs: u64,
    printed: Option<Sheet>,
}

impl Practice {
    /// The one that is running, unless it is another kind of printer.
    pub fn of<'a>(
        running: &'a mut Option<Self>,
        profile: &Profile,
        app_clock: jiff::civil::DateTime,
    ) -> Result<&'a mut Self, String> {
        let practice = match running.take().filter(|practice| practice.profile == *profile) {
            Some(practice) => practice,
            None => {
                let model = families::model(&profile.model)?;
                let simulator = Simulator::new(model.family.virtual_printer(profile)?);
                let socket = simulator.clone();
                let target = Target::practice(model, move || Box::new(socket.connect()));
                Self { profile: profile.clone(), simulator, target, packs: 0, printed: None }
            }
        };
        // It keeps the window's time.
        practice.simulator.stop_clock(app_clock);
        Ok(running.insert(practice))
    }

    pub fn pass_pack(&mut self, now: jiff::civil::DateTime) {
        self.simulator.stop_clock(now);
        self.packs += 1;
        self.printed = self.simulator.pass_product().map(Sheet::new);
    }
}

impl super::Device {
    /// A virtual printer keeps the fonts that it started with.
    pub fn end_practice(&mut self) {
        self.practice = None;
    }
}

pub fn show(ui: &mut Ui, app: &mut App) {
    if app.prefs.connection.way != Way::Practice {
        return;
    }
    form::section(ui, "The virtual printer printed");
    let (stock, profile) = (theme::stock(app.tab().label().pack.colours), app.profile().clone());
    let practice = app.device.practice.as_mut().filter(|practice| practice.profile == profile);
    let Some((practice, sheet)) = practice.and_then(|practice| practice.printed.take().map(|sheet| (practice, sheet)))
    else {
        return form::hint(ui, "Nothing yet. Click Download to send it the label: no line changes.");
    };
    sheet.thumbnail(ui, "Virtual print", vec2(ui.available_width(), 76.0), stock);
    practice.printed = Some(sheet);
    ui.horizontal(|ui| {
        if ui.add(Button::new("Print the next pack")).clicked() {
            practice.pass_pack(app.now);
            ui.ctx().request_repaint();
        }
        ui.weak(format!("Pack {}", practice.packs));
    });
}
