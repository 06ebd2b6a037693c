//! termcap(3) on the engine. `include/termcap.h` is the interface.
//!
//! That interface is built on global variables and shared buffers, so, as in every termcap library,
//! one thread may use it at a time.

#![warn(unsafe_op_in_unsafe_fn, clippy::undocumented_unsafe_blocks)]

mod entry;
mod environment;
mod libtinfo;
mod output;
mod speed;
mod terminal;

use libc::{c_char, c_short};
use std::ffi::CStr;
use std::ptr;
use std::sync::{TryLockError, TryLockResult};

/// The pad character.
#[no_mangle]
pub static mut PC: c_char = 0;

/// The string that moves up a line.
#[no_mangle]
pub static mut UP: *mut c_char = ptr::null_mut();

/// The string that moves left, if a backspace does not.
#[no_mangle]
pub static mut BC: *mut c_char = ptr::null_mut();

/// The line's speed, in the system's codes.
#[no_mangle]
#[allow(non_upper_case_globals)]
pub static mut ospeed: c_short = 0;

/// Whether `pointer` is no string: null, or the `(char *)-1` that terminfo's `tigetstr` returns for
/// a name that it does not know. Programs pass that on, and libtinfo's `tputs` takes it for null.
#[inline]
fn is_absent(pointer: *const c_char) -> bool {
    pointer.is_null() || pointer as usize == usize::MAX
}

/// # Safety
///
/// `string` is [absent](is_absent), or a C string that stays unchanged for `'a`.
#[inline]
unsafe fn bytes_of<'a>(string: *const c_char) -> Option<&'a [u8]> {
    // SAFETY: the pointer is not absent, so it is to a C string that stays unchanged for `'a`.
    (!is_absent(string)).then(|| unsafe { CStr::from_ptr(string) }.to_bytes())
}

/// Returns the guard, unless the lock is taken. Programs call termcap from signal handlers, where
/// waiting for the interrupted call would never end.
#[inline]
fn acquired<Guard>(attempt: TryLockResult<Guard>) -> Option<Guard> {
    match attempt {
        Ok(guard) => Some(guard),
        // Shared values are replaced whole, so one that a panic left behind is still sound.
        Err(TryLockError::Poisoned(poisoned)) => Some(poisoned.into_inner()),
        Err(TryLockError::WouldBlock) => None,
    }
}
