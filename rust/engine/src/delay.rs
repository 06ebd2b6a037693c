//! Parses delays in both notations: a leading `5*` in termcap, and `$<5*/>` anywhere in terminfo.

/// The largest power of ten that an `f64` holds exactly.
const LAST_EXACT_SCALE: f64 = 1e22;

/// The time that a terminal needs before it can accept more bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Delay<'a> {
    /// The number of milliseconds, unparsed: digits and dots.
    pub number: &'a [u8],
    /// `*`: the delay applies once for each line affected.
    pub per_line: bool,
    /// `/`: the delay is required even if the terminal has flow control.
    pub mandatory: bool,
}

impl Delay<'_> {
    /// Parses the number as Perl does, stopping at a second dot.
    ///
    /// With up to 15 digits, both the digits and the power of ten are exact in an `f64`, so the
    /// single division rounds correctly. With more, the result can be wrong in the last bit.
    #[inline]
    pub fn milliseconds(&self) -> f64 {
        let (mut value, mut scale) = (0.0, None);
        for &byte in self.number {
            match (byte, scale) {
                (b'.', None) => scale = Some(1.0),
                (b'.', Some(_)) => break,
                (_, Some(scale)) if scale >= LAST_EXACT_SCALE => break,
                _ => {
                    value = value * 10.0 + f64::from(byte - b'0');
                    scale = scale.map(|scale| scale * 10.0);
                }
            }
        }
        scale.map_or(value, |scale| value / scale)
    }
}

#[inline]
fn is_numeric(byte: &u8) -> bool {
    matches!(byte, b'0'..=b'9' | b'.')
}

/// Whether termcap reads the start of `string` as a delay.
#[inline]
pub(crate) fn starts_with_delay(string: &[u8]) -> bool {
    string.first().map_or(false, is_numeric)
}

/// Splits `string` into its leading termcap delay, if any, and the rest. The delay is a run of
/// digits and dots, optionally followed by `*`.
#[inline]
pub(crate) fn split_leading(string: &[u8]) -> (Option<Delay<'_>>, &[u8]) {
    let length = string.iter().take_while(|byte| is_numeric(byte)).count();
    if length == 0 {
        return (None, string);
    }
    let (number, rest) = string.split_at(length);
    let after_star = rest.strip_prefix(b"*");
    let delay = Delay {
        number,
        per_line: after_star.is_some(),
        mandatory: false,
    };
    (Some(delay), after_star.unwrap_or(rest))
}

/// If `string` starts with a `$<..>` delay, returns the delay and the rest of the string.
pub(crate) fn split_bracketed(string: &[u8]) -> Option<(Delay<'_>, &[u8])> {
    let (delay, mut rest) = split_leading(string.strip_prefix(b"$<")?);
    let mut delay = delay?;
    while let [mark @ (b'*' | b'/'), after @ ..] = rest {
        delay.per_line |= *mark == b'*';
        delay.mandatory |= *mark == b'/';
        rest = after;
    }
    Some((delay, rest.strip_prefix(b">")?))
}

/// Splits `string` after each `$<..>` delay. Each piece is some text, possibly empty, and the delay
/// that follows it. Only the last piece can lack a delay.
pub(crate) fn pieces(mut string: &[u8]) -> impl Iterator<Item = (&[u8], Option<Delay<'_>>)> {
    std::iter::from_fn(move || {
        let whole = std::mem::take(&mut string);
        for at in (0..whole.len()).filter(|&at| whole[at] == b'$') {
            if let Some((delay, rest)) = split_bracketed(&whole[at..]) {
                string = rest;
                return Some((&whole[..at], Some(delay)));
            }
        }
        (!whole.is_empty()).then_some((whole, None))
    })
}

/// Appends `string` to `out`, omitting every `$<..>` delay.
pub(crate) fn append_text(string: &[u8], out: &mut Vec<u8>) {
    pieces(string).for_each(|(text, _)| out.extend_from_slice(text));
}

/// Splits `string` into its text and its trailing `$<..>` delay, if any.
pub(crate) fn split_final(string: &[u8]) -> (&[u8], Option<Delay<'_>>) {
    let dollar = string.iter().rposition(|&byte| byte == b'$').unwrap_or(0);
    match split_bracketed(&string[dollar..]) {
        Some((delay, [])) => (&string[..dollar], Some(delay)),
        _ => (string, None),
    }
}
