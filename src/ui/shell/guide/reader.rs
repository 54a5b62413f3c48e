//! The guide's frame, its contents list and its history.

use eframe::egui::{Panel, ScrollArea, Ui};

use super::manual::{CHAPTERS, Link, Page};
use super::markdown::{self, Block};
use super::page_view::{Click, PageView};
use super::pictures::Pictures;
use crate::label::field::Content;
use crate::message::{Message, text};
use crate::ui::state::{AppContext, Screen};
use crate::ui::theme::{palette, size};
use crate::ui::widgets::{self, Icon};

const NARROWEST_PANEL: f32 = 380.0;
const WIDEST_PANEL: f32 = 560.0;
const DIALOG_WIDTH: f32 = 1120.0;
const CONTENTS_WIDTH: f32 = 250.0;

#[derive(Clone, Copy, Default, PartialEq)]
enum Place {
    #[default]
    Closed,
    /// The screen stays in use, so that the steps can be followed.
    Beside,
    /// It is a large dialog, for pictures and wide tables.
    Over,
}

struct Visit {
    page: &'static Page,
    blocks: Vec<Block>,
    /// Each visit has a scroll position of its own, which Back returns to.
    number: u64,
}

#[derive(Default)]
pub struct Guide {
    place: Place,
    /// The last is the one that is shown.
    history: Vec<Visit>,
    visits_ever: u64,
    /// The heading or picture that is yet to be scrolled to.
    anchor: Option<String>,
    /// Beside the screen, the contents list takes the place of the page.
    shows_contents: bool,
    pictures: Pictures,
}

/// Returns the path of the walk-through that fits what is on the screen.
fn fitting_page(cx: &AppContext) -> &'static str {
    if let Some(line) = cx.shown_line() {
        let needs_check =
            cx.lines.get(line).is_some_and(|(state, glance)| glance.is_blind || state.holds().next().is_some());
        return if needs_check { "guide/pack-check.md" } else { "guide/changeover.md" };
    }
    if cx.prefs.operator {
        return "guide/changeover.md";
    }
    let tab = cx.tab();
    let is_date = |id| tab.label().field(id).is_some_and(|field| matches!(field.content, Content::Date { .. }));
    let is_on_date = matches!(tab.editor.selection().fields(), [id] if is_date(*id));
    match cx.screen {
        Screen::Design if tab.table.products().is_some() => "guide/product-list.md",
        // The first start has a date selected too, and its label is in no file yet.
        Screen::Design if is_on_date && tab.origin.is_some() => "guide/dates.md",
        Screen::Design | Screen::Printer | Screen::Settings => "guide/first-label.md",
        Screen::Library => "guide/approval.md",
        Screen::Plant | Screen::Run => "guide/changeover.md",
        Screen::Records => "guide/complaint.md",
    }
}

/// Returns `None` if the screen would be left with too little room.
fn panel_width(cx: &AppContext) -> Option<f32> {
    let spare = cx.egui.content_rect().width() - size::SMALLEST_WINDOW.x;
    (spare >= NARROWEST_PANEL).then_some(spare.min(WIDEST_PANEL).floor())
}

impl Guide {
    /// Opens the walk-through that fits the screen, or closes the guide if it shows that already.
    pub fn toggle(&mut self, cx: &AppContext) {
        let Some(page) = Page::at(fitting_page(cx)) else { return };
        if self.is_showing(page) {
            return self.close();
        }
        self.place = Place::Beside;
        self.follow(Link { page, anchor: None });
    }

    /// Whether it covers the screen, as any dialog does.
    pub fn is_dialog(&self, cx: &AppContext) -> bool {
        self.place == Place::Over || self.place == Place::Beside && panel_width(cx).is_none()
    }

    /// Call it before the screen is drawn, which gets the rest of the window.
    pub fn show_panel(&mut self, ui: &mut Ui, cx: &AppContext) {
        let Some(width) = panel_width(cx).filter(|_| self.place == Place::Beside) else { return };
        let frame = widgets::panel_frame().fill(palette(ui).panel);
        Panel::right("guide").frame(frame).resizable(false).exact_size(width).show(ui, |ui| {
            self.panel_tools(ui);
            widgets::divider(ui);
            if self.shows_contents { self.contents(ui) } else { self.page(ui, cx) }
        });
    }

    pub fn show_dialog(&mut self, cx: &AppContext) {
        let closed = widgets::dialog(&cx.egui, text!("Guide"), DIALOG_WIDTH, (), |ui| {
            ui.horizontal_top(|ui| {
                ui.set_height(cx.egui.content_rect().height() - 170.0);
                ui.vertical(|ui| {
                    ui.set_width(CONTENTS_WIDTH);
                    self.contents(ui);
                });
                ui.add_space(size::WIDE_GAP);
                ui.vertical(|ui| self.page(ui, cx));
            });
            ui.add_space(size::GAP);
            self.dialog_tools(ui, cx);
            None
        });
        // Escape undoes Enlarge, where the guide has room beside the screen.
        if closed.is_some() {
            if panel_width(cx).is_some() { self.place = Place::Beside } else { self.close() }
        }
    }

    fn panel_tools(&mut self, ui: &mut Ui) {
        ui.horizontal(|ui| {
            self.back_button(ui);
            let contents = widgets::button(text!("Contents")).icon(Icon::List).quiet().selected(self.shows_contents);
            self.shows_contents ^= contents.clicked(ui);
            widgets::bar(
                ui,
                |_| {},
                |ui| {
                    if widgets::icon_button(Icon::X, text!("Close the guide")).clicked(ui) {
                        self.close();
                    }
                    if widgets::button(text!("Enlarge")).icon(Icon::Maximize2).quiet().clicked(ui) {
                        self.place = Place::Over;
                    }
                },
            );
        });
    }

    fn dialog_tools(&mut self, ui: &mut Ui, cx: &AppContext) {
        ui.horizontal(|ui| {
            self.back_button(ui);
            widgets::bar(
                ui,
                |_| {},
                |ui| {
                    if widgets::button(text!("Close")).primary().clicked(ui) {
                        self.close();
                    }
                    if panel_width(cx).is_some() && widgets::button(text!("Show it beside the screen")).clicked(ui) {
                        (self.place, self.shows_contents) = (Place::Beside, false);
                    }
                },
            );
        });
    }

    fn back_button(&mut self, ui: &mut Ui) {
        let why_not = (self.history.len() < 2).then_some(text!("This is the first page that you opened."));
        if widgets::icon_button(Icon::ArrowLeft, text!("Previous page")).unless(why_not).clicked(ui) {
            self.history.pop();
            (self.shows_contents, self.pictures) = (false, Pictures::default());
        }
    }

    fn contents(&mut self, ui: &mut Ui) {
        ScrollArea::vertical().id_salt("contents").auto_shrink(false).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            for chapter in &CHAPTERS {
                widgets::caption(ui, chapter.title);
                ui.add_space(size::TIGHT);
                for page in chapter.pages {
                    if widgets::entry(Message::verbatim(page.title()), self.is_showing(page)).clicked(ui) {
                        self.follow(Link { page, anchor: None });
                    }
                }
                ui.add_space(size::WIDE_GAP);
            }
        });
    }

    fn page(&mut self, ui: &mut Ui, cx: &AppContext) {
        let Some(visit) = self.history.last() else { return };
        // A dialog that is still measuring itself cannot scroll.
        let anchor = self.anchor.take_if(|_| !ui.is_sizing_pass());
        let mut view = PageView { cx, pictures: &mut self.pictures, anchor, clicked: None };
        ScrollArea::vertical().id_salt(visit.number).auto_shrink(false).show(ui, |ui| {
            // The scroll bar floats over the right edge.
            ui.set_max_width(ui.available_width() - size::WIDE_GAP);
            view.blocks(ui, &visit.blocks);
        });
        match view.clicked {
            Some(Click::Link(link)) => self.follow(link),
            Some(Click::Picture(picture)) => (self.place, self.anchor) = (Place::Over, Some(picture.path.to_owned())),
            None => return,
        }
        cx.egui.request_repaint();
    }

    fn is_showing(&self, page: &Page) -> bool {
        self.history.last().is_some_and(|visit| visit.page.path == page.path)
    }

    fn follow(&mut self, Link { page, anchor }: Link) {
        self.visits_ever += 1;
        self.history.push(Visit { page, blocks: markdown::parse(page), number: self.visits_ever });
        (self.anchor, self.shows_contents, self.pictures) = (anchor, false, Pictures::default());
    }

    /// It frees the pages and their pictures.
    fn close(&mut self) {
        *self = Self { visits_ever: self.visits_ever, ..Self::default() };
    }
}
