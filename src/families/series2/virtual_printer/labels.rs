//! Stores and prints the virtual controller's labels.

use super::autocodes::{Part, parts};
use super::request::{Answer, Request, SILENCE};
use super::{Controller, UNKNOWN};
use crate::families::series2::codes::{Barcode, WIDEST};
use crate::families::series2::errors::Code;
use crate::families::series2::fonts::{self, FACES, Face, PlacedText};
use crate::families::series2::heads;
use crate::label::code::Symbology;
use crate::label::units::{Dots, Mils};
use crate::printer::heads::Heads;
use crate::printer::print::Print;
use crate::printer::simulator::World;
use crate::raster::code::{Encoder, Widths};

/// Assumption: the manual gives neither number.
const MOST_LABELS: usize = 100;
const MOST_FIELDS: usize = 1000;
const NOT_RESIDENT: Code = Code(13, 0);

#[derive(Clone)]
struct Field {
    /// A barcode has no font.
    font: Option<u8>,
    offset: u32,
    lines: Vec<u8>,
    data: String,
}

#[derive(Clone, Default)]
pub struct Stored {
    fields: Vec<Field>,
    permanent: bool,
    box_width: u64,
}

pub struct Job {
    name: String,
    /// This is the number that `QPRT` reports.
    mode: u8,
}

fn valid_name(name: &str) -> Result<String, Code> {
    if (1..=25).contains(&name.len()) { Ok(name.to_owned()) } else { Err(Code(20, 0)) }
}

/// Reads the parameters of `BFLD` from the symbology on. Code 39 may leave the bearer bar out, and never prints one.
fn barcode(parameters: &str) -> Option<Barcode> {
    let parameters: Vec<&str> = parameters.split(',').collect();
    let [name, numbers @ .., data] = parameters.as_slice() else { return None };
    let numbers: Vec<usize> =
        numbers.iter().map(|number| number.parse().ok().filter(|number| *number <= WIDEST)).collect::<Option<_>>()?;
    let (&[check @ 0..=1, quiet, wb @ 1..=WIDEST, nb @ 1..=WIDEST, ws @ 1..=WIDEST, ns @ 1..=WIDEST], rest) =
        numbers.split_first_chunk()?
    else {
        return None;
    };
    let (symbology, bearer) = match (*name, rest) {
        ("I25", [bearer]) => (Symbology::Itf, *bearer),
        ("39" | "C39", [] | [_]) => (Symbology::Code39, 0),
        _ => return None,
    };
    let widths = Widths { bars: [nb, wb], spaces: [ns, ws], gap: ns };
    let encoder = Encoder { check: check == 1, widths, ..Encoder::new(symbology) };
    encoder.encode(data).ok().map(|_| Barcode { encoder, quiet, bearer, data: (*data).to_owned() })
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
    /// Assumption: the font in EPROM, and any of a plant's own, look like the first of the list.
    fn face(&self, number: u8) -> Option<Face> {
        let name = self.fonts.iter().find(|font| *font.1 == number).map(|font| font.0.as_str());
        (name.is_some() || number == 0)
            .then(|| FACES.into_iter().find(|face| Some(face.name) == name).unwrap_or(FACES[0]))
    }

    fn stored(&self, request: &Request) -> Result<&Stored, Code> {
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
                self.open = None;
                self.open = Some((self.free_name(request.text(0)?)?, Stored::default()));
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
                let label = self.stored(request)?.clone();
                self.labels.insert(self.free_name(request.text(1)?)?, label);
                if request.name == "LREN" {
                    self.labels.remove(request.text(0)?);
                }
            }
            "LDIR" => return request.list(self.labels.keys().cloned()),
            "GLAB" => return request.page(self.labels.keys().cloned()),
            "QLAB" => return request.reply(self.labels.len()),
            "QLEX" => return request.reply(u8::from(self.labels.contains_key(request.text(0)?))),
            "QLBL" => return request.each(self.stored(request)?.commands()),
            "GLBL" => {
                let name = request.text(0)?;
                let label = self.stored(request)?;
                let head = [format!("GLBL,{name},{}", label.fields.len()), format!("LOPN,{name}")];
                let end = format!("LCLS,{},{}", if label.permanent { "PERMANENT" } else { "NORMAL" }, label.box_width);
                return Ok(head.into_iter().chain(label.commands()).chain([end]).collect());
            }
            _ => return Err(UNKNOWN),
        }
        SILENCE
    }

    pub(super) fn handle_printing(&mut self, request: &Request, _: &mut World) -> Answer {
        let (mode, name) = self.job.as_ref().map_or((0, ""), |job| (job.mode, &job.name));
        let counts = &self.counts;
        let speed = self.setting("LNS");
        let text = &self.last_text;
        let log = format!("{},{}", self.last_label, counts.log());
        let all_counts = [
            counts.shift,
            counts.product,
            counts.pallets,
            counts.user[0].value,
            counts.user[1].value,
            counts.previous_shift,
            counts.missed,
        ];
        let details = all_counts.iter().fold(format!("{speed},0"), |details, count| format!("{details},{count}"));
        let details =
            text.iter().fold(format!("{details},{}", text.len()), |details, line| format!("{details},\"{line}\""));
        const NO_SCANS: &str = "0,0,\"\",0,0,\"\"";
        match request.name.as_str() {
            "QPRT" => request.reply(mode),
            "QPSM" => request.reply(mode.min(1)),
            "QLOG" => request.reply(log),
            "QST1" => request.reply(format!("{mode},{name},{}", counts.product)),
            "QST2" => request.reply(format!("{mode},\"{name}\",{},{details}", counts.sequence)),
            "QST3" => request.reply(format!("{},\"{name}\",{},{NO_SCANS}", mode.min(1), counts.product)),
            "QST4" => request.reply(format!("{mode},\"{name}\",{},{NO_SCANS},{details}", counts.sequence)),
            "QSTS" => {
                let lines =
                    if request.number(0, 0..=1)? == 1 { format!(",{}", text.join("\r")) } else { String::new() };
                request.reply(format!("{},{},{speed},0{lines}", self.last_label, text.len()))
            }
            "PURG" if self.job.is_some() => Err(Code(35, 0)),
            "PURG" if self.heads.is_empty() => Err(Code(36, 0)),
            "PURG" if request.number(1, 1..).is_ok_and(|head: u8| !self.heads.contains_key(&head)) => Err(Code(30, 0)),
            "PURG" => request.number(0, 1..=2).and(SILENCE),
            "BOOT" => {
                self.job = None;
                self.open = None;
                SILENCE
            }
            "XPRT" => {
                self.job = None;
                Ok(vec![format!("ALOG,{log}")])
            }
            "PRT1" | "PRTC" | "PWEB" => self.start(request).map(|()| vec![format!("ALOG,{log}")]),
            _ => Err(UNKNOWN),
        }
    }

    /// Assumption: a print command takes over from the one before it, between two boxes.
    fn start(&mut self, request: &Request) -> Result<(), Code> {
        let label = self.stored(request)?.clone();
        if label.fields.iter().filter_map(|field| field.font).any(|font| self.face(font).is_none()) {
            return Err(Code(14, 0));
        }
        if request.arguments.len() > 1 {
            self.plain.insert("REP", request.count(1)?.to_string());
        }
        for part in label.fields.iter().filter_map(|field| parts(&field.data).ok()).flatten() {
            match part {
                Part::Auto("N", limit) if !limit.is_empty() => limit.clone_into(&mut self.counts.modulus),
                Part::Auto("PC" | "PI", size) => {
                    self.counts.pallet_size = size.parse().unwrap_or(self.counts.pallet_size)
                }
                _ => {}
            }
        }
        let mode = match request.name.as_str() {
            "PRT1" => 1,
            "PRTC" => 2,
            _ => 3,
        };
        self.job = Some(Job { name: request.text(0)?.to_owned(), mode });
        Ok(())
    }

    /// In web mode, one pack stands for one repeat.
    pub(super) fn print(&mut self, world: &mut World) -> Option<Print> {
        let now = world.now();
        self.counts.follow_shift(&self.shifts, now, world);
        let Some((name, mode)) = self.job.as_ref().map(|job| (job.name.clone(), job.mode)) else {
            self.counts.missed += 1;
            return None;
        };
        let label = self.labels.get(&name)?.clone();
        self.counts.before_print();
        let mut print = heads::blank(&Heads::plain(self.heads.values().copied().collect()), &self.profile);
        let mut texts = Vec::new();
        for field in &label.fields {
            let Some(face) = field.font.map_or(Some(FACES[0]), |font| self.face(font)) else { continue };
            let barcode = barcode(&field.data).filter(|_| field.font.is_none());
            let text = match &barcode {
                Some(barcode) => barcode.encoder.caption(&barcode.data),
                None => match self.fill(&field.data, now) {
                    Ok(text) => text,
                    Err(code) => {
                        tracing::debug!(?code, "the virtual Series 2 cannot fill in a field");
                        return None;
                    }
                },
            };
            let used = self.lines.iter().enumerate().filter(|(_, (number, _))| field.lines.contains(number));
            for (row, (_, runs)) in used {
                let top = u32::from(runs[0].0) - 1;
                let bars = barcode
                    .as_ref()
                    .map(|barcode| barcode.dots(Dots(runs[0].1.saturating_sub(runs[0].0) + 1), print.scale));
                texts.push(PlacedText {
                    field: None,
                    row,
                    top,
                    offset: Mils(field.offset),
                    face,
                    text: text.clone(),
                    bars,
                });
            }
        }
        self.counts.after_print();
        fonts::draw(texts, self.setting("HMI"), &self.profile.fonts, &mut print);
        let stamp = format!("{}/{:02},{}", now.strftime("%m/%d"), now.year() % 100, now.strftime("%H:%M:%S"));
        world.report(format!("\x1BAPRT,\"{name}\",{stamp}\r").as_bytes());
        if mode == 1 {
            self.job = None;
            self.labels.retain(|own, label| *own != name || label.permanent);
        }
        self.last_label = name;
        self.last_text = print.lines.clone();
        Some(print)
    }
}
