//! Uses the standard library, so that linking it needs the same native libraries as the engine.

#[no_mangle]
pub extern "C" fn term_cap_probe() -> usize {
    std::env::args_os().count()
}
