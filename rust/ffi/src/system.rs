//! What Term::Cap::Terminfo asks of the system: the window's size, and a wait.

use crate::bindings::tc_bytes;
use libc::{c_int, STDERR_FILENO, STDIN_FILENO, STDOUT_FILENO};
use std::time::Duration;
use term_cap_host::{guard, sleep_once, window};

/// # Safety
///
/// Both strings are valid, or not given. Both pointers are valid.
#[no_mangle]
pub unsafe extern "C" fn tc_window_size(
    columns_variable: tc_bytes,
    lines_variable: tc_bytes,
    columns: *mut c_int,
    lines: *mut c_int,
) {
    // SAFETY: both strings are null or readable, and both pointers are to initialised `int`s.
    let (variables, in_entry) = unsafe {
        (
            [columns_variable.get(), lines_variable.get()],
            [*columns, *lines],
        )
    };
    // tput's order: a script's output is the likeliest to be redirected.
    let descriptors = [STDERR_FILENO, STDOUT_FILENO, STDIN_FILENO];
    let size = guard(in_entry, || window::size(variables, &descriptors, in_entry));
    // SAFETY: both pointers are to writable `int`s.
    unsafe { [*columns, *lines] = size };
}

/// # Safety
///
/// Both pointers are valid.
#[no_mangle]
pub unsafe extern "C" fn tc_tty_size(descriptor: c_int, columns: *mut c_int, lines: *mut c_int) {
    let size = guard([0, 0], || window::tty_size(descriptor));
    // SAFETY: both pointers are to writable `int`s.
    unsafe { [*columns, *lines] = size };
}

/// A negative time panics. Leave it so: the tests call `sleep_once(-1)` to see a panic stop at the guard.
#[no_mangle]
pub extern "C" fn tc_sleep_once(seconds: f64) -> f64 {
    guard(0.0, || {
        sleep_once(Duration::from_secs_f64(seconds)).as_secs_f64()
    })
}
