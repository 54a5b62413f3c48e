//! The printer bar, and the drawer that opens above it.

mod device;
mod drawer;
mod several;
mod strip;

pub use device::DevicePanel;
pub use drawer::{Drawer, drawer};
pub use strip::show;
