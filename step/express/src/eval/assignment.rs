//! Changes variables and their parts. What is changed is a copy: the population never is.

use std::mem::take;
use std::rc::Rc;

use super::{Eval, Machine, Stop, bounded, undefined};
use crate::schema::code::{Algorithm, AttributeName, Expr};
use crate::schema::{NamedType, Type};
use crate::syntax::operators::AggregateKind;
use crate::value::{Access, Aggregate, Data, Value};

impl<'a> Machine<'a> {
    pub(super) fn assign(
        &mut self,
        within: &'a Algorithm,
        target: &'a Expr,
        mut value: Value,
    ) -> Eval<()> {
        if let Some(ty) = self.declared_type(within, target) {
            value = self.convert(value, ty)?;
        }
        let value = bounded(value)?;
        match target {
            Expr::Local(slot) => *self.local(*slot) = value,
            Expr::Outer(level, slot) => *self.outer(*level, *slot) = value,
            Expr::Group(base, _) => self.assign(within, base, value)?,
            Expr::Attribute(base, name) => {
                self.descend(|machine| machine.assign_attribute(within, base, *name, value))?
            }
            Expr::Index(operands) => {
                self.assign_member(within, &operands[0], [&operands[1], &operands[1]], value)?
            }
            Expr::Slice(operands) => {
                self.assign_member(within, &operands[0], [&operands[1], &operands[2]], value)?
            }
            _ => return undefined("it assigns to what is not a variable"),
        }
        Ok(())
    }

    fn declared_type(&self, within: &'a Algorithm, target: &Expr) -> Option<&'a Type> {
        match target {
            Expr::Local(slot) => Some(&within.variables.get(*slot)?.ty),
            Expr::Index(operands) => Some(
                &self
                    .aggregate_type(self.declared_type(within, &operands[0])?)?
                    .element,
            ),
            // Other bounds can be evaluated only in the frame that declares them.
            Expr::Outer(level, slot) => Some(&self.running[*level].0.variables.get(*slot)?.ty)
                .filter(|ty| has_literal_bounds(ty)),
            _ => None,
        }
    }

    /// The value of a target that is about to be assigned again. One that has none yet starts blank.
    fn withdraw(&mut self, within: &'a Algorithm, target: &'a Expr) -> Eval {
        let value = match target {
            Expr::Local(slot) => take(self.local(*slot)),
            _ => self.eval(target)?,
        };
        match (&value.data, self.declared_type(within, target)) {
            (Data::Unrelated(_), _) => Err(Stop::Opaque),
            (Data::Indeterminate, Some(&Type::Named(NamedType::Entity(entity)))) => {
                Ok(self.blank(entity).into())
            }
            (Data::Indeterminate, Some(ty)) if self.aggregate_type(ty).is_some() => {
                self.convert(Aggregate::new(AggregateKind::Any, Vec::new()).into(), ty)
            }
            _ => Ok(value),
        }
    }

    fn assign_attribute(
        &mut self,
        within: &'a Algorithm,
        base: &'a Expr,
        name: AttributeName,
        value: Value,
    ) -> Eval<()> {
        let holder = self.withdraw(within, base)?;
        if holder.is_indeterminate() {
            return Ok(());
        }
        let object = self.object(&holder);
        let Some((object, Access::Stored(position))) =
            object.and_then(|object| Some((object, object.class.access(name)?)))
        else {
            return undefined(format!(
                "it assigns to `{}` of {} that has no such explicit attribute",
                self.symbols.text(name.name),
                holder.kind()
            ));
        };
        let mut changed = object.clone();
        changed.set(
            position,
            self.convert_for_attribute(value, object.class.stored[position])?,
        );
        self.assign(within, base, changed.into())
    }

    fn assign_member(
        &mut self,
        within: &'a Algorithm,
        base: &'a Expr,
        [first, last]: [&'a Expr; 2],
        value: Value,
    ) -> Eval<()> {
        let (Some(first), Some(last)) = (self.integer(first)?, self.integer(last)?) else {
            return undefined("it assigns at an indeterminate index");
        };
        let mut holder = self.withdraw(within, base)?;
        match (&mut holder.data, &value.data) {
            (Data::Indeterminate, _) => {}
            (Data::Aggregate(aggregate), _) if first == last => {
                self.set_member(aggregate, first, value)?
            }
            (Data::String(text), &Data::String(part)) | (Data::Bits(text), &Data::Bits(part)) => {
                let mut characters: Vec<char> = self.symbols.text(*text).chars().collect();
                if first < 1 || last < first || last > characters.len() as i64 {
                    return undefined(format!(
                        "it assigns to [{first}:{last}] of a string of {}",
                        characters.len()
                    ));
                }
                characters.splice(
                    first as usize - 1..last as usize,
                    self.symbols.text(part).chars(),
                );
                *text = self.intern(&String::from_iter(characters))?;
            }
            _ => {
                return undefined(format!(
                    "it assigns {} to a part of {}",
                    value.kind(),
                    holder.kind()
                ));
            }
        }
        self.descend(|machine| machine.assign(within, base, holder))
    }

    fn set_member(&mut self, aggregate: &mut Rc<Aggregate>, index: i64, member: Value) -> Eval<()> {
        let aggregate = self.unshared(aggregate)?;
        let size = aggregate.len();
        match aggregate.position(index) {
            Some(position) => aggregate.set(position, member),
            // Schemas fill a list by assigning to each index in turn.
            None if aggregate.shape.kind != AggregateKind::Array && index == size as i64 + 1 => {
                aggregate.add(member)
            }
            None => {
                return undefined(format!(
                    "it assigns at index {index} of an aggregate of {size}"
                ));
            }
        }
        Ok(())
    }

    /// INSERT puts `element` after the member at `position`; with no element, REMOVE takes that member out.
    pub(super) fn edit_list(
        &mut self,
        within: &'a Algorithm,
        list: &'a Expr,
        element: Option<&'a Expr>,
        position: &'a Expr,
    ) -> Eval<()> {
        let element = element.map(|element| self.eval(element)).transpose()?;
        let position = self
            .integer(position)?
            .and_then(|position| usize::try_from(position).ok());
        let holder = self.withdraw(within, list)?;
        let Some(aggregate) = holder.as_aggregate() else {
            return undefined(format!("it applies INSERT or REMOVE to {}", holder.kind()));
        };
        self.spend(aggregate.len())?;
        let mut members = aggregate.members().to_vec();
        match (
            element,
            position.filter(|&position| position <= members.len()),
        ) {
            (Some(element), Some(position)) => members.insert(position, element),
            (None, Some(position @ 1..)) => drop(members.remove(position - 1)),
            _ => return undefined("INSERT or REMOVE is given a position outside its list"),
        }
        self.assign(
            within,
            list,
            Aggregate::new(aggregate.shape, members).into(),
        )
    }
}

fn has_literal_bounds(ty: &Type) -> bool {
    let Type::Aggregate(aggregate) = ty else {
        return true;
    };
    let mut bounds = aggregate.bounds.iter().flatten();
    bounds.all(|bound| matches!(bound, Expr::Integer(_) | Expr::Indeterminate))
        && has_literal_bounds(&aggregate.element)
}
