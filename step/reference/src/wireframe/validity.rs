//! The standard's recursive functions, as walks that visit each instance once and so end on cycles.

use rustc_hash::FxHashSet;
use step_ats_entities::kinds::*;
use step_ats_entities::{Entity, Kind};

use crate::Rule;
use crate::findings::Findings;
use crate::read::parents;

/// A definition by recursion: an instance is valid if it is of exactly one basic kind, or if it is
/// of a derived kind and all that it is derived from is valid.
pub(super) struct Validity {
    basic: &'static [Kind],
    derived: &'static [Kind],
    role: &'static str,
}

/// `valid_wireframe_edge_curve`
pub(super) const EDGE_CURVE_IN_3D: Validity = Validity {
    basic: &[LINE, CONIC, B_SPLINE_CURVE, POLYLINE],
    derived: &[CURVE_REPLICA, OFFSET_CURVE_3D],
    role: "an edge's curve, under any replicas and 3D offsets,",
};

/// `valid_wireframe_vertex_point`
pub(super) const VERTEX_POINT_IN_3D: Validity = Validity {
    basic: &[CARTESIAN_POINT],
    derived: &[POINT_REPLICA],
    role: "a vertex's point, under any replicas,",
};

/// `valid_basis_curve_in_2d_wireframe`
pub(super) const CURVE_IN_2D: Validity = Validity {
    basic: &[POLYLINE, B_SPLINE_CURVE, ELLIPSE, CIRCLE],
    derived: &[
        TRIMMED_CURVE,
        OFFSET_CURVE_2D,
        CURVE_REPLICA,
        COMPOSITE_CURVE,
    ],
    role: "unless it is a directly trimmed line, parabola or hyperbola, the curve under any trims, \
           2D offsets, replicas and composites",
};

impl Validity {
    /// Reports each instance that makes one of the roots invalid.
    pub fn require(&self, rule: Rule, roots: Vec<Entity<'_>>, findings: &mut Findings) {
        let (mut pending, mut seen) = (roots, FxHashSet::default());
        while let Some(entity) = pending.pop() {
            let is_basic = self.basic.iter().filter(|&&kind| entity.is(kind)).count() == 1;
            if is_basic || !seen.insert(entity.index()) {
                continue;
            }
            match self.derived.iter().find(|&&kind| entity.is(kind)) {
                Some(&TRIMMED_CURVE) => {
                    let basis = entity.entity(TRIMMED_CURVE::BASIS_CURVE);
                    pending.extend(basis.filter(|it| !it.is_any(&[LINE, PARABOLA, HYPERBOLA])));
                }
                Some(&kind) => pending.extend(parents(entity, kind)),
                None => _ = findings.require(rule, entity, self.basic, self.role),
            }
        }
    }
}
