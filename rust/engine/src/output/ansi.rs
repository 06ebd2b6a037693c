//! A shortcut for what nearly every call asks: `\E[%i%d;%dH` and its kin, at a place on a screen.
//!
//! Each function writes a string whose only codes are `%i` and decimal values. For any other it
//! returns `None` and leaves `out` empty. Delays are the caller's concern.

use super::{printf, Sink};

/// Longer strings are left to the full expanders, which mind the limit on output.
const LONGEST: usize = 64;

/// For termcap notation, with at most two `%d`: on those, Perl and BSD agree.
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

/// For terminfo notation, with `%p1%d` and `%p2%d`. A `$<..>` is copied.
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

/// `on_percent` is given what follows a `%`, and returns what follows the code.
#[inline(always)]
fn expand<'a, Out: Sink>(
    mut string: &'a [u8],
    out: &mut Out,
    mut on_percent: impl FnMut(&'a [u8], &mut Out) -> Option<&'a [u8]>,
) -> Option<()> {
    if string.len() > LONGEST {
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
