//! A child process, and the output that it has written so far.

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

/// The poll interval: the maximum time for which one `poll` for output may block. If a signal
/// arrives just before the `poll`, its Perl handler is delayed by at most this long.
pub const POLL_MILLISECONDS: c_int = 50;
pub(crate) const POLL_INTERVAL: Duration = Duration::from_millis(POLL_MILLISECONDS as u64);

/// The pause between two checks for the exit of a child whose output is complete.
const REAP_INTERVAL: Duration = Duration::from_micros(100);

/// How long that child has to exit before it is sent SIGKILL. A dying process closes its output
/// just before it can be reaped. If we killed it at once, a SIGKILL from another process would be
/// mistaken for ours.
const GRACE_PERIOD: Duration = Duration::from_millis(10);

/// A running program. Dropping a `Child` kills and reaps the process.
///
/// No memory is allocated or freed between starting the process and reaping it. Its exit raises
/// SIGCHLD, and an unsafe (non-deferred) Perl handler would corrupt the heap if it ran inside
/// `malloc`.
pub(crate) struct Child {
    pid: pid_t,
    parent_pid: u32,
    state: State,
    stream: ManuallyDrop<Take<UnixStream>>,
    output: Vec<u8>,
    /// How long the stream has been polled without output, since the program exited.
    silence: Duration,
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    Running,
    /// The process exited by itself, or we killed it, or a SIGCHLD handler collected its status.
    Exited,
    /// The process was killed by this signal, which we did not send.
    Killed(c_int),
}

impl Child {
    /// Starts a command. At most `max_bytes` of its output will be read.
    pub fn new(start: Start, command: &Command, max_bytes: u64) -> io::Result<Self> {
        let mut output = Vec::new();
        output
            .try_reserve_exact(max_bytes as usize)
            .map_err(|_| io::Error::from_raw_os_error(libc::ENOMEM))?;
        // A socket pair, because unlike pipe(2) it is created close-on-exec, atomically on the
        // systems that support that.
        let (ours, theirs) = UnixStream::pair()?;
        ours.set_nonblocking(true)?;
        let child = Self {
            parent_pid: process::id(),
            pid: start(command, theirs.as_raw_fd())?,
            state: State::Running,
            stream: ManuallyDrop::new(ours.take(max_bytes)),
            output,
            silence: Duration::ZERO,
        };
        // Half-close the socket to release a forked child, which waits in poll() before it calls
        // exec. This can fail only if the child has stopped waiting already.
        child.stream.get_ref().shutdown(Shutdown::Write).ok();
        Ok(child)
    }

    /// Returns the file descriptor that becomes readable when there is more output, or at end of
    /// file.
    pub fn descriptor(&self) -> c_int {
        self.stream.get_ref().as_raw_fd()
    }

    /// Whether the current process started the program. This is false in a process forked since
    /// then: the program and its output still belong to the original parent.
    pub fn is_ours(&self) -> bool {
        process::id() == self.parent_pid
    }

    /// Reads the available output without blocking, and returns whether the output is complete.
    /// `polled` is how long the preceding poll took.
    ///
    /// The program's exit does not end the output: a `tee` in a wrapper script may still be writing
    /// to the socket. Nor is end of file certain to come: a process that another thread forked may
    /// hold the program's end of the socket open. So a whole poll interval of silence after the
    /// exit also counts as end of file.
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

    /// Reaps the program, killing it if it does not exit promptly. Returns its output, or an error
    /// if it could not be executed or was killed by a signal that we did not send.
    pub fn finish(&mut self) -> Result<Vec<u8>, RunError> {
        self.wait_for_exit(GRACE_PERIOD);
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
        // SAFETY: the PID is positive, so it names one process, and `try_reap` has just shown that
        // this process is still our child.
        unsafe { libc::kill(self.pid, libc::SIGKILL) };
        self.wait_for_exit(Duration::MAX);
        if self.state == State::Killed(libc::SIGKILL) {
            self.state = State::Exited;
        }
    }

    /// Polls for the program's exit instead of blocking in `waitpid`. On macOS and NetBSD, if
    /// SIGCHLD is ignored, a blocking `waitpid` returns only after all children have exited.
    fn wait_for_exit(&mut self, timeout: Duration) {
        let mut waited = Duration::ZERO;
        while !self.try_reap() && waited < timeout {
            waited += sleep_once(REAP_INTERVAL);
        }
    }

    /// Reaps the program if it has exited, and returns whether it has. From then on its PID is
    /// never used, as the system may have recycled it.
    fn try_reap(&mut self) -> bool {
        if self.state == State::Running {
            let mut status = 0;
            // SAFETY: the pointer is to one `c_int`.
            self.state = match unsafe { libc::waitpid(self.pid, &mut status, libc::WNOHANG) } {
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
        // In a process that a signal handler forked, leave the file descriptor alone: that process
        // may have closed it and reused its number.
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
        // `writer` simulates another process that has inherited the program's output.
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
