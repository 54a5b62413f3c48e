//! Chapter 2: heads and logical lines.

use super::fonts::GRID;
use super::{HEAD_HEIGHT, inches};
use crate::label::profile::{Head, Heads, LogicalLine, OWN_HEADS, Profile, Side};
use crate::label::units::{Dots, Mils};
use crate::label::words::count;
use crate::printer::Format;
use crate::printer::print::{Band, Print, Scale};

pub const MOST_HEADS: usize = 32;
pub const MOST_LINES: u8 = 36;
/// Assumption: the manual's largest head has 24.
pub const MOST_DOTS: u16 = 128;
pub const FURTHEST: Mils = Mils(99_999);

/// Heads and the dots of each, for profiles that list none.
const STANDARD: [(usize, u16); 9] = [(4, 18), (1, 18), (2, 18), (3, 18), (6, 18), (8, 18), (1, 9), (2, 9), (4, 9)];

fn standard((heads, dots): (usize, u16)) -> Heads {
    Heads::plain(vec![Head { dots: Dots(dots), offset: Mils(1000), side: Side::LeftToRight }; heads])
}

pub fn formats() -> Vec<Format> {
    let format = |(heads, dots)| Format {
        id: format!("{heads}x{dots}"),
        title: format!("{} of {dots} dots", count(heads, "head")),
    };
    let own = Format { id: OWN_HEADS.to_owned(), title: "Its own list of heads".to_owned() };
    STANDARD.into_iter().map(format).chain([own]).collect()
}

pub fn format_for(lines: usize) -> Option<String> {
    STANDARD.iter().find(|(heads, _)| *heads >= lines).map(|(heads, dots)| format!("{heads}x{dots}"))
}

pub fn are_listed(profile: &Profile) -> bool {
    profile.format == OWN_HEADS && !profile.heads.chain.is_empty()
}

/// As stated, sound or not. The default stands in for a format that is none.
pub fn stated(profile: &Profile) -> Heads {
    if are_listed(profile) { profile.heads.clone() } else { standard(parse(&profile.format).unwrap_or(STANDARD[0])) }
}

/// A standard format stays where it comes to the same.
pub fn adopt(profile: &mut Profile, held: Heads) {
    if !held.chain.is_empty() && held != stated(profile) {
        profile.set_heads(held);
    }
}

fn parse(format: &str) -> Option<(usize, u16)> {
    let (heads, dots) = format.split_once('x')?;
    Some((heads.parse().ok().filter(|heads| (1..=MOST_HEADS).contains(heads))?, dots.parse().ok()?))
}

pub fn checked(profile: &Profile) -> Result<Heads, String> {
    if profile.format != OWN_HEADS && parse(&profile.format).is_none() {
        return Err(format!(
            "{:?} is no format of a Series 2. Write 1 to {MOST_HEADS} heads and the dots of each, like 4x18.",
            profile.format
        ));
    }
    let heads = stated(profile);
    if heads.chain.len() > MOST_HEADS {
        return Err(format!("A Series 2 drives at most {MOST_HEADS} heads. Remove some."));
    }
    for (number, head) in (1..).zip(&heads.chain) {
        if !(1..=MOST_DOTS).contains(&head.dots.0) {
            return Err(format!("Head {number} has {}. Give it 1 to {MOST_DOTS}.", head.dots));
        }
        if head.offset > FURTHEST {
            return Err(format!("Head {number} is more than {} from the photocell. Correct it.", inches(FURTHEST)));
        }
    }
    for (index, line) in heads.lines.iter().enumerate() {
        let LogicalLine { number, first_dot, last_dot } = *line;
        if !(1..=MOST_LINES).contains(&number) || heads.lines[..index].iter().any(|other| other.number == number) {
            return Err(format!("Each logical line needs its own number from 1 to {MOST_LINES}. Renumber {number}."));
        }
        if first_dot == 0 || first_dot > last_dot || last_dot > heads.dots().0 {
            let dots = heads.dots().0;
            return Err(format!(
                "Logical line {number} runs from dot {first_dot} to {last_dot}, but the heads have 1 to {dots}. \
                 Correct it."
            ));
        }
    }
    Ok(heads)
}

/// Why a font of `height` would be illegible on `line`: its top dot, and every second after it, needs an odd orifice.
pub fn illegible(heads: &Heads, line: LogicalLine, height: Dots) -> Option<String> {
    let (first, last, number) = (line.first_dot, line.first_dot.saturating_add(height.0 - 1), line.number);
    let mut used = heads.spans().filter(|(_, dots)| *dots.start() <= last && *dots.end() >= first);
    let (top, dots) = used.next()?;
    if first.abs_diff(*dots.start()) % 2 == 1 {
        return Some(format!(
            "Logical line {number} starts on an even dot of its head, where the fonts print illegibly. \
             Start it one dot higher or lower."
        ));
    }
    used.find_map(|(head, dots)| {
        let why = if head.side != top.side {
            "heads on both sides of the conveyor"
        } else if first.abs_diff(*dots.start()) % 2 == 1 {
            "a head with an odd number of dots and the next, which prints illegibly"
        } else {
            return None;
        };
        Some(format!("On logical line {number}, this font spans {why}. Use a smaller font."))
    })
}

/// As in `SPHD` and the answer to `QPHD`.
pub fn read_head(dots: &str, offset: &str, direction: &str) -> Option<Head> {
    let side = Side::ALL[usize::from(direction.parse::<u32>().ok()? != 0)];
    Some(Head { dots: Dots(dots.parse().ok()?), offset: Mils(offset.parse().ok()?), side })
}

/// As in `SLGL` and the answer to `QPLN`.
pub fn read_line(number: &str, dots: &str) -> Option<LogicalLine> {
    let (first, last) = dots.split_once(':')?;
    Some(LogicalLine::new(number.parse().ok()?, first.trim().parse().ok()?..=last.trim().parse().ok()?))
}

pub fn scale(profile: &Profile) -> Scale {
    let inches_high: f32 = HEAD_HEIGHT.value(profile).parse().unwrap_or(1.0);
    Scale { x: GRID.0 as f32 * Mils::MILLIMETRES, y: inches_high * 25.4 / 18.0 }
}

pub fn blank(heads: &Heads, profile: &Profile) -> Print {
    let band =
        |line: LogicalLine| Band { top: line.first_dot.saturating_sub(1).into(), height: line.height().0.into() };
    let mut print = Print::blank(heads.dots().0.into(), scale(profile));
    print.bands = heads.lines.iter().copied().map(band).collect();
    print.heads = heads.spans().map(|(head, dots)| (band(LogicalLine::new(0, dots)), head.side)).collect();
    print
}

pub fn words(heads: &Heads) -> String {
    let dots: Vec<String> = heads.chain.iter().map(|head| head.dots.0.to_string()).collect();
    format!("{} ({} dots) and {}", count(dots.len(), "head"), dots.join(", "), count(heads.lines.len(), "logical line"))
}
