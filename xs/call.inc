/* One call's hold on its arguments and its object.
 *
 * One rule keeps the XS safe. Arguments and hash values are borrowed, without copies or reference
 * counts, only while no Perl code can run. Before anything that could run some (a tie, an
 * overload), isolate_call() swaps all that the call holds for private copies, as core's
 * `my (...) = @_` does. From then on Perl code may free or change whatever it likes.
 */

/* The strings that a call keeps while it reads others. */
typedef enum { NAME, STRING, PAD_CHARACTER, UP, LEFT, HELD_COUNT } held_role;

typedef struct {
    I32 ax, items; /* the arguments that the method reads; the first is the object */
    HV *hash;      /* null until it is needed */
    SV *held[HELD_COUNT];
    bool is_isolated;
    bool met_taint;      /* in anything that was read */
    bool taints_result;  /* in something that the result is made of */
} call_t;

static inline bool
may_run_perl(SV *sv)
{
    return SvGAMAGIC(sv);
}

/* Holds `sv` until the XSUB returns or dies. */
static inline SV *
keep_alive(pTHX_ SV *sv)
{
    SAVEFREESV(SvREFCNT_inc_simple_NN(sv));
    return sv;
}

static SV *
private_copy(pTHX_ call_t *call, SV *sv)
{
    SV *copy = sv_mortalcopy(sv);

    call->met_taint |= SvTAINTED(copy);
    return copy;
}

static void
isolate_call(pTHX_ call_t *call)
{
    const I32 ax = call->ax;
    I32 i;

    if (call->is_isolated)
        return;
    call->is_isolated = TRUE;
    if (call->hash)
        keep_alive(aTHX_ (SV *)call->hash);
    for (i = 0; i < HELD_COUNT; i++)
        if (call->held[i])
            call->held[i] = sv_2mortal(newSVsv(call->held[i]));
    /* The stack holds no references, and one argument's FETCH could free the next. */
    for (i = 0; i < call->items; i++)
        keep_alive(aTHX_ ST(i));
    for (i = 0; i < call->items; i++) {
        /* Reading what substr or vec returns can warn, and the caller's warnings must not apply. */
        SV *value = SvTYPE(ST(i)) == SVt_PVLV ? call_helper(aTHX_ HELPER("copy_of"), ST(i), NULL) : ST(i);
        SV *copy = private_copy(aTHX_ call, value); /* may move the stack */

        ST(i) = copy;
    }
}

/* Taint is get-magic, but runs no Perl code. */
static bool
has_only_taint_magic(SV *sv)
{
    return SvMAGICAL(sv) && !SvROK(sv) && SvMAGIC(sv)->mg_type == PERL_MAGIC_taint && !SvMAGIC(sv)->mg_moremagic;
}

static void
vet_magical_arguments(pTHX_ call_t *call)
{
    const I32 ax = call->ax;
    I32 i;

    for (i = 0; i < call->items && !call->is_isolated; i++)
        if (has_only_taint_magic(ST(i)))
            call->met_taint |= SvTAINTED(ST(i));
        else if (may_run_perl(ST(i)))
            isolate_call(aTHX_ call);
}

/* Starts a call to a method that reads no more than `most` arguments. */
HOT void
begin_call(pTHX_ call_t *call, I32 ax, I32 items, I32 most)
{
    const call_t fresh = { ax, items < most ? items : most, NULL, { NULL }, FALSE, FALSE, FALSE };
    I32 i;

    *call = fresh;
    for (i = 0; i < fresh.items; i++)
        if (UNLIKELY(may_run_perl(ST(i)))) {
            vet_magical_arguments(aTHX_ call);
            break;
        }
}

/* Ends a call, and makes `result` its return value. */
HOT void
end_call(pTHX_ const call_t *call, SV *result)
{
    const I32 ax = call->ax;

    if (UNLIKELY(call->met_taint))
        end_tainted_statement(aTHX);
    ST(0) = result;
}

HOT SV *
argument(pTHX_ const call_t *call, I32 place)
{
    const I32 ax = call->ax;

    return place < call->items ? ST(place) : &PL_sv_undef;
}

/* Anything but a plain hash reference is left to Perl, which follows an overloaded %{} or dies as
 * core does. */
static SV *
dereference_in_perl(pTHX_ call_t *call)
{
    SV *reference;

    isolate_call(aTHX_ call);
    reference = call_helper(aTHX_ HELPER("hash_of"), argument(aTHX_ call, 0), NULL);
    if (!SvROK(reference) || SvTYPE(SvRV(reference)) != SVt_PVHV)
        croak_in_perl(aTHX_ LITERAL("Not a HASH reference"));
    return reference;
}

HOT HV *
object_hash(pTHX_ call_t *call)
{
    if (!call->hash) {
        SV *self = argument(aTHX_ call, 0);

        /* An overloaded object has isolated the call. */
        if (UNLIKELY(!SvROK(self) || (call->is_isolated && SvAMAGIC(self)) || SvTYPE(SvRV(self)) != SVt_PVHV))
            self = dereference_in_perl(aTHX_ call);
        call->hash = (HV *)SvRV(self);
        if (UNLIKELY(SvMAGICAL(call->hash)))
            isolate_call(aTHX_ call);
    }
    return call->hash;
}

/* Makes a value from a hash safe to use for the rest of the call. */
HOT SV *
borrow_value(pTHX_ call_t *call, SV *value)
{
    if (LIKELY(!call->is_isolated && !may_run_perl(value)))
        return value;
    keep_alive(aTHX_ value);
    isolate_call(aTHX_ call);
    return private_copy(aTHX_ call, value);
}

/* Returns `$self->{$key}`. */
HOT SV *
object_value(pTHX_ call_t *call, const char *key, I32 len)
{
    SV **slot = hv_fetch(object_hash(aTHX_ call), key, len, 0);

    return slot ? borrow_value(aTHX_ call, *slot) : &PL_sv_undef;
}
