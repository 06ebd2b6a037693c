//! A search as the process's environment directs it: what `Tgetent` does with `%ENV`.

use std::env;
use std::ffi::OsStr;
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::path::Path;
use term_cap_engine::terminfo::{Conversion, Places};
use term_cap_engine::{Entry, LoadError, Request, Source, Value};
use term_cap_host::{is_set_id, output_of, SYSTEM_TERMINFO};

const SYSTEM_FILES: [&[u8]; 2] = [b"/etc/termcap", b"/usr/share/misc/termcap"];

pub(crate) enum Failure {
    NoSuchEntry,
    NoDatabase,
}

pub(crate) fn load(name: &[u8]) -> Result<Entry, Failure> {
    // A set-id program must not read files of its user's choosing.
    let trusted = !is_set_id();
    let variable = |name| {
        env::var_os(name)
            .filter(|_| trusted)
            .map(OsStringExt::into_vec)
    };
    let [termcap, termpath, home, terminfo, terminfo_dirs, path] = [
        "TERMCAP",
        "TERMPATH",
        "HOME",
        "TERMINFO",
        "TERMINFO_DIRS",
        "PATH",
    ]
    .map(variable);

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

    let request = Request {
        name,
        termcap: termcap.as_deref(),
        files: &files,
        files_were_named,
        places: Places {
            terminfo: terminfo.as_deref(),
            home: home.as_deref(),
            terminfo_dirs: terminfo_dirs.as_deref(),
            system: SYSTEM_TERMINFO,
            path: path.as_deref(),
            vet_path: false,
            runner: Some(output_of),
        },
        conversion: Conversion::LIBRARY,
    };
    let entry = term_cap_engine::load(&request).map_err(|error| match error {
        LoadError::NoEntry if !request.places.has_folder() => Failure::NoDatabase,
        LoadError::Unreadable(..) | LoadError::Utf16(_) => Failure::NoDatabase,
        _ => Failure::NoSuchEntry,
    })?;
    if entry.source() == Source::Terminfo && is_generic(&entry) {
        return Err(Failure::NoSuchEntry);
    }
    Ok(entry)
}

/// Whether the entry is a placeholder, such as `unknown`, which ncurses counts as no entry.
fn is_generic(entry: &Entry) -> bool {
    let has = |code: &[u8]| matches!(entry.get(code), Some(Value::Flag | Value::String(_)));
    has(b"gn") && !(has(b"cl") && (has(b"cm") || has(b"do") && has(b"ho")))
}
