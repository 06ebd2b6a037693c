//! Writes an entry as termcap text.

use super::escape::Spelling;
use crate::{Entry, Value};

/// Returns `names`, which ends in a colon, and then a field for each capability.
pub(crate) fn write(names: &[u8], entry: &Entry) -> Vec<u8> {
    let capabilities = entry.capabilities();
    let capacity = names.len() + Spelling::MAX_LENGTH * (entry.size() + 1) + 2 * capabilities.len();
    let mut text = vec![0; capacity];
    text[..names.len()].copy_from_slice(names);

    // Always copy all `Spelling::MAX_LENGTH` bytes, because a fixed-size copy avoids a call to
    // `memcpy`. The next copy overwrites the unused bytes.
    let mut end = names.len();
    let mut put = |spelling: Spelling| {
        text[end..end + Spelling::MAX_LENGTH].copy_from_slice(&spelling.text);
        end += usize::from(spelling.length);
    };
    for (name, value) in capabilities {
        match *name {
            [first, second] => put(Spelling::pair(first, second)),
            _ => name.iter().for_each(|&byte| put(Spelling::plain(byte))),
        }
        match value {
            Value::Flag => {}
            Value::Cancelled => put(Spelling::plain(b'@')),
            Value::Number(_) => put(Spelling::plain(b'#')),
            Value::String(_) => put(Spelling::plain(b'=')),
        }
        for &byte in value.bytes() {
            put(Spelling::of(byte));
        }
        put(Spelling::plain(b':'));
    }
    text.truncate(end);
    text
}
