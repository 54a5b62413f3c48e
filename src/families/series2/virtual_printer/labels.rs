//! Stores the virtual controller's labels.

use super::drawing::barcode;
use super::request::{Answer, Request, SILENCE, UNKNOWN};
use super::state::{Controller, Field, Stored};
use crate::families::series2::protocol::errors::Code;
use crate::families::series2::quirks::{
    CLOSE_SETS_BOX, COPY_IS_NORMAL, LIST_SKIPS, MISSING_LABEL_ERROR, OPEN_KEEPS_FIELDS, ROUNDS_DISTANCES,
};
use crate::printer::simulator::World;

/// Assumption: the manual gives neither number.
const MOST_LABELS: usize = 100;
const MOST_FIELDS: usize = 1000;
const NOT_RESIDENT: Code = Code(13, 0);

fn valid_name(name: &str) -> Result<String, Code> {
    if (1..=25).contains(&name.len()) { Ok(name.to_owned()) } else { Err(Code(20, 0)) }
}

impl Stored {
    fn commands(&self) -> impl Iterator<Item = String> {
        self.fields.iter().map(|Field { font, offset, lines, data }| {
            let place = lines.iter().fold(format!("{offset},{}", lines.len()), |place, line| format!("{place},{line}"));
            match (font, data.rsplit_once(',')) {
                (Some(font), _) => format!("LFLD,{font},{place},\"{data}\""),
                (None, Some((widths, text))) if text.contains(' ') => format!("BFLD,{place},{widths},\"{text}\""),
                (None, _) => format!("BFLD,{place},{data}"),
            }
        })
    }
}

impl Controller {
    pub(super) fn stored(&self, request: &Request) -> Result<&Stored, Code> {
        self.labels.get(request.text(0)?).ok_or(NOT_RESIDENT)
    }

    /// Returns the name if a new label can be stored under it.
    fn free_name(&self, name: &str) -> Result<String, Code> {
        match self.labels.len() {
            _ if self.labels.contains_key(name) => Err(Code(26, 0)),
            MOST_LABELS.. => Err(Code(24, 0)),
            _ => valid_name(name),
        }
    }

    fn is_printing(&self, name: &str) -> bool {
        self.job.as_ref().is_some_and(|job| job.name == name)
    }

    fn field(&self, request: &Request, world: &World) -> Result<Field, Code> {
        let font = if request.name == "LFLD" { Some(request.number(0, 0..=99)?) } else { None };
        let at = usize::from(font.is_some());
        let offset = request.number(at, 0..=99_999)?;
        let end = at + 2 + request.number(at + 1, 1..=36)?;
        let lines: Vec<u8> = (at + 2..end).map(|index| request.number(index, 1..=36)).collect::<Result<_, _>>()?;
        let data = &request.arguments[end..];
        match (font, data.first().map(String::as_str), data.len()) {
            (Some(font), Some(text), 1) => {
                self.face(font).ok_or(Code(2, 0))?;
                self.fill(text, world.now())?;
            }
            (Some(_), ..) => return Err(request.malformed()),
            (None, ..) => {
                barcode(&data.join(",")).ok_or(Code(38, 0))?;
            }
        }
        if lines.iter().any(|number| self.dots_of(*number).is_none()) {
            return Err(Code(29, 0));
        }
        Ok(Field { font, offset, lines, data: data.join(",") })
    }

    pub(super) fn handle_labels(&mut self, request: &Request, world: &mut World) -> Answer {
        match request.name.as_str() {
            // Assumption: it drops the fields of a label that was never closed.
            "LOPN" => {
                let unfinished = self.open.take().filter(|_| world.has(OPEN_KEEPS_FIELDS)).unwrap_or_default();
                self.open = Some((self.free_name(request.text(0)?)?, unfinished.1));
            }
            "LFLD" | "BFLD" => {
                let field = self.field(request, world)?;
                let fields = &mut self.open.as_mut().ok_or(request.malformed())?.1.fields;
                if fields.len() == MOST_FIELDS {
                    return Err(Code(25, 0));
                }
                fields.push(field);
            }
            "LCLS" => {
                let permanent = match request.text(0)? {
                    "NORMAL" => false,
                    "PERMANENT" => true,
                    _ => return Err(request.malformed()),
                };
                let box_width =
                    if request.arguments.len() > 1 { request.count(1)? } else { self.setting("BOX").into() };
                let (name, label) = self.open.take().ok_or(request.malformed())?;
                self.labels.insert(self.free_name(&name)?, Stored { permanent, box_width, ..label });
                if world.has(CLOSE_SETS_BOX) {
                    self.plain.insert("BOX", box_width.to_string());
                }
            }
            "LDEL" => match request.text(0)? {
                "*" | "?*?" if self.job.is_none() => self.labels.clear(),
                name if ["*", "?*?"].contains(&name) || self.is_printing(name) => return Err(Code(28, 0)),
                name => {
                    self.labels.remove(name).ok_or(NOT_RESIDENT)?;
                }
            },
            "LREN" if self.is_printing(request.text(0)?) => return Err(Code(28, 0)),
            "LCPY" | "LREN" => {
                let mut label = self.stored(request)?.clone();
                label.permanent &= request.name == "LREN" || !world.has(COPY_IS_NORMAL);
                self.labels.insert(self.free_name(request.text(1)?)?, label);
                if request.name == "LREN" {
                    self.labels.remove(request.text(0)?);
                }
            }
            "LDIR" => return request.list(self.labels.keys().cloned()),
            "GLAB" => return request.page(self.labels.keys().cloned(), world.has(LIST_SKIPS)),
            "QLAB" => return request.reply(self.labels.len()),
            "QLEX" if world.has(MISSING_LABEL_ERROR) => return self.stored(request).and(request.reply(1)),
            "QLEX" => return request.reply(u8::from(self.labels.contains_key(request.text(0)?))),
            "QLBL" => return request.each(self.stored(request)?.commands()),
            "GLBL" => {
                let name = request.text(0)?;
                let mut label = self.stored(request)?.clone();
                if world.has(ROUNDS_DISTANCES) {
                    label.box_width -= label.box_width % 10;
                    for field in &mut label.fields {
                        field.offset -= field.offset % 10;
                    }
                }
                let head = [format!("GLBL,{name},{}", label.fields.len()), format!("LOPN,{name}")];
                let end = format!("LCLS,{},{}", if label.permanent { "PERMANENT" } else { "NORMAL" }, label.box_width);
                return Ok(head.into_iter().chain(label.commands()).chain([end]).collect());
            }
            _ => return Err(UNKNOWN),
        }
        SILENCE
    }
}
