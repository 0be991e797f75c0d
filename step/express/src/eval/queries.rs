//! QUERY, and the search for what made a rule false.

use super::{Eval, Machine, undefined};
use crate::schema::builtin::Builtin;
use crate::schema::code::{Expr, Query};
use crate::syntax::operators::{AggregateKind, Binary, Logical, Unary};
use crate::value::{Aggregate, Data, Value};

/// A member that a query found, although a rule wants that query empty.
pub(crate) struct Found {
    pub member: Value,
    /// What the innermost such queries in its condition found for this member.
    pub causes: Vec<Value>,
}

impl<'a> Machine<'a> {
    pub(super) fn query(&mut self, query: &'a Query) -> Eval {
        let source = self.eval(&query.source)?;
        let aggregate = match &source.data {
            Data::Aggregate(aggregate) => aggregate,
            Data::Indeterminate => return Ok(source),
            _ => return undefined(format!("it queries {}", source.kind())),
        };
        let mut members = Vec::new();
        if let Some(candidates) = self.candidates(query, aggregate)? {
            for member in candidates
                .into_iter()
                .map(|position| &aggregate.members()[position as usize])
            {
                members.extend(self.select(query, member)?);
            }
        } else {
            let keeps_places = aggregate.shape.kind == AggregateKind::Array;
            for member in aggregate.members() {
                members.extend(
                    self.select(query, member)?
                        .or_else(|| keeps_places.then(Value::default)),
                );
            }
        }
        Ok(Aggregate::new(aggregate.shape, members).into())
    }

    /// The member, if it meets the condition.
    pub(super) fn select(&mut self, query: &'a Query, member: &Value) -> Eval<Option<Value>> {
        self.spend(1)?;
        *self.local(query.variable) = member.clone();
        let selected = !member.is_indeterminate() && self.truth(&query.condition)? == Logical::True;
        Ok(selected.then(|| member.clone()))
    }

    /// The members of those queries that give `condition` the value `outcome` by not being empty.
    pub fn found_by(&mut self, condition: &'a Expr, outcome: bool) -> Eval<Vec<Found>> {
        match condition {
            Expr::Unary(Unary::Not, operand) => self.found_by(operand, !outcome),
            Expr::Binary(Binary::And | Binary::Or, operands) => {
                let mut found = Vec::new();
                for operand in operands.iter() {
                    if self
                        .truth(operand)
                        .is_ok_and(|truth| truth == outcome.into())
                    {
                        found.extend(self.found_by(operand, outcome)?);
                    }
                }
                Ok(found)
            }
            Expr::Binary(operator, operands) => match emptiness_test(*operator, operands) {
                Some((count, when_empty)) if when_empty != outcome => self.counted(count),
                _ => Ok(Vec::new()),
            },
            _ => Ok(Vec::new()),
        }
    }

    /// The members that `SIZEOF(QUERY(…))`, or a sum of such, counts.
    fn counted(&mut self, count: &'a Expr) -> Eval<Vec<Found>> {
        let mut found = Vec::new();
        match count {
            Expr::Binary(Binary::Add, operands) => {
                for operand in operands.iter() {
                    found.extend(self.counted(operand)?);
                }
            }
            Expr::Builtin(Builtin::SizeOf, arguments) => {
                let selection = self.eval(&arguments[0])?;
                for member in selection.as_aggregate().map_or(&[][..], Aggregate::members) {
                    found.push(Found {
                        member: member.clone(),
                        causes: self.causes(&arguments[0], member)?,
                    });
                }
            }
            _ => {}
        }
        Ok(found)
    }

    fn causes(&mut self, selection: &'a Expr, member: &Value) -> Eval<Vec<Value>> {
        let Expr::Query(query) = selection else {
            return Ok(Vec::new());
        };
        *self.local(query.variable) = member.clone();
        let innermost = |found: Found| {
            if found.causes.is_empty() {
                vec![found.member]
            } else {
                found.causes
            }
        };
        let causes = self
            .found_by(&query.condition, true)?
            .into_iter()
            .flat_map(innermost);
        Ok(causes
            .filter(|cause| cause.as_instance().is_some())
            .collect())
    }
}

/// If a comparison asks whether a count is zero: the count, and the answer when it is.
fn emptiness_test(operator: Binary, operands: &[Expr; 2]) -> Option<(&Expr, bool)> {
    use Binary::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
    use Expr::Integer;
    match (operator, operands) {
        (Equal | LessOrEqual, [count, Integer(0)]) | (Less, [count, Integer(1)]) => {
            Some((count, true))
        }
        (Equal | GreaterOrEqual, [Integer(0), count]) | (Greater, [Integer(1), count]) => {
            Some((count, true))
        }
        (NotEqual | Greater, [count, Integer(0)]) | (GreaterOrEqual, [count, Integer(1)]) => {
            Some((count, false))
        }
        (NotEqual | Less, [Integer(0), count]) | (LessOrEqual, [Integer(1), count]) => {
            Some((count, false))
        }
        _ => None,
    }
}
