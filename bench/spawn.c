/* Runs the commands in interleaved rounds, and prints each command's fastest time in seconds.
 * Usage: spawn ROUNDS COMMAND... ; COMMAND... ;   where each command ends with the argument `;`. */
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>

enum { MAX_COMMANDS = 8 };

extern char **environ;

static double now(void)
{
    struct timespec time;

    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

static double seconds_to_run(char **command, const posix_spawn_file_actions_t *actions)
{
    const double start = now();
    pid_t pid;
    int status;

    if (posix_spawnp(&pid, command[0], actions, NULL, command, environ) || waitpid(pid, &status, 0) < 0 || status)
        exit(EXIT_FAILURE);
    return now() - start;
}

int main(int argc, char **argv)
{
    char **commands[MAX_COMMANDS + 1] = { argv + 2 };
    double fastest[MAX_COMMANDS];
    posix_spawn_file_actions_t discard_output;
    int i, round, count = 0;

    for (i = 2; i < argc && count < MAX_COMMANDS; i++)
        if (!strcmp(argv[i], ";")) {
            argv[i] = NULL;
            fastest[count++] = 1e9;
            commands[count] = argv + i + 1;
        }
    if (!count || posix_spawn_file_actions_init(&discard_output)
        || posix_spawn_file_actions_addopen(&discard_output, 1, "/dev/null", O_WRONLY, 0))
        return EXIT_FAILURE;
    for (round = atoi(argv[1]); round > 0; round--)
        for (i = 0; i < count; i++) {
            const double seconds = seconds_to_run(commands[i], &discard_output);

            fastest[i] = seconds < fastest[i] ? seconds : fastest[i];
        }
    for (i = 0; i < count; i++)
        printf("%.7f\n", fastest[i]);
    return EXIT_SUCCESS;
}
