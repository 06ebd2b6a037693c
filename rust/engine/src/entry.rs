//! A terminal's capabilities, under their termcap names and in termcap's form.

/// The value of one capability in a termcap entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Value<'a> {
    /// `xx`
    Flag,
    /// `xx#80`. The text after the `#` is kept as written, and need not be digits.
    Number(&'a [u8]),
    /// `xx=text`, with its escapes decoded.
    String(&'a [u8]),
    /// `xx@`
    Cancelled,
}

impl<'a> Value<'a> {
    /// Returns the text of a number or string, or an empty slice for the other kinds.
    #[inline]
    pub fn bytes(self) -> &'a [u8] {
        match self {
            Self::Number(bytes) | Self::String(bytes) => bytes,
            Self::Flag | Self::Cancelled => b"",
        }
    }
}

/// A termcap entry, with every `tc=` resolved.
#[derive(Debug)]
pub struct Entry {
    pub(crate) text: Vec<u8>,
    pub(crate) was_read: bool,
    /// Every name followed by its value, concatenated so that the entry needs only three
    /// allocations.
    pool: Vec<u8>,
    slots: Vec<Slot>,
}

/// The kind of one capability and its extent in the pool. The size limits keep these lengths far
/// below `u32::MAX`.
#[derive(Debug)]
struct Slot {
    kind: Kind,
    name_len: u32,
    value_len: u32,
}

#[derive(Clone, Copy, Debug)]
enum Kind {
    Flag,
    Number,
    String,
    Cancelled,
}

impl Entry {
    /// Creates an empty entry, with enough capacity for xterm's capabilities.
    pub(crate) fn new() -> Self {
        Self {
            was_read: false,
            text: Vec::new(),
            pool: Vec::with_capacity(3072),
            slots: Vec::with_capacity(256),
        }
    }

    #[inline]
    pub(crate) fn push(&mut self, name: &[u8], value: Value<'_>) {
        let kind = match value {
            Value::Flag => Kind::Flag,
            Value::Number(_) => Kind::Number,
            Value::String(_) => Kind::String,
            Value::Cancelled => Kind::Cancelled,
        };
        self.push_with(name, kind, |pool| pool.extend_from_slice(value.bytes()));
    }

    /// Adds a string capability. `append` writes the value directly into the pool, saving a copy.
    #[inline]
    pub(crate) fn push_string(&mut self, name: &[u8], append: impl FnOnce(&mut Vec<u8>)) {
        self.push_with(name, Kind::String, append);
    }

    #[inline]
    fn push_with(&mut self, name: &[u8], kind: Kind, append: impl FnOnce(&mut Vec<u8>)) {
        match *name {
            // A fixed-size copy avoids a call to `memcpy`.
            [first, second] => self.pool.extend([first, second]),
            _ => self.pool.extend_from_slice(name),
        }
        let start = self.pool.len();
        append(&mut self.pool);
        self.slots.push(Slot {
            kind,
            name_len: name.len() as u32,
            value_len: (self.pool.len() - start) as u32,
        });
    }

    /// Returns the total length of all names and values, in bytes.
    pub(crate) fn size(&self) -> usize {
        self.pool.len()
    }

    /// Returns the entry as termcap text.
    pub fn text(&self) -> &[u8] {
        &self.text
    }

    /// Returns whether any part of the entry came from a file, a program or terminfo, rather than
    /// only from the `TERMCAP` variable's text. Under Perl's `-T`, such an entry is tainted.
    pub fn was_read(&self) -> bool {
        self.was_read
    }

    /// Returns the capabilities in order. A name can occur more than once, in which case the first
    /// occurrence takes precedence.
    pub fn capabilities(&self) -> impl ExactSizeIterator<Item = (&[u8], Value<'_>)> {
        let mut rest = self.pool.as_slice();
        self.slots.iter().map(move |slot| {
            let (name, after_name) = rest.split_at(slot.name_len as usize);
            let (bytes, after_value) = after_name.split_at(slot.value_len as usize);
            rest = after_value;
            let value = match slot.kind {
                Kind::Flag => Value::Flag,
                Kind::Number => Value::Number(bytes),
                Kind::String => Value::String(bytes),
                Kind::Cancelled => Value::Cancelled,
            };
            (name, value)
        })
    }

    /// Returns the value of the first capability called `name`.
    pub fn get(&self, name: &[u8]) -> Option<Value<'_>> {
        self.capabilities()
            .find_map(|(mentioned, value)| (mentioned == name).then_some(value))
    }
}
