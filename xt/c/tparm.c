/* Answers each line "p1 p2 hex-string" with what ncurses' tparm gives, in hexadecimal. */
#include <curses.h>
#include <stdio.h>
#include <term.h>

int main(void)
{
    char hex[8192], string[4096];
    long first, second;

    while (scanf("%ld %ld %8191s", &first, &second, hex) == 3) {
        const char *result;
        size_t len = 0;
        int status;

        while (sscanf(hex + 2 * len, "%2hhx", (unsigned char *)&string[len]) == 1)
            len++;
        string[len] = '\0';
        /* Static variables live in the terminal, so a new one starts them at zero. */
        if (setupterm("dumb", 1, &status) != OK)
            return 1;
        for (result = tparm(string, first, second, 0L, 0L, 0L, 0L, 0L, 0L, 0L); result && *result; result++)
            printf("%02x", (unsigned char)*result);
        printf("\n");
        fflush(stdout);
        del_curterm(cur_term);
    }
    return 0;
}
