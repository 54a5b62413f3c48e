//! What a user sends with a report of a problem.

use crate::diagnostics;
use crate::message::{messages, text};
use crate::store::{disk, output};
use crate::ui::state::{AppContext, Wanted};
use crate::ui::theme::Tone;

messages! {
    enum HelpWords {
        About { version: &'static str } = "Dotmark {$version}, a label designer for industrial inkjet coders. Its type \
            is Inter, and its icons are Lucide.",
    }
}

const VERSION: &str = env!("CARGO_PKG_VERSION");

pub fn about(cx: &AppContext) {
    cx.inform(text!("About Dotmark"), Tone::Neutral, HelpWords::About { version: VERSION });
}

/// Saves the version, the system, the saved printers and the diagnostic log as one text file, in English.
pub fn save_diagnostics(cx: &AppContext) {
    let mut report = format!("Dotmark {VERSION} on {} {}, {}\n", std::env::consts::OS, std::env::consts::ARCH, cx.now);
    for printer in &cx.settings.printers {
        report += &format!("{}: {} at {}\n", printer.name, printer.profile.model, printer.address);
    }
    let home = cx.home().clone();
    cx.save_file(Wanted::save(text!("Save diagnostics"), "dotmark-diagnostics", &["txt"]), move |path| {
        for name in [diagnostics::OLDER_FILE, diagnostics::FILE] {
            let file = home.file(name);
            if file.exists() {
                report += &format!("\n{name}:\n{}", String::from_utf8_lossy(&disk::read(&file, 4 * disk::MEGABYTE)?));
            }
        }
        output::write(path, report.as_bytes())
    });
}
