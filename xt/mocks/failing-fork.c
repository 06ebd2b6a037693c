/* Preload this to make fork and posix_spawn fail, as under RLIMIT_NPROC, and to print each attempt and each poll. */
#include <errno.h>
#include <stdio.h>

static void report(const char *call)
{
    dprintf(1, "[%s]", call);
}

int fork(void)
{
    report("start");
    errno = EAGAIN;
    return -1;
}

int posix_spawn(void)
{
    report("start");
    return EAGAIN;
}

int poll(void)
{
    report("poll");
    return 0;
}
