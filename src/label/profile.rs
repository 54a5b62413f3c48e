//! What is true of one printer, as plain data. Its family gives the data meaning.

use std::any::Any;
use std::collections::BTreeMap;
use std::fmt::Debug;
use std::sync::Arc;

use super::date::MonthEnd;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Profile {
    pub model: String,
    /// The print format, which says how many rows there are and how high each is.
    pub format: String,
    /// What this printer makes of 31 August plus six months. No manual says.
    pub month_end: MonthEnd,
    /// The family's options as files and the command line spell them. One that is left out has its default. A family
    /// reads them once, into its own typed profile.
    pub options: BTreeMap<String, String>,
    /// The plant's own table for a font of the printer, by that font's id. One that is left out is drawn with ours.
    pub fonts: BTreeMap<String, String>,
    pub extension: Extension,
}

/// What only some families know of their printers, in a type of their own.
#[derive(Clone, Debug, Default)]
pub struct Extension(Option<Arc<dyn ExtensionData>>);

pub trait ExtensionData: Any + Debug + Send + Sync {
    fn equals(&self, other: &dyn Any) -> bool;
}

impl<T: Any + Debug + Send + Sync + PartialEq> ExtensionData for T {
    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }
}

impl Extension {
    /// Returns the default where the profile holds nothing of this type.
    pub fn get<T: ExtensionData + Clone + Default>(&self) -> T {
        let held = self.0.as_deref().and_then(|data| (data as &dyn Any).downcast_ref::<T>());
        held.cloned().unwrap_or_default()
    }

    /// The default is not kept, so that profiles which mean the same are equal.
    pub fn set<T: ExtensionData + Default + PartialEq>(&mut self, data: T) {
        self.0 = if data == T::default() { None } else { Some(Arc::new(data)) };
    }
}

impl PartialEq for Extension {
    fn eq(&self, other: &Self) -> bool {
        match (self.0.as_deref(), other.0.as_deref()) {
            (Some(one), Some(other)) => one.equals(other),
            (one, other) => one.is_none() && other.is_none(),
        }
    }
}
