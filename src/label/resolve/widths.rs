//! Finds the values whose length changes from pack to pack, and the packs on which they are longest.

use jiff::civil::DateTime;

use super::resolved::{Piece, Resolved, Source};
use crate::label::batch::Moment;
use crate::label::counter::Counter;
use crate::label::date::format::{DateFormat, Token};
use crate::label::date::reckon::add_minutes;
use crate::label::units::{MINUTES_A_DAY, TimeOfDay};

/// In this many days, each month meets each weekday on a day of two digits.
const DAYS_SEARCHED: i32 = 366;

impl Resolved {
    /// Whether `source` prints more characters on some packs than on others.
    pub fn changes_length(&self, source: &Source) -> bool {
        match source {
            Source::Date(date) => date.format.tokens.iter().any(|token| token_changes_length(&date.format, token)),
            Source::Counter(name) => {
                let Counter { first, last, leading_zeros, .. } = self.counters[name];
                !leading_zeros && first.max(1).ilog10() != last.max(1).ilog10()
            }
            Source::Shift(shifts) => lengths_differ(shifts.0.iter().map(|shift| &shift.code)),
            Source::Text(_) | Source::Space(_) | Source::Code(_) | Source::Logo(_) => false,
        }
    }

    /// Lists the first pack, and for each row whose length changes, a pack on which it is longest.
    pub fn widest_moments(&self, from: DateTime) -> Vec<Moment> {
        let mut moments = vec![Moment::first(from)];
        for row in &self.lines {
            let changing: Vec<&Piece> = row.iter().filter(|piece| self.changes_length(&piece.source)).collect();
            if !changing.is_empty() {
                moments.push(self.widest_moment(&changing, from));
            }
        }
        moments.dedup();
        moments
    }

    /// The product's number, the time of day and the day hardly affect each other, so each is searched in turn.
    fn widest_moment(&self, pieces: &[&Piece], from: DateTime) -> Moment {
        let length = |moment: &Moment| -> usize {
            pieces.iter().map(|piece| self.text(&piece.source, *moment).trim().chars().count()).sum()
        };
        let mut products = Vec::new();
        let mut times = Vec::new();
        let mut days = 0;
        for piece in pieces {
            match &piece.source {
                Source::Counter(name) => products.push(self.product_of_highest(&self.counters[name])),
                Source::Shift(shifts) => times.extend(shifts.0.iter().map(|shift| shift.from)),
                Source::Date(_) => days = DAYS_SEARCHED,
                Source::Text(_) | Source::Space(_) | Source::Code(_) | Source::Logo(_) => {}
            }
        }
        if days > 0 {
            times.extend((0..24).map(|hour| TimeOfDay::new(hour, 59)));
        }
        let mut widest = Moment::first(from);
        widest = products.into_iter().map(|product| Moment { product, ..widest }).max_by_key(length).unwrap_or(widest);
        let at_time = |time: TimeOfDay| Moment { at: add_minutes(from.date().into(), time.minutes()), ..widest };
        widest = times.into_iter().map(at_time).max_by_key(length).unwrap_or(widest);
        let on_day = |day: i32| Moment { at: add_minutes(widest.at, day * MINUTES_A_DAY), ..widest };
        (0..days).map(on_day).max_by_key(length).unwrap_or(widest)
    }

    /// Returns a product on which the counter shows its highest number.
    fn product_of_highest(&self, counter: &Counter) -> u64 {
        let position = if counter.counts_down() { 0 } else { counter.round() - 1 };
        let steps = (position + counter.round() - counter.beginning()) % counter.round();
        let mut products = steps.saturating_mul(counter.repeats.into());
        let mut carried = counter;
        while let Some(carrier) = carried.carried_by.as_ref().and_then(|name| self.counters.get(name)) {
            products = products.saturating_mul(carrier.round()).saturating_mul(carrier.repeats.into());
            carried = carrier;
        }
        u64::try_from(products).unwrap_or(u64::MAX).saturating_add(1)
    }
}

fn token_changes_length(format: &DateFormat, token: &Token) -> bool {
    match (token, format.table(token)) {
        (_, Some(codes)) => lengths_differ(&codes),
        (Token::Part(part), None) => {
            let (lowest, highest) = part.about().values.clone().into_inner();
            lengths_differ(&[format.write_value(*part, lowest), format.write_value(*part, highest)])
        }
        _ => false,
    }
}

fn lengths_differ<'a>(texts: impl IntoIterator<Item = &'a String>) -> bool {
    let mut lengths = texts.into_iter().map(|text| text.chars().count());
    lengths.next().is_some_and(|first| lengths.any(|length| length != first))
}
