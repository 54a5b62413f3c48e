//! The dialog that turns a picture file into a logo's dots.

use std::path::Path;
use std::sync::Arc;

use eframe::egui::{Slider, Ui, vec2};

use super::inputs;
use super::logo_field::{LogoField, of_picture};
use crate::label::logo::{Logo, TALLEST};
use crate::message::{Message, messages, text};
use crate::raster::bitmap::Bitmap;
use crate::store::FileError;
use crate::store::picture::{self, Made, Original};
use crate::ui::state::{AppContext, Dialog, DialogState, Known, Latest};
use crate::ui::theme::{Tone, palette, size};
use crate::ui::widgets::{self, Sheet};
use crate::worker::Queue;

messages! {
    enum LogoImportWords {
        High { dots: u16 } = "{$dots} dots high",
        Size { width: usize, height: usize } = "{$width} by {$height} dots, in proportion on the pack.",
    }
}

const PICTURE_HEIGHT: f32 = 170.0;
/// The result always takes this much room, so that the slider stays under the pointer.
const RESULT_HEIGHT: f32 = 240.0;

pub struct Originals {
    whole: Original,
    trimmed: Original,
}

impl Originals {
    pub fn read(path: &Path) -> Result<Self, FileError> {
        let whole = Original::read(path)?;
        Ok(Self { trimmed: whole.trimmed(), whole })
    }
}

#[derive(Clone, Copy, PartialEq)]
struct Choices {
    height: usize,
    trims: bool,
    /// With `None` it is chosen from the picture.
    tone: Option<picture::Tone>,
}

/// What the choices come to.
struct Converted {
    made: Made,
    logo: Logo,
    sheet: Sheet,
}

type Conversion = Result<Converted, Message>;

pub struct ImportLogo {
    field: LogoField,
    originals: Arc<Originals>,
    choices: Choices,
    conversion: Latest<Choices, Conversion>,
}

impl ImportLogo {
    pub fn new(field: LogoField, originals: Originals) -> Self {
        let choices = Choices { height: field.usual_height, trims: true, tone: None };
        Self { field, originals: Arc::new(originals), choices, conversion: Latest::default() }
    }

    fn convert(&mut self, cx: &AppContext) -> Option<Known<Conversion>> {
        let (originals, old, dot) = (self.originals.clone(), self.field.logo.clone(), self.field.dot);
        self.conversion.get(&cx.tasks, Queue::Picture, self.choices, move |choices| {
            let original = if choices.trims { &originals.trimmed } else { &originals.whole };
            let made = original.make(choices.height, dot, choices.tone).map_err(of_picture)?;
            let sheet = Sheet::of_dots(Bitmap::from(&made.dots), dot);
            Ok(Converted { logo: original.put_into(&old, &made, dot), made, sheet })
        })
    }

    fn height_row(&mut self, ui: &mut Ui) {
        let height = &mut self.choices.height;
        widgets::row(ui, text!("Height"), |ui| {
            widgets::number(ui, text!("Height in dots"), height, 1..=TALLEST);
            widgets::weak(ui, text!("dots, or as a font:"));
            ui.spacing_mut().item_spacing.x = size::TIGHT;
            for font in &self.field.font_heights {
                let button = widgets::button(Message::verbatim(font.0)).named(LogoImportWords::High { dots: font.0 });
                if button.selected(*height == usize::from(font.0)).clicked(ui) {
                    *height = font.0.into();
                }
            }
        });
    }

    /// `found` is the tone of the dots that are shown.
    fn tone_rows(&mut self, ui: &mut Ui, found: picture::Tone) {
        let before = self.choices.tone.unwrap_or(found);
        let mut tone = before;
        let ways = [(false, text!("Threshold, for line art")), (true, text!("Dithering, for shades"))];
        widgets::choice_row(ui, text!("Greys"), &mut tone.dither, ways);
        let mut is_automatic = self.choices.tone.is_none();
        widgets::row(ui, text!("Threshold"), |ui| {
            widgets::weak(ui, text!("less ink"));
            // The rail would have the colour of a box, which is that of the dialog.
            ui.visuals_mut().widgets.inactive.bg_fill = palette(ui).outline;
            ui.add(Slider::new(&mut tone.threshold, 1..=254).show_value(false))
                .accessible_name(text!("Threshold").to_string());
            widgets::weak(ui, text!("more ink"));
            widgets::checkbox(ui, &mut is_automatic, text!("Automatic"));
        });
        inputs::follow_on(ui, |ui| {
            widgets::checkbox(ui, &mut self.choices.trims, text!("Trim white margins"));
            widgets::checkbox(ui, &mut tone.negative, text!("Ink the light parts"));
        });
        self.choices.tone = (tone != before || !is_automatic).then_some(tone);
    }

    fn result(&self, ui: &mut Ui, conversion: Option<&Conversion>) {
        ui.set_min_height(RESULT_HEIGHT);
        match conversion {
            None => _ = widgets::weak(ui, text!("Working out the dots…")),
            Some(Err(why)) => widgets::notice(ui, Tone::Error, why),
            Some(Ok(Converted { made, sheet, .. })) => {
                sheet.thumbnail(
                    ui,
                    text!("The logo in dots"),
                    vec2(ui.available_width(), PICTURE_HEIGHT),
                    self.field.stock,
                );
                widgets::hint(ui, LogoImportWords::Size { width: made.dots.width(), height: made.dots.height() });
                for warning in &made.warnings {
                    widgets::notice(ui, Tone::Warning, of_picture(warning.clone()));
                }
            }
        }
    }
}

impl Dialog for ImportLogo {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        let (known, asked) = (self.convert(cx), self.choices);
        let conversion = known.as_ref().map(|known| &*known.value);
        let converted = conversion.and_then(|conversion| conversion.as_ref().ok());
        let answer = widgets::dialog(&cx.egui, text!("Import a picture"), 580.0, false, |ui| {
            self.height_row(ui);
            self.tone_rows(ui, converted.map(|converted| converted.made.tone).unwrap_or_default());
            ui.vertical(|ui| self.result(ui, conversion));
            let is_current = self.choices == asked && known.as_ref().is_some_and(|known| known.is_current);
            let why_not = match conversion {
                Some(conversion) if is_current => conversion.as_ref().err().cloned(),
                _ => Some(text!("Working out the dots…").into()),
            };
            widgets::guarded_buttons(ui, why_not, [(text!("Use these dots"), true)], [(text!("Cancel"), false)])
        });
        if self.choices != asked {
            cx.egui.request_repaint();
        }
        if let (Some(true), Some(converted)) = (answer, converted) {
            self.field.set(cx, text!("import picture"), converted.logo.clone());
        }
        DialogState::closed_if(answer.is_some())
    }
}
