//! Turns a delay into pad characters, calculating their number as BSD and core do.

use super::number::SIGNED_END;
use super::sink::{self, Sink};
use super::OutputError;
use crate::delay::{self, Delay};

/// Core sends no padding if a character takes this many milliseconds or fewer.
const NO_PADDING_AT: f64 = 0.1;

/// The settings for turning a delay into pad characters.
#[derive(Clone, Copy, Debug)]
pub struct Padding<'a> {
    /// The time that one pad character takes to send.
    pub milliseconds_each: f64,
    /// The pad character. In Term::Cap it can be a string of any length.
    pub pad_character: &'a [u8],
}

impl Padding<'_> {
    /// Writes the padding for one delay. `lines` is the number of lines that the operation affects.
    #[inline(always)]
    pub(super) fn fill(
        &self,
        delay: Delay<'_>,
        lines: f64,
        out: &mut impl Sink,
    ) -> Result<(), OutputError> {
        let each = self.milliseconds_each;
        let lines = if delay.per_line { lines } else { 1.0 };
        let count = (delay.milliseconds() * lines + each / 2.0) / each;
        // Core pads with Perl's `x` operator, which returns an empty string if the count is NaN or
        // overflows a signed integer.
        if each > NO_PADDING_AT && count < SIGNED_END {
            // Convert through `i64`, because converting a float to a signed integer is cheaper.
            let count = usize::try_from((count as i64).max(0)).unwrap_or(usize::MAX);
            sink::repeat(out, self.pad_character, count)?;
        }
        Ok(())
    }

    /// Writes `text`, with padding in place of each `$<..>`.
    pub(super) fn fill_bracketed(
        &self,
        text: &[u8],
        lines: f64,
        out: &mut impl Sink,
    ) -> Result<(), OutputError> {
        delay::pieces(text).try_for_each(|(text, delay)| {
            sink::append(out, text)?;
            delay.map_or(Ok(()), |delay| self.fill(delay, lines, out))
        })
    }
}
