//! The canvas: the dots that the printer will make, on their pack, and the fields as things to click, drag and type in.

mod artwork;
mod drag;
mod marks;
mod pack;
mod pointer;
mod rulers;
mod scene;
mod surface;
mod typing;
mod view;

pub use drag::{Dragged, refusal};
pub use pointer::context_menu;
pub use surface::Canvas;
