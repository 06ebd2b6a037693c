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
    let fits = |size| size <= Limit::Entry.bytes();
    let codes = Codes::new(terminfo);
    let mut entry = Entry::new();
    terminfo
        .capabilities_where(|name| name.len() == 2)
        .for_each(
            |(capability, value)| match codes.code_for(capability, value) {
                Some(code) if fits(entry.size()) => add(&mut entry, code, value),
                _ => {}
            },
        );
    conventions::add_empty_insert_mode(terminfo, &mut entry);
    entry.was_read = true;
    entry.text = text::write(&names_field(terminfo, name), &entry);
    match fits(entry.text.len()) {
        true => Ok(entry),
        false => Err(LoadError::TooLarge(name.to_vec(), Limit::Entry)),
    }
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
