//! What an operation takes from outside: the settings folder, the plant's records, the person, the time and the fonts.

use std::sync::Arc;

use super::identity::Identity;
use crate::link::Link;
use crate::link::address::Address;
use crate::link::wire::JobControl;
use crate::plant::Plant;
use crate::plant::lock::PrinterLock;
use crate::plant::users::is_same_name;
use crate::raster::font_registry::FontRegistry;
use crate::shutdown::Shutdown;
use crate::store::Home;
use crate::store::clock::Clock;
use crate::store::log::Actor;
use crate::store::run::RunId;

/// Opens a link to the virtual printer at an address, if one is there.
pub type VirtualPorts = Arc<dyn Fn(&Address) -> Option<Box<dyn Link>> + Send + Sync>;

/// The run that a download belongs to.
#[derive(Clone)]
pub struct InRun {
    pub id: RunId,
    /// A download calls it once it is ready to change its printer, and goes on only if it returns true.
    pub may_begin: Arc<dyn Fn() -> bool + Send + Sync>,
}

#[derive(Clone)]
pub struct Context {
    pub home: Home,
    pub plant: Plant,
    /// The printer that an enclosing operation holds already.
    pub held: Option<Arc<PrinterLock>>,
    /// The other addresses under which the printer of the present operation is saved.
    pub aliases: Vec<Address>,
    pub actor: Actor,
    /// The user who has signed in. The actor's initials are then their name.
    pub identity: Option<Identity>,
    pub clock: Clock,
    pub fonts: FontRegistry,
    /// Progress goes out through it, and Cancel comes in.
    pub control: JobControl,
    pub shutdown: Shutdown,
    pub run: Option<InRun>,
    /// Whether a script has said that it may change a printer that is in a run.
    pub may_interrupt_run: bool,
    /// In the practice plant every address leads here, so no real port is ever opened.
    pub practice_ports: Option<VirtualPorts>,
}

impl Context {
    /// Makes a context for this computer's user and clock, with none of the plant's fonts.
    pub fn new(home: Home) -> Self {
        Self {
            plant: Plant::new(home.clone()),
            held: None,
            aliases: Vec::new(),
            home,
            actor: Actor::here(),
            identity: None,
            clock: Clock::system(),
            fonts: FontRegistry::default(),
            control: JobControl::default(),
            shutdown: Shutdown::default(),
            run: None,
            may_interrupt_run: false,
            practice_ports: None,
        }
    }

    pub fn is_practice_plant(&self) -> bool {
        self.practice_ports.is_some()
    }

    /// Returns the user or the typed initials, or else the login.
    pub fn person(&self) -> &str {
        if self.actor.initials.is_empty() { &self.actor.login } else { &self.actor.initials }
    }

    /// Names the person. Someone who is signed in needs no initials, and an operation refuses those of another.
    pub fn signed(&self, initials: &str) -> Self {
        let initials = match &self.identity {
            Some(own) if initials.trim().is_empty() || is_same_name(&own.name, initials) => &own.name,
            _ => initials.trim(),
        };
        Self { actor: Actor { initials: initials.to_owned(), ..self.actor.clone() }, ..self.clone() }
    }

    /// With `None`, nobody is signed in.
    pub fn as_user(&self, identity: Option<Identity>) -> Self {
        Self { identity, ..self.clone() }.signed("")
    }

    /// Returns a context that neither Cancel nor a shutdown stops, for undoing something. The caller keeps the program
    /// alive.
    pub fn for_clean_up(&self) -> Self {
        Self { control: JobControl::default(), shutdown: Shutdown::default(), ..self.clone() }
    }

    pub fn controlled_by(&self, control: JobControl) -> Self {
        Self { control, ..self.clone() }
    }
}
