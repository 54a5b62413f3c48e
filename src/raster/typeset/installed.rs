//! The outline fonts: Inter, which is built in, and those that are installed on this computer.
//!
//! The installed ones are looked for only when a character needs one, so a session in English never reads them.

use std::collections::{BTreeSet, HashMap};
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, OnceLock, PoisonError};

use damascene_fonts_inter::INTER_VARIABLE;
use fontdb::{Database, FaceInfo, ID, Stretch, Style};
use rustybuzz::Face;
use rustybuzz::ttf_parser::{self, Tag};
use unicode_script::Script;

use super::script;

/// The name of the built-in font.
pub const INTER: &str = "Inter";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Weight {
    Regular,
    SemiBold,
}

impl Weight {
    /// Returns its place on a variable font's `wght` axis.
    pub fn value(self) -> f32 {
        match self {
            Self::Regular => 400.0,
            Self::SemiBold => 600.0,
        }
    }
}

/// One outline font at one weight. Each is opened once and kept until the program ends.
pub struct Typeface {
    pub family: String,
    pub data: &'static [u8],
    /// Its place in a file that holds several.
    pub index: u32,
    pub weight: Weight,
    pub face: Face<'static>,
}

impl PartialEq for Typeface {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Typeface {
    /// Returns `None` for a damaged font, or one with no outlines.
    pub fn new(family: &str, data: &'static [u8], index: u32, weight: Weight) -> Option<Self> {
        let mut face = Face::from_slice(data, index).filter(|face| has_outlines(face))?;
        face.set_variation(Tag::from_bytes(b"wght"), weight.value());
        Some(Self { family: family.to_owned(), data, index, weight, face })
    }

    pub fn inter(weight: Weight) -> &'static Self {
        static BOTH: [OnceLock<Typeface>; 2] = [const { OnceLock::new() }; 2];
        let read = || Self::new(INTER, INTER_VARIABLE, 0, weight).expect("the built-in typeface reads");
        BOTH[weight as usize].get_or_init(read)
    }

    pub fn has(&self, c: char) -> bool {
        has_glyph(&self.face, c)
    }
}

/// A font of colour pictures has no outlines to draw.
fn has_outlines(face: &ttf_parser::Face) -> bool {
    let tables = face.tables();
    tables.glyf.is_some() || tables.cff.is_some() || tables.cff2.is_some()
}

fn has_glyph(face: &ttf_parser::Face, c: char) -> bool {
    !c.is_control() && face.glyph_index(c).is_some_and(|glyph| glyph.0 != 0)
}

struct Installed {
    database: Database,
    opened: HashMap<(ID, Weight), Option<&'static Typeface>>,
    /// All faces, in the order in which they are tried for a script.
    ranked: HashMap<(Script, Weight), Arc<[ID]>>,
    found: HashMap<(char, Script, Weight), Option<&'static Typeface>>,
}

/// The first call reads the head of every font file, which can take seconds on a cold disk.
fn installed() -> MutexGuard<'static, Installed> {
    static INSTALLED: OnceLock<Mutex<Installed>> = OnceLock::new();
    let look = || {
        let mut database = Database::new();
        // A test's result must not depend on the fonts of the computer that runs it.
        #[cfg(test)]
        database.load_font_data(crate::testing::typeface::file());
        #[cfg(not(test))]
        database.load_system_fonts();
        tracing::debug!(faces = database.len(), "the installed fonts were listed");
        Mutex::new(Installed { database, opened: HashMap::new(), ranked: HashMap::new(), found: HashMap::new() })
    };
    INSTALLED.get_or_init(look).lock().unwrap_or_else(PoisonError::into_inner)
}

/// Lists the names of the fonts that can be chosen, in the order of the alphabet.
pub fn families() -> &'static [String] {
    static NAMES: LazyLock<Vec<String>> = LazyLock::new(|| {
        let mut names = BTreeSet::from([INTER.to_owned()]);
        names.extend(installed().database.faces().map(|face| family(face).to_owned()));
        let mut names: Vec<String> = names.into_iter().collect();
        names.sort_by_cached_key(|name| name.to_lowercase());
        names
    });
    &NAMES
}

/// Finds the regular face of a family, by its name in any letter case and any of its languages.
pub fn named(name: &str) -> Option<&'static Typeface> {
    if name.eq_ignore_ascii_case(INTER) {
        return Some(Typeface::inter(Weight::Regular));
    }
    let mut installed = installed();
    let is_named = |face: &&FaceInfo| face.families.iter().any(|(own, _)| own.eq_ignore_ascii_case(name));
    let id = installed.database.faces().filter(is_named).min_by_key(|face| distance(face, Weight::Regular))?.id;
    installed.open(id, Weight::Regular)
}

/// Finds the best installed font that has `c`, which stands in `text`.
pub fn for_character(c: char, text: &str, weight: Weight) -> Option<&'static Typeface> {
    if c.is_control() {
        return None;
    }
    let (script, mut installed) = (script::in_context(c, text), installed());
    if let Some(known) = installed.found.get(&(c, script, weight)) {
        return *known;
    }
    let ranked = installed.rank(script, weight);
    let found = ranked.iter().find_map(|id| installed.open_if_it_has(c, *id, weight));
    installed.found.insert((c, script, weight), found);
    found
}

fn family(face: &FaceInfo) -> &str {
    face.families.first().map_or(&face.post_script_name, |(name, _)| name)
}

/// Says how far a face is from an upright one of this weight.
fn distance(face: &FaceInfo, weight: Weight) -> (bool, bool, u16) {
    // Without a semibold face, the bold one is nearer than the medium one.
    let wanted = if weight == Weight::SemiBold { 620 } else { 400 };
    (face.style != Style::Normal, face.stretch != Stretch::Normal, face.weight.0.abs_diff(wanted))
}

impl Installed {
    fn rank(&mut self, script: Script, weight: Weight) -> Arc<[ID]> {
        let rank = || {
            let preferred = script::families(script);
            let mut faces: Vec<&FaceInfo> = self.database.faces().collect();
            faces.sort_by_cached_key(|face| {
                let name = family(face);
                let place = preferred.iter().position(|own| own == name).unwrap_or(preferred.len());
                (place, !name.contains("Sans"), distance(face, weight), face.post_script_name.clone())
            });
            faces.iter().map(|face| face.id).collect()
        };
        self.ranked.entry((script, weight)).or_insert_with(rank).clone()
    }

    fn open_if_it_has(&mut self, c: char, id: ID, weight: Weight) -> Option<&'static Typeface> {
        if let Some(opened) = self.opened.get(&(id, weight)) {
            return opened.filter(|typeface| typeface.has(c));
        }
        let has = |data: &[u8], index| ttf_parser::Face::parse(data, index).is_ok_and(|face| has_glyph(&face, c));
        if self.database.with_face_data(id, has)? { self.open(id, weight) } else { None }
    }

    fn open(&mut self, id: ID, weight: Weight) -> Option<&'static Typeface> {
        let database = &mut self.database;
        *self.opened.entry((id, weight)).or_insert_with(|| {
            // SAFETY: The file is mapped, because a Chinese font has 20 MB of which little is read. Installers replace
            // a font file and do not write into it, so its bytes stay as they are.
            let (data, index) = unsafe { database.make_shared_face_data(id) }?;
            let data: &'static Arc<dyn AsRef<[u8]> + Send + Sync> = Box::leak(Box::new(data));
            let typeface = Typeface::new(family(database.face(id)?), (**data).as_ref(), index, weight)?;
            Some(&*Box::leak(Box::new(typeface)))
        })
    }
}
