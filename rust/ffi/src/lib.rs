//! The engine behind `xs/term_cap.h`, which documents each function and structure.

#![warn(unsafe_op_in_unsafe_fn, clippy::undocumented_unsafe_blocks)]

#[allow(non_camel_case_types, dead_code)]
#[rustfmt::skip]
mod bindings;
mod buffer;
mod bytes;
mod load;
mod output;

/// Fails to compile unless each definition has the type that the header declares: the elements of
/// an array must all have one type.
const _: () = {
    let _ = [bindings::tc_load, load::tc_load];
    let _ = [bindings::tc_unpack, load::tc_unpack];
    let _ = [bindings::tc_goto, output::tc_goto];
    let _ = [bindings::tc_pad, output::tc_pad];
};
