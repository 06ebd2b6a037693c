//! The parameters and variables that a terminfo string is evaluated with.

use super::{Number, OutputError};

/// The values of the variables `A` to `Z`, which persist between calls.
pub type Variables = [i32; 26];

/// A parameter that one of `%p1` to `%p9` pushes. The code that pops it decides whether it is used
/// as a number or as text.
#[derive(Clone, Copy, Debug)]
pub enum Parameter<'a> {
    /// A missing parameter, which reads as zero or as empty text.
    Absent,
    /// A number. If it is used as text, it is formatted in decimal.
    Number(i32),
    /// Text that is also a number, such as `007` or `2.5`.
    Numeral(&'a [u8], Number),
    /// Text that is not a number.
    Text(&'a [u8]),
}

impl<'a> Parameter<'a> {
    /// Returns the parameter as a number, truncating any fraction. `index` is its zero-based
    /// position, for the error.
    #[inline]
    pub(super) fn to_number(self, index: u8) -> Result<i32, OutputError> {
        match self {
            Self::Absent => Ok(0),
            Self::Number(number) => Ok(number),
            Self::Numeral(_, number) => number.to_i32(),
            Self::Text(_) => Err(OutputError::TextForNumber(index + 1)),
        }
    }

    /// Returns the parameter's text, or `None` if it was not passed as text.
    pub(super) fn text(self) -> Option<&'a [u8]> {
        match self {
            Self::Absent | Self::Number(_) => None,
            Self::Numeral(text, _) | Self::Text(text) => Some(text),
        }
    }
}
