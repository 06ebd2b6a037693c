/* Does what `print $FH $string if $FH` does: directly where that is the same, and otherwise with print. */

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

static inline bool
is_layer(PerlIO *stream, const char *name)
{
    return PerlIOBase(stream)->tab && strEQ(PerlIOBase(stream)->tab->name, name);
}

static inline bool
has_only_default_layers(PerlIO *stream)
{
    for (; PerlIOValid(stream); stream = PerlIONext(stream))
        if (!is_layer(stream, "perlio") && !is_layer(stream, "unix"))
            return FALSE;
    return TRUE;
}

/* :encoding runs Perl code, and can warn, only when it empties its buffer. That happens when the
 * buffer is full, after a newline, or for autoflush. */
static inline bool
only_adds_to_encoding_buffer(IO *io, tc_bytes text)
{
    PerlIO *stream = IoOFP(io);
    const PerlIOBuf *layer = PerlIOSelf(stream, PerlIOBuf);

    return is_layer(stream, "encoding") && (layer->base.flags & PERLIO_F_WRBUF) && !(IoFLAGS(io) & IOf_FLUSH)
           && text.len < layer->bufsiz - (STRLEN)(layer->ptr - layer->buf) && !memchr(text.data, '\n', text.len);
}

/* A handle in memory runs Perl code, and can warn, only if its variable is more than plain bytes. */
static bool
only_adds_to_plain_string(pTHX_ PerlIO *stream)
{
    const PerlIO_funcs *layer = PerlIOBase(stream)->tab;
    SV *reference = is_layer(stream, "scalar") && layer->Getarg ? layer->Getarg(aTHX_ stream, NULL, 0) : NULL;
    SV *string = reference && SvROK(reference) ? SvRV(reference) : NULL;
    const bool is_plain = string && SvPOK(string) && !SvUTF8(string) && !SvMAGICAL(string) && !SvREADONLY(string);

    SvREFCNT_dec(reference);
    return is_plain;
}

/* Returns the IO of a handle that is open and not tied, or null. */
static inline IO *
open_io_of(SV *handle)
{
    SV *target = SvROK(handle) && !SvAMAGIC(handle) ? SvRV(handle) : handle;
    IO *io = isGV_with_GP(target) ? GvIO((GV *)target) : SvTYPE(target) == SVt_PVIO ? (IO *)target : NULL;

    return io && !SvMAGICAL(io) && PerlIOValid(IoOFP(io)) ? io : NULL;
}

/* Writes `result` if print would do no more than that: no Perl code would run, nothing could warn,
 * and the text is ASCII, which is the same with or without :utf8. */
static inline bool
write_directly(pTHX_ SV *handle, SV *result)
{
    IO *io = open_io_of(handle);
    tc_bytes text = { LITERAL("") };
    STRLEN i;

    if (!io || (SvOK(result) && !SvPOK(result)))
        return FALSE;
    if (SvOK(result))
        text = bytes_of_text(aTHX_ result, FALSE);
    for (i = 0; i < text.len; i++)
        if (!isASCII((U8)text.data[i]))
            return FALSE;
    if (!has_only_default_layers(IoOFP(io)) && !only_adds_to_encoding_buffer(io, text)
        && !only_adds_to_plain_string(aTHX_ IoOFP(io)))
        return FALSE;
    if (!adds_no_separator(aTHX))
        return FALSE;
    /* An interrupted write runs signal handlers, which can close or free the handle. */
    keep_alive(aTHX_ (SV *)io);
    if (text.len && PerlIO_write(IoOFP(io), text.data, text.len) <= 0)
        return TRUE;
    if ((IoFLAGS(io) & IOf_FLUSH) && IoOFP(io) && !PerlIO_error(IoOFP(io)))
        PerlIO_flush(IoOFP(io));
    return TRUE;
}

static void
print_text(pTHX_ SV *handle, SV *text)
{
    /* The copy keeps the handle alive, whatever its tie or its layers do to the argument. */
    if (!write_directly(aTHX_ handle, text))
        call_helper(aTHX_ HELPER("print_to"), sv_mortalcopy(handle), text);
}

HOT void
print_if_handle(pTHX_ SV *handle, SV *text)
{
    if (SvOK(handle))
        print_text(aTHX_ handle, text);
}
