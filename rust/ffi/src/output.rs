//! `tc_goto` and `tc_pad`.

use crate::bindings::{self as c, tc_buffer, tc_job, tc_number, tc_status};
use crate::buffer::Buffer;
use std::fmt::Write;
use term_cap_engine::limits::Limit;
use term_cap_engine::output::{self, Number, OutputError, Padding, Settings, Sink};
use term_cap_host::guard;

/// # Safety
///
/// Both pointers, and those in the structures, are valid; the buffer overlaps no input.
#[no_mangle]
pub unsafe extern "C" fn tc_goto(job: *const tc_job, out: *mut tc_buffer) -> tc_status {
    // SAFETY: the caller's promise is the one that `run` asks for.
    unsafe {
        run(job, out, |string, [column, row], settings, out| {
            output::goto(string, column, row, settings, out).map(|()| c::TC_DONE)
        })
    }
}

/// # Safety
///
/// As for [`tc_goto`].
#[no_mangle]
pub unsafe extern "C" fn tc_pad(job: *const tc_job, out: *mut tc_buffer) -> tc_status {
    // SAFETY: the caller's promise is the one that `run` asks for.
    unsafe {
        run(job, out, |string, [count, _], settings, out| {
            if string.len() <= Limit::Output.bytes() && !output::has_delay(string) {
                return Ok(c::TC_UNCHANGED);
            }
            output::pad(string, count.to_f64(), settings, out).map(|()| c::TC_DONE)
        })
    }
}

/// Turns a job into Rust's types for `work`, and its result into C's.
///
/// # Safety
///
/// As for [`tc_goto`].
#[inline(always)]
unsafe fn run(
    job: *const tc_job,
    out: *mut tc_buffer,
    work: impl FnOnce(
        &[u8],
        [Number; 2],
        &Settings<'_>,
        &mut Buffer<'_>,
    ) -> Result<tc_status, OutputError>,
) -> tc_status {
    guard(c::TC_PANICKED, || {
        // SAFETY: the caller promises that these are valid and distinct for the whole call.
        let (job, out) = unsafe { (&*job, &mut *out) };
        // SAFETY: likewise for the pointers that they hold.
        let (string, filler, up, left, mut buffer) = unsafe {
            (
                job.string.get(),
                job.filler.get(),
                job.up.get(),
                job.left.get(),
                Buffer::new(out),
            )
        };
        let padding = filler.map(|filler| Padding {
            milliseconds_each: job.milliseconds_each,
            filler,
        });
        let settings = Settings {
            padding,
            up,
            left,
            utf8: job.utf8,
        };
        let values = [number(&job.column), number(&job.row)];

        let status = work(string.unwrap_or_default(), values, &settings, &mut buffer)
            .unwrap_or_else(|error| report(error, &mut buffer));
        out.len = buffer.written();
        status
    })
}

#[inline]
fn number(number: &tc_number) -> Number {
    // SAFETY: all members of the union are eight bytes, and any bits are valid for each.
    let bits = unsafe { number.value.as_unsigned };
    match number.kind {
        c::TC_SIGNED => Number::Signed(bits as i64),
        c::TC_UNSIGNED => Number::Unsigned(bits),
        _ => Number::Real(f64::from_bits(bits)),
    }
}

#[inline]
fn report(error: OutputError, buffer: &mut Buffer<'_>) -> tc_status {
    buffer.clear();
    match error {
        OutputError::NeedsPadding => c::TC_NEEDS_FILLER,
        OutputError::NeedsUp => c::TC_NEEDS_UP,
        OutputError::NeedsLeft => c::TC_NEEDS_LEFT,
        OutputError::NeedsUtf8 => c::TC_NEEDS_UTF8,
        OutputError::UnknownCode => c::TC_UNKNOWN_CODE,
        _ => write!(buffer, "{error}").map_or(c::TC_PANICKED, |()| c::TC_FAILED),
    }
}

#[cfg(test)]
mod tests;
