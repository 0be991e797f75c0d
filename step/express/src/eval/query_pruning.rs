//! Lets a query over a whole population skip the members that cannot meet its condition.
//!
//! Global rules pair each instance of one entity with each of another, only to ask whether the two
//! are related. So the condition is first evaluated once for an *unrelated* member: one that is
//! not, and does not refer to, anything that it is compared with. Each such comparison notes, from
//! an index, the *candidates*: the members for which its answer could differ. If the unrelated
//! member is not selected, only the candidates need to be tried. Any other use of it is
//! [`Stop::Opaque`], and then all members are tried.

use rustc_hash::FxHashMap;

use super::aggregates::intersection_kind;
use super::{Eval, Machine, Stop};
use crate::schema::EntityId;
use crate::schema::code::{AttributeName, Expr, Query};
use crate::syntax::operators::{AggregateKind, Binary, Logical};
use crate::value::{Aggregate, Data, InstanceIndex, Value};

/// A population up to this size is simply scanned.
const FEW: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Qualifier {
    Attribute(AttributeName),
    Group(EntityId),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum ValueLayout {
    Instance,
    Instances(AggregateKind),
}

/// What `x`, `x.a`, `x.a.b` or the like is for each member `x` of a population.
struct Column {
    values: Vec<Value>,
    /// The layout that the unrelated member's value has, unless no member has a usable one.
    layout: Option<ValueLayout>,
    /// The members whose value has another layout, such as `?`.
    irregular: Vec<u32>,
    /// The members whose value is, or holds, each instance.
    holders: FxHashMap<InstanceIndex, Vec<u32>>,
}

impl Column {
    fn new(values: Vec<Value>) -> Self {
        let layout = values.iter().find_map(|value| Some(instances(value)?.0));
        let (mut irregular, mut holders) = (Vec::new(), FxHashMap::<_, Vec<_>>::default());
        for (position, value) in (0..).zip(&values) {
            match instances(value) {
                Some((found, held)) if Some(found) == layout => {
                    for instance in held.iter().filter_map(Value::as_instance) {
                        holders.entry(instance).or_default().push(position);
                    }
                }
                _ => irregular.push(position),
            }
        }
        Self {
            values,
            layout,
            irregular,
            holders,
        }
    }
}

/// The layout of a value and its instances, if it is made of nothing else.
fn instances(value: &Value) -> Option<(ValueLayout, &[Value])> {
    let (layout, held) = match value.as_aggregate() {
        Some(aggregate) => (
            ValueLayout::Instances(aggregate.shape.kind),
            aggregate.members(),
        ),
        None => (ValueLayout::Instance, std::slice::from_ref(value)),
    };
    held.iter()
        .all(|member| member.as_instance().is_some())
        .then_some((layout, held))
}

#[derive(Default)]
pub(super) struct QueryPruning {
    columns: Vec<Column>,
    of_entity: FxHashMap<EntityId, usize>,
    qualified: FxHashMap<(usize, Qualifier), usize>,
    /// Positions in the population of the unrelated member that is being tried.
    candidates: Vec<u32>,
    is_trying: bool,
}

impl QueryPruning {
    pub fn add_candidates(&mut self, members: &[u32]) {
        self.candidates.extend(members);
    }

    pub fn candidates_so_far(&self) -> usize {
        self.candidates.len()
    }

    /// The candidates raised since there were `count`, in order and each once.
    pub fn candidates_since(&mut self, count: usize) -> Vec<u32> {
        let mut raised: Vec<_> = self.candidates.drain(count..).collect();
        raised.sort_unstable();
        raised.dedup();
        self.candidates.extend(&raised);
        raised
    }

    fn add(&mut self, values: Vec<Value>) -> usize {
        self.columns.push(Column::new(values));
        self.columns.len() - 1
    }
}

impl<'a> Machine<'a> {
    /// The positions of the only members that the query could select, if they can be narrowed down.
    pub(super) fn candidates(
        &mut self,
        query: &'a Query,
        source: &Aggregate,
    ) -> Eval<Option<Vec<u32>>> {
        let Expr::Extent(entity) = query.source else {
            return Ok(None);
        };
        if source.len() <= FEW || self.pruning.is_trying {
            return Ok(None);
        }
        let known = self.pruning.of_entity.get(&entity).copied();
        let column = known.unwrap_or_else(|| self.pruning.add(source.members().to_vec()));
        self.pruning.of_entity.insert(entity, column);
        self.pruning.is_trying = true;
        let selected = self.select(query, &Data::Unrelated(column).into());
        self.pruning.is_trying = false;
        let candidates = self.pruning.candidates_since(0);
        self.pruning.candidates.clear();
        match selected {
            Ok(None) => Ok(Some(candidates)),
            Err(stop @ Stop::OutOfSteps(_)) => Err(stop),
            _ => Ok(None),
        }
    }

    pub(super) fn qualify_unrelated(&mut self, parent: usize, qualifier: Qualifier) -> Eval {
        if self.pruning.columns[parent].layout != Some(ValueLayout::Instance) {
            return Err(Stop::Opaque);
        }
        let id = match self.pruning.qualified.get(&(parent, qualifier)) {
            Some(&id) => id,
            None => self.qualified_column(parent, qualifier)?,
        };
        let QueryPruning {
            columns,
            candidates,
            ..
        } = &mut self.pruning;
        columns[id].layout.ok_or(Stop::Opaque)?;
        candidates.extend(&columns[id].irregular);
        self.spend(self.pruning.columns[id].irregular.len())?;
        Ok(Data::Unrelated(id).into())
    }

    fn qualified_column(&mut self, parent: usize, qualifier: Qualifier) -> Eval<usize> {
        let mut values = self.pruning.columns[parent].values.clone();
        for value in &mut values {
            *value = match self.qualify(value, qualifier) {
                Err(stop @ Stop::OutOfSteps(_)) => return Err(stop),
                qualified => qualified.unwrap_or_default(),
            };
        }
        let id = self.pruning.add(values);
        self.pruning.qualified.insert((parent, qualifier), id);
        Ok(id)
    }

    /// One of the operands is an unrelated member.
    pub(super) fn operate_on_unrelated(
        &mut self,
        operator: Binary,
        left: &Value,
        right: &Value,
    ) -> Eval {
        let (id, known, is_left) = match (&left.data, &right.data) {
            (&Data::Unrelated(id), _) => (id, right, true),
            (_, &Data::Unrelated(id)) => (id, left, false),
            _ => return Err(Stop::Opaque),
        };
        let (known_form, held) = instances(known).ok_or(Stop::Opaque)?;
        let column = &self.pruning.columns[id];
        let layout = column.layout.ok_or(Stop::Opaque)?;
        let result = match (
            operator,
            if is_left {
                (layout, known_form)
            } else {
                (known_form, layout)
            },
        ) {
            (Binary::Same, (ValueLayout::Instance, ValueLayout::Instance))
            | (Binary::In, (ValueLayout::Instance, ValueLayout::Instances(_))) => {
                Logical::False.into()
            }
            (Binary::NotSame, (ValueLayout::Instance, ValueLayout::Instance)) => {
                Logical::True.into()
            }
            (Binary::Multiply, (ValueLayout::Instances(a), ValueLayout::Instances(b))) => {
                Aggregate::new(intersection_kind(a, b), Vec::new()).into()
            }
            _ => return Err(Stop::Opaque),
        };
        let before = self.pruning.candidates.len();
        let holders = held
            .iter()
            .filter_map(|value| column.holders.get(&value.as_instance()?));
        self.pruning.candidates.extend(holders.flatten());
        self.spend(held.len() + self.pruning.candidates.len() - before)?;
        Ok(result)
    }
}
