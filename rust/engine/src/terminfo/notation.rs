//! Rewrites a terminfo string in termcap notation, giving the value that `infocmp -C` gives.
//!
//! Termcap has no stack: each code works on "the current value". So the rewrite drops the pushes
//! and maps the few idioms that termcap has a code for. That is not always faithful, but scripts
//! depend on these very strings; [`is_faithful`] tells the cases apart.

use crate::output::{self, Settings};
use crate::termcap::escape::NUL_STAND_IN;

/// How xterm's three ways to name one of 256 colours begin, each with the way that reaches them all.
const COLOUR_SELECTORS: [(&[u8], &[u8]); 2] = [
    (
        b"%?%p1%{8}%<%t3%p1%d%e%p1%{16}%<%t9%p1%{8}%-%d%e38",
        b"38;5;%dm",
    ),
    (
        b"%?%p1%{8}%<%t4%p1%d%e%p1%{16}%<%t10%p1%{8}%-%d%e48",
        b"48;5;%dm",
    ),
];

/// Whether `string` reads the same in both notations, as most do.
#[inline]
pub(super) fn is_plain(string: &[u8]) -> bool {
    static IS_SPECIAL: [bool; 256] = {
        let mut table = [false; 256];
        table[b'%' as usize] = true;
        table[b'$' as usize] = true;
        table[NUL_STAND_IN as usize] = true;
        table
    };
    !string.iter().any(|&byte| IS_SPECIAL[usize::from(byte)]) && !string.ends_with(b">")
}

/// Appends `string` in termcap notation, or returns `None` part way if termcap cannot express it.
/// Unless the string is `parameterised`, a `%` in it is text.
pub(super) fn to_termcap(string: &[u8], parameterised: bool, out: &mut Vec<u8>) -> Option<()> {
    let (mut rest, delay) = split_final_delay(string);
    out.extend_from_slice(if rest == string {
        mistaken_delay(string)
    } else {
        delay
    });
    let mut state = State::default();
    while let [byte, tail @ ..] = rest {
        rest = match (byte, tail) {
            // Termcap has no delay in the middle of a string.
            (b'$', [b'<', delay @ ..]) => {
                let is_delay = |byte: &&u8| is_delay_byte(**byte) || b"/>".contains(byte);
                &delay[delay.iter().take_while(is_delay).count()..]
            }
            (b'%', [b'%', after @ ..]) => {
                out.extend_from_slice(b"%%");
                after
            }
            (b'%', _) if parameterised => state.code(rest, out)?,
            // infocmp leaves this caret unescaped, so it reads back as a control character.
            (b'%', [b'^', letter @ b'!'..=b'~', after @ ..]) => {
                out.extend_from_slice(&[b'%', letter & 0x1f]);
                after
            }
            _ => {
                out.push(*byte);
                tail
            }
        };
    }
    Some(())
}

fn is_delay_byte(byte: u8) -> bool {
    matches!(byte, b'0'..=b'9' | b'.' | b'*')
}

/// Splits `text5*>` into `text` and `5*`.
fn split_final_number(string: &[u8]) -> Option<(&[u8], &[u8])> {
    let inner = string.strip_suffix(b">")?;
    let inner = inner.strip_suffix(b"/").unwrap_or(inner);
    let length = inner
        .iter()
        .rev()
        .take_while(|&&byte| is_delay_byte(byte))
        .count();
    Some(inner.split_at(inner.len() - length))
}

/// Splits `text$<5*>` into `text` and `5*`.
fn split_final_delay(string: &[u8]) -> (&[u8], &[u8]) {
    split_final_number(string)
        .and_then(|(text, delay)| Some((text.strip_suffix(b"$<")?, delay)))
        .unwrap_or((string, b""))
}

/// infocmp also makes a delay of `<5*>` without its dollar, and then keeps the text as well.
fn mistaken_delay(string: &[u8]) -> &[u8] {
    match split_final_number(string) {
        Some(([_, .., b'<'], number)) => number,
        _ => b"",
    }
}

#[derive(Default)]
struct State {
    order_is_settled: bool,
    flipped_0140: bool,
    flipped_0177: bool,
}

impl State {
    /// Rewrites the idiom or code that `text` starts with, and returns what follows it.
    fn code<'a>(&mut self, text: &'a [u8], out: &mut Vec<u8>) -> Option<&'a [u8]> {
        let mut emit = |code: &[u8], rest: &'a [u8]| {
            out.extend_from_slice(code);
            Some(rest)
        };
        let once = |done: &mut bool, code: &'static [u8]| {
            if std::mem::replace(done, true) {
                &b""[..]
            } else {
                code
            }
        };

        if let Some(rest) = binary_coded_decimal(text) {
            return emit(b"%B", rest);
        }
        if let Some((threshold, offset, rest)) = conditional_offset(text) {
            return emit(&[b'%', b'>', threshold, offset], rest);
        }
        if let Some((offset, rest)) = constant(text) {
            return match rest {
                [b'%', b'+', b'%', b'c', rest @ ..] => emit(&[b'%', b'+', offset], rest),
                _ if text[1] != b'{' => None,
                [b'%', b'*', b'%', b'-', rest @ ..] if offset == 2 => emit(b"%D", rest),
                [b'%', b'^', rest @ ..] if offset == 0o140 => {
                    emit(once(&mut self.flipped_0140, b"%n"), rest)
                }
                [b'%', b'^', rest @ ..] if offset == 0o177 => {
                    emit(once(&mut self.flipped_0177, b"%m"), rest)
                }
                _ => None,
            };
        }
        match &text[1..] {
            [b'p', b'1', rest @ ..] => {
                self.order_is_settled = true;
                Some(rest)
            }
            [b'p', b'2', rest @ ..] => emit(once(&mut self.order_is_settled, b"%r"), rest),
            [b'c', rest @ ..] => emit(b"%.", rest),
            [code @ (b'd' | b's' | b'i'), rest @ ..] => emit(&[b'%', *code], rest),
            [b'0', width @ b'0'..=b'9', kind, rest @ ..]
            | [width @ b'0'..=b'9', kind, rest @ ..] => {
                let is_decimal = !kind.is_ascii_digit() && !b"oxX.".contains(kind);
                is_decimal.then(|| emit(&[b'%', *width], rest))?
            }
            _ => COLOUR_SELECTORS.iter().find_map(|(start, short)| {
                let rest = text.strip_prefix(*start)?;
                emit(short, &rest[memchr::memmem::find(rest, b";m")? + 2..])
            }),
        }
    }
}

/// Reads `%{32}` or `%' '`. `infocmp` does not recognise a character that it would escape.
fn constant(text: &[u8]) -> Option<(u8, &[u8])> {
    match text {
        [b'%', b'\'', character @ b' '..=b'~', b'\'', rest @ ..]
            if !br"\^,".contains(character) =>
        {
            Some((*character, rest))
        }
        [b'%', b'{', rest @ ..] => {
            let (digits, rest) =
                rest.split_at(rest.iter().take_while(|d| d.is_ascii_digit()).count());
            Some((
                std::str::from_utf8(digits).ok()?.parse().ok()?,
                rest.strip_prefix(b"}")?,
            ))
        }
        _ => None,
    }
}

/// Reads "if the value exceeds x, add y".
fn conditional_offset(text: &[u8]) -> Option<(u8, u8, &[u8])> {
    let (threshold, rest) = constant(text.strip_prefix(b"%?")?)?;
    let (offset, rest) = constant(rest.strip_prefix(b"%>%t")?)?;
    Some((threshold, offset, rest.strip_prefix(b"%+%;")?))
}

/// Reads "sixteen times the tens, plus the units" of one parameter.
fn binary_coded_decimal(text: &[u8]) -> Option<&[u8]> {
    let push = text.get(..3).filter(|push| push[1] == b'p')?;
    text[3..]
        .strip_prefix(b"%{10}%/%{16}%*")?
        .strip_prefix(push)?
        .strip_prefix(b"%{10}%m%+")
}

/// Whether `rewritten` sends what `original` sends, judged at the values where rewrites go wrong:
/// those that termcap steps over, single digits, and both ends of a screen.
pub(super) fn is_faithful(original: &[u8], rewritten: &[u8]) -> bool {
    let (text, delay) = split_final_delay(original);
    let rewritten = &rewritten[delay.len()..];
    let starts_like_a_delay = rewritten.first().map_or(false, |&byte| is_delay_byte(byte));
    if starts_like_a_delay {
        return false;
    }
    if !output::is_terminfo_notation(text) {
        return text == rewritten;
    }
    let expand = |string, column, row| {
        let settings = Settings {
            up: Some(b"up"),
            left: Some(b"left"),
            ..Settings::default()
        };
        let mut bytes = Vec::with_capacity(32);
        output::goto_unpadded(string, column, row, &settings, &mut bytes).map(|()| bytes)
    };
    let sends_characters = text.windows(2).any(|code| code == b"%c");
    let small = (0..=if sends_characters { 10 } else { 0 }).map(|value| (value, value));
    small
        .chain([(79, 23)])
        .all(|(column, row)| expand(text, column, row) == expand(rewritten, column, row))
}
