//! Dispatches on the kind of an expression, and evaluates the logical operators.

use super::{Eval, Machine, Stop, bounded, undefined};
use crate::schema::ConstantId;
use crate::schema::code::Expr;
use crate::syntax::operators::{Binary, Logical, Unary};
use crate::value::{Data, Tag, Value};

impl<'a> Machine<'a> {
    pub fn eval(&mut self, expression: &'a Expr) -> Eval {
        match self.eval_or_unrelated(expression)? {
            Value {
                data: Data::Unrelated(_),
                ..
            } => Err(Stop::Opaque),
            value => Ok(value),
        }
    }

    /// For the few operations that know what to do with an unrelated member.
    pub(super) fn eval_or_unrelated(&mut self, expression: &'a Expr) -> Eval {
        match expression {
            Expr::Local(slot) => Ok(self.local(*slot).clone()),
            Expr::String(text) => Ok(Data::String(*text).into()),
            Expr::Integer(integer) => Ok((*integer).into()),
            _ => self.descend(|machine| machine.compute(expression)),
        }
    }

    fn compute(&mut self, expression: &'a Expr) -> Eval {
        match expression {
            Expr::Local(_) | Expr::String(_) | Expr::Integer(_) => {
                self.eval_or_unrelated(expression)
            }
            Expr::Indeterminate => Ok(Value::default()),
            Expr::Logical(truth) => Ok((*truth).into()),
            Expr::Real(real) => Ok(Data::Real(*real).into()),
            Expr::Bits(bits) => Ok(Data::Bits(*bits).into()),
            Expr::Item(ty, item) => Ok(Value {
                data: Data::Item(*item),
                tag: Tag::Declared(*ty),
            }),
            Expr::Take(slot) => Ok(std::mem::take(self.local(*slot))),
            Expr::Outer(level, slot) => Ok(self.outer(*level, *slot).clone()),
            Expr::Constant(id) => self.constant(*id),
            Expr::Extent(entity) => Ok(self.extent(*entity)),
            Expr::Attribute(base, name) => self.attribute_reference(base, *name),
            Expr::Group(base, entity) => self.group_reference(base, *entity),
            Expr::Index(operands) => self.index(operands),
            Expr::Slice(operands) => self.slice(operands),
            Expr::Unary(Unary::Not, operand) => Ok((!self.truth(operand)?).into()),
            Expr::Unary(sign, operand) => self.signed(*sign, operand),
            Expr::Binary(operator, operands) => self.binary(*operator, operands),
            Expr::Interval(operands, operators) => self.interval(operands, *operators),
            Expr::Aggregate(elements) => self.initializer(elements).and_then(bounded),
            Expr::Query(query) => self.query(query),
            Expr::Call(id, arguments) => self.call_function(*id, arguments),
            Expr::Builtin(builtin, arguments) => self.builtin(*builtin, arguments),
            Expr::Construct(entity, arguments) => {
                self.construct(*entity, arguments).and_then(bounded)
            }
        }
    }

    /// The value of a condition. `?` counts as UNKNOWN.
    pub fn truth(&mut self, expression: &'a Expr) -> Eval<Logical> {
        let value = self.eval(expression)?;
        match value.data {
            Data::Logical(truth) => Ok(truth),
            Data::Indeterminate => Ok(Logical::Unknown),
            _ => undefined(format!("it uses {} as a condition", value.kind())),
        }
    }

    /// The value of a bound, an index or a count, unless it is `?`.
    pub fn integer(&mut self, expression: &'a Expr) -> Eval<Option<i64>> {
        let value = self.eval(expression)?;
        match value.as_integer() {
            None if !value.is_indeterminate() => {
                undefined(format!("it uses {} as an integer", value.kind()))
            }
            integer => Ok(integer),
        }
    }

    fn constant(&mut self, id: ConstantId) -> Eval {
        if let Some(value) = self.constants.get(&id) {
            return Ok(value.clone());
        }
        let constant = &self.schema[id];
        let value = self.in_frame([], |machine| machine.eval_as(&constant.value, &constant.ty))?;
        self.constants.insert(id, value.clone());
        Ok(value)
    }

    fn binary(&mut self, operator: Binary, [left, right]: &'a [Expr; 2]) -> Eval {
        match operator {
            Binary::And => self
                .connective(left, right, Logical::False)
                .map(Value::from),
            Binary::Or => self.connective(left, right, Logical::True).map(Value::from),
            Binary::Xor => Ok(match (self.truth(left)?, self.truth(right)?) {
                (Logical::Unknown, _) | (_, Logical::Unknown) => Logical::Unknown.into(),
                (left, right) => Logical::from(left != right).into(),
            }),
            Binary::Combine => self.combine(left, right),
            Binary::Equal | Binary::NotEqual
                if matches!((left, right), (Expr::Group(..), Expr::Group(..))) =>
            {
                let (left, right) = (self.partial_value(left)?, self.partial_value(right)?);
                self.operate(operator, left, right)
            }
            _ => {
                let (left, right) = (
                    self.eval_or_unrelated(left)?,
                    self.eval_or_unrelated(right)?,
                );
                self.operate(operator, left, right)
            }
        }
    }

    fn operate(&mut self, operator: Binary, left: Value, right: Value) -> Eval {
        if matches!(left.data, Data::Unrelated(_)) || matches!(right.data, Data::Unrelated(_)) {
            return self.operate_on_unrelated(operator, &left, &right);
        }
        match operator {
            Binary::Add
            | Binary::Subtract
            | Binary::Multiply
            | Binary::Divide
            | Binary::Div
            | Binary::Mod
            | Binary::Power => self.arithmetic(operator, left, right),
            _ => self.compare(operator, &left, &right).map(Value::from),
        }
    }

    /// AND or OR. An operand with the `decisive` value settles it, even if the other has no value.
    fn connective(&mut self, left: &'a Expr, right: &'a Expr, decisive: Logical) -> Eval<Logical> {
        let first = self.truth(left);
        match first {
            Ok(truth) if truth == decisive => return first,
            Err(Stop::OutOfSteps(_) | Stop::TooDeep) => return first,
            _ => {}
        }
        match (first, self.truth(right)?) {
            (_, second) if second == decisive => Ok(decisive),
            (Ok(Logical::Unknown), _) => Ok(Logical::Unknown),
            (first, second) => first.map(|_| second),
        }
    }

    fn interval(&mut self, [low, item, high]: &'a [Expr; 3], [below, above]: [Binary; 2]) -> Eval {
        let (low, item, high) = (self.eval(low)?, self.eval(item)?, self.eval(high)?);
        if low.is_indeterminate() || high.is_indeterminate() {
            return Ok(Logical::Unknown.into());
        }
        Ok(self
            .compare(below, &low, &item)?
            .min(self.compare(above, &item, &high)?)
            .into())
    }
}
