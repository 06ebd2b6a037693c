//! Capabilities that termcap programs expect and terminfo leaves implicit.

use super::codes::{index, FLAGS, NUMBERS, STRINGS};
use super::compiled::{Section, Slot};
use super::Conversion;

macro_rules! places {
    ($table:ident: $($name:ident = $code:literal),* $(,)?) => {
        $(pub(super) const $name: usize = index($table, $code);)*
    };
}

places!(FLAGS: BACKSPACES = b"bs", LINEFEED_IS_NEWLINE = b"NL");
places!(NUMBERS:
    STANDOUT_GLITCH = b"sg", UNDERLINE_GLITCH = b"ug",
    RETURN_DELAY = b"dC", NEWLINE_DELAY = b"dN", BACKSPACE_DELAY = b"dB", TAB_DELAY = b"dT",
);
places!(STRINGS:
    RETURN = b"cr", NEWLINE = b"nw", LEFT = b"le", TAB = b"ta", BACKSPACE = b"bc",
    INIT_3 = b"i3", TERMCAP_INIT_2 = b"i2",
    RESET_1 = b"r1", RESET_2 = b"r2", RESET_3 = b"r3", TERMCAP_RESET = b"rs",
    INSERT_ONE = b"ic", INSERT_MANY = b"IC", ENTER_INSERT = b"im", EXIT_INSERT = b"ei",
    ENTER_UNDERLINE = b"us", SET_ATTRIBUTES = b"sa", EXIT_ATTRIBUTES = b"me",
    ENTER_GRAPHICS = b"as", EXIT_GRAPHICS = b"ae", GRAPHICS_MAP = b"ac",
);

/// Adds and renames capabilities as ncurses does when it presents terminfo as termcap.
pub(super) fn apply(section: &mut Section<'_>, conversion: Conversion) {
    let Section {
        flags,
        numbers,
        strings,
    } = section;
    let flag = |holds| {
        if holds {
            Slot::Present(())
        } else {
            Slot::Absent
        }
    };
    let has = |strings: &[Slot<&[u8]>], place: usize| strings[place].present().is_some();

    for (string, delay) in [
        (RETURN, RETURN_DELAY),
        (NEWLINE, NEWLINE_DELAY),
        (LEFT, BACKSPACE_DELAY),
        (TAB, TAB_DELAY),
    ] {
        if let Some(number @ 1..) = strings[string].present().and_then(number_after_star) {
            numbers[delay] = Slot::Present(number);
        }
    }
    if numbers[UNDERLINE_GLITCH] == Slot::Absent && has(strings, ENTER_UNDERLINE) {
        numbers[UNDERLINE_GLITCH] = numbers[STANDOUT_GLITCH];
    }
    flags[LINEFEED_IS_NEWLINE] = flag(strings[NEWLINE].present() == Some(b"\n"));

    let resets_in_one = !has(strings, RESET_1) && !has(strings, RESET_3);
    for (from, to, applies) in [
        (INIT_3, TERMCAP_INIT_2, true),
        (RESET_2, TERMCAP_RESET, resets_in_one),
    ] {
        if applies && has(strings, from) && !has(strings, to) {
            strings[to] = std::mem::replace(&mut strings[from], Slot::Absent);
        }
    }

    match conversion {
        Conversion::Infocmp => {
            for twin in [INIT_3, RESET_2] {
                if has(strings, twin) && strings[twin] == strings[TERMCAP_RESET] {
                    strings[twin] = Slot::Absent;
                }
            }
            // Old editors insert characters only if the entry names an insert mode.
            if has(strings, INSERT_ONE) || has(strings, INSERT_MANY) {
                for mode in [ENTER_INSERT, EXIT_INSERT] {
                    if strings[mode] == Slot::Absent {
                        strings[mode] = Slot::Present(b"");
                    }
                }
            }
        }
        Conversion::Library { .. } => {
            if let Some(left) = strings[LEFT].present() {
                flags[BACKSPACES] = flag(left == b"\x08");
                if left != b"\x08" {
                    strings[BACKSPACE] = strings[LEFT];
                }
            }
        }
    }
}

/// ncurses takes the number after a `*` for the string's delay, though delays precede it.
fn number_after_star(string: &[u8]) -> Option<i32> {
    let after = string.splitn(2, |&byte| byte == b'*').nth(1)?;
    let digits = after
        .iter()
        .take_while(|byte| byte.is_ascii_digit())
        .count();
    std::str::from_utf8(&after[..digits]).ok()?.parse().ok()
}

/// Returns the pairs of a graphics map sorted by their first byte, as `infocmp` lists them.
/// The last pair for a byte counts, and an odd byte stays at the end. `None` means "as it is".
pub(super) fn sorted_graphics_map(map: &[u8]) -> Option<Vec<u8>> {
    let keys = map.iter().step_by(2);
    if keys.clone().zip(keys.skip(1)).all(|(key, next)| key < next) {
        return None;
    }
    let mut glyphs = [0; 256];
    let pairs = map.chunks_exact(2);
    let odd = pairs.remainder();
    for pair in pairs {
        glyphs[usize::from(pair[0])] = pair[1];
    }
    let mut sorted = Vec::with_capacity(map.len());
    for (key, glyph) in (0..=u8::MAX).zip(glyphs).filter(|&(_, glyph)| glyph != 0) {
        sorted.extend_from_slice(&[key, glyph]);
    }
    sorted.extend_from_slice(odd);
    Some(sorted)
}
