//! The negative acknowledgements of part 8, each with its remedy.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Nak(pub u16);

const LINK: &str = "Bytes were probably damaged on the way: check the cable and the port's settings, then try again";
const RETRY: &str = "Try again, and restart the printer if it happens again";
const FORMAT: &str = "Make the print format in Dotmark the same as \"Label Format\" in the printer's protocol settings";
const SHORTEN: &str = "Shorten the label, or delete labels that are no longer used from the printer";
const FIRMWARE: &str = "The printer's software may be too old for this: ask Domino's service";
const STORE: &str = "Check at the printer which label store is selected, then download again";
const FONT: &str = "Use plainer characters, or have Domino's service install the font";
const DATE: &str = "Use fewer live dates, or make one a batch date";
const COUNTER: &str = "Check the counter's start, end, step and letters";
const SHIFT: &str = "Use at most four shifts with their own times and codes of up to five characters";
const CODE: &str = "Check the code's kind, size and data";

#[rustfmt::skip]
const CODES: [(u16, &str, &str); 64] = [
    (0, "its software met an error, or its data queue is full", RETRY),
    (1, "it lacks the character set", FONT),
    (2, "the command's first byte was missing", LINK),
    (3, "it does not know the command", FIRMWARE),
    (4, "the command held stray characters", LINK),
    (5, "it has no such print head", LINK),
    (6, "it cannot confirm prints with that character", "Choose 1 to 4 or A to Z"),
    (7, "a value is outside its range", "Check the label's offsets and the computer's clock"),
    (8, "the label's number is outside its range", "Give the label another name"),
    (9, "it could not read the command", LINK),
    (10, "the label is too long to store", SHORTEN),
    (11, "the label is too long to print", "Shorten the label"),
    (12, "it does not know a command inside the label", FIRMWARE),
    (13, "it cannot print a character of the label", FONT),
    (14, "the label has more lines than its print format", FORMAT),
    (15, "its print format lacks a font size of the label", FORMAT),
    (16, "it could not load the label", STORE),
    (17, "it holds no such label", STORE),
    (18, "the label belongs to another product detector", "Give the label another name"),
    (19, "its one-line head takes no logo", "Remove the logo"),
    (20, "it does not carry out this command", FIRMWARE),
    (21, "the logo does not go with the character set", "Check the logo's name and height"),
    (22, "it does not take that character set", FONT),
    (23, "a checksum was malformed", LINK),
    (24, "a checksum was wrong", LINK),
    (25, "it has no memory left for character sets", "Have unused fonts removed from the printer"),
    (26, "a character set failed to load", RETRY),
    (27, "printing is switched off", "Enable printing at the printer, then try again"),
    (28, "it has no such clock", DATE),
    (29, "it does not know a part of a date", DATE),
    (30, "one clock shows the same part twice", DATE),
    (31, "two shifts have the same time", SHIFT),
    (32, "a counter's value is outside its range", COUNTER),
    (33, "a counter's step is too large", COUNTER),
    (34, "it has no such counter", "Use at most two counters"),
    (35, "a counter has too many digits", "Use at most 16 digits"),
    (36, "a number held something other than digits", COUNTER),
    (37, "a counter has neither digits nor letters", COUNTER),
    (38, "a counter's letters held something other than letters", COUNTER),
    (39, "it does not know the counter's order of counting", COUNTER),
    (40, "it has no such product detector", LINK),
    (41, "the label has too many shifts", SHIFT),
    (42, "a shift's number is outside its range", SHIFT),
    (43, "a shift's time is outside the day", SHIFT),
    (44, "a shift's code is too long", SHIFT),
    (45, "it does not know the kind of barcode", CODE),
    (46, "a barcode holds a field that it cannot encode", "Use plain text or a batch date inside the barcode"),
    (47, "a barcode needs the tallest font size", FORMAT),
    (48, "a barcode holds a character that its kind lacks", CODE),
    (49, "a barcode's data has the wrong length", CODE),
    (50, "it is busy repeating a print", "Clear the product detector, then try again"),
    (51, "an internal error stopped it", RETRY),
    (52, "it does not hold that label, logo or script", STORE),
    (301, "the label has too many codes", "Use at most four 2D codes"),
    (401, "it does not know the date's language", "Use Latin digits, or a batch date"),
    (402, "it ignored an acknowledgement", RETRY),
    (403, "a code is too wide", "Shorten the code's data, or narrow its bars"),
    (404, "it does not know the kind of 2D code", CODE),
    (405, "it does not take the 2D code's data type", CODE),
    (406, "it does not take the 2D code's error correction", CODE),
    (407, "it does not take the 2D code's rows", CODE),
    (408, "it does not take the 2D code's columns", CODE),
    (409, "it does not take the 2D code's magnification", CODE),
    (410, "it does not take the 2D code's alignment", CODE),
];

impl Nak {
    /// The printer could not answer just now, which says nothing of what was asked.
    pub fn is_passing(self) -> bool {
        matches!(self.0, 0 | 2 | 4 | 50 | 51)
    }
}

impl fmt::Display for Nak {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let unknown =
            (self.0, "it gave a reason that its manual does not list", "Look for an alert on the printer's screen");
        let (code, what, remedy) = CODES.iter().find(|entry| entry.0 == self.0).unwrap_or(&unknown);
        write!(f, "{what} (NAK {code:03}). {remedy}.")
    }
}
