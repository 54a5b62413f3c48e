//! How fast the packs pass, and whether the printer keeps up.

use eframe::egui::Ui;

use super::memo::Memo;
use super::{inputs, pack};
use crate::analysis::speed::{Speed, TopSpeed};
use crate::label::pack::{LineSpeed, Millimetres};
use crate::message::{Decimal, Message, Text, messages, text};
use crate::ui::state::{Action, AppContext, PrinterPage};
use crate::ui::theme::Tone;
use crate::ui::units::Units;
use crate::ui::widgets;

messages! {
    enum LineSpeedWords {
        NotARate { least: String, most: String } =
            "Type a number from {$least} to {$most}, with no mark for thousands.",
        Fits { length: Message, room: Message } = "At its widest the code takes {$length} of {$room}.",
        Belt { speed: Decimal } = "{$speed} m/min",
        Strokes { rate: Decimal } = "{$rate} strokes/s",
        Headroom { percent: Decimal } = "{$percent}% headroom",
        TooFast { percent: Decimal } = "{$percent}% too fast",
        Reported { speed: Decimal, packs: u32 } =
            "The printer reports a top speed of {$speed} m/min, which is {$packs} packs a minute.",
        Entered { speed: Decimal, packs: u32 } =
            "The profile's top speed is {$speed} m/min, which is {$packs} packs a minute.",
    }
}

/// The figures to start from, for the user to replace.
const USUAL: LineSpeed = LineSpeed { packs_per_minute: 100.0, spacing: Millimetres(200.0), pack_length: None };
const BOX_WIDTH: f32 = 64.0;
/// With less headroom than this, a small rise in speed spoils the print.
const SLIM_HEADROOM: f32 = 0.1;

#[derive(Default)]
pub struct LineSpeedSection {
    /// It is worked out again when the printer reports another top speed.
    speed: Memo<Option<f32>, Option<Speed>>,
}

impl LineSpeedSection {
    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext, line: &mut Option<LineSpeed>) {
        widgets::section(ui, text!("Line speed"));
        let mut is_stated = line.is_some();
        if widgets::checkbox(ui, &mut is_stated, text!("Check that the printer keeps up")).changed() {
            *line = is_stated.then_some(USUAL);
        }
        let Some(line) = line else { return };
        figures(ui, cx.prefs.units, line);
        let (tab, reported) = (cx.tab(), reported_top_speed(cx));
        let work_out = || Speed::of(tab.label(), &tab.preview.profile, tab.preview.placed.as_ref()?, reported);
        if let Some(speed) = self.speed.get(tab, reported, work_out) {
            widgets::well(ui, |ui| verdict(ui, cx, speed));
        }
    }
}

/// A printer's top speed depends on what it prints, so it counts only while that is this label.
fn reported_top_speed(cx: &AppContext) -> Option<f32> {
    let printer = cx.printer_of(cx.tab()).ok()?;
    let status = cx.monitor.of(&printer)?.status()?;
    status.top_speed.filter(|_| status.label.as_ref() == Some(&cx.tab().label().name))
}

fn figures(ui: &mut Ui, units: Units, line: &mut LineSpeed) {
    widgets::row(ui, text!("Packs"), |ui| {
        let shown = line.packs_per_minute.to_string();
        if let Some(rate) = widgets::typed(ui, text!("Packs a minute"), BOX_WIDTH, shown, read_rate) {
            line.packs_per_minute = rate;
        }
        widgets::weak(ui, text!("a minute"));
    });
    let spacing = ui.scope(|ui| pack::length_row(ui, text!("Spacing"), units, &mut line.spacing.0, pack::LENGTHS));
    spacing.response.on_hover_text(text!("From one pack's leading edge to that of the next").to_string());
    widgets::row(ui, text!("Pack length"), |ui| {
        let write = |length: &Option<Millimetres>| length.map(|length| units.show(length.0)).unwrap_or_default();
        let read = |text: &str, _: &Option<Millimetres>| match text.trim() {
            "" => Ok(None),
            text => Millimetres::try_from(units.read(text)?).map(Some).map_err(|why| Message::from(why).capitalized()),
        };
        inputs::typed_over(ui, text!("Pack length").into(), BOX_WIDTH, &mut line.pack_length, write, read);
        widgets::weak(ui, units.symbol());
    });
}

/// Three decimals are refused, because `1.200` and `1,200` more likely mean twelve hundred.
fn read_rate(text: &str) -> Result<f32, Message> {
    let (text, range) = (text.trim().replace(',', "."), LineSpeed::PACKS_PER_MINUTE);
    let is_plain = text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.')
        && text.split_once('.').is_none_or(|(_, decimals)| decimals.len() < 3);
    match text.parse() {
        Ok(rate) if is_plain && range.contains(&rate) => Ok(rate),
        _ => Err(LineSpeedWords::NotARate { least: range.start().to_string(), most: range.end().to_string() }.into()),
    }
}

fn verdict(ui: &mut Ui, cx: &AppContext, speed: &Speed) {
    let units = cx.prefs.units;
    let figure = |ui: &mut Ui, tone: Tone, words: Message, meaning: Text| {
        widgets::pill(ui, tone, words).on_hover_text(meaning.to_string());
    };
    ui.horizontal(|ui| {
        let (tone, fit) =
            if speed.fits() { (Tone::Good, text!("Length fits")) } else { (Tone::Error, text!("Code too long")) };
        figure(ui, tone, fit.into(), text!("Whether the code ends on its pack, before the next one arrives"));
        let (tone, words) = headroom(speed);
        figure(ui, tone, words, text!("How much faster the line could run"));
    });
    ui.horizontal(|ui| {
        let belt = LineSpeedWords::Belt { speed: Decimal(speed.metres_per_minute.into(), 1) };
        figure(ui, Tone::Neutral, belt.into(), text!("The speed of the belt"));
        let strokes = LineSpeedWords::Strokes { rate: Decimal(speed.strokes_per_second.into(), 0) };
        figure(ui, Tone::Neutral, strokes.into(), text!("The columns of dots that the printer must print each second"));
    });
    widgets::hint(
        ui,
        LineSpeedWords::Fits { length: units.length(speed.code_length), room: units.length(speed.room()) },
    );
    let (Some(TopSpeed { metres_per_minute, is_reported }), Some(packs)) = (speed.top, speed.most_packs_per_minute())
    else {
        widgets::hint(ui, text!("The printer's top speed is not known. Take it from the data sheet or from a trial."));
        if widgets::link(text!("Enter it in the profile")).clicked(ui) {
            cx.send(Action::ShowPrinter(cx.tab().destination.clone(), Some(PrinterPage::Profile)));
        }
        return;
    };
    let speed = Decimal(metres_per_minute.into(), 0);
    widgets::hint(
        ui,
        if is_reported { LineSpeedWords::Reported { speed, packs } } else { LineSpeedWords::Entered { speed, packs } },
    );
}

fn headroom(speed: &Speed) -> (Tone, Message) {
    let Some(headroom) = speed.headroom() else { return (Tone::Neutral, text!("No top speed").into()) };
    if headroom < 0.0 {
        let excess = 1.0 / (1.0 + headroom) - 1.0;
        return (Tone::Error, LineSpeedWords::TooFast { percent: Decimal((excess * 100.0).max(1.0).into(), 0) }.into());
    }
    let tone = if headroom < SLIM_HEADROOM { Tone::Warning } else { Tone::Good };
    (tone, LineSpeedWords::Headroom { percent: Decimal((headroom * 100.0).into(), 0) }.into())
}
