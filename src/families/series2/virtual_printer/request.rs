//! Takes a command apart as the controller does (chapter 1), and builds its answer.

use std::ops::RangeBounds;
use std::str::FromStr;

use crate::families::series2::protocol::errors::Code;
use crate::label::units::TimeOfDay;

pub const UNKNOWN: Code = Code(34, 0);

/// An answer is the lines to send back, or an error.
pub type Answer = Result<Vec<String>, Code>;

pub const SILENCE: Answer = Ok(Vec::new());

pub struct Request {
    pub name: String,
    pub arguments: Vec<String>,
}

impl Request {
    pub fn parse(body: &[u8]) -> Result<Self, Code> {
        let (name, rest) = body.trim_ascii_start().split_at_checked(4).ok_or(UNKNOWN)?;
        let name = String::from_utf8(name.to_ascii_uppercase()).ok().filter(|name| name.is_ascii()).ok_or(UNKNOWN)?;
        let mut request = Self { name, arguments: Vec::new() };
        if !rest.iter().all(|byte| (0x20..0x7F).contains(byte)) {
            return Err(request.malformed());
        }
        let text = String::from_utf8_lossy(rest);
        let mut rest = text.trim().strip_prefix(',').unwrap_or(&text).trim();
        while !rest.is_empty() {
            let (argument, after) = match rest.strip_prefix('"') {
                Some(quoted) => {
                    let (text, after) = quoted.split_once('"').ok_or(request.malformed())?;
                    let after = after.trim_start();
                    (
                        text.to_owned(),
                        if after.is_empty() { after } else { after.strip_prefix(',').ok_or(request.malformed())? },
                    )
                }
                // The manual's entry for `QLBL` says that lower case needs quotes.
                None => {
                    let (word, after) = rest.split_once(',').unwrap_or((rest, ""));
                    (word.trim().to_ascii_uppercase(), after)
                }
            };
            if argument.contains('"') {
                return Err(request.malformed());
            }
            request.arguments.push(argument);
            rest = after.trim_start();
        }
        Ok(request)
    }

    pub fn malformed(&self) -> Code {
        Code::malformed(&self.name)
    }

    pub fn text(&self, index: usize) -> Result<&str, Code> {
        self.arguments.get(index).map(String::as_str).ok_or(self.malformed())
    }

    pub fn number<T: FromStr + PartialOrd>(&self, index: usize, range: impl RangeBounds<T>) -> Result<T, Code> {
        self.text(index)?.parse().ok().filter(|number| range.contains(number)).ok_or(self.malformed())
    }

    /// Reads a number of at most nine digits.
    pub fn count(&self, index: usize) -> Result<u64, Code> {
        self.number(index, ..=999_999_999)
    }

    /// Reads `N` numbers with colons between them, and ignores any more.
    pub fn colons<const N: usize>(&self, index: usize) -> Result<[u16; N], Code> {
        let numbers: Option<Vec<u16>> = self.text(index)?.split(':').map(|part| part.trim().parse().ok()).collect();
        numbers.and_then(|numbers| numbers.first_chunk().copied()).ok_or(self.malformed())
    }

    pub fn time(&self, index: usize) -> Result<TimeOfDay, Code> {
        match self.colons(index)? {
            [hour @ 0..24, minute @ 0..60] => Ok(TimeOfDay::new(hour.into(), minute.into())),
            _ => Err(self.malformed()),
        }
    }

    /// Answers with the part of a list that `GHED`, `GLIN` or `GLAB` asks for. In their examples the first number is where
    /// it starts, from 1. In their text it `skips` so many.
    pub fn page(&self, items: impl Iterator<Item = String>, skips: bool) -> Answer {
        self.list(
            items.skip(self.number::<usize>(0, ..)?.saturating_sub(usize::from(!skips))).take(self.number(1, ..)?),
        )
    }

    pub fn list(&self, items: impl Iterator<Item = String>) -> Answer {
        Ok(vec![items.fold(self.name.clone(), |line, item| format!("{line},{item}"))])
    }

    /// Answers with one line for each item.
    pub fn each(&self, items: impl Iterator<Item = String>) -> Answer {
        Ok(items.map(|item| format!("{},{item}", self.name)).collect())
    }

    pub fn reply(&self, data: impl ToString) -> Answer {
        self.list([data.to_string()].into_iter())
    }
}
