//! The palette functions. Colours are passed to and from C as `0xRRGGBB`.

use term_cap_engine::palette::{best_index, colour_at};
use term_cap_host::guard;

#[no_mangle]
pub extern "C" fn tc_colour_at(index: u8) -> u32 {
    guard(0, || {
        let [red, green, blue] = colour_at(index);
        u32::from_be_bytes([0, red, green, blue])
    })
}

#[no_mangle]
pub extern "C" fn tc_best_index(colour: u32, count: u32) -> u8 {
    let [_, red, green, blue] = colour.to_be_bytes();
    guard(0, || best_index([red, green, blue], count))
}
