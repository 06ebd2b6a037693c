//! Translates terminfo's `%` codes into termcap's.
//!
//! Termcap has no stack. It sends two values in turn, each once, and has a code for each of the few
//! things that it can do to one first. A string that does anything else has no translation.

use crate::termcap::escape::NUL_PLACEHOLDER;
use crate::terminfo::syntax::{Format, Token, Tokens};
use Token::{Binary, Constant, EndIf, Parameter, Then};

/// What `%D` makes of 15, and so the least that it can make of any value.
const LEAST_AFTER_D: i32 = 15 - 2 * 15;

/// Appends codes with which `Tgoto` sends what `tparm` sends for `string`, at every value that fits
/// a screen, but for zeros in place of blanks. If there are none, it returns `None` part way.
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
            Parameter(place) => {
                self.choose_value(place)?;
                let least = self.translate_encoding(place)?;
                self.send_value(0, least)?;
            }
            Constant(constant) => match self.next_token()? {
                Token::PrintCharacter => self.send_byte(as_ascii(constant)?),
                Parameter(place) if self.skip(&[Binary(b'+')]) => {
                    self.choose_value(place)?;
                    self.send_value(constant, 0)?;
                }
                _ => return None,
            },
            _ => return None,
        }
        Some(())
    }

    /// Leaves out `%?`, which does nothing, and so may stand anywhere in a condition.
    fn next_token(&mut self) -> Option<Token<'a>> {
        self.tokens.find(|token| !matches!(token, Token::If))
    }

    /// Takes these tokens if they come next, and nothing otherwise.
    fn skip(&mut self, expected: &[Token<'_>]) -> bool {
        let before = self.tokens.clone();
        let is_next = expected
            .iter()
            .all(|&token| self.next_token() == Some(token));
        if !is_next {
            self.tokens = before;
        }
        is_next
    }

    /// Takes a constant that fits in one character of a code, and then these tokens.
    fn operand_before(&mut self, expected: &[Token<'_>]) -> Option<u8> {
        match self.next_token()? {
            Constant(constant) if self.skip(expected) => as_ascii(constant),
            _ => None,
        }
    }

    fn send_byte(&mut self, byte: u8) {
        self.out.extend((byte == b'%').then_some(b'%'));
        self.out.push(byte);
    }

    /// `tparm` ignores a second `%i`, and `Tgoto` would not.
    fn increment_once(&mut self) {
        if self.termcap_increment == 0 {
            self.termcap_increment = 1;
            self.out.extend_from_slice(b"%i");
        }
    }

    /// Makes the parameter at `place` the value that termcap sends next.
    fn choose_value(&mut self, place: u8) -> Option<()> {
        if place > 1 || self.values_sent == 2 || self.last_sent == Some(place) {
            return None;
        }
        if place == 1 && self.values_sent == 0 {
            self.out.extend_from_slice(b"%r");
        }
        self.last_sent = Some(place);
        self.values_sent += 1;
        Some(())
    }

    /// Translates the arithmetic of `%B`, `%D` or `%>`, if that follows. Returns the least that the
    /// value can then be.
    fn translate_encoding(&mut self, place: u8) -> Option<i32> {
        // Nearly every value is sent as it is.
        if self.tokens.starts_with(b"%d") {
            return Some(0);
        }
        let value = Parameter(place);
        let (ten, sixteen) = (Constant(10), Constant(16));
        let [add, subtract, multiply, divide, remainder] = b"+-*/m".map(Binary);
        let least = if self.skip(&[ten, divide, sixteen, multiply, value, ten, remainder, add]) {
            self.out.extend_from_slice(b"%B");
            0
        } else if self.skip(&[value, sixteen, remainder, Constant(2), multiply, subtract]) {
            self.out.extend_from_slice(b"%D");
            LEAST_AFTER_D
        } else if self.skip(&[value]) {
            let threshold = self.operand_before(&[Binary(b'>'), Then])?;
            let offset = self.operand_before(&[add, EndIf])?;
            self.out.extend_from_slice(&[b'%', b'>', threshold, offset]);
            0
        } else {
            return Some(0);
        };
        (self.termcap_increment == self.terminfo_increment).then_some(least)
    }

    /// Translates any additions to the value, which is `least` or more, and the code that sends it.
    fn send_value(&mut self, addend: i32, least: i32) -> Option<()> {
        let mut addend = addend.checked_add(self.terminfo_increment - self.termcap_increment)?;
        loop {
            match self.next_token()? {
                Constant(more) if self.skip(&[Binary(b'+')]) => {
                    addend = addend.checked_add(more)?
                }
                Token::PrintNumber(format, b'd') => {
                    match (addend, self.termcap_increment) {
                        (0, _) => {}
                        (1, 0) => self.increment_once(),
                        _ => return None,
                    }
                    // The two notations fill a negative number differently.
                    let letter =
                        decimal_code(format).filter(|&letter| letter == b'd' || least >= 0)?;
                    self.out.extend_from_slice(&[b'%', letter]);
                    return Some(());
                }
                // With nothing added this would be `%.`, which steps over 0, 4 and 10.
                Token::PrintCharacter if addend > -least => {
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

/// With a larger constant a column could pass 255, where `Tgoto` sends a wide character.
fn as_ascii(constant: i32) -> Option<u8> {
    u8::try_from(constant)
        .ok()
        .filter(|byte| (1..=127).contains(byte))
}

/// Returns the letter of `%d`, `%2` or `%3`.
fn decimal_code(format: Format) -> Option<u8> {
    let is_plain = !format.left_aligned && format.positive_sign.is_none();
    match format.precision.unwrap_or(1) {
        digits @ 1.. if is_plain => b"d23".get(digits.max(format.width) as usize - 1).copied(),
        _ => None,
    }
}
