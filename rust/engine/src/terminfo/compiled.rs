//! The binary format of term(5), with ncurses' extended capabilities and 32-bit numbers.

use super::codes::{self, FLAGS, NUMBERS, STRINGS};
use memchr::memchr;

const MAGIC_16_BIT: usize = 0o432;
const MAGIC_32_BIT: usize = 0o1036;

/// The state of one capability.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Slot<T> {
    Absent,
    Cancelled,
    Present(T),
}

impl<T> Slot<T> {
    pub fn present(self) -> Option<T> {
        match self {
            Self::Present(value) => Some(value),
            Self::Absent | Self::Cancelled => None,
        }
    }
}

/// The capabilities of one section, by kind.
#[derive(Default)]
pub(super) struct Section<'a> {
    pub flags: Vec<Slot<()>>,
    pub numbers: Vec<Slot<i32>>,
    pub strings: Vec<Slot<&'a [u8]>>,
}

pub(super) struct Terminal<'a> {
    pub names: &'a [u8],
    /// Has exactly one slot for each code in [`codes`].
    pub standard: Section<'a>,
    pub extended: Section<'a>,
    /// The names of the extended flags, then numbers, then strings.
    pub extended_names: Vec<&'a [u8]>,
}

/// Reads a compiled entry. Returns `None` if it is cut off or corrupt.
pub(super) fn parse(bytes: &[u8]) -> Option<Terminal<'_>> {
    let mut reader = Reader {
        bytes,
        at: 0,
        number_size: 2,
    };
    let [magic, names_size, flags, numbers, strings, table_size] = reader.header()?;
    reader.number_size = match magic {
        MAGIC_16_BIT => 2,
        MAGIC_32_BIT => 4,
        _ => return None,
    };
    let names = string_at(reader.take(names_size)?, 0)?;

    let mut standard = reader.flags_and_numbers(flags, numbers)?;
    standard.strings.reserve_exact(codes::count(STRINGS));
    let offsets = reader.take(2 * strings)?;
    // Capabilities newer than our tables have no code, so they are left unread.
    let known = &offsets[..offsets.len().min(2 * codes::count(STRINGS))];
    read_strings(known, reader.take(table_size)?, &mut standard.strings)?;
    standard.flags.resize(codes::count(FLAGS), Slot::Absent);
    standard.numbers.resize(codes::count(NUMBERS), Slot::Absent);
    standard.strings.resize(codes::count(STRINGS), Slot::Absent);

    reader.align();
    let (extended, extended_names) = if reader.at < bytes.len() {
        reader.extension()?
    } else {
        Default::default()
    };
    Some(Terminal {
        names,
        standard,
        extended,
        extended_names,
    })
}

struct Reader<'a> {
    bytes: &'a [u8],
    at: usize,
    number_size: usize,
}

impl<'a> Reader<'a> {
    fn take(&mut self, length: usize) -> Option<&'a [u8]> {
        let taken = self.bytes.get(self.at..self.at + length)?;
        self.at += length;
        Some(taken)
    }

    /// Skips the byte that puts a table of integers on an even offset.
    fn align(&mut self) {
        self.at += self.at % 2;
    }

    fn header<const N: usize>(&mut self) -> Option<[usize; N]> {
        let mut header = [0; N];
        for (size, value) in header.iter_mut().zip(shorts(self.take(2 * N)?)) {
            *size = usize::try_from(value).ok()?;
        }
        Some(header)
    }

    fn flags_and_numbers(&mut self, flags: usize, numbers: usize) -> Option<Section<'a>> {
        let flags = self.take(flags)?.iter().map(|&byte| match byte as i8 {
            1.. => Slot::Present(()),
            -2 => Slot::Cancelled,
            _ => Slot::Absent,
        });
        self.align();
        let numbers = self.take(numbers * self.number_size)?;
        let numbers = numbers.chunks_exact(self.number_size).map(|bytes| {
            let value = match *bytes {
                [a, b, c, d] => i32::from_le_bytes([a, b, c, d]),
                _ => i16::from_le_bytes([bytes[0], bytes[1]]).into(),
            };
            match value {
                0.. => Slot::Present(value),
                -2 => Slot::Cancelled,
                _ => Slot::Absent,
            }
        });
        Some(Section {
            flags: flags.collect(),
            numbers: numbers.collect(),
            strings: Vec::new(),
        })
    }

    fn extension(&mut self) -> Option<(Section<'a>, Vec<&'a [u8]>)> {
        let [flags, numbers, strings, _items, table_size] = self.header()?;
        let mut section = self.flags_and_numbers(flags, numbers)?;
        let value_offsets = self.take(2 * strings)?;
        let name_offsets = self.take(2 * (flags + numbers + strings))?;
        let table = self.take(table_size)?;
        read_strings(value_offsets, table, &mut section.strings)?;

        // The names follow the values, and their offsets count from there.
        let values = section.strings.iter().filter_map(|slot| slot.present());
        let names_table = table.get(values.map(|value| value.len() + 1).sum()..)?;
        let names =
            shorts(name_offsets).map(|offset| string_at(names_table, offset.try_into().ok()?));
        Some((section, names.collect::<Option<_>>()?))
    }
}

fn shorts(bytes: &[u8]) -> impl Iterator<Item = i16> + '_ {
    bytes
        .chunks_exact(2)
        .map(|pair| i16::from_le_bytes([pair[0], pair[1]]))
}

#[inline]
fn string_at(table: &[u8], offset: usize) -> Option<&[u8]> {
    let rest = table.get(offset..)?;
    Some(&rest[..nul_in_first_word(rest).or_else(|| memchr(0, rest))?])
}

/// Most strings end within eight bytes, too few to repay a call to `memchr`.
#[inline]
fn nul_in_first_word(bytes: &[u8]) -> Option<usize> {
    const ONES: u64 = u64::MAX / 0xff;
    let word = u64::from_le_bytes(bytes.get(..8)?.try_into().ok()?);
    // Subtracting one sets a top bit that was clear only in a zero byte, or in a byte after one.
    let marks = word.wrapping_sub(ONES) & !word & (ONES << 7);
    (marks != 0).then(|| marks.trailing_zeros() as usize / 8)
}

fn read_strings<'a>(offsets: &[u8], table: &'a [u8], out: &mut Vec<Slot<&'a [u8]>>) -> Option<()> {
    out.reserve(offsets.len() / 2);
    for offset in shorts(offsets) {
        out.push(match offset {
            0.. => Slot::Present(string_at(table, offset as usize)?),
            -2 => Slot::Cancelled,
            _ => Slot::Absent,
        });
    }
    Some(())
}
