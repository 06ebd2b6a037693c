//! Decides which termcap files are searched, and whether terminfo may be searched after them.

use super::lines::is_space;
use crate::file::as_path;

const SYSTEM_FILES: [&[u8]; 2] = [b"/etc/termcap", b"/usr/share/misc/termcap"];

/// The environment variables that control the search for termcap text.
#[derive(Clone, Copy, Debug, Default)]
pub struct Environment<'a> {
    /// `TERMCAP`: the text of an entry, or the absolute path of a file.
    pub termcap: Option<&'a [u8]>,
    /// `TERMPATH`: files to search instead of the default ones, separated by colons or whitespace.
    pub termpath: Option<&'a [u8]>,
    /// `HOME`: the directory that may contain `.termcap`.
    pub home: Option<&'a [u8]>,
    /// Whether an absolute path starts with a drive letter, as in `c:\`, rather than with a slash.
    pub has_drives: bool,
}

impl<'a> Environment<'a> {
    /// Returns the termcap files that exist, in the order that they are searched.
    ///
    /// ```
    /// use term_cap_engine::termcap::Environment;
    ///
    /// let environment = Environment {
    ///     termpath: Some(b"/no/such/file Cargo.toml"),
    ///     ..Environment::default()
    /// };
    /// assert_eq!(environment.files(), [b"Cargo.toml"]);
    /// ```
    pub fn files(&self) -> Vec<Vec<u8>> {
        let mut files = Vec::new();
        let mut add = |path: &[u8]| {
            if !path.is_empty() && as_path(path).is_file() {
                files.push(path.to_vec());
            }
        };
        if let Some(path) = self.termcap.filter(|text| self.is_absolute_path(text)) {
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

    /// Whether the user selected `files` through `TERMPATH` or `TERMCAP`. If so, terminfo is not
    /// searched. The default files do not have that effect.
    pub(crate) fn user_selected(&self, files: &[&[u8]]) -> bool {
        let is_chosen = |first: &&[u8]| self.termpath().is_some() || self.termcap == Some(first);
        files.first().map_or(false, is_chosen)
    }

    /// Returns `TERMPATH`. As in core, a value that is false in Perl (empty or `0`) counts as
    /// unset.
    fn termpath(&self) -> Option<&'a [u8]> {
        self.termpath.filter(|&list| !matches!(list, b"" | b"0"))
    }

    fn is_absolute_path(&self, text: &[u8]) -> bool {
        match text {
            [drive, b':', b'/' | b'\\', ..] if self.has_drives => drive.is_ascii_alphabetic(),
            _ => !self.has_drives && text.starts_with(b"/"),
        }
    }
}
