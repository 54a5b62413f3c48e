//! The arguments of `new` that describe the pack and its line.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};

use crate::label::pack::{Area, Artwork, Colours, LineSpeed, Millimetres, Offset, Pack, PackForm, Rgb};
use crate::message::messages;
use crate::store::products::refer;

messages! {
    enum PackArgumentError {
        Length = "give a length of 0.1 to 10000 mm",
        Margin = "give a length of 0 to 10000 mm",
        Rectangle = "give the width and the height in mm, like 60x20",
        Offset = "give the mm to the right and down, like 2,-1.5",
        Rate = "give 0.1 to 100000 packs a minute",
    }
}

#[derive(Clone, Copy, ValueEnum)]
enum Preset {
    Plain,
    CanBottom,
    Lid,
    Bottle,
    Carton,
    Case,
}

#[derive(Args)]
#[command(next_help_heading = "The pack and its line")]
pub struct PackArguments {
    /// A kind of pack, with a typical area, margin and colours that the other flags can replace
    #[arg(long, value_name = "KIND")]
    pack: Option<Preset>,
    /// A rectangular print area in mm, such as 60x20
    #[arg(long, value_name = "WxH", value_parser = rectangle)]
    area: Option<Area>,
    /// The diameter of a round print area
    #[arg(long, value_name = "MM", value_parser = length, conflicts_with = "area")]
    diameter: Option<Millimetres>,
    /// The strip inside the area's edge that stays clear
    #[arg(long, value_name = "MM", value_parser = margin)]
    margin: Option<Millimetres>,
    /// The mm from the area's centre to the code's centre, to the right and down
    #[arg(long, value_name = "X,Y", value_parser = offset, allow_hyphen_values = true)]
    offset: Option<Offset>,
    /// The colour of the ink, such as '#14328C'
    #[arg(long, value_name = "COLOUR", value_parser = str::parse::<Rgb>)]
    ink: Option<Rgb>,
    /// The colour of the pack
    #[arg(long, value_name = "COLOUR", value_parser = str::parse::<Rgb>)]
    surface: Option<Rgb>,
    /// A picture of the pack, to show behind the code
    #[arg(long, value_name = "FILE", requires = "artwork_width")]
    pub artwork: Option<PathBuf>,
    /// The width of that picture on the pack
    #[arg(long, value_name = "MM", value_parser = length, requires = "artwork")]
    artwork_width: Option<Millimetres>,
    /// The speed of the line
    #[arg(long, value_name = "N", value_parser = rate, requires = "spacing")]
    packs_per_minute: Option<f32>,
    /// The distance from one pack's leading edge to the next
    #[arg(long, value_name = "MM", value_parser = length, requires = "packs_per_minute")]
    spacing: Option<Millimetres>,
    /// The length of a pack along the line
    #[arg(long, value_name = "MM", value_parser = length, requires = "packs_per_minute")]
    pack_length: Option<Millimetres>,
}

impl PackArguments {
    /// Returns the pack of a label that is saved as `label_file`.
    pub fn pack(&self, label_file: &Path) -> Pack {
        let form = match self.pack {
            None | Some(Preset::Plain) => PackForm::Plain,
            Some(Preset::CanBottom) => PackForm::CanBottom,
            Some(Preset::Lid) => PackForm::Lid,
            Some(Preset::Bottle) => PackForm::Bottle,
            Some(Preset::Carton) => PackForm::Carton,
            Some(Preset::Case) => PackForm::Case,
        };
        let usual = form.preset();
        let artwork = self.artwork.as_deref().zip(self.artwork_width);
        let line = self.packs_per_minute.zip(self.spacing);
        Pack {
            area: self.area.or(self.diameter.map(|diameter| Area::Round { diameter })).or(usual.area),
            margin: self.margin.unwrap_or(usual.margin),
            offset: self.offset.unwrap_or_default(),
            colours: Colours {
                ink: self.ink.unwrap_or(usual.colours.ink),
                surface: self.surface.unwrap_or(usual.colours.surface),
            },
            artwork: artwork.map(|(picture, width)| Artwork { file: refer(picture, Some(label_file)), width }),
            form,
            line: line.map(|(packs_per_minute, spacing)| LineSpeed {
                packs_per_minute,
                spacing,
                pack_length: self.pack_length,
            }),
        }
    }
}

fn number(text: &str, range: std::ops::RangeInclusive<f32>) -> Option<f32> {
    text.trim().parse().ok().filter(|number| range.contains(number))
}

fn length(text: &str) -> Result<Millimetres, PackArgumentError> {
    let length = text.trim().parse::<f32>().ok().and_then(|length| length.try_into().ok());
    length.ok_or(PackArgumentError::Length)
}

fn margin(text: &str) -> Result<Millimetres, PackArgumentError> {
    number(text, 0.0..=Millimetres::LONGEST.0).map(Millimetres).ok_or(PackArgumentError::Margin)
}

fn rate(text: &str) -> Result<f32, PackArgumentError> {
    number(text, LineSpeed::PACKS_PER_MINUTE).ok_or(PackArgumentError::Rate)
}

fn rectangle(text: &str) -> Result<Area, PackArgumentError> {
    let (width, height) = text.split_once(['x', 'X']).ok_or(PackArgumentError::Rectangle)?;
    Ok(Area::Rectangle { width: length(width)?, height: length(height)? })
}

fn offset(text: &str) -> Result<Offset, PackArgumentError> {
    let distance = |text| number(text, -Millimetres::LONGEST.0..=Millimetres::LONGEST.0);
    let offset = text.split_once(',').and_then(|(x, y)| Some(Offset { x: distance(x)?, y: distance(y)? }));
    offset.ok_or(PackArgumentError::Offset)
}
