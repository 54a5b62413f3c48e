//! The virtual Videojet is written from the manual. It has a queue of messages, lasting settings and reports.

mod codes;
mod commands;
mod frame;
mod inserts;
mod message;
mod pen;
mod queries;
mod serializer;

use std::collections::{BTreeMap, VecDeque};

use super::options::{EsiModel, EsiProfile, Globals};
use super::shapes::BarStyle;
use crate::printer::font_set::FontSet;
use crate::printer::print::{Print, Scale};
use crate::printer::simulator::{ClientId, VirtualPrinter, World};
pub(super) use codes::{Graphics, begin, ends};
pub(super) use frame::{Frame, Framer, LONGEST_HOUR_CODE, Strings, from_ascii, from_bcd, latin, shifts, strings};
pub(super) use inserts::Insert;
use inserts::Inserts;
pub(super) use message::MATRICES;
use message::{MessageSettings, PrintContext, SINGLE_5X7, StoredMessage};
pub(super) use pen::{Pen, swaps_lines};

/// Each of these replies follows a `07` (chapter 6).
const ACCEPTED: u8 = 0x08;
const TOO_LONG: u8 = 0x1C;
const UNKNOWN: u8 = 0x28;
const OUT_OF_CONTEXT: u8 = 0x29;
const ILLEGAL_DATA: u8 = 0x51;
/// The queue holds this many messages (3.1.5).
const LONGEST_QUEUE: usize = 100;

/// Each value is the report's bit in the mask of 5.2.7.
#[derive(Clone, Copy)]
enum Report {
    PrintState = 0,
    Received = 2,
    Printed = 3,
    Started = 4,
    PrintOnceError = 5,
}

fn replies(codes: &[u8]) -> Vec<u8> {
    codes.iter().flat_map(|code| [0x07, *code]).collect()
}

#[derive(Default)]
struct Connection {
    framer: Framer,
    /// The client is in the middle of sending this message.
    draft: Option<StoredMessage>,
}

/// It starts as from the factory, in local mode with no job, but with its jet running and print mode on.
pub struct VirtualVideojet {
    model: EsiModel,
    scale: Scale,
    fonts: FontSet,
    connections: BTreeMap<ClientId, Connection>,
    message_mode: bool,
    unicode: bool,
    jet_running: bool,
    printing: bool,
    print_once: bool,
    /// A 0 enables a report.
    mask: u8,
    message_settings: MessageSettings,
    inserts: Inserts,
    graphics: Graphics,
    /// These are the parameters of the line's settings, by their command's code. They change no dot.
    line_setup: BTreeMap<u8, Vec<u8>>,
    queue: VecDeque<StoredMessage>,
    /// This message was printed last, and prints again while none waits.
    current: Option<StoredMessage>,
    last_printed: String,
    products: u32,
    prints: u32,
    drops: u64,
}

impl VirtualVideojet {
    pub fn new(profile: EsiProfile) -> Self {
        Self {
            model: profile.model,
            scale: profile.scale,
            connections: BTreeMap::new(),
            message_mode: false,
            unicode: false,
            jet_running: true,
            printing: true,
            print_once: false,
            mask: 0xFF,
            message_settings: MessageSettings {
                matrix: SINGLE_5X7,
                globals: Globals::FACTORY,
                head_inverted: false,
                bar_style: BarStyle::FACTORY,
                expiries: Default::default(),
            },
            inserts: Inserts::new(&profile),
            fonts: profile.fonts,
            graphics: Graphics::default(),
            line_setup: BTreeMap::from([(0x11, vec![0, 100]), (0x20, vec![0, 150]), (0x47, vec![12]), (0x3C, vec![1])]),
            queue: VecDeque::new(),
            current: None,
            last_printed: String::new(),
            products: 0,
            prints: 0,
            drops: 0,
        }
    }

    /// Returns no bytes if that report is off.
    fn report(&self, report: Report, code: u8) -> Vec<u8> {
        if self.mask & (1 << report as u8) == 0 { replies(&[code]) } else { Vec::new() }
    }

    fn print_context(&self, world: &World) -> PrintContext<'_> {
        let most_strokes = self.model.most_strokes();
        PrintContext {
            inserts: &self.inserts,
            graphics: &self.graphics,
            fonts: &self.fonts,
            now: world.now(),
            scale: self.scale,
            most_strokes,
        }
    }

    fn take(&mut self, frame: Frame, connection: &mut Connection, world: &mut World) -> Vec<u8> {
        let message_settings = self.message_settings;
        match frame {
            // In local mode, text is lost without a reply (chapter 8, item 6).
            Frame::Character(_) if !self.message_mode => Vec::new(),
            Frame::Character('\r') => {
                self.enqueue(connection.draft.take().unwrap_or_else(|| StoredMessage::new(message_settings)), world)
            }
            Frame::Character(c) => {
                // A line feed after a terminator begins no message.
                if c == '\t' || !c.is_control() {
                    connection.draft.get_or_insert_with(|| StoredMessage::new(message_settings)).character(c);
                }
                Vec::new()
            }
            // The replies are those of 5.4.1.3.
            Frame::Graphics(packet) => replies(&[0x09, if self.graphics.take(&packet) { 0x0B } else { 0x0C }]),
            Frame::Command(bytes) => match (bytes[0], bytes[1], &bytes[2..]) {
                (0x81, 0x2C | 0x2D, _) | (0x85, 0x32, _) => replies(&[ACCEPTED]),
                (0x80..=0x85, ..) if !self.message_mode => replies(&[OUT_OF_CONTEXT]),
                (group @ 0x80..=0x85, code, data) => {
                    let draft = connection.draft.get_or_insert_with(|| StoredMessage::new(message_settings));
                    replies(draft.command(group, code, data).as_slice())
                }
                (group, code, data) => self.command(group, code, data, connection, world),
            },
        }
    }

    fn enqueue(&mut self, message: StoredMessage, world: &World) -> Vec<u8> {
        let full = (self.queue.len() == LONGEST_QUEUE || world.fault_injection().refuses).then_some(0x40);
        if let Some(fault) = message.fault(&self.print_context(world)).or(full) {
            return replies(&[fault]);
        }
        self.queue.push_back(message);
        self.report(Report::Received, 0x21)
    }

    /// Returns the reports too, since they follow the acknowledgement where a command sets the print off.
    fn print(&mut self, world: &World) -> (Option<Print>, Vec<u8>) {
        self.products = (self.products + 1) % 100_000_000;
        if !self.printing || !self.message_mode {
            return (None, Vec::new());
        }
        let again = self.current.take().filter(|_| !self.print_once);
        let Some(message) = self.queue.pop_front().or(again) else {
            return (None, if self.print_once { self.report(Report::PrintOnceError, 0x23) } else { Vec::new() });
        };
        if message.shows_remote_data() {
            self.inserts.next_record();
        }
        let context = self.print_context(world);
        let print = message.print(&context);
        self.last_printed = message.transcript(&context);
        serializer::advance(&mut self.inserts.serializers, [0, 1, 2].map(|index| message.shows_serializer(index)));
        self.prints = (self.prints + 1) % 100_000_000;
        self.drops += print.marks.iter().map(|mark| mark.dots.ink().count() as u64).sum::<u64>();
        self.current = Some(message);
        (Some(print), [self.report(Report::Started, 0x22), self.report(Report::Printed, 0x04)].concat())
    }
}

impl VirtualPrinter for VirtualVideojet {
    fn receive(&mut self, client: ClientId, bytes: &[u8], world: &mut World) {
        let mut connection = self.connections.remove(&client).unwrap_or_default();
        for byte in bytes {
            let Some(frame) = connection.framer.push(*byte, self.unicode) else { continue };
            let was_printing = self.printing;
            let answer = self.take(frame, &mut connection, world);
            world.reply(client, &answer);
            // The sender has the new state in its answer.
            if self.printing != was_printing {
                let report = self.report(Report::PrintState, 0x05 + u8::from(self.printing));
                for other in self.connections.keys() {
                    world.reply(*other, &report);
                }
            }
        }
        self.connections.insert(client, connection);
    }

    fn hang_up(&mut self, client: ClientId) {
        self.connections.remove(&client);
    }

    fn pass_product(&mut self, world: &mut World) -> Option<Print> {
        let (print, reports) = self.print(world);
        world.report(&reports);
        print
    }
}
