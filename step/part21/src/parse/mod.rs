//! The grammar of ISO 10303-21, one function for each production.

mod cursor;
mod edition3;
mod instances;
mod numbers;
mod parallel;
mod parameters;
mod quick;
mod recover;
mod sections;
mod tokens;

use std::collections::HashSet;

use crate::cell::Cell;
use crate::diagnostic::Log;
use crate::store::Store;
use crate::{ReadError, Rule, strings};
use cursor::Cursor;

/// What the parser makes of a file. References are still ids.
#[derive(Default)]
pub(crate) struct Parsed {
    pub data: Store,
    pub header: Store,
    /// Where the header section starts, if there is one and it has no syntax error.
    pub header_offset: Option<usize>,
    /// The ids that a reference section defines.
    pub external_ids: HashSet<u64>,
    pub is_truncated: bool,
    pub not_followed: Vec<String>,
    pub log: Log,
}

pub(crate) fn parse(source: &str, start: usize, log: Log) -> Result<Parsed, ReadError> {
    let mut parser = Parser::new(source, start);
    parser.out.log = log;
    match parser.exchange_file() {
        Ok(()) => Ok(parser.finish()),
        Err(Refusal::Errors(last)) => Err(ReadError::too_many_errors(source, last)),
        Err(Refusal::Nesting(offset, what)) => Err(ReadError::too_deep(source, offset, what)),
    }
}

/// Whether the first token is one that an exchange file, or a piece of one, starts with.
pub(crate) fn starts_like_step(bytes: &[u8]) -> bool {
    let mut cursor = Cursor::new(bytes, 0);
    cursor.skip_blanks();
    cursor.sees("HEADER", b";") || cursor.eat_word("ISO-10303-21")
}

/// Whether `ISO-10303-21;HEADER` is at the very start.
pub(crate) fn starts_with_header(bytes: &[u8]) -> bool {
    let mut cursor = Cursor::new(bytes, 0);
    ["ISO-10303-21", ";", "HEADER"].iter().all(|word| {
        cursor.skip_blanks();
        cursor.eat_word(word)
    })
}

/// The offset and number of each `#12` from an offset on, outside strings and comments.
pub(crate) fn mentions(source: &str, from: usize) -> impl Iterator<Item = (usize, u64)> {
    let mut cursor = Cursor::new(source.as_bytes(), from);
    std::iter::from_fn(move || {
        while !cursor.is_at_end() {
            let byte = cursor.skip_blanks();
            let offset = cursor.at;
            cursor.at += 1;
            match byte {
                b'\'' => cursor.at = strings::walk(source, cursor.at, |_| {}).end?,
                b'#' if let Some(Some(id)) = cursor.digits() => return Some((offset, id)),
                _ => {}
            }
        }
        None
    })
}

/// Why the parser gives up on a file, with the offset.
#[derive(Clone, Copy, Debug)]
enum Refusal {
    Nesting(usize, &'static str),
    Errors((Rule, usize)),
}

/// Why a statement cannot be read.
#[derive(Debug)]
enum StatementError {
    Syntax {
        rule: Rule,
        offset: usize,
        message: String,
    },
    Refusal(Refusal),
}

/// The error is boxed to keep results in registers.
type Step<T> = Result<T, Box<StatementError>>;

fn fault<T>(rule: Rule, offset: usize, message: impl Into<String>) -> Step<T> {
    Err(Box::new(StatementError::Syntax {
        rule,
        offset,
        message: message.into(),
    }))
}

/// A form that is reported once for the file, where it first occurs.
#[derive(Clone, Copy, Default)]
struct Tally {
    first: Option<(usize, Option<u64>)>,
    count: usize,
}

impl Tally {
    fn note(&mut self, offset: usize, instance: Option<u64>) {
        self.add(Self {
            first: Some((offset, instance)),
            count: 1,
        });
    }

    fn add(&mut self, later: Self) {
        self.first = self.first.or(later.first);
        self.count += later.count;
    }
}

struct Parser<'a> {
    source: &'a str,
    cursor: Cursor<'a>,
    out: Parsed,
    /// The values of the lists that are open.
    stack: Vec<Cell>,
    recent_names: quick::RecentNames,
    /// A token without its line breaks.
    scratch: Vec<u8>,
    /// The id of the instance being read.
    instance: Option<u64>,
    /// The offsets of the last string that was read, with its apostrophes.
    last_string: std::ops::Range<usize>,
    /// No comment that starts after this offset is closed.
    unclosed_from: usize,
    /// Whether the header or a section shows that the file is of edition 3.
    is_edition_3: bool,
    lower_case: Tally,
    external_values: Tally,
}

impl<'a> Parser<'a> {
    fn new(source: &'a str, start: usize) -> Self {
        Self {
            source,
            cursor: Cursor::new(source.as_bytes(), start),
            out: Parsed::default(),
            stack: Vec::new(),
            scratch: Vec::new(),
            instance: None,
            last_string: 0..0,
            recent_names: quick::RecentNames::default(),
            unclosed_from: usize::MAX,
            is_edition_3: false,
            lower_case: Tally::default(),
            external_values: Tally::default(),
        }
    }

    fn report(&mut self, rule: Rule, offset: usize, message: impl Into<String>) {
        self.out.log.add(rule, offset, self.instance, message);
    }

    fn check_errors(&self) -> Result<(), Refusal> {
        self.out
            .log
            .overflow()
            .map_or(Ok(()), |last| Err(Refusal::Errors(last)))
    }

    fn finish(mut self) -> Parsed {
        if let Some((offset, instance)) = self.lower_case.first {
            let count = self.lower_case.count;
            let message = format!("lower case where upper case is due ({count} in the file)");
            self.out.log.add(Rule::LowerCase, offset, instance, message);
        }
        if self.external_values.count > 0 {
            let count = self.external_values.count;
            self.not_followed(format!("the constants and external values ({count})"));
        }
        self.out
    }
}
