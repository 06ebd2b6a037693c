//! Numbers that follow Perl's arithmetic, so that `Tgoto` treats coordinates as core does.

use super::OutputError;

/// 2⁶³, the smallest integer that Perl stores as unsigned.
pub(super) const SIGNED_END: f64 = 9_223_372_036_854_775_808.0;

/// A number in one of Perl's three representations: IV, UV or NV.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Number {
    /// An integer.
    Signed(i64),
    /// An integer above `i64::MAX`.
    Unsigned(u64),
    /// Anything else, infinities and NaN included.
    Real(f64),
}

impl From<i32> for Number {
    #[inline]
    fn from(value: i32) -> Self {
        Self::Signed(value.into())
    }
}

impl Number {
    /// Returns the nearest floating-point value.
    #[inline]
    pub fn to_f64(self) -> f64 {
        match self {
            Self::Signed(value) => value as f64,
            Self::Unsigned(value) => value as f64,
            Self::Real(value) => value,
        }
    }

    /// Returns the integer that Perl's `%d` prints. An infinity or NaN is returned as the error.
    #[inline]
    pub(super) fn to_i64(self) -> Result<i64, f64> {
        match self {
            Self::Signed(value) => Ok(value),
            Self::Unsigned(value) => Ok(value as i64),
            Self::Real(value) if !value.is_finite() => Err(value),
            Self::Real(value) if value < SIGNED_END => Ok(value as i64),
            Self::Real(value) => Ok(value as u64 as i64),
        }
    }

    /// Returns the value if it is an integer that fits a `u16`, as screen coordinates do.
    #[inline]
    pub(super) fn to_u16(self) -> Option<u16> {
        match self {
            Self::Signed(value) => value.try_into().ok(),
            _ => None,
        }
    }

    pub(super) fn to_i32(self) -> Result<i32, OutputError> {
        Some(self.to_f64())
            .filter(|&value| value > f64::from(i32::MIN) - 1.0 && value < f64::from(i32::MAX) + 1.0)
            .map(|value| value as i32)
            .ok_or(OutputError::ParameterOutOfRange)
    }

    /// Adds as Perl does: exactly if the sum fits a 64-bit integer, otherwise in floating point.
    #[inline]
    pub(super) fn plus(self, addend: u32) -> Self {
        match self {
            Self::Signed(value) if value <= i64::MAX - i64::from(addend) => {
                Self::Signed(value + i64::from(addend))
            }
            _ => self.plus_beyond_signed(addend),
        }
    }

    #[cold]
    fn plus_beyond_signed(self, addend: u32) -> Self {
        let exact = match self {
            Self::Signed(value) => (value as u64).checked_add(addend.into()),
            Self::Unsigned(value) => value.checked_add(addend.into()),
            Self::Real(_) => None,
        };
        exact.map_or(
            Self::Real(self.to_f64() + f64::from(addend)),
            Self::Unsigned,
        )
    }

    /// Applies an integer operation. An infinity or NaN is returned unchanged.
    pub(super) fn map_integer(self, operation: impl FnOnce(i64) -> i64) -> Self {
        self.to_i64()
            .map_or(self, |value| Self::Signed(operation(value)))
    }

    pub(super) fn non_finite_name(value: f64) -> &'static str {
        match value {
            _ if value.is_nan() => "NaN",
            _ if value < 0.0 => "-Inf",
            _ => "Inf",
        }
    }
}
