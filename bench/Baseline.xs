/* The benchmark's baseline: XSUBs that do no termcap work, and access only the hash keys that the interface
 * requires each method to access. They show the cost that an XS implementation cannot avoid. */
#define PERL_NO_GET_CONTEXT
#include "EXTERN.h"
#include "perl.h"
#include "XSUB.h"

/* Returns `$self->{"_$code"}`, for a two-character code that exists in the object. */
static SV *
capability(pTHX_ SV *self, SV *code)
{
    const char key[] = { '_', SvPVX(code)[0], SvPVX(code)[1] };

    return *hv_fetch((HV *)SvRV(self), key, sizeof key, 0);
}

MODULE = Baseline    PACKAGE = Baseline

PROTOTYPES: DISABLE

const char *
Tgoto(SV *self, SV *code, ...)
  CODE:
    RETVAL = SvPVX(capability(aTHX_ self, code));
  OUTPUT:
    RETVAL

const char *
Tpad(SV *self, ...)
  CODE:
    RETVAL = hv_fetchs((HV *)SvRV(self), "PADDING", 0) && hv_fetchs((HV *)SvRV(self), "_pc", 0) ? "\033[M" : "";
  OUTPUT:
    RETVAL

int
Trequire(SV *self, ...)
  PREINIT:
    I32 i;
  CODE:
    RETVAL = 0;
    for (i = 1; i < items; i++)
        RETVAL += !SvPOK(capability(aTHX_ self, ST(i)));
  OUTPUT:
    RETVAL

void
Tputs(SV *self, SV *key, ...)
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
