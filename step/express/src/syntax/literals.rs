//! Productions for literals.

use super::ast::ExprKind;
use super::lexer::TokenKind;
use super::operators::Logical;
use super::parser::Parser;
use crate::error::Loaded;

impl<'s> Parser<'s> {
    /// `literal = binary_literal | logical_literal | real_literal | string_literal | '?'`
    pub fn literal(&mut self) -> Loaded<ExprKind<'s>> {
        let token = self.peek();
        let literal = match (token.kind, token.text) {
            (TokenKind::Integer, digits) => digits.parse().ok().map(ExprKind::Integer),
            (TokenKind::Real, digits) => digits
                .parse()
                .ok()
                .filter(|real: &f64| real.is_finite())
                .map(ExprKind::Real),
            (TokenKind::Binary, bits) => Some(ExprKind::Bits(&bits[1..])),
            (TokenKind::String, _) => Some(ExprKind::String(simple_string_literal(
                self.as_written(token),
            ))),
            (TokenKind::EncodedString, text) => encoded_string_literal(text).map(ExprKind::String),
            (_, "true") => Some(ExprKind::Logical(Logical::True)),
            (_, "false") => Some(ExprKind::Logical(Logical::False)),
            (_, "unknown") => Some(ExprKind::Logical(Logical::Unknown)),
            (_, "?") => Some(ExprKind::Indeterminate),
            _ => return Err(self.expected("an expression")),
        };
        let literal = literal.ok_or_else(|| match token.kind {
            TokenKind::EncodedString => {
                self.expected("eight hexadecimal digits for each character")
            }
            _ => self.expected("a number that fits in 64 bits"),
        })?;
        self.advance();
        Ok(literal)
    }
}

/// `simple_string_literal = \q { \q \q | not_quote } \q`
fn simple_string_literal(quoted: &str) -> String {
    quoted[1..quoted.len() - 1].replace("''", "'")
}

/// `encoded_string_literal = '"' { octet octet octet octet } '"'`
fn encoded_string_literal(quoted: &str) -> Option<String> {
    let character = |digits: &[u8]| {
        let digit = |code, &byte: &u8| Some(code << 4 | char::from(byte).to_digit(16)?);
        char::from_u32(
            digits
                .iter()
                .try_fold(0_u32, digit)
                .filter(|_| digits.len() == 8)?,
        )
    };
    quoted.as_bytes()[1..quoted.len() - 1]
        .chunks(8)
        .map(character)
        .collect()
}
