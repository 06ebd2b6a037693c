/* Linked beside libtinfo, which would otherwise sleep through some terminals' delays. */
#include <time.h>

int nanosleep(const struct timespec *wanted, struct timespec *left)
{
    (void)wanted;
    (void)left;
    return 0;
}
