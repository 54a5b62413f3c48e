//! The list of the manual's pages and pictures, and where a link between them leads.

use crate::message::{Text, text};

pub struct Page {
    /// Its path below `docs/`.
    pub path: &'static str,
    pub markdown: &'static str,
}

pub struct Picture {
    /// Its path below `docs/`.
    pub path: &'static str,
    pub png: &'static [u8],
}

pub struct Chapter {
    pub title: Text,
    pub pages: &'static [Page],
}

/// A page, and perhaps one of its headings.
#[derive(Clone)]
pub struct Link {
    pub page: &'static Page,
    pub anchor: Option<String>,
}

macro_rules! pages {
    ($($path:literal,)*) => {
        [$(Page { path: $path, markdown: include_str!(concat!("../../../../docs/", $path)) }),*]
    };
}

macro_rules! pictures {
    ($($path:literal,)*) => {
        [$(Picture { path: $path, png: include_bytes!(concat!("../../../../docs/", $path)) }),*]
    };
}

/// Every page but those for engineers, in the order of reading.
pub static CHAPTERS: [Chapter; 4] = [
    Chapter {
        title: text!("Step by step"),
        pages: &pages![
            "guide/first-label.md",
            "guide/dates.md",
            "guide/product-list.md",
            "guide/approval.md",
            "guide/changeover.md",
            "guide/pack-check.md",
            "guide/complaint.md",
        ],
    },
    Chapter {
        title: text!("For quality staff"),
        pages: &pages![
            "quality/words.md",
            "quality/designer.md",
            "quality/date-prompts.md",
            "quality/counts.md",
            "quality/codes.md",
            "quality/fonts-and-logos.md",
            "quality/languages-on-the-pack.md",
            "quality/scripts.md",
            "quality/pack.md",
            "quality/checks.md",
            "quality/proofs.md",
            "quality/converting.md",
            "quality/results.md",
            "quality/product-tables.md",
            "quality/library.md",
            "quality/products.md",
            "quality/approvals.md",
            "quality/runs.md",
            "quality/serial-numbers.md",
            "quality/records.md",
            "quality/tracing.md",
            "quality/languages.md",
        ],
    },
    Chapter {
        title: text!("Printers"),
        pages: &pages![
            "printers/README.md",
            "printers/diagraph-series2.md",
            "printers/domino-ax.md",
            "printers/domino-g20i.md",
            "printers/hitachi.md",
            "printers/markem-imaje.md",
            "printers/videojet.md",
        ],
    },
    Chapter {
        title: text!("For plant IT"),
        pages: &pages![
            "it/install.md",
            "it/connecting.md",
            "it/first-day.md",
            "it/database.md",
            "it/users.md",
            "it/backup.md",
            "it/upgrading.md",
            "it/printer-backup.md",
            "it/import.md",
            "it/printer-settings.md",
            "it/streaming.md",
            "it/fill-in.md",
            "it/virtual-printers.md",
            "it/command-line.md",
            "it/plant-commands.md",
            "it/file-format.md",
            "it/record-formats.md",
            "it/limits.md",
        ],
    },
];

static PICTURES: &[Picture] = &pictures![
    "pictures/approval-review.png",
    "pictures/approval-save.png",
    "pictures/can.png",
    "pictures/changeover-codes.png",
    "pictures/changeover-values.png",
    "pictures/complaint-report.png",
    "pictures/complaint-trace.png",
    "pictures/dates-next-change.png",
    "pictures/dates-problem.png",
    "pictures/dates-properties.png",
    "pictures/design.png",
    "pictures/first-label-connect.png",
    "pictures/first-label-lot.png",
    "pictures/new.png",
    "pictures/pack-check-hold.png",
    "pictures/pack-check-type.png",
    "pictures/product-list-approve.png",
    "pictures/product-list-import.png",
    "pictures/run.png",
];

impl Page {
    pub fn all() -> impl Iterator<Item = &'static Self> {
        CHAPTERS.iter().flat_map(|chapter| chapter.pages)
    }

    pub fn at(path: &str) -> Option<&'static Self> {
        Self::all().find(|page| page.path == path)
    }

    pub fn title(&self) -> &'static str {
        self.markdown.lines().next().unwrap_or_default().trim_start_matches("# ")
    }

    /// Returns `None` for a link that leaves the manual.
    pub fn link(&'static self, address: &str) -> Option<Link> {
        let (file, anchor) = match address.split_once('#') {
            Some((file, anchor)) => (file, Some(anchor.to_owned())),
            None => (address, None),
        };
        let page = if file.is_empty() { self } else { Self::at(&self.resolve(file)?)? };
        Some(Link { page, anchor })
    }

    pub fn picture(&self, address: &str) -> Option<&'static Picture> {
        let path = self.resolve(address)?;
        PICTURES.iter().find(|picture| picture.path == path)
    }

    /// Turns a path that is relative to this page into one below `docs/`.
    fn resolve(&self, relative: &str) -> Option<String> {
        let mut parts: Vec<&str> = self.path.split('/').collect();
        parts.pop();
        for part in relative.split('/') {
            match part {
                "." => {}
                ".." => _ = parts.pop()?,
                name => parts.push(name),
            }
        }
        Some(parts.join("/"))
    }
}

#[cfg(test)]
mod tests {
    use std::fs;
    use std::path::{Path, PathBuf};

    use pulldown_cmark::{Event, Options, Parser, Tag};

    use super::super::markdown::{self, Block};
    use super::*;

    const FOLDERS: [&str; 4] = ["guide", "quality", "printers", "it"];

    fn docs() -> PathBuf {
        Path::new(env!("CARGO_MANIFEST_DIR")).join("docs")
    }

    fn has_heading(page: &'static Page, wanted: &str) -> bool {
        markdown::parse(page).iter().any(|block| matches!(block, Block::Heading { anchor, .. } if anchor == wanted))
    }

    #[test]
    fn every_page_for_users_is_built_in() {
        let mut missing = Vec::new();
        for folder in FOLDERS {
            for file in fs::read_dir(docs().join(folder)).unwrap() {
                let path = format!("{folder}/{}", file.unwrap().file_name().display());
                if path.ends_with(".md") && Page::at(&path).is_none() {
                    missing.push(path);
                }
            }
        }
        assert!(missing.is_empty(), "add {missing:?} to CHAPTERS");
    }

    #[test]
    fn every_link_and_picture_resolves() {
        let mut broken = Vec::new();
        for page in Page::all() {
            for event in Parser::new_ext(page.markdown, Options::ENABLE_TABLES) {
                let (address, resolves) = match &event {
                    Event::Start(Tag::Image { dest_url, .. }) => {
                        (dest_url, page.picture(dest_url).is_some_and(|picture| picture.size().is_some()))
                    }
                    Event::Start(Tag::Link { dest_url, .. }) => (dest_url, leads_somewhere(page, dest_url)),
                    _ => continue,
                };
                if !resolves {
                    broken.push(format!("{}: {address}", page.path));
                }
            }
        }
        assert!(broken.is_empty(), "{broken:#?}");
    }

    /// A link out of the manual shows as plain words in the window, but must still work in a browser.
    fn leads_somewhere(page: &'static Page, address: &str) -> bool {
        match page.link(address) {
            Some(link) => link.anchor.is_none_or(|anchor| has_heading(link.page, &anchor)),
            None => {
                let file = address.split('#').next().unwrap();
                address.starts_with("https://") || docs().join(page.path).with_file_name(file).exists()
            }
        }
    }

    #[test]
    fn every_built_in_picture_is_on_a_page() {
        for picture in PICTURES {
            assert!(Page::all().any(|page| page.markdown.contains(picture.path)), "{}", picture.path);
        }
    }
}
