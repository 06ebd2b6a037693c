//! A shortcut for the commonest call: ANSI-style cursor movement, such as `\E[%i%d;%dH`, with small
//! coordinates.
//!
//! Each function expands a string whose only codes are `%i` and plain decimal values. For any other
//! string, or a value above 999, it returns `None` and leaves `out` empty. The caller must handle
//! delays.

use super::{printf, Sink};

/// Longer strings go to the general expanders, which enforce the output limit.
const MAX_LENGTH: usize = 64;

/// Expands termcap notation with at most two `%d` codes. Core and BSD agree on the first two
/// values, but not on a third.
#[inline(always)]
pub(super) fn termcap(string: &[u8], values: [u16; 2], out: &mut impl Sink) -> Option<()> {
    let (mut values, mut increment) = (values.iter(), 0);
    expand(string, out, |codes, out| match codes {
        [b'i', rest @ ..] => {
            increment += 1;
            Some(rest)
        }
        [b'd', rest @ ..] => {
            printf::three_digits(u32::from(*values.next()?) + increment, 1, out)?;
            Some(rest)
        }
        _ => None,
    })
}

/// Expands terminfo notation with `%p1%d` and `%p2%d`. A `$<..>` delay is copied unchanged.
#[inline(always)]
pub(super) fn terminfo(string: &[u8], values: [u16; 2], out: &mut impl Sink) -> Option<()> {
    let mut increment = 0;
    expand(string, out, |codes, out| match codes {
        [b'i', rest @ ..] => {
            increment = 1;
            Some(rest)
        }
        [b'p', digit @ (b'1' | b'2'), b'%', b'd', rest @ ..] => {
            let value = values[usize::from(digit - b'1')];
            printf::three_digits(u32::from(value) + increment, 1, out)?;
            Some(rest)
        }
        _ => None,
    })
}

/// Copies `string` to `out`, calling `on_percent` with the text after each `%`. The callback writes
/// the code's output and returns the text after the code, or `None` for an unsupported code.
#[inline(always)]
fn expand<'a, Out: Sink>(
    mut string: &'a [u8],
    out: &mut Out,
    mut on_percent: impl FnMut(&'a [u8], &mut Out) -> Option<&'a [u8]>,
) -> Option<()> {
    if string.len() > MAX_LENGTH {
        return None;
    }
    while let [byte, rest @ ..] = string {
        string = rest;
        if *byte != b'%' {
            out.push(*byte);
        } else if let Some(rest) = on_percent(rest, out) {
            string = rest;
        } else {
            out.clear();
            return None;
        }
    }
    Some(())
}
