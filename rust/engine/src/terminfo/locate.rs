//! Looks for a terminfo entry where ncurses does.

use super::{compiled, convert, infocmp, inline, Conversion};
use crate::file::{self, Found};
use crate::limits::Limit;
use crate::termcap::names;
use crate::{Entry, LoadError};

/// Where terminfo may be, in the order searched. A place that is `None` is left out.
#[derive(Clone, Copy, Default)]
pub struct Places<'a> {
    /// `TERMINFO`: a folder, or a `hex:` or `b64:` entry.
    pub terminfo: Option<&'a [u8]>,
    /// `HOME`, which may hold `.terminfo`.
    pub home: Option<&'a [u8]>,
    /// `TERMINFO_DIRS`: folders between colons. An empty one means the first of `system`.
    pub terminfo_dirs: Option<&'a [u8]>,
    /// The system's folders, between colons.
    pub system: &'a [u8],
    /// `PATH`, where `infocmp` is looked for if no folder has anything by the name.
    pub path: Option<&'a [u8]>,
    /// Whether to refuse a `path` with a relative or world-writable folder, as Perl's `-T` does.
    pub vet_path: bool,
    /// How to run `infocmp`.
    pub runner: Option<infocmp::Runner>,
}

impl<'a> Places<'a> {
    /// Returns these places without those that the user of a set-id program controls.
    pub fn system_only(self) -> Self {
        Self {
            system: self.system,
            ..Self::default()
        }
    }

    /// Whether any of the folders exists.
    pub fn has_folder(&self) -> bool {
        self.folders().any(|parts| is_folder(&parts))
    }

    /// Returns each folder in two parts, to be joined.
    fn folders(&self) -> impl Iterator<Item = [&'a [u8]; 2]> {
        let list = |text: &'a [u8]| text.split(|&byte| byte == b':');
        let default = list(self.system).next().unwrap_or_default();
        let terminfo = self.terminfo.filter(|text| !inline::is_entry(text));
        let listed = self.terminfo_dirs.into_iter().flat_map(list);
        let listed = listed.map(move |folder| if folder.is_empty() { default } else { folder });
        let whole = |folder| [folder, &b""[..]];
        // Few users have this one, and one look rules out both of its sub-folders.
        let own = self.home.map(|home| [home, &b"/.terminfo"[..]]);
        (terminfo.map(whole).into_iter())
            .chain(own.into_iter().filter(is_folder))
            .chain(listed.chain(list(self.system)).map(whole))
            .filter(|[folder, _]| !folder.is_empty())
    }
}

fn is_folder(parts: &[&[u8]; 2]) -> bool {
    file::as_path(&parts.concat()).is_dir()
}

/// Returns the first sound entry for `name`. A corrupt one is an error only if none follows it.
pub(crate) fn find(
    name: &[u8],
    places: &Places<'_>,
    conversion: Conversion,
) -> Result<Option<Entry>, LoadError> {
    let initial = match name.first() {
        Some(&initial) if !name.contains(&b'/') && !name.contains(&0) => initial,
        _ => return Ok(None),
    };
    let mut first_fault = None;
    let mut anything_found = false;

    if let Some(text) = places.terminfo.filter(|text| inline::is_entry(text)) {
        let bytes = inline::decode(text).unwrap_or_default();
        if bytes.len() > Limit::CompiledEntry.bytes() {
            return Err(LoadError::TooLarge(
                b"TERMINFO".to_vec(),
                Limit::CompiledEntry,
            ));
        }
        match compiled::parse(&bytes) {
            Some(terminal) if names::contains(&[terminal.names, b":"].concat(), name) => {
                return convert::to_entry(terminal, name, conversion).map(Some);
            }
            Some(_) => {}
            None => first_fault = Some(LoadError::Corrupt(b"TERMINFO".to_vec())),
        }
    }

    // File systems that ignore case have the initial in hexadecimal.
    let hexadecimal = [initial >> 4, initial & 15].map(|digit| b"0123456789abcdef"[digit as usize]);
    for [folder, suffix] in places.folders() {
        for subfolder in [&[initial][..], &hexadecimal] {
            let path = [folder, suffix, b"/", subfolder, b"/", name].concat();
            let fault = match file::read(&path, Limit::CompiledEntry) {
                Ok(Found::Nothing) => continue,
                Ok(Found::Other) => None,
                Ok(Found::File(bytes)) => match super::parse(&bytes, name, conversion)? {
                    None => Some(LoadError::Corrupt(path)),
                    entry => return Ok(entry),
                },
                Err(LoadError::Unreadable(..)) => None,
                Err(error) => return Err(error),
            };
            anything_found = true;
            first_fault = first_fault.or(fault);
        }
    }

    match first_fault {
        Some(fault) => Err(fault),
        // infocmp would open the same thing, and a FIFO would block it.
        None if anything_found => Ok(None),
        None => infocmp::find(name, places, conversion),
    }
}
