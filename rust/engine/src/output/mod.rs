//! Output is a pure function: a string, some values and the terminal's settings give bytes.
//!
//! Nothing here allocates; the bytes go to the caller's [`Sink`]. After an error the sink's
//! contents are unspecified.

mod ansi;
mod delay;
mod error;
mod number;
mod printf;
mod sink;
mod termcap;
mod terminfo;
mod utf8;

pub use crate::termcap::escape::NUL_STAND_IN;
pub use delay::Padding;
pub use error::OutputError;
pub use number::Number;
pub use sink::Sink;
pub use terminfo::is_terminfo_notation;

use delay::Delays;
use termcap::Dialect;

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

/// Whether [`pad`] would do anything but copy `string`.
#[inline]
pub fn has_delay(string: &[u8]) -> bool {
    delay::starts_with_one(string) || has_inner_delay(string)
}

#[inline]
fn has_inner_delay(string: &[u8]) -> bool {
    string.contains(&b'$') && is_terminfo_notation(string)
}

/// Writes `string` with its delays turned into padding, as `Tpad` does. A delay marked `*` is
/// multiplied by `count`. `$<..>` is a delay only in a string in terminfo notation.
///
/// ```
/// use term_cap_engine::output::{pad, Padding, Settings};
///
/// let padding = Some(Padding { milliseconds_each: 2.0, filler: b"." });
/// let mut bytes = Vec::new();
/// pad(b"3*go", 2.0, &Settings { padding, ..Settings::default() }, &mut bytes)?;
/// assert_eq!(bytes, b"go...");
/// # Ok::<(), term_cap_engine::output::OutputError>(())
/// ```
#[inline]
pub fn pad(
    string: &[u8],
    count: f64,
    settings: &Settings<'_>,
    out: &mut impl Sink,
) -> Result<(), OutputError> {
    Delays {
        padding: settings.padding,
        count,
    }
    .write(delay::split_leading(string), has_inner_delay(string), out)
}

/// As [`pad`], for `tputs`: what [`goto_unpadded`] gives has no `%p` left, so a `$<..>` alone marks
/// terminfo notation, in which leading digits are text.
#[inline]
pub fn pad_expanded(
    string: &[u8],
    count: f64,
    padding: Padding<'_>,
    out: &mut impl Sink,
) -> Result<(), OutputError> {
    let is_delay =
        |at: usize| string[at] == b'$' && delay::split_bracketed(&string[at..]).is_some();
    let bracketed = (0..string.len()).any(is_delay);
    let parts = if bracketed {
        (None, string)
    } else {
        delay::split_leading(string)
    };
    Delays {
        padding: Some(padding),
        count,
    }
    .write(parts, bracketed, out)
}

/// Writes `string` with its `%` codes expanded and its delays padded, as `Tgoto` does. It may be in
/// either notation. The row is the first value, and the column is also the padding count.
#[inline(always)]
pub fn goto(
    string: &[u8],
    column: Number,
    row: Number,
    settings: &Settings<'_>,
    out: &mut impl Sink,
) -> Result<(), OutputError> {
    let shortcut = match (row.to_u16(), column.to_u16()) {
        (Some(row), Some(column)) if !delay::starts_with_one(string) => {
            ansi::expand(string, [row, column], out)
        }
        _ => None,
    };
    shortcut.map_or_else(|| goto_in_full(string, column, row, settings, out), Ok)
}

#[inline(never)]
fn goto_in_full(
    string: &[u8],
    column: Number,
    row: Number,
    settings: &Settings<'_>,
    out: &mut impl Sink,
) -> Result<(), OutputError> {
    let delays = || Delays {
        padding: settings.padding,
        count: column.to_f64(),
    };
    let (delay, text) = delay::split_leading(string);
    if delay.is_some() && settings.padding.is_none() {
        return Err(OutputError::NeedsPadding);
    }
    // `%p` is unknown to termcap, so the common case pays nothing to tell the notations apart.
    match termcap::expand(text, [row, column], Dialect::Perl, settings, out) {
        Err(OutputError::UnknownCode) if is_terminfo_notation(text) => {
            out.clear();
            let parameters = terminfo::first_two(row.to_i32()?, column.to_i32()?);
            let style = terminfo::Style {
                delays: Some(delays()),
                utf8: settings.utf8,
                strict: true,
            };
            terminfo::evaluate(text, parameters, style, out)?;
        }
        result => result?,
    }
    delay.map_or(Ok(()), |delay| delays().fill(delay, out))
}

/// Writes `string` with its `%` codes expanded and its delays left in, as BSD's `tgoto` does.
#[inline]
pub fn goto_unpadded(
    string: &[u8],
    column: i32,
    row: i32,
    settings: &Settings<'_>,
    out: &mut impl Sink,
) -> Result<(), OutputError> {
    if let (Ok(row), Ok(column)) = (row.try_into(), column.try_into()) {
        if ansi::expand(string, [row, column], out).is_some() {
            return Ok(());
        }
    }
    match termcap::expand(
        string,
        [row.into(), column.into()],
        Dialect::Bsd,
        settings,
        out,
    ) {
        Err(OutputError::UnknownCode) if is_terminfo_notation(string) => {
            out.clear();
            let style = terminfo::Style {
                strict: true,
                ..terminfo::Style::default()
            };
            terminfo::evaluate(string, terminfo::first_two(row, column), style, out)
        }
        result => result,
    }
}

/// Writes what `tparm` gives for a terminfo string: delays stay, and unknown codes are dropped.
///
/// ```
/// let mut bytes = Vec::new();
/// term_cap_engine::output::evaluate(b"%p2%p1%-%03d", [2, 9, 0, 0, 0, 0, 0, 0, 0], &mut bytes)?;
/// assert_eq!(bytes, b"007");
/// # Ok::<(), term_cap_engine::output::OutputError>(())
/// ```
pub fn evaluate(
    string: &[u8],
    parameters: [i32; 9],
    out: &mut impl Sink,
) -> Result<(), OutputError> {
    terminfo::evaluate(string, parameters, terminfo::Style::default(), out)
}
