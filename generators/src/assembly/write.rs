//! Writes an assembly's representations, maps and contexts.

use serde_json::{Value, json};

use super::{Assembly, MappedCopy, Piece, context_name, shape_name};
use crate::case_builder::CaseBuilder;
use crate::choices::Choices;

impl<P: Piece> Assembly<'_, P> {
    /// Writes every level.
    pub(crate) fn write(&self, choices: Choices) -> CaseBuilder {
        let mut builder = CaseBuilder::new(P::SPACE, self.size, choices);
        let shared = builder.add(context_name(P::SPACE), builder.context(P::SPACE));
        for (index, level) in self.levels.iter().enumerate() {
            let name = shape_name(index);
            let mut items = Vec::new();
            for member in self.members.iter().filter(|member| member.level == index) {
                member
                    .piece
                    .write(&member.name, &member.place, &mut builder, member.choices);
                items.push(member.name.clone());
            }
            for (copy, name) in level.copies.iter().zip(self.copies(index)) {
                items.push(builder.add(name, copy.instance(&builder)));
            }
            let mut context = shared.clone();
            if index < self.root_level() {
                let origin = builder.add(
                    format!("{name}.origin"),
                    builder.placement(&level.origin, level.choices),
                );
                let map = json!({"mapping_origin": origin, "mapped_representation": name});
                builder.add(format!("{name}.map"), json!({"representation_map": map}));
                items.push(origin);
                if !level.choices.writing().flag("shared-context") {
                    context = builder.add(format!("{name}.context"), builder.context(P::SPACE));
                }
            }
            builder.add(
                name,
                json!({P::REPRESENTATION: {"items": items, "context_of_items": context}}),
            );
        }
        builder
    }
}

impl MappedCopy<'_> {
    fn instance(&self, builder: &CaseBuilder) -> Value {
        let target = match self.by_operator {
            true => builder.operator(&self.target, self.choices),
            false => builder.placement(&self.target, self.choices),
        };
        let source = format!("{}.map", shape_name(self.level));
        json!({"mapped_item": {"mapping_source": source, "mapping_target": target}})
    }
}
