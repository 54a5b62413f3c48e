//! The dialog that finds when and where a code was printed.

use std::sync::Arc;

use eframe::egui::{Margin, TextEdit, Ui};

use super::rows::period_row;
use crate::analysis::Period;
use crate::analysis::read::{self, Stretch};
use crate::message::{Message, messages, text};
use crate::plant::events::trace::{Traced, trace};
use crate::plant::log;
use crate::store::log::OperationId;
use crate::ui::state::{Action, AppContext, Dialog, DialogState, Latest, TabAction, Travel};
use crate::ui::theme::{Tone, font, size};
use crate::ui::widgets::{self, Icon};
use crate::worker::Queue;

messages! {
    enum TraceDialogWords {
        Source { source: Message } = "on {$source}",
        More { count: usize } = "And {$count ->
            [one] 1 earlier one
           *[other] {$count} earlier ones
        }. Type more of the code, or choose fewer days.",
    }
}

const MOST_SHOWN: usize = 100;
const LONGEST_CODE: usize = 400;

struct Found {
    by_label: Result<Vec<Stretch>, Message>,
    by_log: Traced,
    gaps: Vec<Message>,
}

struct TraceDialog {
    typed: String,
    period: Period,
    found: Latest<(String, Period), Found>,
}

/// What the user wants to see.
enum Picked {
    Moment(Travel),
    Download(OperationId),
}

pub fn open(cx: &AppContext) {
    let period = Period::ten_years_to(cx.now.date());
    cx.open(TraceDialog { typed: String::new(), period, found: Latest::default() });
}

impl Dialog for TraceDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        let answer = widgets::dialog(&cx.egui, text!("Trace a code"), 760.0, None, |ui| {
            let help =
                text!("Type the code on the pack, or a part of it such as the lot. Use ? for a smudged character.");
            widgets::hint(ui, help);
            ui.add_space(size::TIGHT);
            widgets::row(ui, text!("On the pack"), |ui| self.code_box(ui));
            period_row(ui, &mut self.period, cx.now.date());
            ui.add_space(size::GAP);
            let found = self.search(cx).filter(|_| !self.typed.trim().is_empty());
            let picked = results(ui, found.as_deref());
            widgets::buttons(ui, [(text!("Close"), None)]).or(picked.map(Some))
        });
        let state = DialogState::closed_if(answer.is_some());
        match answer.flatten() {
            Some(Picked::Moment(travel)) => cx.to_tab(TabAction::Travel(travel)),
            Some(Picked::Download(download)) => cx.send(Action::ShowTraced { code: self.typed.clone(), download }),
            None => {}
        }
        state
    }
}

impl TraceDialog {
    fn code_box(&mut self, ui: &mut Ui) {
        let (width, margin) = (ui.available_size_before_wrap().x, Margin::same(size::GAP as i8));
        let response = widgets::show_rows_box(ui, &mut self.typed, font::code(), |text| {
            TextEdit::multiline(text).desired_rows(2).desired_width(width).margin(margin).char_limit(LONGEST_CODE)
        });
        widgets::take_offered(&response.accessible_name(text!("On the pack").to_string()));
    }

    fn search(&mut self, cx: &AppContext) -> Option<Arc<Found>> {
        let (label, profile) = (cx.tab().label().clone(), cx.profile_of(cx.tab()).clone());
        let (plant, now) = (cx.operations.plant.clone(), cx.now);
        let known =
            self.found.get(&cx.tasks, Queue::Trace, (self.typed.clone(), self.period), move |(typed, period)| {
                let log::Answer { found, gaps } =
                    log::query(&plant, |database| trace(database, typed, *period, MOST_SHOWN));
                Found { by_label: read::by_label(&label, &profile, typed, *period), by_log: found.until(now), gaps }
            });
        known.map(|known| known.value)
    }
}

fn results(ui: &mut Ui, found: Option<&Found>) -> Option<Picked> {
    let height = (ui.ctx().content_rect().height() - 400.0).clamp(120.0, 280.0);
    let list = |name: &str| widgets::scroll(height).id_salt(name).auto_shrink(false);
    ui.columns_const(|[left, right]| {
        widgets::strong(left, text!("By the download log"));
        let mut download = None;
        widgets::well(left, |ui| {
            list("by log").show(ui, |ui| match found {
                Some(found) => download = sightings(ui, found),
                None => _ = widgets::hint(ui, text!("The printers and downloads that printed it are listed here.")),
            });
        });
        widgets::strong(right, text!("By this label"));
        let moment = widgets::well(right, |ui| {
            let shown = list("by label").show(ui, |ui| {
                let Some(found) = found else {
                    widgets::hint(ui, text!("The times at which the open label prints it are listed here."));
                    return None;
                };
                stretches(ui, &found.by_label)
            });
            shown.inner
        });
        moment.map(Picked::Moment).or(download.map(Picked::Download))
    })
}

fn sightings(ui: &mut Ui, found: &Found) -> Option<OperationId> {
    for gap in &found.gaps {
        widgets::notice(ui, Tone::Warning, gap);
    }
    if found.by_log.sightings.is_empty() {
        widgets::hint(ui, text!("No download in the log printed that on these days."));
    }
    let (all, mut picked) = (&found.by_log.sightings, None);
    let shown = &all[..all.len().min(MOST_SHOWN)];
    for of_one_source in shown.chunk_by(|one, other| one.download == other.download && one.source == other.source) {
        for sighting in of_one_source {
            widgets::label(ui, sighting.stretch.words());
        }
        widgets::hint(ui, TraceDialogWords::Source { source: of_one_source[0].source.clone() });
        if widgets::link(text!("Show the download")).clicked(ui) {
            picked = Some(of_one_source[0].download.clone());
        }
        ui.add_space(size::TIGHT);
    }
    if found.by_log.is_cut_short {
        widgets::hint(
            ui,
            text!("Earlier downloads may have printed it too. Type more of the code, or choose fewer days."),
        );
    } else {
        more(ui, all.len());
    }
    picked
}

fn stretches(ui: &mut Ui, found: &Result<Vec<Stretch>, Message>) -> Option<Travel> {
    let stretches = match found {
        Ok(stretches) => stretches,
        Err(why) => {
            widgets::notice(ui, Tone::Warning, why);
            return None;
        }
    };
    if stretches.is_empty() {
        widgets::notice(ui, Tone::Warning, text!("It prints that on none of these days."));
    }
    ui.spacing_mut().item_spacing.y = 0.0;
    let mut picked = None;
    for stretch in stretches.iter().take(MOST_SHOWN) {
        let tip = Message::joined("\n", [stretch.words(), text!("Show it in the preview").into()]);
        if widgets::entry(stretch.words(), false).end_icon(Icon::Eye).tip(tip).clicked(ui) {
            picked = Some(Travel { at: Some(stretch.first), own_batch: true, ..Travel::NOW });
        }
    }
    more(ui, stretches.len());
    picked
}

fn more(ui: &mut Ui, found: usize) {
    if found > MOST_SHOWN {
        widgets::hint(ui, TraceDialogWords::More { count: found - MOST_SHOWN });
    }
}
