//! Turns a terminfo entry into a termcap one.

use super::codes::{self, FLAGS, NUMBERS, STRINGS};
use super::compiled::{Section, Slot, Terminal};
use super::derive::{self, EXIT_ATTRIBUTES, GRAPHICS_MAP};
use super::{listing, notation, reset, Conversion};
use crate::limits::Limit;
use crate::output::is_terminfo_notation;
use crate::termcap::escape::NUL_STAND_IN;
use crate::termcap::{field, names, text};
use crate::{Entry, LoadError, Source, Value};

pub(super) fn to_entry(
    mut terminal: Terminal<'_>,
    name: &[u8],
    conversion: Conversion,
) -> Result<Entry, LoadError> {
    derive::apply(&mut terminal.standard, conversion);
    let names = names_field(terminal.names, name);
    let as_infocmp = matches!(conversion, Conversion::Infocmp);
    let sorted_map = terminal.standard.strings[GRAPHICS_MAP]
        .present()
        .filter(|_| as_infocmp)
        .and_then(derive::sorted_graphics_map);
    let trimmed = reset::attributes_off(&terminal.standard, true);
    let untrimmed = (as_infocmp && listing::remaps_lines(&terminal.standard))
        .then(|| reset::attributes_off(&terminal.standard, false))
        .filter(|untrimmed| *untrimmed != trimmed);

    // From here on the terminal also borrows the strings made above.
    let mut terminal = terminal;
    let original = terminal.standard.strings[EXIT_ATTRIBUTES];
    let too_large = || LoadError::TooLarge(name.to_vec(), Limit::Entry);
    if let Some(map) = &sorted_map {
        terminal.standard.strings[GRAPHICS_MAP] = Slot::Present(map);
    }
    terminal.standard.strings[EXIT_ATTRIBUTES] = trimmed.as_deref().map_or(original, Slot::Present);
    let mut entry = build(&terminal, &names, conversion).ok_or_else(too_large)?;

    if let Some(untrimmed) = untrimmed
        .as_ref()
        .filter(|_| !listing::keeps_switches(&entry))
    {
        terminal.standard.strings[EXIT_ATTRIBUTES] =
            untrimmed.as_deref().map_or(original, Slot::Present);
        entry = build(&terminal, &names, conversion).ok_or_else(too_large)?;
    }
    Ok(entry)
}

/// Returns a names field by which the text is found again under the name that was asked for.
fn names_field(listed: &[u8], asked: &[u8]) -> Vec<u8> {
    let harmless = |&byte| match byte {
        b':' => b'=',
        0..=0x1f => b' ',
        _ => byte,
    };
    let field: Vec<u8> = listed.iter().map(harmless).chain([b':']).collect();
    if field[0].is_ascii_alphanumeric() && names::contains(&field, asked) {
        return field;
    }
    [asked, b"|", &field].concat()
}

/// Returns `None` if the entry would exceed its limit.
fn build(terminal: &Terminal<'_>, names: &[u8], conversion: Conversion) -> Option<Entry> {
    let mut builder = Builder {
        entry: Entry::new(Source::Terminfo),
        conversion,
        scratch: Vec::with_capacity(256),
    };
    let standard = [FLAGS, NUMBERS, STRINGS].map(|table| codes::iter(table).map(Some));
    builder.section(&terminal.standard, standard, |code, _| {
        codes::is_parameterised(code)
    })?;

    // These come second, so a name that is taken keeps its standard meaning.
    let (flags, rest) = terminal
        .extended_names
        .split_at(terminal.extended.flags.len());
    let (numbers, strings) = rest.split_at(terminal.extended.numbers.len());
    let extended = [flags, numbers, strings].map(|names| names.iter().map(|name| as_code(name)));
    builder.section(&terminal.extended, extended, |_, string| {
        is_terminfo_notation(string)
    })?;

    let mut entry = builder.entry;
    entry.text = text::write(names, &entry);
    (entry.text.len() <= Limit::Entry.bytes()).then_some(entry)
}

fn as_code(name: &[u8]) -> Option<[u8; 2]> {
    match *name {
        [first, second] if field::is_code(first, second) && name != b"tc" => Some([first, second]),
        _ => None,
    }
}

struct Builder {
    entry: Entry,
    conversion: Conversion,
    scratch: Vec<u8>,
}

impl Builder {
    /// Adds each capability that has a code. The codes are those of the flags, numbers and strings.
    fn section(
        &mut self,
        section: &Section<'_>,
        [flags, numbers, strings]: [impl Iterator<Item = Option<[u8; 2]>>; 3],
        is_parameterised: fn([u8; 2], &[u8]) -> bool,
    ) -> Option<()> {
        for (code, flag) in mentioned(flags, &section.flags) {
            self.entry
                .push(&code, flag.map_or(Value::Cancelled, |()| Value::Flag));
        }
        for (code, number) in mentioned(numbers, &section.numbers) {
            let digits = number.map(|number| number.to_string().into_bytes());
            self.entry.push(
                &code,
                digits.as_deref().map_or(Value::Cancelled, Value::Number),
            );
        }
        for (code, string) in mentioned(strings, &section.strings) {
            match string {
                Some(string) if !notation::is_plain(string) => {
                    self.rewrite(string, is_parameterised(code, string));
                    self.entry.push(&code, Value::String(&self.scratch));
                }
                _ => self
                    .entry
                    .push(&code, string.map_or(Value::Cancelled, Value::String)),
            }
            // Many strings can share one offset, so a small file can make a large entry.
            if self.entry.size() > Limit::Entry.bytes() {
                return None;
            }
        }
        Some(())
    }

    /// Leaves the termcap value of `string` in `scratch`.
    #[inline(never)]
    fn rewrite(&mut self, string: &[u8], parameterised: bool) {
        let value = &mut self.scratch;
        value.clear();
        let usable = notation::to_termcap(string, parameterised, value).is_some()
            && match self.conversion {
                Conversion::Infocmp => true,
                Conversion::Library { accepts } => accepts(string, value),
            };
        if !usable {
            value.clear();
            value.extend_from_slice(string);
        }
        for byte in value {
            *byte = if *byte == NUL_STAND_IN { 0 } else { *byte };
        }
    }
}

/// Returns each capability that has a code and is not absent, with its value unless it is cancelled.
#[inline]
fn mentioned<'a, T: Copy>(
    codes: impl Iterator<Item = Option<[u8; 2]>> + 'a,
    slots: &'a [Slot<T>],
) -> impl Iterator<Item = ([u8; 2], Option<T>)> + 'a {
    slots
        .iter()
        .zip(codes)
        .filter_map(|(slot, code)| match slot {
            Slot::Absent => None,
            _ => Some((code?, slot.present())),
        })
}
