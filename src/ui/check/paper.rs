//! The proof sheet and the code calendar.

use jiff::civil::Date;
use jiff::tz::TimeZone;

use super::super::app::App;
use super::super::files::Wanted;
use super::super::form;
use crate::export::calendar::{self, Months};
use crate::export::proof::{self, Proof};
use crate::label::date::names::{Language, Length};
use crate::label::words::YEARS;
use crate::store::disk;

fn save(app: &mut App, wanted: Wanted, make: impl FnOnce() -> Result<Vec<u8>, String> + Send + 'static) {
    app.save_to(wanted, move |path| disk::write(path, &make()?).map_err(|error| error.to_string()));
}

pub fn proof(app: &mut App) {
    let (tab, period, at) = (app.tab(), app.period_to_check(), app.now);
    let (label, profile, batch) = (tab.label().clone(), app.profile().clone(), tab.batch.clone());
    let fonts = app.fonts.clone();
    let file = tab.origin.as_ref().map(|(path, _)| path.clone());
    let wanted = Wanted::save("Save the proof sheet", &format!("{} proof", tab.title()), &["pdf"]);
    save(app, wanted, move || {
        let zone = &TimeZone::system();
        proof::write(
            &Proof {
                label: &label,
                file: file.as_deref(),
                profile: &profile,
                batch: &batch,
                at,
                period,
                zone,
                today: at.date(),
            },
            &fonts,
        )
        .map_err(Into::into)
    });
}

pub fn calendar(app: &mut App) {
    let today = app.now.date();
    let (mut year, mut month) = (today.year(), Some(today.month()));
    app.ask(move |ctx, app| {
        let answer = form::dialog(ctx, "Code calendar", 440.0, false, |ui| {
            form::hint(ui, "A page for each month, with the code of every production day, to check packs against.");
            form::row(ui, "For", |ui| {
                let months =
                    (1..=12).map(|month: i8| (Some(month), Language::English.month(month as usize - 1, Length::Full)));
                form::choice(
                    ui,
                    "Calendar month",
                    150.0,
                    &mut month,
                    [(None, "The whole year")].into_iter().chain(months),
                );
                form::number(ui, "Calendar year", &mut year, YEARS);
            });
            form::buttons(ui, [("Save as PDF…", true), ("Cancel", false)])
        });
        if answer == Some(true) {
            let first = Date::new(year, month.unwrap_or(1), 1).unwrap_or(today);
            let (tab, months) = (app.tab(), if month.is_some() { Months::One(first) } else { Months::Year(first) });
            let (label, profile, batch) = (tab.label().clone(), app.profile().clone(), tab.batch.clone());
            let wanted =
                Wanted::save("Save the code calendar", &format!("{} {}", tab.title(), months.words()), &["pdf"]);
            let fonts = app.fonts.clone();
            save(app, wanted, move || {
                calendar::write(&label, &profile, &batch, months, today, &fonts).map_err(Into::into)
            });
        }
        answer.is_none()
    });
}
