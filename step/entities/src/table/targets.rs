//! What an attribute may refer to.

use super::{KindSet, Type};
use crate::{Attribute, Entity, kinds};

/// The instances that fit an attribute in some application protocol.
#[derive(Default)]
pub(super) struct Targets {
    kinds: KindSet,
    /// Each protocol adds members of its own to a select, from outside the table.
    is_open: bool,
}

impl Targets {
    pub fn new(attribute: Attribute, value_type: &Type) -> Self {
        let mut targets = Self::default();
        targets.add(value_type);
        // AP203 and AP214 allow any item here.
        if attribute == kinds::STYLED_ITEM::ITEM {
            targets.kinds.extend([kinds::REPRESENTATION_ITEM]);
        }
        targets
    }

    #[inline]
    pub fn accept(&self, entity: Entity<'_>) -> bool {
        if self.kinds.intersects(entity.kinds()) {
            return true;
        }
        let may_fit = !entity.is_classified() || (self.is_open && !entity.is_shape_data());
        may_fit && !entity.instance().is_broken()
    }

    fn add(&mut self, value_type: &Type) {
        match value_type.underlying() {
            Type::Entity(kind) => self.kinds.extend([*kind]),
            Type::Aggregate(aggregate) => self.add(&aggregate.member),
            Type::Select(members) => {
                self.is_open = true;
                members.iter().for_each(|member| self.add(member));
            }
            _ => {}
        }
    }
}
