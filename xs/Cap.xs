/* Term::Cap's output methods, and the C that Terminfo.xs shares with them. plain.inc has the safety rule. */
#define PERL_NO_GET_CONTEXT
#include "EXTERN.h"
#include "perl.h"
#include "XSUB.h"
#include "perliol.h"
#include "ppport.h"
#ifndef caller_cx /* Perl 5.12 lacks it, and so does its ppport.h. This finds only the nearest caller. */
#  define caller_cx(count, debugger) ((void)(count), cxstack_ix < 0 ? NULL : &cxstack[cxstack_ix])
#endif

#include <poll.h>

#include "term_cap.h"
#include "plain.inc"
#include "load.inc"

/* ---- The objects ---- */

/* Returns `$hash->{"_$code"}`, or null unless that and the code are plain, and the code is short. */
static inline SV *
plain_capability(pTHX_ HV *hash, SV *code)
{
    char key[16];
    STRLEN i;

    if (!SvPOK(code) || SvCUR(code) >= sizeof key)
        return NULL;
    key[0] = '_';
    for (i = 0; i < SvCUR(code); i++)
        key[i + 1] = SvPVX(code)[i];
    return plain_value(aTHX_ hash, key, (I32)(i + 1) * (SvUTF8(code) ? -1 : 1)); /* hv_fetch's sign for UTF-8 */
}

/* As read_number, for a count or a time. */
static inline bool
read_real(pTHX_ SV *sv, double *real)
{
    tc_number number;

    if (!sv || !read_number(aTHX_ sv, &number))
        return FALSE;
    *real = number.kind == TC_SIGNED ? (double)number.value.as_signed
            : number.kind == TC_REAL ? number.value.as_real
                                     : (double)number.value.as_unsigned;
    return TRUE;
}

/* Gives the settings that C looks up: the padding, if it is plain and the string starts with a delay.
 * The engine refuses a string that needs more. */
static inline void
read_padding(pTHX_ HV *hash, SV *string, tc_settings *settings)
{
    const char first = SvCUR(string) ? *SvPVX(string) : '\0';

    Zero(settings, 1, tc_settings);
    if (isDIGIT(first) || first == '.') {
        SV *const pad_character = plain_value(aTHX_ hash, LITERAL("_pc"));

        if (is_bytes(pad_character) && read_real(aTHX_ plain_value(aTHX_ hash, LITERAL("PADDING")), &settings->milliseconds_each))
            settings->pad_character = bytes_of(pad_character);
    }
}

/* Returns a copy of a plain value, which the caller may change. */
static inline SV *
copy_as_result(pTHX_ SV *value)
{
    if (LIKELY(is_bytes(value) && !SvNIOK(value) && !SvMAGICAL(value) && SvCUR(value) <= sizeof(short_output)))
        return short_result(aTHX_ SvPVX(value), SvCUR(value));
    return SvOK(value) ? sv_2mortal(newSVsv(value)) : sv_newmortal();
}

/* Returns what Tpad does, or null if that is for Perl to work out. */
static inline SV *
padded(pTHX_ HV *hash, SV *string, double lines)
{
    short_output room;
    tc_buffer out = { room, sizeof room, 0 };
    tc_settings settings;
    tc_status status;

    if (!is_bytes(string))
        return string && !SvOK(string) ? sv_newmortal() : NULL;
    read_padding(aTHX_ hash, string, &settings);
    status = tc_tpad(bytes_of(string), lines, &settings, &out);
    if (status == TC_DONE && out.len <= sizeof room)
        return short_result(aTHX_ room, out.len);
    return status == TC_UNCHANGED ? copy_as_result(aTHX_ string) : NULL;
}

/* Returns what tparm does for the object in ST(0), and the capname and values from the place `first` on. It returns
 * null if that is for Perl to work out, as it is if the caller `waits` and there may be a delay like $<5/>. */
static inline SV *
tparm_if_plain(pTHX_ I32 ax, I32 items, I32 first, bool waits)
{
    short_output room;
    tc_buffer out = { room, sizeof room, 0 };
    tc_number values[TC_MAX_VALUES];
    tc_bytes string;
    HV *strings = NULL;
    HE *entry;
    I32 count;

    if (take_arguments(aTHX_ ax, items, items) && SvPOK(ARGUMENT(first)) && items <= first + 1 + TC_MAX_VALUES)
        strings = plain_hash(plain_value(aTHX_ plain_hash(ST(0)), LITERAL("str")));
    if (!strings || !(entry = hv_fetch_ent(strings, ST(first), 0, 0)))
        return strings ? sv_newmortal() : NULL;
    for (count = 0; first + 1 + count < items; count++)
        if (!read_number(aTHX_ ST(first + 1 + count), &values[count]))
            return NULL;
    string = bytes_of(HeVAL(entry));
    if (SvGMAGICAL(HeVAL(entry)) || !is_bytes(HeVAL(entry))
        || (waits && memchr(string.data, '$', string.len) && memchr(string.data, '/', string.len))
        || !tc_try_tparm_shortcut(string, values, count, &out) || out.len > sizeof room)
        return NULL;
    return short_result(aTHX_ room, out.len);
}

/* ---- Printing ---- */

static inline bool
is_layer(PerlIO *stream, const char *name)
{
    return PerlIOBase(stream)->tab && strEQ(PerlIOBase(stream)->tab->name, name);
}

static inline bool
has_only_default_layers(PerlIO *stream)
{
    for (; PerlIOValid(stream); stream = PerlIONext(stream))
        if (!is_layer(stream, "perlio") && !is_layer(stream, "unix"))
            return FALSE;
    return TRUE;
}

/* :encoding runs Perl code, and can warn, only when it empties its buffer. That happens when the
 * buffer is full, after a newline, or for autoflush. */
static inline bool
only_adds_to_encoding_buffer(IO *io, tc_bytes text)
{
    const PerlIOBuf *const layer = PerlIOSelf(IoOFP(io), PerlIOBuf);

    return is_layer(IoOFP(io), "encoding") && (layer->base.flags & PERLIO_F_WRBUF) && !(IoFLAGS(io) & IOf_FLUSH)
           && text.len < layer->bufsiz - (STRLEN)(layer->ptr - layer->buf)
           && !(text.len && memchr(text.data, '\n', text.len));
}

typedef enum { NOT_TRIED, WRITE_FAILED, WRITTEN } write_outcome;

/* Writes `result` if print would do no more than that: no Perl code would run, nothing could warn,
 * and the text is ASCII, which is the same with or without :utf8. It adds no $\. */
static write_outcome
write_directly(pTHX_ SV *handle, SV *result)
{
    SV *const target = SvROK(handle) && !SvAMAGIC(handle) ? SvRV(handle) : handle;
    IO *const io = isGV_with_GP(target) ? GvIO((GV *)target) : SvTYPE(target) == SVt_PVIO ? (IO *)target : NULL;
    const tc_bytes text = bytes_of(result);
    STRLEN i;

    if (!io || SvMAGICAL(io) || !PerlIOValid(IoOFP(io)) || (SvOK(result) && !SvPOK(result)))
        return NOT_TRIED;
    for (i = 0; i < text.len; i++)
        if (!isASCII((U8)text.data[i]))
            return NOT_TRIED;
    if (!has_only_default_layers(IoOFP(io)) && !only_adds_to_encoding_buffer(io, text))
        return NOT_TRIED;
    KEEP_ALIVE(io); /* an interrupted write runs signal handlers, which can close or free the handle */
    if ((text.len && PerlIO_write(IoOFP(io), text.data, text.len) <= 0) || PerlIO_error(IoOFP(io)))
        return WRITE_FAILED;
    return (IoFLAGS(io) & IOf_FLUSH) && PerlIO_flush(IoOFP(io)) != 0 ? WRITE_FAILED : WRITTEN;
}

/* Ends a method of Term::Cap: prints its result and $\ if there is a handle, and returns the result. */
static inline void
print_and_return(pTHX_ I32 ax, SV *result, SV *handle)
{
    ST(0) = result;
    if (SvOK(handle) && ((PL_ors_sv && SvOK(PL_ors_sv)) || write_directly(aTHX_ handle, result) == NOT_TRIED)) {
        ST(1) = handle;
        FALL_BACK_TO("Term::Cap::Private::print_to", 2);
    }
    XSRETURN(1);
}

/* ---- The engine, for the Perl subs ---- */

/* Reads PADDING, _pc, _up and _bc from the place `first` on, if they are there. */
static void
read_settings(pTHX_ I32 ax, I32 items, I32 first, bool utf8, tc_settings *settings)
{
    Zero(settings, 1, tc_settings);
    read_real(aTHX_ ARGUMENT(first), &settings->milliseconds_each);
    settings->pad_character = text_of(aTHX_ ARGUMENT(first + 1), utf8);
    settings->up = text_of(aTHX_ ARGUMENT(first + 2), utf8);
    settings->left = text_of(aTHX_ ARGUMENT(first + 3), utf8);
    settings->utf8 = utf8;
}

MODULE = Term::Cap    PACKAGE = Term::Cap

PROTOTYPES: DISABLE

BOOT:
    remember_sub(aTHX_ LITERAL("Term::Cap::Private::croak"));
    remember_sub(aTHX_ LITERAL("Term::Cap::Private::Tgoto"));
    remember_sub(aTHX_ LITERAL("Term::Cap::Private::Tpad"));
    remember_sub(aTHX_ LITERAL("Term::Cap::Private::Tputs"));
    remember_sub(aTHX_ LITERAL("Term::Cap::Private::Trequire"));
    remember_sub(aTHX_ LITERAL("Term::Cap::Private::print_to"));
    remember_sub(aTHX_ LITERAL("Term::Cap::Terminfo::Private::tparm"));
    remember_sub(aTHX_ LITERAL("Term::Cap::Terminfo::Private::tputs"));

void
Tpad(...)
  PREINIT:
    enum { SELF, STRING, COUNT, HANDLE, ARGUMENTS };
    SV *result = NULL;
    double lines;
  CODE:
    if (take_arguments(aTHX_ ax, items, ARGUMENTS) && read_real(aTHX_ ARGUMENT(COUNT), &lines))
        result = padded(aTHX_ plain_hash(ARGUMENT(SELF)), ARGUMENT(STRING), lines);
    if (!result)
        FALL_BACK_TO("Term::Cap::Private::Tpad", items);
    print_and_return(aTHX_ ax, result, ARGUMENT(HANDLE));
    return;

void
Tputs(...)
  PREINIT:
    enum { SELF, CODE, COUNT, HANDLE, ARGUMENTS };
    HV *hash = NULL;
    SV *code, *result;
    HE *cached;
    double lines = 0;
  CODE:
    if (take_arguments(aTHX_ ax, items, ARGUMENTS) && read_real(aTHX_ ARGUMENT(COUNT), &lines))
        hash = plain_hash(ARGUMENT(SELF));
    code = ARGUMENT(CODE);
    if (!hash || !SvPOK(code))
        result = NULL;
    else if (lines > 1)
        result = padded(aTHX_ hash, plain_capability(aTHX_ hash, code), lines);
    else if ((cached = hv_fetch_ent(hash, code, 0, 0)))
        result = SvGMAGICAL(HeVAL(cached)) ? NULL : copy_as_result(aTHX_ HeVAL(cached));
    else if ((result = padded(aTHX_ hash, plain_capability(aTHX_ hash, code), 1)))
        (void)hv_store_ent(hash, code, newSVsv(result), 0);
    if (!result)
        FALL_BACK_TO("Term::Cap::Private::Tputs", items);
    print_and_return(aTHX_ ax, result, ARGUMENT(HANDLE));
    return;

void
Tgoto(...)
  PREINIT:
    enum { SELF, CODE, COLUMN, ROW, HANDLE, ARGUMENTS };
    short_output room;
    tc_buffer out = { room, sizeof room, 0 };
    tc_number column, row;
    tc_settings settings;
    HV *hash = NULL;
    SV *string;
  CODE:
    if (take_arguments(aTHX_ ax, items, ARGUMENTS) && read_number(aTHX_ ARGUMENT(COLUMN), &column)
        && read_number(aTHX_ ARGUMENT(ROW), &row))
        hash = plain_hash(ARGUMENT(SELF));
    string = plain_capability(aTHX_ hash, ARGUMENT(CODE));
    if (is_bytes(string)) {
        read_padding(aTHX_ hash, string, &settings);
        if (tc_tgoto(bytes_of(string), &column, &row, &settings, &out) != TC_DONE || out.len > sizeof room)
            FALL_BACK_TO("Term::Cap::Private::Tgoto", items);
    }
    else if (!string || SvOK(string))
        FALL_BACK_TO("Term::Cap::Private::Tgoto", items);
    print_and_return(aTHX_ ax, short_result(aTHX_ room, out.len), ARGUMENT(HANDLE));
    return;

void
Trequire(...)
  PREINIT:
    HV *hash;
    SV *result;
    I32 i;
  CODE:
    hash = take_arguments(aTHX_ ax, items, items) ? plain_hash(ARGUMENT(0)) : NULL;
    for (i = 1; i < items; i++) {
        SV *const value = plain_capability(aTHX_ hash, ST(i));

        if (!value || SvROK(value) || !SvTRUE(value))
            FALL_BACK_TO("Term::Cap::Private::Trequire", items);
    }
    result = result_sv(aTHX);
    sv_setiv(result, 0);
    ST(0) = result;
    XSRETURN(1);

MODULE = Term::Cap    PACKAGE = Term::Cap::Private    PREFIX = tc_

bool
tc_may_need_settings(SV *string)
  C_ARGS:
    bytes_of(string)

void
expand(...)
  PREINIT:
    enum { STRING, COLUMN, ROW, SETTINGS };
    short_output room;
    tc_buffer out = { room, sizeof room, 0 };
    tc_number column = { TC_SIGNED, { 0 } }, row = column;
    tc_settings settings;
    tc_status status;
    const bool is_wide = SvUTF8(ARGUMENT(STRING)) != 0;
    SV *text;
  CODE:
    /* Tgoto's work, or undef for an unknown code. It is done in UTF-8, as any value may give a wide character. */
    take_arguments(aTHX_ ax, items, items);
    read_number(aTHX_ ARGUMENT(COLUMN), &column);
    read_number(aTHX_ ARGUMENT(ROW), &row);
    read_settings(aTHX_ ax, items, SETTINGS, TRUE, &settings);
    do
        status = tc_tgoto(text_of(aTHX_ ARGUMENT(STRING), TRUE), &column, &row, &settings, &out);
    while (grew_to_fit(aTHX_ &out));
    if (status == TC_UNKNOWN_CODE)
        XSRETURN_UNDEF;
    text = newSVpvn_utf8(out.data, out.len, TRUE);
    if (!is_wide)
        sv_utf8_downgrade(text, TRUE);
    return_or_croak(aTHX_ ax, status, text);
    return;

void
pad(...)
  PREINIT:
    enum { STRING, COUNT, SETTINGS, PAD_CHARACTER };
    short_output room;
    tc_buffer out = { room, sizeof room, 0 };
    tc_settings settings;
    tc_status status;
    double lines = 0;
  CODE:
    /* Tpad's work, or undef if the string has no delay. */
    take_arguments(aTHX_ ax, items, PAD_CHARACTER + 1); /* the motions play no part, and must not taint it */
    read_real(aTHX_ ARGUMENT(COUNT), &lines);
    read_settings(aTHX_ ax, items, SETTINGS, SvUTF8(ARGUMENT(STRING)) || SvUTF8(ARGUMENT(PAD_CHARACTER)), &settings);
    do
        status = tc_tpad(text_of(aTHX_ ARGUMENT(STRING), settings.utf8), lines, &settings, &out);
    while (grew_to_fit(aTHX_ &out));
    if (status == TC_UNCHANGED)
        XSRETURN_UNDEF;
    return_or_croak(aTHX_ ax, status, newSVpvn_utf8(out.data, out.len, settings.utf8));
    return;

INCLUDE: Load.xs

INCLUDE: Terminfo.xs
