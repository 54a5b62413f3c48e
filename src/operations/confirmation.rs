//! What the user must confirm before a printer changes, and what they have confirmed.
//!
//! No port is held while a person thinks. An operation that needs confirmation ends with nothing changed, and is run
//! again with the confirmation. It then inspects the printer afresh, and asks again if the effects are no longer the same.

use std::collections::BTreeSet;

use crate::label::count::Counts;
use crate::message::{Message, Text, messages, text};
use crate::printer::effect::{Effect, EffectKind};
use crate::printer::setting::{Group, Register, Setting};
use crate::store::clock::ClockReading;

messages! {
    enum SettingWords {
        Changes { setting: Text, old: Message, new: Message } = "{$setting}: {$old} → {$new}",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClockChoice {
    Set,
    Keep,
}

/// One of a printer's settings, with the value that it has and the one that it is to get.
#[derive(Clone)]
pub struct SettingChange {
    pub register: &'static Register,
    pub setting: &'static Setting,
    /// It is `None` where the printer does not tell.
    pub old: Option<String>,
    pub new: String,
}

impl SettingChange {
    pub fn words(&self) -> Message {
        let old = self.old.as_ref().map_or(text!("not known").into(), |old| self.setting.words(old));
        SettingWords::Changes { setting: self.setting.title, old, new: self.setting.words(&self.new) }.into()
    }

    /// Lists what follows from `changes`, each as a whole sentence.
    pub fn consequences(changes: &[Self]) -> Vec<Text> {
        let mut all =
            vec![text!("All labels on this printer share its settings, so the one that is printing may change too.")];
        if changes.iter().any(|change| change.register.pauses) {
            all.push(text!("Printing stops for a moment, so packs may pass uncoded."));
        }
        if changes.iter().any(|change| change.register.group == Group::Counts) {
            all.push(text!("A count that is set back prints its numbers again."));
        }
        all
    }

    /// A count moves on while the user thinks, which is no reason to ask again.
    fn is_covered_by(&self, confirmed: &Self) -> bool {
        self.setting.key == confirmed.setting.key
            && self.new == confirmed.new
            && (self.old == confirmed.old || self.register.group == Group::Counts)
    }
}

impl std::fmt::Debug for SettingChange {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.words().fmt(f)
    }
}

/// What the user has to decide before an operation can go on.
#[derive(Clone, Debug, Default)]
pub struct PendingConfirmation {
    /// What the operation always does, such as a task that stops the jet.
    pub warning: Option<Text>,
    pub effects: Vec<Effect>,
    pub settings: Vec<SettingChange>,
    pub wrong_clock: Option<ClockReading>,
    /// Where the counters stood, if one of the effects restarts one. The user may go on from there instead.
    pub counts: Counts,
}

impl PendingConfirmation {
    pub fn interrupts_run(&self) -> bool {
        self.effects.iter().any(|effect| effect.kind == EffectKind::InterruptsRun)
    }

    pub fn is_empty(&self) -> bool {
        self.warning.is_none() && self.effects.is_empty() && self.settings.is_empty() && self.wrong_clock.is_none()
    }
}

#[derive(Clone, Debug, Default)]
pub struct Confirmation {
    /// It confirms whatever the operation does. It does not decide about a wrong clock, and interrupts no run.
    pub everything: bool,
    /// An effect is confirmed by its kind and its arguments, so a changed printer is asked about again.
    pub effects: Vec<Effect>,
    pub settings: Vec<SettingChange>,
    /// Whether the confirmations that were remembered for this printer count.
    pub remembered: bool,
    /// The kinds of effect that are not to be asked about again.
    pub remember: BTreeSet<EffectKind>,
    pub clock: Option<ClockChoice>,
}

impl Confirmation {
    pub fn of_everything(yes: bool) -> Self {
        Self { everything: yes, ..Self::default() }
    }

    /// Confirms `pending`. The choice of `clock` counts only where the clock was asked about.
    pub fn agree(&mut self, pending: &PendingConfirmation, remember: bool, clock: Option<ClockChoice>) {
        self.effects.extend(pending.effects.iter().cloned());
        self.settings.extend(pending.settings.iter().cloned());
        if remember {
            let kinds = pending.effects.iter().map(|effect| effect.kind);
            self.remember.extend(kinds.filter(|kind| kind.can_be_remembered()));
        }
        if pending.wrong_clock.is_some() && clock.is_some() {
            self.clock = clock;
        }
    }

    pub(super) fn covers(&self, effect: &Effect) -> bool {
        (self.everything && effect.kind != EffectKind::InterruptsRun) || self.effects.contains(effect)
    }

    /// Returns the part of `needed` that is not confirmed. `always` holds the kinds remembered for this printer.
    pub(super) fn open(&self, mut needed: PendingConfirmation, always: &BTreeSet<EffectKind>) -> PendingConfirmation {
        if self.clock.is_some() {
            needed.wrong_clock = None;
        }
        if self.everything {
            needed.effects.retain(|effect| !self.covers(effect));
            let PendingConfirmation { effects, wrong_clock, .. } = needed;
            return PendingConfirmation { effects, wrong_clock, ..PendingConfirmation::default() };
        }
        let is_remembered = |kind: EffectKind| self.remembered && kind.can_be_remembered() && always.contains(&kind);
        needed.effects.retain(|effect| !self.effects.contains(effect) && !is_remembered(effect.kind));
        if needed.effects.iter().all(|effect| effect.restarted_counter().is_none()) {
            needed.counts.clear();
        }
        // Settings are shown together, so they are confirmed together.
        if needed.settings.iter().all(|change| self.settings.iter().any(|yes| change.is_covered_by(yes))) {
            needed.settings.clear();
        }
        needed
    }
}
