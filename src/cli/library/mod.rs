//! `library`: the plant's labels with their revisions and approvals.

mod deciding;
mod listing;
mod product_list;
mod products;
mod revisions;
mod signer;

use clap::Subcommand;

use super::output::Failure;
use crate::operations::Context;

#[derive(Subcommand)]
pub enum Library {
    /// Save a label file as a new revision of the label of that name
    Add(revisions::Add),
    /// Add the label files of a folder that the library lacks
    Import(revisions::Import),
    /// List or search the labels
    List(listing::List),
    /// List a label's revisions, and what was decided on each
    History(listing::History),
    /// Write a revision to a label file
    Get(revisions::Get),
    /// Save an earlier revision again, as a new draft
    Restore(revisions::Restore),
    /// Give a label another name
    Rename(revisions::Rename),
    /// Ask for the approval of a draft
    Submit(deciding::Submit),
    /// Show what a revision changes, and its problems
    Review(deciding::Review),
    /// Put a revision in use
    Approve(deciding::Approve),
    /// Send the revision that awaits approval back as a draft
    Reject(deciding::Reject),
    /// Take a label out of use, with every copy of it
    Withdraw(deciding::Withdraw),
    /// Import, list, change and approve the products
    #[command(subcommand)]
    Products(products::Products),
}

impl Library {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        match self {
            Self::Add(action) => action.run(context),
            Self::Import(action) => action.run(context),
            Self::List(action) => action.run(context),
            Self::History(action) => action.run(context),
            Self::Get(action) => action.run(context),
            Self::Restore(action) => action.run(context),
            Self::Rename(action) => action.run(context),
            Self::Submit(action) => action.run(context),
            Self::Review(action) => action.run(context),
            Self::Approve(action) => action.run(context),
            Self::Reject(action) => action.run(context),
            Self::Withdraw(action) => action.run(context),
            Self::Products(action) => action.run(context),
        }
    }
}
