//! Builds an entry from its fields. Also builds the entry's text, cleaned up in the same way as
//! core's `$self->{TERMCAP}`.

use super::lines::{self, is_blank};
use super::{escape, field};
use crate::{Entry, Value};

pub(super) struct Builder {
    entry: Entry,
    /// Whether a field may contain a newline. Only fields from the `TERMCAP` variable can.
    has_newlines: bool,
    has_fields: bool,
    /// Whether the previous field was whitespace and was dropped. Core drops every empty field, but
    /// only every other field in a run of whitespace-only fields, starting with the first.
    dropped_blank: bool,
}

impl Builder {
    /// Starts an entry whose text begins with `names` and will be about `size` bytes long.
    pub fn new(names: &[u8], size: usize, has_newlines: bool) -> Self {
        let mut entry = Entry::new();
        entry.text.reserve(size);
        entry.text.extend_from_slice(names);
        Self {
            entry,
            has_newlines,
            has_fields: false,
            dropped_blank: false,
        }
    }

    /// Adds a field, given its source text. `closed` says whether a colon follows it.
    pub fn add_field(&mut self, text: &[u8], closed: bool) {
        if text.is_empty() {
            return;
        }
        if closed && !self.dropped_blank && is_blank(text) {
            self.dropped_blank = true;
            return;
        }
        self.entry.text.extend_from_slice(text);
        if closed {
            self.entry.text.push(b':');
        }
        match field::classify(self.part_that_core_parses(text)) {
            Some((name, Value::String(encoded))) => self
                .entry
                .push_string(name, |value| escape::decode(encoded, value)),
            Some((name, value)) => self.entry.push(name, value),
            None => {}
        }
        (self.has_fields, self.dropped_blank) = (true, false);
    }

    /// Returns the part of a field that core parses. Core strips the indentation from every field
    /// except the first, and stops at a newline.
    fn part_that_core_parses<'a>(&self, mut text: &'a [u8]) -> &'a [u8] {
        if self.has_fields {
            text = field::without_indent(text);
        }
        if self.has_newlines && text.iter().any(|&byte| matches!(byte, b'\n' | b'\r')) {
            text = lines::first_line(text).0;
        }
        text
    }

    /// Makes sure that the text ends in a colon, so that an inherited entry's fields can follow.
    pub fn close_last_field(&mut self) {
        if !self.entry.text.ends_with(b":") {
            self.entry.text.push(b':');
        }
    }

    /// Returns the entry. See [`Entry::was_read`] for the meaning of `was_read`.
    pub fn finish(mut self, was_read: bool) -> Entry {
        self.entry.was_read = was_read;
        self.entry
    }
}
