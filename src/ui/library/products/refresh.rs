//! Tells the page when to read the products again.

use std::cell::Cell;
use std::rc::Rc;
use std::time::{Duration, Instant};

use eframe::egui::Context;

/// Another computer's change shows within so long.
const LOOK_EVERY: Duration = Duration::from_secs(10);

/// The page and its dialogs share it.
#[derive(Clone, Default)]
pub struct Refresh(Rc<Cell<(u64, Option<Instant>)>>);

impl Refresh {
    pub fn now(&self) {
        self.0.set((self.0.get().0 + 1, Some(Instant::now())));
    }

    /// What was read under another number is out of date.
    pub fn number(&self, ctx: &Context) -> u64 {
        if self.0.get().1.is_none_or(|last| last.elapsed() >= LOOK_EVERY) {
            self.now();
        }
        ctx.request_repaint_after(LOOK_EVERY);
        self.0.get().0
    }
}
