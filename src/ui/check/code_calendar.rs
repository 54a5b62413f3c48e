//! The dialog that makes a sheet of expected codes for the wall, with its choices beside a preview of the page.

use std::collections::BTreeMap;
use std::sync::Arc;

use eframe::egui::{Align, Layout, Ui, vec2};
use jiff::civil::{Date, DateTime};

use super::page_view::{Fit, PageView};
use super::paper_output::Output;
use super::rows::{paper_row, usual_paper};
use crate::analysis::Period;
use crate::export::calendar::{self, Months, Span};
use crate::export::expected::Coding;
use crate::export::page::{Document, PaperSize};
use crate::export::wall_sheet::SheetProduct;
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::date::reckon::add_days;
use crate::label::profile::Profile;
use crate::label::words::YEARS;
use crate::message::{Message, messages, month_name, text};
use crate::raster::font_registry::FontRegistry;
use crate::store::products::Catalogue;
use crate::ui::state::{AppContext, Dialog, DialogState, Latest};
use crate::ui::theme::size;
use crate::ui::widgets;
use crate::worker::Queue;

messages! {
    enum CalendarDialogWords {
        AllProducts { count: usize } = "{$count ->
            [one] The 1 product
           *[other] All {$count} products
        }",
        Value { prompt: String } = "{$prompt} on every day",
    }
}

const FORM_WIDTH: f32 = 290.0;
/// Of a longer table, the list offers the first products and the one that is picked.
const MOST_LISTED: usize = 300;

/// The label as it was when the dialog opened.
struct Subject {
    label: Label,
    profile: Profile,
    catalogue: Option<Arc<Catalogue>>,
    /// It has the picked product and no typed value. A copy from the log has a product but no table.
    batch: Batch,
    now: DateTime,
    fonts: FontRegistry,
}

#[derive(Clone, Copy, PartialEq)]
enum Days {
    Range,
    Months,
}

#[derive(Clone, PartialEq)]
struct Choices {
    days: Days,
    range: Period,
    year: i16,
    /// It is `None` for the whole year.
    month: Option<i8>,
    /// The key of one product, or `None` for all.
    product: Option<String>,
    /// The values that hold on every day. A prompt whose value is empty is shown by its name.
    values: BTreeMap<String, String>,
    paper: PaperSize,
}

impl Choices {
    fn span(&self) -> Span {
        let first = Date::new(self.year, self.month.unwrap_or(1), 1).unwrap_or(self.range.from);
        match (self.days, self.month) {
            (Days::Range, _) => Span::Days(self.range),
            (Days::Months, Some(_)) => Span::Months(Months::One(first)),
            (Days::Months, None) => Span::Months(Months::Year(first)),
        }
    }
}

impl Subject {
    fn pages(&self, choices: &Choices) -> Result<Document, Message> {
        let mut batch = self.batch.clone();
        batch.answers.extend(choices.values.clone().into_iter().filter(|(_, value)| !value.trim().is_empty()));
        let products = match (self.catalogue.as_deref(), &choices.product) {
            (Some(catalogue), None) => SheetProduct::all(catalogue, &batch)?,
            (Some(catalogue), Some(key)) => {
                batch.take_product(catalogue.pick(key)?);
                vec![SheetProduct::of(batch, Some(catalogue))]
            }
            (None, _) => vec![SheetProduct::of(batch, None)],
        };
        let coding = Coding { label: &self.label, profile: &self.profile, fonts: &self.fonts };
        calendar::pages(coding, &products, choices.span(), choices.paper, self.now.date())
    }
}

struct CodeCalendarDialog {
    title: String,
    subject: Arc<Subject>,
    /// The entries of the list of products.
    products: Vec<(Option<String>, Message)>,
    choices: Choices,
    fit: Fit,
    document: Latest<Choices, Result<Document, Message>>,
    view: PageView,
}

/// Returns `count` weeks from Monday to Sunday, the first of which is `ahead` of this one.
fn weeks(today: Date, ahead: i32, count: i32) -> Period {
    let from = add_days(today, 7 * ahead - i32::from(today.weekday().to_monday_zero_offset()));
    Period { from, to: add_days(from, 7 * count - 1) }
}

pub fn open(cx: &AppContext) {
    let (tab, label) = (cx.tab(), cx.tab().label());
    let why_not = match tab.table.opened() {
        Some(Err(error)) => Some(error.clone().into()),
        None if label.products.is_some() => Some(text!("It is still being read. Try again in a moment.").into()),
        _ => tab.why_table_needs_choice(),
    };
    if let Some(why) = why_not {
        return cx.complain(text!("The sheet needs the product table"), why);
    }
    let mut batch = Batch::starting(cx.now);
    if let Some(product) = tab.batch.product.clone() {
        batch.take_product(product);
    }
    let mut values = BTreeMap::new();
    for (name, _) in label.typed_prompts().into_iter().filter(|(name, _)| !batch.answers.contains_key(*name)) {
        // Today's batch is not that of other days. A shelf life usually is, and the sheet then states it.
        let kept = tab.batch.answers.get(name).filter(|_| label.is_shelf_life(name));
        values.insert(name.to_owned(), kept.cloned().unwrap_or_default());
    }
    let catalogue = tab.table.products().cloned();
    let products = catalogue.as_ref().map(|all| product_entries(all, &batch)).unwrap_or_default();
    let (profile, fonts) = (cx.profile_of(tab).clone(), cx.operations.fonts.clone());
    cx.open(CodeCalendarDialog {
        title: tab.title(),
        subject: Arc::new(Subject { label: label.clone(), profile, catalogue, batch, now: cx.now, fonts }),
        products,
        choices: Choices {
            days: Days::Range,
            range: weeks(cx.now.date(), 0, 2),
            year: cx.now.year(),
            month: Some(cx.now.month()),
            product: None,
            values,
            paper: usual_paper(cx.prefs.units),
        },
        fit: Fit::Page,
        document: Latest::default(),
        view: PageView::default(),
    });
}

fn product_entries(catalogue: &Catalogue, batch: &Batch) -> Vec<(Option<String>, Message)> {
    let table = &catalogue.table;
    let mut entries = vec![(None, CalendarDialogWords::AllProducts { count: table.rows_by_key().len() }.into())];
    let picked = batch.product.as_ref().and_then(|product| table.row(&product.key).ok());
    let others = table.rows_by_key().iter().copied().filter(|row| Some(*row) != picked);
    for row in picked.into_iter().chain(others).take(MOST_LISTED) {
        let key = table.key(row).to_owned();
        let title = Message::verbatim(format_args!("{key}   {}", catalogue.name(row)));
        entries.push((Some(key), title));
    }
    entries
}

impl Dialog for CodeCalendarDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        let (subject, before) = (self.subject.clone(), self.choices.clone());
        let known = self.document.get(&cx.tasks, Queue::Picture, before.clone(), move |choices| subject.pages(choices));
        let document = known.as_ref().map(|known| &*known.value);
        let height = (cx.egui.content_rect().height() - 170.0).clamp(300.0, 900.0);
        let answer = widgets::dialog(&cx.egui, text!("Code calendar"), 1160.0, Output::Cancel, |ui| {
            ui.horizontal_top(|ui| {
                ui.allocate_ui_with_layout(vec2(FORM_WIDTH, height), Layout::top_down(Align::Min), |ui| {
                    ui.set_width(FORM_WIDTH);
                    widgets::scroll(height).id_salt("choices").show(ui, |ui| {
                        self.form(ui, cx.now.date());
                        self.fit.section(ui, document);
                    });
                });
                ui.add_space(size::WIDE_GAP);
                ui.vertical(|ui| self.view.show(ui, document.and_then(|made| made.as_ref().ok()), self.fit, height));
            });
            Output::buttons(ui, document.and_then(|made| made.as_ref().err().cloned()))
        });
        if self.choices != before {
            cx.egui.request_repaint();
        }
        if let Some(output) = answer {
            let (subject, choices) = (self.subject.clone(), self.choices.clone());
            let name = format!("{} {}", self.title, choices.span().short_name());
            output.carry_out(cx, text!("Save the code calendar"), &name, move || subject.pages(&choices));
        }
        DialogState::closed_if(answer.is_some())
    }
}

impl CodeCalendarDialog {
    fn form(&mut self, ui: &mut Ui, today: Date) {
        let choices = &mut self.choices;
        let kinds = [(Days::Range, text!("Any days"), None), (Days::Months, text!("A month or a year"), None)];
        widgets::segmented(ui, ui.available_width(), &mut choices.days, &kinds);
        match choices.days {
            Days::Range => range_rows(ui, &mut choices.range, today),
            Days::Months => month_rows(ui, choices),
        }
        if !self.products.is_empty() {
            widgets::choice_row(ui, text!("Products"), &mut choices.product, self.products.iter().cloned());
        }
        paper_row(ui, &mut choices.paper);
        if choices.values.is_empty() {
            return;
        }
        let is_in_use = choices.values.values().any(|value| !value.is_empty());
        widgets::fold(ui, text!("Values that hold on every day"), is_in_use, |ui| {
            for (name, prompt) in self.subject.label.typed_prompts() {
                let Some(value) = choices.values.get_mut(name) else { continue };
                let title = prompt.title(name).to_owned();
                widgets::row(ui, Message::verbatim(&title), |ui| {
                    let name = CalendarDialogWords::Value { prompt: title.clone() };
                    widgets::text_input(ui, name, value, widgets::wide(ui), text!("Shown by its name"));
                });
            }
        });
    }
}

fn range_rows(ui: &mut Ui, range: &mut Period, today: Date) {
    let both = weeks(today, 0, 2);
    let button = widgets::button(text!("This week and next")).selected(*range == both);
    if button.width(ui.available_width()).clicked(ui) {
        *range = both;
    }
    let half = (ui.available_width() - ui.spacing().item_spacing.x) / 2.0;
    ui.horizontal(|ui| {
        for (title, week) in [(text!("This week"), weeks(today, 0, 1)), (text!("Next week"), weeks(today, 1, 1))] {
            if widgets::button(title).selected(*range == week).width(half).clicked(ui) {
                *range = week;
            }
        }
    });
    // The end that was not picked gives way.
    if widgets::row(ui, text!("From"), |ui| widgets::date(ui, text!("First production date"), &mut range.from, today)) {
        range.to = range.to.max(range.from);
    }
    if widgets::row(ui, text!("To"), |ui| widgets::date(ui, text!("Last production date"), &mut range.to, today)) {
        range.from = range.from.min(range.to);
    }
}

fn month_rows(ui: &mut Ui, choices: &mut Choices) {
    widgets::row(ui, text!("Year"), |ui| widgets::number(ui, text!("Calendar year"), &mut choices.year, YEARS));
    widgets::row(ui, text!("Month"), |ui| {
        let mut months = vec![(None, Message::from(text!("The whole year")))];
        months.extend((1..=12).map(|month| (Some(month), month_name(month))));
        widgets::choice(ui, text!("Calendar month"), widgets::wide(ui), &mut choices.month, months);
    });
}
