//! A shortcut for what nearly every call asks: `\E[%i%d;%dH` and its kin, at a place on a screen.

use super::{printf, Sink};

/// Longer strings are left to the full expanders, which mind the limit on output.
const LONGEST: usize = 64;

/// Writes `string` if its only codes are `%i` and at most two `%d`, on which all dialects agree.
/// Otherwise returns `None`, and leaves `out` empty.
#[inline(always)]
pub(super) fn expand(string: &[u8], values: [u16; 2], out: &mut impl Sink) -> Option<()> {
    if string.len() > LONGEST {
        return None;
    }
    let (mut bytes, mut values, mut increment) = (string.iter(), values.iter(), 0);
    while let Some(&byte) = bytes.next() {
        if byte != b'%' {
            out.push(byte);
            continue;
        }
        match (bytes.next(), values.as_slice()) {
            (Some(b'i'), _) => increment += 1,
            (Some(b'd'), &[value, ..]) => {
                printf::zero_filled(i64::from(value) + increment, 1, out);
                values.next();
            }
            _ => {
                out.clear();
                return None;
            }
        }
    }
    Some(())
}
