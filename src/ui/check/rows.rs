//! The rows of a form that several checks share.

use eframe::egui::Ui;
use jiff::civil::Date;

use crate::analysis::Period;
use crate::export::page::PaperSize;
use crate::label::Label;
use crate::label::checks::ShelfLife;
use crate::label::words::days_between;
use crate::message::text;
use crate::ui::state::Tab;
use crate::ui::units::Units;
use crate::ui::widgets;

/// It is a hundred years.
const MOST_DAYS: u16 = 36_525;

pub fn shelf_life_rows(ui: &mut Ui, tab: &Tab, label: &mut Label) {
    let mut is_limited = label.checks.shelf_life.is_some();
    let switch = widgets::checkbox(ui, &mut is_limited, text!("Allow only a range of shelf lives"));
    let help = text!("A date outside it, such as from a mistyped value, is never sent.");
    if switch.on_hover_text(help.to_string()).changed() {
        label.checks.shelf_life = is_limited.then(|| range_around_longest(tab));
    }
    let Some(allowed) = &mut label.checks.shelf_life else { return };
    widgets::row(ui, text!("Days allowed"), |ui| {
        widgets::number(ui, text!("Shortest shelf life"), &mut allowed.least_days, 0..=MOST_DAYS);
        widgets::weak(ui, text!("to"));
        widgets::number(ui, text!("Longest shelf life"), &mut allowed.most_days, 0..=MOST_DAYS);
    });
}

/// Returns a tenth to each side of the label's longest shelf life.
fn range_around_longest(tab: &Tab) -> ShelfLife {
    let ways = tab.label().dates.keys().filter_map(|name| tab.way(name));
    let longest = ways.map(|(_, way)| days_between(way.production, way.printed.date())).max();
    let days = longest.unwrap_or(0).clamp(0, 30_000) as u16;
    ShelfLife { least_days: days - days / 10, most_days: days + days / 10 }
}

/// Says whether the period changed. The end that was not picked gives way.
pub fn period_row(ui: &mut Ui, period: &mut Period, today: Date) -> bool {
    let before = *period;
    widgets::row(ui, text!("Made from"), |ui| {
        if widgets::date(ui, text!("First production date"), &mut period.from, today) {
            period.to = period.to.max(period.from);
        }
        widgets::weak(ui, text!("to"));
        if widgets::date(ui, text!("Last production date"), &mut period.to, today) {
            period.from = period.from.min(period.to);
        }
    });
    *period != before
}

pub fn usual_paper(units: Units) -> PaperSize {
    match units {
        Units::Millimetres => PaperSize::A4,
        Units::Inches => PaperSize::Letter,
    }
}

pub fn paper_row(ui: &mut Ui, paper: &mut PaperSize) {
    let sizes = PaperSize::ALL.map(|size| (size, size.name(), None));
    widgets::row(ui, text!("Paper"), |ui| widgets::segmented(ui, widgets::wide(ui), paper, &sizes));
}
