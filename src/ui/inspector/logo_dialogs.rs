//! Turning a picture file into a logo's dots, and touching those up.

use eframe::egui::{Slider, Ui, vec2};

use super::super::app::App;
use super::super::dot_editor::DotEditor;
use super::super::files::picker::Wanted;
use super::super::icon::Icon;
use super::super::sheet::Sheet;
use super::super::tab::{Tab, TabId};
use super::super::theme::Stock;
use super::super::{form, theme};
use crate::editor::Edit;
use crate::label::field::{Content, FieldId};
use crate::label::logo::{Logo, Picture, TALLEST, WIDEST};
use crate::message::Message;
use crate::raster::bitmap::Bitmap;
use crate::store::picture::{self, Original, Tone};
use crate::worker::Queue;

/// A logo of an open label, as it was when a dialog was asked for.
pub struct LogoField {
    tab: TabId,
    id: FieldId,
    logo: Logo,
    /// A dot's width over its height on the pack.
    dot: f32,
    /// Those of the printer's fonts, which a logo usually matches.
    heights: Vec<usize>,
    /// The one to start with.
    height: usize,
    stock: Stock,
}

impl LogoField {
    pub fn new(tab: &Tab, id: FieldId, logo: &Logo) -> Self {
        let pitch = tab.preview.sheet.as_ref().and_then(|sheet| {
            sheet.print.marks.iter().find(|mark| mark.field == Some(id)).map(|mark| sheet.millimetres(mark.pitch))
        });
        let (label, profile) = (tab.label(), &tab.preview.profile);
        let sizes = tab.preview.placed.iter().flat_map(|placed| placed.model.family.font_sizes(profile));
        let heights: Vec<usize> = sizes.map(|size| size.height.0.into()).collect();
        // A picture needs all the dots that it can get, and only the first line is sure to have them.
        let roomy = if id.line == 0 { heights.iter().max() } else { heights.first() }.copied();
        let stated = label.field(id).and_then(|field| field.style.height).map(|height| height.0.into());
        let height = stated.or(roomy).filter(|_| logo.dots == Logo::sample().dots).unwrap_or(logo.dots.height());
        Self {
            height,
            tab: tab.id,
            id,
            logo: logo.clone(),
            dot: pitch.map_or(1.0, |pitch| pitch.x / pitch.y),
            heights,
            stock: theme::stock(label.pack.colours),
        }
    }

    /// The desktop's file dialog leaves the window free, so the logo may have gone meanwhile.
    fn set(&self, app: &mut App, step: &str, dots: Picture) {
        let same = Content::Logo(self.logo.clone());
        let is_there = |tab: &&mut Tab| {
            tab.id == self.tab && tab.label().field(self.id).is_some_and(|field| field.content == same)
        };
        let Some(tab) = app.tabs.iter_mut().find(is_there) else {
            return app
                .complain("The logo was not changed", "It was moved or changed meanwhile. Select it and try again.");
        };
        let mut label = tab.label().clone();
        label.lines[self.id.line][self.id.index].content = Content::Logo(Logo { dots, ..self.logo.clone() });
        tab.editor.apply(&Edit::replace(Message::verbatim(step), label));
    }

    pub fn import(self, app: &mut App) {
        app.pick(Wanted::open("Import a picture", picture::ENDINGS), |app, path| {
            let read = move || Original::read(&path).map(|whole| [whole.trimmed(), whole]);
            app.background(Queue::Picture, read, |app, read| match read {
                Ok([trimmed, whole]) => Import::new(self, whole, trimmed).open(app),
                Err(error) => app.complain("The picture was not imported", error),
            });
        });
    }

    pub fn touch_up(self, app: &mut App) {
        let (mut dots, mut editor) = (Bitmap::from(&self.logo.dots), DotEditor::default());
        let mut size = [dots.width(), dots.height()];
        // Escape keeps the work too: the label's Undo takes it back.
        app.ask(move |ctx, app| {
            let answer = form::dialog(ctx, "Touch up the logo", 860.0, true, |ui| {
                ui.horizontal(|ui| {
                    for (side, (name, most)) in size.iter_mut().zip([("Width", WIDEST), ("Height", TALLEST)]) {
                        ui.weak(name);
                        form::number(ui, &format!("{name} in dots"), side, 1..=most);
                    }
                    ui.weak("Click or drag to add or remove dots. The arrow keys and Space do the same.");
                });
                // Cropped only once it is drawn on, so a slip in the size loses nothing.
                let mut shown = dots.cropped(size[0], size[1]);
                let height = (ctx.content_rect().height() - 280.0).clamp(160.0, 460.0);
                editor.show(ui, &mut shown, vec2(ui.available_width(), height));
                if shown != dots.cropped(size[0], size[1]) {
                    dots = shown;
                }
                form::buttons(ui, [("Keep these dots", true), ("Cancel", false)])
            });
            if let Some(Ok(picture)) =
                answer.filter(|keep| *keep).map(|_| Picture::try_from(&dots.cropped(size[0], size[1])))
            {
                self.set(app, "touch up logo", picture);
            }
            answer.is_none()
        });
    }
}

#[derive(Clone, Copy, PartialEq)]
struct Choices {
    height: usize,
    trim: bool,
    tone: Tone,
}

struct Import {
    field: LogoField,
    whole: Original,
    trimmed: Original,
    choices: Choices,
    /// What `choices` come to.
    made: Result<(Picture, Sheet), String>,
}

impl Import {
    fn new(field: LogoField, whole: Original, trimmed: Original) -> Self {
        let choices = Choices { height: field.height, trim: true, tone: Tone::default() };
        let mut import = Self { field, whole, trimmed, choices, made: Err(String::new()) };
        import.make();
        import
    }

    fn make(&mut self) {
        let Choices { height, trim, tone } = self.choices;
        let original = if trim { &self.trimmed } else { &self.whole };
        let picture = original.dots(original.width_at(height, self.field.dot), height, tone);
        self.made =
            picture.map_err(|why| format!("At this height {why}")).and_then(|picture| match Bitmap::from(&picture) {
                dots if dots.is_blank() => Err("No dot is inked. Move the threshold, or choose dithering.".to_owned()),
                dots => Ok((picture, Sheet::of_dots(dots, self.field.dot))),
            });
    }

    fn open(mut self, app: &mut App) {
        app.ask(move |ctx, app| {
            let answer = form::dialog(ctx, "Import a picture", 560.0, false, |ui| self.show(ui));
            if let (Some(true), Ok((picture, _))) = (answer, &self.made) {
                self.field.set(app, "import picture", picture.clone());
            }
            answer.is_none()
        });
    }

    fn show(&mut self, ui: &mut Ui) -> Option<bool> {
        let before = self.choices;
        self.rows(ui);
        if self.choices != before {
            self.make();
        }
        match &self.made {
            Ok((picture, sheet)) => {
                sheet.thumbnail(ui, "The logo in dots", vec2(ui.available_width(), 190.0), self.field.stock);
                form::hint(ui, format!("{} by {} dots, in proportion on the pack.", picture.width(), picture.height()));
                form::buttons(ui, [("Use these dots", true), ("Cancel", false)])
            }
            Err(why) => {
                // As tall as the picture, so that the slider stays under the pointer.
                ui.vertical(|ui| {
                    ui.set_height(212.0);
                    form::notice(ui, Icon::Error, why);
                });
                form::buttons(ui, [("Cancel", false)])
            }
        }
    }

    fn rows(&mut self, ui: &mut Ui) {
        let Choices { height, trim, tone } = &mut self.choices;
        form::row(ui, "Height", |ui| {
            form::number(ui, "Height in dots", height, 1..=TALLEST);
            ui.weak("dots, or as a font:");
            for usual in self.field.heights.iter().filter(|usual| **usual <= TALLEST) {
                let button = eframe::egui::Button::selectable(height == usual, usual.to_string());
                if ui.add(button.frame_when_inactive(true)).accessible_name(format!("{usual} dots high")).clicked() {
                    *height = *usual;
                }
            }
        });
        let ways = [(false, "Threshold, for line art"), (true, "Dithering, for shades")];
        form::choice_row(ui, "Greys", &mut tone.dither, ways);
        form::row(ui, "Threshold", |ui| {
            ui.weak("less ink");
            ui.add(Slider::new(&mut tone.threshold, 1..=254).show_value(false)).accessible_name("Threshold");
            ui.weak("more ink");
        });
        form::row(ui, "", |ui| {
            ui.checkbox(trim, "Trim white margins");
            ui.checkbox(&mut tone.negative, "Ink the light parts");
        });
    }
}
