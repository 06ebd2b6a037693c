//! The state behind a `tc_search`, and the functions that C calls while it polls for `infocmp`.

use crate::bindings::{self as c, tc_entry, tc_search};
use crate::entry::{self, Found};
use crate::PANIC_MESSAGE;
use libc::{c_int, c_void};
use std::ptr;
use term_cap_engine::LoadError;
use term_cap_host::{guard, spawn, Spawner, POLL_MILLISECONDS};

const _: () = assert!(c::TC_POLL_MILLISECONDS as c_int == POLL_MILLISECONDS);

/// Everything that Rust owns while a Perl signal handler can run. The XS registers it on Perl's
/// save stack, so it is freed even if the handler dies.
pub(crate) struct Search {
    spawner: Spawner,
    found: Option<Found>,
}

impl Search {
    /// # Safety
    ///
    /// `search` came from [`tc_new_search`], and nothing else uses or frees it for `'a`.
    pub unsafe fn from_ptr<'a>(search: *mut tc_search) -> &'a mut Self {
        // SAFETY: `tc_new_search` made this pointer from a `Box<Search>`.
        unsafe { &mut *search.cast() }
    }

    /// Runs `load`, stores the resulting entry and returns a pointer to it. After an error or a
    /// panic, the entry holds the error message. Returns null if `infocmp` has to run first.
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

/// Needs no panic guard: it only allocates a `Box`, and a failed allocation aborts instead of
/// panicking.
#[no_mangle]
pub extern "C" fn tc_new_search(seconds_waited: f64) -> *mut tc_search {
    let spawner = Spawner::new(spawn::by_fork, seconds_waited);
    Box::into_raw(Box::new(Search {
        spawner,
        found: None,
    }))
    .cast()
}

/// Needs no panic guard: it only reads a field.
///
/// # Safety
///
/// `search` came from [`tc_new_search`], and has not been freed.
#[no_mangle]
pub unsafe extern "C" fn tc_seconds_waited(search: *const tc_search) -> f64 {
    // SAFETY: `tc_new_search` made this pointer from a `Box<Search>`.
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
    let search = unsafe { Search::from_ptr(search) };
    guard(None, || search.spawner.start_poll()).unwrap_or(-1)
}

/// # Safety
///
/// As for [`tc_seconds_waited`].
#[no_mangle]
pub unsafe extern "C" fn tc_end_poll(search: *mut tc_search) -> bool {
    // SAFETY: the search is live, and only this call uses it.
    let search = unsafe { Search::from_ptr(search) };
    guard(true, || search.spawner.end_poll())
}

/// # Safety
///
/// As for [`tc_seconds_waited`]. Neither the search nor its entry is used again.
#[no_mangle]
pub unsafe extern "C" fn tc_free_search(search: *mut c_void) {
    // SAFETY: `tc_new_search` made this pointer from a `Box<Search>`, and this is its last use.
    let search = unsafe { Box::from_raw(search.cast::<Search>()) };
    guard((), || drop(search));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_during_a_search_becomes_an_error_message() {
        let search = tc_new_search(0.0);
        // SAFETY: the search and its entry are valid until `tc_free_search`, which comes last.
        unsafe {
            let entry = Search::from_ptr(search).run(|_| panic!("a bug"));
            assert_eq!((*entry).failure.get(), Some(PANIC_MESSAGE));
            tc_free_search(search.cast());
        }
    }
}
