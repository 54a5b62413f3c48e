//! Versions of a label, from a file or from the log, and the dots in which two of them differ.

use std::collections::HashSet;

use crate::families;
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::products::Rows;
use crate::label::resolve::Unanswered;
use crate::message::{Message, messages};
use crate::printer::print::{Mark, Print};
use crate::raster::bitmap::Bitmap;
use crate::raster::font_registry::FontRegistry;
use crate::store::log::{Kind, Record};

messages! {
    pub enum VersionError {
        NoneApproved { label: String } =
            "The log holds no approved version of {QUOTE($label)}. Name the version to compare it with.",
    }

    enum VersionTitle {
        Approved { who: String, when: String } = "Approved by {$who} on {$when}",
        Withdrawn { when: String } = "As it was when its approval was withdrawn, on {$when}",
        Sent { when: String, printer: String } = "Sent on {$when} to {$printer}",
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Version {
    pub title: Message,
    pub label: Label,
    /// The rows of its product table, where they are known.
    pub rows: Option<Rows>,
}

impl Version {
    pub fn logged(record: &Record) -> Option<Self> {
        let when = record.when.strftime("%Y-%m-%d %H:%M").to_string();
        let title = match record.kind {
            Kind::Approval => VersionTitle::Approved { who: record.who.initials.clone(), when },
            Kind::Withdrawal => VersionTitle::Withdrawn { when },
            _ => VersionTitle::Sent { when, printer: record.printer.clone() },
        };
        Some(Self { title: title.into(), label: record.label.as_deref()?.clone(), rows: record.rows() })
    }

    /// `approval` is what the log has for `label`.
    pub fn approved(approval: Option<&Record>, label: &Label) -> Result<Self, VersionError> {
        approval.and_then(Self::logged).ok_or_else(|| VersionError::NoneApproved { label: label.name.clone() })
    }
}

/// Returns the dots that an entry holds. Without any, it draws the label at the moment of the entry, on the printer that
/// it went to.
pub fn logged_print(record: &Record, fonts: &FontRegistry) -> Option<Print> {
    if let Some(print) = record.dots().and_then(|dots| dots.print()) {
        return Some(print);
    }
    let label = record.label.as_deref()?;
    let batch = record.batch.clone().unwrap_or_else(|| Batch::starting(record.when));
    let profile = record.profile.as_deref().unwrap_or(&label.profile);
    let placed =
        families::place(&label.at_counts(&record.counts), profile, &batch, Unanswered::IsSampled, fonts).ok()?;
    Some(placed.picture(Moment::first(record.moment())))
}

/// One version's dots.
pub struct Marked {
    pub print: Print,
    /// The same marks, with only the dots that the other version lacks.
    pub changed: Print,
}

impl Marked {
    pub fn changed_dots(&self) -> usize {
        self.changed.marks.iter().map(|mark| mark.dots.ink().count()).sum()
    }
}

/// Draws both at one moment. A product's values come from each version's own rows, and samples stand in for the rest.
pub fn dots(
    [old, new]: [&Version; 2],
    batch: &Batch,
    moment: Moment,
    fonts: &FontRegistry,
) -> Result<[Marked; 2], Message> {
    let draw = |Version { label, rows, title }: &Version| {
        let mut batch = batch.clone();
        let row = batch.product.as_ref().zip(rows.as_ref()).and_then(|(product, rows)| rows.get(&product.key));
        batch.answers.extend(row.cloned().unwrap_or_default());
        match families::place(label, &label.profile, &batch, Unanswered::IsSampled, fonts) {
            Ok(placed) => Ok(placed.layout.draw(moment)),
            Err(why) => Err(Message::joined(": ", [title.clone(), why])),
        }
    };
    let (old, new) = (draw(old)?, draw(new)?);
    let (gone, come) = (lacking(&old, &new), lacking(&new, &old));
    Ok([Marked { print: old, changed: gone }, Marked { print: new, changed: come }])
}

/// Returns a dot's corner and size in micrometres, so that two printers' grids compare.
fn spot(print: &Print, mark: &Mark, (x, y): (usize, usize)) -> [u64; 4] {
    let length = |units: u64, scale: f32| (units as f64 * f64::from(scale) * 1000.0).round() as u64;
    let [across, down] = [mark.pitch.x, mark.pitch.y].map(u64::from);
    let (left, top) = (u64::from(mark.at.x) + x as u64 * across, u64::from(mark.at.y) + y as u64 * down);
    [
        length(left, print.scale.x),
        length(top, print.scale.y),
        length(across, print.scale.x),
        length(down, print.scale.y),
    ]
}

fn lacking(print: &Print, other: &Print) -> Print {
    let theirs: HashSet<[u64; 4]> =
        other.marks.iter().flat_map(|mark| mark.dots.ink().map(move |dot| spot(other, mark, dot))).collect();
    let own = |mark: &Mark| {
        let ink = |x, y| mark.dots.get(x, y) && !theirs.contains(&spot(print, mark, (x, y)));
        Mark { dots: Bitmap::from_fn(mark.dots.width(), mark.dots.height(), ink), ..mark.clone() }
    };
    Print { marks: print.marks.iter().map(own).collect(), ..print.clone() }
}
