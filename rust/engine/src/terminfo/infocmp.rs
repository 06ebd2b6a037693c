//! The last resort, for systems whose terminfo is a hashed database: ask `infocmp`.

use super::{inline, Conversion, Places};
use crate::file::{self, as_path};
use crate::limits::Limit;
use crate::{termcap, Entry, LoadError};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// Asks for the compiled entry, which loses nothing. ncurses has had `-Q` since 6.1.
const AS_COMPILED: &[&str] = &["-0", "-q", "-x", "-Q1"];
/// Asks for termcap text, of any length.
const AS_TERMCAP: &[&str] = &["-C", "-r", "-T"];

pub(super) fn find(
    name: &[u8],
    places: &Places<'_>,
    conversion: Conversion,
) -> Result<Option<Entry>, LoadError> {
    let program = match program(places) {
        Some(program) => program,
        None => return Ok(None),
    };
    for options in [AS_COMPILED, AS_TERMCAP] {
        let output = run(&program, options, name, places)?;
        let mut words = output.split(u8::is_ascii_whitespace);
        let entry = match words.find_map(inline::decode) {
            Some(bytes) => super::parse(&bytes, name, conversion)?,
            None => termcap::parse(&output, name)?,
        };
        if entry.is_some() {
            return Ok(entry);
        }
    }
    Ok(None)
}

fn program(places: &Places<'_>) -> Option<PathBuf> {
    let folders = places.path?.split(|&byte| byte == b':').map(as_path);
    let has_mode = |path: &Path, bits| {
        path.metadata()
            .map_or(false, |m| m.permissions().mode() & bits != 0)
    };
    let is_unsafe = |folder: &Path| folder.is_relative() || has_mode(folder, 0o002);
    if places.vet_path && folders.clone().any(is_unsafe) {
        return None;
    }
    folders
        .filter(|folder| !folder.as_os_str().is_empty())
        .map(|folder| folder.join("infocmp"))
        .find(|program| program.is_file() && has_mode(program, 0o111))
}

/// Returns what the program prints, or nothing if it cannot be run. No shell is involved, and the
/// name travels as `TERM`, so it cannot be taken for an option.
fn run(
    program: &Path,
    options: &[&str],
    name: &[u8],
    places: &Places<'_>,
) -> Result<Vec<u8>, LoadError> {
    let mut command = Command::new(program);
    command
        .args(options)
        .stdin(Stdio::null())
        .stdout(Stdio::piped())
        .stderr(Stdio::null());
    for (variable, value) in [
        ("TERM", Some(name)),
        ("TERMINFO", places.terminfo),
        ("TERMINFO_DIRS", places.terminfo_dirs),
        ("HOME", places.home),
        ("PATH", places.path),
        // The termcap files have had their turn.
        ("TERMCAP", None),
        ("TERMPATH", None),
    ] {
        match value {
            Some(value) => command.env(variable, as_path(value)),
            None => command.env_remove(variable),
        };
    }
    let mut child = match command.spawn() {
        Ok(child) => child,
        Err(_) => return Ok(Vec::new()),
    };
    // The pipe closes after this, which stops a child that has more to say.
    let output = child
        .stdout
        .take()
        .map(|pipe| file::read_up_to(pipe, 0, Limit::CompiledEntry));
    // The output decides, not the status: the host's SIGCHLD handler may have reaped the child.
    let _ = child.wait();
    match output {
        Some(Ok(Some(output))) => Ok(output),
        Some(Ok(None)) => Err(LoadError::TooLarge(name.to_vec(), Limit::CompiledEntry)),
        Some(Err(_)) | None => Ok(Vec::new()),
    }
}
