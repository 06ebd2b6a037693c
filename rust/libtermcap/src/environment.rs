//! A search as the process's environment directs it: what `Tgetent` does with `%ENV`.

use std::env;
use std::ffi::OsStr;
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::path::Path;
use term_cap_engine::terminfo::Places;
use term_cap_engine::{Description, LoadError, Request};
use term_cap_host::{output_of, SYSTEM_TERMINFO};

const SYSTEM_FILES: [&[u8]; 2] = [b"/etc/termcap", b"/usr/share/misc/termcap"];

pub(crate) enum Failure {
    NoSuchEntry,
    NoDatabase,
}

/// Returns an environment variable, unless the environment is not `trusted`.
pub(crate) fn variable(name: &str, trusted: bool) -> Option<Vec<u8>> {
    env::var_os(name)
        .filter(|_| trusted)
        .map(OsStringExt::into_vec)
}

pub(crate) fn search(name: &[u8], trusted: bool) -> Result<Description, Failure> {
    let [termcap, termpath, home, terminfo, terminfo_dirs, path] = [
        "TERMCAP",
        "TERMPATH",
        "HOME",
        "TERMINFO",
        "TERMINFO_DIRS",
        "PATH",
    ]
    .map(|name| variable(name, trusted));

    let own_file = home.as_deref().map(|home| [home, b"/.termcap"].concat());
    let termpath = termpath.as_deref().filter(|list| !list.is_empty());
    let listed = termpath
        .unwrap_or_default()
        .split(|&byte| byte == b':' || byte.is_ascii_whitespace());
    let named = termcap
        .as_deref()
        .filter(|text| text.starts_with(b"/"))
        .into_iter()
        .chain(listed);
    let is_file = |path: &&[u8]| !path.is_empty() && Path::new(OsStr::from_bytes(path)).is_file();
    let mut files: Vec<_> = named.filter(is_file).collect();
    let files_were_named = !files.is_empty();
    if termpath.is_none() {
        files.extend(
            own_file
                .as_deref()
                .into_iter()
                .chain(SYSTEM_FILES)
                .filter(is_file),
        );
    }

    let places = Places {
        terminfo: terminfo.as_deref(),
        home: home.as_deref(),
        terminfo_dirs: terminfo_dirs.as_deref(),
        system: SYSTEM_TERMINFO,
        path: path.as_deref(),
        vet_path: false,
        runner: Some(output_of),
    };
    let request = Request {
        name,
        termcap: termcap.as_deref(),
        files: &files,
        terminfo: (!files_were_named).then_some(places),
    };
    term_cap_engine::search(&request).map_err(|error| match error {
        LoadError::NoEntry if !places.any_exists() => Failure::NoDatabase,
        LoadError::Unreadable(..) | LoadError::Utf16(_) => Failure::NoDatabase,
        _ => Failure::NoSuchEntry,
    })
}
