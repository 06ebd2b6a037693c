//! Compiled entries encoded as `hex:` or `b64:` text. `infocmp -Q` prints this form, and `TERMINFO`
//! and `TERMINFO_DIRS` may contain it.

const PREFIX_LENGTH: usize = "hex:".len();

/// Whether `text` has the prefix of an inline entry, and so is not the name of a directory.
pub(super) fn is_entry(text: &[u8]) -> bool {
    text.starts_with(b"hex:") || text.starts_with(b"b64:")
}

/// Splits a colon-separated list. The colon in a `hex:` or `b64:` prefix is not a separator.
pub(super) fn split_list(list: &[u8]) -> impl Iterator<Item = &[u8]> {
    let mut rest = Some(list);
    std::iter::from_fn(move || {
        let list = rest?;
        let prefix = if is_entry(list) { PREFIX_LENGTH } else { 0 };
        let length = prefix + list[prefix..].iter().take_while(|&&b| b != b':').count();
        rest = list.get(length + 1..);
        Some(&list[..length])
    })
}

/// Returns the bytes of a `hex:` or `b64:` entry, or `None` if it contains an invalid digit. The
/// entry may be wrapped over lines, with or without a backslash at the end of each.
pub(super) fn decode(text: &[u8]) -> Option<Vec<u8>> {
    match text.strip_prefix(b"hex:") {
        Some(digits) => unpack(digits, 4, |digit| char::from(digit).to_digit(16)),
        None => unpack(text.strip_prefix(b"b64:")?, 6, base64_value),
    }
}

/// Accepts both alphabets of RFC 4648: ncurses writes the URL-safe one, and base64(1) writes the
/// standard one.
fn base64_value(digit: u8) -> Option<u32> {
    Some(u32::from(match digit {
        b'A'..=b'Z' => digit - b'A',
        b'a'..=b'z' => digit - b'a' + 26,
        b'0'..=b'9' => digit - b'0' + 52,
        b'+' | b'-' => 62,
        b'/' | b'_' => 63,
        _ => return None,
    }))
}

fn unpack(text: &[u8], digit_bits: u32, value: fn(u8) -> Option<u32>) -> Option<Vec<u8>> {
    let mut bytes = Vec::with_capacity(text.len());
    let (mut pending, mut pending_bits) = (0, 0);
    let digits = text
        .split(u8::is_ascii_whitespace)
        .flat_map(|line| line.strip_suffix(b"\\").unwrap_or(line));
    for &digit in digits.take_while(|&&digit| digit != b'=') {
        pending = pending << digit_bits | value(digit)?;
        pending_bits += digit_bits;
        if pending_bits >= 8 {
            pending_bits -= 8;
            bytes.push((pending >> pending_bits) as u8);
        }
    }
    Some(bytes)
}
