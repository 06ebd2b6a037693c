//! The system's speed codes.

use libc::c_short;

/// The speeds that Linux numbers from zero, and then from [`FIRST_FAST_CODE`].
const SLOW: [u32; 16] = [
    0, 50, 75, 110, 134, 150, 200, 300, 600, 1200, 1800, 2400, 4800, 9600, 19_200, 38_400,
];
const FAST: [u32; 15] = [
    57_600, 115_200, 230_400, 460_800, 500_000, 576_000, 921_600, 1_000_000, 1_152_000, 1_500_000,
    2_000_000, 2_500_000, 3_000_000, 3_500_000, 4_000_000,
];
const FIRST_FAST_CODE: usize = libc::B57600 as usize;

/// Returns the speed that a code from `cfgetospeed` stands for, or zero if it is unknown.
#[inline]
pub(crate) fn bits_a_second(code: c_short) -> u32 {
    let code = usize::from(code as u16);
    let speed = if libc::B9600 == 9600 {
        // A code is the speed itself, and a fast one has wrapped on its way into a short.
        SLOW.iter()
            .chain(&FAST)
            .find(|&&speed| usize::from(speed as u16) == code)
    } else {
        SLOW.get(code)
            .or_else(|| FAST.get(code.checked_sub(FIRST_FAST_CODE)?))
    };
    speed.copied().unwrap_or(0)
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
        let speeds = codes.map(|code| bits_a_second(code as c_short));
        assert_eq!(speeds, [0, 50, 9600, 38_400, 57_600, 115_200]);
        assert_eq!(bits_a_second(-1), 0);
    }
}
