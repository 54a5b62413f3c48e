//! Holds the code to the import rules of `docs/engineering/architecture.md`, and checks the links of the manual.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use syn::visit::{self, Visit};

/// A module's path below the crate root, such as `["label", "date"]`.
type Module = Vec<String>;

struct Source {
    path: PathBuf,
    text: String,
}

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// Every module of the program itself. Tests may import whatever they need.
fn sources() -> BTreeMap<Module, Source> {
    let (mut all, mut folders) = (BTreeMap::new(), vec![root().join("src")]);
    while let Some(folder) = folders.pop() {
        for entry in fs::read_dir(folder).unwrap() {
            let path = entry.unwrap().path();
            let relative = path.strip_prefix(root().join("src")).unwrap().with_extension("");
            let module: Module = relative.iter().map(|part| part.to_str().unwrap().to_owned()).collect();
            if module.iter().any(|part| ["tests", "testing", "lib", "main", "bin"].contains(&part.as_str())) {
                continue;
            }
            if path.is_dir() {
                folders.push(path);
            } else if path.extension().is_some_and(|ending| ending == "rs") {
                let module = module.into_iter().filter(|part| part != "mod").collect();
                all.insert(module, Source { text: fs::read_to_string(&path).unwrap(), path });
            }
        }
    }
    all
}

/// Collects the paths that a file names, outside its inline tests.
#[derive(Default)]
struct Paths {
    found: Vec<Vec<String>>,
    prefix: Vec<String>,
}

impl<'a> Visit<'a> for Paths {
    fn visit_item_mod(&mut self, item: &'a syn::ItemMod) {
        if item.ident != "tests" {
            visit::visit_item_mod(self, item);
        }
    }

    fn visit_visibility(&mut self, _: &'a syn::Visibility) {}

    fn visit_use_path(&mut self, path: &'a syn::UsePath) {
        self.prefix.push(path.ident.to_string());
        visit::visit_use_path(self, path);
        self.prefix.pop();
    }

    fn visit_use_name(&mut self, name: &'a syn::UseName) {
        self.found.push([self.prefix.clone(), vec![name.ident.to_string()]].concat());
    }

    fn visit_use_rename(&mut self, name: &'a syn::UseRename) {
        self.found.push([self.prefix.clone(), vec![name.ident.to_string()]].concat());
    }

    fn visit_use_glob(&mut self, _: &'a syn::UseGlob) {
        self.found.push(self.prefix.clone());
    }

    fn visit_path(&mut self, path: &'a syn::Path) {
        if path.segments.len() > 1 {
            self.found.push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        }
        visit::visit_path(self, path);
    }

    /// The arguments of `format!`, `vec!` and their kin are expressions too.
    fn visit_macro(&mut self, call: &'a syn::Macro) {
        let parser = syn::punctuated::Punctuated::<syn::Expr, syn::Token![,]>::parse_terminated;
        for argument in call.parse_body_with(parser).unwrap_or_default() {
            let mut inner = Self::default();
            inner.visit_expr(&argument);
            self.found.extend(inner.found);
        }
    }
}

/// The modules that the file of `module` imports, out of `known`.
fn imports(module: &Module, text: &str, known: &BTreeSet<Module>) -> BTreeSet<Module> {
    let mut paths = Paths::default();
    paths.visit_file(&syn::parse_file(text).unwrap());
    let mut imported = BTreeSet::new();
    for path in paths.found {
        let mut target = module.clone();
        for part in path {
            match part.as_str() {
                "crate" => target.clear(),
                "super" => drop(target.pop()),
                "self" => {}
                _ => target.push(part),
            }
        }
        while !target.is_empty() && !known.contains(&target) {
            target.pop();
        }
        if !target.is_empty() && target != *module {
            imported.insert(target);
        }
    }
    imported
}

type Graph = BTreeMap<Module, BTreeSet<Module>>;

fn graph() -> Graph {
    let sources = sources();
    let known = sources.keys().cloned().collect();
    sources.iter().map(|(module, source)| (module.clone(), imports(module, &source.text, &known))).collect()
}

/// The shortest chain of imports that leads from `start` back to it.
fn cycle_through(start: &Module, graph: &Graph) -> Option<String> {
    let (mut chains, mut seen) = (std::collections::VecDeque::from([vec![start]]), BTreeSet::new());
    while let Some(chain) = chains.pop_front() {
        for next in graph.get(chain[chain.len() - 1]).into_iter().flatten() {
            let longer = [chain.as_slice(), &[next]].concat();
            if next == start {
                return Some(longer.iter().map(|module| module.join("::")).collect::<Vec<_>>().join(" -> "));
            }
            if seen.insert(next) {
                chains.push_back(longer);
            }
        }
    }
    None
}

#[test]
fn no_files_import_each_other() {
    let graph = graph();
    let cycles: Vec<String> = graph.keys().filter_map(|module| cycle_through(module, &graph)).collect();
    assert!(cycles.is_empty(), "{}", cycles.join("\n"));
}

/// The parts of the window, from the bottom up. Those of one row know nothing of each other.
const WINDOW: &[&[&str]] = &[
    &["theme", "units"],
    &["widgets"],
    &["state"],
    &["printing", "check", "fonts", "users"],
    &["design", "library", "plant", "printer", "records", "run", "settings"],
    &["shell"],
    &["start"],
];

#[test]
fn no_screen_imports_the_shell_or_another_screen() {
    let row = |module: &Module| WINDOW.iter().position(|row| row.contains(&&*module[1])).expect("a part of the window");
    let is_part = |module: &Module| module[0] == "ui" && module.len() > 1;
    let graph = graph();
    let mut imports = 0;
    for (module, used) in graph.iter().filter(|(module, _)| is_part(module)) {
        for other in used.iter().filter(|other| is_part(other) && other[1] != module[1]) {
            assert!(row(other) < row(module), "{} imports {}", module.join("::"), other.join("::"));
            imports += 1;
        }
    }
    assert!(imports > 100, "only {imports} imports were found");
}

#[test]
fn a_cycle_is_found_however_its_imports_are_written() {
    let module = |name: &str| -> Module { name.split("::").map(str::to_owned).collect() };
    let files = [
        ("a", "mod b; pub use b::Thing;"),
        ("a::b", "use crate::{c::{self, Other}};"),
        ("c", "fn f() { println!(\"{}\", super::a::NAME); }"),
        ("d", "use crate::a::Thing; mod tests { use crate::e::Tool; }"),
        ("e", "use crate::d::*;"),
    ];
    let known = files.iter().map(|file| module(file.0)).collect();
    let graph = files.iter().map(|file| (module(file.0), imports(&module(file.0), file.1, &known))).collect();
    assert_eq!(cycle_through(&module("a"), &graph).as_deref(), Some("a -> a::b -> c -> a"));
    assert_eq!(cycle_through(&module("d"), &graph), None);
}

#[test]
fn each_module_uses_only_what_the_table_allows() {
    let page = fs::read_to_string(root().join("docs/engineering/architecture.md")).unwrap();
    let table = page.split("## Modules").nth(1).unwrap().split("\n## ").next().unwrap();
    let names = |cell: &str| cell.split('`').skip(1).step_by(2).map(str::to_owned).collect::<Vec<_>>();
    let (mut allowed, mut above) = (BTreeMap::new(), Vec::new());
    for row in table.lines().filter(|line| line.starts_with("| `")) {
        let cells: Vec<&str> = row.split('|').collect();
        above.extend(names(cells[1]));
        let may_use = if cells[3].contains("all above") { above.clone() } else { names(cells[3]) };
        allowed.insert(names(cells[1]).remove(0), may_use);
    }
    for (module, imported) in graph() {
        let may_use = allowed.get(&module[0]).unwrap_or_else(|| panic!("{} is not in the table", module[0]));
        for used in imported {
            assert!(used[0] == module[0] || may_use.contains(&used[0]), "{} uses {}", module.join("::"), used[0]);
            let is_other_family = used[0] == "families" && used.len() > 1 && module.get(1) != used.get(1);
            assert!(!is_other_family || module == ["families"], "{} names a family", module.join("::"));
        }
    }
}

#[test]
fn every_family_has_the_same_layers() {
    let base = ["profile", "quirks", "protocol"];
    let mut faults = Vec::new();
    for (module, imported) in graph() {
        let [top, family, layer, ..] = &module[..] else { continue };
        if top != "families" {
            continue;
        }
        let may_use: &[&str] = match layer.as_str() {
            "profile" | "quirks" | "protocol" | "virtual_printer" => &[],
            "layout" | "compile" | "import" => &["layout", "compile"],
            "driver" => &["layout", "compile", "import"],
            _ => {
                faults.push(format!("{} is in no layer", module.join("::")));
                continue;
            }
        };
        for used in imported.iter().filter(|used| used[0] == *top && used.get(1) == Some(family)) {
            let used_layer = used.get(2).map_or("the family's mod.rs", String::as_str);
            if used_layer != layer && !base.contains(&used_layer) && !may_use.contains(&used_layer) {
                faults.push(format!("{} uses {used_layer}", module.join("::")));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn each_kind_of_work_stays_in_its_module() {
    for (module, Source { path, text }) in sources() {
        let (top, path) = (module[0].as_str(), path.display());
        assert!(top == "ui" || !text.contains("egui"), "{path} names egui");
        assert!(top == "link" || !(text.contains("std::net") || text.contains("serialport::")), "{path} opens a port");
        assert!(!text.contains("#[path"), "{path} mounts a module from elsewhere");
        assert!(text.starts_with("//! "), "{path} does not open with its purpose");
        let has_string_error = text.lines().any(|line| line.contains("Result<") && line.contains(", String> {"));
        assert!(top == "ui" || !has_string_error, "{path} returns a string for an error");
    }
}

/// The Markdown parser comes with the window.
#[cfg(feature = "window")]
mod links {
    use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

    use super::*;

    /// Lists the files below `path`, without what a fuzzer or a build has left there.
    fn files(path: &Path) -> Vec<PathBuf> {
        if !path.is_dir() {
            return vec![path.to_owned()];
        }
        if ["target", "corpus", "artifacts"].iter().any(|name| path.ends_with(name)) {
            return Vec::new();
        }
        fs::read_dir(path).unwrap().flat_map(|entry| files(&entry.unwrap().path())).collect()
    }

    fn is_page(path: &Path) -> bool {
        path.extension().is_some_and(|ending| ending == "md")
    }

    #[derive(Debug, Default, PartialEq)]
    struct Page {
        anchors: Vec<String>,
        /// Where its links and pictures lead.
        targets: Vec<String>,
        /// What it sets in backticks.
        code: Vec<String>,
    }

    impl Page {
        fn parse(text: &str) -> Self {
            let mut page = Self::default();
            let mut words = String::new();
            for event in Parser::new_ext(text, Options::ENABLE_TABLES) {
                match event {
                    Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                        page.targets.push(dest_url.to_string());
                    }
                    Event::Html(html) | Event::InlineHtml(html) => {
                        let after = html.split(" src=\"").skip(1).chain(html.split(" href=\"").skip(1));
                        page.targets.extend(after.filter_map(|rest| Some(rest.split_once('"')?.0.to_owned())));
                    }
                    Event::Start(Tag::Heading { .. }) => words.clear(),
                    Event::End(TagEnd::Heading(_)) => page.add_anchor(&words),
                    Event::Text(text) => words += &text,
                    Event::Code(code) => {
                        words += &code;
                        page.code.push(code.to_string());
                    }
                    _ => {}
                }
            }
            page
        }

        /// Follows GitHub's rule: small letters, hyphens for spaces, no punctuation, and a number for a repeat.
        fn add_anchor(&mut self, heading: &str) {
            let mut stem = heading.to_lowercase().replace(' ', "-");
            stem.retain(|c| c.is_alphanumeric() || "-_".contains(c));
            let (mut anchor, mut repeats) = (stem.clone(), 0);
            while self.anchors.contains(&anchor) {
                repeats += 1;
                anchor = format!("{stem}-{repeats}");
            }
            self.anchors.push(anchor);
        }
    }

    fn pages() -> BTreeMap<PathBuf, Page> {
        let mut pages = BTreeMap::new();
        for path in files(&root().join("docs")).into_iter().chain([root().join("README.md")]) {
            if is_page(&path) {
                pages.insert(path.canonicalize().unwrap(), Page::parse(&fs::read_to_string(path).unwrap()));
            }
        }
        pages
    }

    /// `target` is a path from `folder`, and may end with an anchor.
    fn resolves(folder: &Path, target: &str, pages: &BTreeMap<PathBuf, Page>) -> bool {
        let (file, anchor) = target.split_once('#').unwrap_or((target, ""));
        let Ok(path) = folder.join(file).canonicalize() else { return false };
        anchor.is_empty() || pages.get(&path).is_some_and(|page| page.anchors.iter().any(|own| own == anchor))
    }

    #[test]
    fn a_page_gives_its_anchors_and_its_targets() {
        let page = Page::parse("# The `ax`'s set-up\n## Day 1\n## Day 1\n![a](a.png) [b](b.md#c) <img src=\"d.svg\">");
        assert_eq!(page.anchors, ["the-axs-set-up", "day-1", "day-1-1"]);
        assert_eq!(page.targets, ["a.png", "b.md#c", "d.svg"]);
        let targets = ["README.md#dotmark", "README.md#none", "none.md"];
        let pages = pages();
        assert_eq!(targets.map(|target| resolves(root(), target, &pages)), [true, false, false]);
    }

    #[test]
    fn every_link_and_picture_of_the_manual_resolves() {
        let (pages, mut broken) = (pages(), Vec::new());
        for (path, page) in &pages {
            for target in page.targets.iter().filter(|target| !target.contains(':')) {
                let own_name = if target.starts_with('#') { path.file_name().unwrap().to_str().unwrap() } else { "" };
                if !resolves(path.parent().unwrap(), &format!("{own_name}{target}"), &pages) {
                    broken.push(format!("{} links to {target}", path.display()));
                }
            }
        }
        assert!(broken.is_empty(), "{}", broken.join("\n"));
    }

    #[test]
    fn every_file_of_the_code_that_the_manual_names_exists() {
        let mut broken = Vec::new();
        for (path, page) in pages() {
            for code in &page.code {
                let is_ours = ["src/", "tests/", "assets/"].iter().any(|top| code.starts_with(top));
                // Capitals and stars stand for a part that the reader fills in.
                let is_plain = !code.contains(|c: char| c.is_uppercase() || " *".contains(c));
                if is_ours && is_plain && !root().join(code).exists() {
                    broken.push(format!("{} names {code}", path.display()));
                }
            }
        }
        assert!(broken.is_empty(), "{}", broken.join("\n"));
    }

    #[test]
    fn every_page_that_the_code_names_exists() {
        let (pages, mut broken, mut found) = (pages(), Vec::new(), 0);
        for path in ["src", "tests", "assets", ".ci", "Cargo.toml"].iter().flat_map(|top| files(&root().join(top))) {
            let bytes = fs::read(&path).unwrap();
            let Ok(text) = str::from_utf8(&bytes) else { continue };
            for (at, _) in text.match_indices("docs/") {
                let mut words = text[at..].split(|c: char| !c.is_ascii_alphanumeric() && !"/.-_#".contains(c));
                let target = words.next().unwrap().trim_end_matches('.');
                if target.contains(".md") {
                    found += 1;
                    if !resolves(root(), target, &pages) {
                        broken.push(format!("{} names {target}", path.display()));
                    }
                }
            }
        }
        assert!(broken.is_empty(), "{}", broken.join("\n"));
        assert!(found > 10, "only {found} names of pages were found");
    }
}
