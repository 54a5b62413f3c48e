//! The canvas as a whole: its state, and the order in which it is drawn.

use eframe::egui::{Align, Frame, Id, Layout, Rect, Response, Role, Sense, Ui, UiBuilder, Vec2, WidgetInfo, vec2};

use super::artwork::ArtworkPicture;
use super::drag::{self, Drop};
use super::pointer::{self, Marquee};
use super::rulers::{self, RULER};
use super::scene::{Geometry, Scene};
use super::typing::Typing;
use super::view::View;
use super::{marks, pack};
use crate::label::batch::Moment;
use crate::label::date_prompts;
use crate::message::{Message, Text, messages, text};
use crate::ui::state::{AppContext, Command, Tab, TabAction, Travel, Zoom};
use crate::ui::theme::{self, Tone, palette, size};
use crate::ui::widgets::{self, Icon, Lens, Sheet};

messages! {
    enum CanvasWords {
        Preview { code: String } = "Preview: {$code}",
        Moment { side: Text, at: jiff::civil::DateTime, pack: u64 } = "{$side}, on {$at}, pack {$pack}",
        Dots { row: usize, field: usize } = "Dots of field {$row}.{$field}",
        Sample { row: usize, field: usize } = "Dots of field {$row}.{$field}, a sample",
        Percent { percent: u32 } = "{$percent}%",
        NoArtwork { cause: Message } = "The artwork is not shown. {$cause}",
    }
}

#[derive(Default)]
pub struct Canvas {
    pub view: View,
    typing: Option<Typing>,
    marquee: Option<Marquee>,
    drop: Option<Drop>,
    artwork: ArtworkPicture,
}

impl Canvas {
    pub fn start_typing(&mut self, tab: &Tab) {
        self.typing = Typing::start(tab);
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext, takes_keyboard: bool) {
        let (tab, whole) = (cx.tab(), ui.available_rect_before_wrap());
        let Some(sheet) = &tab.preview.sheet else {
            let (title, text) =
                (text!("This label names no known printer"), text!("Choose a model, and its dots show here."));
            return widgets::empty_state(ui, Icon::Printer, title, text, |ui| {
                cx.command_button(ui, Command::SetUpPrinter, widgets::button(Command::SetUpPrinter.title()).primary());
            });
        };
        if let Some((moment, before)) = &tab.preview.before {
            return before_and_after(
                ui,
                cx,
                [(text!("Before"), *moment, before), (text!("After"), tab.preview.moment, sheet)],
            );
        }
        let area = Rect::from_min_max(whole.min + RULER, whole.max);
        let response = ui.interact(area, Id::unique("canvas"), Sense::click_and_drag());
        let name = || CanvasWords::Preview { code: sheet.print.text().trim_end().to_owned() };
        response.widget_info(|| WidgetInfo::labeled(Role::Canvas, true, name().to_string()));
        if takes_keyboard {
            response.request_focus();
        }
        let geometry = Geometry::of(tab.label(), sheet);
        self.view.follow(ui, &response);
        let scene = Scene::new(tab.label(), sheet, &geometry, self.view.lens(area, geometry.surface, geometry.code));
        drag::follow(ui, cx, &response, &scene, &mut self.drop);
        let trouble = self.paint(ui, cx, &response, &scene, &geometry);
        // A pack is measured from its centre, and a box or a bare code from its edge.
        let ruled = if scene.area.is_some() { scene.world } else { Lens { origin: scene.lens.origin, ..scene.world } };
        rulers::paint(ui, whole, ruled, cx.prefs.units);
        self.respond(ui, cx, &response, &scene);
        name_fields(ui, tab, &scene);
        banner(ui, cx, area, trouble);
        self.zoom_buttons(ui, cx, area);
    }

    /// Returns why the artwork is not shown, if it is not.
    fn paint(
        &mut self,
        ui: &Ui,
        cx: &AppContext,
        response: &Response,
        scene: &Scene,
        geometry: &Geometry,
    ) -> Option<Message> {
        let (tab, pack, painter) = (cx.tab(), &cx.tab().label().pack, ui.painter_at(response.rect));
        painter.rect_filled(response.rect, 0.0, palette(ui).backdrop);
        let artwork = self.artwork.get(cx);
        let texture = artwork.as_ref().and_then(|artwork| artwork.as_ref().ok());
        pack::surface(&painter, scene, pack, texture, palette(ui));
        match self.drop.as_ref().and_then(|drop| drop.after.as_ref()) {
            Some((sheet, selection)) => {
                let after = Scene::new(tab.label(), sheet, geometry, scene.world);
                sheet.paint_each_dot(&painter, after.lens, |_| Some(scene.stock.ink));
                if let Some(moved) = after.around(selection.fields()) {
                    let accent = scene.stock.marks.accent;
                    painter.rect(
                        moved.expand(1.0),
                        3.0,
                        accent.gamma_multiply(0.1),
                        (2.0, accent),
                        eframe::egui::StrokeKind::Outside,
                    );
                }
            }
            None => {
                marks::dots(&painter, scene, tab, texture.is_some() || !scene.is_on_plain_surface());
                marks::rows(&painter, scene, tab);
                marks::alignment(&painter, scene, tab);
                pack::caption(&painter, scene, cx.prefs.units, palette(ui));
                marks::fields(&painter, scene, tab, tab.editor.selection(), response.hover_pos());
            }
        }
        if cx.prefs.grid {
            marks::grid(&painter, scene);
        }
        pack::print_area(&painter, scene, pack);
        pack::heads_and_box(&painter, scene);
        match (&self.drop, tab.editor.selection().fields()) {
            (Some(drop), _) => drop.paint_guide(&painter, scene),
            (None, [id]) if self.typing.is_none() => marks::tag(&painter, scene, tab, *id),
            (None, _) => {}
        }
        artwork?.err().map(|cause| CanvasWords::NoArtwork { cause: cause.into() }.into())
    }

    fn respond(&mut self, ui: &mut Ui, cx: &AppContext, response: &Response, scene: &Scene) {
        let mut is_held = false;
        if let Some(typing) = &self.typing
            && let Some((field, pointer)) = scene.field(typing.field).zip(response.interact_pointer_pos())
            && field.expand(size::TIGHT).contains(pointer)
        {
            typing.click(cx, field, pointer);
            is_held = true;
        } else {
            pointer::respond(ui, cx, response, scene, &mut self.marquee);
        }
        self.marquee.take_if(|marquee| !marquee.follow(cx, response, &ui.painter_at(response.rect), scene));
        if response.has_focus() && !is_held {
            pointer::take_keys(cx, response);
        }
        let has_ended = self.typing.take_if(|typing| !typing.show(ui, cx, scene, is_held)).is_some();
        if has_ended && ui.memory(|memory| memory.focused().is_none()) {
            response.request_focus();
        }
        pointer::context_menu(response, cx);
    }

    fn zoom_buttons(&self, ui: &mut Ui, cx: &AppContext, area: Rect) {
        let size = vec2(216.0, size::CONTROL + size::GAP);
        let place = Rect::from_min_size(area.max - size - Vec2::splat(12.0), size);
        let ui = &mut ui.new_child(UiBuilder::new().max_rect(place).layout(Layout::left_to_right(Align::Center)));
        let frame = Frame::new()
            .fill(palette(ui).panel)
            .stroke((1.0, palette(ui).outline))
            .corner_radius(size::GAP)
            .inner_margin(3);
        frame.show(ui, |ui| {
            ui.spacing_mut().item_spacing.x = 2.0;
            cx.tool_button(ui, Command::Zoom(Zoom::Out));
            ui.add_sized(
                [52.0, size::CONTROL],
                eframe::egui::Label::new(CanvasWords::Percent { percent: self.view.percent(cx) }.to_string()),
            );
            cx.tool_button(ui, Command::Zoom(Zoom::In));
            widgets::divider(ui);
            for zoom in [Zoom::Fit, Zoom::Code, Zoom::ActualSize] {
                cx.tool_button(ui, Command::Zoom(zoom));
            }
        });
    }
}

/// Tells a screen reader where each field's dots are. It costs nothing while none is listening.
fn name_fields(ui: &Ui, tab: &Tab, scene: &Scene) {
    for (id, rect) in &scene.fields {
        let named = ui.ctx().accesskit_node_builder(Id::unique(("dots", id)), |node| {
            let (row, field) = (id.line + 1, id.index + 1);
            let name = if tab.preview.shows_sample(*id) {
                CanvasWords::Sample { row, field }
            } else {
                CanvasWords::Dots { row, field }
            };
            node.set_role(Role::Image);
            node.set_label(name.to_string());
            let [x0, y0, x1, y1] = [rect.left(), rect.top(), rect.right(), rect.bottom()].map(f64::from);
            node.set_bounds(eframe::egui::accesskit::Rect { x0, y0, x1, y1 });
        });
        if named.is_none() {
            return;
        }
    }
}

/// Says in the corner what keeps the canvas from being what Download sends.
fn banner(ui: &mut Ui, cx: &AppContext, area: Rect, trouble: Option<Message>) {
    let tab = cx.tab();
    let ui = &mut ui.new_child(UiBuilder::new().max_rect(area.shrink(12.0)));
    if tab.preview.errors().next().is_some() {
        widgets::pill(ui, Tone::Error, text!("Cannot be printed yet"));
    }
    if !other_batch(ui, tab) && tab.travel.at.is_some() {
        widgets::pill(ui, Tone::Neutral, text!("Preview of another time"));
    }
    if let Some(trouble) = trouble {
        widgets::pill(ui, Tone::Warning, &trouble).on_hover_text(trouble.to_string());
    }
}

/// Warns if the batch that is shown is not the one that Download sends, and says whether it did.
fn other_batch(ui: &mut Ui, tab: &Tab) -> bool {
    let has_days = tab.label().production_date(&tab.batch).is_some() || !date_prompts::of(tab.label()).is_empty();
    let is_other = tab.travel.own_batch && has_days;
    if is_other {
        widgets::pill(ui, Tone::Warning, text!("This is a batch of that day. Download still sends yours."));
    }
    is_other
}

fn before_and_after(ui: &mut Ui, cx: &AppContext, sides: [(Text, Moment, &Sheet); 2]) {
    let stock = theme::stock(cx.tab().label().pack.colours);
    widgets::page(ui, |ui| {
        let height = (ui.available_height() - size::CONTROL - size::GAP) / 2.0 - size::CONTROL;
        for (side, moment, sheet) in sides {
            widgets::strong(ui, CanvasWords::Moment { side, at: moment.at, pack: moment.product });
            sheet.thumbnail(ui, side, vec2(ui.available_width(), height.max(size::CONTROL)), stock);
        }
        ui.horizontal(|ui| {
            if widgets::button(text!("Back to the canvas")).icon(Icon::ArrowLeft).clicked(ui) {
                cx.to_tab(TabAction::Travel(Travel { before: None, ..cx.tab().travel }));
            }
            other_batch(ui, cx.tab());
        });
    });
}
