//! Explains each of the controller's error codes (chapter 5), and what to do about it.

use crate::message::{Message, Text, messages, text};

messages! {
    enum Series2ControllerError {
        Plain { what: Text, primary: u16, secondary: u16, remedy: Text } =
            "{$what} (error {$primary},{$secondary}). {$remedy}",
        Detailed { what: Text, detail: Message, primary: u16, secondary: u16, remedy: Text } =
            "{$what}: {$detail} (error {$primary},{$secondary}). {$remedy}",
    }

    enum Series2SerialError {
        Parity { port: u16 } = "wrong parity on port {$port}",
        BufferFull { port: u16 } = "a full buffer on port {$port}",
        Overrun { port: u16 } = "an overrun on port {$port}",
        Framing { port: u16 } = "wrong framing on port {$port}",
    }
}

/// The secondary codes of error 17 stand for these commands, from 1.
const COMMANDS: &str = "\
    GENC SENC GLNS SLNS GPLP SPLP GSP1 GSP2 GSP3 GSP4 SSP1 SSP2 SSP3 SSP4 GPHD SPHD GTIM STIM GDAT SDAT GSFT SSFT \
    GPSC GSFC SSFC GSEQ SSEQ GPRD SPRD GPAL SPAL GUC1 GUC2 SUC1 SUC2 GGST SGST GHST SHST GLGL SLGL GHMI SHMI GSCL \
    SSCL GBCD SBCD GDTP SDTP QSTS QAS1 QSS1 QSS2 QSS3 QSS4 QAD1 QSD1 QSD2 QSD3 QSD4 QPPS QPPD QMEM RDEF TLNS FDWN \
    FDEL LOPN LDEL LFLD LCLS LDIR FDIR BDWN BDEL MDWN MDEL PRT1 PRTC PWEB XPRT DPHD FRMD CLRC QFRM PURG QLOG QBAT \
    SWEB GWEB SMBX GMBX SDRT GDRT FPAD BFLD QPRT QLBL SRPX GRPX HDIR QMAX QST1 QST2 GBOX SBOX XPHD IPHD QCOM QERR \
    QCMD QADR - QRST QSFT TEST QRUN SATO GATO QBAR BOOT ABRT FCLR MTST SGRP GGRP CGRP QGRP SDEP GDEP SLDR GLDR \
    SYNC - QNET PING PONG ANET QPHD QPLN NEWS LGET MTBF GVDT SVDT SFMT GFMT SMRG GMRG QNXT SPCI GPCI GLBL QLAB \
    GLAB - LCPY LREN GARM QFON GFON QHED GHED QLIN GLIN QLEX QSET QCNT SREP GREP SBAR GBAR SPRT GPRT QSTI QST2 \
    QPSM DDWN";
/// The secondary codes of error 1 stand for these autocodes, from 2.
const AUTOCODES: &str = "@ A B C D E G H I J L M N O PC PI PRD Q R SC SN STR T USR V W X Y";

const FIRMWARE: Text = text!("Its firmware may differ from the manual's: give this message to whoever maintains it.");
const SERVICE: Text = text!("Switch it off and on. If the error returns, call for service.");
const MACRO: Text = text!("Correct or reload the macro, or print a label without one.");
const FREE_FONTS: Text = text!("Have unused fonts, macros or logos removed from it.");
const FREE_LABELS: Text = text!("Delete labels that are no longer used at the controller.");
const BATTERY: Text = text!("Have the battery replaced, then check the clock and the stored labels.");
const HEADS: Text = text!("Read the heads from the controller, or write the profile's heads to it.");
const STOP: Text = text!("Stop printing, then try again.");
const SLOWER: Text = text!("Slow the conveyor, or shorten the label.");
const GROUP: Text = text!("Check the group's set-up on each of its controllers.");

struct KnownError {
    what: Text,
    remedy: Text,
    /// These describe the secondary codes from 1, except where `Code::detail` has a rule for them.
    details: &'static [Text],
}

const fn error(what: Text, remedy: Text, details: &'static [Text]) -> KnownError {
    KnownError { what, remedy, details }
}

const UNLISTED: KnownError = error(text!("It gave a code that the manual lacks"), FIRMWARE, &[]);

/// The errors are in the order of their primary codes, from 1.
const ERRORS: [KnownError; 51] = [
    error(text!("A date, count or other automatic code is wrong"), FIRMWARE, &[text!("it is unknown")]),
    error(text!("The font is not valid"), text!("Choose another font size, or have the font loaded again."), &[]),
    error(
        text!("A macro is not valid"),
        MACRO,
        &[
            text!("a wrong character"),
            text!("a wrong argument"),
            text!("division by zero"),
            text!("a text is too long"),
            text!("a number is too large"),
            text!("a conversion failed"),
            text!("a constant is too long"),
            text!("out of memory"),
            text!("memory was freed wrongly"),
            text!("no memory for an argument"),
            text!("functions nest too deeply"),
            text!("no memory for a text"),
            text!("too many symbols"),
            text!("too many values"),
            text!("no memory for the macro"),
            text!("a wrong subscript"),
            text!("a jump label is defined twice"),
            text!("a jump label is missing"),
            text!("an array is defined twice"),
            text!("an array is missing"),
            text!("an array has a wrong size"),
        ],
    ),
    error(
        text!("The ARCnet link has a fault"),
        text!("Check the ARCnet cable, and that each node has its own address."),
        &[
            text!("the receive buffer is full"),
            text!("the send buffer is full"),
            text!("too many retries"),
            text!("too many refusals"),
            text!("its memory failed a test"),
            text!("two nodes share an address"),
        ],
    ),
    error(
        text!("A serial port lost data"),
        text!("Check the cable, and that both ends have the same speed and parity."),
        &[],
    ),
    error(text!("The backup battery is dead"), BATTERY, &[]),
    error(text!("A macro failed while running"), MACRO, &[]),
    error(
        text!("There was too little time to prepare the label"),
        text!("Slow the conveyor, or move the photocell further ahead."),
        &[],
    ),
    error(text!("A row of the label is too long"), text!("Shorten the row."), &[]),
    error(text!("There is no room for the font"), FREE_FONTS, &[]),
    error(text!("There is no room for the macro"), FREE_FONTS, &[]),
    error(text!("There is no room for the picture"), FREE_FONTS, &[]),
    error(text!("The label is not on the controller"), text!("Download it again."), &[]),
    error(
        text!("A font of the label is not on the controller"),
        text!("Choose another font size, or have the font loaded."),
        &[],
    ),
    error(text!("A macro of the label is not on the controller"), MACRO, &[]),
    error(
        text!("A picture of the label is not on the controller"),
        text!("Have it loaded, or remove it from the label."),
        &[],
    ),
    error(
        text!("A command was malformed"),
        text!("Check the cable and try again. If it returns, note the firmware's version."),
        &[],
    ),
    error(text!("A macro is written wrongly"), MACRO, &[]),
    error(
        text!("A text attribute is written wrongly"),
        text!("Remove the \"^\" codes from the label."),
        &[
            text!("a wrong font"),
            text!("one upside-down code inside another"),
            text!("the upside-down part is too long"),
            text!("an unknown attribute"),
        ],
    ),
    error(text!("The label's name is not valid"), text!("Rename it with up to 25 capitals and digits."), &[]),
    error(text!("The font's name is not valid"), text!("Have the font loaded again under its standard name."), &[]),
    error(text!("The font lacks a character of the label"), text!("Use another character or font size."), &[]),
    error(text!("The clock has a fault"), text!("Set the clock. If the error returns, have the battery checked."), &[]),
    error(text!("It holds as many labels as it can"), FREE_LABELS, &[]),
    error(text!("There is no room for the label"), FREE_LABELS, &[]),
    error(
        text!("A label of that name exists"),
        text!("Download again, while nobody else is sending to this controller."),
        &[],
    ),
    error(text!("It ran out of memory"), FREE_LABELS, &[]),
    error(text!("A label cannot be deleted while it prints"), STOP, &[]),
    error(text!("It has no such logical line"), HEADS, &[]),
    error(text!("It has no such print head"), HEADS, &[]),
    error(text!("It holds as many logical lines as it can"), text!("Use at most 36 logical lines."), &[]),
    error(text!("A logical line has dots that no head has"), text!("Correct the line's first and last dot."), &[]),
    error(
        text!("Its stored data is damaged"),
        text!("Have the battery checked, then write the heads and download again."),
        &[],
    ),
    error(text!("It does not know the command"), FIRMWARE, &[]),
    error(text!("Heads cannot be purged while printing"), STOP, &[]),
    error(
        text!("No heads are set up, so none can be purged"),
        text!("Write the profile's heads to the controller."),
        &[],
    ),
    error(text!("The backup battery is low"), BATTERY, &[]),
    error(text!("A barcode is written wrongly"), text!("Check the barcode's data and bar widths."), &[]),
    error(text!("Its flash memory has a fault"), SERVICE, &[]),
    error(text!("Its image chip has a fault"), SERVICE, &[]),
    error(text!("Boxes move too fast to be printed"), SLOWER, &[]),
    error(
        text!("This port may not give that command"),
        text!("Connect to the port that is set up for the host."),
        &[
            text!("serial port 1"),
            text!("serial port 2"),
            text!("serial port 3"),
            text!("serial port 4"),
            text!("the LC 100"),
            text!("another controller"),
        ],
    ),
    error(text!("A group of controllers has two leaders"), GROUP, &[]),
    error(text!("A group of controllers has no leader"), GROUP, &[]),
    error(
        text!("Grouped controllers are out of step"),
        GROUP,
        &[
            text!("a box came before the signal to synchronise"),
            Text::NONE,
            text!("the queue ran empty"),
            text!("the queue ran over"),
        ],
    ),
    error(
        text!("Loading a device failed"),
        text!("Check the device and its cable, then load it again."),
        &[
            text!("a wrong port"),
            text!("a wrong checksum"),
            text!("a wrong method"),
            text!("a wrong kind of device"),
            text!("it could not be programmed"),
        ],
    ),
    error(text!("That cannot be done while printing"), STOP, &[]),
    error(
        text!("Boxes cannot be tracked"),
        text!("Check the box length, the gap between boxes and the photocell's place and settings."),
        &[
            text!("pre-formatting is off"),
            text!("the photocell's inhibit is off"),
            text!("the print zone is longer than the box"),
            text!("the photocell is too far from the first head"),
            text!("the print window is too large"),
            text!("too many boxes are in the print window"),
            text!("a box came too soon for its length"),
            text!("the next image was not ready"),
            text!("merging is not allowed"),
            text!("the image changed while it was worked out"),
        ],
    ),
    error(text!("It gave a code that the manual reserves"), FIRMWARE, &[]),
    error(
        text!("A head cannot be at no distance from the photocell"),
        text!("Enter each head's measured distance."),
        &[],
    ),
    error(
        text!("The memory card cannot be used"),
        text!("Put in a formatted, writable 150 ns SRAM card."),
        &[
            text!("an unknown entry in its description"),
            text!("an unknown size"),
            text!("an unknown maker"),
            text!("it is not writable SRAM"),
            text!("it has the wrong speed"),
            text!("it is not of version 2.1"),
            text!("it was pulled out"),
            text!("its DOS sector is damaged"),
            text!("its parameter block is damaged"),
            text!("its file table is damaged"),
            text!("its root folder is damaged"),
            text!("it is write-protected"),
            text!("writing to it failed"),
        ],
    ),
];

/// An error has a primary and a secondary code.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Code(pub u16, pub u16);

impl Code {
    pub const NONE: Self = Self(0, 0);

    pub fn malformed(command: &str) -> Self {
        Self(17, COMMANDS.split(' ').position(|known| known == command).map_or(0, |index| index as u16 + 1))
    }

    pub fn bad_autocode(letters: &str) -> Self {
        Self(1, AUTOCODES.split(' ').position(|known| known == letters).map_or(1, |index| index as u16 + 2))
    }

    /// An alert is about the controller or the conveyor. It says nothing about the command that it happens to follow.
    pub fn is_alert(self) -> bool {
        matches!(self.0, 4 | 6..=8 | 23 | 33 | 37 | 40 | 41 | 43..=46 | 48 | 51)
    }

    /// Tells whether the controller itself is broken: its battery, clock, stored data or image chip.
    pub fn is_fault(self) -> bool {
        matches!(self.0, 6 | 23 | 33 | 40)
    }

    pub fn is_clock_fault(self) -> bool {
        self.0 == 23
    }

    /// Tells whether nothing can print: the stored data is damaged, or the image chip has failed.
    pub fn stops_printing(self) -> bool {
        matches!(self.0, 33 | 40)
    }

    /// Tells whether a box may have got a wrong print or none. Errors of the ports, the battery, other devices and the
    /// spelling of a command leave the print alone.
    pub fn threatens_print(self) -> bool {
        !matches!(self.0, 4..=6 | 17 | 34 | 37 | 42 | 46 | 51)
    }

    /// Describes the secondary code.
    fn detail(self, listed: &[Text]) -> Option<Message> {
        let index_from = |first: u16| self.1.checked_sub(first).map(usize::from);
        match self {
            Self(1, 2..=29) => {
                let letters = AUTOCODES.split(' ').nth(index_from(2)?)?;
                Some(Message::verbatim(format_args!("{{{letters}}}")))
            }
            Self(1, 30) => Some(text!("it is written wrongly").into()),
            Self(1, 31) => Some(text!("its text is too long").into()),
            Self(5, 10..=43) => {
                let port = self.1 / 10;
                match self.1 % 10 {
                    0 => Some(Series2SerialError::Parity { port }.into()),
                    1 => Some(Series2SerialError::BufferFull { port }.into()),
                    2 => Some(Series2SerialError::Overrun { port }.into()),
                    3 => Some(Series2SerialError::Framing { port }.into()),
                    _ => None,
                }
            }
            Self(17, _) => COMMANDS.split(' ').nth(index_from(1)?).filter(|name| *name != "-").map(Message::verbatim),
            Self(42, 0) => Some(Message::verbatim("ARCnet")),
            Self(51, 0) => Some(text!("it has no description").into()),
            _ => listed.get(index_from(1)?).copied().filter(|detail| !detail.is_empty()).map(Message::from),
        }
    }
}

impl From<Code> for Message {
    fn from(code: Code) -> Self {
        let Code(primary, secondary) = code;
        let known = usize::from(primary).checked_sub(1).and_then(|index| ERRORS.get(index));
        let KnownError { what, remedy, details } = *known.unwrap_or(&UNLISTED);
        match code.detail(details) {
            Some(detail) => Series2ControllerError::Detailed { what, detail, primary, secondary, remedy }.into(),
            None => Series2ControllerError::Plain { what, primary, secondary, remedy }.into(),
        }
    }
}
