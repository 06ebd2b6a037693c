//! What Term::Cap::Terminfo asks of the system: the window's size, and a wait.

use crate::bindings::{tc_bytes, tc_size};
use libc::{STDERR_FILENO, STDIN_FILENO, STDOUT_FILENO};
use std::time::Duration;
use term_cap_host::{guard, sleep_once, window};

/// # Safety
///
/// Both strings are valid, or not given. `size` is valid.
#[no_mangle]
pub unsafe extern "C" fn tc_window_size(columns: tc_bytes, lines: tc_bytes, size: *mut tc_size) {
    guard((), || {
        // SAFETY: the caller's promise.
        let (variables, size) = unsafe { ([columns.get(), lines.get()], &mut *size) };
        // tput's order: a script's output is the likeliest to be redirected.
        let descriptors = [STDERR_FILENO, STDOUT_FILENO, STDIN_FILENO];
        [size.columns, size.lines] =
            window::size(variables, &descriptors, [size.columns, size.lines]);
    });
}

#[no_mangle]
pub extern "C" fn tc_sleep_once(seconds: f64) -> f64 {
    guard(0.0, || {
        sleep_once(Duration::from_secs_f64(seconds)).as_secs_f64()
    })
}
