//! Entity instances and scopes.

use super::{Parser, Refusal, StatementError, Step};
use crate::store::InstanceRow;
use crate::{Rule, limits};

impl Parser<'_> {
    /// Reads instances until another token comes, or one that starts at or after `stop`.
    pub(super) fn instances_until(&mut self, stop: usize, depth: usize) -> Result<(), Refusal> {
        while self.next_token() == b'#' && self.cursor.at < stop {
            self.entity_instance(depth)?;
        }
        Ok(())
    }

    /// entity_instance = entity_instance_name "=" [ scope ] ( simple_record | subsuper_record ) ";"
    #[inline]
    fn entity_instance(&mut self, depth: usize) -> Result<(), Refusal> {
        let start = self.cursor.at;
        let result = self.id().and_then(|id| {
            self.instance = Some(id);
            self.expect(b'=', "`=`")?;
            if self.next_token() == b'&' {
                self.scope(depth + 1)?;
            }
            self.instance_records()
        });
        let outcome = self.end_statement(start, result);
        if let Some(id) = self.instance.take() {
            self.push_instance(id, start);
        }
        outcome
    }

    #[inline]
    pub(super) fn push_instance(&mut self, id: u64, offset: usize) {
        let data = &mut self.out.data;
        let records_end = data.records.len() as u32;
        data.instances.push(InstanceRow {
            id,
            offset: offset as u32,
            records_end,
        });
    }

    #[inline]
    fn instance_records(&mut self) -> Step<()> {
        if !self.eat(b'(') {
            return self.simple_record("an entity name");
        }
        self.subsuper_record()
    }

    /// subsuper_record = "(" simple_record { simple_record } ")"
    fn subsuper_record(&mut self) -> Step<()> {
        let (start, first) = (self.cursor.at - 1, self.out.data.records.len());
        self.simple_record("an entity name")?;
        while !self.eat(b')') {
            self.simple_record("an entity name or `)`")?;
        }
        let data = &mut self.out.data;
        if data.records.len() == first + 1 {
            data.bracketed.push(data.instances.len() as u32);
        }
        // The order is that of the full names, so what may be a short name cannot be judged.
        let names = data.records[first..]
            .iter()
            .map(|record| data.names.get(record.keyword));
        let full_names = names.filter(|name| name.len() > 6 || name.contains('_'));
        let mut pairs = full_names.clone().zip(full_names.skip(1));
        if let Some((before, after)) = pairs.find(|(before, after)| before > after) {
            let message = format!("{after} must come before {before}");
            self.report(Rule::ComplexOrder, start, message);
        }
        Ok(())
    }

    /// scope = "&SCOPE" { entity_instance } "ENDSCOPE" [ export_list ]
    ///
    /// Ids are unique in the whole file, so the instances of a scope join all others.
    #[cold]
    fn scope(&mut self, depth: usize) -> Step<()> {
        let refuse = |refusal| Box::new(StatementError::Refusal(refusal));
        if depth > limits::NESTING {
            return Err(refuse(Refusal::Nesting(self.cursor.at, "scopes")));
        }
        if !self.eat_word("&SCOPE") {
            return self.unexpected("an entity name");
        }
        let owner = self.instance.take();
        let inner = self.instances_until(usize::MAX, depth);
        self.instance = owner;
        inner.map_err(refuse)?;
        if !self.eat_word("ENDSCOPE") {
            return self.unexpected("an instance or `ENDSCOPE`");
        }
        if self.eat(b'/') {
            self.export_list()
        } else {
            Ok(())
        }
    }

    /// export_list = "/" entity_instance_name { "," entity_instance_name } "/"
    fn export_list(&mut self) -> Step<()> {
        loop {
            if self.next_token() != b'#' {
                return self.unexpected("the id of an exported instance");
            }
            self.id()?;
            if !self.eat(b',') {
                return self.expect(b'/', "`,` or `/`");
            }
        }
    }
}
