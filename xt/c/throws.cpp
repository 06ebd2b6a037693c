// Link this into a C program to throw and catch a C++ exception both before and after main.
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
