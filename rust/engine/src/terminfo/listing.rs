//! What `infocmp -C` does to make an entry fit, as far as that shows in the value of `me`.
//!
//! Termcap had no map of line-drawing characters. For a terminal that needs one, `infocmp -C`
//! forgets the switches to and from graphics, and so leaves the switch in `me`. Core has that
//! value, so it is ours too.

use super::codes::{self, KNOWN_TO_BSD};
use super::compiled::Section;
use super::derive::GRAPHICS_MAP;
use crate::output::is_terminfo_notation;
use crate::{Entry, Value};

/// The longest entry that is listed without dropping anything.
const BSD_ENTRY_SIZE: usize = 1023;
/// The columns that a line has for its fields, colons not counted.
const LINE_ROOM: usize = 51;
const LINE_BREAK: &str = "\\\n\t:";

/// Whether the terminal draws lines with other characters than a VT100 does.
pub(super) fn remaps_lines(section: &Section<'_>) -> bool {
    let map = section.strings[GRAPHICS_MAP].present().unwrap_or_default();
    map.chunks_exact(2)
        .any(|pair| b"jklmnqtuvwx".contains(&pair[0]) && pair[0] != pair[1])
}

/// Whether the switches survive all the same: they do when the listing is too long as it stands,
/// and short enough without the strings in terminfo notation.
pub(super) fn keeps_switches(entry: &Entry) -> bool {
    length(entry, true) > BSD_ENTRY_SIZE && length(entry, false) <= BSD_ENTRY_SIZE
}

fn length(entry: &Entry, with_terminfo_notation: bool) -> usize {
    let known = entry
        .capabilities()
        .filter(|(code, _)| codes::contains(KNOWN_TO_BSD, code));
    // Flags, numbers and strings each start a line, and are sorted by code.
    let mut fields = Vec::new();
    for (code, value) in known {
        let (group, length) = match value {
            Value::Flag => (0, "xx".len()),
            Value::Number(digits) => (1, "xx#".len() + digits.len()),
            Value::Cancelled if codes::contains(codes::NUMBERS, code) => (1, "xx@".len()),
            Value::Cancelled => (2, "xx@".len()),
            Value::String(text) if !is_terminfo_notation(text) => {
                (2, "xx=".len() + escaped_length(text))
            }
            Value::String(text) if with_terminfo_notation => {
                (2, "..xx=".len() + escaped_length(text))
            }
            Value::String(_) => continue,
        };
        let field = (group, code, length);
        fields.insert(fields.partition_point(|&earlier| earlier < field), field);
    }

    let mut total = entry
        .text()
        .iter()
        .take_while(|&&byte| byte != b':')
        .count()
        + ":".len();
    let (mut line_group, mut used) = (None, 0);
    for (group, _, length) in fields {
        if line_group != Some(group) || used + length > LINE_ROOM {
            (line_group, used) = (Some(group), 0);
            total += LINE_BREAK.len();
        }
        used += length;
        total += length + ":".len();
    }
    total
}

/// Control characters take the short form `^X` before a digit, or in a string with little else.
fn escaped_length(string: &[u8]) -> usize {
    let (mut length, mut controls) = (0, 0);
    for (at, byte) in string.iter().enumerate() {
        length += match byte {
            0 | 0x1b | b'\r' | b'\n' | b'\\' => 2,
            1..=0x1f if string.get(at + 1).map_or(false, u8::is_ascii_digit) => 2,
            1..=0x1f => {
                controls += 1;
                0
            }
            b':' | b'^' | 0x7f.. => 4,
            _ => 1,
        };
    }
    length + controls * if length < 4 { 2 } else { 4 }
}
