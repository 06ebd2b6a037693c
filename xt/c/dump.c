/* Prints the capabilities of each named terminal. It can be linked with any termcap library.
 * Usage: [DUMP_ON_TTY=1] dump CODES NAME...   where CODES is two-character codes, concatenated. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termcap.h>
#include <termios.h>
#include <unistd.h>

static int put_hex(int byte)
{
    return printf("%02x", byte & 0xff);
}

static void show(const char *string)
{
    printf(" =");
    for (string = string ? string : "(null)"; *string; string++)
        put_hex(*string);
}

/* Prints the string, what tputs sends for it at each speed, and what tgoto returns for it at each position. */
static void dump_string(const char *id, const char *string)
{
    /* Since glibc 2.42, speed codes above B57600 do not fit in ospeed, a short, and libtinfo then sends no padding. */
    static const short speeds[][2] = {
        { B0, 1 }, { B1200, 3 }, { B9600, 1 }, { (short)B38400, 24 }, { (short)B57600, 2 }
    };
    static const int positions[][2] = { { 0, 0 }, { 10, 4 }, { 2, 1 }, { 19, 9 }, { 31, 20 }, { 79, 23 } };
    size_t i;

    printf("string %.2s", id);
    show(string);
    for (i = 0; i < sizeof speeds / sizeof *speeds; i++) {
        printf(" =");
        ospeed = speeds[i][0];
        tputs(string, speeds[i][1], put_hex);
    }
    for (i = 0; strchr(string, '%') && i < sizeof positions / sizeof *positions; i++)
        show(tgoto(string, positions[i][0], positions[i][1]));
    putchar('\n');
}

static void dump_terminal(const char *codes)
{
    static char strings[8192];
    const char *id, *string;

    printf("number ospeed %d\nnumber PC %d\nstring UP,BC", ospeed, PC);
    show(UP);
    show(BC);
    putchar('\n');
    for (id = codes; *id; id += 2) {
        char *area = strings;

        if (tgetflag(id))
            printf("flag %.2s 1\n", id);
        if (tgetnum(id) != -1)
            printf("number %.2s %d\n", id, tgetnum(id));
        if ((string = tgetstr(id, &area)))
            dump_string(id, string);
    }
}

/* Redirects standard error to a new pseudo-terminal of 100 columns and 40 rows, at 2400 bits per second. */
static int open_tty(void)
{
    const struct winsize size = { 40, 100, 0, 0 };
    const int master = posix_openpt(O_RDWR | O_NOCTTY);
    struct termios modes;

    return master >= 0 && !grantpt(master) && !unlockpt(master)
           && dup2(open(ptsname(master), O_RDWR | O_NOCTTY), STDERR_FILENO) >= 0
           && !ioctl(STDERR_FILENO, TIOCSWINSZ, &size) && !tcgetattr(STDERR_FILENO, &modes)
           && !cfsetospeed(&modes, B2400) && !tcsetattr(STDERR_FILENO, TCSANOW, &modes);
}

int main(int argc, char **argv)
{
    static char buffer[1024];
    int i;

    /* Standard error must not be the tty of whoever runs the test, or the library would use that tty's settings. */
    if (getenv("DUMP_ON_TTY") ? !open_tty() : isatty(STDERR_FILENO) && !freopen("/dev/null", "w", stderr))
        return 1;
    for (i = 2; i < argc; i++) {
        int status;

        ospeed = B300;
        status = tgetent(buffer, argv[i]);
        printf("terminal %d %s\n", status, argv[i]);
        if (status == 1)
            dump_terminal(argv[1]);
    }
    return 0;
}
