//! One check to a file.

pub(super) mod edge_sense;
pub(super) mod face_sense;
pub(super) mod faces_apart;
pub(super) mod folds;
pub(super) mod gaps;
pub(super) mod loop_direction;
pub(super) mod loops_apart;
pub(super) mod loops_close;
pub(super) mod manifold;
pub(super) mod orientation;
pub(super) mod pcurves;
pub(super) mod small_features;
pub(super) mod voids_inside;
