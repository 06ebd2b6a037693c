# The XSUBs that find a terminal's entry. Cap.xs includes this file.
# Perl gives them plain copies: first the environment, then their own arguments.

MODULE = Term::Cap    PACKAGE = Term::Cap::Private

void
termcap_files(...)
  PREINIT:
    enum { SYSTEM = AFTER_ENVIRONMENT };
    short_output room;
    tc_buffer out = { room, sizeof room, 0 };
    tc_environment environment;
    tc_status status;
  CODE:
    /* Returns the paths, between NULs. */
    take_arguments(aTHX_ ax, items, TERMINFO); /* only the variables before that one can taint them */
    read_environment(aTHX_ ax, items, &environment);
    do
        status = tc_termcap_files(&environment, bytes_of(ARGUMENT(SYSTEM)), &out);
    while (grew_to_fit(aTHX_ &out));
    return_or_croak(aTHX_ ax, status, newSVpvn(out.data, out.len));
    return;

void
load_termcap(...)
  PREINIT:
    enum { NAME = AFTER_ENVIRONMENT, FILES, SELF };
    tc_environment environment;
    tc_search *search;
    const tc_entry *entry;
    bool fills_hash, is_tainted;
    HV *hash;
    size_t i;
  PPCODE:
    /* Returns why the search failed, an errno, the entry's text, and the keys and values that Perl
     * is to store. C stores them itself in a plain hash that has no capability yet. */
    search = new_search(aTHX_ 0);
    while (!(entry = tc_load_termcap(search, read_environment(aTHX_ ax, items, &environment), bytes_of(ARGUMENT(NAME)),
                                     bytes_of(ARGUMENT(FILES)))))
        wait_for_infocmp(aTHX_ search);
    TAINT_NOT;
    hash = plain_hash(ARGUMENT(SELF));
    fills_hash = hash && !has_a_capability(hash);
    is_tainted = entry->was_read || SvTAINTED(ARGUMENT(TERMCAP));

    mXPUSHs(newSVpvn(entry->failure.data, entry->failure.len));
    mXPUSHi(entry->os_error);
    mXPUSHs(newSVpvn(entry->source.data, entry->source.len));
    if (is_tainted)
        SvTAINTED_on(TOPs); /* as in core, the text is tainted and the capabilities are not */
    if (fills_hash) {
        hv_ksplit(hash, 2 * entry->count);
        for (i = entry->count; i > 0; i--) /* backwards, so that a key's first mention stays */
            store_capability(aTHX_ hash, &entry->capabilities[i - 1]);
    }
    else
        for (i = 0; i < entry->count; i++) {
            mXPUSHp(entry->capabilities[i].key.data, entry->capabilities[i].key.len);
            mXPUSHs(value_of_capability(aTHX_ &entry->capabilities[i]));
        }

void
load_terminfo(...)
  PREINIT:
    enum { NAME = AFTER_ENVIRONMENT, SECONDS_WAITED };
    double seconds_waited = 0;
    tc_environment environment;
    tc_search *search;
    const tc_entry *entry;
    HV *by_kind[TC_STRING + 1];
    size_t i;
  PPCODE:
    /* Returns why the search failed, the path, hashes of the flags, the numbers and the strings, and
     * the seconds that infocmp has now taken. */
    read_real(aTHX_ ARGUMENT(SECONDS_WAITED), &seconds_waited);
    search = new_search(aTHX_ seconds_waited);
    while (!(entry = tc_load_terminfo(search, read_environment(aTHX_ ax, items, &environment), bytes_of(ARGUMENT(NAME)))))
        wait_for_infocmp(aTHX_ search);
    TAINT_NOT;

    mXPUSHs(newSVpvn(entry->failure.data, entry->failure.len));
    mXPUSHs(newSVpvn(entry->source.data, entry->source.len));
    if (entry->source.data)
        SvTAINTED_on(TOPs);
    for (i = TC_FLAG; i <= TC_STRING; i++) {
        by_kind[i] = newHV();
        mXPUSHs(newRV_noinc((SV *)by_kind[i]));
    }
    mXPUSHn(tc_seconds_waited(search));
    hv_ksplit(by_kind[TC_STRING], 2 * entry->count);
    for (i = entry->count; i > 0; i--) /* backwards, so that a name's first mention stays */
        store_capability(aTHX_ by_kind[entry->capabilities[i - 1].kind], &entry->capabilities[i - 1]);
