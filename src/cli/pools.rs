//! `pools`: the pools of serial numbers.

use std::path::PathBuf;

use clap::Subcommand;
use serde_json::json;

use super::output::{Failure, named, say, say_verbatim};
use super::target::By;
use crate::message::{Message, messages, text};
use crate::operations::{Context, pools};
use crate::store::label_file;

messages! {
    enum PoolsWords {
        Described { used: i64, labels: Message } = "{$used} used; labels: {$labels}",
    }
}

#[derive(Subcommand)]
pub enum Pools {
    /// List the pools, with their labels and how many values each has used
    List {
        /// Print the result as JSON
        #[arg(long)]
        json: bool,
    },
    /// Give a label a pool, which is made if it is new; labels with one pool never print the same serial number
    Assign {
        /// The label's file
        label: PathBuf,
        /// The pool's name
        pool: String,
        /// Do not bring the label's used values into the pool, so that they can print again
        #[arg(long)]
        fresh: bool,
        #[command(flatten)]
        by: By,
    },
}

impl Pools {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        match self {
            Self::List { json: true } => {
                let mut all = Vec::new();
                for (pool, labels) in pools::list(&context.plant)? {
                    all.push(json!({
                        "id": pool.id,
                        "name": pool.name,
                        "used": pool.used,
                        "labels": labels,
                        "last_stream": pool.streamed,
                    }));
                }
                say_verbatim(json!(all));
            }
            Self::List { json: false } => {
                for (pool, labels) in pools::list(&context.plant)? {
                    let labels =
                        if labels.is_empty() { text!("none").into() } else { Message::verbatim(labels.join(", ")) };
                    say(named(&pool.name, PoolsWords::Described { used: pool.used, labels }));
                }
            }
            Self::Assign { label, pool, fresh, by } => {
                say(pools::assign(&by.sign(context), &label_file::load(&label)?, Some(&label), &pool, fresh)?);
            }
        }
        Ok(())
    }
}
