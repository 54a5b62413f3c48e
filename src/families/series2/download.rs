//! Downloads a label.
//!
//! A stored label cannot be overwritten, and one that is printing cannot be deleted. So the new label is stored and
//! read back under a spare name, and prints from there while its own name is freed.

use super::conversation::{Client, Printing, if_supported};
use super::counts::AssignedCount;
use super::errors::Code;
use super::fonts::{FontNumbers, GRID};
use super::heads;
use super::layout::BoxLayout;
use super::message::{BoxMessage, Mode, SharedSetting};
use super::profile;
use super::wire::command;
use crate::label::problem::{Fix, Problems};
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::{Message, list_and, messages, text};
use crate::printer::download::{DownloadContext, Plan, Refusal};
use crate::printer::effect::{Effect, EffectKind};
use crate::printer::heads::Heads;
use crate::printer::outcome::{Outcome, Verdict};
use crate::printer::transaction::Aborted;

messages! {
    enum Series2Refusal {
        NoHeads =
            "The controller has no print heads set up. List them in the printer's profile, then write them to it.",
        OtherHeads { heads: Message } = "The controller has {$heads}, which differ from those of the preview. Read the \
            heads from the controller, or write the profile's to it.",
        MissingFont { font: String } =
            "The controller lacks the font {$font}. Choose another size or width, or have it loaded.",
    }

    enum Series2Effect {
        ChangesSetting { setting: Message, old: Message, new: Message } = "The printer's {$setting} changes from \
            {$old} to {$new}. All its labels share it, starting with the one that is printing.",
        StopsAfterOneBox = "The label prints on one box only. Printing then stops, and later boxes pass uncoded.",
        ResetsPrintingCount { count: Message } = "The printer's {$count} is set anew. The label that is printing \
            shows it, so a last box may get the new count.",
        ResetsSharedCount { count: Message } =
            "The printer's {$count} is set anew. Other labels that show it lose their count.",
    }

    enum Series2DownloadNote {
        OtherHeadsFit { heads: Message } =
            "The controller has {$heads}. The label fits; read the heads to see it as they print it.",
        OtherDotPitch { pitch: u32, usual: u32 } =
            "The controller's dot pitch is {$pitch}, not {$usual}, so lengths differ from the preview's.",
        PreparesAhead = "The controller prepares each print before its box comes, so the first box after a pause may \
            carry an old date, time or shift. Switch off the setting \"Prepare before the box\" to prevent that.",
        Alert { alert: Message } = "The controller reports: {$alert}",
    }

    enum Series2DownloadResult {
        PrintsContinuously { name: String } = "{QUOTE($name)} prints on every box, and reads back as designed.",
        PrintsOnce { name: String } = "{QUOTE($name)} prints on one box, and reads back as designed.",
        PrintsWeb { name: String } = "{QUOTE($name)} prints in web mode, and reads back as designed.",
        LabelDiffers = "The label reads back differently from what was sent. Check the cable and the port's settings.",
        SettingDiffers { setting: Message } = "The printer's {$setting} reads back differently.",
        NotPrinting { name: String } = "The printer took {QUOTE($name)}, but does not report it as printing.",
        RollsOverOtherWay { wanted: Message, held: Message } = "With the date changing at {$wanted}, the controller \
            would print another day than the preview, so that time is {$held} again. Use a batch date.",
        SettingsMayHaveChanged { settings: Message } = "The printer's {$settings} may have changed.",
        CheckABox = "Check a box, then download again.",
    }

    /// Tells what the controller prints if the download stops now.
    enum Series2Progress {
        OldLabel = "The old label still prints.",
        MaybeStopped = "Printing may have stopped.",
        EitherLabel = "The old label or the new one may be printing.",
        NewLabel = "The new label was printing, but the download did not finish.",
    }

    enum Series2DownloadCommand {
        NameLabel { name: String } = "give the new label the name {$name}",
    }
}

/// There are two spare names, because a broken download can leave one of them printing. Every download deletes both.
pub const SPARES: [&str; 2] = ["DOTMARK-SPARE-1", "DOTMARK-SPARE-2"];
/// So many boxes may pass between setting a count and reading it back.
const BOXES_MEANWHILE: u128 = 10;

pub fn inspect<'a>(layout: &'a BoxLayout, wire: &mut Wire, request: &DownloadContext) -> Result<Plan<'a>, Refusal> {
    let name = layout.label.name.as_str();
    let mut client = Client::begin(wire)?;
    let clock = if layout.label.needs_clock() { Some(client.clock()?) } else { None };
    let mut notes: Vec<Message> = Vec::new();
    if let Some(note) = check_heads(layout, client.heads()?.0)? {
        notes.push(note.into());
    }
    let fonts = client.fonts()?;
    check_fonts(layout, &fonts)?;
    let pitch: u32 = client.ask(text!("read the dot pitch"), "GDTP", |reply| reply.get(0))?;
    if pitch != GRID.0 {
        notes.push(Series2DownloadNote::OtherDotPitch { pitch, usual: GRID.0 }.into());
    }
    // The setting of `GFMT` applies to printing on every box and to web mode.
    if clock.is_some() && layout.mode != Mode::Once {
        let answer = client.ask(text!("ask when it prepares a print"), "GFMT", |reply| reply.get::<u8>(0));
        if if_supported(answer)? == Some(1) {
            notes.push(Series2DownloadNote::PreparesAhead.into());
        }
    }
    let printing = client.printing()?;
    let stored = if client.holds(name)? { Some(client.label(name, &fonts)?) } else { None };
    let mut taken_spares = Vec::new();
    for spare in SPARES {
        if client.holds(spare)? {
            taken_spares.push(spare);
        }
    }
    let mut download = Download {
        layout,
        fonts,
        printing,
        stored,
        taken_spares,
        notes,
        settings: Vec::new(),
        restarts: Vec::new(),
        changed: Vec::new(),
        progress: Series2Progress::OldLabel,
    };

    let mut effects = Vec::new();
    if let Some(stored) = &download.stored
        && *stored != layout.message
        && !request.sent.contains(&stored.fingerprint(name))
    {
        effects.push(Effect::replacing_foreign(name));
    }
    for wanted in &layout.shared {
        let held = client.shared(wanted)?;
        if held != *wanted {
            let text =
                Series2Effect::ChangesSetting { setting: wanted.title(), old: held.value(), new: wanted.value() };
            effects.push(Effect { kind: wanted.kind(), text: text.into() });
            download.settings.push(wanted);
        }
    }
    download.plan_counts(&mut client, request.restart_counters, &mut effects)?;
    if layout.mode == Mode::Once
        && download.printing.as_ref().is_some_and(|printing| printing.mode != Mode::Once.number())
    {
        effects.push(Effect { kind: EffectKind::PausesPrinting, text: Series2Effect::StopsAfterOneBox.into() });
    }
    let alerts = client.alerts;
    let fingerprint = layout.message.fingerprint(name);
    Ok(Plan { clock, effects, fingerprint, commit: Box::new(|wire| download.commit(wire, alerts)) })
}

/// Heads that a profile lists must be the controller's. A standard format only needs the label to fit them.
fn check_heads(layout: &BoxLayout, held: Heads) -> Result<Option<Series2DownloadNote>, Refusal> {
    if held.chain.is_empty() {
        return Err(Refusal { text: Series2Refusal::NoHeads.into(), fixes: Vec::new() });
    }
    let shape = |heads: &Heads| heads.chain.iter().map(|head| (head.dots, head.side)).collect::<Vec<_>>();
    let used = |number| layout.message.uses_line(number);
    let same_lines = layout.heads.lines.iter().all(|line| !used(line.number) || held.lines.contains(line));
    if same_lines && shape(&held) == shape(&layout.heads) {
        return Ok(None);
    }
    let summary = heads::summary(&held);
    let mut problems = Problems::default();
    let on_held_heads = BoxLayout::new(layout.label.clone(), layout.profile.with_heads(held.clone()), &mut problems);
    if !layout.profile.lists_heads() && !problems.has_errors() && on_held_heads.message == layout.message {
        return Ok(Some(Series2DownloadNote::OtherHeadsFit { heads: summary }));
    }
    let fix = Fix::new(text!("Use the controller's heads"), move |label| {
        profile::set_heads(&mut label.profile, held.clone())
    });
    Err(Refusal { text: Series2Refusal::OtherHeads { heads: summary }.into(), fixes: vec![fix] })
}

fn check_fonts(layout: &BoxLayout, fonts: &FontNumbers) -> Result<(), Refusal> {
    let Some(entry) = layout.message.entries.iter().find(|entry| !fonts.contains_key(&entry.font)) else {
        return Ok(());
    };
    let fonts = fonts.clone();
    let fix = Fix::new(text!("Use only the controller's fonts"), move |label| {
        profile::set_font_numbers(&mut label.profile, fonts.clone());
    });
    Err(Refusal { text: Series2Refusal::MissingFont { font: entry.font.clone() }.into(), fixes: vec![fix] })
}

/// Holds what the inspection found, what is to be changed, and how far the change has come.
struct Download<'a> {
    layout: &'a BoxLayout,
    fonts: FontNumbers,
    printing: Option<Printing>,
    /// The controller holds this under the label's name.
    stored: Option<BoxMessage>,
    /// An earlier download left labels under these spare names.
    taken_spares: Vec<&'static str>,
    settings: Vec<&'a SharedSetting>,
    restarts: Vec<&'a AssignedCount>,
    notes: Vec<Message>,
    /// These are the titles of the settings and counts that may have been changed so far.
    changed: Vec<Message>,
    progress: Series2Progress,
}

impl Download<'_> {
    fn is_printing(&self, name: &str) -> bool {
        self.printing.as_ref().is_some_and(|printing| printing.name == name)
    }

    /// Counts live outside the label, so one is kept by leaving it alone.
    fn plan_counts(&mut self, client: &mut Client, restart: bool, effects: &mut Vec<Effect>) -> Result<(), Fault> {
        let BoxLayout { label, counts, mode, .. } = self.layout;
        if counts.is_empty() {
            return Ok(());
        }
        let (running, is_ours) = match &self.printing {
            Some(printing) if printing.name == label.name => (self.stored.clone(), true),
            Some(printing) => {
                let running = client.label(&printing.name, &self.fonts)?;
                let is_ours = SPARES.contains(&printing.name.as_str()) && running == self.layout.message;
                (Some(running), is_ours)
            }
            // Printing once ends by itself, and the next box is still the same run.
            None if *mode == Mode::Once && client.last_printed()? == label.name => {
                (Some(self.layout.message.clone()), true)
            }
            None => (None, false),
        };
        let has_others = client.labels()? > self.taken_spares.len() + usize::from(self.stored.is_some());
        for assigned in counts {
            let mut texts = running.iter().flat_map(BoxMessage::texts);
            let goes_on = is_ours && !restart && texts.clone().any(|text| assigned.is_in(text));
            let kept = if goes_on { assigned.next(client.count_state(assigned.count)?) } else { None };
            let next = kept.clone().or_else(|| assigned.next(assigned.start)).unwrap_or_default();
            self.notes.push(counter_note(&assigned.name, kept.is_some(), &next));
            if kept.is_some() {
                continue;
            }
            self.restarts.push(assigned);
            if is_ours && restart {
                continue;
            }
            let count = assigned.count.title();
            if texts.any(|text| assigned.count.is_in(text)) {
                let text = Series2Effect::ResetsPrintingCount { count }.into();
                effects.push(Effect { kind: EffectKind::MixesPrints, text });
            } else if has_others {
                let text = Series2Effect::ResetsSharedCount { count }.into();
                effects.push(Effect { kind: EffectKind::ChangesSharedSetting, text });
            }
        }
        Ok(())
    }

    fn commit(mut self, wire: &mut Wire, alerts: Vec<Code>) -> Outcome {
        let mut client = Client::resume(wire, alerts);
        let mut outcome = match self.run(&mut client) {
            Ok(result) => Outcome { notes: self.notes, ..Outcome::new(Verdict::Verified, result) },
            Err(Aborted(why)) if self.progress == Series2Progress::OldLabel && self.changed.is_empty() => {
                Outcome::new(Verdict::Failed, why)
            }
            Err(Aborted(why)) => {
                let mut text = why.then(self.progress);
                if !self.changed.is_empty() {
                    text.push(Series2DownloadResult::SettingsMayHaveChanged { settings: list_and(self.changed) });
                }
                Outcome::new(Verdict::NeedsAttention, text.then(Series2DownloadResult::CheckABox))
            }
        };
        for alert in client.alerts {
            outcome.notes.push(Series2DownloadNote::Alert { alert: alert.into() }.into());
        }
        outcome
    }

    fn run(&mut self, client: &mut Client) -> Result<Series2DownloadResult, Aborted> {
        let name = self.layout.label.name.as_str();
        let mode = self.layout.mode;
        client.wire.commit()?;
        // A spare that is printing can be deleted only after the new label has taken over.
        let mut leftovers = Vec::new();
        for &spare in &self.taken_spares {
            if self.is_printing(spare) {
                leftovers.push(spare);
            } else {
                client.delete(spare)?;
            }
        }
        let spare = if self.is_printing(SPARES[0]) { SPARES[1] } else { SPARES[0] };
        let copy = |verb: &str| {
            let meaning = Series2DownloadCommand::NameLabel { name: name.to_owned() };
            command(meaning, format!("{verb},\"{spare}\",\"{name}\""))
        };
        match &self.stored {
            None => self.store(client, name)?,
            Some(stored) if *stored == self.layout.message => {}
            Some(_) if self.is_printing(name) && mode != Mode::Once => {
                self.store(client, spare)?;
                self.start(client, spare)?;
                client.delete(name)?;
                client.set(&copy("LCPY"))?;
                self.compare(client, name)?;
                leftovers.push(spare);
            }
            Some(_) => {
                self.store(client, spare)?;
                // Printing once from the spare and again from the name could code two boxes.
                if self.is_printing(name) {
                    self.progress = Series2Progress::MaybeStopped;
                    client.stop()?;
                }
                client.delete(name)?;
                client.set(&copy("LREN"))?;
                self.compare(client, name)?;
            }
        }
        self.start(client, name)?;
        for spare in leftovers {
            client.delete(spare)?;
        }
        let name = name.to_owned();
        Ok(match mode {
            Mode::Continuous => Series2DownloadResult::PrintsContinuously { name },
            Mode::Once => Series2DownloadResult::PrintsOnce { name },
            Mode::Web(_) => Series2DownloadResult::PrintsWeb { name },
        })
    }

    /// The manual leaves open whether `LOPN` drops the fields of a broken download. If not, the second try is clean.
    fn store(&self, client: &mut Client, name: &str) -> Result<(), Aborted> {
        for _ in 0..2 {
            for command in self.layout.message.store(name, &self.fonts) {
                client.set(&command)?;
            }
            if client.label(name, &self.fonts)? == self.layout.message {
                return Ok(());
            }
            client.delete(name)?;
        }
        Err(label_differs())
    }

    fn compare(&self, client: &mut Client, name: &str) -> Result<(), Aborted> {
        if client.label(name, &self.fonts)? == self.layout.message { Ok(()) } else { Err(label_differs()) }
    }

    /// Shared settings and counts change last, so that the old label prints with them as briefly as possible.
    fn start(&mut self, client: &mut Client, name: &str) -> Result<(), Aborted> {
        for wanted in std::mem::take(&mut self.settings) {
            self.changed.push(wanted.title());
            match wanted {
                SharedSetting::Rollover(_) => set_rollover(client, wanted)?,
                _ => set_shared(client, wanted)?,
            }
        }
        for assigned in std::mem::take(&mut self.restarts) {
            self.changed.push(assigned.count.title());
            client.set(&assigned.restart())?;
            if assigned
                .boxes_since_start(client.count_state(assigned.count)?)
                .is_none_or(|boxes| boxes > BOXES_MEANWHILE)
            {
                return Err(Aborted(Series2DownloadResult::SettingDiffers { setting: assigned.count.title() }.into()));
            }
        }
        let mode = self.layout.mode;
        let earlier = self.progress.clone();
        if earlier == Series2Progress::OldLabel {
            self.progress = Series2Progress::EitherLabel;
        }
        if let Err(fault) = client.set(&mode.start(name)) {
            // The error may belong to something else, so only the controller's state shows that nothing changed.
            if matches!(fault, Fault::Refused { .. }) && client.is_unchanged(self.printing.as_ref()) {
                self.progress = earlier;
            }
            return Err(fault.into());
        }
        match client.printing()? {
            Some(now) if now.name == name && now.mode == mode.number() => {}
            None if mode == Mode::Once && client.last_printed()? == name => {}
            _ => return Err(Aborted(Series2DownloadResult::NotPrinting { name: name.to_owned() }.into())),
        }
        self.progress = Series2Progress::NewLabel;
        Ok(())
    }
}

fn set_shared(client: &mut Client, wanted: &SharedSetting) -> Result<(), Aborted> {
    client.set(&wanted.set())?;
    if client.shared(wanted)? == *wanted {
        return Ok(());
    }
    Err(Aborted(Series2DownloadResult::SettingDiffers { setting: wanted.title() }.into()))
}

/// `GDAT` tells the date that would print, so a controller that rolls over the other way shows as a jump of its clock.
fn set_rollover(client: &mut Client, wanted: &SharedSetting) -> Result<(), Aborted> {
    let held = client.shared(wanted)?;
    let before = client.clock()?;
    set_shared(client, wanted)?;
    if client.clock()?.duration_since(before).as_hours() == 0 {
        return Ok(());
    }
    set_shared(client, &held)?;
    Err(Aborted(Series2DownloadResult::RollsOverOtherWay { wanted: wanted.value(), held: held.value() }.into()))
}

fn label_differs() -> Aborted {
    Aborted(Series2DownloadResult::LabelDiffers.into())
}
