//! Supplies capabilities that termcap programs expect but that terminfo entries leave implicit.

use crate::output::terminfo::sample;
use crate::terminfo::{Standard, Stored, Terminfo};
use crate::{delay, Entry, Value};

const ATTRIBUTES: Standard = Standard::named("sgr");
const ATTRIBUTES_OFF: Standard = Standard::named("sgr0");
const ALTERNATE_SET_OFF: Standard = Standard::named("rmacs");
const INIT_3: Standard = Standard::named("is3");
const TERMCAP_INIT_2: Standard = Standard::named("OTi2");
const RESET_1: Standard = Standard::named("rs1");
const RESET_2: Standard = Standard::named("rs2");
const RESET_3: Standard = Standard::named("rs3");
const TERMCAP_RESET: Standard = Standard::named("OTrs");
const INSERT_CHARACTER: Standard = Standard::named("ich1");
const INSERT_CHARACTERS: Standard = Standard::named("ich");
const INSERT_MODE: [Standard; 2] = [Standard::named("smir"), Standard::named("rmir")];
const NEWLINE: Standard = Standard::named("nel");
const LINEFEED_IS_NEWLINE: Standard = Standard::named("OTNL");
const UNDERLINE: Standard = Standard::named("smul");
const STANDOUT_GLITCH: Standard = Standard::named("xmc");
const UNDERLINE_GLITCH: Standard = Standard::named("OTug");

/// Sets `me`, `i2`, `rs`, `NL` and `ug` to what termcap programs expect. Strings stay in terminfo
/// notation.
pub fn apply_conventions(terminfo: &mut Terminfo) {
    if let Some(reset) = reset_that_keeps_the_character_set(terminfo) {
        terminfo.set(ATTRIBUTES_OFF, Some(Stored::String(&reset)));
    }
    rename(terminfo, INIT_3, TERMCAP_INIT_2);
    if !terminfo.has(RESET_1) && !terminfo.has(RESET_3) {
        rename(terminfo, RESET_2, TERMCAP_RESET);
    }
    if terminfo.string(NEWLINE) == Some(b"\n") {
        terminfo.set(LINEFEED_IS_NEWLINE, Some(Stored::Flag));
    }
    if terminfo.has(UNDERLINE) && terminfo.get(UNDERLINE_GLITCH).is_none() {
        terminfo.copy(STANDOUT_GLITCH, UNDERLINE_GLITCH);
    }
}

/// Adds empty `im` and `ei` strings if the terminal can insert characters but has no insert mode,
/// because termcap programs use `ic` only inside insert mode.
///
/// This is not part of [`apply_conventions`], whose result libtermcap's `tgetstr` reads, because
/// libtinfo's `tgetstr` does not return these empty strings.
pub(super) fn add_empty_insert_mode(terminfo: &Terminfo, entry: &mut Entry) {
    let can_insert = terminfo.has(INSERT_CHARACTER) || terminfo.has(INSERT_CHARACTERS);
    if can_insert && !terminfo.has(INSERT_MODE[0]) {
        for switch in INSERT_MODE.iter().filter(|&&it| terminfo.get(it).is_none()) {
            entry.push(&switch.code(), Value::String(b""));
        }
    }
}

fn rename(terminfo: &mut Terminfo, from: Standard, to: Standard) {
    if terminfo.has(from) && !terminfo.has(to) {
        terminfo.copy(from, to);
        terminfo.set(from, None);
    }
}

/// Returns a value for `me` that does not switch character sets: `\E[m` or `\E[0m`, followed by the
/// trailing delay of `sgr`. Returns `None` unless `sgr`, with every attribute off, sends only that
/// reset and `rmacs`, which shows that the reset alone turns the attributes off.
fn reset_that_keeps_the_character_set(terminfo: &Terminfo) -> Option<Vec<u8>> {
    let rmacs = without_delays(terminfo.string(ALTERNATE_SET_OFF)?);
    let all_off = sample(terminfo.string(ATTRIBUTES)?, 0)?;
    let sent = without_delays(&all_off);
    let reset = match (&sent[..], &rmacs[..]) {
        (_, b"") => None,
        (b"\x1b[0;10m", b"\x1b[10m") => Some(&b"\x1b[0m"[..]),
        (sent, rmacs) => sent
            .strip_prefix(rmacs)
            .or_else(|| sent.strip_suffix(rmacs)),
    };
    let reset = reset.filter(|&reset| reset == b"\x1b[m" || reset == b"\x1b[0m")?;
    let (before_delay, _) = delay::split_final(&all_off);
    Some([reset, &all_off[before_delay.len()..]].concat())
}

fn without_delays(string: &[u8]) -> Vec<u8> {
    let mut sent = Vec::with_capacity(string.len());
    delay::append_text(string, &mut sent);
    sent
}
