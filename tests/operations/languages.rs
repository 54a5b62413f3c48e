//! Under the pseudo-language every sentence of `check` and `send` changes, and nothing else does.

use std::fs;
use std::path::Path;

use super::bench::{Bench, Ran, finish};

const MODELS: [&str; 4] = ["ax350i", "vj1880", "g20i", "series2"];

/// Rows that raise problems and findings of many kinds, on one printer or another.
const ROWS: &[&str] = &[
    "{date:DD/mm/YY}",
    "{date:YY}{date:WW}",
    "{date+6m:DD/MM/YY}_{batchdate:JJJ}",
    "{date+9000d:EEE_MMM}",
    "{counter:1..9}{counter:01..99}{counter:001..999}{counter:1..123456789012}",
    "{shift:A=01:10,B=02:00,C=03:00,D=04:00,E=05:00,F=06:00,G=07:00}",
    "\u{4E2D}\u{200B}^~",
    "{ask:X}{date+{ask:N}d:DD}",
    "{date:ss}{date:Y}",
];

/// The English of a line that has none left is at most a name: a file, a model, a key or the script's first word.
#[track_caller]
fn assert_translated(line: &str) {
    let told = ["verified: ", "accepted: ", "sent: ", "failed: ", "needs attention: "]
        .iter()
        .find_map(|word| line.strip_prefix(word))
        .unwrap_or(line);
    assert!(!told.is_ascii() || told.is_empty(), "nothing in this line is translated: {line}");
    // The user has typed what stands in quotation marks, and the reason for accepting a finding.
    let told = told.split("Ŗēāŝōņ:").next().unwrap();
    let unquoted: String = told.split('"').step_by(2).collect::<Vec<_>>().join(" ? ");
    let is_english = |word: &str| {
        let word = word.trim_end_matches([',', '.']);
        word.len() > 1 && word.bytes().all(|byte| byte.is_ascii_lowercase())
    };
    let words: Vec<&str> = unquoted.split(' ').collect();
    assert!(!words.windows(2).any(|pair| is_english(pair[0]) && is_english(pair[1])), "English is left in: {line}");
}

fn run_in(language: &str, bench: &Bench, line: &str) -> Ran {
    finish(bench.command(line).env("DOTMARK_LANG", language).spawn().unwrap())
}

/// Returns how many lines it has checked.
#[track_caller]
fn compare(bench: &Bench, line: &str) -> usize {
    let (english, pseudo) = (run_in("en", bench, line), run_in("pseudo", bench, line));
    assert_eq!((english.status, english.text.lines().count()), (pseudo.status, pseudo.text.lines().count()), "{line}");
    pseudo.text.lines().for_each(assert_translated);
    pseudo.text.lines().count()
}

#[test]
#[should_panic(expected = "English is left")]
fn english_among_translated_words_is_noticed() {
    assert_translated("a.ron: ēŗŗōŗ: the row is too long");
}

#[test]
fn every_sentence_of_check_changes() {
    let templates = Path::new(env!("CARGO_MANIFEST_DIR")).join("assets/templates");
    std::thread::scope(|threads| {
        for model in MODELS {
            let templates = &templates;
            threads.spawn(move || {
                let (bench, mut files) = (Bench::new(model), Vec::new());
                for (number, row) in ROWS.iter().enumerate() {
                    bench.ok(&format!("new --model MODEL --line {row} --force -o {number}.ron"));
                    files.push(format!("{number}.ron"));
                }
                for template in fs::read_dir(templates).unwrap() {
                    let name = format!("{}.ron", files.len());
                    fs::copy(template.unwrap().path(), bench.path(&name)).unwrap();
                    files.push(name);
                }
                let line =
                    format!("check {} missing.ron --printer P --from 2026-12-20 --to 2027-03-05", files.join(" "));
                assert!(compare(&bench, &line) > files.len());
            });
        }
    });
}

#[test]
fn every_sentence_of_send_changes_but_its_first_word() {
    std::thread::scope(|threads| {
        for model in MODELS {
            threads.spawn(move || {
                let mut bench = Bench::new(model);
                bench.ok("new --model MODEL --line {date+5d:DD_MMM}{counter:001..999} --line {ask:X}{batchdate:JJJ} -o a.ron");
                let done = run_in("pseudo", &bench, "send a.ron --to P --set X=1 --yes --set-clock");
                done.text.lines().for_each(assert_translated);
                let first_word = done.stdout.lines().last().unwrap().split(':').next().unwrap();
                assert!(done.status == 0 && ["verified", "accepted", "sent"].contains(&first_word), "{}", done.text);
                assert!(bench.run("log --events").stdout.is_ascii(), "the log is in English");

                bench.tell("clock 2020-01-01T00:00:00");
                for rest in ["", " --set Y=1", " --set X=1 --to Q", " --set X=1 --to tcp://127.0.0.1:1 --to serial:none"] {
                    assert!(compare(&bench, &format!("send a.ron --to P{rest}")) > 0);
                }
                // A G20i cannot refuse, and each download to it waits out ten seconds of pauses.
                if model != "g20i" || std::env::var_os("DOTMARK_EXHAUSTIVE").is_some_and(|value| value == "1") {
                    bench.tell("misbehave --nak --fault");
                    // A printer tells some faults only once, which would make the two runs differ.
                    bench.run("send a.ron --to P --set X=2 --keep-clock --yes");
                    compare(&bench, "send a.ron --to P --set X=2 --keep-clock --yes");
                }
                bench.ok("printers approved-only P");
                compare(&bench, "send a.ron --to P --set X=1 --yes");
            });
        }
    });
}
