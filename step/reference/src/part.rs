//! What a module for one part of ISO 10303 gives to the checker.

use glam::DVec3;
use step_ats_entities::Kind;
use step_ats_observation::Shape;

use crate::findings::Findings;
use crate::representation::Representation;
use step_ats_geometry::Similarity;

/// A part that defines a kind of shape representation.
pub(crate) trait Part {
    /// The part's number.
    const NUMBER: u16;

    /// Its top-level entity.
    const REPRESENTATION: Kind;

    /// The dimension that one of its rules asks of the context.
    const DIMENSION: Option<i64>;

    /// A representation's own geometry, without its mapped items, in its context's unit.
    type Geometry<'m>: Send + Sync;

    /// Whether the representations, taken together, are small enough to check. If not, it says so.
    fn admits(_shapes: &[Representation<'_>], _findings: &mut Findings) -> bool {
        true
    }

    /// Checks the rules of the top-level entity.
    fn check_rules(shape: &Representation<'_>, findings: &mut Findings);

    /// Reads and checks a representation's own geometry, once however often it is mapped.
    ///
    /// It is also given a representation of another kind that a shape maps against the rules. Its
    /// findings are then dropped.
    fn prepare<'m>(shape: &Representation<'m>, findings: &mut Findings) -> Self::Geometry<'m>;

    /// The number of faces, edges, curves and points: the work that one copy takes to measure.
    fn size(geometry: &Self::Geometry<'_>) -> u64;

    /// Measures a shape: its own geometry, and each copy that its mapped items make.
    ///
    /// With `detail` it also gives `each_face` and `mesh`. The caller sets `name`, `part`,
    /// `instance` and `nested`.
    fn measure<'m>(
        copies: &[Placed<'_, Self::Geometry<'m>>],
        detail: bool,
        findings: &mut Findings,
    ) -> Shape;
}

/// One copy of a representation's own geometry.
pub(crate) struct Placed<'a, G> {
    pub geometry: &'a G,
    /// From the geometry's own space and unit to the measured shape's space in millimetres.
    pub transform: Similarity,
}

/// Where a solid, face, curve or point is, in its context's unit.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Location {
    /// The centroid of its volume, area or length, or the point itself.
    pub centroid: DVec3,
    /// A face's unit normal.
    pub normal: Option<DVec3>,
}
