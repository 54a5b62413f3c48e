//! The proof sheet: a label on paper, for the people who sign it off and those who run it.

use std::path::Path;

use jiff::civil::{Date, DateTime};
use jiff::tz::TimeZone;

use super::paper::{self, BODY, Face, LEFT, Paper, SMALL, STRONG, Type, WIDTH};
use crate::analysis::{self, Period, Report, rules};
use crate::editor::travel::Jump;
use crate::families;
use crate::label::Label;
use crate::label::approval::{ApprovalStatus, Digest};
use crate::label::batch::{Batch, Moment};
use crate::label::field::Content;
use crate::label::problem::Severity;
use crate::label::profile::Profile;
use crate::label::resolve::{self, Unanswered};
use crate::label::words::{self, list};
use crate::printer::print::Print;
use crate::store::products::Catalogue;

const CODE: Type = Type(Face::Code, 9.0);
/// The width of the column of names.
const NAMES: f32 = 30.0;
/// A code that is longer than so many page widths is shown at true size only in part.
const MOST_STRIPS: usize = 6;

pub struct Proof<'a> {
    pub label: &'a Label,
    /// The label's, beside which its product table is looked for.
    pub file: Option<&'a Path>,
    pub profile: &'a Profile,
    /// Samples stand in for the answers that it lacks.
    pub batch: &'a Batch,
    /// The moment of the pack that is shown.
    pub at: DateTime,
    pub period: Period,
    pub zone: &'a TimeZone,
    pub today: Date,
}

/// A label with errors gets its sheet too, which says so at the top.
pub fn write(proof: &Proof) -> Result<Vec<u8>, String> {
    let Proof { label, profile, batch, at, .. } = *proof;
    let placed = families::place(label, profile, batch, Unanswered::IsSampled)?;
    let report = analysis::check(label, profile, batch, proof.period, proof.zone)?;
    let title = format!("Proof sheet: {}", label.name);
    let mut paper = Paper::new(title.clone());
    paper.title(&title);
    let mut fact = |name: &str, text: &str| paper.row(&[(NAMES, STRONG, name), (WIDTH - NAMES, BODY, text)]);
    placed.problems.errors().for_each(|error| fact("Not printable", &error.to_string()));
    fact("Approval", &approval(proof));
    fact("Digest", &Digest::of_label(label).to_string());
    fact("Printer", placed.model.title);
    batch.product.iter().for_each(|product| fact("Product", &product.key));
    fact("Pack shown", &format!("The first, on {}", words::moment(at)));
    label.production_date(batch).into_iter().for_each(|day| fact("Batch made on", &words::date(day)));
    let answer = |name: &str| match batch.answers.get(name) {
        Some(answer) => format!("{name} = {answer}"),
        None => format!("{name} = a sample"),
    };
    if !label.asked().is_empty() {
        fact("Answers", &list(label.asked().into_iter().map(answer), "and"));
    }
    label.checks.shelf_life.into_iter().for_each(|allowed| fact("Shelf life allowed", &allowed.words()));

    pictures(&mut paper, &placed.layout.draw(Moment::first(at)));
    paper.heading("What each field shows", 10.0);
    for (id, field) in label.fields() {
        if !matches!(&field.content, Content::Text(text) if text.trim().is_empty()) {
            let place = format!("Line {}, field {}", id.line + 1, id.index + 1);
            paper.row(&[(NAMES, STRONG, &place), (WIDTH - NAMES, BODY, &rules::content(label, &field.content))]);
        }
    }
    edge_dates(&mut paper, proof);
    findings(&mut paper, &report);
    paper.heading("Checked on paper", 12.0);
    paper.y += 6.0;
    for (index, name) in ["Name", "Date", "Signature"].into_iter().enumerate() {
        let corner = [LEFT + index as f32 * WIDTH / 3.0, paper.y];
        paper.shade(corner, [WIDTH / 3.0 - 6.0, 0.2], 0.0);
        paper.text([corner[0], corner[1] + 0.8], SMALL, name);
    }
    Ok(paper.finish(&format!("Made with Dotmark on {}.", words::date(proof.today))))
}

fn approval(proof: &Proof) -> String {
    if proof.batch.product.is_some() {
        return ApprovalStatus::of_batch(proof.label, proof.profile, proof.batch).words();
    }
    match Catalogue::of_label(proof.label, proof.file) {
        Ok(table) => ApprovalStatus::of(proof.label, proof.profile, table.as_ref().map(|table| &table.digest)).words(),
        Err(error) => format!("Not known, because the product table did not open. {error}"),
    }
}

fn pictures(paper: &mut Paper, print: &Print) {
    let [width, height] = paper::size(print);
    let zoom = paper::zoom_to_fit(print, [WIDTH, 45.0]).min(10.0);
    let how = if zoom >= 1.0 { "enlarged" } else { "reduced" };
    paper.heading(&format!("The dots, {how} to {:.0}%", zoom * 100.0), height * zoom);
    paper.dots(print, [LEFT, paper.y], zoom, 0.0);
    paper.y += height * zoom + 2.0;
    paper.paragraph(CODE, &print.text());

    let strips = (width / WIDTH).ceil().max(1.0) as usize;
    paper.heading(&format!("True size: {width:.1} by {height:.1} mm"), height + 10.0);
    for strip in 0..strips.min(MOST_STRIPS) {
        paper.need(height);
        paper.dots(print, [LEFT, paper.y], 1.0, strip as f32 * WIDTH);
        paper.y += height + 3.0;
    }
    if strips > 1 {
        paper.paragraph(
            SMALL,
            &format!("The code is cut into {strips} strips, of which {} are shown.", strips.min(MOST_STRIPS)),
        );
    }
    paper.need(5.0);
    paper.shade([LEFT, paper.y + 1.2], [50.0, 0.6], 0.0);
    let note = "This bar is 50 mm on a sheet printed at 100%. Line speed and distance change the size on a pack.";
    paper.text([LEFT + 53.0, paper.y], SMALL, note);
    paper.y += 4.0;
}

/// The pack before and the pack after each edge that the label meets.
fn edges(proof: &Proof) -> Vec<(String, [Moment; 2])> {
    let (label, from) = (proof.label, Moment::first(proof.at));
    let jumps = Jump::ALL.iter().filter_map(|jump| Some((jump.name().to_owned(), jump.next(label, from).ok()?)));
    let mut edges: Vec<_> = jumps.collect();
    let after = |at: DateTime| Jump::Midnight.next(label, Moment::first(at)).ok();
    let leap_day = Jump::LeapDay.next(label, from).ok();
    edges.extend(leap_day.and_then(|[_, day]| after(day.at)).map(|pair| ("After the leap day".to_owned(), pair)));
    for (name, rule) in label.dates.iter().filter(|(_, rule)| !rule.offset.is_empty()) {
        let Some(reckoning) = resolve::reckoning(label, proof.profile, rule, proof.batch) else { continue };
        let printed = |at: DateTime| reckoning.at(at).printed;
        let days = || Period::ten_years_from(proof.at.date()).days().map(|day| day.at(12, 0, 0, 0));
        let pairs = || days().zip(days().skip(1));
        let new_year = pairs().find(|(a, b)| printed(*a).year() != printed(*b).year());
        let leap_day = pairs().find(|(_, b)| (printed(*b).month(), printed(*b).day()) == (2, 29));
        for (what, pair) in [("a new year", new_year), ("29 February", leap_day)] {
            edges.extend(pair.map(|pair| (format!("{name} reaches {what}"), [pair.0, pair.1].map(Moment::first))));
        }
    }
    edges
}

fn edge_dates(paper: &mut Paper, proof: &Proof) {
    paper.heading("The code at its edge dates", 20.0);
    if proof.label.production_date(proof.batch).is_some() {
        paper.paragraph(SMALL, "Batch dates are those of a batch begun at that moment.");
    }
    let half = (WIDTH - NAMES) / 2.0;
    for (name, moments) in edges(proof) {
        let cell = |moment: Moment| {
            let batch = Batch { started: moment.at, date: None, ..proof.batch.clone() };
            let placed = families::place(proof.label, proof.profile, &batch, Unanswered::IsSampled).ok();
            let sound = placed.filter(|placed| !placed.problems.has_errors());
            let pack = if moment.product > 1 { format!(", pack {}", moment.product) } else { String::new() };
            let text = sound.map_or("(cannot be printed)".to_owned(), |placed| placed.layout.draw(moment).text());
            (format!("{}{pack}", moment.at.strftime("%a %-d %b %Y, %H:%M:%S")), text)
        };
        let [(before, old), (after, new)] = moments.map(cell);
        paper.need(8.0 + CODE.leading() * new.lines().count() as f32);
        paper.text([LEFT + NAMES, paper.y], SMALL, &before);
        paper.text([LEFT + NAMES + half, paper.y], SMALL, &after);
        paper.y += SMALL.leading();
        paper.row(&[(NAMES, STRONG, &name), (half, CODE, &old), (half, CODE, &new)]);
    }
}

fn findings(paper: &mut Paper, report: &Report) {
    paper.heading(&format!("Findings from {} to {}", report.period.from, report.period.to), 8.0);
    if report.problems.is_empty() && report.findings.is_empty() {
        paper.paragraph(BODY, "None.");
    }
    let mut row = |name: &str, text: &str| paper.row(&[(NAMES, STRONG, name), (WIDTH - NAMES, BODY, text)]);
    for problem in report.all_problems() {
        let place = problem.field.map(|id| format!(" ({id})")).unwrap_or_default();
        row(if problem.severity == Severity::Error { "Error" } else { "Warning" }, &format!("{}{place}", problem.text));
    }
    for (finding, reason) in report.accepted() {
        row("Accepted", &format!("{}\nReason: {reason}", finding.problem().text));
    }
}
