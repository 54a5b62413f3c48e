//! The Run screen at rest: what the line is printing, and what it needs next.

use eframe::egui::{Align, Event, Frame, Id, Key, Layout, Margin, Panel, Sense, Ui, vec2};
use jiff::civil::{Date, DateTime};

use super::cards;
use super::page::{self, Go, Line, MARGIN};
use crate::families;
use crate::label::batch::Moment;
use crate::label::count::Counts;
use crate::label::date::DateKind;
use crate::label::resolve::{self, Unanswered};
use crate::message::{self, Language, Message, messages, text};
use crate::printer::status::Level;
use crate::store::run::{Alert, AlertKind, CoderId, Run, When};
use crate::ui::theme::{Tone, font, palette, size};
use crate::ui::widgets::{self, Icon, Sheet};

messages! {
    enum OverviewWords {
        Product { number: String } = "Product {$number}",
        Packs { count: u64, number: String } = "{$number} {$count ->
            [one] pack
           *[other] packs
        }",
        Watched { computer: String, at: String } = "{$computer} looks after this run, and last looked at {$at}.",
        Ink { percent: u32 } = "Ink {$percent}%",
        NotReady { coders: usize } = "{$coders ->
            [one] Retry the download
           *[other] Retry the downloads
        }",
    }
}

const MOST_BANNERS: usize = 3;
const MOST_CHECKS: usize = 4;
/// Keys that come more seconds apart than this are not a scan.
const SCAN_PAUSE: f64 = 1.5;
/// What the heading, a card's frame and the checks take of the page's height.
const AROUND_CODES: f32 = 290.0;

/// What a code's picture depends on.
type Drawn = (uuid::Uuid, DateTime, Counts);

#[derive(Default)]
pub struct Overview {
    sheets: Vec<Option<(Drawn, Option<Sheet>)>>,
    scan: String,
    last_key: f64,
}

impl Overview {
    pub fn show(&mut self, ui: &mut Ui, line: &Line) -> Option<Go> {
        let scanned = self.take_scan(ui, line);
        let mut go = None;
        for (index, alert) in line.glance.alerts.iter().take(MOST_BANNERS).enumerate() {
            go = banner(ui, index, alert).or(go);
        }
        let Some(run) = line.state.run() else {
            let start = widgets::button(text!("Start a run")).icon(Icon::Play).primary();
            go = page::actions(ui, vec![(start, Go::Products)]).or(go);
            let words = text!("Scan the product, or press the button. The printers still hold their last labels.");
            page::body(ui, |ui| {
                widgets::empty_state(ui, Icon::ScanBarcode, text!("No product is running"), words, |_| {})
            });
            return go.or(scanned);
        };
        go = actions(ui, line, run).or(go);
        let room = ui.available_height();
        page::body(ui, |ui| {
            heading(ui, line, run);
            let rows = run.coders.len().div_ceil(cards::columns(ui, run.coders.len())) as f32;
            let height = ((room - AROUND_CODES - (rows - 1.0) * 112.0) / rows).clamp(64.0, 190.0);
            self.sheets.resize_with(run.coders.len(), || None);
            cards::grid(ui, run.coders.len(), |ui, coder| self.card(ui, line, run, coder, height));
            checks(ui, line, run);
            let is_elsewhere = line.cx.lines.board.as_ref().is_some_and(|board| !board.looks_after(line.state));
            if let Some(at) = line.state.watched().filter(|_| is_elsewhere) {
                widgets::weak(
                    ui,
                    OverviewWords::Watched { computer: run.computer.clone(), at: at.seen_from(line.now.date()) },
                );
            }
        });
        go.or(scanned)
    }

    /// A scan begins a changeover with no tap at all.
    fn take_scan(&mut self, ui: &Ui, line: &Line) -> Option<Go> {
        if line.cx.has_dialog {
            return None;
        }
        ui.input_mut(|input| {
            if input.time - self.last_key > SCAN_PAUSE {
                self.scan.clear();
            }
            for event in &input.events {
                if let Event::Text(text) = event {
                    self.scan += text;
                    self.last_key = input.time;
                }
            }
            let is_ending =
                |event: &Event| matches!(event, Event::Key { key: Key::Enter | Key::Tab, pressed: true, .. });
            if self.scan.trim().is_empty() || !input.events.iter().any(is_ending) {
                return None;
            }
            input.events.retain(|event| !is_ending(event));
            Some(Go::Product(std::mem::take(&mut self.scan)))
        })
    }

    fn card(&mut self, ui: &mut Ui, line: &Line, run: &Run, coder: CoderId, height: f32) {
        let (own, state, look) =
            (&run.start.coders[coder], &run.coders[coder], run.look(coder, line.state.watch.as_ref()));
        let title = page::coder_title(&own.printer, run.start.coders.iter().map(|other| &other.printer));
        let (tone, words) = coder_state(line, run, coder);
        widgets::bar(ui, |ui| _ = widgets::heading(ui, &title), |ui| _ = widgets::pill(ui, tone, words));
        let Some(loaded) = &state.loaded else {
            cards::no_code(ui, Icon::CircleAlert, text!("It does not have this product's label"), height);
            widgets::label(ui, page::without_address(state.failure.as_deref().unwrap_or_default(), &own.printer));
            return;
        };
        let at = line.cx.time_by(own.printer.clock);
        let drawn = (
            loaded.id,
            at.date().at(at.hour(), at.minute(), 0, 0),
            look.map(|look| look.counts.clone()).unwrap_or_default(),
        );
        self.sheets[coder].take_if(|(known, _)| *known != drawn);
        let (_, sheet) = self.sheets[coder].get_or_insert_with(|| {
            let label = own.label.at_counts(&own.label.counts_from(&drawn.2));
            let placed = families::place(
                &label,
                &own.printer.profile,
                &state.batch,
                Unanswered::IsError,
                &line.cx.operations.fonts,
            );
            (drawn, placed.ok().map(|placed| Sheet::new(placed.picture(Moment::first(at)))))
        });
        match sheet {
            _ if line.glance.is_blind => {
                cards::no_code(ui, Icon::EyeOff, text!("Hidden until a pack is checked"), height)
            }
            _ if run.needs_download(coder) => {
                cards::no_code(ui, Icon::CircleAlert, text!("It is not printing the run's code"), height)
            }
            Some(sheet) => cards::code(ui, &title, sheet, own.label.pack.colours, height),
            None => cards::no_code(ui, Icon::CircleAlert, text!("The code cannot be drawn"), height),
        }
        let packs = run
            .packs(coder, look.and_then(|look| look.packs))
            .map(|count| OverviewWords::Packs { count, number: in_thousands(count, Language::of_user()) }.into());
        let limit = look.and_then(|look| look.evidence.limit()).map(Message::from);
        let alerts = look.into_iter().flat_map(|look| &look.alerts).map(|alert| Message::verbatim(alert).capitalized());
        let words = Message::joined(" · ", packs.into_iter().chain(limit).chain(alerts));
        widgets::bar(ui, |ui| _ = widgets::weak(ui, words), |ui| ink(ui, look.and_then(|look| look.ink)));
    }
}

/// Groups the digits in threes. Where a comma is the decimal mark, a space parts them, as the SI recommends.
fn in_thousands(count: u64, language: &Language) -> String {
    let separator = if language.decimal("0.5").contains(',') { '\u{A0}' } else { ',' };
    let mut digits = count.to_string();
    for place in (1..digits.len().saturating_sub(2)).rev().step_by(3) {
        digits.insert(place, separator);
    }
    digits
}

/// Green needs a recent look that showed the right code, and nothing that speaks against it.
fn coder_state(line: &Line, run: &Run, coder: CoderId) -> (Tone, Message) {
    let look = run.look(coder, line.state.watch.as_ref()).filter(|look| look.is_fresh(line.now.timestamp()));
    let is_about_it = |alert: &&Alert| alert.coders.contains(&coder) || alert.kind == AlertKind::Hold;
    match (line.glance.alerts.iter().find(is_about_it), look) {
        (Some(alert), _) => (alert.kind.into(), alert.kind.title().into()),
        (None, Some(look)) if line.cx.lines.failure.is_none() => {
            (if look.evidence.is_good() { Tone::Good } else { Tone::Neutral }, look.evidence.title().into())
        }
        (None, _) => (Tone::Neutral, text!("Not looked at").into()),
    }
}

fn ink(ui: &mut Ui, level: Option<Level>) {
    match level {
        Some(level @ Level::Fraction(fraction)) => {
            let tone = if level.is_low() { Tone::Warning } else { Tone::Neutral };
            widgets::gauge(ui, fraction, tone, OverviewWords::Ink { percent: (fraction * 100.0) as u32 });
            widgets::caption(ui, text!("Ink"));
        }
        Some(Level::Low) => _ = widgets::pill(ui, Tone::Warning, text!("Ink is low")),
        Some(Level::NotLow) | None => {}
    }
}

fn banner(ui: &mut Ui, index: usize, alert: &Alert) -> Option<Go> {
    let tone = Tone::from(alert.kind);
    let frame = Frame::NONE.fill(tone.fill(palette(ui))).inner_margin(Margin::symmetric(MARGIN, 4));
    let icon = match alert.kind {
        AlertKind::CheckDue | AlertKind::CheckOverdue => Icon::AlarmClock,
        AlertKind::DateDue | AlertKind::DateOverdue => Icon::CalendarClock,
        AlertKind::Hold => Icon::OctagonAlert,
        _ => tone.icon(),
    };
    let panel = Panel::top(Id::unique(("run banner", index))).frame(frame).resizable(false);
    let shown = panel.exact_size(56.0).show(ui, |ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let button = widgets::button(text!("See the hold")).touch().height(46.0);
            let is_pressed = alert.kind == AlertKind::Hold && button.clicked(ui);
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| page::sign(ui, tone, icon, &alert.words));
            is_pressed
        })
    });
    shown.inner.inner.then_some(Go::Hold)
}

/// The first button is what the line needs most.
fn actions(ui: &mut Ui, line: &Line, run: &Run) -> Option<Go> {
    let check = (widgets::button(text!("Check a pack")).icon(Icon::ScanSearch), Go::Check { is_last: false });
    let lacking = (0..run.coders.len()).filter(|coder| run.needs_download(*coder)).count();
    let (first, go) = if run.coders.iter().any(|coder| coder.wrong_try.is_some()) {
        check
    } else if run.date_due(line.now.timestamp()).is_some() {
        (widgets::button(text!("Download the new date")).icon(Icon::CalendarClock), Go::NewLot)
    } else if lacking > 0 {
        (widgets::button(OverviewWords::NotReady { coders: lacking }).icon(Icon::RotateCcw), Go::Retry(None))
    } else {
        check
    };
    let buttons = vec![
        (first.primary(), go),
        (widgets::button(text!("Change product")).icon(Icon::Repeat2), Go::Products),
        (widgets::button(text!("End run")).icon(Icon::Square), Go::End),
        (widgets::button(text!("More")).icon(Icon::Ellipsis), Go::More),
    ];
    page::actions(ui, buttons)
}

/// Returns the first date that lies after the production date, with its name.
fn use_by(run: &Run, now: DateTime) -> Option<(String, Date)> {
    run.start.coders.iter().zip(&run.coders).find_map(|(own, state)| {
        let (name, rule) = own.label.dates.iter().find(|(_, rule)| !rule.offset.is_empty())?;
        let reckoning = resolve::reckoning(&own.label, &own.printer.profile, rule, &state.batch)?;
        let way = if rule.kind == DateKind::Batch { reckoning.for_batch(&state.batch) } else { reckoning.at(now) };
        Some((name.clone(), way.printed.date()))
    })
}

fn heading(ui: &mut Ui, line: &Line, run: &Run) {
    let hidden = |value: Message| if line.glance.is_blind { text!("Hidden").into() } else { value };
    let mut facts = vec![(Message::from(text!("Started")), Message::verbatim(run.started.seen_from(line.now.date())))];
    if !run.dating.lot.is_empty() {
        facts.push((text!("Lot").into(), hidden(Message::verbatim(&run.dating.lot))));
    }
    facts.extend(use_by(run, line.cx.now).map(|(name, day)| (Message::verbatim(name), hidden(message::date(day)))));
    let product = &run.start.product;
    ui.allocate_ui_with_layout(vec2(ui.available_width(), 62.0), Layout::right_to_left(Align::Max), |ui| {
        ui.spacing_mut().item_spacing = vec2(36.0, 0.0);
        for (name, value) in facts {
            let width = |words: &Message, font| widgets::one_line(ui, words.to_string(), font, 260.0).size().x;
            let width = width(&name, font::body()).max(width(&value, font::title()));
            ui.allocate_ui_with_layout(vec2(width + 1.0, 50.0), Layout::top_down(Align::Min), |ui| {
                widgets::weak(ui, name);
                widgets::title(ui, value);
            });
        }
        ui.with_layout(Layout::top_down(Align::Min), |ui| {
            widgets::weak(ui, OverviewWords::Product { number: product.number.clone() });
            widgets::display(
                ui,
                Message::verbatim(if product.name.is_empty() { &product.number } else { &product.name }),
            );
        });
    });
}

/// Shows the newest checks, and the next one. Checks of several printers within minutes stand as one, with the worst result.
fn checks(ui: &mut Ui, line: &Line, run: &Run) {
    let done = run.checks().map(|(_, check, event)| match check.is_good {
        true => (event.at, Tone::Good, check.kind.title()),
        false => (event.at, Tone::Error, text!("Failed")),
    });
    let missed = run.misses.iter().map(|miss| (miss.due, Tone::Warning, text!("Missed")));
    let mut steps: Vec<(When, Tone, _)> = done.chain(missed).collect();
    steps.sort_by_key(|(at, ..)| *at);
    steps.dedup_by(|later, earlier| {
        (later.1, later.2) == (earlier.1, earlier.2) && later.0.instant.duration_since(earlier.0.instant).as_mins() < 5
    });
    steps.drain(..steps.len().saturating_sub(MOST_CHECKS));
    steps.extend(run.next_check_of_line(&line.now, line.rules).map(|next| match line.glance.next_check {
        Some(_) => (next.at, Tone::Neutral, text!("Next check")),
        None => (next.at, Tone::Warning, text!("Due")),
    }));
    if steps.is_empty() {
        return;
    }
    let last = steps.len() - 1;
    widgets::card(ui, |ui| {
        ui.columns(MOST_CHECKS + 1, |cells| {
            for (index, (ui, (at, tone, words))) in cells.iter_mut().zip(steps).enumerate() {
                ui.horizontal(|ui| {
                    ui.spacing_mut().item_spacing.x = size::GAP;
                    let is_next = index == last && matches!(tone, Tone::Neutral | Tone::Warning);
                    widgets::icon(ui, if is_next { Icon::AlarmClock } else { tone.icon() }, tone.colour(palette(ui)));
                    widgets::strong(ui, Message::verbatim(at.wall.strftime("%H:%M")));
                    widgets::weak(ui, words);
                    if index < last && ui.available_width() > size::WIDE_GAP {
                        let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), 1.0), Sense::hover());
                        ui.painter().hline(rect.x_range(), rect.center().y, (2.0, palette(ui).line));
                    }
                });
            }
        });
    });
}

#[cfg(test)]
mod tests {
    use super::{Language, in_thousands};

    #[test]
    fn a_count_is_grouped_so_that_no_language_reads_it_as_a_fraction() {
        let counts = [0, 999, 1000, 18_420, 100_000, 1_234_567].map(|count| in_thousands(count, Language::english()));
        assert_eq!(counts, ["0", "999", "1,000", "18,420", "100,000", "1,234,567"]);
        assert_eq!(in_thousands(18_420, Language::named("de").unwrap()), "18\u{A0}420");
    }
}
