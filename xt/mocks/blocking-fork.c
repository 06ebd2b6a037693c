/* Preload this to simulate musl's fork, which blocks signals, on a busy machine where the parent is slow to resume. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <signal.h>
#include <unistd.h>

pid_t fork(void)
{
    pid_t (*const real_fork)(void) = (pid_t(*)(void))dlsym(RTLD_NEXT, "fork");
    sigset_t all, before;
    pid_t child;

    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    if ((child = real_fork()) > 0)
        usleep(100 * 1000);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return child;
}
