//! The tabs, the tools for the whole label, and the verdict of the checks.

use eframe::egui::{
    Align, Frame, Layout, Margin, Panel, Rect, Role, ScrollArea, Sense, StrokeKind, Ui, UiBuilder, Vec2, WidgetInfo,
    pos2, vec2,
};

use super::problems;
use crate::label::Alignment;
use crate::message::{messages, text};
use crate::ui::state::{Action, AppContext, Command, Tab};
use crate::ui::theme::{font, palette, size};
use crate::ui::widgets::{self, Icon};

messages! {
    enum TabWords {
        Tab { title: String } = "Tab {$title}",
        UnsavedTab { title: String } = "Tab {$title}, not saved",
        Close { title: String } = "Close {$title}",
    }
}

const VERDICT_WIDTH: f32 = 186.0;
const WIDEST_TITLE: f32 = 180.0;

pub fn show(ui: &mut Ui, cx: &AppContext) {
    let frame = Frame::NONE.inner_margin(Margin { right: size::MARGIN, ..Margin::ZERO });
    Panel::top("toolbar").frame(frame).resizable(false).exact_size(size::TOOLBAR).show(ui, |ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            ui.spacing_mut().item_spacing.x = size::TIGHT;
            let (tone, verdict) = problems::verdict(cx);
            // The tools beside it stand still while its words change.
            ui.allocate_ui(vec2(VERDICT_WIDTH, size::PILL), |ui| {
                ui.set_min_width(VERDICT_WIDTH);
                if widgets::pill_button(ui, tone, verdict)
                    .on_hover_text(text!("Open the calendar check").to_string())
                    .clicked()
                {
                    cx.send(Command::CalendarCheck);
                }
            });
            let mut aligning = [Alignment::Right, Alignment::Centre, Alignment::Left].map(Command::Align).to_vec();
            if cx.arranges_fields() {
                aligning.insert(0, Command::Distribute);
            }
            for group in [&aligning[..], &[Command::Redo, Command::Undo], &[Command::Save, Command::Open]] {
                ui.add_space(size::TIGHT);
                widgets::divider(ui);
                ui.add_space(size::TIGHT);
                for command in group {
                    cx.tool_button(ui, *command);
                }
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| tabs(ui, cx));
        });
    });
}

fn tabs(ui: &mut Ui, cx: &AppContext) {
    let room = ui.available_width() - size::CONTROL - size::GAP;
    ScrollArea::horizontal().id_salt("tabs").max_width(room).show(ui, |ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        for (index, tab) in cx.tabs.iter().enumerate() {
            show_tab(ui, cx, tab, index == cx.current);
        }
    });
    cx.tool_button(ui, Command::New);
}

fn show_tab(ui: &mut Ui, cx: &AppContext, tab: &Tab, is_front: bool) {
    let (colours, title, margin) = (palette(ui), tab.title(), f32::from(size::MARGIN));
    let text = widgets::one_line(ui, title.clone(), if is_front { font::strong() } else { font::body() }, WIDEST_TITLE);
    let mark = if tab.is_unsaved() { margin } else { 0.0 };
    let (rect, response) =
        ui.allocate_exact_size(vec2(text.size().x + mark + margin + 36.0, size::TOOLBAR - 1.0), Sense::click());
    response.widget_info(|| {
        let title = title.clone();
        let name = if tab.is_unsaved() { TabWords::UnsavedTab { title } } else { TabWords::Tab { title } };
        WidgetInfo::selected(Role::Tab, true, is_front, name.to_string())
    });
    let ink = if is_front || response.hovered() { colours.text } else { colours.weak };
    if tab.is_unsaved() {
        ui.painter().circle_filled(
            pos2(rect.left() + margin + text.size().x + 9.0, rect.center().y),
            3.0,
            colours.accent,
        );
    }
    ui.painter().galley(pos2(rect.left() + margin, rect.center().y - text.size().y / 2.0), text, ink);
    if is_front {
        ui.painter().rect_filled(rect.with_min_y(rect.bottom() - 2.0), 0.0, colours.accent);
        // A tab that has just come to the front may lie outside the strip.
        let id = eframe::egui::Id::unique("front tab");
        if ui.data(|data| data.get_temp(id)) != Some(tab.id) {
            ui.data_mut(|data| data.insert_temp(id, tab.id));
            response.scroll_to_me(None);
        }
    }
    if response.has_focus() {
        ui.painter().rect_stroke(rect.shrink(2.0), size::ROUNDING, (2.0, colours.accent), StrokeKind::Inside);
    }
    let place = Rect::from_center_size(rect.right_center() - vec2(18.0, 0.0), Vec2::splat(size::CONTROL));
    let close = widgets::icon_button(Icon::X, TabWords::Close { title: title.clone() }).weak();
    let is_closed = close.clicked(&mut ui.new_child(UiBuilder::new().id_salt(tab.id).max_rect(place)));
    if is_closed || response.middle_clicked() {
        cx.send(Action::CloseTab(tab.id));
    } else if response.clicked() {
        cx.send(Action::ShowTab(tab.id));
    }
    if let Some(path) = tab.path() {
        response.on_hover_text(path.display().to_string());
    }
}
