//! The printer's settings: read them, edit them beside the old values, and save or compare a file.

use eframe::egui::{Align, Button, Label, Layout, RichText, ScrollArea, Ui, vec2};

use super::super::app::{Action, App};
use super::super::device::outcome::Result as Shown;
use super::super::files::picker::Wanted;
use super::super::form;
use super::super::icon::Icon;
use super::super::theme::{CONTROL_HEIGHT, palette};
use crate::families;
use crate::operations::{Confirmation, DownloadRequest, OperationResult, SettingChange, queries, settings};
use crate::printer::Model;
use crate::printer::outcome::Verdict;
use crate::printer::setting::{Group, Kind, Setting, Values};
use crate::store::printer_settings;
use crate::ui::words::count;
use crate::worker::Queue;

const NAME_WIDTH: f32 = 190.0;
const INPUT_WIDTH: f32 = 200.0;

#[derive(Default)]
struct Page {
    /// One address can be tried as several models.
    model: &'static str,
    /// `None` until the printer has been read.
    held: Option<Values>,
    /// As typed, so perhaps not sound.
    typed: Values,
}

impl Page {
    fn changes(&self, model: &Model) -> Result<Vec<SettingChange>, String> {
        settings::compare(
            model.family.capabilities().settings,
            self.held.as_ref().unwrap_or(&Values::new()),
            &self.typed,
        )
        .map_err(Into::into)
    }
}

pub fn show(ui: &mut Ui, app: &mut App, actions: &mut Vec<Action>) {
    let Ok(model) = families::model(&app.profile().model) else { return };
    let (table, busy) = (model.family.capabilities().settings, app.why_no_connection());
    let page = app.page_state::<Page>();
    if page.model != model.id {
        *page = Page { model: model.id, held: (!table.answers).then(Values::new), typed: Values::new() };
    }
    let changes = page.changes(model);
    let unread = page.held.is_none().then_some("Read the printer first.");
    let untold = (!table.answers).then_some("This printer tells none of its settings.");
    let unsendable = match &changes {
        Ok(changes) => changes.is_empty().then_some("Change a setting first."),
        Err(why) => Some(why.as_str()),
    };
    ui.horizontal_wrapped(|ui| {
        let mut button = |button: Button, why_not: Option<&str>, run: fn(&mut App, &'static Model)| {
            if form::unless(ui, busy.as_deref().or(why_not), button).clicked() {
                actions.push(Action::run(move |app| run(app, model)));
            }
        };
        button(Button::new("Read from the printer"), untold, read);
        button(Button::new("Save to a file…"), untold.or(unread), save);
        button(Button::new("Compare with a file…"), unread, compare);
        button(Button::new("Discard changes"), page.typed.is_empty().then_some("Nothing is changed."), |app, _| {
            app.page_state::<Page>().typed.clear();
        });
        if form::unless(ui, busy.as_deref().or(unsendable), form::primary_button(ui, "Send changes…")).clicked() {
            let changes = changes.clone().unwrap_or_default();
            actions
                .push(Action::run(move |app| app.order().into_iter().for_each(|order| confirm(app, order, &changes))));
        }
    });
    let Some(held) = &page.held else {
        return form::hint(ui, "Read the printer to see its settings. Reading changes nothing.");
    };
    form::hint(ui, untold.unwrap_or("Nothing changes at the printer until you send it."));
    // The buttons stay in sight.
    let height = (ui.clip_rect().bottom() - ui.cursor().top() - 6.0).max(100.0);
    ScrollArea::vertical().id_salt("settings").max_height(height).auto_shrink(false).show(ui, |ui| {
        for (group, title) in Group::ALL {
            for (index, (_, setting)) in table.settings().filter(|own| own.0.group == group).enumerate() {
                if index == 0 {
                    form::section(ui, &title.to_string());
                }
                ui.add_enabled_ui(busy.is_none(), |ui| row(ui, setting, held.get(setting.key), &mut page.typed));
            }
        }
    });
}

fn cell(ui: &mut Ui, width: f32, content: impl FnOnce(&mut Ui)) {
    ui.allocate_ui_with_layout(vec2(width, CONTROL_HEIGHT), Layout::left_to_right(Align::Center), |ui| {
        ui.set_width(width);
        content(ui);
    });
}

fn row(ui: &mut Ui, setting: &Setting, held: Option<&String>, typed: &mut Values) {
    let before = typed.get(setting.key).or(held).cloned().unwrap_or_default();
    let mut value = before.clone();
    ui.horizontal_top(|ui| {
        cell(ui, NAME_WIDTH, |ui| drop(ui.add(Label::new(setting.title).wrap())));
        let is_long = matches!(setting.kind, Kind::Names { .. } | Kind::Times(2..));
        let width = if is_long { 2.0 * INPUT_WIDTH } else { INPUT_WIDTH };
        cell(ui, width, |ui| input(ui, setting, width, &mut value));
        ui.vertical(|ui| {
            ui.spacing_mut().item_spacing.y = 1.0;
            ui.add_space(4.0);
            let news = match typed.get(setting.key).map(|typed| setting.tidy(typed)) {
                Some(Err(_)) => Some((format!("It takes {}.", setting.range()), palette(ui).error)),
                Some(Ok(new)) if Some(&new) != held => {
                    let old = held.map_or("not known".to_owned(), |held| setting.words(held).to_string());
                    Some((format!("Changed. At the printer: {old}"), palette(ui).warning))
                }
                _ => None,
            };
            if let Some((text, colour)) = news {
                ui.add(Label::new(RichText::new(text).size(13.0).color(colour)).wrap());
            }
            let has_range = matches!(setting.kind, Kind::Number { .. });
            form::hint(
                ui,
                if has_range { format!("{} ({})", setting.help, setting.range()) } else { setting.help.into() },
            );
        });
    });
    if value != before {
        if value == held.cloned().unwrap_or_default() {
            typed.remove(setting.key);
        } else {
            typed.insert(setting.key.to_owned(), value);
        }
        ui.ctx().request_repaint();
    }
}

fn input(ui: &mut Ui, setting: &Setting, width: f32, value: &mut String) {
    let (name, owned) = (setting.title, |(value, title): (&str, &'static str)| (value.to_owned(), title));
    let mut text = |ui: &mut Ui, width: f32| {
        ui.add(form::text_box(value, width).hint_text("Not known").id_salt(setting.key)).accessible_name(name);
    };
    match setting.kind {
        Kind::Switch(..) => {
            form::choice(ui, &name.to_string(), width, value, [("off", "Off"), ("on", "On")].map(owned));
        }
        Kind::Choice(all) => {
            form::choice(
                ui,
                &name.to_string(),
                width,
                value,
                all.iter().map(|own| (own.0.to_owned(), own.1.to_string())),
            );
        }
        Kind::Number { unit, .. } => {
            text(ui, 100.0);
            ui.weak(unit);
        }
        Kind::Text { .. } | Kind::Names { .. } | Kind::Times(_) => text(ui, width),
    }
}

fn read(app: &mut App, _: &'static Model) {
    let Some(order) = app.order() else { return };
    app.start(
        order,
        |order, context| queries::settings(&order.target, &order.profile, context),
        |app, order, read| match read {
            Ok(held) => app.page_state::<Page>().held = Some(held),
            Err(why) => app.device.tell(Shown::trouble("Not read", format!("{}: {why}", order.target.name))),
        },
    );
}

fn save(app: &mut App, model: &'static Model) {
    let (held, printer, now) = (app.page_state::<Page>().held.clone().unwrap_or_default(), app.printer_name(), app.now);
    let wanted = Wanted::save("Save the printer's settings", &format!("{} {}", model.id, now.date()), &["settings"]);
    app.save_to(wanted, move |path| printer_settings::save(path, model, &printer, now, held));
}

/// The file's values become changes, so sending them restores it.
fn compare(app: &mut App, model: &'static Model) {
    app.pick(Wanted::open("Compare with saved settings", &["settings"]), move |app, path| {
        app.background(
            Queue::Files,
            move || printer_settings::load(&path, model),
            move |app, loaded| {
                let page = app.page_state::<Page>();
                let held = page.held.clone().unwrap_or_default();
                let compared = loaded.map_err(|error| error.to_string());
                match compared.and_then(|saved| {
                    settings::compare(model.family.capabilities().settings, &held, &saved)
                        .map_err(|why| why.to_string())
                }) {
                    Ok(changes) if changes.is_empty() => {
                        page.typed.clear();
                        app.device.tell(Shown::new(Icon::Good, "The same as the file", Vec::new()));
                    }
                    Ok(changes) => {
                        page.typed = changes.iter().map(|own| (own.setting.key.to_owned(), own.new.clone())).collect();
                        let title = format!("The file differs in {}", count(changes.len(), "setting"));
                        let lines = changes
                            .iter()
                            .map(|change| change.words().to_string())
                            .chain(["Send the changes to restore it.".into()]);
                        app.device.tell(Shown::new(Icon::Warning, &title, lines.collect()));
                    }
                    Err(why) => app.complain("It cannot be compared", why),
                }
            },
        );
    });
}

/// The port is closed while this is open. If the printer changes meanwhile, it is asked again.
fn confirm(app: &mut App, order: DownloadRequest, changes: &[SettingChange]) {
    let changes = changes.to_vec();
    app.ask(move |ctx, app| {
        let content = |ui: &mut Ui| {
            form::hint(ui, format!("On {}. Nothing has been changed yet.", order.target.name));
            ScrollArea::vertical().max_height(260.0).show(ui, |ui| {
                changes.iter().for_each(|change| drop(ui.add(Label::new(change.words()).wrap())));
            });
            SettingChange::consequences(&changes)
                .into_iter()
                .for_each(|effect| form::notice(ui, Icon::Warning, effect));
            form::buttons(ui, [("Confirm and send", true), ("Cancel", false)])
        };
        let answer = form::dialog(ctx, "Change the printer's settings", 500.0, false, content);
        if answer == Some(true) {
            send(app, order.clone(), changes.clone());
        }
        answer.is_none()
    });
}

fn send(app: &mut App, order: DownloadRequest, changes: Vec<SettingChange>) {
    let wanted: Values = changes.iter().map(|change| (change.setting.key.to_owned(), change.new.clone())).collect();
    let confirmed = Confirmation { settings: changes, ..Confirmation::default() };
    app.start(
        order,
        move |order, context| settings::change(&order.target, &order.profile, &wanted, &confirmed, context),
        |app, order, (result, held)| match result {
            OperationResult::Refused(_) => app.device.tell(Shown::trouble("Not sent", result.into_outcome().text)),
            OperationResult::NeedsConfirmation(pending) => confirm(app, order, &pending.settings),
            OperationResult::Ended(outcome) => {
                let page = app.page_state::<Page>();
                if held.is_some() || outcome.verdict == Verdict::NeedsAttention {
                    page.held = held;
                }
                if outcome.verdict.is_success() {
                    page.typed.clear();
                }
                app.device.tell(Shown::of_verdict(outcome, &order.target));
            }
        },
    );
}
