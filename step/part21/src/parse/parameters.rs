//! Records and their parameters.

use super::{Parser, Refusal, StatementError, Step};
use crate::cell::{Cell, Content};
use crate::limits;
use crate::store::RecordRow;

impl Parser<'_> {
    /// simple_record = keyword "(" [ parameter_list ] ")"
    #[inline]
    pub(super) fn simple_record(&mut self, wanted: &str) -> Step<()> {
        self.next_token();
        let text = &self.cursor.bytes[self.cursor.at..];
        let keyword = match self.recent_names.find(text, &self.out.data.names) {
            Some((keyword, length)) => {
                self.cursor.at += length;
                keyword
            }
            None => self
                .keyword(wanted)
                .inspect(|&keyword| self.recent_names.note(text, keyword))?,
        };
        let (first, length) = self.parameter_list(1)?;
        self.out.data.records.push(RecordRow {
            keyword,
            first,
            length,
        });
        Ok(())
    }

    /// "(" [ parameter { "," parameter } ] ")". Gives the first cell and the length.
    pub(super) fn parameter_list(&mut self, depth: usize) -> Step<(u32, u32)> {
        self.open_bracket(depth)?;
        let base = self.stack.len();
        if !self.eat(b')') {
            loop {
                let cell = self.parameter(depth)?;
                self.stack.push(cell);
                if !self.eat(b',') {
                    break;
                }
            }
            self.expect(b')', "`,` or `)`")?;
        }
        let cells = &mut self.out.data.cells;
        let place = (cells.len() as u32, (self.stack.len() - base) as u32);
        // Most lists are so short that a call to copy them costs more than the copying.
        match self.stack[base..] {
            [a] => cells.push(a),
            [a, b] => cells.extend_from_slice(&[a, b]),
            [a, b, c] => cells.extend_from_slice(&[a, b, c]),
            [a, b, c, d] => cells.extend_from_slice(&[a, b, c, d]),
            ref many => cells.extend_from_slice(many),
        }
        self.stack.truncate(base);
        Ok(place)
    }

    #[inline(always)]
    fn open_bracket(&mut self, depth: usize) -> Step<()> {
        self.expect(b'(', "`(`")?;
        if depth > limits::NESTING {
            return Err(Box::new(StatementError::Refusal(Refusal::Nesting(
                self.cursor.at - 1,
                "brackets",
            ))));
        }
        Ok(())
    }

    /// parameter = typed_parameter | "$" | "*" | integer | real | string | entity_instance_name
    ///           | enumeration | binary | list
    #[inline(always)]
    fn parameter(&mut self, depth: usize) -> Step<Cell> {
        match self.next_token() {
            b'#' if !self.sees_name_after_one() => self.reference(),
            b'\'' => self.string(),
            b'(' => self.list(depth + 1),
            b'.' if self.sees_name_after_one() => self.enumeration(),
            b'0'..=b'9' | b'-' | b'+' | b'.' => self.number(),
            b'$' => Ok(self.mark(Content::Unset)),
            b'*' => Ok(self.mark(Content::Derived)),
            b'"' => self.binary(),
            b'#' | b'@' | b'<' => self.external_value(),
            _ => self.typed_parameter(depth + 1),
        }
    }

    #[inline(always)]
    fn mark(&mut self, content: Content) -> Cell {
        self.cursor.at += 1;
        Cell::new(content)
    }

    #[inline(always)]
    fn reference(&mut self) -> Step<Cell> {
        let id = self.id()?;
        Ok(match Cell::holds_id(id) {
            true => Cell::new(Content::Id(id)),
            false => Cell::new(Content::WideId(self.out.data.widen(id))),
        })
    }

    /// list = "(" [ parameter { "," parameter } ] ")"
    #[inline(always)]
    fn list(&mut self, depth: usize) -> Step<Cell> {
        let (first, length) = self.parameter_list(depth)?;
        if let Ok(length) = u16::try_from(length) {
            return Ok(Cell::new(Content::List(first, length)));
        }
        let long_lists = &mut self.out.data.long_lists;
        long_lists.push((first, length));
        Ok(Cell::new(Content::LongList(long_lists.len() as u32 - 1)))
    }

    /// typed_parameter = keyword "(" parameter ")"
    #[inline(never)]
    fn typed_parameter(&mut self, depth: usize) -> Step<Cell> {
        let (start, lower_case) = (self.cursor.at, self.lower_case);
        let keyword = self.keyword("a value")?;
        if self.next_token() != b'(' && !self.cursor.is_at_end() {
            (self.cursor.at, self.lower_case) = (start, lower_case);
            return self.unexpected("a value");
        }
        self.open_bracket(depth)?;
        let value = self.parameter(depth)?;
        self.expect(b')', "`)` after the one value of a typed parameter")?;
        let cells = &mut self.out.data.cells;
        cells.extend([Cell::new(Content::Enumeration(keyword)), value]);
        Ok(Cell::new(Content::Typed(cells.len() as u32 - 2)))
    }
}
