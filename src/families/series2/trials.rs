//! Test labels for the assumptions that a few packs can show.

use crate::printer::trial::Trial;

pub const TRIALS: &[Trial] = &[
    Trial {
        title: "fonts and placing",
        lines: &["HEX 0123456789", "CASE .,-/:"],
        checks: &[
            "The letters are as high and about as wide as shown, so the fonts' numbers are right.",
            "Each line starts at the top of its own dots.",
        ],
        ..Trial::PLAIN
    },
    Trial {
        title: "dates",
        lines: &["{date:DD/MM/YYYY} W{date:WW} J{date:JJJ}", "+300 {date+300d:DD/MM/YY}"],
        checks: &[
            "The week is the ISO week shown, and the year has four digits.",
            "The date 300 days ahead is as shown.",
        ],
        ..Trial::PLAIN
    },
    Trial {
        title: "counts and shifts",
        lines: &["N{counter:1..2} S{shift:A=06:00,B=14:00,C=22:00}"],
        checks: &["The first box carries 1, and the count starts again after 2.", "The shift is as shown."],
        packs: 3,
        ..Trial::PLAIN
    },
];
