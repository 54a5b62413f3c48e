//! Explains the negative acknowledgements of part 8, and gives a remedy for each.

use crate::message::{Message, Text, messages, text};
messages! {
    enum AxNak {
        Listed { cause: Text, code: String, remedy: Text } = "{$cause} (NAK {$code}). {$remedy}",
        Unlisted { code: String } =
            "it gave a reason that its manual does not list (NAK {$code}). Look for an alert on the printer's screen.",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Nak(pub u16);

const LINK: Text =
    text!("Bytes were probably damaged on the way: check the cable and the port's settings, then try again.");
const RETRY: Text = text!("Try again, and restart the printer if it happens again.");
const FORMAT: Text =
    text!("Make the print format in Dotmark the same as \"Label Format\" in the printer's protocol settings.");
const SHORTEN: Text = text!("Shorten the label, or delete labels that are no longer used from the printer.");
const FIRMWARE: Text = text!("The printer's software may be too old for this: ask Domino's service.");
const STORE: Text = text!("Check at the printer which label store is selected, then download again.");
const FONT: Text = text!("Use plainer characters, or have Domino's service install the font.");
const DATE: Text = text!("Use fewer live dates, or make one a batch date.");
const COUNTER: Text = text!("Check the counter's start, end, step and letters.");
const SHIFT: Text = text!("Use at most four shifts with their own times and codes of up to five characters.");
const CODE: Text = text!("Check the code's kind, size and data.");

/// Each code is listed with its cause and its remedy.
#[rustfmt::skip]
const CODES: [(u16, Text, Text); 64] = [
    (0, text!("its software met an error, or its data queue is full"), RETRY),
    (1, text!("it lacks the character set"), FONT),
    (2, text!("the command's first byte was missing"), LINK),
    (3, text!("it does not know the command"), FIRMWARE),
    (4, text!("the command held stray characters"), LINK),
    (5, text!("it has no such print head"), LINK),
    (6, text!("it cannot confirm prints with that character"), text!("Choose 1 to 4 or A to Z.")),
    (7, text!("a value is outside its range"), text!("Check the label's offsets and the computer's clock.")),
    (8, text!("the label's number is outside its range"), text!("Give the label another name.")),
    (9, text!("it could not read the command"), LINK),
    (10, text!("the label is too long to store"), SHORTEN),
    (11, text!("the label is too long to print"), text!("Shorten the label.")),
    (12, text!("it does not know a command inside the label"), FIRMWARE),
    (13, text!("it cannot print a character of the label"), FONT),
    (14, text!("the label has more rows than its print format"), FORMAT),
    (15, text!("its print format lacks a font size of the label"), FORMAT),
    (16, text!("it could not load the label"), STORE),
    (17, text!("it holds no such label"), STORE),
    (18, text!("the label belongs to another product detector"), text!("Give the label another name.")),
    (19, text!("its one-line head takes no logo"), text!("Remove the logo.")),
    (20, text!("it does not carry out this command"), FIRMWARE),
    (21, text!("the logo does not go with the character set"), text!("Check the logo's name and height.")),
    (22, text!("it does not take that character set"), FONT),
    (23, text!("a checksum was malformed"), LINK),
    (24, text!("a checksum was wrong"), LINK),
    (25, text!("it has no memory left for character sets"), text!("Have unused fonts removed from the printer.")),
    (26, text!("a character set failed to load"), RETRY),
    (27, text!("printing is switched off"), text!("Enable printing at the printer, then try again.")),
    (28, text!("it has no such clock"), DATE),
    (29, text!("it does not know a part of a date"), DATE),
    (30, text!("one clock shows the same part twice"), DATE),
    (31, text!("two shifts have the same time"), SHIFT),
    (32, text!("a counter's value is outside its range"), COUNTER),
    (33, text!("a counter's step is too large"), COUNTER),
    (34, text!("it has no such counter"), text!("Use at most two counters.")),
    (35, text!("a counter has too many digits"), text!("Use at most 16 digits.")),
    (36, text!("a number held something other than digits"), COUNTER),
    (37, text!("a counter has neither digits nor letters"), COUNTER),
    (38, text!("a counter's letters held something other than letters"), COUNTER),
    (39, text!("it does not know the counter's order of counting"), COUNTER),
    (40, text!("it has no such product detector"), LINK),
    (41, text!("the label has too many shifts"), SHIFT),
    (42, text!("a shift's number is outside its range"), SHIFT),
    (43, text!("a shift's time is outside the day"), SHIFT),
    (44, text!("a shift's code is too long"), SHIFT),
    (45, text!("it does not know the kind of barcode"), CODE),
    (46, text!("a barcode holds a field that it cannot encode"),
        text!("Use plain text or a batch date inside the barcode.")),
    (47, text!("a barcode needs the tallest font size"), FORMAT),
    (48, text!("a barcode holds a character that its kind lacks"), CODE),
    (49, text!("a barcode's data has the wrong length"), CODE),
    (50, text!("it is busy repeating a print"), text!("Clear the product detector, then try again.")),
    (51, text!("an internal error stopped it"), RETRY),
    (52, text!("it does not hold that label, logo or script"), STORE),
    (301, text!("the label has too many codes"), text!("Use at most four 2D codes.")),
    (401, text!("it does not know the date's language"), text!("Use Latin digits, or a batch date.")),
    (402, text!("it ignored an acknowledgement"), RETRY),
    (403, text!("a code is too wide"), text!("Shorten the code's data, or narrow its bars.")),
    (404, text!("it does not know the kind of 2D code"), CODE),
    (405, text!("it does not take the 2D code's data type"), CODE),
    (406, text!("it does not take the 2D code's error correction"), CODE),
    (407, text!("it does not take the 2D code's rows"), CODE),
    (408, text!("it does not take the 2D code's columns"), CODE),
    (409, text!("it does not take the 2D code's magnification"), CODE),
    (410, text!("it does not take the 2D code's alignment"), CODE),
];

impl Nak {
    /// Returns whether the printer only could not answer just now. Such a NAK says nothing about what was asked.
    pub fn is_transient(self) -> bool {
        matches!(self.0, 0 | 2 | 4 | 50 | 51)
    }

    /// Returns whether the printer was busy, so that the same command may be taken in a moment.
    pub fn is_busy(self) -> bool {
        matches!(self.0, 50 | 51)
    }
}

impl From<Nak> for Message {
    fn from(nak: Nak) -> Self {
        let code = format!("{:03}", nak.0);
        match CODES.iter().find(|entry| entry.0 == nak.0) {
            Some(&(_, cause, remedy)) => AxNak::Listed { cause, code, remedy }.into(),
            None => AxNak::Unlisted { code }.into(),
        }
    }
}
