/* Prints what tgetent puts in its buffer, one line for each terminal name in the arguments. */
#include <stdio.h>
#include <termcap.h>

int main(int argc, char **argv)
{
    static char buffer[1024];
    int i;

    for (i = 1; i < argc; i++)
        puts(tgetent(buffer, argv[i]) == 1 ? buffer : "");
    return 0;
}
