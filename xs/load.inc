/* Turns a search that Perl describes into a request, and an entry into the object's keys. */

typedef tc_entry *(*load_function)(const tc_request *);

/* Returns a copy of `$hash->{$key}`. %ENV can be tied, and a FETCH can do anything. */
static SV *
copy_of_key(pTHX_ HV *hash, const char *key, I32 len)
{
    SV **slot = hv_fetch((HV *)keep_alive(aTHX_ (SV *)hash), key, len, 0);

    return slot ? sv_mortalcopy(keep_alive(aTHX_ *slot)) : &PL_sv_undef;
}

static SV *
referent_of(pTHX_ SV *reference, svtype type)
{
    if (!SvROK(reference) || SvTYPE(SvRV(reference)) != type)
        croak("Term::Cap::Private is not for scripts to call");
    return keep_alive(aTHX_ SvRV(reference));
}

/* Returns the bytes that Perl would give the system for a private copy of a value. */
static tc_bytes
system_bytes_of(pTHX_ SV *copy)
{
    return bytes_of_text(aTHX_ !SvOK(copy) ? NULL : SvPOK(copy) ? copy : convert_to_text(aTHX_ copy), FALSE);
}

/* As system_bytes_of, for text that is compared with a file's: one byte to a character, if they fit. */
static tc_bytes
file_bytes_of(pTHX_ SV *copy)
{
    if (SvOK(copy)) {
        copy = SvPOK(copy) ? copy : convert_to_text(aTHX_ copy);
        sv_utf8_downgrade(copy, TRUE);
    }
    return system_bytes_of(aTHX_ copy);
}

static void
read_termcap_files(pTHX_ AV *paths, tc_request *request)
{
    const size_t count = av_len(paths) + 1;
    tc_bytes *files = (tc_bytes *)SvPVX(sv_2mortal(newSV(1 + count * sizeof *files)));
    size_t i;

    for (i = 0; i < count; i++) {
        SV **path = av_fetch(paths, i, 0);

        files[i] = system_bytes_of(aTHX_ path ? sv_mortalcopy(*path) : &PL_sv_undef);
    }
    request->files = files;
    request->file_count = count;
}

static void
read_terminfo_places(pTHX_ HV *environment, tc_request *request)
{
    SV *path = copy_of_key(aTHX_ environment, LITERAL("PATH"));

    request->path = system_bytes_of(aTHX_ SvTAINTED(path) ? &PL_sv_undef : path);
    request->terminfo = system_bytes_of(aTHX_ copy_of_key(aTHX_ environment, LITERAL("TERMINFO")));
    request->terminfo_dirs = system_bytes_of(aTHX_ copy_of_key(aTHX_ environment, LITERAL("TERMINFO_DIRS")));
    request->home = system_bytes_of(aTHX_ copy_of_key(aTHX_ environment, LITERAL("HOME")));
}

static void
free_entry(void *entry)
{
    tc_free_entry((tc_entry *)entry);
}

/* Runs a search, which is a reference to a hash of:
 *
 *   name      the terminal
 *   termcap   the value of TERMCAP
 *   files     the termcap files, in an array
 *   terminfo  the %ENV by which to find terminfo; without it, terminfo is not searched
 *   tainting  whether -T is on
 *
 * The entry lasts until the XSUB returns or dies. `*source` is set to a copy of its source.
 */
static const tc_entry *
load_entry(pTHX_ load_function load, SV *search_reference, SV **source)
{
    HV *search = (HV *)referent_of(aTHX_ search_reference, SVt_PVHV);
    SV *termcap = copy_of_key(aTHX_ search, LITERAL("termcap"));
    SV *files = copy_of_key(aTHX_ search, LITERAL("files"));
    SV *environment = copy_of_key(aTHX_ search, LITERAL("terminfo"));
    SV *tainting = copy_of_key(aTHX_ search, LITERAL("tainting"));
    const bool is_tainting = SvTRUE(tainting);
    tc_request request;
    tc_entry *entry;

    Zero(&request, 1, tc_request);
    request.name = file_bytes_of(aTHX_ copy_of_key(aTHX_ search, LITERAL("name")));
    request.termcap = file_bytes_of(aTHX_ termcap);
    request.vet_path = is_tainting;
    request.use_terminfo = SvTRUE(environment);
    if (SvOK(files))
        read_termcap_files(aTHX_ (AV *)referent_of(aTHX_ files, SVt_PVAV), &request);
    if (request.use_terminfo)
        read_terminfo_places(aTHX_ (HV *)referent_of(aTHX_ environment, SVt_PVHV), &request);

    entry = load(&request);
    if (!entry)
        croak_in_perl(aTHX_ LITERAL(PANIC_MESSAGE));
    SAVEDESTRUCTOR(free_entry, entry);

    /* As in core, the text is tainted and the capabilities are not. */
    *source = set_text(aTHX_ sv_newmortal(), entry->source.data, entry->source.len, FALSE);
    if (is_tainting) {
        if (entry->source.data && (entry->was_read || SvTAINTED(termcap)))
            SvTAINTED_on(*source);
        end_tainted_statement(aTHX);
    }
    return entry;
}

/* Sets `$hash->{_name}`, unless it is defined. */
static void
set_unless_defined(pTHX_ HV *hash, const tc_capability *capability)
{
    short_key room;
    SV **slot = hv_fetch(hash, capability_key(aTHX_ capability->name, room), (I32)capability->name.len + 1, 1);
    SV *sv = slot ? *slot : &PL_sv_yes;

    if (SvMAGICAL(sv))
        mg_get(keep_alive(aTHX_ sv));
    if (SvOK(sv))
        return;
    if (capability->kind == TC_FLAG)
        sv_setiv(sv, 1);
    else
        set_text(aTHX_ sv, capability->string.data, capability->string.len, FALSE);
    SvSETMAGIC(sv);
}

/* Sets `$hash->{_name}` in a hash that has no magic. */
HOT void
overwrite(pTHX_ HV *hash, const tc_capability *capability)
{
    short_key room;
    SV *sv = capability->kind == TC_FLAG ? newSViv(1) : newSVpvn(capability->string.data, capability->string.len);

    (void)hv_store(hash, capability_key(aTHX_ capability->name, room), (I32)capability->name.len + 1, sv, 0);
}

/* Whether the hash is an ordinary one, with no keys but the three that Tgetent has set. */
static bool
is_unfilled(pTHX_ HV *hash)
{
    return !SvMAGICAL(hash) && !SvREADONLY(hash) && hv_iterinit(hash) == 3;
}

/* The caller's value wins, then the entry's first mention, then the default. */
static void
store_capabilities(pTHX_ HV *hash, const tc_entry *entry)
{
    static const tc_capability defaults[] = {
        { TC_STRING, 0, { LITERAL("\0") }, { LITERAL("pc") }, { NULL, 0 } },
        { TC_STRING, 0, { LITERAL("\b") }, { LITERAL("bc") }, { NULL, 0 } },
    };
    size_t i;

    if (is_unfilled(aTHX_ hash)) {
        /* Storing is faster than testing first. It goes backwards, so that a name's first mention
         * overwrites any later one. */
        hv_ksplit(hash, 2 * entry->count);
        for (i = entry->count; i > 0; i--)
            overwrite(aTHX_ hash, &entry->capabilities[i - 1]);
    }
    else
        for (i = 0; i < entry->count; i++)
            set_unless_defined(aTHX_ hash, &entry->capabilities[i]);
    for (i = 0; i < sizeof defaults / sizeof *defaults; i++)
        set_unless_defined(aTHX_ hash, &defaults[i]);
}
