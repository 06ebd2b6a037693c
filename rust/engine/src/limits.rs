//! Bounds on input and output, each far above real use.

use std::fmt;

const MIB: usize = 1 << 20;

/// How many `tc=` fields may lie between a terminal and an entry it inherits from.
pub const TC_DEPTH: usize = 64;

/// How many of an entry's `tc=` names may be looked for in terminfo. Each can cost a process.
pub const TC_IN_TERMINFO: usize = 64;

/// A size that the engine refuses to exceed. It displays as a message that names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    /// One termcap file.
    TermcapFile,
    /// The text of an entry, with all that it inherits.
    Entry,
    /// One compiled terminfo entry.
    CompiledEntry,
    /// The output of one call.
    Output,
}

impl Limit {
    /// Returns the largest size allowed.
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
