//! Reads a camera, its image and its lights.

use step_ats_entities::kinds::*;
use step_ats_entities::{Attribute, Entity};
use step_ats_observation::{Camera, Light, LightKind, Projection, Resolved};

use super::appearance::colour;
use crate::placement;
use crate::representation::name_of;
use crate::units::Context;
use step_ats_geometry::Similarity;

/// A camera image, and the representation that it shows.
pub(super) struct Image<'m> {
    pub item: Entity<'m>,
    pub shows: Entity<'m>,
}

pub(super) fn camera_of(image: Entity<'_>) -> Option<Entity<'_>> {
    let usage = image.entity(MAPPED_ITEM::MAPPING_SOURCE)?;
    usage.entity(REPRESENTATION_MAP::MAPPING_ORIGIN)
}

/// The width and height of a planar box, in its context's unit.
pub(super) fn extent(frame: Entity<'_>) -> Option<[f64; 2]> {
    let width = frame.real(PLANAR_EXTENT::SIZE_IN_X)?;
    Some([width, frame.real(PLANAR_EXTENT::SIZE_IN_Y)?])
}

/// `to_window` leads from the image's view to the window in millimetres.
pub(super) fn resolve(image: &Image<'_>, to_window: &Similarity) -> Camera {
    let mut camera = Camera::default();
    camera.shows = Some(name_of(image.shows));
    let frame = image.item.entity(MAPPED_ITEM::MAPPING_TARGET);
    let corner = frame.and_then(placement::transform);
    camera.image_corner = corner.map(|corner| to_window.point(corner.origin).truncate().into());
    camera.image_size =
        (frame.and_then(extent)).map(|size| size.map(|side| side * to_window.scale));
    if let Some(model) = camera_of(image.item).filter(|model| model.is(CAMERA_MODEL_D3)) {
        let context = Context::of(image.shows);
        read_view(model, context.millimetres, &mut camera);
        let removal = model.boolean(CAMERA_MODEL_D3_WITH_HLHSR::HIDDEN_LINE_SURFACE_REMOVAL);
        camera.hidden_line_removal = Some(removal.into());
        let sources = model.entities(CAMERA_MODEL_WITH_LIGHT_SOURCES::SOURCES);
        camera.lights = Some(sources.map(|source| light(source, &context)).collect());
    }
    camera
}

/// A view volume is given in the camera's view reference system.
fn read_view(model: Entity<'_>, millimetres: f64, camera: &mut Camera) -> Option<()> {
    let system = placement::transform(model.entity(CAMERA_MODEL_D3::VIEW_REFERENCE_SYSTEM)?)?;
    camera.normal = Some(system.axes.z_axis.into());
    camera.up = Some(system.axes.y_axis.into());

    let volume = model.entity(CAMERA_MODEL_D3::PERSPECTIVE_OF_VOLUME)?;
    let distance = |attribute| Some(volume.real(attribute)? * millimetres);
    let clip = |flag, plane| match volume.boolean(flag)? {
        true => distance(plane).map(Resolved::Value),
        false => Some(Resolved::Absent),
    };
    camera.projection = volume
        .enumeration(VIEW_VOLUME::PROJECTION_TYPE)
        .map(|kind| match kind {
            "central" => Projection::Central,
            _ => Projection::Parallel,
        });
    let eye = volume
        .entity(VIEW_VOLUME::PROJECTION_POINT)
        .and_then(placement::point);
    camera.eye = eye.map(|eye| (system.point(eye) * millimetres).into());
    camera.view_plane = distance(VIEW_VOLUME::VIEW_PLANE_DISTANCE);
    camera.front_clip = clip(
        VIEW_VOLUME::FRONT_PLANE_CLIPPING,
        VIEW_VOLUME::FRONT_PLANE_DISTANCE,
    );
    camera.back_clip = clip(
        VIEW_VOLUME::BACK_PLANE_CLIPPING,
        VIEW_VOLUME::BACK_PLANE_DISTANCE,
    );

    let [width, _] = extent(volume.entity(VIEW_VOLUME::VIEW_WINDOW)?)?;
    camera.scale = Some(camera.image_size?[0] / (width * millimetres)).filter(|it| it.is_finite());
    Some(())
}

fn light(source: Entity<'_>, context: &Context) -> Light {
    use {LIGHT_SOURCE_POSITIONAL as POSITIONAL, LIGHT_SOURCE_SPOT as SPOT};
    let kinds = [
        (LIGHT_SOURCE_AMBIENT, LightKind::Ambient),
        (LIGHT_SOURCE_DIRECTIONAL, LightKind::Directional),
        (LIGHT_SOURCE_POSITIONAL, LightKind::Positional),
        (LIGHT_SOURCE_SPOT, LightKind::Spot),
    ];
    let either = |one: Attribute, other: Attribute| source.get(one).or(source.get(other));
    let real = |one, other| either(one, other)?.real();
    let position = either(POSITIONAL::POSITION, SPOT::POSITION);
    let position = position.and_then(|point| placement::point(point.entity()?));
    let direction = either(LIGHT_SOURCE_DIRECTIONAL::ORIENTATION, SPOT::ORIENTATION);

    let mut light = Light::default();
    light.kind = kinds
        .iter()
        .find(|(kind, _)| source.is(*kind))
        .map(|(_, kind)| *kind);
    light.colour = colour(source, LIGHT_SOURCE::LIGHT_COLOUR);
    light.position = position.map(|position| (position * context.millimetres).into());
    light.direction = (direction.and_then(|it| placement::direction(it.entity()?))).map(Into::into);
    light.constant_attenuation = real(POSITIONAL::CONSTANT_ATTENUATION, SPOT::CONSTANT_ATTENUATION);
    light.distance_attenuation = real(POSITIONAL::DISTANCE_ATTENUATION, SPOT::DISTANCE_ATTENUATION);
    light.concentration = source.real(SPOT::CONCENTRATION_EXPONENT);
    light.spread_angle =
        (source.real(SPOT::SPREAD_ANGLE)).map(|it| (it * context.radians).to_degrees());
    light
}
