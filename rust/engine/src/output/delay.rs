//! Delays, and the padding that fills them.

use super::number::SIGNED_END;
use super::sink::{self, Sink};
use super::OutputError;

/// On a line this fast or faster, core sends no padding.
const NO_PADDING_AT: f64 = 0.1;

/// How to fill a delay.
#[derive(Clone, Copy, Debug)]
pub struct Padding<'a> {
    /// The time that one filler takes to send.
    pub milliseconds_each: f64,
    /// What to send.
    pub filler: &'a [u8],
}

#[derive(Clone, Copy)]
pub(super) struct Delay {
    milliseconds: f64,
    per_line: bool,
}

/// Whether `string` starts with termcap's delay.
#[inline]
pub(super) fn starts_with_one(string: &[u8]) -> bool {
    string.first().map_or(false, is_numeric)
}

#[inline]
fn is_numeric(byte: &u8) -> bool {
    matches!(byte, b'0'..=b'9' | b'.')
}

/// Splits off termcap's delay: digits and dots, then perhaps `*`.
#[inline]
pub(super) fn split_leading(string: &[u8]) -> (Option<Delay>, &[u8]) {
    let length = string.iter().take_while(|byte| is_numeric(byte)).count();
    if length == 0 {
        return (None, string);
    }
    let (number, rest) = string.split_at(length);
    let after_star = rest.strip_prefix(b"*");
    let delay = Delay {
        milliseconds: parse_decimal(number),
        per_line: after_star.is_some(),
    };
    (Some(delay), after_star.unwrap_or(rest))
}

/// Splits off terminfo's delay, `$<5.5*/>`, if `string` starts with one.
pub(super) fn split_bracketed(string: &[u8]) -> Option<(Delay, &[u8])> {
    let (delay, mut rest) = split_leading(string.strip_prefix(b"$<")?);
    let mut delay = delay?;
    while let [mark @ (b'*' | b'/'), after @ ..] = rest {
        delay.per_line |= *mark == b'*';
        rest = after;
    }
    Some((delay, rest.strip_prefix(b">")?))
}

/// Reads digits and dots as Perl does, up to the second dot. Fifteen digits and their power of ten
/// are exact, so the one division rounds correctly; more can be off in the last bit.
#[inline]
fn parse_decimal(text: &[u8]) -> f64 {
    let mut parts = text.split(|&byte| byte == b'.');
    let append = |value: f64, digit: &u8| value * 10.0 + f64::from(digit - b'0');
    let whole = parts.next().unwrap_or_default().iter().fold(0.0, append);
    match parts.next() {
        None => whole,
        Some(fraction) => {
            let fraction = &fraction[..fraction.len().min(22)];
            fraction.iter().fold(whole, append) / fraction.iter().fold(1.0, |scale, _| scale * 10.0)
        }
    }
}

/// All that turns a [`Delay`] into bytes.
#[derive(Clone, Copy)]
pub(super) struct Delays<'a> {
    pub padding: Option<Padding<'a>>,
    /// The number of lines affected.
    pub count: f64,
}

impl Delays<'_> {
    /// Writes the padding for one delay, rounded as core rounds it.
    #[inline]
    pub fn fill(&self, delay: Delay, out: &mut impl Sink) -> Result<(), OutputError> {
        let Padding {
            milliseconds_each: each,
            filler,
        } = self.padding.ok_or(OutputError::NeedsPadding)?;
        let lines = if delay.per_line { self.count } else { 1.0 };
        let fillers = (delay.milliseconds * lines + each / 2.0) / each;
        // Perl's `x` repeats nothing for NaN, or for a count that overflows an integer.
        if each > NO_PADDING_AT && fillers < SIGNED_END {
            sink::repeat(out, filler, fillers as usize)?;
        }
        Ok(())
    }

    /// Writes `text`, with its `$<..>` delays padded if `bracketed` is set, then pads `leading`.
    #[inline]
    pub fn write(
        &self,
        (leading, mut text): (Option<Delay>, &[u8]),
        bracketed: bool,
        out: &mut impl Sink,
    ) -> Result<(), OutputError> {
        if leading.is_some() && self.padding.is_none() {
            return Err(OutputError::NeedsPadding);
        }
        while let Some(dollar) = bracketed.then(|| memchr::memchr(b'$', text)).flatten() {
            let delay = split_bracketed(&text[dollar..]);
            sink::repeat(out, &text[..dollar + usize::from(delay.is_none())], 1)?;
            text = match delay {
                Some((delay, rest)) => self.fill(delay, out).map(|()| rest)?,
                None => &text[dollar + 1..],
            };
        }
        sink::repeat(out, text, 1)?;
        leading.map_or(Ok(()), |delay| self.fill(delay, out))
    }
}
