//! Keeps a result that is too costly to work out in each frame.

use crate::ui::state::{Same, Tab};

pub struct Memo<K, V>(Option<(Same<()>, K, V)>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self(None)
    }
}

impl<K: PartialEq, V> Memo<K, V> {
    /// Does `work` again if the tab's layout or `key` has changed.
    pub fn get(&mut self, tab: &Tab, key: K, work: impl FnOnce() -> V) -> &V {
        let layout = &tab.preview.layout_id;
        self.0.take_if(|(old_layout, old_key, _)| old_layout != layout || *old_key != key);
        let (.., value) = self.0.get_or_insert_with(|| (layout.clone(), key, work()));
        value
    }
}
