//! Signing in, and looking after the users.

use std::path::Path;

use jiff::SignedDuration;

use crate::message::Message;
use crate::operations::rights::{self, Right};
use crate::operations::target::Target;
use crate::operations::{self, Context, database, users};
use crate::plant::PlantError;
use crate::plant::station::Station;
use crate::plant::tests::two_computers;
use crate::plant::users::Role;
use crate::printer::outcome::Verdict;
use crate::store::Home;
use crate::testing::records::line;
use crate::testing::support::{context, context_at, ended, label, noon, order};

pub const PIN: &str = "4711-pin";

/// Adds a user for each role, who is named after it. Returns the recovery code.
pub fn add_staff(home: &Home) -> String {
    let first = users::add(&nobody(home), "admin", &[Role::Admin].into(), PIN).unwrap().unwrap();
    let admin = context(home).as_user(Some(first.identity));
    for role in [Role::Operator, Role::Designer, Role::Quality] {
        assert!(users::add(&admin, role.word(), &[role].into(), PIN).unwrap().is_none());
    }
    first.recovery_code.in_groups()
}

pub fn nobody(home: &Home) -> Context {
    context(home).signed("")
}

pub fn signed_in(home: &Home, name: &str) -> Context {
    let context = context(home);
    context.as_user(Some(users::sign_in(&context, name, PIN).unwrap()))
}

fn staffed() -> (Home, tempfile::TempDir) {
    let folder = tempfile::tempdir().unwrap();
    let home = Home(folder.path().join("home"));
    add_staff(&home);
    (home, folder)
}

#[track_caller]
fn refusal<T>(result: Result<T, PlantError>) -> String {
    match result {
        Err(PlantError::Refused { why }) => why.english(),
        Err(other) => panic!("it failed instead: {other:?}"),
        Ok(_) => panic!("it was not refused"),
    }
}

fn events(home: &Home) -> Vec<String> {
    context(home).plant.read(|database| database.all("SELECT body FROM events", &[])).unwrap()
}

fn send(context: &Context) -> Verdict {
    let label = label("ax350i", &["A"]);
    let (_printer, address) = line(&label);
    ended(operations::download(&order(&label, Target::at(address)), context)).verdict
}

#[test]
fn the_first_user_is_an_admin_and_ends_the_open_access() {
    let folder = tempfile::tempdir().unwrap();
    let home = Home(folder.path().into());
    rights::require(&nobody(&home), Right::Approve).unwrap();
    users::add(&nobody(&home), " Ann Lee ", &[Role::Operator].into(), PIN).unwrap();
    let ann = signed_in(&home, "ann  LEE");
    assert_eq!(ann.actor.initials, "Ann Lee");
    assert_eq!(users::list(&ann.plant).unwrap().users[0].roles, [Role::Operator, Role::Admin].into());
    assert!(refusal(users::add(&nobody(&home), "Eve", &[Role::Admin].into(), PIN)).contains("Sign in"));
    assert!(refusal(users::add(&ann, "ANN LEE", &[Role::Admin].into(), PIN)).contains("already"));
    assert!(refusal(users::add(&ann, "--", &[Role::Admin].into(), PIN)).contains("name"));
    assert!(refusal(users::add(&ann, "Bo", &[].into(), PIN)).contains("role"));
    for password in ["", "123", "     ", "12\n34", &"x".repeat(201)] {
        assert!(refusal(users::add(&ann, "Bo", &[Role::Admin].into(), password)).contains("password"));
    }
    assert_eq!(users::list(&ann.plant).unwrap().users.len(), 1);
}

#[test]
fn of_several_who_add_the_first_user_at_once_only_one_does() {
    let folder = tempfile::tempdir().unwrap();
    let homes = two_computers(folder.path());
    let added = std::thread::scope(|threads| {
        let add = |index: usize| users::add(&nobody(&homes[index % 2]), &format!("U{index}"), &[].into(), PIN).is_ok();
        let racers: Vec<_> = (0..4).map(|index| threads.spawn(move || add(index))).collect();
        racers.into_iter().map(|racer| racer.join().unwrap()).filter(|is_added| *is_added).count()
    });
    assert_eq!((added, users::list(&nobody(&homes[0]).plant).unwrap().users.len()), (1, 1));
}

#[test]
fn only_a_salted_argon2_hash_is_kept_and_no_secret_is_in_an_event() {
    let folder = tempfile::tempdir().unwrap();
    let home = Home(folder.path().into());
    let code = add_staff(&home);
    refusal(users::sign_in(&nobody(&home), PIN, "admin"));
    let users = users::list(&nobody(&home).plant).unwrap().users;
    assert!(users[0].password_hash.starts_with("$argon2id$") && users[0].password_hash != users[1].password_hash);
    let events = events(&home);
    assert_eq!(events.len(), 4);
    for secret in [PIN, "argon2", &code[..9], &code.replace('-', "")] {
        assert!(!events.concat().contains(secret), "{secret}");
    }
}

#[test]
fn the_last_admin_stays() {
    let (home, _folder) = staffed();
    let admin = signed_in(&home, "admin");
    assert!(refusal(users::set_disabled(&admin, "admin", true)).contains("last admin"));
    assert!(refusal(users::set_roles(&admin, "admin", &[Role::Quality].into())).contains("last admin"));
    // An admin who is disabled is none.
    users::set_roles(&admin, "quality", &[Role::Admin].into()).unwrap();
    users::set_disabled(&admin, "quality", true).unwrap();
    assert!(refusal(users::set_disabled(&admin, "admin", true)).contains("last admin"));
    users::set_disabled(&admin, "quality", false).unwrap();
    users::set_disabled(&admin, "admin", true).unwrap();
    assert!(database::verify(&admin).unwrap().is_empty());
}

#[test]
fn a_change_to_a_user_counts_at_their_next_operation_on_any_computer() {
    let folder = tempfile::tempdir().unwrap();
    let [one, other] = two_computers(folder.path());
    add_staff(&one);
    let (admin, quality) = (signed_in(&one, "admin"), signed_in(&other, "quality"));
    rights::require(&quality, Right::Approve).unwrap();
    users::set_roles(&admin, "quality", &[Role::Operator].into()).unwrap();
    assert!(refusal(rights::require(&quality, Right::Approve)).contains("needs the role quality"));
    users::set_disabled(&admin, "quality", true).unwrap();
    assert!(refusal(rights::require(&quality, Right::Run)).contains("disabled"));
    assert!(refusal(users::sign_in(&nobody(&other), "quality", PIN)).contains("disabled"));
    users::set_disabled(&admin, "quality", false).unwrap();
    rights::require(&quality, Right::Run).unwrap();
    users::set_password(&admin, "quality", "another").unwrap();
    assert!(refusal(rights::require(&quality, Right::Run)).contains("Sign in again"));
}

#[test]
fn nobody_acts_in_the_name_of_another() {
    let (home, _folder) = staffed();
    let quality = signed_in(&home, "quality");
    assert!(refusal(rights::require(&quality.signed("admin"), Right::Approve)).contains("in the name of"));
    assert!(refusal(rights::require(&nobody(&home).signed("quality"), Right::Approve)).contains("Sign in"));
    for own in ["", "QUALITY"] {
        rights::require(&quality.signed(own), Right::Approve).unwrap();
        assert_eq!(quality.signed(own).actor.initials, "quality");
    }
}

#[test]
fn a_user_changes_only_their_own_password() {
    let (home, _folder) = staffed();
    let operator = signed_in(&home, "operator");
    assert!(refusal(users::set_password(&operator, "quality", "mine now")).contains("role admin"));
    assert!(refusal(users::change_own_password(&operator, "guess", "caf\u{e9}")).contains("wrong"));
    let renewed = users::change_own_password(&operator, PIN, "caf\u{e9}").unwrap();
    rights::require(&operator.as_user(Some(renewed)), Right::Run).unwrap();
    refusal(users::sign_in(&nobody(&home), "operator", PIN));
    assert!(users::sign_in(&nobody(&home), "operator", "cafe\u{301}").is_ok());
}

#[test]
fn wrong_tries_bring_a_growing_delay_on_every_computer() {
    let folder = tempfile::tempdir().unwrap();
    let [one, other] = two_computers(folder.path());
    add_staff(&one);
    let attempt = |home: &Home, seconds: i64, password: &str| {
        users::sign_in(&context_at(home, noon() + SignedDuration::from_secs(seconds)), "operator", password)
    };
    for _ in 0..3 {
        assert!(refusal(attempt(&one, 0, "guess")).contains("is wrong"));
    }
    // The answer tells nothing of the password meanwhile.
    assert!(refusal(attempt(&other, 1, PIN)).contains("in 4 seconds"));
    assert_eq!(refusal(attempt(&other, 1, "guess")), refusal(attempt(&other, 1, PIN)));
    signed_in(&one, "quality");
    assert!(refusal(attempt(&other, 5, "guess")).contains("is wrong"));
    assert!(refusal(attempt(&one, 6, PIN)).contains("in 9 seconds"));
    assert!(events(&one).concat().contains("wrong 4 times"));

    assert!(attempt(&one, 15, PIN).is_ok() && attempt(&other, 15, PIN).is_ok());
    refusal(attempt(&one, 16, "guess"));
    assert!(attempt(&one, 16, PIN).is_ok());

    for _ in 0..3 {
        refusal(attempt(&one, 20, "guess"));
    }
    users::set_password(&signed_in(&other, "admin"), "operator", "fresh").unwrap();
    assert!(attempt(&one, 20, "fresh").is_ok());
}

#[test]
fn a_script_that_only_reads_is_never_asked_for_its_password() {
    let (home, _folder) = staffed();
    let script = users::sign_in_when_needed(&nobody(&home), "ADMIN", || Err(Message::verbatim("no password")));
    assert_eq!((script.actor.initials.as_str(), users::list(&script.plant).unwrap().users.len()), ("admin", 4));
    assert_eq!(refusal(rights::require(&script, Right::Run)), "no password");
}

#[test]
fn the_recovery_code_lets_an_admin_back_in_once() {
    let folder = tempfile::tempdir().unwrap();
    let home = Home(folder.path().into());
    let (code, lost) = (add_staff(&home), nobody(&home));
    for wrong in ["", "AAAA-AAAA-AAAA-AAAA"] {
        assert!(refusal(users::recover(&lost, "admin", wrong, "new one")).contains("code is wrong"));
    }
    assert!(refusal(users::recover(&lost, "quality", &code, "new one")).contains("no active admin"));
    let (_, next) = users::recover(&lost, "admin", &code.to_lowercase().replace('-', " "), "new one").unwrap();
    let admin = lost.as_user(Some(users::sign_in(&lost, "admin", "new one").unwrap()));
    refusal(users::recover(&lost, "admin", &code, "again"));
    users::renew_recovery_code(&admin).unwrap();
    refusal(users::recover(&lost, "admin", &next.in_groups(), "again"));

    // This is the statement in the manual.
    let clear = "UPDATE users SET password_hash = '' WHERE name = 'admin'";
    lost.plant.write(|change| change.execute(clear, &[])).unwrap();
    refusal(users::sign_in(&lost, "admin", ""));
    users::recover(&lost, "admin", "", PIN).unwrap();
    signed_in(&home, "admin");
    assert!(events(&home).concat().contains("cleared in the database"));
}

#[test]
fn a_restore_undoes_no_change_to_the_users_and_brings_them_to_a_new_computer() {
    let (home, folder) = staffed();
    let (admin, backup) = (signed_in(&home, "admin"), folder.path().join("backup"));
    database::back_up(&admin, &backup, &[]).unwrap();
    users::set_disabled(&admin, "quality", true).unwrap();
    users::set_rules(&admin, |rules| rules.other_approver = true).unwrap();
    let before = users::list(&admin.plant).unwrap();
    database::restore(&admin, &backup).unwrap();
    assert!(users::list(&admin.plant).unwrap() == before);

    let new = Home(folder.path().join("new"));
    database::restore(&nobody(&new), &backup).unwrap();
    refusal(rights::require(&nobody(&new), Right::Run));
    signed_in(&new, "quality");
}

fn damage(home: &Path) {
    for name in ["records.sqlite-wal", "records.sqlite-shm"] {
        std::fs::remove_file(home.join(name)).unwrap_or_default();
    }
    std::fs::write(home.join("records.sqlite"), "not a database".repeat(100)).unwrap();
}

#[test]
fn a_damaged_database_stops_a_plant_with_users_until_it_is_restored() {
    let folder = tempfile::tempdir().unwrap();
    // A folder that has a file already stays off the test server.
    let home = Home(folder.path().join("home"));
    Station::update(&home, |_| {}).unwrap();
    add_staff(&home);
    let backup = folder.path().join("backup");
    database::back_up(&signed_in(&home, "admin"), &backup, &[]).unwrap();
    damage(&home.0);
    assert!(matches!(rights::require(&nobody(&home), Right::Run), Err(PlantError::Damaged { .. })));
    assert_eq!(send(&nobody(&home)), Verdict::Failed);
    database::restore(&nobody(&home), &backup).unwrap();
    assert_eq!((send(&nobody(&home)), send(&signed_in(&home, "designer"))), (Verdict::Failed, Verdict::Verified));
}

#[test]
fn a_plant_that_never_had_users_needs_no_right_with_a_damaged_database() {
    let folder = tempfile::tempdir().unwrap();
    damage(folder.path());
    rights::require(&nobody(&Home(folder.path().into())), Right::Run).unwrap();
}

#[test]
fn sign_in_roles_and_the_delay_work_while_the_server_is_away() {
    let (home, _folder) = staffed();
    if Station::server(&home).unwrap().is_none() {
        return;
    }
    // The listener hangs up on every connection.
    let gone = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    let address = format!("postgresql://dotmark:x@{}/gone", gone.local_addr().unwrap()).parse().unwrap();
    std::thread::spawn(move || gone.incoming().for_each(drop));
    Station::update(&home, |station| station.set_server(Some(&address))).unwrap();

    assert_eq!(send(&signed_in(&home, "designer")), Verdict::Verified);
    assert_eq!((send(&signed_in(&home, "operator")), send(&nobody(&home))), (Verdict::Failed, Verdict::Failed));
    assert!(users::set_disabled(&signed_in(&home, "admin"), "operator", true).is_err_and(|error| error.is_offline()));
    for _ in 0..3 {
        refusal(users::sign_in(&nobody(&home), "operator", "guess"));
    }
    assert!(refusal(users::sign_in(&nobody(&home), "operator", PIN)).contains("too many"));
    std::fs::remove_file(home.file("snapshot.sqlite")).unwrap();
    assert!(rights::require(&nobody(&home), Right::Run).is_err_and(|error| error.is_offline()));
}
