//! Reads files that the environment names, and so may be anything.

use crate::limits::Limit;
use crate::LoadError;
use std::ffi::OsStr;
use std::fs::{self, OpenOptions};
use std::io::{self, Read};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::OpenOptionsExt;
use std::path::Path;

/// What stands at a path.
pub(crate) enum Found {
    Nothing,
    /// A directory, FIFO, socket or device.
    Other,
    File(Vec<u8>),
}

pub(crate) fn as_path(bytes: &[u8]) -> &Path {
    Path::new(OsStr::from_bytes(bytes))
}

/// Reads a regular file whole, without ever blocking on something else.
///
/// The file is copied, not mapped: a mapped file that shrinks kills the process.
pub(crate) fn read(path: &[u8], limit: Limit) -> Result<Found, LoadError> {
    // Look before opening, because opening a device can itself have an effect.
    let size = match fs::metadata(as_path(path)) {
        Err(_) => return Ok(Found::Nothing),
        Ok(metadata) if !metadata.is_file() => return Ok(Found::Other),
        Ok(metadata) => metadata.len(),
    };
    // If the path names something else by now, the flags and the limit still bound the read.
    OpenOptions::new()
        .read(true)
        .custom_flags(libc::O_NONBLOCK | libc::O_NOCTTY)
        .open(as_path(path))
        .and_then(|file| read_up_to(file, size, limit))
        .map_err(|reason| LoadError::Unreadable(path.to_vec(), reason))?
        .map(Found::File)
        .ok_or_else(|| LoadError::TooLarge(path.to_vec(), limit))
}

/// Reads `source` to its end, or returns `None` if it holds more than `limit`.
fn read_up_to(source: impl Read, expected: u64, limit: Limit) -> io::Result<Option<Vec<u8>>> {
    let most = limit.bytes() as u64;
    if expected > most {
        return Ok(None);
    }
    let (expected, mut bytes) = (expected as usize, Vec::new());
    bytes
        .try_reserve_exact(expected + 1)
        .map_err(|_| out_of_memory())?;
    bytes.resize(expected + 1, 0);

    // One read is enough when it gives just what was expected, though offered a byte more.
    let mut source = source.take(most + 1);
    let filled = match source.read(&mut bytes) {
        Err(error) if error.kind() == io::ErrorKind::Interrupted => 0,
        result => result?,
    };
    bytes.truncate(filled);
    if filled != expected {
        source.read_to_end(&mut bytes)?;
    }
    Ok((bytes.len() <= limit.bytes()).then_some(bytes))
}

/// The error for a failed allocation, which would otherwise abort the process.
pub(crate) fn out_of_memory() -> io::Error {
    io::Error::from_raw_os_error(libc::ENOMEM)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(bytes: &[u8], expected: u64) -> Option<Vec<u8>> {
        read_up_to(bytes, expected, Limit::Entry).unwrap()
    }

    #[test]
    fn a_file_may_shrink_or_grow_after_it_is_measured() {
        assert_eq!(read(b"abc", 100).unwrap(), b"abc");
        assert_eq!(read(b"abc", 0).unwrap(), b"abc");
    }

    #[test]
    fn the_limit_holds_whatever_size_was_expected() {
        let most = Limit::Entry.bytes();
        assert!(read(&vec![0; most], 0).is_some());
        assert!(read(&vec![0; most + 1], 0).is_none());
        assert!(read(b"", most as u64 + 1).is_none());
    }
}
