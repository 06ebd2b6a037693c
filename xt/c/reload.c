/* Loads terminals repeatedly into the same buffers, and prints the growth of glibc's heap in bytes. */
#include <malloc.h>
#include <stdio.h>
#include <termcap.h>

static int reload(int count)
{
    static char first[1024], second[1024];

    for (; count > 0; count--)
        if (tgetent(first, "vt100") + tgetent(second, "xterm") + tgetent(NULL, "ansi") != 3)
            return 0;
    return 1;
}

int main(void)
{
    size_t before;

    if (!reload(100))
        return 1;
    before = mallinfo2().uordblks;
    return !reload(1000) || printf("%ld", (long)(mallinfo2().uordblks - before)) < 0;
}
