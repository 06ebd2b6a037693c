//! `tc_load_termcap`, `tc_load_terminfo` and `tc_free_entry`.

use crate::bindings::{self as c, tc_bytes, tc_capability, tc_entry, tc_request};
use std::any::Any;
use std::{ptr, slice};
use term_cap_engine::terminfo::{self, Name, Places, Stored, Terminfo};
use term_cap_engine::{search, Entry, LoadError, Request, Value};
use term_cap_host::{guard, is_set_id, output_of, SYSTEM_TERMINFO};

/// What a `tc_entry` is the first member of.
#[repr(C)]
struct Owner {
    entry: tc_entry,
    /// What `entry` points into. Moving these leaves their bytes where they are.
    capabilities: Vec<tc_capability>,
    bytes: Box<dyn Any>,
}

const EMPTY_ENTRY: tc_entry = tc_entry {
    failure: tc_bytes::NOT_GIVEN,
    os_error: 0,
    source: tc_bytes::NOT_GIVEN,
    was_read: false,
    capabilities: ptr::null(),
    count: 0,
};

const FLAG: tc_capability = tc_capability {
    kind: c::TC_FLAG,
    number: 0,
    string: tc_bytes::NOT_GIVEN,
    name: tc_bytes::NOT_GIVEN,
    varname: tc_bytes::NOT_GIVEN,
};

/// # Safety
///
/// The request, and the pointers in it, are valid.
#[no_mangle]
pub unsafe extern "C" fn tc_load_termcap(request: *const tc_request) -> *mut tc_entry {
    guard(ptr::null_mut(), || {
        // SAFETY: the caller's promise covers every pointer that this follows.
        let result = unsafe {
            let request = &*request;
            let files = match request.file_count {
                0 => &[],
                count => slice::from_raw_parts(request.files, count),
            };
            let name = request.name.get().unwrap_or_default();
            let description = search(&Request {
                name,
                termcap: request.termcap.get(),
                files: &files
                    .iter()
                    .filter_map(|file| file.get())
                    .collect::<Vec<_>>(),
                terminfo: request.use_terminfo.then(|| places_of(request)),
            });
            description.and_then(|description| description.into_termcap(name))
        };
        result.map_or_else(hand_over_failure, hand_over_termcap)
    })
}

/// # Safety
///
/// As for [`tc_load_termcap`].
#[no_mangle]
pub unsafe extern "C" fn tc_load_terminfo(request: *const tc_request) -> *mut tc_entry {
    guard(ptr::null_mut(), || {
        // SAFETY: the caller's promise.
        let (name, places) = unsafe { ((*request).name.get(), places_of(&*request)) };
        terminfo::load(name.unwrap_or_default(), &places)
            .map_or_else(hand_over_failure, hand_over_terminfo)
    })
}

/// # Safety
///
/// `entry` came from one of the two functions above, and is not used again.
#[no_mangle]
pub unsafe extern "C" fn tc_free_entry(entry: *mut tc_entry) {
    // SAFETY: `hand_over` made this pointer from a box of this type.
    guard((), || drop(unsafe { Box::from_raw(entry.cast::<Owner>()) }));
}

/// # Safety
///
/// The pointers in the request are valid while it is borrowed.
unsafe fn places_of(request: &tc_request) -> Places<'_> {
    // SAFETY: the caller's promise.
    let places = unsafe {
        Places {
            terminfo: request.terminfo.get(),
            home: request.home.get(),
            terminfo_dirs: request.terminfo_dirs.get(),
            system: SYSTEM_TERMINFO,
            path: request.path.get(),
            vet_path: request.vet_path,
            runner: Some(output_of),
        }
    };
    match is_set_id() {
        true => places.system_only(),
        false => places,
    }
}

fn hand_over_termcap(entry: Entry) -> *mut tc_entry {
    let capabilities = entry.capabilities().map(|(name, value)| tc_capability {
        kind: if value == Value::Flag {
            c::TC_FLAG
        } else {
            c::TC_STRING
        },
        string: value.bytes().into(),
        name: name.into(),
        ..FLAG
    });
    let header = tc_entry {
        source: entry.text().into(),
        was_read: entry.was_read(),
        ..EMPTY_ENTRY
    };
    hand_over(header, capabilities.collect(), Box::new(entry))
}

fn hand_over_terminfo(terminfo: Terminfo) -> *mut tc_entry {
    let capabilities = terminfo.capabilities().filter_map(|(name, value)| {
        let (name, varname) = match name {
            Name::Standard(standard) => (standard.capname().into(), standard.varname().into()),
            Name::Extended(name) => (name.into(), name.into()),
        };
        let (kind, number, string) = match value {
            Stored::Flag => (c::TC_FLAG, 0, tc_bytes::NOT_GIVEN),
            Stored::Number(number) => (c::TC_NUMBER, number, tc_bytes::NOT_GIVEN),
            Stored::String(string) => (c::TC_STRING, 0, string.into()),
            Stored::Cancelled => return None,
        };
        Some(tc_capability {
            kind,
            number,
            string,
            name,
            varname,
        })
    });
    let header = tc_entry {
        source: terminfo.path().map_or(tc_bytes::NOT_GIVEN, Into::into),
        was_read: true,
        ..EMPTY_ENTRY
    };
    hand_over(header, capabilities.collect(), Box::new(terminfo))
}

fn hand_over_failure(error: LoadError) -> *mut tc_entry {
    let message = error.message();
    let header = tc_entry {
        failure: message[..].into(),
        os_error: match error {
            LoadError::Unreadable(_, reason) => reason.raw_os_error().unwrap_or(libc::EIO),
            _ => 0,
        },
        ..EMPTY_ENTRY
    };
    hand_over(header, Vec::new(), Box::new(message))
}

fn hand_over(
    header: tc_entry,
    capabilities: Vec<tc_capability>,
    bytes: Box<dyn Any>,
) -> *mut tc_entry {
    let entry = tc_entry {
        capabilities: capabilities.as_ptr(),
        count: capabilities.len(),
        ..header
    };
    Box::into_raw(Box::new(Owner {
        entry,
        capabilities,
        bytes,
    }))
    .cast()
}
