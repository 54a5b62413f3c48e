//! Makes a layout into something that can be sent.

use super::{counters, download};
use crate::families::esi::compile::message;
use crate::families::esi::layout::placed::EsiLayout;
use crate::label::count::Counts;
use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::link::wire::Wire;
use crate::printer::Program;
use crate::printer::download::{DownloadContext, Plan, Refusal};

impl Program for EsiLayout {
    fn compile(&self) -> Vec<Command> {
        message::all_commands(self).into_iter().map(|command| command.command).collect()
    }

    fn for_product(&self) -> Option<Command> {
        Some(message::for_product(self))
    }

    fn read_counts(&self, wire: &mut Wire, known: &DownloadContext) -> Result<Option<Counts>, Fault> {
        counters::read(self, wire, known)
    }

    fn inspect<'a>(&'a self, wire: &mut Wire, known: &DownloadContext) -> Result<Plan<'a>, Refusal> {
        download::inspect(self, wire, known)
    }
}
