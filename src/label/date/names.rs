//! Month and day names.

use serde::{Deserialize, Serialize};

use crate::label::words::sentence;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Language {
    #[default]
    English,
    Czech,
    Danish,
    Dutch,
    French,
    German,
    Italian,
    Norwegian,
    Polish,
    Portuguese,
    Spanish,
    Swedish,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Length {
    /// Three letters, as coders take them.
    Short,
    Full,
}

/// The language's name, then short and full months, then short and full days from Monday.
const NAMES: [[&str; 5]; 12] = [
    [
        "English",
        "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec",
        "January February March April May June July August September October November December",
        "Mon Tue Wed Thu Fri Sat Sun",
        "Monday Tuesday Wednesday Thursday Friday Saturday Sunday",
    ],
    [
        "Czech",
        "led úno bře dub kvě čvn čvc srp zář říj lis pro",
        "leden únor březen duben květen červen červenec srpen září říjen listopad prosinec",
        "pon úte stř čtv pát sob ned",
        "pondělí úterý středa čtvrtek pátek sobota neděle",
    ],
    [
        "Danish",
        "jan feb mar apr maj jun jul aug sep okt nov dec",
        "januar februar marts april maj juni juli august september oktober november december",
        "man tir ons tor fre lør søn",
        "mandag tirsdag onsdag torsdag fredag lørdag søndag",
    ],
    [
        "Dutch",
        "jan feb mrt apr mei jun jul aug sep okt nov dec",
        "januari februari maart april mei juni juli augustus september oktober november december",
        "maa din woe don vri zat zon",
        "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag",
    ],
    [
        "French",
        "jan fév mar avr mai jun jul aoû sep oct nov déc",
        "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
        "lun mar mer jeu ven sam dim",
        "lundi mardi mercredi jeudi vendredi samedi dimanche",
    ],
    [
        "German",
        "Jan Feb Mär Apr Mai Jun Jul Aug Sep Okt Nov Dez",
        "Januar Februar März April Mai Juni Juli August September Oktober November Dezember",
        "Mon Die Mit Don Fre Sam Son",
        "Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag",
    ],
    [
        "Italian",
        "gen feb mar apr mag giu lug ago set ott nov dic",
        "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
        "lun mar mer gio ven sab dom",
        "lunedì martedì mercoledì giovedì venerdì sabato domenica",
    ],
    [
        "Norwegian",
        "jan feb mar apr mai jun jul aug sep okt nov des",
        "januar februar mars april mai juni juli august september oktober november desember",
        "man tir ons tor fre lør søn",
        "mandag tirsdag onsdag torsdag fredag lørdag søndag",
    ],
    [
        "Polish",
        "sty lut mar kwi maj cze lip sie wrz paź lis gru",
        "styczeń luty marzec kwiecień maj czerwiec lipiec sierpień wrzesień październik listopad grudzień",
        "pon wto śro czw pią sob nie",
        "poniedziałek wtorek środa czwartek piątek sobota niedziela",
    ],
    [
        "Portuguese",
        "jan fev mar abr mai jun jul ago set out nov dez",
        "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
        "seg ter qua qui sex sáb dom",
        "segunda-feira terça-feira quarta-feira quinta-feira sexta-feira sábado domingo",
    ],
    [
        "Spanish",
        "ene feb mar abr may jun jul ago sep oct nov dic",
        "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
        "lun mar mié jue vie sáb dom",
        "lunes martes miércoles jueves viernes sábado domingo",
    ],
    [
        "Swedish",
        "jan feb mar apr maj jun jul aug sep okt nov dec",
        "januari februari mars april maj juni juli augusti september oktober november december",
        "mån tis ons tor fre lör sön",
        "måndag tisdag onsdag torsdag fredag lördag söndag",
    ],
];

impl Language {
    pub const ALL: [Self; 12] = {
        use Language::*;
        [English, Czech, Danish, Dutch, French, German, Italian, Norwegian, Polish, Portuguese, Spanish, Swedish]
    };

    pub fn name(self) -> &'static str {
        NAMES[self as usize][0]
    }

    /// January is 0.
    pub fn month(self, index: usize, length: Length) -> &'static str {
        NAMES[self as usize][1 + length as usize].split(' ').nth(index).unwrap_or_default()
    }

    /// Monday is 0.
    pub fn weekday(self, index: usize, length: Length) -> &'static str {
        NAMES[self as usize][3 + length as usize].split(' ').nth(index).unwrap_or_default()
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Lettering {
    #[default]
    Capitals,
    CapitalsWithoutAccents,
    FirstCapital,
}

impl Lettering {
    pub const ALL: [Self; 3] = [Self::Capitals, Self::CapitalsWithoutAccents, Self::FirstCapital];

    pub fn name(self) -> &'static str {
        ["CAPITALS", "CAPITALS, no accents", "First letter capital"][self as usize]
    }

    pub fn write(self, name: &str) -> String {
        const ACCENTED: &str = "ÁÄÅĄÇČÉĚÌÍŁŃÖØŘŚÚÛÝŹ";
        const PLAIN: &str = "AAAACCEEIILNOORSUUYZ";
        let plain = |c: char| ACCENTED.chars().zip(PLAIN.chars()).find(|pair| pair.0 == c).map_or(c, |pair| pair.1);
        match self {
            Self::Capitals => name.to_uppercase(),
            Self::CapitalsWithoutAccents => name.to_uppercase().chars().map(plain).collect(),
            Self::FirstCapital => sentence(name),
        }
    }
}
