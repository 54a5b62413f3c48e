//! What an operation takes from outside: the settings folder, the plant's records, the person, the time and the fonts.

use std::sync::Arc;

use crate::link::wire::JobControl;
use crate::plant::Plant;
use crate::plant::lock::PrinterLock;
use crate::raster::font_registry::FontRegistry;
use crate::shutdown::Shutdown;
use crate::store::Home;
use crate::store::clock::Clock;
use crate::store::log::Actor;

#[derive(Clone)]
pub struct Context {
    pub home: Home,
    pub plant: Plant,
    /// The printer that an enclosing operation holds already.
    pub held: Option<Arc<PrinterLock>>,
    pub actor: Actor,
    pub clock: Clock,
    pub fonts: FontRegistry,
    /// Progress goes out through it, and Cancel comes in.
    pub control: JobControl,
    pub shutdown: Shutdown,
}

impl Context {
    /// For this computer's user and clock, with none of the plant's fonts.
    pub fn new(home: Home) -> Self {
        Self {
            plant: Plant::new(home.clone()),
            held: None,
            home,
            actor: Actor::here(),
            clock: Clock::system(),
            fonts: FontRegistry::default(),
            control: JobControl::default(),
            shutdown: Shutdown::default(),
        }
    }

    pub fn signed(&self, initials: &str) -> Self {
        Self { actor: Actor { initials: initials.trim().to_owned(), ..self.actor.clone() }, ..self.clone() }
    }

    /// For undoing something, which neither Cancel nor a shutdown may stop. The caller keeps the program alive.
    pub fn for_clean_up(&self) -> Self {
        Self { control: JobControl::default(), shutdown: Shutdown::default(), ..self.clone() }
    }

    pub fn controlled_by(&self, control: JobControl) -> Self {
        Self { control, ..self.clone() }
    }
}
