//! The last resort, for systems whose terminfo is a hashed database: ask `infocmp`.

use super::{inline, Places, Terminfo};
use crate::file::as_path;
use crate::limits::Limit;
use crate::{termcap, Description, LoadError};
use std::os::unix::fs::PermissionsExt;

/// What runs a program, which the engine cannot do for itself.
pub trait Runner {
    /// Returns the first `most` bytes that a program prints. `arguments` starts with its path. Its
    /// whole environment is `variables`, without those that are `None`.
    ///
    /// Returns `None` if the program failed to start or took too long. A runner that cannot wait may
    /// also do so until it has the output: its caller then discards the result, and searches again.
    fn output_of(
        &self,
        arguments: &[&[u8]],
        variables: &[(&str, Option<&[u8]>)],
        most: u64,
    ) -> Option<Vec<u8>>;
}

/// Asks for the compiled entry, which loses nothing. Older versions of ncurses lack `-Q`.
const AS_COMPILED: &[u8] = b"-0qxQ1";
/// Asks for termcap text, of any length.
const AS_TERMCAP: &[u8] = b"-CrT";

/// Returns what the `infocmp` at `program` says of the terminal.
#[cold]
pub(super) fn ask(
    program: &[u8],
    name: &[u8],
    places: &Places<'_>,
) -> Result<Option<Description>, LoadError> {
    let runner = match places.runner {
        Some(runner) => runner,
        None => return Ok(None),
    };
    let variables = [
        // As an argument, the name could be taken for an option.
        ("TERM", Some(name)),
        ("TERMINFO", places.terminfo),
        ("TERMINFO_DIRS", places.terminfo_dirs),
        ("HOME", places.home),
        ("PATH", places.path),
    ];
    let limit = Limit::CompiledEntry;
    for options in [AS_COMPILED, AS_TERMCAP] {
        let output =
            match runner.output_of(&[program, options], &variables, limit.bytes() as u64 + 1) {
                Some(output) => output,
                // Other options will not help.
                None => break,
            };
        if output.len() > limit.bytes() {
            return Err(LoadError::TooLarge(name.to_vec(), limit));
        }
        let entry = match output
            .split(u8::is_ascii_whitespace)
            .find_map(inline::decode)
        {
            Some(bytes) => Terminfo::parse(bytes).map(Description::Terminfo),
            None => termcap::parse(&output, name)?.map(Description::Termcap),
        };
        if entry.is_some() {
            return Ok(entry);
        }
    }
    Ok(None)
}

/// Returns the path of `infocmp`, if there is one that may be run.
pub(super) fn locate(places: &Places<'_>) -> Option<Vec<u8>> {
    let folders = places.path?.split(|&byte| byte == b':');
    let has_mode = |path: &[u8], bits| {
        as_path(path)
            .metadata()
            .map_or(false, |metadata| metadata.permissions().mode() & bits != 0)
    };
    let is_unsafe = |folder: &[u8]| !folder.starts_with(b"/") || has_mode(folder, 0o002);
    if places.vet_path && folders.clone().any(is_unsafe) {
        return None;
    }
    folders
        .filter(|folder| !folder.is_empty())
        .map(|folder| [folder, b"/infocmp"].concat())
        .find(|program| has_mode(program, 0o111) && as_path(program).is_file())
}
