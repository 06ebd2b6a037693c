/* Calls the subs that Cap.pm keeps for the XS, where Perl's own operators define what must happen.
 * They are compiled without `use warnings`, as core is, so they do not see the caller's. */

#define HELPER_PACKAGE "Term::Cap::Private::"
#define HELPER(name) (SvRV(*hv_fetchs(PL_modglobal, HELPER_PACKAGE name, 0)))

/* A name would not do later: inside a Safe compartment it means something else. Each thread gets
 * its own copy of PL_modglobal, with its own subs. */
static void
remember_helpers(pTHX)
{
    static const char names[][40] = {
        HELPER_PACKAGE "fail",    HELPER_PACKAGE "fail_to_support", HELPER_PACKAGE "hash_of",
        HELPER_PACKAGE "copy_of", HELPER_PACKAGE "text_of",         HELPER_PACKAGE "number_of",
        HELPER_PACKAGE "print_to",
    };
    size_t i;

    for (i = 0; i < sizeof names / sizeof *names; i++)
        (void)hv_store(PL_modglobal, names[i], (I32)strlen(names[i]), newRV_inc((SV *)get_cv(names[i], GV_ADD)), 0);
}

/* `second` may be null. The stack pointer here is still above the XSUB's own arguments. */
static SV *
call_helper(pTHX_ SV *helper, SV *first, SV *second)
{
    dSP;
    SV *result;

    PUSHMARK(SP);
    XPUSHs(first);
    if (second)
        XPUSHs(second);
    PUTBACK;
    call_sv(helper, G_SCALAR);
    SPAGAIN;
    result = POPs;
    PUTBACK;
    return result;
}

/* Croaks through Carp, which knows which callers to skip. */
static void
croak_in_perl(pTHX_ const char *message, STRLEN len)
{
    SV *text = sv_2mortal(newSVpvn(message, len));

    call_helper(aTHX_ HELPER("fail"), text, NULL);
    /* Only a script that has redefined croak gets here. */
    croak("%" SVf, SVfARG(text));
}

/* Under -T, reading a tainted value taints all that is made until the next Perl statement starts.
 * In core that is the method's own. Here it is a helper's, which prints nothing without a handle. */
static void
end_tainted_statement(pTHX)
{
    call_helper(aTHX_ HELPER("print_to"), &PL_sv_undef, NULL);
}
