//! `tc_tparm` and `tc_window_size`.

use crate::bindings::{
    self as c, tc_buffer, tc_bytes, tc_pause, tc_size, tc_status, tc_tparm_job, tc_value,
};
use crate::buffer::write_into;
use libc::{STDERR_FILENO, STDIN_FILENO, STDOUT_FILENO};
use std::ptr::addr_of_mut;
use term_cap_engine::output::terminfo::{tparm, Call, MOST_VALUES};
use term_cap_engine::output::{Number, OutputError, Parameter, Variables};
use term_cap_host::{guard, window};

const _: () = assert!(c::TC_MOST_VALUES as usize == MOST_VALUES);

type StoredVariables = [[u8; 4]; 26];

/// # Safety
///
/// Both pointers, and those in the structures, are valid; the buffer overlaps no input. The job
/// need not be initialised where the header says that it is not read.
#[no_mangle]
pub unsafe extern "C" fn tc_tparm(job: *mut tc_tparm_job, out: *mut tc_buffer) -> tc_status {
    // SAFETY: the caller's promise. No reference is made to the job, as parts of it are not
    // initialised, and `pauses` is written only within its length.
    unsafe {
        write_into(out, |out| {
            let mut values = [Parameter::Absent; MOST_VALUES];
            let values = values
                .get_mut(..(*job).value_count)
                .ok_or(OutputError::TooManyValues)?;
            for (place, value) in values.iter_mut().enumerate() {
                *value = parameter_of((*job).values[place]);
            }
            let call = Call {
                capname: (*job).capname.get().unwrap_or_default(),
                string: (*job).string.get().unwrap_or_default(),
                values,
                utf8: (*job).utf8,
            };
            let stored = addr_of_mut!((*job).variables).cast::<StoredVariables>();
            let mut variables: Option<Variables> = (*job)
                .has_variables
                .then(|| stored.read().map(i32::from_le_bytes));

            (*job).pause_count = 0;
            tparm(&call, variables.as_mut(), out, |offset, milliseconds| {
                if (*job).pause_count < c::TC_MOST_PAUSES as usize {
                    (*job).pauses[(*job).pause_count] = tc_pause {
                        offset,
                        milliseconds,
                    };
                    (*job).pause_count += 1;
                }
            })?;
            if let Some(variables) = variables.filter(|_| out.holds_all()) {
                stored.write(variables.map(i32::to_le_bytes));
            }
            Ok(c::TC_DONE)
        })
    }
}

/// # Safety
///
/// The value's text is valid for `'a`.
#[inline]
unsafe fn parameter_of<'a>(value: tc_value) -> Parameter<'a> {
    // SAFETY: the caller's promise.
    let text = unsafe { value.text.get() };
    match (text, value.is_number.then(|| value.number.into())) {
        (None, Some(Number::Signed(number))) => Parameter::Number(number as i32),
        (None, _) => Parameter::Absent,
        (Some(text), Some(number)) => Parameter::Numeral(text, number),
        (Some(text), None) => Parameter::Text(text),
    }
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
