/* Does what `print $FH $string if $FH` does. */

/* Whether $\ is known to be empty. */
static inline bool
adds_no_separator(pTHX)
{
    SV **glob = hv_fetchs(PL_defstash, "\\", 0);
    SV *separator = glob && isGV_with_GP(*glob) ? GvSV(*glob) : NULL;

    /* Without its magic it is not the real variable; with a tie, reading it runs Perl code. */
    if (!separator || !SvMAGICAL(separator) || !mg_find(separator, PERL_MAGIC_sv)
        || mg_find(separator, PERL_MAGIC_tiedscalar))
        return FALSE;
    mg_get(separator);
    return !SvOK(separator) || (SvPOKp(separator) && !SvCUR(separator));
}

/* Whether the stream is open, with only the default layers. Others can warn or run Perl code. */
static inline bool
is_plain_file(PerlIO *stream)
{
    if (!PerlIOValid(stream))
        return FALSE;
    for (; PerlIOValid(stream); stream = PerlIONext(stream)) {
        const PerlIO_funcs *layer = PerlIOBase(stream)->tab;

        if (!layer || (strNE(layer->name, "perlio") && strNE(layer->name, "unix")))
            return FALSE;
    }
    return TRUE;
}

/* Writes `text` if print would do no more than that: the handle is a plain file and not tied, and
 * the text is ASCII, which is the same with or without :utf8. */
static inline bool
write_plainly(pTHX_ SV *handle, SV *text)
{
    SV *target = SvROK(handle) && !SvAMAGIC(handle) ? SvRV(handle) : handle;
    IO *io = isGV_with_GP(target) ? GvIO((GV *)target) : SvTYPE(target) == SVt_PVIO ? (IO *)target : NULL;
    STRLEN i;

    if (!io || SvMAGICAL(io) || !is_plain_file(IoOFP(io)) || !SvPOK(text) || !SvCUR(text))
        return FALSE;
    for (i = 0; i < SvCUR(text); i++)
        if (!isASCII((U8)SvPVX(text)[i]))
            return FALSE;
    if (!adds_no_separator(aTHX))
        return FALSE;
    /* An interrupted write runs signal handlers, which can close or free the handle. */
    sv_2mortal(SvREFCNT_inc_simple_NN((SV *)io));
    PerlIO_write(IoOFP(io), SvPVX(text), SvCUR(text));
    if ((IoFLAGS(io) & IOf_FLUSH) && IoOFP(io))
        PerlIO_flush(IoOFP(io));
    return TRUE;
}

/* Ends a method: prints `result` if there is a handle, and returns it. */
static inline SV *
finish(pTHX_ const call_t *call, SV *handle, SV *result)
{
    if (LIKELY(!call->detached) && (!SvOK(handle) || write_plainly(aTHX_ handle, result)))
        return result;
    /* All else is left to print itself. Returning from Perl also keeps the taint of an argument
     * from spreading through the caller's expression. */
    return call_helper(aTHX_ "Term::Cap::_print", handle, result);
}
