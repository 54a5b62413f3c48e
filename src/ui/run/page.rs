//! What the pages of the Run screen share: the line that they show, their frame, and their background work.

use eframe::egui::{
    Align, CentralPanel, Frame, Label, Layout, Margin, Panel, RichText, ScrollArea, Sense, Ui, Vec2, vec2,
};
use jiff::ZonedDateTime;

use crate::message::{Message, messages, text};
use crate::operations::Context;
use crate::operations::line_state::{Board, LineState};
use crate::operations::rights::Right;
use crate::plant::PlantError;
use crate::store::run::{CoderId, PlantRules};
use crate::store::settings::SavedPrinter;
use crate::ui::state::{AccountAction, Action, AppContext, Glance, Task};
use crate::ui::theme::{Tone, font, palette, size};
use crate::ui::widgets::{self, Button, Icon};
use crate::worker::Queue;

messages! {
    enum RunPageWords {
        Coder { position: String } = "{$position} coder",
    }
}

pub const MARGIN: i8 = 24;
const LEAST_BUTTON: f32 = 150.0;

/// The page that a page asks for.
#[derive(Clone, PartialEq)]
pub enum Go {
    Overview,
    Lines,
    Products,
    /// A changeover to the product with this number, GTIN or scan.
    Product(String),
    NewLot,
    Retry(Option<CoderId>),
    Check {
        is_last: bool,
    },
    Hold,
    End,
    More,
    Packaging,
    Initials,
}

/// One line at this frame.
pub struct Line<'a> {
    pub cx: &'a AppContext,
    pub state: &'a LineState,
    pub glance: &'a Glance,
    pub rules: &'a PlantRules,
    pub now: ZonedDateTime,
}

impl Line<'_> {
    pub fn name(&self) -> String {
        self.state.line.name.clone()
    }
}

/// A touch screen shows no tooltip, so a button that needs a right asks for a sign-in when it is pressed.
pub fn is_allowed(cx: &AppContext, right: Right) -> bool {
    let Some(why) = cx.why_not_allowed(right) else { return true };
    cx.tell(why);
    cx.send(AccountAction::AskToSignIn);
    false
}

/// Returns, for example, `Pot coder`. Of two printers at one position, each goes by its name.
pub fn coder_title<'a>(own: &SavedPrinter, all: impl Iterator<Item = &'a SavedPrinter>) -> Message {
    match all.filter(|other| other.position.eq_ignore_ascii_case(&own.position)).count() {
        1 => Message::from(RunPageWords::Coder { position: own.position.clone() }).capitalized(),
        _ => Message::verbatim(&own.name),
    }
}

/// An operator knows a printer by its place, and an address only gets in the way.
pub fn without_address(text: &str, printer: &SavedPrinter) -> Message {
    let (address, port) = (printer.address.to_string(), printer.address.port.to_string());
    let bare = port.split_once("://").map_or(&*port, |(_, rest)| rest);
    Message::verbatim(text.replace(&address, &printer.name).replace(&port, &printer.name).replace(bare, &printer.name))
}

/// An operation on a line. Its result comes together with the lines as it has left them, so nothing old is shown.
pub struct Work<T: Send + 'static> {
    task: Task<(Result<T, PlantError>, Result<Board, PlantError>)>,
    pub failure: Option<Message>,
}

impl<T: Send> Default for Work<T> {
    fn default() -> Self {
        Self { task: Task::default(), failure: None }
    }
}

impl<T: Send> Work<T> {
    pub fn start(
        &mut self,
        cx: &AppContext,
        context: Context,
        work: impl FnOnce(&Context) -> Result<T, PlantError> + Send + 'static,
    ) {
        self.failure = None;
        self.task = cx.tasks.spawn(Queue::Run, move || (work(&context), Board::read(&context)));
    }

    pub fn is_running(&self) -> bool {
        self.task.is_running()
    }

    /// Returns the result once, if it is good. A refusal is kept in `failure`.
    pub fn take(&mut self, cx: &AppContext) -> Option<T> {
        let (result, board) = self.task.take()?;
        cx.send(Action::UseLines(Box::new(board)));
        result.inspect_err(|error| self.failure = Some(error.clone().into())).ok()
    }
}

/// Shows the row of large buttons at the bottom. The first takes the room that the others leave.
pub fn actions<T>(ui: &mut Ui, buttons: Vec<(Button, T)>) -> Option<T> {
    let frame = Frame::NONE.fill(palette(ui).page).inner_margin(Margin { top: 8, bottom: 16, ..Margin::same(MARGIN) });
    let panel = Panel::bottom("run actions").frame(frame).resizable(false).show_separator_line(false);
    let mut clicked = None;
    panel.exact_size(size::TOUCH + 24.0).show(ui, |ui| {
        ui.spacing_mut().item_spacing.x = 14.0;
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            for (index, (button, answer)) in buttons.into_iter().enumerate().rev() {
                let button =
                    if index == 0 { button.width(ui.available_width()) } else { button.least_width(LEAST_BUTTON) };
                if button.touch().clicked(ui) {
                    clicked = Some(answer);
                }
            }
        });
    });
    clicked
}

pub fn back() -> Button {
    widgets::button(text!("Back")).icon(Icon::ArrowLeft)
}

/// Fills the rest of the screen. It scrolls where the window is small.
pub fn body<R>(ui: &mut Ui, content: impl FnOnce(&mut Ui) -> R) -> R {
    let frame = Frame::NONE.fill(palette(ui).page);
    let shown = CentralPanel::default().frame(frame).show(ui, |ui| {
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            Frame::NONE.inner_margin(Margin::symmetric(MARGIN, 14)).show(ui, |ui| {
                ui.spacing_mut().item_spacing = vec2(14.0, 10.0);
                content(ui)
            })
        })
    });
    shown.inner.inner.inner
}

/// Shows a state's icon and its sentence, in large type.
pub fn sign(ui: &mut Ui, tone: Tone, icon: Icon, words: impl Into<Message>) {
    let colour = tone.colour(palette(ui));
    let (rect, _) = ui.allocate_exact_size(Vec2::splat(size::TOUCH_ICON), Sense::hover());
    widgets::paint_icon(ui.painter(), rect.center(), icon, size::TOUCH_ICON, colour);
    ui.add(Label::new(RichText::new(words.into().to_string()).font(font::large_strong()).color(colour)).wrap());
}

/// Shows a sentence in a tinted box.
pub fn note(ui: &mut Ui, tone: Tone, words: impl Into<Message>) {
    let frame = Frame::NONE.fill(tone.fill(palette(ui))).corner_radius(size::CARD_ROUNDING).inner_margin([14, 10]);
    frame.show(ui, |ui| {
        ui.set_width(ui.available_width());
        ui.horizontal_top(|ui| sign(ui, tone, tone.icon(), words));
    });
}

/// Large buttons in rows, as many to a row as fit. Returns the answer of the one that was pressed.
pub fn tiles<T>(ui: &mut Ui, least_width: f32, buttons: impl IntoIterator<Item = (Button, T)>) -> Option<T> {
    let gap = ui.spacing().item_spacing.x;
    let count = ((ui.available_width() + gap) / (least_width + gap)).floor().max(1.0);
    let width = ((ui.available_width() + gap) / count - gap - 0.5).floor();
    let mut clicked = None;
    ui.horizontal_wrapped(|ui| {
        for (button, answer) in buttons {
            if button.touch().left_aligned().width(width).clicked(ui) {
                clicked = Some(answer);
            }
        }
    });
    clicked
}
