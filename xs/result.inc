/* Makes a Perl value of the engine's output. */

/* Output that fits here needs no allocation. */
typedef char short_output[256];

/* Returns the SV for a result of `len` bytes: the op's own target, which saves an allocation.
 * That will not do if it might be left with taint, or for a long string: the target would keep the
 * memory for good, or lose the string to the first copy that Perl makes of it. */
HOT SV *
result_sv(pTHX_ const call_t *call, STRLEN len)
{
    /* sort calls an XSUB directly, and dXSTARG would misread that op's flags. */
    if (LIKELY(!call->met_taint && len <= sizeof(short_output) && PL_op->op_type == OP_ENTERSUB)) {
        dXSTARG;

        if (LIKELY(!SvMAGICAL(TARG)))
            return TARG;
    }
    return sv_newmortal();
}

HOT SV *
set_text(pTHX_ SV *sv, const char *data, STRLEN len, bool utf8)
{
    /* A target usually has the room, from the last call. */
    if (LIKELY(SvPOK(sv) && !SvIsCOW(sv) && !SvREADONLY(sv) && SvLEN(sv) > len && data)) {
        Move(data, SvPVX(sv), len, char);
        SvPVX(sv)[len] = '\0';
        SvCUR_set(sv, len);
        SvPOK_only(sv);
    }
    else
        sv_setpvn(sv, data, len);
    if (utf8)
        SvUTF8_on(sv);
    else
        SvUTF8_off(sv);
    /* sv_setpvn passes on the taint of the caller's whole statement, which a Perl sub does not. */
    if (UNLIKELY(SvMAGICAL(sv)))
        SvTAINTED_off(sv);
    return sv;
}

/* Returns a copy of `value`: the caller may change it, and it keeps its type and taint. */
HOT SV *
result_from_value(pTHX_ const call_t *call, SV *value)
{
    if (LIKELY(SvPOK(value) && !SvNIOK(value) && !SvMAGICAL(value)))
        return set_text(aTHX_ result_sv(aTHX_ call, SvCUR(value)), SvPVX(value), SvCUR(value), SvUTF8(value));
    return SvOK(value) ? sv_2mortal(newSVsv(value)) : sv_newmortal();
}

HOT SV *
result_from_output(pTHX_ const call_t *call, const char *data, STRLEN len, bool utf8)
{
    SV *result = set_text(aTHX_ result_sv(aTHX_ call, len), data, len, utf8);

    if (UNLIKELY(call->taints_result))
        SvTAINTED_on(result);
    return result;
}

/* Gives `out` the room that the engine found it to lack, if it did. */
HOT bool
grew_to_fit(pTHX_ tc_buffer *out)
{
    if (LIKELY(out->len <= out->capacity))
        return FALSE;
    out->data = SvPVX(sv_2mortal(newSV(out->len)));
    out->capacity = out->len;
    return TRUE;
}

static void
croak_if_failed(pTHX_ tc_status status, const tc_buffer *out)
{
    if (status == TC_FAILED)
        croak_in_perl(aTHX_ out->data, out->len);
    if (status == TC_PANICKED)
        croak_in_perl(aTHX_ LITERAL(PANIC_MESSAGE));
}
