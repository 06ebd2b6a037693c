//! Two ways to start a program: [`by_fork`] for Perl and [`by_posix_spawn`] for C programs. Each
//! function's documentation says why the other would harm its callers.
//!
//! `std::process` is not suitable. By default it uses `posix_spawn`. When forced to fork, it panics
//! if exec fails while SIGCHLD is ignored, can block indefinitely on its handshake with the child,
//! and needs six free file descriptors.

use libc::{c_char, c_int, pid_t, posix_spawn_file_actions_t};
use libc::{STDERR_FILENO, STDIN_FILENO, STDOUT_FILENO};
use std::ffi::CString;
use std::mem::{self, MaybeUninit};
use std::{io, ptr};

const NULL_DEVICE: *const c_char = b"/dev/null\0".as_ptr().cast();

/// What a forked child writes to its output, followed by `errno`, if `execve` fails.
const EXEC_FAILED: [u8; 4] = *b"\0ERR";

/// A program's argument list, whose first item is its path, and its complete environment.
#[derive(PartialEq)]
pub struct Command {
    arguments: Strings,
    environment: Strings,
}

impl Command {
    /// Returns `None` if `arguments` is empty, or if any argument or variable contains a NUL.
    pub(crate) fn new(arguments: &[&[u8]], variables: &[(&str, Option<&[u8]>)]) -> Option<Self> {
        arguments.first()?;
        let variables = variables
            .iter()
            .filter_map(|&(name, value)| Some([name.as_bytes(), b"=", value?].concat()));
        Some(Self {
            arguments: Strings::new(arguments.iter().map(|argument| argument.to_vec()))?,
            environment: Strings::new(variables)?,
        })
    }
}

/// C strings, and the null-terminated array of pointers to them that `execve` takes.
struct Strings {
    owned: Vec<CString>,
    pointers: Vec<*const c_char>,
}

impl Strings {
    fn new(strings: impl Iterator<Item = Vec<u8>>) -> Option<Self> {
        let owned: Vec<_> = strings
            .map(|it| CString::new(it).ok())
            .collect::<Option<_>>()?;
        let pointers = owned.iter().map(|string| string.as_ptr());
        let pointers = pointers.chain([ptr::null()]).collect();
        Some(Self { owned, pointers })
    }
}

impl PartialEq for Strings {
    fn eq(&self, other: &Self) -> bool {
        self.owned == other.owned
    }
}

/// A function that starts a command with the given socket as its standard output, and `/dev/null`
/// as its standard input and standard error. Returns the child's PID. The caller must then
/// half-close its own end of the socket, to let a forked child proceed.
pub type Start = fn(&Command, c_int) -> io::Result<pid_t>;

/// The [`Start`] function for Perl. It avoids `posix_spawn`, which briefly blocks signals in the
/// calling thread: the kernel could then deliver a signal to another thread, where Perl's handler
/// would run without an interpreter.
///
/// In some C libraries, such as musl, `fork` blocks signals too. So before it calls exec, the child
/// waits for the parent to half-close the socket, which shows that the parent has returned from
/// `fork`. The child's SIGCHLD therefore cannot arrive while signals are blocked.
pub fn by_fork(command: &Command, output: c_int) -> io::Result<pid_t> {
    let (argv, envp) = (&command.arguments.pointers, &command.environment.pointers);
    // SAFETY: the child makes only the calls below, which take no lock that another thread may
    // hold.
    match unsafe { libc::fork() } {
        -1 => return Err(io::Error::last_os_error()),
        0 => {}
        child => return Ok(child),
    }
    // This is the child. Wait for the half-close, but for one second at most, as the parent may
    // have died.
    let mut go_ahead = libc::pollfd {
        fd: output,
        events: libc::POLLIN,
        revents: 0,
    };
    // SAFETY: the pointer is to one `pollfd`.
    unsafe { libc::poll(&mut go_ahead, 1, 1000) };
    // SAFETY: these file descriptors are the child's own copies. Every string is NUL-terminated,
    // and `argv` and `envp` are null-terminated.
    unsafe {
        libc::dup2(output, STDOUT_FILENO);
        libc::fcntl(STDOUT_FILENO, libc::F_SETFD, 0); // dup2 keeps close-on-exec if `output` is 1
        for descriptor in [STDIN_FILENO, STDERR_FILENO] {
            libc::close(descriptor);
            libc::open(NULL_DEVICE, libc::O_RDWR); // reuses the descriptor just closed
        }
        libc::execve(argv[0], argv.as_ptr(), envp.as_ptr());
    }
    let errno = io::Error::last_os_error().raw_os_error().unwrap_or(0);
    let report = [EXEC_FAILED, errno.to_ne_bytes()];
    // SAFETY: the pointer and the size are those of `report`.
    unsafe {
        libc::write(
            STDOUT_FILENO,
            report.as_ptr().cast(),
            mem::size_of_val(&report),
        );
        libc::_exit(127)
    }
}

/// Returns the `errno` if `output` is [`by_fork`]'s report that `execve` failed. The exit status
/// cannot be used for this, because a SIGCHLD handler may collect the status first.
pub(crate) fn exec_error(output: &[u8]) -> Option<c_int> {
    let errno = output.strip_prefix(&EXEC_FAILED)?;
    errno.try_into().ok().map(c_int::from_ne_bytes)
}

/// The [`Start`] function for C programs. It avoids `fork`, which would run the program's
/// `pthread_atfork` handlers and copy its heap.
pub fn by_posix_spawn(command: &Command, output: c_int) -> io::Result<pid_t> {
    let (argv, envp) = (&command.arguments.pointers, &command.environment.pointers);
    let mut storage = MaybeUninit::uninit();
    let mut actions = FileActions::new(&mut storage)?;
    actions.duplicate(output, STDOUT_FILENO)?;
    actions.open_null_device(STDIN_FILENO, libc::O_RDONLY)?;
    actions.open_null_device(STDERR_FILENO, libc::O_WRONLY)?;

    let (mut child, path) = (0, argv[0]);
    let (argv, envp) = (argv.as_ptr().cast(), envp.as_ptr().cast());
    // SAFETY: every string is NUL-terminated, `argv` and `envp` are null-terminated, all of them
    // outlive the call, and `posix_spawn` writes to none of them.
    check(unsafe { libc::posix_spawn(&mut child, path, actions.0, ptr::null(), argv, envp) })?;
    Ok(child)
}

/// An initialised `posix_spawn_file_actions_t`, which is destroyed on drop. It is borrowed so that
/// it cannot move after initialisation.
struct FileActions<'a>(&'a mut posix_spawn_file_actions_t);

impl<'a> FileActions<'a> {
    fn new(storage: &'a mut MaybeUninit<posix_spawn_file_actions_t>) -> io::Result<Self> {
        *storage = MaybeUninit::zeroed();
        // SAFETY: the pointer is to writable storage for one `posix_spawn_file_actions_t`.
        check(unsafe { libc::posix_spawn_file_actions_init(storage.as_mut_ptr()) })?;
        // SAFETY: the storage was zeroed, and the successful call above has initialised it.
        Ok(Self(unsafe { storage.assume_init_mut() }))
    }

    fn duplicate(&mut self, from: c_int, to: c_int) -> io::Result<()> {
        // SAFETY: the actions are initialised.
        check(unsafe { libc::posix_spawn_file_actions_adddup2(self.0, from, to) })
    }

    fn open_null_device(&mut self, descriptor: c_int, flags: c_int) -> io::Result<()> {
        // SAFETY: the actions are initialised, and the path is a static C string.
        check(unsafe {
            libc::posix_spawn_file_actions_addopen(self.0, descriptor, NULL_DEVICE, flags, 0)
        })
    }
}

impl Drop for FileActions<'_> {
    fn drop(&mut self) {
        // SAFETY: the actions are initialised, and are not used again.
        unsafe { libc::posix_spawn_file_actions_destroy(self.0) };
    }
}

/// Converts the result of a `posix_spawn` function, which returns its error number instead of
/// setting `errno`.
fn check(errno: c_int) -> io::Result<()> {
    match errno {
        0 => Ok(()),
        _ => Err(io::Error::from_raw_os_error(errno)),
    }
}
