//! The value that a terminfo string has in a termcap entry.

use super::{colour, notation};
use crate::delay::{self, Delay};
use crate::termcap::escape::NUL_PLACEHOLDER;
use crate::terminfo::syntax::has_parameters;

/// A string that has none of these bytes is its own value, as most are.
static IS_SPECIAL: [bool; 256] = {
    let mut is_special = [false; 256];
    is_special[b'%' as usize] = true;
    is_special[b'$' as usize] = true;
    is_special[NUL_PLACEHOLDER as usize] = true;
    is_special
};

/// Appends the value of the string that has this code.
#[inline]
pub(super) fn append(code: [u8; 2], string: &[u8], out: &mut Vec<u8>) {
    if string.iter().any(|&byte| IS_SPECIAL[usize::from(byte)]) {
        return append_converted(code, string, out);
    }
    out.extend_from_slice(string);
}

fn append_converted(code: [u8; 2], string: &[u8], out: &mut Vec<u8>) {
    let start = out.len();
    if !has_parameters(string) {
        append_without_parameters(string, out);
    } else if append_in_termcap_notation(code, string, out).is_none() {
        out.truncate(start);
        if delay::starts_with_one(string) {
            // A delay of no time, so that the digits are not read as one.
            out.extend_from_slice(b"0*");
        }
        out.extend_from_slice(string);
    }
    for byte in out[start..]
        .iter_mut()
        .filter(|byte| **byte == NUL_PLACEHOLDER)
    {
        *byte = 0;
    }
}

/// Scripts print such a string raw, so `%` stays as it is, and a delay in the middle is dropped.
fn append_without_parameters(string: &[u8], out: &mut Vec<u8>) {
    if let (text, Some(delay)) = delay::split_final(string) {
        // For one line the star changes nothing, and it marks where the delay ends.
        let per_line = delay.per_line || delay::starts_with_one(text) || text.starts_with(b"*");
        append_leading(Delay { per_line, ..delay }, out);
    }
    delay::append_text(string, out);
}

/// Returns `None`, having perhaps appended a part, if termcap notation would send other bytes.
fn append_in_termcap_notation(code: [u8; 2], string: &[u8], out: &mut Vec<u8>) -> Option<()> {
    let start = out.len();
    let (text, delay) = delay::split_final(string);
    if let Some(delay) = delay {
        append_leading(delay, out);
    }
    let text_start = out.len();
    let one_form = matches!(&code, b"AF" | b"AB").then(|| colour::indexed_form(text));
    notation::translate(one_form.flatten().as_deref().unwrap_or(text), out)?;
    // The text must not run into the delay, or pass for one.
    let (_, text_as_read) = delay::split_leading(&out[start..]);
    (text_as_read.len() == out.len() - text_start).then_some(())
}

fn append_leading(delay: Delay<'_>, out: &mut Vec<u8>) {
    out.extend_from_slice(delay.number);
    out.extend(delay.per_line.then_some(b'*'));
}
