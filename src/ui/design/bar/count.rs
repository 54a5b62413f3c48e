//! The button beside Download that shows the live count, and what the next download does with it.

use eframe::egui::Ui;

use super::two_lines::TwoLines;
use crate::label::count::{Counting, Counts, describe};
use crate::message::{Message, messages, text};
use crate::ui::design::download::Download;
use crate::ui::state::{AppContext, Standing};
use crate::ui::widgets::Icon;

messages! {
    enum CountButtonWords {
        Count { counts: Message } = "Count {$counts}",
        Name { count: Message, next: Message } = "{$count}. {$next}",
        Sets { counts: Message } = "Set to {$counts}",
        Restarts { counts: Message } = "Restart at {$counts}",
        Starts { counts: Message } = "Starts at {$counts}",
    }
}

pub const WIDTH: f32 = 148.0;

/// The names of several counters would not fit, so they are left to the tooltip.
fn briefly(counts: &Counts) -> Message {
    if counts.values().all(Option::is_none) {
        return text!("not known").into();
    }
    Message::joined(" / ", counts.values().map(|count| Message::verbatim(count.as_deref().unwrap_or("?"))))
}

/// Returns the two lines, with counts written by `write`.
fn lines(cx: &AppContext, write: fn(&Counts) -> Message) -> [Message; 2] {
    let (standing, choice) = (cx.standing(cx.tab()), cx.tab().count_choice());
    let counts = write(&cx.next_counts(cx.tab()));
    let next = match (&standing, choice.others) {
        _ if !choice.set.is_empty() => CountButtonWords::Sets { counts }.into(),
        (_, Counting::Restart) => CountButtonWords::Restarts { counts }.into(),
        (Standing::Fresh, _) => CountButtonWords::Starts { counts }.into(),
        (Standing::Left(_), Counting::Keep) => text!("Download will ask").into(),
        (Standing::Left(_) | Standing::Running(_), _) => text!("Goes on").into(),
    };
    match standing.counts() {
        Some(counts) => [CountButtonWords::Count { counts: write(counts) }.into(), next],
        None => [text!("No count yet").into(), next],
    }
}

pub fn button(ui: &mut Ui, cx: &AppContext, download: &mut Download) {
    let ([title, caption], [count, next]) = (lines(cx, briefly), lines(cx, describe));
    let button = TwoLines {
        name: text!("Choose the count"),
        value: CountButtonWords::Name { count, next }.into(),
        title,
        caption,
        icon: None,
        arrow: Icon::Ellipsis,
        width: WIDTH,
        is_lit: cx.tab().count_choice() != Counting::Keep.into(),
    };
    if ui.add_enabled_ui(!download.is_running(), |ui| button.clicked(ui)).inner {
        download.choose_count(cx);
    }
}
