//! Why a string gave no output.

use super::Number;
use crate::limits::Limit;
use std::fmt;

/// Why a string gave no output.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum OutputError {
    /// The string needs something that the caller left out: padding for a delay, a motion to undo a
    /// step, UTF-8 for a character above 255, or the variables `A` to `Z`.
    MissingSetting,
    /// A `%` code belongs to neither notation, or needs text where there are only numbers.
    UnknownCode,
    /// The output would exceed [`Limit::Output`].
    TooLong,
    /// A character's value is infinite or NaN.
    CharacterNotFinite(f64),
    /// A character's value is negative or too large; this is its 64-bit pattern.
    CharacterOutOfRange(u64),
    /// A value for a terminfo string does not fit its 32-bit arithmetic.
    ParameterOutOfRange,
    /// A terminfo string divides by zero.
    DivisionByZero,
    /// This value, counted from one, is text where the string needs a number.
    TextForNumber(u8),
    /// This value, counted from one, holds a control character.
    ControlCharacter(u8),
    /// There are more than nine values.
    TooManyValues,
}

impl fmt::Display for OutputError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::MissingSetting => f.write_str("A terminal setting is missing"),
            Self::UnknownCode => f.write_str("Unknown % code"),
            Self::TooLong => write!(f, "The result exceeds {}", Limit::Output),
            // These two are what core dies with, from Perl's sprintf.
            Self::CharacterNotFinite(value) => {
                write!(
                    f,
                    "Cannot printf {} with 'c'",
                    Number::non_finite_name(value)
                )
            }
            Self::CharacterOutOfRange(value) => write!(
                f,
                "Use of code point {value:#X} is not allowed; the permissible max is {:#X}",
                i64::MAX
            ),
            Self::ParameterOutOfRange => {
                f.write_str("A value is beyond the limit of 32 bits for a terminfo string")
            }
            Self::DivisionByZero => f.write_str("Illegal division by zero in a terminfo string"),
            Self::TextForNumber(place) => write!(f, "Value {place} is text, but must be a number"),
            Self::ControlCharacter(place) => write!(f, "Value {place} holds a control character"),
            Self::TooManyValues => {
                f.write_str("Too many values: a terminfo string takes at most 9")
            }
        }
    }
}

impl std::error::Error for OutputError {}
