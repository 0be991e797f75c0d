//! Part 511: the rules of advanced_face, wherever one occurs.

use rustc_hash::FxHashSet;
use step_ats_entities::kinds::*;
use step_ats_entities::{Entity, Kind, Model};

use super::boundaries::{
    Boundaries, faces_of, loops_of, polylines_have_three_points, vertices_are_cartesian,
};
use super::rules::face::*;
use crate::Rule;
use crate::findings::{Findings, with_article};
use crate::walk::{values, vertices_of};

/// The entities that a rule allows in some place, and those that CAD systems also write there.
struct Choice {
    rule: Rule,
    role: &'static str,
    allowed: &'static [Kind],
    habits: &'static [Kind],
}

const SURFACES: Choice = Choice {
    rule: WR1,
    role: "the surface of an advanced_face",
    allowed: &[ELEMENTARY_SURFACE, SWEPT_SURFACE, B_SPLINE_SURFACE],
    habits: &[OFFSET_SURFACE, RECTANGULAR_TRIMMED_SURFACE],
};

const EDGE_CURVES: Choice = Choice {
    rule: WR3,
    role: "the curve of an advanced_face's edge",
    allowed: &[LINE, CONIC, POLYLINE, SURFACE_CURVE, B_SPLINE_CURVE],
    habits: &[TRIMMED_CURVE],
};

const SWEPT_CURVES: Choice = Choice {
    rule: WR6,
    role: "the swept curve of an advanced_face",
    allowed: &[LINE, CONIC, POLYLINE, B_SPLINE_CURVE],
    habits: &[TRIMMED_CURVE],
};

impl Choice {
    fn require(&self, all: &[Entity<'_>], findings: &mut Findings) {
        for &one in all {
            findings.excusing(one.is_any(self.habits), |findings| {
                findings.require(self.rule, one, self.allowed, self.role)
            });
        }
    }
}

pub(super) fn check<'m>(model: &'m Model<'m>, findings: &mut Findings) {
    let faces: Vec<_> = model.instances_of(ADVANCED_FACE).collect();
    let surfaces = values(&faces, FACE_SURFACE::FACE_GEOMETRY);
    let swept = values(&surfaces, SWEPT_SURFACE::SWEPT_CURVE);
    let boundaries = Boundaries::of(&faces);

    SURFACES.require(&surfaces, findings);
    boundaries.edges_are_edge_curves([WR2, WR3], findings);
    EDGE_CURVES.require(&boundaries.curves, findings);
    vertices_are_cartesian(WR4, &vertices_of(&boundaries.edges), findings);
    loops_are_not_oriented(&boundaries.loops, findings);
    SWEPT_CURVES.require(&swept, findings);
    vertices_are_cartesian(WR7, &boundaries.lone_vertices, findings);
    loops_have_vertices(model, &boundaries.loops, findings);
    surface_curves_list_pcurves(&boundaries.curves, findings);
    polylines_have_three_points(WR10, &swept, findings);
    polylines_have_three_points(WR10, &boundaries.curves, findings);
}

/// WR5: no edge_loop is an oriented_path.
fn loops_are_not_oriented(loops: &[Entity<'_>], findings: &mut Findings) {
    for &ring in loops {
        if ring.is(EDGE_LOOP) && ring.is(ORIENTED_PATH) {
            let message = "the edge_loop of an advanced_face must not be an oriented_path";
            findings.error(WR5, ring, message);
        }
    }
}

/// WR8: each loop is an edge_loop or a vertex_loop.
fn loops_have_vertices<'m>(model: &'m Model<'m>, loops: &[Entity<'m>], findings: &mut Findings) {
    let mut of_facets = None;
    let find_facets = || {
        let solids: Vec<_> = model.instances_of(FACETED_BREP).collect();
        FxHashSet::from_iter(loops_of(&faces_of(&solids)))
    };
    for &ring in loops {
        let is_facet =
            ring.is(POLY_LOOP) && of_facets.get_or_insert_with(find_facets).contains(&ring);
        findings.excusing(is_facet, |findings| {
            let role = "a loop of an advanced_face";
            findings.require(WR8, ring, &[EDGE_LOOP, VERTEX_LOOP], role)
        });
    }
}

/// WR9: the associated geometry of a surface_curve is pcurves. The 3D curve is there either way.
fn surface_curves_list_pcurves(curves: &[Entity<'_>], findings: &mut Findings) {
    for &curve in curves {
        let mut associated = curve.entities(SURFACE_CURVE::ASSOCIATED_GEOMETRY);
        if let Some(surface) = associated.find(|it| it.is(SURFACE)) {
            let message = format!(
                "the curve of an advanced_face's edge must list only pcurves, but {surface} is {}",
                with_article(&surface.type_name())
            );
            findings.error(WR9, curve, message).excuse();
        }
    }
}
