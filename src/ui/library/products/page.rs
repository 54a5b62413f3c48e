//! The page's tools, and what it reads.

use std::collections::HashSet;
use std::path::PathBuf;

use eframe::egui::{Panel, Ui};

use super::detail::Detail;
use super::table::ProductRows;
use super::{approve, import};
use crate::message::{Message, messages, text};
use crate::operations::rights::Right;
use crate::plant::PlantError;
use crate::plant::products::search::{self, ProductQuery};
use crate::plant::products::{ProductId, ProductState};
use crate::store::table::ENDINGS;
use crate::ui::state::{AppContext, Latest, Task, Wanted};
use crate::ui::theme::{Tone, size};
use crate::ui::widgets::{self, Icon};
use crate::worker::Queue;

messages! {
    enum ProductsPageWords {
        Count { count: usize } = "{$count} {$count ->
            [one] product
           *[other] products
        }",
        ReviewAwaiting { count: u32 } = "Review {$count} awaiting approval",
        ReviewTicked { count: usize } = "Review {$count} ticked",
    }
}

const PANEL: f32 = 360.0;

struct Found {
    ids: Vec<ProductId>,
    awaiting: u32,
}

#[derive(Default)]
pub struct ProductsPage {
    query: ProductQuery,
    found: Latest<(ProductQuery, u64), Result<Found, PlantError>>,
    rows: ProductRows,
    ticked: HashSet<ProductId>,
    detail: Detail,
    picking: Task<PathBuf>,
}

impl ProductsPage {
    /// Adds the page's tools to the header, from the right.
    pub fn tools(&mut self, ui: &mut Ui, cx: &AppContext) {
        let import = widgets::button(text!("Import…")).icon(Icon::Upload).primary().named(text!("Import products"));
        if import.unless(cx.why_not_allowed(Right::Design)).clicked(ui) {
            self.pick_file(cx);
        }
        if widgets::button(text!("New product")).icon(Icon::Plus).unless(cx.why_not_allowed(Right::Design)).clicked(ui)
        {
            self.detail.start_new();
        }
        let states = ProductState::OF_NEWEST.map(|state| (Some(state), state.title()));
        let states = [(None, text!("All states"))].into_iter().chain(states);
        widgets::choice(ui, text!("State"), 140.0, &mut self.query.state, states);
    }

    fn pick_file(&mut self, cx: &AppContext) {
        self.picking = cx.pick_file(Wanted::open(text!("Import products"), ENDINGS));
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext, words: &mut String) {
        self.query.text.clone_from(words);
        if let Some(path) = self.picking.take() {
            import::open(cx, path);
        }
        let (round, plant) = (cx.library_turn, cx.operations.plant.clone());
        let found = self.found.get(&cx.tasks, Queue::Products, (self.query.clone(), round), move |(query, _)| {
            plant.read(|database| {
                let awaiting = search::count(database, ProductState::Awaiting)?;
                Ok(Found { ids: search::search(database, query)?, awaiting })
            })
        });
        if self.detail.is_open() {
            let panel = Panel::right("product").frame(widgets::panel_frame()).resizable(false).exact_size(PANEL);
            panel.show(ui, |ui| self.detail.show(ui, cx));
        }
        widgets::page(ui, |ui| match found.as_ref().map(|known| &*known.value) {
            None => _ = widgets::weak(ui, text!("Reading the products…")),
            Some(Err(error)) => {
                if widgets::notice_with_button(ui, Tone::Error, error.clone(), widgets::button(text!("Try again"))) {
                    cx.library_changed();
                }
            }
            Some(Ok(found)) if found.ids.is_empty() => self.nothing(ui, cx, words),
            Some(Ok(found)) => {
                self.summary(ui, cx, found);
                ui.add_space(size::GAP);
                self.rows.show(ui, cx, &found.ids, round, &mut self.ticked, &mut self.detail);
            }
        });
    }

    fn nothing(&mut self, ui: &mut Ui, cx: &AppContext, words: &mut String) {
        if self.query != ProductQuery::default() {
            let help = text!("Try fewer words, or another state.");
            return widgets::empty_state(ui, Icon::Search, text!("No product is found"), help, |ui| {
                if widgets::button(text!("Show all products")).clicked(ui) {
                    self.query.state = None;
                    words.clear();
                }
            });
        }
        let help = text!(
            "A product has a number, a name, its labels and values such as a shelf life. Import them from a \
             spreadsheet, and approve each on its own."
        );
        widgets::empty_state(ui, Icon::Package, text!("No products yet"), help, |ui| {
            if widgets::button(text!("Import a product file…"))
                .primary()
                .unless(cx.why_not_allowed(Right::Design))
                .clicked(ui)
            {
                self.pick_file(cx);
            }
        });
    }

    fn summary(&mut self, ui: &mut Ui, cx: &AppContext, found: &Found) {
        let count = Message::from(ProductsPageWords::Count { count: found.ids.len() });
        let tools = |ui: &mut Ui| {
            if !self.ticked.is_empty() {
                let review = widgets::button(ProductsPageWords::ReviewTicked { count: self.ticked.len() });
                if review.icon(Icon::Check).clicked(ui) {
                    approve::open(cx, Some(self.ticked.drain().collect()));
                }
            } else if found.awaiting > 0 {
                let review = widgets::button(ProductsPageWords::ReviewAwaiting { count: found.awaiting });
                if review.icon(Icon::Check).clicked(ui) {
                    approve::open(cx, None);
                }
            }
        };
        widgets::bar(ui, |ui| _ = widgets::weak(ui, count), tools);
    }
}
