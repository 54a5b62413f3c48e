//! The bar's tall button, with a title over a caption.

use eframe::egui::{Role, Sense, StrokeKind, Ui, WidgetInfo, pos2, vec2};

use crate::message::{Message, Text};
use crate::ui::theme::{font, palette, size};
use crate::ui::widgets::{self, Icon};

pub struct TwoLines {
    /// What a screen reader calls it.
    pub name: Text,
    /// What it holds, for a screen reader and the tooltip.
    pub value: Message,
    pub title: Message,
    pub caption: Message,
    pub icon: Option<Icon>,
    pub arrow: Icon,
    pub width: f32,
    pub is_lit: bool,
}

impl TwoLines {
    pub fn clicked(self, ui: &mut Ui) -> bool {
        let (rect, response) = ui.allocate_exact_size(vec2(self.width, size::LARGE_CONTROL), Sense::click());
        response.widget_info(|| WidgetInfo {
            current_text_value: Some(self.value.to_string()),
            ..WidgetInfo::labeled(Role::Button, ui.is_enabled(), self.name.to_string())
        });
        let (colours, painter) = (palette(ui), ui.painter());
        let outline = if response.has_focus() || self.is_lit { (2.0, colours.accent) } else { (1.0, colours.outline) };
        let fill = if response.hovered() { colours.hover } else { colours.input };
        painter.rect(rect, size::ROUNDING, fill, outline, StrokeKind::Inside);
        if let Some(icon) = self.icon {
            widgets::paint_icon(painter, rect.left_center() + vec2(21.0, 0.0), icon, size::LARGE_ICON, colours.text);
        }
        widgets::paint_icon(painter, rect.right_center() - vec2(16.0, 0.0), self.arrow, size::ICON, colours.weak);
        let left = if self.icon.is_some() { 40.0 } else { 10.0 };
        for (text, font, ink, down) in
            [(&self.title, font::strong(), colours.text, 5.0), (&self.caption, font::small(), colours.weak, 22.0)]
        {
            let text = widgets::one_line(ui, text.to_string(), font, self.width - left - 28.0);
            painter.galley(pos2(rect.left() + left, rect.top() + down), text, ink);
        }
        response.on_hover_text(self.value.to_string()).clicked()
    }
}
