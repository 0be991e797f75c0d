//! Walks down from a presentation to each element that it shows.

use std::rc::Rc;

use step_ats_entities::kinds::*;
use step_ats_entities::{Attribute, Entity};
use step_ats_observation::Element;

use super::cascade::EffectiveStyle;
use super::elements::{ShownElement, ShownElements, Space, element_of};
use super::{Scenes, roots};
use crate::occurrences::motion_of;
use crate::presentation::PRESENTATION;
use crate::presentation::budget::Exhausted;
use crate::representation::{Representation, mapped_by};
use step_ats_geometry::Similarity;

/// The attributes that hold an element's geometry, whose style is then the element's.
const GEOMETRY: [Attribute; 3] = [
    FACE_SURFACE::FACE_GEOMETRY,
    EDGE_CURVE::EDGE_GEOMETRY,
    VERTEX_POINT::VERTEX_GEOMETRY,
];

/// A mapped item takes about as much time and room as this many other instances.
const MAP_VISITS: usize = 20;

/// An instance that is yet to be visited.
#[derive(Clone)]
struct Visit<'m> {
    entity: Entity<'m>,
    /// The length of the path above it.
    depth: usize,
    space: usize,
    effective: EffectiveStyle,
    is_reversed: bool,
    /// Whether it only helps to define an element, and so is not listed unless it is styled.
    is_auxiliary: bool,
}

/// The walk through one presentation.
struct Walk<'m> {
    pending: Vec<Visit<'m>>,
    spaces: Vec<Space<'m>>,
    met: ShownElements<'m>,
}

impl<'m> Scenes<'_, 'm> {
    pub(super) fn show(
        &mut self,
        root: Entity<'m>,
        effective: EffectiveStyle,
        view: Option<String>,
    ) -> Result<(), Exhausted> {
        let representation = Representation::new(root, self.soundness);
        let transform = Similarity::scaling(representation.context.millimetres);
        let mut walk = Walk {
            pending: vec![Visit {
                entity: root,
                depth: self.cascade.depth(),
                space: 0,
                effective,
                is_reversed: false,
                is_auxiliary: false,
            }],
            spaces: vec![Space {
                representation,
                transform,
            }],
            met: ShownElements::default(),
        };
        while let Some(visit) = walk.pending.pop() {
            self.cascade.rise_to(visit.depth);
            // A cycle has been reported as a structure error.
            if !self.cascade.is_on_path(visit.entity) {
                let first_part = walk.pending.len();
                self.visit(visit, &mut walk)?;
                walk.pending[first_part..].reverse();
            }
        }
        self.cascade.rise_to(0);
        self.describer.add(walk.met, &walk.spaces, view.as_deref());
        Ok(())
    }

    fn visit(&mut self, mut visit: Visit<'m>, walk: &mut Walk<'m>) -> Result<(), Exhausted> {
        let entity = visit.entity;
        visit.is_auxiliary &= !self.cascade.enter(entity, &mut visit.effective)?;
        visit.depth = self.cascade.depth();
        if entity.is(MAPPED_ITEM) {
            return self.visit_mapped(visit, walk);
        }
        if entity.is(PRESENTATION) {
            let roots = self.roots_of(entity)?;
            walk.pending
                .extend(roots.iter().map(|&root| visit.on_to(root)));
            return Ok(());
        }
        if entity.is(REPRESENTATION) {
            self.contents.note_opaque(entity, &mut self.findings);
        }
        let geometry = GEOMETRY
            .iter()
            .find_map(|&attribute| entity.entity(attribute));
        if let Some(element) = element_of(entity).filter(|_| !visit.is_auxiliary) {
            self.list(&visit, element, geometry, walk)?;
        }
        self.visit_parts(visit, geometry, walk)
    }

    fn visit_mapped(&mut self, visit: Visit<'m>, walk: &mut Walk<'m>) -> Result<(), Exhausted> {
        let user = walk.spaces[visit.space];
        let motion = motion_of(visit.entity, &user.representation, &mut self.findings);
        if let Some((mapped, motion)) = mapped_by(visit.entity).zip(motion) {
            walk.pending.push(Visit {
                space: walk.spaces.len(),
                ..visit.on_to(mapped)
            });
            walk.spaces.push(Space {
                representation: Representation::new(mapped, self.soundness),
                transform: user.transform * motion,
            });
        }
        self.budget.visit(MAP_VISITS)
    }

    fn list(
        &mut self,
        visit: &Visit<'m>,
        element: Element,
        geometry: Option<Entity<'m>>,
        walk: &mut Walk<'m>,
    ) -> Result<(), Exhausted> {
        let mut effective = visit.effective.clone();
        if let Some(geometry) = geometry.filter(|&geometry| self.tree.leads_to_style(geometry)) {
            let is_styled = self.cascade.enter(geometry, &mut effective)?;
            let same_sense = visit.entity.boolean(FACE_SURFACE::SAME_SENSE);
            if is_styled && same_sense == Some(visit.is_reversed) {
                effective.appearance.sides.reverse();
            }
        }
        let is_new = walk.met.add(ShownElement {
            entity: visit.entity,
            element,
            space: visit.space,
            is_reversed: visit.is_reversed && element == Element::Face,
            effective,
        });
        self.budget.show(usize::from(is_new))
    }

    fn visit_parts(
        &self,
        mut visit: Visit<'m>,
        geometry: Option<Entity<'m>>,
        walk: &mut Walk<'m>,
    ) -> Result<(), Exhausted> {
        let entity = visit.entity;
        let turns = [
            ORIENTED_CLOSED_SHELL::ORIENTATION,
            ORIENTED_OPEN_SHELL::ORIENTATION,
            ORIENTED_FACE::ORIENTATION,
        ];
        visit.is_reversed ^= turns
            .iter()
            .any(|&flag| entity.boolean(flag) == Some(false));
        let leaves = [
            FACE_SURFACE,
            SURFACE,
            CURVE,
            POINT,
            PLACEMENT,
            SOLID_REPLICA,
        ];
        visit.is_auxiliary |= entity.is_any(&leaves) || !entity.is_shape_data();
        let mut count = 0;
        let mut add = |part: Entity<'m>, is_auxiliary: bool| {
            count += 1;
            let is_item = part.is_any(&[REPRESENTATION_ITEM, COMPOSITE_CURVE_SEGMENT]);
            if (is_item && !is_auxiliary && !part.is(STYLED_ITEM)) || self.tree.leads_to_style(part)
            {
                walk.pending.push(Visit {
                    is_auxiliary,
                    ..visit.on_to(part)
                });
            }
        };
        entity.for_each_reference(|part| match Some(part) == geometry {
            true => part.for_each_reference(|below| add(below, true)),
            false => add(part, visit.is_auxiliary),
        });
        self.budget.visit(count)
    }

    fn roots_of(&mut self, presentation: Entity<'m>) -> Result<Rc<[Entity<'m>]>, Exhausted> {
        if !self.roots.contains_key(&presentation) {
            self.roots
                .insert(presentation, roots::of(presentation, self.tree)?.into());
        }
        Ok(Rc::clone(&self.roots[&presentation]))
    }
}

impl<'m> Visit<'m> {
    fn on_to(&self, entity: Entity<'m>) -> Self {
        Self {
            entity,
            ..self.clone()
        }
    }
}
