//! A `tc_search`: what it owns, and the functions with which its caller polls for `infocmp`.

use crate::bindings::{self as c, tc_entry, tc_search};
use crate::entry::{self, Found};
use crate::PANIC_MESSAGE;
use libc::{c_int, c_void};
use std::ptr;
use term_cap_engine::LoadError;
use term_cap_host::{guard, spawn, Spawner, POLL_MILLISECONDS};

const _: () = assert!(c::TC_POLL_MILLISECONDS as c_int == POLL_MILLISECONDS);

/// All that Rust owns while a Perl handler may run, and die. The XS keeps it on Perl's save stack.
pub(crate) struct Search {
    spawner: Spawner,
    found: Option<Found>,
}

impl Search {
    /// # Safety
    ///
    /// `search` came from [`tc_new_search`], and nothing else uses or frees it for `'a`.
    pub unsafe fn at<'a>(search: *mut tc_search) -> &'a mut Self {
        // SAFETY: `tc_new_search` made this pointer from a box of this type.
        unsafe { &mut *search.cast() }
    }

    /// Keeps and returns the entry that `load` makes, or one that says why it failed or that it
    /// panicked. Returns null if `infocmp` has to be run first.
    pub fn run(
        &mut self,
        load: impl FnOnce(&Spawner) -> Result<Found, LoadError>,
    ) -> *const tc_entry {
        let attempt = || Some(load(&self.spawner).unwrap_or_else(entry::of_error));
        let found = match guard(None, attempt) {
            Some(_) if self.spawner.has_work() => return ptr::null(),
            Some(found) => found,
            None => entry::of_failure(PANIC_MESSAGE.to_vec(), 0),
        };
        &self.found.insert(found).entry
    }
}

/// This needs no guard: it only fills a box, and to run out of memory is an abort, not a panic.
#[no_mangle]
pub extern "C" fn tc_new_search(seconds_waited: f64) -> *mut tc_search {
    let spawner = Spawner::new(spawn::by_fork, seconds_waited);
    Box::into_raw(Box::new(Search {
        spawner,
        found: None,
    }))
    .cast()
}

/// This needs no guard: it only reads a field.
///
/// # Safety
///
/// `search` came from [`tc_new_search`], and has not been freed.
#[no_mangle]
pub unsafe extern "C" fn tc_seconds_waited(search: *const tc_search) -> f64 {
    // SAFETY: `tc_new_search` made this pointer from a box of this type.
    unsafe { &*search.cast::<Search>() }
        .spawner
        .seconds_waited()
}

/// # Safety
///
/// As for [`tc_seconds_waited`].
#[no_mangle]
pub unsafe extern "C" fn tc_start_poll(search: *mut tc_search) -> c_int {
    // SAFETY: the search is live, and only this call uses it.
    let search = unsafe { Search::at(search) };
    guard(None, || search.spawner.start_poll()).unwrap_or(-1)
}

/// # Safety
///
/// As for [`tc_seconds_waited`].
#[no_mangle]
pub unsafe extern "C" fn tc_end_poll(search: *mut tc_search) -> bool {
    // SAFETY: the search is live, and only this call uses it.
    let search = unsafe { Search::at(search) };
    guard(true, || search.spawner.end_poll())
}

/// # Safety
///
/// As for [`tc_seconds_waited`]. Neither the search nor its entry is used again.
#[no_mangle]
pub unsafe extern "C" fn tc_free_search(search: *mut c_void) {
    // SAFETY: `tc_new_search` made this pointer from a box of this type, and this is its last use.
    let search = unsafe { Box::from_raw(search.cast::<Search>()) };
    guard((), || drop(search));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_failure() {
        let search = tc_new_search(0.0);
        // SAFETY: the search and its entry are valid until it is freed.
        unsafe {
            let entry = Search::at(search).run(|_| panic!("a bug"));
            assert_eq!((*entry).failure.get(), Some(PANIC_MESSAGE));
            tc_free_search(search.cast());
        }
    }
}
