//! The three steps of the flow, side by side: the file and its columns, its rows, and the run.

use std::sync::PoisonError;
use std::sync::atomic::Ordering;

use eframe::egui::{ScrollArea, Ui};

use super::file::Usage;
use super::flow::Serials;
use super::pools;
use crate::families;
use crate::message::{Message, Text, messages, text};
use crate::operations::stream::{MOST_AHEAD, Standing};
use crate::store::stream_rows::SerialState;
use crate::store::table::ENDINGS;
use crate::ui::state::{AppContext, Wanted};
use crate::ui::theme::{Tone, size};
use crate::ui::widgets::{self, Icon};

messages! {
    enum SerialPanelWords {
        NoQueue { model: &'static str } = "A {$model} has no queue for values. Use a counter for serial numbers.",
        Column { prompt: String } = "Column for {$prompt}",
        Usage { unused: usize, printed: usize, in_doubt: usize } = "{$unused} unused, {$printed} printed, {$in_doubt} in doubt",
    }
}

fn step(ui: &mut Ui, title: Text, content: impl FnOnce(&mut Ui)) {
    ui.spacing_mut().item_spacing.x = size::GAP;
    widgets::strong(ui, title);
    ui.push_id(title.english(), |ui| ui.vertical(content));
}

impl Serials {
    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext) {
        let model = families::model(&cx.tab().preview.profile.model).ok();
        if let Some(model) = model.filter(|model| model.family.capabilities().feed.is_none() && !self.is_running()) {
            return widgets::notice(ui, Tone::Warning, SerialPanelWords::NoQueue { model: model.title });
        }
        ui.spacing_mut().item_spacing.x = size::WIDE_GAP;
        ui.columns_const(|[first, second, third]| {
            step(first, text!("1. File and columns"), |ui| {
                ScrollArea::vertical().show(ui, |ui| {
                    ui.add_enabled_ui(!self.is_running(), |ui| {
                        self.show_file(ui, cx);
                        self.show_pool(ui, cx);
                    })
                });
            });
            step(second, text!("2. Rows"), |ui| self.show_rows(ui));
            step(third, text!("3. Print"), |ui| _ = ScrollArea::vertical().show(ui, |ui| self.show_run(ui, cx)));
        });
    }

    fn show_file(&mut self, ui: &mut Ui, cx: &AppContext) {
        let choose = widgets::button(text!("Choose a file…")).icon(Icon::FolderOpen);
        ui.horizontal(|ui| {
            if (if self.path.is_none() { choose.primary() } else { choose }).clicked(ui) {
                self.picking = cx.pick_file(Wanted::open(text!("A row for each pack"), ENDINGS));
            }
            if let Some(path) = &self.path {
                widgets::line(ui, Message::verbatim(path.file_name().unwrap_or_default().display()))
                    .on_hover_text(path.display().to_string());
            }
        });
        let (Some(path), Some(file)) = (&self.path, &self.file) else {
            widgets::hint(
                ui,
                text!("A spreadsheet or a CSV file, with a header and a row for each pack. No row is ever sent twice."),
            );
            return;
        };
        let (file, before) = (&file.value, self.reading.clone());
        self.source.show(ui, cx, path, &mut self.reading.options, file.table.as_ref(), file.question.as_ref());
        if let Some(table) = &file.table {
            for (prompt, _) in cx.tab().label().for_each_product() {
                let mut chosen = table.find_column(self.reading.column_of(prompt)).ok().flatten();
                let columns = table.columns().map(|column| (Some(column), Message::verbatim(table.name(column))));
                let name = SerialPanelWords::Column { prompt: prompt.to_owned() };
                if widgets::choice_row(ui, name, &mut chosen, columns)
                    && let Some(column) = chosen
                {
                    self.reading.columns.insert(prompt.to_owned(), table.name(column).to_owned());
                }
            }
        }
        match &file.rows {
            Err(why) => widgets::notice(ui, Tone::Error, why),
            Ok(rows) => {
                for caution in &rows.cautions {
                    widgets::notice(ui, Tone::Warning, caution.clone());
                }
            }
        }
        if self.reading != before {
            ui.ctx().request_repaint();
        }
    }

    fn show_rows(&self, ui: &mut Ui) {
        let usage = match self.usage.as_ref().map(|usage| &*usage.value) {
            None => {
                widgets::hint(ui, text!("The rows show here once the file fits the label."));
                return;
            }
            Some(Err(error)) => return self.show_obstacle(ui, error.clone().into()),
            Some(Ok(Usage { standing: Standing { obstacle: Some(why), .. }, .. })) => {
                return self.show_obstacle(ui, why.clone());
            }
            Some(Ok(usage)) => usage,
        };
        if self.is_running() {
            widgets::hint(ui, text!("As they stood at the start."));
        } else {
            let [unused, printed, in_doubt] =
                [SerialState::Unused, SerialState::Printed, SerialState::Sent].map(|state| usage.count(state));
            widgets::label(ui, SerialPanelWords::Usage { unused, printed, in_doubt });
        }
        ui.spacing_mut().item_spacing.y = 0.0;
        ScrollArea::vertical().auto_shrink(false).show_rows(ui, size::CONTROL, usage.states.len(), |ui, shown| {
            for index in shown {
                let (state, tone) = match usage.states[index] {
                    SerialState::Unused => (text!("unused"), None),
                    SerialState::Printed => (text!("printed"), Some(Tone::Good)),
                    SerialState::PartlyUsed => (text!("skipped: partly used"), Some(Tone::Warning)),
                    SerialState::Sent => (text!("in doubt"), Some(Tone::Warning)),
                };
                widgets::entry(usage.rows.all[index].words().capitalized(), false).note(state).flagged(tone).show(ui);
            }
        });
    }

    fn show_obstacle(&self, ui: &mut Ui, why: Message) {
        ScrollArea::vertical().show(ui, |ui| {
            widgets::notice(ui, Tone::Error, why);
            if widgets::button(text!("Check again")).clicked(ui) {
                self.changes.fetch_add(1, Ordering::Relaxed);
            }
        });
    }

    fn show_pool(&self, ui: &mut Ui, cx: &AppContext) {
        ui.horizontal(|ui| {
            let button = widgets::button(text!("Pool…"))
                .tip(text!("Labels that share a pool never print the same serial number"));
            if button.clicked(ui) {
                pools::open(cx, self.changes.clone());
            }
            if let Some(pool) = self.current_usage().and_then(|usage| usage.standing.pool.as_ref()) {
                widgets::line(ui, Message::verbatim(pool));
            }
        });
    }

    fn show_run(&mut self, ui: &mut Ui, cx: &AppContext) {
        ui.set_max_width(ui.available_width() - size::GAP);
        if self.job.is_running() {
            return self.show_progress(ui);
        }
        widgets::row(ui, text!("Sent ahead"), |ui| {
            widgets::number(ui, text!("Sent ahead"), &mut self.ahead, 1..=MOST_AHEAD);
            widgets::weak(ui, text!("values")).on_hover_text(
                text!(
                    "These values wait in the printer, so a short delay does not stop printing. If the connection \
                    drops, they may or may not have been printed."
                )
                .to_string(),
            );
        });
        let used = self.current_usage().map_or(0, |usage| usage.states.len() - usage.count(SerialState::Unused));
        let why_not = self.why_no_start(cx).or(self.is_running().then(|| text!("It is starting.").into()));
        ui.horizontal_wrapped(|ui| {
            let start = widgets::button(if used > 0 { text!("Go on printing") } else { text!("Start printing") });
            if start.icon(Icon::Play).primary().unless(why_not.as_ref()).clicked(ui) {
                self.start(cx, cx.tab());
            }
            let export = widgets::button(text!("Export what was printed…"));
            if export.unless((used == 0).then_some(text!("No row has been used yet."))).clicked(ui)
                && let Some(usage) = self.current_usage()
            {
                let usage = Usage::clone(usage);
                cx.save_file(
                    Wanted::save(text!("Export what was printed"), &cx.tab().title(), &["csv"]),
                    move |path| usage.export(path),
                );
            }
        });
        if let Some(why) = why_not {
            widgets::hint(ui, why);
        }
        for warning in self.current_usage().iter().flat_map(|usage| &usage.standing.warnings) {
            widgets::notice(ui, Tone::Warning, warning.clone());
        }
        if let Some(report) = self.summary() {
            report.show(ui);
        }
        if self.current_usage().is_some_and(|usage| usage.count(SerialState::Sent) > 0) {
            let doubt = text!(
                "A row in doubt went to a printer, which never reported its print. It is on one pack or none, and is not sent again."
            );
            widgets::notice(ui, Tone::Warning, doubt);
        }
    }

    fn show_progress(&self, ui: &mut Ui) {
        let progress = self.progress.lock().unwrap_or_else(PoisonError::into_inner).clone();
        let Some(report) = self.summary() else { return };
        widgets::heading(ui, report.title);
        let all = progress.printed + progress.in_printer + progress.unsent;
        widgets::progress_bar(ui, progress.printed as f32 / all.max(1) as f32, ui.available_width());
        let last = progress.last.map_or(text!("Nothing yet").into(), Message::verbatim);
        widgets::row(ui, text!("Printed last"), |ui| widgets::line(ui, last));
        widgets::row(ui, text!("In the printer"), |ui| widgets::line(ui, Message::verbatim(progress.in_printer)));
        ui.horizontal(|ui| {
            let pause =
                widgets::button(text!("Pause")).icon(Icon::Pause).tip(text!("Sends no more values, and loses none"));
            if pause.unless(self.job.is_winding_down().then_some(&report.text)).clicked(ui) {
                self.job.wind_down();
            }
            let stop = widgets::button(text!("Stop now"))
                .icon(Icon::Square)
                .tip(text!("The values in the printer are then in doubt"));
            if stop.clicked(ui) {
                self.job.cancel();
            }
        });
        widgets::hint(ui, report.text.then(text!("Packs pass uncoded after a pause or a stop.")));
    }
}
