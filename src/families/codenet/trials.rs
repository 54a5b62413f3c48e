//! Test labels for the assumptions that a few packs can show.

use crate::printer::trial::Trial;

pub const TRIALS: &[Trial] = &[
    Trial {
        title: "fonts and lines",
        lines: &["HEX 0123456789", "Mixed case .,-/:"],
        checks: &["Each letter is about as wide as shown.", "One empty row of dots parts the two lines."],
        ..Trial::PLAIN
    },
    Trial {
        title: "dates",
        lines: &["{date:DD/MM/YY} J{date:JJJ} W{date:WW} +300 {date+300d:DD MMM YYYY}"],
        checks: &[
            "The day of the year and the week are as shown.",
            "The date 300 days ahead and its month's name are as shown.",
        ],
        ..Trial::PLAIN
    },
    Trial {
        title: "counters and shifts",
        lines: &["N{counter:8..9} {counter:0005..0001} S{shift:A=06:00,B=14:00,C=22:00}"],
        checks: &[
            "The first counter starts again at 8 after 9, and the second counts down.",
            "The shift is as shown. From 22:00 to 06:00 it is C, also after midnight.",
        ],
        packs: 3,
        ..Trial::PLAIN
    },
];
