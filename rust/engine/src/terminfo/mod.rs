//! Compiled terminfo: finding an entry, reading it, and converting it to termcap.

mod codes;
mod compiled;
mod convert;
mod derive;
mod infocmp;
mod inline;
mod listing;
mod locate;
mod notation;
mod reset;

pub use infocmp::Runner;
pub(crate) use locate::find;
pub use locate::Places;

use crate::{Entry, LoadError};

/// Whose reading of terminfo an entry follows. ncurses has two.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Conversion {
    /// That of `infocmp -C`, which is what Perl's own Term::Cap sees.
    #[default]
    Infocmp,
    /// That of libtinfo's `tgetent`, which is what C programs see. A string takes termcap
    /// notation only if it then sends the same bytes.
    Library,
}

/// Returns the entry for `name` from the contents of a compiled file, or `None` if they are cut
/// off or corrupt.
pub fn parse(
    bytes: &[u8],
    name: &[u8],
    conversion: Conversion,
) -> Result<Option<Entry>, LoadError> {
    compiled::parse(bytes)
        .map(|terminal| convert::to_entry(terminal, name, conversion))
        .transpose()
}
