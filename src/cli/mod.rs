//! The command line: a thin face on the library. `docs/it/command-line.md` describes it.

mod approve;
mod check;
mod commission;
mod compare;
mod convert;
mod counts;
mod database;
mod design;
mod draft;
mod field_style;
mod fill;
mod fonts;
mod help;
mod import;
mod inputs;
mod library;
mod log;
mod logo;
mod outcomes;
mod output;
mod pack;
mod paper;
mod plant;
mod pools;
mod printers;
mod read;
mod replace;
mod run;
mod send;
mod settings;
mod simulate;
mod status;
mod stored;
mod stream;
mod tables;
mod takeover;
mod target;
mod task;
mod users;
mod wording;

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::diagnostics;
use crate::message::messages;
use crate::operations::{self, Context, plant_rules};
use crate::store::Home;
use output::{Exit, Failure};

messages! {
    enum CommandError {
        Unknown { word: PathBuf } = "{$word} is neither a subcommand nor a file. See \"dotmark --help\".",
        LabelAndSubcommand { label: PathBuf } = "put {$label} after the subcommand. See \"dotmark --help\".",
    }
}

/// Design a date and lot code, see its dots, and download it to an inkjet coder.
#[derive(Parser)]
#[command(name = "dotmark", version)]
struct Arguments {
    /// A label to open in the window
    label: Option<PathBuf>,
    /// Show each step on standard error, as the diagnostic log keeps it
    #[arg(long, global = true)]
    verbose: bool,
    /// Change a printer even though it is in a production run, which puts its line on hold
    #[arg(long, global = true)]
    interrupt_run: bool,
    #[command(subcommand)]
    action: Option<Action>,
}

#[derive(Subcommand)]
enum Action {
    /// Make a label from rows in the one-line notation
    New(design::New),
    /// List the problems of labels, on every day of ten years
    Check(check::Check),
    /// Show a label's text, or write its dots as a picture
    Render(design::Render),
    /// Show the commands that carry a label, or write their bytes
    Compile(design::Compile),
    /// Save the dots of a label's logo as a picture, to load at the printer
    Logo(logo::ExportLogo),
    /// Make a label for another printer, or list what would differ
    Convert(convert::Convert),
    /// Trace a code to the time when its pack was made
    Read(read::Read),
    /// Write a label's proof for a customer as a PDF
    Proof(paper::Proof),
    /// Write the expected codes of some days, a month or a year as a PDF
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
    /// Take over a printer that is in use: connect, back up, import and commission
    Takeover(takeover::Takeover),
    /// Find the baud rate and framing of a printer on one serial port
    FindBaud(takeover::FindBaud),
    /// Save every label and setting that a printer tells into a folder
    Backup(takeover::BackUp),
    /// Do one of the tasks that only this kind of printer has, or list them
    Do(task::Do),
    /// Show, change, save, compare or restore a printer's settings
    Settings(settings::Settings),
    /// Print a value for each pack, from the rows of a file
    Stream(stream::Stream),
    /// Send values to a label that was built at the printer, or list its fields
    Fill(fill::Fill),
    /// List the pools of serial numbers, or give a label one
    #[command(subcommand)]
    Pools(pools::Pools),
    /// Make a label from what a printer holds, or from captured commands
    Import(import::Import),
    /// List, select, delete, compare or put back the labels that a printer holds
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
    /// Keep the plant's labels, with their revisions and approvals
    #[command(subcommand)]
    Library(library::Library),
    /// Change a line over, check its packs, watch it and write its reports
    #[command(subcommand)]
    Run(run::Run),
    /// Open the window on a practice plant, with virtual printers and records of its own
    Demo,
    /// Search or export the download log
    Log(log::Log),
    /// Connect to a database server, or back up, restore or check the records
    #[command(subcommand)]
    Database(database::Database),
    /// Add, list or change the users, and their roles
    #[command(subcommand)]
    Users(users::Users),
    /// Run a virtual printer
    Simulate(simulate::Simulate),
    /// List, save or forget printers
    #[command(subcommand)]
    Printers(printers::Printers),
    /// List, import, export or remove the plant's own fonts
    #[command(subcommand)]
    Fonts(fonts::Fonts),
    /// Show "best before", "use by", "lot" and "packed on" in a language, with their sources
    Wording(wording::ShowWording),
    /// Print the completions for a shell
    Completions(help::Completions),
    /// Write the manual pages into a folder
    Man(help::Man),
}

pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let arguments = match Arguments::try_parse_from(arguments) {
        Ok(arguments) => arguments,
        Err(error) => return show_usage(&error),
    };
    let home = Home::find();
    let _diagnostics = diagnostics::start(&home.0, arguments.verbose);
    tracing::debug!(version = env!("CARGO_PKG_VERSION"), home = %home.0.display(), "started");
    let context = Context::new(home);
    context.shutdown.listen();

    let result = match (arguments.action, arguments.label) {
        // A mistyped subcommand must not open a window under a script.
        (None, Some(word)) if word.extension().is_none() && !word.exists() => {
            Err(Failure::usage(CommandError::Unknown { word }))
        }
        (None, label) => open_window(label, false, context),
        (Some(_), Some(label)) => Err(Failure::usage(CommandError::LabelAndSubcommand { label })),
        // The window reads the fonts in the background instead.
        (Some(action), None) => {
            // Records that cannot be read are reported by the subcommands that need them.
            if let Err(error) = plant_rules::load(&context) {
                tracing::warn!(?error, "the plant's time zone is unknown");
            }
            let (fonts, may_interrupt_run) = (operations::fonts::load(&context.plant), arguments.interrupt_run);
            action.run(&users::sign_in(Context { fonts, may_interrupt_run, ..context }))
        }
    };
    match result.and_then(|()| output::check_output()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure(exit, text)) => {
            tracing::debug!(?exit, ?text, "failed");
            output::tell(text);
            ExitCode::from(exit as u8)
        }
    }
}

/// clap reports `--help` and `--version` as errors too.
fn show_usage(error: &clap::Error) -> ExitCode {
    match error.print() {
        _ if error.use_stderr() => ExitCode::from(Exit::Usage as u8),
        Err(lost) if lost.kind() != std::io::ErrorKind::BrokenPipe => ExitCode::from(Exit::Problem as u8),
        _ => ExitCode::SUCCESS,
    }
}

impl Action {
    fn run(self, context: &Context) -> Result<(), Failure> {
        match self {
            Self::New(action) => action.run(context),
            Self::Check(action) => action.run(context),
            Self::Render(action) => action.run(context),
            Self::Compile(action) => action.run(context),
            Self::Logo(action) => action.run(),
            Self::Convert(action) => action.run(context),
            Self::Read(action) => action.run(context),
            Self::Proof(action) => action.run(context),
            Self::Calendar(action) => action.run(context),
            Self::Send(action) => action.run(context),
            Self::Status(action) => action.run(context),
            Self::Plant(action) => action.run(context),
            Self::Clocks(action) => action.run(context),
            Self::Commission(action) => action.run(context),
            Self::Takeover(action) => action.run(context),
            Self::FindBaud(action) => action.run(context),
            Self::Backup(action) => action.run(context),
            Self::Do(action) => action.run(context),
            Self::Settings(action) => action.run(context),
            Self::Stream(action) => action.run(context),
            Self::Fill(action) => action.run(context),
            Self::Pools(action) => action.run(context),
            Self::Import(action) => action.run(context),
            Self::Stored(action) => action.run(context),
            Self::Products(action) => action.run(),
            Self::Compare(action) => action.run(context),
            Self::Approve(action) => action.run(context),
            Self::Approval(action) => action.run(context),
            Self::Library(action) => action.run(context),
            Self::Run(action) => action.run(context),
            Self::Demo => open_window(None, true, context.clone()),
            Self::Log(action) => action.run(context),
            Self::Database(action) => action.run(context),
            Self::Users(action) => action.run(context),
            Self::Simulate(action) => action.run(context),
            Self::Printers(action) => action.run(context),
            Self::Fonts(action) => action.run(context),
            Self::Wording(action) => action.run(),
            Self::Completions(action) => action.run(Arguments::command()),
            Self::Man(action) => action.run(Arguments::command()),
        }
    }
}

fn open_window(label: Option<PathBuf>, is_practice: bool, context: Context) -> Result<(), Failure> {
    #[cfg(feature = "window")]
    return Ok(crate::ui::run(label, is_practice, context)?);
    #[cfg(not(feature = "window"))]
    {
        drop((label, is_practice, context));
        Err(crate::message::text!("this build has no window, only the subcommands.").into())
    }
}
