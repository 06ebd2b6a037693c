//! What a terminfo string is evaluated with.

use super::{Number, OutputError};

/// The values of the variables `A` to `Z`, which outlast a call.
pub type Variables = [i32; 26];

/// One of the values that `%p1` to `%p9` push. The string decides whether it is a number or text.
#[derive(Clone, Copy, Debug)]
pub enum Parameter<'a> {
    /// No value: zero, or empty text.
    Absent,
    /// A number. As text, it is in decimal.
    Number(i32),
    /// Text that is also a number, such as `007` or `2.5`.
    Numeral(&'a [u8], Number),
    /// Text that is no number.
    Text(&'a [u8]),
}

impl<'a> Parameter<'a> {
    /// Returns the value as a number, without its fraction. `place` counts from zero.
    #[inline]
    pub(super) fn to_number(self, place: u8) -> Result<i32, OutputError> {
        match self {
            Self::Absent => Ok(0),
            Self::Number(number) => Ok(number),
            Self::Numeral(_, number) => number.to_i32(),
            Self::Text(_) => Err(OutputError::TextForNumber(place + 1)),
        }
    }

    /// Returns the text that the value was given as, if it was.
    pub(super) fn text(self) -> Option<&'a [u8]> {
        match self {
            Self::Absent | Self::Number(_) => None,
            Self::Numeral(text, _) | Self::Text(text) => Some(text),
        }
    }
}
