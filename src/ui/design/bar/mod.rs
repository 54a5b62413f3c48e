//! The printer bar, and the drawer that opens above it.

mod count;
mod device;
mod drawer;
mod several;
mod strip;
mod two_lines;

pub use device::DevicePanel;
pub use drawer::{Drawer, drawer};
pub use strip::show;
