//! Uses the standard library, so that a program that calls it needs the engine's link libraries.

#[no_mangle]
pub extern "C" fn term_cap_probe() -> usize {
    std::env::args_os().count()
}
