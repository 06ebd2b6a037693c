//! One form for every colour, on terminals that have a form for the first sixteen and one for the rest.

use crate::output::terminfo::sample;
use crate::terminfo::syntax::{Token, Tokens};

const FIRST_INDEXED: i32 = 16;

/// A colour with something in each of its three bytes, which shows any arithmetic on them.
const LARGE: i32 = 0x0001_0203;

/// Returns a string that sends `38;5;n` or `48;5;n` for every colour, if `string` sends that from
/// 16 up. Its separators may be colons. Both strings are in terminfo notation.
pub(super) fn indexed_form(string: &[u8]) -> Option<Vec<u8>> {
    let sent = sample(string, FIRST_INDEXED)?;
    let digits = sent.windows(2).rposition(|pair| pair == b"16")?;
    let (before, after) = (&sent[..digits], &sent[digits + 2..]);
    if !matches!(
        before,
        [.., b'3' | b'4', b'8', b';' | b':', b'5', b';' | b':']
    ) || sent.contains(&b'%')
    {
        return None;
    }

    // A string can change its form only at a constant that it compares the colour with.
    let boundaries = Tokens::new(string, false).filter_map(|token| match token {
        Token::Constant(colour @ FIRST_INDEXED..=LARGE) => Some([colour, colour + 1]),
        _ => None,
    });
    let mut colours = boundaries.flatten().chain([LARGE]);
    let spelt = |colour: i32| [before, colour.to_string().as_bytes(), after].concat();
    let agree = colours.all(|it| it == FIRST_INDEXED || sample(string, it) == Some(spelt(it)));
    agree.then(|| [before, b"%p1%d", after].concat())
}
