//! Lets the user say what each column of a product file holds.

use eframe::egui::{Grid, Ui};

use super::label_box;
use crate::message::{Message, messages, text};
use crate::plant::products::file::{ColumnRole, Mapping};
use crate::plant::products::labels::LabelSet;
use crate::store::table::Table;
use crate::ui::theme::size;
use crate::ui::widgets;

messages! {
    enum ProductMappingWords {
        Role { column: String } = "Column {$column}",
        Position { column: String } = "Position of {$column}",
        Prompt { column: String } = "Prompt of {$column}",
    }
}

const CELL: f32 = 170.0;
const MOST_COLUMNS: usize = 100;

pub fn columns(ui: &mut Ui, table: &Table, mapping: &mut Mapping) {
    let mut changed = None;
    Grid::new("columns").min_col_width(CELL).max_col_width(CELL).spacing([size::GAP, size::TIGHT]).show(ui, |ui| {
        for title in [text!("Column"), text!("For example"), text!("What it holds")] {
            widgets::weak(ui, title);
        }
        ui.end_row();
        for (index, (column, role)) in mapping.columns.iter_mut().take(MOST_COLUMNS).enumerate() {
            let heading = table.name(*column).to_owned();
            let mut cells = table.rows_by_key().iter().take(20).map(|row| table.text(*row, *column));
            widgets::strong(ui, Message::verbatim(&heading));
            widgets::weak(ui, Message::verbatim(cells.find(|cell| !cell.is_empty()).unwrap_or(" ")));
            let mut chosen = role.clone();
            let own = |new: ColumnRole| {
                if std::mem::discriminant(&new) == std::mem::discriminant(role) { role.clone() } else { new }
            };
            let roles = [
                (ColumnRole::Number, text!("Product number")),
                (ColumnRole::Name, text!("Name")),
                (ColumnRole::Gtin, text!("GTIN")),
                (ColumnRole::Lines, text!("Lines")),
                (own(ColumnRole::Label(String::new())), text!("A label's name")),
                (own(ColumnRole::Value(String::new())), text!("A prompt's value")),
                (ColumnRole::Ignore, text!("Nothing to import")),
            ];
            let name = ProductMappingWords::Role { column: heading.clone() };
            if ui.push_id(index, |ui| widgets::choice(ui, name, CELL, &mut chosen, roles)).inner {
                changed = Some((*column, chosen));
            }
            ui.push_id(("name", index), |ui| match role {
                ColumnRole::Label(position) => {
                    let name = ProductMappingWords::Position { column: heading };
                    widgets::text_input(ui, name, position, CELL, text!("Position, such as pot"));
                }
                ColumnRole::Value(prompt) => {
                    let example = Message::verbatim(&heading);
                    widgets::text_input(ui, ProductMappingWords::Prompt { column: heading }, prompt, CELL, example);
                }
                _ => {}
            });
            ui.end_row();
        }
    });
    if let Some((column, role)) = changed {
        mapping.set(column, role);
    }
}

/// Lets the user choose one label for all products, for a file that names none.
pub fn label_for_all(ui: &mut Ui, (position, name): &mut (String, String), labels: &LabelSet) {
    widgets::row(ui, text!("Label for all"), |ui| {
        label_box::show(ui, text!("Label for all"), 220.0, name, labels);
        if !name.is_empty() {
            widgets::text_input(ui, text!("Position for all"), position, CELL, text!("Position, such as pot"));
        }
    });
}
