//! Writes down the target and the flags that cargo took from the environment and its configuration.

use std::{env, fs};

fn main() -> std::io::Result<()> {
    // Each probe has a new report. Cargo may keep this script's last run outside the probe's directory.
    println!("cargo:rerun-if-env-changed=PROBE_REPORT");
    let variable = |name| env::var(name).expect("cargo and Rust.pm set these");
    let report = variable("TARGET") + "\n" + &variable("CARGO_ENCODED_RUSTFLAGS");
    fs::write(variable("PROBE_REPORT"), report)
}
