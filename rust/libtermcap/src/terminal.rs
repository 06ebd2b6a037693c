//! A terminal's capabilities, in the form that C reads.

use libc::c_int;
use term_cap_engine::output::libtermcap::Origin;
use term_cap_engine::output::NUL_PLACEHOLDER;
use term_cap_engine::terminfo::{Kind, Standard, Stored, Terminfo};
use term_cap_engine::{Entry, Value};

const NO_PAD_CHARACTER: Standard = Standard::named("npc");

pub(crate) enum Terminal {
    Termcap {
        fields: Vec<([u8; 2], Field)>,
        /// C strings, end to end.
        strings: Vec<u8>,
    },
    Terminfo(Terminfo),
}

pub(crate) enum Field {
    Flag,
    Number(c_int),
    /// Where the string is, without its NUL.
    String(std::ops::Range<usize>),
    Cancelled,
}

impl Terminal {
    pub fn from_termcap(entry: &Entry) -> Self {
        let mut strings = Vec::with_capacity(entry.text().len());
        let fields = entry.capabilities().filter_map(|(name, value)| {
            let code = name.try_into().ok()?;
            let field = match value {
                Value::Flag => Field::Flag,
                Value::Cancelled => Field::Cancelled,
                Value::Number(digits) => Field::Number(parse_number(digits)),
                Value::String(bytes) => {
                    let start = strings.len();
                    let carried = |&byte: &u8| if byte == 0 { NUL_PLACEHOLDER } else { byte };
                    strings.extend(bytes.iter().map(carried).chain([0]));
                    Field::String(start..start + bytes.len())
                }
            };
            Some((code, field))
        });
        Self::Termcap {
            fields: fields.collect(),
            strings,
        }
    }

    pub fn origin(&self) -> Origin {
        match self {
            Self::Termcap { .. } => Origin::Termcap,
            Self::Terminfo(terminfo) if terminfo.has(NO_PAD_CHARACTER) => {
                Origin::TerminfoWithoutPad
            }
            Self::Terminfo(_) => Origin::Terminfo,
        }
    }

    /// Returns the capability of this kind that has this code. Each kind has codes of its own: `ma`
    /// can be both a number and a string. A NUL follows a string, until the terminal is dropped.
    pub fn get(&self, kind: Kind, code: [u8; 2]) -> Option<Stored<'_>> {
        let value = match self {
            Self::Termcap { fields, strings } => {
                let mut mentions = fields.iter().filter(|(listed, _)| *listed == code);
                mentions.find_map(|(_, field)| match (field, kind) {
                    (Field::Cancelled, _) => Some(Stored::Cancelled),
                    (Field::Flag, Kind::Flag) => Some(Stored::Flag),
                    (Field::Number(number), Kind::Number) => Some(Stored::Number(*number)),
                    (Field::String(place), Kind::String) => {
                        Some(Stored::String(&strings[place.clone()]))
                    }
                    _ => None,
                })
            }
            // Two strings have the code `ML`, and libtinfo gives the later one.
            Self::Terminfo(terminfo) => Standard::with_code(code)
                .rfind(|&standard| standard.kind() == kind && terminfo.has(standard))
                .map_or_else(
                    || terminfo.get_extended(kind, &code),
                    |standard| terminfo.get(standard),
                ),
        };
        value.filter(|value| *value != Stored::Cancelled)
    }
}

/// Reads the leading digits, in octal if the first is zero, as BSD does.
fn parse_number(text: &[u8]) -> c_int {
    let radix = if text.starts_with(b"0") { 8 } else { 10 };
    let digits = text.iter().take_while(|byte| byte.is_ascii_digit());
    digits.fold(0, |value: c_int, digit| {
        value
            .saturating_mul(radix)
            .saturating_add((digit - b'0').into())
    })
}
