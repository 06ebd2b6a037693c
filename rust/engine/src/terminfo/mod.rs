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
#[derive(Clone, Copy, Default)]
pub enum Conversion {
    /// That of `infocmp -C`, which is what Perl's own Term::Cap sees.
    #[default]
    Infocmp,
    /// That of libtinfo's `tgetent`, which is what C programs see. See [`Self::LIBRARY`].
    Library {
        /// Whether a string may take its rewritten form. As a pointer, this costs nothing in a
        /// program that never uses it.
        accepts: fn(original: &[u8], rewritten: &[u8]) -> bool,
    },
}

impl Conversion {
    /// libtinfo's reading, where a string takes termcap notation only if it sends the same bytes.
    pub const LIBRARY: Self = Self::Library {
        accepts: notation::is_faithful,
    };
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
