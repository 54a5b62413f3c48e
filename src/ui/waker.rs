//! Asks for a frame from another thread.

use std::sync::mpsc::{self, SyncSender};

use eframe::egui::Context;

/// A worker must not ask egui itself: it has a low priority, and the window would wait while it holds egui's lock.
#[derive(Clone)]
pub struct Waker(SyncSender<()>);

impl Waker {
    pub fn new(ctx: &Context) -> Self {
        let ((waker, calls), ctx) = (mpsc::sync_channel(1), ctx.clone());
        std::thread::spawn(move || calls.into_iter().for_each(|()| ctx.request_repaint()));
        Self(waker)
    }

    pub fn wake(&self) {
        // A full channel has a call waiting already.
        self.0.try_send(()).ok();
    }
}
