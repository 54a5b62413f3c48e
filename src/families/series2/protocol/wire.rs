//! Frames commands and reads replies (chapter 1).
//!
//! A command is ESC, four letters, arguments between commas and CR. A reply is a line of the same form.

use std::str::FromStr;

use super::errors::Code;
use crate::link::fault::Fault;
use crate::link::traffic::{Command, readable};
use crate::link::wire::{Deadline, Wire};
use crate::message::Message;

pub const ESC: u8 = 0x1B;
pub const CR: u8 = b'\r';
const LONGEST_REPLY: usize = 8192;

pub fn command(meaning: impl Into<Message>, body: impl AsRef<str>) -> Command {
    Command::new(meaning, frame(body.as_ref()))
}

/// Puts a command between ESC and CR.
pub fn frame(body: &str) -> Vec<u8> {
    [&[ESC], body.as_bytes(), &[CR]].concat()
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Reply {
    pub name: String,
    /// Their quotes, and the spaces outside the quotes, are removed.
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

    pub fn get<T: FromStr>(&self, index: usize) -> Option<T> {
        self.arguments.get(index)?.parse().ok()
    }

    pub fn error(&self) -> Option<Code> {
        if self.name != "QERR" {
            return None;
        }
        Some(Code(self.get(0)?, self.get(1).unwrap_or(0)))
    }
}

/// Reads a line, without its CR.
pub fn next_line(wire: &mut Wire, deadline: Deadline) -> Result<Vec<u8>, Fault> {
    let mut line = Vec::new();
    loop {
        match wire.byte(deadline)? {
            CR => return Ok(line),
            _ if line.len() == LONGEST_REPLY => return Err(wire.garbled()),
            byte => line.push(byte),
        }
    }
}
