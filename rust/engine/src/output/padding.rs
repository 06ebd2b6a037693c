//! Fills a delay with pad characters, counted as BSD and Perl's own Term::Cap count them.

use super::number::SIGNED_END;
use super::sink::{self, Sink};
use super::OutputError;
use crate::delay::{self, Delay};

/// On a line this fast or faster, core sends no padding.
const NO_PADDING_AT: f64 = 0.1;

/// How to fill a delay.
#[derive(Clone, Copy, Debug)]
pub struct Padding<'a> {
    /// The time that one pad character takes to send.
    pub milliseconds_each: f64,
    /// What to send. In Term::Cap it can be any string.
    pub pad_character: &'a [u8],
}

impl Padding<'_> {
    /// Writes the padding for one delay of an operation that affects so many `lines`.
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
        // Perl's `x` repeats nothing for NaN, or for a count that overflows an integer.
        if each > NO_PADDING_AT && count < SIGNED_END {
            // By way of a signed integer, which one instruction makes.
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
