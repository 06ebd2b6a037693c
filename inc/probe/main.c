/* Links only if the probe was built for this compiler's platform. */
#include <stdlib.h> /* also defines the macros by which Compiler.pm identifies the C library */

#ifdef __cplusplus
extern "C"
#endif
size_t term_cap_probe(void);

int main(void)
{
    return term_cap_probe() == 0;
}
