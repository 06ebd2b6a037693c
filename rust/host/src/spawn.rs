//! Runs a program for its output.
//!
//! `std::process` would add an eighth to the extension's size, and symbols that every start-up has
//! to resolve, for a path that few systems ever take.

use libc::{c_char, c_int, pid_t, posix_spawn_file_actions_t};
use std::ffi::CString;
use std::io::{self, Read};
use std::mem::MaybeUninit;
use std::os::unix::io::AsRawFd;
use std::os::unix::net::UnixStream;
use std::ptr;
use std::time::{Duration, Instant};

/// Perl runs no signal handler while we wait, so `alarm` could not end a longer wait.
const PATIENCE: Duration = Duration::from_secs(5);

/// Returns the first `most` bytes that a program prints. `arguments` starts with its path; no shell
/// is involved. Its whole environment is `variables`, as the process's own may be stale or in
/// use by another thread. If its output has not ended in five seconds, that is an error.
///
/// ```
/// let script: [&[u8]; 3] = [b"/bin/sh", b"-c", b"echo $GREETING$HOME; echo unseen >&2"];
/// let variables = [("GREETING", Some(&b"hello"[..])), ("HOME", None)];
/// assert_eq!(term_cap_host::output_of(&script, &variables, 100)?, b"hello\n");
/// # Ok::<(), std::io::Error>(())
/// ```
pub fn output_of(
    arguments: &[&[u8]],
    variables: &[(&str, Option<&[u8]>)],
    most: u64,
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
    let result = collect(ours, most, Instant::now() + PATIENCE);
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
    let mut wanted = libc::pollfd {
        fd: stream.as_raw_fd(),
        events: libc::POLLIN,
        revents: 0,
    };
    // SAFETY: the pointer is to one `pollfd`.
    match unsafe { libc::poll(&mut wanted, 1, left.as_millis() as c_int) } {
        0 => Err(io::ErrorKind::TimedOut.into()),
        1 => Ok(()),
        _ => Err(io::Error::last_os_error()),
    }
}

/// Starts a program with `output` as its standard output, and no other input or output.
fn spawn(arguments: &[CString], environment: &[CString], output: c_int) -> io::Result<pid_t> {
    let pointers = |strings: &[CString]| -> Vec<*mut c_char> {
        strings
            .iter()
            .map(|string| string.as_ptr() as *mut c_char)
            .chain([ptr::null_mut()])
            .collect()
    };
    let check = |errno| {
        if errno == 0 {
            Ok(())
        } else {
            Err(io::Error::from_raw_os_error(errno))
        }
    };
    let program = arguments
        .first()
        .ok_or(io::ErrorKind::InvalidInput)?
        .as_ptr();
    let (argv, envp) = (pointers(arguments), pointers(environment));
    let null_device = b"/dev/null\0".as_ptr().cast();
    let mut storage = MaybeUninit::<posix_spawn_file_actions_t>::uninit();
    let actions = storage.as_mut_ptr();
    let mut child = 0;

    // SAFETY: `actions` is initialised first and destroyed last. Every string ends in NUL, both
    // lists end in null, all outlive the calls, and `posix_spawn` writes to none of them.
    unsafe {
        check(libc::posix_spawn_file_actions_init(actions))?;
        let result = check(libc::posix_spawn_file_actions_adddup2(actions, output, 1))
            .and(check(libc::posix_spawn_file_actions_addopen(
                actions,
                0,
                null_device,
                libc::O_RDONLY,
                0,
            )))
            .and(check(libc::posix_spawn_file_actions_addopen(
                actions,
                2,
                null_device,
                libc::O_WRONLY,
                0,
            )))
            .and_then(|()| {
                check(libc::posix_spawn(
                    &mut child,
                    program,
                    actions,
                    ptr::null(),
                    argv.as_ptr(),
                    envp.as_ptr(),
                ))
            });
        libc::posix_spawn_file_actions_destroy(actions);
        result.map(|()| child)
    }
}

/// A child whose output has ended has nothing more to give, so it is not waited for. Its status is
/// of no use: the host's SIGCHLD handler may have taken it.
fn kill_and_reap(child: pid_t) {
    // SAFETY: `waitpid` accepts a null pointer for the status. `child` is positive, so it names one
    // process, which is still ours if the first call returns zero.
    unsafe {
        if libc::waitpid(child, ptr::null_mut(), libc::WNOHANG) != 0 {
            return;
        }
        libc::kill(child, libc::SIGKILL);
        while libc::waitpid(child, ptr::null_mut(), 0) < 0
            && io::Error::last_os_error().kind() == io::ErrorKind::Interrupted
        {}
    }
}
