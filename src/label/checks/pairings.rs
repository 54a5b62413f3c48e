//! Checks that the GS1 identifiers of all a label's codes go together, as they end up on one pack.

use crate::label::content::Data;
use crate::label::document::Label;
use crate::label::field::FieldId;
use crate::label::gs1;
use crate::label::problem::Problems;

pub fn check_pairings(label: &Label, problems: &mut Problems) {
    let mut held: Vec<(FieldId, &str)> = Vec::new();
    for (id, code) in label.codes() {
        let Data::Gs1(elements) = &code.data else { continue };
        for element in elements.iter().filter(|element| gs1::lookup(&element.ai).is_some()) {
            if held.iter().all(|(_, known)| *known != element.ai) {
                held.push((id, &element.ai));
            }
        }
    }
    let mut present: Vec<&str> = held.iter().map(|(_, ai)| *ai).collect();
    if label.codes().any(|(_, code)| code.holds_plain_gtin()) {
        present.push(gs1::GTIN);
    }
    for (index, (id, ai)) in held.iter().enumerate() {
        let clash = held[..index].iter().find_map(|(_, earlier)| gs1::clash(earlier, ai));
        for why in [clash, gs1::lacks(ai, &present)].into_iter().flatten() {
            problems.warning(*id, why);
        }
    }
}
