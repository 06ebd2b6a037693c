/* Perl values in, bytes out.
 *
 * One rule keeps this file safe. Arguments and hash values are borrowed, without copies or
 * reference counts, only while no Perl code can run. Before anything that could run some (a tie,
 * an overload), detach() swaps all that the call holds for private copies, as core's
 * `my (...) = @_` does. From then on Perl code may free or change whatever it likes.
 */
#define PERL_NO_GET_CONTEXT
#include "EXTERN.h"
#include "perl.h"
#include "XSUB.h"
#include "ppport.h"

#include "term_cap.h"

#define PANIC_MESSAGE "Term::Cap: internal error in the engine"
#define LITERAL(text) "" text "", sizeof(text) - 1

/* The strings that a job points into. */
enum { STRING, FILLER, UP, LEFT, HELD_COUNT };

typedef struct {
    I32 ax, items; /* the arguments that the method reads; the first is the object */
    HV *hash;      /* null until it is needed */
    SV *held[HELD_COUNT];
    bool detached;
    bool tainted; /* whether anything read so far was */
} call_t;

/* ---- Calling Perl ---- */

/* Calls a sub in Cap.pm. Those are compiled without `use warnings`, as core is, so they do not see
 * the caller's. The stack pointer here is still above our own arguments. */
static SV *
call_helper(pTHX_ const char *name, SV *first, SV *second)
{
    dSP;
    SV *result;

    PUSHMARK(SP);
    XPUSHs(first);
    if (second)
        XPUSHs(second);
    PUTBACK;
    call_pv(name, G_SCALAR);
    SPAGAIN;
    result = POPs;
    PUTBACK;
    return result;
}

/* Croaks through Carp, which knows which callers to skip. */
static void
fail(pTHX_ const char *message, STRLEN len)
{
    SV *text = sv_2mortal(newSVpvn(message, len));

    call_helper(aTHX_ "Term::Cap::_fail", text, NULL);
    /* Only a script that has redefined croak gets here. */
    croak("%" SVf, SVfARG(text));
}

/* ---- Borrowing safely ---- */

PERL_STATIC_INLINE bool
may_run_perl(SV *sv)
{
    /* Taint is get-magic too, so every tainted value takes the careful path. */
    return SvGMAGICAL(sv) || SvAMAGIC(sv);
}

static SV *
keep_alive(pTHX_ SV *sv)
{
    return sv_2mortal(SvREFCNT_inc_simple_NN(sv));
}

static void
detach(pTHX_ call_t *call)
{
    const I32 ax = call->ax;
    I32 i;

    if (call->detached)
        return;
    call->detached = TRUE;
    if (call->hash)
        keep_alive(aTHX_ (SV *)call->hash);
    for (i = 0; i < HELD_COUNT; i++)
        if (call->held[i])
            call->held[i] = sv_2mortal(newSVsv(call->held[i]));
    /* The stack holds no references, and one argument's FETCH could free the next. */
    for (i = 0; i < call->items; i++)
        keep_alive(aTHX_ ST(i));
    for (i = 0; i < call->items; i++) {
        SV *copy = sv_mortalcopy(ST(i)); /* may move the stack */
        ST(i) = copy;
    }
}

PERL_STATIC_INLINE void
begin(pTHX_ call_t *call, I32 ax, I32 items, I32 most)
{
    I32 i;

    Zero(call, 1, call_t);
    call->ax = ax;
    call->items = items < most ? items : most;
    for (i = 0; i < call->items; i++)
        if (UNLIKELY(may_run_perl(ST(i))))
            detach(aTHX_ call);
}

PERL_STATIC_INLINE SV *
argument(pTHX_ const call_t *call, I32 place)
{
    const I32 ax = call->ax;

    return place < call->items ? ST(place) : &PL_sv_undef;
}

/* Returns the object's hash. Anything but a plain hash reference is left to Perl, which follows an
 * overloaded %{} or dies as core does. */
PERL_STATIC_INLINE HV *
hash_of(pTHX_ call_t *call)
{
    if (!call->hash) {
        SV *self = argument(aTHX_ call, 0);

        if (UNLIKELY(!SvROK(self) || SvAMAGIC(self) || SvTYPE(SvRV(self)) != SVt_PVHV)) {
            detach(aTHX_ call);
            self = call_helper(aTHX_ "Term::Cap::_hash", argument(aTHX_ call, 0), NULL);
            if (!SvROK(self) || SvTYPE(SvRV(self)) != SVt_PVHV)
                fail(aTHX_ LITERAL("Not a HASH reference"));
        }
        call->hash = (HV *)SvRV(self);
        if (UNLIKELY(SvMAGICAL(call->hash)))
            detach(aTHX_ call);
    }
    return call->hash;
}

/* Makes a value from the hash safe to use for the rest of the call. */
PERL_STATIC_INLINE SV *
borrow(pTHX_ call_t *call, SV *value)
{
    if (LIKELY(!call->detached && !may_run_perl(value)))
        return value;
    keep_alive(aTHX_ value);
    detach(aTHX_ call);
    return sv_mortalcopy(value);
}

PERL_STATIC_INLINE SV *
member(pTHX_ call_t *call, const char *key, I32 len)
{
    SV **slot = hv_fetch(hash_of(aTHX_ call), key, len, 0);

    return slot ? borrow(aTHX_ call, *slot) : &PL_sv_undef;
}

/* ---- Reading values: with no warning, and no change to the original ---- */

/* Returns an SV whose string can be read with SvPVX and SvCUR. */
PERL_STATIC_INLINE SV *
as_text(pTHX_ SV *sv)
{
    SV *text;

    if (LIKELY(SvPOK(sv)))
        return sv;
    if (SvAMAGIC(sv))
        sv = call_helper(aTHX_ "Term::Cap::_text", sv, NULL);
    text = sv_2mortal(newSVpvs(""));
    if (SvOK(sv))
        sv_copypv(text, sv_mortalcopy(sv));
    return text;
}

static void
set_unsigned(tc_number *number, uint64_t value)
{
    number->kind = value > INT64_MAX ? TC_UNSIGNED : TC_SIGNED;
    number->value.as_unsigned = value;
}

static void
parse_number(pTHX_ SV *text, tc_number *number)
{
    UV value = 0;
    const int form = grok_number(SvPVX(text), SvCUR(text), &value);

    if (form == IS_NUMBER_IN_UV) {
        set_unsigned(number, value);
        return;
    }
    if (form == (IS_NUMBER_IN_UV | IS_NUMBER_NEG) && value <= (UV)IV_MAX) {
        number->value.as_signed = -(IV)value;
        return;
    }
    /* SvNV would warn. The copy is for its closing NUL, which a foreign buffer may lack. */
    number->kind = TC_REAL;
    number->value.as_real = my_atof(SvPVX(sv_2mortal(newSVpvn(SvPVX(text), SvCUR(text)))));
}

PERL_STATIC_INLINE void
read_number(pTHX_ call_t *call, SV *sv, tc_number *number)
{
    if (UNLIKELY(call->detached)) {
        if (SvAMAGIC(sv))
            sv = call_helper(aTHX_ "Term::Cap::_number", sv, NULL);
        call->tainted |= SvTAINTED(sv);
    }
    number->kind = TC_SIGNED;
    if (LIKELY(SvIOK_notUV(sv)))
        number->value.as_signed = SvIVX(sv);
    else if (!SvOK(sv))
        number->value.as_signed = 0;
    else if (SvIOK(sv) || SvROK(sv))
        set_unsigned(number, SvROK(sv) ? PTR2UV(SvRV(sv)) : SvUVX(sv));
    else if (SvNOK(sv)) {
        number->kind = TC_REAL;
        number->value.as_real = SvNVX(sv);
    }
    else
        parse_number(aTHX_ as_text(aTHX_ sv), number);
}

PERL_STATIC_INLINE double
as_real(const tc_number *number)
{
    return number->kind == TC_REAL     ? number->value.as_real
           : number->kind == TC_SIGNED ? (double)number->value.as_signed
                                       : (double)number->value.as_unsigned;
}

/* Returns the hash's `_name`, or null if there is no such key. */
PERL_STATIC_INLINE SV *
capability(pTHX_ call_t *call, SV *name, bool ask_tie_first)
{
    char small[32];
    const STRLEN len = SvCUR(name) + 1;
    char *key = len <= sizeof small ? small : SvPVX(sv_2mortal(newSV(len)));
    const I32 signed_len = SvUTF8(name) ? -(I32)len : (I32)len;
    SV **slot;
    HV *hash;

    if (UNLIKELY(len > I32_MAX))
        return NULL;
    key[0] = '_';
    Copy(SvPVX(name), key + 1, len - 1, char);
    hash = hash_of(aTHX_ call);
    if (ask_tie_first && SvMAGICAL(hash) && !hv_exists(hash, key, signed_len))
        return NULL;
    slot = hv_fetch(hash, key, signed_len, 0);
    return slot ? borrow(aTHX_ call, *slot) : NULL;
}

/* ---- Output ---- */

typedef tc_status (*engine_function)(const tc_job *, tc_buffer *);

PERL_STATIC_INLINE void
hold(pTHX_ call_t *call, tc_job *job, int role, SV *sv)
{
    SV *text = as_text(aTHX_ sv);

    call->held[role] = text;
    job->utf8 |= SvUTF8(text) != 0;
    if (UNLIKELY(call->detached))
        call->tainted |= SvTAINTED(sv) || SvTAINTED(text);
}

/* Pointers are taken afresh for each run of the engine, as detach() moves the strings. */
PERL_STATIC_INLINE void
point_at(pTHX_ tc_bytes *bytes, SV *text, bool utf8)
{
    if (UNLIKELY(text && utf8 && !SvUTF8(text))) {
        text = sv_2mortal(newSVpvn(SvPVX(text), SvCUR(text)));
        sv_utf8_upgrade(text);
    }
    bytes->data = text ? SvPVX(text) : NULL;
    bytes->len = text ? SvCUR(text) : 0;
}

/* Gives the job a setting that the engine asked for. Most strings need none. */
static void
supply(pTHX_ call_t *call, tc_job *job, tc_status need)
{
    tc_number each;
    SV *up;

    switch (need) {
    case TC_NEEDS_FILLER:
        read_number(aTHX_ call, member(aTHX_ call, LITERAL("PADDING")), &each);
        job->milliseconds_each = as_real(&each);
        hold(aTHX_ call, job, FILLER, member(aTHX_ call, LITERAL("_pc")));
        break;
    case TC_NEEDS_UP:
        up = member(aTHX_ call, LITERAL("_up"));
        hold(aTHX_ call, job, UP, SvTRUE(up) ? up : &PL_sv_undef);
        break;
    case TC_NEEDS_LEFT:
        hold(aTHX_ call, job, LEFT, member(aTHX_ call, LITERAL("_bc")));
        break;
    default:
        job->utf8 = TRUE;
    }
}

/* Returns the SV for a result: the op's own target, which saves an allocation, unless Perl code has
 * run or is about to. */
PERL_STATIC_INLINE SV *
result_sv(pTHX_ const call_t *call, SV *target)
{
    return target && !call->detached && !SvMAGICAL(target) ? target : sv_newmortal();
}

PERL_STATIC_INLINE SV *
set_text(pTHX_ SV *result, const char *data, STRLEN len, bool utf8)
{
    sv_setpvn(result, data, len);
    if (utf8)
        SvUTF8_on(result);
    else
        SvUTF8_off(result);
    /* sv_setpvn passes on the taint of the caller's whole expression, which a Perl sub does not. */
    if (UNLIKELY(SvMAGICAL(result)))
        SvTAINTED_off(result);
    return result;
}

/* Returns a copy of `value`: the caller may change it, and it keeps its type and taint. */
PERL_STATIC_INLINE SV *
copy_of(pTHX_ const call_t *call, SV *value, SV *target)
{
    if (LIKELY(!call->detached && SvPOK(value) && !SvNIOK(value) && !SvMAGICAL(value)))
        return set_text(aTHX_ result_sv(aTHX_ call, target), SvPVX(value), SvCUR(value), SvUTF8(value));
    return sv_2mortal(newSVsv(value));
}

/* Runs the engine on `string`, for a job that has its numbers, until it has all that it needs.
 * Returns null for an unknown code. */
PERL_STATIC_INLINE SV *
run(pTHX_ call_t *call, engine_function engine, tc_job *job, SV *string, SV *target)
{
    char small[256];
    tc_buffer out = { small, sizeof small, 0 };
    SV *result;

    job->milliseconds_each = 0;
    job->utf8 = FALSE;
    hold(aTHX_ call, job, STRING, string);
    for (;;) {
        tc_status status;

        point_at(aTHX_ &job->string, call->held[STRING], job->utf8);
        point_at(aTHX_ &job->filler, call->held[FILLER], job->utf8);
        point_at(aTHX_ &job->up, call->held[UP], job->utf8);
        point_at(aTHX_ &job->left, call->held[LEFT], job->utf8);
        status = engine(job, &out);
        if (UNLIKELY(out.len > out.capacity)) {
            out.data = SvPVX(sv_2mortal(newSV(out.len)));
            out.capacity = out.len;
        }
        else if (LIKELY(status == TC_DONE))
            break;
        else if (status == TC_UNCHANGED) /* always the first answer, so `string` still stands */
            return copy_of(aTHX_ call, string, target);
        else if (status == TC_UNKNOWN_CODE)
            return NULL;
        else if (status == TC_FAILED)
            fail(aTHX_ out.data, out.len);
        else if (status == TC_PANICKED)
            fail(aTHX_ LITERAL(PANIC_MESSAGE));
        else
            supply(aTHX_ call, job, status);
    }
    /* A target would keep a long result's memory for good. */
    result = result_sv(aTHX_ call, out.data == small ? target : NULL);
    set_text(aTHX_ result, out.data, out.len, job->utf8);
    if (UNLIKELY(call->tainted))
        SvTAINTED_on(result);
    return result;
}

PERL_STATIC_INLINE SV *
pad(pTHX_ call_t *call, SV *string, const tc_number *count, SV *target)
{
    tc_job job;

    job.column = job.row = *count;
    return string ? run(aTHX_ call, tc_pad, &job, string, target) : sv_newmortal();
}

/* Returns `$self->{$name}`, after padding `_name` into it if the key does not exist. */
PERL_STATIC_INLINE SV *
cached(pTHX_ call_t *call, SV *name)
{
    static const tc_number once = { TC_SIGNED, { 1 } };
    HV *hash = hash_of(aTHX_ call);
    HE *entry = SvMAGICAL(hash) && !hv_exists_ent(hash, name, 0) ? NULL : hv_fetch_ent(hash, name, 0, 0);
    SV *value, *slot;

    if (LIKELY(entry != NULL))
        return borrow(aTHX_ call, HeVAL(entry));

    name = sv_2mortal(newSVsv(name));
    detach(aTHX_ call);
    call->tainted = FALSE;
    value = pad(aTHX_ call, capability(aTHX_ call, name, TRUE), &once, NULL);
    entry = hv_fetch_ent(hash, name, 1, 0);
    if (entry) {
        slot = keep_alive(aTHX_ HeVAL(entry));
        SvSetMagicSV_nosteal(slot, value);
        if (SvMAGICAL(hash))
            value = borrow(aTHX_ call, slot);
    }
    return value;
}

/* ---- Printing ---- */

/* Whether $\ is known to be empty. */
PERL_STATIC_INLINE bool
adds_no_separator(pTHX)
{
    SV **glob = hv_fetchs(PL_defstash, "\\", 0);
    SV *separator = glob && isGV_with_GP(*glob) ? GvSV(*glob) : NULL;

    /* Without its magic it is not the real variable; with a tie, reading it runs Perl code. */
    if (!separator || !SvGMAGICAL(separator) || mg_find(separator, PERL_MAGIC_tiedscalar))
        return FALSE;
    mg_get(separator);
    return !SvOK(separator) || (SvPOKp(separator) && !SvCUR(separator));
}

/* Writes `text` if print would do no more than that: the handle is open and not tied, and the text
 * is ASCII, which is the same with or without a :utf8 layer. */
PERL_STATIC_INLINE bool
write_plainly(pTHX_ SV *handle, SV *text)
{
    SV *target = SvROK(handle) && !SvAMAGIC(handle) ? SvRV(handle) : handle;
    IO *io = isGV_with_GP(target) ? GvIO((GV *)target) : SvTYPE(target) == SVt_PVIO ? (IO *)target : NULL;
    STRLEN i;

    if (!io || SvMAGICAL(io) || !IoOFP(io) || !SvPOK(text))
        return FALSE;
    for (i = 0; i < SvCUR(text); i++)
        if (!isASCII(SvPVX(text)[i]))
            return FALSE;
    if (!adds_no_separator(aTHX))
        return FALSE;
    /* A layer can run Perl code, which can close or free the handle. */
    keep_alive(aTHX_ (SV *)io);
    PerlIO_write(IoOFP(io), SvPVX(text), SvCUR(text));
    if ((IoFLAGS(io) & IOf_FLUSH) && IoOFP(io))
        PerlIO_flush(IoOFP(io));
    return TRUE;
}

/* Ends an output method: prints `result` if the argument at `place` is a handle. */
PERL_STATIC_INLINE SV *
finish(pTHX_ call_t *call, I32 place, SV *result)
{
    SV *handle = argument(aTHX_ call, place);

    if (!SvOK(handle) || write_plainly(aTHX_ handle, result))
        return result;
    /* All else is left to print itself. The helper copies its arguments first. */
    return call_helper(aTHX_ "Term::Cap::_print", handle, result);
}

/* ---- Loading ---- */

/* Returns the bytes that Perl would give the system for a private copy of a value. */
static tc_bytes
bytes_of(pTHX_ SV *sv)
{
    tc_bytes bytes;

    point_at(aTHX_ &bytes, SvOK(sv) ? as_text(aTHX_ sv) : NULL, FALSE);
    return bytes;
}

/* As bytes_of, for text that is compared with a file's: one byte to a character, if they fit. */
static tc_bytes
characters_of(pTHX_ SV *sv)
{
    if (SvOK(sv))
        sv_utf8_downgrade(sv = as_text(aTHX_ sv), TRUE);
    return bytes_of(aTHX_ sv);
}

/* Sets a key unless it is defined. A value that is not given is a flag's 1. */
PERL_STATIC_INLINE void
set_default(pTHX_ HV *hash, tc_bytes key, tc_bytes value)
{
    SV **slot = hv_fetch(hash, key.data, (I32)key.len, 1);
    SV *sv = slot ? *slot : &PL_sv_yes;

    if (UNLIKELY(SvMAGICAL(sv)))
        mg_get(keep_alive(aTHX_ sv));
    if (SvOK(sv))
        return;
    if (value.data)
        set_text(aTHX_ sv, value.data, value.len, FALSE);
    else
        sv_setiv(sv, 1);
    SvSETMAGIC(sv);
}

static void
fill(pTHX_ HV *hash, const tc_entry *entry)
{
    static const tc_capability defaults[] = {
        { { LITERAL("_pc") }, { LITERAL("\0") } },
        { { LITERAL("_bc") }, { LITERAL("\b") } },
    };
    size_t i;

    if (!SvMAGICAL(hash))
        hv_ksplit(hash, 2 * entry->count);
    for (i = 0; i < entry->count; i++)
        set_default(aTHX_ hash, entry->capabilities[i].key, entry->capabilities[i].value);
    for (i = 0; i < sizeof defaults / sizeof *defaults; i++)
        set_default(aTHX_ hash, defaults[i].key, defaults[i].value);
}

MODULE = Term::Cap    PACKAGE = Term::Cap

PROTOTYPES: DISABLE

BOOT:
    /* Perl makes $\ only once it is mentioned. */
    (void)get_sv("\\", GV_ADD);

void
Tpad(...)
  PREINIT:
    dXSTARG;
    call_t call;
    tc_number count;
    SV *result;
  CODE:
    begin(aTHX_ &call, ax, items, 4);
    read_number(aTHX_ &call, argument(aTHX_ &call, 2), &count);
    result = pad(aTHX_ &call, argument(aTHX_ &call, 1), &count, TARG);
    result = finish(aTHX_ &call, 3, result);
    ST(0) = result;
    XSRETURN(1);

void
Tputs(...)
  PREINIT:
    dXSTARG;
    call_t call;
    tc_number count;
    SV *name, *result;
  CODE:
    begin(aTHX_ &call, ax, items, 4);
    hash_of(aTHX_ &call);
    read_number(aTHX_ &call, argument(aTHX_ &call, 2), &count);
    name = as_text(aTHX_ argument(aTHX_ &call, 1));
    if (as_real(&count) > 1)
        result = pad(aTHX_ &call, capability(aTHX_ &call, name, FALSE), &count, TARG);
    else
        result = copy_of(aTHX_ &call, cached(aTHX_ &call, name), TARG);
    result = finish(aTHX_ &call, 3, result);
    ST(0) = result;
    XSRETURN(1);

void
Tgoto(...)
  PREINIT:
    dXSTARG;
    call_t call;
    tc_job job;
    SV *string, *result;
  CODE:
    begin(aTHX_ &call, ax, items, 5);
    read_number(aTHX_ &call, argument(aTHX_ &call, 2), &job.column);
    read_number(aTHX_ &call, argument(aTHX_ &call, 3), &job.row);
    string = capability(aTHX_ &call, as_text(aTHX_ argument(aTHX_ &call, 1)), FALSE);
    result = run(aTHX_ &call, tc_goto, &job, string ? string : &PL_sv_undef, TARG);
    result = result ? finish(aTHX_ &call, 4, result) : sv_2mortal(newSVpvs("OOPS"));
    ST(0) = result;
    XSRETURN(1);

void
Trequire(...)
  PREINIT:
    dXSTARG;
    call_t call;
    AV *missing = NULL;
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
    XSprePUSH;
    PUSHi(0);
    XSRETURN(1);

void
_load(...)
  PREINIT:
    enum { SELF, NAME, TAINTING, TERMCAP, TERMINFO, TERMINFO_DIRS, HOME, PATH, NAMED, FILES };
    call_t call;
    tc_request request;
    tc_bytes *files;
    tc_loaded *loaded;
    tc_entry entry;
    size_t i, size;
    SV *text;
  CODE:
    /* Fills in the object and returns the entry's text, or returns undef, a message and an errno. */
    if (items < FILES)
        croak("Term::Cap::_load is private");
    begin(aTHX_ &call, ax, items, items);
    detach(aTHX_ &call);
    request.name = characters_of(aTHX_ ST(NAME));
    request.termcap = characters_of(aTHX_ ST(TERMCAP));
    request.terminfo = bytes_of(aTHX_ ST(TERMINFO));
    request.terminfo_dirs = bytes_of(aTHX_ ST(TERMINFO_DIRS));
    request.home = bytes_of(aTHX_ ST(HOME));
    request.vet_path = SvTRUE(ST(TAINTING));
    request.path = bytes_of(aTHX_ SvTAINTED(ST(PATH)) ? &PL_sv_undef : ST(PATH));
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
