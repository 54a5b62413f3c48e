//! One slim bar: the printer, its state, what it prints now, the last result, and Download.

use eframe::egui::{Align, Label, Layout, RichText, Ui, UiBuilder, vec2};

use super::count;
use super::drawer::Drawer;
use super::two_lines::TwoLines;
use crate::message::{Message, messages, text};
use crate::ui::design::download::Download;
use crate::ui::design::serials::Serials;
use crate::ui::printing::report::Report;
use crate::ui::printing::status;
use crate::ui::state::{AppContext, Command, Printer, Watched};
use crate::ui::theme::{self, Tone, font, palette, size};
use crate::ui::widgets::{self, Icon, invalid};

messages! {
    enum BarWords {
        Several { first: Message, more: usize } = "{$first} and {$more} more",
        Troubled { count: usize } = "{$count} {$count ->
            [one] needs
           *[other] need
        } attention",
    }
}

const PRINTER_WIDTH: f32 = 216.0;
const BUTTON_WIDTH: f32 = 152.0;
const CODE_WIDTH: f32 = 150.0;
/// The result keeps this much, and the gauges and captions give way to it.
const RESULT_WIDTH: f32 = 270.0;
const GAUGES_WIDTH: f32 = 215.0;
const CAPTION_WIDTH: f32 = 130.0;

pub fn show(ui: &mut Ui, cx: &AppContext, download: &mut Download, serials: &Serials, drawer: &mut Option<Drawer>) {
    let printer = cx.printer_of(cx.tab());
    let mut toggled = None;
    ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
        ui.spacing_mut().item_spacing.x = 12.0;
        if printer_button(ui, cx, printer.as_ref().ok(), *drawer == Some(Drawer::Device)) {
            toggled = Some(Drawer::Device);
        }
        if let Ok(printer) = &printer
            && state(ui, cx, printer)
        {
            toggled = Some(Drawer::Device);
        }
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let (own, summary) = match Serials::is_needed(cx.tab()) || serials.is_running() {
                true => (Drawer::Serials, serials.summary()),
                false => (Drawer::Result, download.summary(cx, cx.tab())),
            };
            let is_asked = main_button(ui, cx, download, own);
            if has_count(cx) {
                count::button(ui, cx, download);
            }
            if is_asked | result(ui, cx, summary, download.is_running() || serials.is_running()) {
                toggled = Some(own);
            }
        });
    });
    if let Some(toggled) = toggled {
        *drawer = (*drawer != Some(toggled)).then_some(toggled);
    }
}

fn has_count(cx: &AppContext) -> bool {
    cx.tab().label().counts() && !Serials::is_needed(cx.tab())
}

fn printer_button(ui: &mut Ui, cx: &AppContext, printer: Option<&Printer>, is_open: bool) -> bool {
    let (mut title, model) = match printer {
        Some(printer) => (printer.title(), printer.model_title()),
        None => (text!("No printer").into(), text!("Choose where to send").into()),
    };
    if let more @ 1.. = cx.tab().destination.saved_names().skip(1).count() {
        title = BarWords::Several { first: title, more }.into();
    }
    let button = TwoLines {
        name: text!("Choose the printer"),
        value: title.clone(),
        title,
        caption: model,
        icon: Some(Icon::Printer),
        arrow: if is_open { Icon::ChevronDown } else { Icon::ChevronUp },
        width: PRINTER_WIDTH,
        is_lit: is_open,
    };
    button.clicked(ui)
}

/// Says whether the state was clicked.
fn state(ui: &mut Ui, cx: &AppContext, printer: &Printer) -> bool {
    let names: Vec<&String> = cx.tab().destination.saved_names().collect();
    if names.len() > 1 {
        let watched = names.iter().filter_map(|name| cx.monitor.of_saved(cx.settings.printer(name).ok()?));
        let tones: Vec<Tone> = watched.map(|watched| watched.summary(cx.now).0).collect();
        let (tone, words) = match tones.iter().filter(|tone| **tone >= Tone::Warning).count() {
            0 if tones.len() == names.len() && tones.iter().all(|tone| *tone == Tone::Good) => {
                (Tone::Good, text!("All printing").into())
            }
            0 => (Tone::Neutral, text!("No fault is known").into()),
            count => (tones.into_iter().max().unwrap_or(Tone::Warning), Message::from(BarWords::Troubled { count })),
        };
        return widgets::pill_button(ui, tone, words).clicked();
    }
    let Some(watched) = cx.monitor.of(printer) else {
        return widgets::pill_button(ui, Tone::Neutral, text!("Status not read")).clicked();
    };
    // No poll gets through while a job has the port, and a stream has it for hours.
    if cx.monitor.has_job(&printer.target) {
        return widgets::pill_button(ui, Tone::Neutral, text!("Busy")).clicked();
    }
    let (tone, words) = watched.summary(cx.now);
    let mut pill = widgets::pill_button(ui, tone, words);
    if let Some(concern) = watched.concerns().into_iter().next().or(watched.advice()) {
        pill = pill.on_hover_text(concern.to_string());
    }
    let buttons = BUTTON_WIDTH + if has_count(cx) { count::WIDTH } else { 0.0 };
    let spare = |ui: &Ui| ui.available_width() - buttons - RESULT_WIDTH - CODE_WIDTH;
    // The code's caption says whether it is printing, which matters more than the gauges.
    let caption = if watched.loaded().is_some() { CAPTION_WIDTH } else { 0.0 };
    if spare(ui) > GAUGES_WIDTH + caption {
        status::levels(ui, watched);
    }
    if spare(ui) > 0.0 && cx.unread_input(cx.tab()).is_none() {
        printing_now(ui, cx, watched, spare(ui) > CAPTION_WIDTH);
    }
    pill.clicked()
}

fn printing_now(ui: &mut Ui, cx: &AppContext, watched: &Watched, has_caption: bool) {
    let (Some(loaded), Some(sheet)) = (watched.loaded().filter(|loaded| !loaded.needs_values), watched.sheet()) else {
        return;
    };
    let (size, stock) = (vec2(CODE_WIDTH, size::LARGE_CONTROL), theme::stock(loaded.colours));
    let caption = if watched.is_printing(cx.now) { text!("Printing now") } else { text!("Last sent") };
    if has_caption {
        widgets::divider(ui);
        widgets::weak(ui, caption);
    }
    // A virtual printer shows the dots that it made from the bytes.
    let practice =
        watched.printer.target.is_practice().then(|| cx.practice_for(&watched.printer.profile).ok()).flatten();
    let picture =
        match practice.as_ref().map(|practice| practice.borrow()).as_ref().and_then(|own| own.printed.as_ref()) {
            Some(printed) => printed.thumbnail(ui, text!("Virtual print"), size, stock),
            None => sheet.thumbnail(ui, caption, size, stock),
        };
    picture.on_hover_ui(|ui| {
        sheet.thumbnail(ui, caption, vec2(320.0, 90.0), stock);
        widgets::label(ui, status::loaded_words(watched));
    });
}

/// Says whether the drawer of the serial numbers was asked for.
fn main_button(ui: &mut Ui, cx: &AppContext, download: &mut Download, own: Drawer) -> bool {
    let large = |text: Message| widgets::button(text).large().width(BUTTON_WIDTH);
    if own == Drawer::Serials {
        return large(text!("Serial numbers").into()).primary().clicked(ui);
    }
    if !download.is_running() {
        cx.command_button(ui, Command::Download, large(Command::Download.title()).icon(Icon::Download).primary());
    } else if large(text!("Cancel").into()).tip(text!("A switch that has begun is finished first.")).clicked(ui) {
        download.cancel();
    }
    false
}

/// Shows what holds Download back, or else the result. Says whether its detail was asked for.
fn result(ui: &mut Ui, cx: &AppContext, summary: Option<Report>, is_running: bool) -> bool {
    let tab = cx.tab();
    let why_not = cx.why_no_download(tab).filter(|_| !is_running);
    if let Some(unread) = cx.unread_input(tab).filter(|_| !is_running) {
        if widgets::link(text!("Discard it")).named(text!("Discard what was typed")).clicked(ui) {
            invalid::discard(ui.ctx(), tab.input_owner());
        }
        let text = RichText::new(unread.to_string()).font(font::small()).color(palette(ui).error);
        ui.add(Label::new(text).wrap());
        return false;
    }
    let Some(report) = summary else {
        widgets::weak(ui, why_not.unwrap_or(text!("Not downloaded yet").into()));
        return false;
    };
    let whole = why_not.unwrap_or(report.text).to_string();
    let sentence = Message::verbatim(whole.split_inclusive(". ").next().unwrap_or_default().trim_end());
    let room = ui.available_rect_before_wrap();
    let top = if sentence.is_empty() {
        room.center().y - size::PILL / 2.0
    } else {
        room.center().y - size::LARGE_CONTROL / 2.0
    };
    let row = |ui: &mut Ui, top: f32, height: f32| {
        let rect = room.with_min_y(top).with_max_y(top + height);
        ui.new_child(UiBuilder::new().max_rect(rect).layout(Layout::right_to_left(Align::Center)))
    };
    let first = &mut row(ui, top, size::PILL);
    first.spacing_mut().item_spacing.x = size::GAP;
    let is_asked = widgets::link(text!("Details")).clicked(first)
        | widgets::pill_button(first, report.tone, report.title).clicked();
    if !sentence.is_empty() {
        widgets::caption(&mut row(ui, top + size::PILL + 2.0, 18.0), sentence);
    }
    is_asked
}
