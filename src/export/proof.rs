//! The proof sheet: a label on paper, for the people who sign it off and those who run it.

use std::path::Path;

use jiff::civil::{Date, DateTime};
use jiff::tz::TimeZone;

use super::dates;
use super::paper::{self, BODY, Face, Font, LEFT, Paper, SMALL, STRONG, WIDTH};
use crate::analysis::{self, Period, Report, rules};
use crate::editor::travel::Jump;
use crate::families::{self, Placed};
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::field::{Content, FieldId};
use crate::label::problem::Severity;
use crate::label::profile::Profile;
use crate::label::resolve::{self, Unanswered};
use crate::message::{self, Decimal, Message, list_and, messages, text};
use crate::printer::print::Print;
use crate::raster::font_registry::FontRegistry;
use crate::store::approval::ApprovalStatus;
use crate::store::format1;
use crate::store::products::Catalogue;

messages! {
    enum ProofWords {
        Title { label: String } = "Proof sheet: {$label}",
        PackShown { at: DateTime } = "The first, on {$at}",
        Value { prompt: String, value: String } = "{$prompt} = {$value}",
        SampleValue { prompt: String } = "{$prompt} = a sample",
        ApprovalUnknown { why: Message } = "Not known, because the product table did not open. {$why}",
        Enlarged { percent: Decimal } = "The dots, enlarged to {$percent}%",
        Reduced { percent: Decimal } = "The dots, reduced to {$percent}%",
        TrueSize { width: Decimal, height: Decimal } = "True size: {$width} by {$height} mm",
        Strips { strips: usize, shown: usize } = "The code is cut into {$strips} strips, of which {$shown} are shown.",
        ReachesNewYear { date: String } = "{$date} reaches a new year",
        ReachesLeapDay { date: String } = "{$date} reaches 29 February",
        FirstPackAt { date: Message, time: String } = "{$date}, {$time}",
        PackAt { date: Message, time: String, pack: u64 } = "{$date}, {$time}, pack {$pack}",
        Findings { from: String, to: String } = "Findings from {$from} to {$to}",
        ProblemAt { problem: Message, field: FieldId } = "{$problem} ({$field})",
        Reason { reason: String } = "Reason: {$reason}",
        Footer { today: Date } = "Made with Dotmark on {$today}.",
    }
}

const CODE: Font = Font(Face::Code, 9.0);
/// The width of the column of names.
const NAMES: f32 = 30.0;
/// A code that is longer than so many page widths is shown at true size only in part.
const MOST_STRIPS: usize = 6;

/// What a proof sheet is made from.
pub struct Proof<'a> {
    pub label: &'a Label,
    /// The label's file. Its product table is looked for beside it.
    pub file: Option<&'a Path>,
    pub profile: &'a Profile,
    /// Samples stand in for the values that the batch lacks.
    pub batch: &'a Batch,
    /// The moment of the pack that is shown.
    pub at: DateTime,
    pub period: Period,
    pub zone: &'a TimeZone,
    pub today: Date,
}

/// Makes the PDF. A label with errors gets its sheet too, which says so at the top.
pub fn write(proof: &Proof, fonts: &FontRegistry) -> Result<Vec<u8>, Message> {
    let Proof { label, profile, batch, at, .. } = *proof;
    let placed = families::place(label, profile, batch, Unanswered::IsSampled, fonts)?;
    let report = analysis::check(label, profile, batch, proof.period, proof.zone, fonts)?;
    let title = Message::from(ProofWords::Title { label: label.name.clone() });
    let mut paper = Paper::new(&title);
    paper.title(&title);
    facts(&mut paper, proof, &placed);
    pictures(&mut paper, &placed.layout.draw(Moment::first(at)));
    fields(&mut paper, label, &placed, Moment::first(at));
    edge_dates(&mut paper, proof, fonts);
    findings(&mut paper, &report);
    signature(&mut paper);
    Ok(paper.finish(ProofWords::Footer { today: proof.today }))
}

/// Writes a name with its text beside it.
fn entry(paper: &mut Paper, name: impl Into<Message>, text: impl Into<Message>) {
    paper.row(&[(NAMES, STRONG, name.into()), (WIDTH - NAMES, BODY, text.into())]);
}

fn facts(paper: &mut Paper, proof: &Proof, placed: &Placed) {
    let Proof { label, batch, at, .. } = *proof;
    for error in placed.problems.errors() {
        entry(paper, text!("Not printable"), error);
    }
    entry(paper, text!("Approval"), approval(proof));
    entry(paper, text!("Digest"), Message::verbatim(format1::label_digest(label)));
    entry(paper, text!("Printer"), Message::verbatim(placed.model.title));
    if let Some(product) = &batch.product {
        entry(paper, text!("Product"), Message::verbatim(&product.key));
    }
    entry(paper, text!("Pack shown"), ProofWords::PackShown { at });
    if let Some(day) = label.production_date(batch) {
        entry(paper, text!("Batch made on"), message::date(day));
    }
    let value = |prompt: &str| match batch.answers.get(prompt) {
        Some(value) => ProofWords::Value { prompt: prompt.to_owned(), value: value.clone() },
        None => ProofWords::SampleValue { prompt: prompt.to_owned() },
    };
    if !label.asked().is_empty() {
        entry(paper, text!("Values"), list_and(label.asked().into_iter().map(value)));
    }
    if let Some(allowed) = label.checks.shelf_life {
        entry(paper, text!("Shelf life allowed"), allowed.words());
    }
}

fn approval(proof: &Proof) -> Message {
    if proof.batch.product.is_some() {
        return ApprovalStatus::of_batch(proof.label, proof.profile, proof.batch).words();
    }
    match Catalogue::of_label(proof.label, proof.file) {
        Ok(table) => ApprovalStatus::of(proof.label, proof.profile, table.as_ref().map(|table| &table.digest)).words(),
        Err(error) => ProofWords::ApprovalUnknown { why: error.into() }.into(),
    }
}

/// Draws the print twice: scaled to the page, and at its true size.
fn pictures(paper: &mut Paper, print: &Print) {
    let [width, height] = paper::size(print);
    let zoom = paper::zoom_to_fit(print, [WIDTH, 45.0]).min(10.0);
    let percent = Decimal((zoom * 100.0).into(), 0);
    let heading = if zoom >= 1.0 { ProofWords::Enlarged { percent } } else { ProofWords::Reduced { percent } };
    paper.heading(heading, height * zoom);
    paper.dots(print, [LEFT, paper.y], zoom, 0.0);
    paper.y += height * zoom + 2.0;
    paper.paragraph(CODE, Message::verbatim(print.text()));

    let strips = (width / WIDTH).ceil().max(1.0) as usize;
    let shown = strips.min(MOST_STRIPS);
    paper.heading(
        ProofWords::TrueSize { width: Decimal(width.into(), 1), height: Decimal(height.into(), 1) },
        height + 10.0,
    );
    for strip in 0..shown {
        paper.need(height);
        paper.dots(print, [LEFT, paper.y], 1.0, strip as f32 * WIDTH);
        paper.y += height + 3.0;
    }
    if strips > 1 {
        paper.paragraph(SMALL, ProofWords::Strips { strips, shown });
    }
    paper.need(5.0);
    paper.shade([LEFT, paper.y + 1.2], [50.0, 0.6], 0.0);
    let note =
        text!("This bar is 50 mm on a sheet printed at 100%. Line speed and distance change the size on a pack.");
    paper.text([LEFT + 53.0, paper.y], SMALL, note);
    paper.y += 4.0;
}

fn fields(paper: &mut Paper, label: &Label, placed: &Placed, moment: Moment) {
    paper.heading(text!("What each field shows"), 10.0);
    for (id, field) in label.fields() {
        let is_blank = matches!(&field.content, Content::Text(text) if text.trim().is_empty());
        if !is_blank {
            entry(paper, Message::from(id).capitalized(), rules::content(label, &field.content));
        }
        if let Some(size) = placed.code_size(id, moment) {
            entry(paper, text!("Its size"), size.in_millimetres());
        }
    }
}

/// Names each edge that the label meets, such as midnight or a new year, with the pack before it and the pack after it.
fn edges(proof: &Proof) -> Vec<(Message, [Moment; 2])> {
    let label = proof.label;
    let from = Moment::first(proof.at);
    let mut edges: Vec<(Message, [Moment; 2])> = Vec::new();
    // A jump fails if the label has no such edge.
    for jump in Jump::ALL {
        if let Ok(packs) = jump.next(label, from) {
            edges.push((jump.name().into(), packs));
        }
    }
    if let Ok([_, leap_day]) = Jump::LeapDay.next(label, from)
        && let Ok(packs) = Jump::Midnight.next(label, Moment::first(leap_day.at))
    {
        edges.push((text!("After the leap day").into(), packs));
    }
    for (name, rule) in label.dates.iter().filter(|(_, rule)| !rule.offset.is_empty()) {
        let Some(reckoning) = resolve::reckoning(label, proof.profile, rule, proof.batch) else { continue };
        let printed = |at: DateTime| reckoning.at(at).printed;
        let days = || Period::ten_years_from(proof.at.date()).days().map(|day| day.at(12, 0, 0, 0));
        let pairs = || days().zip(days().skip(1));
        if let Some((before, after)) = pairs().find(|(a, b)| printed(*a).year() != printed(*b).year()) {
            edges.push((ProofWords::ReachesNewYear { date: name.clone() }.into(), [before, after].map(Moment::first)));
        }
        if let Some((before, after)) = pairs().find(|(_, b)| printed(*b).month() == 2 && printed(*b).day() == 29) {
            edges.push((ProofWords::ReachesLeapDay { date: name.clone() }.into(), [before, after].map(Moment::first)));
        }
    }
    edges
}

/// Returns the text on one pack, or `None` if the label cannot be printed at that moment.
fn text_at(proof: &Proof, moment: Moment, fonts: &FontRegistry) -> Option<String> {
    let batch = Batch { started: moment.at, date: None, ..proof.batch.clone() };
    match families::place(proof.label, proof.profile, &batch, Unanswered::IsSampled, fonts) {
        Ok(placed) if !placed.problems.has_errors() => Some(placed.layout.draw(moment).text()),
        _ => None,
    }
}

fn pack_caption(moment: Moment) -> ProofWords {
    let date = dates::short(moment.at.date(), 1);
    let time = moment.at.strftime("%H:%M:%S").to_string();
    if moment.product > 1 {
        ProofWords::PackAt { date, time, pack: moment.product }
    } else {
        ProofWords::FirstPackAt { date, time }
    }
}

fn edge_dates(paper: &mut Paper, proof: &Proof, fonts: &FontRegistry) {
    paper.heading(text!("The code at its edge dates"), 20.0);
    if proof.label.production_date(proof.batch).is_some() {
        paper.paragraph(SMALL, text!("Batch dates are those of a batch begun at that moment."));
    }
    let half = (WIDTH - NAMES) / 2.0;
    let cell = |text: Option<String>| text.map_or(text!("(cannot be printed)").into(), Message::verbatim);
    for (name, [before, after]) in edges(proof) {
        let old = text_at(proof, before, fonts);
        let new = text_at(proof, after, fonts);
        let rows = new.as_ref().map_or(1, |text| text.lines().count());
        paper.need(8.0 + CODE.leading() * rows as f32);
        paper.text([LEFT + NAMES, paper.y], SMALL, pack_caption(before));
        paper.text([LEFT + NAMES + half, paper.y], SMALL, pack_caption(after));
        paper.y += SMALL.leading();
        paper.row(&[(NAMES, STRONG, name), (half, CODE, cell(old)), (half, CODE, cell(new))]);
    }
}

fn findings(paper: &mut Paper, report: &Report) {
    paper.heading(ProofWords::Findings { from: report.period.from.to_string(), to: report.period.to.to_string() }, 8.0);
    if report.problems.is_empty() && report.findings.is_empty() {
        paper.paragraph(BODY, text!("None."));
    }
    for problem in report.all_problems() {
        let severity = match problem.severity {
            Severity::Error => text!("Error"),
            Severity::Warning => text!("Warning"),
        };
        match problem.field {
            Some(field) => entry(paper, severity, ProofWords::ProblemAt { problem: problem.text, field }),
            None => entry(paper, severity, problem.text),
        }
    }
    for (finding, reason) in report.accepted() {
        let reason = ProofWords::Reason { reason: reason.to_owned() };
        entry(paper, text!("Accepted"), Message::joined("\n", [finding.problem().text, reason.into()]));
    }
}

/// Draws the lines to sign on.
fn signature(paper: &mut Paper) {
    paper.heading(text!("Checked on paper"), 12.0);
    paper.y += 6.0;
    for (index, name) in [text!("Name"), text!("Date"), text!("Signature")].into_iter().enumerate() {
        let corner = [LEFT + index as f32 * WIDTH / 3.0, paper.y];
        paper.shade(corner, [WIDTH / 3.0 - 6.0, 0.2], 0.0);
        paper.text([corner[0], corner[1] + 0.8], SMALL, name);
    }
}
