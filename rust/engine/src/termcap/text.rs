//! Writes an entry as termcap text.

use super::escape;
use crate::{Entry, Value};

/// Returns `names`, which ends in a colon, and then a field for each capability.
pub(crate) fn write(names: &[u8], entry: &Entry) -> Vec<u8> {
    // A field has a mark and a colon, and no byte takes more than the longest escape.
    let most = names.len() + 2 * entry.capabilities().len() + escape::LONGEST * entry.size();
    let mut text = vec![0; most];
    text[..names.len()].copy_from_slice(names);
    let mut end = names.len();
    for (name, value) in entry.capabilities() {
        for &byte in name {
            text[end] = byte;
            end += 1;
        }
        let mark = match value {
            Value::Flag => None,
            Value::Cancelled => Some(b'@'),
            Value::Number(_) => Some(b'#'),
            Value::String(_) => Some(b'='),
        };
        if let Some(mark) = mark {
            text[end] = mark;
            end += 1 + escape::encode(value.bytes(), &mut text[end + 1..]);
        }
        text[end] = b':';
        end += 1;
    }
    text.truncate(end);
    text
}
