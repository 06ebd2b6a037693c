//! Writes an entry as termcap text.

use super::escape::Spelling;
use crate::{Entry, Value};

/// Returns `names`, which ends in a colon, and then a field for each capability.
pub(crate) fn write(names: &[u8], entry: &Entry) -> Vec<u8> {
    let mut text = Vec::with_capacity(names.len() + 2 * entry.size());
    text.extend_from_slice(names);

    // Text gathers here first. No `u8` is out of this array's bounds and every copy has the same
    // size, so a byte costs neither a check nor a call.
    let mut staged = [0; 256 + Spelling::LONGEST];
    let mut end = 0u8;
    let mut put = |spelling: Spelling| {
        staged[usize::from(end)..][..Spelling::LONGEST].copy_from_slice(&spelling.text);
        end += spelling.length;
        if end > u8::MAX - Spelling::LONGEST as u8 {
            text.extend_from_slice(&staged[..usize::from(std::mem::take(&mut end))]);
        }
    };
    for (name, value) in entry.capabilities() {
        name.iter().for_each(|&byte| put(Spelling::plain(byte)));
        match value {
            Value::Flag => {}
            Value::Cancelled => put(Spelling::plain(b'@')),
            Value::Number(_) => put(Spelling::plain(b'#')),
            Value::String(_) => put(Spelling::plain(b'=')),
        }
        value
            .bytes()
            .iter()
            .for_each(|&byte| put(Spelling::of(byte)));
        put(Spelling::plain(b':'));
    }
    text.extend_from_slice(&staged[..usize::from(end)]);
    text
}
