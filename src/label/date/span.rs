//! Reads a length of time as people type it, such as a shelf life.

use super::rule::Unit;
use crate::label::text::clean;
use crate::message::{Text, messages};

messages! {
    pub enum SpanError {
        Empty = "There is no number. Write one, like 21, 3w or 18m.",
        NoNumber { text: String } =
            "{QUOTE($text)} does not begin with the digits 0 to 9. Write a whole number, like 21, 3w or 18m.",
        Separator { text: String, separator: char } = "{QUOTE($text)} holds {$separator}, which can mark a fraction \
            or thousands. Write a whole number in digits only, in a smaller unit if need be.",
        UnknownUnit { text: String, unit: String } = "In {QUOTE($text)}, {QUOTE($unit)} is no unit of time. Write one \
            whole number with min, h, d, w, m or y, like 18m.",
        TooLarge { text: String } = "{QUOTE($text)} is too large. Write a smaller number.",
        MinutesOrMonths { text: String, units: Text } =
            "{QUOTE($text)} can mean minutes or months where {$units} are asked for. Write min or months.",
    }
}

/// Reads a whole number with or without a unit, such as `18`, `18m` or `10 days`. As in the notation, `m` is months.
pub fn parse_span(text: &str) -> Result<(i32, Option<Unit>), SpanError> {
    let text = clean(text);
    if text.is_empty() {
        return Err(SpanError::Empty);
    }
    let digits = text.strip_prefix(['+', '-']).unwrap_or(&text);
    let rest = digits.trim_start_matches(|c: char| c.is_ascii_digit());
    if rest.len() == digits.len() {
        return Err(SpanError::NoNumber { text });
    }
    let mut after = rest.chars();
    if let Some(separator @ ('.' | ',' | '\'' | '’' | ' ')) = after.next()
        && after.next().is_some_and(|c| c.is_ascii_digit())
    {
        return Err(SpanError::Separator { text, separator });
    }
    let unit = match rest.trim().to_ascii_lowercase().as_str() {
        "" => None,
        "min" | "mins" | "minute" | "minutes" => Some(Unit::Minutes),
        "h" | "hr" | "hrs" | "hour" | "hours" => Some(Unit::Hours),
        "d" | "day" | "days" => Some(Unit::Days),
        "w" | "wk" | "wks" | "week" | "weeks" => Some(Unit::Weeks),
        "m" | "mo" | "month" | "months" => Some(Unit::Months),
        "y" | "yr" | "yrs" | "year" | "years" => Some(Unit::Years),
        _ => return Err(SpanError::UnknownUnit { unit: rest.trim().to_owned(), text }),
    };
    match text[..text.len() - rest.len()].parse() {
        Ok(amount) => Ok((amount, unit)),
        Err(_) => Err(SpanError::TooLarge { text }),
    }
}

/// Reads a span where a bare number is in the `usual` unit. Among hours and minutes, a bare `m` is refused.
pub fn parse_span_in(text: &str, usual: Unit) -> Result<(i32, Unit), SpanError> {
    let (amount, unit) = parse_span(text)?;
    if usual.is_time() && clean(text).ends_with(['m', 'M']) {
        return Err(SpanError::MinutesOrMonths { text: clean(text), units: usual.plural() });
    }
    Ok((amount, unit.unwrap_or(usual)))
}
