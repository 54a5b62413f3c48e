//! Makes a new field valid for the printer, and says which kinds of field a printer cannot have.

use std::cell::RefCell;

use super::destination::Destination;
use super::kind::FieldKind;
use crate::label::Label;
use crate::label::code::Code;
use crate::label::field::{Content, FieldId};
use crate::label::logo::{Logo, Picture};
use crate::label::profile::Profile;
use crate::message::{Message, messages};
use crate::printer::Model;

messages! {
    enum UnavailableTool {
        NoBarcodes { printer: &'static str } = "A {$printer} prints no barcodes.",
        No2dCodes { printer: &'static str } = "A {$printer} prints no 2D codes.",
        NoLogos { printer: &'static str } = "Dotmark cannot send a logo to a {$printer}.",
        NoRoom = "This print format has no room for it. Choose a format with taller print.",
    }
}

/// A fix may bring the next error to light, so only this many are tried in a row.
const MOST_FIXES: usize = 2;
/// The first few symbologies of a kind are the usual ones.
const MOST_SYMBOLOGIES: usize = 4;

impl FieldKind {
    /// Returns why this printer cannot have such a field. The answers for the latest profile are kept, so it can be
    /// called for each frame.
    pub fn unavailable(self, profile: &Profile) -> Option<Message> {
        type Reasons = Vec<(FieldKind, Message)>;
        thread_local! {
            static LATEST: RefCell<Option<(Profile, Reasons)>> = const { RefCell::new(None) };
        }
        LATEST.with_borrow_mut(|latest| {
            latest.take_if(|(known, _)| known != profile);
            let (_, reasons) = latest.get_or_insert_with(|| {
                let kinds = [Self::Barcode, Self::Code2d, Self::Logo].into_iter();
                (
                    profile.clone(),
                    kinds.filter_map(|kind| Some((kind, kind.try_alone(profile).err()?.into()))).collect(),
                )
            });
            reasons.iter().find(|(kind, _)| *kind == self).map(|(_, why)| why.clone())
        })
    }

    /// Tries it as the only field of a label.
    fn try_alone(self, profile: &Profile) -> Result<(), UnavailableTool> {
        let destination = Destination::default();
        let mut label = Label { name: "LABEL".to_owned(), profile: profile.clone(), ..Label::default() };
        let Some(model) = destination.model(&label) else { return Ok(()) };
        let field = self.new_field(&mut label);
        let printer = model.title;
        if self.contents(model, &field.content).is_empty() {
            return Err(match self {
                Self::Barcode => UnavailableTool::NoBarcodes { printer },
                Self::Code2d => UnavailableTool::No2dCodes { printer },
                _ => UnavailableTool::NoLogos { printer },
            });
        }
        label.lines.push(vec![field]);
        match fit(self, &label, FieldId::default(), 0, &destination) {
            Some(_) => Ok(()),
            None => Err(UnavailableTool::NoRoom),
        }
    }

    /// Lists what a new field may start as on this printer, the best first.
    fn contents(self, model: &Model, usual: &Content) -> Vec<Content> {
        let capabilities = model.family.capabilities();
        match self {
            Self::Barcode | Self::Code2d => {
                let symbologies = capabilities.codes.iter().map(|form| form.symbology);
                let of_kind = symbologies.filter(|symbology| symbology.is_2d() == (self == Self::Code2d));
                of_kind.take(MOST_SYMBOLOGIES).map(|symbology| Content::Code(Code::sample(symbology))).collect()
            }
            Self::Logo if !capabilities.logos.uploads && capabilities.logos.held_names.is_none() => Vec::new(),
            Self::Logo => {
                let mut logo = Logo::sample();
                if !capabilities.logos.uploads {
                    logo.held = true;
                    capabilities.logos.usual_name.clone_into(&mut logo.name);
                }
                // The smallest font has five dots.
                let small = Picture::from_fn(5, 5, |x, y| (x % 4 == 0) != (y % 4 == 0));
                let small = small.ok().map(|dots| Logo { dots, ..logo.clone() });
                [logo].into_iter().chain(small).map(Content::Logo).collect()
            }
            _ => vec![usual.clone()],
        }
    }
}

/// Returns the label with its new field at `id` made valid, or `None` if it cannot be. The other fields had
/// `errors_before` errors.
pub(super) fn fit(
    kind: FieldKind,
    label: &Label,
    id: FieldId,
    errors_before: usize,
    destination: &Destination,
) -> Option<Label> {
    // A fix may change what a date or a counter means, and that is for the user to choose.
    let may_fix = matches!(kind, FieldKind::Space | FieldKind::Barcode | FieldKind::Code2d | FieldKind::Logo);
    let model = destination.model(label)?;
    let contents = kind.contents(model, &label.field(id)?.content);
    // The print format changes only as a last resort, and only where a download sets it.
    for may_change_format in [false, true] {
        if may_change_format && !(may_fix && model.family.capabilities().sends_format) {
            break;
        }
        let search = Search { id, errors_before, may_change_format, destination };
        for content in &contents {
            let mut label = label.clone();
            label.field_mut(id)?.content.clone_from(content);
            if let Some(fitted) = search.fixed(label, if may_fix { MOST_FIXES } else { 0 }) {
                return Some(fitted);
            }
        }
    }
    None
}

struct Search<'a> {
    id: FieldId,
    errors_before: usize,
    may_change_format: bool,
    destination: &'a Destination,
}

impl Search<'_> {
    fn fixed(&self, label: Label, fixes_left: usize) -> Option<Label> {
        let problems = self.destination.place(&label)?.problems;
        let Some(error) = problems.errors().find(|error| error.field == Some(self.id)) else {
            let errors = problems.errors().filter(|error| error.field.is_some()).count();
            return (errors <= self.errors_before).then_some(label);
        };
        let fixes_left = fixes_left.checked_sub(1)?;
        for fix in &error.fixes {
            let mut fixed = label.clone();
            fix.apply(&mut fixed);
            if self.is_allowed(&label, &fixed)
                && let Some(fitted) = self.fixed(fixed, fixes_left)
            {
                return Some(fitted);
            }
        }
        None
    }

    /// A fix may change the new field, but not its kind, and nothing else but perhaps the print format.
    fn is_allowed(&self, before: &Label, after: &Label) -> bool {
        let mut expected = before.clone();
        let (Some(old), Some(new)) = (expected.field_mut(self.id), after.field(self.id)) else { return false };
        if old.content.kind() != new.content.kind() {
            return false;
        }
        old.clone_from(new);
        if self.may_change_format {
            expected.profile.format.clone_from(&after.profile.format);
        }
        expected == *after
    }
}
