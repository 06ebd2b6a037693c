//! Keeps signal handlers from running for a while.

use libc::{c_int, sigset_t};
use std::cell::Cell;
use std::{mem, ptr};

/// FreeBSD's sets have room for this many. `sigaction` refuses a number that is no signal.
const MOST_SIGNALS: c_int = 128;

/// Makes the signals that have a handler wait. Any other acts at once, and so can end the process.
///
/// It has no destructor, because a handler need not return: [`release`](Self::release) it when
/// nothing else is left to drop.
///
/// ```
/// use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
/// use term_cap_host::SignalHold;
///
/// static CAME: AtomicBool = AtomicBool::new(false);
/// extern "C" fn handler(_: libc::c_int) {
///     CAME.store(true, SeqCst);
/// }
/// unsafe { libc::signal(libc::SIGUSR1, handler as extern "C" fn(_) as _) };
///
/// let hold = SignalHold::default();
/// hold.start();
/// unsafe { libc::raise(libc::SIGUSR1) };
/// assert!(!CAME.load(SeqCst));
/// hold.release();
/// assert!(CAME.load(SeqCst));
/// ```
#[derive(Clone, Default)]
pub struct SignalHold {
    mask_before: Cell<Option<sigset_t>>,
}

impl SignalHold {
    /// Blocks them in this thread, unless it has already.
    pub fn start(&self) {
        if self.mask_before.get().is_some() {
            return;
        }
        let (mut handled, mut before) = (no_signals(), no_signals());
        for signal in with_handlers() {
            // SAFETY: the set is initialised, and `sigaction` has accepted the number.
            unsafe { libc::sigaddset(&mut handled, signal) };
        }
        // SAFETY: both pointers are to initialised sets.
        unsafe { libc::pthread_sigmask(libc::SIG_BLOCK, &handled, &mut before) };
        self.mask_before.set(Some(before));
    }

    /// Unblocks them one at a time, which runs the handlers of those that have come. If they came
    /// together, a handler that did not return would leave the others blocked and never run.
    pub fn let_in(&self) {
        let before = match self.mask_before.get() {
            Some(before) => before,
            None => return,
        };
        for signal in with_handlers() {
            let mut alone = no_signals();
            // SAFETY: the sets are initialised, `sigaction` has accepted the number, and the last
            // pointer may be null.
            unsafe {
                if libc::sigismember(&before, signal) == 0 {
                    libc::sigaddset(&mut alone, signal);
                    libc::pthread_sigmask(libc::SIG_UNBLOCK, &alone, ptr::null_mut());
                }
            }
        }
    }

    /// Puts the thread's mask back, which runs the handlers of any signals that still wait.
    pub fn release(self) {
        if let Some(before) = self.mask_before.get() {
            // SAFETY: the set is initialised, and the last pointer may be null.
            unsafe { libc::pthread_sigmask(libc::SIG_SETMASK, &before, ptr::null_mut()) };
        }
    }
}

pub(crate) fn no_signals() -> sigset_t {
    // SAFETY: a `sigset_t` is integers, for which zeros are valid.
    let mut set = unsafe { mem::zeroed() };
    // SAFETY: the pointer is to one set.
    unsafe { libc::sigemptyset(&mut set) };
    set
}

fn with_handlers() -> impl Iterator<Item = c_int> {
    (1..=MOST_SIGNALS).filter(|&signal| has_a_handler(signal))
}

fn has_a_handler(signal: c_int) -> bool {
    // SAFETY: zeros are valid for each of a `sigaction`'s members.
    let mut action: libc::sigaction = unsafe { mem::zeroed() };
    // SAFETY: with no new action, it only writes the present one, and the pointer is to room for that.
    let is_a_signal = unsafe { libc::sigaction(signal, ptr::null(), &mut action) } == 0;
    is_a_signal && ![libc::SIG_DFL, libc::SIG_IGN].contains(&action.sa_sigaction)
}
