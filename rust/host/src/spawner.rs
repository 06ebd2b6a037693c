//! Runs programs for a search, and leaves the waiting to the search's caller.

use crate::child::Child;
use crate::spawn::{Command, Start};
use libc::c_int;
use std::cell::Cell;
use std::time::{Duration, Instant};
use term_cap_engine::terminfo::{Answer, Runner};

/// How long a spawner's programs are waited for, in all.
const PATIENCE_SECONDS: f64 = 5.0;

/// How long one turn of waiting may take. A signal that comes just before it waits that long too.
pub const TURN_MILLISECONDS: c_int = 50;

/// A turn counts as no longer than this. The rest went to a signal handler that ran inside `poll`,
/// or the process was stopped.
const LONGEST_TURN: Duration = Duration::from_millis(2 * TURN_MILLISECONDS as u64);

/// Starts a program and answers [`Answer::Pending`]. Its caller waits in turns, and may do anything
/// between two of them. Asked the same again, it then gives the output.
///
/// No shell is involved, and a program gets none of the process's own environment, which may be
/// stale or in use by another thread.
///
/// ```
/// use term_cap_engine::terminfo::{Answer, Runner};
/// use term_cap_host::{spawn, Spawner};
///
/// let script: [&[u8]; 3] = [b"/bin/sh", b"-c", b"echo $GREETING$HOME; echo unseen >&2"];
/// let variables = [("GREETING", Some(&b"hello"[..])), ("HOME", None)];
/// for start in [spawn::by_fork, spawn::by_posix_spawn] {
///     let mut spawner = Spawner::new(start, 0.0);
///     assert_eq!(spawner.output_of(&script, &variables, 100), Answer::Pending);
///     spawner.wait();
///     assert_eq!(spawner.output_of(&script, &variables, 100), Answer::Output(b"hello\n".into()));
/// }
/// ```
pub struct Spawner {
    start: Start,
    seconds_waited: f64,
    outputs: Vec<(Command, Vec<u8>)>,
    run: Cell<Option<Run>>,
}

struct Run {
    command: Command,
    child: Child,
    turn_started: Instant,
}

impl Spawner {
    /// Returns one that has already used up some of its five seconds.
    #[inline]
    pub fn new(start: Start, seconds_waited: f64) -> Self {
        Self {
            start,
            seconds_waited,
            outputs: Vec::new(),
            run: Cell::new(None),
        }
    }

    /// Returns how much of the five seconds is gone. Only turns count.
    #[inline]
    pub fn seconds_waited(&self) -> f64 {
        self.seconds_waited
    }

    /// Returns the descriptor to poll for input, for [`TURN_MILLISECONDS`] at most.
    pub fn start_turn(&mut self) -> c_int {
        self.run.get_mut().as_mut().map_or(-1, |run| {
            run.turn_started = Instant::now();
            run.child.descriptor()
        })
    }

    /// Reads what has come. Returns whether the wait is over: then no child or descriptor is left.
    pub fn end_turn(&mut self) -> bool {
        // After a fork the run is dropped, so the next search starts one of this process's own.
        let mut run = match self.run.take() {
            Some(run) if run.child.is_ours() => run,
            _ => return true,
        };
        self.seconds_waited += run.turn_started.elapsed().min(LONGEST_TURN).as_secs_f64();
        match run.child.read() {
            Some(output) => self.outputs.push((run.command, output)),
            None if self.has_time_left() => self.run.set(Some(run)),
            None => {}
        }
        self.run.get_mut().is_none()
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
    ) -> Answer {
        let command = match Command::new(arguments, variables) {
            Some(command) => command,
            None => return Answer::Failed,
        };
        if let Some((_, output)) = self.outputs.iter().find(|(asked, _)| *asked == command) {
            return Answer::Output(output.clone());
        }
        if !self.has_time_left() {
            return Answer::Failed;
        }
        Child::new(self.start, &command, most).map_or(Answer::Failed, |child| {
            self.run.set(Some(Run {
                command,
                child,
                turn_started: Instant::now(),
            }));
            Answer::Pending
        })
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
        assert_eq!(spawner.output_of(&endless, &[], 1), Answer::Pending);
        thread::sleep(pause);
        spawner.start_turn();
        assert!(!spawner.end_turn());
        assert!(spawner.seconds_waited() <= (start.elapsed() - pause).as_secs_f64());
    }
}
