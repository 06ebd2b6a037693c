//! The stack language of terminfo(5), with numeric parameters.

use super::delay::{self, Delays};
use super::printf::Format;
use super::sink::{self, Sink};
use super::{utf8, OutputError, NUL_STAND_IN};

/// Whether `string` pushes a parameter, which no string in termcap notation does.
pub fn is_terminfo_notation(mut string: &[u8]) -> bool {
    while let Some(percent) = memchr::memchr(b'%', string) {
        match &string[percent + 1..] {
            [b'p', b'1'..=b'9', ..] => return true,
            [_, rest @ ..] => string = rest,
            [] => break,
        }
    }
    false
}

pub(super) fn first_two(first: i32, second: i32) -> [i32; 9] {
    [first, second, 0, 0, 0, 0, 0, 0, 0]
}

#[derive(Clone, Copy, Default)]
pub(super) struct Style<'a> {
    /// How to pad `$<..>`. Without this it is copied.
    pub delays: Option<Delays<'a>>,
    pub utf8: bool,
    /// Whether an unknown code is an error, or dropped as `tparm` drops it.
    pub strict: bool,
}

/// As deep as `tparm`'s. Like it, this ignores a push when full and pops zero when empty.
#[derive(Default)]
struct Stack {
    values: [i32; 20],
    depth: usize,
}

impl Stack {
    fn push(&mut self, value: i32) {
        if let Some(slot) = self.values.get_mut(self.depth) {
            *slot = value;
            self.depth += 1;
        }
    }

    fn pop(&mut self) -> i32 {
        self.depth.checked_sub(1).map_or(0, |top| {
            self.depth = top;
            self.values[top]
        })
    }
}

/// Writes what `text` gives. Variables start at zero in every call, as the engine keeps no state.
pub(super) fn evaluate(
    mut text: &[u8],
    mut parameters: [i32; 9],
    style: Style<'_>,
    out: &mut impl Sink,
) -> Result<(), OutputError> {
    sink::check_room(out, text.len())?;
    let mut stack = Stack::default();
    let mut variables = [0; 52];
    let mut incremented = false;
    // Whole characters, so that UTF-8 output never starts in the middle of one.
    let take = |text: &mut &[u8]| utf8::take_character(text, style.utf8).min(0xff) as u8;
    while let [byte, rest @ ..] = text {
        if let (b'$', Some(delays)) = (byte, &style.delays) {
            if let Some((delay, rest)) = delay::split_bracketed(text) {
                delays.fill(delay, out)?;
                text = rest;
                continue;
            }
        }
        text = rest;
        if *byte != b'%' {
            out.push(*byte);
            continue;
        }
        let format = Format::take(&mut text);
        match take(&mut text) {
            b'%' => out.push(b'%'),
            letter @ (b'd' | b'o' | b'x' | b'X') => format.write(letter, stack.pop(), out)?,
            b'c' if style.utf8 => utf8::encode((stack.pop() as u8).into(), out),
            b'c' => out.push(stack.pop() as u8),
            // No parameter is a string, and `tparm` reads a number as the empty one.
            b's' => {
                stack.pop();
                format.write_empty(out)?;
            }
            b'l' => {
                stack.pop();
                stack.push(0);
            }
            b'p' => {
                let place = take(&mut text).wrapping_sub(b'1');
                if let Some(&parameter) = parameters.get(usize::from(place)) {
                    stack.push(parameter);
                }
            }
            b'P' => {
                if let Some(place) = variable(take(&mut text)) {
                    variables[place] = stack.pop();
                }
            }
            b'g' => {
                if let Some(place) = variable(take(&mut text)) {
                    stack.push(variables[place]);
                }
            }
            b'\'' => {
                // Terminfo cannot hold NUL, so this one was `\200` before it was decoded.
                let character = utf8::take_character(&mut text, style.utf8);
                stack.push(if character == 0 {
                    NUL_STAND_IN.into()
                } else {
                    character as i32
                });
                take(&mut text);
            }
            b'{' => {
                let mut value = 0i32;
                while let digit @ b'0'..=b'9' = take(&mut text) {
                    value = value.wrapping_mul(10).wrapping_add((digit - b'0').into());
                }
                stack.push(value);
            }
            b'i' if incremented => {}
            b'i' => {
                incremented = true;
                parameters[0] = parameters[0].wrapping_add(1);
                parameters[1] = parameters[1].wrapping_add(1);
            }
            b'!' => {
                let value = stack.pop();
                stack.push((value == 0).into());
            }
            b'~' => {
                let value = stack.pop();
                stack.push(!value);
            }
            b'?' | b';' => {}
            b't' if stack.pop() != 0 => {}
            b't' => skip_branch(&mut text, true),
            b'e' => skip_branch(&mut text, false),
            operator if b"+-*/m&|^=<>AO".contains(&operator) => {
                let (right, left) = (stack.pop(), stack.pop());
                stack.push(binary(operator, left, right)?);
            }
            _ if style.strict => return Err(OutputError::UnknownCode),
            _ => {}
        }
    }
    sink::check_room(out, 0)
}

fn variable(letter: u8) -> Option<usize> {
    match letter {
        b'a'..=b'z' => Some(usize::from(letter - b'a')),
        b'A'..=b'Z' => Some(usize::from(letter - b'A') + 26),
        _ => None,
    }
}

fn binary(operator: u8, left: i32, right: i32) -> Result<i32, OutputError> {
    Ok(match operator {
        b'/' | b'm' if right == 0 => return Err(OutputError::DivisionByZero),
        b'/' => left.wrapping_div(right),
        b'm' => left.wrapping_rem(right),
        b'+' => left.wrapping_add(right),
        b'-' => left.wrapping_sub(right),
        b'*' => left.wrapping_mul(right),
        b'&' => left & right,
        b'|' => left | right,
        b'^' => left ^ right,
        b'=' => (left == right).into(),
        b'<' => (left < right).into(),
        b'>' => (left > right).into(),
        b'A' => (left != 0 && right != 0).into(),
        _ => (left != 0 || right != 0).into(),
    })
}

/// Skips past the `%;` that closes this conditional, or past its next `%e` if `to_else` is set.
fn skip_branch(text: &mut &[u8], to_else: bool) {
    let mut nesting = 0usize;
    loop {
        let (code, rest) = match *text {
            [] => return,
            [b'%', code, rest @ ..] => (*code, rest),
            [_, rest @ ..] => (0, rest),
        };
        *text = rest;
        match code {
            b'?' => nesting += 1,
            b';' if nesting > 0 => nesting -= 1,
            b';' => return,
            b'e' if to_else && nesting == 0 => return,
            _ => {}
        }
    }
}
