//! One saved printer with what is known of it, as the cards and the table show it.

use eframe::egui::{CornerRadius, CursorIcon, Id, Rect, Role, Sense, StrokeKind, Ui, WidgetInfo};

use crate::families;
use crate::message::{Message, Text, messages, text};
use crate::printer::status::{Level, Status};
use crate::store::settings::SavedPrinter;
use crate::ui::printing::printer_menu;
use crate::ui::state::{Action, AppContext, Connection, Glance, Watched, is_in_use};
use crate::ui::theme::{Tone, palette};
use crate::ui::widgets;

messages! {
    enum PlantEntryWords {
        Open { line: String } = "Open the Run screen of {$line}",
        Name { printer: String } = "Printer {$printer}",
    }
}

pub struct Entry<'a> {
    pub saved: &'a SavedPrinter,
    pub watched: Option<&'a Watched>,
    /// Its line, if that is set up for runs.
    pub line: Option<&'a Glance>,
    pub tone: Tone,
    pub state: Message,
}

impl<'a> Entry<'a> {
    pub fn new(cx: &'a AppContext, saved: &'a SavedPrinter) -> Self {
        let watched = cx.monitor.of_saved(saved);
        let (tone, state) =
            watched.map_or((Tone::Neutral, text!("Status not read").into()), |watched| watched.summary(cx.now));
        let line = cx.lines.of_printer(saved).filter(|(state, _)| is_in_use(state)).map(|(_, glance)| glance);
        // A printer that answers well may still be printing the wrong thing.
        let alarm = line.map(Glance::summary).filter(|(own, _)| *own == Tone::Error && tone != Tone::Error);
        let (tone, state) = alarm.unwrap_or((tone, state));
        Self { saved, watched, line, tone, state }
    }

    pub fn model(&self) -> &'a str {
        families::model_title(&self.saved.profile)
    }

    /// `wanted` is in small letters.
    pub fn matches(&self, wanted: &str) -> bool {
        let product = self.line.and_then(|line| line.product.as_ref());
        product.is_some_and(|product| product.to_lowercase().contains(wanted))
            || self.saved.title().to_lowercase().contains(wanted)
            || self.model().to_lowercase().contains(wanted)
    }

    /// Whether its code must stay hidden, because a blind check is due.
    pub fn is_blind(&self) -> bool {
        self.line.is_some_and(|line| line.is_blind)
    }

    /// Returns what the printer said, if it answered.
    pub fn status(&self) -> Option<&'a Status> {
        self.watched?.status()
    }

    /// Makes `rect` open the printer's pages. Call it before anything is drawn there, so that buttons lie on top.
    pub fn open_on_click(&self, ui: &Ui, cx: &AppContext, rect: Rect, corners: CornerRadius) {
        let name = &self.saved.name;
        let response = ui.interact(rect, Id::unique(("plant printer", name)), Sense::click());
        let words = || PlantEntryWords::Name { printer: name.clone() }.to_string();
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, words()));
        if response.contains_pointer() {
            ui.painter().rect_filled(rect, corners, palette(ui).hover.gamma_multiply(0.4));
        }
        if response.has_focus() {
            ui.painter().rect_stroke(rect, corners, (2.0, palette(ui).accent), StrokeKind::Inside);
        }
        if response.gained_focus() {
            response.scroll_to_me(None);
        }
        if response.clicked() {
            cx.send(Action::ShowPrinter(Connection::to_saved(std::slice::from_ref(name)), None));
        }
        printer_menu::on_right_click(&response.on_hover_cursor(CursorIcon::PointingHand), cx, self.saved);
    }
}

/// Shows a fluid's level. A printer that tells only whether it is low gets a word and no bar.
pub fn level(ui: &mut Ui, status: &Status, name: Text, level: Level) {
    let words = Message::joined(": ", [name.into(), status.detail(name).cloned().unwrap_or_default()]);
    let response = match level {
        Level::Fraction(fraction) => {
            widgets::gauge(ui, fraction, if level.is_low() { Tone::Warning } else { Tone::Neutral }, words);
            return;
        }
        Level::NotLow => widgets::line(ui, text!("OK")),
        Level::Low => ui.colored_label(palette(ui).warning, text!("Low").to_string()),
    };
    response.on_hover_text(words.to_string());
}

/// Shows a line's state, and opens its Run screen.
pub fn line_button(ui: &mut Ui, cx: &AppContext, name: &str, glance: &Glance) {
    let (tone, state) = glance.summary();
    let open = || PlantEntryWords::Open { line: name.to_owned() }.to_string();
    if widgets::pill_button(ui, tone, state).on_hover_ui(|ui| _ = ui.label(open())).clicked() {
        cx.send(Action::ShowLine(glance.id.clone()));
    }
}
