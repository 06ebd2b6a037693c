/* Reads strings and numbers: with no warning, and no change to the original. */

/* Returns an SV whose string can be read with SvPVX and SvCUR. */
static inline SV *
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

static void
read_any_number(pTHX_ call_t *call, SV *sv, tc_number *number)
{
    if (UNLIKELY(call->detached)) {
        if (SvAMAGIC(sv))
            sv = call_helper(aTHX_ "Term::Cap::_number", sv, NULL);
        call->tainted |= SvTAINTED(sv);
    }
    number->kind = TC_SIGNED;
    if (SvIOK_notUV(sv))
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

static inline void
read_number(pTHX_ call_t *call, SV *sv, tc_number *number)
{
    if (LIKELY(SvIOK_notUV(sv) && !call->detached)) {
        number->kind = TC_SIGNED;
        number->value.as_signed = SvIVX(sv);
    }
    else
        read_any_number(aTHX_ call, sv, number);
}

static inline double
as_real(const tc_number *number)
{
    return number->kind == TC_REAL     ? number->value.as_real
           : number->kind == TC_SIGNED ? (double)number->value.as_signed
                                       : (double)number->value.as_unsigned;
}

/* Returns the hash's `_name`, or null if there is no such key. */
static inline SV *
capability(pTHX_ call_t *call, SV *name, bool ask_tie_first)
{
    char small[32];
    const STRLEN len = SvCUR(name) + 1;
    char *key = len <= sizeof small ? small : SvPVX(sv_2mortal(newSV(len)));
    const I32 signed_len = SvUTF8(name) ? -(I32)len : (I32)len;
    SV **slot;
    HV *hash;

    if (UNLIKELY(len > INT32_MAX))
        return NULL;
    key[0] = '_';
    if (LIKELY(len == 3)) /* a copy of fixed size needs no call */
        Copy(SvPVX(name), key + 1, 2, char);
    else
        Copy(SvPVX(name), key + 1, len - 1, char);
    hash = hash_of(aTHX_ call);
    if (ask_tie_first && SvMAGICAL(hash) && !hv_exists(hash, key, signed_len))
        return NULL;
    slot = hv_fetch(hash, key, signed_len, 0);
    return slot ? borrow(aTHX_ call, *slot) : NULL;
}
