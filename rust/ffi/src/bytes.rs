//! Slices, which cross the boundary as a pointer and a length.

use crate::bindings::tc_bytes;
use std::{ptr, slice};

impl tc_bytes {
    pub(crate) const NOT_GIVEN: Self = Self {
        data: ptr::null(),
        len: 0,
    };

    /// Returns the bytes, or `None` if they are not given.
    ///
    /// # Safety
    ///
    /// `data` is null, or points to `len` bytes that stay unchanged while `self` is borrowed.
    #[inline]
    pub(crate) unsafe fn get(&self) -> Option<&[u8]> {
        // SAFETY: the pointer is not null, and the caller promises the rest.
        (!self.data.is_null()).then(|| unsafe { slice::from_raw_parts(self.data.cast(), self.len) })
    }
}
