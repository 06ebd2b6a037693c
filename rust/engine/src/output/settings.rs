//! The terminal settings that expanding a string may need.

use super::{OutputError, Padding};

/// A terminal's settings. Few strings need any, so each is optional. A string that needs a missing
/// setting fails with [`OutputError::MissingSetting`].
#[derive(Clone, Copy, Debug, Default)]
pub struct Settings<'a> {
    /// How delays are turned into pad characters.
    pub padding: Option<Padding<'a>>,
    /// The string that moves the cursor up a line. It is empty if the terminal has none.
    pub up: Option<&'a [u8]>,
    /// The string that moves the cursor left a column.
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
