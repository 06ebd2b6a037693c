/* Loads TERM's entry with terminfo's setupterm, and sends argv[1] with tputs. */
#include <stdio.h>
#include <termcap.h>

int setupterm(const char *name, int descriptor, int *error);

int main(int argc, char **argv)
{
    return argc != 2 || setupterm(NULL, 1, NULL) != 0 || tputs(argv[1], 1, putchar) != 0;
}
