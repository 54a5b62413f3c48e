//! Follows every chain of fixes that a template can raise on a model. None may make the label worse or lead nowhere.

use jiff::civil::date;
use jiff::tz::TimeZone;

use crate::analysis::convert::profile_for;
use crate::analysis::{self, Period};
use crate::families;
use crate::label::batch::{Batch, Moment};
use crate::label::date::DateKind;
use crate::label::field::Content;
use crate::label::problem::{Problem, Severity};
use crate::label::{Label, notation};
use crate::raster::font_registry::FontRegistry;
use crate::store::templates;
use crate::testing::effort;
use crate::testing::support::{at, label, noon, place};

/// No chain is nearly as long, unless it goes round in a circle.
const LONGEST_CHAIN: usize = 12;

/// Lists the layout's problems and the open findings.
fn problems(label: &Label) -> Vec<Problem> {
    // These days hold the end of summer time, a month's end, and a New Year within an ISO week. The whole run goes on
    // past a leap day.
    let to = if effort::stride() == 1 { date(2028, 3, 2) } else { date(2028, 1, 4) };
    let period = Period { from: date(2027, 10, 29), to };
    let zone = TimeZone::posix("CET-1CEST,M3.5.0,M10.5.0/3").unwrap();
    let batch = Batch::starting(noon());
    let report = analysis::check(label, &label.profile, &batch, period, &zone, &FontRegistry::default()).unwrap();
    report.all_problems().collect()
}

fn errors(problems: &[Problem]) -> impl Iterator<Item = &Problem> {
    problems.iter().filter(|problem| problem.severity == Severity::Error)
}

/// Tells what a fix must not take away: the running times of day, the days, the counters, the shifts and the prompts.
fn substance(label: &Label) -> [bool; 5] {
    let shows = |wanted: &dyn Fn(&Content) -> bool| label.contents().any(wanted);
    let is_live = |name: &String| label.dates[name].kind == DateKind::Live;
    [
        shows(&|it| matches!(it, Content::Date { date, format } if format.shows_time() && is_live(date))),
        shows(&|it| matches!(it, Content::Date { format, .. } if format.shows_date())),
        shows(&|it| matches!(it, Content::Counter(_))),
        shows(&|it| matches!(it, Content::Shift(_))),
        !label.asked().is_empty(),
    ]
}

fn has_frozen_time(label: &Label) -> bool {
    label.contents().any(|content| match content {
        Content::Date { date, format } => format.shows_time() && label.dates[date].kind == DateKind::Batch,
        _ => false,
    })
}

#[derive(Default)]
struct Walk {
    /// The labels whose chains have all been followed to their ends.
    done: Vec<Label>,
    /// The titles of the fixes that led here.
    chain: Vec<String>,
    faults: Vec<String>,
    fixes_tried: usize,
}

impl Walk {
    fn follow(&mut self, label: &Label, before: &[Problem]) {
        for problem in before {
            for fix in &problem.fixes {
                let mut fixed = label.clone();
                fix.apply(&mut fixed);
                self.fixes_tried += 1;
                self.chain.push(fix.title.english());
                let after = problems(&fixed);
                if let Some(fault) = self.fault(label, before, &fixed, &after) {
                    self.faults.push(format!("{} on {}: {:?} {fault}", label.name, label.profile.model, self.chain));
                } else if !self.done.contains(&fixed) {
                    self.follow(&fixed, &after);
                    self.done.push(fixed);
                }
                self.chain.pop();
            }
        }
    }

    fn fault(&self, label: &Label, before: &[Problem], fixed: &Label, after: &[Problem]) -> Option<String> {
        let is_new = |error: &&Problem| errors(before).all(|known| known.text != error.text);
        let mut new_errors = errors(after).filter(is_new);
        if fixed == label {
            Some("changes nothing".to_owned())
        } else if self.chain.len() > LONGEST_CHAIN {
            Some("goes round in a circle".to_owned())
        } else if has_frozen_time(fixed) || substance(fixed) != substance(label) {
            Some("freezes the time, or loses a value".to_owned())
        } else if errors(before).next().is_none() {
            new_errors.next().map(|error| format!("turns a warning into an error: {}", error.text.english()))
        } else {
            new_errors.find(|error| error.fixes.is_empty()).map(|error| format!("ends at: {}", error.text.english()))
        }
    }
}

/// Lists each template on each model, with nothing accepted: as it is, and with a shift added.
fn starts() -> Vec<Label> {
    let mut labels = Vec::new();
    for template in templates::ALL {
        for model in families::models() {
            let mut label = template.label();
            label.profile = profile_for(&label, model);
            label.checks.accepted.clear();
            labels.push(label.clone());
            if label.shifts.is_empty() {
                let shift = notation::parse_line(" {shift:A=06:00,B=14:00,C=22:00}", &mut label).unwrap();
                label.lines.last_mut().unwrap().extend(shift);
                labels.push(label);
            }
        }
    }
    labels
}

#[test]
fn no_fix_makes_a_template_worse_or_leads_to_a_dead_end() {
    let mut walk = Walk::default();
    // The quick run takes every third start, which meets each template and each model.
    for label in starts().iter().step_by(effort::stride().min(3)) {
        walk.done.clear();
        walk.follow(label, &problems(label));
    }
    assert!(walk.faults.is_empty(), "{} faults: {:#?}", walk.faults.len(), walk.faults);
    assert!(walk.fixes_tried > 50, "{}", walk.fixes_tried);
}

#[test]
fn the_fixes_for_a_night_shift_keep_the_time_running() {
    for model in families::models() {
        let mut label =
            label(model.id, &["{date+21d:YYYY-MM-DD}", "L{date:YYJJJ hh:mm} {shift:A=06:00,B=14:00,C=22:00}"]);
        let mut walk = Walk::default();
        walk.follow(&label, &problems(&label));
        assert!(walk.faults.is_empty(), "{:#?}", walk.faults);
        if model.id == "ax350i" {
            problems(&label).iter().find_map(|problem| problem.fixes.first()).unwrap().apply(&mut label);
            let print = place(&label).layout.draw(Moment::first(at("2027-03-16T01:30")));
            // 15 March is day 74 of 2027.
            assert_eq!(print.text(), "2027-04-05\nL27074 01:30 C\n");
        }
    }
}
