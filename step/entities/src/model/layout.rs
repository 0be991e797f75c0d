//! Where the attributes are in one form of instance.

use crate::table::others;
use crate::{Kind, KindSet};

/// How much the table knows of an instance's entities.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Knowledge {
    /// One of them may be a subtype of anything.
    #[default]
    Unknown,
    /// Their supertypes are known, but not all their attributes.
    Classified,
    /// They are all in the table.
    Described,
}

#[derive(Default)]
pub(super) struct Layout {
    pub kinds: KindSet,
    pub knowledge: Knowledge,
    pub is_product_data: bool,
    /// The table's entity for each record.
    pub records: Vec<Option<Kind>>,
    /// Subtypes come first, since their attributes are asked for most.
    pub slots: Vec<Slot>,
}

/// Where one entity's own attributes are.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    pub owner: Kind,
    pub record: u32,
    pub start: u8,
    /// How many parameters the record must have for these positions to be trusted.
    pub record_length: u8,
}

impl Layout {
    pub fn simple(keyword: &str) -> Self {
        let mut layout = Self::classify([keyword].into_iter());
        if let [Some(kind)] = layout.records[..] {
            let record_length = kind.attributes().len() as u8;
            let mut start = record_length;
            for &owner in kind.lineage().iter().rev() {
                start -= owner.own_attributes().len() as u8;
                layout.add_slot(owner, 0, start, record_length);
            }
        }
        layout
    }

    pub fn complex<'a>(keywords: impl Iterator<Item = &'a str>) -> Self {
        let mut layout = Self::classify(keywords);
        for record in 0..layout.records.len() {
            if let Some(owner) = layout.records[record] {
                layout.add_slot(owner, record as u32, 0, owner.own_attributes().len() as u8);
            }
        }
        layout
    }

    fn classify<'a>(keywords: impl Iterator<Item = &'a str>) -> Self {
        let mut layout = Self {
            knowledge: Knowledge::Described,
            ..Self::default()
        };
        for keyword in keywords {
            let kind = Kind::named(keyword);
            let (ancestry, knowledge) = match kind {
                Some(kind) => (*kind.ancestry(), Knowledge::Described),
                None => others::ancestry(keyword)
                    .map(|ancestry| (ancestry, Knowledge::Classified))
                    .unwrap_or_default(),
            };
            layout.kinds |= ancestry;
            layout.knowledge = layout.knowledge.min(knowledge);
            layout.is_product_data |= kind.is_some_and(Kind::is_product_data);
            layout.records.push(kind);
        }
        layout
    }

    fn add_slot(&mut self, owner: Kind, record: u32, start: u8, record_length: u8) {
        let is_new = self.slots.iter().all(|slot| slot.owner != owner);
        if is_new && !owner.own_attributes().is_empty() {
            self.slots.push(Slot {
                owner,
                record,
                start,
                record_length,
            });
        }
    }
}
