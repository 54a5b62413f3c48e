//! A value that is worked out in the background, again whenever what it depends on changes.

use std::sync::{Arc, Mutex, PoisonError};

use super::super::app::App;
use crate::worker::Queue;

/// One run at a time, so that typing does not pile work up. Clones share the value.
pub struct Latest<K, V>(Arc<Mutex<State<K, V>>>);

struct State<K, V> {
    done: Option<(K, Arc<V>)>,
    running: bool,
}

impl<K, V> Default for Latest<K, V> {
    fn default() -> Self {
        Self(Arc::new(Mutex::new(State { done: None, running: false })))
    }
}

impl<K, V> Clone for Latest<K, V> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

pub struct Known<V> {
    pub value: Arc<V>,
    /// False while it is that of an earlier key.
    pub current: bool,
}

impl<K: PartialEq + Send + 'static, V: Send + Sync + 'static> Latest<K, V> {
    pub fn get(
        &self,
        app: &mut App,
        queue: Queue,
        key: K,
        work: impl FnOnce(&K) -> V + Send + 'static,
    ) -> Option<Known<V>> {
        let mut state = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let known = state.done.as_ref().map(|(done, value)| Known { value: value.clone(), current: *done == key });
        if !state.running && !known.as_ref().is_some_and(|known| known.current) {
            state.running = true;
            let shared = self.0.clone();
            let keep = move |_: &mut App, (value, key)| {
                let done = Some((key, Arc::new(value)));
                *shared.lock().unwrap_or_else(PoisonError::into_inner) = State { done, running: false };
            };
            // After a crash it stays marked as running, since the same key would only crash again.
            app.background(queue, move || (work(&key), key), keep);
        }
        known
    }
}

/// As a key, it is equal only to itself, so that a large value is not compared each frame.
pub struct Same<T>(pub Arc<T>);

impl<T> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}
