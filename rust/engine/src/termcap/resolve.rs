//! Builds an entry from its own fields and those it inherits through `tc=`.

use super::files::{Files, Position};
use super::lines::{self, is_blank};
use super::{escape, field, Fallback};
use crate::limits::{Limit, TC_DEPTH, TC_IN_TERMINFO};
use crate::{Entry, LoadError, Value};
use memchr::memchr;
use std::collections::BTreeSet;

/// Core notices a cycle at its 33rd `tc=` in the files, and its message names that one.
const CORE_NOTICES_AT: usize = 33;

/// Resolves an entry that is not from a file.
pub(super) fn from_text(
    name: &[u8],
    text: &[u8],
    files: &mut Files<'_>,
    fallback: Fallback<'_>,
) -> Result<Entry, LoadError> {
    Resolver::new(name, files, fallback).resolve(text, None)
}

/// Resolves the entry for `name`, if the files have one.
pub(super) fn from_files(
    name: &[u8],
    files: &mut Files<'_>,
    fallback: Fallback<'_>,
) -> Result<Option<Entry>, LoadError> {
    let position = match files.find(name, 0)? {
        Some(position) => position,
        None => return Ok(None),
    };
    let mut resolver = Resolver::new(name, files, fallback);
    let text = resolver.read(position)?;
    resolver.resolve(&text, Some(position)).map(Some)
}

struct Resolver<'a, 'f> {
    terminal: &'a [u8],
    files: &'a mut Files<'f>,
    fallback: Fallback<'a>,
    /// The names that the fallback was asked for, and whether it had each.
    asked: Vec<(Vec<u8>, bool)>,
    entry: Entry,
    /// The bytes that may still be read before the entry is too large.
    budget: usize,
    /// The entries being read, outermost first, each with the name that led to it.
    open: Vec<(Option<Position>, Vec<u8>)>,
    /// The entries already included. A second copy could add nothing, as the first mention wins.
    included: BTreeSet<Position>,
    /// The depth of the last of the deepest `tc=` fields, and its name if it led nowhere.
    last_reference: (usize, Option<Vec<u8>>),
    separator: Separator,
    has_newlines: bool,
}

/// What has passed since the last field. `$self->{TERMCAP}` has to be core's text, and core's
/// tidying drops all empty fields but only the first blank one between two others.
#[derive(Clone, Copy)]
struct Separator {
    follows_names: bool,
    dropped_blank: bool,
}

impl<'a, 'f> Resolver<'a, 'f> {
    fn new(terminal: &'a [u8], files: &'a mut Files<'f>, fallback: Fallback<'a>) -> Self {
        Self {
            terminal,
            files,
            fallback,
            asked: Vec::new(),
            entry: Entry::new(),
            budget: Limit::Entry.bytes(),
            open: Vec::new(),
            included: BTreeSet::new(),
            last_reference: (0, None),
            separator: Separator {
                follows_names: true,
                dropped_blank: false,
            },
            has_newlines: false,
        }
    }

    fn resolve(mut self, text: &[u8], position: Option<Position>) -> Result<Entry, LoadError> {
        if position.is_none() {
            self.budget -= text.len();
            self.has_newlines = memchr(b'\n', text).is_some();
        }
        let body = body_of(text);
        self.entry.text.reserve(text.len());
        self.entry
            .text
            .extend_from_slice(&text[..text.len() - body.len()]);
        self.open.push((position, Vec::new()));
        self.add_fields(body, position.map_or(0, |position| position.file))?;
        // Core passes over a missing entry unless it is the last that it looks for, and it looks
        // breadth first. Entries that work with core must still load.
        match self.last_reference {
            (_, Some(missing)) => Err(LoadError::NotInFiles(missing)),
            (_, None) => Ok(self.entry),
        }
    }

    fn read(&mut self, position: Position) -> Result<Vec<u8>, LoadError> {
        let text = lines::join(self.files.text_at(position), self.budget)
            .ok_or_else(|| self.too_large())?;
        self.budget -= text.len();
        self.entry.was_read = true;
        Ok(text)
    }

    /// Adds the fields of an entry from the file at place `file`, then those that it inherits.
    fn add_fields(&mut self, body: &[u8], file: usize) -> Result<(), LoadError> {
        let mut references = Vec::new();
        let mut rest = Some(body);
        while let Some(body) = rest {
            let (text, after) = field::split_first(body);
            rest = after;
            match field::without_indent(text) {
                [b't', b'c', b'=', name @ ..] if !name.is_empty() => {
                    references.push(lines::first_line(name).0);
                }
                _ => self.add_field(text, rest.is_some()),
            }
        }
        references
            .iter()
            .try_for_each(|name| self.inherit(name, file))
    }

    fn add_field(&mut self, text: &[u8], closed: bool) {
        if text.is_empty() {
            return;
        }
        if closed && !self.separator.dropped_blank && is_blank(text) {
            self.separator.dropped_blank = true;
            return;
        }
        self.entry.text.extend_from_slice(text);
        if closed {
            self.entry.text.push(b':');
        }
        // Core strips the indent of every field but the first.
        let text = if self.separator.follows_names {
            text
        } else {
            field::without_indent(text)
        };
        self.separator = Separator {
            follows_names: false,
            dropped_blank: false,
        };
        // Only the TERMCAP variable can hold a newline here, and a field stops at it.
        let text = if self.has_newlines && text.iter().any(|&byte| matches!(byte, b'\n' | b'\r')) {
            lines::first_line(text).0
        } else {
            text
        };
        match field::classify(text) {
            Some((name, Value::String(encoded))) => self
                .entry
                .push_string(name, |value| escape::decode(encoded, value)),
            Some((name, value)) => self.entry.push(name, value),
            None => {}
        }
    }

    fn inherit(&mut self, name: &[u8], first_file: usize) -> Result<(), LoadError> {
        let depth = self.open.len();
        let found = self.files.find(name, first_file)?;
        let is_missing = found.is_none() && !self.inherit_from_fallback(name)?;
        if depth >= self.last_reference.0 {
            self.last_reference = (depth, is_missing.then(|| name.to_vec()));
        }
        let position = match found {
            Some(position) => position,
            None => return Ok(()),
        };
        if let Some(reopened) = self.open.iter().position(|(open, _)| *open == found) {
            return Err(self.cycle(reopened, name));
        }
        if !self.included.insert(position) {
            return Ok(());
        }
        if depth > TC_DEPTH {
            return Err(LoadError::TooDeep(name.to_vec()));
        }
        let text = self.read(position)?;
        self.close_last_field();
        self.open.push((found, name.to_vec()));
        self.add_fields(body_of(&text), position.file)?;
        self.open.pop();
        Ok(())
    }

    /// Adds the fields that the fallback has for `name`. Returns whether it has such an entry.
    fn inherit_from_fallback(&mut self, name: &[u8]) -> Result<bool, LoadError> {
        if let Some(&(_, was_found)) = self.asked.iter().find(|(asked, _)| asked == name) {
            return Ok(was_found);
        }
        let inherited = match self.fallback {
            None => return Ok(false),
            Some(_) if self.asked.len() == TC_IN_TERMINFO => {
                return Err(LoadError::TooManyInTerminfo(name.to_vec()))
            }
            Some(find) => find(name)?,
        };
        self.asked.push((name.to_vec(), inherited.is_some()));
        if let Some(inherited) = &inherited {
            let left = self.budget.checked_sub(inherited.text.len());
            self.budget = left.ok_or_else(|| self.too_large())?;
            self.entry.was_read = true;
            self.close_last_field();
            self.add_fields(body_of(&inherited.text), 0)?;
        }
        Ok(inherited.is_some())
    }

    fn close_last_field(&mut self) {
        if !self.entry.text.ends_with(b":") {
            self.entry.text.push(b':');
        }
    }

    fn too_large(&self) -> LoadError {
        LoadError::TooLarge(self.terminal.to_vec(), Limit::Entry)
    }

    /// The error for `tc=name`, which leads back to the open entry at depth `reopened`.
    fn cycle(&self, reopened: usize, name: &[u8]) -> LoadError {
        let chain = || {
            self.open
                .iter()
                .map(|(_, name)| name.as_slice())
                .chain([name])
        };
        let endless = chain().chain(chain().skip(reopened + 1).cycle());
        let uncounted = usize::from(self.open[0].0.is_none());
        let noticed = { endless }.nth(CORE_NOTICES_AT + uncounted);
        LoadError::Cycle(noticed.unwrap_or(name).to_vec())
    }
}

/// Returns what follows the names field. To core, an entry without a colon is all body.
fn body_of(text: &[u8]) -> &[u8] {
    &text[memchr(b':', text).map_or(0, |colon| colon + 1)..]
}
