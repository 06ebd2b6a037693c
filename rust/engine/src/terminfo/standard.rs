//! The capabilities that terminfo(5) lists, and their three names.

use super::table::{FLAGS, NAMES, NUMBERS, STRINGS};
use std::ops::Range;

pub(super) const COUNT: usize = FLAGS + NUMBERS + STRINGS;

/// Each kind of capability has names of its own: `ma` is both a number and a string.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Something that the terminal does or does not do.
    Flag,
    /// A size or a count.
    Number,
    /// Bytes to send, or bytes that a key sends.
    String,
}

impl Kind {
    /// Returns the places that this kind's standard capabilities have in the table.
    pub(super) const fn places(self) -> Range<usize> {
        match self {
            Self::Flag => 0..FLAGS,
            Self::Number => FLAGS..FLAGS + NUMBERS,
            Self::String => FLAGS + NUMBERS..COUNT,
        }
    }

    /// Returns a line for each standard capability of this kind: its termcap code, its capname and
    /// its long name, between spaces.
    pub fn names(self) -> &'static [u8] {
        let Range { start, end } = self.places();
        &NAMES[LINE_STARTS[start].into()..LINE_STARTS[end].into()]
    }
}

/// Where each line of the table starts, and where the last one ends.
const LINE_STARTS: [u16; COUNT + 1] = {
    let (mut starts, mut line, mut at) = ([0; COUNT + 1], 0, 0);
    while at < NAMES.len() {
        at += 1;
        if NAMES[at - 1] == b'\n' {
            line += 1;
            starts[line] = at as u16;
        }
    }
    assert!(line == COUNT);
    starts
};

/// The codes alone, so that reading them all touches little memory.
const CODES: &[[u8; 2]; COUNT] = &{
    let (mut codes, mut line) = ([[0; 2]; COUNT], 0);
    while line < COUNT {
        let start = LINE_STARTS[line] as usize;
        codes[line] = [NAMES[start], NAMES[start + 1]];
        line += 1;
    }
    codes
};

/// Each code as a number, with its place, sorted for a binary search.
static BY_CODE: [(u16, u16); COUNT] = {
    let (mut sorted, mut place) = ([(0, 0); COUNT], 0);
    while place < COUNT {
        let (code, mut at) = (u16::from_be_bytes(CODES[place]), place);
        while at > 0 && sorted[at - 1].0 > code {
            sorted[at] = sorted[at - 1];
            at -= 1;
        }
        sorted[at] = (code, place as u16);
        place += 1;
    }
    sorted
};

/// One of the standard capabilities.
///
/// ```
/// use term_cap_engine::terminfo::Standard;
///
/// const MOTION: Standard = Standard::named("cup");
/// assert_eq!(&MOTION.code(), b"cm");
/// assert_eq!(MOTION.varname(), b"cursor_address");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Standard(pub(super) usize);

impl Standard {
    /// Returns the capability with this capname. It is meant for constants, where a wrong name
    /// fails to compile.
    ///
    /// # Panics
    ///
    /// If there is no such capability.
    pub const fn named(capname: &str) -> Self {
        let (wanted, mut line) = (capname.as_bytes(), 0);
        loop {
            let (start, mut same) = (LINE_STARTS[line] as usize + "cm ".len(), 0);
            while same < wanted.len() && NAMES[start + same] == wanted[same] {
                same += 1;
            }
            if same == wanted.len() && NAMES[start + same] == b' ' {
                return Self(line);
            }
            line += 1;
        }
    }

    /// Returns the capabilities that have this termcap code. Three codes have two.
    pub fn with_code(code: [u8; 2]) -> impl DoubleEndedIterator<Item = Self> {
        let code = u16::from_be_bytes(code);
        let from_first = &BY_CODE[BY_CODE.partition_point(|&(listed, _)| listed < code)..];
        let count = from_first
            .iter()
            .take_while(|&&(listed, _)| listed == code)
            .count();
        from_first[..count]
            .iter()
            .map(|&(_, place)| Self(place.into()))
    }

    /// Returns whether it is a flag, a number or a string.
    #[inline]
    pub fn kind(self) -> Kind {
        match self.0 {
            place if place < FLAGS => Kind::Flag,
            place if place < FLAGS + NUMBERS => Kind::Number,
            _ => Kind::String,
        }
    }

    /// Returns its name in termcap, such as `cm`.
    #[inline]
    pub fn code(self) -> [u8; 2] {
        CODES[self.0]
    }

    /// Returns its name in terminfo, such as `cup`.
    pub fn capname(self) -> &'static [u8] {
        self.column(1)
    }

    /// Returns its long name, such as `cursor_address`.
    pub fn varname(self) -> &'static [u8] {
        self.column(2)
    }

    fn column(self, column: usize) -> &'static [u8] {
        let line = &NAMES[LINE_STARTS[self.0].into()..];
        let mut words = line.split(u8::is_ascii_whitespace);
        words.nth(column).unwrap_or_default()
    }
}
