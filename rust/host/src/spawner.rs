//! Runs programs for a search, and leaves the waiting to the search's caller.

use crate::child::Child;
use crate::spawn::{Command, Start};
use libc::c_int;
use std::cell::RefCell;
use std::collections::VecDeque;
use std::time::{Duration, Instant};
use term_cap_engine::terminfo::Runner;

/// How long a spawner's programs are waited for, in all.
const PATIENCE_SECONDS: f64 = 5.0;

/// How long one turn of waiting may take. A signal that comes just before it waits that long too.
pub const TURN_MILLISECONDS: c_int = 50;

/// A turn counts as no longer than this. The rest went to a signal handler that ran inside `poll`,
/// or the process was stopped.
const LONGEST_TURN: Duration = Duration::from_millis(2 * TURN_MILLISECONDS as u64);

/// Notes each program that a search asks for, and has no output for it yet. Its caller then waits in
/// turns, which run them one by one, and may do anything between two turns. The next search gets
/// the output.
///
/// No shell is involved, and a program gets none of the process's own environment, which may be
/// stale or in use by another thread.
///
/// ```
/// use term_cap_engine::terminfo::Runner;
/// use term_cap_host::{spawn, Spawner};
///
/// let script: [&[u8]; 3] = [b"/bin/sh", b"-c", b"echo $GREETING$HOME; echo unseen >&2"];
/// let variables = [("GREETING", Some(&b"hello"[..])), ("HOME", None)];
/// for start in [spawn::by_fork, spawn::by_posix_spawn] {
///     let mut spawner = Spawner::new(start, 0.0);
///     assert_eq!(spawner.output_of(&script, &variables, 100), None);
///     assert!(spawner.has_work());
///     spawner.wait();
///     assert_eq!(spawner.output_of(&script, &variables, 100).unwrap(), b"hello\n");
/// }
/// ```
pub struct Spawner {
    start: Start,
    seconds_waited: f64,
    /// The commands that have yet to run, each with the most of its output that is wanted.
    queue: RefCell<VecDeque<(Command, u64)>>,
    run: Option<Run>,
    /// What each command printed, or `None` if it could not start.
    outputs: Vec<(Command, Option<Vec<u8>>)>,
}

struct Run {
    /// This is first, so that the program has ended before the command is freed.
    child: Child,
    command: Command,
    turn_started: Instant,
}

impl Spawner {
    /// Returns one that has already used up some of its five seconds.
    #[inline]
    pub fn new(start: Start, seconds_waited: f64) -> Self {
        Self {
            start,
            seconds_waited,
            queue: RefCell::default(),
            run: None,
            outputs: Vec::new(),
        }
    }

    /// Returns how much of the five seconds is gone. Only turns count.
    #[inline]
    pub fn seconds_waited(&self) -> f64 {
        self.seconds_waited
    }

    /// Whether there is anything to wait for. If so, the last search went without an answer.
    #[inline]
    pub fn has_work(&mut self) -> bool {
        (self.run.is_some() || !self.queue.get_mut().is_empty()) && self.has_time_left()
    }

    /// Starts the next program, if none is running. Returns the descriptor to poll for input, for
    /// [`TURN_MILLISECONDS`] at most.
    pub fn start_turn(&mut self) -> c_int {
        if self.run.is_none() {
            self.start_next();
        }
        self.run.as_mut().map_or(-1, |run| {
            run.turn_started = Instant::now();
            run.child.descriptor()
        })
    }

    /// Reads what has come. Returns whether the wait is over: then no child or descriptor is left.
    pub fn end_turn(&mut self) -> bool {
        // The run stays in `self` while its program lasts, so that a handler's die cannot lose it.
        match &mut self.run {
            Some(run) if run.child.is_ours() => {
                self.seconds_waited += run.turn_started.elapsed().min(LONGEST_TURN).as_secs_f64();
                if run.child.read() {
                    let output = Some(run.child.finish());
                    self.outputs
                        .extend(self.run.take().map(|run| (run.command, output)));
                } else if !self.has_time_left() {
                    self.run = None;
                }
            }
            // After a fork the next search asks again, for a run of this process's own.
            _ => self.run = None,
        }
        !self.has_work()
    }

    /// Takes turns until the wait is over, for a caller that has nothing to do between them.
    pub fn wait(&mut self) {
        loop {
            let mut wanted = libc::pollfd {
                fd: self.start_turn(),
                events: libc::POLLIN,
                revents: 0,
            };
            // SAFETY: the pointer is to one `pollfd`.
            unsafe { libc::poll(&mut wanted, 1, TURN_MILLISECONDS) };
            if self.end_turn() {
                return;
            }
        }
    }

    fn start_next(&mut self) {
        if let Some((command, most)) = self.queue.get_mut().pop_front() {
            match Child::new(self.start, &command, most) {
                Some(child) => {
                    self.run = Some(Run {
                        child,
                        command,
                        turn_started: Instant::now(),
                    })
                }
                None => self.outputs.push((command, None)),
            }
        }
    }

    #[inline]
    fn has_time_left(&self) -> bool {
        self.seconds_waited < PATIENCE_SECONDS
    }
}

impl Runner for Spawner {
    fn output_of(
        &self,
        arguments: &[&[u8]],
        variables: &[(&str, Option<&[u8]>)],
        most: u64,
    ) -> Option<Vec<u8>> {
        let command = Command::new(arguments, variables)?;
        match self.outputs.iter().find(|(asked, _)| *asked == command) {
            Some((_, output)) => output.clone(),
            None => {
                self.queue.borrow_mut().push_back((command, most));
                None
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
    fn the_time_between_turns_does_not_count() {
        let (start, pause) = (Instant::now(), Duration::from_millis(80));
        let mut spawner = Spawner::new(by_fork, 0.0);
        let endless: [&[u8]; 3] = [b"/bin/sh", b"-c", b"while :; do :; done"];
        assert_eq!(spawner.output_of(&endless, &[], 1), None);
        spawner.start_turn();
        assert!(!spawner.end_turn());
        thread::sleep(pause);
        spawner.start_turn();
        assert!(!spawner.end_turn());
        assert!(spawner.seconds_waited() <= (start.elapsed() - pause).as_secs_f64());
    }
}
