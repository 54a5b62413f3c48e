//! The editor of a case coder's heads and logical lines.

use eframe::egui::{Grid, Ui};

use crate::editor::Edit;
use crate::families;
use crate::label::Label;
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::label::units::{Dots, Mils};
use crate::message::{Message, Text, messages, text};
use crate::printer::heads::{CaseCoder, Head, Heads, LogicalLine, Side};
use crate::store::settings::SavedPrinter;
use crate::ui::state::{Action, AppContext, Dialog, DialogState, TabAction, TabId};
use crate::ui::theme::{Tone, size};
use crate::ui::units::Units;
use crate::ui::widgets::{self, Icon};

messages! {
    enum HeadWords {
        Dots { number: usize } = "Dots of head {$number}",
        Distance { number: usize } = "Distance of head {$number}",
        Side { number: usize } = "Side of head {$number}",
        RemoveHead { number: usize } = "Remove head {$number}",
        Span { first: u16, last: u16 } = "{$first} to {$last}",
        Number { number: usize } = "Number of line {$number}",
        FirstDot { number: usize } = "First dot of line {$number}",
        LastDot { number: usize } = "Last dot of line {$number}",
        RemoveLine { number: usize } = "Remove line {$number}",
        Fits { label: String } = "{QUOTE($label)} fits. The controller changes only when you write the heads to it.",
    }
}

/// These only bound what can be typed. The family says what its printer takes.
const MOST_ENTRIES: u8 = 99;
const MOST_DOTS: u16 = 9999;
const FARTHEST: f32 = 99_999.0;

/// Where a profile is kept.
#[derive(Clone)]
pub enum Owner {
    /// The profile is that of this tab's label.
    Tab(TabId),
    Saved(String),
}

impl Owner {
    fn profile<'a>(&self, cx: &'a AppContext) -> Option<&'a Profile> {
        match self {
            Self::Tab(id) => cx.find_tab(*id).map(|tab| &tab.label().profile),
            Self::Saved(name) => cx.settings.printer(name).ok().map(|saved| &saved.profile),
        }
    }

    /// A label's profile changes in the label alone, even while its tab is aimed at a saved printer.
    pub fn set_profile(&self, cx: &AppContext, profile: Profile) {
        match self {
            Self::Tab(id) => {
                let Some(tab) = cx.find_tab(*id) else { return };
                let label = Box::new(Label { profile, ..tab.label().clone() });
                let edit = Edit::Replace {
                    name: text!("change to printer").into(),
                    label,
                    gesture: widgets::gesture(&cx.egui),
                };
                cx.send(Action::Tab(*id, TabAction::Edit(edit)));
            }
            Self::Saved(name) => {
                let Ok(saved) = cx.settings.printer(name) else { return };
                cx.send(Action::SavePrinter(Box::new(SavedPrinter { profile, ..saved.clone() })));
            }
        }
    }
}

/// Shows nothing for a printer whose heads the user does not describe.
pub fn button(ui: &mut Ui, cx: &AppContext, profile: &Profile, owner: Owner) {
    let Ok(model) = families::model(&profile.model) else { return };
    let Some(heads) = model.family.heads(profile) else { return };
    if widgets::row(ui, text!("Heads"), |ui| widgets::button(text!("Heads and lines…")).icon(Icon::Rows3).clicked(ui))
    {
        cx.open(HeadsDialog { heads, owner });
    }
}

struct HeadsDialog {
    heads: Heads,
    owner: Owner,
}

impl Dialog for HeadsDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        let Some(mut profile) = self.owner.profile(cx).cloned() else { return DialogState::Closed };
        let answer = widgets::dialog(&cx.egui, text!("Heads and lines"), 660.0, false, |ui| {
            widgets::scroll((cx.egui.content_rect().height() - 260.0).max(120.0)).show(ui, |ui| {
                chain(ui, &mut self.heads, cx.prefs.units);
                lines(ui, &mut self.heads);
            });
            CaseCoder::set_heads(&mut profile, self.heads.clone());
            widgets::divider(ui);
            self.check_label(ui, cx, &profile);
            widgets::buttons(ui, [(text!("Use these heads"), true), (text!("Cancel"), false)])
        });
        if answer == Some(true) {
            self.owner.set_profile(cx, profile);
        }
        DialogState::closed_if(answer.is_some())
    }
}

impl HeadsDialog {
    fn check_label(&self, ui: &mut Ui, cx: &AppContext, profile: &Profile) {
        let tab = match self.owner {
            Owner::Tab(id) => cx.find_tab(id).unwrap_or(cx.tab()),
            Owner::Saved(_) => cx.tab(),
        };
        let error = match families::place(tab.label(), profile, &tab.batch, Unanswered::IsSampled, &cx.operations.fonts)
        {
            Ok(placed) => placed.problems.errors().next().map(|error| error.text.clone()),
            Err(why) => Some(why),
        };
        match error {
            Some(error) => {
                widgets::notice(ui, Tone::Error, Message::joined(": ", [Message::verbatim(tab.title()), error]))
            }
            None => widgets::notice(ui, Tone::Good, HeadWords::Fits { label: tab.title() }),
        }
    }
}

/// Shows a numbered row for each entry, with a button that removes it unless it is the only one.
fn table<T>(
    ui: &mut Ui,
    columns: [Text; 5],
    remove: impl Fn(usize) -> HeadWords,
    entries: &mut Vec<T>,
    mut cells: impl FnMut(&mut Ui, usize, &mut T),
) {
    let why_not = (entries.len() == 1).then_some(text!("At least one is needed."));
    let mut removed = None;
    Grid::new(columns[0].english()).min_col_width(40.0).spacing([size::WIDE_GAP, size::TIGHT]).show(ui, |ui| {
        for column in columns {
            ui.weak(column.to_string());
        }
        ui.end_row();
        for (index, entry) in entries.iter_mut().enumerate() {
            ui.label((index + 1).to_string());
            cells(ui, index + 1, entry);
            if widgets::icon_button(Icon::X, remove(index + 1)).unless(why_not).clicked(ui) {
                removed = Some(index);
            }
            ui.end_row();
        }
    });
    if let Some(index) = removed {
        entries.remove(index);
    }
}

fn add_button(ui: &mut Ui, title: Text, count: usize) -> bool {
    let is_full = count >= usize::from(MOST_ENTRIES);
    widgets::button(title).icon(Icon::Plus).unless(is_full.then_some(text!("The list is full."))).clicked(ui)
}

fn chain(ui: &mut Ui, heads: &mut Heads, units: Units) {
    widgets::section(ui, text!("Heads, in the order of their wiring"));
    let lines_follow = *heads == Heads::plain(heads.chain.clone());
    let spans: Vec<_> =
        heads.spans().map(|(_, dots)| HeadWords::Span { first: *dots.start(), last: *dots.end() }).collect();
    let columns = [
        text!("Head"),
        text!("Dots"),
        text!("From photocell"),
        text!("Boxes pass, seen from behind"),
        text!("Dot numbers"),
    ];
    table(
        ui,
        columns,
        |number| HeadWords::RemoveHead { number },
        &mut heads.chain,
        |ui, number, head| {
            widgets::number(ui, HeadWords::Dots { number }, &mut head.dots.0, 1..=MOST_DOTS);
            ui.horizontal(|ui| {
                ui.set_min_width(110.0);
                let mut millimetres = head.offset.0 as f32 * Mils::MILLIMETRES;
                if widgets::length(ui, HeadWords::Distance { number }, units, &mut millimetres, 0.0..=FARTHEST) {
                    head.offset = Mils((millimetres / Mils::MILLIMETRES).round() as u32);
                }
            });
            widgets::choice(
                ui,
                HeadWords::Side { number },
                170.0,
                &mut head.side,
                Side::ALL.map(|side| (side, side.words())),
            );
            ui.label(spans[number - 1].to_string());
        },
    );
    if add_button(ui, text!("Add a head"), heads.chain.len()) {
        let first = Head { dots: Dots(18), offset: Mils(1000), side: Side::default() };
        heads.chain.push(heads.chain.last().copied().unwrap_or(first));
    }
    if lines_follow {
        *heads = Heads::plain(heads.chain.clone());
    }
}

fn lines(ui: &mut Ui, heads: &mut Heads) {
    widgets::section(ui, text!("Logical lines"));
    widgets::hint(
        ui,
        text!("Each row of the label prints on a run of dots, which may be part of a head or span several."),
    );
    let columns = [
        text!("Label's row"),
        text!("Number on the controller"),
        text!("First dot"),
        text!("Last dot"),
        text!("Height"),
    ];
    table(
        ui,
        columns,
        |number| HeadWords::RemoveLine { number },
        &mut heads.lines,
        |ui, number, line| {
            widgets::number(ui, HeadWords::Number { number }, &mut line.number, 1..=MOST_ENTRIES);
            widgets::number(ui, HeadWords::FirstDot { number }, &mut line.first_dot, 1..=MOST_DOTS);
            widgets::number(ui, HeadWords::LastDot { number }, &mut line.last_dot, 1..=MOST_DOTS);
            ui.label(line.height().to_string());
        },
    );
    ui.horizontal(|ui| {
        if add_button(ui, text!("Add a line"), heads.lines.len()) {
            let number = (1..=u8::MAX).find(|free| heads.lines.iter().all(|line| line.number != *free)).unwrap_or(1);
            let dots = heads.spans().last().map_or(1..=1, |(_, dots)| dots);
            heads.lines.push(LogicalLine::new(number, dots));
        }
        let plain = Heads::plain(heads.chain.clone());
        let why_not = (*heads == plain).then_some(text!("Each head has its own line already."));
        if widgets::button(text!("One line for each head")).unless(why_not).clicked(ui) {
            *heads = plain;
        }
    });
}
