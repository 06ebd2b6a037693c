/* Turns Perl values into a request, and an entry into the object's keys. */

/* Returns a copy of `$ENV{$name}`. */
static SV *
variable(pTHX_ const char *name, I32 len)
{
    SV **slot = hv_fetch((HV *)keep_alive(aTHX_ (SV *)get_hv("ENV", GV_ADD)), name, len, 0);

    return slot ? sv_mortalcopy(keep_alive(aTHX_ *slot)) : &PL_sv_undef;
}

/* Returns the bytes that Perl would give the system for a private copy of a value. */
static tc_bytes
bytes_of(pTHX_ SV *sv)
{
    tc_bytes bytes;

    point_at(aTHX_ &bytes, SvOK(sv) ? as_text(aTHX_ sv) : NULL, FALSE);
    return bytes;
}

/* As bytes_of, for text that is compared with a file's: one byte to a character, if they fit. */
static tc_bytes
characters_of(pTHX_ SV *sv)
{
    if (SvOK(sv))
        sv_utf8_downgrade(sv = as_text(aTHX_ sv), TRUE);
    return bytes_of(aTHX_ sv);
}

/* Sets a key unless it is defined. A value that is not given is a flag's 1. */
static inline void
set_default(pTHX_ HV *hash, tc_bytes key, tc_bytes value)
{
    SV **slot = hv_fetch(hash, key.data, (I32)key.len, 1);
    SV *sv = slot ? *slot : &PL_sv_yes;

    if (UNLIKELY(SvMAGICAL(sv)))
        mg_get(keep_alive(aTHX_ sv));
    if (SvOK(sv))
        return;
    if (value.data)
        set_text(aTHX_ sv, value.data, value.len, FALSE);
    else
        sv_setiv(sv, 1);
    SvSETMAGIC(sv);
}

static void
fill(pTHX_ HV *hash, const tc_entry *entry)
{
    static const tc_capability defaults[] = {
        { { LITERAL("_pc") }, { LITERAL("\0") } },
        { { LITERAL("_bc") }, { LITERAL("\b") } },
    };
    size_t i;

    if (!SvMAGICAL(hash))
        hv_ksplit(hash, 2 * entry->count);
    for (i = 0; i < entry->count; i++)
        set_default(aTHX_ hash, entry->capabilities[i].key, entry->capabilities[i].value);
    for (i = 0; i < sizeof defaults / sizeof *defaults; i++)
        set_default(aTHX_ hash, defaults[i].key, defaults[i].value);
}
