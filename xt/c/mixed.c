/* Looks strings up with termcap(3) and expands them with terminfo's tparm, as Emacs does. */
#include <stdio.h>
#include <stdlib.h>
#include <termcap.h>

char *tparm(const char *string, ...);

static void send(const char *id, long first, long second)
{
    const char *string = tgetstr(id, NULL);

    if (string)
        tputs(tparm(string, first, second, 0L, 0L, 0L, 0L, 0L, 0L, 0L), 1, putchar);
}

int main(void)
{
    if (tgetent(NULL, getenv("TERM")) != 1)
        return 1;
    send("cm", 4, 9);
    send("cs", 0, 22);
    send("AL", 3, 0);
    send("AF", 1, 0);
    send("AB", 200, 0);
    send("rp", '-', 20);
    return 0;
}
