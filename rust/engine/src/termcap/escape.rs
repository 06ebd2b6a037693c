//! The backslash and caret escapes of string values.

const ESC: u8 = 0x1b;
const DEL: u8 = 0x7f;

/// The byte `\200`, which represents NUL wherever C strings are involved.
pub const NUL_PLACEHOLDER: u8 = 0x80;

/// Decodes the escapes in `text`, and appends the result to `out`.
pub(super) fn decode(mut text: &[u8], out: &mut Vec<u8>) {
    loop {
        let (byte, used) = match text {
            [] => return,
            // Core reads `\\n` as a backslash and a newline, and its test suite asserts it.
            [b'\\', b'\\', b'n', ..] => (b'\\', 1),
            [b'\\', b'0'..=b'7', ..] => octal(&text[1..]),
            [b'\\', b'E' | b'e', ..] => (ESC, 2),
            [b'\\', b's', ..] => (b' ', 2),
            [b'\\', b'n', ..] => (b'\n', 2),
            [b'\\', b'r', ..] => (b'\r', 2),
            [b'\\', b't', ..] => (b'\t', 2),
            [b'\\', b'b', ..] => (0x08, 2),
            [b'\\', b'f', ..] => (0x0c, 2),
            [b'\\', other, ..] => (*other, 2),
            [b'^', b'?', ..] => (DEL, 2),
            [b'^', letter, ..] => (letter & 0x1f, 2),
            [plain, ..] => (*plain, 1),
        };
        out.push(byte);
        text = &text[used..];
    }
}

/// Decodes up to three octal digits. Returns the byte, and the length of the escape including its
/// backslash.
fn octal(digits: &[u8]) -> (u8, usize) {
    let digits = digits
        .iter()
        .take(3)
        .take_while(|d| matches!(d, b'0'..=b'7'));
    match digits.fold((0u8, 1), |(value, used), d| {
        (value << 3 | (d - b'0'), used + 1)
    }) {
        (NUL_PLACEHOLDER, used) => (0, used),
        decoded => decoded,
    }
}

/// A short piece of termcap text, usually the escaped form of one byte. Only the first `length`
/// bytes of `text` are used.
#[derive(Clone, Copy)]
#[repr(align(8))]
pub(super) struct Spelling {
    pub text: [u8; Self::MAX_LENGTH],
    pub length: u8,
}

impl Spelling {
    pub const MAX_LENGTH: usize = 4;

    /// Returns text that [`decode`] turns back into `byte`, which must not be [`NUL_PLACEHOLDER`].
    #[inline]
    pub fn of(byte: u8) -> Self {
        static ALL: [Spelling; 256] = {
            let mut all = [Spelling::plain(0); 256];
            let mut byte = 0;
            while byte < all.len() {
                all[byte] = Spelling::choose(byte as u8);
                byte += 1;
            }
            all
        };
        ALL[usize::from(byte)]
    }

    const fn choose(byte: u8) -> Self {
        match byte {
            ESC => Self::pair(b'\\', b'E'),
            b'\n' => Self::pair(b'\\', b'n'),
            b'\r' => Self::pair(b'\\', b'r'),
            b'^' => Self::pair(b'\\', b'^'),
            0 => Self::octal(NUL_PLACEHOLDER),
            1..=0x1a => Self::pair(b'^', byte + b'@'),
            // A backslash is written in octal because `\\` followed by `n` would decode as a
            // backslash and a newline.
            b'\\' | b':' | 0x1c..=0x1f | DEL.. => Self::octal(byte),
            _ => Self::plain(byte),
        }
    }

    #[inline]
    pub const fn plain(byte: u8) -> Self {
        Self {
            text: [byte, 0, 0, 0],
            length: 1,
        }
    }

    #[inline]
    pub const fn pair(first: u8, second: u8) -> Self {
        Self {
            text: [first, second, 0, 0],
            length: 2,
        }
    }

    const fn octal(byte: u8) -> Self {
        Self {
            text: [
                b'\\',
                b'0' + (byte >> 6),
                b'0' + (byte >> 3 & 7),
                b'0' + (byte & 7),
            ],
            length: 4,
        }
    }
}
