//! Conversions between the C types `tc_bytes` and `tc_number` and their Rust equivalents.

use crate::bindings::{self as c, tc_bytes, tc_number};
use std::{ptr, slice};
use term_cap_engine::output::Number;

impl tc_bytes {
    pub(crate) const NOT_GIVEN: Self = Self {
        data: ptr::null(),
        len: 0,
    };

    /// Returns the bytes, or `None` if they are not given.
    ///
    /// # Safety
    ///
    /// `data` is null, or points to `len` bytes that stay unchanged for `'a`.
    #[inline]
    pub(crate) unsafe fn get<'a>(self) -> Option<&'a [u8]> {
        // SAFETY: the caller guarantees that a non-null `data` points to `len` bytes that stay
        // unchanged for `'a`.
        (!self.data.is_null()).then(|| unsafe { slice::from_raw_parts(self.data.cast(), self.len) })
    }

    /// Like [`get`](Self::get), but returns an empty slice if the bytes are not given.
    ///
    /// # Safety
    ///
    /// As for `get`.
    #[inline]
    pub(crate) unsafe fn or_empty<'a>(self) -> &'a [u8] {
        // SAFETY: `data` is null, or points to `len` bytes that stay unchanged for `'a`.
        unsafe { self.get() }.unwrap_or_default()
    }
}

impl From<&[u8]> for tc_bytes {
    #[inline]
    fn from(bytes: &[u8]) -> Self {
        Self {
            data: bytes.as_ptr().cast(),
            len: bytes.len(),
        }
    }
}

impl From<tc_number> for Number {
    #[inline]
    fn from(number: tc_number) -> Self {
        // SAFETY: all members of the union are eight bytes, and any bit pattern is valid for each.
        let bits = unsafe { number.value.as_unsigned };
        match number.kind {
            c::TC_SIGNED => Self::Signed(bits as i64),
            c::TC_UNSIGNED => Self::Unsigned(bits),
            _ => Self::Real(f64::from_bits(bits)),
        }
    }
}
