/* Links only if the probe was built for this compiler's platform. */
#include <stddef.h>

size_t term_cap_probe(void);

int main(void)
{
    return term_cap_probe() == 0;
}
