//! A sleep that a signal can interrupt.

use std::ptr;
use std::time::{Duration, Instant};

/// Sleeps until `duration` is up or a signal arrives, and returns the time that elapsed.
/// `std::thread::sleep` would resume sleeping after a signal, and so delay Perl's handler for it.
///
/// ```
/// use std::time::Duration;
///
/// let duration = Duration::from_millis(1020);
/// assert!(term_cap_host::sleep_once(duration) >= duration);
/// ```
pub fn sleep_once(duration: Duration) -> Duration {
    // SAFETY: a `timespec` holds only integers, for which zero is valid. (A struct literal would
    // not compile on the systems where it has private fields.)
    let mut time: libc::timespec = unsafe { std::mem::zeroed() };
    time.tv_sec = duration.as_secs() as _;
    time.tv_nsec = duration.subsec_nanos() as _;
    let start = Instant::now();
    // SAFETY: the first pointer is to one `timespec`, and the second may be null.
    unsafe { libc::nanosleep(&time, ptr::null_mut()) };
    start.elapsed()
}
