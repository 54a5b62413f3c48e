//! The virtual printers inside the window, and what each has printed.

use std::cell::RefCell;
use std::rc::Rc;

use jiff::civil::DateTime;

use crate::families;
use crate::label::profile::Profile;
use crate::link::address::{Address, SerialSettings};
use crate::message::Message;
use crate::operations::target::Target;
use crate::printer::fault_injection::Cable;
use crate::printer::simulator::{Serving, Simulator};
use crate::raster::font_registry::FontRegistry;
use crate::ui::widgets::Sheet;

/// Each change to a profile makes another virtual printer, so old ones are let go.
const MOST_KEPT: usize = 8;

pub struct Practice {
    pub simulator: Simulator,
    /// It is set while other programs may connect. The clock then runs by itself.
    pub serving: Option<Serving>,
    pub target: Target,
    /// How many packs have passed.
    pub packs: u64,
    /// The last pack's code, unless it passed uncoded.
    pub printed: Option<Sheet>,
}

impl Practice {
    fn new(profile: &Profile, fonts: &FontRegistry) -> Result<Self, Message> {
        let model = families::model(&profile.model)?;
        let simulator = Simulator::new(model.family.virtual_printer(profile, fonts)?);
        let socket = simulator.clone();
        let target = Target::practice(model, move || Box::new(Cable::to(&socket)));
        Ok(Self { simulator, serving: None, target, packs: 0, printed: None })
    }

    pub fn listen(&mut self, address: &Address, usual: SerialSettings) -> std::io::Result<()> {
        self.serving = Some(self.simulator.listen(address, usual)?);
        self.simulator.put_clock_off(self.simulator.clock_error());
        Ok(())
    }

    pub fn pass_pack(&mut self) {
        self.packs += 1;
        self.printed = self.simulator.pass_product().map(Sheet::new);
    }
}

/// One virtual printer for each profile. The one that was used last is last.
#[derive(Default)]
pub struct PracticePrinters(RefCell<Vec<(Profile, Rc<RefCell<Practice>>)>>);

impl PracticePrinters {
    /// Returns the one for `profile`, with its clock at `now`.
    pub fn of(&self, profile: &Profile, now: DateTime, fonts: &FontRegistry) -> Result<Rc<RefCell<Practice>>, Message> {
        let mut all = self.0.borrow_mut();
        let practice = match all.iter().position(|known| known.0 == *profile) {
            Some(index) => all.remove(index).1,
            None => Rc::new(RefCell::new(Practice::new(profile, fonts)?)),
        };
        if all.len() >= MOST_KEPT
            && let Some(oldest) = all.iter().position(|known| known.1.borrow().serving.is_none())
        {
            all.remove(oldest);
        }
        all.push((profile.clone(), practice.clone()));
        // The caller of an outer function may be changing it, and has then set its clock already.
        if let Ok(own) = practice.try_borrow()
            && own.serving.is_none()
        {
            own.simulator.follow_clock(now);
        }
        Ok(practice)
    }
}
