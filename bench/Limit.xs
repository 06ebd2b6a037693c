/* XSUBs that do no termcap work: the most that any XS module could reach. */
#define PERL_NO_GET_CONTEXT
#include "EXTERN.h"
#include "perl.h"
#include "XSUB.h"

MODULE = Limit    PACKAGE = Limit

PROTOTYPES: DISABLE

const char *
constant(...)
  CODE:
    PERL_UNUSED_VAR(items);
    RETVAL = "\033[12;40H";
  OUTPUT:
    RETVAL

void
fetch(SV *self, SV *key, ...)
  PREINIT:
    dXSTARG;
    HE *entry;
  CODE:
    entry = hv_fetch_ent((HV *)SvRV(self), key, 0, 0);
    sv_setpvn(TARG, SvPVX(HeVAL(entry)), SvCUR(HeVAL(entry)));
    ST(0) = TARG;
    XSRETURN(1);

void
fill(SV *class, SV *self, int count)
  PREINIT:
    int i;
  CODE:
    sv_bless(self, gv_stashsv(class, GV_ADD));
    hv_ksplit((HV *)SvRV(self), 2 * count);
    for (i = 0; i < count; i++) {
        const char key[] = { '_', 'a' + i % 26, 'a' + i / 26 };

        (void)hv_store((HV *)SvRV(self), key, sizeof key, newSVpvs("\033[15;2~"), 0);
    }
    ST(0) = self;
    XSRETURN(1);
