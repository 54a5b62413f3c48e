//! One frame: first the work that must go on while the window is minimised, and then what is drawn.

use std::time::Duration;

use eframe::egui::{self, Context, Event, RawInput, ThemePreference, Ui, Vec2, ViewportCommand, Visuals, pos2, vec2};

use super::app::{App, Surroundings};
use super::{database_watch, line_watch, rail, shortcuts};
use crate::diagnostics;
use crate::label::date::part::Part;
use crate::label::field::Content;
use crate::message::{Language, Message, messages, text};
use crate::ui::state::{Action, DialogState, Printer, Round, Screen, Theme};
use crate::ui::theme::size;
use crate::ui::widgets::invalid::{self, Owner};
use crate::ui::widgets::{self, TILE};

messages! {
    enum FrameWords {
        Crashed { log: std::path::PathBuf } = "A task stopped halfway. Save your work, and send {$log} with your report.",
        Title { label: String } = "{$label} - Dotmark",
        UnsavedTitle { label: String } = "{$label} (not saved) - Dotmark",
    }
}

/// The room that a desktop takes for a title bar and a task bar.
const DESKTOP_TRIM: Vec2 = vec2(0.0, 80.0);
const MOST_NEWS: usize = 6;
const MOST_DROPPED_FILES: usize = 20;

impl eframe::App for App {
    fn logic(&mut self, _: &Context, _: &mut eframe::Frame) {
        self.update();
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        self.show(ui);
    }

    fn raw_input_hook(&mut self, ctx: &Context, input: &mut RawInput) {
        // egui makes its atlas of letters as wide as it may, which wastes megabytes.
        input.max_texture_side = Some(TILE);
        if self.input.pace(&mut input.events) {
            ctx.request_repaint();
        }
    }

    fn clear_color(&self, visuals: &Visuals) -> [f32; 4] {
        visuals.panel_fill.to_normalized_gamma_f32()
    }
}

impl App {
    /// Takes results, polls, autosaves and guards the closing. eframe calls only this while the window is minimised.
    pub fn update(&mut self) {
        self.cx.now = self.cx.operations.clock.now_in_seconds();
        if self.cx.tasks.sweep() {
            let log = self.cx.home().file(diagnostics::FILE);
            self.cx.complain(text!("Something went wrong"), FrameWords::Crashed { log });
        }
        self.update_practice();
        self.take_awaited();
        if self.practice.is_none() {
            self.typefaces.update(&self.cx);
        }
        self.awaited.lines.update(&mut self.cx);
        self.account.update(&mut self.cx);
        self.file_dialogs.update(&self.cx);
        self.keeper.recover(&mut self.cx);
        self.documents.update(&mut self.cx);
        self.take_polls();
        self.refresh();
        self.screens.design.update(&self.cx);
        self.screens.library.update(&self.cx);
        self.screens.plant.update(&self.cx);
        self.screens.printer.update(&self.cx);
        self.screens.records.update(&self.cx);
        self.carry_out_actions();
        self.start_polls();
        self.documents.note_open_files(&mut self.cx);
        self.keeper.update(&self.cx);
        self.guard_closing();
    }

    fn update_practice(&mut self) {
        let cx = &self.cx;
        match self.awaited.practice_plant.take() {
            Some(Ok(plant)) => {
                let (context, prefs) = (cx.operations.clone(), (cx.prefs.clone(), None));
                let (file_dialog, viewer) = (self.file_dialogs.desktop.clone(), cx.viewer);
                let real = Surroundings { context, prefs, file_dialog, viewer, practice_plant: None };
                let mut app = App::new(&cx.egui, real.in_practice(plant), None);
                // The walk-throughs lead into the practice plant, so the guide goes along.
                app.guide = std::mem::take(&mut self.guide);
                self.practice = Some(Box::new(app));
            }
            Some(Err(why)) => cx.complain(text!("The practice plant did not open"), why),
            None => {}
        }
        // Nothing in it is worth a question before it closes.
        let is_closing = cx.egui.input(|input| input.viewport().close_requested());
        if let Some(app) = self.practice.take_if(|app| is_closing || app.is_left) {
            self.guide = app.guide;
            self.title.clear();
            self.typefaces.install(&cx.egui);
            cx.egui.request_repaint();
        }
        if let Some(app) = &mut self.practice {
            app.update();
        }
    }

    fn take_polls(&mut self) {
        let cx = &mut self.cx;
        let round = Round {
            tasks: &cx.tasks,
            context: &cx.operations,
            now: cx.now,
            is_polling: cx.prefs.polling,
            close_watch: None,
        };
        let news = cx.monitor.collect(&round);
        if !news.is_empty() {
            cx.tell(Message::joined("\n", news.into_iter().take(MOST_NEWS)));
        }
    }

    /// Only the printers in sight are asked, and those that the label in front goes to.
    fn start_polls(&mut self) {
        let cx = &mut self.cx;
        let mut keys: Vec<String> = match cx.screen {
            Screen::Plant => cx.settings.printers.iter().map(|saved| saved.name.clone()).collect(),
            _ => cx.tab().destination.saved_names().cloned().collect(),
        };
        let wanted: std::collections::HashSet<&String> = keys.iter().collect();
        for saved in cx.settings.printers.iter().filter(|saved| wanted.contains(&saved.name)) {
            if cx.monitor.of_saved(saved).is_none() {
                cx.monitor.watch(&Printer::of_saved(saved));
            }
        }
        let shown = match cx.screen {
            Screen::Printer => self.screens.printer.printer().cloned(),
            _ => cx.printer_of(cx.tab()).ok(),
        };
        let close_watch = shown.as_ref().map(|printer| printer.key().to_owned());
        // Nothing connects to an address that is still being typed.
        if let Some(printer) =
            shown.filter(|own| own.saved.is_some() || own.target.is_practice() || cx.monitor.of(own).is_some())
        {
            cx.monitor.watch(&printer);
            keys.push(printer.key().to_owned());
        }
        let round =
            Round { tasks: &cx.tasks, context: &cx.operations, now: cx.now, is_polling: cx.prefs.polling, close_watch };
        if let Some(wait) = cx.monitor.poll(keys.iter().map(String::as_str), &round) {
            cx.egui.request_repaint_after(wait);
        }
    }

    fn guard_closing(&mut self) {
        let egui = self.cx.egui.clone();
        if self.documents.take_quit_permit() {
            self.keeper.finish(&self.cx);
        }
        if self.keeper.is_finished() {
            return egui.send_viewport_cmd(ViewportCommand::Close);
        }
        if egui.input(|input| input.viewport().close_requested()) {
            egui.send_viewport_cmd(ViewportCommand::CancelClose);
            self.documents.quit(&mut self.cx);
            egui.request_repaint();
        }
        // A question must not wait unseen behind a minimised window.
        let new = self.cx.take_dialogs();
        if !new.is_empty() && egui.input(|input| input.viewport().minimized == Some(true)) {
            egui.send_viewport_cmd(ViewportCommand::Minimized(false));
            egui.send_viewport_cmd(ViewportCommand::Focus);
        }
        self.dialogs.extend(new);
    }

    pub fn show(&mut self, ui: &mut Ui) {
        if let Some(app) = &mut self.practice {
            return app.show(ui);
        }
        // With no real window behind it, leaving the practice plant ends the program.
        if self.is_left {
            self.keeper.finish(&self.cx);
        }
        self.apply_look();
        self.take_window_events(ui.ctx());
        self.cx.has_dialog = !self.dialogs.is_empty() || self.guide.is_dialog(&self.cx);
        let pressed = if self.cx.has_dialog { Vec::new() } else { shortcuts::take(&self.cx) };
        self.guide.show_panel(ui, &self.cx);
        self.show_screen(ui);
        self.news.show(ui);
        self.show_dialog();
        self.account.show(&self.cx);
        // A shortcut acts on the label as this frame's typing has left it.
        for action in pressed {
            self.cx.send(action);
        }
        self.carry_out_actions();
        if widgets::gesture(ui.ctx()).is_none() {
            self.cx.tabs[self.cx.current].editor.end_gesture();
        }
        self.keep_time_and_title();
    }

    fn show_screen(&mut self, ui: &mut Ui) {
        let cx = &self.cx;
        let owner = match cx.screen {
            Screen::Design => cx.tab().input_owner(),
            _ => Owner::Form(egui::Id::unique("screen")),
        };
        invalid::set_owner(ui.ctx(), Some(owner));
        self.practice_bar.show(ui, cx);
        if cx.prefs.operator || cx.screen == Screen::Run {
            database_watch::banner(ui, cx);
            self.typefaces.banner(ui);
            // The alarms stand under the header, and news must not cover them.
            self.news.place_in(ui, size::GAP);
            if !self.screens.run.show(ui, cx) {
                line_watch::banner(ui, cx);
                self.screens.design.show_to_operator(ui, cx);
            }
            return;
        }
        self.menu_bar.show(ui, cx);
        rail::show(ui, cx);
        database_watch::banner(ui, cx);
        line_watch::banner(ui, cx);
        self.typefaces.banner(ui);
        self.news.place_in(ui, size::PAGE_HEADER + size::WIDE_GAP);
        match cx.screen {
            Screen::Design => self.screens.design.show(ui, cx),
            Screen::Run => {}
            Screen::Library => self.screens.library.show(ui, cx),
            Screen::Plant => self.screens.plant.show(ui, cx),
            Screen::Printer => self.screens.printer.show(ui, cx),
            Screen::Records => self.screens.records.show(ui, cx),
            Screen::Settings => self.screens.settings.show(ui, cx),
        }
    }

    fn show_dialog(&mut self) {
        if let Some(dialog) = self.dialogs.last_mut() {
            if dialog.show(&self.cx) == DialogState::Closed {
                self.dialogs.pop();
                self.cx.egui.request_repaint();
            }
        } else if self.guide.is_dialog(&self.cx) {
            self.guide.show_dialog(&self.cx);
        }
    }

    fn take_window_events(&mut self, ctx: &Context) {
        let (dropped, view) = ctx.input(|input| (input.raw.dropped_files.clone(), input.viewport().clone()));
        for file in dropped.iter().take(MOST_DROPPED_FILES) {
            self.cx.send(Action::OpenFile(file.path().to_owned()));
        }
        if ctx.input(|input| input.events.contains(&Event::WindowFocused(true))) {
            self.documents.look_for_changes(&self.cx);
            self.cx.send(Action::LookAtDatabase);
        }
        let size = self.window_size();
        self.cx.prefs.maximised = view.maximized == Some(true);
        if !self.cx.prefs.maximised {
            self.cx.prefs.size = size.into();
        }
        if let Some(screen) = view.monitor_size.map(|screen| screen * ctx.zoom_factor())
            && !std::mem::replace(&mut self.is_size_checked, true)
            && !self.cx.prefs.maximised
            && (size + DESKTOP_TRIM - screen).max_elem() > 0.0
        {
            // eframe keeps the window's inside within the screen, but not its title bar.
            ctx.send_viewport_cmd(ViewportCommand::OuterPosition(pos2(0.0, 0.0)));
            ctx.send_viewport_cmd(ViewportCommand::Maximized(true));
        }
    }

    /// Returns the size as the desktop measures it, whatever the text size.
    fn window_size(&self) -> Vec2 {
        (self.cx.egui.content_rect().size() * self.cx.egui.zoom_factor()).round()
    }

    fn apply_look(&self) {
        let (egui, prefs) = (&self.cx.egui, &self.cx.prefs);
        Language::choose(prefs.language());
        egui.set_theme(match prefs.theme {
            Theme::System => ThemePreference::System,
            Theme::Light => ThemePreference::Light,
            Theme::Dark => ThemePreference::Dark,
        });
        // Larger text goes only as far as the window has room for.
        let room = (self.window_size() / size::SMALLEST_WINDOW).min_elem().max(1.0);
        egui.set_zoom_factor((f32::from(prefs.text_size) / 100.0).clamp(1.0, (room * 20.0).floor() / 20.0));
    }

    /// The only repaint that nobody asked for is the one that keeps the clock right.
    fn keep_time_and_title(&mut self) {
        let (cx, tab) = (&self.cx, self.cx.tab());
        let has_seconds = |content: &Content| match content {
            Content::Date { format, .. } => format.parts().any(|part| part == Part::Second),
            _ => false,
        };
        let is_ticking = tab.travel.at.is_none() && tab.label().contents().any(has_seconds);
        cx.egui.request_repaint_after(Duration::from_secs(if is_ticking { 1 } else { 61 - cx.now.second() as u64 }));
        let title = match tab.is_unsaved() {
            _ if cx.practice_plant.is_some() => {
                FrameWords::Title { label: text!("Practice plant").to_string() }.to_string()
            }
            true => FrameWords::UnsavedTitle { label: tab.title() }.to_string(),
            false => FrameWords::Title { label: tab.title() }.to_string(),
        };
        if title != self.title {
            cx.egui.send_viewport_cmd(ViewportCommand::Title(title.clone()));
            self.title = title;
        }
    }
}
