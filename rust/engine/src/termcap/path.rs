//! Which termcap files are searched, and whether they are the only place to look.

use super::lines::is_space;
use crate::file::as_path;

const SYSTEM_FILES: [&[u8]; 2] = [b"/etc/termcap", b"/usr/share/misc/termcap"];

/// The environment variables that lead to termcap text.
#[derive(Clone, Copy, Debug, Default)]
pub struct Environment<'a> {
    /// `TERMCAP`: the text of an entry, or a file's full path.
    pub termcap: Option<&'a [u8]>,
    /// `TERMPATH`: files to search in place of the usual ones, between colons or blanks.
    pub termpath: Option<&'a [u8]>,
    /// `HOME`, which may hold `.termcap`.
    pub home: Option<&'a [u8]>,
    /// Whether a full path starts with a drive, such as `c:\`, rather than with a slash.
    pub has_drives: bool,
}

impl<'a> Environment<'a> {
    /// Returns the termcap files that exist, in the order that they are searched.
    ///
    /// ```
    /// use term_cap_engine::termcap::Environment;
    ///
    /// let environment = Environment { termpath: Some(b"/no/such/file Cargo.toml"), ..Environment::default() };
    /// assert_eq!(environment.files(), [b"Cargo.toml"]);
    /// ```
    pub fn files(&self) -> Vec<Vec<u8>> {
        let mut files = Vec::new();
        let mut add = |path: &[u8]| {
            if !path.is_empty() && as_path(path).is_file() {
                files.push(path.to_vec());
            }
        };
        if let Some(path) = self.termcap.filter(|text| self.is_full_path(text)) {
            add(path);
        }
        if let Some(list) = self.termpath() {
            list.split(|&byte| byte == b':' || is_space(byte))
                .for_each(add);
        } else {
            if let Some(home) = self.home {
                add(&[home, b"/.termcap"].concat());
            }
            SYSTEM_FILES.into_iter().for_each(add);
        }
        files
    }

    /// Whether the user chose `files`. Such files hide terminfo, and the usual ones do not.
    pub(crate) fn chose(&self, files: &[&[u8]]) -> bool {
        let is_chosen = |first: &&[u8]| self.termpath().is_some() || self.termcap == Some(first);
        files.first().map_or(false, is_chosen)
    }

    /// To core, a `TERMPATH` that is false in Perl is not set.
    fn termpath(&self) -> Option<&'a [u8]> {
        self.termpath.filter(|&list| !matches!(list, b"" | b"0"))
    }

    fn is_full_path(&self, text: &[u8]) -> bool {
        match text {
            [drive, b':', b'/' | b'\\', ..] if self.has_drives => drive.is_ascii_alphabetic(),
            _ => !self.has_drives && text.starts_with(b"/"),
        }
    }
}
