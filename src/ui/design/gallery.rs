//! New label: the templates, as the chosen printer would print them.

use eframe::egui::{Rect, Role, Sense, StrokeKind, Ui, Vec2, WidgetInfo, vec2};

use crate::families;
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::message::{Message, Text, messages, text};
use crate::store::templates::{self, Group, Template};
use crate::ui::state::{Action, AppContext, Dialog, DialogState};
use crate::ui::theme::{self, font, palette, size};
use crate::ui::widgets::{self, Icon, Sheet};

messages! {
    enum GalleryWords {
        Introduction { model: String } = "Pick the nearest code. Each is shown as the {$model} prints it today.",
    }
}

const CARD: Vec2 = vec2(262.0, 120.0);

struct Card {
    group: Group,
    title: Text,
    label: Label,
    sheet: Option<Sheet>,
    /// What had to give on this printer.
    note: Text,
}

struct Gallery {
    profile: Profile,
    cards: Vec<Card>,
    search: String,
}

pub fn open(cx: &AppContext) {
    let profile = cx.tab().preview.profile.clone();
    let cards = templates::ALL.iter().map(|template| Card::new(cx, template, &profile)).collect();
    cx.open(Gallery { profile, cards, search: String::new() });
}

impl Dialog for Gallery {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        let room = cx.egui.content_rect().size();
        let across = ((room.x - 100.0) / (CARD.x + size::GAP)).clamp(1.0, 4.0).floor();
        let answer =
            widgets::dialog(&cx.egui, text!("New label"), across * (CARD.x + size::GAP) + size::TIGHT, None, |ui| {
                ui.horizontal(|ui| {
                    widgets::search_box(ui, text!("Find a template"), &mut self.search, CARD.x);
                    let model = families::model_title(&self.profile);
                    widgets::weak(ui, GalleryWords::Introduction { model: model.to_owned() });
                });
                let picked = widgets::scroll((room.y - 240.0).min(760.0))
                    .auto_shrink(false)
                    .show(ui, |ui| self.list(ui, cx))
                    .inner;
                let empty = Label {
                    name: "LABEL".to_owned(),
                    profile: self.profile.clone(),
                    lines: vec![Vec::new()],
                    ..Label::default()
                };
                let answers = [(text!("Empty label"), Some(new_tab(empty))), (text!("Cancel"), None)];
                widgets::buttons(ui, answers).or(picked.map(Some))
            });
        let Some(answer) = answer else { return DialogState::Open };
        if let Some(action) = answer {
            cx.send(action);
        }
        DialogState::Closed
    }
}

fn new_tab(label: Label) -> Action {
    Action::OpenLabel { label: Box::new(label), is_unsaved: false }
}

impl Gallery {
    fn list(&self, ui: &mut Ui, cx: &AppContext) -> Option<Action> {
        let (wanted, mut picked) = (self.search.trim().to_lowercase(), None);
        ui.spacing_mut().item_spacing.y = size::GAP;
        if wanted.is_empty() && !cx.prefs.recent.is_empty() {
            ui.add_space(size::TIGHT);
            widgets::strong(ui, text!("Recent files"));
            ui.horizontal_wrapped(|ui| {
                for path in &cx.prefs.recent {
                    let name = Message::verbatim(path.file_name().unwrap_or_default().display());
                    if widgets::button(name).icon(Icon::File).tip(Message::verbatim(path.display())).clicked(ui) {
                        picked = Some(Action::OpenFile(path.clone()));
                    }
                }
            });
        }
        let fits = |card: &&Card| {
            [card.title, card.group.title()].iter().any(|text| text.to_string().to_lowercase().contains(&wanted))
        };
        let found: Vec<&Card> = self.cards.iter().filter(fits).collect();
        if found.is_empty() {
            widgets::hint(ui, text!("No template has these words in its name."));
        }
        for cards in found.chunk_by(|one, other| one.group == other.group) {
            ui.add_space(size::TIGHT);
            widgets::strong(ui, cards[0].group.title());
            ui.horizontal_wrapped(|ui| {
                for card in cards {
                    if card.show(ui) {
                        picked = Some(new_tab(card.label.clone()));
                    }
                }
            });
        }
        picked
    }
}

impl Card {
    fn new(cx: &AppContext, template: &Template, profile: &Profile) -> Self {
        let (batch, fonts) = (Batch::starting(cx.now), &cx.operations.fonts);
        let (label, fixes) = families::adapt(&template.label(), profile, &batch, fonts);
        let placed = families::place(&label, &label.profile, &batch, Unanswered::IsSampled, fonts).ok();
        let note = if placed.as_ref().is_none_or(|placed| placed.problems.has_errors()) {
            text!("Needs changes for this printer")
        } else if label.production_date(&batch).is_some() {
            text!("Batch date: does not roll over")
        } else if !fixes.is_empty() {
            text!("Adjusted for this printer")
        } else {
            Text::NONE
        };
        let sheet = placed.map(|placed| Sheet::new(placed.picture(Moment::first(cx.now))));
        Self { group: template.group, title: template.title, label, sheet, note }
    }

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
            painter.rect(rect, size::CARD_ROUNDING, colours.tile, outline, StrokeKind::Inside);
            let picture = Rect::from_min_size(rect.min + Vec2::splat(6.0), vec2(CARD.x - 12.0, 66.0));
            if let Some(sheet) = &self.sheet {
                sheet.paint_fitted(&painter, picture, theme::stock(self.label.pack.colours));
            }
            for (text, font, ink, down) in
                [(self.title, font::strong(), colours.text, 7.0), (self.note, font::small(), colours.weak, 25.0)]
            {
                let text = widgets::one_line(ui, text.to_string(), font, picture.width() - size::GAP);
                painter.galley(picture.left_bottom() + vec2(size::TIGHT, down), text, ink);
            }
        }
        response.clicked()
    }
}
