//! The built-in virtual printer, and what it printed.

use eframe::egui::{Button, Ui, vec2};

use super::super::app::App;
use super::super::sheet::Sheet;
use super::super::{form, theme};
use super::connection::Way;
use crate::families;
use crate::label::profile::Profile;
use crate::link::address::{Address, SerialSettings};
use crate::operations::target::Target;
use crate::printer::fault_injection::Cable;
use crate::printer::simulator::{Serving, Simulator};
use crate::raster::font_registry::FontRegistry;

pub struct Practice {
    profile: Profile,
    pub simulator: Simulator,
    /// While other programs may connect. Its clock then runs by itself.
    pub serving: Option<Serving>,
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
        fonts: &FontRegistry,
    ) -> Result<&'a mut Self, String> {
        let practice = match running.take().filter(|practice| practice.profile == *profile) {
            Some(practice) => practice,
            None => {
                let model = families::model(&profile.model)?;
                let simulator =
                    Simulator::new(model.family.virtual_printer(profile, fonts).map_err(|why| why.to_string())?);
                let socket = simulator.clone();
                let target = Target::practice(model, move || Box::new(Cable::to(&socket)));
                Self { profile: profile.clone(), simulator, serving: None, target, packs: 0, printed: None }
            }
        };
        practice.keep_time(app_clock);
        Ok(running.insert(practice))
    }

    fn keep_time(&self, window: jiff::civil::DateTime) {
        if self.serving.is_none() {
            self.simulator.follow_clock(window);
        }
    }

    pub fn listen(&mut self, address: &Address, usual: SerialSettings) -> std::io::Result<()> {
        self.serving = Some(self.simulator.listen(address, usual)?);
        self.simulator.put_clock_off(self.simulator.clock_error());
        Ok(())
    }

    pub fn pass_pack(&mut self, now: jiff::civil::DateTime) {
        self.keep_time(now);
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
    let Some(practice) = practice.filter(|practice| practice.packs > 0 || practice.serving.is_some()) else {
        return form::hint(ui, "Nothing yet. Click Download to send it the label: no line changes.");
    };
    match &practice.printed {
        Some(sheet) => sheet.thumbnail(ui, "Virtual print", vec2(ui.available_width(), 76.0), stock),
        None => form::hint(ui, if practice.packs == 0 { "Nothing yet." } else { "This pack passed uncoded." }),
    }
    ui.horizontal(|ui| {
        if ui.add(Button::new("Print the next pack")).clicked() {
            practice.pass_pack(app.now);
            ui.ctx().request_repaint();
        }
        ui.weak(format!("Pack {}", practice.packs));
    });
}
