//! From an edit to new dots, for the largest label with codes that each printer takes.

use super::editing::time_edit;
use super::measure::{label, report_time};

pub fn edit_to_dots() {
    let gs1 = "{gs1-datamatrix:(01)09521234543213(17){date+2y:YYMMDD}(10)A26041(21){counter:000001..999999}}";
    let qr = format!("{{qr:{}}}", "Lot 7/".repeat(6));
    let dotcode = format!("{{dotcode:{}}}", "Dot-Code ".repeat(11));
    let (long, matrix) = ("0123456789".repeat(125), format!("{{datamatrix:{}}}", "Lot 7/".repeat(10)));
    let ax = format!("USE {gs1} {qr} {dotcode} {matrix} {long}");
    let videojet = format!("USE {gs1} {qr} {matrix} {}", &long[..185]);
    let (g20i, series2) = (format!("USE {{code128:{}}}{}", &long[..30], &long[..90]), "USE {itf:09521234543213}");
    let small = format!("{{datamatrix:{}}}", "Lot 7/".repeat(4));
    let hitachi = format!("USE {small} {}", &long[..900]);
    let imaje = format!("USE {small} {small} {small} {small} {}", &long[..900]);
    for (model, format, lines) in [
        ("ax350i", "4x7+16+21+32", vec![ax.as_str(), &long, &long, &long]),
        ("vj1880", "25x34", vec![&videojet]),
        ("g20i", "1x150", vec![&g20i]),
        ("series2", "8x18", vec![series2; 8]),
        ("hitachi-ux", "4x7", vec![&hitachi]),
        ("imaje-9040", "1x24", vec![&imaje]),
    ] {
        let mut largest = label(model, &lines);
        largest.profile.format = format.to_owned();
        report_time(&format!("edit to dots, largest label with codes, {model}"), time_edit(largest), 4.0);
    }
}
