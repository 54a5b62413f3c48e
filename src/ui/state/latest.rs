//! A value that is worked out in the background, again whenever what it depends on changes.

use std::sync::Arc;

use super::tasks::{Task, Tasks};
use crate::worker::Queue;

/// It has one run at a time, so that typing does not pile work up.
pub struct Latest<K, V: Send + 'static> {
    /// The key of the newest run. It stays after a panic, since the same key would only panic again.
    started: Option<K>,
    running: Task<V>,
    done: Option<(K, Arc<V>)>,
}

impl<K, V: Send> Default for Latest<K, V> {
    fn default() -> Self {
        Self { started: None, running: Task::default(), done: None }
    }
}

pub struct Known<V> {
    pub value: Arc<V>,
    /// It is false while the value is that of an earlier key.
    pub is_current: bool,
}

impl<K: PartialEq + Clone + Send + 'static, V: Send> Latest<K, V> {
    pub fn get(
        &mut self,
        tasks: &Tasks,
        queue: Queue,
        key: K,
        work: impl FnOnce(&K) -> V + Send + 'static,
    ) -> Option<Known<V>> {
        if let Some(value) = self.running.take() {
            self.done = self.started.clone().map(|key| (key, Arc::new(value)));
        }
        let known = self.done.as_ref().map(|(done, value)| Known { value: value.clone(), is_current: *done == key });
        if !self.running.is_running() && self.started.as_ref() != Some(&key) {
            self.started = Some(key.clone());
            self.running = tasks.spawn(queue, move || work(&key));
        }
        known
    }
}

/// As a key, it is equal only to itself, so that a large value is not compared each frame.
pub struct Same<T>(pub Arc<T>);

impl<T> Clone for Same<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}
