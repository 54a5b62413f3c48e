//! Two versions of a label side by side, in words and with the changed dots marked.

use eframe::egui::{Color32, Label as Words, Rect, RichText, Role, Sense, StrokeKind, Ui, WidgetInfo, vec2};
use jiff::civil::DateTime;

use crate::analysis::changes::{self, Change};
use crate::analysis::versions::{self, Marked, Version};
use crate::editor::values::with_samples;
use crate::families;
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::pack::Colours;
use crate::label::resolve::Unanswered;
use crate::message::{Message, Text, messages, text};
use crate::raster::font_registry::FontRegistry;
use crate::ui::theme::{Tone, palette, size, stock};
use crate::ui::widgets::{self, Lens, Sheet};

messages! {
    enum ComparisonWords {
        Dots { count: usize, at: DateTime } = "{$count ->
            [one] 1 changed dot
           *[other] {$count} changed dots
        } on {$at}. Red dots have gone, and blue dots are new.",
        Differences { count: usize } = "{$count ->
            [one] 1 difference
           *[other] {$count} differences
        }",
    }
}

const PRINT_HEIGHT: f32 = 130.0;

/// Returns a batch that begins `at` that time, with a sample for each of the label's prompts.
pub fn sample_batch(label: &Label, at: DateTime) -> Batch {
    with_samples(label, &Batch::starting(at)).0
}

/// Draws a label on its own profile, with samples for its values.
pub fn sample_sheet(label: &Label, at: DateTime, fonts: &FontRegistry) -> Option<Sheet> {
    let placed = families::place(label, &label.profile, &sample_batch(label, at), Unanswered::IsSampled, fonts).ok()?;
    Some(Sheet::new(placed.picture(Moment::first(at))))
}

/// One version's dots, and those of them that the other lacks.
struct Side {
    whole: Sheet,
    changed: Sheet,
    changed_dots: usize,
}

pub struct Comparison {
    changes: Vec<Change>,
    at: DateTime,
    sides: Result<[Side; 2], Message>,
}

impl Comparison {
    pub fn new(old: &Version, new: &Version, batch: &Batch, moment: Moment, fonts: &FontRegistry) -> Self {
        let side = |marked: Marked| Side {
            changed_dots: marked.changed_dots(),
            whole: Sheet::new(marked.print),
            changed: Sheet::new(marked.changed),
        };
        let sides = versions::dots([old, new], batch, moment, fonts).map(|both| both.map(side));
        Self { changes: changes::changes(old, new), at: moment.at, sides }
    }

    /// `height` is the most that the list of differences may take.
    pub fn show(&self, ui: &mut Ui, height: f32) {
        match &self.sides {
            Ok([old, new]) => {
                // Both have one scale and one corner, so that what has moved is seen to have moved.
                let (used, marks) = (old.whole.used().union(new.whole.used()), stock(Colours::BLACK_ON_WHITE).marks);
                ui.columns_const(|[left, right]| {
                    old.show(left, text!("Earlier print"), used, marks.error);
                    new.show(right, text!("Print now"), used, marks.accent);
                });
                widgets::hint(ui, ComparisonWords::Dots { count: old.changed_dots + new.changed_dots, at: self.at });
            }
            Err(why) => widgets::notice(ui, Tone::Error, why),
        }
        ui.add_space(size::GAP);
        if self.changes.is_empty() {
            return widgets::notice(ui, Tone::Good, text!("The two are the same in all that affects the print."));
        }
        widgets::strong(ui, ComparisonWords::Differences { count: self.changes.len() });
        widgets::well(ui, |ui| widgets::scroll(height).id_salt("changes").show(ui, |ui| self.list(ui)));
    }

    fn list(&self, ui: &mut Ui) {
        ui.spacing_mut().item_spacing.y = 2.0;
        for (index, change) in self.changes.iter().enumerate() {
            if index > 0 {
                ui.separator();
            }
            widgets::hint(ui, &change.what);
            let colours = palette(ui);
            ui.columns_const(|[left, right]| {
                for (ui, text, colour) in [(left, &change.old, colours.error), (right, &change.new, colours.accent)] {
                    ui.vertical(|ui| ui.add(Words::new(RichText::new(text.to_string()).color(colour)).wrap()));
                }
            });
        }
    }
}

impl Side {
    /// `used` is the part of the print to show, in millimetres.
    fn show(&self, ui: &mut Ui, name: Text, used: Rect, changed: Color32) {
        let stock = stock(Colours::BLACK_ON_WHITE);
        let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), PRINT_HEIGHT), Sense::hover());
        let zoom = (rect.shrink(size::WIDE_GAP).size() / used.size()).min_elem().clamp(0.01, 30.0);
        let lens = Lens { origin: rect.center() - used.center().to_vec2() * zoom, zoom };
        let painter = ui.painter_at(rect);
        painter.rect(rect, size::ROUNDING, stock.surface, (1.0, stock.marks.line), StrokeKind::Inside);
        self.whole.paint(&painter, lens, stock.surface, |_| Some(stock.ink.gamma_multiply(0.45)));
        self.changed.paint(&painter, lens, stock.surface, |_| Some(changed));
        let words = || format!("{name}: {}", self.whole.print.text().trim_end());
        response.widget_info(|| WidgetInfo::labeled(Role::Image, true, words()));
    }
}
