//! The dialog that makes a proof for a customer, with its choices beside a preview of the page.

use std::path::PathBuf;
use std::sync::Arc;

use eframe::egui::{Align, Layout, Ui, vec2};
use jiff::civil::DateTime;

use super::page_view::{Fit, PageView};
use super::paper_output::Output;
use super::rows::{paper_row, usual_paper};
use crate::export::page::Document;
use crate::export::proof::{self, Proof, ProofOptions};
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::profile::Profile;
use crate::message::{Message, messages, text};
use crate::raster::font_registry::FontRegistry;
use crate::ui::state::{AppContext, Dialog, DialogState, Latest};
use crate::ui::theme::size;
use crate::ui::widgets;
use crate::worker::Queue;

messages! {
    enum ProofDialogWords {
        FileName { label: String } = "{$label} proof",
    }
}

const FORM_WIDTH: f32 = 290.0;

/// The label as it was when the dialog opened.
struct Subject {
    label: Label,
    file: Option<PathBuf>,
    profile: Profile,
    batch: Batch,
    at: DateTime,
    fonts: FontRegistry,
}

impl Subject {
    fn pages(&self, options: &ProofOptions) -> Result<Document, Message> {
        let Self { label, file, profile, batch, at, fonts } = self;
        proof::pages(&Proof { label, file: file.as_deref(), profile, batch, at: *at, today: at.date() }, options, fonts)
    }
}

struct ProofDialog {
    title: String,
    subject: Arc<Subject>,
    options: ProofOptions,
    fit: Fit,
    document: Latest<ProofOptions, Result<Document, Message>>,
    view: PageView,
}

pub fn open(cx: &AppContext) {
    let tab = cx.tab();
    let subject = Subject {
        label: tab.standing.get().cloned().unwrap_or_default().for_paper(tab.label()),
        file: tab.path().map(PathBuf::from),
        profile: cx.profile_of(tab).clone(),
        batch: tab.batch.clone(),
        at: cx.now,
        fonts: cx.operations.fonts.clone(),
    };
    cx.open(ProofDialog {
        title: tab.title(),
        subject: Arc::new(subject),
        options: ProofOptions { paper: usual_paper(cx.prefs.units), ..ProofOptions::default() },
        fit: Fit::Page,
        document: Latest::default(),
        view: PageView::default(),
    });
}

impl Dialog for ProofDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        let (subject, before) = (self.subject.clone(), self.options.clone());
        let known = self.document.get(&cx.tasks, Queue::Picture, before.clone(), move |options| subject.pages(options));
        let document = known.as_ref().map(|known| &*known.value);
        let height = (cx.egui.content_rect().height() - 170.0).clamp(300.0, 900.0);
        let answer = widgets::dialog(&cx.egui, text!("Proof sheet"), 980.0, Output::Cancel, |ui| {
            ui.horizontal_top(|ui| {
                ui.allocate_ui_with_layout(vec2(FORM_WIDTH, height), Layout::top_down(Align::Min), |ui| {
                    ui.set_width(FORM_WIDTH);
                    widgets::scroll(height).id_salt("choices").show(ui, |ui| self.form(ui, document));
                });
                ui.add_space(size::WIDE_GAP);
                ui.vertical(|ui| self.view.show(ui, document.and_then(|made| made.as_ref().ok()), self.fit, height));
            });
            Output::buttons(ui, document.and_then(|made| made.as_ref().err().cloned()))
        });
        if self.options != before {
            cx.egui.request_repaint();
        }
        if let Some(output) = answer {
            let (subject, options) = (self.subject.clone(), self.options.clone());
            let name = ProofDialogWords::FileName { label: self.title.clone() }.to_string();
            output.carry_out(cx, text!("Save the proof sheet"), &name, move || subject.pages(&options));
        }
        DialogState::closed_if(answer.is_some())
    }
}

impl ProofDialog {
    fn form(&mut self, ui: &mut Ui, document: Option<&Result<Document, Message>>) {
        let options = &mut self.options;
        let picked = self.subject.batch.product.as_ref().map(|product| Message::verbatim(&product.key));
        widgets::text_row(ui, text!("Customer"), &mut options.customer, Message::default());
        widgets::text_row(ui, text!("Product"), &mut options.product, picked.unwrap_or_default());
        widgets::text_row(ui, text!("Revision"), &mut options.revision, Message::default());
        widgets::hint(ui, text!("An empty box leaves room to write on the paper."));
        widgets::section(ui, text!("Pages"));
        paper_row(ui, &mut options.paper);
        widgets::checkbox(ui, &mut options.edge_dates, text!("Add an appendix of edge dates"));
        widgets::hint(ui, text!("It shows the code on each side of midnight, a new year and the like."));
        self.fit.section(ui, document);
    }
}
