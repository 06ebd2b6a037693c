//! The system's speed codes.

use libc::{c_short, speed_t};

/// Faster lines get no padding, so they need no place here.
const SPEEDS: [(speed_t, u16); 16] = [
    (libc::B9600, 9600),
    (libc::B38400, 38400),
    (libc::B19200, 19200),
    (libc::B57600, 57600),
    (libc::B4800, 4800),
    (libc::B2400, 2400),
    (libc::B1800, 1800),
    (libc::B1200, 1200),
    (libc::B600, 600),
    (libc::B300, 300),
    (libc::B200, 200),
    (libc::B150, 150),
    (libc::B134, 134),
    (libc::B110, 110),
    (libc::B75, 75),
    (libc::B50, 50),
];

/// Returns the time that one character takes, or zero, which means no padding, for another code.
#[inline]
pub(crate) fn milliseconds_each(code: c_short) -> f64 {
    // Where a code is the speed itself, 38400 and 57600 have wrapped on their way into a short.
    let speed = SPEEDS
        .iter()
        .find(|&&(listed, _)| listed as c_short == code);
    speed.map_or(0.0, |&(_, bits_a_second)| {
        10_000.0 / f64::from(bits_a_second)
    })
}
