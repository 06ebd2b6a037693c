/* Prints the kind, capname, termcap code and varname of each standard capability that ncurses knows. */
#include <curses.h>
#include <stdio.h>
#include <term.h>

static void list(const char *kind, const char *const *capnames, const char *const *codes, const char *const *varnames)
{
    while (*capnames)
        printf("%s %s %s %s\n", kind, *capnames++, *codes++, *varnames++);
}

int main(void)
{
    list("flag", boolnames, boolcodes, boolfnames);
    list("num", numnames, numcodes, numfnames);
    list("str", strnames, strcodes, strfnames);
    return 0;
}
