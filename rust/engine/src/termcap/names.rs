//! The names field: the first field of an entry, which holds the terminal's pipe-separated names.

use super::lines::{self, continued, first_line, is_space, start_of_line, trim_start};
use memchr::memchr;

/// The names field of one entry in a file.
pub(super) struct NamesField<'a> {
    /// The field as written, with its colon if it has one.
    pub text: &'a [u8],
    /// The offset at which the entry starts.
    pub start: usize,
    /// The offset of the first line after the field.
    pub next_line: usize,
}

impl<'a> NamesField<'a> {
    /// Reads the names field that begins at offset `start`. The field is empty if the line begins
    /// with a tab or `#`, because such a line cannot start an entry.
    pub fn at(file: &'a [u8], start: usize) -> Self {
        let mut line_start = start;
        loop {
            let (line, rest) = first_line(&file[line_start..]);
            let next_line = file.len() - rest.len();
            let end = if matches!(file.get(start), Some(b'\t' | b'#')) {
                start
            } else if let Some(colon) = memchr(b':', line) {
                line_start + colon + 1
            } else if continued(line).is_none() {
                line_start + line.len()
            } else if continues_names(rest) {
                line_start = next_line;
                continue;
            } else {
                next_line
            };
            return Self {
                text: &file[start..end],
                start,
                next_line,
            };
        }
    }

    /// Reads the names field for the line that contains offset `at`. The field may begin on an
    /// earlier line, but the backward search stops at offset `floor`.
    pub fn around(file: &'a [u8], at: usize, floor: usize) -> Self {
        let mut line_start = floor + start_of_line(&file[floor..], at - floor);
        let mut start = line_start;
        while line_start > floor && continues_names(&file[line_start..]) {
            line_start = floor + start_of_line(&file[floor..], line_start - 1 - floor);
            let (line, _) = first_line(&file[line_start..]);
            if continued(line).is_none() || memchr(b':', line).is_some() {
                break;
            }
            if !matches!(line[0], b'\t' | b'#') {
                start = line_start;
            }
        }
        Self::at(file, start)
    }
}

/// Whether `line` can continue an unfinished names field. Any other line can start a new entry,
/// even after a continuation backslash.
fn continues_names(line: &[u8]) -> bool {
    matches!(line.first(), Some(b'\t' | b' ' | b'|'))
}

/// Returns the names in a names field. A name counts only if a `|`, a colon or a continuation
/// follows it.
pub(super) fn split(field: &[u8]) -> impl Iterator<Item = &[u8]> {
    field
        .split_inclusive(|&byte| byte == b'|')
        .filter_map(|piece| {
            let closed = piece
                .strip_suffix(b"|")
                .or_else(|| piece.strip_suffix(b":"));
            let mut name = closed.unwrap_or(piece);
            if memchr(b'\n', name).is_none() {
                return closed;
            }
            while let (line, rest @ [_, ..]) = first_line(name) {
                if continued(line) != Some(b"") {
                    break;
                }
                name = trim_start(rest, is_space);
            }
            Some(continued(name).unwrap_or(name))
        })
}

pub(super) fn contains(field: &[u8], name: &[u8]) -> bool {
    split(field).any(|listed| listed == name)
}

/// Whether the `TERMCAP` variable holds an entry, not a path, and `name` is among its names.
pub(super) fn variable_describes(variable: &[u8], name: &[u8]) -> bool {
    let mut text = lines::without_bom(variable);
    // Skip leading comments: the output of `infocmp -C` starts with some, and one contains a colon.
    while text.starts_with(b"#") {
        text = first_line(text).1;
    }
    let end = memchr(b':', text).map_or(text.len(), |colon| colon + 1);
    !variable.starts_with(b"/") && contains(&text[..end], name)
}
