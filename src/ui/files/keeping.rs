//! What the window keeps on disk by itself: drafts of unsaved labels, and its preferences.

use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use eframe::egui::ViewportCommand;

use super::super::app::App;
use super::super::prefs::Prefs;
use crate::store::Home;
use crate::store::recovery::{Draft, Recovery};
use crate::ui::words::count;
use crate::worker::Queue;

/// How long a change may wait before it is on disk.
const DELAY: Duration = Duration::from_millis(700);

pub struct Files {
    recovery: Arc<Mutex<Recovery>>,
    drafts: Vec<Draft>,
    /// As on disk. `None` where that file did not open, so that it is never overwritten.
    prefs: Option<Prefs>,
    changed_at: Option<Instant>,
    /// Until the orphans' drafts are open, writing ours would drop them.
    recovered: bool,
    pub(super) picking: bool,
    pub(super) may_close: bool,
}

impl Files {
    pub fn new(home: &Home, prefs: Option<Prefs>) -> Self {
        let recovery = Arc::new(Mutex::new(Recovery::new(home)));
        Self {
            recovery,
            drafts: Vec::new(),
            prefs,
            changed_at: None,
            recovered: false,
            picking: false,
            may_close: false,
        }
    }
}

impl App {
    /// Opens what an earlier window did not get to save.
    pub(in crate::ui) fn recover(&mut self) {
        let recovery = self.files.recovery.clone();
        self.background(
            Queue::Home,
            move || recovery.lock().unwrap_or_else(PoisonError::into_inner).adopt_orphans(),
            |app, drafts| {
                let sound = drafts.iter().flatten().count();
                for draft in drafts {
                    match draft {
                        Ok(Draft { origin, label }) => {
                            let tab = app.add_tab(label);
                            (tab.origin, tab.saved) = (origin, None);
                        }
                        Err(error) => app.news = format!("Unsaved work could not be recovered. {error}"),
                    }
                }
                if sound > 0 {
                    app.news = format!(
                        "Recovered {} that had not been saved when Dotmark last stopped.",
                        count(sound, "label")
                    );
                }
                app.files.recovered = true;
                if sound > 0 {
                    app.keep_now();
                }
            },
        );
    }

    fn drafts(&self) -> Vec<Draft> {
        self.tabs
            .iter()
            .filter(|tab| tab.is_unsaved())
            .map(|tab| Draft { origin: tab.origin.clone(), label: tab.label().clone() })
            .collect()
    }

    /// Once a frame: dropped files, the close button, and what is due on disk.
    pub(in crate::ui) fn tend_files(&mut self) {
        let (dropped, view) = self.ctx.input(|input| (input.raw.dropped_files.clone(), input.viewport().clone()));
        dropped.iter().take(20).for_each(|file| self.open(file.path().to_owned()));
        if view.close_requested() && !self.files.may_close {
            self.ctx.send_viewport_cmd(ViewportCommand::CancelClose);
            self.quit();
        }
        self.prefs.maximised = view.maximized == Some(true);
        if !self.prefs.maximised {
            self.prefs.size = self.size().into();
        }
        let changed =
            self.drafts() != self.files.drafts || self.files.prefs.as_ref().is_some_and(|kept| *kept != self.prefs);
        if changed && self.files.recovered {
            match DELAY.checked_sub(self.files.changed_at.get_or_insert_with(Instant::now).elapsed()) {
                Some(left) => self.ctx.request_repaint_after(left),
                None => self.keep_now(),
            }
        }
    }

    pub(super) fn keep_now(&mut self) {
        let (drafts, recovery, home) = (self.drafts(), self.files.recovery.clone(), self.around.context.home.clone());
        let prefs = self.files.prefs.as_mut().filter(|kept| **kept != self.prefs).map(|kept| {
            kept.clone_from(&self.prefs);
            kept.clone()
        });
        (self.files.drafts, self.files.changed_at) = (drafts.clone(), None);
        let drafts = self.files.recovered.then_some(drafts);
        let work = move || {
            let kept =
                drafts.map_or(Ok(()), |drafts| recovery.lock().unwrap_or_else(PoisonError::into_inner).keep(drafts));
            kept.and(prefs.map_or(Ok(()), |prefs| prefs.save(&home)))
        };
        self.background(Queue::Home, work, |app, kept| {
            kept.err().into_iter().for_each(|error| app.news = format!("Autosave is not working. {error}"))
        });
    }
}
