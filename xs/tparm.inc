/* Has the engine evaluate one of a Term::Cap::Terminfo object's strings. */

/* A method's arguments: the object, the capname, then the values. */
enum { CAPNAME_PLACE = 1, FIRST_VALUE_PLACE };

/* Returns `$self->{str}{$capname}`, or null if the terminal lacks it. */
HOT SV *
terminfo_string(pTHX_ call_t *call)
{
    SV *strings = object_value(aTHX_ call, LITERAL("str"));
    HE *entry;

    if (!SvROK(strings) || SvTYPE(SvRV(strings)) != SVt_PVHV)
        croak_in_perl(aTHX_ LITERAL("Not a Term::Cap::Terminfo object"));
    if (UNLIKELY(SvMAGICAL(SvRV(strings)))) {
        strings = sv_mortalcopy(strings);
        isolate_call(aTHX_ call);
    }
    call->held[NAME] = as_text(aTHX_ call, argument(aTHX_ call, CAPNAME_PLACE));
    entry = hv_fetch_ent((HV *)SvRV(strings), call->held[NAME], 0, 0);
    return entry ? borrow_value(aTHX_ call, HeVAL(entry)) : NULL;
}

HOT bool
is_small_integer(SV *sv)
{
    return SvIOK_notUV(sv) && !SvPOK(sv) && SvIVX(sv) >= INT32_MIN && SvIVX(sv) <= INT32_MAX;
}

/* Perl's false is empty text, and also the number zero. */
HOT bool
is_number(pTHX_ SV *sv)
{
    return SvPOK(sv) ? looks_like_number(sv) || (SvNIOK(sv) && !SvCUR(sv)) : SvOK(sv) != 0;
}

/* Reads the values, after all else: they are borrowed, and nothing may isolate the call later. */
HOT void
read_values(pTHX_ call_t *call, tc_tparm_job *job)
{
    const I32 ax = call->ax;
    const I32 count = job->value_count > TC_MOST_VALUES ? 0 : (I32)job->value_count;
    I32 i;

    /* Text first, as one wide character makes it all UTF-8. */
    for (i = FIRST_VALUE_PLACE; i < FIRST_VALUE_PLACE + count; i++) {
        if (UNLIKELY(SvOK(ST(i)) && !is_small_integer(ST(i)))) {
            SV *text = as_text(aTHX_ call, ST(i)); /* may move the stack */

            ST(i) = text;
            job->utf8 |= SvUTF8(text) != 0;
        }
        call->taints_result |= call->met_taint && SvTAINTED(ST(i));
    }
    for (i = 0; i < count; i++) {
        SV *sv = ST(FIRST_VALUE_PLACE + i);

        job->values[i].text = bytes_of_text(aTHX_ SvPOK(sv) ? sv : NULL, job->utf8);
        job->values[i].is_number = is_number(aTHX_ sv);
        read_number(aTHX_ call, job->values[i].is_number ? sv : &PL_sv_no, &job->values[i].number);
    }
}

static void
read_variables(pTHX_ call_t *call, tc_tparm_job *job)
{
    const tc_bytes stored = system_bytes_of(aTHX_ object_value(aTHX_ call, LITERAL("variables")));

    Zero(job->variables, sizeof job->variables, char);
    if (stored.len == sizeof job->variables)
        Copy(stored.data, job->variables, stored.len, char);
    job->has_variables = TRUE;
}

static void
write_variables(pTHX_ call_t *call, const tc_tparm_job *job)
{
    SV **slot = hv_fetchs(call->hash, "variables", 1);

    if (slot) {
        SV *sv = set_text(aTHX_ keep_alive(aTHX_ *slot), (const char *)job->variables, sizeof job->variables, FALSE);

        SvSETMAGIC(sv);
    }
}

/* Evaluates the string that the arguments name into `out`. Returns false if the terminal lacks it. */
HOT bool
run_tparm(pTHX_ call_t *call, tc_tparm_job *job, tc_buffer *out)
{
    SV *string = terminfo_string(aTHX_ call);
    tc_status status;

    if (!string || !SvOK(string))
        return FALSE;
    call->held[STRING] = as_text(aTHX_ call, string);
    job->utf8 = SvUTF8(call->held[STRING]) != 0;
    job->value_count = call->items > FIRST_VALUE_PLACE ? call->items - FIRST_VALUE_PLACE : 0;
    job->has_variables = FALSE;
    do {
        read_values(aTHX_ call, job);
        job->capname = bytes_of_text(aTHX_ call->held[NAME], FALSE);
        job->string = bytes_of_text(aTHX_ call->held[STRING], job->utf8);
        status = tc_tparm(job, out);
        if (UNLIKELY(status == TC_NEEDS_VARIABLES))
            read_variables(aTHX_ call, job);
    } while (grew_to_fit(aTHX_ out) || status == TC_NEEDS_VARIABLES);
    if (UNLIKELY(status != TC_DONE))
        croak_if_failed(aTHX_ status, out);
    if (UNLIKELY(job->has_variables))
        write_variables(aTHX_ call, job);
    return TRUE;
}
