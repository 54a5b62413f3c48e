//! Chapter 1: a command is ESC, four letters, arguments between commas and CR. A reply is a line of the same form.

use std::str::FromStr;

use super::errors::Code;
use crate::link::fault::Fault;
use crate::link::traffic::{Command, readable};
use crate::link::wire::{Deadline, Wire};

pub const ESC: u8 = 0x1B;
pub const CR: u8 = b'\r';
const LONGEST_REPLY: usize = 8192;

pub fn command(meaning: impl Into<String>, body: impl AsRef<str>) -> Command {
    Command::new(meaning, [&[ESC], body.as_ref().as_bytes(), &[CR]].concat())
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Reply {
    pub name: String,
    /// Without their quotes, and without the spaces outside them.
    pub arguments: Vec<String>,
}

impl Reply {
    /// The manual shows replies with and without ESC and spaces.
    pub fn parse(line: &[u8]) -> Self {
        let start = line.iter().rposition(|byte| *byte == ESC).map_or(0, |at| at + 1);
        let line = line[start..].trim_ascii();
        let mut quoted = false;
        let ends_argument = |byte: &u8| {
            quoted ^= *byte == b'"';
            *byte == b',' && !quoted
        };
        let mut parts = line.split(ends_argument).map(|part| {
            let part = part.trim_ascii();
            readable(part.strip_prefix(b"\"").and_then(|part| part.strip_suffix(b"\"")).unwrap_or(part))
        });
        Self { name: parts.next().unwrap_or_default().to_ascii_uppercase(), arguments: parts.collect() }
    }

    pub fn next(wire: &mut Wire, deadline: Deadline) -> Result<Self, Fault> {
        let mut line = Vec::new();
        loop {
            match wire.byte(deadline)? {
                CR => return Ok(Self::parse(&line)),
                _ if line.len() == LONGEST_REPLY => return Err(wire.garbled()),
                byte => line.push(byte),
            }
        }
    }

    pub fn get<T: FromStr>(&self, index: usize) -> Option<T> {
        self.arguments.get(index)?.parse().ok()
    }

    pub fn error(&self) -> Option<Code> {
        (self.name == "QERR").then(|| Some(Code(self.get(0)?, self.get(1).unwrap_or(0))))?
    }
}
