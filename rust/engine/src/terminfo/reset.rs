//! Termcap's `me`. Terminfo's `sgr0` also leaves the graphics character set, which termcap
//! programs do not expect, so ncurses puts `sgr` with no attributes and no such switch in its place.

use super::compiled::Section;
use super::derive::{ENTER_GRAPHICS, EXIT_ATTRIBUTES, EXIT_GRAPHICS, SET_ATTRIBUTES};
use crate::output;
use memchr::memmem;

/// Returns the string to use for `me`, or `None` to keep `sgr0`. Unless `use_switches` is set, the
/// terminal's strings to enter and leave graphics are treated as unknown.
pub(super) fn attributes_off(section: &Section<'_>, use_switches: bool) -> Option<Vec<u8>> {
    let string = |place: usize| section.strings[place].present();
    let switch = |place| string(place).filter(|_| use_switches).unwrap_or_default();
    let (enter, exit) = (switch(ENTER_GRAPHICS), switch(EXIT_GRAPHICS));
    let with_graphics = |graphics| {
        let mut bytes = Vec::with_capacity(32);
        let parameters = [0, 0, 0, 0, 0, 0, 0, 0, graphics];
        output::evaluate(string(SET_ATTRIBUTES)?, parameters, &mut bytes).ok()?;
        Some(bytes)
    };

    let mut all_off = with_switch_last(string(EXIT_ATTRIBUTES)?.to_vec(), exit);
    let graphics = with_switch_last(with_graphics(1)?, enter);
    let mut plain = with_switch_last(with_graphics(0)?, exit);
    if !agree(&plain, &all_off) || agree(&plain, &graphics) {
        return None;
    }
    if let Some(span) = find_switch(&plain, exit).or_else(|| find_primary_font(&plain)) {
        plain.drain(span);
        return Some(plain);
    }
    match memmem::find(&all_off, &plain) {
        // ncurses cuts up to the length of `plain` here, wherever the match starts.
        Some(start) if all_off != plain && start <= plain.len() => {
            all_off.drain(start..plain.len());
            Some(all_off)
        }
        _ => Some(plain),
    }
}

fn with_switch_last(mut string: Vec<u8>, switch: &[u8]) -> Vec<u8> {
    if string.starts_with(switch) {
        string.rotate_left(switch.len());
    }
    string
}

/// Splits a control sequence into its introducer and the rest.
fn split_introducer(string: &[u8]) -> Option<(&[u8], &[u8])> {
    match string {
        [0x1b, b'[', ..] => Some(string.split_at(2)),
        // ncurses looks for decimal 233, not the octal 233 that is the 8-bit introducer.
        [233, ..] => Some(string.split_at(1)),
        _ => None,
    }
}

/// Skips a parameter of zero, which means the same as none.
fn skip_zero(parameters: &[u8]) -> &[u8] {
    match parameters {
        [b'0', b';', rest @ ..] => rest,
        [b'0', last, ..] if last.is_ascii_alphabetic() => &parameters[1..],
        _ => parameters,
    }
}

/// Whether one string starts with the other, an initial zero parameter aside.
fn agree(a: &[u8], b: &[u8]) -> bool {
    let (a, b) = match (split_introducer(a), split_introducer(b)) {
        (Some((one, a)), Some((other, b))) if one == other && a.first() != b.first() => {
            (skip_zero(a), skip_zero(b))
        }
        _ => (a, b),
    };
    !a.is_empty() && !b.is_empty() && (a.starts_with(b) || b.starts_with(a))
}

/// Finds `switch` in a longer string. A delay that ends it matches any delay, and is left there.
fn find_switch(string: &[u8], switch: &[u8]) -> Option<std::ops::Range<usize>> {
    if switch.is_empty() || string.len() <= switch.len() {
        return None;
    }
    let delay = memmem::rfind(switch, b"$<").filter(|_| switch.ends_with(b">"));
    let start = memmem::find(string, &switch[..delay.map_or(switch.len(), |at| at + 2)])?;
    Some(start..start + delay.unwrap_or(switch.len()))
}

/// Finds the parameter 10, which selects the primary font, at the start of an SGR sequence.
fn find_primary_font(string: &[u8]) -> Option<std::ops::Range<usize>> {
    let parameters = skip_zero(
        split_introducer(string)
            .filter(|_| string.ends_with(b"m"))?
            .1,
    );
    let zero = parameters.strip_prefix(b"1")?;
    let rest = Some(skip_zero(zero)).filter(|rest| rest.len() < zero.len())?;
    let start = string.len() - parameters.len();
    Some(start - usize::from(string[start - 1] == b';')..string.len() - rest.len())
}
