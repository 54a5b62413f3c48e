//! The panel with one label's revisions, the newest first.

use eframe::egui::{Frame, Label, RichText, Role, ScrollArea, Sense, StrokeKind, Ui, WidgetInfo, vec2};
use jiff::civil::DateTime;

use crate::analysis::versions::{self, Version};
use crate::label::batch::Moment;
use crate::label::pack::Colours;
use crate::message::{Message, Text, date, messages, text};
use crate::operations::Context;
use crate::operations::rights::Right;
use crate::plant::PlantError;
use crate::plant::library::{self, DecisionKind, History, HistoryEntry, LabelSummary, Signature, State};
use crate::ui::check::sample_batch;
use crate::ui::library::decision::{self, Step};
use crate::ui::library::review::{self, Purpose};
use crate::ui::state::{AppContext, Latest};
use crate::ui::theme::{Tone, font, palette, size, stock};
use crate::ui::widgets::{self, Icon, Lens, Sheet};
use crate::worker::Queue;

messages! {
    enum RevisionPanelWords {
        Revision { number: u32 } = "Revision {$number}",
        Today { time: String } = "today, {$time}",
        Saved { who: String, when: Message } = "{$who} · {$when}",
        Approved { who: String, when: Message } = "Approved by {$who} · {$when}",
        Rejected { who: String, when: Message } = "Rejected by {$who} · {$when}",
        Withdrawn { who: String, when: Message } = "Withdrawn by {$who} · {$when}",
        Action { action: Text, number: u32 } = "{$action}: revision {$number}",
    }
}

const AT_ONCE: usize = 30;
const PICTURE: f32 = 72.0;

struct Detail {
    history: History,
    /// The number of the revision that is still to be decided on, its dots, and those that it adds.
    pending: Option<(u32, [Sheet; 2])>,
}

impl Detail {
    fn read(context: &Context, label: &LabelSummary) -> Result<Self, PlantError> {
        let (history, both, fonts) = context.plant.read(|database| {
            let history = library::history(database, library::by_id(database, label.id)?.unwrap_or(label.clone()))?;
            let own = &history.label;
            let mut both = None;
            if let Some(number) = own.awaiting.or((own.state == State::Draft).then_some(own.newest)) {
                let read = |number| library::revision(database, own, number).map(|revision| revision.label);
                both = Some((number, [read(history.counterpart(number).unwrap_or(number))?, read(number)?]));
            }
            Ok((history, both, crate::plant::fonts::all(database)?))
        })?;
        let now = context.clock.now_in_seconds();
        let pending = both.and_then(|(number, labels)| {
            let [old, new] = labels.map(|label| Version { title: Message::default(), label, rows: None });
            let batch = sample_batch(&new.label, now);
            let [_, new] = versions::dots([&old, &new], &batch, Moment::first(now), &fonts).ok()?;
            Some((number, [new.print, new.changed].map(Sheet::new)))
        });
        Ok(Self { history, pending })
    }
}

#[derive(Default)]
pub struct RevisionPanel {
    detail: Latest<(LabelSummary, u64), Result<Detail, PlantError>>,
    /// How many more revisions than usual are listed.
    more: usize,
}

impl RevisionPanel {
    /// Returns the number of a revision that is to be opened.
    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext, label: &LabelSummary) -> Option<u32> {
        let mut opened = None;
        let frame = Frame::NONE.inner_margin(size::MARGIN);
        frame.show(ui, |ui| {
            let name = |ui: &mut Ui| {
                ui.add(Label::new(RichText::new(&label.name).font(font::heading())).truncate());
            };
            widgets::bar(ui, name, |ui| {
                if widgets::button(text!("Open")).tip(text!("Open the newest revision in Design")).clicked(ui) {
                    opened = Some(label.newest);
                }
                if widgets::icon_button(Icon::Pencil, text!("Rename…"))
                    .unless(cx.why_not_allowed(Right::Design))
                    .clicked(ui)
                {
                    decision::open(cx, &label.name, Step::Rename);
                }
            });
        });
        let context = cx.operations.clone();
        let key = (label.clone(), cx.library_turn);
        let known = self.detail.get(&cx.tasks, Queue::Library, key, move |(label, _)| Detail::read(&context, label));
        ScrollArea::vertical().id_salt(label.id).auto_shrink(false).show(ui, |ui| {
            let spacing = std::mem::take(&mut ui.spacing_mut().item_spacing.y);
            let section = |ui: &mut Ui, content: &mut dyn FnMut(&mut Ui)| {
                ui.painter().hline(ui.max_rect().x_range(), ui.cursor().top() + 0.5, (1.0, palette(ui).line));
                frame.show(ui, |ui| {
                    ui.set_width(ui.available_width());
                    ui.spacing_mut().item_spacing.y = spacing.min(size::TIGHT);
                    content(ui);
                });
            };
            match known.as_ref().map(|known| (&*known.value, known.is_current)) {
                Some((Err(error), true)) => section(ui, &mut |ui| widgets::notice(ui, Tone::Error, error.clone())),
                Some((Ok(detail), _)) if detail.history.label.id == label.id => {
                    let shown = AT_ONCE + self.more;
                    for entry in detail.history.entries.iter().rev().take(shown) {
                        section(ui, &mut |ui| opened = revision(ui, cx, detail, entry).or(opened));
                    }
                    if detail.history.entries.len() > shown {
                        section(ui, &mut |ui| {
                            if widgets::link(text!("Show older revisions")).clicked(ui) {
                                self.more += AT_ONCE;
                            }
                        });
                    }
                }
                _ => section(ui, &mut |ui| _ = widgets::hint(ui, text!("Reading its revisions…"))),
            }
        });
        opened
    }
}

fn when(at: DateTime, now: DateTime) -> Message {
    if at.date() == now.date() {
        RevisionPanelWords::Today { time: at.strftime("%H:%M").to_string() }.into()
    } else {
        date(at.date())
    }
}

/// Returns its number if it is to be opened.
fn revision(ui: &mut Ui, cx: &AppContext, detail: &Detail, entry: &HistoryEntry) -> Option<u32> {
    let (number, author) = (entry.head.number, &entry.head.author);
    let verdict = entry.decisions.last().filter(|decision| decision.kind != DecisionKind::Submitted);
    let (tone, state) = match entry.state {
        State::Approved => (Tone::Good, text!("In use")),
        State::Awaiting => (Tone::Warning, entry.state.title()),
        State::Withdrawn => (Tone::Error, entry.state.title()),
        State::Draft | State::Replaced => (Tone::Neutral, entry.state.title()),
    };
    let title = RevisionPanelWords::Revision { number };
    widgets::bar(ui, |ui| _ = widgets::strong(ui, title), |ui| _ = widgets::pill(ui, tone, state));
    if !author.text.is_empty() {
        widgets::label(ui, Message::verbatim(&author.text));
    }
    widgets::caption(ui, RevisionPanelWords::Saved { who: author.who.clone(), when: when(author.when, cx.now) });
    if let Some(verdict) = verdict {
        let Signature { who, when: at, text } = verdict.by.clone();
        let when = when(at, cx.now);
        let words = match verdict.kind {
            DecisionKind::Rejected => RevisionPanelWords::Rejected { who, when },
            DecisionKind::Withdrawn => RevisionPanelWords::Withdrawn { who, when },
            DecisionKind::Approved | DecisionKind::Submitted => RevisionPanelWords::Approved { who, when },
        };
        widgets::hint(ui, Message::joined(" · ", [words.into(), Message::verbatim(text)]));
    }
    let pending = detail.pending.as_ref().filter(|(pending, _)| *pending == number);
    if let Some((_, sheets)) = pending {
        ui.add_space(2.0);
        changed_dots(ui, sheets);
    }
    ui.add_space(size::TIGHT);
    ui.horizontal_wrapped(|ui| actions(ui, cx, &detail.history, entry)).inner.then_some(number)
}

/// Says whether the revision is to be opened.
fn actions(ui: &mut Ui, cx: &AppContext, history: &History, entry: &HistoryEntry) -> bool {
    let (name, number) = (&history.label.name, entry.head.number);
    let is_newest = number == history.label.newest;
    let button = |action: Text| widgets::button(action).named(RevisionPanelWords::Action { action, number });
    let step = |ui: &mut Ui, action: Text, step: Step| {
        if button(action).unless(cx.why_not_allowed(step.right())).clicked(ui) {
            decision::open(cx, name, step);
        }
    };
    let review = |ui: &mut Ui, button: widgets::Button, purpose: Purpose| {
        if button.clicked(ui) {
            review::open(cx, name, number, purpose);
        }
    };
    match entry.state {
        State::Awaiting => {
            review(ui, button(text!("Review and approve")).primary(), Purpose::Approve);
            step(ui, text!("Reject"), Step::Reject(number));
        }
        State::Draft if is_newest => {
            review(ui, button(text!("Review and approve")).primary(), Purpose::Approve);
            step(ui, text!("Submit"), Step::Submit(number));
        }
        State::Withdrawn if is_newest => review(ui, button(text!("Review and approve")), Purpose::Approve),
        State::Approved => {
            let tip = text!("See its change, or approve it for more printers");
            review(ui, button(text!("Review")).tip(tip), Purpose::Approve);
            step(ui, text!("Withdraw"), Step::Withdraw);
        }
        State::Draft | State::Replaced | State::Withdrawn => {
            review(ui, button(text!("Compare")), Purpose::Compare);
            step(ui, text!("Restore"), Step::Restore(number));
        }
    }
    !is_newest && button(text!("Open")).quiet().clicked(ui)
}

/// Paints a revision's dots, with those that it adds in colour.
fn changed_dots(ui: &mut Ui, [whole, changed]: &[Sheet; 2]) {
    let (stock, used) = (stock(Colours::BLACK_ON_WHITE), whole.used());
    let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), PICTURE), Sense::hover());
    let zoom = (rect.shrink(10.0).size() / used.size()).min_elem().clamp(0.01, 12.0);
    let lens = Lens { origin: rect.center() - used.center().to_vec2() * zoom, zoom };
    let painter = ui.painter_at(rect);
    painter.rect(rect, size::ROUNDING, stock.surface, (1.0, stock.marks.line), StrokeKind::Inside);
    whole.paint(&painter, lens, stock.surface, |_| Some(stock.ink));
    changed.paint(&painter, lens, stock.surface, |_| Some(stock.marks.accent));
    let words = || format!("{}: {}", text!("Revision's print"), whole.print.text().trim_end());
    response.widget_info(|| WidgetInfo::labeled(Role::Image, true, words()));
}
