//! Delays, as each notation spells them: `5*` at the start in termcap, `$<5*/>` anywhere in terminfo.

/// The largest power of ten that an `f64` holds exactly.
const LAST_EXACT_SCALE: f64 = 1e22;

/// Time that a terminal needs before it can take more bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Delay<'a> {
    /// The milliseconds, as digits and dots.
    pub number: &'a [u8],
    /// `*`: the time is for each line affected.
    pub per_line: bool,
    /// `/`: flow control cannot stand in for it.
    pub mandatory: bool,
}

impl Delay<'_> {
    /// Reads the number as Perl does, up to a second dot. Fifteen digits and their power of ten
    /// are exact, so the one division rounds correctly; more can be off in the last bit.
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
pub(crate) fn starts_with_one(string: &[u8]) -> bool {
    string.first().map_or(false, is_numeric)
}

/// Splits off termcap's delay: digits and dots, then perhaps `*`.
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

/// Splits off terminfo's delay, if `string` starts with one.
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

/// Splits `string` after each of terminfo's delays. A piece is some text, perhaps none, and the
/// delay that follows it. Only the last piece can lack a delay.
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

/// Appends `string` to `out`, less all of terminfo's delays.
pub(crate) fn append_text(string: &[u8], out: &mut Vec<u8>) {
    pieces(string).for_each(|(text, _)| out.extend_from_slice(text));
}

/// Splits off the terminfo delay that ends `string`, if one does.
pub(crate) fn split_final(string: &[u8]) -> (&[u8], Option<Delay<'_>>) {
    let dollar = string.iter().rposition(|&byte| byte == b'$').unwrap_or(0);
    match split_bracketed(&string[dollar..]) {
        Some((delay, [])) => (&string[..dollar], Some(delay)),
        _ => (string, None),
    }
}
