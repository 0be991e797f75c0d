//! Evaluates expressions and runs algorithms on a population.
//!
//! Nothing in EXPRESS can change the population, so results are cached freely. Two further means
//! keep ISO's rules from being quadratic: [`searches`] and [`query_pruning`].

mod aggregates;
mod arithmetic;
mod assignment;
mod builtins;
mod calls;
mod comparison;
mod conversion;
mod entities;
mod expressions;
mod format;
mod like;
mod queries;
mod query_pruning;
mod searches;
mod statements;
mod type_names;
mod usage;

use std::fmt;

pub(crate) use queries::Found;
use rustc_hash::FxHashMap;

use crate::limits;
use crate::population::Population;
use crate::schema::code::{Algorithm, Slot};
use crate::schema::{AttributeId, ConstantId, Dictionary, EntityId, Symbols};
use crate::value::{Classes, InstanceIndex, Value};

/// Why an evaluation has no value.
#[derive(Clone, Debug)]
pub(crate) enum Stop {
    /// The language gives the operation no meaning.
    Undefined(Box<str>),
    OutOfSteps(u64),
    TooDeep,
    /// The value depends on which member of a population an unrelated member is.
    Opaque,
}

pub(crate) type Eval<T = Value> = Result<T, Stop>;

fn undefined<T>(cause: impl Into<Box<str>>) -> Eval<T> {
    Err(Stop::Undefined(cause.into()))
}

impl fmt::Display for Stop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Undefined(cause) => f.write_str(cause),
            Self::OutOfSteps(limit) => write!(f, "it runs past the limit of {limit} steps"),
            Self::TooDeep => write!(
                f,
                "it recurses past the limit of {} levels",
                limits::EVALUATION_DEPTH
            ),
            Self::Opaque => f.write_str("its value depends on an instance that was not given"),
        }
    }
}

pub(crate) struct Machine<'a> {
    pub schema: &'a Dictionary,
    pub population: &'a Population,
    pub symbols: Symbols<'a>,
    classes: Classes,
    /// The variables of all frames. Those of the frame in hand start at `base`.
    stack: Vec<Value>,
    base: usize,
    /// The algorithm that is running at each level of nesting, and where its frame starts.
    running: Vec<(&'a Algorithm, usize)>,
    depth: usize,
    steps: u64,
    step_limit: u64,
    constants: FxHashMap<ConstantId, Value>,
    extents: FxHashMap<EntityId, Value>,
    derived: FxHashMap<(InstanceIndex, AttributeId), Value>,
    calls: calls::Cache,
    searches: searches::Cache,
    pruning: query_pruning::QueryPruning,
    type_names: type_names::Cache,
    usage: usage::Cache,
}

impl<'a> Machine<'a> {
    pub fn new(
        schema: &'a Dictionary,
        population: &'a Population,
        symbols: Symbols<'a>,
        classes: Classes,
    ) -> Self {
        Self {
            schema,
            population,
            symbols,
            classes,
            stack: Vec::new(),
            base: 0,
            running: Vec::new(),
            depth: 0,
            steps: 0,
            step_limit: limits::steps(population.values()),
            constants: FxHashMap::default(),
            extents: FxHashMap::default(),
            derived: FxHashMap::default(),
            calls: calls::Cache::default(),
            searches: searches::Cache::default(),
            pruning: query_pruning::QueryPruning::default(),
            type_names: type_names::Cache::default(),
            usage: usage::Cache::default(),
        }
    }

    /// Gives what follows a full allowance of steps.
    pub fn reset_steps(&mut self) {
        self.steps = 0;
    }

    fn spend(&mut self, steps: usize) -> Eval<()> {
        self.steps += steps as u64;
        if self.steps > self.step_limit {
            Err(Stop::OutOfSteps(self.step_limit))
        } else {
            Ok(())
        }
    }

    /// Takes one step, one level down. All recursion of the evaluator passes through here.
    #[inline]
    fn descend<T>(&mut self, work: impl FnOnce(&mut Self) -> Eval<T>) -> Eval<T> {
        self.spend(1)?;
        if self.depth == limits::EVALUATION_DEPTH {
            return Err(Stop::TooDeep);
        }
        self.depth += 1;
        let result = work(self);
        self.depth -= 1;
        result
    }

    /// Runs `work` in a new frame that starts with these variables.
    pub fn in_frame<T>(
        &mut self,
        variables: impl IntoIterator<Item = Value>,
        work: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let caller = std::mem::replace(&mut self.base, self.stack.len());
        self.stack.extend(variables);
        let result = work(self);
        self.stack.truncate(self.base);
        self.base = caller;
        result
    }

    /// A variable of the frame in hand, which grows to hold it.
    fn local(&mut self, slot: Slot) -> &mut Value {
        let place = self.base + slot;
        if place >= self.stack.len() {
            self.stack.resize(place + 1, Value::default());
        }
        &mut self.stack[place]
    }

    /// A declared variable of an enclosing algorithm.
    fn outer(&mut self, level: usize, slot: Slot) -> &mut Value {
        &mut self.stack[self.running[level].1 + slot]
    }
}

/// Refuses a value that has outgrown the limits.
fn bounded(value: Value) -> Eval {
    let bulk = value.bulk();
    if bulk.nesting > limits::VALUE_NESTING {
        return undefined(format!(
            "it builds a value nested more than {} deep",
            limits::VALUE_NESTING
        ));
    }
    within_size(bulk.values as usize).map(|()| value)
}

fn within_size(size: usize) -> Eval<()> {
    if size > limits::VALUE_SIZE {
        return undefined(format!(
            "it builds a value of more than {} parts",
            limits::VALUE_SIZE
        ));
    }
    Ok(())
}
