//! Lays the design screen out, and keeps what it knows of each tab.

use std::collections::HashMap;

use eframe::egui::{CentralPanel, CursorIcon, Frame, Id, Margin, Panel, Rect, Sense, Ui, vec2};

use super::bar::{self, DevicePanel, Drawer};
use super::canvas::Canvas;
use super::download::Download;
use super::earlier::Earlier;
use super::inspector::Inspector;
use super::product::ProductPicker;
use super::serials::Serials;
use super::{batch, field_list, operator, problems, time_bar, toolbar, tools};
use crate::ui::state::{AppContext, Region, TabId, Zoom};
use crate::ui::theme::{palette, size};
use crate::ui::widgets;

const LIST_WIDTHS: [f32; 2] = [200.0, 360.0];
const INSPECTOR_WIDTHS: [f32; 2] = [300.0, 520.0];
/// The side panels give way before the canvas gets narrower than this share of the screen.
const CANVAS_SHARE: f32 = 0.58;

#[derive(Default)]
struct TabState {
    canvas: Canvas,
    download: Download,
    serials: Serials,
    product: ProductPicker,
    earlier: Earlier,
    device: DevicePanel,
    /// What is open above the printer bar.
    drawer: Option<Drawer>,
}

#[derive(Default)]
pub struct DesignScreen {
    tabs: HashMap<TabId, TabState>,
    inspector: Inspector,
    /// The part that is to take the keyboard in the next frame.
    focus: Option<Region>,
}

impl DesignScreen {
    fn front(&mut self, cx: &AppContext) -> &mut TabState {
        self.tabs.entry(cx.tab().id).or_default()
    }

    pub fn update(&mut self, cx: &AppContext) {
        self.tabs.retain(|id, _| cx.find_tab(*id).is_some());
        for tab in &cx.tabs {
            let Some(state) = self.tabs.get_mut(&tab.id) else { continue };
            if state.download.update(cx, tab) {
                state.drawer = Some(Drawer::Result);
            }
            state.serials.update(cx, tab);
            state.device.update(cx);
        }
        self.inspector.update(cx);
    }

    pub fn download(&mut self, cx: &AppContext) {
        let state = self.front(cx);
        if Serials::is_needed(cx.tab()) {
            state.drawer = Some(Drawer::Serials);
        } else {
            state.drawer.take_if(|drawer| *drawer == Drawer::Result);
            // The next scan is then a product's, and not more of the lot that was typed last.
            cx.egui.memory_mut(|memory| memory.stop_text_input());
            state.download.start(cx, cx.tab());
        }
    }

    pub fn open_device_panel(&mut self, cx: &AppContext, tests_connection: bool) {
        let state = self.front(cx);
        state.drawer = Some(Drawer::Device);
        if tests_connection && let Ok(printer) = cx.printer_of(cx.tab()) {
            state.device.task.test_connection(cx, &printer);
        }
    }

    pub fn start_typing(&mut self, cx: &AppContext) {
        self.front(cx).canvas.start_typing(cx.tab());
    }

    pub fn zoom(&mut self, cx: &AppContext, zoom: Zoom) {
        self.front(cx).canvas.view.zoom(zoom, cx);
    }

    pub fn focus(&mut self, region: Region) {
        self.focus = Some(region);
    }

    pub fn show_to_operator(&mut self, ui: &mut Ui, cx: &AppContext) {
        self.front(cx).product.watch_for_scan(cx);
        operator::header(ui, cx);
        if cx.tab().origin.is_some() {
            self.show_printer(ui, cx, None);
        }
        let state = self.front(cx);
        operator::preview(ui, cx, &mut state.product, state.download.is_running() || state.serials.is_running());
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext) {
        let focus = self.focus.take();
        self.front(cx).product.watch_for_scan(cx);
        toolbar::show(ui, cx);
        self.show_printer(ui, cx, focus);
        let [list_width, inspector_width] = panel_widths(cx, ui.available_width());
        let list = Panel::left("fields").frame(Frame::NONE).resizable(false).exact_size(list_width).show(ui, |ui| {
            tools::show(ui, cx);
            widgets::focus_next_if(ui, focus == Some(Region::Fields));
            field_list::show(ui, cx);
        });
        let right = Panel::right("inspector").frame(Frame::NONE).resizable(false).exact_size(inspector_width);
        let inspector = right.show(ui, |ui| {
            problems::show(ui, cx);
            widgets::focus_next_if(ui, focus == Some(Region::Inspector));
            CentralPanel::default().frame(Frame::NONE).show(ui, |ui| self.inspector.show(ui, cx));
        });
        let frame = Frame::NONE.inner_margin(Margin::symmetric(size::MARGIN, 0));
        Panel::bottom("time").frame(frame).resizable(false).exact_size(size::TOOLBAR + size::TIGHT).show(ui, |ui| {
            widgets::focus_next_if(ui, focus == Some(Region::Preview));
            time_bar::show(ui, cx);
        });
        CentralPanel::default().frame(Frame::NONE).show(ui, |ui| {
            self.front(cx).canvas.show(ui, cx, focus == Some(Region::Canvas));
        });
        let (list, inspector) = (list.response.rect, inspector.response.rect);
        if let Some(x) = splitter(ui, "fields", list.with_min_x(list.right())) {
            cx.change_prefs(|prefs| prefs.list_width = (x - list.left()).clamp(LIST_WIDTHS[0], LIST_WIDTHS[1]));
        }
        if let Some(x) = splitter(ui, "inspector", inspector.with_max_x(inspector.left())) {
            let width = (inspector.right() - x).clamp(INSPECTOR_WIDTHS[0], INSPECTOR_WIDTHS[1]);
            cx.change_prefs(|prefs| prefs.inspector_width = width);
        }
    }

    /// Shows the printer bar, the batch and the drawer, from the bottom up.
    fn show_printer(&mut self, ui: &mut Ui, cx: &AppContext, focus: Option<Region>) {
        let TabState { download, serials, product, earlier, device, drawer, .. } = self.front(cx);
        let bar =
            Panel::bottom("printer bar").frame(widgets::bar_frame(ui)).resizable(false).exact_size(size::PRINTER_BAR);
        bar.show(ui, |ui| {
            widgets::focus_next_if(ui, focus == Some(Region::PrinterBar));
            bar::show(ui, cx, download, serials, drawer);
        });
        if batch::is_needed(cx) {
            let frame = widgets::bar_frame(ui).inner_margin(Margin::symmetric(size::MARGIN, 7));
            Panel::bottom("batch").frame(frame).resizable(false).show(ui, |ui| {
                ui.push_id(cx.tab().id, |ui| batch::show(ui, cx, product, earlier, download));
            });
        }
        drawer.take_if(|drawer| match drawer {
            Drawer::Device => false,
            Drawer::Result => !download.has_result(cx, cx.tab()),
            Drawer::Serials => !Serials::is_needed(cx.tab()) && !serials.is_running(),
        });
        let Some(open) = *drawer else { return };
        let stays_open = bar::drawer(ui, open, |ui| {
            ui.push_id(cx.tab().id, |ui| match open {
                Drawer::Device => device.show(ui, cx, download.is_running() || serials.is_running()),
                Drawer::Result => download.show_details(ui, cx),
                Drawer::Serials => serials.show(ui, cx),
            });
        });
        drawer.take_if(|_| !stays_open);
    }
}

/// The widths are worked out anew each frame, so the panels recover after the window has been small.
fn panel_widths(cx: &AppContext, available: f32) -> [f32; 2] {
    let list = cx.prefs.list_width.clamp(LIST_WIDTHS[0], LIST_WIDTHS[1]);
    let inspector = cx.prefs.inspector_width.clamp(INSPECTOR_WIDTHS[0], INSPECTOR_WIDTHS[1]);
    let share = (available * (1.0 - CANVAS_SHARE) / (list + inspector)).min(1.0);
    [(list * share).max(LIST_WIDTHS[0]).round(), (inspector * share).max(INSPECTOR_WIDTHS[0]).round()]
}

/// Lets a panel's `edge` be dragged, and returns where to.
fn splitter(ui: &Ui, name: &str, edge: Rect) -> Option<f32> {
    let sense = Sense::drag().difference(Sense::FOCUSABLE);
    let handle = ui.interact(edge.expand2(vec2(3.0, 0.0)), Id::unique(("splitter", name)), sense);
    if handle.hovered() || handle.dragged() {
        ui.ctx().set_cursor_icon(CursorIcon::ResizeHorizontal);
        ui.painter().vline(edge.center().x, edge.y_range(), (2.0, palette(ui).accent));
    }
    handle.interact_pointer_pos().filter(|_| handle.dragged()).map(|pointer| pointer.x)
}
