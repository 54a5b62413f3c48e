//! Keeps a result that is too costly to work out in each frame.

use std::collections::BTreeMap;

use crate::label::Label;
use crate::label::profile::Profile;
use crate::ui::state::Tab;

/// What a tab's layout follows from, apart from the time.
#[derive(PartialEq)]
struct Basis {
    label: Label,
    profile: Profile,
    values: BTreeMap<String, String>,
}

pub struct Memo<K, V>(Option<(Basis, K, V)>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self(None)
    }
}

impl<K: PartialEq, V> Memo<K, V> {
    /// Does `work` again if the tab's layout or `key` has changed.
    pub fn get(&mut self, tab: &Tab, key: K, work: impl FnOnce() -> V) -> &V {
        let (label, profile, values) = (tab.label(), &tab.preview.profile, &tab.preview.shown_batch.answers);
        self.0.take_if(|(old, old_key, _)| {
            (&old.label, &old.profile, &old.values, &*old_key) != (label, profile, values, &key)
        });
        let basis = || Basis { label: label.clone(), profile: profile.clone(), values: values.clone() };
        let (.., value) = self.0.get_or_insert_with(|| (basis(), key, work()));
        value
    }
}
