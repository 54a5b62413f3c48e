//! A logo of an open label, as it was when work on it began.

use crate::editor::Edit;
use crate::label::field::{Content, FieldId};
use crate::label::logo::{Logo, TALLEST};
use crate::label::units::Dots;
use crate::message::{Message, Text, text};
use crate::ui::state::{Action, AppContext, Tab, TabAction, TabId};
use crate::ui::theme::{self, Stock};

#[derive(Clone)]
pub struct LogoField {
    tab: TabId,
    id: FieldId,
    pub logo: Logo,
    /// A dot's width over its height on the pack.
    pub dot: f32,
    /// The heights of the printer's fonts, which a logo usually matches.
    pub font_heights: Vec<Dots>,
    /// The height that a new picture starts with.
    pub usual_height: usize,
    pub stock: Stock,
}

impl LogoField {
    pub fn new(tab: &Tab, id: FieldId, logo: &Logo) -> Self {
        let (label, font_heights) = (tab.label(), font_heights(tab));
        // A picture needs all the dots that it can get, and only the first row is sure to have them.
        let roomy = if id.line == 0 { font_heights.iter().max() } else { font_heights.first() };
        let stated = label.field(id).and_then(|field| field.style.height);
        let for_a_first_picture = stated.or(roomy.copied()).filter(|_| logo.dots == Logo::sample().dots);
        Self {
            tab: tab.id,
            id,
            logo: logo.clone(),
            dot: dot_proportion(tab, id).unwrap_or(1.0),
            usual_height: for_a_first_picture.map_or(logo.dots.height(), |height| height.0.into()),
            font_heights,
            stock: theme::stock(label.pack.colours),
        }
    }

    /// Puts `new` in the logo's place, as the undo step `step`. The window stays free while a picture is picked or
    /// scaled, so the logo may have gone meanwhile.
    pub fn set(&self, cx: &AppContext, step: Text, new: Logo) {
        let old = Content::Logo(self.logo.clone());
        let is_there = |tab: &&Tab| tab.label().field(self.id).is_some_and(|field| field.content == old);
        let Some(tab) = cx.find_tab(self.tab).filter(is_there) else {
            let why = text!("It was moved or changed meanwhile. Select it and try again.");
            return cx.complain(text!("The logo was not changed"), why);
        };
        let mut label = tab.label().clone();
        let field = &mut label.lines[self.id.line][self.id.index];
        // A font size that is too low for the new dots gives way to one that is found for them.
        field.style.height.take_if(|height| usize::from(height.0) < new.dots.height());
        field.content = Content::Logo(new);
        cx.send(Action::Tab(tab.id, TabAction::Edit(Edit::replace(step, label))));
    }
}

/// What the store says of a picture is worded to follow its name.
pub fn of_picture(remark: impl Into<Message>) -> Message {
    Message::joined(": ", [text!("The picture").into(), remark.into()])
}

pub fn font_heights(tab: &Tab) -> Vec<Dots> {
    let Some(placed) = &tab.preview.placed else { return Vec::new() };
    let heights = placed.model.family.font_sizes(&tab.preview.profile).into_iter().map(|size| size.height);
    heights.filter(|height| usize::from(height.0) <= TALLEST).collect()
}

fn dot_proportion(tab: &Tab, id: FieldId) -> Option<f32> {
    let sheet = tab.preview.sheet.as_ref()?;
    let mark = sheet.print.marks.iter().find(|mark| mark.field == Some(id))?;
    let pitch = sheet.millimetres(mark.pitch);
    Some(pitch.x / pitch.y)
}
