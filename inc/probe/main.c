/* Links only if the probe was built for this compiler's platform. */
#include <stdlib.h> /* whose macros also tell which C library this is */

#ifdef __cplusplus
extern "C"
#endif
size_t term_cap_probe(void);

int main(void)
{
    return term_cap_probe() == 0;
}
