/* Moves the cursor many times with any termcap library. Usage: client TERMINAL COUNT */
#include <stdlib.h>
#include <termcap.h>
#include <termios.h>

static unsigned long sum;

static int add(int byte)
{
    sum += byte;
    return byte;
}

int main(int argc, char **argv)
{
    const char *motion;
    long i;

    if (argc != 3 || tgetent(NULL, argv[1]) != 1 || !(motion = tgetstr("cm", NULL)))
        return 1;
    ospeed = B9600;
    for (i = atol(argv[2]); i > 0; i--)
        tputs(tgoto(motion, i % 80, i % 24), 1, add);
    return sum == 0;
}
