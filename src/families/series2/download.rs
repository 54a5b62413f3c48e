//! The download. A stored label cannot be overwritten and a printing one cannot be deleted, so the new label is stored
//! and read back under a spare name, and prints from there while its own name is freed.

use super::conversation::{Client, Printing, told};
use super::counts::Counting;
use super::errors::Code;
use super::fonts::{FontNumbers, GRID};
use super::heads;
use super::layout::BoxLayout;
use super::message::{BoxMessage, Mode, Shared};
use super::wire::command;
use crate::label::problem::{Fix, Problems};
use crate::label::profile::Heads;
use crate::label::words::list;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::printer::download::{
    Aborted, DownloadContext, Effect, EffectKind, Outcome, Plan, Refusal, Verdict, counter_note,
};

/// Two, because a broken download can leave one of them printing. Every download clears both away.
pub const SPARES: [&str; 2] = ["DOTMARK-SPARE-1", "DOTMARK-SPARE-2"];
/// Boxes that may pass between setting a count and reading it back.
const BOXES_MEANWHILE: u128 = 10;

pub fn inspect<'a>(layout: &'a BoxLayout, wire: &mut Wire, request: &DownloadContext) -> Result<Plan<'a>, Refusal> {
    let (name, mut client) = (layout.label.name.as_str(), Client::begin(wire)?);
    let clock = if layout.label.needs_clock() { Some(client.clock()?) } else { None };
    let mut notes = Vec::from_iter(check_heads(layout, client.heads()?.0)?);
    let fonts = client.fonts()?;
    check_fonts(layout, &fonts)?;
    let grid: u32 = client.ask("read the dot pitch", "GDTP", |reply| reply.get(0))?;
    if grid != GRID.0 {
        notes.push(format!(
            "The controller's dot pitch is {grid}, not {}, so lengths differ from the preview's.",
            GRID.0
        ));
    }
    // `GFMT`: it holds for printing on every box and in web mode.
    if clock.is_some()
        && layout.mode != Mode::Once
        && told(client.ask("ask when it prepares a print", "GFMT", |reply| reply.get::<u8>(0)))? == Some(1)
    {
        let text = "The controller prepares each print before its box comes, so the first box after a pause may carry \
                    an old date, time or shift. Switch off the setting \"Prepare before the box\" to prevent that.";
        notes.push(text.to_owned());
    }
    let printing = client.printing()?;
    let stored = if client.holds(name)? { Some(client.label(name, &fonts)?) } else { None };
    let mut strays = Vec::new();
    for spare in SPARES {
        strays.extend(client.holds(spare)?.then_some(spare));
    }
    let mut switch = Switch {
        layout,
        fonts,
        printing,
        stored,
        strays,
        notes,
        settings: Vec::new(),
        restarts: Vec::new(),
        changed: Vec::new(),
        doubt: None,
    };

    let mut effects = Vec::new();
    if switch
        .stored
        .as_ref()
        .is_some_and(|stored| *stored != layout.message && !request.sent.contains(&stored.fingerprint(name)))
    {
        effects.push(Effect::replacing_foreign(name));
    }
    for wanted in &layout.shared {
        let held = client.shared(wanted)?;
        if held != *wanted {
            let text = format!(
                "The printer's {} changes from {} to {}. All its labels share it, starting with the one that is \
                 printing.",
                wanted.title(),
                held.value(),
                wanted.value()
            );
            effects.push(Effect { kind: wanted.kind(), text });
            switch.settings.push(wanted);
        }
    }
    switch.plan_counts(&mut client, request.restart_counters, &mut effects)?;
    if layout.mode == Mode::Once
        && switch.printing.as_ref().is_some_and(|printing| printing.mode != Mode::Once.number())
    {
        let text = "The label prints on one box only. Printing then stops, and later boxes pass uncoded.".to_owned();
        effects.push(Effect { kind: EffectKind::PausesPrinting, text });
    }
    let (alerts, fingerprint) = (client.alerts, layout.message.fingerprint(name));
    Ok(Plan { clock, effects, fingerprint, commit: Box::new(|wire| switch.end(wire, alerts)) })
}

/// Heads that a profile lists must be the controller's. A standard format only needs the label to fit them.
fn check_heads(layout: &BoxLayout, held: Heads) -> Result<Option<String>, Refusal> {
    if held.chain.is_empty() {
        let text =
            "The controller has no print heads set up. List them in the printer's profile, then write them to it.";
        return Err(Refusal { text: text.to_owned(), fixes: Vec::new() });
    }
    let shape = |heads: &Heads| heads.chain.iter().map(|head| (head.dots, head.side)).collect::<Vec<_>>();
    let used = |number| layout.message.uses_line(number);
    let same_lines = layout.heads.lines.iter().all(|line| !used(line.number) || held.lines.contains(line));
    if same_lines && shape(&held) == shape(&layout.heads) {
        return Ok(None);
    }
    let (mut profile, mut problems, words) = (layout.profile.clone(), Problems::default(), heads::words(&held));
    profile.set_heads(held.clone());
    let there = BoxLayout::new(layout.label.clone(), &profile, &mut problems);
    if !heads::are_listed(&layout.profile) && !problems.has_errors() && there.message == layout.message {
        return Ok(Some(format!(
            "The controller has {words}. The label fits; read the heads to see it as they print it."
        )));
    }
    let text = format!(
        "The controller has {words}, which differ from those of the preview. Read the heads from the controller, or \
         write the profile's to it."
    );
    let fix = Fix::new("Use the controller's heads", move |label| label.profile.set_heads(held.clone()));
    Err(Refusal { text, fixes: vec![fix] })
}

fn check_fonts(layout: &BoxLayout, fonts: &FontNumbers) -> Result<(), Refusal> {
    let Some(entry) = layout.message.entries.iter().find(|entry| !fonts.contains_key(&entry.font)) else {
        return Ok(());
    };
    let text =
        format!("The controller lacks the font {}. Choose another size or width, or have it loaded.", entry.font);
    let fonts = fonts.clone();
    let fix = Fix::new("Use only the controller's fonts", move |label| label.profile.font_numbers.clone_from(&fonts));
    Err(Refusal { text, fixes: vec![fix] })
}

struct Switch<'a> {
    layout: &'a BoxLayout,
    fonts: FontNumbers,
    printing: Option<Printing>,
    /// What the controller holds under the label's name.
    stored: Option<BoxMessage>,
    /// The spare names that are taken.
    strays: Vec<&'static str>,
    settings: Vec<&'a Shared>,
    restarts: Vec<&'a Counting>,
    notes: Vec<String>,
    /// The settings and counts that may have been changed so far.
    changed: Vec<String>,
    /// What may be printing, once that need not be the old label.
    doubt: Option<&'static str>,
}

impl Switch<'_> {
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
        let has_others = client.labels()? > self.strays.len() + usize::from(self.stored.is_some());
        for counting in counts {
            let mut texts = running.iter().flat_map(BoxMessage::texts);
            let goes_on = is_ours && !restart && texts.clone().any(|text| counting.is_in(text));
            let kept = if goes_on { counting.next(client.tally(counting.count)?) } else { None };
            let next = kept.clone().or_else(|| counting.next(counting.start)).unwrap_or_default();
            self.notes.push(counter_note(&counting.name, kept.is_some(), &next));
            if kept.is_some() {
                continue;
            }
            self.restarts.push(counting);
            let (kind, why) = match texts.any(|text| counting.count.is_in(text)) {
                _ if is_ours && restart => continue,
                true => (
                    EffectKind::MixesPrints,
                    "The label that is printing shows it, so a last box may get the new count.",
                ),
                false if has_others => {
                    (EffectKind::ChangesSharedSetting, "Other labels that show it lose their count.")
                }
                false => continue,
            };
            effects.push(Effect { kind, text: format!("The printer's {} is set anew. {why}", counting.count.title()) });
        }
        Ok(())
    }

    fn end(mut self, wire: &mut Wire, alerts: Vec<Code>) -> Outcome {
        let mut client = Client::resume(wire, alerts);
        let mut outcome = match self.run(&mut client) {
            Ok(text) => Outcome { notes: self.notes, ..Outcome::new(Verdict::Verified, text) },
            Err(Aborted(why)) if self.doubt.is_none() && self.changed.is_empty() => Outcome::new(Verdict::Failed, why),
            Err(Aborted(mut text)) => {
                text += &format!(" {}", self.doubt.unwrap_or("The old label still prints."));
                if !self.changed.is_empty() {
                    text += &format!(" The printer's {} may have changed.", list(&self.changed, "and"));
                }
                Outcome::new(Verdict::NeedsAttention, text + " Check a box, then download again.")
            }
        };
        outcome.notes.extend(client.alerts.iter().map(|alert| format!("The controller reports: {alert}")));
        outcome
    }

    fn run(&mut self, client: &mut Client) -> Result<String, Aborted> {
        let (name, mode) = (self.layout.label.name.as_str(), self.layout.mode);
        client.wire.commit()?;
        let (idle, busy): (Vec<&str>, Vec<&str>) = self.strays.iter().partition(|spare| !self.is_printing(spare));
        idle.iter().try_for_each(|spare| client.delete(spare))?;
        let spare = SPARES[usize::from(self.is_printing(SPARES[0]))];
        let copy = |verb: &str| {
            command(format!("give the new label the name {name}"), format!("{verb},\"{spare}\",\"{name}\""))
        };
        let mut leftovers = busy;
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
                    self.doubt = Some("Printing may have stopped.");
                    client.stop()?;
                }
                client.delete(name)?;
                client.set(&copy("LREN"))?;
                self.compare(client, name)?;
            }
        }
        self.start(client, name)?;
        leftovers.iter().try_for_each(|spare| client.delete(spare))?;
        let how = match mode {
            Mode::Continuous => "prints on every box",
            Mode::Once => "prints on one box",
            Mode::Web(_) => "prints in web mode",
        };
        Ok(format!("{name:?} {how}, and reads back as designed."))
    }

    /// The manual leaves open whether `LOPN` drops the fields of a broken download. If not, the second try is clean.
    fn store(&self, client: &mut Client, name: &str) -> Result<(), Aborted> {
        let mut tries = 0;
        loop {
            self.layout.message.store(name, &self.fonts).iter().try_for_each(|command| client.set(command))?;
            if client.label(name, &self.fonts)? == self.layout.message {
                return Ok(());
            }
            client.delete(name)?;
            tries += 1;
            if tries == 2 {
                return Err(differs());
            }
        }
    }

    fn compare(&self, client: &mut Client, name: &str) -> Result<(), Aborted> {
        if client.label(name, &self.fonts)? == self.layout.message { Ok(()) } else { Err(differs()) }
    }

    /// What lives outside the label changes last, so that the old label prints with it as briefly as can be.
    fn start(&mut self, client: &mut Client, name: &str) -> Result<(), Aborted> {
        for wanted in std::mem::take(&mut self.settings) {
            self.changed.push(wanted.title());
            if let Shared::Rollover(_) = wanted { set_rollover(client, wanted) } else { set_shared(client, wanted) }?;
        }
        for counting in std::mem::take(&mut self.restarts) {
            self.changed.push(counting.count.title());
            client.set(&counting.restart())?;
            if counting.boxes_since_start(client.tally(counting.count)?).is_none_or(|boxes| boxes > BOXES_MEANWHILE) {
                return Err(Aborted(format!("The printer's {} reads back differently.", counting.count.title())));
            }
        }
        let mode = self.layout.mode;
        let earlier = self.doubt;
        self.doubt = earlier.or(Some("The old label or the new one may be printing."));
        if let Err(fault) = client.set(&mode.start(name)) {
            // The error may belong to something else, so only the controller's state clears the doubt.
            if matches!(fault, Fault::Refused { .. }) && client.printing().is_ok_and(|now| now == self.printing) {
                self.doubt = earlier;
            }
            return Err(fault.into());
        }
        match client.printing()? {
            Some(now) if now.name == name && now.mode == mode.number() => {}
            None if mode == Mode::Once && client.last_printed()? == name => {}
            _ => return Err(Aborted(format!("The printer took {name:?}, but does not report it as printing."))),
        }
        self.doubt = Some("The new label was printing, but the download did not finish.");
        Ok(())
    }
}

fn set_shared(client: &mut Client, wanted: &Shared) -> Result<(), Aborted> {
    client.set(&wanted.set())?;
    if client.shared(wanted)? == *wanted {
        return Ok(());
    }
    Err(Aborted(format!("The printer's {} reads back differently.", wanted.title())))
}

/// `GDAT` tells the date that would print, so a controller that rolls over the other way shows as a jump of its clock.
fn set_rollover(client: &mut Client, wanted: &Shared) -> Result<(), Aborted> {
    let (held, before) = (client.shared(wanted)?, client.clock()?);
    set_shared(client, wanted)?;
    if client.clock()?.duration_since(before).as_hours() == 0 {
        return Ok(());
    }
    set_shared(client, &held)?;
    Err(Aborted(format!(
        "With the date changing at {}, the controller would print another day than the preview, so that time is {} \
         again. Use a batch date.",
        wanted.value(),
        held.value()
    )))
}

fn differs() -> Aborted {
    Aborted("The label reads back differently from what was sent. Check the cable and the port's settings.".to_owned())
}
