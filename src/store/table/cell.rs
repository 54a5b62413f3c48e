//! What is known of a cell besides its text, and the texts that are never a value.

/// Why a cell's value cannot be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// A spreadsheet has written a long number like `9.52123E+12`.
    Shortened,
    DateOrTime,
    /// It holds an error such as `#N/A`, or a database's `NULL`.
    ErrorText,
    /// No spreadsheet has worked out its formula.
    Uncalculated,
    TooManyDigits,
    /// Its format hides the number, or shows it differently on each computer.
    UnclearFormat,
    /// It is a number in an XLS or ODS file, whose formats are not read.
    UnknownFormat,
}

impl Flaw {
    /// Whether the number is sound, and only the way in which it is shown is in doubt.
    pub fn is_about_format(self) -> bool {
        matches!(self, Self::UnclearFormat | Self::UnknownFormat)
    }

    /// Returns the flaw that a text has in any kind of file.
    pub fn of_text(text: &str) -> Option<Self> {
        if is_error(text) { Some(Self::ErrorText) } else { is_shortened(text).then_some(Self::Shortened) }
    }
}

/// Most cells have none of this.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Detail {
    pub flaw: Option<Flaw>,
    /// What the sheet shows, where that is not the cell's plain text.
    pub shown: Option<Box<str>>,
    /// The cell's number, where its plain text is no whole number.
    pub number: Option<Box<str>>,
}

impl From<Flaw> for Detail {
    fn from(flaw: Flaw) -> Self {
        Self { flaw: Some(flaw), ..Self::default() }
    }
}

/// What follows the `#` of an error, without a closing `!` or `?`. A CSV file holds them in its author's language.
const ERRORS: [&str; 17] = [
    "N/A VALUE REF DIV/0 NAME NUM NULL SPILL CALC FIELD BLOCKED CONNECT BUSY UNKNOWN EXTERNAL PYTHON TIMEOUT",
    "GETTING_DATA ERROR DELETED FMT NA",
    // German
    "NV WERT BEZUG ZAHL ÜBERLAUF KALK FEHLER",
    // French
    "VALEUR NOM NOMBRE NUL EPARS PROPAGATION ERREUR",
    // Spanish and Portuguese
    "N/D VALOR NOME NÚM NULO DESBORDAMIENTO DESPEJAR",
    // Italian
    "VALORE RIF NULLO ESPANSIONE",
    // Dutch
    "N/B WAARDE VERW DEEL/0 DELING.DOOR.0 NAAM GETAL LEEG OVERLOOP",
    // Danish and Norwegian
    "I/T VÆRDI VERDI REFERENCE DIVISION/0 NAVN",
    // Swedish
    "SAKNAS VÄRDEFEL REFERENS NAMN OGILTIGT SKÄRNING",
    // Finnish
    "PUUTTUU ARVO VIITTAUS JAKO/0 NIMI LUKU TYHJÄ",
    // Polish
    "ARG ADR DZIEL/0 NAZWA LICZBA ZERO",
    // Czech and Slovak
    "NENÍ_K_DISPOZICI HODNOTA ODKAZ DĚLENÍ_NULOU NÁZEV ČÍSLO NEDOSTUPNÝ DELENIENULOU NÁZOV",
    // Hungarian
    "HIÁNYZIK ÉRTÉK HIV ZÉRÓOSZTÓ NÉV SZÁM NULLA",
    // Turkish
    "YOK DEĞER BAŞV SAYI/0 BÖL/0 AD SAYI BOŞ",
    // Russian
    "Н/Д ЗНАЧ ССЫЛКА ДЕЛ/0 ИМЯ ЧИСЛО ПУСТО",
    // Greek
    "Δ/Υ ΤΙΜΗ ΑΝΑΦ ΔΙΑΙΡ./0 ΟΝΟΜΑ ΑΡΙΘ ΚΕΝΟ",
    // Access
    "TYPE SIZE",
];

/// LibreOffice's errors are one of these, a colon and a number from 500.
const NUMBERED_ERRORS: [&str; 8] = ["Err", "Error", "Errore", "Erro", "Fehler", "Fout", "Błąd", "Ошибка"];

/// How database tools export a missing value.
const NULLS: [&str; 5] = ["NULL", "(NULL)", "[NULL]", "<NULL>", "\\N"];

fn is_error(text: &str) -> bool {
    if let Some(rest) = text.strip_prefix('#') {
        let word = rest.trim_start_matches(['¡', '¿']).trim_end_matches(['!', '?', ' ']).to_uppercase();
        // A column that is too narrow is filled with the sign.
        let is_overflow = rest.len() >= 2 && rest.bytes().all(|byte| byte == b'#');
        // Bloomberg and others add a reason, as in `#N/A Invalid Security`.
        return is_overflow
            || word.starts_with("N/A ")
            || ERRORS.iter().flat_map(|words| words.split(' ')).any(|error| error == word);
    }
    if let [.., b'5', b'0'..=b'9', b'0'..=b'9'] = text.as_bytes()
        && let Some(word) = text[..text.len() - 3].trim_end().strip_suffix(':')
    {
        return NUMBERED_ERRORS.iter().any(|error| error.eq_ignore_ascii_case(word.trim_end()));
    }
    NULLS.iter().any(|null| null.eq_ignore_ascii_case(text))
}

/// Whether a cell looks like `9.52123E+12`. A code such as `1E12`, with neither a point nor a plus, does not.
fn is_shortened(text: &str) -> bool {
    if !matches!(text.as_bytes(), [b'0'..=b'9', b'.' | b',' | b'E' | b'e', ..]) {
        return false;
    }
    let digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let Some((mantissa, power)) = text.split_once(['E', 'e']) else { return false };
    let has_fraction = mantissa.get(2..).is_some_and(digits);
    match power.strip_prefix('+') {
        Some(power) => (has_fraction || mantissa.len() == 1) && power.len() <= 3 && digits(power),
        None => has_fraction && power.len() == 2 && digits(power),
    }
}

/// Exports write 21 as `21.0` or `21,00`, so those zeros are removed. Three zeros could mean thousands, so they stay.
pub fn without_zero_decimals(text: &str) -> &str {
    [".0", ",0", ".00", ",00"].iter().find_map(|zeros| text.strip_suffix(zeros)).unwrap_or(text)
}
