// Throws an exception beside the C code that it is linked with, as that program starts and as it ends.
#include <cstdio>
#include <stdexcept>

static void throw_and_catch(const char *when)
{
    try {
        throw std::runtime_error(when);
    }
    catch (const std::exception &error) {
        std::printf("caught %s\n", error.what());
    }
}

static struct Thrower {
    Thrower() { throw_and_catch("before"); }
    ~Thrower() { throw_and_catch("after"); }
} thrower;
