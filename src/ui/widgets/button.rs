//! Buttons, and the entries of lists and menus.

use std::sync::Arc;

use eframe::egui::text::{LayoutJob, TextWrapping};
use eframe::egui::{
    Align2, Color32, FontId, Galley, Rect, Response, Role, Sense, Stroke, StrokeKind, Ui, WidgetInfo, pos2, vec2,
};
use lucide_icons::Icon;

use super::text::paint_icon;
use crate::message::Message;
use crate::ui::theme::{Tone, font, palette, size};

const PADDING: f32 = 10.0;
const TOUCH_PADDING: f32 = 18.0;
/// The space between an icon and its text.
const INNER_GAP: f32 = 7.0;

#[derive(Clone, Copy, PartialEq)]
enum Look {
    Outlined,
    Primary,
    /// It has no frame until the pointer is over it.
    Quiet,
    Link,
}

#[must_use = "a button does nothing until it is shown"]
pub struct Button {
    text: Message,
    name: Option<Message>,
    note: Option<Message>,
    tip: Option<Message>,
    why_not: Option<Message>,
    icon: Option<Icon>,
    end_icon: Option<Icon>,
    end_tone: Option<Tone>,
    selected: Option<bool>,
    look: Look,
    /// The text stands at the left, as in a list.
    is_entry: bool,
    is_large: bool,
    is_touch: bool,
    is_weak: bool,
    width: Option<f32>,
    least_width: f32,
    height: Option<f32>,
    sense: Sense,
}

pub fn button(text: impl Into<Message>) -> Button {
    Button {
        text: text.into(),
        name: None,
        note: None,
        tip: None,
        why_not: None,
        icon: None,
        end_icon: None,
        end_tone: None,
        selected: None,
        look: Look::Outlined,
        is_entry: false,
        is_large: false,
        is_touch: false,
        is_weak: false,
        width: None,
        least_width: 0.0,
        height: None,
        sense: Sense::click(),
    }
}

/// A button without text. Its name is also its tooltip.
pub fn icon_button(icon: Icon, name: impl Into<Message>) -> Button {
    let name = name.into();
    button(Message::default()).icon(icon).quiet().tip(&name).named(name)
}

/// A row of a list or a menu, as wide as the list.
pub fn entry(text: impl Into<Message>, selected: bool) -> Button {
    Button { is_entry: true, ..button(text).quiet().selected(selected) }
}

/// A minor action within text.
pub fn link(text: impl Into<Message>) -> Button {
    Button { look: Look::Link, ..button(text) }
}

impl Button {
    pub fn icon(self, icon: Icon) -> Self {
        Self { icon: Some(icon), ..self }
    }

    /// An icon after the text, such as the arrow of a list.
    pub fn end_icon(self, icon: Icon) -> Self {
        Self { end_icon: Some(icon), ..self }
    }

    /// The sign of a state, after the text.
    pub fn flagged(self, tone: Option<Tone>) -> Self {
        Self { end_icon: tone.map(Tone::icon).or(self.end_icon), end_tone: tone, ..self }
    }

    /// Weak text at the right end, such as a shortcut.
    pub fn note(self, note: impl Into<Message>) -> Self {
        Self { note: Some(note.into()), ..self }
    }

    pub fn primary(self) -> Self {
        Self { look: Look::Primary, ..self }
    }

    pub fn quiet(self) -> Self {
        Self { look: Look::Quiet, ..self }
    }

    /// Makes it small and grey, as a heading within a list.
    pub fn weak(self) -> Self {
        Self { is_weak: true, ..self }
    }

    pub fn large(self) -> Self {
        Self { is_large: true, ..self }
    }

    /// Makes it large enough for a gloved finger.
    pub fn touch(self) -> Self {
        Self { is_touch: true, ..self }
    }

    pub fn height(self, height: f32) -> Self {
        Self { height: Some(height), ..self }
    }

    pub fn least_width(self, least_width: f32) -> Self {
        Self { least_width, ..self }
    }

    pub fn left_aligned(self) -> Self {
        Self { is_entry: true, ..self }
    }

    pub fn selected(self, selected: bool) -> Self {
        Self { selected: Some(selected), ..self }
    }

    pub fn width(self, width: f32) -> Self {
        Self { width: Some(width), ..self }
    }

    /// The name that a screen reader says, where the text alone would not tell it from others.
    pub fn named(self, name: impl Into<Message>) -> Self {
        Self { name: Some(name.into()), ..self }
    }

    pub fn tip(self, tip: impl Into<Message>) -> Self {
        Self { tip: Some(tip.into()), ..self }
    }

    /// Where there is a reason, the button is disabled and the reason is its tooltip.
    pub fn unless(self, why_not: Option<impl Into<Message>>) -> Self {
        Self { why_not: self.why_not.or(why_not.map(Into::into)), ..self }
    }

    pub fn draggable(self) -> Self {
        Self { sense: Sense::click_and_drag(), ..self }
    }

    pub fn clicked(self, ui: &mut Ui) -> bool {
        self.show(ui).clicked()
    }

    /// Shows it in a menu or a list, which closes when it is clicked.
    pub fn chosen(self, ui: &mut Ui) -> bool {
        let is_clicked = self.clicked(ui);
        if is_clicked {
            ui.close();
        }
        is_clicked
    }

    pub fn show(self, ui: &mut Ui) -> Response {
        match self.why_not.clone() {
            Some(why) => ui.add_enabled(false, |ui: &mut Ui| self.add(ui)).on_disabled_hover_text(why.to_string()),
            None => self.add(ui),
        }
    }

    fn add(self, ui: &mut Ui) -> Response {
        let text = self.text.to_string();
        let note_font = if self.is_touch { font::large() } else { font::small() };
        let note = self.note.as_ref().map(|note| one_line(ui, note.to_string(), note_font, f32::INFINITY));
        let padding = match self.look {
            Look::Link => 2.0,
            _ if self.is_touch => TOUCH_PADDING,
            _ => PADDING,
        };
        let icons = [self.icon, self.end_icon].iter().flatten().count() as f32;
        let note_width = note.as_ref().map_or(0.0, |note| note.size().x + size::WIDE_GAP);
        let around_text = 2.0 * padding + icons * (self.icon_size() + INNER_GAP) + note_width;
        // In a wrapping layout, a button that does not fit the rest of the row takes the next.
        let room = self.width.unwrap_or(ui.available_width());
        let galley = one_line(ui, text.clone(), self.font(), (room - around_text).max(size::CONTROL));
        let usual_height = match self.look {
            Look::Link => 18.0,
            _ if self.is_touch => size::TOUCH,
            _ if self.is_large => size::LARGE_CONTROL,
            _ => size::CONTROL,
        };
        let height = self.height.unwrap_or(usual_height);
        let width = match self.width {
            Some(width) => width,
            // A menu that is still measuring itself must not be told that it needs all the room.
            None if self.is_entry && !ui.is_sizing_pass() => room,
            None if text.is_empty() => height,
            None => (galley.size().x + around_text).max(self.least_width),
        };
        let (rect, response) = ui.allocate_exact_size(vec2(width, height), self.sense);
        response.widget_info(|| {
            let name = self.name.as_ref().map_or(text.clone(), Message::to_string);
            match self.selected {
                Some(selected) => WidgetInfo::selected(Role::Button, ui.is_enabled(), selected, name),
                None => WidgetInfo::labeled(Role::Button, ui.is_enabled(), name),
            }
        });
        if response.gained_focus() {
            response.scroll_to_me(None);
        }
        let is_cut = galley.elided;
        if ui.is_rect_visible(rect) {
            let ink = self.paint_frame(ui, &response);
            self.paint_contents(ui, rect.shrink2(vec2(padding, 0.0)), galley, note, ink);
        }
        match self.tip {
            Some(tip) => response.on_hover_ui(|ui| _ = ui.label(tip.to_string())),
            None if is_cut => response.on_hover_text(text),
            None => response,
        }
    }

    fn font(&self) -> FontId {
        match self.look {
            Look::Quiet if self.is_touch => font::large(),
            _ if self.is_touch => font::large_strong(),
            Look::Primary if self.is_large => font::heading(),
            Look::Primary => font::strong(),
            Look::Link => font::small_strong(),
            _ if self.selected == Some(true) && self.is_entry => font::strong(),
            _ if self.is_weak => font::small(),
            _ => font::body(),
        }
    }

    fn icon_size(&self) -> f32 {
        if self.is_large || self.is_touch { size::LARGE_ICON } else { size::ICON }
    }

    /// Returns the colour of the text.
    fn paint_frame(&self, ui: &Ui, response: &Response) -> Color32 {
        let colours = palette(ui);
        let is_hovered = response.hovered() || response.is_pointer_button_down_on();
        let (fill, ink) = match self.look {
            Look::Primary if !ui.is_enabled() => (colours.outline, colours.text),
            Look::Primary if is_hovered => (colours.accent.lerp_to_gamma(colours.text, 0.15), colours.on_accent),
            Look::Primary => (colours.accent, colours.on_accent),
            Look::Link => (if is_hovered { colours.selected } else { Color32::TRANSPARENT }, colours.accent),
            _ if self.selected == Some(true) => (colours.selected, colours.accent),
            _ if is_hovered => (colours.hover, colours.text),
            Look::Outlined => (colours.input, colours.text),
            Look::Quiet => (Color32::TRANSPARENT, if self.is_weak { colours.weak } else { colours.text }),
        };
        let outline = match self.look {
            Look::Primary if response.has_focus() => Stroke::new(2.0, colours.text),
            _ if response.has_focus() => Stroke::new(2.0, colours.accent),
            Look::Outlined => Stroke::new(1.0, colours.outline),
            _ => Stroke::NONE,
        };
        let rounding = if self.is_touch { size::CARD_ROUNDING } else { size::ROUNDING };
        ui.painter().rect(response.rect, rounding, fill, outline, StrokeKind::Inside);
        ink
    }

    fn paint_contents(&self, ui: &Ui, inner: Rect, text: Arc<Galley>, note: Option<Arc<Galley>>, ink: Color32) {
        let (painter, colours, icon_size) = (ui.painter(), palette(ui), self.icon_size());
        let middle = inner.center().y;
        if let Some(icon) = self.icon.filter(|_| text.text().is_empty()) {
            return paint_icon(painter, inner.center(), icon, icon_size, ink);
        }
        let mut right = inner.right();
        if let Some(icon) = self.end_icon {
            let colour = self.end_tone.map_or(colours.weak, |tone| tone.colour(colours));
            paint_icon(painter, pos2(right - icon_size / 2.0, middle), icon, icon_size, colour);
            right -= icon_size + INNER_GAP;
        }
        if let Some(note) = note {
            let place = Align2::RIGHT_CENTER.anchor_size(pos2(right, middle), note.size());
            painter.galley(place.min, note, colours.weak);
            right = place.left() - size::WIDE_GAP;
        }
        let lead = if self.icon.is_some() { icon_size + INNER_GAP } else { 0.0 };
        let left = if self.is_entry { inner.left() } else { (inner.left() + right - lead - text.size().x) / 2.0 };
        if let Some(icon) = self.icon {
            let colour = if self.is_entry && ink == colours.text { colours.weak } else { ink };
            paint_icon(painter, pos2(left + icon_size / 2.0, middle), icon, icon_size, colour);
        }
        painter.galley(pos2(left + lead, middle - text.size().y / 2.0), text, ink);
    }
}

/// Lays `text` out on one line, cut short at `width`. It takes the colour that it is painted with.
pub fn one_line(ui: &Ui, text: String, font: FontId, width: f32) -> Arc<Galley> {
    let mut job = LayoutJob::simple_singleline(text, font, Color32::PLACEHOLDER);
    job.wrap = TextWrapping::truncate_at_width(width);
    ui.painter().layout_job(job)
}
