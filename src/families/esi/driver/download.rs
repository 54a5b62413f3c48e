//! Reads the printer, and plans a download with all that needs confirmation.

use super::counters::Counters;
use super::history::{UnreadableState, holds_style, is_after_stream, is_still_set};
use super::shared::{JobParameters, foreign_offsets, reads_offsets};
use super::status::add_state;
use super::switch::{BARCODES_NEED_PAUSE, HIDDEN_LIGHT_BARS, Switch, pausing_for_barcodes};
use crate::families::esi::layout::placed::EsiLayout;
use crate::families::esi::profile::{EsiModel, ProfileChange, ReadableGlobals};
use crate::families::esi::protocol::client::Client;
use crate::link::fault::unless_refused;
use crate::link::wire::Wire;
use crate::message::{Message, Text, list_and, messages, text};
use crate::printer::download::{DownloadContext, Plan, Refusal};
use crate::printer::effect::{Effect, EffectKind};
use crate::printer::repeat;
use crate::printer::status::Status;
use crate::printer::transaction::Transaction;

messages! {
    enum EsiModelError {
        Unknown { name: String } =
            "The printer calls itself {QUOTE($name)}, which is no Videojet 1580, 1860 or 1880. Check its address.",
        TooManyStrokes { model: &'static str, strokes: usize } =
            "The printer is a {$model}, which cannot print {$strokes} strokes.",
        NoInputs { model: &'static str } = "The printer is a {$model}, which has no inputs for a counter's signals.",
    }

    enum EsiModelFix {
        DesignFor { model: &'static str } = "Design for the {$model}",
    }

    enum EsiEffect {
        LocksOperatorOut = "The printer takes its label from this computer, so the operator cannot pick or edit jobs \
            at it. The task \"Hand the printer back to the operator\" undoes that.",
        SetsStyle { style: Message } = "The print style of all labels is set to the profile's: {$style}.",
        ChangesStyle { style: Message, current: Message } =
            "The print style of all labels is set to the profile's: {$style}. Now it is {$current}.",
        PausesForStyle = "Printing stops for a moment to set the print style, so packs may pass uncoded.",
        StartsPrinting = "Printing is off at the printer. It is switched on.",
        InvertsBarcodes =
            "The printer is set to print the spaces of barcodes, also in labels that other programs send later.",
        OverridesLightBars = "Another sender has set the printer to print the spaces of barcodes. A stream switches \
            that off, and does not put it back.",
        OverridesPrintOnce = "Another sender has the printer print each message once. Its messages are dropped, and \
            print-once is switched off, so its later messages repeat unless it sets that again.",
        LoadsSharedTable { table: Text, command: Message } =
            "All jobs on the printer share its {$table}, which cannot be read. The download will {$command}.",
        MixesPrints { settings: Message } = "The printer keeps the {$settings} apart from the label. A pack that \
            passes during the switch may carry the old label with the new values.",
    }

    enum EsiNote {
        OtherModel { model: &'static str } =
            "The printer is a {$model}, not the profile's model. It prints this label alike.",
        StyleUnreadable = "The printer does not tell whether it prints upside down, mirrors characters, spaces them or \
            prints towers. Look at the first pack.",
    }
}

pub fn inspect<'a>(layout: &'a EsiLayout, wire: &mut Wire, known: &DownloadContext) -> Result<Plan<'a>, Refusal> {
    let ours = UnreadableState::of(layout);
    let fingerprint = ours.fingerprint();
    let follows_same = !known.disturbed && known.arrived.as_ref() == Some(&fingerprint);
    // A repeat download has to be short. It does not ask for the model again, if every model can print the label.
    let suits_all =
        !layout.uses_inputs() && EsiModel::ALL.into_iter().all(|model| layout.boldest() <= model.most_strokes());
    let needs_name = !(follows_same && suits_all && reads_offsets(layout));
    let (mut client, name) = Client::get_in_step(wire, needs_name)?;
    let mut notes = Vec::new();
    let model = name.map_or(Ok(layout.model), |name| check_model(layout, &name))?;
    // The three models print alike but for multi-stroke, so another of them is only worth a note.
    if model != layout.model {
        notes.push(EsiNote::OtherModel { model: model.title() }.into());
    }
    let clock = if known.reads_clock { Some(client.clock()?) } else { None };
    let printing = client.is_printing()?;
    let mut held = client.style()?;
    held.globals = globals_put_back(held.globals, known);
    let is_repeat = printing && follows_same;
    let mut status = Status::default();
    // A repeat download leaves this long answer out if it has others to fetch. It then relies on the alarm's report.
    let has_more_to_ask = reads_offsets(layout)
        || !layout.setup.serializers.is_empty()
        || (known.reads_clock && !layout.label.needs_clock());
    let state = if is_repeat && has_more_to_ask {
        None
    } else {
        unless_refused(add_state(&mut client, &mut status))?.map(|()| status.state)
    };

    let restyles = !printing || held.globals != layout.globals.readable || !holds_style(known, &ours.style);
    if !restyles && known.arrived.is_none() {
        notes.push(EsiNote::StyleUnreadable.into());
    }
    let pauses_for_barcodes = layout.setup.inverse.is_some() && known.memory.contains_key(BARCODES_NEED_PAUSE);
    let hidden_light_bars = known.memory.get(HIDDEN_LIGHT_BARS).and_then(|value| value.parse().ok());
    let job = if reads_offsets(layout) { JobParameters::read(&mut client)? } else { None };
    let counters = Counters::inspect(&mut client, layout, known, &ours.counters, job.as_ref())?;
    let foreign_offsets = job.map(|job| foreign_offsets(&job, layout, &known.memory)).unwrap_or_default();
    let switch = Switch {
        layout,
        printing,
        state,
        is_repeat,
        drops_all: is_after_stream(known) || client.reported.lacked_message,
        restyles,
        style_differs: held.globals != layout.globals.readable,
        pauses: printing && (restyles || pauses_for_barcodes),
        light_bars: hidden_light_bars.unwrap_or(held.light_bars),
        counters,
        stops_repeating: repeat::must_stop(layout.repeat, known),
        notes,
        reported: client.reported,
    };
    let mut effects = effects(&switch, held.globals, known, is_still_set(known, &ours.settings));
    if layout.repeat.is_some() || switch.stops_repeating {
        effects.push(repeat::effect(layout.repeat));
    }
    effects.extend(foreign_offsets);
    effects.extend(switch.counters.effects.iter().cloned());
    // No label can be selected, so nothing would check what this one relies on.
    let relies_on = Vec::new();
    let counts = switch.counters.counts.clone();
    let commit = Box::new(move |wire: &mut Wire, transaction: &mut Transaction| switch.commit(wire, transaction));
    Ok(Plan { clock, effects, fingerprint, relies_on, counts, commit })
}

/// Returns the style as it will be once the settings that a test label changed are put back.
fn globals_put_back(held: ReadableGlobals, known: &DownloadContext) -> ReadableGlobals {
    let value = |key: &str| known.put_back.get(key);
    ReadableGlobals {
        reverse: value("global-reverse").map_or(held.reverse, |value| value == "on"),
        strokes: value("global-strokes").and_then(|value| value.parse().ok()).unwrap_or(held.strokes),
    }
}

/// Returns the model that calls itself `name`, if it can print the label.
fn check_model(layout: &EsiLayout, name: &str) -> Result<EsiModel, Refusal> {
    let Some(found) = EsiModel::ALL.into_iter().find(|model| name.to_ascii_lowercase().starts_with(model.id())) else {
        return Err(Refusal { text: EsiModelError::Unknown { name: name.to_owned() }.into(), fixes: Vec::new() });
    };
    if layout.boldest() > found.most_strokes() {
        let error = EsiModelError::TooManyStrokes { model: found.title(), strokes: layout.boldest() };
        let fix = ProfileChange::Model(found).fix(EsiModelFix::DesignFor { model: found.title() });
        return Err(Refusal { text: error.into(), fixes: vec![fix] });
    }
    if layout.uses_inputs() && !found.has_inputs() {
        return Err(Refusal::new(EsiModelError::NoInputs { model: found.title() }));
    }
    Ok(found)
}

fn effects(switch: &Switch, held: ReadableGlobals, known: &DownloadContext, settings_are_set: bool) -> Vec<Effect> {
    let layout = switch.layout;
    let mut effects = Vec::new();
    let mut add = |kind, effect: EsiEffect| effects.push(Effect::new(kind, effect));
    // No query tells the mode for certain, so this is always listed. Its confirmation can be remembered.
    add(EffectKind::LocksOperatorOut, EsiEffect::LocksOperatorOut);
    if switch.restyles {
        let style = layout.globals.describe();
        if held == layout.globals.readable {
            add(EffectKind::ChangesSharedSetting, EsiEffect::SetsStyle { style });
        } else {
            add(EffectKind::ChangesSharedSetting, EsiEffect::ChangesStyle { style, current: held.describe() });
        }
        if switch.printing {
            add(EffectKind::PausesPrinting, EsiEffect::PausesForStyle);
        } else {
            add(EffectKind::ChangesSharedSetting, EsiEffect::StartsPrinting);
        }
    }
    // Only a stream cannot put the light bars back. What our own last stream left is nobody else's setting.
    let is_streamed = !layout.label.streamed.is_empty();
    if is_streamed && layout.setup.inverse == Some(true) {
        add(EffectKind::ChangesSharedSetting, EsiEffect::InvertsBarcodes);
    }
    if !is_after_stream(known) {
        if is_streamed && layout.setup.inverse == Some(false) && switch.light_bars {
            add(EffectKind::OverridesOtherSender, EsiEffect::OverridesLightBars);
        }
        if !is_streamed && switch.reported.lacked_message {
            add(EffectKind::OverridesOtherSender, EsiEffect::OverridesPrintOnce);
        }
    }
    let mut outside_label = Vec::new();
    if switch.counters.restart && !known.restart_counters {
        outside_label.push(text!("counters"));
    }
    for (setting, commands) in &layout.setup.settings {
        if setting.is_shared_table() {
            for load in commands {
                let command = load.command.meaning.clone();
                add(EffectKind::ChangesSharedTable, EsiEffect::LoadsSharedTable { table: setting.title(), command });
            }
        } else if !settings_are_set {
            outside_label.push(setting.title());
        }
    }
    if !outside_label.is_empty() {
        add(EffectKind::MixesPrints, EsiEffect::MixesPrints { settings: list_and(outside_label) });
    }
    if switch.pauses && !switch.restyles {
        effects.push(pausing_for_barcodes());
    }
    effects
}
