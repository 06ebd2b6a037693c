/* Runs a program many times, one after another, and discards its output.
 * Usage: spawn COUNT PROGRAM ARGUMENT... */
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>

extern char **environ;

int main(int argc, char **argv)
{
    long count;

    if (argc < 3 || !freopen("/dev/null", "w", stdout))
        return 2;
    for (count = atol(argv[1]); count > 0; count--) {
        pid_t pid;
        int status;

        if (posix_spawnp(&pid, argv[2], NULL, NULL, argv + 2, environ) || waitpid(pid, &status, 0) < 0 || status)
            return 1;
    }
    return 0;
}
