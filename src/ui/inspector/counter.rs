//! The counter's inspector.

use eframe::egui::Ui;

use super::super::form;
use crate::families;
use crate::label::Label;
use crate::label::counter::{Counter, Letters, MOST_DIGITS};
use crate::label::profile::Profile;

const HIGHEST: u64 = 10u64.pow(MOST_DIGITS as u32) - 1;

pub fn show(ui: &mut Ui, profile: &Profile, name: &str, label: &mut Label) {
    let others: Vec<String> = label.counters.keys().filter(|other| *other != name).cloned().collect();
    let Some(counter) = label.counters.get_mut(name) else { return };
    if counter.check().is_ok() {
        form::hint(ui, sequence(counter));
    }
    form::row(ui, "Start", |ui| form::number(ui, "Start", &mut counter.first, 0..=HIGHEST));
    form::row(ui, "End", |ui| form::number(ui, "End", &mut counter.last, 0..=HIGHEST));
    form::row(ui, "Step", |ui| form::number(ui, "Step", &mut counter.step, 1..=HIGHEST));
    form::row(ui, "Digits", |ui| {
        form::number(ui, "Digits", &mut counter.width, 1..=MOST_DIGITS);
        ui.checkbox(&mut counter.leading_zeros, "Leading zeros");
    });
    form::row(ui, "Each value on", |ui| {
        form::number(ui, "Packs with each value", &mut counter.repeats, 1..=10_000_000);
        ui.weak(if counter.repeats == 1 { "pack" } else { "packs" });
    });
    form::choice_row(ui, "At its end", &mut counter.wraps, [(true, "Starts again"), (false, "Stays there")]);
    if counter.restarts_each_shift
        || families::model(&profile.model).is_ok_and(|model| model.family.capabilities().counts_by_shift)
    {
        let choices = [(false, "Counts on"), (true, "Starts again")];
        form::choice_row(ui, "At a new shift", &mut counter.restarts_each_shift, choices);
    }
    let carriers = others.into_iter().map(|other| (Some(other.clone()), format!("When \"{other}\" starts again")));
    form::choice_row(
        ui,
        "Moves on",
        &mut counter.carried_by,
        [(None, "With each pack".to_owned())].into_iter().chain(carriers),
    );
    form::row(ui, "Begin at", |ui| {
        form::optional_number(ui, "Begin at", 112.0, &mut counter.begin_at);
        ui.weak("first round only");
    });
    letters(ui, counter);
}

fn letters(ui: &mut Ui, counter: &mut Counter) {
    let mut after = counter.letters.as_ref().map(|letters| letters.after_number);
    if form::choice_row(
        ui,
        "Letters",
        &mut after,
        [(None, "None"), (Some(false), "Before the number"), (Some(true), "After the number")],
    ) {
        let (first, last) = if counter.counts_down() { ("Z", "A") } else { ("A", "Z") };
        let old = counter.letters.take().unwrap_or(Letters {
            first: first.to_owned(),
            last: last.to_owned(),
            after_number: false,
        });
        counter.letters = after.map(|after_number| Letters { after_number, ..old });
    }
    let Some(letters) = &mut counter.letters else { return };
    form::row(ui, "Letters from", |ui| {
        ui.add(form::text_box(&mut letters.first, 44.0));
        ui.weak("to");
        ui.add(form::text_box(&mut letters.last, 44.0)).accessible_name("Letters to");
    });
}

/// `Prints 0001, 0002, 0003 … 9999, then 0001 again.`
fn sequence(counter: &Counter) -> String {
    let (begin, last) = (counter.beginning(), counter.round() - 1);
    let text = |position| counter.text(position).trim().to_owned();
    let first: Vec<String> = (begin..=last).take(3).map(text).collect();
    let end = if last > begin + 2 { format!(" … {}", text(last)) } else { String::new() };
    let then = if counter.wraps { format!("then {} again", text(0)) } else { "and stays there".to_owned() };
    format!("Prints {}{end}, {then}.", first.join(", "))
}
