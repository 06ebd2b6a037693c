//! Output for Term::Cap::Terminfo: what `tput` prints for a capability and some values.

use super::sink::{self, Sink};
use super::stack_machine::{Machine, Rules};
use super::{ansi, OutputError, Parameter, Variables};
use crate::delay::{self, Delay};
use crate::terminfo::syntax::{has_parameters, Token, Tokens};

/// How many values a string can take.
pub const MOST_VALUES: usize = 9;

/// The strings that program a function key, and so exist to carry control characters.
const KEY_PROGRAMMERS: [&[u8]; 4] = [b"pfkey", b"pfloc", b"pfx", b"pfxl"];

/// One use of a string capability.
#[derive(Clone, Copy, Debug)]
pub struct Call<'a> {
    /// The capability's name.
    pub capname: &'a [u8],
    /// Its value, as stored.
    pub string: &'a [u8],
    /// The values for `%p1` to `%p9`. Any that are left out are [absent](Parameter::Absent).
    pub values: &'a [Parameter<'a>],
    /// Whether all text, and so the output, is in Perl's UTF-8 rather than bytes.
    pub utf8: bool,
}

/// Writes what `tput` prints, without delays. For each mandatory delay, `on_pause` is told how many
/// bytes precede it and its milliseconds. Text from a value is never read for codes or delays.
///
/// # Errors
///
/// [`OutputError::NeedsVariables`] asks for a retry with `variables`. The others are the values'
/// fault, or say that the output is too long.
///
/// ```
/// use term_cap_engine::output::terminfo::{tparm, Call};
/// use term_cap_engine::output::{OutputError, Parameter};
///
/// let values = [Parameter::Text(b"$<5>"), Parameter::Number(7)];
/// let call = Call { capname: b"demo", string: b"%p1%s$<100/>%p2%03d", values: &values, utf8: false };
/// let (mut bytes, mut pauses) = (Vec::new(), Vec::new());
/// tparm(&call, None, &mut bytes, |offset, milliseconds| pauses.push((offset, milliseconds)))?;
/// assert_eq!((&bytes[..], &pauses[..]), (&b"$<5>007"[..], &[(4, 100.0)][..]));
/// # Ok::<(), OutputError>(())
/// ```
#[inline(always)]
pub fn tparm(
    call: &Call<'_>,
    variables: Option<&mut Variables>,
    out: &mut impl Sink,
    on_pause: impl FnMut(usize, f64),
) -> Result<(), OutputError> {
    let small = |value: i32| u16::try_from(value).ok();
    let values = match *call.values {
        [Parameter::Number(first)] => small(first).zip(Some(0)),
        [Parameter::Number(first), Parameter::Number(second)] => small(first).zip(small(second)),
        _ => None,
    };
    let shortcut =
        values.and_then(|(first, second)| ansi::terminfo(call.string, [first, second], out));
    if shortcut.is_some() && !call.string.contains(&b'$') {
        return Ok(());
    }
    out.clear();
    tparm_in_full(call, variables, out, on_pause)
}

#[inline(never)]
fn tparm_in_full<Out: Sink>(
    call: &Call<'_>,
    variables: Option<&mut Variables>,
    out: &mut Out,
    mut on_pause: impl FnMut(usize, f64),
) -> Result<(), OutputError> {
    check_values(call)?;
    let mut on_delay = |delay: Delay<'_>, out: &Out| {
        if delay.mandatory {
            on_pause(out.written(), delay.milliseconds());
        }
    };
    let implicit = match has_parameters(call.string) {
        true => &[][..],
        // Here `%` is only a byte, as in Tektronix's `\E%!0`.
        false if call.values.is_empty() && !uses_variables(call.string) => {
            return delay::pieces(call.string).try_for_each(|(text, delay)| {
                sink::append(out, text)?;
                delay.into_iter().for_each(|delay| on_delay(delay, out));
                Ok(())
            });
        }
        false => implicit_order(call.string),
    };
    let rules = Rules {
        utf8: call.utf8,
        ..Rules::TPARM
    };
    let mut machine = Machine::new(rules, call.values, variables).with_implicit(implicit);
    machine.run(call.string, out, |delay, _, out| {
        on_delay(delay, out);
        Ok(())
    })
}

fn check_values(call: &Call<'_>) -> Result<(), OutputError> {
    if call.values.len() > MOST_VALUES {
        return Err(OutputError::TooManyValues);
    }
    let mut texts = call.values.iter().map(|value| value.text());
    match texts.position(|text| text.map_or(false, has_control_character)) {
        Some(place) if !KEY_PROGRAMMERS.contains(&call.capname) => {
            Err(OutputError::ControlCharacter(place as u8 + 1))
        }
        _ => Ok(()),
    }
}

/// A control character could end the sequence that the text is in, and start another. The bytes of
/// UTF-8 overlap the controls from 0x80 to 0x9F, so those count only where they stand alone.
fn has_control_character(text: &[u8]) -> bool {
    match std::str::from_utf8(text) {
        Ok(text) => text.chars().any(char::is_control),
        Err(_) => text.iter().any(|&byte| char::from(byte).is_control()),
    }
}

fn uses_variables(string: &[u8]) -> bool {
    Tokens::new(string, false).any(|token| matches!(token, Token::Set(_) | Token::Get(_)))
}

/// Returns the order in which a string without `%p` takes its values. If it has `%i` and prints
/// two, as `u6=\E[%i%d;%dR` does, `tput` gives it the second one first.
fn implicit_order(string: &[u8]) -> &'static [u8] {
    let mut tokens = Tokens::new(string, false);
    let prints =
        |token: &Token<'_>| matches!(token, Token::PrintNumber(..) | Token::PrintCharacter);
    match tokens.any(|token| token == Token::Increment) && tokens.filter(prints).count() > 1 {
        true => &[1, 0],
        false => &[0, 1],
    }
}

/// Returns what `string` gives if its first value is `first` and all others are zero, with its
/// delays left in. This is how the conversion learns what a string sends.
pub(crate) fn sample(string: &[u8], first: i32) -> Option<Vec<u8>> {
    let mut sent = Vec::with_capacity(32);
    Machine::new(
        Rules::TPARM,
        &[Parameter::Number(first)],
        Some(&mut Variables::default()),
    )
    .run(string, &mut sent, |_, spelling, sent| {
        sink::append(sent, spelling)
    })
    .ok()?;
    Some(sent)
}
