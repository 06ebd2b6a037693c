//! Whether the environment can be trusted.

/// Whether the process has privileges that its user lacks, and so cannot trust its environment.
pub fn is_set_id() -> bool {
    started_with_privileges() || ids_differ()
}

fn ids_differ() -> bool {
    // SAFETY: these four calls take no arguments and cannot fail.
    unsafe { libc::getuid() != libc::geteuid() || libc::getgid() != libc::getegid() }
}

/// Stays true after a set-id program swaps its ids, or makes them match.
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
        // The libc crate declares it for only some of these systems.
        extern "C" {
            fn issetugid() -> libc::c_int;
        }
        // SAFETY: it takes no arguments and cannot fail.
        return unsafe { issetugid() != 0 };
    }

    false
}
