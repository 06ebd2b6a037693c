//! The order in which the sources of an entry are tried.

use crate::terminfo::{self, Locations, Terminfo};
use crate::{convert, termcap, Entry, LoadError};

/// The one terminal that is known without any database.
const DUMB: &[u8] = b"dumb|80-column dumb tty:am:co#80:bl=^G:cr=^M:do=^J:sf=^J:";

/// A terminal's name, and everywhere that its entry may be looked for.
#[derive(Clone, Copy, Default)]
pub struct Request<'a> {
    /// The terminal's name.
    pub name: &'a [u8],
    /// The variables for termcap text. `TERMCAP` is used if it is an entry for this terminal.
    pub environment: termcap::Environment<'a>,
    /// The termcap files to search: as a rule, those from [`termcap::Environment::files`].
    pub files: &'a [&'a [u8]],
    /// Where terminfo is, or `None` to search termcap text alone.
    pub terminfo: Option<Locations<'a>>,
}

/// What a search found, in the form that it was found in.
#[derive(Debug)]
pub enum Description {
    /// Termcap text. What it inherits from terminfo is converted.
    Termcap(Entry),
    /// Compiled terminfo.
    Terminfo(Terminfo),
}

impl Description {
    /// Returns the description as a termcap entry that answers to `name`.
    pub fn into_termcap(self, name: &[u8]) -> Result<Entry, LoadError> {
        match self {
            Self::Termcap(entry) => Ok(entry),
            Self::Terminfo(mut terminfo) => {
                convert::apply_conventions(&mut terminfo);
                convert::to_termcap(&terminfo, name)
            }
        }
    }
}

/// Returns what the first source that has the terminal says: `TERMCAP`, the files, then terminfo.
/// Terminfo is left out if the variables name a file.
pub fn search(request: &Request<'_>) -> Result<Description, LoadError> {
    let Request {
        name,
        environment,
        files,
        terminfo,
    } = *request;
    let terminfo = terminfo.filter(|_| !environment.chose(files));
    let in_terminfo = |name: &[u8]| match &terminfo {
        Some(locations) => terminfo::find(name, locations),
        None => Ok(None),
    };
    let inherit = |name: &[u8]| {
        in_terminfo(name)?
            .map(|it| it.into_termcap(name))
            .transpose()
    };
    let fallback = terminfo.map(|_| &inherit as _);

    if let Some(entry) = termcap::find(name, environment.termcap, files, fallback)? {
        return Ok(Description::Termcap(entry));
    }
    let found = match in_terminfo(name) {
        // Core reports this as it does an unknown terminal.
        Err(LoadError::InfocmpKilled(_)) => None,
        result => result?,
    };
    match (found, files) {
        (Some(description), _) => Ok(description),
        (None, []) if name == b"dumb" && terminfo.is_some() => {
            let entry = termcap::find(name, Some(DUMB), &[], None)?;
            entry.map(Description::Termcap).ok_or(LoadError::NoEntry)
        }
        (None, []) => Err(LoadError::NoEntry),
        (None, _) => Err(LoadError::NotInFiles(name.to_vec())),
    }
}
