//! Checks that the committed bindings lay out the header's types as this platform's C compiler
//! does.

#[allow(non_camel_case_types, dead_code)]
#[rustfmt::skip]
#[path = "../../ffi/src/bindings.rs"]
mod bindings;

use bindings::*;
use std::mem::offset_of;

#[link(name = "conformance", kind = "static")]
unsafe extern "C" {
    safe static c_layout: [[usize; 2]; 11];
}

#[test]
fn rust_and_c_agree_on_type_sizes_and_last_member_offsets() {
    let rust_layout = [
        [size_of::<tc_bytes>(), offset_of!(tc_bytes, len)],
        [
            size_of::<tc_environment>(),
            offset_of!(tc_environment, vet_path),
        ],
        [size_of::<tc_capability>(), offset_of!(tc_capability, key)],
        [size_of::<tc_entry>(), offset_of!(tc_entry, count)],
        [size_of::<tc_number>(), offset_of!(tc_number, value)],
        [size_of::<tc_buffer>(), offset_of!(tc_buffer, len)],
        [size_of::<tc_settings>(), offset_of!(tc_settings, utf8)],
        [size_of::<tc_value>(), offset_of!(tc_value, number)],
        [size_of::<tc_pause>(), offset_of!(tc_pause, milliseconds)],
        [
            size_of::<tc_tparm_call>(),
            offset_of!(tc_tparm_call, pause_count),
        ],
        [size_of::<tc_status>(), TC_FAILED as usize],
    ];
    assert_eq!(rust_layout, c_layout);
}
