//! Writes an entry as termcap text.

use super::escape::Spelling;
use crate::{Entry, Value};

/// Returns `names`, which ends in a colon, and then a field for each capability.
pub(crate) fn write(names: &[u8], entry: &Entry) -> Vec<u8> {
    let capabilities = entry.capabilities();
    let room = names.len() + Spelling::LONGEST * (entry.size() + 1) + 2 * capabilities.len();
    let mut text = vec![0; room];
    text[..names.len()].copy_from_slice(names);

    // Every copy has the same size, and so needs no call. The next one overwrites its excess.
    let mut end = names.len();
    let mut put = |spelling: Spelling| {
        text[end..end + Spelling::LONGEST].copy_from_slice(&spelling.text);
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
