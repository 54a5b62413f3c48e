//! The flag that names who changes the library.

use clap::Args;

use crate::operations::Context;
use crate::store::log::Actor;

#[derive(Args)]
pub struct Signer {
    /// Your initials or your name, until the plant has users
    #[arg(long, value_name = "WHO", value_parser = Actor::check_initials)]
    by: Option<String>,
}

impl Signer {
    pub fn sign(&self, context: &Context) -> Context {
        self.by.as_ref().map_or_else(|| context.clone(), |by| context.signed(by))
    }
}
