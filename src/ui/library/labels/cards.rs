//! The grid of cards. Only those in sight are read and drawn.

use std::collections::HashMap;
use std::ops::Range;

use eframe::egui::{Align, Layout, Rect, Role, ScrollArea, Sense, StrokeKind, Ui, UiBuilder, Vec2, WidgetInfo, vec2};

use crate::families;
use crate::label::id::LabelId;
use crate::label::pack::Colours;
use crate::message::{Message, messages};
use crate::operations::Context;
use crate::plant::PlantError;
use crate::plant::library::{self, LabelSummary, State};
use crate::plant::products::labels::{LabelUse, uses};
use crate::ui::check::sample_sheet;
use crate::ui::state::{AppContext, Task};
use crate::ui::theme::{Tone, font, palette, size, stock};
use crate::ui::widgets::{self, Sheet};
use crate::worker::Queue;

messages! {
    enum LabelCardWords {
        Approved { number: u32 } = "Approved, rev. {$number}",
        Awaits { number: u32 } = "Rev. {$number} awaits approval",
        Draft { number: u32 } = "Draft, rev. {$number}",
    }
}

const NARROWEST: f32 = 250.0;
const HEIGHT: f32 = 206.0;
const PICTURE: f32 = 110.0;
const PADDING: f32 = 11.0;
const BETWEEN: f32 = 14.0;
/// More pictures than this are dropped, and read again when they come into sight.
const MOST_KEPT: usize = 300;

/// What a card shows besides the label's name and state.
struct CardContent {
    sheet: Option<Sheet>,
    colours: Colours,
    /// The line under the name.
    about: Message,
}

impl CardContent {
    fn read(context: &Context, of: &LabelSummary) -> Result<Self, PlantError> {
        let ((label, fonts, products), _) = context.plant.read_or_snapshot(|database| {
            // A snapshot has only the revision in use.
            let in_use = |error| of.in_use.map_or(Err(error), |number| library::revision(database, of, number));
            // The picture must be of the revision that the first pill names.
            let shown = of.awaiting.or(of.in_use).unwrap_or(of.newest);
            let label = library::revision(database, of, shown).or_else(in_use)?.label;
            let fonts = library::fonts::of_profile(database, &label.profile)?;
            Ok((label, fonts, uses(database, &[of.id])?.remove(&of.id)))
        })?;
        Ok(Self {
            sheet: sample_sheet(&label, context.clock.now_in_seconds(), &fonts),
            colours: label.pack.colours,
            about: match products {
                Some(products) => products.words(),
                None => Message::joined(
                    " · ",
                    [LabelUse::default().words(), Message::verbatim(families::model_title(&label.profile))],
                ),
            },
        })
    }

    fn unread(error: PlantError) -> Self {
        Self { sheet: None, colours: Colours::BLACK_ON_WHITE, about: error.into() }
    }
}

/// The turn of the library in which a card's content was read, and the revision that it shows.
type Stamp = (u64, u32);

#[derive(Default)]
pub struct Cards {
    /// An outdated one is shown until the new one has come.
    contents: HashMap<LabelId, (Stamp, CardContent)>,
    reading: Task<Vec<(LabelId, (Stamp, CardContent))>>,
}

impl Cards {
    /// Returns the label that was clicked, and whether it was clicked twice.
    pub fn show<'a>(
        &mut self,
        ui: &mut Ui,
        cx: &AppContext,
        labels: &'a [LabelSummary],
        chosen: Option<LabelId>,
    ) -> Option<(&'a LabelSummary, bool)> {
        self.contents.extend(self.reading.take().into_iter().flatten());
        let room = ui.available_width();
        let columns = (((room + BETWEEN) / (NARROWEST + BETWEEN)) as usize).max(1);
        let width = ((room + BETWEEN) / columns as f32 - BETWEEN).floor();
        let (mut clicked, mut in_sight) = (None, 0..0);
        // The scroll bar stands in the page's margin, where it covers no card.
        let mut area = ui.available_rect_before_wrap();
        area.max.x += size::WIDE_GAP;
        let mut ui = ui.new_child(UiBuilder::new().max_rect(area));
        ui.spacing_mut().item_spacing = Vec2::splat(BETWEEN);
        let scroll = ScrollArea::vertical().id_salt("labels").auto_shrink(false);
        scroll.show_rows(&mut ui, HEIGHT, labels.len().div_ceil(columns), |ui, rows: Range<usize>| {
            in_sight = (rows.start * columns).min(labels.len())..(rows.end * columns).min(labels.len());
            for row in labels[in_sight.clone()].chunks(columns) {
                ui.horizontal(|ui| {
                    for label in row {
                        let content = self.contents.get(&label.id).map(|(_, content)| content);
                        if let Some(is_double) = card(ui, label, content, width, chosen == Some(label.id)) {
                            clicked = Some((label, is_double));
                        }
                    }
                });
            }
        });
        self.read(cx, &labels[in_sight]);
        clicked
    }

    fn read(&mut self, cx: &AppContext, in_sight: &[LabelSummary]) {
        let turn = cx.library_turn;
        let is_missing =
            |label: &&LabelSummary| self.contents.get(&label.id).is_none_or(|(read, _)| *read != (turn, label.newest));
        let missing: Vec<LabelSummary> = in_sight.iter().filter(is_missing).cloned().collect();
        if missing.is_empty() || self.reading.is_running() {
            return;
        }
        if self.contents.len() > MOST_KEPT {
            self.contents.retain(|id, _| in_sight.iter().any(|label| label.id == *id));
        }
        let context = cx.operations.clone();
        self.reading = cx.tasks.spawn(Queue::LibraryCards, move || {
            let content = |label| CardContent::read(&context, label).unwrap_or_else(CardContent::unread);
            missing.iter().map(|label| (label.id, ((turn, label.newest), content(label)))).collect()
        });
    }
}

fn pills(label: &LabelSummary) -> Vec<(Tone, Message)> {
    let approved = label.in_use.map(|number| (Tone::Good, LabelCardWords::Approved { number }.into()));
    match (label.awaiting, approved, label.state) {
        (Some(number), ..) => vec![(Tone::Warning, LabelCardWords::Awaits { number }.into())],
        (None, Some(approved), State::Draft) => vec![approved, (Tone::Neutral, State::Draft.title().into())],
        (None, Some(approved), _) => vec![approved],
        (None, None, State::Draft) => vec![(Tone::Neutral, LabelCardWords::Draft { number: label.newest }.into())],
        // A label that has been in use and is no longer has been withdrawn.
        (None, None, _) => vec![(Tone::Error, State::Withdrawn.title().into())],
    }
}

/// Returns whether a click on it was a double one.
fn card(ui: &mut Ui, label: &LabelSummary, content: Option<&CardContent>, width: f32, is_chosen: bool) -> Option<bool> {
    let (_, rect) = ui.allocate_space(vec2(width, HEIGHT));
    let id = ui.make_persistent_id(label.id);
    let response = ui.interact(rect, id, Sense::click());
    response.widget_info(|| WidgetInfo::selected(Role::Button, true, is_chosen, label.name.clone()));
    if response.gained_focus() {
        response.scroll_to_me(None);
    }
    let colours = palette(ui);
    let outline = if is_chosen || response.has_focus() {
        (2.0, colours.accent)
    } else {
        (1.0, if response.hovered() { colours.outline } else { colours.line })
    };
    ui.painter().rect(rect, size::CARD_ROUNDING, colours.panel, outline, StrokeKind::Inside);

    let inner = rect.shrink(PADDING);
    let picture = Rect::from_min_size(inner.min, vec2(inner.width(), PICTURE));
    match content.and_then(|content| Some((content.sheet.as_ref()?, stock(content.colours)))) {
        Some((sheet, stock)) => sheet.paint_fitted(ui.painter(), picture, stock),
        None => _ = ui.painter().rect_filled(picture, size::ROUNDING, colours.tile),
    }
    ui.painter().rect_stroke(picture, size::ROUNDING, (1.0, colours.line), StrokeKind::Inside);
    let about = content.map(|content| content.about.to_string()).unwrap_or_default();
    for (text, font, ink, down) in
        [(label.name.clone(), font::strong(), colours.text, 10.0), (about, font::small(), colours.weak, 31.0)]
    {
        let text = widgets::one_line(ui, text, font, inner.width());
        ui.painter().galley(picture.left_bottom() + vec2(0.0, down), text, ink);
    }
    let row = inner.with_min_y(inner.bottom() - size::PILL);
    let mut row =
        ui.new_child(UiBuilder::new().id_salt(label.id).max_rect(row).layout(Layout::left_to_right(Align::Center)));
    row.spacing_mut().item_spacing.x = size::TIGHT;
    for (tone, words) in pills(label) {
        widgets::pill(&mut row, tone, words);
    }
    response.clicked().then(|| response.double_clicked())
}
