/* Preload this to simulate waitpid on macOS and NetBSD: when SIGCHLD is ignored, a blocking call does not return until
 * every child has exited. */
#include <signal.h>
#include <stddef.h>
#include <sys/wait.h>

pid_t waitpid(pid_t child, int *status, int options)
{
    struct sigaction action;

    sigaction(SIGCHLD, NULL, &action);
    return wait4(action.sa_handler == SIG_IGN && !(options & WNOHANG) ? -1 : child, status, options, NULL);
}
