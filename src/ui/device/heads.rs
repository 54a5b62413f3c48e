//! The editor of a case coder's heads and logical lines.

use eframe::egui::{Button, Grid, Ui};

use super::super::app::{Action, App};
use super::super::form;
use super::super::icon::Icon;
use super::super::prefs::Units;
use crate::families;
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::label::units::{Dots, Mils};
use crate::printer::heads::CaseCoder;
use crate::printer::heads::{Head, Heads, LogicalLine, Side};

const TITLE: &str = "Heads and lines";
/// Only bounds for typing. The family says what its printer takes.
const MOST_ENTRIES: usize = 99;
const MOST_DOTS: u16 = 9999;

/// Shows nothing for a printer whose heads the user does not describe.
pub fn button(ui: &mut Ui, profile: &Profile, actions: &mut Vec<Action>) {
    let Some(heads) = families::model(&profile.model).ok().and_then(|model| model.family.heads(profile)) else {
        return;
    };
    if ui.button(format!("{TITLE}…")).clicked() {
        actions.push(Action::run(move |app| app.edit_heads(heads)));
    }
}

impl App {
    fn edit_heads(&mut self, mut heads: Heads) {
        self.ask(move |ctx, app| {
            let mut profile = app.profile().clone();
            let content = |ui: &mut Ui| {
                let height = (ctx.content_rect().height() - 260.0).max(120.0);
                form::scroll(height).auto_shrink(false).show(ui, |ui| {
                    chain(ui, &mut heads, app.prefs.units);
                    lines(ui, &mut heads);
                });
                CaseCoder::set_heads(&mut profile, heads.clone());
                let placed =
                    families::place(app.tab().label(), &profile, &app.tab().batch, Unanswered::IsSampled, &app.fonts);
                match placed.ok().and_then(|placed| Some(placed.problems.errors().next()?.text.clone())) {
                    Some(error) => form::notice(ui, Icon::Error, &error),
                    None => form::notice(
                        ui,
                        Icon::Good,
                        "The open label fits. The controller changes only when you write the heads to it.",
                    ),
                }
                form::buttons(ui, [("Use these heads", true), ("Cancel", false)])
            };
            let answer = form::dialog(ctx, TITLE, 600.0, false, content);
            if answer == Some(true) {
                app.set_profile(profile);
            }
            answer.is_none()
        });
    }
}

/// A table with a button that removes each entry but the last, and one that adds an entry. Says whether that was clicked.
fn table<T>(
    ui: &mut Ui,
    noun: &str,
    columns: [&str; 5],
    entries: &mut Vec<T>,
    mut cells: impl FnMut(&mut Ui, usize, &mut T),
) -> bool {
    let (mut removed, several) = (None, entries.len() > 1);
    Grid::new(noun).min_col_width(50.0).spacing([14.0, 5.0]).show(ui, |ui| {
        for column in columns {
            ui.weak(column);
        }
        ui.end_row();
        for (number, entry) in (1..).zip(entries.iter_mut()) {
            ui.label(number.to_string());
            cells(ui, number, entry);
            if Icon::Remove.button(ui, &format!("Remove {noun} {number}"), several).clicked() {
                removed = Some(number - 1);
            }
            ui.end_row();
        }
    });
    removed.map(|index| entries.remove(index));
    ui.add_enabled(entries.len() < MOST_ENTRIES, Button::new(format!("Add a {noun}"))).clicked()
}

fn chain(ui: &mut Ui, heads: &mut Heads, units: Units) {
    form::section(ui, "Heads, in the order of their wiring");
    let lines_follow = *heads == Heads::plain(heads.chain.clone());
    let spans: Vec<String> = heads.spans().map(|(_, dots)| format!("{} to {}", dots.start(), dots.end())).collect();
    let distance = format!("From photocell, {}", units.symbol());
    let columns = ["Head", "Dots", &distance, "Boxes pass, seen from behind", "Dot numbers"];
    let added = table(ui, "head", columns, &mut heads.chain, |ui, number, head| {
        form::number(ui, &format!("Dots of head {number}"), &mut head.dots.0, 1..=MOST_DOTS);
        let (name, shown) =
            (format!("Distance of head {number}"), units.show(head.offset.0 as f32 * Mils::MILLIMETRES));
        if let Some(millimetres) = form::typed(ui, &name, 80.0, shown, |text| units.read(text)) {
            head.offset = Mils((millimetres / Mils::MILLIMETRES).round() as u32);
        }
        form::choice(
            ui,
            &format!("Side of head {number}"),
            130.0,
            &mut head.side,
            Side::ALL.map(|side| (side, side.words())),
        );
        ui.label(&spans[number - 1]);
    });
    if added {
        let first = Head { dots: Dots(18), offset: Mils(1000), side: Side::default() };
        heads.chain.push(heads.chain.last().copied().unwrap_or(first));
    }
    if lines_follow {
        *heads = Heads::plain(heads.chain.clone());
    }
}

fn lines(ui: &mut Ui, heads: &mut Heads) {
    form::section(ui, "Logical lines");
    form::hint(ui, "Each row of the label prints on a run of dots, which may be part of a head or span several.");
    let columns = ["Label's row", "Number on the controller", "First dot", "Last dot", "Height"];
    let added = table(ui, "line", columns, &mut heads.lines, |ui, number, line| {
        form::number(ui, &format!("Number of line {number}"), &mut line.number, 1..=MOST_ENTRIES as u8);
        form::number(ui, &format!("First dot of line {number}"), &mut line.first_dot, 1..=MOST_DOTS);
        form::number(ui, &format!("Last dot of line {number}"), &mut line.last_dot, 1..=MOST_DOTS);
        ui.label(line.height().to_string());
    });
    if added {
        let number = (1..=u8::MAX).find(|free| heads.lines.iter().all(|line| line.number != *free)).unwrap_or(1);
        let dots = heads.spans().last().map_or(1..=1, |(_, dots)| dots);
        heads.lines.push(LogicalLine::new(number, dots));
    }
    let plain = Heads::plain(heads.chain.clone());
    if ui.add_enabled(*heads != plain, Button::new("One line for each head")).clicked() {
        *heads = plain;
    }
}

#[cfg(test)]
mod tests {
    use egui_kittest::Harness;
    use egui_kittest::kittest::Queryable;

    use super::*;

    #[test]
    fn lines_follow_the_heads_until_they_are_edited() {
        let head = Head { dots: Dots(9), offset: Mils(500), side: Side::RightToLeft };
        let editor = |ui: &mut Ui, heads: &mut Heads| {
            chain(ui, heads, Units::Inches);
            lines(ui, heads);
        };
        let mut harness = Harness::new_ui_state(editor, Heads::plain(vec![head]));
        let mut click = |label| {
            harness.get_by_label(label).click();
            harness.run();
            harness.state().lines.iter().map(|line| (line.number, line.first_dot, line.last_dot)).collect::<Vec<_>>()
        };
        assert_eq!(click("Add a head"), [(1, 1, 9), (2, 10, 18)]);
        assert_eq!(click("Remove line 1"), [(2, 10, 18)]);
        assert_eq!(click("Add a head"), [(2, 10, 18)]);
        assert_eq!(click("One line for each head"), [(1, 1, 9), (2, 10, 18), (3, 19, 27)]);
    }
}
