//! The command line: a thin face on the library. `docs/command-line.md` describes it.

mod approve;
mod check;
mod commission;
mod compare;
mod convert;
mod design;
mod draft;
mod fonts;
mod help;
mod import;
mod inputs;
mod log;
mod outcomes;
mod paper;
mod plant;
mod printers;
mod read;
mod send;
mod settings;
mod simulate;
mod status;
mod stored;
mod stream;
mod target;
mod task;

use std::ffi::OsString;
use std::fmt::Display;
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::store::{FileError, Home};

/// Design a date and lot code, see its dots, and download it to an inkjet coder.
#[derive(Parser)]
#[command(name = "dotmark", version, args_conflicts_with_subcommands = true)]
struct Arguments {
    /// A label to open in the window
    label: Option<PathBuf>,
    #[command(subcommand)]
    action: Option<Action>,
}

#[derive(Subcommand)]
enum Action {
    /// Make a label from lines in the one-line notation
    New(design::New),
    /// List the problems of labels, on every day of ten years
    Check(check::Check),
    /// Show a label's text, or write its dots as a picture
    Render(design::Render),
    /// Show the commands that carry a label, or write their bytes
    Compile(design::Compile),
    /// Make a label for another printer, or list what would differ
    Convert(convert::Convert),
    /// Find when a pack was made, from its code
    Read(read::Read),
    /// Write a label's proof sheet as a PDF
    Proof(paper::Proof),
    /// Write the codes of a month or a year as a PDF
    Calendar(paper::Calendar),
    /// Download a label to one printer or several
    Send(send::Send),
    /// Ask a printer how it is
    Status(status::Status),
    /// Show how all saved printers are
    Plant(plant::Plant),
    /// Show or set the clocks of saved printers
    Clocks(plant::Clocks),
    /// Check a printer that Dotmark has not met before, and write a report
    Commission(commission::Commission),
    /// Do one of the tasks that only this kind of printer has, or list them
    Do(task::Do),
    /// Show, change, save, compare or restore a printer's settings
    Settings(settings::Settings),
    /// Print a value for each product, from the rows of a file
    Stream(stream::Stream),
    /// Make a label from what a printer holds, or from captured commands
    Import(import::Import),
    /// List, select, delete or compare the labels that a printer holds
    #[command(subcommand)]
    Stored(stored::Stored),
    /// List or search a label's products, or give it a product table
    Products(approve::Products),
    /// Show what differs between two versions of a label
    Compare(compare::Compare),
    /// Approve a label, with its product table
    Approve(approve::Approve),
    /// Say whether a label's approval holds
    Approval(approve::Approval),
    /// Search or export the download log
    Log(log::Log),
    /// Run a virtual printer
    Simulate(simulate::Simulate),
    /// List, save or forget printers
    #[command(subcommand)]
    Printers(printers::Printers),
    /// List, import, export or remove the plant's own fonts
    #[command(subcommand)]
    Fonts(fonts::Fonts),
    /// Print the completions for a shell
    Completions(help::Completions),
    /// Write the manual pages into a folder
    Man(help::Man),
}

/// The exit status. Scripts rely on the numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Exit {
    /// With a label, a value or a file.
    Problem = 1,
    Usage = 2,
    /// The printer is as it was.
    Failed = 3,
    NeedsAttention = 4,
}

/// An exit status and what to say on standard error.
struct Failure(Exit, String);

impl From<String> for Failure {
    fn from(why: String) -> Self {
        Self(Exit::Problem, format!("error: {why}"))
    }
}

impl From<FileError> for Failure {
    fn from(error: FileError) -> Self {
        error.to_string().into()
    }
}

pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let arguments = match Arguments::try_parse_from(arguments) {
        Ok(arguments) => arguments,
        Err(error) => {
            error.print().ok();
            return if error.use_stderr() { ExitCode::from(Exit::Usage as u8) } else { ExitCode::SUCCESS };
        }
    };
    let home = Home::find();
    // The window reads them in the background.
    let fonts = arguments.action.as_ref().map(|_| crate::store::fonts::load(&home)).unwrap_or_default();
    let result = match arguments.action {
        None => open_window(arguments.label, home),
        Some(Action::New(action)) => action.run(),
        Some(Action::Completions(action)) => action.run(),
        Some(Action::Man(action)) => action.run(),
        Some(Action::Check(action)) => action.run(&home),
        Some(Action::Render(action)) => action.run(&home),
        Some(Action::Compile(action)) => action.run(&home),
        Some(Action::Convert(action)) => action.run(),
        Some(Action::Read(action)) => action.run(&home),
        Some(Action::Proof(action)) => action.run(&home),
        Some(Action::Calendar(action)) => action.run(&home),
        Some(Action::Send(action)) => action.run(&home),
        Some(Action::Status(action)) => action.run(&home),
        Some(Action::Plant(action)) => action.run(&home),
        Some(Action::Clocks(action)) => action.run(&home),
        Some(Action::Commission(action)) => action.run(&home),
        Some(Action::Do(action)) => action.run(&home),
        Some(Action::Stream(action)) => action.run(&home),
        Some(Action::Settings(action)) => action.run(&home),
        Some(Action::Import(action)) => action.run(&home),
        Some(Action::Stored(action)) => action.run(&home),
        Some(Action::Products(action)) => action.run(),
        Some(Action::Compare(action)) => action.run(&home),
        Some(Action::Approve(action)) => action.run(&home),
        Some(Action::Approval(action)) => action.run(&home),
        Some(Action::Log(action)) => action.run(&home),
        Some(Action::Simulate(action)) => action.run(),
        Some(Action::Printers(action)) => action.run(&home),
        Some(Action::Fonts(action)) => action.run(&home, &fonts),
    };
    result.map_or_else(
        |Failure(exit, text)| {
            warn(text);
            ExitCode::from(exit as u8)
        },
        |()| ExitCode::SUCCESS,
    )
}

fn open_window(label: Option<PathBuf>, home: Home) -> Result<(), Failure> {
    // A mistyped subcommand must not open a window under a script.
    if let Some(word) = label.as_ref().filter(|path| path.extension().is_none() && !path.exists()) {
        let text = format!("error: {} is neither a subcommand nor a file. See \"dotmark --help\".", word.display());
        return Err(Failure(Exit::Usage, text));
    }
    #[cfg(feature = "window")]
    return Ok(crate::ui::run(label, home)?);
    #[cfg(not(feature = "window"))]
    Err(format!("this build has no window, only the subcommands for {}.", home.0.display()).into())
}

/// Typed text stays text: a control character could otherwise drive the terminal.
fn harmless(text: impl Display) -> String {
    let escape = |c: char| if c.is_control() && c != '\n' { c.escape_unicode().to_string() } else { c.to_string() };
    text.to_string().chars().map(escape).collect()
}

/// A line on standard output. A reader that has gone away is no reason to stop halfway.
fn say(text: impl Display) {
    writeln!(std::io::stdout(), "{}", harmless(text)).ok();
}

fn warn(text: impl Display) {
    writeln!(std::io::stderr(), "{}", harmless(text)).ok();
}
