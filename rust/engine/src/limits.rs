//! Limits on input and output. Each is far above what any real terminal needs.

use std::fmt;

const MIB: usize = 1 << 20;

/// The maximum nesting depth of `tc=` fields.
pub const TC_DEPTH: usize = 64;

/// The maximum number of `tc=` names that one entry may look up in terminfo. Each look-up may have
/// to run `infocmp`.
pub const TC_IN_TERMINFO: usize = 64;

/// A size limit. Its `Display` text names the limit and its value, for use in an error message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    /// One termcap file.
    TermcapFile,
    /// The text of an entry, including everything that it inherits.
    Entry,
    /// One compiled terminfo entry.
    CompiledEntry,
    /// The output of one call.
    Output,
}

impl Limit {
    /// Returns the maximum size in bytes.
    #[inline]
    pub const fn bytes(self) -> usize {
        match self {
            Self::TermcapFile => 64 * MIB,
            Self::Entry | Self::CompiledEntry => MIB,
            Self::Output => 16 * MIB,
        }
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let subject = match self {
            Self::TermcapFile => "a termcap file",
            Self::Entry => "a resolved entry",
            Self::CompiledEntry => "a compiled terminfo entry",
            Self::Output => "one call's output",
        };
        write!(f, "the limit of {} MiB for {subject}", self.bytes() / MIB)
    }
}
