//! Saves the label in front as a picture, or as the printer's commands.

use crate::export::picture;
use crate::message::text;
use crate::store::output;
use crate::ui::state::{AppContext, Export, Wanted};

pub fn run(cx: &AppContext, export: Export) {
    let (tab, name) = (cx.tab(), cx.tab().title());
    let Some(placed) = &tab.preview.placed else { return };
    match (export, placed.program()) {
        (Export::Picture, _) => {
            let print = placed.picture(tab.preview.moment);
            let wanted = Wanted::save(text!("Export a picture"), &name, &["png", "svg", "pbm"]);
            cx.save_file(wanted, move |path| picture::save(path, &print));
        }
        (Export::Commands, Some(program)) => {
            let bytes: Vec<u8> = program.compile().into_iter().flat_map(|command| command.bytes).collect();
            let wanted = Wanted::save(text!("Export the printer's commands"), &name, &["bin"]);
            cx.save_file(wanted, move |path| output::write(path, &bytes));
        }
        (Export::ForPlc, Some(program)) => {
            let Some(text) = program.for_plc() else { return };
            let wanted = Wanted::save(text!("Export for a PLC"), &name, &["txt"]);
            cx.save_file(wanted, move |path| output::write(path, text.as_bytes()));
        }
        (Export::Commands | Export::ForPlc, None) => {}
    }
}
