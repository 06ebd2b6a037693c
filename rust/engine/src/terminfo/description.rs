//! A terminal's capabilities, with the values that its compiled entry stores.

use super::{Kind, Standard};
use memchr::memchr;

/// What term(5) stores for a capability that the entry lacks, and for one that it cancels.
pub(super) const ABSENT: i32 = -1;
pub(super) const CANCELLED: i32 = -2;

/// What a terminfo entry says of one capability.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stored<'a> {
    /// A flag that is set.
    Flag,
    /// A number, which is never negative.
    Number(i32),
    /// A string in terminfo notation. It holds no NUL and one follows it, so it is also a C string.
    String(&'a [u8]),
    /// `name@`, of any kind.
    Cancelled,
}

/// Which capability a value belongs to.
#[derive(Clone, Copy, Debug)]
pub enum Name<'a> {
    /// One that terminfo(5) lists.
    Standard(Standard),
    /// One that the entry itself names, such as `kUP5`.
    Extended(&'a [u8]),
}

/// A compiled terminfo entry. [`Terminfo::parse`] and [`load`](super::load) make one.
#[derive(Debug)]
pub struct Terminfo {
    /// The whole file. Every offset below is that of a C string in it.
    pub(super) bytes: Vec<u8>,
    pub(super) names_offset: i32,
    /// A slot for each standard capability: 1 for a flag, a number, a string's offset, [`ABSENT`]
    /// or [`CANCELLED`].
    pub(super) standard: Vec<i32>,
    pub(super) extended: Vec<Extended>,
    pub(super) path: Option<Vec<u8>>,
}

#[derive(Debug)]
pub(super) struct Extended {
    pub kind: Kind,
    pub name_offset: i32,
    pub slot: i32,
}

impl Terminfo {
    /// Returns the terminal's names and its description, between bars.
    pub fn names(&self) -> &[u8] {
        self.string_at(self.names_offset)
    }

    /// Returns whether `name` is among the terminal's names.
    pub(crate) fn lists_name(&self, name: &[u8]) -> bool {
        let mut names = self.names().split(|&byte| byte == b'|');
        names.any(|listed| listed == name)
    }

    /// Returns the file that the entry came from, unless it came from a variable or a program.
    pub fn path(&self) -> Option<&[u8]> {
        self.path.as_deref()
    }

    /// Returns every capability that the entry has or cancels, the standard ones first.
    pub fn capabilities(&self) -> impl Iterator<Item = (Name<'_>, Stored<'_>)> {
        self.capabilities_where(|_| true)
    }

    /// As [`capabilities`](Self::capabilities), with only the extended ones whose names are wanted.
    #[inline]
    pub(crate) fn capabilities_where(
        &self,
        is_wanted: fn(&[u8]) -> bool,
    ) -> impl Iterator<Item = (Name<'_>, Stored<'_>)> {
        let slots = self.standard.iter().enumerate();
        let standard = slots
            .filter(|(_, &slot)| slot != ABSENT)
            .filter_map(|(place, &slot)| {
                let capability = Standard(place);
                Some((
                    Name::Standard(capability),
                    self.decode(capability.kind(), slot)?,
                ))
            });
        let extended = self.extended.iter().filter_map(move |extended| {
            let name = Some(self.string_at(extended.name_offset)).filter(|name| is_wanted(name))?;
            Some((
                Name::Extended(name),
                self.decode(extended.kind, extended.slot)?,
            ))
        });
        standard.chain(extended)
    }

    /// Returns what the entry says of a standard capability, if anything.
    #[inline]
    pub fn get(&self, capability: Standard) -> Option<Stored<'_>> {
        self.decode(capability.kind(), self.standard[capability.0])
    }

    /// Returns what the entry says of an extended capability, if anything.
    pub fn get_extended(&self, kind: Kind, name: &[u8]) -> Option<Stored<'_>> {
        // The first byte rules most names out, and spares finding their ends.
        let is_wanted = |listed: &&Extended| {
            self.bytes.get(listed.name_offset as usize) == name.first()
                && listed.kind == kind
                && self.string_at(listed.name_offset) == name
        };
        self.decode(kind, self.extended.iter().find(is_wanted)?.slot)
    }

    /// Returns whether the entry has the capability, and does not cancel it.
    #[inline]
    pub fn has(&self, capability: Standard) -> bool {
        self.standard[capability.0] >= 0
    }

    /// Returns the number, if the entry has it.
    pub fn number(&self, capability: Standard) -> Option<i32> {
        match self.get(capability)? {
            Stored::Number(number) => Some(number),
            _ => None,
        }
    }

    /// Returns the string, if the entry has it. A NUL follows it.
    pub fn string(&self, capability: Standard) -> Option<&[u8]> {
        match self.get(capability)? {
            Stored::String(string) => Some(string),
            _ => None,
        }
    }

    /// Gives a capability a value, or removes it.
    ///
    /// # Panics
    ///
    /// If the value is of another kind.
    pub fn set(&mut self, capability: Standard, value: Option<Stored<'_>>) {
        self.standard[capability.0] = match (capability.kind(), value) {
            (_, None) => ABSENT,
            (_, Some(Stored::Cancelled)) => CANCELLED,
            (Kind::Flag, Some(Stored::Flag)) => 1,
            (Kind::Number, Some(Stored::Number(number))) => number,
            (Kind::String, Some(Stored::String(string))) => {
                let offset = self.bytes.len();
                self.bytes.extend(string.iter().chain(&[0]));
                offset as i32
            }
            _ => panic!("a value of the wrong kind"),
        };
    }

    /// Gives `to` whatever `from` has.
    ///
    /// # Panics
    ///
    /// If they are of different kinds.
    pub fn copy(&mut self, from: Standard, to: Standard) {
        assert!(from.kind() == to.kind(), "a value of the wrong kind");
        self.standard[to.0] = self.standard[from.0];
    }

    #[inline(always)]
    fn decode(&self, kind: Kind, slot: i32) -> Option<Stored<'_>> {
        match (slot, kind) {
            (CANCELLED, _) => Some(Stored::Cancelled),
            (i32::MIN..=ABSENT, _) => None,
            (_, Kind::Flag) => Some(Stored::Flag),
            (number, Kind::Number) => Some(Stored::Number(number)),
            (offset, Kind::String) => Some(Stored::String(self.string_at(offset))),
        }
    }

    #[inline(always)]
    fn string_at(&self, offset: i32) -> &[u8] {
        let rest = &self.bytes[offset as usize..];
        let length = nul_in_first_word(rest).or_else(|| memchr(0, rest));
        &rest[..length.expect("the reader checked each offset")]
    }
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
