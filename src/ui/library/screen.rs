//! The frame of the Library screen: its header, and the page that is chosen there.

use eframe::egui::Ui;

use super::labels::LabelsPage;
use super::products::ProductsPage;
use crate::message::text;
use crate::ui::state::AppContext;
use crate::ui::theme::size;
use crate::ui::widgets;

const SWITCH: f32 = 150.0;
/// The search box leaves this much of the header to the title and the switch.
const LEFT_OF_SEARCH: f32 = 260.0;

#[derive(Clone, Copy, Default, PartialEq)]
enum Page {
    #[default]
    Labels,
    Products,
}

#[derive(Default)]
pub struct LibraryScreen {
    page: Page,
    /// Both pages are searched for these.
    words: String,
    labels: LabelsPage,
    products: ProductsPage,
}

impl LibraryScreen {
    /// Takes the results of work that goes on while another screen is in sight.
    pub fn update(&mut self, cx: &AppContext) {
        self.labels.update(cx);
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext) {
        let shown = self.page;
        widgets::page_header(
            ui,
            |ui| {
                widgets::title(ui, text!("Library"));
                ui.add_space(size::GAP);
                let pages = [(Page::Labels, text!("Labels"), None), (Page::Products, text!("Products"), None)];
                widgets::segmented(ui, SWITCH, &mut self.page, &pages);
            },
            |ui| {
                match shown {
                    Page::Labels => self.labels.tools(ui, cx),
                    Page::Products => self.products.tools(ui, cx),
                }
                let width = (ui.available_width() - LEFT_OF_SEARCH).clamp(120.0, 280.0);
                let finds = match shown {
                    Page::Labels => text!("Label, product, GTIN or printed text"),
                    Page::Products => text!("Number, name, GTIN or line"),
                };
                widgets::search_box(ui, finds, &mut self.words, width);
            },
        );
        match self.page {
            Page::Labels => self.labels.show(ui, cx, &self.words),
            Page::Products => self.products.show(ui, cx, &mut self.words),
        }
    }
}
