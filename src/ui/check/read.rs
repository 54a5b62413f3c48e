//! Trace a code.

use std::sync::mpsc::{self, Receiver};
use std::sync::{Arc, OnceLock};

use eframe::egui::{Context, TextEdit, TextStyle, Ui};

use super::super::app::{Action, App};
use super::super::form;
use super::super::icon::Icon;
use super::super::tab::Travel;
use super::findings::period_row;
use crate::analysis::Period;
use crate::analysis::read::{self, Sighting, Stretch};
use crate::store::log::read::Log;
use crate::ui::words::count;
use crate::worker::Queue;

const MOST_SHOWN: usize = 100;

struct Found {
    by_label: Result<Vec<Stretch>, String>,
    by_log: Vec<Sighting>,
    gaps: Vec<String>,
}

struct Reader {
    typed: String,
    period: Period,
    /// What the latest search was for.
    sought: Option<(String, Period)>,
    running: Option<Receiver<Found>>,
    found: Option<Found>,
    /// Read by the first search.
    log: Arc<OnceLock<Log>>,
}

pub fn open(app: &mut App) {
    let period = Period::ten_years_to(app.now.date());
    let mut reader =
        Reader { typed: String::new(), period, sought: None, running: None, found: None, log: Arc::default() };
    app.ask(move |ctx, app| reader.show(ctx, app));
}

impl Reader {
    fn search(&mut self, app: &mut App) {
        if let Some(found) = self.running.as_ref().and_then(|running| running.try_recv().ok()) {
            (self.found, self.running) = (Some(found), None);
        }
        let wanted = (self.typed.clone(), self.period);
        if self.running.is_some() || self.sought.as_ref() == Some(&wanted) {
            return;
        }
        let (label, profile, (typed, period)) = (app.tab().label().clone(), app.profile().clone(), wanted.clone());
        let (result, running) = mpsc::channel();
        (self.sought, self.running) = (Some(wanted), Some(running));
        let (log, home) = (self.log.clone(), app.around.context.home.clone());
        let work = move || {
            let log = log.get_or_init(|| Log::read(&home));
            let (by_label, by_log) =
                (read::by_label(&label, &profile, &typed, period), read::by_log(log, &typed, period));
            result
                .send(Found {
                    by_label: by_label.map_err(Into::into),
                    by_log,
                    gaps: crate::ui::words::strings(&log.gaps),
                })
                .ok()
        };
        app.background(Queue::Trace, work, |_, _| {});
    }

    fn show(&mut self, ctx: &Context, app: &mut App) -> bool {
        let answer = form::dialog(ctx, "Trace a code", 640.0, None, |ui| {
            form::hint(ui, "Type the code on the pack, or a run of it such as the lot. Use ? for a smudged character.");
            let typed = form::row(ui, "On the pack", |ui| {
                let lines =
                    TextEdit::multiline(&mut self.typed).desired_rows(2).char_limit(400).font(TextStyle::Monospace);
                ui.add(lines.desired_width(ui.available_size_before_wrap().x - 8.0)).accessible_name("On the pack")
            });
            if self.sought.is_none() {
                typed.request_focus();
            }
            period_row(ui, &mut self.period, app.now.date());
            ui.separator();
            let height = (ctx.content_rect().height() - 370.0).min(340.0);
            let list = form::scroll(height).auto_shrink(false);
            let found = self.found.as_ref().filter(|_| !self.typed.trim().is_empty());
            let picked = list.show(ui, |ui| found.and_then(|found| found.show(ui))).inner;
            form::buttons(ui, [("Close", None)]).or(picked.map(Some))
        });
        self.search(app);
        if let Some(Some(travel)) = answer {
            app.apply(Action::Travel(travel));
        }
        answer.is_none()
    }
}

impl Found {
    fn show(&self, ui: &mut Ui) -> Option<Travel> {
        form::section(ui, "By the download log");
        self.gaps.iter().for_each(|gap| form::notice(ui, Icon::Warning, gap));
        if self.by_log.is_empty() {
            form::hint(ui, "No download in the log printed that on these days.");
        }
        for sightings in self.by_log[..self.by_log.len().min(MOST_SHOWN)].chunk_by(|a, b| a.source == b.source) {
            sightings.iter().for_each(|sighting| _ = ui.label(sighting.stretch.words()));
            form::hint(ui, format!("on {}", sightings[0].source));
        }
        more(ui, self.by_log.len());
        form::section(ui, "By this label");
        let stretches = match &self.by_label {
            Ok(stretches) if stretches.is_empty() => Err("It prints that on none of these days."),
            found => found.as_ref().map_err(String::as_str),
        };
        let stretches = stretches.inspect_err(|why| form::notice(ui, Icon::Warning, why)).ok()?;
        let mut picked = None;
        for stretch in stretches.iter().take(MOST_SHOWN) {
            if ui.link(stretch.words()).on_hover_text("Show it in the preview").clicked() {
                picked = Some(Travel { at: Some(stretch.first), own_batch: true, ..Travel::NOW });
            }
        }
        more(ui, stretches.len());
        picked
    }
}

fn more(ui: &mut Ui, found: usize) {
    if found > MOST_SHOWN {
        form::hint(
            ui,
            format!("And {}. Type more of the code, or choose fewer days.", count(found - MOST_SHOWN, "earlier one")),
        );
    }
}
