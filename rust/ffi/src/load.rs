//! `tc_load` and `tc_unpack`. The result moves into the caller's memory in one piece, so Rust owns
//! nothing by the time Perl code can run and die.

use crate::bindings::{tc_bytes, tc_capability, tc_entry, tc_loaded, tc_request};
use libc::{c_int, c_void};
use std::mem::size_of;
use std::{ptr, slice};
use term_cap_engine::terminfo::{Conversion, Places};
use term_cap_engine::{load, Entry, LoadError, Request, Source, Value};
use term_cap_host::{guard, is_set_id, output_of, SYSTEM_TERMINFO};

/// What a `tc_loaded` really is.
enum Loaded {
    Found(Entry),
    Failed { message: Vec<u8>, os_error: c_int },
}

impl Loaded {
    fn new(result: Result<Entry, LoadError>) -> Self {
        result.map_or_else(
            |error| Self::Failed {
                message: error.message(),
                os_error: match error {
                    LoadError::Unreadable(_, reason) => reason.raw_os_error().unwrap_or(libc::EIO),
                    _ => 0,
                },
            },
            Self::Found,
        )
    }

    /// Returns the number of capabilities, and the bytes that they and all strings take up.
    fn measure(&self) -> (usize, usize) {
        match self {
            Self::Failed { message, .. } => (0, message.len()),
            Self::Found(entry) => {
                let each = |(name, value): (&[u8], Value<'_>)| {
                    size_of::<tc_capability>() + "_".len() + name.len() + value.bytes().len()
                };
                let size = entry.text().len() + entry.capabilities().map(each).sum::<usize>();
                (entry.capabilities().len(), size)
            }
        }
    }
}

/// # Safety
///
/// Both pointers, and those in the request, are valid.
#[no_mangle]
pub unsafe extern "C" fn tc_load(request: *const tc_request, size: *mut usize) -> *mut tc_loaded {
    guard(ptr::null_mut(), || {
        // SAFETY: the caller's promise.
        let loaded = Loaded::new(unsafe { search(&*request) });
        // SAFETY: the caller's promise.
        unsafe { size.write(loaded.measure().1) };
        Box::into_raw(Box::new(loaded)).cast()
    })
}

/// # Safety
///
/// The pointers in the request are valid.
unsafe fn search<'a>(request: &'a tc_request) -> Result<Entry, LoadError> {
    // SAFETY: the caller's promise; this is only given the request's own members.
    let get = |bytes: &'a tc_bytes| unsafe { bytes.get() };
    let files = match request.file_count {
        0 => &[],
        // SAFETY: the caller's promise.
        count => unsafe { slice::from_raw_parts(request.files, count) },
    };
    let places = Places {
        terminfo: get(&request.terminfo),
        home: get(&request.home),
        terminfo_dirs: get(&request.terminfo_dirs),
        system: SYSTEM_TERMINFO,
        path: get(&request.path),
        vet_path: request.vet_path,
        runner: Some(output_of),
    };
    load(&Request {
        name: get(&request.name).unwrap_or_default(),
        termcap: get(&request.termcap),
        files: &files.iter().filter_map(get).collect::<Vec<_>>(),
        files_were_named: request.files_were_named,
        places: if !request.files_were_named && is_set_id() {
            places.system_only()
        } else {
            places
        },
        conversion: Conversion::Infocmp,
    })
}

/// # Safety
///
/// `loaded` came from [`tc_load`] and is used once. `storage` is aligned for a pointer and has the
/// size that `tc_load` reported. `entry` is valid.
#[no_mangle]
pub unsafe extern "C" fn tc_unpack(
    loaded: *mut tc_loaded,
    storage: *mut c_void,
    entry: *mut tc_entry,
) -> bool {
    guard(false, || {
        // SAFETY: `tc_load` made this pointer from a box of this type.
        let loaded = unsafe { Box::from_raw(loaded.cast::<Loaded>()) };
        let (count, size) = loaded.measure();
        let capabilities = storage.cast::<tc_capability>();
        let mut strings = Strings {
            storage: storage.cast(),
            used: count * size_of::<tc_capability>(),
            size,
        };
        let (found, was_read, text, os_error) = match &*loaded {
            Loaded::Failed { message, os_error } => (false, false, message.as_slice(), *os_error),
            Loaded::Found(entry) => {
                for (place, (name, value)) in entry.capabilities().enumerate() {
                    let key = match *name {
                        // A copy of fixed size needs no call.
                        [first, second] => strings.store([&[b'_', first, second]]),
                        _ => strings.store([b"_", name]),
                    };
                    let value = match value {
                        Value::Flag => tc_bytes::NOT_GIVEN,
                        _ => strings.store([value.bytes()]),
                    };
                    // SAFETY: `storage` is aligned, and starts with room for `count` of these.
                    unsafe { capabilities.add(place).write(tc_capability { key, value }) };
                }
                (true, entry.source() != Source::Text, entry.text(), 0)
            }
        };
        let text = strings.store([text]);
        // SAFETY: the caller's promise.
        unsafe {
            entry.write(tc_entry {
                found,
                was_read,
                text,
                os_error,
                capabilities,
                count,
            })
        };
        true
    })
}

/// The part of the caller's storage that follows the capabilities. `storage` has `size` bytes.
struct Strings {
    storage: *mut u8,
    used: usize,
    size: usize,
}

impl Strings {
    /// Copies `parts` in, end to end, and returns the whole.
    #[inline]
    fn store<const N: usize>(&mut self, parts: [&[u8]; N]) -> tc_bytes {
        let start = self.used;
        for part in parts {
            assert!(
                part.len() <= self.size - self.used,
                "storage was measured wrongly"
            );
            // SAFETY: the assertion keeps this within the storage, which Rust's own data is not in.
            unsafe {
                self.storage
                    .add(self.used)
                    .copy_from_nonoverlapping(part.as_ptr(), part.len())
            };
            self.used += part.len();
        }
        tc_bytes {
            data: self.storage.wrapping_add(start).cast(),
            len: self.used - start,
        }
    }
}
