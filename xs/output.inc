/* Runs the engine on a string, and makes a Perl value of the result. */

typedef tc_status (*engine_function)(const tc_job *, tc_buffer *);

static inline void
hold(pTHX_ call_t *call, tc_job *job, int role, SV *sv)
{
    SV *text = as_text(aTHX_ sv);

    call->held[role] = text;
    job->utf8 |= SvUTF8(text) != 0;
    if (UNLIKELY(call->detached))
        call->tainted |= SvTAINTED(sv) || SvTAINTED(text);
}

/* Pointers are taken afresh for each run of the engine, as detach() moves the strings. */
static inline void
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
static inline SV *
result_sv(pTHX_ const call_t *call)
{
    /* sort calls an XSUB directly, and dXSTARG would misread that op's flags. */
    if (LIKELY(!call->detached && PL_op->op_type == OP_ENTERSUB)) {
        dXSTARG;

        if (LIKELY(!SvMAGICAL(TARG)))
            return TARG;
    }
    return sv_newmortal();
}

static inline SV *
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
static inline SV *
copy_of(pTHX_ const call_t *call, SV *value)
{
    if (LIKELY(!call->detached && SvPOK(value) && !SvNIOK(value) && !SvMAGICAL(value)))
        return set_text(aTHX_ result_sv(aTHX_ call), SvPVX(value), SvCUR(value), SvUTF8(value));
    return sv_2mortal(newSVsv(value));
}

/* Runs the engine on `string`, for a job that has its numbers, until it has all that it needs.
 * Returns null for an unknown code. */
static inline SV *
run(pTHX_ call_t *call, engine_function engine, tc_job *job, SV *string)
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
            return copy_of(aTHX_ call, string);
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
    result = out.data == small ? result_sv(aTHX_ call) : sv_newmortal();
    set_text(aTHX_ result, out.data, out.len, job->utf8);
    if (UNLIKELY(call->tainted))
        SvTAINTED_on(result);
    return result;
}

static inline SV *
pad(pTHX_ call_t *call, SV *string, const tc_number *count)
{
    tc_job job;

    job.column = job.row = *count;
    return string ? run(aTHX_ call, tc_pad, &job, string) : sv_newmortal();
}

/* Returns `$self->{$name}`, after padding `_name` into it if the key does not exist. */
static inline SV *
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
    value = pad(aTHX_ call, capability(aTHX_ call, name, TRUE), &once);
    entry = hv_fetch_ent(hash, name, 1, 0);
    if (entry) {
        slot = keep_alive(aTHX_ HeVAL(entry));
        SvSetMagicSV_nosteal(slot, value);
        if (SvMAGICAL(hash))
            value = borrow(aTHX_ call, slot);
    }
    return value;
}
