/* Prints a terminal's columns, in a program that is awkward for a search that runs infocmp.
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

static void give_lock(void)
{
    pthread_mutex_unlock(&lock);
}

static void tick(int number)
{
    (void)number;
}

/* The child lasts as long as this process does. */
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
        pthread_atfork(take_lock, give_lock, give_lock);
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
