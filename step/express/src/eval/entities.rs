//! Entity values: attributes, group references, constructors and `||`.

use smallvec::SmallVec;

use super::query_pruning::Qualifier;
use super::{Eval, Machine, undefined};
use crate::schema::code::{AttributeName, Expr};
use crate::schema::{AttributeId, AttributeKind, EntityId, Type};
use crate::syntax::operators::AggregateKind;
use crate::value::{Access, Aggregate, Data, Object, Value};

impl<'a> Machine<'a> {
    pub fn object<'v>(&self, value: &'v Value) -> Option<&'v Object>
    where
        'a: 'v,
    {
        match &value.data {
            Data::Instance(instance) => Some(&self.population.objects[*instance]),
            Data::Built(object) => Some(object),
            _ => None,
        }
    }

    pub(super) fn extent(&mut self, entity: EntityId) -> Value {
        let all =
            || Aggregate::of_instances(AggregateKind::Set, self.population.extent(entity)).into();
        self.extents.entry(entity).or_insert_with(all).clone()
    }

    pub(super) fn attribute_reference(&mut self, base: &'a Expr, name: AttributeName) -> Eval {
        let base = self.eval_or_unrelated(base)?;
        self.qualify(&base, Qualifier::Attribute(name))
    }

    pub(super) fn group_reference(&mut self, base: &'a Expr, entity: EntityId) -> Eval {
        let base = self.eval_or_unrelated(base)?;
        self.qualify(&base, Qualifier::Group(entity))
    }

    /// `base.attribute` or `base\entity`, which are `?` if the base has no such thing.
    pub(super) fn qualify(&mut self, base: &Value, qualifier: Qualifier) -> Eval {
        match (self.object(base), qualifier, &base.data) {
            (Some(object), Qualifier::Attribute(name), _) => {
                self.read(base, object.class.access(name))
            }
            (Some(object), Qualifier::Group(entity), _) if object.class.is(entity) => {
                Ok(base.clone())
            }
            (.., &Data::Unrelated(column)) => self.qualify_unrelated(column, qualifier),
            (.., Data::Indeterminate) => Ok(base.clone()),
            _ => Ok(Value::default()),
        }
    }

    /// The value of the attribute that was first declared as `root`.
    pub fn attribute(&mut self, base: &Value, root: AttributeId) -> Eval {
        self.read(
            base,
            self.object(base)
                .and_then(|object| object.class.access_root(root)),
        )
    }

    fn read(&mut self, base: &Value, access: Option<Access>) -> Eval {
        match (self.object(base), access) {
            (Some(object), Some(Access::Stored(position))) => {
                let value = object.values[position].clone();
                let ty = &self.schema[object.class.stored[position]].ty;
                // The reader knows only those bounds that are literals.
                if let Data::Aggregate(array) = &value.data
                    && let Some(low) = computed_origin(ty)
                {
                    let low = self.in_frame([base.clone()], |machine| machine.integer(low))?;
                    let mut moved = Aggregate::clone(array);
                    moved.shape.low = low.unwrap_or(1);
                    return Ok(moved.into());
                }
                Ok(value)
            }
            (_, Some(Access::Computed(attribute))) => self.computed(base, attribute),
            _ => Ok(Value::default()),
        }
    }

    fn computed(&mut self, base: &Value, id: AttributeId) -> Eval {
        let key = base.as_instance().map(|instance| (instance, id));
        if let Some(value) = key.and_then(|key| self.derived.get(&key)) {
            return Ok(value.clone());
        }
        let attribute = &self.schema[id];
        let value = self.in_frame([base.clone()], |machine| {
            match (&attribute.kind, &attribute.ty) {
                (AttributeKind::Derived(expression), ty) => machine.eval_as(expression, ty),
                (&AttributeKind::Inverse(entity, forward), ty @ Type::Aggregate(declared)) => {
                    let users = machine.inverse_users(base, entity, forward, declared.kind);
                    machine.convert(
                        Aggregate::of_instances(AggregateKind::Any, users).into(),
                        ty,
                    )
                }
                (&AttributeKind::Inverse(entity, forward), _) => Ok(
                    match machine.inverse_users(base, entity, forward, AggregateKind::Set)[..] {
                        [user] => Data::Instance(user).into(),
                        _ => Value::default(),
                    },
                ),
                (AttributeKind::Explicit { .. }, _) => Ok(Value::default()),
            }
        })?;
        if let Some(key) = key {
            self.derived.insert(key, value.clone());
        }
        Ok(value)
    }

    /// A value of `entity` with every attribute indeterminate.
    pub(super) fn blank(&mut self, entity: EntityId) -> Object {
        Object::blank(self.classes.of(self.schema, &[entity]), Value::default())
    }

    pub(super) fn construct(&mut self, entity: EntityId, arguments: &'a [Expr]) -> Eval {
        let mut object = self.blank(entity);
        for (argument, &attribute) in arguments.iter().zip(&self.schema[entity].stored) {
            let value = self.eval(argument)?;
            if let Some(position) = object.class.position(attribute) {
                object.set(position, self.convert_for_attribute(value, attribute)?);
            }
        }
        Ok(object.into())
    }

    /// The value of an expression, where `x\e` means only the attributes that `e` declares.
    pub(super) fn partial_value(&mut self, expression: &'a Expr) -> Eval {
        let value = self.eval(expression)?;
        let (&Expr::Group(_, entity), Some(whole)) = (expression, self.object(&value)) else {
            return Ok(value);
        };
        let mut part = self.blank(entity);
        copy(whole, &self.schema[entity].stored, &mut part);
        Ok(part.into())
    }

    /// `left || right`
    pub(super) fn combine(&mut self, left: &'a Expr, right: &'a Expr) -> Eval {
        let (left, right) = (self.partial_value(left)?, self.partial_value(right)?);
        let (Some(a), Some(b)) = (self.object(&left), self.object(&right)) else {
            if left.is_indeterminate() || right.is_indeterminate() {
                return Ok(Value::default());
            }
            return undefined(format!(
                "it joins {} and {} with ||",
                left.kind(),
                right.kind()
            ));
        };
        let entities: SmallVec<[_; 16]> = a
            .class
            .entities
            .iter()
            .chain(&b.class.entities)
            .copied()
            .collect();
        let mut combined = Object::blank(self.classes.of(self.schema, &entities), Value::default());
        copy(a, &a.class.stored, &mut combined);
        copy(b, &b.class.stored, &mut combined);
        Ok(combined.into())
    }
}

/// Copies those of the attributes that have a value.
fn copy(source: &Object, attributes: &[AttributeId], target: &mut Object) {
    for &attribute in attributes {
        if let (Some(from), Some(to)) = (
            source.class.position(attribute),
            target.class.position(attribute),
        ) && !source.values[from].is_indeterminate()
        {
            target.set(to, source.values[from].clone());
        }
    }
}

/// The lower bound of an array, unless it is a literal.
fn computed_origin(ty: &Type) -> Option<&Expr> {
    let Type::Aggregate(array) = ty else {
        return None;
    };
    let [low, _] = array.bounds.as_ref()?;
    (array.kind == AggregateKind::Array && !matches!(low, Expr::Integer(_))).then_some(low)
}
