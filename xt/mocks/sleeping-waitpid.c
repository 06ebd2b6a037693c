/* Preload this for the waitpid of macOS and NetBSD: with SIGCHLD ignored, one that sleeps ends only with the last child. */
#include <signal.h>
#include <stddef.h>
#include <sys/wait.h>

pid_t waitpid(pid_t child, int *status, int options)
{
    struct sigaction action;

    sigaction(SIGCHLD, NULL, &action);
    return wait4(action.sa_handler == SIG_IGN && !(options & WNOHANG) ? -1 : child, status, options, NULL);
}
