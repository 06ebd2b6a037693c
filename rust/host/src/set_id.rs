//! Detects a set-ID process, which must not trust its environment variables.

/// Whether the process has privileges that its user lacks, and so cannot trust its environment.
pub fn is_set_id() -> bool {
    started_with_privileges() || ids_differ()
}

fn ids_differ() -> bool {
    // SAFETY: these four calls take no arguments and cannot fail.
    unsafe { libc::getuid() != libc::geteuid() || libc::getgid() != libc::getegid() }
}

/// Whether the process started with extra privileges. Unlike [`ids_differ`], this stays true after
/// a set-ID program makes its real and effective IDs equal, or swaps them.
#[allow(unreachable_code)]
fn started_with_privileges() -> bool {
    #[cfg(any(target_os = "linux", target_os = "android"))]
    // SAFETY: `getauxval` only reads the process's auxiliary vector.
    return unsafe { libc::getauxval(libc::AT_SECURE) != 0 };

    #[cfg(any(
        target_vendor = "apple",
        target_os = "dragonfly",
        target_os = "freebsd",
        target_os = "illumos",
        target_os = "netbsd",
        target_os = "openbsd",
        target_os = "solaris"
    ))]
    {
        // The libc crate declares `issetugid` for only some of these systems.
        extern "C" {
            fn issetugid() -> libc::c_int;
        }
        // SAFETY: `issetugid` takes no arguments and cannot fail.
        return unsafe { issetugid() != 0 };
    }

    false
}
