//! Turns a terminfo entry into a termcap one.

use super::codes::{self, FLAGS, NUMBERS, PARAMETERISED, STRINGS};
use super::compiled::{Slot, Terminal};
use super::derive::{self, EXIT_ATTRIBUTES, GRAPHICS_MAP};
use super::{listing, notation, reset, Conversion};
use crate::limits::Limit;
use crate::output;
use crate::termcap::escape::{self, NUL_STAND_IN};
use crate::termcap::{field, names};
use crate::{Entry, LoadError, Source, Value};

pub(super) fn to_entry(
    mut terminal: Terminal<'_>,
    name: &[u8],
    conversion: Conversion,
) -> Result<Entry, LoadError> {
    derive::apply(&mut terminal.standard, conversion);
    let write = |attributes_off: &Option<Vec<u8>>| {
        let mut writer = Writer {
            entry: Entry::new(Source::Terminfo),
            conversion,
            scratch: Vec::with_capacity(256),
        };
        writer.names(terminal.names, name);
        writer
            .standard(&terminal, attributes_off.as_deref())
            .and_then(|()| writer.extended(&terminal))
            .map(|()| writer.entry)
            .map_err(|limit| LoadError::TooLarge(name.to_vec(), limit))
    };

    let trimmed = reset::attributes_off(&terminal.standard, true);
    let entry = write(&trimmed)?;
    if conversion == Conversion::Infocmp && listing::remaps_lines(&terminal.standard) {
        let untrimmed = reset::attributes_off(&terminal.standard, false);
        if untrimmed != trimmed && !listing::keeps_switches(&entry) {
            return write(&untrimmed);
        }
    }
    Ok(entry)
}

/// Writes each capability twice: as a value, and as a field of the entry's text.
struct Writer {
    entry: Entry,
    conversion: Conversion,
    scratch: Vec<u8>,
}

impl Writer {
    /// Writes a names field by which the text is found again under the name that was asked for.
    fn names(&mut self, listed: &[u8], asked: &[u8]) {
        let text = &mut self.entry.text;
        text.extend(listed.iter().map(|&byte| match byte {
            b':' => b'=',
            0..=0x1f => b' ',
            _ => byte,
        }));
        text.push(b':');
        if !text[0].is_ascii_alphanumeric() || !names::contains(text, asked) {
            text.splice(..0, [asked, b"|"].concat());
        }
    }

    fn standard(
        &mut self,
        terminal: &Terminal<'_>,
        attributes_off: Option<&[u8]>,
    ) -> Result<(), Limit> {
        let section = &terminal.standard;
        for (code, &slot) in codes::iter(FLAGS).zip(&section.flags) {
            self.slot(code, slot, |writer, ()| writer.field(code, Value::Flag))?;
        }
        for (code, &slot) in codes::iter(NUMBERS).zip(&section.numbers) {
            self.slot(code, slot, |writer, number| writer.number(code, number))?;
        }
        for (place, (code, &slot)) in codes::iter(STRINGS).zip(&section.strings).enumerate() {
            self.slot(code, slot, |writer, string| match place {
                EXIT_ATTRIBUTES => writer.string(code, attributes_off.unwrap_or(string), |_| false),
                GRAPHICS_MAP if writer.conversion == Conversion::Infocmp => {
                    writer.string(code, &derive::sorted_graphics_map(string), |_| false)
                }
                _ => writer.string(code, string, |_| codes::contains(PARAMETERISED, &code)),
            })?;
        }
        Ok(())
    }

    /// These follow the standard ones, so a name that is taken keeps its standard meaning.
    fn extended(&mut self, terminal: &Terminal<'_>) -> Result<(), Limit> {
        let section = &terminal.extended;
        let mut codes = terminal.extended_names.iter().map(|name| match **name {
            [first, second] if field::is_code(first, second) && *name != b"tc" => {
                Some([first, second])
            }
            _ => None,
        });
        for (&slot, code) in section.flags.iter().zip(&mut codes) {
            if let Some(code) = code {
                self.slot(code, slot, |writer, ()| writer.field(code, Value::Flag))?;
            }
        }
        for (&slot, code) in section.numbers.iter().zip(&mut codes) {
            if let Some(code) = code {
                self.slot(code, slot, |writer, number| writer.number(code, number))?;
            }
        }
        for (&slot, code) in section.strings.iter().zip(&mut codes) {
            if let Some(code) = code {
                self.slot(code, slot, |writer, string| {
                    writer.string(code, string, output::is_terminfo_notation)
                })?;
            }
        }
        Ok(())
    }

    #[inline]
    fn slot<T>(
        &mut self,
        code: [u8; 2],
        slot: Slot<T>,
        write: impl FnOnce(&mut Self, T),
    ) -> Result<(), Limit> {
        match slot {
            Slot::Absent => return Ok(()),
            Slot::Cancelled => self.field(code, Value::Cancelled),
            Slot::Present(value) => write(self, value),
        }
        // Many strings can share one offset, so a small file can make a large entry.
        if self.entry.text.len() > Limit::Entry.bytes() {
            return Err(Limit::Entry);
        }
        Ok(())
    }

    fn number(&mut self, code: [u8; 2], number: i32) {
        self.field(code, Value::Number(number.to_string().as_bytes()));
    }

    fn string(
        &mut self,
        code: [u8; 2],
        string: &[u8],
        is_parameterised: impl FnOnce(&[u8]) -> bool,
    ) {
        if notation::is_plain(string) {
            return self.field(code, Value::String(string));
        }
        let mut rewritten = std::mem::take(&mut self.scratch);
        rewritten.clear();
        let usable = notation::to_termcap(string, is_parameterised(string), &mut rewritten)
            .is_some()
            && (self.conversion == Conversion::Infocmp
                || notation::is_faithful(string, &rewritten));
        if !usable {
            rewritten.clear();
            rewritten.extend_from_slice(string);
        }
        for byte in rewritten.iter_mut().filter(|byte| **byte == NUL_STAND_IN) {
            *byte = 0;
        }
        self.field(code, Value::String(&rewritten));
        self.scratch = rewritten;
    }

    #[inline]
    fn field(&mut self, code: [u8; 2], value: Value<'_>) {
        self.entry.push(&code, value);
        let text = &mut self.entry.text;
        text.extend_from_slice(&code);
        match value {
            Value::Flag => {}
            Value::Cancelled => text.push(b'@'),
            Value::Number(_) => text.push(b'#'),
            Value::String(_) => text.push(b'='),
        }
        escape::encode(value.bytes(), text);
        text.push(b':');
    }
}
