//! Faults in reading the edges, shells and sets of a wireframe.

use step_ats_entities::kinds::*;

use super::SeededFault;

pub(super) const FAULTS: &[SeededFault] = &[
    SeededFault::new(
        "ignores-edge-sense",
        "an edge's same_sense were ignored",
        |model| model.set(EDGE_CURVE::SAME_SENSE, true),
    ),
    SeededFault::new(
        "sweeps-wrong-arc",
        "an edge swept the other arc of its curve",
        |model| {
            model.swap(EDGE::EDGE_START, EDGE::EDGE_END);
        },
    ),
    SeededFault::new(
        "counts-shared-edge-twice",
        "an edge were built once for each loop that uses it",
        |model| {
            model.each(ORIENTED_EDGE, |oriented, model| {
                if let Some(edge) = model.at(oriented, ORIENTED_EDGE::EDGE_ELEMENT).cloned() {
                    oriented.set(ORIENTED_EDGE::EDGE_ELEMENT, model.add(edge));
                }
            });
        },
    ),
    SeededFault::new(
        "first-edge-set-only",
        "only a model's first edge set were read",
        |model| {
            model.keep_first(EDGE_BASED_WIREFRAME_MODEL::EBWM_BOUNDARY);
        },
    ),
    SeededFault::new(
        "first-shell-only",
        "only a model's first shell were read",
        |model| {
            model.keep_first(SHELL_BASED_WIREFRAME_MODEL::SBWM_BOUNDARY);
        },
    ),
    SeededFault::new(
        "first-loop-only",
        "only a wire shell's first loop were read",
        |model| {
            model.keep_first(WIRE_SHELL::WIRE_SHELL_EXTENT);
        },
    ),
    SeededFault::new(
        "ignores-vertex-shells",
        "vertex shells were ignored",
        |model| {
            model.drop_members(SHELL_BASED_WIREFRAME_MODEL::SBWM_BOUNDARY, VERTEX_SHELL);
        },
    ),
    SeededFault::new(
        "ignores-free-points",
        "the points of a curve set were ignored",
        |model| {
            model.drop_members(GEOMETRIC_SET::ELEMENTS, POINT);
        },
    ),
    SeededFault::new(
        "ignores-points-on-curves",
        "each point_on_curve were ignored",
        |model| {
            model.drop_members(GEOMETRIC_SET::ELEMENTS, POINT_ON_CURVE);
        },
    ),
];
