//! A label as the controller stores it, and the settings outside it that it depends on.

use super::fonts::FontNumbers;
use super::wire::{Reply, command};
use super::{codes, text};
use crate::label::units::{Mils, TimeOfDay};
use crate::label::words::list;
use crate::link::traffic::Command;
use crate::printer::download::{EffectKind, Fingerprint};

/// A character or an autocode: the smallest part of a field.
#[derive(Clone, Debug)]
pub struct Cell {
    pub source: String,
    /// The most characters that it prints.
    pub width: usize,
    /// It may print fewer, so what follows needs an offset of its own.
    pub grows: bool,
}

impl Cell {
    pub fn code(code: impl AsRef<str>, width: usize) -> Self {
        Self { source: format!("{{{}}}", code.as_ref()), width, grows: false }
    }

    pub fn of_text(plain: &str) -> Vec<Self> {
        text::encode(plain).chars().map(|c| Self { source: c.into(), width: 1, grows: false }).collect()
    }
}

/// One `LFLD` on one logical line.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Entry {
    pub line: u8,
    pub offset: Mils,
    /// By name, since numbers differ between controllers.
    pub font: String,
    pub text: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct BoxMessage {
    /// Sorted, so that equal labels compare equal.
    pub entries: Vec<Entry>,
    /// The parameters of each `BFLD`, without quotes. Sorted too.
    pub barcodes: Vec<String>,
    pub box_length: Mils,
}

impl BoxMessage {
    /// Assumption: the box length of `LCLS` holds whenever the label prints, so `SBOX` is left alone.
    pub fn store(&self, name: &str, fonts: &FontNumbers) -> Vec<Command> {
        let field = |Entry { line, offset, font, text }: &Entry| {
            let number = fonts.get(font).copied().unwrap_or_default();
            command(
                format!("add a field in {font} to logical line {line}"),
                format!("LFLD,{number},{},1,{line},\"{text}\"", offset.0),
            )
        };
        let open = command(format!("begin label {name}"), format!("LOPN,\"{name}\""));
        let close = command(format!("store label {name}"), format!("LCLS,NORMAL,{},1", self.box_length.0));
        let barcodes =
            self.barcodes.iter().map(|barcode| command("add a barcode", format!("BFLD,{}", codes::quoted(barcode))));
        [open].into_iter().chain(self.entries.iter().map(field)).chain(barcodes).chain([close]).collect()
    }

    /// From the lines that answer `GLBL`.
    pub fn decode(replies: &[Reply], fonts: &FontNumbers) -> Option<Self> {
        let mut message = Self::default();
        for reply in replies {
            if reply.name == "LCLS" {
                message.box_length = Mils(reply.get(1).unwrap_or_default());
                message.entries.sort();
                message.barcodes.sort();
                return Some(message);
            }
            message.add(reply, fonts)?;
        }
        None
    }

    /// From an `LFLD` or a `BFLD`. `None` where it is damaged.
    pub fn add(&mut self, field: &Reply, fonts: &FontNumbers) -> Option<()> {
        if field.name == "BFLD" {
            self.barcodes.push(codes::read(field)?);
            return Some(());
        }
        let (number, offset, lines): (u8, u32, u8) = (field.get(0)?, field.get(1)?, field.get(2)?);
        let font = fonts.iter().find(|font| *font.1 == number).map_or(number.to_string(), |font| font.0.clone());
        let end = 3 + usize::from(lines);
        let text = field.arguments.get(end..)?.join(",");
        for index in 3..end {
            let (font, text) = (font.clone(), text.clone());
            self.entries.push(Entry { line: field.get(index)?, offset: Mils(offset), font, text });
        }
        Some(())
    }

    /// For a label of ours, whose barcodes each stand on one line.
    pub fn uses_line(&self, number: u8) -> bool {
        self.entries.iter().any(|entry| entry.line == number)
            || self.barcodes.iter().any(|barcode| barcode.split(',').nth(2) == Some(&number.to_string()))
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> + Clone {
        self.entries.iter().map(|entry| entry.text.as_str()).chain(self.barcodes.iter().map(String::as_str))
    }

    pub fn fingerprint(&self, name: &str) -> Fingerprint {
        let entry = |Entry { line, offset, font, text }: &Entry| format!("{line},{},{font},{text}", offset.0);
        let fields: Vec<String> = self.entries.iter().map(entry).chain(self.barcodes.clone()).collect();
        Fingerprint::of(format!("{name}\n{}\n{}", self.box_length.0, fields.join("\n")).as_bytes())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Continuous,
    Once,
    /// With the gap from one print to the next.
    Web(Mils),
}

impl Mode {
    pub fn start(self, name: &str) -> Command {
        match self {
            Self::Continuous => command(format!("print {name} on every box"), format!("PRTC,\"{name}\"")),
            Self::Once => command(format!("print {name} on the next box"), format!("PRT1,\"{name}\"")),
            Self::Web(gap) => command(format!("print {name} over and over"), format!("PWEB,\"{name}\",{}", gap.0)),
        }
    }

    /// As `QST1` reports it.
    pub fn number(self) -> u8 {
        match self {
            Self::Once => 1,
            Self::Continuous => 2,
            Self::Web(_) => 3,
        }
    }
}

/// A setting that all labels on a controller share, with its value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shared {
    Hmi(u32),
    Rollover(TimeOfDay),
    /// From shift 1.
    Shifts(Vec<TimeOfDay>),
    GlobalString(u8, String),
}

impl Shared {
    pub fn title(&self) -> String {
        match self {
            Self::Hmi(_) => "gap between characters (HMI)".to_owned(),
            Self::Rollover(_) => "time for a new date".to_owned(),
            Self::Shifts(_) => "table of shifts".to_owned(),
            Self::GlobalString(number, _) => format!("global string {number}"),
        }
    }

    pub fn value(&self) -> String {
        match self {
            Self::Hmi(hmi) => format!("{}.{:02} in", hmi / 100, hmi % 100),
            Self::Rollover(time) => time.to_string(),
            Self::Shifts(starts) if starts.is_empty() => "none".to_owned(),
            Self::Shifts(starts) => list(starts, "and"),
            Self::GlobalString(_, text) => format!("\"{text}\""),
        }
    }

    /// What changes other products' codes is asked every time.
    pub fn kind(&self) -> EffectKind {
        if matches!(self, Self::Hmi(_)) { EffectKind::ChangesSharedSetting } else { EffectKind::ChangesSharedTable }
    }

    pub fn set(&self) -> Command {
        let body = match self {
            Self::Hmi(hmi) => format!("SHMI,{hmi}"),
            Self::Rollover(time) => format!("SDRT,{time}"),
            Self::Shifts(starts) => starts.iter().fold("SSFT".to_owned(), |body, start| format!("{body},{start}")),
            Self::GlobalString(number, text) => format!("SGST,{number},\"{text}\""),
        };
        command(format!("set the {}", self.title()), body)
    }
}
