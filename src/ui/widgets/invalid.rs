//! Typed text that does not read as a value. While there is any, what it belongs to can be neither sent nor saved.

use eframe::egui::{Context, Id};

use crate::message::Message;

/// What the boxes that are being shown belong to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Owner {
    /// A label's boxes come and go with the selection, so their text is kept until it is corrected or discarded.
    Label(Id),
    /// Text in a dialog or on a page goes with its box.
    Form(Id),
}

#[derive(Clone)]
pub(super) struct Entry {
    pub id: Id,
    pub text: String,
    /// It names the box, and says what to do.
    pub why: Message,
}

#[derive(Clone, Default)]
struct Register {
    owner: Option<Owner>,
    /// Each has its owner, and the pass in which its box was last shown.
    entries: Vec<(Entry, Owner, u64)>,
}

fn with<R>(ctx: &Context, work: impl FnOnce(&mut Register) -> R) -> R {
    let pass = ctx.cumulative_pass_nr();
    ctx.data_mut(|data| {
        let register: &mut Register = data.get_temp_mut_or_default(Id::unique("invalid input"));
        register.entries.retain(|(_, owner, seen)| matches!(owner, Owner::Label(_)) || seen + 1 >= pass);
        work(register)
    })
}

/// Gives the boxes that are shown from now on to `owner`, and returns the owner before it.
pub fn set_owner(ctx: &Context, owner: Option<Owner>) -> Option<Owner> {
    with(ctx, |register| std::mem::replace(&mut register.owner, owner))
}

/// Says which of its boxes does not read, and why.
pub fn of(ctx: &Context, owner: Owner) -> Option<Message> {
    with(ctx, |register| register.entries.iter().find(|entry| entry.1 == owner).map(|entry| entry.0.why.clone()))
}

/// The same for the form that is being shown.
pub fn here(ctx: &Context) -> Option<Message> {
    of(ctx, with(ctx, |register| register.owner)?)
}

/// Its boxes show their values again.
pub fn discard(ctx: &Context, owner: Owner) {
    with(ctx, |register| register.entries.retain(|entry| entry.1 != owner));
}

pub(super) fn take(ctx: &Context, id: Id) -> Option<Entry> {
    with(ctx, |register| {
        let index = register.entries.iter().position(|entry| entry.0.id == id)?;
        Some(register.entries.remove(index).0)
    })
}

pub(super) fn put(ctx: &Context, entry: Entry) {
    let pass = ctx.cumulative_pass_nr();
    with(ctx, |register| register.entries.push((entry, register.owner.unwrap_or(Owner::Form(Id::NULL)), pass)));
}
