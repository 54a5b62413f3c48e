//! Reads the label back from a Videojet, which tells only the text of its last print (5.1.9).

use crate::families::esi::profile::matrix::Matrix;
use crate::families::esi::profile::{EsiProfile, ProfileChange};
use crate::families::esi::protocol::client::Client;
use crate::label::field::Style;
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::messages;
use crate::printer::import::{Atom, Imported};
use crate::raster::font_registry::FontRegistry;

messages! {
    enum EsiReadGap {
        OnlyText = "A Videojet tells only the text of its last print. Any date, time, shift or counter in it is now \
            fixed text that never moves on: replace each with a field of its kind, and choose the font sizes.",
    }
}

pub fn read(wire: &mut Wire, profile: &Profile, _: &FontRegistry, _: Option<&str>) -> Result<Option<Imported>, Fault> {
    let mut client = Client::open(wire)?.0;
    let printed = client.last_printed()?;
    let globals = client.globals()?;
    let mut to = Imported::new("", profile);
    for (line, text) in printed.split('\t').enumerate().filter(|(_, text)| !text.is_empty()) {
        to.add_atoms(line, &Style::default(), [Atom::text(text)]);
    }
    let lines = to.label.lines.len();
    if !EsiProfile::without_fonts(profile).format.is_ok_and(|matrix| matrix.lines == lines) {
        ProfileChange::Format(Matrix::for_lines(lines)).write(&mut to.label.profile);
    }
    globals.write(&mut to.label.profile);
    to.gap(EsiReadGap::OnlyText);
    Ok((!printed.trim().is_empty()).then_some(to))
}
