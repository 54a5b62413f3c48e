//! The window's state, its frame, and the one place where actions are applied.

use std::path::PathBuf;
use std::time::Duration;

use eframe::egui::{self, CentralPanel, Context, Panel, ThemePreference, Ui, ViewportCommand};
use jiff::civil::DateTime;

use super::command::{self, Command};
use super::device::{self, Device};
use super::files::Files;
use super::gallery::Gallery;
use super::plant::{self, Plant};
use super::prefs::{Prefs, Theme};
use super::service::{self, Service};
use super::tab::{Tab, TabId, Travel};
use super::waker::Waker;
use super::{canvas, field_list, form, inspector, menu, problems, records, theme, time_bar};
use crate::editor::{Edit, Selection};
use crate::label::Label;
use crate::label::date::part::Part;
use crate::label::field::Content;
use crate::link::wire::JobControl;
use crate::operations::{self, printers};
use crate::raster::font_registry::FontRegistry;
use crate::store::clock::ClockRule;
use crate::store::settings::Settings;
use crate::store::templates;
use crate::worker::{Crashed, Pending, Queue, Workers};

/// The least room in which nothing is clipped, in points.
pub const SMALLEST: egui::Vec2 = egui::vec2(960.0, 620.0);

/// All that the window takes from outside.
pub struct Surroundings {
    /// Operations run in a copy of it, with the fonts and the initials of that moment.
    pub context: operations::Context,
    /// Without them, the window's own file browser is used.
    pub system_dialogs: bool,
}

/// What a panel asks for.
pub enum Action {
    Command(Command),
    Edit(Edit),
    Select(Selection),
    Travel(Travel),
    /// For what needs the whole window.
    Run(Box<dyn FnOnce(&mut App)>),
}

impl Action {
    pub fn run(work: impl FnOnce(&mut App) + 'static) -> Self {
        Self::Run(Box::new(work))
    }
}

/// What fills the window below the menus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Screen {
    Label,
    Plant,
    Service,
    Log,
}

/// Shows itself each frame, and says whether it stays open.
pub type Dialog = Box<dyn FnMut(&Context, &mut App) -> bool>;
type FollowUp = Box<dyn FnOnce(&mut App) + Send>;

/// Work that is out with a worker.
struct Task {
    result: Pending<FollowUp>,
    /// It frees what this task alone was keeping busy.
    after_crash: Box<dyn FnOnce(&mut App)>,
}

pub struct App {
    pub(super) ctx: Context,
    pub(super) waker: Waker,
    pub(super) around: Surroundings,
    /// The clock at the start of this frame, in whole seconds.
    pub(super) now: DateTime,
    pub(super) prefs: Prefs,
    pub(super) settings: Settings,
    pub(super) fonts: FontRegistry,
    /// Never empty.
    pub(super) tabs: Vec<Tab>,
    pub(super) current: usize,
    pub(super) device: Device,
    pub(super) screen: Screen,
    pub(super) plant: Plant,
    pub(super) service: Service,
    pub(super) records: records::Records,
    pub(super) files: Files,
    /// The last thing that went well, for the status line.
    pub(super) news: String,
    dialogs: Vec<Dialog>,
    workers: Workers,
    pending: Vec<Task>,
    tabs_ever: u64,
    title: String,
}

impl App {
    pub fn new(ctx: &Context, around: Surroundings, path: Option<PathBuf>) -> Self {
        theme::install(ctx);
        let (now, waker, prefs) = (around.context.clock.now(), Waker::new(ctx), Prefs::load(&around.context.home));
        let mut app = Self {
            ctx: ctx.clone(),
            waker: waker.clone(),
            now,
            prefs: prefs.clone().unwrap_or_default(),
            settings: Settings::default(),
            fonts: FontRegistry::default(),
            tabs: vec![Tab::new(TabId(0), templates::first(), now, &FontRegistry::default())],
            current: 0,
            device: Device::default(),
            screen: Screen::Label,
            plant: Plant::default(),
            service: Service::default(),
            records: records::Records::default(),
            files: Files::new(&around.context.home, prefs.clone().ok()),
            news: prefs.err().map(|error| error.to_string()).unwrap_or_default(),
            dialogs: Vec::new(),
            workers: Workers::new(move || waker.wake()),
            pending: Vec::new(),
            tabs_ever: 0,
            title: String::new(),
            around,
        };
        app.apply_theme();
        app.reload_settings();
        app.change_fonts(|_| (), |_, ()| {});
        app.recover();
        path.into_iter().for_each(|path| app.open(path));
        app
    }

    pub(super) fn tab(&self) -> &Tab {
        &self.tabs[self.current]
    }

    pub(super) fn tab_mut(&mut self) -> &mut Tab {
        &mut self.tabs[self.current]
    }

    /// It takes the place of a template that was never touched.
    pub(super) fn add_tab(&mut self, label: Label) -> &mut Tab {
        self.tabs.retain(|tab| tab.origin.is_some() || tab.is_unsaved() || tab.batch_sent);
        self.tabs_ever += 1;
        self.screen = Screen::Label;
        self.current = self.tabs.len();
        self.tabs.push_mut(Tab::new(TabId(self.tabs_ever), label, self.now, &self.fonts))
    }

    /// Runs `work` off the window's thread, after other work of the same `queue`, and `then` on it.
    pub(super) fn background<T: Send + 'static>(
        &mut self,
        queue: Queue,
        work: impl FnOnce() -> T + Send + 'static,
        then: impl FnOnce(&mut Self, T) + Send + 'static,
    ) {
        self.background_or(queue, work, then, |_| {});
    }

    /// The same, for work that marks something as busy. If the work panics, `after_crash` runs in place of `then`.
    pub(super) fn background_or<T: Send + 'static>(
        &mut self,
        queue: Queue,
        work: impl FnOnce() -> T + Send + 'static,
        then: impl FnOnce(&mut Self, T) + Send + 'static,
        after_crash: impl FnOnce(&mut Self) + 'static,
    ) {
        let result = self.workers.run(queue, move || -> FollowUp {
            let result = work();
            Box::new(move |app| then(app, result))
        });
        self.pending.push(Task { result, after_crash: Box::new(after_crash) });
    }

    /// What an operation needs, as the window has it now.
    pub(super) fn context(&self) -> operations::Context {
        let signed = self.around.context.signed(&self.records.initials);
        operations::Context { fonts: self.fonts.clone(), control: JobControl::default(), ..signed }
    }

    /// What a printer's clock should read now, in whole seconds.
    pub(super) fn time_by(&self, rule: ClockRule) -> DateTime {
        let time = rule.time(&self.around.context.clock.zoned());
        time.with().subsec_nanosecond(0).build().unwrap_or(time)
    }

    /// Whether any background work is still out.
    #[cfg(test)]
    pub fn is_waiting(&self) -> bool {
        !self.pending.is_empty()
    }

    pub(super) fn ask(&mut self, dialog: impl FnMut(&Context, &mut Self) -> bool + 'static) {
        self.dialogs.push(Box::new(dialog));
    }

    pub(super) fn has_dialog(&self) -> bool {
        !self.dialogs.is_empty()
    }

    pub(super) fn complain(&mut self, title: &'static str, why: impl ToString) {
        let why = why.to_string();
        self.ask(move |ctx, _| {
            let content = |ui: &mut Ui| {
                form::notice(ui, super::icon::Icon::Error, &why);
                form::buttons(ui, [("OK", ())])
            };
            form::dialog(ctx, title, 460.0, (), content).is_none()
        });
    }

    /// Does `then` once the user has agreed to `effect`.
    pub(super) fn ask_first(&mut self, title: String, effect: String, then: impl FnOnce(&mut Self) + 'static) {
        let mut then = Some(then);
        self.ask(move |ctx, app| {
            let content = |ui: &mut Ui| {
                form::notice(ui, super::icon::Icon::Warning, &effect);
                form::buttons(ui, [("Go ahead", true), ("Cancel", false)])
            };
            let answer = form::dialog(ctx, &title, 460.0, false, content);
            then.take_if(|_| answer == Some(true)).into_iter().for_each(|then| then(app));
            answer.is_none()
        });
    }

    pub(super) fn take_settings(&mut self, settings: Result<Settings, crate::store::FileError>) {
        match settings {
            Ok(settings) => self.settings = settings,
            Err(error) => self.complain("The saved printers are out of reach", error),
        }
    }

    /// On a queue of their own, since a shared drive may hang.
    pub(super) fn reload_settings(&mut self) {
        let home = self.around.context.home.clone();
        self.background(Queue::Printers, move || Settings::load(&home), Self::take_settings);
    }

    pub(super) fn change_settings(&mut self, edit: impl FnOnce(&mut Settings) + Send + 'static) {
        let context = self.context();
        let work = move || (printers::update(&context, edit), Settings::load(&context.home));
        self.background(Queue::Printers, work, |app, (updated, settings)| match updated {
            Ok(updated) => {
                app.take_settings(settings);
                for note in updated.notes {
                    app.complain("The log has trouble", note);
                }
            }
            Err(error) => {
                // The change may be on the screen already.
                if let Ok(settings) = settings {
                    app.settings = settings;
                }
                app.complain("The saved printers were not changed", error);
            }
        });
    }

    /// As the desktop measures it, whatever the text size.
    pub(super) fn size(&self) -> egui::Vec2 {
        (self.ctx.content_rect().size() * self.ctx.zoom_factor()).round()
    }

    fn apply_theme(&self) {
        self.ctx.set_theme(match self.prefs.theme {
            Theme::System => ThemePreference::System,
            Theme::Light => ThemePreference::Light,
            Theme::Dark => ThemePreference::Dark,
        });
        self.ctx.options_mut(|options| options.fallback_theme = egui::Theme::Light);
    }

    fn apply_look(&self) {
        self.apply_theme();
        // Larger text goes only as far as the window has room for.
        let room = (self.size() / SMALLEST).min_elem().max(1.0);
        self.ctx.set_zoom_factor((f32::from(self.prefs.text_size) / 100.0).clamp(1.0, (room * 20.0).floor() / 20.0));
    }

    pub(super) fn open_gallery(&mut self) {
        let mut gallery = Gallery::new(&self.tab().preview.profile, self.now, &self.fonts);
        self.ask(move |ctx, app| gallery.show(ctx, app));
    }

    pub(super) fn apply(&mut self, action: Action) {
        match action {
            Action::Command(command) if command.why_not(self).is_none() => command.run(self),
            Action::Command(_) => {}
            Action::Edit(Edit::Paste(_)) if self.screen != Screen::Label || self.prefs.operator => {}
            Action::Edit(edit) => self.tab_mut().editor.apply(&edit),
            Action::Select(selection) => self.tab_mut().editor.select(selection),
            Action::Travel(travel) => self.tab_mut().travel = travel,
            Action::Run(work) => work(self),
        }
        self.refresh();
        self.ctx.request_repaint();
    }

    pub(super) fn refresh(&mut self) {
        self.follow_label();
        let (profile, now) = (self.profile_in_effect(), self.now);
        self.tab_mut().refresh(&profile, now);
    }

    fn collect_background_work(&mut self) {
        for Task { result, after_crash } in std::mem::take(&mut self.pending) {
            match result.try_take() {
                Ok(Ok(follow_up)) => follow_up(self),
                Ok(Err(Crashed)) => {
                    after_crash(self);
                    let text = format!(
                        "A task stopped halfway. Save your work, and send {} with your report.",
                        self.around.context.home.file(crate::diagnostics::FILE).display()
                    );
                    self.complain("Something went wrong", text);
                }
                Err(result) => self.pending.push(Task { result, after_crash }),
            }
        }
    }

    pub fn show(&mut self, ui: &mut Ui) {
        self.now = self.around.context.clock.now_in_seconds();
        self.apply_look();
        self.collect_background_work();
        self.tend_table();
        self.refresh();
        let mut actions = Vec::new();
        if self.dialogs.is_empty() {
            command::shortcuts(ui.ctx(), &mut actions);
        }
        self.panels(ui, &mut actions);
        actions.into_iter().for_each(|action| self.apply(action));
        if form::gesture(ui.ctx()).is_none() {
            self.tab_mut().editor.end_gesture();
        }
        // The newest is on top, and the others wait under it.
        if let Some(mut dialog) = self.dialogs.pop() {
            let place = self.dialogs.len();
            if dialog(ui.ctx(), self) {
                self.dialogs.insert(place, dialog);
            } else {
                ui.ctx().request_repaint();
            }
        }
        let came_back = ui.input(|input| input.events.contains(&egui::Event::WindowFocused(true)));
        if came_back && self.settings.shared_list.is_some() {
            self.reload_settings();
        }
        self.tend_plant();
        self.tend_files();
        self.tend_check();
        self.keep_time_and_title();
    }

    fn panels(&mut self, ui: &mut Ui, actions: &mut Vec<Action>) {
        if self.prefs.operator {
            return records::operator::show(ui, self, actions);
        }
        let frame = theme::PANEL;
        let bar = frame.inner_margin(egui::Margin::symmetric(theme::MARGIN, 4));
        Panel::top("menus").frame(bar).show(ui, |ui| menu::show(ui, self, actions));
        Panel::bottom("status")
            .frame(frame.inner_margin(egui::Margin::symmetric(theme::MARGIN, 0)))
            .show(ui, |ui| menu::status_line(ui, self));
        if self.screen == Screen::Plant {
            return plant::show(ui, self, actions);
        }
        if self.screen == Screen::Log {
            return records::log::show(ui, self, actions);
        }
        if self.screen == Screen::Service {
            return service::show(ui, self, actions);
        }
        let right = Panel::right("device")
            .frame(egui::Frame::NONE)
            .default_size(self.prefs.device_width)
            .size_range(300.0..=480.0);
        self.prefs.device_width = right.show(ui, |ui| device::show(ui, self, actions)).response.rect.width();

        let (tab, prefs) = (&mut self.tabs[self.current], &mut self.prefs);
        let most = (ui.available_height() - 390.0).max(150.0);
        let top = Panel::top("canvas")
            .frame(egui::Frame::NONE)
            .resizable(true)
            .default_size(prefs.canvas_height)
            .size_range(150.0..=most);
        let canvas = top.show(ui, |ui| canvas::show(ui, tab, prefs, actions));
        prefs.canvas_height = canvas.response.rect.height();
        Panel::top("time").frame(bar).show(ui, |ui| time_bar::show(ui, tab, self.now, actions));
        if problems::any(tab) {
            Panel::bottom("problems").frame(bar).show(ui, |ui| problems::show(ui, tab, actions));
        }
        let left = Panel::left("fields").frame(frame).default_size(prefs.list_width).size_range(190.0..=360.0);
        let list = left.show(ui, |ui| field_list::show(ui, tab, actions));
        prefs.list_width = list.response.rect.width();
        CentralPanel::default().frame(frame).show(ui, |ui| inspector::show(ui, tab, prefs.units, self.now, actions));
        for clickable in list.inner.into_iter().chain(canvas.inner) {
            clickable.context_menu(|ui| menu::context(ui, self, actions));
        }
    }

    /// The only repaint that nobody asked for is the one that keeps the clock right.
    fn keep_time_and_title(&mut self) {
        let tab = self.tab();
        let has_seconds = |content: &Content| matches!(content, Content::Date { format, .. } if format.parts().any(|part| part == Part::Second));
        let ticking = tab.travel.at.is_none() && tab.label().contents().any(has_seconds);
        self.ctx.request_repaint_after(Duration::from_secs(if ticking { 1 } else { 61 - self.now.second() as u64 }));
        let title = format!("{}{} - Dotmark", tab.title(), if tab.is_unsaved() { " (not saved)" } else { "" });
        if title != self.title {
            self.ctx.send_viewport_cmd(ViewportCommand::Title(title.clone()));
            self.title = title;
        }
    }
}
