/* Link this into dump.c to replace nanosleep, so that each delay is printed among the output bytes instead of slept. */
#include <stdio.h>
#include <time.h>

int nanosleep(const struct timespec *wanted, struct timespec *left)
{
    const long milliseconds = wanted->tv_sec * 1000 + wanted->tv_nsec / 1000000;
    char text[32];
    const char *byte;

    (void)left;
    snprintf(text, sizeof text, "<wait %ld>", milliseconds);
    for (byte = text; milliseconds && *byte; byte++)
        printf("%02x", *byte);
    return 0;
}

int clock_nanosleep(clockid_t clock, int flags, const struct timespec *wanted, struct timespec *left)
{
    (void)clock;
    (void)flags;
    return nanosleep(wanted, left);
}
