//! The dialog that saves a calendar with the code of every production day.

use jiff::civil::Date;

use super::rows::{paper_row, usual_paper};
use crate::export::calendar::{self, Months};
use crate::export::page::PaperSize;
use crate::export::pdf;
use crate::label::words::YEARS;
use crate::message::{Message, month_name, text};
use crate::store::output;
use crate::ui::state::{AppContext, Dialog, DialogState, Wanted};
use crate::ui::theme::size;
use crate::ui::widgets;

struct CodeCalendarDialog {
    year: i16,
    /// It is `None` for the whole year.
    month: Option<i8>,
    paper: PaperSize,
}

pub fn open(cx: &AppContext) {
    cx.open(CodeCalendarDialog {
        year: cx.now.year(),
        month: Some(cx.now.month()),
        paper: usual_paper(cx.prefs.units),
    });
}

impl Dialog for CodeCalendarDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        let answer = widgets::dialog(&cx.egui, text!("Code calendar"), 440.0, false, |ui| {
            let purpose =
                text!("A page for each month, with the code of every production day, to check packs against.");
            widgets::hint(ui, purpose);
            ui.add_space(size::TIGHT);
            widgets::row(ui, text!("Year"), |ui| widgets::number(ui, text!("Calendar year"), &mut self.year, YEARS));
            widgets::row(ui, text!("Month"), |ui| {
                let mut months = vec![(None, Message::from(text!("The whole year")))];
                months.extend((1..=12).map(|month| (Some(month), month_name(month))));
                widgets::choice(ui, text!("Calendar month"), widgets::wide(ui), &mut self.month, months);
            });
            paper_row(ui, &mut self.paper);
            widgets::buttons(ui, [(text!("Save as PDF…"), true), (text!("Cancel"), false)])
        });
        if answer == Some(true) {
            self.save(cx);
        }
        DialogState::closed_if(answer.is_some())
    }
}

impl CodeCalendarDialog {
    fn save(&self, cx: &AppContext) {
        let (tab, today, paper) = (cx.tab(), cx.now.date(), self.paper);
        let first = Date::new(self.year, self.month.unwrap_or(1), 1).unwrap_or(today);
        let months = if self.month.is_some() { Months::One(first) } else { Months::Year(first) };
        let name = format!("{} {}", tab.title(), months.words());
        let (label, profile, batch) = (tab.label().clone(), cx.profile_of(tab).clone(), tab.batch.clone());
        let fonts = cx.operations.fonts.clone();
        cx.save_file(Wanted::save(text!("Save the code calendar"), &name, &["pdf"]), move |path| {
            let document = calendar::pages(&label, &profile, &batch, months, paper, today, &fonts)?;
            output::write(path, &pdf::write(&document)?).map_err(Message::from)
        });
    }
}
