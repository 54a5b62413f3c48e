//! Holds each kind of field to what the compiler cannot check. `docs/engineering/adding-a-field.md` has the steps.

use std::collections::BTreeSet;

use super::id;
use crate::editor::clip;
use crate::editor::kind::FieldKind;
use crate::families::tests::every_family::families;
use crate::label::batch::Batch;
use crate::label::date::{Amount, Step, Unit};
use crate::label::field::Content;
use crate::label::logo::Logo;
use crate::label::problem::Problems;
use crate::label::prompt::Answered;
use crate::label::resolve::{Resolved, Unanswered};
use crate::label::{Label, notation};
use crate::store::label_file;
use crate::testing::support::{assert_prints, errors, label, noon, preview};

/// One row for each variant of `Content`, which is the row's last field. The number is the first version of the label
/// file that can hold it.
const SAMPLES: &[(&str, u32)] = &[
    ("MILK", 1),
    ("{date+21d:DD/MM/YY}", 1),
    ("{counter:0001..9999}", 1),
    ("{shift:A=06:00,B=14:00}", 1),
    ("{ask:lot}", 1),
    ("A{space:12}", 1),
    ("{code128:A7}", 1),
    ("{logo:LOGO}", 1),
    ("{code128:A7}{readable}", 2),
];

/// Makes a label of one row, in which each prompt has a default.
fn sample(model: &str, row: &str) -> Label {
    let mut label = label(model, &[""]);
    let logo = |name: &str| Ok(Logo { name: name.to_owned(), ..Logo::sample() });
    label.lines[0] = notation::parse_line_with(row, &mut label, &logo).unwrap();
    for prompt in label.prompts.values_mut() {
        prompt.default = "123".to_owned();
    }
    label
}

fn variant_of(content: &Content) -> String {
    format!("{content:?}").chars().take_while(char::is_ascii_alphanumeric).collect()
}

/// Rust cannot list an enum's variants, so they are read from its source.
fn all_variants() -> BTreeSet<String> {
    for item in syn::parse_file(include_str!("../../label/content.rs")).unwrap().items {
        if let syn::Item::Enum(item) = item
            && item.ident == "Content"
        {
            return item.variants.iter().map(|variant| variant.ident.to_string()).collect();
        }
    }
    panic!("`Content` is no longer in content.rs");
}

#[test]
fn each_kind_has_a_sample_that_the_notation_reads_and_writes() {
    let mut sampled = BTreeSet::new();
    for (row, _) in SAMPLES {
        let label = sample("ax350i", row);
        assert_eq!(notation::write_row(&label, 0), *row);
        sampled.insert(variant_of(&label.lines[0].last().unwrap().content));
    }
    assert_eq!(sampled, all_variants(), "each kind of field needs a row in SAMPLES");
}

#[test]
fn the_error_about_an_unknown_kind_lists_each_keyword() {
    let error = notation::parse_line("{nonsense}", &mut Label::default()).unwrap_err().english();
    let listed: Vec<&str> = error.split([' ', ',', '.']).collect();
    for field in SAMPLES.iter().flat_map(|(row, _)| row.split('{').skip(1)) {
        let keyword = field.split([':', '+', '}']).next().unwrap();
        assert!(listed.contains(&keyword), "add {keyword:?} to KEYWORDS");
    }
}

#[test]
fn each_kind_can_be_inserted() {
    // A readable text is added from its code's inspector.
    let mut offered = BTreeSet::from(["Readable".to_owned()]);
    for kind in FieldKind::ALL {
        offered.insert(variant_of(&kind.new_field(&mut Label::default()).content));
    }
    assert_eq!(offered, all_variants(), "each kind of field needs an entry in FieldKind::ALL");
}

#[test]
fn each_kind_is_saved_in_the_version_that_added_it_and_opens_again() {
    for (row, version) in SAMPLES {
        let label = sample("ax350i", row);
        let text = label_file::to_text(&label).unwrap();
        assert!(text.contains(&format!("version: {version},")), "{row} is saved in another version:\n{text}");
        assert_eq!(label_file::from_text(&text).unwrap(), label);
    }
}

#[test]
fn each_kind_prints_as_previewed_on_every_family_that_takes_it() {
    for (row, _) in SAMPLES {
        let mut printing = 0;
        for model in families() {
            let label = sample(model.id, row);
            if errors(&label).is_empty() {
                assert_prints(&label);
                printing += 1;
            }
        }
        assert!(printing > 0, "no family prints {row}");
    }
}

#[test]
fn each_kind_asks_for_the_prompts_that_it_needs() {
    for (row, _) in SAMPLES {
        let label = sample("ax350i", row);
        assert_eq!(label.asked(), label.prompts.keys().collect::<Vec<_>>(), "{row}");
    }
}

/// Otherwise the field would print what follows from the prompt's sample, on every pack.
#[test]
fn each_kind_streams_or_refuses_a_prompt_that_changes_with_each_product() {
    for (row, _) in SAMPLES {
        let mut label = sample("ax350i", row);
        let Some(prompt) = label.prompts.values_mut().next() else { continue };
        (prompt.answered, prompt.longest) = (Answered::ForEachProduct, Some(3));
        let (batch, mut problems) = (Batch::starting(noon()), Problems::default());
        let resolved = Resolved::new(&label, &label.profile, &batch, Unanswered::IsError, &mut problems);
        assert!(problems.has_errors() || !resolved.streamed.is_empty(), "{row}");
    }
}

#[test]
fn each_kind_prints_the_same_when_pasted_beside_other_values_of_the_same_names() {
    for (row, _) in SAMPLES {
        let original = sample("ax350i", row);
        let mut other = with_other_values(original.clone());
        let ids: Vec<_> = (0..original.lines[0].len()).map(|index| id(0, index)).collect();
        other.lines[0].clear();
        other.lines[0] = clip::adopt(&clip::copy(&original, &ids), &mut other);
        other.drop_unused_values();
        assert_eq!(preview(&other, noon(), 1).text(), preview(&original, noon(), 1).text(), "{row}");
    }
}

fn with_other_values(mut label: Label) -> Label {
    for rule in label.dates.values_mut() {
        rule.offset.push(Step(Amount::Fixed(1), Unit::Days));
    }
    for counter in label.counters.values_mut() {
        counter.first += 1;
    }
    for shift in label.shifts.values_mut().flat_map(|shifts| &mut shifts.0) {
        shift.code = "X".to_owned();
    }
    for prompt in label.prompts.values_mut() {
        prompt.default = "458".to_owned();
    }
    label
}
