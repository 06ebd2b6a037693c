//! Runs `infocmp` for a search, without blocking inside the search.
//!
//! Perl's signal handlers may die, so they can run only while no Rust frame is live. The waiting is
//! therefore left to the caller, which retries the search:
//!
//! 1. Search, with a [`Spawner`] as the engine's [`Runner`]. An invocation that has not run yet is
//!    queued and reported as [`Outcome::Pending`], which the search treats as a miss.
//! 2. If [`Spawner::has_work`] is false, the result of the search is final. Otherwise discard it.
//! 3. Call [`Spawner::start_poll`], poll the file descriptor that it returns, and call
//!    [`Spawner::end_poll`]; repeat until that returns true. This runs the queued invocations one
//!    at a time and records their outcomes. Signal handlers may run between iterations.
//! 4. Go back to step 1. The search now gets the recorded outcomes, and may queue more invocations.
//!
//! The retries end because each invocation runs once, and because all of them share one time limit,
//! after which every new one is [`RunError::TimedOut`].

use crate::child::{Child, POLL_INTERVAL, POLL_MILLISECONDS};
use crate::spawn::{Command, Start};
use libc::c_int;
use std::cell::RefCell;
use std::collections::VecDeque;
use std::time::{Duration, Instant};
use term_cap_engine::terminfo::{Outcome, Runner};
use term_cap_engine::RunError;

/// The time limit that all of a spawner's invocations share.
const TIME_LIMIT_SECONDS: f64 = 5.0;

/// The maximum that one poll counts toward the time limit. Any excess was spent in a signal handler
/// that ran inside `poll`, or while the process was stopped.
const MAX_COUNTED_POLL: Duration = POLL_INTERVAL.saturating_mul(2);

/// The queued invocations of one search, and the outcomes of those that have run.
///
/// No shell is involved, and a program inherits none of the process's own environment, which may be
/// stale or in use by another thread.
///
/// ```
/// use term_cap_engine::terminfo::{Outcome, Runner};
/// use term_cap_host::{spawn, Spawner};
///
/// let script: [&[u8]; 3] = [b"/bin/sh", b"-c", b"echo $GREETING$HOME; echo unseen >&2"];
/// let variables = [("GREETING", Some(&b"hello"[..])), ("HOME", None)];
/// for start in [spawn::by_fork, spawn::by_posix_spawn] {
///     let mut spawner = Spawner::new(start, 0.0);
///     assert_eq!(spawner.output_of(&script, &variables, 100), Outcome::Pending);
///     assert!(spawner.has_work());
///     spawner.wait();
///     assert_eq!(spawner.output_of(&script, &variables, 100), Outcome::Output(b"hello\n"));
/// }
/// ```
pub struct Spawner {
    start: Start,
    seconds_waited: f64,
    /// The commands that have yet to run, each with the maximum number of bytes of output to read.
    queue: RefCell<VecDeque<(Command, u64)>>,
    run: Option<Run>,
    finished: Vec<(Command, Result<Vec<u8>, RunError>)>,
}

struct Run {
    /// Declared first so that it is dropped first: no memory may be freed until the child has been
    /// reaped (see [`Child`]).
    child: Child,
    command: Command,
    poll_started: Instant,
}

impl Spawner {
    /// Creates a spawner that has already used `seconds_waited` of its five-second time limit.
    #[inline]
    pub fn new(start: Start, seconds_waited: f64) -> Self {
        Self {
            start,
            seconds_waited,
            queue: RefCell::default(),
            run: None,
            finished: Vec::new(),
        }
    }

    /// Returns how much of the time limit has been used. Only time spent polling counts.
    #[inline]
    pub fn seconds_waited(&self) -> f64 {
        self.seconds_waited
    }

    /// Whether an invocation is queued or running, and there is time left to wait for it. If so,
    /// the result of the last search is provisional.
    #[inline]
    pub fn has_work(&mut self) -> bool {
        (self.run.is_some() || !self.queue.get_mut().is_empty()) && self.has_time_left()
    }

    /// Starts the next queued program, if none is running. Returns the file descriptor to poll for
    /// input, for at most [`POLL_MILLISECONDS`]. Returns `None` if the program could not start, in
    /// which case the caller skips the poll.
    pub fn start_poll(&mut self) -> Option<c_int> {
        if self.run.is_none() {
            self.start_next();
        }
        let run = self.run.as_mut()?;
        run.poll_started = Instant::now();
        Some(run.child.descriptor())
    }

    /// Reads the available output, and returns whether the wait is over. If it is, no child process
    /// or file descriptor remains.
    pub fn end_poll(&mut self) -> bool {
        // The `Run` stays in `self` until its program is reaped, so that it is still cleaned up if
        // a signal handler dies.
        match &mut self.run {
            Some(run) if run.child.is_ours() => {
                let polled = run.poll_started.elapsed().min(MAX_COUNTED_POLL);
                self.seconds_waited += polled.as_secs_f64();
                if run.child.read(polled) {
                    let result = run.child.finish();
                    self.finished
                        .extend(self.run.take().map(|run| (run.command, result)));
                } else if !self.has_time_left() {
                    self.run = None;
                }
            }
            // In a forked process, the retried search queues the invocation again.
            _ => self.run = None,
        }
        !self.has_work()
    }

    /// Polls until the wait is over, for a caller that has nothing to do between polls.
    pub fn wait(&mut self) {
        loop {
            if let Some(fd) = self.start_poll() {
                let mut wanted = libc::pollfd {
                    fd,
                    events: libc::POLLIN,
                    revents: 0,
                };
                // SAFETY: the pointer is to one `pollfd`.
                unsafe { libc::poll(&mut wanted, 1, POLL_MILLISECONDS) };
            }
            if self.end_poll() {
                return;
            }
        }
    }

    fn start_next(&mut self) {
        if let Some((command, max_bytes)) = self.queue.get_mut().pop_front() {
            match Child::new(self.start, &command, max_bytes) {
                Ok(child) => {
                    self.run = Some(Run {
                        child,
                        command,
                        poll_started: Instant::now(),
                    })
                }
                Err(error) => {
                    let errno = error.raw_os_error().unwrap_or(libc::EIO);
                    self.finished
                        .push((command, Err(RunError::CannotStart(errno))));
                }
            }
        }
    }

    #[inline]
    fn has_time_left(&self) -> bool {
        self.seconds_waited < TIME_LIMIT_SECONDS
    }
}

impl Runner for Spawner {
    fn output_of(
        &self,
        arguments: &[&[u8]],
        variables: &[(&str, Option<&[u8]>)],
        max_bytes: u64,
    ) -> Outcome<'_> {
        let command = match Command::new(arguments, variables) {
            Some(command) => command,
            None => return Outcome::Failed(RunError::CannotStart(libc::EINVAL)),
        };
        match self.finished.iter().find(|(ran, _)| *ran == command) {
            Some((_, Ok(output))) => Outcome::Output(output),
            Some((_, Err(reason))) => Outcome::Failed(*reason),
            None if !self.has_time_left() => Outcome::Failed(RunError::TimedOut),
            None => {
                self.queue.borrow_mut().push_back((command, max_bytes));
                Outcome::Pending
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::spawn::by_fork;
    use std::thread;

    #[test]
    fn the_time_between_polls_does_not_count() {
        let (start, pause) = (Instant::now(), Duration::from_millis(80));
        let mut spawner = Spawner::new(by_fork, 0.0);
        let endless: [&[u8]; 3] = [b"/bin/sh", b"-c", b"while :; do :; done"];
        assert_eq!(spawner.output_of(&endless, &[], 1), Outcome::Pending);
        spawner.start_poll();
        assert!(!spawner.end_poll());
        thread::sleep(pause);
        spawner.start_poll();
        assert!(!spawner.end_poll());
        assert!(spawner.seconds_waited() <= (start.elapsed() - pause).as_secs_f64());
    }
}
