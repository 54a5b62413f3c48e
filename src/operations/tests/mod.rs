//! Tests of operations against virtual printers.

pub mod approval;
mod dates;
pub mod log;
pub mod plant;
pub mod settings;
pub mod stream;
