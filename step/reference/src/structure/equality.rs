//! Whether two instances have the same value: EXPRESS's `=`.

use step_ats_entities::Entity;
use step_ats_part21::Value;

/// The most pairs of values that are compared for one answer.
const MOST_VALUES: usize = 1 << 12;

/// `None` if the answer takes more than [`MOST_VALUES`], or is not in the file.
pub(super) fn have_equal_values(first: Entity<'_>, second: Entity<'_>) -> Option<bool> {
    let pair = [first, second].map(|entity| Value::Reference(entity.instance()));
    let mut pending = vec![pair];
    let mut left = MOST_VALUES;
    while let Some(pair) = pending.pop() {
        let is_equal = match pair {
            [Value::Reference(a), Value::Reference(b)] if a == b => true,
            [Value::Reference(a), Value::Reference(b)] => {
                let records = a.records().zip(b.records());
                let parameters = |(a, b): (_, _)| [a, b].map(parameters_of);
                pending.extend(records.map(parameters));
                let model = first.model();
                model.entity(a.index()).kinds() == model.entity(b.index()).kinds()
            }
            [Value::List(a), Value::List(b)] if a.len() == b.len() => {
                left = left.checked_sub(a.len())?;
                pending.extend(a.iter().zip(b).map(<[_; 2]>::from));
                true
            }
            [Value::Typed(a), Value::Typed(b)] => {
                pending.push([a.value(), b.value()]);
                true
            }
            [Value::String(a), Value::String(b)] => a.decode() == b.decode(),
            [Value::Enumeration(a), Value::Enumeration(b)] => a == b,
            [Value::Unset, Value::Unset] | [Value::Derived, Value::Derived] => true,
            [Value::Dangling(_) | Value::External, _]
            | [_, Value::Dangling(_) | Value::External] => {
                return None;
            }
            [a, b] => a.as_real().is_some() && a.as_real() == b.as_real(),
        };
        if !is_equal {
            return Some(false);
        }
    }
    Some(true)
}

fn parameters_of(record: step_ats_part21::Record<'_>) -> Value<'_> {
    Value::List(record.parameters())
}
