/* A termcap client that prints all it can learn of each terminal named, for any termcap library.
 * Usage: dump CODES NAME...   where CODES is two-character codes, end to end. */
#include <stdio.h>
#include <string.h>
#include <termcap.h>
#include <termios.h>

static int put_hex(int byte)
{
    return printf("%02x", byte & 0xff);
}

static void send(const char *string, short speed, int lines)
{
    ospeed = speed;
    putchar(' ');
    putchar('=');
    tputs(string, lines, put_hex);
}

static void dump_string(const char *id, const char *string)
{
    static const int positions[][2] = { { 0, 0 }, { 10, 4 }, { 2, 1 }, { 19, 9 }, { 31, 20 }, { 79, 23 } };
    const char *byte;
    size_t i;

    printf("string %.2s =", id);
    for (byte = string; *byte; byte++)
        put_hex(*byte);
    send(string, B0, 1);
    send(string, B1200, 3);
    for (i = 0; i < sizeof positions / sizeof *positions; i++)
        /* ncurses' tgoto would take the numbers for strings. */
        if (strchr(string, '%') && !strstr(string, "%s") && !strstr(string, "%l") && !strstr(string, "16s"))
            send(tgoto(string, positions[i][0], positions[i][1]), B0, 1);
    putchar('\n');
}

int main(int argc, char **argv)
{
    static char buffer[1024], strings[8192];
    const char *id, *string;
    int i;

    for (i = 2; i < argc; i++) {
        int status = tgetent(buffer, argv[i]);

        printf("terminal %d %s\n", status, argv[i]);
        for (id = argv[1]; status == 1 && *id; id += 2) {
            char *area = strings;

            if (tgetflag(id))
                printf("flag %.2s 1\n", id);
            if (tgetnum(id) != -1)
                printf("number %.2s %d\n", id, tgetnum(id));
            if ((string = tgetstr(id, &area)))
                dump_string(id, string);
        }
    }
    return 0;
}
