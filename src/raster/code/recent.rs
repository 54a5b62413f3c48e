//! Each edit lays the whole label out again. Its codes are the slow part, and most of them have not changed.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::thread::LocalKey;

use super::{Bitmap, Encoder};

/// Enough for every size that the codes of one label try.
const KEPT: usize = 128;

type Recent<T> = RefCell<VecDeque<(Encoder, String, T)>>;

thread_local! {
    pub static SYMBOLS: Recent<Result<Bitmap, String>> = RefCell::default();
    pub static FITS: Recent<bool> = RefCell::default();
}

/// `work` must depend on its arguments alone.
pub fn recall<T: Clone>(
    recent: &'static LocalKey<Recent<T>>,
    encoder: &Encoder,
    data: &str,
    work: fn(&Encoder, &str) -> T,
) -> T {
    let known = recent.with_borrow(|recent| {
        recent.iter().find(|entry| entry.0 == *encoder && entry.1 == data).map(|entry| entry.2.clone())
    });
    known.unwrap_or_else(|| {
        let result = work(encoder, data);
        recent.with_borrow_mut(|recent| {
            recent.truncate(KEPT - 1);
            recent.push_front((*encoder, data.to_owned(), result.clone()));
        });
        result
    })
}
