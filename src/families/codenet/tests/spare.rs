//! Tests downloads under the name that is online, which prints whatever is stored under it at once (part 9, `OM`).

use std::io;
use std::time::Duration;

use super::super::quirks::TRIMS_READ_BACK;
use super::{asked, ax, frame, rig, rig_with};
use crate::link::Link;
use crate::operations::target::Target;
use crate::printer::effect::EffectKind;
use crate::printer::outcome::Verdict;
use crate::printer::simulator::VirtualLink;
use crate::testing::support::{Rig, Trouble};

/// It turns `LOT 2` into `LOT 7` in each command that begins with its text.
struct Noisy(VirtualLink, &'static str);

impl Link for Noisy {
    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        match str::from_utf8(bytes) {
            Ok(command) if command.starts_with(self.1) => self.0.write(command.replace("LOT 2", "LOT 7").as_bytes()),
            _ => self.0.write(bytes),
        }
    }

    fn read(&mut self, buffer: &mut [u8], wait: Duration) -> io::Result<usize> {
        self.0.read(buffer, wait)
    }

    fn now(&self) -> Duration {
        self.0.now()
    }

    fn pause(&mut self, time: Duration) {
        self.0.pause(time);
    }
}

fn spoiling(commands: &'static str) -> Rig {
    let mut rig = rig();
    let (simulator, model) = (rig.simulator.clone(), crate::families::model("ax350i").unwrap());
    rig.target = Target::practice(model, move || Box::new(Noisy(simulator.connect(), commands)));
    rig.load(&ax(&["LOT 1"]));
    rig
}

#[test]
fn text_that_the_printer_stores_wrongly_does_not_go_online() {
    let rig = spoiling("\x1BOM");
    let outcome = rig.download(&ax(&["LOT 2"]));
    assert!(outcome.verdict == Verdict::Failed && outcome.text.contains("reads back differently"), "{outcome:?}");
    assert_eq!(rig.printed(), "LOT 1");
    assert_eq!(rig.say(&frame("OM04TEST?")), frame("OM04TESTLOT 1"));
}

#[test]
fn a_label_that_is_spoilt_only_under_its_own_name_gives_way_to_the_checked_copy() {
    let rig = spoiling("\x1BOM04TEST");
    assert_eq!(rig.download(&ax(&["LOT 2"])).verdict, Verdict::NeedsAttention);
    assert_eq!(rig.printed(), "LOT 2");
    assert_eq!(rig.download(&ax(&["LOT 3"])).verdict, Verdict::Verified);
    assert_eq!(rig.printed(), "LOT 3");
}

#[test]
fn other_spacing_is_confirmed_before_it_prints() {
    let rig = rig_with(&ax(&[]).profile, &[TRIMS_READ_BACK]);
    rig.load(&ax(&["LOT 1"]));
    assert_eq!(asked(&rig, &ax(&["LOT 2 "])), [EffectKind::ReadsBackDifferently]);
    assert_eq!(rig.printed(), "LOT 1");
}

#[test]
fn a_first_download_needs_no_spare_and_a_repeat_stores_nothing() {
    let rig = rig();
    let sends = |text: &str| {
        rig.trouble(Trouble::default());
        assert_eq!(rig.load(&ax(&["LOT 1"])).verdict, Verdict::Verified);
        String::from_utf8_lossy(&rig.traffic().0).contains(text)
    };
    assert!(!sends("DOTMARK"));
    assert!(!sends("LOT 1"));
}
