//! Signing in and out, and the dialogs that manage users.

mod button;
mod editor;
mod form;
mod list;
mod passwords;
mod sign_in;

pub use button::account_button;
pub use editor::add_user;
pub use list::manage_users;
pub use sign_in::ask_to_sign_in;
