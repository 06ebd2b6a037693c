//! Records the system's terminfo folders: those that `infocmp -D` reports, then the usual ones.

use std::fs;
use std::process::Command;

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
    let is_folder = |line: &&str| {
        line.starts_with('/')
            && !line.contains(':')
            && fs::metadata(line).map_or(false, |m| m.is_dir())
    };

    let mut folders = Vec::new();
    for folder in report
        .lines()
        .filter(is_folder)
        .chain(USUAL.iter().copied())
    {
        if !folders.contains(&folder) {
            folders.push(folder);
        }
    }
    println!("cargo:rustc-env=SYSTEM_TERMINFO={}", folders.join(":"));
    println!("cargo:rerun-if-changed=build.rs");
}
