//! The way from a solid to its shells, and from a shell to its faces.

use step_ats_entities::kinds::*;
use step_ats_entities::{Attribute, Datum, Entity, Kind};

/// The outer shell and then the voids. One that cannot be read is `None`.
pub(crate) fn shells(solid: Entity<'_>) -> impl Iterator<Item = Option<Entity<'_>>> {
    let voids = solid.members(BREP_WITH_VOIDS::VOIDS).map(Datum::referenced);
    std::iter::once(solid.entity(MANIFOLD_SOLID_BREP::OUTER)).chain(voids)
}

/// The closed_shell that lists a shell's faces.
pub(crate) fn plain_shell(shell: Entity<'_>) -> Option<Entity<'_>> {
    let element = ORIENTED_CLOSED_SHELL::CLOSED_SHELL_ELEMENT;
    let flag = ORIENTED_CLOSED_SHELL::ORIENTATION;
    let (plain, _) = unwrapped(shell, ORIENTED_CLOSED_SHELL, element, flag)?;
    Some(plain)
}

/// The face that lists a face's bounds, and whether the two point the same way.
pub(crate) fn plain_face(face: Entity<'_>) -> Option<(Entity<'_>, bool)> {
    let (element, flag) = (ORIENTED_FACE::FACE_ELEMENT, ORIENTED_FACE::ORIENTATION);
    unwrapped(face, ORIENTED_FACE, element, flag)
}

/// The standard allows one wrapper. A few more are seen through, so that the shape is measured.
fn unwrapped(
    mut entity: Entity<'_>,
    wrapper: Kind,
    element: Attribute,
    flag: Attribute,
) -> Option<(Entity<'_>, bool)> {
    let mut same_way = true;
    for _ in 0..8 {
        if !entity.is(wrapper) {
            return Some((entity, same_way));
        }
        same_way ^= entity.boolean(flag) == Some(false);
        entity = entity.entity(element)?;
    }
    None
}

/// The faces of a shell that can be read.
pub(crate) fn faces(shell: Entity<'_>) -> impl Iterator<Item = Entity<'_>> {
    let plain = plain_shell(shell).into_iter();
    plain.flat_map(|shell| shell.entities(CONNECTED_FACE_SET::CFS_FACES))
}

/// The number of members of an aggregate, whatever they are.
pub(crate) fn length(entity: Entity<'_>, attribute: Attribute) -> Option<usize> {
    Some(entity.get(attribute)?.value().as_list()?.len())
}
