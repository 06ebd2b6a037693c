/* Prints what tgetent returns for a terminal. Usage: status NAME */
#include <stdio.h>
#include <termcap.h>

int main(int argc, char **argv)
{
    return argc != 2 || printf("%d", tgetent(NULL, argv[1])) < 0;
}
