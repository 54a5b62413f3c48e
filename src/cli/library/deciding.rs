//! `library submit`, `review`, `approve`, `reject` and `withdraw`.

use clap::Args;

use super::signer::Signer;
use crate::cli::output::{Failure, say, say_verbatim, tell, warn};
use crate::label::profile::Profile;
use crate::message::{Message, messages};
use crate::operations::{Context, library};
use crate::plant::printer_list;
use crate::store::approval::ApprovalStatus;

messages! {
    enum DecisionCommandWords {
        First = "This is the label's first revision.",
        Against { old: Message, new: Message, count: usize } = "{$new} against {$old}: {$count} {$count ->
            [one] difference
           *[other] differences
        }.",
        Old { value: Message } = "old: {$value}",
        New { value: Message } = "new: {$value}",
        HasErrors = "it has errors, so it cannot be approved.",
        NotCovered { printer: String } = "{$printer} has another profile. To cover it, add --printer {QUOTE($printer)}.",
    }
}

#[derive(Args)]
pub struct Submit {
    /// The label's name in the library
    name: String,
    /// The revision's number; without it, the newest
    #[arg(long, value_name = "N")]
    revision: Option<u32>,
    #[command(flatten)]
    signer: Signer,
}

impl Submit {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        say(library::submit(&self.signer.sign(context), &self.name, self.revision)?);
        Ok(())
    }
}

#[derive(Args)]
pub struct Review {
    /// The label's name in the library
    name: String,
    /// The revision's number; without it, the newest
    #[arg(long, value_name = "N")]
    revision: Option<u32>,
    /// For this saved printer's profile too; repeat it for more
    #[arg(long = "printer", value_name = "NAME")]
    printers: Vec<String>,
}

impl Review {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let (review, _) = self.show(context)?;
        for error in review.problems.errors() {
            tell(error);
        }
        if review.problems.has_errors() { Err(DecisionCommandWords::HasErrors.into()) } else { Ok(()) }
    }

    /// Prints the changes and the warnings. Returns the review with the further profiles that it is for.
    fn show(&self, context: &Context) -> Result<(library::Review, Vec<Profile>), Failure> {
        let mut others = Vec::new();
        for name in &self.printers {
            others.push(printer_list::load(&context.plant)?.printer(name)?.profile.clone());
        }
        let review = library::review(context, &self.name, self.revision, &others)?;
        say(match &review.earlier {
            None => DecisionCommandWords::First,
            Some(earlier) => DecisionCommandWords::Against {
                old: earlier.title.clone().lowercased(),
                new: review.version.title.clone(),
                count: review.changes.len(),
            },
        });
        for rule in review.field_rules() {
            say_verbatim(format_args!("  {rule}"));
        }
        for change in review.changes.iter().cloned() {
            let old = DecisionCommandWords::Old { value: change.old };
            say_verbatim(format_args!(
                "{}\n  {old}\n  {}",
                change.what,
                DecisionCommandWords::New { value: change.new }
            ));
        }
        for warning in review.problems.iter().skip(review.problems.errors().count()) {
            tell(warning);
        }
        Ok((review, others))
    }
}

#[derive(Args)]
pub struct Approve {
    #[command(flatten)]
    review: Review,
    /// Why it is approved
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    reason: String,
    #[command(flatten)]
    signer: Signer,
}

impl Approve {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let (review, others) = self.review.show(context)?;
        say(library::approve(&self.signer.sign(context), &review, &others, &self.reason)?);
        let label = &review.revision.label;
        let standing = library::standing(&context.plant, label);
        let rows = review.catalogue.as_ref().map(|catalogue| &catalogue.digest);
        for printer in printer_list::load(&context.plant).unwrap_or_default().printers {
            let is_covered =
                |profile| standing.judge(label, false, |label| ApprovalStatus::of(label, profile, rows).into());
            let is_guarded = printer.approved_only && printer.profile.model == label.profile.model;
            if (is_guarded || review.was_approved_for(&printer.profile))
                && is_covered(&label.profile).is_approved()
                && !is_covered(&printer.profile).is_approved()
            {
                warn(DecisionCommandWords::NotCovered { printer: printer.name.clone() });
            }
        }
        Ok(())
    }
}

#[derive(Args)]
pub struct Reject {
    /// The label's name in the library
    name: String,
    /// The revision's number; without it, whichever awaits approval
    #[arg(long, value_name = "N")]
    revision: Option<u32>,
    /// What its author should change
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    reason: String,
    #[command(flatten)]
    signer: Signer,
}

impl Reject {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        say(library::reject(&self.signer.sign(context), &self.name, self.revision, &self.reason)?);
        Ok(())
    }
}

#[derive(Args)]
pub struct Withdraw {
    /// The label's name in the library
    name: String,
    /// Why it must no longer be printed
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    reason: String,
    #[command(flatten)]
    signer: Signer,
}

impl Withdraw {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        say(library::withdraw(&self.signer.sign(context), &self.name, &self.reason)?);
        Ok(())
    }
}
