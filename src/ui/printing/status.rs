//! A printer's state, its levels and what it prints now.

use eframe::egui::Ui;
use jiff::civil::DateTime;

use crate::label::count;
use crate::message::{Message, messages, text};
use crate::operations::rights::Right;
use crate::printer::status::Level;
use crate::ui::state::{Action, AppContext, Watched};
use crate::ui::theme::{Tone, palette};
use crate::ui::widgets::{self, Icon};

messages! {
    enum LoadedWords {
        Other { name: Message } = "It prints the label {$name}, which is not the last one that Dotmark sent.",
        Count { counts: Message } = "Next count: {$counts}.",
        Sent { name: String, when: DateTime } = "{$name}, as sent on {$when}.",
    }
}

/// Shows each fluid's name and level, for a row. A printer that tells only whether it is low gets a sign and no bar.
pub fn levels(ui: &mut Ui, watched: &Watched) {
    let Some(Ok(status)) = watched.snapshot.as_ref().map(|snapshot| &snapshot.status) else { return };
    for (name, level) in &status.levels {
        let words = Message::joined(": ", [(*name).into(), status.detail(*name).cloned().unwrap_or_default()]);
        let tone = if level.is_low() { Tone::Warning } else { Tone::Neutral };
        ui.horizontal(|ui| {
            widgets::weak(ui, *name).on_hover_text(words.to_string());
            match level {
                Level::Fraction(fraction) => _ = widgets::gauge(ui, *fraction, tone, words),
                Level::NotLow => widgets::icon(ui, Icon::Check, palette(ui).weak),
                Level::Low => widgets::icon(ui, tone.icon(), palette(ui).warning),
            }
        });
    }
}

/// Says only what is known of the label that prints. A printer tells a name at most, and the code is from our records.
pub fn loaded_words(watched: &Watched) -> Message {
    let Some(loaded) = watched.loaded() else {
        return match watched.snapshot.as_ref().and_then(|snapshot| snapshot.label()) {
            Some(name) => LoadedWords::Other { name }.into(),
            None => text!("Dotmark does not know which label it holds.").into(),
        };
    };
    let mut words = Message::from(LoadedWords::Sent { name: loaded.name.clone(), when: loaded.sent });
    if loaded.needs_values {
        words.push(text!("A sample stands for each pack's value."));
    }
    if !loaded.counts.is_empty() {
        words.push(LoadedWords::Count { counts: count::describe(&loaded.counts) });
    }
    words
}

/// Shows what is wrong and what to do about it.
pub fn concerns(ui: &mut Ui, cx: &AppContext, watched: &Watched) {
    let tone = watched.summary(cx.now).0.max(Tone::Warning);
    for concern in watched.concerns() {
        widgets::notice(ui, tone, concern);
    }
    if let Some(advice) = watched.advice() {
        widgets::notice(ui, tone, advice);
    }
    let clock = watched.snapshot.as_ref().and_then(|snapshot| snapshot.clock);
    if clock.is_some_and(|clock| clock.is_wrong()) && !cx.prefs.operator {
        let set = widgets::button(text!("Set its clock")).icon(Icon::Clock).unless(cx.why_busy(&watched.printer));
        if set.unless(cx.why_not_allowed_at(&watched.printer, Right::ManagePrinters)).clicked(ui) {
            cx.send(Action::SetClock(Box::new(watched.printer.clone())));
        }
    }
}
