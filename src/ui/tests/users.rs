//! Signing in and out, managing users, and what each role's controls allow.

use std::cell::RefCell;
use std::sync::Arc;

use eframe::egui::{Key, Modifiers};
use jiff::SignedDuration;

use super::Window;
use super::plant::plant;
use crate::label::Label;
use crate::label::prompt::Answered;
use crate::operations::tests::plant::serve;
use crate::operations::tests::products::{FILE, add_approved, pot};
use crate::operations::tests::users::{PIN, add_staff, signed_in};
use crate::operations::users;
use crate::plant::users::Role;
use crate::store::settings::SavedPrinter;
use crate::store::{Home, label_file};
use crate::testing::support::{context, label, noon, read_log, stopped};
use crate::ui::state::{AccountAction, Command};

impl Window {
    fn home(&self) -> Home {
        Home(self.folder.path().into())
    }

    fn sign_in(&mut self, name: &str) -> &mut Self {
        if let Some(account) = self.texts().into_iter().find(|text| text.starts_with("Signed in as")) {
            self.choose(&account, "Sign out");
        }
        self.click("Sign in…").fill("Name", name).fill("Password or PIN", PIN).click("Sign in");
        self.assert_shows(&format!("Signed in as {name}"))
    }

    fn new_password(&mut self, password: &str) -> &mut Self {
        self.fill("New password", password).fill("The same again", password)
    }

    /// Lets the clock run on from noon, with nobody at the window.
    fn leave_until(&mut self, minutes: i64) -> &mut Self {
        self.harness.state_mut().cx.operations.clock = stopped(noon() + SignedDuration::from_mins(minutes));
        self.settle();
        self
    }
}

/// A window whose label goes to `printer`, in a plant with a user for each role. Nobody is signed in.
fn staffed(printer: &SavedPrinter) -> Window {
    let before = plant(std::slice::from_ref(printer), &[&printer.name]);
    add_staff(&before.home());
    Window::start(Arc::clone(&before.folder), Some(before.path("label.ron")))
}

#[test]
fn the_first_user_is_added_in_settings_and_gets_back_in_with_the_recovery_code() {
    let mut window = Window::new();
    assert!(!window.shows("Sign in"));
    window.click("Settings").click("Add the first user…").fill("Name", "Ann").fill("New password", "1234");
    assert!(!window.fill("The same again", "1243").is_enabled("Save user"));
    window.fill("The same again", "1234").click("Save user");
    let code = window.texts().into_iter().find(|text| text.len() == 19 && text.matches('-').count() == 3).unwrap();
    window.press(Modifiers::NONE, Key::Escape).click("I have written it down");

    window.choose("Signed in as Ann", "Sign out").click("Sign in…").fill("Name", "Ann");
    window.fill("Password or PIN", "9999").press(Modifiers::NONE, Key::Enter).assert_shows("password is wrong");
    window.click("Lost your password?").fill("Recovery code", &code).new_password(PIN).click("Set the password");
    assert!(!window.assert_shows("recovery code").shows(&code));
    window.click("I have written it down").assert_shows("Signed in as Ann").sign_in("Ann");
}

#[test]
fn an_admin_adds_changes_and_disables_users_and_sets_the_rules() {
    let mut window = staffed(&serve("P", "ax350i").0);
    window.sign_in("admin").click("Settings").click("Manage users…");
    window.click("Add a user…").fill("Name", "Bo").new_password("2468").click("Quality").click("Save user");
    window.assert_shows("Operator and quality").click("Change Bo…").click("Operator").new_password(PIN);
    window.click("Save user").click("Disable designer").assert_shows("Disabled");
    window.click("Disable admin").assert_shows("last admin");
    window.choose("Sign out when idle", "5 minutes").click("The approver must not be the author").click("Done");

    let list = users::list(&signed_in(&window.home(), "Bo").plant).unwrap();
    assert!(list.users[1].roles == [Role::Quality].into() && list.users[2].is_disabled);
    assert_eq!((list.rules.idle_minutes, list.rules.other_approver), (5, true));

    window.choose("Signed in as admin", "Change my password…").fill("Old password", PIN).new_password("8642");
    window.click("Change password").assert_shows("Signed in as admin");
    assert!(users::sign_in(&signed_in(&window.home(), "Bo"), "admin", "8642").is_ok());
}

#[test]
fn undo_does_not_bring_back_the_last_password() {
    let mut window = staffed(&serve("P", "ax350i").0);
    window.click("Sign in…").fill("Name", "admin").fill("Password or PIN", PIN);
    // egui notes a step to undo once the typing has paused.
    window.harness.run_steps(40);
    window.click("Sign in").choose("Signed in as admin", "Switch user…").fill("Name", "admin");
    window.find("Password or PIN").focus();
    window.settle();
    assert!(!window.press(Modifiers::COMMAND, Key::Z).is_enabled("Sign in"));
}

/// Controls, each with the roles that may use it.
type Controls = &'static [(&'static str, &'static str)];

/// Each walk goes on from where the one before it has ended. It is a list of clicks, in which an empty one is Escape.
const TOUR: &[(&[&str], Controls)] = &[
    (&["Design"], &[("Download", "designer admin")]),
    (&["File"], &[("Save to the library…", "designer")]),
    (&["", "Printer"], &[("Set all clocks", "admin"), ("Take over a printer in use…", "admin")]),
    (&["Fonts…"], &[("Import a font…", "designer")]),
    (&["", "", "Plant", "More for P"], &[("Add printer", "admin"), ("Set its clock", "admin"), ("Remove…", "admin")]),
    (&["", "Printer P"], &[("Disable printing", "operator designer quality admin")]),
    (&["Library", "Labels"], &[("Import a folder…", "designer")]),
    (&["Products"], &[("Import products", "designer"), ("New product", "designer")]),
    (&["Product 9 MILK"], &[("Reject…", "quality")]),
    (
        &["Settings"],
        &[("Approved labels only…", "admin"), ("Back up…", "admin"), ("Restore…", "admin"), ("Manage users…", "admin")],
    ),
];

#[test]
fn each_control_is_enabled_for_its_roles_only() {
    let (printer, _simulator, _serving) = serve("P", "ax350i");
    let before = plant(std::slice::from_ref(&printer), &["P"]);
    add_approved(&context(&before.home()), pot());
    std::fs::write(before.path("products.csv"), FILE).unwrap();
    let mut window = Window::start(Arc::clone(&before.folder), Some(before.path("label.ron")));
    window.click("Library").click("Products").click("Import products").name_file(&before.path("products.csv"));
    window.click("Import");
    add_staff(&window.home());
    for role in ["nobody", "operator", "designer", "quality", "admin"] {
        let identity = users::sign_in(&context(&window.home()), role, PIN);
        window.harness.state().cx.send(identity.map_or(AccountAction::ReadAgain, AccountAction::SignIn));
        window.settle();
        for (walk, controls) in TOUR {
            for step in *walk {
                if step.is_empty() {
                    window.press(Modifiers::NONE, Key::Escape)
                } else {
                    window.click(step)
                };
            }
            for (control, allowed) in *controls {
                assert_eq!(window.is_enabled(control), allowed.contains(role), "{role}: {control}");
            }
        }
        let why_no_approval = window.click("Design").harness.state().cx.why_not(Command::Approve);
        assert_eq!(why_no_approval.is_none(), role == "quality", "{role}");
    }
}

#[test]
fn quality_approves_and_an_operator_downloads_each_in_their_own_name() {
    let (printer, simulator, _serving) = serve("P", "ax350i");
    let mut window = staffed(&printer);
    window.assert_shows("Sign in to").sign_in("operator").assert_shows("may not send a label that is not approved");
    window.sign_in("quality").choose("Records", "Approve…").click("Approve and save");
    assert_eq!(label_file::load(&window.path("label.ron")).unwrap().approval.unwrap().who, "quality");
    window.sign_in("operator").click("Download");
    assert_eq!(simulator.pass_product().unwrap().text().trim(), "USE BY 16");
    assert_eq!(read_log(&window.home()).records.iter().filter(|own| own.who.initials == "operator").count(), 1);
}

#[test]
fn a_role_that_was_taken_away_unseen_approves_nothing() {
    let mut window = staffed(&serve("P", "ax350i").0);
    window.sign_in("quality").choose("Records", "Approve…");
    users::set_roles(&signed_in(&window.home(), "admin"), "quality", &[Role::Operator].into()).unwrap();
    if window.is_enabled("Approve and save") {
        window.click("Approve and save").assert_shows("The approval was not changed");
    }
    assert!(label_file::load(&window.path("label.ron")).unwrap().approval.is_none());
    assert!(window.harness.state().cx.tab().label().approval.is_none());
}

#[test]
fn idle_time_signs_out_and_loses_nothing_not_even_in_a_dialog() {
    let mut window = staffed(&serve("P", "ax350i").0);
    window.sign_in("admin").click("Plant").click("Add printer");
    window.leave_until(14).fill("Name", "Lids").fill("Host", "127.0.0.1");
    window.leave_until(28).assert_shows("Signed in as admin");
    assert!(!window.leave_until(29).assert_shows("signed out for being idle").is_enabled("Save printer"));
    window.click("Sign in to go on…").fill("Name", "admin").fill("Password or PIN", PIN).click("Sign in");
    window.click("Save printer").assert_shows("Printer Lids");
}

#[test]
fn a_stream_goes_on_after_its_user_was_signed_out() {
    let (printer, simulator, _serving) = serve("P", "ax350i");
    let before = staffed(&printer);
    let mut serial = Label { printers: vec!["P".to_owned()], ..label("ax350i", &["{ask:code}"]) };
    let prompt = serial.prompts.get_mut("code").unwrap();
    (prompt.answered, prompt.shortest, prompt.longest) = (Answered::BySerialNumber, Some(2), Some(2));
    let (path, codes) = (before.path("serial.ron"), before.path("codes.csv"));
    label_file::save(&path, &serial).unwrap();
    std::fs::write(&codes, "code\nA1\nA2\nA3\nA4\nA5\nA6").unwrap();
    let mut window = Window::start(Arc::clone(&before.folder), Some(path));
    window.sign_in("designer").click("Serial numbers").click("Choose a file…").name_file(&codes);
    window.fill("Sent ahead", "2").start_printing("Start printing");

    window.harness.state_mut().cx.operations.clock = stopped(noon() + SignedDuration::from_mins(15));
    window.until(|window| window.shows("Sign in…"));
    let printed = RefCell::new(Vec::new());
    window.until(|_| {
        let text = simulator.pass_product().map(|print| print.text().trim().to_owned());
        printed.borrow_mut().extend(text.filter(|text| !text.is_empty()));
        printed.borrow().len() == 6
    });
    assert_eq!(printed.into_inner().concat(), "A1A2A3A4A5A6");
    window.settle();
}

#[test]
fn a_user_stays_signed_in_from_one_download_to_the_next() {
    let (printer, simulator, _serving) = serve("P", "ax350i");
    let mut window = staffed(&printer);
    window.sign_in("designer").click("Download").click("Download").assert_shows("Signed in as designer");
    assert!(simulator.pass_product().is_some());
    let log = read_log(&window.home());
    let senders: Vec<_> = log.records.iter().filter(|record| record.sent().is_some()).collect();
    assert!(senders.len() == 2 && senders.iter().all(|record| record.who.initials == "designer"));
}
