//! When two values are the same, which is what membership of an aggregate goes by.

use std::hash::BuildHasher;
use std::rc::Rc;

use rustc_hash::FxBuildHasher;

use super::{Data, Tag, Value};

impl Value {
    /// Instance equality, in two-valued logic: here `?` is the same as `?`.
    pub fn is_same(&self, other: &Self) -> bool {
        if matches!((self.tag, other.tag), (Tag::Selected(a), Tag::Selected(b)) if a != b) {
            return false;
        }
        match (&self.data, &other.data) {
            (Data::Instance(a), Data::Instance(b)) => a == b,
            (Data::String(a), Data::String(b))
            | (Data::Bits(a), Data::Bits(b))
            | (Data::Item(a), Data::Item(b)) => a == b,
            (Data::Integer(a), Data::Integer(b)) => a == b,
            (Data::Logical(a), Data::Logical(b)) => a == b,
            (Data::Indeterminate, Data::Indeterminate) => true,
            (Data::Built(a), Data::Built(b)) => Rc::ptr_eq(a, b),
            (Data::Aggregate(a), Data::Aggregate(b)) => Rc::ptr_eq(a, b) || a.is_same(b),
            _ => self
                .as_real()
                .is_some_and(|real| Some(real) == other.as_real()),
        }
    }

    /// A hash on which values that are the same agree.
    pub fn fingerprint(&self) -> u64 {
        // Adding zero turns -0.0 into 0.0.
        let number = |real: f64| FxBuildHasher.hash_one((real + 0.0).to_bits());
        match &self.data {
            Data::Instance(instance) => FxBuildHasher.hash_one(instance),
            Data::String(symbol) | Data::Bits(symbol) | Data::Item(symbol) => {
                FxBuildHasher.hash_one(symbol)
            }
            Data::Integer(integer) => number(*integer as f64),
            Data::Real(real) => number(*real),
            Data::Logical(truth) => *truth as u64 + 1,
            Data::Built(object) => FxBuildHasher.hash_one(Rc::as_ptr(object)),
            Data::Aggregate(aggregate) => {
                // A sum ignores order. Mixing first keeps {1, 4} apart from {2, 3}.
                let mixed = |member: &Self| FxBuildHasher.hash_one(member.fingerprint());
                aggregate
                    .members()
                    .iter()
                    .map(mixed)
                    .fold(0, u64::wrapping_add)
            }
            Data::Indeterminate | Data::Unrelated(_) => u64::MAX,
        }
    }
}
