//! Converts the result of a search to a `tc_entry`.

use crate::bindings::{self as c, tc_bytes, tc_capability, tc_entry};
use std::any::Any;
use std::ptr;
use term_cap_engine::terminfo::{Name, Stored, Terminfo};
use term_cap_engine::{Entry, LoadError, Value};

/// A `tc_entry`, which describes a terminal or a failure, and the memory that it points into.
pub(crate) struct Found {
    pub entry: tc_entry,
    /// These two fields own the heap memory that `entry` points into, so moving a `Found` does not
    /// invalidate the pointers.
    _capabilities: Vec<tc_capability>,
    _bytes: Box<dyn Any>,
}

const EMPTY_ENTRY: tc_entry = tc_entry {
    failure: tc_bytes::NOT_GIVEN,
    os_error: 0,
    source: tc_bytes::NOT_GIVEN,
    was_read: false,
    capabilities: ptr::null(),
    count: 0,
};

/// The values of `_pc` and `_bc` for an entry that does not define them.
const DEFAULTS: [(&[u8], &[u8]); 2] = [(b"_pc", b"\0"), (b"_bc", b"\x08")];

pub(crate) fn of_termcap(entry: Entry) -> Found {
    let count = entry.capabilities().len();
    let mut keys = Vec::with_capacity(count * b"_xx".len());
    for (code, _) in entry.capabilities() {
        match *code {
            // The usual case. A fixed-size copy compiles to inline code, with no call to `memcpy`.
            [first, second] => keys.extend_from_slice(&[b'_', first, second]),
            _ => keys.extend([b"_", code].concat()),
        }
    }
    let mut capabilities = Vec::with_capacity(count + DEFAULTS.len());
    let mut unused_keys = &keys[..];
    capabilities.extend(entry.capabilities().map(|(code, value)| {
        let key;
        (key, unused_keys) = unused_keys.split_at(1 + code.len());
        match value {
            Value::Flag => number(key, c::TC_FLAG, 1),
            _ => string(key, value.bytes()),
        }
    }));
    capabilities.extend(DEFAULTS.map(|(key, value)| string(key, value)));
    let header = tc_entry {
        source: entry.text().into(),
        was_read: entry.was_read(),
        ..EMPTY_ENTRY
    };
    found(header, capabilities, Box::new((entry, keys)))
}

pub(crate) fn of_terminfo(terminfo: Terminfo) -> Found {
    // Enough for xterm's entry, which would otherwise take seven reallocations.
    let mut capabilities = Vec::with_capacity(512);
    // `collect` would re-enter the chain of iterators for each capability, which is much slower.
    terminfo.capabilities().for_each(|(name, value)| {
        let capname = match name {
            Name::Standard(standard) => standard.capname(),
            Name::Extended(name) => name,
        };
        capabilities.push(match value {
            Stored::Flag => number(capname, c::TC_FLAG, 1),
            Stored::Number(value) => number(capname, c::TC_NUMBER, value),
            Stored::String(value) => string(capname, value),
            Stored::Cancelled => return,
        });
    });
    let header = tc_entry {
        source: terminfo.path().map_or(tc_bytes::NOT_GIVEN, Into::into),
        was_read: true,
        ..EMPTY_ENTRY
    };
    found(header, capabilities, Box::new(terminfo))
}

pub(crate) fn of_error(error: LoadError) -> Found {
    let os_error = match &error {
        LoadError::Unreadable(_, reason) => reason.raw_os_error().unwrap_or(libc::EIO),
        _ => 0,
    };
    of_failure(error.message(), os_error)
}

pub(crate) fn of_failure(message: Vec<u8>, os_error: libc::c_int) -> Found {
    let header = tc_entry {
        failure: message[..].into(),
        os_error,
        ..EMPTY_ENTRY
    };
    found(header, Vec::new(), Box::new(message))
}

fn number(key: &[u8], kind: c::tc_kind, number: i32) -> tc_capability {
    tc_capability {
        kind,
        number,
        string: tc_bytes::NOT_GIVEN,
        key: key.into(),
    }
}

fn string(key: &[u8], string: &[u8]) -> tc_capability {
    tc_capability {
        string: string.into(),
        ..number(key, c::TC_STRING, 0)
    }
}

fn found(header: tc_entry, capabilities: Vec<tc_capability>, bytes: Box<dyn Any>) -> Found {
    let entry = tc_entry {
        capabilities: capabilities.as_ptr(),
        count: capabilities.len(),
        ..header
    };
    Found {
        entry,
        _capabilities: capabilities,
        _bytes: bytes,
    }
}
