//! Builds the commands for a label's counters and its barcode, which share some of their parameters.

use crate::families::g20i::protocol::command::command;
use crate::label::code::Symbology;
use crate::label::count::Starts;
use crate::label::counter::Counter;
use crate::link::traffic::Command;
use crate::message::{messages, text};

messages! {
    enum G20iCounterCommand {
        SetRepeats { packs: u32 } = "print each number on {$packs} {$packs ->
            [one] pack
           *[other] packs
        }",
        SetCounter { name: String } = "set counter {QUOTE($name)}",
        SetBoxAndLotCounter { name: String } = "set box and lot counter {QUOTE($name)}",
        SetCountingBarcode { name: String } = "set the barcode with counter {QUOTE($name)}",
    }
}

/// This is the spacing in the guide's example.
pub const USUAL_SPACING: usize = 25;

/// The printer numbers the symbologies in this order. Assumption: "Code2of5" is the interleaved one, and "CodeEAN" is
/// EAN-13.
pub const TYPES: [Symbology; 8] = [
    Symbology::Code39,
    Symbology::Itf,
    Symbology::Code128,
    Symbology::Code93,
    Symbology::UpcA,
    Symbology::Ean13,
    Symbology::Codabar,
    Symbology::Code11,
];

/// How a barcode is printed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bars {
    pub symbology: Symbology,
    pub width: usize,
    pub height: usize,
    pub readable: bool,
}

impl Bars {
    /// Returns the parameters that both setup commands begin with.
    fn parameters(self) -> String {
        let number = TYPES.iter().position(|known| *known == self.symbology).unwrap_or(0);
        format!("{number}{}{}{}", self.width, self.height, u8::from(self.readable))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Barcode {
    pub bars: Bars,
    pub spacing: usize,
    /// In a static barcode, the prefix is all the data.
    pub prefix: String,
    /// A dynamic barcode has a counter, and a suffix after it.
    pub counter: Option<(NamedCounter, String)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct NamedCounter {
    pub name: String,
    pub counter: Counter,
}

#[derive(Clone, Debug, Default)]
pub struct Counters {
    /// The single counters all have the same repeats.
    pub singles: Vec<NamedCounter>,
    /// Each pair is the box counter, then the lot counter that it carries.
    pub pairs: Vec<[NamedCounter; 2]>,
    /// The barcode belongs here because it may have a counter, and its spacing is set with the repeats.
    pub barcode: Option<Barcode>,
}

impl Counters {
    pub fn all(&self) -> impl Iterator<Item = &NamedCounter> {
        self.singles.iter().chain(self.pairs.iter().flatten()).chain(self.in_barcode())
    }

    /// Makes each counter in `starts` begin there. The commands carry the current value apart from the first.
    pub fn begin_at(&mut self, starts: &Starts) {
        let in_barcode =
            self.barcode.as_mut().and_then(|barcode| barcode.counter.as_mut()).map(|dynamic| &mut dynamic.0);
        for NamedCounter { name, counter } in
            self.singles.iter_mut().chain(self.pairs.iter_mut().flatten()).chain(in_barcode)
        {
            if let Some(position) = starts.get(name) {
                counter.begin_at = Some(counter.number(*position));
            }
        }
    }

    fn in_barcode(&self) -> Option<&NamedCounter> {
        self.barcode.as_ref()?.counter.as_ref().map(|dynamic| &dynamic.0)
    }

    pub fn has_fixed_barcode(&self) -> bool {
        self.barcode.as_ref().is_some_and(|barcode| barcode.counter.is_none())
    }

    pub fn repeats(&self) -> Option<u32> {
        self.singles.first().or(self.in_barcode()).map(|single| single.counter.repeats)
    }

    /// Whether the barcode has a counter. One command then sets its type, its text and its count together.
    pub fn has_counting_barcode(&self) -> bool {
        self.in_barcode().is_some()
    }

    /// Returns the commands that set them. Without `restart` there is none for the counters in the text. The barcode
    /// is sent every time, because no download is ever confirmed.
    pub fn commands(&self, restart: bool) -> Vec<Command> {
        let mut commands = Vec::new();
        if restart || self.barcode.is_some() {
            commands.extend(self.set_repeats());
        }
        if restart {
            // Assumption: the current repeat value is sent, as the parameters say. The example leaves it out.
            for (number, NamedCounter { name, counter }) in self.singles.iter().enumerate() {
                let data = format!("{number}{}{:010}", counter_values(counter), 0);
                commands.push(command(G20iCounterCommand::SetCounter { name: name.clone() }, "C01", data));
            }
            for (number, NamedCounter { name, counter }) in self.pairs.iter().flatten().enumerate() {
                let data = format!("{number:02}{}", counter_values(counter));
                commands.push(command(G20iCounterCommand::SetBoxAndLotCounter { name: name.clone() }, "k01", data));
            }
        }
        if let Some(barcode) = &self.barcode {
            commands.push(set_barcode(barcode));
        }
        commands
    }

    /// Assumption: the repeat value is how many packs get each number, and 0 means one.
    fn set_repeats(&self) -> Option<Command> {
        let packs = self.repeats().or(self.barcode.as_ref().map(|_| 1))?;
        let spacing = self.barcode.as_ref().map_or(USUAL_SPACING, |barcode| barcode.spacing);
        let data = format!("1{:010}{spacing:03}", if packs == 1 { 0 } else { packs });
        Some(command(G20iCounterCommand::SetRepeats { packs }, "q01", data))
    }
}

/// Returns the parameters that every command with a counter has.
fn counter_values(counter: &Counter) -> String {
    let Counter { first, last, step, leading_zeros, .. } = counter;
    let (down, zeros) = (u8::from(counter.counts_down()), u8::from(*leading_zeros));
    format!("{down}{zeros}{step:03}{first:010}{:010}{last:010}", counter.number(counter.beginning()))
}

/// Assumption: the message's barcode is the static or the dynamic one, whichever was set last.
fn set_barcode(Barcode { bars, prefix, counter, .. }: &Barcode) -> Command {
    let Some((NamedCounter { name, counter }, suffix)) = counter else {
        return command(text!("set the barcode"), "g01", bars.parameters() + prefix);
    };
    let data = format!("{}{}{prefix}##{suffix}", bars.parameters(), counter_values(counter));
    command(G20iCounterCommand::SetCountingBarcode { name: name.clone() }, "h01", data)
}
