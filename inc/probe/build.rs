//! Writes the target and the rustc flags that cargo resolved to the file named by `PROBE_REPORT`.

use std::{env, fs};

fn main() -> std::io::Result<()> {
    // Force a rerun for each probe, which has its own `PROBE_REPORT`. Otherwise cargo could reuse a
    // run that it has cached outside the probe's temporary directory.
    println!("cargo:rerun-if-env-changed=PROBE_REPORT");
    let variable = |name| env::var(name).expect("cargo and Rust.pm set these");
    let report = variable("TARGET") + "\n" + &variable("CARGO_ENCODED_RUSTFLAGS");
    fs::write(variable("PROBE_REPORT"), report)
}
