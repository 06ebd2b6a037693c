//! What Term::Cap::Terminfo needs besides loading: `tparm`, the standard names and the window's size.

use crate::bindings::{
    self as c, tc_buffer, tc_bytes, tc_kind, tc_number, tc_pause, tc_size, tc_status,
    tc_tparm_call, tc_value,
};
use crate::buffer::write_into;
use libc::{STDERR_FILENO, STDIN_FILENO, STDOUT_FILENO};
use std::slice;
use term_cap_engine::output::terminfo::{tparm, tparm_of_integers, Call, MOST_VALUES};
use term_cap_engine::output::{Number, OutputError, Parameter, Variables};
use term_cap_engine::terminfo::Kind;
use term_cap_host::{guard, window};

const _: () = assert!(c::TC_MOST_VALUES as usize == MOST_VALUES);

type StoredVariables = [[u8; 4]; 26];
const _: () = assert!(c::TC_VARIABLES_SIZE as usize == std::mem::size_of::<StoredVariables>());

/// # Safety
///
/// Every pointer, those in the structures included, is valid; the buffer overlaps no input.
#[no_mangle]
pub unsafe extern "C" fn tc_tparm(call: *mut tc_tparm_call, out: *mut tc_buffer) -> tc_status {
    // SAFETY: the caller's promise. `StoredVariables` is bytes, of the size of `call.variables`.
    unsafe {
        write_into(out, |out| {
            let call = &mut *call;
            let values = call.values.map(|value| parameter_of(value));
            let request = Call {
                capname: call.capname.or_empty(),
                string: call.string.or_empty(),
                values: values
                    .get(..call.value_count)
                    .ok_or(OutputError::TooManyValues)?,
                utf8: call.utf8,
            };
            let stored = &mut *call.variables.as_mut_ptr().cast::<StoredVariables>();
            let mut variables: Variables = stored.map(i32::from_le_bytes);

            call.pause_count = 0;
            tparm(
                &request,
                Some(&mut variables),
                out,
                |offset, milliseconds| {
                    if let Some(pause) = call.pauses.get_mut(call.pause_count) {
                        *pause = tc_pause {
                            offset,
                            milliseconds,
                        };
                        call.pause_count += 1;
                    }
                },
            )?;
            if out.holds_all() {
                *stored = variables.map(i32::to_le_bytes);
            }
            Ok(c::TC_DONE)
        })
    }
}

/// # Safety
///
/// The value's text is valid for `'a`.
unsafe fn parameter_of<'a>(value: tc_value) -> Parameter<'a> {
    // SAFETY: the caller's promise.
    match unsafe { value.text.get() } {
        None => Parameter::Absent,
        Some(text) if value.is_number => Parameter::Numeral(text, Number::Real(value.number)),
        Some(text) => Parameter::Text(text),
    }
}

/// # Safety
///
/// As for [`tc_tparm`]. `values` points to `count` numbers.
#[no_mangle]
pub unsafe extern "C" fn tc_tparm_of_integers(
    string: tc_bytes,
    values: *const tc_number,
    count: usize,
    out: *mut tc_buffer,
) -> bool {
    let mut is_served = false;
    // SAFETY: the caller's promise.
    unsafe {
        write_into(out, |out| {
            let mut room = [0; MOST_VALUES];
            is_served = as_integers(slice::from_raw_parts(values, count), &mut room)
                .and_then(|integers| tparm_of_integers(string.or_empty(), integers, out))
                .is_some();
            Ok(c::TC_DONE)
        });
    }
    is_served
}

/// Returns `numbers` in `room`, if they fit there and each is exactly an `i32`.
#[inline]
fn as_integers<'a>(numbers: &[tc_number], room: &'a mut [i32]) -> Option<&'a [i32]> {
    let integers = room.get_mut(..numbers.len())?;
    for (integer, &number) in integers.iter_mut().zip(numbers) {
        *integer = match number.into() {
            Number::Signed(value) => value.try_into().ok()?,
            Number::Real(value) if f64::from(value as i32) == value => value as i32,
            _ => return None,
        };
    }
    Some(integers)
}

/// # Safety
///
/// `names` is valid.
#[no_mangle]
pub unsafe extern "C" fn tc_standard_names(kind: tc_kind, names: *mut tc_bytes) {
    let kind = match kind {
        c::TC_FLAG => Kind::Flag,
        c::TC_NUMBER => Kind::Number,
        _ => Kind::String,
    };
    // SAFETY: the caller's promise.
    unsafe { names.write(guard(&b""[..], || kind.names()).into()) };
}

/// # Safety
///
/// Both strings are valid, or not given. `size` is valid.
#[no_mangle]
pub unsafe extern "C" fn tc_window_size(columns: tc_bytes, lines: tc_bytes, size: *mut tc_size) {
    guard((), || {
        // SAFETY: the caller's promise.
        let (variables, size) = unsafe { ([columns.get(), lines.get()], &mut *size) };
        // tput's order: a script's output is the likeliest to be redirected.
        let descriptors = [STDERR_FILENO, STDOUT_FILENO, STDIN_FILENO];
        [size.columns, size.lines] =
            window::size(variables, &descriptors, [size.columns, size.lines]);
    });
}
