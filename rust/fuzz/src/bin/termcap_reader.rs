//! The libFuzzer entry point for [`term_cap_fuzz::termcap_reader`].

#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| term_cap_fuzz::termcap_reader(input));
