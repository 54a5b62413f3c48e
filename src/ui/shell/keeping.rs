//! What the window keeps on disk by itself: drafts of unsaved labels, and its preferences.

use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use super::tabs;
use crate::message::messages;
use crate::store::FileError;
use crate::store::recovery::{Draft, Recovery};
use crate::ui::state::{AppContext, Prefs, Task};
use crate::worker::Queue;

messages! {
    enum KeepingNote {
        Recovered { count: usize } = "Recovered {$count ->
            [one] 1 label
           *[other] {$count} labels
        } that had not been saved when Dotmark last stopped.",
        NotRecovered { cause: FileError } = "Unsaved work could not be recovered. {$cause}",
        Failing { cause: FileError } = "Autosave is not working, and will be tried again. {$cause}",
        Working = "Autosave is working again.",
    }
}

/// How long a change may wait before it is on disk.
const DELAY: Duration = Duration::from_millis(700);
const RETRY: Duration = Duration::from_secs(3);

#[derive(Clone, PartialEq)]
struct Kept {
    drafts: Vec<Draft>,
    prefs: Prefs,
}

pub struct Keeper {
    recovery: Arc<Mutex<Recovery>>,
    /// Until the drafts of earlier windows are open, writing ours would drop them.
    recovering: Task<Vec<Result<Draft, FileError>>>,
    /// What is known to be on disk.
    kept: Kept,
    writing: Task<Result<Kept, FileError>>,
    due: Option<Instant>,
    is_failing: bool,
    is_finishing: bool,
}

impl Keeper {
    pub fn new(cx: &AppContext) -> Self {
        let recovery = Arc::new(Mutex::new(Recovery::new(cx.home())));
        let shared = recovery.clone();
        Self {
            recovering: cx
                .tasks
                .spawn(Queue::Home, move || shared.lock().unwrap_or_else(PoisonError::into_inner).adopt_orphans()),
            recovery,
            kept: Kept { drafts: Vec::new(), prefs: cx.prefs.clone() },
            writing: Task::default(),
            due: None,
            is_failing: false,
            is_finishing: false,
        }
    }

    /// Opens what an earlier window did not get to save.
    pub fn recover(&mut self, cx: &mut AppContext) {
        let Some(drafts) = self.recovering.take() else { return };
        let count = drafts.iter().flatten().count();
        for draft in drafts {
            match draft {
                Ok(Draft { origin: Some(origin), label }) => {
                    let reopened = cx.tabs.iter().find(|tab| tab.path() == Some(&origin.0) && !tab.is_unsaved());
                    if let Some(id) = reopened.map(|tab| tab.id) {
                        tabs::remove(cx, id);
                    }
                    let chosen = cx.prefs.destination(&origin.0).cloned();
                    let tab = tabs::add_file(cx, label, origin);
                    tab.saved = None;
                    tab.destination = chosen.unwrap_or_else(|| tab.destination.clone());
                }
                Ok(Draft { origin: None, label }) => tabs::add(cx, label).saved = None,
                Err(cause) => cx.tell(KeepingNote::NotRecovered { cause }),
            }
        }
        if count > 0 {
            cx.tell(KeepingNote::Recovered { count });
            self.write(cx);
        }
    }

    fn current(cx: &AppContext) -> Kept {
        let unsaved = cx.tabs.iter().filter(|tab| tab.is_unsaved());
        let drafts = unsaved.map(|tab| Draft { origin: tab.origin.clone(), label: tab.label().clone() }).collect();
        Kept { drafts, prefs: cx.prefs.clone() }
    }

    pub fn update(&mut self, cx: &AppContext) {
        match self.writing.take() {
            Some(Ok(kept)) => {
                self.kept = kept;
                if std::mem::take(&mut self.is_failing) {
                    cx.tell(KeepingNote::Working);
                }
            }
            Some(Err(cause)) => {
                self.due = Some(Instant::now() + RETRY);
                if !std::mem::replace(&mut self.is_failing, true) {
                    cx.tell(KeepingNote::Failing { cause });
                }
            }
            None => {}
        }
        if self.recovering.is_running() || self.writing.is_running() || self.is_finishing {
            return;
        }
        match self.due.map(|due| due.saturating_duration_since(Instant::now())) {
            Some(Duration::ZERO) => self.write(cx),
            Some(left) => cx.egui.request_repaint_after(left),
            None if Self::current(cx) != self.kept => {
                self.due = Some(Instant::now() + DELAY);
                cx.egui.request_repaint_after(DELAY);
            }
            None => {}
        }
    }

    fn write(&mut self, cx: &AppContext) {
        let (now, recovery, home) = (Self::current(cx), self.recovery.clone(), cx.home().clone());
        let (has_new_prefs, is_recovered) = (now.prefs != self.kept.prefs, !self.recovering.is_running());
        self.due = None;
        self.writing = cx.tasks.spawn(Queue::Home, move || {
            let mut recovery = recovery.lock().unwrap_or_else(PoisonError::into_inner);
            let drafts = if is_recovered { recovery.keep(now.drafts.clone()) } else { Ok(()) };
            let prefs = if has_new_prefs { now.prefs.clone().save(&home) } else { Ok(()) };
            drafts.and(prefs).map(|()| now)
        });
    }

    /// Writes for the last time, after all else that is queued for the settings folder.
    pub fn finish(&mut self, cx: &AppContext) {
        self.is_finishing = true;
        self.write(cx);
    }

    pub fn is_finished(&self) -> bool {
        self.is_finishing && !self.writing.is_running()
    }
}
