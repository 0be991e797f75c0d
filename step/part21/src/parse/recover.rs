//! Explains a syntax error, and finds where to go on.

use super::cursor::{Cursor, is_name_byte};
use super::{Parser, Refusal, StatementError, Step, fault};
use crate::{Rule, strings};

/// The most characters of a token that a message quotes.
const QUOTED: usize = 32;
/// The most bytes of a string that is believed after an error.
const LONGEST_SKIPPED: usize = 256;

impl Parser<'_> {
    /// The fault for a token that is not the one wanted.
    #[cold]
    pub(super) fn unexpected<T>(&mut self, wanted: &str) -> Step<T> {
        let at = self.cursor.at;
        if self.is_in_last_token() {
            let message = format!("the file ends where {wanted} is due");
            return fault(Rule::Truncated, self.end_of_text(), message);
        }
        if { self.cursor }.eat_word("/*") {
            return fault(Rule::UnclosedComment, at, "this comment is never closed");
        }
        if let Some(start) = self.runaway_string() {
            let message = "this string is not closed before the end of its instance";
            return fault(Rule::UnclosedString, start, message);
        }
        let hint = match self.last_string.end == at && is_name_byte(self.cursor.raw()) {
            true => "; an apostrophe inside a string is written twice",
            false => "",
        };
        let message = format!("expected {wanted}, found `{}`{hint}", self.token_text());
        fault(Rule::UnexpectedToken, at, message)
    }

    /// Whether nothing is left but what may be the start of a token.
    pub(super) fn is_in_last_token(&self) -> bool {
        let rest = self.cursor.bytes.get(self.cursor.at..).unwrap_or_default();
        let is_partial = |&byte: &u8| is_name_byte(byte) || b"+-.!&/".contains(&byte);
        let token = rest
            .iter()
            .take(256)
            .take_while(|byte| is_partial(byte))
            .count();
        rest[token..].iter().all(u8::is_ascii_whitespace)
    }

    pub(super) fn end_of_text(&self) -> usize {
        self.cursor.bytes.trim_ascii_end().len()
    }

    fn token_text(&self) -> String {
        let rest = &self.source[self.source.floor_char_boundary(self.cursor.at)..];
        let mut characters = rest.chars();
        let first = characters.next();
        let is_word = |next: &char| next.is_ascii_alphanumeric() || "_-.#".contains(*next);
        let more = if first.as_ref().is_some_and(is_word) {
            QUOTED
        } else {
            0
        };
        first
            .into_iter()
            .chain(characters.take(more).take_while(is_word))
            .collect()
    }

    /// The start of the string just read, if it seems to have swallowed the end of its statement.
    fn runaway_string(&self) -> Option<usize> {
        let string = self.last_string.clone();
        let between = self.cursor.bytes.get(string.end..self.cursor.at)?;
        if !between.iter().all(u8::is_ascii_whitespace) {
            return None;
        }
        self.swallowed_end(string.clone()).map(|_| string.start)
    }

    /// The offset after the first `;` in a range that ends a line or comes before an instance.
    fn swallowed_end(&self, range: std::ops::Range<usize>) -> Option<usize> {
        let bytes = self.cursor.bytes;
        let ends = memchr::memchr_iter(b';', &bytes[range.clone()]).map(|at| range.start + at + 1);
        ends.into_iter().find(|&end| {
            let mut ahead = Cursor::new(bytes, end);
            while matches!(ahead.raw(), b' ' | b'\t') {
                ahead.at += 1;
            }
            matches!(ahead.raw(), b'\r' | b'\n') || ahead.sees_instance()
        })
    }

    /// Takes the `;` of a statement that started at `start`, or else reports its fault, forgets its
    /// records and moves to the next statement.
    #[inline(always)]
    pub(super) fn end_statement(&mut self, start: usize, body: Step<()>) -> Result<(), Refusal> {
        match body {
            Ok(()) if self.eat(b';') => Ok(()),
            body => self.recover(start, body),
        }
    }

    #[cold]
    fn recover(&mut self, start: usize, body: Step<()>) -> Result<(), Refusal> {
        let next = self.cursor;
        if body.is_ok() && (next.sees_instance() || self.sees_section_word()) {
            // Only the `;` is missing, so nothing is lost.
            let end = next.bytes[..next.at].trim_ascii_end().len();
            self.report(Rule::UnexpectedToken, end, "expected `;` here");
        } else if let Err(fault) = body.and_then(|()| self.unexpected::<()>("`;`")) {
            match *fault {
                StatementError::Refusal(refusal) => return Err(refusal),
                StatementError::Syntax {
                    rule,
                    offset,
                    message,
                } => self.skip(start, rule, offset, message),
            }
        }
        self.check_errors()
    }

    fn skip(&mut self, start: usize, rule: Rule, offset: usize, message: String) {
        if !(rule == Rule::Truncated && self.out.is_truncated) {
            self.report(rule, offset, message);
        }
        self.forget_records();
        let end = self.cursor.bytes.len();
        match rule {
            Rule::Truncated => (self.out.is_truncated, self.cursor.at) = (true, end),
            Rule::UnclosedString => self.cursor.at = self.swallowed_end(offset..end).unwrap_or(end),
            _ if self.cursor.bytes[offset..].starts_with(b";") => self.cursor.at = offset + 1,
            _ => self.skip_statement(self.resume_from(start, offset)),
        }
        self.last_string = 0..0;
    }

    /// An instance that lacks its end takes the next one's id for a value, and fails at the `=`.
    fn resume_from(&self, start: usize, offset: usize) -> usize {
        let before = self.cursor.bytes[start..offset].trim_ascii_end();
        let digits = before
            .iter()
            .rev()
            .take_while(|byte| byte.is_ascii_digit())
            .count();
        let id = (start + before.len()).saturating_sub(digits + 1);
        let is_next = id > start && Cursor::new(self.cursor.bytes, id).sees_instance();
        if is_next { id } else { offset.max(start + 1) }
    }

    /// Drops what has been stored since the last instance.
    pub(super) fn forget_records(&mut self) {
        let data = &mut self.out.data;
        data.records.truncate(
            data.instances
                .last()
                .map_or(0, |row| row.records_end as usize),
        );
        data.cells.truncate(
            data.records
                .last()
                .map_or(0, |row| (row.first + row.length) as usize),
        );
        data.bracketed
            .pop_if(|index| *index as usize == data.instances.len());
        self.stack.clear();
    }

    /// Moves past the next `;`, or up to the next instance or section keyword if that comes first.
    fn skip_statement(&mut self, from: usize) {
        self.cursor.at = from;
        while !self.cursor.is_at_end() {
            let at = self.cursor.at;
            let starts_line = matches!(self.cursor.bytes[at - 1], b'\r' | b'\n');
            match self.cursor.raw() {
                b';' => return self.cursor.at += 1,
                b'#' if self.cursor.sees_instance() => return,
                b'A'..=b'Z' if starts_line && self.sees_section_word() => return,
                b'/' if self.eat_comment() => {}
                b'\'' => self.skip_string(),
                _ => self.cursor.at += 1,
            }
        }
    }

    /// After an error an apostrophe may as well close a string as open one, so a string is
    /// believed only if it keeps within its statement and is followed by `,` or `)`.
    fn skip_string(&mut self) {
        let start = self.cursor.at + 1;
        let is_believable = |&end: &usize| {
            let next = self.cursor.bytes[end..].trim_ascii_start().first();
            matches!(next, Some(b',' | b')')) && self.swallowed_end(start..end).is_none()
        };
        let window = &self.source[..self.source.floor_char_boundary(start + LONGEST_SKIPPED)];
        self.cursor.at = strings::walk(window, start, |_| {})
            .end
            .filter(is_believable)
            .unwrap_or(start);
    }
}
