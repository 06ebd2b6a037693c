//! `tc_tgoto` and `tc_tpad`.

use crate::bindings::{self as c, tc_buffer, tc_job, tc_status};
use crate::buffer::write_into;
use term_cap_engine::output::term_cap::{tgoto, tpad, Padded, Settings};
use term_cap_engine::output::{Number, Padding};

/// # Safety
///
/// Both pointers, and those in the structures, are valid; the buffer overlaps no input.
#[no_mangle]
pub unsafe extern "C" fn tc_tgoto(job: *const tc_job, out: *mut tc_buffer) -> tc_status {
    // SAFETY: the caller's promise.
    unsafe {
        write_into(out, |out| {
            let (job, string) = (&*job, (*job).string.get().unwrap_or_default());
            tgoto(
                string,
                job.column.into(),
                job.row.into(),
                &settings_of(job),
                out,
            )
            .map(|()| c::TC_DONE)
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
            let (job, string) = (&*job, (*job).string.get().unwrap_or_default());
            Ok(
                match tpad(
                    string,
                    Number::from(job.column).to_f64(),
                    &settings_of(job),
                    out,
                )? {
                    Padded::Written => c::TC_DONE,
                    Padded::Unchanged => c::TC_UNCHANGED,
                },
            )
        })
    }
}

/// # Safety
///
/// The pointers in the job are valid while it is borrowed.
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
