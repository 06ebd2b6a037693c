//! The speed codes that a program puts in `ospeed`.
//!
//! On the BSDs, and since glibc 2.42, a code is the speed itself. Older systems number their speeds.
//! A library can be built on one glibc and run on another, so both kinds are taken everywhere.

use libc::{c_int, c_short, speed_t};
use termios::{cfgetospeed, tcgetattr, Modes};

/// The speeds that are numbered from zero, and then from [`FIRST_FAST_CODE`].
const SLOW: [u32; 16] = [
    0, 50, 75, 110, 134, 150, 200, 300, 600, 1200, 1800, 2400, 4800, 9600, 19_200, 38_400,
];
const FAST: [u32; 15] = [
    57_600, 115_200, 230_400, 460_800, 500_000, 576_000, 921_600, 1_000_000, 1_152_000, 1_500_000,
    2_000_000, 2_500_000, 3_000_000, 3_500_000, 4_000_000,
];

/// The usual speeds that have no number.
const UNNUMBERED: [u32; 7] = [7200, 14_400, 28_800, 33_600, 76_800, 153_600, 307_200];

/// Linux's code for a speed that has no number. It is also what a short keeps of 921,600.
const OTHER_SPEED: usize = 0o10000;

/// The system's own, if it numbers its speeds, or else that of most kinds of Linux.
const FIRST_FAST_CODE: usize = match libc::B57600 {
    57_600 => 0o10001,
    number => number as usize,
};

/// Returns the speed that a code from `cfgetospeed` stands for, or zero if it is unknown.
#[inline]
pub(crate) fn bits_per_second(code: c_short) -> u32 {
    let code = usize::from(code as u16);
    // A fast speed has wrapped on its way into a short.
    let is_itself = |&&speed: &&u32| usize::from(speed as u16) == code && code != OTHER_SPEED;
    SLOW.get(code)
        .or_else(|| FAST.get(code.checked_sub(FIRST_FAST_CODE)?))
        .or_else(|| SLOW.iter().chain(&FAST).chain(&UNNUMBERED).find(is_itself))
        .map_or(0, |&speed| speed)
}

/// Returns the speed code of a tty, and `None` for anything else.
pub(crate) fn of_tty(descriptor: c_int) -> Option<speed_t> {
    // SAFETY: the modes are integers, for which zeros are valid.
    let mut modes: Modes = unsafe { std::mem::zeroed() };
    // SAFETY: the pointer is to room for the modes.
    let status = unsafe { tcgetattr(descriptor, &mut modes) };
    // SAFETY: that call has filled them in.
    (status == 0).then(|| unsafe { cfgetospeed(&modes) })
}

/// The libc crate binds these to an old glibc's versions. Those give numbers where a program's
/// `B9600` is the speed, and a static program cannot link them.
#[cfg(target_os = "linux")]
mod termios {
    /// Room for any glibc's `struct termios`, whose size depends on the version.
    pub type Modes = [u64; 32];

    extern "C" {
        pub fn tcgetattr(descriptor: libc::c_int, modes: *mut Modes) -> libc::c_int;
        pub fn cfgetospeed(modes: *const Modes) -> libc::speed_t;
    }
}

#[cfg(not(target_os = "linux"))]
mod termios {
    pub use libc::{cfgetospeed, tcgetattr, termios as Modes};
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_systems_codes_have_their_speeds() {
        let codes = [
            libc::B0,
            libc::B50,
            libc::B9600,
            libc::B38400,
            libc::B57600,
            libc::B115200,
        ];
        let speeds = codes.map(|code| bits_per_second(code as c_short));
        assert_eq!(speeds, [0, 50, 9600, 38_400, 57_600, 115_200]);
        assert_eq!(bits_per_second(-1), 0);
    }

    #[test]
    fn each_speed_is_found_by_its_number_and_by_itself() {
        let numbered = (0..).zip(SLOW).chain((FIRST_FAST_CODE..).zip(FAST));
        for (number, speed) in numbered {
            assert_eq!(bits_per_second(number as c_short), speed);
        }
        for &speed in SLOW.iter().chain(&FAST).chain(&UNNUMBERED) {
            let expected = if speed == 921_600 { 0 } else { speed };
            assert_eq!(bits_per_second(speed as c_short), expected);
        }
    }
}
