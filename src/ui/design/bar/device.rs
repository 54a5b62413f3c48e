//! The device panel: how the printer is reached, what it is, and how it is.

use std::collections::HashSet;

use eframe::egui::{ScrollArea, Ui, vec2};

use super::several;
use crate::families;
use crate::label::Label;
use crate::label::batch::Moment;
use crate::message::{Message, Text, list_and, messages, text};
use crate::operations::rights::Right;
use crate::store::clock::ClockRule;
use crate::ui::printing::connection::{ConnectionForm, typed_ways};
use crate::ui::printing::task::TaskRunner;
use crate::ui::printing::{heads, printer_editor, profile, status};
use crate::ui::state::{Action, AppContext, Command, Printer, Screen, TabAction, Way};
use crate::ui::theme::{self, Tone, size};
use crate::ui::widgets::{self, Icon};

messages! {
    enum DeviceWords {
        More { count: usize } = "{$count} more",
        Usual { printers: Message } = "This label usually goes to {$printers}.",
        OtherClock { rule: String, at: String } = "It keeps {$rule}, where it is {$at}. The canvas shows this computer's time.",
        Pack { number: u64 } = "Pack {$number}",
    }
}

/// A list of printers names this many, and counts the rest.
const MOST_NAMED: usize = 4;

#[derive(Default)]
pub struct DevicePanel {
    form: ConnectionForm,
    pub task: TaskRunner,
    /// The printer's state as it was just after the connection test.
    tested_state: Option<(Tone, Message)>,
}

fn some_of(names: &[String]) -> Message {
    let mut parts: Vec<Message> = names.iter().take(MOST_NAMED).map(Message::verbatim).collect();
    if names.len() > MOST_NAMED {
        parts.push(DeviceWords::More { count: names.len() - MOST_NAMED }.into());
    }
    list_and(parts)
}

fn column(ui: &mut Ui, title: Text, is_enabled: bool, content: impl FnOnce(&mut Ui)) {
    widgets::strong(ui, title);
    ScrollArea::vertical().id_salt(title.english()).auto_shrink(false).show(ui, |ui| {
        ui.set_max_width(ui.available_width() - size::GAP);
        ui.add_enabled_ui(is_enabled, |ui| ui.vertical(content));
    });
}

impl DevicePanel {
    pub fn update(&mut self, cx: &AppContext) {
        self.task.update(cx);
        self.drop_outdated_test(cx);
    }

    /// The connection test's report goes once another job has begun or the printer's state has changed.
    fn drop_outdated_test(&mut self, cx: &AppContext) {
        if self.task.report.is_none() {
            self.tested_state = None;
            return;
        }
        let printer = cx.printer_of(cx.tab()).ok().filter(|printer| self.task.concerns(printer));
        let watched = printer.and_then(|printer| cx.monitor.of(&printer)).filter(|watched| watched.is_up_to_date());
        let state = watched.map(|watched| watched.summary(cx.now));
        if self.tested_state.is_some() && self.tested_state != state {
            self.task.report = None;
        }
        self.tested_state = state;
    }

    /// While the tab `is_busy` with a printer, it cannot be aimed elsewhere.
    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext, is_busy: bool) {
        let is_free = !is_busy && !self.task.is_running();
        ui.spacing_mut().item_spacing.x = size::WIDE_GAP;
        ui.columns_const(|columns: &mut [Ui; 3]| {
            for column in columns.iter_mut() {
                column.spacing_mut().item_spacing.x = size::GAP;
            }
            let [first, second, third] = columns;
            column(first, text!("Connection"), is_free, |ui| self.connection(ui, cx));
            column(second, text!("Printer"), is_free && !cx.prefs.operator, |ui| kind_of_printer(ui, cx));
            column(third, text!("State"), true, |ui| self.state(ui, cx));
        });
    }

    fn connection(&mut self, ui: &mut Ui, cx: &AppContext) {
        let (tab, mut connection) = (cx.tab(), cx.tab().destination.clone());
        let model = families::model(&tab.label().profile.model).ok();
        let mut ways: Vec<(Way, Message)> = cx
            .settings
            .printers
            .iter()
            .map(|saved| (Way::Saved(saved.name.clone()), Message::verbatim(saved.title())))
            .collect();
        // An operator picks from the saved printers, and neither practises nor types an address.
        let others = [(Way::Practice, text!("Virtual printer"))].into_iter().chain(typed_ways(model, &connection.way));
        let others = others.filter(|way| !cx.prefs.operator || way.0 == connection.way);
        ways.extend(others.map(|(way, title)| (way, title.into())));
        if widgets::choice_row(ui, text!("Send to"), &mut connection.way, ways) {
            (connection.port, connection.also) = (None, Vec::new());
        }
        if let Some(model) = model.filter(|_| !cx.prefs.operator) {
            self.form.show(ui, cx, &mut connection, model);
            other_printers(ui, cx);
        }
        if connection.way == Way::Practice {
            widgets::hint(
                ui,
                text!(
                    "It runs inside this window, so no line changes. Choose a network or a serial port for a real one."
                ),
            );
        }
        if connection.is_typed() && !cx.prefs.operator && cx.saved_printer(&connection, &tab.label().profile).is_none()
        {
            let save = widgets::button(text!("Save this printer…")).icon(Icon::Save).unless(cx.printer_of(tab).err());
            if save.unless(cx.why_not_allowed(Right::ManagePrinters)).clicked(ui) {
                printer_editor::save_typed(cx, tab);
            }
        }
        if let Some(warning) = cx.settings.warning.clone() {
            widgets::notice(ui, Tone::Warning, warning);
        }
        if connection != tab.destination {
            cx.to_tab(TabAction::SetDestination(connection));
        }
    }

    fn state(&mut self, ui: &mut Ui, cx: &AppContext) {
        ui.horizontal_wrapped(|ui| {
            cx.command_button(
                ui,
                Command::TestConnection,
                widgets::button(Command::TestConnection.title()).icon(Icon::Plug),
            );
            cx.command_button(
                ui,
                Command::Go(Screen::Printer),
                widgets::button(text!("Printer pages")).icon(Icon::Wrench),
            );
        });
        let Ok(printers) = cx.printers_of(cx.tab()) else { return };
        if self.task.concerns(&printers[0]) {
            self.task.show(ui);
        }
        if let [printer] = &printers[..] {
            return one_printer(ui, cx, printer);
        }
        let mut states: Vec<_> =
            printers.iter().filter_map(|printer| Some((cx.monitor.of(printer)?.summary(cx.now), printer))).collect();
        states.sort_by_key(|((tone, _), _)| std::cmp::Reverse(*tone));
        for ((tone, words), printer) in states.into_iter().take(20) {
            ui.horizontal(|ui| {
                widgets::pill(ui, tone, words);
                widgets::line(ui, printer.title());
            });
        }
    }
}

fn other_printers(ui: &mut Ui, cx: &AppContext) {
    let (label, also) = (cx.tab().label(), &cx.tab().destination.also);
    let chosen: Vec<String> = cx.tab().destination.saved_names().cloned().collect();
    if !chosen.is_empty() && cx.settings.printers.len() > 1 {
        widgets::row(ui, text!("And to"), |ui| {
            let title = if also.is_empty() { text!("No others").into() } else { some_of(also) };
            let button =
                widgets::button(title).named(text!("Choose several printers")).left_aligned().end_icon(Icon::Ellipsis);
            if button.width(widgets::wide(ui)).clicked(ui) {
                several::open(cx);
            }
        });
    }
    let mut is_usual = label.printers.iter().collect::<HashSet<_>>() == chosen.iter().collect();
    if !is_usual && !label.printers.is_empty() {
        widgets::notice(ui, Tone::Warning, DeviceWords::Usual { printers: some_of(&label.printers) });
    }
    if !chosen.is_empty() && widgets::checkbox(ui, &mut is_usual, text!("Remember with this label")).changed() {
        let printers = if is_usual { chosen } else { Vec::new() };
        cx.replace_label(text!("change to printers"), Label { printers, ..label.clone() });
    }
}

/// A slip here would change a saved printer that others rely on, so that shows only what the label brings to it.
fn kind_of_printer(ui: &mut Ui, cx: &AppContext) {
    let (tab, label) = (cx.tab(), cx.tab().label());
    let mut own = label.profile.clone();
    match cx.saved_printer(&tab.destination, &label.profile) {
        None => {
            profile::model_row(ui, label.lines.len(), &mut own);
            profile::format_row(ui, &mut own);
            heads::button(ui, cx, &own, heads::Owner::Tab(tab.id));
            widgets::fold(ui, text!("More about this printer"), false, |ui| profile::option_rows(ui, &mut own));
        }
        Some(saved) => {
            widgets::row(ui, text!("Model"), |ui| widgets::line(ui, Printer::of_saved(saved).model_title()));
            widgets::row(ui, text!("Address"), |ui| widgets::line(ui, Message::verbatim(&saved.address)));
            let model =
                families::model(&own.model).ok().filter(|model| families::are_related(model.id, &saved.profile.model));
            if let Some(capabilities) = model.map(|model| model.family.capabilities()) {
                if capabilities.sends_format {
                    profile::format_row(ui, &mut own);
                }
                for option in
                    profile::options(capabilities).filter(|option| capabilities.sent_options.contains(&option.key))
                {
                    widgets::option(ui, option, &mut own);
                }
            }
            widgets::hint(ui, text!("Its other settings are under Printer pages."));
        }
    }
    if own != label.profile {
        cx.replace_label(text!("change to printer"), Label { profile: own, ..label.clone() });
    }
}

fn one_printer(ui: &mut Ui, cx: &AppContext, printer: &Printer) {
    let (tab, picture) = (cx.tab(), vec2(ui.available_width(), 56.0));
    if let Some(watched) = cx.monitor.of(printer) {
        status::concerns(ui, cx, watched);
        ui.horizontal(|ui| status::levels(ui, watched));
        if printer.target.is_practice() {
            return practice(ui, cx, printer);
        }
        if let (Some(loaded), Some(sheet)) = (watched.loaded(), watched.sheet()) {
            sheet.thumbnail(ui, text!("Current code"), picture, theme::stock(loaded.colours));
        }
        widgets::hint(ui, status::loaded_words(watched));
    }
    let at = cx.time_by(printer.target.clock);
    if let Some(placed) = tab.preview.as_printed().filter(|_| cx.why_unfinished(tab).is_none()) {
        widgets::weak(ui, text!("After the download"));
        let code = placed.layout.draw(Moment::first(at)).text();
        let name = Message::joined(": ", [text!("Next code").into(), Message::verbatim(code.trim_end())]);
        widgets::well(ui, |ui| widgets::code(ui, code.trim_end()).accessible_name(name.to_string()));
    }
    if printer.target.clock != ClockRule::Local {
        widgets::hint(
            ui,
            DeviceWords::OtherClock { rule: printer.target.clock.to_string(), at: at.strftime("%H:%M").to_string() },
        );
    }
}

fn practice(ui: &mut Ui, cx: &AppContext, printer: &Printer) {
    let Ok(practice) = cx.practice_for(&printer.profile) else { return };
    let mut practice = practice.borrow_mut();
    if practice.packs == 0 && practice.serving.is_none() {
        widgets::hint(ui, text!("It has printed nothing yet. Click Download to send it the label."));
        return;
    }
    match &practice.printed {
        Some(sheet) => {
            let stock = theme::stock(cx.tab().label().pack.colours);
            sheet.thumbnail(ui, text!("Virtual print"), vec2(ui.available_width(), 72.0), stock);
        }
        None if practice.packs > 0 => widgets::notice(ui, Tone::Warning, text!("This pack passed uncoded.")),
        None => {}
    }
    ui.horizontal(|ui| {
        if widgets::button(text!("Print the next pack")).clicked(ui) {
            practice.pass_pack();
            cx.send(Action::CheckPrinter(Box::new(printer.clone())));
        }
        widgets::weak(ui, DeviceWords::Pack { number: practice.packs });
    });
}
