/* For each input line, prints the result of ncurses' tparm. A line has a capability string and nine parameters. A
 * parameter is a number, or `=` followed by text. The string, the text and the result are in hexadecimal. */
#include <curses.h>
#include <stdio.h>
#include <stdlib.h>
#include <term.h>

enum { PARAMETERS = 9, MAX_LENGTH = 4096 };

static char *decode(const char *hex, char *bytes)
{
    size_t len = 0;

    while (sscanf(hex + 2 * len, "%2hhx", (unsigned char *)&bytes[len]) == 1)
        len++;
    bytes[len] = '\0';
    return bytes;
}

static const char *evaluate(const char *string, const long *v)
{
#if NCURSES_VERSION_PATCH >= 20230424
    /* In these versions, tparm accepts string parameters only for the capabilities that it knows to take them. */
    int count, text_mask;

    if (tiscan_s(&count, &text_mask, string) == OK && text_mask)
        return tiparm_s(count, text_mask, string, v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8]);
#endif
    return tparm(string, v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8]);
}

int main(void)
{
    static char word[2 * MAX_LENGTH], string[MAX_LENGTH], texts[PARAMETERS][MAX_LENGTH];

    while (scanf("%8191s", word) == 1) {
        const char *result;
        long values[PARAMETERS];
        int i, status;

        decode(word, string);
        for (i = 0; i < PARAMETERS && scanf("%8191s", word) == 1; i++)
            values[i] = *word == '=' ? (long)decode(word + 1, texts[i]) : atol(word);
        /* terminfo's static variables are stored per terminal, so loading a new terminal resets them to zero. */
        if (i < PARAMETERS || setupterm("dumb", 1, &status) != OK)
            return 1;
        for (result = evaluate(string, values); result && *result; result++)
            printf("%02x", (unsigned char)*result);
        printf("\n");
        fflush(stdout);
        del_curterm(cur_term);
    }
    return 0;
}
