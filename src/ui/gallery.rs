//! New label: the templates, as the chosen printer would print them.

use eframe::egui::{Align2, Context, FontId, Rect, Role, Sense, StrokeKind, Ui, WidgetInfo, vec2};
use jiff::civil::DateTime;

use super::app::App;
use super::sheet::Sheet;
use super::theme::{self, palette};
use super::{form, menu};
use crate::families;
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::raster::font_registry::FontRegistry;
use crate::store::templates::{self, Group};

const CARD: eframe::egui::Vec2 = vec2(262.0, 112.0);

struct Card {
    group: Group,
    title: crate::message::Text,
    label: Label,
    sheet: Option<Sheet>,
    /// What had to give on this printer.
    note: String,
}

pub struct Gallery {
    profile: Profile,
    cards: Vec<Card>,
}

impl Gallery {
    pub fn new(profile: &Profile, now: DateTime, fonts: &FontRegistry) -> Self {
        let batch = Batch::starting(now);
        let card = |template: &templates::Template| {
            let (label, remedies) = families::adapt(&template.label(), profile, &batch, fonts);
            let placed = families::place(&label, &label.profile, &batch, Unanswered::IsSampled, fonts).ok();
            let note = match placed.as_ref().is_some_and(|placed| !placed.problems.has_errors()) {
                false => "Needs changes for this printer",
                true if label.production_date(&batch).is_some() => "Batch date: does not roll over",
                true if !remedies.is_empty() => "Adjusted for this printer",
                true => "",
            };
            let sheet = placed.map(|placed| Sheet::new(placed.picture(Moment::first(now))));
            Card { group: template.group, title: template.title, label, sheet, note: note.to_owned() }
        };
        Self { profile: profile.clone(), cards: templates::ALL.iter().map(card).collect() }
    }

    /// Says whether it stays open.
    pub fn show(&mut self, ctx: &Context, app: &mut App) -> bool {
        let mut actions = Vec::new();
        let across = ((ctx.content_rect().width() - 110.0) / (CARD.x + 6.0)).clamp(1.0, 4.0).floor();
        let answer = form::dialog(ctx, "New label", across * (CARD.x + 6.0) + 14.0, None, |ui| {
            let model = families::model(&self.profile.model).map_or("printer", |model| model.title);
            form::hint(
                ui,
                format!("Pick the code that is nearest to yours. Each is shown as a {model} prints it today."),
            );
            let height = ctx.content_rect().height() - 230.0;
            let picked = form::scroll(height).show(ui, |ui| {
                if !app.prefs.recent.is_empty() {
                    form::section(ui, "Recent files");
                    ui.horizontal_wrapped(|ui| menu::recent(ui, app, &mut actions));
                }
                let mut picked = None;
                for cards in self.cards.chunk_by(|a, b| a.group == b.group) {
                    form::section(ui, &cards[0].group.title().to_string());
                    ui.horizontal_wrapped(|ui| {
                        cards.iter().filter(|card| card.show(ui)).for_each(|card| picked = Some(card.label.clone()))
                    });
                }
                picked
            });
            let empty = Label {
                name: "LABEL".to_owned(),
                profile: self.profile.clone(),
                lines: vec![Vec::new()],
                ..Label::default()
            };
            picked.inner.map(Some).or(form::buttons(ui, [("Empty label", Some(empty)), ("Cancel", None)]))
        });
        let open = answer.is_none() && actions.is_empty();
        answer.flatten().into_iter().for_each(|label| _ = app.add_tab(label));
        actions.into_iter().for_each(|action| app.apply(action));
        open
    }
}

impl Card {
    /// Says whether it was clicked.
    fn show(&self, ui: &mut Ui) -> bool {
        let (rect, response) = ui.allocate_exact_size(CARD, Sense::click());
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, self.title.to_string()));
        if response.gained_focus() {
            response.scroll_to_me(None);
        }
        if ui.is_rect_visible(rect) {
            let (colours, painter) = (palette(ui), ui.painter_at(rect));
            let outline =
                if response.hovered() || response.has_focus() { (2.0, colours.accent) } else { (1.0, colours.line) };
            painter.rect(rect, theme::ROUNDING, colours.button, outline, StrokeKind::Inside);
            let picture = Rect::from_min_size(rect.min + vec2(6.0, 6.0), vec2(CARD.x - 12.0, 62.0));
            self.sheet
                .iter()
                .for_each(|sheet| sheet.paint_fitted(&painter, picture, theme::stock(self.label.pack.colours)));
            painter.text(
                picture.left_bottom() + vec2(2.0, 4.0),
                Align2::LEFT_TOP,
                self.title,
                FontId::proportional(14.0),
                colours.text,
            );
            painter.text(
                picture.left_bottom() + vec2(2.0, 22.0),
                Align2::LEFT_TOP,
                &self.note,
                FontId::proportional(12.0),
                colours.weak,
            );
        }
        response.clicked()
    }
}
