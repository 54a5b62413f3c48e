//! Works out whether the printer keeps up with the line: the room for the code, and the speed that it needs.

use crate::families::Placed;
use crate::label::Label;
use crate::label::pack::LineSpeed;
use crate::label::profile::Profile;
use crate::message::{Decimal, Message, messages};
use crate::printer::option::TOP_SPEED;

messages! {
    enum SpeedProblem {
        LongerThanSpacing { length: Decimal, room: Decimal } = "At its widest the code is {$length} mm long, and a \
            pack arrives every {$room} mm. Shorten the code, or space the packs further apart.",
        LongerThanPack { length: Decimal, room: Decimal } = "At its widest the code is {$length} mm long, and a pack \
            is {$room} mm long. Shorten the code.",
        TooFast { speed: Decimal, top: Decimal, packs: u32 } = "The line runs at {$speed} m/min, and the printer's top \
            speed is {$top} m/min. Run at most {$packs} packs a minute, or bring the packs closer together.",
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TopSpeed {
    pub metres_per_minute: f32,
    /// Whether the printer told it. Otherwise it is the one that the user entered in the profile.
    pub is_reported: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Speed {
    pub line: LineSpeed,
    /// The speed of the belt.
    pub metres_per_minute: f32,
    /// The millimetres from the start of the print to its end, at its widest.
    pub code_length: f32,
    /// The columns of dots that the printer must print each second.
    pub strokes_per_second: f32,
    /// It is `None` if nobody has stated it.
    pub top: Option<TopSpeed>,
}

impl Speed {
    /// Returns `None` for a label that states no line speed. `placed` is the label on `profile`, and `reported` is the
    /// printer's own top speed for it in m/min, as in [`crate::printer::status::Status::top_speed`].
    pub fn of(label: &Label, profile: &Profile, placed: &Placed, reported: Option<f32>) -> Option<Self> {
        let line = label.pack.line?;
        let places_freely = placed.model.family.capabilities().places_freely;
        let (mut code_length, mut stroke) = (0f32, f32::INFINITY);
        for moment in &placed.widest {
            let print = placed.layout.draw(*moment);
            code_length = code_length.max(print.width() as f32 * print.scale.x);
            for mark in &print.marks {
                // Where fields are placed freely, the grid is finer than the strokes, and each font has its own pitch.
                let units = if places_freely { mark.pitch.x } else { 1 };
                stroke = stroke.min(units as f32 * print.scale.x);
            }
        }
        let entered = Some(TOP_SPEED.number(profile) as f32).filter(|top| *top > 0.0);
        let top = reported.filter(|top| *top > 0.0).map(|top| (top, true)).or(entered.map(|top| (top, false)));
        let metres_per_minute = line.metres_per_minute();
        Some(Self {
            line,
            metres_per_minute,
            code_length,
            strokes_per_second: metres_per_minute * 1000.0 / 60.0 / stroke,
            top: top.map(|(metres_per_minute, is_reported)| TopSpeed { metres_per_minute, is_reported }),
        })
    }

    /// Returns the millimetres that the code may take. It must end on its pack, and before the next pack arrives.
    pub fn room(&self) -> f32 {
        self.line.pack_length.map_or(self.line.spacing.0, |length| length.0.min(self.line.spacing.0))
    }

    pub fn fits(&self) -> bool {
        // A thousandth of a millimetre is an error of rounding.
        self.code_length <= self.room() + 0.001
    }

    /// Returns how much faster the line could run: 0.25 is a quarter faster. It is negative above the top speed.
    pub fn headroom(&self) -> Option<f32> {
        Some(self.top?.metres_per_minute / self.metres_per_minute - 1.0)
    }

    /// Returns the packs a minute that the top speed allows at this spacing.
    pub fn most_packs_per_minute(&self) -> Option<u32> {
        Some((self.top?.metres_per_minute * 1000.0 / self.line.spacing.0) as u32)
    }

    /// Says why the code does not fit, if it does not.
    pub fn too_long(&self) -> Option<Message> {
        let (length, room) = (Decimal(self.code_length.into(), 1), Decimal(self.room().into(), 1));
        if self.fits() {
            None
        } else if self.room() < self.line.spacing.0 {
            Some(SpeedProblem::LongerThanPack { length, room }.into())
        } else {
            Some(SpeedProblem::LongerThanSpacing { length, room }.into())
        }
    }

    /// Says that the line runs above the top speed, if it does.
    pub fn too_fast(&self) -> Option<Message> {
        let problem = SpeedProblem::TooFast {
            speed: Decimal(self.metres_per_minute.into(), 1),
            top: Decimal(self.top?.metres_per_minute.into(), 1),
            packs: self.most_packs_per_minute()?,
        };
        (self.headroom()? < 0.0).then(|| problem.into())
    }
}
