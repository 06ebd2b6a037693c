//! `tgetent`, and the three functions that read what it loaded.

use crate::environment::{self, Failure};
use crate::{acquired, bytes_of, terminate, BC, PC, UP};
use libc::{c_char, c_int};
use std::ptr;
use std::sync::RwLock;
use term_cap_engine::output::NUL_STAND_IN;
use term_cap_engine::{Entry, Value};
use term_cap_host::guard;

/// The size of the buffer that termcap programs pass to `tgetent`.
const BUFFER_SIZE: usize = 1024;

static TERMINAL: RwLock<Terminal> = RwLock::new(Terminal {
    capabilities: Vec::new(),
    strings: Vec::new(),
});

/// An entry in the form that C reads.
struct Terminal {
    capabilities: Vec<([u8; 2], Capability)>,
    /// C strings, end to end.
    strings: Vec<u8>,
}

#[derive(Clone, Copy)]
enum Capability {
    Flag,
    Number(c_int),
    /// Where the string starts in [`Terminal::strings`].
    String(usize),
    Cancelled,
}

impl Terminal {
    fn new(entry: &Entry) -> Self {
        let mut strings = Vec::with_capacity(entry.text().len());
        let capabilities = entry.capabilities().filter_map(|(name, value)| {
            let code = name.try_into().ok()?;
            let capability = match value {
                Value::Flag => Capability::Flag,
                Value::Cancelled => Capability::Cancelled,
                Value::Number(digits) => Capability::Number(parse_number(digits)),
                Value::String(bytes) => {
                    let start = strings.len();
                    strings.extend_from_slice(bytes);
                    terminate(&mut strings, start);
                    Capability::String(start)
                }
            };
            Some((code, capability))
        });
        Self {
            capabilities: capabilities.collect(),
            strings,
        }
    }

    /// Returns the first mention of `code` that `pick` takes, unless a cancel precedes it. Each
    /// kind has its own names: `ma` can be both a number and a string.
    fn find<T>(&self, code: [u8; 2], pick: fn(Capability) -> Option<T>) -> Option<T> {
        let mentions = self
            .capabilities
            .iter()
            .filter(|(listed, _)| *listed == code);
        mentions
            .take_while(|(_, capability)| !matches!(capability, Capability::Cancelled))
            .find_map(|&(_, capability)| pick(capability))
    }

    /// Returns a pointer that is valid until the terminal is replaced.
    fn string(&self, code: [u8; 2]) -> Option<*mut c_char> {
        let start = self.find(code, |capability| match capability {
            Capability::String(start) => Some(start),
            _ => None,
        })?;
        // `as_ptr` makes no reference to the bytes, so pointers handed out earlier stay valid.
        Some(self.strings.as_ptr().wrapping_add(start) as *mut c_char)
    }
}

/// Reads the leading digits, in octal if the first is zero, as BSD does.
fn parse_number(text: &[u8]) -> c_int {
    let radix = if text.starts_with(b"0") { 8 } else { 10 };
    let digits = text.iter().take_while(|byte| byte.is_ascii_digit());
    digits.fold(0, |value: c_int, digit| {
        value
            .saturating_mul(radix)
            .saturating_add((digit - b'0').into())
    })
}

/// Returns as many whole fields of `text` as fit the caller's buffer, with room left for a NUL.
fn what_fits(text: &[u8]) -> &[u8] {
    if text.len() < BUFFER_SIZE {
        return text;
    }
    let most = &text[..BUFFER_SIZE - 1];
    most.iter()
        .rposition(|&byte| byte == b':')
        .map_or(most, |colon| &most[..=colon])
}

/// # Safety
///
/// `id` is null, or points to two bytes or to a shorter C string.
unsafe fn code_of(id: *const c_char) -> Option<[u8; 2]> {
    let id = id.cast::<u8>();
    // SAFETY: the second byte is read only if the first does not end the string.
    unsafe {
        id.as_ref()
            .filter(|&&first| first != 0)
            .map(|&first| [first, *id.add(1)])
    }
}

/// # Safety
///
/// `name` is null or a C string. `buffer` is null or has room for 1,024 bytes.
#[no_mangle]
pub unsafe extern "C" fn tgetent(buffer: *mut c_char, name: *const c_char) -> c_int {
    guard(-1, || {
        // SAFETY: the caller's promise.
        let name = unsafe { bytes_of(name) }.ok_or(Failure::NoSuchEntry);
        // After a failure the terminal stays, as programs still hold pointers into it.
        let (entry, mut terminal) = match (
            name.and_then(environment::load),
            acquired(TERMINAL.try_write()),
        ) {
            (Ok(entry), Some(terminal)) => (entry, terminal),
            (Err(Failure::NoSuchEntry), _) => return 0,
            _ => return -1,
        };
        *terminal = Terminal::new(&entry);
        // SAFETY: one thread uses the library at a time, and `pc` is a C string.
        unsafe {
            let pad = terminal.string(*b"pc").map(|string| *string);
            PC = pad.filter(|&pad| pad as u8 != NUL_STAND_IN).unwrap_or(0);
            UP = terminal.string(*b"up").unwrap_or(ptr::null_mut());
            BC = terminal.string(*b"bc").unwrap_or(ptr::null_mut());
        }
        if !buffer.is_null() {
            let text = what_fits(entry.text());
            // SAFETY: `text` and its NUL take at most the 1,024 bytes that the caller promises.
            unsafe {
                buffer.copy_from_nonoverlapping(text.as_ptr().cast(), text.len());
                buffer.add(text.len()).write(0);
            }
        }
        1
    })
}

/// # Safety
///
/// `id` is null, or points to two bytes or to a shorter C string.
#[no_mangle]
pub unsafe extern "C" fn tgetflag(id: *const c_char) -> c_int {
    guard(0, || {
        let pick = |capability| matches!(capability, Capability::Flag).then_some(1);
        // SAFETY: the caller's promise.
        unsafe { code_of(id) }
            .and_then(|code| acquired(TERMINAL.try_read())?.find(code, pick))
            .unwrap_or(0)
    })
}

/// # Safety
///
/// As for [`tgetflag`].
#[no_mangle]
pub unsafe extern "C" fn tgetnum(id: *const c_char) -> c_int {
    guard(-1, || {
        let pick = |capability| match capability {
            Capability::Number(number) => Some(number),
            _ => None,
        };
        // SAFETY: the caller's promise.
        unsafe { code_of(id) }
            .and_then(|code| acquired(TERMINAL.try_read())?.find(code, pick))
            .unwrap_or(-1)
    })
}

/// # Safety
///
/// `id` is as for [`tgetflag`]. `area` or `*area` is null, or `*area` has room for the string.
#[no_mangle]
pub unsafe extern "C" fn tgetstr(id: *const c_char, area: *mut *mut c_char) -> *mut c_char {
    guard(ptr::null_mut(), || {
        // SAFETY: the caller's promise.
        let (code, area) = unsafe { (code_of(id), area.as_mut()) };
        let string = code.and_then(|code| acquired(TERMINAL.try_read())?.string(code));
        match (string, area) {
            // SAFETY: `string` is one of our C strings, and the caller promises room for it.
            (Some(string), Some(area)) if !area.is_null() => unsafe {
                let size = libc::strlen(string) + 1;
                area.copy_from_nonoverlapping(string, size);
                std::mem::replace(area, area.add(size))
            },
            _ => string.unwrap_or(ptr::null_mut()),
        }
    })
}
