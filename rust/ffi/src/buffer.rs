//! The caller's buffer as a place for output.

use crate::bindings::tc_buffer;
use std::fmt;
use std::mem::MaybeUninit;
use std::slice;
use term_cap_engine::output::Sink;

/// Stores what fits and counts the rest.
pub(crate) struct Buffer<'a> {
    room: &'a mut [MaybeUninit<u8>],
    len: usize,
}

impl<'a> Buffer<'a> {
    /// # Safety
    ///
    /// `buffer.data` points to `buffer.capacity` writable bytes that nothing else uses meanwhile.
    #[inline]
    pub unsafe fn new(buffer: &'a mut tc_buffer) -> Self {
        // SAFETY: the caller's promise. The bytes need not be initialised.
        let room = unsafe { slice::from_raw_parts_mut(buffer.data.cast(), buffer.capacity) };
        Self { room, len: 0 }
    }
}

impl Sink for Buffer<'_> {
    #[inline]
    fn push(&mut self, byte: u8) {
        if let Some(slot) = self.room.get_mut(self.len) {
            slot.write(byte);
        }
        self.len += 1;
    }

    #[inline]
    fn written(&self) -> usize {
        self.len
    }

    fn clear(&mut self) {
        self.len = 0;
    }

    #[inline]
    fn repeat(&mut self, bytes: &[u8], times: usize) {
        let end = self.len + bytes.len() * times;
        match (self.room.get_mut(self.len..end), bytes) {
            (None, _) => {}
            (Some(room), &[byte]) => room.fill(MaybeUninit::new(byte)),
            (Some(room), _) => {
                for (slot, &byte) in room.iter_mut().zip(bytes.iter().cycle()) {
                    slot.write(byte);
                }
            }
        }
        self.len = end;
    }
}

impl fmt::Write for Buffer<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.extend(text.as_bytes());
        Ok(())
    }
}
