/* Preload this for the fork of musl, which blocks signals, on a machine so busy that the parent is slow to go on. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <signal.h>
#include <unistd.h>

pid_t fork(void)
{
    pid_t (*const usual)(void) = (pid_t(*)(void))dlsym(RTLD_NEXT, "fork");
    sigset_t all, before;
    pid_t child;

    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    if ((child = usual()) > 0)
        usleep(100 * 1000);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return child;
}
