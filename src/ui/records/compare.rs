//! An earlier version beside the open label, in words and with the changed dots marked.

use std::sync::{Arc, mpsc};

use eframe::egui::{Context, Label as Text, Rect, RichText, Role, Sense, Ui, WidgetInfo, vec2};

use super::super::app::App;
use super::super::files::picker::Wanted;
use super::super::icon::Icon;
use super::super::sheet::{Lens, Sheet};
use super::super::{form, theme};
use super::latest::{Latest, Same};
use crate::analysis::changes::{self, Change};
use crate::analysis::versions::{self, Marked, Version};
use crate::label::pack::Colours;
use crate::message::{Message, text};
use crate::store::label_file;
use crate::store::log::read::Log;
use crate::store::products::Catalogue;
use crate::ui::words::{self, count};
use crate::worker::Queue;

/// More downloads are found through the log.
const MOST_OFFERED: usize = 12;

struct Comparison {
    changes: Vec<Change>,
    dots: Result<[Marked; 2], String>,
}

struct Dialog {
    offered: Vec<Arc<Version>>,
    chosen: usize,
    /// Versions that were read in the background. A file that was picked is chosen at once.
    arrivals: (mpsc::Sender<Arrival>, mpsc::Receiver<Arrival>),
    searching: bool,
    compared: Latest<Same<Version>, Comparison>,
    /// For each side, all its dots and the changed ones.
    sheets: Option<(Arc<Comparison>, Vec<[Sheet; 2]>)>,
}

enum Arrival {
    Usual(Vec<Version>),
    Picked(Box<Version>),
}

fn from_file(path: &std::path::Path, title: String) -> Result<Version, crate::store::FileError> {
    let label = label_file::load(path)?;
    let rows = Catalogue::of_label(&label, Some(path)).ok().flatten().map(|all| all.rows());
    Ok(Version { title: Message::verbatim(title), label, rows })
}

/// Without `first`, the approved version comes first, then the saved one, then those that were downloaded.
pub fn open(app: &mut App, first: Option<Version>) {
    let others = app.tabs.iter().filter(|tab| tab.id != app.tab().id);
    let open: Vec<Version> = others
        .map(|tab| Version {
            title: Message::verbatim(format_args!("Open: {}", tab.title())),
            label: tab.label().clone(),
            rows: None,
        })
        .collect();
    let mut dialog = Dialog {
        offered: first.into_iter().map(Arc::new).collect(),
        chosen: 0,
        arrivals: mpsc::channel(),
        searching: true,
        compared: Latest::default(),
        sheets: None,
    };
    let (tab, home, arrivals) = (app.tab(), app.around.context.home.clone(), dialog.arrivals.0.clone());
    let (label, file) = (tab.label().clone(), tab.origin.clone().filter(|_| tab.is_unsaved()));
    let search = move || {
        let log = Log::read(&home);
        let mut found = Vec::from_iter(Version::approved(&log, &label).ok());
        found.extend(file.and_then(|(path, _)| from_file(&path, "As it is saved".to_owned()).ok()));
        let mut sent: Vec<Version> = Vec::new();
        for record in log.printed().rev().filter(|record| record.label_name() == label.name) {
            if sent.len() < MOST_OFFERED && sent.iter().all(|known| record.label.as_deref() != Some(&known.label)) {
                sent.extend(Version::logged(record));
            }
        }
        arrivals.send(Arrival::Usual([found, sent, open].concat())).ok()
    };
    app.background(Queue::Log, search, |_, _| {});
    app.ask(move |ctx, app| dialog.show(ctx, app));
}

impl Dialog {
    fn show(&mut self, ctx: &Context, app: &mut App) -> bool {
        for arrival in self.arrivals.1.try_iter() {
            match arrival {
                Arrival::Usual(versions) => {
                    self.offered.extend(versions.into_iter().map(Arc::new));
                    self.searching = false;
                }
                Arrival::Picked(version) => {
                    self.chosen = self.offered.len();
                    self.offered.push(Arc::new(*version));
                }
            }
        }
        self.compare(app);
        let answer = form::dialog(ctx, "Compare versions", 1000.0, false, |ui| {
            if self.offered.is_empty() {
                let none = "No earlier version of this label is saved or in the log. Choose a file to compare it with.";
                form::hint(ui, if self.searching { "Looking for earlier versions…" } else { none });
            } else {
                self.sides(ui, app);
            }
            form::buttons(ui, [("Close", false), ("Compare with a file…", true)])
        });
        if answer == Some(true) {
            let arrivals = self.arrivals.0.clone();
            app.pick(Wanted::open("Choose the earlier version", &["ron"]), move |app, path| {
                let title = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
                app.background(
                    Queue::Files,
                    move || from_file(&path, title),
                    move |app, version| match version {
                        Ok(version) => drop(arrivals.send(Arrival::Picked(Box::new(version)))),
                        Err(error) => app.complain("The label did not open", error),
                    },
                );
            });
        }
        answer != Some(false)
    }

    fn compare(&mut self, app: &mut App) {
        let Some(old) = self.offered.get(self.chosen).cloned() else { return };
        let (tab, catalogue) = (app.tab(), app.catalogue().and_then(|opened| opened.clone().ok()));
        let (label, mut batch, moment) = (tab.label().clone(), tab.batch.clone(), tab.preview.moment);
        let fonts = app.fonts.clone();
        let known = self.compared.get(app, Queue::TableRows, Same(old), move |Same(old)| {
            let rows = catalogue.as_ref().map(|all| all.rows());
            // With no product picked, the dots are those of one that has changed, or else of the first.
            let differs =
                |key: &&String| old.rows.as_ref().zip(rows.as_ref()).is_some_and(|(a, b)| a.get(*key) != b.get(*key));
            let key = rows.as_ref().and_then(|rows| rows.keys().find(differs).or(rows.keys().next()));
            let example =
                catalogue.zip(key.filter(|_| batch.product.is_none())).and_then(|(all, key)| all.pick(key).ok());
            example.into_iter().for_each(|product| batch.take_product(product));
            let new = Version { title: text!("The open label").into(), label, rows };
            Comparison {
                changes: changes::changes(old, &new),
                dots: versions::dots([old, &new], &batch, moment, &fonts).map_err(Into::into),
            }
        });
        let known = known.filter(|known| known.current).map(|known| known.value);
        if self.sheets.as_ref().map(|shown| Arc::as_ptr(&shown.0)) != known.as_ref().map(Arc::as_ptr) {
            let sheets = |side: &Marked| [&side.print, &side.changed].map(|print| Sheet::new(print.clone()));
            self.sheets = known.map(|known| (known.clone(), known.dots.iter().flatten().map(sheets).collect()));
        }
    }

    fn sides(&mut self, ui: &mut Ui, app: &App) {
        ui.columns(2, |columns| {
            let (titles, width) = (self.offered.iter().map(|version| &version.title), columns[0].available_width());
            form::choice(&mut columns[0], "Earlier version", width, &mut self.chosen, titles.enumerate());
            columns[1].horizontal(|ui| ui.add(Text::new(format!("Now: {}", app.tab().title())).truncate()));
        });
        let Some((comparison, sheets)) = &self.sheets else { return form::hint(ui, "Comparing…") };
        match &comparison.dots {
            Err(why) => form::notice(ui, Icon::Error, why),
            Ok(sides) => {
                pictures(ui, sheets);
                let changed = count(sides.iter().map(Marked::changed_dots).sum::<usize>(), "changed dot");
                let moment = words::moment(app.tab().preview.moment.at);
                form::hint(ui, format!("{changed} on {moment}. Red dots have gone, and blue dots are new."));
            }
        }
        if comparison.changes.is_empty() {
            return form::notice(ui, Icon::Good, "The two are the same in all that affects the print.");
        }
        form::section(ui, &count(comparison.changes.len(), "difference"));
        let height = (ui.ctx().content_rect().height() - 440.0).max(100.0);
        form::well(ui, |ui| {
            form::scroll(height).id_salt("changes").show(ui, |ui| {
                ui.spacing_mut().item_spacing.y = 2.0;
                for (index, change) in comparison.changes.iter().enumerate() {
                    if index > 0 {
                        ui.separator();
                    }
                    form::hint(ui, &change.what);
                    let colours = [theme::palette(ui).error, theme::palette(ui).accent];
                    ui.columns(2, |columns| {
                        for ((ui, text), colour) in columns.iter_mut().zip([&change.old, &change.new]).zip(colours) {
                            ui.vertical(|ui| ui.add(Text::new(RichText::new(text).color(colour)).wrap()));
                        }
                    });
                }
            });
        });
    }
}

/// At one scale and from one corner, so that what has moved is seen to have moved.
fn pictures(ui: &mut Ui, sheets: &[[Sheet; 2]]) {
    let stock = theme::stock(Colours::BlackOnWhite);
    let used = sheets.iter().map(|side| side[0].used()).reduce(Rect::union).unwrap_or(Rect::ZERO);
    let sides = sheets.iter().zip([("Earlier print", stock.marks.error), ("Print now", stock.marks.accent)]);
    ui.columns(2, |columns| {
        for (ui, ([whole, changed], (name, colour))) in columns.iter_mut().zip(sides) {
            let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), 140.0), Sense::hover());
            let zoom = (rect.shrink(10.0).size() / used.size()).min_elem().clamp(0.01, 30.0);
            let (lens, painter) =
                (Lens { origin: rect.center() - used.center().to_vec2() * zoom, zoom }, ui.painter_at(rect));
            painter.rect(
                rect,
                theme::ROUNDING,
                stock.surface,
                (1.0, stock.marks.line),
                eframe::egui::StrokeKind::Inside,
            );
            whole.paint(&painter, lens, stock.surface, |_| Some(stock.ink.gamma_multiply(0.45)));
            changed.paint(&painter, lens, stock.surface, |_| Some(colour));
            let text = || format!("{name}: {}", whole.print.text().trim_end());
            response.widget_info(|| WidgetInfo::labeled(Role::Image, true, text()));
        }
    });
}
