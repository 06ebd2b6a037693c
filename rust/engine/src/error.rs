//! Why an entry could not be loaded.

use crate::limits::{Limit, TC_DEPTH, TC_IN_TERMINFO};
use std::{fmt, io};

/// Why an entry could not be loaded. Names and paths are bytes, as the user gave them.
#[derive(Debug)]
pub enum LoadError {
    /// There is no termcap file, and terminfo lacks the terminal.
    NoEntry,
    /// No termcap file has an entry of this name.
    NotInFiles(Vec<u8>),
    /// Following `tc=` leads in a circle through this name.
    Cycle(Vec<u8>),
    /// The `tc=` of this name lies deeper than [`TC_DEPTH`].
    TooDeep(Vec<u8>),
    /// The `tc=` of this name comes after [`TC_IN_TERMINFO`] others that led to terminfo.
    TooManyInTerminfo(Vec<u8>),
    /// This file or terminal exceeds a limit.
    TooLarge(Vec<u8>, Limit),
    /// This termcap file could not be read.
    Unreadable(Vec<u8>, io::Error),
    /// This termcap file is in UTF-16.
    Utf16(Vec<u8>),
    /// The only terminfo found, at this location, is cut off or corrupt.
    Corrupt(Vec<u8>),
    /// A signal killed the `infocmp` that was looking for this name.
    InfocmpKilled(Vec<u8>),
    /// A search of terminfo alone found nothing.
    NotInTerminfo {
        /// The terminal.
        name: Vec<u8>,
        /// Each directory, variable and program that was tried.
        searched: Vec<Vec<u8>>,
        /// Each thing by that name that was passed over, and why.
        faults: Vec<(Vec<u8>, Fault)>,
    },
}

/// Why a file, a variable or `infocmp` did not yield the terminal's entry.
#[derive(Debug)]
pub enum Fault {
    /// The entry is truncated or corrupt.
    Damaged,
    /// The path is a directory, a FIFO, a socket or a device.
    NotAFile,
    /// The file could not be opened or read.
    Unreadable(io::Error),
    /// `infocmp` is too old to print a compiled entry.
    TermcapOnly,
    /// `infocmp` did not run to completion.
    RunFailed(RunError),
}

/// Why a program did not run to completion. It displays as a phrase to follow the program's name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RunError {
    /// Starting it failed with this `errno`.
    CannotStart(i32),
    /// This signal killed it.
    Killed(i32),
    /// The time limit ran out.
    TimedOut,
}

impl fmt::Display for RunError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::CannotStart(errno) => {
                write!(
                    f,
                    "cannot be started: {}",
                    io::Error::from_raw_os_error(errno)
                )
            }
            Self::Killed(signal) => write!(f, "was killed by signal {signal}"),
            Self::TimedOut => f.write_str("timed out"),
        }
    }
}

impl LoadError {
    /// Returns the message for the user. That of [`Unreadable`](Self::Unreadable) stops before
    /// the system's reason, which the caller words in its own way.
    pub fn message(&self) -> Vec<u8> {
        let around = |before: &str, subject: &[u8], after: &str| {
            [before.as_bytes(), subject, after.as_bytes()].concat()
        };
        match self {
            Self::NoEntry => b"Can't find a valid termcap file".to_vec(),
            Self::NotInFiles(name) | Self::InfocmpKilled(name) => {
                around("failed termcap lookup on ", name, "")
            }
            Self::Cycle(name) => around("failed termcap loop at ", name, ""),
            Self::TooDeep(name) => around(
                "failed termcap loop at ",
                name,
                &format!(": tc= depth exceeds the limit of {TC_DEPTH}"),
            ),
            Self::TooManyInTerminfo(name) => around(
                "failed termcap lookup on ",
                name,
                &format!(": the tc= look-ups in terminfo exceed the limit of {TC_IN_TERMINFO}"),
            ),
            Self::TooLarge(subject, limit) => around("", subject, &format!(" exceeds {limit}")),
            Self::Unreadable(path, _) => around("open ", path, ""),
            Self::Utf16(path) => around("", path, " is in UTF-16: save it as ASCII or UTF-8"),
            Self::Corrupt(location) => around(
                "Can't find a valid termcap file: the terminfo entry in ",
                location,
                " is cut off or corrupt",
            ),
            Self::NotInTerminfo {
                name,
                searched,
                faults,
            } => {
                let mut message = around("No terminfo entry for '", name, "' in ");
                message.extend(searched.join(&b", "[..]));
                for (location, fault) in faults {
                    message.extend(match fault {
                        Fault::Damaged => around(
                            "; the entry in ",
                            location,
                            " is damaged (cut off or corrupt)",
                        ),
                        Fault::NotAFile => around("; ", location, " is not a file"),
                        Fault::Unreadable(reason) => {
                            around("; ", location, &format!(" cannot be read: {reason}"))
                        }
                        Fault::TermcapOnly => around("; ", location, " gives only termcap text"),
                        Fault::RunFailed(reason) => around("; ", location, &format!(" {reason}")),
                    });
                }
                message
            }
        }
    }
}

impl fmt::Display for LoadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&String::from_utf8_lossy(&self.message()))
    }
}

impl std::error::Error for LoadError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match self {
            Self::Unreadable(_, reason) => Some(reason),
            _ => None,
        }
    }
}
