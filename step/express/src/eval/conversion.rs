//! Gives a value the form of the variable, parameter or attribute that receives it.

use super::aggregates::collect;
use super::{Eval, Machine, within_size};
use crate::schema::code::Expr;
use crate::schema::{AggregateType, AttributeId, NamedType, Type, Underlying};
use crate::syntax::operators::AggregateKind;
use crate::value::{Aggregate, Data, Shape, Tag, Value};

impl<'a> Machine<'a> {
    pub(super) fn eval_as(&mut self, expression: &'a Expr, ty: &'a Type) -> Eval {
        let value = self.eval(expression)?;
        self.convert(value, ty)
    }

    /// A value that does not fit is left as it is: published schemas are loose with their types.
    pub(super) fn convert(&mut self, mut value: Value, ty: &'a Type) -> Eval {
        match (ty, &value.data) {
            (_, Data::Indeterminate | Data::Instance(_) | Data::Built(_) | Data::Unrelated(_)) => {}
            (Type::Aggregate(declared), Data::Aggregate(aggregate)) => {
                if let Some(converted) =
                    self.descend(|machine| machine.convert_aggregate(aggregate, declared))?
                {
                    value.data = Value::from(converted).data;
                }
            }
            (&Type::Named(NamedType::Defined(defined)), _) => {
                let fundamental = self.schema.fundamental(defined);
                if let Underlying::Concrete(underlying) = fundamental {
                    value = self.convert(value, underlying)?;
                }
                if value.tag == Tag::None && !matches!(fundamental, Underlying::Select(_)) {
                    value.tag = Tag::Declared(defined);
                }
            }
            _ => {}
        }
        Ok(value)
    }

    /// The entity value is still being built, so bounds that depend on it are `?`.
    pub(super) fn convert_for_attribute(&mut self, value: Value, attribute: AttributeId) -> Eval {
        let ty = &self.schema[attribute].ty;
        self.in_frame([Value::default()], |machine| machine.convert(value, ty))
    }

    /// Nothing, if the aggregate is fine as it is. An array is filled up with `?` to its size.
    fn convert_aggregate(
        &mut self,
        aggregate: &Aggregate,
        ty: &'a AggregateType,
    ) -> Eval<Option<Aggregate>> {
        let is_array = ty.kind == AggregateKind::Array;
        let same_kind = ty.kind == aggregate.shape.kind;
        if ty.kind == AggregateKind::Any || (same_kind && !(is_array && ty.bounds.is_some())) {
            return Ok(None);
        }
        let shape = self.shape(ty)?;
        let size = match shape.high {
            Some(high) if is_array => {
                usize::try_from(high.saturating_sub(shape.low).saturating_add(1)).unwrap_or(0)
            }
            _ => 0,
        };
        if same_kind && shape.low == aggregate.shape.low && size <= aggregate.len() {
            return Ok(None);
        }
        within_size(size)?;
        self.spend(size.max(aggregate.bulk().values as usize))?;
        let mut members = aggregate
            .members()
            .iter()
            .map(|member| self.convert(member.clone(), &ty.element))
            .collect::<Eval<Vec<_>>>()?;
        members.resize(size.max(members.len()), Value::default());
        Ok(Some(collect(shape, members.into_iter())))
    }

    fn shape(&mut self, ty: &'a AggregateType) -> Eval<Shape> {
        let mut shape = Shape {
            is_nested: self.aggregate_type(&ty.element).is_some(),
            ..ty.kind.into()
        };
        if let Some([low, high]) = &ty.bounds {
            shape.low = self.integer(low)?.unwrap_or(shape.low);
            shape.high = self.integer(high)?;
        }
        Ok(shape)
    }

    /// The aggregation type that `ty` is, or is defined as.
    pub(super) fn aggregate_type(&self, ty: &'a Type) -> Option<&'a AggregateType> {
        match ty {
            Type::Aggregate(aggregate) => Some(aggregate),
            &Type::Named(NamedType::Defined(defined)) => match self.schema.fundamental(defined) {
                Underlying::Concrete(Type::Aggregate(aggregate)) => Some(aggregate),
                _ => None,
            },
            _ => None,
        }
    }
}
