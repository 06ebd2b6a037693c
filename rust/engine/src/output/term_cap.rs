//! Output for Term::Cap, which keeps the arithmetic and the oddities of Perl's own module.

use super::sink::{self, Sink};
use super::stack_machine::{Machine, Rules};
use super::termcap_codes::{self, Dialect};
use super::{ansi, Number, OutputError, Padding, Parameter, Variables};
use crate::delay;
use crate::terminfo::syntax::{has_parameters, Token, Tokens};

/// What a string may need to know of its terminal.
///
/// Few strings need any of it, so a caller for whom settings are costly can leave them `None` and
/// supply the one that an [`OutputError`] asks for.
#[derive(Clone, Copy, Debug, Default)]
pub struct Settings<'a> {
    /// How delays are filled.
    pub padding: Option<Padding<'a>>,
    /// The string that moves up a line; empty if there is none.
    pub up: Option<&'a [u8]>,
    /// The string that moves left a column.
    pub left: Option<&'a [u8]>,
    /// Whether all strings, and so the output, are in Perl's UTF-8 rather than bytes.
    pub utf8: bool,
}

impl Settings<'_> {
    #[inline]
    fn padding(&self) -> Result<&Padding<'_>, OutputError> {
        self.padding.as_ref().ok_or(OutputError::NeedsPadding)
    }
}

/// What [`tpad`] did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Padded {
    /// It wrote the result.
    Written,
    /// It wrote nothing: the string has no delay, and is its own result.
    Unchanged,
}

/// Turns the delays of `string` into padding, as `Tpad` does. A delay marked `*` is multiplied by
/// `lines`. `$<..>` is a delay only in a string in terminfo notation.
///
/// ```
/// use term_cap_engine::output::term_cap::{tpad, Settings};
/// use term_cap_engine::output::{OutputError, Padding};
///
/// let padding = Some(Padding { milliseconds_each: 2.0, pad_character: b"." });
/// let mut bytes = Vec::new();
/// tpad(b"3*go", 2.0, &Settings { padding, ..Settings::default() }, &mut bytes)?;
/// assert_eq!(bytes, b"go...");
/// # Ok::<(), OutputError>(())
/// ```
#[inline(always)]
pub fn tpad(
    string: &[u8],
    lines: f64,
    settings: &Settings<'_>,
    out: &mut impl Sink,
) -> Result<Padded, OutputError> {
    let (leading, text) = delay::split_leading(string);
    if has_parameters(text) && text.contains(&b'$') {
        settings.padding()?.fill_bracketed(text, lines, out)?;
    } else if leading.is_some() {
        sink::append(out, text)?;
    } else {
        return sink::check_room(out, text.len()).map(|()| Padded::Unchanged);
    }
    if let Some(delay) = leading {
        settings.padding()?.fill(delay, lines, out)?;
    }
    Ok(Padded::Written)
}

/// Writes `string` with its `%` codes expanded and its delays padded, as `Tgoto` does. It may be in
/// either notation. The row is the first value, and the column is also the count of lines.
///
/// ```
/// use term_cap_engine::output::term_cap::{tgoto, Settings};
///
/// for string in ["[%i%d;%dH", "[%i%p1%d;%p2%dH"] {
///     let mut bytes = Vec::new();
///     tgoto(string.as_bytes(), 9.into(), 4.into(), &Settings::default(), &mut bytes)?;
///     assert_eq!(bytes, b"[5;10H");
/// }
/// # Ok::<(), term_cap_engine::output::OutputError>(())
/// ```
#[inline(always)]
pub fn tgoto(
    string: &[u8],
    column: Number,
    row: Number,
    settings: &Settings<'_>,
    out: &mut impl Sink,
) -> Result<(), OutputError> {
    tgoto_if_usual(string, column, row, out)
        .map_or_else(|| tgoto_in_full(string, column, row, settings, out), Ok)
}

/// The first step of [`tgoto`], for a caller to whom even empty settings are costly. It serves a
/// string of `%i` and `%d` at a place on a screen. Otherwise it writes nothing and returns `None`.
#[inline(always)]
pub fn tgoto_if_usual(
    string: &[u8],
    column: Number,
    row: Number,
    out: &mut impl Sink,
) -> Option<()> {
    match delay::starts_with_one(string) {
        true => None,
        false => ansi::termcap(string, [row.to_u16()?, column.to_u16()?], out),
    }
}

#[inline(never)]
fn tgoto_in_full(
    string: &[u8],
    column: Number,
    row: Number,
    settings: &Settings<'_>,
    out: &mut impl Sink,
) -> Result<(), OutputError> {
    let (leading, text) = delay::split_leading(string);
    // `%p` is unknown to termcap, so the common case pays nothing to tell the notations apart.
    match termcap_codes::expand(text, [row, column], Dialect::Perl, settings, out) {
        Err(OutputError::UnknownCode) if has_parameters(text) && !takes_text(text) => {
            out.clear();
            let rules = Rules {
                strict: true,
                nul: 0,
                utf8: settings.utf8,
            };
            let parameters = [row.to_i32()?, column.to_i32()?].map(Parameter::Number);
            Machine::new(rules, &parameters, Some(&mut Variables::default())).run(
                text,
                out,
                |delay, _, out| settings.padding()?.fill(delay, column.to_f64(), out),
            )?;
        }
        result => result?,
    }
    leading.map_or(Ok(()), |delay| {
        settings.padding()?.fill(delay, column.to_f64(), out)
    })
}

fn takes_text(string: &[u8]) -> bool {
    memchr::memchr2(b's', b'l', string).is_some()
        && Tokens::new(string, false)
            .any(|token| matches!(token, Token::PrintText(_) | Token::Length))
}
