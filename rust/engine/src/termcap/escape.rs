//! The backslash and caret escapes of string values.

const ESC: u8 = 0x1b;
const DEL: u8 = 0x7f;

/// What stands for NUL wherever C strings are involved: `\200`.
pub const NUL_STAND_IN: u8 = 0x80;

/// Appends the bytes that `text` stands for.
pub(super) fn decode(mut text: &[u8], out: &mut Vec<u8>) {
    loop {
        let (byte, used) = match text {
            [] => return,
            // Core reads `\\n` as a backslash and a newline, and its test suite asserts it.
            [b'\\', b'\\', b'n', ..] => (b'\\', 1),
            [b'\\', b'0'..=b'7', ..] => octal(&text[1..]),
            [b'\\', b'E', ..] => (ESC, 2),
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

/// Returns the byte for up to three octal digits, and the escape's length with its backslash.
fn octal(digits: &[u8]) -> (u8, usize) {
    let digits = digits
        .iter()
        .take(3)
        .take_while(|d| matches!(d, b'0'..=b'7'));
    match digits.fold((0u8, 1), |(value, used), d| {
        (value << 3 | (d - b'0'), used + 1)
    }) {
        (NUL_STAND_IN, used) => (0, used),
        decoded => decoded,
    }
}

/// The most text that one byte can take.
pub(super) const LONGEST: usize = 4;

/// For each byte, the text that stands for it, and then that text's length.
static SPELLINGS: [[u8; 5]; 256] = {
    let mut spellings = [[0; 5]; 256];
    let mut byte = 0;
    while byte < spellings.len() {
        spellings[byte] = spelling(byte as u8);
        byte += 1;
    }
    spellings
};

const fn spelling(byte: u8) -> [u8; 5] {
    match byte {
        ESC => [b'\\', b'E', 0, 0, 2],
        b'\n' => [b'\\', b'n', 0, 0, 2],
        b'\r' => [b'\\', b'r', 0, 0, 2],
        b'^' => [b'\\', b'^', 0, 0, 2],
        0 => in_octal(NUL_STAND_IN),
        1..=0x1a => [b'^', byte + b'@', 0, 0, 2],
        // A doubled backslash would make a newline of an `n` after it.
        b'\\' | b':' | 0x1c..=0x1f | DEL.. => in_octal(byte),
        _ => [byte, 0, 0, 0, 1],
    }
}

const fn in_octal(byte: u8) -> [u8; 5] {
    [
        b'\\',
        b'0' + (byte >> 6),
        b'0' + (byte >> 3 & 7),
        b'0' + (byte & 7),
        4,
    ]
}

/// Writes text that [`decode`] turns back into `bytes`, which must not hold [`NUL_STAND_IN`], and
/// returns its length. `room` must have [`LONGEST`] bytes for each of them.
#[inline]
pub(super) fn encode(bytes: &[u8], room: &mut [u8]) -> usize {
    let mut end = 0;
    for &byte in bytes {
        let spelling = &SPELLINGS[usize::from(byte)];
        // A copy of fixed size needs no branch and no call.
        room[end..end + LONGEST].copy_from_slice(&spelling[..LONGEST]);
        end += usize::from(spelling[LONGEST]);
    }
    end
}
