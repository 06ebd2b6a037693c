//! Prints the Rust bindings for `xs/term_cap.h`.

use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    let bindings = bindgen::builder()
        .header(concat!(env!("CARGO_MANIFEST_DIR"), "/../../xs/term_cap.h"))
        .allowlist_item("tc_.*|TC_.*")
        .rust_target("1.63".parse()?)
        .use_core()
        .ctypes_prefix("libc")
        .prepend_enum_name(false)
        .derive_debug(false)
        .generate_comments(false)
        // Layout assertions would hard-code the sizes of the platform that generated the bindings.
        .layout_tests(false)
        .disable_header_comment()
        .formatter(bindgen::Formatter::Prettyplease)
        .generate()?;
    print!("// Generated from xs/term_cap.h by `make bindings`. Do not edit.\n\n{bindings}");
    Ok(())
}
