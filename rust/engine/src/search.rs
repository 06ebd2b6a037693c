//! The order in which the sources of an entry are tried.

use crate::terminfo::{self, Conversion, Places};
use crate::{termcap, Entry, LoadError};

/// The one terminal that is known without any database.
const DUMB: &[u8] = b"dumb|80-column dumb tty:am:co#80:bl=^G:cr=^M:do=^J:sf=^J:";

/// A terminal's name, and everywhere that its entry may be looked for.
#[derive(Clone, Copy, Default)]
pub struct Request<'a> {
    /// The terminal's name.
    pub name: &'a [u8],
    /// The value of `TERMCAP`. It is used if it is an entry for this terminal.
    pub termcap: Option<&'a [u8]>,
    /// The termcap files that exist, in order.
    pub files: &'a [&'a [u8]],
    /// Whether the user named any of `files`, which rules out terminfo.
    pub files_were_named: bool,
    /// Where terminfo is.
    pub places: Places<'a>,
    /// How terminfo becomes termcap.
    pub conversion: Conversion,
}

/// Returns the entry from the first source that has one: `TERMCAP`, the files, then terminfo.
pub fn load(request: &Request<'_>) -> Result<Entry, LoadError> {
    let Request { name, files, .. } = *request;
    if let Some(entry) = termcap::find(name, request.termcap, files)? {
        return Ok(entry);
    }
    if !request.files_were_named {
        if let Some(entry) = terminfo::find(name, &request.places, request.conversion)? {
            return Ok(entry);
        }
    }
    match (files, name) {
        ([], b"dumb") if !request.files_were_named => {
            termcap::find(name, Some(DUMB), &[])?.ok_or(LoadError::NoEntry)
        }
        ([], _) => Err(LoadError::NoEntry),
        _ => Err(LoadError::NotInFiles(name.to_vec())),
    }
}
