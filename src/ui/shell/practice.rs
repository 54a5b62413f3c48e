//! The bar above every screen of the practice plant. It changes the user's role, and tampers with the printers.

use eframe::egui::{Frame, Margin, Panel, Popup, Ui};
use jiff::SignedDuration;

use crate::message::{Message, Text, messages, text};
use crate::operations::practice_plant::{FIRST_LINE, PASSWORD, PracticePlant};
use crate::operations::rights::Access;
use crate::operations::{self, users};
use crate::plant::PlantError;
use crate::plant::users::Role;
use crate::printer::fault_injection::FaultInjection;
use crate::printer::simulator::Simulator;
use crate::ui::state::{AccountAction, AppContext, Command, Task};
use crate::ui::theme::{palette, size};
use crate::ui::widgets::{self, Icon};
use crate::worker::Queue;

messages! {
    enum PracticeWords {
        Password { password: &'static str } = "Nothing here is real. Every password is {QUOTE($password)}.",
        Tampered { printer: String } = "That was done to {$printer}.",
    }
}

type Mistake = (Text, fn(&Simulator));

const MISTAKES: [Mistake; 5] = [
    (text!("Change its label at the panel"), Simulator::change_at_panel),
    (text!("Put its clock an hour back"), |printer| printer.put_clock_off(SignedDuration::from_hours(-1))),
    (text!("Give it a fault"), |printer| {
        printer.misbehave(FaultInjection { fault: true, ..FaultInjection::default() })
    }),
    (text!("Pull its cable"), |printer| {
        printer.misbehave(FaultInjection { silent: true, ..FaultInjection::default() })
    }),
    (text!("Fix its fault and its cable"), |printer| printer.misbehave(FaultInjection::default())),
];

#[derive(Default)]
pub struct PracticeBar {
    signing_in: Task<Result<operations::Identity, PlantError>>,
}

impl PracticeBar {
    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext) {
        if let Some(Ok(identity)) = self.signing_in.take() {
            cx.send(AccountAction::SignIn(identity));
        }
        let Some(plant) = &cx.practice_plant else { return };
        let frame = Frame::NONE.fill(palette(ui).selected).inner_margin(Margin::symmetric(size::MARGIN, 6));
        Panel::top("practice bar").frame(frame).resizable(false).show(ui, |ui| {
            let words = |ui: &mut Ui| {
                widgets::icon(ui, Icon::FlaskConical, palette(ui).accent);
                widgets::strong(ui, text!("Practice plant"));
                widgets::line(ui, PracticeWords::Password { password: PASSWORD });
            };
            widgets::bar(ui, words, |ui| {
                cx.command_button(ui, Command::PracticePlant, widgets::button(text!("Leave practice")));
                let tamper = widgets::button(text!("Tamper")).icon(Icon::Wrench).end_icon(Icon::ChevronDown).show(ui);
                Popup::menu(&tamper).show(|ui| tamper_menu(ui, cx, plant));
                self.roles(ui, cx);
            });
        });
    }

    fn roles(&mut self, ui: &mut Ui, cx: &AppContext) {
        let mut role = if let Access::User { roles, .. } = &cx.access { roles.first().copied() } else { None };
        let roles = Role::ALL.map(|role| (Some(role), role.title(), None));
        if widgets::segmented(ui, 300.0, &mut role, &roles)
            && let Some(role) = role
        {
            let context = cx.operations.as_user(None);
            self.signing_in =
                cx.tasks.spawn(Queue::Users, move || users::sign_in(&context, role.title().english(), PASSWORD));
        }
    }
}

/// It offers the printers of the station's line.
fn tamper_menu(ui: &mut Ui, cx: &AppContext, plant: &PracticePlant) {
    ui.set_width(260.0);
    ui.spacing_mut().item_spacing.y = 0.0;
    let line = cx.shown_line().and_then(|id| cx.lines.get(id)).map(|(state, _)| &state.line);
    let own = plant
        .printers
        .iter()
        .filter(|own| line.map_or(own.saved.line == FIRST_LINE, |line| line.is_called(&own.saved.line)));
    for printer in own {
        ui.push_id(&printer.saved.name, |ui| {
            widgets::section(ui, Message::verbatim(&printer.saved.name));
            for (title, make) in MISTAKES {
                let name = Message::joined(": ", [Message::verbatim(&printer.saved.name), title.into()]);
                if widgets::entry(title, false).named(name).chosen(ui) {
                    make(&printer.simulator);
                    cx.tell(PracticeWords::Tampered { printer: printer.saved.name.clone() });
                }
            }
        });
    }
}
