//! `tc_tgoto` and `tc_tpad`.

use crate::bindings::{self as c, tc_buffer, tc_job, tc_status};
use crate::buffer::write_into;
use term_cap_engine::output::term_cap::{tgoto, tgoto_if_usual, tpad, Padded, Settings};
use term_cap_engine::output::{Number, Padding};

/// # Safety
///
/// Both pointers, and those in the structures, are valid; the buffer overlaps no input.
#[no_mangle]
pub unsafe extern "C" fn tc_tgoto(job: *const tc_job, out: *mut tc_buffer) -> tc_status {
    // SAFETY: the caller's promise.
    unsafe {
        let status =
            write_into(out, |out| {
                let (string, column, row) = arguments_of(&*job);
                Ok(tgoto_if_usual(string, column, row, out)
                    .map_or(c::TC_UNKNOWN_CODE, |()| c::TC_DONE))
            });
        match status {
            c::TC_UNKNOWN_CODE => tgoto_with_every_code(&*job, out),
            _ => status,
        }
    }
}

/// This is kept apart so that the usual call copies no settings, and has its buffer in registers.
///
/// # Safety
///
/// As for [`tc_tgoto`].
#[inline(never)]
unsafe fn tgoto_with_every_code(job: &tc_job, out: *mut tc_buffer) -> tc_status {
    // SAFETY: the caller's promise.
    unsafe {
        write_into(out, |out| {
            let (string, column, row) = arguments_of(job);
            tgoto(string, column, row, &settings_of(job), out).map(|()| c::TC_DONE)
        })
    }
}

/// # Safety
///
/// As for [`tc_tgoto`].
#[no_mangle]
pub unsafe extern "C" fn tc_tpad(job: *const tc_job, out: *mut tc_buffer) -> tc_status {
    // SAFETY: the caller's promise.
    unsafe {
        write_into(out, |out| {
            let (string, lines, _) = arguments_of(&*job);
            match tpad(string, lines.to_f64(), &settings_of(&*job), out)? {
                Padded::Written => Ok(c::TC_DONE),
                Padded::Unchanged => Ok(c::TC_UNCHANGED),
            }
        })
    }
}

/// Returns the string, the column and the row.
///
/// # Safety
///
/// The pointers in the job are valid while it is borrowed.
#[inline(always)]
unsafe fn arguments_of(job: &tc_job) -> (&[u8], Number, Number) {
    // SAFETY: the caller's promise.
    let string = unsafe { job.string.get() };
    (
        string.unwrap_or_default(),
        job.column.into(),
        job.row.into(),
    )
}

/// # Safety
///
/// As for [`arguments_of`].
#[inline(always)]
unsafe fn settings_of(job: &tc_job) -> Settings<'_> {
    // SAFETY: the caller's promise.
    let (pad_character, up, left) =
        unsafe { (job.pad_character.get(), job.up.get(), job.left.get()) };
    Settings {
        padding: pad_character.map(|pad_character| Padding {
            milliseconds_each: job.milliseconds_each,
            pad_character,
        }),
        up,
        left,
        utf8: job.utf8,
    }
}

#[cfg(test)]
mod tests;
