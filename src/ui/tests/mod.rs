//! The window, used as a person would: widgets are found by their names, and outcomes are read off the screen.

mod art;
mod canvas;
mod check;
mod counts;
mod database;
mod dates;
mod download;
mod files;
mod fill;
mod guide;
mod history;
mod inspectors;
mod kinds;
mod languages;
mod library;
mod library_products;
mod operations;
mod plant;
mod products;
mod records;
mod repeat;
mod run;
mod scripts;
mod serials;
mod service;
mod settings;
mod shell;
mod snapshots;
mod stored;
mod takeover;
mod users;

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use eframe::egui::{Event, Key, Modifiers, PointerButton, Pos2, Role};
use egui_kittest::kittest::{NodeT, Queryable, by};
use egui_kittest::{Harness, Node};

use crate::label::Label;
use crate::message::testing::without_accents;
use crate::store::{Home, label_file};
use crate::testing::support::context;
use crate::ui::shell::{App, Surroundings};

pub struct Window {
    pub harness: Harness<'static, App>,
    /// The settings folder, which the tests' own files go in too.
    pub folder: Arc<tempfile::TempDir>,
    pub clicks: usize,
}

impl Window {
    /// The first start, at noon.
    pub fn new() -> Self {
        Self::start(Arc::new(tempfile::tempdir().unwrap()), None)
    }

    /// With `label` opened from the file `label.ron`.
    pub fn with(label: &Label) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("label.ron");
        label_file::save(&path, label).unwrap();
        Self::start(Arc::new(folder), Some(path))
    }

    /// Tall, so that nothing has to be scrolled to.
    pub fn start(folder: Arc<tempfile::TempDir>, label: Option<PathBuf>) -> Self {
        let context = context(&Home(folder.path().into())).signed("");
        Self::of(context, folder, label)
    }

    pub fn of(context: crate::operations::Context, folder: Arc<tempfile::TempDir>, label: Option<PathBuf>) -> Self {
        let around = Surroundings::without_desktop(context);
        let builder = Harness::builder().with_size([1400.0, 1700.0]).with_step_dt(0.05).with_max_steps(60);
        let harness = builder.build_eframe(|creation| App::new(&creation.egui_ctx, around, label));
        let mut window = Self { harness, folder, clicks: 0 };
        window.settle();
        window
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// Runs frames until `done`.
    #[track_caller]
    pub fn until(&mut self, done: impl Fn(&Self) -> bool) {
        let (start, mut pause) = (Instant::now(), Duration::from_millis(2));
        loop {
            self.harness.step();
            if done(self) {
                return;
            }
            assert!(start.elapsed() < Duration::from_secs(60), "it never happened:\n{}", self.texts().join("\n"));
            // Workers have a low priority, so frames in quick succession would keep them from their work.
            std::thread::sleep(pause);
            pause = (pause * 2).min(Duration::from_millis(50));
        }
    }

    /// Until the workers are done and the window is still.
    #[track_caller]
    pub fn settle(&mut self) {
        // One result often starts the next task a frame or two later.
        let mut still = 0;
        while still < 4 {
            self.harness.step();
            still += 1;
            if self.harness.state().is_waiting() {
                self.until(|window| !window.harness.state().is_waiting());
                still = 1;
            }
        }
        self.harness.check_accessibility();
    }

    /// The topmost control of that name.
    #[track_caller]
    pub fn find<'a>(&'a self, name: &'a str) -> Node<'a> {
        let controls = self.harness.query_all(by().predicate(move |node| {
            node.role() != Role::Label && node.label().is_some_and(|label| without_accents(&label) == name)
        }));
        controls.last().unwrap_or_else(|| panic!("no control is called {name:?}:\n{}", self.texts().join("\n")))
    }

    #[track_caller]
    pub fn click(&mut self, name: &str) -> &mut Self {
        assert!(self.is_enabled(name), "{name:?} is disabled");
        self.find(name).click_accesskit();
        self.clicks += 1;
        self.settle();
        self
    }

    #[track_caller]
    pub fn is_enabled(&self, name: &str) -> bool {
        !self.find(name).accesskit_node().is_disabled()
    }

    /// Opens a list or a menu, and clicks the entry that starts like `entry`.
    #[track_caller]
    pub fn choose(&mut self, list: &str, entry: &str) -> &mut Self {
        if list == "Records" {
            // The rail has a button of this name too, which comes after the menu.
            let is_named = by().predicate(|node| node.label().is_some_and(|name| without_accents(&name) == "Records"));
            self.harness.query_all(is_named).next().unwrap().click_accesskit();
            self.clicks += 1;
            self.settle();
        } else {
            self.click(list);
        }
        let names = self.texts();
        let name = names.iter().rfind(|name| *name == entry).or(names.iter().rfind(|name| name.starts_with(entry)));
        self.click(name.unwrap_or_else(|| panic!("no entry starts with {entry:?}: {names:#?}")));
        // A click through the accessibility tree leaves the list open.
        eframe::egui::Popup::close_all(&self.harness.ctx);
        self.settle();
        self
    }

    /// Replaces a box's text.
    #[track_caller]
    pub fn fill(&mut self, name: &str, text: &str) -> &mut Self {
        self.find(name).focus();
        self.clicks += 1;
        self.settle();
        self.press(Modifiers::COMMAND, Key::A);
        if text.is_empty() {
            self.press(Modifiers::NONE, Key::Backspace);
        }
        self.type_text(text)
    }

    pub fn type_text(&mut self, text: &str) -> &mut Self {
        text.chars().for_each(|c| self.harness.event(Event::Text(c.to_string())));
        self.settle();
        self
    }

    pub fn press(&mut self, modifiers: Modifiers, key: Key) -> &mut Self {
        self.harness.key_press_modifiers(modifiers, key);
        self.settle();
        self
    }

    /// Presses at the first place and lets go at the last.
    pub fn pointer(&mut self, way: &[Pos2]) -> &mut Self {
        let button = |pos, pressed| Event::PointerButton {
            pos,
            pressed,
            button: PointerButton::Primary,
            modifiers: Modifiers::NONE,
        };
        let moves = way.iter().map(|pos| Event::PointerMoved(*pos));
        for event in [Event::PointerMoved(way[0]), button(way[0], true)]
            .into_iter()
            .chain(moves)
            .chain([button(way[way.len() - 1], false)])
        {
            self.harness.event(event);
        }
        self.settle();
        self
    }

    /// Answers the window's own file dialog.
    #[track_caller]
    pub fn name_file(&mut self, path: &Path) -> &mut Self {
        self.fill("File name", "");
        // Typing it would take a frame for each letter.
        self.harness.event(Event::Text(path.to_str().unwrap().to_owned()));
        self.settle();
        self.press(Modifiers::NONE, Key::Enter)
    }

    /// Every name and text on the screen, in English even where the pseudo-language is shown.
    pub fn texts(&self) -> Vec<String> {
        let text = |node: Node| {
            node.accesskit_node()
                .label()
                .or_else(|| node.value().filter(|_| node.accesskit_node().role() == Role::Label))
        };
        self.harness.query_all(by().predicate(|_| true)).filter_map(text).map(|text| without_accents(&text)).collect()
    }

    pub fn shows(&self, words: &str) -> bool {
        self.texts().iter().any(|text| text.contains(words))
    }

    #[track_caller]
    pub fn assert_shows(&mut self, words: &str) -> &mut Self {
        assert!(self.shows(words), "{words:?} is not on the screen:\n{}", self.texts().join("\n"));
        self
    }

    /// The text of the picture whose name starts with `name`, such as "Preview" or "Virtual print".
    #[track_caller]
    pub fn picture(&self, name: &str) -> String {
        let found = self
            .texts()
            .iter()
            .find_map(|text| text.strip_prefix(&format!("{name}:")).map(|text| text.trim_start().to_owned()));
        found.unwrap_or_else(|| panic!("no picture is called {name:?}:\n{}", self.texts().join("\n")))
    }

    #[track_caller]
    pub fn preview(&self) -> String {
        self.picture("Preview")
    }

    /// Clicks the list's entry for a field, such as "1.2".
    #[track_caller]
    pub fn select(&mut self, field: &str) -> &mut Self {
        let name = self.texts().into_iter().find(|text| text.starts_with(&format!("Field {field}:"))).unwrap();
        self.click(&name)
    }
}
