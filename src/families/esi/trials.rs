//! Test labels for the assumptions that a few packs can show.

use crate::printer::trial::Trial;

pub const TRIALS: &[Trial] = &[
    Trial {
        title: "fonts and lines",
        lines: &["HEX 0123456789", "Mixed case .,-/:"],
        checks: &[
            "The gaps between letters are about as shown.",
            "Two empty rows of dots part the two lines.",
            "The print is plain: not bold, mirrored or upside down.",
        ],
        ..Trial::PLAIN
    },
    Trial {
        title: "dates",
        lines: &["{date:EEE DD/MM/YY} J{date:JJJ} +300 {date+300d:DD MMM YY}"],
        checks: &[
            "The weekday is spelt as shown. Thursday is THU.",
            "The day of the year, and the date 300 days ahead, are as shown.",
        ],
        ..Trial::PLAIN
    },
    Trial {
        title: "counters and shifts",
        lines: &["N{counter:8..9} {counter:0005..0001} S{shift:A=06:00,B=14:00,C=22:00}"],
        checks: &["The first counter starts again at 8 after 9, and the second counts down.", "The shift is as shown."],
        packs: 3,
        ..Trial::PLAIN
    },
];
