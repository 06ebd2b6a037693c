//! What must hold for any input. The fuzzers call these, and so do the property tests in `rust/dev`.

mod expanders;
mod readers;

pub use expanders::{termcap_expander, terminfo_expander};
pub use readers::{termcap_reader, terminfo_reader};
