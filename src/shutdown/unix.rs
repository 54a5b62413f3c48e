//! Hears Ctrl-C, `kill` and a closed terminal.

use std::io;

use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
use signal_hook::iterator::Signals;
use signal_hook::low_level::emulate_default_handler;

/// After `before_exit`, the signal ends the program as it would have done at once.
pub fn listen(before_exit: impl Fn() + Send + 'static) -> io::Result<()> {
    let mut signals = Signals::new([SIGINT, SIGTERM])?;
    if !survives_hang_up() {
        signals.add_signal(SIGHUP)?;
    }
    std::thread::Builder::new().name("signals".to_owned()).spawn(move || {
        if let Some(signal) = signals.forever().next() {
            before_exit();
            if let Err(error) = emulate_default_handler(signal) {
                tracing::error!(%error, signal, "the signal could not end the program");
            }
        }
    })?;
    Ok(())
}

/// `nohup` starts a program with SIGHUP ignored, so that a stream outlives its terminal.
fn survives_hang_up() -> bool {
    let mut action = std::mem::MaybeUninit::<libc::sigaction>::zeroed();
    // SAFETY: With no new action, `sigaction` only writes the current one into `action`, for which zeros are valid.
    unsafe {
        libc::sigaction(SIGHUP, std::ptr::null(), action.as_mut_ptr()) == 0
            && action.assume_init().sa_sigaction == libc::SIG_IGN
    }
}
