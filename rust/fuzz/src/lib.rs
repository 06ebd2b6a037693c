//! Invariants that must hold for any input. Both the fuzz targets and the property tests in
//! `rust/dev` call these checks.

mod expanders;
mod readers;

pub use expanders::{termcap_expander, terminfo_expander};
pub use readers::{termcap_reader, terminfo_reader};
