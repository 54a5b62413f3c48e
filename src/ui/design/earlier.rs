//! What the batch strip shows of earlier batches: each prompt's last value, and the number that follows it.

use std::sync::Arc;

use eframe::egui::{Event, Ui};

use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::id::LabelId;
use crate::message::{Message, date_and_distance, messages};
use crate::operations::queries::{self, EarlierBatches};
use crate::plant::events::batches;
use crate::ui::state::{AppContext, Latest, TabAction};
use crate::ui::theme::{font, size};
use crate::ui::widgets;
use crate::worker::Queue;

messages! {
    enum OfferWords {
        Last { value: String } = "Last: {$value}",
        Next { value: String } = "Next: {$value}",
        UseLast { prompt: String, value: String } = "Use the last {$prompt}, {$value}",
        UseNext { prompt: String, value: String } = "Use the next {$prompt}, {$value}",
        LastTip { value: String, day: Message } = "{QUOTE($value)} was sent on {$day}. Click to use it again.",
        NextTip { value: String } = "Click to use {QUOTE($value)}.",
    }
}

const WIDEST_OFFER: f32 = 170.0;
/// The room that a link takes besides its text.
const LINK_PADDING: f32 = 5.0;

/// The label, whether its batch was sent, the changes to the log, the batch numbers and the key of the product.
type Question = (LabelId, bool, u64, Vec<String>, i64);

/// Keeps what the log says up to date, as labels are sent and batch numbers are typed.
#[derive(Default)]
pub struct Earlier {
    /// It counts the times that the log may have grown.
    changes: u64,
    was_downloading: bool,
    last_pass: u64,
    /// The label is copied for a worker only when the question changes.
    asked: Option<(Question, Arc<(Label, Batch)>)>,
    read: Latest<Question, (LabelId, Arc<EarlierBatches>)>,
}

impl Earlier {
    /// It is `None` until the log has been read, and for a label that asks nothing.
    pub fn get(&mut self, cx: &AppContext, is_downloading: bool) -> Option<Arc<EarlierBatches>> {
        let (tab, pass) = (cx.tab(), cx.egui.cumulative_pass_nr());
        if tab.label().asked().is_empty() {
            return None;
        }
        // Another tab or another program may have sent a label while this one was out of sight.
        let was_away = std::mem::replace(&mut self.last_pass, pass) + 1 < pass
            || cx.egui.input(|input| input.events.contains(&Event::WindowFocused(true)));
        let has_downloaded = std::mem::replace(&mut self.was_downloading, is_downloading) && !is_downloading;
        self.changes += u64::from(was_away || has_downloaded);
        let (id, plant) = (tab.label().id(), cx.operations.plant.clone());
        let numbers = batches::numbers(tab.label(), &tab.batch).map(|(_, number)| number.clone()).collect();
        let key = (id, tab.is_batch_sent, self.changes, numbers, batches::made(tab.label(), &tab.batch));
        self.asked.take_if(|(asked, _)| *asked != key);
        let (_, sent) =
            self.asked.get_or_insert_with(|| (key.clone(), Arc::new((tab.label().clone(), tab.batch.clone()))));
        let sent = sent.clone();
        let known = self.read.get(&cx.tasks, Queue::Log, key, move |_| {
            (id, Arc::new(queries::earlier_batches(&sent.0, &sent.1, &plant)))
        })?;
        (known.value.0 == id).then(|| known.value.1.clone())
    }
}

struct Offer {
    value: String,
    text: Message,
    name: Message,
    tip: Message,
}

/// The values that stand beside a prompt's box. None goes into the box without a click.
pub struct Offers(Vec<Offer>);

impl Offers {
    pub fn new(cx: &AppContext, earlier: Option<&EarlierBatches>, name: &str, title: &str) -> Self {
        let Some((earlier, last)) = earlier.and_then(|all| Some((all, all.last_value(name)?))) else {
            return Self(Vec::new());
        };
        let (value, day) = (last.value.clone(), date_and_distance(last.day, cx.now.date()));
        let mut offers = vec![Offer {
            text: OfferWords::Last { value: value.clone() }.into(),
            name: OfferWords::UseLast { prompt: title.to_owned(), value: value.clone() }.into(),
            tip: OfferWords::LastTip { value: value.clone(), day }.into(),
            value,
        }];
        if let Some(value) = earlier.next_value(cx.tab().label(), name) {
            offers.push(Offer {
                text: OfferWords::Next { value: value.clone() }.into(),
                name: OfferWords::UseNext { prompt: title.to_owned(), value: value.clone() }.into(),
                tip: OfferWords::NextTip { value: value.clone() }.into(),
                value,
            });
        }
        Self(offers)
    }

    fn width_of(ui: &Ui, offer: &Offer) -> f32 {
        widgets::one_line(ui, offer.text.to_string(), font::small_strong(), WIDEST_OFFER).size().x.ceil() + LINK_PADDING
    }

    pub fn width(&self, ui: &Ui) -> f32 {
        self.0.iter().map(|offer| Self::width_of(ui, offer) + size::GAP).sum()
    }

    pub fn show(self, ui: &mut Ui, cx: &AppContext, prompt: &str) {
        for offer in self.0 {
            let width = Self::width_of(ui, &offer);
            if widgets::link(offer.text).width(width).named(offer.name).tip(offer.tip).clicked(ui) {
                cx.to_tab(TabAction::SetValue { prompt: prompt.to_owned(), value: offer.value });
            }
        }
    }
}
