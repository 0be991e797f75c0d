//! Productions for a schema and its constants.

use super::ast::{Algorithm, Schema, Variable};
use super::lexer::TokenKind;
use super::parser::Parser;
use crate::error::Loaded;

const LONG_FORM: &str = "give a long form, which is one schema that holds all it needs";

impl<'s> Parser<'s> {
    /// `syntax = schema_decl`
    pub fn syntax(mut self) -> Loaded<Schema<'s>> {
        self.schema_decl()?;
        if self.at("schema") {
            return Err(self.error(format!("a second schema starts here; {LONG_FORM}")));
        }
        if self.peek().kind != TokenKind::End {
            return Err(self.expected("nothing after `END_SCHEMA;`"));
        }
        Ok(self.schema)
    }

    /// `schema_decl = SCHEMA schema_id [ schema_version_id ] ';' schema_body END_SCHEMA ';'`
    fn schema_decl(&mut self) -> Loaded<()> {
        self.expect("schema")?;
        self.schema.name = self.name()?;
        if self.peek().kind == TokenKind::String {
            self.advance();
        }
        self.expect(";")?;
        self.schema_body()?;
        self.end("end_schema")
    }

    /// `schema_body = [ constant_decl ] { declaration | rule_decl }`
    fn schema_body(&mut self) -> Loaded<()> {
        let mut algorithms = Vec::new();
        while !self.at("end_schema") {
            if self.at("use") || self.at("reference") {
                return Err(self.error(format!("this schema draws on another; {LONG_FORM}")));
            } else if self.at("constant") {
                let constants = self.constant_decl()?;
                self.schema.constants.extend(constants);
            } else if self.at("rule") {
                let rule = self.rule_decl()?;
                self.schema.rules.push(rule);
            } else if !self.declaration(&mut algorithms)? {
                return Err(self.expected("a declaration or `END_SCHEMA`"));
            }
        }
        self.schema.algorithms = algorithms;
        Ok(())
    }

    /// `declaration = entity_decl | function_decl | procedure_decl | subtype_constraint_decl
    /// | type_decl`
    ///
    /// Says whether there was one.
    pub fn declaration(&mut self, algorithms: &mut Vec<Algorithm<'s>>) -> Loaded<bool> {
        match self.peek().text {
            "entity" => self.entity_decl()?,
            "function" => algorithms.push(self.nested(Self::function_decl)?),
            "procedure" => algorithms.push(self.nested(Self::procedure_decl)?),
            "subtype_constraint" => self.subtype_constraint_decl()?,
            "type" => self.type_decl()?,
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// `constant_decl = CONSTANT { constant_body } END_CONSTANT ';'`
    pub fn constant_decl(&mut self) -> Loaded<Vec<Variable<'s>>> {
        self.expect("constant")?;
        let mut constants = Vec::new();
        while self.at_name() {
            constants.push(self.constant_body()?);
        }
        self.end("end_constant")?;
        Ok(constants)
    }

    /// `constant_body = constant_id ':' instantiable_type ':=' expression ';'`
    fn constant_body(&mut self) -> Loaded<Variable<'s>> {
        let name = self.name()?;
        let ty = self.type_annotation()?;
        self.expect(":=")?;
        let initial = Some(self.expression()?);
        self.expect(";")?;
        Ok(Variable {
            name,
            ty,
            initial,
            by_reference: false,
        })
    }
}
