//! A label as one printer will place it. The preview and the commands both come from it, so they cannot disagree.

use std::any::Any;

use super::download::{DownloadContext, Plan, Refusal};
use super::print::Print;
use crate::label::batch::Moment;
use crate::link::traffic::Command;
use crate::link::wire::Wire;

/// A label placed as one printer will place it. Only `draw` may be called on one that had errors.
pub trait Layout: Any + Send + Sync {
    fn draw(&self, moment: Moment) -> Print;

    /// Returns the commands that make a printer fresh from the factory print it, with its counters at their start.
    fn compile(&self) -> Vec<Command>;

    /// Returns the command that carries the values of its streamed fields to the printer's queue.
    fn for_product(&self) -> Option<Command> {
        None
    }

    /// Whether only the first product after a download is coded.
    fn prints_once(&self) -> bool {
        false
    }

    /// Returns the same commands as a text file for a PLC's programmer, if the family has such a form.
    fn for_plc(&self) -> Option<String> {
        None
    }

    /// Reads the printer and plans the download against what was read. It changes nothing that is printed.
    fn inspect<'a>(&'a self, wire: &mut Wire, request: &DownloadContext) -> Result<Plan<'a>, Refusal>;
}
