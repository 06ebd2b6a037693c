/* Moves the cursor to column 10, row 5, with libtermcap. */
#include <stdio.h>
#include <stdlib.h>
#include <termcap.h>

int main(void)
{
    const char *movement;

    if (tgetent(NULL, getenv("TERM")) != 1 || !(movement = tgetstr("cm", NULL))) {
        fputs("TERM names no terminal that can move its cursor\n", stderr);
        return EXIT_FAILURE;
    }
    tputs(tgoto(movement, 10, 5), 1, putchar);
    puts("here");
    return EXIT_SUCCESS;
}
