/* Does what `print $FH $string if $FH` does. */

/* Whether $\ is known to be empty. */
static inline bool
adds_no_separator(pTHX)
{
    SV **glob = hv_fetchs(PL_defstash, "\\", 0);
    SV *separator = glob && isGV_with_GP(*glob) ? GvSV(*glob) : NULL;

    /* Without its magic it is not the real variable; with a tie, reading it runs Perl code. */
    if (!separator || !SvGMAGICAL(separator) || mg_find(separator, PERL_MAGIC_tiedscalar))
        return FALSE;
    mg_get(separator);
    return !SvOK(separator) || (SvPOKp(separator) && !SvCUR(separator));
}

/* Writes `text` if print would do no more than that: the handle is open and not tied, and the text
 * is ASCII, which is the same with or without a :utf8 layer. */
static inline bool
write_plainly(pTHX_ SV *handle, SV *text)
{
    SV *target = SvROK(handle) && !SvAMAGIC(handle) ? SvRV(handle) : handle;
    IO *io = isGV_with_GP(target) ? GvIO((GV *)target) : SvTYPE(target) == SVt_PVIO ? (IO *)target : NULL;
    STRLEN i;

    if (!io || SvMAGICAL(io) || !IoOFP(io) || !SvPOK(text))
        return FALSE;
    for (i = 0; i < SvCUR(text); i++)
        if (!isASCII((U8)SvPVX(text)[i]))
            return FALSE;
    if (!adds_no_separator(aTHX))
        return FALSE;
    /* A layer can run Perl code, which can close or free the handle. */
    keep_alive(aTHX_ (SV *)io);
    PerlIO_write(IoOFP(io), SvPVX(text), SvCUR(text));
    if ((IoFLAGS(io) & IOf_FLUSH) && IoOFP(io))
        PerlIO_flush(IoOFP(io));
    return TRUE;
}

/* Ends an output method: prints `result` if the argument at `place` is a handle. */
static inline SV *
finish(pTHX_ call_t *call, I32 place, SV *result)
{
    SV *handle = argument(aTHX_ call, place);

    if (!SvOK(handle) || write_plainly(aTHX_ handle, result))
        return result;
    /* All else is left to print itself. The helper copies its arguments first. */
    return call_helper(aTHX_ "Term::Cap::_print", handle, result);
}
