//! Translates terminfo's `%` codes into termcap's.
//!
//! Termcap has no stack. A string sends up to two values in turn, each once, and there is a fixed
//! code for each of the few operations that can be applied to a value first. A terminfo string that
//! does anything else cannot be translated.

use crate::termcap::escape::NUL_PLACEHOLDER;
use crate::terminfo::syntax::{Format, Token, Tokens};
use Token::{Binary, Constant, EndIf, Parameter, Then};

/// The minimum result of `%D`, which computes `n - 2 * (n % 16)`. It occurs when `n` is 15.
const MIN_AFTER_D: i32 = 15 - 2 * 15;

/// Appends the termcap translation of `string` to `out`. For any coordinates that fit a screen,
/// `Tgoto` sends the same bytes for the translation as `tparm` does for `string`, except that `%2`
/// and `%3` pad with zeros instead of spaces.
///
/// Returns `None` if there is no such translation. `out` may then contain partial output.
pub(super) fn translate(string: &[u8], out: &mut Vec<u8>) -> Option<()> {
    let mut translation = Translation {
        tokens: Tokens::new(string, false),
        out,
        last_sent: None,
        values_sent: 0,
        terminfo_increment: 0,
        termcap_increment: 0,
    };
    translation.run()
}

struct Translation<'a> {
    tokens: Tokens<'a>,
    out: &'a mut Vec<u8>,
    last_sent: Option<u8>,
    values_sent: u8,
    /// What `%i` has added to both values so far, in each notation: 0 or 1.
    terminfo_increment: i32,
    termcap_increment: i32,
}

impl<'a> Translation<'a> {
    fn run(&mut self) -> Option<()> {
        loop {
            self.out.extend_from_slice(self.tokens.take_text());
            match self.tokens.next() {
                None => return Some(()),
                Some(token) => self.translate_from(token)?,
            }
        }
    }

    /// Translates `token`, and those after it that belong to the same termcap code.
    fn translate_from(&mut self, token: Token<'_>) -> Option<()> {
        match token {
            Token::If => {}
            Token::Byte(byte) => self.send_byte(byte),
            Token::Increment => {
                self.terminfo_increment = 1;
                self.increment_once();
            }
            Parameter(index) => {
                self.choose_value(index)?;
                let minimum = self.translate_encoding(index)?;
                self.send_value(0, minimum)?;
            }
            Constant(constant) => match self.next_token()? {
                Token::PrintCharacter => self.send_byte(as_ascii(constant)?),
                Parameter(index) if self.consume(&[Binary(b'+')]) => {
                    self.choose_value(index)?;
                    self.send_value(constant, 0)?;
                }
                _ => return None,
            },
            _ => return None,
        }
        Some(())
    }

    /// Returns the next token, skipping `%?`, which has no effect and so can appear anywhere in a
    /// condition.
    fn next_token(&mut self) -> Option<Token<'a>> {
        self.tokens.find(|token| !matches!(token, Token::If))
    }

    /// Consumes the `expected` tokens and returns true if they come next. Otherwise consumes
    /// nothing.
    fn consume(&mut self, expected: &[Token<'_>]) -> bool {
        let before = self.tokens.clone();
        let is_next = expected
            .iter()
            .all(|&token| self.next_token() == Some(token));
        if !is_next {
            self.tokens = before;
        }
        is_next
    }

    /// Consumes a constant followed by the `expected` tokens, and returns the constant as a
    /// one-character operand for a termcap code.
    fn operand_before(&mut self, expected: &[Token<'_>]) -> Option<u8> {
        match self.next_token()? {
            Constant(constant) if self.consume(expected) => as_ascii(constant),
            _ => None,
        }
    }

    fn send_byte(&mut self, byte: u8) {
        self.out.extend((byte == b'%').then_some(b'%'));
        self.out.push(byte);
    }

    /// Emits `%i` at most once: `tparm` ignores a second `%i`, but `Tgoto` would increment again.
    fn increment_once(&mut self) {
        if self.termcap_increment == 0 {
            self.termcap_increment = 1;
            self.out.extend_from_slice(b"%i");
        }
    }

    /// Makes the parameter at `index` the next value that termcap sends, emitting `%r` if the
    /// second parameter comes first. Returns `None` for a third or repeated parameter.
    fn choose_value(&mut self, index: u8) -> Option<()> {
        if index > 1 || self.values_sent == 2 || self.last_sent == Some(index) {
            return None;
        }
        if index == 1 && self.values_sent == 0 {
            self.out.extend_from_slice(b"%r");
        }
        self.last_sent = Some(index);
        self.values_sent += 1;
        Some(())
    }

    /// If the next tokens do the arithmetic of termcap's `%B`, `%D` or `%>`, consumes them and
    /// emits that code. Returns the minimum that the value can then have.
    fn translate_encoding(&mut self, index: u8) -> Option<i32> {
        // Nearly every value is printed unchanged, so check for that first.
        if self.tokens.starts_with(b"%d") {
            return Some(0);
        }
        let value = Parameter(index);
        let (ten, sixteen) = (Constant(10), Constant(16));
        let [add, subtract, multiply, divide, remainder] = b"+-*/m".map(Binary);
        let minimum = if self.consume(&[ten, divide, sixteen, multiply, value, ten, remainder, add])
        {
            self.out.extend_from_slice(b"%B");
            0
        } else if self.consume(&[value, sixteen, remainder, Constant(2), multiply, subtract]) {
            self.out.extend_from_slice(b"%D");
            MIN_AFTER_D
        } else if self.consume(&[value]) {
            let threshold = self.operand_before(&[Binary(b'>'), Then])?;
            let offset = self.operand_before(&[add, EndIf])?;
            self.out.extend_from_slice(&[b'%', b'>', threshold, offset]);
            0
        } else {
            return Some(0);
        };
        (self.termcap_increment == self.terminfo_increment).then_some(minimum)
    }

    /// Translates any constants that are added to the value, and the code that prints it. `addend`
    /// is a constant that has already been consumed, and `minimum` is the value's lower bound.
    fn send_value(&mut self, addend: i32, minimum: i32) -> Option<()> {
        let mut addend = addend.checked_add(self.terminfo_increment - self.termcap_increment)?;
        loop {
            match self.next_token()? {
                Constant(more) if self.consume(&[Binary(b'+')]) => {
                    addend = addend.checked_add(more)?
                }
                Token::PrintNumber(format, b'd') => {
                    match (addend, self.termcap_increment) {
                        (0, _) => {}
                        (1, 0) => self.increment_once(),
                        _ => return None,
                    }
                    // The two notations pad a negative number differently, so `%2` and `%3` are
                    // usable only if the value cannot be negative.
                    let letter =
                        decimal_code(format).filter(|&letter| letter == b'd' || minimum >= 0)?;
                    self.out.extend_from_slice(&[b'%', letter]);
                    return Some(());
                }
                // Only `%+x` with a positive result matches `%c`. With no addend the code would be
                // `%.`, which changes the values 0, 4 and 10.
                Token::PrintCharacter if addend > -minimum => {
                    self.out
                        .extend_from_slice(&[b'%', b'+', as_addend(addend)?]);
                    return Some(());
                }
                _ => return None,
            }
        }
    }
}

/// Returns the `x` of `%+x`. It cannot be 128, which termcap reads as NUL.
fn as_addend(constant: i32) -> Option<u8> {
    u8::try_from(constant)
        .ok()
        .filter(|&byte| byte != NUL_PLACEHOLDER)
}

/// Returns `constant` as a byte if it is from 1 to 127. Adding a larger constant could take a
/// column above 255, where `Tgoto` sends a wide character.
fn as_ascii(constant: i32) -> Option<u8> {
    u8::try_from(constant)
        .ok()
        .filter(|byte| (1..=127).contains(byte))
}

/// Returns the character after the `%` in `%d`, `%2` or `%3`, whichever matches `format`.
fn decimal_code(format: Format) -> Option<u8> {
    let is_plain = !format.left_aligned && format.positive_sign.is_none();
    match format.precision.unwrap_or(1) {
        digits @ 1.. if is_plain => b"d23".get(digits.max(format.width) as usize - 1).copied(),
        _ => None,
    }
}
