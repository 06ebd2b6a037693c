/* Reads strings and numbers: with no warning, and no change to the original. */

static SV *
convert_to_text(pTHX_ SV *sv)
{
    SV *text;

    if (SvAMAGIC(sv))
        sv = call_helper(aTHX_ HELPER("text_of"), sv, NULL);
    text = sv_2mortal(newSVpvs(""));
    if (SvOK(sv))
        sv_copypv(text, sv_mortalcopy(sv));
    /* A new string takes on the taint of the caller's whole statement. */
    if (!SvTAINTED(sv))
        SvTAINTED_off(text);
    return text;
}

/* Returns an SV whose string can be read with SvPVX and SvCUR. */
HOT SV *
as_text(pTHX_ call_t *call, SV *sv)
{
    if (LIKELY(SvPOK(sv)))
        return sv;
    sv = convert_to_text(aTHX_ sv);
    call->met_taint |= SvTAINTED(sv);
    return sv;
}

static const tc_bytes NOT_GIVEN = { NULL, 0 };

/* Returns the bytes of `text`, in UTF-8 if `utf8` is set. Null gives "not given". */
HOT tc_bytes
bytes_of_text(pTHX_ SV *text, bool utf8)
{
    tc_bytes bytes = NOT_GIVEN;

    if (UNLIKELY(text && utf8 && !SvUTF8(text))) {
        text = sv_2mortal(newSVpvn(SvPVX(text), SvCUR(text)));
        sv_utf8_upgrade(text);
    }
    if (text) {
        bytes.data = SvPVX(text);
        bytes.len = SvCUR(text);
    }
    return bytes;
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
    if (UNLIKELY(call->is_isolated || call->met_taint)) {
        if (SvAMAGIC(sv))
            sv = call_helper(aTHX_ HELPER("number_of"), sv, NULL);
        if (SvTAINTED(sv))
            call->met_taint = call->taints_result = TRUE;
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
        parse_number(aTHX_ as_text(aTHX_ call, sv), number);
}

HOT void
read_number(pTHX_ call_t *call, SV *sv, tc_number *number)
{
    if (LIKELY(SvIOK_notUV(sv) && !SvMAGICAL(sv))) {
        number->kind = TC_SIGNED;
        number->value.as_signed = SvIVX(sv);
    }
    else
        read_any_number(aTHX_ call, sv, number);
}

HOT double
read_real(pTHX_ call_t *call, SV *sv)
{
    tc_number number;

    if (SvNOK(sv) && !SvMAGICAL(sv))
        return SvNVX(sv);
    read_number(aTHX_ call, sv, &number);
    return number.kind == TC_REAL     ? number.value.as_real
           : number.kind == TC_SIGNED ? (double)number.value.as_signed
                                      : (double)number.value.as_unsigned;
}

/* Room for the key of a capability whose name has a usual length. */
typedef char short_key[32];

/* Returns `name` after an underscore: in `room`, if it fits. */
HOT const char *
capability_key(pTHX_ tc_bytes name, short_key room)
{
    char *key = name.len < sizeof(short_key) ? room : SvPVX(sv_2mortal(newSV(name.len + 1)));

    key[0] = '_';
    if (LIKELY(name.len == 2)) /* a copy of fixed size needs no call */
        Copy(name.data, key + 1, 2, char);
    else
        Copy(name.data, key + 1, name.len, char);
    return key;
}

/* Whether a tied hash is asked EXISTS before FETCH, as core does in one place. */
typedef enum { FETCH_AT_ONCE, ASK_IF_IT_EXISTS } tie_protocol;

/* Returns `$self->{"_$name"}`, or null if there is no such key. */
HOT SV *
capability_value(pTHX_ call_t *call, SV *name, tie_protocol protocol)
{
    short_key room;
    const char *key;
    I32 len;
    SV **slot;
    HV *hash;

    if (UNLIKELY(SvCUR(name) >= INT32_MAX))
        return NULL;
    key = capability_key(aTHX_ bytes_of_text(aTHX_ name, FALSE), room);
    len = (I32)(SvCUR(name) + 1) * (SvUTF8(name) ? -1 : 1); /* hv_fetch's sign for UTF-8 */
    hash = object_hash(aTHX_ call);
    if (protocol == ASK_IF_IT_EXISTS && SvMAGICAL(hash) && !hv_exists(hash, key, len))
        return NULL;
    slot = hv_fetch(hash, key, len, 0);
    return slot ? borrow_value(aTHX_ call, *slot) : NULL;
}
