//! The cursor over tokens on which the productions are written.

use super::ast::{Name, Schema};
use super::lexer::{Token, TokenKind};
use crate::error::{Loaded, SchemaError};
use crate::limits::SCHEMA_NESTING;

pub(super) struct Parser<'s> {
    source: &'s str,
    tokens: Vec<Token<'s>>,
    position: usize,
    depth: usize,
    /// The declarations read so far.
    pub schema: Schema<'s>,
}

impl<'s> Parser<'s> {
    pub fn new(source: &'s str, tokens: Vec<Token<'s>>) -> Self {
        Self {
            source,
            tokens,
            position: 0,
            depth: 0,
            schema: Schema::default(),
        }
    }

    pub fn peek(&self) -> Token<'s> {
        self.tokens[self.position]
    }

    pub fn advance(&mut self) -> Token<'s> {
        let token = self.peek();
        if token.kind != TokenKind::End {
            self.position += 1;
        }
        token
    }

    /// Whether the next token is this keyword or symbol.
    pub fn at(&self, text: &str) -> bool {
        self.peek().text == text
    }

    pub fn second_is(&self, text: &str) -> bool {
        self.tokens
            .get(self.position + 1)
            .is_some_and(|token| token.text == text)
    }

    pub fn at_name(&self) -> bool {
        self.peek().kind == TokenKind::Word && !is_keyword(self.peek().text)
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.at(text);
        if found {
            self.advance();
        }
        found
    }

    /// Takes the next token if `table` has it, and gives its meaning.
    pub fn eat_one_of<T: Copy>(&mut self, table: &[(&str, T)]) -> Option<T> {
        table
            .iter()
            .find(|(text, _)| self.eat(text))
            .map(|&(_, meaning)| meaning)
    }

    pub fn expect(&mut self, text: &str) -> Loaded<()> {
        if self.eat(text) {
            return Ok(());
        }
        Err(self.expected(&format!("`{}`", text.to_ascii_uppercase())))
    }

    /// `keyword ';'`
    pub fn end(&mut self, keyword: &str) -> Loaded<()> {
        self.expect(keyword)?;
        self.expect(";")
    }

    pub fn name(&mut self) -> Loaded<Name<'s>> {
        if !self.at_name() {
            return Err(self.expected("a name"));
        }
        let Token { text, line, .. } = self.advance();
        Ok(Name { text, line })
    }

    /// `[ keyword production ]`
    pub fn after<T>(
        &mut self,
        keyword: &str,
        production: impl FnOnce(&mut Self) -> Loaded<T>,
    ) -> Loaded<Option<T>> {
        self.eat(keyword).then(|| production(self)).transpose()
    }

    /// `production { separator production }`
    pub fn separated<T>(
        &mut self,
        separator: &str,
        mut production: impl FnMut(&mut Self) -> Loaded<T>,
    ) -> Loaded<Vec<T>> {
        let mut items = vec![production(self)?];
        while self.eat(separator) {
            items.push(production(self)?);
        }
        Ok(items)
    }

    /// `'(' production ')'`
    pub fn parenthesized<T>(
        &mut self,
        production: impl FnOnce(&mut Self) -> Loaded<T>,
    ) -> Loaded<T> {
        self.expect("(")?;
        let inner = production(self)?;
        self.expect(")")?;
        Ok(inner)
    }

    /// `'(' name { ',' name } ')'`
    pub fn name_list(&mut self) -> Loaded<Vec<Name<'s>>> {
        self.parenthesized(|parser| parser.separated(",", Self::name))
    }

    /// Runs a production that may contain itself.
    pub fn nested<T>(&mut self, production: impl FnOnce(&mut Self) -> Loaded<T>) -> Loaded<T> {
        if self.depth == SCHEMA_NESTING {
            return Err(self.too_deep());
        }
        self.depth += 1;
        let result = production(self);
        self.depth -= 1;
        result
    }

    pub fn too_deep(&self) -> SchemaError {
        self.error(format!("this is nested more than {SCHEMA_NESTING} deep"))
    }

    /// A token in its original case.
    pub fn as_written(&self, token: Token) -> &'s str {
        &self.source[token.offset..token.offset + token.text.len()]
    }

    /// The source from `first` up to the next token, on one line and without remarks.
    pub fn text_since(&self, first: Token) -> String {
        let start = self
            .tokens
            .partition_point(|token| token.offset < first.offset);
        let (mut text, mut end) = (String::new(), first.offset);
        for &token in &self.tokens[start..self.position] {
            if token.offset > end && token.text != ")" && !text.ends_with(['(', '.', '\\']) {
                text.push(' ');
            }
            text.push_str(self.as_written(token));
            end = token.offset + token.text.len();
        }
        text
    }

    pub fn error(&self, message: impl Into<String>) -> SchemaError {
        SchemaError::new(self.peek().line, message)
    }

    pub fn expected(&self, wanted: &str) -> SchemaError {
        if self.peek().kind == TokenKind::End {
            return self.error(format!("expected {wanted}, but the schema ends here"));
        }
        let found: String = self.as_written(self.peek()).chars().take(60).collect();
        self.error(format!(
            "expected {wanted}, found `{}`",
            found.escape_debug()
        ))
    }
}

/// The words that cannot be names. Built-in functions, and words that only the second edition
/// reserves, are left out: older schemas name attributes after them.
#[rustfmt::skip]
fn is_keyword(word: &str) -> bool {
    matches!(
        word,
        "abstract" | "aggregate" | "alias" | "and" | "andor" | "array" | "bag" | "begin" | "binary"
        | "boolean" | "by" | "case" | "constant" | "derive" | "div" | "else" | "end" | "end_alias"
        | "end_case" | "end_constant" | "end_entity" | "end_function" | "end_if" | "end_local"
        | "end_procedure" | "end_repeat" | "end_rule" | "end_schema" | "end_subtype_constraint"
        | "end_type" | "entity" | "enumeration" | "escape" | "false" | "for" | "from" | "function"
        | "generic" | "if" | "in" | "integer" | "inverse" | "like" | "list" | "local" | "logical"
        | "mod" | "not" | "number" | "of" | "oneof" | "optional" | "or" | "otherwise" | "procedure"
        | "query" | "real" | "repeat" | "return" | "rule" | "schema" | "select" | "self" | "set"
        | "skip" | "string" | "subtype" | "supertype" | "then" | "to" | "true" | "type" | "unique"
        | "unknown" | "until" | "var" | "where" | "while" | "xor"
    )
}
