//! Records two facts at build time: the system's terminfo directories (those that `infocmp -D`
//! reports, then the usual ones), and whether the system's `infocmp` searches only the usual
//! directories, in which case running it is redundant.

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
    // Clear the variables that would add the build user's own directories to the report.
    let report = search_path_of(
        Command::new("infocmp")
            .env_remove("TERMINFO")
            .env_remove("TERMINFO_DIRS")
            .env_remove("HOME"),
    );

    let mut directories = Vec::new();
    for directory in report
        .lines()
        .filter(|line| is_system_directory(line))
        .chain(USUAL.iter().copied())
    {
        if !directories.contains(&directory) {
            directories.push(directory);
        }
    }
    println!("cargo:rustc-env=SYSTEM_TERMINFO={}", directories.join(":"));
    let is_redundant = is_native_linux_build() && system_infocmp_reads_only_usual_directories();
    println!(
        "cargo:rustc-env=SYSTEM_INFOCMP_IS_REDUNDANT={}",
        u8::from(is_redundant)
    );
    println!("cargo:rerun-if-changed=build.rs");
}

/// The build machine's `infocmp` says nothing about the target of a cross build.
fn is_native_linux_build() -> bool {
    env::var("CARGO_CFG_TARGET_OS").as_deref() == Ok("linux")
        && env::var("HOST") == env::var("TARGET")
}

/// Only the usual directories count, because they are always searched, even if they are created
/// after the build. A `<directory>.db` file is a hashed database, which only `infocmp` can read.
fn system_infocmp_reads_only_usual_directories() -> bool {
    let report = search_path_of(Command::new("/usr/bin/infocmp").env_clear());
    let is_usual_and_unhashed =
        |directory| USUAL.contains(&directory) && !Path::new(&format!("{directory}.db")).exists();
    !report.is_empty() && report.lines().all(is_usual_and_unhashed)
}

/// Returns what `infocmp -D` prints: one database location per line.
fn search_path_of(infocmp: &mut Command) -> String {
    infocmp
        .arg("-D")
        .output()
        .map(|output| String::from_utf8_lossy(&output.stdout).into_owned())
        .unwrap_or_default()
}

/// Whether a directory is safe to record. Even set-ID programs search the recorded directories, on
/// every machine that installs this build. So the directory must be owned by root, and be outside
/// the build user's home directory, where conda's ncurses keeps its database.
fn is_system_directory(directory: &str) -> bool {
    // In a user namespace, such as Nix's sandbox, root's files appear to have another UID. The
    // owner of /dev/null shows which.
    let root = fs::metadata("/dev/null").map_or(0, |it| it.uid());
    let is_owned_by_root =
        fs::metadata(directory).map_or(false, |it| it.is_dir() && [0, root].contains(&it.uid()));
    directory.starts_with('/')
        && !directory.contains(':')
        && is_owned_by_root
        && !is_under_home(Path::new(directory))
}

fn is_under_home(directory: &Path) -> bool {
    let literal_and_canonical =
        |path: &Path| [path.to_owned(), fs::canonicalize(path).unwrap_or_default()];
    let home = PathBuf::from(env::var_os("HOME").unwrap_or_default());
    literal_and_canonical(&home)
        .iter()
        .filter(|home| home.parent().is_some()) // HOME may be `/` for a user with no home
        .any(|home| {
            literal_and_canonical(directory)
                .iter()
                .any(|it| it.starts_with(home))
        })
}
