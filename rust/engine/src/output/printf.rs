//! Integers as printf(3) writes them.

use super::sink::{self, Sink};
use super::OutputError;

/// The digits of a number, at the end of a buffer long enough for any radix used here.
struct Digits {
    buffer: [u8; 24],
    start: usize,
}

impl Digits {
    #[inline]
    fn new(mut value: u64, alphabet: &[u8]) -> Self {
        let radix = alphabet.len() as u64;
        let mut digits = Self {
            buffer: [0; 24],
            start: 24,
        };
        loop {
            digits.start -= 1;
            digits.buffer[digits.start] = alphabet[(value % radix) as usize];
            value /= radix;
            if value == 0 {
                return digits;
            }
        }
    }

    #[inline]
    fn bytes(&self) -> &[u8] {
        &self.buffer[self.start..]
    }
}

/// Writes `value` as `%0*d` does, for a `width` of at most three.
#[inline(always)]
pub(super) fn zero_filled(value: i64, width: usize, out: &mut impl Sink) {
    // Nearly every coordinate takes this branch.
    if let Ok(small @ 0..=999) = u32::try_from(value) {
        if small > 99 || width > 2 {
            out.push(b'0' + (small / 100) as u8);
        }
        if small > 9 || width > 1 {
            out.push(b'0' + (small / 10 % 10) as u8);
        }
        return out.push(b'0' + (small % 10) as u8);
    }
    zero_filled_in_full(value, width, out);
}

#[cold]
fn zero_filled_in_full(value: i64, width: usize, out: &mut impl Sink) {
    let digits = Digits::new(value.unsigned_abs(), b"0123456789");
    if value < 0 {
        out.push(b'-');
    }
    out.repeat(b"0", width.saturating_sub(1 + digits.bytes().len()));
    out.extend(digits.bytes());
}

/// What terminfo allows between a `%` and its letter: `[:][flags][width][.precision]`.
#[derive(Default)]
pub(super) struct Format {
    left_aligned: bool,
    zero_filled: bool,
    alternate: bool,
    positive_sign: &'static [u8],
    width: usize,
    precision: Option<usize>,
}

impl Format {
    /// Takes a format, perhaps empty, off the start of `text`.
    #[inline]
    pub fn take(text: &mut &[u8]) -> Self {
        let mut format = Self::default();
        // Without a colon, `-` and `+` are operators.
        let mut signs_are_flags = false;
        while let [byte, rest @ ..] = *text {
            match byte {
                b':' => signs_are_flags = true,
                b'-' if signs_are_flags => format.left_aligned = true,
                b'+' if signs_are_flags => format.positive_sign = b"+",
                b' ' if format.positive_sign.is_empty() => format.positive_sign = b" ",
                b' ' => {}
                b'#' => format.alternate = true,
                b'.' => format.precision = Some(0),
                b'0' if format.width == 0 && format.precision.is_none() => {
                    format.zero_filled = true
                }
                b'0'..=b'9' => {
                    let number = format.precision.as_mut().unwrap_or(&mut format.width);
                    *number = number
                        .saturating_mul(10)
                        .saturating_add(usize::from(byte - b'0'));
                }
                _ => break,
            }
            *text = rest;
        }
        format
    }

    /// Writes `value` as the conversion `letter` does: one of `d`, `o`, `x` and `X`.
    pub fn write(&self, letter: u8, value: i32, out: &mut impl Sink) -> Result<(), OutputError> {
        let bits = u64::from(value as u32);
        let marked = |prefix: &'static [u8]| {
            if self.alternate && value != 0 {
                prefix
            } else {
                b""
            }
        };
        let (prefix, digits) = match letter {
            b'o' => (&b""[..], Digits::new(bits, b"01234567")),
            b'x' => (marked(b"0x"), Digits::new(bits, b"0123456789abcdef")),
            b'X' => (marked(b"0X"), Digits::new(bits, b"0123456789ABCDEF")),
            _ => (
                if value < 0 { b"-" } else { self.positive_sign },
                Digits::new(value.unsigned_abs().into(), b"0123456789"),
            ),
        };
        let digits = if value == 0 { b"" } else { digits.bytes() };
        let mut zeros = self.precision.unwrap_or(1).saturating_sub(digits.len());
        if letter == b'o' && self.alternate {
            zeros = zeros.max(1);
        }
        let mut blanks = self
            .width
            .saturating_sub(zeros.saturating_add(prefix.len() + digits.len()));
        if self.zero_filled && !self.left_aligned && self.precision.is_none() {
            zeros += std::mem::take(&mut blanks);
        }
        let (before, after) = if self.left_aligned {
            (0, blanks)
        } else {
            (blanks, 0)
        };
        sink::repeat(out, b" ", before)?;
        out.extend(prefix);
        sink::repeat(out, b"0", zeros)?;
        out.extend(digits);
        sink::repeat(out, b" ", after)
    }

    /// Writes an empty string as `%s` does.
    pub fn write_empty(&self, out: &mut impl Sink) -> Result<(), OutputError> {
        sink::repeat(out, b" ", self.width)
    }
}
