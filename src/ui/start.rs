//! Opens the window, with whichever renderer this computer has.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;

use eframe::egui::{Context, RawInput, Ui, ViewportBuilder, Visuals};
use eframe::{AppCreator, NativeOptions, Renderer};

use super::app::{App, SMALLEST, Surroundings};
use super::icon::window_icon;
use super::prefs::Prefs;
use crate::message::Message;
use crate::operations;

/// In the order in which they are tried. Windows can draw Direct3D without a graphics card, but not OpenGL.
const RENDERERS: &[(&str, Renderer)] = &[
    ("OpenGL", Renderer::Glow),
    #[cfg(windows)]
    ("Direct3D 12", Renderer::Wgpu),
];

const NEEDS: &str = if cfg!(windows) {
    "It needs Windows 10 or later, or a graphics driver with OpenGL 2."
} else {
    "It needs an X11 or Wayland desktop, with libxkbcommon-x11 and Mesa's OpenGL."
};

struct Window {
    app: App,
    is_shown: bool,
}

impl eframe::App for Window {
    /// The window stays hidden until a frame is painted, and without a graphics card the first full one takes longer
    /// than all else. So an empty one goes first.
    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        if std::mem::replace(&mut self.is_shown, true) {
            self.app.show(ui);
        } else {
            ui.ctx().request_repaint();
        }
    }

    /// egui makes its atlas of letters as wide as it may, which wastes megabytes.
    fn raw_input_hook(&mut self, _: &Context, input: &mut RawInput) {
        input.max_texture_side = Some(super::sheet::TILE);
    }

    fn clear_color(&self, visuals: &Visuals) -> [f32; 4] {
        visuals.panel_fill.to_normalized_gamma_f32()
    }
}

pub fn run(label: Option<PathBuf>, context: operations::Context) -> Result<(), Message> {
    let prefs = Prefs::load(&context.home).unwrap_or_default();
    let viewport = ViewportBuilder::default()
        .with_title("Dotmark")
        .with_app_id("dotmark")
        .with_icon(window_icon())
        .with_inner_size(prefs.size)
        .with_min_inner_size(SMALLEST)
        .with_maximized(prefs.maximised);
    let (opened, mut reasons) = (Cell::new(false), String::new());
    for (name, renderer) in RENDERERS {
        // Nothing has a gradient to dither.
        let options = NativeOptions {
            viewport: viewport.clone(),
            renderer: *renderer,
            dithering: false,
            ..NativeOptions::default()
        };
        let start: AppCreator = Box::new(|creation| {
            opened.set(true);
            let around = Surroundings { context: context.clone(), system_dialogs: true };
            Ok(Box::new(Window { app: App::new(&creation.egui_ctx, around, label.clone()), is_shown: false }))
        });
        // A system library that is missing shows as a panic.
        let ended = catch_unwind(AssertUnwindSafe(|| eframe::run_native("Dotmark", options, start)));
        if opened.get() {
            // The window can be lost while a printer is being changed, as when the desktop ends.
            context.shutdown.finish();
        }
        let reason = match ended {
            Ok(Ok(())) => return Ok(()),
            Ok(Err(error)) => error.to_string(),
            Err(panic) => panic.downcast_ref::<String>().cloned().unwrap_or_else(|| "an internal error".to_owned()),
        };
        if opened.get() {
            return Err(tell(format!("the window stopped: {reason}. Unsaved labels come back at the next start.")));
        }
        // What follows a brace is a dump of the settings that were asked for.
        reasons += &format!("\n{name}: {}", reason.split(" {").next().unwrap_or_default());
    }
    Err(tell(format!("the window could not open. {NEEDS} The subcommands work without one.{reasons}")))
}

/// Started from Windows' Start menu, the program has nowhere else to say it.
fn tell(why: String) -> Message {
    if cfg!(windows) {
        let text = crate::ui::words::sentence(&why);
        rfd::MessageDialog::new().set_title("Dotmark").set_level(rfd::MessageLevel::Error).set_description(text).show();
    }
    tracing::error!(why, "the window has failed");
    Message::verbatim(why)
}
