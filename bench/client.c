/* Repeats one task with any termcap library. Usage: client move|load|fill|miss COUNT */
#include <stdlib.h>
#include <string.h>
#include <termcap.h>
#include <termios.h>

/* libtinfo caches the last entry, so the loads alternate between two names. */
static const char *const names[] = { "xterm-256color", "tmux-256color" };

static unsigned long sum;

static int add(int byte)
{
    sum += byte;
    return byte;
}

static int move(long count)
{
    const char *motion;

    if (tgetent(NULL, names[0]) != 1 || !(motion = tgetstr("cm", NULL)))
        return EXIT_FAILURE;
    ospeed = B9600;
    for (; count > 0; count--)
        tputs(tgoto(motion, count % 80, count % 24), 1, add);
    return sum ? EXIT_SUCCESS : EXIT_FAILURE;
}

static int load(char *buffer, long count)
{
    for (; count > 0; count--)
        if (tgetent(buffer, names[count % 2]) != 1)
            return EXIT_FAILURE;
    return EXIT_SUCCESS;
}

static int miss(long count)
{
    for (; count > 0; count--)
        if (tgetent(NULL, "xterm-unknown") != 0)
            return EXIT_FAILURE;
    return EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
    static char buffer[1024];

    if (argc != 3)
        return EXIT_FAILURE;
    if (!strcmp(argv[1], "move"))
        return move(atol(argv[2]));
    if (!strcmp(argv[1], "miss"))
        return miss(atol(argv[2]));
    return load(strcmp(argv[1], "fill") ? NULL : buffer, atol(argv[2]));
}
