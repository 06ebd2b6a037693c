/* Makes the library panic, and prints what tputs then returns. Rust's thread::sleep panics if nanosleep fails with
 * EINVAL, so this program overrides nanosleep and clock_nanosleep. */
#include <errno.h>
#include <stdio.h>
#include <termcap.h>
#include <time.h>

int nanosleep(const struct timespec *wanted, struct timespec *left)
{
    (void)wanted;
    (void)left;
    errno = EINVAL;
    return -1;
}

int clock_nanosleep(clockid_t clock, int flags, const struct timespec *wanted, struct timespec *left)
{
    (void)clock;
    (void)flags;
    (void)wanted;
    (void)left;
    return EINVAL;
}

int main(void)
{
    /* xterm has no pad character, so tputs sleeps for the delay. */
    return tgetent(NULL, "xterm") != 1 || printf("tputs gave %d\n", tputs("$<5>", 1, putchar)) < 0;
}
