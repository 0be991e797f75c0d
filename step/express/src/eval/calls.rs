//! Calls functions and procedures, and remembers what functions gave.

use std::mem::take;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::statements::Flow;
use super::{Eval, Machine, Stop};
use crate::schema::code::{Algorithm, Expr};
use crate::schema::{AlgorithmId, Symbol};
use crate::syntax::operators::Logical;
use crate::value::{Data, InstanceIndex, Tag, Value};

/// A call that took fewer steps is quicker to repeat than to keep.
const WORTH_KEEPING: u64 = 24;

/// The result of each call, and the candidates that it raised if it was given an unrelated member.
pub(super) type Cache = FxHashMap<(AlgorithmId, SmallVec<[(Atom, Tag); 2]>), (Value, Box<[u32]>)>;

/// An argument that is cheap to compare.
#[derive(PartialEq, Eq, Hash)]
pub(super) enum Atom {
    Indeterminate,
    Logical(Logical),
    Integer(i64),
    Real(u64),
    String(Symbol),
    Item(Symbol),
    Instance(InstanceIndex),
    Unrelated(usize),
}

fn atom(value: &Value) -> Option<(Atom, Tag)> {
    let atom = match value.data {
        Data::Indeterminate => Atom::Indeterminate,
        Data::Logical(truth) => Atom::Logical(truth),
        Data::Integer(integer) => Atom::Integer(integer),
        Data::Real(real) => Atom::Real(real.to_bits()),
        Data::String(text) => Atom::String(text),
        Data::Item(item) => Atom::Item(item),
        Data::Instance(instance) => Atom::Instance(instance),
        Data::Unrelated(column) => Atom::Unrelated(column),
        Data::Bits(_) | Data::Built(_) | Data::Aggregate(_) => return None,
    };
    Some((atom, value.tag))
}

impl<'a> Machine<'a> {
    pub(super) fn call_function(&mut self, id: AlgorithmId, arguments: &'a [Expr]) -> Eval {
        let function = &self.schema[id];
        let mut values = SmallVec::<[Value; 4]>::new();
        for argument in arguments {
            values.push(self.eval_or_unrelated(argument)?);
        }
        if let Some(found) = self.search(id, &values)? {
            return Ok(found);
        }
        // A nested function can read variables besides its parameters.
        let atoms = values
            .iter()
            .map(atom)
            .collect::<Option<_>>()
            .filter(|_| function.level == 0);
        let Some(key) = atoms.map(|atoms| (id, atoms)) else {
            return self.run_function(function, values);
        };
        if let Some((value, candidates)) = self.calls.get(&key) {
            self.steps += candidates.len() as u64;
            self.pruning.add_candidates(candidates);
            return Ok(value.clone());
        }
        let (steps, candidates) = (self.steps, self.pruning.candidates_so_far());
        let value = self.run_function(function, values)?;
        if self.steps - steps >= WORTH_KEEPING {
            self.calls.insert(
                key,
                (
                    value.clone(),
                    self.pruning.candidates_since(candidates).into(),
                ),
            );
        }
        Ok(value)
    }

    fn run_function(&mut self, function: &'a Algorithm, arguments: SmallVec<[Value; 4]>) -> Eval {
        let result = self.run(function, arguments, |machine, returned| {
            match &function.result {
                Some(ty) => machine.convert(returned, ty),
                None => Ok(returned),
            }
        });
        result.map_err(|stop| match stop {
            Stop::Undefined(cause) if !cause.starts_with("in ") => {
                Stop::Undefined(format!("in {}, {cause}", function.name).into())
            }
            stop => stop,
        })
    }

    pub(super) fn call_procedure(
        &mut self,
        within: &'a Algorithm,
        id: AlgorithmId,
        arguments: &'a [Expr],
    ) -> Eval<()> {
        let procedure = &self.schema[id];
        let values = arguments
            .iter()
            .map(|argument| self.eval(argument))
            .collect::<Eval<Vec<_>>>()?;
        let values: Vec<_> = self.run(procedure, values, |machine, _| {
            Ok((0..arguments.len())
                .map(|slot| take(machine.local(slot)))
                .collect())
        })?;
        for ((parameter, target), value) in procedure.variables.iter().zip(arguments).zip(values) {
            if parameter.by_reference {
                self.assign(within, target, value)?;
            }
        }
        Ok(())
    }

    /// Runs an algorithm, and then `finish` on what it returned, while its variables still exist.
    pub fn run<T>(
        &mut self,
        algorithm: &'a Algorithm,
        arguments: impl IntoIterator<Item = Value>,
        finish: impl FnOnce(&mut Self, Value) -> Eval<T>,
    ) -> Eval<T> {
        self.in_frame(arguments, |machine| {
            let entry = (algorithm, machine.base);
            if machine.running.len() <= algorithm.level {
                machine.running.resize(algorithm.level + 1, entry);
            }
            let interrupted = std::mem::replace(&mut machine.running[algorithm.level], entry);
            let result = machine
                .run_body(algorithm)
                .and_then(|returned| finish(machine, returned));
            machine.running[algorithm.level] = interrupted;
            result
        })
    }

    fn run_body(&mut self, algorithm: &'a Algorithm) -> Eval {
        self.spend(algorithm.variables.len())?;
        self.stack
            .resize(self.base + algorithm.variables.len(), Value::default());
        for (slot, variable) in algorithm.variables.iter().enumerate() {
            let value = match &variable.initial {
                Some(initial) => self.eval(initial)?,
                None => self.local(slot).clone(),
            };
            *self.local(slot) = self.convert(value, &variable.ty)?;
        }
        Ok(match self.block(algorithm, &algorithm.body)? {
            Flow::Return(value) => value,
            _ => Value::default(),
        })
    }
}
