/* Has the engine expand or pad a string, with whichever of the object's settings that takes. */

typedef tc_status (*engine_function)(const tc_job *, tc_buffer *);

HOT void
hold_string(pTHX_ call_t *call, tc_job *job, held_role role, SV *sv)
{
    SV *text = as_text(aTHX_ call, sv);

    call->held[role] = text;
    job->utf8 |= SvUTF8(text) != 0;
    if (UNLIKELY(call->met_taint))
        call->taints_result |= SvTAINTED(sv) || SvTAINTED(text);
}

HOT void
hold_padding(pTHX_ call_t *call, tc_job *job)
{
    job->milliseconds_each = read_real(aTHX_ call, object_value(aTHX_ call, LITERAL("PADDING")));
    hold_string(aTHX_ call, job, PAD_CHARACTER, object_value(aTHX_ call, LITERAL("_pc")));
}

/* The pointers are taken afresh after each new setting, as isolate_call() moves the strings. */
HOT void
point_at_held_strings(pTHX_ const call_t *call, tc_job *job)
{
    job->string = bytes_of_text(aTHX_ call->held[STRING], job->utf8);
    job->pad_character = bytes_of_text(aTHX_ call->held[PAD_CHARACTER], job->utf8);
    job->up = bytes_of_text(aTHX_ call->held[UP], job->utf8);
    job->left = bytes_of_text(aTHX_ call->held[LEFT], job->utf8);
}

/* Gives the job the setting that the engine asked for. Most strings need none. */
static void
supply_setting(pTHX_ call_t *call, tc_job *job, tc_status need)
{
    SV *up;

    switch (need) {
    case TC_NEEDS_PADDING:
        hold_padding(aTHX_ call, job);
        break;
    case TC_NEEDS_UP:
        up = object_value(aTHX_ call, LITERAL("_up"));
        hold_string(aTHX_ call, job, UP, SvTRUE(up) ? up : &PL_sv_undef);
        break;
    case TC_NEEDS_LEFT:
        hold_string(aTHX_ call, job, LEFT, object_value(aTHX_ call, LITERAL("_bc")));
        break;
    default: /* TC_NEEDS_UTF8 */
        job->utf8 = TRUE;
    }
}

/* Deals with any answer of the engine's, and runs it again until it has all that it needs. */
static SV *
finish_job(pTHX_ call_t *call, engine_function engine, tc_job *job, tc_status status, tc_buffer *out)
{
    for (;; status = engine(job, out)) {
        if (grew_to_fit(aTHX_ out))
            continue;
        if (status == TC_DONE)
            return result_from_output(aTHX_ call, out->data, out->len, job->utf8);
        if (status == TC_UNKNOWN_CODE)
            return NULL;
        croak_if_failed(aTHX_ status, out);
        supply_setting(aTHX_ call, job, status);
        point_at_held_strings(aTHX_ call, job);
    }
}

/* Runs `engine` on `string`, for a job that has its numbers. Returns null for an unknown code. */
HOT SV *
run_engine(pTHX_ call_t *call, engine_function engine, tc_job *job, SV *string)
{
    short_output room;
    tc_buffer out = { room, sizeof room, 0 };
    tc_status status;

    job->milliseconds_each = 0;
    job->utf8 = FALSE;
    hold_string(aTHX_ call, job, STRING, string);
    /* A digit starts a delay, and the engine would only come back for the padding. */
    if (SvCUR(call->held[STRING]) && isDIGIT(*SvPVX(call->held[STRING]))) {
        hold_padding(aTHX_ call, job);
        point_at_held_strings(aTHX_ call, job);
    }
    else {
        job->string = bytes_of_text(aTHX_ call->held[STRING], FALSE);
        job->pad_character = NOT_GIVEN;
        job->up = NOT_GIVEN;
        job->left = NOT_GIVEN;
    }
    status = engine(job, &out);
    if (LIKELY(status == TC_DONE && out.len <= sizeof room))
        return result_from_output(aTHX_ call, room, out.len, job->utf8);
    if (status == TC_UNCHANGED)
        return result_from_value(aTHX_ call, string);
    return finish_job(aTHX_ call, engine, job, status, &out);
}

/* Null, for a missing capability, gives undef. */
HOT SV *
pad_string(pTHX_ call_t *call, SV *string, double lines)
{
    tc_job job;

    job.column.kind = job.row.kind = TC_REAL;
    job.column.value.as_real = job.row.value.as_real = lines;
    return string ? run_engine(aTHX_ call, tc_tpad, &job, string) : sv_newmortal();
}

/* Pads `_name` into `$self->{$name}`, and returns the result. */
static SV *
fill_cache(pTHX_ call_t *call, SV *name)
{
    SV *result, *slot;
    HE *entry;

    call->held[NAME] = name;
    call->taints_result = FALSE; /* the count plays no part */
    result = pad_string(aTHX_ call, capability_value(aTHX_ call, name, ASK_IF_IT_EXISTS), 1);
    entry = hv_fetch_ent(call->hash, call->held[NAME], 1, 0);
    if (!entry)
        return result;
    slot = keep_alive(aTHX_ HeVAL(entry));
    SvSetMagicSV_nosteal(slot, result);
    /* As in core, a tie has the last word on what it stored. */
    return SvMAGICAL(call->hash) ? borrow_value(aTHX_ call, slot) : result;
}

/* Returns a copy of `$self->{$name}`, which is filled first if it does not exist. */
HOT SV *
cached_string(pTHX_ call_t *call, SV *name)
{
    HV *hash = object_hash(aTHX_ call);
    HE *entry = SvMAGICAL(hash) && !hv_exists_ent(hash, name, 0) ? NULL : hv_fetch_ent(hash, name, 0, 0);

    if (UNLIKELY(!entry))
        return fill_cache(aTHX_ call, name);
    return result_from_value(aTHX_ call, borrow_value(aTHX_ call, HeVAL(entry)));
}
