//! Perl's extended UTF-8, which can encode any 63-bit value.

use crate::output::Sink;

pub(crate) fn encode(character: u64, out: &mut impl Sink) {
    let (lead, continuations) = match character {
        0..=0x7f => (0x00, 0),
        0x80..=0x7ff => (0xc0, 1),
        0x800..=0xffff => (0xe0, 2),
        0x1_0000..=0x1f_ffff => (0xf0, 3),
        0x20_0000..=0x3ff_ffff => (0xf8, 4),
        0x400_0000..=0x7fff_ffff => (0xfc, 5),
        0x8000_0000..=0xf_ffff_ffff => (0xfe, 6),
        _ => (0xff, 12),
    };
    let above = |groups: u32| character.checked_shr(6 * groups).unwrap_or(0) as u8;
    out.push(lead | above(continuations));
    for group in (0..continuations).rev() {
        out.push(0x80 | above(group) & 0x3f);
    }
}

/// Removes and returns the first character of `text`, or returns zero if `text` is empty. A
/// character is a UTF-8 sequence if `utf8` is set, and a byte otherwise.
#[inline]
pub(crate) fn take_character(text: &mut &[u8], utf8: bool) -> u32 {
    let (&lead, mut rest) = text.split_first().unwrap_or((&0, text));
    let mut character = u32::from(lead);
    if utf8 && lead >= 0xc0 {
        character &= 0x7f >> lead.leading_ones();
        while let [byte @ 0x80..=0xbf, after @ ..] = rest {
            character = character << 6 | u32::from(byte & 0x3f);
            rest = after;
        }
    }
    *text = rest;
    character
}

/// Returns the offset of each character in `text`, which is UTF-8 if `utf8` is set.
pub(crate) fn character_starts(text: &[u8], utf8: bool) -> impl Iterator<Item = usize> + '_ {
    (0..text.len()).filter(move |&at| !utf8 || text[at] & 0xc0 != 0x80)
}
