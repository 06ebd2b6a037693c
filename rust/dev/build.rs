//! Compiles the C code that the tests and the benchmark link with.

fn main() {
    for name in ["conformance", "peer"] {
        cc::Build::new()
            .file(format!("c/{name}.c"))
            .include("../../xs")
            .warnings_into_errors(true)
            .cargo_metadata(false)
            .compile(name);
    }
    println!(
        "cargo:rustc-link-search={}",
        std::env::var("OUT_DIR").expect("cargo sets it")
    );
    println!("cargo:rerun-if-changed=c");
    println!("cargo:rerun-if-changed=../../xs/term_cap.h");
}
