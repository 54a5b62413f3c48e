//! A workbook's number formats (ECMA-376 part 1, 18.8.30 and 18.8.31). `ssfmt` writes what a sheet shows.

use ssfmt::ast::FormatPart;
use ssfmt::{DateSystem, FormatOptions, NumberFormat, Section};

use super::cell::{Detail, Flaw, without_zero_decimals};

/// A spreadsheet takes no longer format.
const LONGEST_CODE: usize = 255;
/// `ssfmt` writes zeros for the decimals after these.
const MOST_DECIMALS: usize = 10;

/// It stands for the slash of `00\/00`, which `ssfmt` would take for a fraction's.
const LITERAL_SLASH: char = '\u{E000}';

pub struct CellFormat {
    plain: PlainFormat,
    look: Look,
}

enum Look {
    General,
    /// A format such as `00000`, whose plain text is what it shows. Long lists are full of it, so it takes a short cut.
    Zeros,
    Number(NumberFormat),
    /// A date or a time that is written the same way on every computer.
    FixedDate(NumberFormat),
    RegionalDate,
    Unclear,
}

impl CellFormat {
    pub const GENERAL: Self = Self { plain: PlainFormat::General, look: Look::General };

    pub fn new(id: u32, code: &str) -> Self {
        let lower = code.to_lowercase();
        let is_general = matches!(lower.trim(), "" | "general");
        let look = match id {
            // A workbook has no code for these, since the computer's region supplies it.
            14..=22 | 27..=36 | 45..=47 | 50..=58 | 71..=81 if is_general => Look::RegionalDate,
            5..=8 | 59..=70 if is_general => Look::Unclear,
            _ if is_general || code == "@" => Look::General,
            _ if code.len() > LONGEST_CODE || lower.contains("[dbnum") || lower.contains("[natnum") => Look::Unclear,
            _ if code.bytes().all(|byte| byte == b'0') => Look::Zeros,
            _ => match NumberFormat::parse(&prepared(code)) {
                Ok(format) if !format.is_date_format() => Look::Number(format),
                Ok(_) if id < 164 => Look::RegionalDate,
                Ok(_) => fixed_date(&lower).map_or(Look::RegionalDate, Look::FixedDate),
                Err(_) => Look::Unclear,
            },
        };
        Self { plain: PlainFormat::parse(code), look }
    }

    /// Returns a number's plain text, and what else is known of it.
    pub fn number(&self, value: f64) -> (String, Detail) {
        if value.abs() >= 1e15 || value.is_nan() {
            return (general(value), Flaw::TooManyDigits.into());
        }
        let shown = match &self.look {
            Look::General => return (general(value), Detail::default()),
            Look::FixedDate(_) | Look::RegionalDate => return (general(value), Flaw::DateOrTime.into()),
            Look::Number(format) => show(format, value).map(|shown| shown.replace(LITERAL_SLASH, "/")),
            Look::Zeros => return (self.plain.write(value).unwrap_or_else(|| general(value)), Detail::default()),
            Look::Unclear => None,
        };
        let plain = self.plain.write(value);
        let is_whole = |text: &String| without_zero_decimals(text).bytes().all(|byte| byte.is_ascii_digit());
        let number = if plain.as_ref().is_some_and(is_whole) { None } else { Some(general(value).into()) };
        let plain = plain.or(shown.clone()).unwrap_or_else(|| general(value));
        let flaw = shown.is_none().then_some(Flaw::UnclearFormat);
        let shown = shown.filter(|shown| *shown != plain).map(Into::into);
        (plain, Detail { flaw, shown, number })
    }

    /// Returns how a date is shown, if that is the same on every computer.
    pub fn date(&self, serial: f64, is_1904: bool) -> Option<String> {
        let Look::FixedDate(format) = &self.look else { return None };
        let date_system = if is_1904 { DateSystem::Date1904 } else { DateSystem::Date1900 };
        // Spreadsheets count the days before March 1900 differently, and end with the year 9999.
        if !(61.0..2_957_003.0).contains(&serial) {
            return None;
        }
        // A sheet rounds to the second, so the last instant of a day shows as the next.
        let serial = (serial * 86_400.0).round() / 86_400.0;
        format.try_format(serial, &FormatOptions { date_system, ..FormatOptions::default() }).ok()
    }

    /// Returns what the format makes of a text, as `"L-"@` does.
    pub fn text(&self, text: &str) -> Detail {
        let Look::Number(format) = &self.look else { return Detail::default() };
        let sections = format.sections();
        let Some(section) = sections.get(3).or(sections.last().filter(|last| last.has_text_placeholder())) else {
            return Detail::default();
        };
        // `ssfmt` looks for a text's section in the fourth place only.
        let shown = NumberFormat::from_sections(vec![section.clone(); 4]).format_text(text, &FormatOptions::default());
        Detail {
            shown: (!shown.is_empty() && shown != text).then(|| shown.replace(LITERAL_SLASH, "/").into()),
            ..Detail::default()
        }
    }
}

/// Rewrites the two things that `ssfmt` would misread.
fn prepared(code: &str) -> String {
    let mut prepared = String::new();
    let (mut is_quoted, mut is_escaped) = (false, false);
    for c in code.chars().chain([';']) {
        let is_literal = is_quoted || is_escaped;
        // It drops a `General` that ends a section, as in `"L-"General`. A fill shows nothing, and keeps it.
        if c == ';' && !is_literal && prepared.to_lowercase().ends_with("general") {
            prepared.push_str("* ");
        }
        prepared.push(if c == '/' && is_literal { LITERAL_SLASH } else { c });
        is_quoted ^= c == '"' && !is_escaped;
        is_escaped = !is_literal && matches!(c, '\\' | '_' | '*');
    }
    prepared.pop();
    prepared
}

/// Accepts digits and literal separators only. Names follow the computer's language, and a bare `/` its region.
fn fixed_date(code: &str) -> Option<NumberFormat> {
    let mut escaped = String::new();
    let mut chars = code.strip_suffix(";@").unwrap_or(code).chars();
    while let Some(c) = chars.next() {
        match c {
            'd' | 'm' | 'y' | 'h' | 's' | ':' => escaped.push(c),
            '.' | '-' | ' ' => escaped.extend(['\\', c]),
            '\\' => escaped.extend(['\\', chars.next().filter(|c| "./- :".contains(*c))?]),
            _ => return None,
        }
    }
    // `ssfmt` takes every `m` after an hour for minutes.
    let has_date_after_time = escaped.split_once('h').is_some_and(|(_, after)| after.contains(['d', 'y']));
    if has_date_after_time || escaped.contains("mmm") || escaped.contains("ddd") {
        None
    } else {
        NumberFormat::parse(&escaped).ok()
    }
}

/// Returns what the sheet shows, or `None` where that is nothing or `ssfmt` would write something else.
fn show(format: &NumberFormat, value: f64) -> Option<String> {
    let section = section_for(format, value)?;
    let has = |wanted: fn(&FormatPart) -> bool| section.parts.iter().any(wanted);
    // A long number keeps all its digits, though a scientific format or a narrow column shortens it on the screen.
    if has(|part| matches!(part, FormatPart::Scientific { .. })) {
        return Some(general(value));
    }
    let has_other_digits = has(|part| matches!(part, FormatPart::Locale(it) if it.lcid.is_some_and(|id| id > 0xFFFF)));
    let decimals = section.parts.iter().skip_while(|part| **part != FormatPart::DecimalPoint);
    let loses_decimals = decimals.filter(|part| matches!(part, FormatPart::Digit(_))).count() > MOST_DECIMALS
        && general(value).split_once('.').is_some_and(|(_, decimals)| decimals.len() > MOST_DECIMALS);
    // `ssfmt` writes a fraction correctly only if it has a whole part, such as `# ?/?`.
    let is_odd_fraction =
        has(|part| matches!(part, FormatPart::Fraction { integer_digits, .. } if integer_digits.is_empty()));
    if section.parts.is_empty()
        || is_odd_fraction
        || has_other_digits
        || loses_decimals
        || section.has_text_placeholder()
        || section.has_date_parts()
    {
        return None;
    }

    let mut section = Section { condition: None, ..section.clone() };
    // `ssfmt` would move the General part to the front, and shorten a long number.
    for part in section.parts.iter_mut().filter(|part| **part == FormatPart::GeneralNumber) {
        *part = FormatPart::EscapedLiteral(general(value.abs()));
    }
    // It would also drop a point that has no digits after it, and every point but the first.
    let last_digit = section.parts.iter().rposition(|part| matches!(part, FormatPart::Digit(_)));
    let points = section.parts.iter_mut().enumerate().filter(|(_, part)| **part == FormatPart::DecimalPoint);
    for (earlier, (index, point)) in points.enumerate() {
        if earlier > 0 || last_digit < Some(index) {
            *point = FormatPart::EscapedLiteral(".".to_owned());
        }
    }
    // A spreadsheet rounds the decimal 1.005 up, while the nearest binary number is a little less. The nudge also
    // makes `ssfmt` round a whole number that is shown in thousands.
    let is_scaled = section.parts.contains(&FormatPart::ThousandsSeparator) && value.abs() < 1e12;
    let decimal: f64 = general(value.abs()).parse().ok()?;
    let nudged = if decimal.fract() != 0.0 || is_scaled { decimal * (1.0 + 2.0 * f64::EPSILON) } else { decimal };
    let digits = NumberFormat::from_sections(vec![section]).try_format(nudged, &FormatOptions::default()).ok()?;
    let digits = digits.trim();
    let has_minus = value < 0.0 && format.sections().len() == 1 && digits.contains(|c| matches!(c, '1'..='9'));
    (!digits.is_empty()).then(|| if has_minus { format!("-{digits}") } else { digits.to_owned() })
}

/// The sections are for positive numbers, negative ones, zero and text, unless they have conditions.
fn section_for(format: &NumberFormat, value: f64) -> Option<&Section> {
    let mut sections = format.sections();
    if let [numbers @ .., last] = sections
        && !numbers.is_empty()
        && last.has_text_placeholder()
    {
        sections = numbers;
    }
    if format.has_condition() {
        // Spreadsheets differ in where they show the sign under a condition.
        let applies = |section: &&Section| section.condition.is_none_or(|condition| condition.evaluate(value));
        return sections.iter().find(applies).filter(|_| value >= 0.0);
    }
    match sections {
        [_, negative, ..] if value < 0.0 => Some(negative),
        [_] if value < 0.0 && format.sections().len() > 1 => None,
        [_, _, zero, ..] if value == 0.0 => Some(zero),
        _ => sections.first(),
    }
}

/// Writes a number to the 15 digits that a spreadsheet keeps, so that 0.1 + 0.2 is 0.3.
pub fn general(value: f64) -> String {
    if value.fract() == 0.0 { value } else { format!("{value:.14e}").parse().unwrap_or(value) }.to_string()
}

/// A format's leading zeros and decimals, without the rest. An approval holds the digest of products' numbers and
/// shelf lives in this form, so **what it writes must never change**.
enum PlainFormat {
    General,
    /// A format such as `000000` or `#,##0.00`. Thousands are not grouped.
    Fixed {
        digits: usize,
        decimals: usize,
    },
    /// A format such as `000-0000`.
    Mask(String),
    Other,
}

impl PlainFormat {
    fn parse(code: &str) -> Self {
        let mut plain = String::new();
        let mut chars = code.split(';').next().unwrap_or_default().chars();
        while let Some(c) = chars.next() {
            match c {
                // These mean padding, as wide as the character that follows.
                '_' | '*' => {
                    chars.next();
                }
                '\\' | '"' => {}
                c => plain.push(c),
            }
        }
        let plain = plain.trim();
        let (whole, fraction) = plain.split_once('.').unwrap_or((plain, ""));
        let only = |text: &str, allowed: &str| text.chars().all(|c| allowed.contains(c));
        if plain.is_empty() || plain == "@" || plain.eq_ignore_ascii_case("general") || plain.ends_with("E+00") {
            Self::General
        } else if only(whole, "0#,") && !whole.ends_with(',') && only(fraction, "0") {
            Self::Fixed { digits: whole.matches('0').count(), decimals: fraction.len().min(30) }
        } else if only(whole, "#0") && only(fraction, "#") {
            Self::General
        } else if only(plain, "0- ") {
            Self::Mask(plain.to_owned())
        } else {
            Self::Other
        }
    }

    fn write(&self, value: f64) -> Option<String> {
        match self {
            Self::General => Some(general(value)),
            &Self::Fixed { digits, decimals } => {
                // A spreadsheet rounds the decimal number, and halves away from zero.
                let scale = 10f64.powi(decimals as i32);
                let rounded = general(value * scale).parse::<f64>().ok()?.round() / scale;
                let width = digits.min(255) + decimals + usize::from(decimals > 0) + usize::from(rounded < 0.0);
                Some(format!("{rounded:0width$.decimals$}"))
            }
            Self::Mask(mask) => {
                let text = general(value);
                let mut digits = text.chars().rev();
                let fill = |c: char| if c == '0' { digits.next().unwrap_or('0') } else { c };
                let backwards: Vec<char> = mask.chars().rev().map(fill).collect();
                let fits = digits.next().is_none() && value >= 0.0 && value.fract() == 0.0;
                fits.then(|| backwards.into_iter().rev().collect())
            }
            Self::Other => None,
        }
    }
}
