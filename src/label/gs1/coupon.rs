//! The layouts of North American coupons, (8110) and (8112). An error is the name of the first part that is wrong.

use std::ops::RangeInclusive;

use jiff::civil::Date;

use crate::message::{Text, text};

/// The digits that have not been read yet.
struct Digits<'a>(&'a str);

impl<'a> Digits<'a> {
    fn take(&mut self, count: usize, part: Text) -> Result<&'a str, Text> {
        let (taken, rest) = self.0.split_at_checked(count).ok_or(part)?;
        self.0 = rest;
        Ok(taken)
    }

    fn one_of(&mut self, allowed: &str, part: Text) -> Result<(), Text> {
        if allowed.contains(self.take(1, part)?) { Ok(()) } else { Err(part) }
    }

    /// Reads a part whose first digit says how many more than `base` digits follow.
    fn counted(&mut self, base: usize, allowed: RangeInclusive<usize>, part: Text) -> Result<(), Text> {
        let extra = self.take(1, part)?.parse().ok().filter(|extra| allowed.contains(extra)).ok_or(part)?;
        self.take(base + extra, part).map(drop)
    }

    /// Skips `digit` if it comes next. Each optional part begins with a digit of its own.
    fn skip(&mut self, digit: char) -> bool {
        let rest = self.0.strip_prefix(digit);
        self.0 = rest.unwrap_or(self.0);
        rest.is_some()
    }

    /// Reads how much must be bought, in which unit, and of which family of products.
    fn purchase(&mut self, part: Text) -> Result<(), Text> {
        self.counted(0, 1..=5, part)?;
        self.one_of("012349", part)?;
        self.take(3, part).map(drop)
    }

    /// A further purchase names its company too, where 9 stands for the coupon's own.
    fn further_purchase(&mut self, part: Text) -> Result<(), Text> {
        self.purchase(part)?;
        if self.skip('9') { Ok(()) } else { self.counted(6, 0..=6, part) }
    }

    fn date(&mut self, part: Text) -> Result<Date, Text> {
        Date::strptime("%Y%m%d", format!("20{}", self.take(6, part)?)).map_err(|_| part)
    }

    fn offer(&mut self) -> Result<(), Text> {
        self.counted(6, 0..=6, text!("the company prefix"))?;
        self.take(6, text!("the offer code")).map(drop)
    }

    fn serial(&mut self) -> Result<(), Text> {
        self.counted(6, 0..=9, text!("the serial number"))
    }

    fn end(self) -> Result<(), Text> {
        if self.0.is_empty() { Ok(()) } else { Err(text!("its end")) }
    }
}

pub fn check_printed(value: &str) -> Result<(), Text> {
    let mut digits = Digits(value);
    digits.offer()?;
    digits.counted(0, 1..=5, text!("the amount saved"))?;
    digits.purchase(text!("the first purchase"))?;
    if digits.skip('1') {
        let part = text!("the second purchase");
        digits.one_of("0123", part)?;
        digits.further_purchase(part)?;
    }
    if digits.skip('2') {
        digits.further_purchase(text!("the third purchase"))?;
    }
    let expiry = if digits.skip('3') { digits.date(text!("the expiry date"))? } else { Date::MAX };
    let start = text!("the start date");
    if digits.skip('4') && digits.date(start)? > expiry {
        return Err(start);
    }
    if digits.skip('5') {
        digits.serial()?;
    }
    if digits.skip('6') {
        digits.counted(6, 1..=7, text!("the retailer"))?;
    }
    if digits.skip('9') {
        for allowed in ["01256", "012", "0123456789", "01"] {
            digits.one_of(allowed, text!("the four closing flags"))?;
        }
    }
    digits.end()
}

pub fn check_paperless(value: &str) -> Result<(), Text> {
    let mut digits = Digits(value);
    digits.one_of("01", text!("its first digit"))?;
    digits.offer()?;
    digits.serial()?;
    digits.end()
}
