/* What every XSUB shares: plain values in, a result out, or the whole call handed over to Perl.
 *
 * A value is plain if reading it can run no Perl code and it carries no taint. An XSUB borrows such
 * values, and only looks until it knows that it can finish. Perl code runs in take_arguments, before
 * anything is borrowed; in wait_for_infocmp, while nothing is; and as an XSUB's last step. That is the
 * whole safety argument.
 */

#define LITERAL(text) "" text "", sizeof(text) - 1
#define ARGUMENT(place) ((place) < items ? ST(place) : &PL_sv_undef)

/* ---- Handing over ---- */

/* Ends an XSUB with what the Perl sub of this name returns for the first `count` values on its stack. */
#define FALL_BACK_TO(name, count) STMT_START { fall_back_to(aTHX_ ax, count, LITERAL(name)); return; } STMT_END

/* A name would not do later: inside a Safe compartment it means something else. Each thread gets
 * its own copy of PL_modglobal, with its own globs. */
static void
remember_sub(pTHX_ const char *name, I32 len)
{
    (void)hv_store(PL_modglobal, name, len, newRV_inc((SV *)gv_fetchpv(name, GV_ADDMULTI, SVt_PVCV)), 0);
}

static void
fall_back_to(pTHX_ I32 ax, I32 count, const char *name, I32 len)
{
    SV **const mark = PL_stack_base + ax - 1;

    PUSHMARK(mark);
    PL_stack_sp = mark + count;
    call_sv(SvRV(*hv_fetch(PL_modglobal, name, len, 0)), G_SCALAR);
}

/* ---- Values in ---- */

/* Holds `sv` until the XSUB returns or dies. */
#define KEEP_ALIVE(sv) SAVEFREESV(SvREFCNT_inc_simple_NN((SV *)(sv)))

/* Swaps the arguments for copies, in order, as `my (...) = @_` does. It returns false at the first
 * that is for Perl to read: a tainted one, or what substr and vec return, which can warn. */
static bool
copy_arguments(pTHX_ I32 ax, I32 count)
{
    I32 i;

    /* The stack holds no references, and one argument's FETCH could free the next. */
    for (i = 0; i < count; i++)
        KEEP_ALIVE(ST(i));
    for (i = 0; i < count; i++) {
        if (SvTYPE(ST(i)) != SVt_PVLV && !SvTAINTED(ST(i))) {
            SV *const copy = sv_mortalcopy(ST(i)); /* may move the stack */

            ST(i) = copy;
        }
        if (SvGMAGICAL(ST(i))) {
            TAINT_IF(SvTAINTED(ST(i)));
            return FALSE;
        }
    }
    return TRUE;
}

/* Starts an XSUB that reads at most `most` arguments. Returns whether they are now free of magic. If
 * one is tainted they are not, and Perl will taint what the XSUB makes. */
static inline bool
take_arguments(pTHX_ I32 ax, I32 items, I32 most)
{
    const I32 count = items < most ? items : most;
    U32 magic = 0;
    I32 i;

    TAINT_NOT; /* the taint of the caller's statement ends here, as it does in a Perl sub */
    for (i = 0; i < count; i++)
        magic |= SvGMAGICAL(ST(i));
    return LIKELY(!magic) || copy_arguments(aTHX_ ax, count);
}

/* Returns the hash that `sv` refers to, or null if it is anything more than a hash: overloaded, tied
 * or locked. This and the next functions pass a null on. */
static inline HV *
plain_hash(SV *sv)
{
    SV *const hash = sv && SvROK(sv) && !SvAMAGIC(sv) ? SvRV(sv) : NULL;

    return hash && SvTYPE(hash) == SVt_PVHV && !SvMAGICAL(hash) && !SvREADONLY(hash) ? (HV *)hash : NULL;
}

/* Returns `$hash->{$key}`, or null if it has magic. */
static inline SV *
plain_value(pTHX_ HV *hash, const char *key, I32 len)
{
    SV **const slot = hash ? hv_fetch(hash, key, len, 0) : NULL;

    return !hash ? NULL : !slot ? &PL_sv_undef : SvGMAGICAL(*slot) ? NULL : *slot;
}

/* Returns a string's bytes as Perl holds them. Anything else is "not given". */
static inline tc_bytes
bytes_of(SV *sv)
{
    tc_bytes bytes = { NULL, 0 };

    if (SvPOKp(sv)) {
        bytes.data = SvPVX(sv);
        bytes.len = SvCUR(sv);
    }
    return bytes;
}

/* As bytes_of, for a Perl sub's own copy, which it first makes UTF-8 if `utf8` is set. */
static tc_bytes
text_of(pTHX_ SV *copy, bool utf8)
{
    if (utf8 && SvPOKp(copy))
        sv_utf8_upgrade_nomg(copy);
    return bytes_of(copy);
}

/* Whether `sv` is a string that is not wide. */
static inline bool
is_bytes(SV *sv)
{
    return sv && SvPOK(sv) && !SvUTF8(sv);
}

/* Reads a number, a string of digits or undef. Returns false for anything else. */
static inline bool
read_number(pTHX_ SV *sv, tc_number *number)
{
    UV digits = 0;

    number->kind = TC_SIGNED;
    if (LIKELY(SvIOK_notUV(sv)))
        number->value.as_signed = SvIVX(sv);
    else if (SvPOKp(sv) && !SvNIOK(sv)) {
        if (grok_number(SvPVX(sv), SvCUR(sv), &digits) != IS_NUMBER_IN_UV || digits > (UV)IV_MAX)
            return FALSE;
        number->value.as_signed = (IV)digits;
    }
    else if (SvNOKp(sv) && !SvIOK(sv)) {
        number->kind = TC_REAL;
        number->value.as_real = SvNVX(sv);
    }
    else if (SvIOKp(sv) && SvIsUV(sv)) { /* on a reference that bit means "weak" */
        number->kind = TC_UNSIGNED;
        number->value.as_unsigned = SvUVX(sv);
    }
    else {
        /* Before Perl 5.18, a tainted integer has only the private flag. */
        number->value.as_signed = SvIOKp(sv) ? SvIVX(sv) : 0;
        return SvIOKp(sv) || !SvOK(sv);
    }
    return TRUE;
}

/* ---- Results out ---- */

/* Output that fits here needs no allocation. */
typedef char short_output[256];

/* Gives `out` the room that the engine found it to lack, if it did. */
static bool
grew_to_fit(pTHX_ tc_buffer *out)
{
    if (out->len <= out->capacity)
        return FALSE;
    out->data = SvPVX(sv_2mortal(newSV(out->len)));
    out->capacity = out->len;
    return TRUE;
}

/* Ends an XSUB with the engine's output, which is the message for a croak if it failed. */
static void
return_or_croak(pTHX_ I32 ax, tc_status status, SV *output)
{
    ST(0) = sv_2mortal(output);
    if (status == TC_FAILED)
        FALL_BACK_TO("Term::Cap::Private::croak", 1);
    XSRETURN(1);
}

/* Returns the op's target, which saves an allocation, or a new SV if there is none to use. Other
 * XSUBs may get the same target and expect bytes, so it never takes a wide string. Nor does it take
 * a long one, whose memory it would keep for good. */
static inline SV *
result_sv(pTHX)
{
    /* sort calls an XSUB directly, and dXSTARG would misread that op's flags. */
    if (LIKELY(PL_op->op_type == OP_ENTERSUB)) {
        dXSTARG;

        if (LIKELY(!SvMAGICAL(TARG)))
            return TARG;
    }
    return sv_newmortal();
}

static inline SV *
short_result(pTHX_ const char *data, STRLEN len)
{
    SV *const result = result_sv(aTHX);

    sv_setpvn(result, data, len);
    SvUTF8_off(result); /* another XSUB may have left it on */
    return result;
}
