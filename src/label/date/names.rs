//! The month and day names that are printed on packs. They follow the label's language, not the user's.

use crate::message::{Text, text};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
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
    /// The name has three letters, as coders take it.
    Short,
    Full,
}

/// One language's names, with spaces between them. The weekdays begin with Monday.
struct Names {
    short_months: &'static str,
    months: &'static str,
    short_weekdays: &'static str,
    weekdays: &'static str,
}

impl Language {
    pub const ALL: [Self; 12] = {
        use Language::*;
        [English, Czech, Danish, Dutch, French, German, Italian, Norwegian, Polish, Portuguese, Spanish, Swedish]
    };

    pub fn name(self) -> Text {
        match self {
            Self::English => text!("English"),
            Self::Czech => text!("Czech"),
            Self::Danish => text!("Danish"),
            Self::Dutch => text!("Dutch"),
            Self::French => text!("French"),
            Self::German => text!("German"),
            Self::Italian => text!("Italian"),
            Self::Norwegian => text!("Norwegian"),
            Self::Polish => text!("Polish"),
            Self::Portuguese => text!("Portuguese"),
            Self::Spanish => text!("Spanish"),
            Self::Swedish => text!("Swedish"),
        }
    }

    /// Returns the name of a month. January is 0.
    pub fn month(self, index: usize, length: Length) -> &'static str {
        let names = match length {
            Length::Short => self.names().short_months,
            Length::Full => self.names().months,
        };
        names.split(' ').nth(index).unwrap_or_default()
    }

    /// Returns the name of a weekday. Monday is 0.
    pub fn weekday(self, index: usize, length: Length) -> &'static str {
        let names = match length {
            Length::Short => self.names().short_weekdays,
            Length::Full => self.names().weekdays,
        };
        names.split(' ').nth(index).unwrap_or_default()
    }

    fn names(self) -> Names {
        match self {
            Self::English => Names {
                short_months: "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec",
                months: "January February March April May June July August September October November December",
                short_weekdays: "Mon Tue Wed Thu Fri Sat Sun",
                weekdays: "Monday Tuesday Wednesday Thursday Friday Saturday Sunday",
            },
            Self::Czech => Names {
                short_months: "led úno bře dub kvě čvn čvc srp zář říj lis pro",
                months: "leden únor březen duben květen červen červenec srpen září říjen listopad prosinec",
                short_weekdays: "pon úte stř čtv pát sob ned",
                weekdays: "pondělí úterý středa čtvrtek pátek sobota neděle",
            },
            Self::Danish => Names {
                short_months: "jan feb mar apr maj jun jul aug sep okt nov dec",
                months: "januar februar marts april maj juni juli august september oktober november december",
                short_weekdays: "man tir ons tor fre lør søn",
                weekdays: "mandag tirsdag onsdag torsdag fredag lørdag søndag",
            },
            Self::Dutch => Names {
                short_months: "jan feb mrt apr mei jun jul aug sep okt nov dec",
                months: "januari februari maart april mei juni juli augustus september oktober november december",
                short_weekdays: "maa din woe don vri zat zon",
                weekdays: "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag",
            },
            Self::French => Names {
                short_months: "jan fév mar avr mai jun jul aoû sep oct nov déc",
                months: "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
                short_weekdays: "lun mar mer jeu ven sam dim",
                weekdays: "lundi mardi mercredi jeudi vendredi samedi dimanche",
            },
            Self::German => Names {
                short_months: "Jan Feb Mär Apr Mai Jun Jul Aug Sep Okt Nov Dez",
                months: "Januar Februar März April Mai Juni Juli August September Oktober November Dezember",
                short_weekdays: "Mon Die Mit Don Fre Sam Son",
                weekdays: "Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag",
            },
            Self::Italian => Names {
                short_months: "gen feb mar apr mag giu lug ago set ott nov dic",
                months: "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
                short_weekdays: "lun mar mer gio ven sab dom",
                weekdays: "lunedì martedì mercoledì giovedì venerdì sabato domenica",
            },
            Self::Norwegian => Names {
                short_months: "jan feb mar apr mai jun jul aug sep okt nov des",
                months: "januar februar mars april mai juni juli august september oktober november desember",
                short_weekdays: "man tir ons tor fre lør søn",
                weekdays: "mandag tirsdag onsdag torsdag fredag lørdag søndag",
            },
            Self::Polish => Names {
                short_months: "sty lut mar kwi maj cze lip sie wrz paź lis gru",
                months: "styczeń luty marzec kwiecień maj czerwiec lipiec sierpień wrzesień październik listopad grudzień",
                short_weekdays: "pon wto śro czw pią sob nie",
                weekdays: "poniedziałek wtorek środa czwartek piątek sobota niedziela",
            },
            Self::Portuguese => Names {
                short_months: "jan fev mar abr mai jun jul ago set out nov dez",
                months: "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
                short_weekdays: "seg ter qua qui sex sáb dom",
                weekdays: "segunda-feira terça-feira quarta-feira quinta-feira sexta-feira sábado domingo",
            },
            Self::Spanish => Names {
                short_months: "ene feb mar abr may jun jul ago sep oct nov dic",
                months: "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
                short_weekdays: "lun mar mié jue vie sáb dom",
                weekdays: "lunes martes miércoles jueves viernes sábado domingo",
            },
            Self::Swedish => Names {
                short_months: "jan feb mar apr maj jun jul aug sep okt nov dec",
                months: "januari februari mars april maj juni juli augusti september oktober november december",
                short_weekdays: "mån tis ons tor fre lör sön",
                weekdays: "måndag tisdag onsdag torsdag fredag lördag söndag",
            },
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Lettering {
    #[default]
    Capitals,
    CapitalsWithoutAccents,
    FirstCapital,
}

impl Lettering {
    pub const ALL: [Self; 3] = [Self::Capitals, Self::CapitalsWithoutAccents, Self::FirstCapital];

    pub fn name(self) -> Text {
        match self {
            Self::Capitals => text!("CAPITALS"),
            Self::CapitalsWithoutAccents => text!("CAPITALS, no accents"),
            Self::FirstCapital => text!("First letter capital"),
        }
    }

    pub fn write(self, name: &str) -> String {
        const ACCENTED: &str = "ÁÄÅĄÇČÉĚÌÍŁŃÖØŘŚÚÛÝŹ";
        const PLAIN: &str = "AAAACCEEIILNOORSUUYZ";
        let plain = |c: char| ACCENTED.chars().zip(PLAIN.chars()).find(|pair| pair.0 == c).map_or(c, |pair| pair.1);
        match self {
            Self::Capitals => name.to_uppercase(),
            Self::CapitalsWithoutAccents => name.to_uppercase().chars().map(plain).collect(),
            Self::FirstCapital => {
                let mut letters = name.chars();
                letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
            }
        }
    }
}
