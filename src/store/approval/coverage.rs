//! Which printers and which copies of a label an approval covers.

use crate::families;
use crate::label::Label;
use crate::label::approval::{Approval, Digest};
use crate::label::profile::Profile;
use crate::printer::option::OptionSpec;
use crate::raster::font_registry::plain_name;
use crate::store::format1::{label_digest, profile_digest};

/// A revision names its own copy of a font, which is the same font to an approval.
pub(super) fn with_plain_fonts(mut profile: Profile) -> Profile {
    for name in profile.fonts.values_mut() {
        *name = plain_name(name).to_owned();
    }
    profile
}

/// Returns the digest by which the library knows what a label prints.
pub fn content_digest(label: &Label) -> Digest {
    label_digest(&Label { profile: with_plain_fonts(label.profile.clone()), ..label.clone() })
}

fn options_of(profile: &Profile) -> &'static [OptionSpec] {
    families::model(&profile.model).map_or(&[], |model| model.family.capabilities().options)
}

fn without_defaults(profile: Profile) -> Profile {
    let mut plain = profile.clone();
    for option in options_of(&profile) {
        option.copy(&profile, &mut plain);
    }
    with_plain_fonts(plain)
}

/// Returns the printer's profile as it is once a label with the profile `own` is on it, in one spelling.
fn in_effect(own: &Profile, printer: &Profile) -> Profile {
    without_defaults(families::profile_in_effect(own, printer))
}

/// Whether a label with the profile `own` prints on `printer` as it does on its own profile.
pub fn is_same_printer(own: &Profile, printer: &Profile) -> bool {
    own == printer || in_effect(own, own) == in_effect(own, printer)
}

/// Returns the digest by which an approval covers `printer`, and every printer that is the same to this label.
pub fn covering_digest(own: &Profile, printer: &Profile) -> Digest {
    profile_digest(&in_effect(own, printer))
}

pub(super) fn covers(approval: &Approval, own: &Profile, printer: &Profile) -> bool {
    let is_named = |profile: &Profile| approval.profiles.contains(&profile_digest(profile));
    is_same_printer(own, printer)
        || (!approval.profiles.is_empty() && (is_named(printer) || spellings(own, printer).iter().any(is_named)))
}

/// A label file names another printer by the digest of its profile as that was written. So the likely ways to write
/// this one are tried: with no default spelled out, with one or with all, and with any format that the label replaces.
fn spellings(own: &Profile, printer: &Profile) -> Vec<Profile> {
    let plain = without_defaults(printer.clone());
    let (mut all, mut full) = (vec![in_effect(own, printer), plain.clone()], plain.clone());
    for option in options_of(printer) {
        let (key, value) = (option.key.to_owned(), option.value(printer));
        full.options.entry(key.clone()).or_insert(value.clone());
        all.push_mut(plain.clone()).options.entry(key).or_insert(value);
    }
    all.push(full);
    for format in families::model(&printer.model).map(|model| model.family.formats()).unwrap_or_default() {
        all.push(Profile { format: format.id, ..plain.clone() });
    }
    let wanted = in_effect(own, printer);
    all.retain(|other| in_effect(own, other) == wanted);
    all
}
