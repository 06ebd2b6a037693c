/* The XSUBs: Perl values in, bytes out. Their helpers are included, not linked, so that the
 * compiler can inline them. call.inc has the rule that keeps them all safe. */
#define PERL_NO_GET_CONTEXT
#include "EXTERN.h"
#include "perl.h"
#include "XSUB.h"
#include "perliol.h"
#include "ppport.h"

#include "term_cap.h"

#define PANIC_MESSAGE "Term::Cap: internal error in the engine"
#define LITERAL(text) "" text "", sizeof(text) - 1

/* Marks a function on the usual path of a method, where a call costs as much as its work. */
#ifdef __GNUC__
#define HOT static inline __attribute__((always_inline))
#else
#define HOT static inline
#endif

#include "helpers.inc"
#include "call.inc"
#include "values.inc"
#include "result.inc"
#include "expand.inc"
#include "print.inc"
#include "load.inc"
#include "tparm.inc"

MODULE = Term::Cap    PACKAGE = Term::Cap

PROTOTYPES: DISABLE

BOOT:
    remember_helpers(aTHX);
    /* Perl makes $\ only once it is mentioned. */
    (void)get_sv("\\", GV_ADD);

void
Tpad(...)
  PREINIT:
    enum { SELF, TEXT, COUNT, HANDLE, ARGUMENTS };
    call_t call;
    double lines;
    SV *result;
  CODE:
    begin_call(aTHX_ &call, ax, items, ARGUMENTS);
    lines = read_real(aTHX_ &call, argument(aTHX_ &call, COUNT));
    result = pad_string(aTHX_ &call, argument(aTHX_ &call, TEXT), lines);
    print_if_handle(aTHX_ argument(aTHX_ &call, HANDLE), result);
    end_call(aTHX_ &call, result);
    XSRETURN(1);

void
Tputs(...)
  PREINIT:
    enum { SELF, CODE, COUNT, HANDLE, ARGUMENTS };
    call_t call;
    double lines;
    SV *name, *result;
  CODE:
    begin_call(aTHX_ &call, ax, items, ARGUMENTS);
    object_hash(aTHX_ &call);
    lines = read_real(aTHX_ &call, argument(aTHX_ &call, COUNT));
    name = as_text(aTHX_ &call, argument(aTHX_ &call, CODE));
    if (lines > 1)
        result = pad_string(aTHX_ &call, capability_value(aTHX_ &call, name, FETCH_AT_ONCE), lines);
    else
        result = cached_string(aTHX_ &call, name);
    print_if_handle(aTHX_ argument(aTHX_ &call, HANDLE), result);
    end_call(aTHX_ &call, result);
    XSRETURN(1);

void
Tgoto(...)
  PREINIT:
    enum { SELF, CODE, COLUMN, ROW, HANDLE, ARGUMENTS };
    call_t call;
    tc_job job;
    SV *string, *result;
  CODE:
    begin_call(aTHX_ &call, ax, items, ARGUMENTS);
    read_number(aTHX_ &call, argument(aTHX_ &call, COLUMN), &job.column);
    read_number(aTHX_ &call, argument(aTHX_ &call, ROW), &job.row);
    string = capability_value(aTHX_ &call, as_text(aTHX_ &call, argument(aTHX_ &call, CODE)), FETCH_AT_ONCE);
    result = run_engine(aTHX_ &call, tc_tgoto, &job, string ? string : &PL_sv_undef);
    if (result)
        print_if_handle(aTHX_ argument(aTHX_ &call, HANDLE), result);
    else
        result = set_text(aTHX_ sv_newmortal(), LITERAL("OOPS"), FALSE);
    end_call(aTHX_ &call, result);
    XSRETURN(1);

void
Trequire(...)
  PREINIT:
    call_t call;
    AV *missing = NULL;
    SV *result;
    I32 i;
  CODE:
    begin_call(aTHX_ &call, ax, items, items);
    for (i = 1; i < items; i++) {
        SV *name = as_text(aTHX_ &call, ST(i));
        SV *value = capability_value(aTHX_ &call, name, FETCH_AT_ONCE);

        if (LIKELY(value && SvTRUE(value)))
            continue;
        if (!missing)
            missing = (AV *)sv_2mortal((SV *)newAV());
        /* If the call has been isolated since, the stack has the copy of a plain name. */
        av_push(missing, newSVsv(SvAMAGIC(ST(i)) ? name : ST(i)));
    }
    if (missing)
        call_helper(aTHX_ HELPER("fail_to_support"), sv_2mortal(newRV_inc((SV *)missing)), NULL);
    result = result_sv(aTHX_ &call, 0);
    sv_setiv(result, 0);
    SvTAINTED_off(result);
    end_call(aTHX_ &call, result);
    XSRETURN(1);

MODULE = Term::Cap    PACKAGE = Term::Cap::Private

void
load_termcap(...)
  PREINIT:
    enum { SELF, SEARCH, ARGUMENTS };
    call_t call;
    const tc_entry *entry;
    SV *text;
  CODE:
    /* Fills in the object and returns the entry's text, or returns undef, a message and an errno. */
    begin_call(aTHX_ &call, ax, items, ARGUMENTS);
    isolate_call(aTHX_ &call);
    entry = load_entry(aTHX_ tc_load_termcap, argument(aTHX_ &call, SEARCH), &text);
    if (entry->failure.data) {
        XSprePUSH;
        XPUSHs(text);
        mXPUSHp(entry->failure.data, entry->failure.len);
        mXPUSHi(entry->os_error);
        XSRETURN(3);
    }
    store_capabilities(aTHX_ object_hash(aTHX_ &call), entry);
    ST(0) = text;
    XSRETURN(1);

INCLUDE: Terminfo.xs
