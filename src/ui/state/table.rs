//! Keeps a label's product table read.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant, SystemTime};

use jiff::civil::Date;

use super::latest::{Latest, Same};
use super::library_products::LibraryProducts;
use super::tasks::{Task, Tasks};
use crate::analysis::table::check_rows;
use crate::label::Label;
use crate::label::problem::Problems;
use crate::label::products::Products;
use crate::label::profile::Profile;
use crate::operations;
use crate::raster::font_registry::FontRegistry;
use crate::store::FileError;
use crate::store::products::{self, Catalogue};
use crate::store::table::Question;
use crate::worker::Queue;

/// While the window is in use, a table that was saved anew is noticed within this time.
const LOOK_EVERY: Duration = Duration::from_secs(2);

/// A file's length and time. Only a change in them means anything.
type Stamp = Option<(u64, Option<SystemTime>)>;
pub type Opened = Result<Arc<Catalogue>, FileError>;

/// All that the reading of a table depends on, besides the file.
#[derive(Clone, PartialEq)]
struct Source {
    path: PathBuf,
    products: Products,
    asked: Vec<String>,
}

#[derive(Default)]
pub struct ProductTable {
    source: Option<Source>,
    opened: Option<(Opened, Stamp)>,
    /// Its result is `None` where the file is as it was.
    looking: Task<Option<(Opened, Stamp)>>,
    looked: Option<Instant>,
    checking: Latest<(Same<Catalogue>, Label, Profile, Date, FontRegistry), Problems>,
    row_problems: Option<Arc<Problems>>,
    pub(super) library: LibraryProducts,
}

fn stamp_of(path: &Path) -> Stamp {
    path.metadata().ok().map(|file| (file.len(), file.modified().ok()))
}

impl ProductTable {
    /// Looks at the file in the background, and says whether it is still the one that was read.
    pub fn is_unchanged(&self, tasks: &Tasks) -> Task<bool> {
        let seen =
            self.source.as_ref().map(|source| source.path.clone()).zip(self.opened.as_ref().map(|opened| opened.1));
        tasks.spawn(Queue::Table, move || seen.is_some_and(|(path, stamp)| stamp_of(&path) == stamp))
    }

    /// It is `None` for a label without a table, and while the table is being read.
    pub fn opened(&self) -> Option<&Opened> {
        self.opened.as_ref().map(|(opened, _)| opened)
    }

    /// Whether the label had a table at the last refresh.
    pub(super) fn is_tied(&self) -> bool {
        self.source.is_some()
    }

    pub fn catalogue(&self) -> Option<&Arc<Catalogue>> {
        self.opened()?.as_ref().ok()
    }

    /// Returns the products to pick from: those of the label's table, or else its approved ones in the library.
    pub fn products(&self) -> Option<&Arc<Catalogue>> {
        if self.is_tied() { self.catalogue() } else { self.library.catalogue() }
    }

    /// Returns what must be asked about the file before the table is used.
    pub fn question(&self) -> Option<Question> {
        match self.opened()? {
            Ok(catalogue) => catalogue.question(),
            Err(error) => Question::of(error),
        }
    }

    /// Returns the problems that the table's rows have today, once they have been worked out.
    pub fn row_problems(&self) -> Option<&Problems> {
        self.row_problems.as_deref()
    }

    /// `file` is the label's own. Says whether the table has just been read anew.
    pub(super) fn refresh(&mut self, label: &Label, file: Option<&Path>, tasks: &Tasks) -> bool {
        let source = label.products.as_ref().map(|products| Source {
            path: products::locate(products, file),
            products: products.clone(),
            asked: label.asked().into_iter().map(str::to_owned).collect(),
        });
        if source != self.source {
            *self = Self { source, ..Self::default() };
        }
        let Some(source) = &self.source else { return false };
        if let Some(found) = self.looking.take() {
            self.looked = Some(Instant::now());
            let is_new = found.is_some();
            self.opened = found.or(self.opened.take());
            return is_new;
        }
        if !self.looking.is_running() && self.looked.is_none_or(|looked| looked.elapsed() >= LOOK_EVERY) {
            // A file that did not open is tried again, since it may only have been in use.
            let seen = self.opened.as_ref().filter(|opened| opened.0.is_ok()).map(|opened| opened.1);
            let (path, label) = (source.path.clone(), label.clone());
            self.looked = Some(Instant::now());
            self.looking = tasks.spawn(Queue::Table, move || {
                let stamp = stamp_of(&path);
                (seen != Some(stamp)).then(|| (Catalogue::open(&path, &label).map(Arc::new), stamp))
            });
        }
        false
    }

    pub(super) fn check_rows(
        &mut self,
        label: &Label,
        profile: &Profile,
        tasks: &Tasks,
        context: &operations::Context,
    ) {
        let Some(catalogue) = self.catalogue().cloned() else {
            self.row_problems = None;
            return;
        };
        let now = context.clock.now();
        let key = (Same(catalogue), label.clone(), profile.clone(), now.date(), context.fonts.clone());
        let known = self.checking.get(tasks, Queue::TableRows, key, move |(catalogue, label, profile, _, fonts)| {
            check_rows(label, profile, &catalogue.0, now, None, fonts)
        });
        self.row_problems = known.map(|known| known.value);
    }
}
