//! The pages that download: the values, all the codes, and the confirmation. A new date and a retry use them too.

use std::sync::Arc;

use eframe::egui::Ui;
use jiff::civil::Date;

use super::cards;
use super::fields::{Field, Fields, Input};
use super::page::{self, Go, Line, Work};
use crate::label::date::spelling::read_date;
use crate::message::{Message, Text, date_and_distance, list_and, messages, text};
use crate::operations::rights::Right;
use crate::operations::runs::{self, Ask, Entries, EntryProblem, Sending, Setup};
use crate::operations::{ClockChoice, Confirmation, Context};
use crate::plant::PlantError;
use crate::store::run::CoderId;
use crate::ui::theme::Tone;
use crate::ui::widgets::{self, Icon, Sheet};

messages! {
    enum ChangeoverPageWords {
        Date { day: Message } = "Production date: {$day}",
        Unchecked { product: String, coders: Message } =
            "The last pack of {$product} has not been checked at {$coders}. That will be recorded as a missed check.",
        Clock { reading: Message } = "{$reading} Confirming sets the printer's clock.",
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Job {
    Start,
    Renew,
    Retry(Option<CoderId>),
}

#[derive(Clone, Copy, PartialEq)]
enum Press {
    Next,
    /// Goes on to the codes, although the new date has the old date's lot.
    KeepLot,
    Back,
}

/// The codes that were shown, and what the printers have said to a trial.
struct Review {
    entries: Entries,
    sheets: Vec<Sheet>,
    trial: Option<Sending>,
    /// All that has been confirmed so far.
    confirmed: Confirmation,
}

pub struct Changeover {
    job: Job,
    finding: Work<Setup>,
    form: Option<Form>,
    review: Option<Review>,
    trying: Work<Sending>,
    sending: Work<Sending>,
}

/// Its fields are the values, then the date, its override and the packaging.
struct Form {
    setup: Arc<Setup>,
    asks: Vec<Ask>,
    fields: Fields,
    /// The date that was offered. While it is left alone, it moves on with the day change.
    usual: Date,
    problem: Option<Message>,
}

impl Form {
    fn new(setup: Setup, line: &Line) -> Self {
        let (asks, usual) = (setup.asks(), setup.usual_date(&line.now));
        let mut list = Vec::new();
        for Ask { name, title, prompt, is_lot } in &asks {
            let earlier = setup.run.as_ref().and_then(|run| run.dating.values.get(name)).filter(|_| !is_lot);
            let input = match prompt.days_ago {
                Some(range) => Input::Day(range.sample(line.now.date())),
                None if !prompt.choices.is_empty() => Input::Choice(prompt.choices.clone()),
                None => Input::Text(text!("Needs a value").into()),
            };
            let value = earlier.unwrap_or(&prompt.default).clone();
            list.push(Field { title: Message::verbatim(title).capitalized(), value, input, is_shown: true });
        }
        let title = text!("Production date").into();
        list.push(Field {
            title,
            value: usual.to_string(),
            input: Input::Day(usual),
            is_shown: setup.shows_batch_date(),
        });
        list.push(Field::text(text!("Quality's reason"), text!("Why is this date right?")));
        let is_shown = setup.run.is_none() && !setup.product.gtins.is_empty();
        list.push(Field { is_shown, ..Field::text(text!("Packaging"), text!("Scan its barcode, if you check that")) });
        list[asks.len() + 1].is_shown = false;
        Self { fields: Fields::signed(list, line.cx), setup: Arc::new(setup), asks, usual, problem: None }
    }

    fn date(&self) -> Date {
        read_date(self.fields.value(self.asks.len())).unwrap_or(self.usual)
    }

    fn entries(&self, keeps_lot: bool) -> Entries {
        let values =
            self.asks.iter().zip(&self.fields.list).map(|(ask, field)| (ask.name.clone(), field.value.clone()));
        let [override_reason, packaging] = [1, 2].map(|after| self.fields.value(self.asks.len() + after).to_owned());
        Entries { values: values.collect(), date: Some(self.date()), override_reason, packaging, keeps_lot }
    }

    fn follow_the_day(&mut self, line: &Line) {
        let (usual, at) = (self.setup.usual_date(&line.now), self.asks.len());
        if self.date() == self.usual {
            self.fields.list[at].value = usual.to_string();
        }
        self.usual = usual;
        self.fields.list[at + 1].is_shown = self.setup.needs_override(self.date(), &line.now);
    }

    fn show(&mut self, ui: &mut Ui, line: &Line) -> Option<Press> {
        self.follow_the_day(line);
        let next = widgets::button(text!("See the codes")).icon(Icon::Eye).primary();
        let mut buttons = vec![(next, Press::Next), (page::back(), Press::Back)];
        if matches!(self.problem.as_ref().and_then(Message::kind), Some(EntryProblem::SameLot { .. })) {
            buttons.insert(1, (widgets::button(text!("Keep the lot")), Press::KeepLot));
        }
        let pressed = page::actions(ui, buttons);
        self.fields.keypad(ui);
        let is_entered = page::body(ui, |ui| {
            widgets::display(ui, Message::verbatim(self.setup.product.title()));
            if let Some(problem) = &self.problem {
                page::note(ui, Tone::Error, problem);
            }
            self.fields.show(ui, line.cx)
        });
        // A scanner ends each value with Enter, which leads to the next one that is missing.
        let missing = self.fields.list[..self.asks.len()].iter().position(|field| field.value.trim().is_empty());
        match missing.filter(|_| is_entered) {
            Some(index) => self.fields.focus(index),
            None if is_entered => return Some(Press::Next),
            None => {}
        }
        pressed
    }
}

impl Changeover {
    /// `product` is needed only for [`Job::Start`].
    pub fn new(line: &Line, job: Job, product: String) -> Self {
        let (name, mut finding) = (line.name(), Work::default());
        finding.start(line.cx, line.cx.operations.clone(), move |context| match job {
            Job::Start => Setup::choose(context, &name, &product),
            _ => Setup::of_run(context, &name),
        });
        Self { job, finding, form: None, review: None, trying: Work::default(), sending: Work::default() }
    }

    pub fn is_busy(&self) -> bool {
        self.sending.is_running()
    }

    pub fn show(&mut self, ui: &mut Ui, line: &Line) -> Option<Go> {
        if self.take_results(line) {
            page::body(ui, |_| {});
            return Some(Go::Overview);
        }
        let Some(form) = &mut self.form else { return self.show_refusal(ui) };
        if self.review.is_none() {
            match form.show(ui, line)? {
                Press::Back => return Some(Go::Overview),
                press => self.begin_review(line, press == Press::KeepLot),
            }
            return None;
        }
        match self.show_review(ui, line)? {
            Press::Back if matches!(self.job, Job::Retry(_)) => return Some(Go::Overview),
            Press::Back => (self.review, self.trying, self.sending) = Default::default(),
            Press::Next | Press::KeepLot => self.confirm(line),
        }
        None
    }

    /// Says whether the downloads have been made.
    fn take_results(&mut self, line: &Line) -> bool {
        if let Some(setup) = self.finding.take(line.cx) {
            self.form = Some(Form::new(setup, line));
            if matches!(self.job, Job::Retry(_)) {
                self.review = Some(Review {
                    entries: Entries::default(),
                    sheets: Vec::new(),
                    trial: None,
                    confirmed: remembered(),
                });
                self.confirm(line);
            }
        }
        let Some(sending) = self.trying.take(line.cx).or(self.sending.take(line.cx)) else { return false };
        let (Some(review), Some(form)) = (&mut self.review, &self.form) else { return false };
        if sending.run.is_none() {
            review.trial = Some(sending);
            return false;
        }
        // A printer that keeps the run's label after a failed retry shows nothing of it on its card.
        for (coder, why) in sending.failures().filter(|_| matches!(self.job, Job::Retry(_))) {
            line.cx.tell(page::without_address(&why.to_string(), &form.setup.coders[coder].printer));
        }
        true
    }

    fn show_refusal(&self, ui: &mut Ui) -> Option<Go> {
        let mut buttons = vec![(page::back(), Go::Overview)];
        if self.job == Job::Start {
            buttons.insert(0, (widgets::button(text!("Pick another product")).primary(), Go::Products));
        }
        let go = page::actions(ui, buttons);
        page::body(ui, |ui| {
            if let Some(why) = &self.finding.failure {
                widgets::display(ui, text!("Nothing was changed"));
                page::note(ui, Tone::Error, why);
            }
        });
        go
    }

    fn begin_review(&mut self, line: &Line, keeps_lot: bool) {
        let Some(form) = &mut self.form else { return };
        let entries = form.entries(keeps_lot);
        let preview = match form.setup.preview(&entries, &line.cx.operations) {
            Ok(preview) => preview,
            Err(why) => {
                form.problem = Some(why);
                form.fields.focus_again();
                return;
            }
        };
        form.problem = None;
        let right = if preview.dating.override_reason.is_empty() { Right::Run } else { Right::Release };
        if page::is_allowed(line.cx, right) {
            self.review = Some(Review {
                entries,
                sheets: preview.prints.into_iter().map(Sheet::new).collect(),
                trial: None,
                confirmed: remembered(),
            });
            self.try_printers(line);
        }
    }

    fn try_printers(&mut self, line: &Line) {
        let (Some(form), Some(review)) = (&self.form, &mut self.review) else { return };
        let (setup, entries) = (form.setup.clone(), review.entries.clone());
        (review.trial, self.sending.failure) = (None, None);
        self.trying.start(line.cx, form.fields.context(line.cx), move |context| {
            runs::rehearse(context, &setup, &entries, &remembered())
        });
    }

    /// Whether the main button tries the printers again, because the downloads cannot go ahead as things are.
    fn is_blocked(&self) -> bool {
        let has_failed = |trial: &Sending| trial.failures().next().is_some();
        let trial = self.review.as_ref().and_then(|review| review.trial.as_ref());
        match self.job {
            Job::Retry(_) => false,
            _ if self.trying.failure.is_some() || self.sending.failure.is_some() => true,
            Job::Start => trial.is_some_and(has_failed),
            Job::Renew => false,
        }
    }

    fn confirm(&mut self, line: &Line) {
        if self.is_blocked() {
            return self.try_printers(line);
        }
        let (Some(form), Some(review)) = (&self.form, &self.review) else { return };
        let mut yes = review.confirmed.clone();
        for (_, pending) in review.trial.iter().flat_map(Sending::pending) {
            yes.agree(pending, false, Some(ClockChoice::Set));
        }
        let (setup, entries, job) = (form.setup.clone(), review.entries.clone(), self.job);
        if let Some(review) = &mut self.review {
            review.confirmed = yes.clone();
        }
        let work = move |context: &Context| -> Result<Sending, PlantError> {
            match job {
                Job::Start => runs::start(context, &setup, &entries, &yes),
                Job::Renew => runs::renew(context, &setup, &entries, &yes),
                Job::Retry(only) => runs::retry(context, &setup.line.name, only, &yes),
            }
        };
        self.sending.start(line.cx, form.fields.context(line.cx), work);
    }

    fn main_button(&self) -> (Text, Option<Text>) {
        if self.sending.is_running() {
            (text!("Downloading…"), Some(text!("Wait for the printers.")))
        } else if self.trying.is_running() {
            (text!("Asking the printers…"), Some(text!("Wait for the printers.")))
        } else if self.is_blocked() || self.sending.failure.is_some() {
            (text!("Try again"), None)
        } else {
            (text!("Confirm and download"), None)
        }
    }

    fn show_review(&self, ui: &mut Ui, line: &Line) -> Option<Press> {
        let (Form { setup, asks, .. }, review) = (self.form.as_ref()?, self.review.as_ref()?);
        let (title, why_not) = self.main_button();
        let next = widgets::button(title).icon(Icon::Download).primary().unless(why_not);
        let back = page::back().unless(why_not.filter(|_| self.is_busy()));
        let pressed = page::actions(ui, vec![(next, Press::Next), (back, Press::Back)]);
        let printers = || setup.coders.iter().map(|coder| &coder.printer);
        let title = |coder: CoderId| page::coder_title(&setup.coders[coder].printer, printers());
        page::body(ui, |ui| {
            widgets::display(ui, Message::verbatim(setup.product.title()));
            let date = review.entries.date.filter(|_| setup.shows_batch_date());
            let date =
                date.map(|day| ChangeoverPageWords::Date { day: date_and_distance(day, line.now.date()) }.into());
            let values = asks
                .iter()
                .zip(&review.entries.values)
                .map(|(ask, (_, value))| Message::verbatim(format!("{}: {value}", ask.title)));
            widgets::large(ui, Message::joined("   ·   ", date.into_iter().chain(values)));
            for why in self.trying.failure.iter().chain(&self.sending.failure) {
                page::note(ui, Tone::Error, why);
            }
            for (coder, why) in review.trial.iter().flat_map(Sending::failures) {
                let why = page::without_address(&why.to_string(), &setup.coders[coder].printer);
                page::note(ui, Tone::Error, Message::joined(": ", [title(coder), why]));
            }
            if self.is_blocked() && review.trial.is_some() && !self.is_busy() {
                widgets::large(ui, text!("Nothing was sent to any printer."));
            }
            let height = if review.sheets.len() > 2 { 84.0 } else { 130.0 };
            cards::grid(ui, review.sheets.len(), |ui, coder| {
                widgets::heading(ui, title(coder));
                cards::code(ui, &title(coder), &review.sheets[coder], setup.coders[coder].label.pack.colours, height);
            });
            for (coder, pending) in review.trial.iter().flat_map(Sending::pending) {
                let clock = pending
                    .wrong_clock
                    .map(|own| ChangeoverPageWords::Clock { reading: own.words_for_confirmation() }.into());
                let effects = pending.effects.iter().map(|effect| effect.text.clone()).chain(clock);
                page::note(ui, Tone::Warning, Message::joined(": ", [title(coder), Message::sentences(effects)]));
            }
            for warning in setup.warnings.iter().cloned().chain(unchecked(line).filter(|_| self.job == Job::Start)) {
                page::note(ui, Tone::Warning, warning);
            }
        });
        pressed
    }
}

/// What was answered with "Do not ask again" in the design screen counts here too.
fn remembered() -> Confirmation {
    Confirmation { remembered: true, ..Confirmation::default() }
}

fn unchecked(line: &Line) -> Option<Message> {
    let run = line.state.run()?;
    let coders = Some(run.unchecked_at_end(&line.now, line.rules)).filter(|coders| !coders.is_empty())?;
    let coders = list_and(coders.into_iter().map(|coder| run.start.coder_name(coder)));
    Some(ChangeoverPageWords::Unchecked { product: run.start.product.title(), coders }.into())
}
