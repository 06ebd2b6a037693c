//! A wait that a signal can end.

use std::ptr;
use std::time::{Duration, Instant};

/// Sleeps until `duration` is up or a signal comes, and returns the time that passed.
/// `std::thread::sleep` would sleep on, and so hold up the signal's handler in Perl.
///
/// ```
/// use std::time::Duration;
///
/// let duration = Duration::from_millis(1020);
/// assert!(term_cap_host::sleep_once(duration) >= duration);
/// ```
pub fn sleep_once(duration: Duration) -> Duration {
    // SAFETY: a `timespec` is integers, for which zeros are valid. Some systems give it private ones.
    let mut time: libc::timespec = unsafe { std::mem::zeroed() };
    time.tv_sec = duration.as_secs() as _;
    time.tv_nsec = duration.subsec_nanos() as _;
    let start = Instant::now();
    // SAFETY: the first pointer is to one `timespec`, and the second may be null.
    unsafe { libc::nanosleep(&time, ptr::null_mut()) };
    start.elapsed()
}
