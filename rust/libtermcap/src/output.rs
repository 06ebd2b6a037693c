//! `tgoto` and `tputs`.

use crate::{acquired, bytes_of, ospeed, speed, terminate, BC, PC, UP};
use libc::{c_char, c_int};
use std::ptr;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, MutexGuard};
use term_cap_engine::output::{self, Padding, Settings, Sink, NUL_STAND_IN};
use term_cap_host::guard;

/// `tgoto`'s results take these in turn, because one can be the next argument, or be in use by the
/// code that a signal handler interrupted.
static RESULTS: [Mutex<Vec<u8>>; 4] = [
    Mutex::new(Vec::new()),
    Mutex::new(Vec::new()),
    Mutex::new(Vec::new()),
    Mutex::new(Vec::new()),
];
static TURN: AtomicUsize = AtomicUsize::new(0);

#[inline]
fn next_result() -> Option<MutexGuard<'static, Vec<u8>>> {
    RESULTS.iter().find_map(|_| {
        let turn = (TURN.load(Ordering::Relaxed) + 1) % RESULTS.len();
        TURN.store(turn, Ordering::Relaxed);
        acquired(RESULTS[turn].try_lock())
    })
}

/// # Safety
///
/// `string`, `UP` and `BC` are each null or a C string.
#[no_mangle]
pub unsafe extern "C" fn tgoto(string: *const c_char, column: c_int, row: c_int) -> *mut c_char {
    guard(ptr::null_mut(), || {
        // SAFETY: the caller's promise; and one thread uses the library at a time.
        let (string, up, left) = unsafe { (bytes_of(string), bytes_of(UP), bytes_of(BC)) };
        let settings = Settings {
            up: up.or(Some(b"")),
            left: left.or(Some(b"\x08")),
            ..Settings::default()
        };

        let result = &mut *match next_result() {
            Some(result) => result,
            None => return ptr::null_mut(),
        };
        result.clear();
        let expanded = string
            .and_then(|string| output::goto_unpadded(string, column, row, &settings, result).ok());
        if expanded.is_none() {
            *result = b"OOPS".to_vec();
        }
        terminate(result, 0);
        result.as_mut_ptr().cast()
    })
}

/// Sends each byte to the program's function.
struct Callback {
    put: unsafe extern "C" fn(c_int) -> c_int,
    written: usize,
}

impl Sink for Callback {
    #[inline]
    fn push(&mut self, byte: u8) {
        let byte = if byte == NUL_STAND_IN { 0 } else { byte };
        // SAFETY: the caller of `tputs` promises a function of this type.
        unsafe { (self.put)(byte.into()) };
        self.written += 1;
    }

    fn written(&self) -> usize {
        self.written
    }

    fn clear(&mut self) {
        unreachable!("padding never takes back what it wrote");
    }
}

/// # Safety
///
/// `string` is null or a C string that `put` leaves alone. `put` is null or a function.
#[no_mangle]
pub unsafe extern "C" fn tputs(
    string: *const c_char,
    lines_affected: c_int,
    put: Option<unsafe extern "C" fn(c_int) -> c_int>,
) -> c_int {
    guard(-1, || {
        // SAFETY: the caller's promise; and one thread uses the library at a time.
        let (string, pad, code) = unsafe { (bytes_of(string), PC, ospeed) };
        let padding = Padding {
            milliseconds_each: speed::milliseconds_each(code),
            filler: &[pad as u8],
        };
        let sent = string.zip(put).and_then(|(string, put)| {
            output::pad_expanded(
                string,
                lines_affected.into(),
                padding,
                &mut Callback { put, written: 0 },
            )
            .ok()
        });
        sent.map_or(-1, |()| 0)
    })
}
