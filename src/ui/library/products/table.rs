//! The table of products. Only the rows near those in sight are read.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use eframe::egui::{Align, Id, Layout, Rect, Role, ScrollArea, Sense, StrokeKind, Ui, UiBuilder, WidgetInfo, vec2};

use super::detail::Detail;
use super::entries::tone;
use crate::message::{Message, Text, messages, text};
use crate::plant::PlantError;
use crate::plant::products::labels::LabelSet;
use crate::plant::products::{ProductId, ProductRecord, ProductState, changes, read};
use crate::ui::state::{AppContext, Latest};
use crate::ui::theme::{Tone, palette, size};
use crate::ui::widgets;
use crate::worker::Queue;

messages! {
    enum ProductRowWords {
        Row { product: String } = "Product {$product}",
        Tick { number: String } = "Tick {$number}",
        Awaits { revision: u32 } = "Rev. {$revision} awaits approval",
        Rejected { revision: u32 } = "Rev. {$revision} rejected",
        Approved { revision: u32 } = "Approved, rev. {$revision}",
    }
}

const ROW: f32 = 36.0;
/// Rows are read in blocks of so many.
const BLOCK: usize = 100;
/// Each column's title, its least width, and the width of the table from which it is shown.
const COLUMNS: [(Text, f32, f32); 8] = [
    (Text::NONE, 32.0, 0.0),
    (text!("Number"), 90.0, 0.0),
    (text!("Name"), 150.0, 0.0),
    (text!("GTIN"), 130.0, 760.0),
    (text!("Labels"), 130.0, 620.0),
    (text!("Lines"), 100.0, 880.0),
    (text!("Values"), 150.0, 1040.0),
    (text!("State"), 186.0, 0.0),
];
/// These share the room that is left over.
const GROWING: [usize; 3] = [2, 4, 6];

struct Block {
    products: HashMap<ProductId, ProductRecord>,
    labels: LabelSet,
}

#[derive(Default)]
pub struct ProductRows {
    block: Latest<(Vec<ProductId>, u64), Result<Block, PlantError>>,
}

/// Returns a place for each column that has room.
fn cells(ui: &mut Ui, id: Id, row: Rect) -> [Option<Ui>; COLUMNS.len()] {
    let is_shown = |index: &usize| row.width() >= COLUMNS[*index].2;
    let least: f32 = (0..COLUMNS.len()).filter(is_shown).map(|index| COLUMNS[index].1).sum();
    let share = (row.width() - least) / GROWING.into_iter().filter(is_shown).count() as f32;
    let mut left = row.left();
    std::array::from_fn(|index| {
        is_shown(&index).then(|| {
            let right = left + COLUMNS[index].1 + if GROWING.contains(&index) { share } else { 0.0 };
            let place = Rect::from_x_y_ranges(left + size::GAP..=right, row.y_range());
            left = right;
            let layout = Layout::left_to_right(Align::Center);
            ui.new_child(UiBuilder::new().scope_id(id.with(index)).max_rect(place).layout(layout))
        })
    })
}

impl ProductRows {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &AppContext,
        ids: &[ProductId],
        round: u64,
        ticked: &mut HashSet<ProductId>,
        detail: &mut Detail,
    ) {
        widgets::card(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            ui.style_mut().interaction.selectable_labels = false;
            header(ui, ids, ticked);
            let rows = ScrollArea::vertical().id_salt("products").auto_shrink([false, true]);
            rows.show_rows(ui, ROW, ids.len(), |ui, in_sight| {
                let (near, plant) = (ids[around(&in_sight, ids.len())].to_vec(), cx.operations.plant.clone());
                let known = self.block.get(&cx.tasks, Queue::Products, (near, round), move |(ids, _)| {
                    plant.read(|database| {
                        let products = read::load(database, ids)?.into_iter().map(|it| (it.id, it)).collect();
                        Ok(Block { products, labels: LabelSet::load(database)? })
                    })
                });
                let block = match known.as_ref().map(|known| &*known.value) {
                    Some(Err(error)) => return widgets::notice(ui, Tone::Error, error.clone()),
                    block => block.and_then(|block| block.as_ref().ok()),
                };
                for id in &ids[in_sight] {
                    let (_, place) = ui.allocate_space(vec2(ui.available_width(), ROW));
                    ui.painter().hline(place.x_range(), place.top() + 0.5, (1.0, palette(ui).line));
                    if let Some(block) = block
                        && let Some(product) = block.products.get(id)
                    {
                        row(ui, place, product, &block.labels, ticked, detail);
                    }
                }
            });
        });
    }
}

fn around(in_sight: &Range<usize>, count: usize) -> Range<usize> {
    (in_sight.start / BLOCK).saturating_sub(1) * BLOCK..((in_sight.end / BLOCK + 2) * BLOCK).min(count)
}

fn header(ui: &mut Ui, ids: &[ProductId], ticked: &mut HashSet<ProductId>) {
    let (id, place) = ui.allocate_space(vec2(ui.available_width(), size::CONTROL));
    for (cell, (title, ..)) in cells(ui, id, place).iter_mut().zip(COLUMNS) {
        let Some(cell) = cell else { continue };
        if !title.is_empty() {
            widgets::weak(cell, title);
            continue;
        }
        let mut is_on = !ticked.is_empty();
        if widgets::checkbox(cell, &mut is_on, Text::NONE).accessible_name(text!("Tick all").to_string()).changed() {
            *ticked = if is_on { ids.iter().copied().collect() } else { HashSet::new() };
        }
    }
}

fn row(
    ui: &mut Ui,
    place: Rect,
    product: &ProductRecord,
    labels: &LabelSet,
    ticked: &mut HashSet<ProductId>,
    detail: &mut Detail,
) {
    let (id, spec, colours) = (Id::unique(("product row", product.id)), &product.spec, palette(ui));
    let response = ui.interact(place, id, Sense::click());
    let name = || ProductRowWords::Row { product: spec.title() }.to_string();
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, name()));
    if detail.shows(product.id) {
        ui.painter().rect_filled(place, 0.0, colours.selected);
    } else if response.contains_pointer() {
        ui.painter().rect_filled(place, 0.0, colours.hover.gamma_multiply(0.4));
    }
    if response.has_focus() {
        ui.painter().rect_stroke(place, 0.0, (2.0, colours.accent), StrokeKind::Inside);
    }
    if response.gained_focus() {
        response.scroll_to_me(None);
    }
    if response.clicked() {
        detail.choose(product.id);
    }
    let [tick, number, texts @ .., state] = &mut cells(ui, id, place);
    if let Some(cell) = tick {
        let mut is_on = ticked.contains(&product.id);
        let name = ProductRowWords::Tick { number: spec.number.clone() }.to_string();
        if widgets::checkbox(cell, &mut is_on, Text::NONE).accessible_name(name).changed() {
            _ = if is_on { ticked.insert(product.id) } else { ticked.remove(&product.id) };
        }
    }
    if let Some(cell) = number {
        widgets::strong(cell, Message::verbatim(&spec.number));
    }
    let names = spec.labels.values().map(|id| Message::verbatim(labels.name(*id)));
    let values = spec.values.iter().map(|(name, value)| Message::verbatim(format_args!("{name}: {value}")));
    let contents = [
        Message::verbatim(&spec.name),
        Message::verbatim(spec.gtins.join(", ")),
        Message::joined(", ", names),
        changes::lines_of(spec),
        Message::joined(" · ", values),
    ];
    for (cell, content) in texts.iter_mut().zip(contents) {
        if let Some(cell) = cell.as_mut().filter(|_| !content.is_empty()) {
            widgets::line(cell, content);
        }
    }
    if let Some(cell) = state {
        let revision = product.revision;
        let (tone, words): (Tone, Message) = match (product.state, product.in_use.is_some()) {
            _ if detail.is_unsaved(product.id) => (Tone::Warning, text!("Not saved").into()),
            (ProductState::Approved, _) => (Tone::Good, ProductRowWords::Approved { revision }.into()),
            (ProductState::Awaiting, true) => (Tone::Warning, ProductRowWords::Awaits { revision }.into()),
            (ProductState::Rejected, true) => (Tone::Neutral, ProductRowWords::Rejected { revision }.into()),
            (state, _) => (tone(state), state.title().into()),
        };
        widgets::pill(cell, tone, words);
    }
}
