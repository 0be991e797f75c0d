//! Where a face or a solid is, for telling which one a style belongs to.

use step_ats_entities::Entity;
use step_ats_entities::kinds::MANIFOLD_SOLID_BREP;

use super::read::{Reading, add_face};
use crate::part::Location;
use crate::units::Context;
use step_ats_geometry::Similarity;
use step_ats_geometry::polyhedra::{Facet, Polyhedron, Shell};

/// Where a solid or a face is, if that can be worked out. It reports nothing.
pub(crate) fn locate(element: Entity<'_>, context: &Context) -> Option<Location> {
    match element.is(MANIFOLD_SOLID_BREP) {
        true => locate_solid(element, context),
        false => locate_face(element),
    }
}

/// A face's centroid and its own normal, which in a void points into the material.
fn locate_face(face: Entity<'_>) -> Option<Location> {
    let mut shell = Shell::default();
    add_face(face, &mut shell);
    let facet = Facet::first_of(&shell).filter(|facet| facet.area.is_normal())?;
    Some(Location {
        centroid: facet.centroid,
        normal: Some(facet.normal),
    })
}

/// The centroid of a solid's volume.
fn locate_solid(solid: Entity<'_>, context: &Context) -> Option<Location> {
    let (polyhedron, _) = Polyhedron::new(Reading::of(solid).1, context.uncertainty);
    Some(Location {
        centroid: polyhedron.measures(&Similarity::scaling(1.0)).centroid?,
        normal: None,
    })
}
