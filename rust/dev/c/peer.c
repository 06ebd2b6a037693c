/* The work that the engine's benchmark asks of libtinfo. */
#include <stddef.h>
#include <termcap.h>
#include <termios.h>

static size_t written;

static int count(int byte)
{
    written++;
    return byte;
}

/* Returns the bytes sent by `calls` cursor motions on the terminal last loaded. */
size_t peer_motions(int calls)
{
    const char *motion = tgetstr("cm", NULL);
    int i;

    ospeed = B9600;
    written = 0;
    for (i = 0; i < calls; i++)
        tputs(tgoto(motion, i % 80, i % 24), 1, count);
    return written;
}

int peer_load(const char *name)
{
    return tgetent(NULL, name);
}
