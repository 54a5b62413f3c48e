//! The import directions of `docs/architecture.md`.

use std::fs;
use std::path::{Path, PathBuf};

fn sources(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| sources(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.to_owned()],
    }
}

/// The first word after each `prefix`.
fn words_after<'a>(text: &'a str, prefix: &'a str) -> impl Iterator<Item = &'a str> {
    text.split(prefix).skip(1).map(|rest| rest.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap())
}

#[test]
fn each_module_uses_only_what_the_table_allows() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let page = fs::read_to_string(root.join("docs/architecture.md")).unwrap();
    let names = |cell: &'_ str| cell.split('`').skip(1).step_by(2).map(str::to_owned).collect::<Vec<_>>();
    let rows = page.lines().filter(|line| line.starts_with("| `")).map(|line| line.split('|').collect::<Vec<_>>());
    let table: Vec<(Vec<String>, Vec<String>, bool)> =
        rows.map(|cells| (names(cells[1]), names(cells[3]), cells[3].contains("all above"))).collect();
    let families: Vec<PathBuf> = fs::read_dir(root.join("src/families"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.is_dir())
        .collect();
    for file in sources(&root.join("src")) {
        let module = file
            .strip_prefix(root.join("src"))
            .unwrap()
            .iter()
            .next()
            .unwrap()
            .to_str()
            .unwrap()
            .trim_end_matches(".rs")
            .to_owned();
        if ["lib", "main", "bin"].contains(&module.as_str()) {
            continue;
        }
        let (text, shown) = (fs::read_to_string(&file).unwrap(), file.display());
        let row = table
            .iter()
            .position(|row| row.0.contains(&module))
            .unwrap_or_else(|| panic!("{module} is not in the table"));
        let above = table[..row].iter().filter(|_| table[row].2).flat_map(|row| &row.0);
        let allowed: Vec<&String> = table[row].1.iter().chain(above).chain([&module]).collect();
        for used in words_after(&text, "crate::") {
            assert!(allowed.iter().any(|name| *name == used), "{shown} uses {used}");
        }
        assert!(module == "ui" || !text.contains("egui"), "{shown} names egui");
        assert!(
            module == "link" || !(text.contains("std::net") || text.contains("serialport::")),
            "{shown} opens a port"
        );
        for family in families.iter().filter(|family| !file.starts_with(family) && !file.ends_with("families/mod.rs")) {
            assert!(!text.contains(&format!("{}::", family.file_name().unwrap().display())), "{shown} names a family");
        }
    }
}
