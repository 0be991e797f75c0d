//! The rules of a window, as their prose gives them: WR1 to WR5.

use step_ats_entities::Entity;
use step_ats_entities::kinds::*;

use crate::findings::Findings;
use crate::presentation::PRESENTATION;
use crate::presentation::rules::*;
use crate::presentation::tree::Entities;
use crate::presentation::window::{boxes_from_sets, boxes_of};
use crate::representation::{Representation, mapped_by, require_map_of};
use crate::structure::rules::DIMENSION_MISMATCH;
use crate::structure::{ContentCheck, Soundness};

pub(super) fn check<'m>(
    areas: &[Entity<'m>],
    soundness: &'m Soundness,
    contents: &mut ContentCheck<'m>,
    findings: &mut Findings,
) {
    let mut seen: Entities<'m> = areas.iter().copied().collect();
    let mut pending = areas.to_vec();
    while let Some(entity) = pending.pop() {
        let picture = Representation::new(entity, soundness);
        picture.require_dimension(DIMENSION_MISMATCH, 2, findings);
        contents.check(&picture, Some(2), findings);
        if entity.is(PRESENTATION_AREA) {
            holds_only_views(&picture, findings);
            has_sound_sizes(entity, findings);
        } else {
            holds_only_images_and_views(&picture, findings);
        }
        let mapped = picture.items().filter_map(mapped_by);
        pending.extend(mapped.filter(|&view| view.is(PRESENTATION_VIEW) && seen.insert(view)));
    }
}

/// WR1: a window holds placements and views.
fn holds_only_views(area: &Representation<'_>, findings: &mut Findings) {
    let kinds = [AXIS2_PLACEMENT_2D, AXIS2_PLACEMENT_3D, MAPPED_ITEM];
    area.require_items(AREA_WR1, &kinds, findings);
    area.require_maps_of(AREA_WR1, &[PRESENTATION_VIEW], findings);
}

/// WR2: a view holds placements, images of presentations, and other views.
fn holds_only_images_and_views(view: &Representation<'_>, findings: &mut Findings) {
    let kinds = [AXIS2_PLACEMENT_2D, AXIS2_PLACEMENT_3D, MAPPED_ITEM];
    view.require_items(AREA_WR2, &kinds, findings);
    for item in view.items() {
        if item.is(CAMERA_IMAGE_3D_WITH_SCALE) {
            require_map_of(AREA_WR2, item, &[PRESENTATION], findings);
            has_a_3d_camera(item, findings);
        } else {
            require_map_of(AREA_WR2, item, &[PRESENTATION_VIEW], findings);
        }
    }
}

/// WR3 and WR4: a window's sizes are positive, and placed in 2D.
fn has_sound_sizes(area: Entity<'_>, findings: &mut Findings) {
    let mut boxes = boxes_of(area).chain(boxes_from_sets(area)).peekable();
    if boxes.peek().is_none() {
        findings.error(AREA_WR4, area, "this window has no presentation_size");
    }
    for size in boxes.flatten() {
        for side in [PLANAR_EXTENT::SIZE_IN_X, PLANAR_EXTENT::SIZE_IN_Y] {
            if let Some(length) = size.real(side).filter(|&length| length <= 0.0) {
                let message = format!(
                    "a window's {} must be positive, but is {length}",
                    side.name()
                );
                findings.error(AREA_WR3, size, message).measured(length);
            }
        }
        if let Some(placement) = size.entity(PLANAR_BOX::PLACEMENT) {
            let role = "the placement of a window's size";
            findings.require(AREA_WR4, placement, &[AXIS2_PLACEMENT_2D], role);
        }
    }
}

/// WR5: each camera is three-dimensional.
fn has_a_3d_camera(image: Entity<'_>, findings: &mut Findings) {
    if let Some(camera) = crate::presentation::camera::camera_of(image) {
        findings.require(AREA_WR5, camera, &[CAMERA_MODEL_D3], "an image's camera");
    }
}
