//! Where messages become text on a terminal, and how a command fails.

use std::io::{self, Write};
use std::path::Path;
use std::sync::OnceLock;

use crate::message::{Message, messages};
use crate::store::FileError;

messages! {
    enum OutputWords {
        Error { why: Message } = "error: {$why}",
        Warning { what: Message } = "warning: {$what}",
        Note { what: Message } = "note: {$what}",
        Lost { cause: String } = "the output could not be written ({$cause}). The command itself was carried out.",
    }
}

/// The exit status. Scripts rely on the numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    /// There is a problem with a label, a value or a file.
    Problem = 1,
    Usage = 2,
    /// The printer is as it was.
    Failed = 3,
    NeedsAttention = 4,
}

/// An exit status, and what to say on standard error.
pub struct Failure(pub Exit, pub Message);

impl Failure {
    pub fn usage(why: impl Into<Message>) -> Self {
        Self(Exit::Usage, OutputWords::Error { why: why.into() }.into())
    }
}

impl<E: Into<Message>> From<E> for Failure {
    fn from(why: E) -> Self {
        Self(Exit::Problem, OutputWords::Error { why: why.into() }.into())
    }
}

/// Puts a file's name before a message.
pub fn about(path: &Path, what: impl Into<Message>) -> Message {
    FileError::new(path, what).into()
}

/// Puts a printer's or a font's name before a message.
pub fn named(name: &str, what: impl Into<Message>) -> Message {
    Message::joined(": ", [Message::verbatim(name), what.into()])
}

/// Why standard output first failed. Like standard output itself, it belongs to the whole process.
static LOST_OUTPUT: OnceLock<String> = OnceLock::new();

/// Writes a line on standard output. A failure is no reason to stop halfway, so it counts only in [`check_output`].
pub fn say(line: impl Into<Message>) {
    match writeln!(io::stdout(), "{}", harmless(&line.into())) {
        Ok(()) => {}
        // A reader such as `head` has seen all that it wants.
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => {}
        Err(error) => {
            LOST_OUTPUT.get_or_init(|| error.to_string());
        }
    }
}

/// Writes text that is the same in every language, such as JSON or a label's rows.
pub fn say_verbatim(text: impl std::fmt::Display) {
    say(Message::verbatim(text));
}

pub fn check_output() -> Result<(), Failure> {
    match LOST_OUTPUT.get() {
        Some(cause) => Err(OutputWords::Lost { cause: cause.clone() }.into()),
        None => Ok(()),
    }
}

/// Writes a line on standard error.
pub fn tell(line: impl Into<Message>) {
    let line = line.into();
    if let Err(error) = writeln!(io::stderr(), "{}", harmless(&line)) {
        tracing::warn!(%error, ?line, "standard error could not be written");
    }
}

pub fn warn(what: impl Into<Message>) {
    tell(warning(what));
}

pub fn warning(what: impl Into<Message>) -> Message {
    OutputWords::Warning { what: what.into() }.into()
}

pub fn note(what: impl Into<Message>) {
    tell(OutputWords::Note { what: what.into() });
}

/// Typed text stays text: a control character could otherwise drive the terminal.
fn harmless(message: &Message) -> String {
    let mut text = String::new();
    for c in message.to_string().chars() {
        if c.is_control() && c != '\n' {
            text.extend(c.escape_unicode());
        } else {
            text.push(c);
        }
    }
    text
}
