//! Chapter 5: each error code, with what to do about it.

use std::fmt;

/// The command that each secondary code of error 17 stands for, from 1.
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
/// The autocode that each secondary code of error 1 stands for, from 2.
const AUTOCODES: &str = "@ A B C D E G H I J L M N O PC PI PRD Q R SC SN STR T USR V W X Y";

const FIRMWARE: &str = "Its firmware may differ from the manual's: give this message to whoever maintains it.";
const SERVICE: &str = "Switch it off and on. If the error returns, call for service.";
const MACRO: &str = "Correct or reload the macro, or print a label without one.";
const FREE_FONTS: &str = "Have unused fonts, macros or logos removed from it.";
const FREE_LABELS: &str = "Delete labels that are no longer used at the controller.";
const BATTERY: &str = "Have the battery replaced, then check the clock and the stored labels.";
const HEADS: &str = "Read the heads from the controller, or write the profile's heads to it.";
const STOP: &str = "Stop printing, then try again.";
const SLOWER: &str = "Slow the conveyor, or shorten the label.";
const GROUP: &str = "Check the group's set-up on each of its controllers.";

/// From primary code 1: what is wrong, the remedy, and each secondary code that no rule in `detail` covers, from 1.
#[rustfmt::skip]
const ERRORS: [(&str, &str, &str); 51] = [
    ("A date, count or other automatic code is wrong", FIRMWARE, "it is unknown"),
    ("The font is not valid", "Choose another font size, or have the font loaded again.", ""),
    ("A macro is not valid", MACRO,
        "a wrong character|a wrong argument|division by zero|a text is too long|a number is too large|\
         a conversion failed|a constant is too long|out of memory|memory was freed wrongly|no memory for an argument|\
         functions nest too deeply|no memory for a text|too many symbols|too many values|no memory for the macro|\
         a wrong subscript|a jump label is defined twice|a jump label is missing|an array is defined twice|\
         an array is missing|an array has a wrong size"),
    ("The ARCnet link has a fault", "Check the ARCnet cable, and that each node has its own address.",
        "the receive buffer is full|the send buffer is full|too many retries|too many refusals|\
         its memory failed a test|two nodes share an address"),
    ("A serial port lost data", "Check the cable, and that both ends have the same speed and parity.", ""),
    ("The backup battery is dead", BATTERY, ""),
    ("A macro failed while running", MACRO, ""),
    ("There was too little time to prepare the label", "Slow the conveyor, or move the photocell further ahead.", ""),
    ("A line of the label is too long", "Shorten the line.", ""),
    ("There is no room for the font", FREE_FONTS, ""),
    ("There is no room for the macro", FREE_FONTS, ""),
    ("There is no room for the picture", FREE_FONTS, ""),
    ("The label is not on the controller", "Download it again.", ""),
    ("A font of the label is not on the controller", "Choose another font size, or have the font loaded.", ""),
    ("A macro of the label is not on the controller", MACRO, ""),
    ("A picture of the label is not on the controller", "Have it loaded, or remove it from the label.", ""),
    ("A command was malformed", "Check the cable and try again. If it returns, note the firmware's version.", ""),
    ("A macro is written wrongly", MACRO, ""),
    ("A text attribute is written wrongly", "Remove the \"^\" codes from the label.",
        "a wrong font|one upside-down code inside another|the upside-down part is too long|an unknown attribute"),
    ("The label's name is not valid", "Rename it with up to 25 capitals and digits.", ""),
    ("The font's name is not valid", "Have the font loaded again under its standard name.", ""),
    ("The font lacks a character of the label", "Use another character or font size.", ""),
    ("The clock has a fault", "Set the clock. If the error returns, have the battery checked.", ""),
    ("It holds as many labels as it can", FREE_LABELS, ""),
    ("There is no room for the label", FREE_LABELS, ""),
    ("A label of that name exists", "Download again, while nobody else is sending to this controller.", ""),
    ("It ran out of memory", FREE_LABELS, ""),
    ("A label cannot be deleted while it prints", STOP, ""),
    ("It has no such logical line", HEADS, ""),
    ("It has no such print head", HEADS, ""),
    ("It holds as many logical lines as it can", "Use at most 36 logical lines.", ""),
    ("A logical line has dots that no head has", "Correct the line's first and last dot.", ""),
    ("Its stored data is damaged", "Have the battery checked, then write the heads and download again.", ""),
    ("It does not know the command", FIRMWARE, ""),
    ("Heads cannot be purged while printing", STOP, ""),
    ("No heads are set up, so none can be purged", "Write the profile's heads to the controller.", ""),
    ("The backup battery is low", BATTERY, ""),
    ("A barcode is written wrongly", "Check the barcode's data and bar widths.", ""),
    ("Its flash memory has a fault", SERVICE, ""),
    ("Its image chip has a fault", SERVICE, ""),
    ("Boxes move too fast to be printed", SLOWER, ""),
    ("This port may not give that command", "Connect to the port that is set up for the host.",
        "serial port 1|serial port 2|serial port 3|serial port 4|the LC 100|another controller"),
    ("A group of controllers has two leaders", GROUP, ""),
    ("A group of controllers has no leader", GROUP, ""),
    ("Grouped controllers are out of step", GROUP,
        "a box came before the signal to synchronise||the queue ran empty|the queue ran over"),
    ("Loading a device failed", "Check the device and its cable, then load it again.",
        "a wrong port|a wrong checksum|a wrong method|a wrong kind of device|it could not be programmed"),
    ("That cannot be done while printing", STOP, ""),
    ("Boxes cannot be tracked", "Check the box length, the gap between boxes and the photocell's place and settings.",
        "pre-formatting is off|the photocell's inhibit is off|the print zone is longer than the box|\
         the photocell is too far from the first head|the print window is too large|\
         too many boxes are in the print window|a box came too soon for its length|the next image was not ready|\
         merging is not allowed|the image changed while it was worked out"),
    ("It gave a code that the manual reserves", FIRMWARE, ""),
    ("A head cannot be at no distance from the photocell", "Enter each head's measured distance.", ""),
    ("The memory card cannot be used", "Put in a formatted, writable 150 ns SRAM card.",
        "an unknown entry in its description|an unknown size|an unknown maker|it is not writable SRAM|\
         it has the wrong speed|it is not of version 2.1|it was pulled out|its DOS sector is damaged|\
         its parameter block is damaged|its file table is damaged|its root folder is damaged|it is write-protected|\
         writing to it failed"),
];

/// The primary and the secondary code.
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

    /// It tells of the controller or the conveyor, so it is no verdict on the command that it happens to follow.
    pub fn is_alert(self) -> bool {
        matches!(self.0, 4 | 6..=8 | 23 | 33 | 37 | 40 | 41 | 43..=46 | 48 | 51)
    }

    fn detail(self, listed: &str) -> Option<String> {
        let from = |first: u16| self.1.checked_sub(first).map(usize::from);
        match self {
            Self(1, 2..=29) => AUTOCODES.split(' ').nth(from(2)?).map(|code| format!("{{{code}}}")),
            Self(1, 30) => Some("it is written wrongly".to_owned()),
            Self(1, 31) => Some("its text is too long".to_owned()),
            Self(5, 10..=43) => ["wrong parity", "a full buffer", "an overrun", "wrong framing"]
                .get(usize::from(self.1 % 10))
                .map(|what| format!("{what} on port {}", self.1 / 10)),
            Self(17, _) => COMMANDS.split(' ').nth(from(1)?).filter(|name| *name != "-").map(str::to_owned),
            Self(42, 0) => Some("ARCnet".to_owned()),
            Self(51, 0) => Some("it has no description".to_owned()),
            _ => listed.split('|').nth(from(1)?).filter(|detail| !detail.is_empty()).map(str::to_owned),
        }
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let known = usize::from(self.0).checked_sub(1).and_then(|index| ERRORS.get(index));
        let (what, remedy, details) = known.unwrap_or(&("It gave a code that the manual lacks", FIRMWARE, ""));
        let detail = self.detail(details).map(|detail| format!(": {detail}")).unwrap_or_default();
        write!(f, "{what}{detail} (error {},{}). {remedy}", self.0, self.1)
    }
}
