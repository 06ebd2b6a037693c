/* Prints a terminal's columns, after setting up a condition that could disturb a search that runs infocmp: holding a
 * lock that a pthread_atfork handler takes, ignoring SIGCHLD while another child runs, or a fast interval timer.
 * Usage: signals atfork|ignore|timer NAME */
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/time.h>
#include <termcap.h>
#include <unistd.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

static void take_lock(void)
{
    pthread_mutex_lock(&lock);
}

static void release_lock(void)
{
    pthread_mutex_unlock(&lock);
}

static void tick(int number)
{
    (void)number;
}

/* Starts a child that runs until this process exits. */
static int start_another_child(void)
{
    int ends[2];
    char byte;

    if (pipe(ends))
        return 0;
    if (fork() == 0) {
        close(ends[1]);
        _exit(read(ends[0], &byte, 1) != 0);
    }
    return 1;
}

int main(int argc, char **argv)
{
    const struct itimerval often = { { 0, 1000 }, { 0, 1000 } };

    if (argc != 3)
        return 1;
    if (!strcmp(argv[1], "atfork")) {
        pthread_atfork(take_lock, release_lock, release_lock);
        take_lock();
    }
    else if (!strcmp(argv[1], "ignore")) {
        signal(SIGCHLD, SIG_IGN);
        if (!start_another_child())
            return 1;
    }
    else {
        signal(SIGALRM, tick);
        setitimer(ITIMER_REAL, &often, NULL);
    }
    printf("%d", tgetent(NULL, argv[2]) == 1 ? tgetnum("co") : 0);
    return 0;
}
