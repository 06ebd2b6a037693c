# The XSUBs behind Term::Cap::Terminfo's methods. Cap.xs includes this file.

MODULE = Term::Cap    PACKAGE = Term::Cap::Terminfo

void
tparm(...)
  PREINIT:
    enum { SELF, CAPNAME, VALUES };
    short_output room;
    tc_buffer out = { room, sizeof room, 0 };
    tc_number values[TC_MOST_VALUES];
    HV *strings = NULL;
    HE *entry;
    I32 count;
  CODE:
    if (take_arguments(aTHX_ ax, items, items) && SvPOK(ARGUMENT(CAPNAME)) && items <= VALUES + TC_MOST_VALUES)
        strings = plain_hash(plain_value(aTHX_ plain_hash(ST(SELF)), LITERAL("str")));
    if (!strings)
        HAND_OVER("Term::Cap::Terminfo::_tparm", items);
    if (!(entry = hv_fetch_ent(strings, ST(CAPNAME), 0, 0))) {
        ST(0) = sv_newmortal();
        XSRETURN(1);
    }
    for (count = 0; VALUES + count < items; count++)
        if (!read_number(aTHX_ ST(VALUES + count), &values[count]))
            HAND_OVER("Term::Cap::Terminfo::_tparm", items);
    if (SvGMAGICAL(HeVAL(entry)) || !is_bytes(HeVAL(entry))
        || !tc_tparm_of_integers(bytes_of(HeVAL(entry)), values, count, &out) || out.len > sizeof room)
        HAND_OVER("Term::Cap::Terminfo::_tparm", items);
    ST(0) = short_result(aTHX_ room, out.len);
    XSRETURN(1);

MODULE = Term::Cap    PACKAGE = Term::Cap::Private    PREFIX = tc_

void
evaluate(...)
  PREINIT:
    enum { CAPNAME, STRING, VARIABLES, IS_WIDE, VALUES };
    short_output room;
    tc_buffer out = { room, sizeof room, 0 };
    tc_tparm_call call;
    tc_bytes variables;
    tc_status status;
    size_t i;
  PPCODE:
    /* tparm's work. Returns the text, the variables, and each pause's place and milliseconds; or only why it failed. */
    take_arguments(aTHX_ ax, items, items);
    Zero(&call, 1, tc_tparm_call);
    call.utf8 = SvIOKp(ARGUMENT(IS_WIDE)) && SvIVX(ARGUMENT(IS_WIDE));
    call.value_count = items > VALUES ? items - VALUES : 0;
    for (i = 0; i < call.value_count && i < TC_MOST_VALUES; i++) {
        SV *value = ST(VALUES + i);

        /* A number is what Perl prints for it. A dualvar, such as Perl's false, keeps both of its parts. */
        if (SvOK(value) && !SvPOKp(value))
            value = sv_2mortal(newSVpvf("%" SVf, SVfARG(value)));
        call.values[i].is_number = SvPOKp(value) && (SvCUR(value) ? SvNIOK(value) || looks_like_number(value) : SvNIOKp(value));
        call.values[i].number = call.values[i].is_number ? SvNV(value) : 0;
        call.values[i].text = text_of(aTHX_ value, call.utf8);
    }
    call.string = text_of(aTHX_ ARGUMENT(STRING), call.utf8);
    call.capname = bytes_of(ARGUMENT(CAPNAME));
    variables = bytes_of(ARGUMENT(VARIABLES));
    if (variables.len == sizeof call.variables)
        Copy(variables.data, call.variables, variables.len, char);
    do
        status = tc_tparm(&call, &out);
    while (grew_to_fit(aTHX_ &out));

    XSprePUSH;
    mXPUSHs(newSVpvn_utf8(out.data, out.len, call.utf8));
    if (status == TC_FAILED)
        XSRETURN(1);
    mXPUSHp(call.variables, sizeof call.variables);
    for (i = 0; i < call.pause_count; i++) {
        mXPUSHu(call.utf8 ? utf8_length((U8 *)out.data, (U8 *)out.data + call.pauses[i].offset) : call.pauses[i].offset);
        mXPUSHn(call.pauses[i].milliseconds);
    }

void
standard_names()
  PREINIT:
    tc_bytes names;
    int kind;
  PPCODE:
    /* Returns the table of the flags, that of the numbers and that of the strings. */
    for (kind = TC_FLAG; kind <= TC_STRING; kind++) {
        tc_standard_names((tc_kind)kind, &names);
        mXPUSHp(names.data, names.len);
    }

U32
tc_colour_at(U8 index)

U8
tc_best_index(U32 colour, U32 count)

void
window_size(IN_OUTLIST int columns, IN_OUTLIST int lines, SV *columns_variable, SV *lines_variable)
  CODE:
    tc_window_size(bytes_of(columns_variable), bytes_of(lines_variable), &columns, &lines);

void
tc_tty_size(int descriptor, OUTLIST int columns, OUTLIST int lines)

void
flush(SV *glob)
  CODE:
    if (IoOFP(sv_2io(glob))) /* null would mean every handle */
        PerlIO_flush(IoOFP(sv_2io(glob)));

double
tc_sleep_once(double seconds)
