//! A program that is running, and what it has printed so far.

use crate::sleep_once;
use crate::spawn::{Command, Start};
use libc::{c_int, pid_t};
use std::io::{ErrorKind, Read, Take};
use std::net::Shutdown;
use std::os::unix::io::AsRawFd;
use std::os::unix::net::UnixStream;
use std::time::Duration;
use std::{mem, process, ptr};

/// Dropping it ends the program, and leaves no zombie.
///
/// From its start until it is reaped, nothing is allocated or freed. The program's end brings a SIGCHLD, and
/// a handler that Perl does not defer would corrupt the heap if it ran inside `malloc`.
pub(crate) struct Child {
    id: pid_t,
    parent: u32,
    stream: Take<UnixStream>,
    output: Vec<u8>,
}

impl Child {
    /// Starts a command, of whose output only `most` bytes will be read.
    pub fn new(start: Start, command: &Command, most: u64) -> Option<Self> {
        // Unlike pipe(2), this sets close-on-exec wherever the system can do so atomically.
        let (ours, theirs) = UnixStream::pair().ok()?;
        ours.set_nonblocking(true).ok()?;
        let child = Self {
            parent: process::id(),
            stream: ours.take(most),
            output: Vec::with_capacity(most as usize),
            id: start(command, theirs.as_raw_fd())?,
        };
        // This makes their end readable. It can fail only if the program has gone on already.
        child.stream.get_ref().shutdown(Shutdown::Write).ok();
        Some(child)
    }

    /// Returns the descriptor that is readable when there is more output, or no more to come.
    pub fn descriptor(&self) -> c_int {
        self.stream.get_ref().as_raw_fd()
    }

    /// Whether this process started it. After a fork, the program and its output stay the parent's.
    pub fn is_ours(&self) -> bool {
        process::id() == self.parent
    }

    /// Reads what has come, without waiting. Returns whether the output is complete.
    pub fn read(&mut self) -> bool {
        // The stream may outlast the program, as another thread's fork can have copied its end.
        let has_ended = !self.is_running();
        match self.stream.read_to_end(&mut self.output) {
            Err(error) if error.kind() == ErrorKind::WouldBlock => has_ended,
            _ => true,
        }
    }

    /// Ends the program, and returns what it has printed.
    pub fn finish(&mut self) -> Vec<u8> {
        self.kill_and_reap();
        self.output.shrink_to_fit();
        mem::take(&mut self.output)
    }

    fn kill_and_reap(&self) {
        if !self.is_running() {
            return;
        }
        // SAFETY: the id is positive, so it names one process, and that is still our child.
        unsafe { libc::kill(self.id, libc::SIGKILL) };
        // With SIGCHLD ignored, a `waitpid` that sleeps ends only with the last child on macOS and NetBSD.
        while self.is_running() {
            sleep_once(Duration::from_micros(100));
        }
    }

    /// Whether it runs as this process's child. If it has ended it is reaped, unless a SIGCHLD
    /// handler has done that already.
    fn is_running(&self) -> bool {
        // SAFETY: `waitpid` accepts a null pointer for the status.
        unsafe { libc::waitpid(self.id, ptr::null_mut(), libc::WNOHANG) == 0 }
    }
}

impl Drop for Child {
    fn drop(&mut self) {
        self.kill_and_reap();
    }
}
