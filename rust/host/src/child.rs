//! A running program, and what it has printed so far.

use crate::sleep_once;
use crate::spawn::{self, Command, Start};
use libc::{c_int, pid_t};
use std::io::{self, ErrorKind, Read, Take};
use std::mem::{self, ManuallyDrop};
use std::net::Shutdown;
use std::os::unix::io::AsRawFd;
use std::os::unix::net::UnixStream;
use std::process;
use std::time::Duration;
use term_cap_engine::RunError;

/// The longest that one `poll` for output may block. It is also the longest delay for the handler
/// of a signal that arrives just before the `poll`.
pub const POLL_MILLISECONDS: c_int = 50;
pub(crate) const POLL_INTERVAL: Duration = Duration::from_millis(POLL_MILLISECONDS as u64);

/// The pause between two checks for the exit of a child whose output is complete.
const REAP_INTERVAL: Duration = Duration::from_micros(100);

/// How many such checks come before SIGKILL. A dying process closes its output just before it can
/// be reaped, so killing it at once would make someone else's SIGKILL look like ours.
const CHECKS_BEFORE_KILL: usize = 100;

/// Dropping it kills the program, and leaves no zombie.
///
/// From its start until it is reaped, nothing is allocated or freed. The program's exit raises
/// SIGCHLD, and a handler that Perl does not defer would corrupt the heap if it ran inside `malloc`.
pub(crate) struct Child {
    id: pid_t,
    parent: u32,
    state: State,
    stream: ManuallyDrop<Take<UnixStream>>,
    output: Vec<u8>,
    /// How long the stream has been polled without output, since the program exited.
    silence: Duration,
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    Running,
    /// It exited by itself, we killed it, or its status went to a SIGCHLD handler.
    Exited,
    /// This signal killed it, and we did not send it.
    Killed(c_int),
}

impl Child {
    /// Starts a command, of whose output only `most` bytes will be read.
    pub fn new(start: Start, command: &Command, most: u64) -> io::Result<Self> {
        let mut output = Vec::new();
        output
            .try_reserve_exact(most as usize)
            .map_err(|_| io::Error::from_raw_os_error(libc::ENOMEM))?;
        // Unlike pipe(2), this sets close-on-exec wherever the system can do so atomically.
        let (ours, theirs) = UnixStream::pair()?;
        ours.set_nonblocking(true)?;
        let child = Self {
            parent: process::id(),
            id: start(command, theirs.as_raw_fd())?,
            state: State::Running,
            stream: ManuallyDrop::new(ours.take(most)),
            output,
            silence: Duration::ZERO,
        };
        // Half-close the socket to release a forked child, which waits in poll() before it calls
        // exec. This can fail only if the child has stopped waiting already.
        child.stream.get_ref().shutdown(Shutdown::Write).ok();
        Ok(child)
    }

    /// Returns the descriptor that is readable when there is more output, or at end of file.
    pub fn descriptor(&self) -> c_int {
        self.stream.get_ref().as_raw_fd()
    }

    /// Whether this process started it. After a fork, the program and its output stay the parent's.
    pub fn is_ours(&self) -> bool {
        process::id() == self.parent
    }

    /// Reads the available output without blocking, after a poll that took `polled`. Returns whether
    /// the output is complete.
    ///
    /// The stream can outlive the program. A wrapper's `tee` may still be writing to it, so the
    /// program's exit is not enough. But a copy that another thread's fork made may never be closed,
    /// so a whole poll interval of silence after the exit counts as end of file.
    pub fn read(&mut self, polled: Duration) -> bool {
        let (had_exited, length) = (self.state != State::Running, self.output.len());
        self.try_reap();
        match self.stream.read_to_end(&mut self.output) {
            Err(error) if error.kind() == ErrorKind::WouldBlock => {
                self.silence = match had_exited && self.output.len() == length {
                    true => self.silence + polled,
                    false => Duration::ZERO,
                };
                self.silence >= POLL_INTERVAL
            }
            _ => true,
        }
    }

    /// Reaps the program, killing it if it lingers, and returns its output.
    pub fn finish(&mut self) -> Result<Vec<u8>, RunError> {
        self.wait_for_exit(CHECKS_BEFORE_KILL);
        self.kill_and_reap();
        match (self.state, spawn::exec_error(&self.output)) {
            (_, Some(errno)) => Err(RunError::CannotStart(errno)),
            (State::Killed(signal), _) => Err(RunError::Killed(signal)),
            _ => {
                self.output.shrink_to_fit();
                Ok(mem::take(&mut self.output))
            }
        }
    }

    fn kill_and_reap(&mut self) {
        if self.try_reap() {
            return;
        }
        // SAFETY: the ID is positive, so it names one process, and that is still our child.
        unsafe { libc::kill(self.id, libc::SIGKILL) };
        self.wait_for_exit(usize::MAX);
        if self.state == State::Killed(libc::SIGKILL) {
            self.state = State::Exited;
        }
    }

    /// With SIGCHLD ignored, a blocking `waitpid` returns only after the last child has exited on
    /// macOS and NetBSD, so this checks and sleeps instead.
    fn wait_for_exit(&mut self, most_checks: usize) {
        for _ in 0..most_checks {
            if self.try_reap() {
                return;
            }
            sleep_once(REAP_INTERVAL);
        }
    }

    /// Returns whether the program has exited. From then on its ID is not used, as it may be recycled.
    fn try_reap(&mut self) -> bool {
        if self.state == State::Running {
            let mut status = 0;
            // SAFETY: the pointer is to one `c_int`.
            self.state = match unsafe { libc::waitpid(self.id, &mut status, libc::WNOHANG) } {
                0 => State::Running,
                1.. if libc::WIFSIGNALED(status) => State::Killed(libc::WTERMSIG(status)),
                _ => State::Exited,
            };
        }
        self.state != State::Running
    }
}

impl Drop for Child {
    fn drop(&mut self) {
        // A process that a signal handler forked may have closed the descriptor and reused its number.
        if self.is_ours() {
            self.kill_and_reap();
            // SAFETY: the stream is not used again.
            unsafe { ManuallyDrop::drop(&mut self.stream) };
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::io::Write;

    #[test]
    fn output_is_complete_after_a_whole_interval_of_silence_that_follows_the_exit() {
        let command = Command::new(&[b"/bin/sh", b"-c", b":"], &[]).unwrap();
        let mut child = Child::new(spawn::by_fork, &command, 100).unwrap();
        // `writer` plays another process that has inherited the program's output.
        let (reader, mut writer) = UnixStream::pair().unwrap();
        reader.set_nonblocking(true).unwrap();
        *child.stream.get_mut() = reader;
        while child.state == State::Running {
            assert!(!child.read(POLL_INTERVAL));
        }

        let half = POLL_INTERVAL / 2;
        assert!(!child.read(half));
        writer.write_all(b"late").unwrap();
        assert!(!child.read(POLL_INTERVAL));
        assert!(!child.read(half));
        assert!(child.read(half));
        assert_eq!(child.finish().unwrap(), b"late");
    }
}
