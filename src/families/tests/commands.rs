//! Holds the table of commands on each printer's page against the bytes that are sent and the virtual printer.

use std::collections::BTreeSet;

use fastrand::Rng;

use crate::families;
use crate::label::Label;
use crate::label::code::{Code, Data};
use crate::label::date::calendar::Digits;
use crate::label::date::format::{CodeTable, Token};
use crate::label::date::part::{PARTS, Part};
use crate::label::date::{Direction, Round, Weekday};
use crate::label::field::Content;
use crate::label::logo::{Logo, Picture};
use crate::label::resolve::Unanswered;
use crate::operations::settings;
use crate::operations::stored::{self, StoredLabelAction};
use crate::operations::tests::settings::Bench;
use crate::operations::tests::stream::Line;
use crate::operations::{self, ClockChoice, DownloadRequest, queries};
use crate::printer::Model;
use crate::printer::option::{HasOptions, OptionKind, OptionSpec};
use crate::testing::generate::printable_label;
use crate::testing::support::{Rig, bytes, errors, label, practice, yes};

type Codes = BTreeSet<String>;

/// Lists the values that an option can have, or the ends of its range.
fn values(option: &OptionSpec) -> Vec<String> {
    match option.kind {
        OptionKind::Switch => vec!["off".to_owned(), "on".to_owned()],
        OptionKind::Choice(choices) => choices.iter().map(|choice| choice.0.to_owned()).collect(),
        OptionKind::Number { least, most, .. } => vec![least.to_string(), most.to_string()],
        OptionKind::Text { example } => vec![String::new(), example.to_owned()],
    }
}

/// Returns `thing` with each mix of its options' values.
fn mixes<T: HasOptions + Clone>(thing: T, options: &[OptionSpec]) -> Vec<T> {
    options.iter().fold(vec![thing], |things, option| {
        let with = |thing: &T, value: String| {
            let mut thing = thing.clone();
            option.set(&mut thing, &value);
            thing
        };
        things.iter().flat_map(|thing| values(option).into_iter().map(|value| with(thing, value))).collect()
    })
}

/// Makes a label for each code and logo, in the first print format that has room for it.
fn labels_with_figures(model: &Model) -> Vec<Label> {
    let counting = label(model.id, &["{counter:01..99}"]);
    let name = model.family.capabilities().logos.usual_name.to_owned();
    let mut figures =
        [false, true].map(|held| Content::Logo(Logo { name: name.clone(), held, ..Logo::sample() })).to_vec();
    for form in model.family.capabilities().codes {
        let holding = |content| Code { data: Data::Plain(vec![content]), ..Code::sample(form.symbology) };
        let short = holding(Content::Text("12".to_owned()));
        let codes = [Code::sample(form.symbology), short].into_iter().flat_map(|code| mixes(code, form.options));
        figures.extend(codes.chain([holding(counting.lines[0][0].content.clone())]).map(Content::Code));
    }
    let in_format = |figure: &Content, format: String| {
        let mut label = counting.clone();
        (label.lines[0][0].content, label.profile.format) = (figure.clone(), format);
        errors(&label).is_empty().then_some(label)
    };
    let place = |figure| model.family.formats().into_iter().find_map(|own| in_format(figure, own.id));
    let mut labels: Vec<Label> = figures.iter().filter_map(place).collect();
    // The first logo is sent again, with another beside it.
    if let Some(mut two) = labels.first().cloned() {
        let dots = Picture::from_fn(5, 5, |x, y| x == y).unwrap();
        two.lines[0].push(Content::Logo(Logo { dots, ..Logo::sample() }).into());
        labels.extend(errors(&two).is_empty().then_some(two));
    }
    labels
}

/// Makes a label for each font size in each of the first rows of each format.
fn labels_in_each_size(model: &Model) -> Vec<Label> {
    let mut labels = Vec::new();
    for format in model.family.formats().into_iter().filter(|_| model.family.capabilities().sends_format) {
        for lines in [&["A"][..], &["", "A"], &["", "", "A"]] {
            let mut label = label(model.id, lines);
            label.profile.format.clone_from(&format.id);
            for size in model.family.font_sizes(&label.profile) {
                label.lines[lines.len() - 1][0].style.height = Some(size.height);
                labels.extend(errors(&label).is_empty().then(|| label.clone()));
            }
        }
    }
    labels
}

/// Makes labels with the dates that chance seldom makes.
fn labels_with_dates(model: &Model) -> Vec<Label> {
    let showing = |token: Token, round: Round, digits: Digits| {
        let mut label = label(model.id, &["{date:DD}"]);
        let Content::Date { date, format } = &mut label.lines[0][0].content else { unreachable!() };
        (format.tokens, format.digits, label.dates.get_mut(date).unwrap().round) = (vec![token], digits, round);
        label
    };
    let mut labels = vec![label(model.id, &["{date+1d:DD}{date+2d:DD}{date+3d:DD}"])];
    for about in PARTS {
        let rounds = [
            Round::None,
            Round::ToWeekday(Weekday::ALL[0], Direction::Later),
            Round::ToDayOfMonth(5, Direction::Later),
        ];
        labels.extend(rounds.map(|round| showing(Token::Part(about.part), round, Digits::Latin)));
        labels.push(showing(Token::Part(about.part), Round::None, Digits::ALL[1]));
    }
    let hours = "A B C D E F G H I J K L M N O P Q R S T U V W X";
    for (part, codes) in
        [(Part::Weekday, "MON TUE WED THR FRI SAT SUN"), (Part::Weekday, &hours[..13]), (Part::Hour, hours)]
    {
        let table =
            CodeTable { first: *part.about().values.start(), codes: codes.split(' ').map(str::to_owned).collect() };
        let label = showing(Token::Coded(part, table), Round::None, Digits::Latin);
        for option in model.family.capabilities().options {
            let profiles = mixes(label.profile.clone(), std::slice::from_ref(option));
            labels.extend(profiles.into_iter().map(|profile| Label { profile, ..label.clone() }));
        }
    }
    labels.retain(|label| errors(label).is_empty());
    labels
}

/// Returns the bytes of all that Dotmark does to a printer of this model, one conversation at a time. `meddling`
/// gives its tasks something to undo.
fn everything_sent(model: &'static Model, meddling: &[u8]) -> Vec<Vec<u8>> {
    let generated = (0..250).filter_map(|seed| printable_label(&mut Rng::with_seed(seed), model));
    let mut sent = Vec::new();
    for label in
        generated.chain(labels_with_dates(model)).chain(labels_with_figures(model)).chain(labels_in_each_size(model))
    {
        let rig = Rig::new(&label.profile);
        // The second download finds the first in the printer.
        for _ in 0..2 {
            rig.download(&label);
        }
        sent.push(rig.traffic().0);
    }
    let (bench, label) = (Bench::new(model.id), label(model.id, &["{date:DD}"]));
    let mut order = bench.0.order(&label);
    order.confirmation.clock = Some(ClockChoice::Set);
    bench.0.run(&order);
    bench.0.printed();
    queries::status(&order.target, &order.profile, &practice()).unwrap();
    let DownloadRequest { target, profile, batch, .. } = &order.clone();
    let placed = families::place(&label, profile, batch, Unanswered::IsError, &practice().fonts).unwrap();
    queries::inspect(&placed, profile, false, target, &practice()).ok();
    // Only the bytes matter here, so a request that this printer does not support may fail.
    queries::stored_labels(target, profile, &practice()).ok();
    bench.0.compare(&label).ok();
    bench.0.load(&Label { name: "OTHER".to_owned(), ..label.clone() });
    for name in [None, Some("TEST")] {
        queries::stored_label(target, profile, name, &practice()).ok();
    }
    // Some printers know a stored label only by its number.
    for name in ["1", "TEST"] {
        stored::change(StoredLabelAction::Select, target, profile, name, &yes(), &practice());
    }
    stored::change(StoredLabelAction::Delete, target, profile, "OTHER", &yes(), &practice());
    for high in [false, true, false] {
        bench.set_all(high);
    }
    let off = [("continuous".to_owned(), "off".to_owned())].into();
    settings::change(target, profile, &off, &yes(), &practice());
    // The tasks run twice, since some tasks need what a later one leaves.
    let tasks = model.family.capabilities().tasks;
    for (index, task) in tasks.iter().chain(tasks.iter().rev()).enumerate() {
        if index == tasks.len() {
            bench.0.say(meddling);
        }
        let (_, read) = operations::task::run(task, &order, &practice());
        order.profile = read.unwrap_or(order.profile);
        // A printer that has stopped is asked more.
        queries::status(target, profile, &practice()).ok();
    }
    sent.push(bench.0.traffic().0);
    if model.family.capabilities().feed.is_some() {
        let has_remote_data = model.family.capabilities().options.iter().any(|option| option.key == "remote-data");
        for mut line in
            [Line::new(model.id, 3)].into_iter().chain(has_remote_data.then(|| Line::by_remote_data(model.id, 3)))
        {
            line.run(|_, _, _| {});
            sent.push(line.rig.traffic().0);
        }
    }
    sent
}

/// `split` finds the commands in a conversation, and `knows` tries one on a fresh virtual printer. It may know none
/// of `others` that the page lacks.
fn check(
    (model, page, meddling): (&str, &str, &[u8]),
    split: impl Fn(&[u8]) -> Vec<String>,
    knows: impl Fn(&Rig, &str) -> bool,
    others: impl Iterator<Item = String>,
) {
    let (mut listed, mut used, mut answered) = (Codes::new(), Codes::new(), Codes::new());
    let page = std::fs::read_to_string(format!("{}/docs/printers/{page}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let table = page.split_once("\n## Commands").unwrap().1.replace("\\|", "¦");
    for row in table.lines().filter(|line| line.starts_with("| `")) {
        let [_, codes, what, dotmark, virtual_printer, _] = row.split('|').map(str::trim).collect::<Vec<_>>()[..]
        else {
            panic!("{row}")
        };
        assert!(!what.is_empty() && (dotmark == "used" || dotmark.starts_with("left out: ")), "{row}");
        for code in codes.split('`').skip(1).step_by(2).map(|code| code.replace('¦', "|")) {
            assert!(listed.insert(code.clone()), "{code} is listed twice");
            used.extend((dotmark == "used").then(|| code.clone()));
            answered.extend((virtual_printer == "yes").then_some(code));
        }
    }
    let model = families::model(model).unwrap();
    let sent: Codes = everything_sent(model, meddling).iter().flat_map(|bytes| split(bytes)).collect();
    let known: Codes =
        listed.into_iter().chain(others).filter(|code| knows(&Rig::new(&model.profile()), code)).collect();
    let wrong = [&sent - &used, &used - &sent, &known - &answered, &answered - &known];
    assert!(
        wrong.iter().all(Codes::is_empty),
        "{model:?}: sent but not marked used, marked used but not sent, answered but not marked so, and marked so but \
         not answered: {}",
        serde_json::json!(wrong)
    );
}

fn after(mark: u8, sent: &[u8]) -> impl Iterator<Item = &[u8]> {
    sent.split(move |byte| *byte == mark).skip(1).filter(|rest| !rest.is_empty())
}

#[test]
fn domino_ax() {
    let id = |rest: &[u8]| String::from_utf8_lossy(&rest[..1 + usize::from(b"O~".contains(&rest[0]))]).into_owned();
    let knows = |rig: &Rig, code: &str| {
        let code = code.replace("ETX", "\x03");
        let answers =
            [format!("\x1B{code}?\x04"), format!("\x1BS001\x1B{code}\x04")].map(|try_it| rig.say(try_it.as_bytes()));
        answers.iter().any(|answer| !matches!(&answer[..], b"\x15003" | b"\x15012" | b"\x15020"))
    };
    let others = ('!'..='}').flat_map(|c| [format!("O{c}"), c.to_string()]).filter(|code| code != "O");
    let split = |sent: &[u8]| after(0x1B, sent).filter(|rest| rest[0] != 0x04).map(id).collect();
    check(("ax350i", "domino-ax.md", b""), split, knows, others);
}

#[test]
fn videojet() {
    const GROUPS: [u8; 12] = [0, 1, 2, 3, 4, 0x7E, 0x80, 0x81, 0x82, 0x83, 0x84, 0x85];
    let split = |mut sent: &[u8]| {
        let mut codes = Vec::new();
        while let Some(at) = sent.windows(3).position(|start| start[0] == 0x1B && GROUPS.contains(&start[1])) {
            codes.push(format!("{:02X} {:02X}", sent[at + 1], sent[at + 2]));
            sent = &sent[at + 3..];
        }
        codes
    };
    // The ones stand for any parameters. What is left of them is no message.
    let knows = |rig: &Rig, code: &str| {
        rig.say(&bytes("1B 01 1D"));
        rig.say(&[bytes(&format!("1B {code}")), vec![1; 250]].concat()) != [0x07, 0x28]
    };
    let others = GROUPS.into_iter().flat_map(|group| (0..0x80).map(move |code| format!("{group:02X} {code:02X}")));
    check(("vj1880", "videojet.md", b""), split, knows, others);
}

#[test]
fn domino_g20i() {
    let code = |rest: &[u8]| match rest {
        [_, letter @ (b'A' | b'Z'), ..] => format!("{}x1", char::from(*letter)),
        _ => String::from_utf8_lossy(&rest[1..4]).into_owned(),
    };
    // It never answers, so only its source tells which commands it acts on.
    let source = include_str!("../g20i/virtual_printer/mod.rs");
    let knows = |_: &Rig, code: &str| match code.strip_suffix("x1") {
        Some(letter) => source.contains(&format!("[b'{letter}', number")),
        None => source.contains(&format!("b\"{code}\"")),
    };
    let page = "domino-g20i.md";
    check(("g20i", page, b""), |sent| after(b'^', sent).map(code).collect(), knows, std::iter::empty());
}

#[test]
fn diagraph_series2() {
    let split = |sent: &[u8]| after(0x1B, sent).map(|rest| String::from_utf8_lossy(&rest[..4]).into_owned()).collect();
    let knows = |rig: &Rig, code: &str| rig.say(format!("\x1B{code}\r").as_bytes()) != b"QERR,34,0\r";
    check(("series2", "diagraph-series2.md", b"\x1BSPHD,9,1000,0,30\r"), split, knows, std::iter::empty());
}
