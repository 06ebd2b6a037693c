/* The libtinfo side of the engine's benchmark. */
#include <stddef.h>
#include <termcap.h>
#include <termios.h>

static size_t written;

static int count(int byte)
{
    written++;
    return byte;
}

/* Makes `calls` cursor movements on the most recently loaded terminal. Returns the number of bytes sent. */
size_t peer_movements(int calls)
{
    const char *movement = tgetstr("cm", NULL);
    int i;

    ospeed = B9600;
    written = 0;
    for (i = 0; i < calls; i++)
        tputs(tgoto(movement, i % 80, i % 24), 1, count);
    return written;
}

int peer_load(const char *name)
{
    return tgetent(NULL, name);
}
