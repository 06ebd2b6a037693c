/* Preload this to simulate dlopen in Apple's Perl, a hardened program that refuses relative paths. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <string.h>

void *dlopen(const char *path, int flags)
{
    void *(*const real_dlopen)(const char *, int) = (void *(*)(const char *, int))dlsym(RTLD_NEXT, "dlopen");
    const int is_relative = path && path[0] != '/' && strchr(path, '/');

    /* Fail by opening a path that does not exist, so that dlerror returns a message that contains this text. */
    return real_dlopen(is_relative ? "/relative path not allowed in hardened program" : path, flags);
}
