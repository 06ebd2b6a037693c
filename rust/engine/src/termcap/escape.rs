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

/// Appends text that [`decode`] turns back into `bytes`, which must not hold [`NUL_STAND_IN`].
pub(crate) fn encode(bytes: &[u8], out: &mut Vec<u8>) {
    for (at, &byte) in bytes.iter().enumerate() {
        match byte {
            ESC => out.extend_from_slice(br"\E"),
            b'\n' => out.extend_from_slice(br"\n"),
            b'\r' => out.extend_from_slice(br"\r"),
            b'^' => out.extend_from_slice(br"\^"),
            b'\\' if bytes.get(at + 1) != Some(&b'n') => out.extend_from_slice(br"\\"),
            0 => out.extend_from_slice(br"\200"),
            1..=0x1a => out.extend_from_slice(&[b'^', byte + b'@']),
            b':' | b'\\' | 0x1c..=0x1f | DEL.. => {
                let digit = |shift: u8| b'0' + (byte >> shift & 7);
                out.extend_from_slice(&[b'\\', digit(6), digit(3), digit(0)]);
            }
            _ => out.push(byte),
        }
    }
}
