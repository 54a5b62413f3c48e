//! What a Videojet tells of its label: the text of its last print (5.1.9), and no more.

use super::conversation::Client;
use super::matrix::Matrix;
use super::options::{GLOBAL_STROKES, REVERSE};
use super::{import, last_print};
use crate::label::field::Style;
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::printer::import::{Atom, Imported};
use crate::printer::stored::Store;

pub static STORE: Store = Store {
    limits: "A Videojet's jobs cannot be listed, read by name, selected or deleted over ESI. It tells only the text of \
             its last print, which can be imported and compared. Captured commands import in full.",
    decode: import::from_capture,
    check_name: |_| Ok(()),
    list: None,
    read: Some(read),
    compare_text: Some(last_print::compare),
    select: None,
    delete: None,
};

fn read(wire: &mut Wire, profile: &Profile, _: Option<&str>) -> Result<Option<Imported>, Fault> {
    let mut client = Client::open(wire)?.0;
    let (printed, globals) = (client.last_printed()?, client.globals()?);
    let mut to = Imported::new("", profile);
    for (line, text) in printed.split('\t').enumerate().filter(|(_, text)| !text.is_empty()) {
        to.add_atoms(line, &Style::default(), [Atom::text(text)]);
    }
    let (lines, profile) = (to.label.lines.len(), &mut to.label.profile);
    if Matrix::named(&profile.format).ok().is_none_or(|matrix| matrix.lines != lines) {
        profile.format = Matrix::for_lines(lines).id.to_owned();
    }
    REVERSE.switch(profile, globals.reverse);
    GLOBAL_STROKES.set(profile, &globals.strokes.to_string());
    to.gap(
        "A Videojet tells only the text of its last print. Any date, time, shift or counter in it is now fixed text \
         that never moves on: replace each with a field of its kind, and choose the font sizes.",
    );
    Ok((!printed.trim().is_empty()).then_some(to))
}
