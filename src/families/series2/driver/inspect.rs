//! Reads a controller, and plans a download against what it holds.

use super::counters::{self, CountContext, CountPlan};
use super::download::Download;
use super::memory::{fingerprint_of, permanent_key};
use super::settings::{box_length_put_back, shared_put_back};
use crate::families::series2::layout::placement::BoxLayout;
use crate::families::series2::profile;
use crate::families::series2::protocol::client::Client;
use crate::families::series2::protocol::fonts::{FACES, FontNumbers, GRID};
use crate::families::series2::protocol::heads::{self, inches};
use crate::families::series2::protocol::message::{BoxMessage, Mode, SPARES, SharedSetting, Storage};
use crate::label::problem::{Fix, Problems};
use crate::label::units::Mils;
use crate::link::fault::unless_refused;
use crate::link::wire::Wire;
use crate::message::{Message, list_and, messages, text};
use crate::printer::download::{DownloadContext, Plan, Refusal, SharedValue};
use crate::printer::effect::{Effect, EffectKind};
use crate::printer::heads::Heads;

messages! {
    enum Series2Refusal {
        NoHeads =
            "The controller has no print heads set up. List them in the printer's profile, then write them to it.",
        OtherHeads { heads: Message } = "The controller has {$heads}, which differ from those of the preview. Read the \
            heads from the controller, or write the profile's to it.",
        MissingFont { font: String } =
            "The controller lacks the font {$font}. Choose another size or width, or have it loaded.",
        MissingOwnFont { font: String, held: Message } = "The controller has no font or logo called {QUOTE($font)}. \
            Besides the standard fonts it has {$held}. Correct the name, or have it loaded.",
    }

    enum Series2Effect {
        ChangesSetting { setting: Message, old: Message, new: Message } = "The printer's {$setting} changes from \
            {$old} to {$new}. All its labels share it, starting with the one that is printing.",
        StopsAfterOneBox = "The label prints on one box only. Printing then stops, and later boxes pass uncoded.",
        LongerThanBox { held: Message, usual: Message } = "The controller is set up for boxes of {$held}, and the \
            label does not fit them. It states no box length, so it is stored with the default of {$usual}.",
    }

    enum Series2DownloadNote {
        OtherHeadsFit { heads: Message } =
            "The controller has {$heads}. The label fits; read the heads to see it as they print it.",
        OtherDotPitch { pitch: u32, usual: u32 } =
            "The controller's dot pitch is {$pitch}, not {$usual}, so lengths differ from the preview's.",
        PreparesAhead = "The controller prepares each print before its box comes, so the first box after a pause may \
            carry an old date, time or shift. Switch off the setting \"Prepare before the box\" to prevent that.",
        LongerData { length: usize, room: usize } = "The controller takes {$length} characters from the scale, and \
            the label has room for {$room}. Type a longer text into that field, or change the setting.",
        TakesBoxLength { held: Message } = "The label states no box length, so it has the controller's: {$held}.",
        OtherBoxLength { held: Message, own: Message } =
            "The label's box length is {$own}, and the controller's own was {$held}.",
    }
}

pub fn inspect<'a>(layout: &'a BoxLayout, wire: &mut Wire, known: &DownloadContext) -> Result<Plan<'a>, Refusal> {
    let client = &mut Client::begin(wire)?;
    let name = layout.label.name.as_str();
    let is_live = layout.label.needs_clock();
    let clock = match (is_live, known.reads_clock) {
        (true, _) => Some(client.clock()?),
        (false, true) => unless_refused(client.clock())?,
        (false, false) => None,
    };
    let mut notes: Vec<Message> = Vec::new();
    let mut effects = Vec::new();
    if let Some(note) = check_heads(layout, client.heads()?.0)? {
        notes.push(note.into());
    }
    let fonts = client.fonts()?;
    check_fonts(layout, &fonts)?;
    let pitch = unless_refused(client.ask(text!("read the dot pitch"), "GDTP", |reply| reply.get::<u32>(0)))?;
    if let Some(pitch) = pitch.filter(|pitch| *pitch != GRID.0) {
        notes.push(Series2DownloadNote::OtherDotPitch { pitch, usual: GRID.0 }.into());
    }
    // The setting of `GFMT` applies to printing on every box and to web mode.
    if is_live && layout.mode != Mode::Once {
        let answer = client.ask(text!("ask when it prepares a print"), "GFMT", |reply| reply.get::<u8>(0));
        if unless_refused(answer)? == Some(1) {
            notes.push(Series2DownloadNote::PreparesAhead.into());
        }
    }
    if let Some(room) = layout.room_for_outside_data()
        && let Some(length) = client.scale_data_length()?.filter(|length| *length > room)
    {
        notes.push(Series2DownloadNote::LongerData { length, room }.into());
    }
    let own_box = match box_length_put_back(known) {
        Some(length) => (length.0 > 0).then_some(length),
        None => client.box_length()?,
    };
    let box_length = choose_box_length(layout, own_box, &mut notes, &mut effects);
    let message = BoxMessage { box_length, ..layout.message.clone() };
    let fingerprint = message.fingerprint(name);

    let printing = client.printing()?;
    let is_held = printing.as_ref().is_some_and(|printing| printing.name == name) || client.holds(name)?;
    let (stored, held_storage) = if is_held { Some(client.label(name, &fonts)?) } else { None }.unzip();
    let was_permanent = known.memory.contains_key(&permanent_key(name));
    let stays_permanent = was_permanent || held_storage == Some(Storage::Permanent);
    let storage = if stays_permanent { Storage::Permanent } else { layout.profile.storage };
    let changes_storage = held_storage.is_some_and(|held| held != storage);
    let mut taken_spares = Vec::new();
    // A controller with no other label has no spare.
    if client.labels()? > usize::from(is_held) {
        for spare in SPARES {
            if client.holds(spare)? {
                taken_spares.push(spare);
            }
        }
    }
    if let Some(stored) = &stored
        && stored.meaning() != message.meaning()
        && !known.sent.contains(&fingerprint_of(stored, name, known))
    {
        effects.push(Effect::replacing_foreign(name));
    }
    let mut settings = Vec::new();
    for wanted in &layout.shared {
        let held = shared_put_back(wanted, known).map_or_else(|| client.shared(wanted), Ok)?;
        if held.reliance() != wanted.reliance() {
            let text =
                Series2Effect::ChangesSetting { setting: wanted.title(), old: held.value(), new: wanted.value() };
            effects.push(Effect::new(wanted.kind(), text));
            settings.push((held, wanted));
        }
    }
    let found = CountContext {
        known,
        message: &message,
        fonts: &fonts,
        printing: printing.as_ref(),
        stored: stored.as_ref(),
        spares: taken_spares.len(),
    };
    let counts = counters::plan(layout, &found, client, &mut effects)?;
    if layout.mode == Mode::Once && printing.as_ref().is_some_and(|printing| printing.mode != Mode::Once.number()) {
        effects.push(Effect::new(EffectKind::PausesPrinting, Series2Effect::StopsAfterOneBox));
    }
    let mut relies_on: Vec<SharedValue> = layout.shared.iter().map(SharedSetting::reliance).collect();
    relies_on.extend(layout.counts.iter().filter_map(|assigned| assigned.count.reliance(assigned.start.rule)));

    let first_counts = counts.iter().flat_map(CountPlan::counts).collect();
    let download = Download {
        layout,
        message,
        storage,
        changes_storage,
        fonts,
        stored,
        taken_spares,
        settings,
        counts,
        own_box,
        notes,
    };
    let reported = client.reported.clone();
    Ok(Plan {
        clock,
        effects,
        fingerprint,
        relies_on,
        counts: first_counts,
        commit: Box::new(move |wire, transaction| {
            download.commit(&mut Client::resume(wire, reported), transaction, printing)
        }),
    })
}

/// A head that prints from right to left measures from the box's far edge (chapter 2), so a guess would move the print.
fn choose_box_length(
    layout: &BoxLayout,
    held: Option<Mils>,
    notes: &mut Vec<Message>,
    effects: &mut Vec<Effect>,
) -> Mils {
    let own = layout.message.box_length;
    let Some(held) = held.filter(|held| *held != own) else { return own };
    if layout.profile.states_box_length {
        notes.push(Series2DownloadNote::OtherBoxLength { held: inches(held), own: inches(own) }.into());
    } else if layout.fits(held) {
        notes.push(Series2DownloadNote::TakesBoxLength { held: inches(held) }.into());
        return held;
    } else {
        let text = Series2Effect::LongerThanBox { held: inches(held), usual: inches(own) };
        effects.push(Effect::new(EffectKind::OverridesOtherSender, text));
    }
    own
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
    let is_standard = |name: &str| FACES.iter().any(|face| face.name == name);
    if !is_standard(&entry.font) {
        let own: Vec<String> = fonts.keys().filter(|name| !is_standard(name)).cloned().collect();
        let held = if own.is_empty() { text!("none").into() } else { list_and(own) };
        let text = Series2Refusal::MissingOwnFont { font: entry.font.clone(), held };
        return Err(Refusal { text: text.into(), fixes: Vec::new() });
    }
    let fonts = fonts.clone();
    let fix = Fix::new(text!("Use only the controller's fonts"), move |label| {
        profile::set_font_numbers(&mut label.profile, fonts.clone());
    });
    Err(Refusal { text: Series2Refusal::MissingFont { font: entry.font.clone() }.into(), fixes: vec![fix] })
}
