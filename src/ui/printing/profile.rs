//! The rows that say what is true of a printer: its model, its print format and its options.

use eframe::egui::Ui;

use crate::families;
use crate::label::date::MonthEnd;
use crate::label::profile::Profile;
use crate::message::{Message, messages, text};
use crate::printer::Capabilities;
use crate::printer::option::OptionSpec;
use crate::printer::repeat::REPEAT_EVERY;
use crate::ui::widgets;

messages! {
    enum ProfileRowWords {
        Prints { day: Message } = "Prints {$day}",
    }
}

/// Another model gets a print format with room for so many `rows`.
pub fn model_row(ui: &mut Ui, rows: usize, profile: &mut Profile) {
    let mut id = profile.model.clone();
    let models = families::models().map(|model| (model.id.to_owned(), Message::verbatim(model.title)));
    if widgets::choice_row(ui, text!("Model"), &mut id, models)
        && let Ok(model) = families::model(&id)
    {
        *profile = families::profile_for(model, profile, rows);
    }
}

pub fn format_row(ui: &mut Ui, profile: &mut Profile) {
    let Ok(model) = families::model(&profile.model) else { return };
    let mut formats: Vec<(String, Message)> =
        model.family.formats().into_iter().map(|format| (format.id, format.title)).collect();
    if formats.iter().all(|format| format.0 != profile.format) {
        formats.insert(0, (profile.format.clone(), Message::verbatim(&profile.format)));
    }
    widgets::choice_row(ui, text!("Print format"), &mut profile.format, formats);
}

/// How a label repeats is no fact of the printer, so it is in the label's inspector instead.
pub fn options(capabilities: &Capabilities) -> impl Iterator<Item = &OptionSpec> {
    capabilities.options.iter().filter(|option| option.key != REPEAT_EVERY.key)
}

pub fn option_rows(ui: &mut Ui, profile: &mut Profile) {
    let Ok(model) = families::model(&profile.model) else { return };
    let ends = MonthEnd::ALL.map(|end| (end, ProfileRowWords::Prints { day: end.words().into() }));
    widgets::choice_row(ui, text!("Month too short"), &mut profile.month_end, ends);
    for option in options(model.family.capabilities()) {
        widgets::option(ui, option, profile);
    }
}
