//! Makes a termcap entry of a terminfo one, in two steps.
//!
//! [`apply_conventions`] adds what termcap programs expect and terminfo leaves unsaid. Then
//! [`to_termcap`] gives each capability its code, and each string termcap's notation where that
//! sends the same bytes.

mod codes;
mod colour;
mod conventions;
mod notation;
mod strings;

pub use conventions::apply_conventions;

use crate::limits::Limit;
use crate::termcap::text;
use crate::terminfo::{Stored, Terminfo};
use crate::{Entry, LoadError, Value};
use codes::Codes;

/// Returns the termcap entry for a terminal. Its text answers to `name`, and gives the same
/// capabilities when it is read back.
///
/// # Errors
///
/// If the entry would exceed [`Limit::Entry`], as one can whose strings overlap in the file.
pub fn to_termcap(terminfo: &Terminfo, name: &[u8]) -> Result<Entry, LoadError> {
    let entry = convert(terminfo, name, Limit::Entry.bytes());
    match entry.text.len() <= Limit::Entry.bytes() {
        true => Ok(entry),
        false => Err(LoadError::TooLarge(name.to_vec(), Limit::Entry)),
    }
}

/// Returns the first `length` bytes of the text that [`to_termcap`] gives, for less work.
///
/// ```
/// use term_cap_engine::{convert, terminfo::Terminfo};
///
/// let terminfo = Terminfo::parse(b"\x1a\x01\x02\0\0\0\x01\0\0\0\0\0t\0\x50\0".to_vec()).unwrap();
/// assert_eq!(convert::start_of_text(&terminfo, b"t", 4), b"t:co");
/// assert_eq!(convert::start_of_text(&terminfo, b"t", 99), b"t:co#80:");
/// ```
pub fn start_of_text(terminfo: &Terminfo, name: &[u8], length: usize) -> Vec<u8> {
    let mut text = convert(terminfo, name, length).text;
    text.truncate(length);
    text
}

/// Converts the capabilities in order, and may stop once their text is longer than `enough`.
fn convert(terminfo: &Terminfo, name: &[u8], enough: usize) -> Entry {
    let (names, codes) = (names_field(terminfo, name), Codes::new(terminfo));
    let mut entry = Entry::new();
    // What the text has beside codes and values. Escapes can only make it longer still.
    let mut other_bytes = names.len();
    for (capability, value) in terminfo.capabilities_where(|name| name.len() == 2) {
        if let Some(code) = codes.code_for(capability, value) {
            add(&mut entry, code, value);
            other_bytes += if value == Stored::Flag {
                ":".len()
            } else {
                "=:".len()
            };
        }
        if entry.size() + other_bytes > enough {
            break;
        }
    }
    conventions::add_empty_insert_mode(terminfo, &mut entry);
    entry.was_read = true;
    entry.text = text::write(&names, &entry);
    entry
}

#[inline]
fn add(entry: &mut Entry, code: [u8; 2], value: Stored<'_>) {
    match value {
        Stored::Flag => entry.push(&code, Value::Flag),
        Stored::Cancelled => entry.push(&code, Value::Cancelled),
        Stored::Number(number) => entry.push(&code, Value::Number(number.to_string().as_bytes())),
        Stored::String(string) => {
            entry.push_string(&code, |out| strings::append(code, string, out))
        }
    }
}

/// Returns the field that opens the entry's text. A file need not list the name that it has.
fn names_field(terminfo: &Terminfo, name: &[u8]) -> Vec<u8> {
    let listed = terminfo.names();
    let mut field = Vec::with_capacity(name.len() + listed.len() + 2);
    // TERMCAP would take a leading slash for a path, and a leading hash for a comment.
    let is_plain = listed.first().map_or(false, u8::is_ascii_alphanumeric);
    if !is_plain || !terminfo.lists_name(name) {
        field.extend(name.iter().chain(b"|"));
    }
    field.extend_from_slice(listed);
    for byte in field.iter_mut().filter(|byte| b":\n\r".contains(byte)) {
        *byte = b' ';
    }
    field.push(b':');
    field
}
