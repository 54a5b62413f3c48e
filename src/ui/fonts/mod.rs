//! The Fonts dialog: which table stands for each of the printer's fonts, and the plant's own tables.

mod editor;

use std::sync::Arc;

use eframe::egui::{Button, Context, Label, Ui, Vec2, vec2};

use super::app::{Action, App};
use super::files::picker::Wanted;
use super::icon::Icon;
use super::sheet::Sheet;
use super::{form, theme};
use crate::families;
use crate::label::profile::Profile;
use crate::printer::font_set::PrinterFont;
use crate::raster::font::{Font, Look};
use crate::raster::font_registry::FontRegistry;
use crate::store::fonts::{self};
use crate::ui::words::count;
use crate::worker::Queue;
use editor::FontEditor;

const PURPOSE: &str = "Makers do not publish their dot patterns, so Dotmark's shapes are close but not exact. Copy a \
                       real print into a font of your own, and the preview shows it. The printer's fonts do not change.";
const SPECIMEN: &str = "USE BY 0123456789";
const SPECIMEN_SIZE: Vec2 = vec2(270.0, 34.0);
/// With room for "2 lines of 12.7 mm".
const NAME_WIDTH: f32 = 124.0;

impl App {
    /// Does `work` to the plant's fonts, and shows them as they then are.
    pub(super) fn change_fonts<T: Send + 'static>(
        &mut self,
        work: impl FnOnce(&crate::store::Home) -> T + Send + 'static,
        then: impl FnOnce(&mut Self, T) + Send + 'static,
    ) {
        let home = self.around.context.home.clone();
        self.background(
            Queue::Files,
            move || (work(&home), fonts::load(&home)),
            |app, (result, plant): (T, FontRegistry)| {
                if app.fonts != plant {
                    app.fonts = plant;
                    app.tabs.iter_mut().for_each(|tab| tab.preview.change_fonts(&app.fonts));
                    app.device.end_practice();
                }
                then(app, result);
            },
        );
    }

    pub(super) fn open_fonts(&mut self) {
        self.change_fonts(|_| (), |_, ()| {});
        self.ask(show);
    }

    /// It opens in the editor, so that its size can be seen and trimmed before it is kept.
    fn import_font(&mut self) {
        self.pick(Wanted::open("Import a font", fonts::ENDINGS), |app, path| {
            let stem = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
            app.background(
                Queue::Files,
                move || fonts::read(&path),
                move |app, read| match read {
                    Ok(imported) => FontEditor::of_new(&stem, &imported.font, app)
                        .noting(crate::ui::words::strings(imported.notes))
                        .open(app),
                    Err(error) => app.complain("The font was not imported", error),
                },
            );
        });
    }

    fn export_font(&mut self, name: String, font: Arc<Font>) {
        self.save_to(Wanted::save("Export a font", &name, fonts::ENDINGS), move |path| {
            fonts::export(path, &name, &font)
        });
    }

    fn delete_font(&mut self, name: String) {
        self.ask(move |ctx, app| {
            let answer = form::dialog(ctx, "Delete this font?", 420.0, false, |ui| {
                ui.label(format!(
                    "\"{name}\" cannot be brought back. Labels that name it will be shown in Dotmark's font."
                ));
                form::buttons(ui, [("Keep it", false), ("Delete it", true)])
            });
            if answer == Some(true) {
                let name = name.clone();
                let remove = move |home: &_| fonts::remove(home, &name);
                app.change_fonts(remove, |app, result| {
                    result.unwrap_or_else(|error| app.complain("The font was not deleted", error))
                });
            }
            answer.is_none()
        });
    }
}

fn show(ctx: &Context, app: &mut App) -> bool {
    let (mut profile, mut actions) = (app.profile().clone(), Vec::new());
    let closed = form::dialog(ctx, "Fonts", 720.0, (), |ui| {
        form::hint(ui, PURPOSE);
        let height = ctx.content_rect().height() - 230.0;
        form::scroll(height).show(ui, |ui| {
            printers_fonts(ui, app, &mut profile, &mut actions);
            plants_fonts(ui, &app.fonts, &mut actions);
        });
        form::buttons(ui, [("Close", ())])
    });
    app.set_profile(profile);
    actions.into_iter().for_each(|action| app.apply(action));
    closed.is_none()
}

fn printers_fonts(ui: &mut Ui, app: &App, profile: &mut Profile, actions: &mut Vec<Action>) {
    let Ok(model) = families::model(&profile.model) else { return };
    form::section(ui, &format!("Fonts of the {}", model.title));
    if app.saved_printer().is_some() {
        form::hint(ui, "These choices are kept with the saved printer, for every label.");
    }
    for font in model.family.fonts() {
        let chosen = profile.fonts.get(&font.id).cloned();
        let plants = chosen.as_ref().and_then(|name| Some((name.clone(), font.table(name, &app.fonts).ok()?)));
        ui.horizontal(|ui| {
            ui.set_min_height(SPECIMEN_SIZE.y);
            ui.scope(|ui| {
                ui.set_width(NAME_WIDTH);
                ui.weak(&font.title);
            });
            choice(ui, &font, &app.fonts, profile);
            let table = plants.as_ref().map_or(&font.ours, |plants| &plants.1);
            let sheet = Sheet::of_dots(table.draw(SPECIMEN, Look::PLAIN), 1.0);
            sheet.thumbnail(
                ui,
                &format!("Specimen of {}", font.title),
                SPECIMEN_SIZE,
                theme::stock(Default::default()),
            );
            let verb = if plants.is_some() { "Edit" } else { "Edit a copy" };
            if ui.button(verb).accessible_name(format!("{verb}: {}", font.title)).clicked() {
                let editor = match &plants {
                    Some((name, table)) => FontEditor::of(name, table),
                    None => FontEditor::of_new(&format!("{} {}", model.title, font.id), &font.ours, app),
                };
                let editor = editor.standing_for(font.clone());
                actions.push(Action::run(|app| editor.open(app)));
            }
        });
    }
}

fn choice(ui: &mut Ui, font: &PrinterFont, plant: &FontRegistry, profile: &mut Profile) {
    let chosen = profile.fonts.get(&font.id).cloned();
    let shown = match &chosen {
        Some(name) if font.table(name, plant).is_err() => format!("Dotmark's, in place of {name}"),
        Some(name) => name.clone(),
        None => "Dotmark's".to_owned(),
    };
    form::list(ui, &format!("Table for {}", font.title), 200.0, &shown, |ui| {
        if ui.selectable_label(chosen.is_none(), "Dotmark's").clicked() {
            profile.fonts.remove(&font.id);
        }
        for name in plant.names() {
            let why_not = font.table(name, plant).err().map(|why| why.to_string());
            if form::unless(ui, why_not.as_deref(), Button::selectable(chosen.as_ref() == Some(name), name)).clicked() {
                profile.fonts.insert(font.id.clone(), name.clone());
            }
        }
    });
}

fn plants_fonts(ui: &mut Ui, plant: &FontRegistry, actions: &mut Vec<Action>) {
    form::section(ui, "The plant's own");
    for (name, entry) in plant.iter().map(|(name, entry)| (name.clone(), entry.clone())) {
        ui.horizontal(|ui| {
            let button = |ui: &mut Ui, verb: &str, enabled| {
                ui.add_enabled(enabled, Button::new(verb)).accessible_name(format!("{verb} {name}")).clicked()
            };
            let [edit, export] = ["Edit", "Export"].map(|verb| button(ui, verb, entry.is_ok()));
            let delete = button(ui, "Delete", true);
            ui.label(&name);
            match &entry {
                Ok(font) => {
                    _ = ui.add(
                        Label::new(format!("({}, {})", font.cell(), count(font.glyphs().len(), "character")))
                            .truncate(),
                    )
                }
                Err(why) => form::notice(ui, Icon::Error, why),
            }
            let name = name.clone();
            match entry {
                Ok(font) if edit => actions.push(Action::run(move |app| FontEditor::of(&name, &font).open(app))),
                Ok(font) if export => actions.push(Action::run(|app| app.export_font(name, font))),
                _ if delete => actions.push(Action::run(|app| app.delete_font(name))),
                _ => {}
            }
        });
    }
    if ui.button("Import a font…").on_hover_text("A BDF file or a font table").clicked() {
        actions.push(Action::run(App::import_font));
    }
}
