/* Preload this to abort a program that allocates or frees memory while it has a child. An unsafe (non-deferred) SIGCHLD
 * handler could interrupt the allocator at that moment. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

/* glibc's own functions. */
void *__libc_malloc(size_t size);
void *__libc_realloc(void *block, size_t size);
void __libc_free(void *block);

static int has_child;

pid_t fork(void)
{
    const pid_t child = ((pid_t(*)(void))dlsym(RTLD_NEXT, "fork"))();

    has_child = child > 0;
    return child;
}

pid_t waitpid(pid_t child, int *status, int options)
{
    const pid_t reaped = wait4(child, status, options, NULL);

    has_child = reaped == 0;
    return reaped;
}

static void check(void)
{
    if (has_child)
        abort();
}

void *malloc(size_t size)
{
    check();
    return __libc_malloc(size);
}

void *realloc(void *block, size_t size)
{
    check();
    return __libc_realloc(block, size);
}

void free(void *block)
{
    check();
    __libc_free(block);
}
