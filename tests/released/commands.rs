//! Scripts that were written for the first release keep working.

use serde_json::Value;

use super::{Plant, sample};

#[test]
fn every_subcommand_keeps_its_flags() {
    let plant = Plant::new();
    for line in sample("flags.txt").lines() {
        let (subcommand, flags) = line.split_once(':').unwrap();
        let help = plant.run(&format!("{subcommand} --help"), 0);
        // A flag stands at the start of its line, alone or after its short form.
        let listed: Vec<&str> = help.lines().flat_map(|line| line.split_whitespace().take(2)).collect();
        for flag in flags.split_whitespace() {
            assert!(listed.iter().any(|word| word.trim_end_matches(',') == flag), "{subcommand} lacks {flag}");
        }
    }
}

/// Whether `path`, such as `/details/name`, leads to a key. It goes through a list to any of its items.
fn has_key(value: &Value, path: &[&str]) -> bool {
    match (value, path) {
        (_, []) => true,
        (Value::Array(items), _) => items.iter().any(|item| has_key(item, path)),
        (_, [key, rest @ ..]) => value.get(key).is_some_and(|inner| has_key(inner, rest)),
    }
}

#[test]
fn every_command_keeps_its_exit_status_and_the_keys_of_its_json() {
    let plant = Plant::new();
    let (_printer, address) = plant.simulate("ax350i");
    let (commands, mut last, mut answer) = (sample("commands.txt"), "", Vec::new());
    for line in commands.lines() {
        if let Some(path) = line.strip_prefix("  /") {
            let json: Value = serde_json::from_slice(&answer).unwrap();
            assert!(has_key(&json, &path.split('/').collect::<Vec<_>>()), "{last}: {path} is not in {json}");
            continue;
        }
        let (status, arguments) = line.split_once(' ').unwrap();
        let mut command = plant.command(&arguments.replace("ADDRESS", &address));
        let output = command.env("DOTMARK_HOME", plant.path("new")).output().unwrap();
        let errors = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), status.parse().ok(), "{arguments}: {errors}");
        (last, answer) = (arguments, output.stdout);
    }
}
