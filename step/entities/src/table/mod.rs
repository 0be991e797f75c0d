//! The entity table, built from the declarations in [`kinds`] when it is first needed.

mod kind;
mod kind_set;
mod notation;
pub(crate) mod others;
mod targets;
mod types;

pub use kind::{Attribute, Kind};
pub use kind_set::KindSet;
pub use types::{Aggregate, Collection, LowerBound, NamedType, Type};

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use crate::kinds::{self, Row};
use notation::Notation;
use targets::Targets;

static TABLE: LazyLock<Table> = LazyLock::new(Table::build);

struct Table {
    entities: Vec<Entry>,
    /// Long and short names, in lower case.
    by_name: FxHashMap<String, Kind>,
    types: FxHashMap<&'static str, &'static NamedType>,
}

struct Entry {
    row: &'static Row,
    name: String,
    /// The entity and all its supertypes, in the order in which a file gives their attributes.
    lineage: Vec<Kind>,
    ancestry: KindSet,
    excludes: KindSet,
    declared: Vec<Declared>,
    attributes: Vec<Attribute>,
    narrows: Vec<(Attribute, Type)>,
}

struct Declared {
    name: String,
    optional: bool,
    value_type: Type,
    targets: Targets,
}

impl Table {
    fn build() -> Self {
        let rows: Vec<&Row> = kinds::rows().collect();
        let mut by_name = FxHashMap::default();
        for (kind, row) in Kind::all().zip(&rows) {
            let names = [row.name, row.short_name].into_iter();
            let names = names.filter(|name| !name.is_empty());
            by_name.extend(names.map(|name| (name.to_ascii_lowercase(), kind)));
        }
        let mut notation = Notation::new(&by_name);
        let mut entities: Vec<Entry> = Kind::all()
            .map(|kind| Entry::new(kind, &rows, &mut notation))
            .collect();
        for group in notation::records(kinds::exclusive::GROUPS) {
            let group: Vec<Kind> = group.iter().map(|name| by_name[*name]).collect();
            for &kind in &group {
                let others = group.iter().filter(|&&other| other != kind);
                entities[kind.index()].excludes.extend(others.copied());
            }
        }
        let types = notation.into_named_types();
        Self {
            entities,
            by_name,
            types,
        }
    }
}

impl Entry {
    fn new(kind: Kind, rows: &[&'static Row], notation: &mut Notation<'_>) -> Self {
        let row = rows[kind.index()];
        let mut lineage = Vec::new();
        trace_lineage(kind, rows, &mut lineage);
        let attributes_of = |&owner: &Kind| {
            let count = rows[owner.index()].attributes.len() as u8;
            (0..count).map(move |position| Attribute { owner, position })
        };
        let declared = attributes_of(&kind).zip(row.attributes);
        let declared = declared.map(|(attribute, (name, text))| {
            let value_type = notation.parse(text.trim_start_matches("optional "));
            Declared {
                name: name.to_ascii_lowercase(),
                optional: text.starts_with("optional "),
                targets: Targets::new(attribute, &value_type),
                value_type,
            }
        });
        Self {
            row,
            name: row.name.to_ascii_lowercase(),
            ancestry: lineage.iter().copied().collect(),
            excludes: KindSet::default(),
            declared: declared.collect(),
            attributes: lineage.iter().flat_map(attributes_of).collect(),
            narrows: (row.narrows.iter())
                .map(|&(attribute, text)| (attribute, notation.parse(text)))
                .collect(),
            lineage,
        }
    }
}

fn trace_lineage(kind: Kind, rows: &[&Row], lineage: &mut Vec<Kind>) {
    if !lineage.contains(&kind) {
        for &supertype in rows[kind.index()].supertypes {
            trace_lineage(supertype, rows, lineage);
        }
        lineage.push(kind);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kinds::*;

    #[test]
    fn each_name_leads_back_to_its_entity() {
        for kind in Kind::all() {
            assert_eq!(Kind::named(kind.name()), Some(kind));
            assert_eq!(
                kind.short_name().map_or(Some(kind), Kind::named),
                Some(kind)
            );
        }
        assert_eq!(Kind::named("person"), None);
    }

    #[test]
    fn an_operator_has_a_name_from_each_supertype() {
        let attributes = CARTESIAN_TRANSFORMATION_OPERATOR_3D.attributes();
        let names: Vec<_> = attributes
            .iter()
            .map(|attribute| attribute.name())
            .collect();
        let expected = "name name description axis1 axis2 local_origin scale axis3";
        assert_eq!(names.join(" "), expected);
    }

    #[test]
    fn an_oriented_shell_derives_its_faces() {
        assert!(ORIENTED_CLOSED_SHELL.derives(CONNECTED_FACE_SET::CFS_FACES));
        assert!(!CLOSED_SHELL.derives(CONNECTED_FACE_SET::CFS_FACES));
    }

    #[test]
    fn types_read_back_as_express() {
        let polygon = POLY_LOOP::POLYGON.value_type().to_string();
        assert_eq!(polygon, "LIST [3:?] OF UNIQUE cartesian_point");
        let radius = CIRCLE::RADIUS.value_type();
        assert_eq!(radius.to_string(), "positive_length_measure");
        assert_eq!(radius.underlying(), &Type::Real);
    }

    #[test]
    fn siblings_of_a_oneof_exclude_each_other() {
        assert!(LINE.excludes().contains(CONIC));
        assert!(!FACETED_BREP.excludes().contains(BREP_WITH_VOIDS));
    }
}
