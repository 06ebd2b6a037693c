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

#include "call.inc"
#include "values.inc"
#include "output.inc"
#include "print.inc"
#include "load.inc"

MODULE = Term::Cap    PACKAGE = Term::Cap

PROTOTYPES: DISABLE

BOOT:
    /* Perl makes $\ only once it is mentioned. */
    (void)get_sv("\\", GV_ADD);

void
Tpad(...)
  PREINIT:
    call_t call;
    tc_number count;
    SV *result;
  CODE:
    begin(aTHX_ &call, ax, items, 4);
    read_number(aTHX_ &call, argument(aTHX_ &call, 2), &count);
    result = pad(aTHX_ &call, argument(aTHX_ &call, 1), &count);
    result = finish(aTHX_ &call, argument(aTHX_ &call, 3), result);
    ST(0) = result;
    XSRETURN(1);

void
Tputs(...)
  PREINIT:
    call_t call;
    tc_number count;
    SV *name, *result;
  CODE:
    begin(aTHX_ &call, ax, items, 4);
    hash_of(aTHX_ &call);
    read_number(aTHX_ &call, argument(aTHX_ &call, 2), &count);
    name = as_text(aTHX_ argument(aTHX_ &call, 1));
    if (as_real(&count) > 1)
        result = pad(aTHX_ &call, capability(aTHX_ &call, name, FALSE), &count);
    else
        result = copy_of(aTHX_ &call, cached(aTHX_ &call, name));
    result = finish(aTHX_ &call, argument(aTHX_ &call, 3), result);
    ST(0) = result;
    XSRETURN(1);

void
Tgoto(...)
  PREINIT:
    call_t call;
    tc_job job;
    SV *string, *result;
  CODE:
    begin(aTHX_ &call, ax, items, 5);
    read_number(aTHX_ &call, argument(aTHX_ &call, 2), &job.column);
    read_number(aTHX_ &call, argument(aTHX_ &call, 3), &job.row);
    string = capability(aTHX_ &call, as_text(aTHX_ argument(aTHX_ &call, 1)), FALSE);
    result = run(aTHX_ &call, tc_goto, &job, string ? string : &PL_sv_undef);
    if (result)
        result = finish(aTHX_ &call, argument(aTHX_ &call, 4), result);
    else
        result = finish(aTHX_ &call, &PL_sv_undef, set_text(aTHX_ sv_newmortal(), LITERAL("OOPS"), FALSE));
    ST(0) = result;
    XSRETURN(1);

void
Trequire(...)
  PREINIT:
    call_t call;
    AV *missing = NULL;
    SV *result;
    I32 i;
  CODE:
    begin(aTHX_ &call, ax, items, items);
    for (i = 1; i < items; i++) {
        SV *name = as_text(aTHX_ ST(i));
        SV *value = capability(aTHX_ &call, name, FALSE);

        if (LIKELY(value && SvTRUE(value)))
            continue;
        if (!missing)
            missing = (AV *)sv_2mortal((SV *)newAV());
        /* A detach since then has put a copy of a plain name on the stack. */
        av_push(missing, newSVsv(SvAMAGIC(ST(i)) ? name : ST(i)));
    }
    if (missing)
        call_helper(aTHX_ "Term::Cap::_unsupported", sv_2mortal(newRV_inc((SV *)missing)), NULL);
    result = result_sv(aTHX_ &call);
    sv_setiv(result, 0);
    SvTAINTED_off(result);
    result = finish(aTHX_ &call, &PL_sv_undef, result);
    ST(0) = result;
    XSRETURN(1);

void
_load(...)
  PREINIT:
    enum { SELF, NAME, TERMCAP, TAINTING, NAMED, FILES };
    call_t call;
    tc_request request;
    tc_bytes *files;
    tc_loaded *loaded;
    tc_entry entry;
    size_t i, size;
    SV *path, *text;
  CODE:
    /* Fills in the object and returns the entry's text, or returns undef, a message and an errno. */
    if (items < FILES)
        croak("Term::Cap::_load is private");
    begin(aTHX_ &call, ax, items, items);
    detach(aTHX_ &call);
    request.name = characters_of(aTHX_ ST(NAME));
    request.termcap = characters_of(aTHX_ ST(TERMCAP));
    request.terminfo = bytes_of(aTHX_ variable(aTHX_ LITERAL("TERMINFO")));
    request.terminfo_dirs = bytes_of(aTHX_ variable(aTHX_ LITERAL("TERMINFO_DIRS")));
    request.home = bytes_of(aTHX_ variable(aTHX_ LITERAL("HOME")));
    path = variable(aTHX_ LITERAL("PATH"));
    request.path = bytes_of(aTHX_ SvTAINTED(path) ? &PL_sv_undef : path);
    request.vet_path = SvTRUE(ST(TAINTING));
    request.files_were_named = SvTRUE(ST(NAMED));
    request.file_count = items - FILES;
    request.files = files = (tc_bytes *)SvPVX(sv_2mortal(newSV(sizeof *files * items)));
    for (i = 0; i < request.file_count; i++)
        files[i] = bytes_of(aTHX_ ST(FILES + i));

    loaded = tc_load(&request, &size);
    if (!loaded || !tc_unpack(loaded, SvPVX(sv_2mortal(newSV(size + 1))), &entry))
        fail(aTHX_ LITERAL(PANIC_MESSAGE));
    text = sv_2mortal(newSVpvn(entry.text.data, entry.text.len));
    if (!entry.found) {
        ST(0) = &PL_sv_undef;
        ST(1) = text;
        ST(2) = sv_2mortal(newSViv(entry.os_error));
        XSRETURN(3);
    }
    /* Core's text is tainted and its values are not. Running any Perl statement ends the tainted
     * expression, which would otherwise spread to every value set. */
    if (request.vet_path) {
        if (entry.was_read || SvTAINTED(ST(TERMCAP)))
            SvTAINTED_on(text);
        else
            SvTAINTED_off(text);
        call_helper(aTHX_ "Term::Cap::_hash", ST(SELF), NULL);
    }
    fill(aTHX_ hash_of(aTHX_ &call), &entry);
    ST(0) = text;
    XSRETURN(1);
