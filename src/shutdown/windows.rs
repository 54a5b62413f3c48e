//! Hears Ctrl-C, a closed console, and Windows logging off or shutting down.
//!
//! Windows ends the program as soon as the handler returns, so the handler waits for the clean-up. A program that has
//! loaded the window system gets no console event at a shutdown, only a message to its windows. So it has a hidden one.

use std::io;
use std::ptr::{null, null_mut};
use std::sync::OnceLock;

use windows_sys::Win32::Foundation::{HWND, LPARAM, LRESULT, WPARAM};
use windows_sys::Win32::System::Console::SetConsoleCtrlHandler;
use windows_sys::Win32::System::LibraryLoader::GetModuleHandleW;
use windows_sys::Win32::UI::WindowsAndMessaging::{
    CreateWindowExW, DefWindowProcW, DispatchMessageW, GetMessageW, MSG, RegisterClassW, WM_ENDSESSION, WNDCLASSW,
};
use windows_sys::core::{BOOL, w};

/// The system calls a handler with no argument of ours.
static BEFORE_EXIT: OnceLock<Box<dyn Fn() + Send + Sync>> = OnceLock::new();

pub fn listen(before_exit: impl Fn() + Send + Sync + 'static) -> io::Result<()> {
    if BEFORE_EXIT.set(Box::new(before_exit)).is_err() {
        return Err(io::ErrorKind::AlreadyExists.into());
    }
    // SAFETY: The handler has the signature that Windows expects, and lives as long as the program.
    if unsafe { SetConsoleCtrlHandler(Some(on_console_event), 1) } == 0 {
        return Err(io::Error::last_os_error());
    }
    std::thread::Builder::new().name("session".to_owned()).spawn(watch_session)?;
    Ok(())
}

fn clean_up() {
    if let Some(before_exit) = BEFORE_EXIT.get() {
        before_exit();
    }
}

/// It returns "not handled", so that Windows goes on to end the program.
unsafe extern "system" fn on_console_event(_event: u32) -> BOOL {
    clean_up();
    0
}

unsafe extern "system" fn on_message(window: HWND, message: u32, is_ending: WPARAM, detail: LPARAM) -> LRESULT {
    if message == WM_ENDSESSION && is_ending != 0 {
        clean_up();
    }
    // SAFETY: The arguments are those that Windows has just passed.
    unsafe { DefWindowProcW(window, message, is_ending, detail) }
}

fn watch_session() {
    let name = w!("DotmarkSession");
    // SAFETY: The class name is static, and `class` and `message` outlive the calls that take them.
    unsafe {
        let instance = GetModuleHandleW(null());
        let class =
            WNDCLASSW { lpfnWndProc: Some(on_message), hInstance: instance, lpszClassName: name, ..Default::default() };
        RegisterClassW(&class);
        if CreateWindowExW(0, name, name, 0, 0, 0, 0, 0, null_mut(), null_mut(), instance, null()).is_null() {
            tracing::error!(error = %io::Error::last_os_error(), "a shutdown of Windows will skip the clean-up");
            return;
        }
        let mut message = MSG::default();
        while GetMessageW(&mut message, null_mut(), 0, 0) > 0 {
            DispatchMessageW(&message);
        }
    }
}
