//! Decides which capabilities go into a converted entry, and under which termcap codes.
//!
//! Scripts branch on which capabilities exist, so a few that would mislead them are omitted.

use crate::termcap::field::is_code;
use crate::terminfo::{Name, Standard, Stored, Terminfo};

const ARROW_KEYS: [Standard; 4] = [
    Standard::named("kcuu1"),
    Standard::named("kcud1"),
    Standard::named("kcub1"),
    Standard::named("kcuf1"),
];

/// The codes of the 4.4BSD string capabilities that core can get from terminfo. They are kept even
/// if they conflict with an arrow key. Each code is followed by one space.
const KNOWN_TO_BSD: &[u8] = b"\
    bt bl cr cs ct cl ce cd CC cm do ho vi le CM ve nd ll up vs dc dl ds hd as mb md ti dm mh \
    im mr so us ec ae me te ed ei se ue vb ff fs i1 is i3 if ic al ip kb kD kd k0 k1 k2 k3 k4 \
    k5 k6 k7 k8 k9 kh kI kl kH kN kP kr ku ke ks mo mm nw pc DC DL DO IC SF AL LE RI SR UP rp \
    rc sc sf sr sa st ta ts uc hu K1 K3 K2 K4 K5 i2 rs nl bc ma ";

/// Chooses the codes for one terminal.
pub(super) struct Codes<'a> {
    arrow_keys: [Option<&'a [u8]>; 4],
}

impl<'a> Codes<'a> {
    pub fn new(terminfo: &'a Terminfo) -> Self {
        Self {
            arrow_keys: ARROW_KEYS.map(|key| terminfo.string(key)),
        }
    }

    /// Returns the capability's termcap code, or `None` if it has no code or must be omitted.
    #[inline]
    pub fn code_for(&self, name: Name<'_>, value: Stored<'_>) -> Option<[u8; 2]> {
        let code = match name {
            Name::Standard(capability) => capability.code(),
            Name::Extended(name) => name.try_into().ok().filter(|&code| is_available(code))?,
        };
        let is_omitted = match value {
            _ if is_label(code) => true,
            Stored::String(string) => {
                self.hides_an_arrow_key(name, string) && !is_known_to_bsd(code)
            }
            _ => false,
        };
        (!is_omitted).then_some(code)
    }

    /// Whether this string would shadow an arrow key in a script that builds a key table from the
    /// entry: either it is a bare `\E`, `\E[` or `\EO`, or it is a key that sends an arrow's bytes.
    #[inline]
    fn hides_an_arrow_key(&self, name: Name<'_>, string: &[u8]) -> bool {
        let is_a_key = || match name {
            Name::Standard(capability) => capability.varname().starts_with(b"key_"),
            Name::Extended(name) => name.starts_with(b"k"),
        };
        // Comparing the last byte first rejects most strings without a call to `memcmp`.
        let is_same = |arrow: &&[u8]| arrow.last() == string.last() && *arrow == string;
        matches!(string, b"\x1b" | b"\x1b[" | b"\x1bO")
            || self.arrow_keys.iter().flatten().any(is_same) && is_a_key()
    }
}

/// Whether an extended capability can use its two-character name as a termcap code. The name must
/// be valid in termcap text, and must not be `tc` or a standard code.
fn is_available(code: [u8; 2]) -> bool {
    is_code(code[0], code[1]) && &code != b"tc" && Standard::with_code(code).next().is_none()
}

/// Whether `code` is treated as a label. Labels are omitted because Term::Screen renames a key
/// after its label, so F1 would become `l1`, and Home would become `lh`.
#[inline]
fn is_label(code: [u8; 2]) -> bool {
    matches!(code, [b'l', b'0'..=b'9' | b'a' | b'h' | b'w'])
}

fn is_known_to_bsd(code: [u8; 2]) -> bool {
    KNOWN_TO_BSD
        .chunks_exact(3)
        .any(|listed| listed[..2] == code)
}
