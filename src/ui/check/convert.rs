//! One label, any printer: both previews, and a choice for each difference.

use eframe::egui::{Context, Ui, vec2};
use jiff::civil::DateTime;

use super::super::app::App;
use super::super::icon::Icon;
use super::super::sheet::Sheet;
use super::super::{form, theme};
use crate::analysis::convert::{self, Conversion};
use crate::families;
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::problem::Severity;
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::raster::font_registry::FontRegistry;

struct Converter {
    old: Label,
    profile: Profile,
    choices: Vec<usize>,
    now: DateTime,
    conversion: Result<Conversion, String>,
    /// On the old printer and on the new one.
    sheets: [Option<Sheet>; 2],
}

pub fn open(app: &mut App) {
    let old = app.tab().label().clone();
    // The chosen printer is the likely target, where it is not the label's own.
    let other = families::FAMILIES.iter().find(|models| models.iter().all(|model| model.id != old.profile.model));
    let profile = match other {
        Some(models) if app.profile().model == old.profile.model => convert::profile_for(&old, &models[0]),
        _ => app.profile().clone(),
    };
    let mut converter = Converter::new(old, profile, Vec::new(), app.now, &app.fonts);
    app.ask(move |ctx, app| converter.show(ctx, app));
}

fn title(profile: &Profile) -> &'static str {
    families::model(&profile.model).map_or("printer", |model| model.title)
}

impl Converter {
    fn new(old: Label, profile: Profile, choices: Vec<usize>, now: DateTime, fonts: &FontRegistry) -> Self {
        let conversion = convert::convert(&old, &profile, &choices, now, fonts);
        let sheet = |label: &Label| {
            let placed =
                families::place(label, &label.profile, &Batch::starting(now), Unanswered::IsSampled, fonts).ok()?;
            Some(Sheet::new(placed.layout.draw(Moment::first(now))))
        };
        let sheets = [sheet(&old), conversion.as_ref().ok().and_then(|new| sheet(&new.label))];
        Self { old, profile, choices, now, conversion: conversion.map_err(Into::into), sheets }
    }

    fn show(&mut self, ctx: &Context, app: &mut App) -> bool {
        let (mut profile, mut choices) = (self.profile.clone(), self.choices.clone());
        let answer = form::dialog(ctx, "Convert for another printer", 820.0, false, |ui| {
            self.target(ui, &mut profile);
            self.previews(ui);
            let height = (ctx.content_rect().height() - 440.0).min(300.0);
            let list = form::scroll(height).auto_shrink(false);
            list.show(ui, |ui| self.differences(ui, &mut choices));
            form::hint(ui, "It opens as a new label. This one stays as it is, and nothing is written until you save.");
            form::buttons(ui, [("Open the converted label", true), ("Cancel", false)])
        });
        if let (Some(true), Ok(conversion)) = (answer, &self.conversion) {
            app.add_tab(conversion.label.clone()).saved = None;
        } else if profile != self.profile {
            *self = Self::new(self.old.clone(), profile, Vec::new(), self.now, &app.fonts);
        } else if choices != self.choices {
            *self = Self::new(self.old.clone(), profile, choices, self.now, &app.fonts);
        }
        answer.is_none()
    }

    fn target(&self, ui: &mut Ui, profile: &mut Profile) {
        form::row(ui, "New printer", |ui| {
            let (mut id, models) =
                (profile.model.clone(), families::models().map(|model| (model.id.to_owned(), model.title)));
            let changed = form::choice(ui, "New printer", 220.0, &mut id, models);
            let Ok(model) = families::model(&id) else { return };
            if changed {
                *profile = convert::profile_for(&self.old, model);
            }
            let formats = model.family.formats().into_iter().map(|format| (format.id, format.title));
            form::choice(ui, "New print format", 280.0, &mut profile.format, formats);
        });
    }

    fn previews(&self, ui: &mut Ui) {
        let sides = [("Before", &self.old.profile), ("After", &self.profile)];
        ui.columns(2, |columns| {
            for ((ui, (name, profile)), sheet) in columns.iter_mut().zip(sides).zip(&self.sheets) {
                let Some(sheet) = sheet else { continue };
                let size = sheet.used().size();
                form::hint(ui, format!("{name}: {}, {:.0} × {:.0} mm", title(profile), size.x, size.y));
                let stock = theme::stock(self.old.pack.colours);
                sheet.thumbnail(ui, &format!("{name} converting"), vec2(ui.available_width(), 110.0), stock);
            }
        });
        ui.add_space(theme::GAP);
    }

    fn differences(&self, ui: &mut Ui, choices: &mut Vec<usize>) {
        let new = match &self.conversion {
            Ok(new) => new,
            Err(why) => return form::notice(ui, Icon::Error, why),
        };
        let placed = |field: Option<_>, text: &str| field.map_or(text.to_owned(), |id| format!("At {id}: {text}"));
        for problem in &new.problems {
            let edit = if problem.severity == Severity::Error { " This needs an edit after converting." } else { "" };
            form::notice(ui, problem.severity.into(), &(placed(problem.field, &problem.text.to_string()) + edit));
        }
        if new.differences.is_empty() && new.problems.iter().all(|problem| problem.severity != Severity::Error) {
            form::notice(ui, Icon::Good, format!("It means the same on a {}.", title(&self.profile)));
        }
        for (index, difference) in new.differences.iter().enumerate() {
            form::notice(ui, Icon::Warning, placed(difference.field, &difference.text.to_string()));
            ui.horizontal_wrapped(|ui| {
                ui.add_space(24.0);
                for (choice, title) in difference.choices.iter().enumerate() {
                    if ui.radio(choice == difference.chosen, title).clicked() {
                        // Later differences depend on this one.
                        *choices =
                            new.differences[..index].iter().map(|earlier| earlier.chosen).chain([choice]).collect();
                    }
                }
            });
        }
    }
}
