/* Preload this for the dlopen of Apple's Perl, which is hardened: it refuses a relative path. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <string.h>

void *dlopen(const char *path, int flags)
{
    void *(*const usual)(const char *, int) = (void *(*)(const char *, int))dlsym(RTLD_NEXT, "dlopen");
    const int is_relative = path && path[0] != '/' && strchr(path, '/');

    /* A path that cannot exist, so that dlerror has something to say. */
    return usual(is_relative ? "/relative path not allowed in hardened program" : path, flags);
}
