//! Gathers fields into an entry, and into its text as core tidies it for `$self->{TERMCAP}`.

use super::lines::{self, is_blank};
use super::{escape, field};
use crate::{Entry, Value};

pub(super) struct Builder {
    entry: Entry,
    /// Whether a field can hold a newline, as only one from the `TERMCAP` variable can.
    has_newlines: bool,
    has_fields: bool,
    /// Core drops every empty field, but only the first blank one between two others.
    dropped_blank: bool,
}

impl Builder {
    /// Starts an entry whose text opens with `names`, and will be about `size` bytes long.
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

    /// Adds a field as it is written. It is `closed` if a colon follows it.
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
        match field::classify(self.what_core_reads_of(text)) {
            Some((name, Value::String(encoded))) => self
                .entry
                .push_string(name, |value| escape::decode(encoded, value)),
            Some((name, value)) => self.entry.push(name, value),
            None => {}
        }
        (self.has_fields, self.dropped_blank) = (true, false);
    }

    /// Core strips the indent of every field but the first, and stops at a newline.
    fn what_core_reads_of<'a>(&self, mut text: &'a [u8]) -> &'a [u8] {
        if self.has_fields {
            text = field::without_indent(text);
        }
        if self.has_newlines && text.iter().any(|&byte| matches!(byte, b'\n' | b'\r')) {
            text = lines::first_line(text).0;
        }
        text
    }

    /// Prepares for the fields of another entry.
    pub fn close_last_field(&mut self) {
        if !self.entry.text.ends_with(b":") {
            self.entry.text.push(b':');
        }
    }

    /// Returns the entry. `was_read` says that some of it came from outside the request.
    pub fn finish(mut self, was_read: bool) -> Entry {
        self.entry.was_read = was_read;
        self.entry
    }
}
