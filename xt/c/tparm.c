/* Answers each line with what ncurses' tparm gives. A line is a string and nine values. A value is a
 * number or, after `=`, text. Strings, text and the answer are in hexadecimal. */
#include <curses.h>
#include <stdio.h>
#include <stdlib.h>
#include <term.h>

enum { VALUES = 9, LONGEST = 4096 };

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
    /* This tparm takes text only for the capabilities that it knows to need it. */
    int count, text_mask;

    if (tiscan_s(&count, &text_mask, string) == OK && text_mask)
        return tiparm_s(count, text_mask, string, v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8]);
#endif
    return tparm(string, v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8]);
}

int main(void)
{
    static char word[2 * LONGEST], string[LONGEST], texts[VALUES][LONGEST];

    while (scanf("%8191s", word) == 1) {
        const char *result;
        long values[VALUES];
        int i, status;

        decode(word, string);
        for (i = 0; i < VALUES && scanf("%8191s", word) == 1; i++)
            values[i] = *word == '=' ? (long)decode(word + 1, texts[i]) : atol(word);
        /* Static variables live in the terminal, so a new one starts them at zero. */
        if (i < VALUES || setupterm("dumb", 1, &status) != OK)
            return 1;
        for (result = evaluate(string, values); result && *result; result++)
            printf("%02x", (unsigned char)*result);
        printf("\n");
        fflush(stdout);
        del_curterm(cur_term);
    }
    return 0;
}
