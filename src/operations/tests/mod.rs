//! Tests of operations against virtual printers.

pub mod approval;
mod dates;
pub mod history;
mod library;
pub mod log;
pub mod plant;
mod pools;
mod port_search;
pub mod products;
pub mod settings;
pub mod stream;
mod takeover;
pub mod users;
