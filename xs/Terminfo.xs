# The XSUBs behind Term::Cap::Terminfo. Cap.xs includes this file.

MODULE = Term::Cap    PACKAGE = Term::Cap::Terminfo

void
tparm(...)
  PREINIT:
    call_t call;
    tc_tparm_job job;
    short_output room;
    tc_buffer out = { room, sizeof room, 0 };
    SV *result;
  CODE:
    begin_call(aTHX_ &call, ax, items, items);
    if (run_tparm(aTHX_ &call, &job, &out))
        result = result_from_output(aTHX_ &call, out.data, out.len, job.utf8);
    else
        result = sv_newmortal();
    end_call(aTHX_ &call, result);
    XSRETURN(1);

MODULE = Term::Cap    PACKAGE = Term::Cap::Private

void
tparm_with_pauses(...)
  PREINIT:
    call_t call;
    tc_tparm_job job;
    short_output room;
    tc_buffer out = { room, sizeof room, 0 };
    size_t i, start = 0;
  CODE:
    /* As tparm, in pieces: text, a pause in milliseconds, text, and so on. */
    begin_call(aTHX_ &call, ax, items, items);
    if (!run_tparm(aTHX_ &call, &job, &out))
        XSRETURN_EMPTY;
    XSprePUSH;
    for (i = 0; i < job.pause_count; start = job.pauses[i++].offset) {
        XPUSHs(set_text(aTHX_ sv_newmortal(), out.data + start, job.pauses[i].offset - start, job.utf8));
        mXPUSHn(job.pauses[i].milliseconds);
    }
    XPUSHs(set_text(aTHX_ sv_newmortal(), out.data + start, out.len - start, job.utf8));
    XSRETURN(2 * job.pause_count + 1);

void
load_terminfo(SV *search)
  PREINIT:
    static const char kinds[][5] = { "flag", "num", "str" };
    const tc_entry *entry;
    SV *path;
    size_t i;
  CODE:
    /* Returns why the search failed; or undef, the path, and then the kind, capname, varname and
     * value of each capability. */
    entry = load_entry(aTHX_ tc_load_terminfo, search, &path);
    XSprePUSH;
    XPUSHs(set_text(aTHX_ sv_newmortal(), entry->failure.data, entry->failure.len, FALSE));
    XPUSHs(path);
    for (i = 0; i < entry->count; i++) {
        const tc_capability *capability = &entry->capabilities[i];

        mXPUSHs(newSVpv(kinds[capability->kind], 0));
        mXPUSHp(capability->name.data, capability->name.len);
        mXPUSHp(capability->varname.data, capability->varname.len);
        if (capability->kind == TC_STRING)
            mXPUSHp(capability->string.data, capability->string.len);
        else
            mXPUSHi(capability->kind == TC_FLAG ? 1 : capability->number);
    }
    XSRETURN(2 + 4 * entry->count);

void
window_size(SV *columns_variable, SV *lines_variable, int entry_columns, int entry_lines)
  PREINIT:
    tc_size size;
    tc_bytes columns;
  CODE:
    size.columns = entry_columns;
    size.lines = entry_lines;
    keep_alive(aTHX_ lines_variable);
    columns = system_bytes_of(aTHX_ sv_mortalcopy(columns_variable));
    tc_window_size(columns, system_bytes_of(aTHX_ sv_mortalcopy(lines_variable)), &size);
    XST_mIV(0, size.columns);
    XST_mIV(1, size.lines);
    XSRETURN(2);
