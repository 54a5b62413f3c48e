//! Windows gives a program either a console that scripts can wait on, or none. `dotmark` has one, and this has none.
#![windows_subsystem = "windows"]

fn main() -> std::process::ExitCode {
    dotmark::run(std::env::args_os())
}
