//! What a string may need to know of its terminal.

use super::{OutputError, Padding};

/// A terminal's settings. Few strings need any, so a caller may leave one out. A string that does
/// need it then fails with [`OutputError::MissingSetting`].
#[derive(Clone, Copy, Debug, Default)]
pub struct Settings<'a> {
    /// How delays are filled.
    pub padding: Option<Padding<'a>>,
    /// The string that moves up a line; empty if there is none.
    pub up: Option<&'a [u8]>,
    /// The string that moves left a column.
    pub left: Option<&'a [u8]>,
    /// Whether all strings, and so the output, are in Perl's UTF-8 rather than bytes.
    pub utf8: bool,
}

impl Settings<'_> {
    #[inline]
    pub(super) fn padding(&self) -> Result<&Padding<'_>, OutputError> {
        self.padding.as_ref().ok_or(OutputError::MissingSetting)
    }
}
