//! Splits a schema into tokens and drops its remarks.

use crate::error::{Loaded, SchemaError};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum TokenKind {
    Word,
    Symbol,
    Integer,
    Real,
    Binary,
    String,
    EncodedString,
    End,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'s> {
    pub kind: TokenKind,
    /// The whole token, with any quotes.
    pub text: &'s str,
    pub offset: usize,
    pub line: u32,
}

/// Longest first, so that the first match is the right one.
const LONG_SYMBOLS: [&str; 9] = [":<>:", ":=:", ":=", "<=", ">=", "<>", "<*", "**", "||"];
const SHORT_SYMBOLS: &[u8] = b".,;:*+-=\\/<>[]{}|()?";

/// All tokens of `text`. The last is always [`TokenKind::End`].
pub(super) fn tokens(text: &str) -> Loaded<Vec<Token<'_>>> {
    let offset = if text.starts_with('\u{feff}') { 3 } else { 0 };
    let mut lexer = Lexer {
        text,
        offset,
        line: 1,
    };
    let mut tokens = Vec::new();
    loop {
        lexer.skip_blanks()?;
        let (offset, line) = (lexer.offset, lexer.line);
        let kind = lexer.token()?;
        tokens.push(Token {
            kind,
            text: &text[offset..lexer.offset],
            offset,
            line,
        });
        if kind == TokenKind::End {
            return Ok(tokens);
        }
    }
}

struct Lexer<'s> {
    text: &'s str,
    offset: usize,
    line: u32,
}

impl Lexer<'_> {
    fn rest(&self) -> &[u8] {
        &self.text.as_bytes()[self.offset..]
    }

    fn advance(&mut self) {
        if matches!(self.rest(), [b'\n', ..]) || self.at_bare_carriage_return() {
            self.line = self.line.saturating_add(1);
        }
        self.offset += 1;
    }

    fn at_bare_carriage_return(&self) -> bool {
        matches!(self.rest(), [b'\r', next, ..] if *next != b'\n')
    }

    fn advance_while(&mut self, wanted: impl Fn(u8) -> bool) {
        while self.rest().first().is_some_and(|&byte| wanted(byte)) {
            self.advance();
        }
    }

    fn skip_blanks(&mut self) -> Loaded<()> {
        loop {
            match self.rest() {
                // Old editors end a file with 0x1A.
                [b' ' | b'\t'..=b'\r' | 0x1a, ..] => self.advance(),
                [0xc2, 0xa0, ..] => self.offset += 2,
                [b'-', b'-', ..] => self.advance_while(|byte| byte != b'\n' && byte != b'\r'),
                [b'(', b'*', ..] => self.embedded_remark()?,
                _ => return Ok(()),
            }
        }
    }

    /// `embedded_remark = '(*' { character | embedded_remark } '*)'`
    fn embedded_remark(&mut self) -> Loaded<()> {
        let line = self.line;
        let mut depth = 0_usize;
        loop {
            match self.rest() {
                [b'(', b'*', ..] => depth += 1,
                [b'*', b')', ..] => depth -= 1,
                [] => {
                    return Err(SchemaError::new(
                        line,
                        "this remark is never closed by `*)`",
                    ));
                }
                _ => {
                    self.advance();
                    continue;
                }
            }
            self.offset += 2;
            if depth == 0 {
                return Ok(());
            }
        }
    }

    fn token(&mut self) -> Loaded<TokenKind> {
        match self.rest() {
            [] => Ok(TokenKind::End),
            [b'a'..=b'z', ..] => {
                self.advance_while(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
                Ok(TokenKind::Word)
            }
            [b'0'..=b'9', ..] => Ok(self.number()),
            [b'%', b'0' | b'1', ..] => {
                self.advance();
                self.advance_while(|byte| byte == b'0' || byte == b'1');
                Ok(TokenKind::Binary)
            }
            [b'\'', ..] => {
                while self.rest().starts_with(b"'") {
                    self.quoted(b'\'')?;
                }
                Ok(TokenKind::String)
            }
            [b'"', ..] => self.quoted(b'"').map(|()| TokenKind::EncodedString),
            _ => self.symbol(),
        }
    }

    /// `real_literal = digits [ '.' [ digits ] [ 'e' [ sign ] digits ] ]`
    fn number(&mut self) -> TokenKind {
        self.advance_while(|byte| byte.is_ascii_digit());
        if !self.rest().starts_with(b".") {
            return TokenKind::Integer;
        }
        self.advance();
        self.advance_while(|byte| byte.is_ascii_digit());
        if let [b'e', b'0'..=b'9', ..] | [b'e', b'+' | b'-', b'0'..=b'9', ..] = self.rest() {
            self.offset += 2;
            self.advance_while(|byte| byte.is_ascii_digit());
        }
        TokenKind::Real
    }

    fn quoted(&mut self, quote: u8) -> Loaded<()> {
        let line = self.line;
        self.advance();
        self.advance_while(|byte| byte != quote);
        if self.rest().is_empty() {
            return Err(SchemaError::new(line, "this string is never closed"));
        }
        self.advance();
        Ok(())
    }

    fn symbol(&mut self) -> Loaded<TokenKind> {
        let rest = self.rest();
        if let Some(long) = LONG_SYMBOLS
            .iter()
            .find(|long| rest.starts_with(long.as_bytes()))
        {
            self.offset += long.len();
        } else if SHORT_SYMBOLS.contains(&rest[0]) {
            self.offset += 1;
        } else {
            let found = self.text[self.offset..].chars().next().unwrap_or_default();
            let message = format!("the character {found:?} has no place in EXPRESS");
            return Err(SchemaError::new(self.line, message));
        }
        Ok(TokenKind::Symbol)
    }
}
