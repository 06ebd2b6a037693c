/* One call's hold on its arguments and its object.
 *
 * One rule keeps the XS safe. Arguments and hash values are borrowed, without copies or reference
 * counts, only while no Perl code can run. Before anything that could run some (a tie, an
 * overload), detach() swaps all that the call holds for private copies, as core's `my (...) = @_`
 * does. From then on Perl code may free or change whatever it likes.
 */

/* The strings that a job points into. */
enum { STRING, FILLER, UP, LEFT, HELD_COUNT };

typedef struct {
    I32 ax, items; /* the arguments that the method reads; the first is the object */
    HV *hash;      /* null until it is needed */
    SV *held[HELD_COUNT];
    bool detached;
    bool tainted; /* whether anything read so far was */
} call_t;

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

static inline bool
may_run_perl(SV *sv)
{
    /* Taint is get-magic too, so every tainted value takes the careful path. */
    return SvGAMAGIC(sv);
}

/* Holds `sv` until the caller's statement ends. Were the value itself made mortal, `map` would take
 * it for a temporary and not copy it. */
static SV *
keep_alive(pTHX_ SV *sv)
{
    sv_2mortal(newRV_inc(sv));
    return sv;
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

static inline void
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

static inline SV *
argument(pTHX_ const call_t *call, I32 place)
{
    const I32 ax = call->ax;

    return place < call->items ? ST(place) : &PL_sv_undef;
}

/* Returns the object's hash. Anything but a plain hash reference is left to Perl, which follows an
 * overloaded %{} or dies as core does. */
static inline HV *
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
static inline SV *
borrow(pTHX_ call_t *call, SV *value)
{
    if (LIKELY(!call->detached && !may_run_perl(value)))
        return value;
    keep_alive(aTHX_ value);
    detach(aTHX_ call);
    return sv_mortalcopy(value);
}

static inline SV *
member(pTHX_ call_t *call, const char *key, I32 len)
{
    SV **slot = hv_fetch(hash_of(aTHX_ call), key, len, 0);

    return slot ? borrow(aTHX_ call, *slot) : &PL_sv_undef;
}
