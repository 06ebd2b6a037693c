//! Records the system's terminfo folders: those that `infocmp -D` reports, then the usual ones.

use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const USUAL: &[&str] = &[
    "/etc/terminfo",
    "/lib/terminfo",
    "/usr/share/terminfo",
    "/usr/lib/terminfo",
    "/usr/share/lib/terminfo",
    "/usr/local/share/terminfo",
    "/usr/local/lib/terminfo",
];

fn main() {
    let report = Command::new("infocmp")
        .arg("-D")
        // The builder's own folders are not the system's.
        .env_remove("TERMINFO")
        .env_remove("TERMINFO_DIRS")
        .env_remove("HOME")
        .output()
        .map(|output| String::from_utf8_lossy(&output.stdout).into_owned())
        .unwrap_or_default();

    let mut folders = Vec::new();
    for folder in report
        .lines()
        .filter(|line| is_the_systems(line))
        .chain(USUAL.iter().copied())
    {
        if !folders.contains(&folder) {
            folders.push(folder);
        }
    }
    println!("cargo:rustc-env=SYSTEM_TERMINFO={}", folders.join(":"));
    println!("cargo:rerun-if-changed=build.rs");
}

/// Even a set-id program searches a recorded folder, on each machine that installs the build. So it
/// must be root's, and outside the builder's home, where conda's ncurses has one.
fn is_the_systems(folder: &str) -> bool {
    // In a user namespace, such as Nix's sandbox, root has another id. The null device shows which.
    let root = fs::metadata("/dev/null").map_or(0, |it| it.uid());
    let is_roots =
        fs::metadata(folder).map_or(false, |it| it.is_dir() && [0, root].contains(&it.uid()));
    folder.starts_with('/') && !folder.contains(':') && is_roots && !is_at_home(Path::new(folder))
}

fn is_at_home(folder: &Path) -> bool {
    let both_forms = |path: &Path| [path.to_owned(), fs::canonicalize(path).unwrap_or_default()];
    let home = PathBuf::from(env::var_os("HOME").unwrap_or_default());
    both_forms(&home)
        .iter()
        .filter(|home| home.parent().is_some()) // a user who has none may be given `/`
        .any(|home| both_forms(folder).iter().any(|it| it.starts_with(home)))
}
