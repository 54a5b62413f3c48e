//! `printers`: the saved printers.

use std::path::PathBuf;

use clap::Subcommand;

use super::inputs::ProfileArguments;
use super::output::{Failure, say, warn};
use super::replace::Replace;
use super::target::saved_printers;
use crate::families;
use crate::link::address::Address;
use crate::message::{Message, messages};
use crate::operations::{Context, printers};
use crate::plant::{PlantError, printer_list};
use crate::printer::Model;
use crate::store::clock::ClockRule;
use crate::store::label_file;
use crate::store::settings::{SavedPrinter, SavedPrinterError, Settings};

messages! {
    enum PrinterFact {
        Main { name: String, model: String, format: String, address: String } =
            "{$name}: {$model} {$format} at {$address}",
        Line { line: String } = "line {QUOTE($line)}",
        Position { position: String } = "position {QUOTE($position)}",
        Clock { rule: String } = "clock {$rule}",
        NotPolled = "not polled",
        ApprovedOnly = "approved labels only",
    }

    enum SaveWarning {
        LeftLine { name: String, line: String } = "{QUOTE($name)} no longer stands at {$line}, so a changeover there \
            leaves its label as it is. To keep it there, save it again with --line and --position.",
    }
}

#[derive(Subcommand)]
pub enum Printers {
    /// List the saved printers
    List,
    /// Save a printer under a name, in place of any of that name
    Save {
        /// The saved printer's name
        #[arg(value_parser = SavedPrinter::check_name)]
        name: String,
        /// The printer's address, like tcp://HOST:PORT or serial:PORT?baud=9600
        #[arg(long)]
        address: Address,
        /// The printer's model, such as ax350i
        #[arg(long, value_parser = families::model)]
        model: &'static Model,
        #[command(flatten)]
        profile: ProfileArguments,
        /// The production line that it stands at
        #[arg(long, value_name = "NAME")]
        line: Option<String>,
        /// Its position on the line, which is what it codes, such as pot or case
        #[arg(long, value_name = "NAME")]
        position: Option<String>,
        /// The time that it keeps: local, or a fixed offset like UTC+01:00
        #[arg(long, value_name = "RULE", default_value = "local")]
        clock: ClockRule,
        /// Never poll it, so that a PLC may have its port
        #[arg(long)]
        no_polling: bool,
    },
    /// Let a printer take approved labels only
    ApprovedOnly {
        /// The saved printer's name
        name: String,
        /// Let it take any label again
        #[arg(long)]
        off: bool,
    },
    /// List the library's labels that a printer's successor affects, and convert them for review
    Replace(Replace),
    /// Give a printer another name; its history, and labels that say the old name, stay with it
    Rename {
        /// The saved printer's name
        name: String,
        /// Its new name
        #[arg(value_parser = SavedPrinter::check_name)]
        new_name: String,
    },
    /// Remove a printer from the list
    Forget {
        /// The saved printer's name
        name: String,
    },
    /// Keep the list in a file that other computers use too; this computer's printers join it
    Share {
        /// The list's file, on a shared drive
        file: PathBuf,
    },
    /// Go back to a list of this computer's own, which starts as a copy of the shared one
    Unshare,
    /// Write into a label the printers that it goes to; none makes it forget them
    Assign {
        /// The label's file
        label: PathBuf,
        /// The names of saved printers
        names: Vec<String>,
    },
}

impl Printers {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        match self {
            Self::List => {
                for printer in saved_printers(context)?.printers {
                    say(describe(printer));
                }
            }
            Self::Save { name, address, model, profile, line, position, clock, no_polling } => {
                let plain = SavedPrinter::new(name, address, profile.profile(model, context)?);
                let [line, position] = [line, position].map(|text| text.unwrap_or_default().trim().to_owned());
                let printer = SavedPrinter { line, position, clock, unpolled: no_polling, ..plain };
                let known = printer_list::load(&context.plant)?;
                // The name may stand for another line's printer, which a script of this computer must not move.
                if known.named(&printer.name).is_some_and(|old| !old.address.may_be(&printer.address)) {
                    known.printer(&printer.name)?;
                }
                let left = known.named(&printer.name).filter(|old| !old.line.is_empty() && printer.line.is_empty());
                update(context, |settings| settings.save_printer(printer))?;
                if let Some(old) = left {
                    warn(SaveWarning::LeftLine { name: old.name.clone(), line: old.line.clone() });
                }
            }
            Self::Share { file } => {
                for note in printers::share(context, Some(&file))?.notes {
                    say(note);
                }
            }
            Self::Unshare => {
                for note in printers::share(context, None)?.notes {
                    warn(note);
                }
            }
            Self::Assign { label, names } => {
                let settings = saved_printers(context)?;
                label_file::update(&label, |label| {
                    for name in &names {
                        settings.printer(name)?;
                    }
                    label.printers = names;
                    Ok::<_, Failure>(())
                })?;
            }
            Self::ApprovedOnly { name, off } => {
                let name = printer_list::load(&context.plant)?.printer(&name)?.name.clone();
                update(context, |settings| settings.set_approved_only(&name, !off))?;
            }
            Self::Replace(replace) => replace.run(context)?,
            Self::Rename { name, new_name } => {
                let known = printer_list::load(&context.plant)?;
                let seen = known.named(&name).ok_or(SavedPrinterError::Unknown { name })?;
                let renamed = SavedPrinter { name: new_name, ..seen.clone() };
                let rename =
                    |settings: &mut Settings| settings.save_edit(Some(seen), renamed).map_err(PlantError::refused);
                for note in printers::try_update(context, rename)?.notes {
                    warn(note);
                }
            }
            Self::Forget { name } => {
                let name = printer_list::load(&context.plant)?.printer(&name)?.name.clone();
                update(context, |settings| settings.printers.retain(|printer| printer.name != name))?;
            }
        }
        Ok(())
    }
}

fn update(context: &Context, edit: impl FnOnce(&mut Settings)) -> Result<(), PlantError> {
    for note in printers::update(context, edit)?.notes {
        warn(note);
    }
    Ok(())
}

fn describe(printer: SavedPrinter) -> Message {
    let SavedPrinter { name, address, profile, line, position, clock, .. } = printer;
    let address = address.to_string();
    let mut facts = vec![PrinterFact::Main { name, model: profile.model, format: profile.format, address }];
    if !line.is_empty() {
        facts.push(PrinterFact::Line { line });
    }
    if !position.is_empty() {
        facts.push(PrinterFact::Position { position });
    }
    if clock != ClockRule::Local {
        facts.push(PrinterFact::Clock { rule: clock.to_string() });
    }
    if printer.unpolled {
        facts.push(PrinterFact::NotPolled);
    }
    if printer.approved_only {
        facts.push(PrinterFact::ApprovedOnly);
    }
    Message::joined(", ", facts)
}
