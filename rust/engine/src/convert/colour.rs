//! Rewrites `setaf` and `setab` so that termcap notation can express them.
//!
//! Many terminals use one sequence for the first 16 colours and another for the rest. Termcap
//! notation cannot choose between them, so the conversion uses the second for every colour.

use crate::output::terminfo::sample;
use crate::terminfo::syntax::{Token, Tokens};

const FIRST_INDEXED: i32 = 16;

/// A test colour whose three bytes are all non-zero, which exposes a string that splits its
/// argument into red, green and blue.
const LARGE: i32 = 0x0001_0203;

/// If `string` sends `38;5;n` or `48;5;n` for colours from 16 up, returns a string that sends that
/// sequence for every colour. The separators may be colons. Both strings are in terminfo notation.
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

    // The string can switch to another sequence only at a constant that it compares the colour
    // with, so it is enough to test each constant, its successor and one large colour.
    let boundaries = Tokens::new(string, false).filter_map(|token| match token {
        Token::Constant(colour @ FIRST_INDEXED..=LARGE) => Some([colour, colour + 1]),
        _ => None,
    });
    let mut colours = boundaries.flatten().chain([LARGE]);
    let expected = |colour: i32| [before, colour.to_string().as_bytes(), after].concat();
    let agree = colours.all(|it| it == FIRST_INDEXED || sample(string, it) == Some(expected(it)));
    agree.then(|| [before, b"%p1%d", after].concat())
}
