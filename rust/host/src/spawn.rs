//! Runs a program for its output.
//!
//! `std::process` would add an eighth to the extension's size, and symbols that every start-up has
//! to resolve, for a path that few systems ever take.

use crate::signals::no_signals;
use libc::{c_char, c_int, pid_t, posix_spawn_file_actions_t, posix_spawnattr_t};
use libc::{STDERR_FILENO, STDIN_FILENO, STDOUT_FILENO};
use std::cell::Cell;
use std::ffi::CString;
use std::io::{self, Read};
use std::mem::MaybeUninit;
use std::os::unix::io::AsRawFd;
use std::os::unix::net::UnixStream;
use std::ptr;
use std::time::{Duration, Instant};
use term_cap_engine::terminfo::Runner;

/// No signal handler of Perl's runs while we wait, so `alarm` could not end a longer wait.
const PATIENCE: Duration = Duration::from_secs(5);

/// Runs programs, and waits for them five seconds in all. No shell is involved, and a program gets
/// none of the process's own environment, which may be stale or in use by another thread.
///
/// ```
/// use term_cap_engine::terminfo::Runner;
/// use term_cap_host::Spawner;
///
/// let script: [&[u8]; 3] = [b"/bin/sh", b"-c", b"echo $GREETING$HOME; echo unseen >&2"];
/// let variables = [("GREETING", Some(&b"hello"[..])), ("HOME", None)];
/// assert_eq!(Spawner::default().output_of(&script, &variables, 100)?, b"hello\n");
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Default)]
pub struct Spawner {
    /// How much of the five seconds is gone.
    pub waited: Cell<Duration>,
}

impl Runner for Spawner {
    fn output_of(
        &self,
        arguments: &[&[u8]],
        variables: &[(&str, Option<&[u8]>)],
        most: u64,
    ) -> io::Result<Vec<u8>> {
        let left = PATIENCE.saturating_sub(self.waited.get());
        if left.is_zero() {
            return Err(io::ErrorKind::TimedOut.into());
        }
        let start = Instant::now();
        let output = run(arguments, variables, most, start + left);
        self.waited.set(self.waited.get() + start.elapsed());
        output
    }
}

fn run(
    arguments: &[&[u8]],
    variables: &[(&str, Option<&[u8]>)],
    most: u64,
    deadline: Instant,
) -> io::Result<Vec<u8>> {
    let environment = variables
        .iter()
        .filter_map(|&(name, value)| Some(CString::new([name.as_bytes(), b"=", value?].concat())))
        .collect::<Result<Vec<_>, _>>()?;
    let arguments = arguments
        .iter()
        .map(|&argument| CString::new(argument))
        .collect::<Result<Vec<_>, _>>()?;

    // Unlike pipe(2), this sets close-on-exec wherever the system can do so atomically.
    let (ours, theirs) = UnixStream::pair()?;
    let child = spawn(&arguments, &environment, theirs.as_raw_fd())?;
    drop(theirs);
    // Our end closes with this statement, which stops a child that has more to say.
    let result = collect(ours, most, deadline);
    kill_and_reap(child);
    result
}

/// Reads `stream` to its end, or to `most` bytes, unless `deadline` comes first.
fn collect(stream: UnixStream, most: u64, deadline: Instant) -> io::Result<Vec<u8>> {
    let (mut output, mut piece) = (Vec::new(), [0; 4096]);
    let mut stream = stream.take(most);
    while stream.limit() > 0 {
        let read =
            wait_for_input(stream.get_ref(), deadline).and_then(|()| stream.read(&mut piece));
        match read {
            Ok(0) => break,
            Ok(length) => output.extend_from_slice(&piece[..length]),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    Ok(output)
}

/// A socket's own timeout will not do: macOS refuses to set one once the other end has closed.
fn wait_for_input(stream: &UnixStream, deadline: Instant) -> io::Result<()> {
    let left = deadline.saturating_duration_since(Instant::now());
    // Rounded up, so that a wait which times out has used all the time that there was.
    let milliseconds = (left + Duration::from_micros(999)).as_millis() as c_int;
    let mut wanted = libc::pollfd {
        fd: stream.as_raw_fd(),
        events: libc::POLLIN,
        revents: 0,
    };
    // SAFETY: the pointer is to one `pollfd`.
    match unsafe { libc::poll(&mut wanted, 1, milliseconds) } {
        0 => Err(io::ErrorKind::TimedOut.into()),
        1 => Ok(()),
        _ => Err(io::Error::last_os_error()),
    }
}

/// Starts a program with `output` as its standard output, no other input or output, and no signal
/// blocked.
fn spawn(arguments: &[CString], environment: &[CString], output: c_int) -> io::Result<pid_t> {
    let pointers = |strings: &[CString]| -> Vec<*mut c_char> {
        strings
            .iter()
            .map(|string| string.as_ptr() as *mut c_char)
            .chain([ptr::null_mut()])
            .collect()
    };
    let program = arguments
        .first()
        .ok_or(io::ErrorKind::InvalidInput)?
        .as_ptr();
    let (argv, envp) = (pointers(arguments), pointers(environment));
    let mut storage = MaybeUninit::uninit();
    let mut actions = FileActions::new(&mut storage)?;
    actions.duplicate(output, STDOUT_FILENO)?;
    actions.open_null_device(STDIN_FILENO, libc::O_RDONLY)?;
    actions.open_null_device(STDERR_FILENO, libc::O_WRONLY)?;
    let mut storage = MaybeUninit::uninit();
    let mut attributes = Attributes::new(&mut storage)?;
    attributes.unblock_signals()?;

    let (mut child, argv, envp) = (0, argv.as_ptr(), envp.as_ptr());
    // SAFETY: every string ends in NUL, both lists end in null, all outlive the call, and it writes
    // to none of them.
    check(unsafe { libc::posix_spawn(&mut child, program, actions.0, attributes.0, argv, envp) })?;
    Ok(child)
}

/// What `posix_spawn` does to a child's descriptors. It is initialised, and borrowed so as not to move.
struct FileActions<'a>(&'a mut posix_spawn_file_actions_t);

impl<'a> FileActions<'a> {
    fn new(storage: &'a mut MaybeUninit<posix_spawn_file_actions_t>) -> io::Result<Self> {
        *storage = MaybeUninit::zeroed();
        // SAFETY: the pointer is to room for one.
        check(unsafe { libc::posix_spawn_file_actions_init(storage.as_mut_ptr()) })?;
        // SAFETY: the room was zeros, and that call has made it valid.
        Ok(Self(unsafe { storage.assume_init_mut() }))
    }

    fn duplicate(&mut self, from: c_int, to: c_int) -> io::Result<()> {
        // SAFETY: the actions are initialised.
        check(unsafe { libc::posix_spawn_file_actions_adddup2(self.0, from, to) })
    }

    fn open_null_device(&mut self, descriptor: c_int, flags: c_int) -> io::Result<()> {
        let path = b"/dev/null\0".as_ptr().cast();
        // SAFETY: the actions are initialised, and the path is a C string that lasts for good.
        check(unsafe { libc::posix_spawn_file_actions_addopen(self.0, descriptor, path, flags, 0) })
    }
}

impl Drop for FileActions<'_> {
    fn drop(&mut self) {
        // SAFETY: the actions are initialised, and are not used again.
        unsafe { libc::posix_spawn_file_actions_destroy(self.0) };
    }
}

/// How `posix_spawn` sets up the rest of a child. As with [`FileActions`], it is initialised.
struct Attributes<'a>(&'a mut posix_spawnattr_t);

impl<'a> Attributes<'a> {
    fn new(storage: &'a mut MaybeUninit<posix_spawnattr_t>) -> io::Result<Self> {
        *storage = MaybeUninit::zeroed();
        // SAFETY: the pointer is to room for one.
        check(unsafe { libc::posix_spawnattr_init(storage.as_mut_ptr()) })?;
        // SAFETY: the room was zeros, and that call has made it valid.
        Ok(Self(unsafe { storage.assume_init_mut() }))
    }

    fn unblock_signals(&mut self) -> io::Result<()> {
        // SAFETY: the attributes and the set are initialised, and it copies the set.
        check(unsafe { libc::posix_spawnattr_setsigmask(self.0, &no_signals()) })?;
        // SAFETY: the attributes are initialised.
        check(unsafe { libc::posix_spawnattr_setflags(self.0, libc::POSIX_SPAWN_SETSIGMASK as _) })
    }
}

impl Drop for Attributes<'_> {
    fn drop(&mut self) {
        // SAFETY: the attributes are initialised, and are not used again.
        unsafe { libc::posix_spawnattr_destroy(self.0) };
    }
}

/// The `posix_spawn` functions return their errno.
fn check(errno: c_int) -> io::Result<()> {
    match errno {
        0 => Ok(()),
        _ => Err(io::Error::from_raw_os_error(errno)),
    }
}

/// A child whose output has ended has nothing more to give, so it is not waited for. Its status is
/// of no use: the host's SIGCHLD handler may have taken it.
fn kill_and_reap(child: pid_t) {
    // SAFETY: `waitpid` accepts a null pointer for the status.
    let wait = |options| unsafe { libc::waitpid(child, ptr::null_mut(), options) };
    if wait(libc::WNOHANG) != 0 {
        return;
    }
    // SAFETY: `child` is positive, so it names one process, and that is still ours as it has not ended.
    unsafe { libc::kill(child, libc::SIGKILL) };
    while wait(0) < 0 && io::Error::last_os_error().kind() == io::ErrorKind::Interrupted {}
}
