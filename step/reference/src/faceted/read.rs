//! Reads a solid from the model into flat arrays, and remembers where each part came from.

use glam::DVec3;
use rayon::prelude::*;
use smallvec::SmallVec;
use step_ats_entities::kinds::*;
use step_ats_entities::{Datum, Entity};

use crate::placement;
use crate::read::shells::{faces, length, plain_face, plain_shell, shells};
use step_ats_geometry::polyhedra::{Place, Plane, Shell};

/// How many faces one thread reads at a time.
const BATCH: usize = 4096;

/// The instances behind the shells of a solid.
pub(super) struct Reading<'m> {
    solid: Entity<'m>,
    shells: Vec<Source<'m>>,
    /// The numbers of shells and faces, if the file gives them all.
    pub counts: Option<(u64, u64)>,
}

#[derive(Default)]
struct Source<'m> {
    /// The shell as the solid names it.
    shell: Option<Entity<'m>>,
    /// The faces that could be read.
    faces: Vec<Entity<'m>>,
    listed: Option<usize>,
}

impl<'m> Reading<'m> {
    pub fn of(solid: Entity<'m>) -> (Self, Vec<Shell>) {
        let mut named: Vec<_> = shells(solid).collect();
        if solid.is(BREP_WITH_VOIDS) && length(solid, BREP_WITH_VOIDS::VOIDS).is_none() {
            named.push(None);
        }
        let (sources, shells): (Vec<Source<'m>>, _) = named.into_par_iter().map(shell).unzip();
        let faces: Option<usize> = sources.iter().map(|source| source.listed).sum();
        let reading = Self {
            solid,
            counts: faces.map(|faces| (sources.len() as u64, faces as u64)),
            shells: sources,
        };
        (reading, shells)
    }

    /// The shell of a place, as the solid names it.
    pub fn shell(&self, place: Place) -> Entity<'m> {
        self.shells[place.shell].shell.unwrap_or(self.solid)
    }

    /// The face of a place, or failing that its shell.
    pub fn face(&self, place: Place) -> Entity<'m> {
        let faces = &self.shells[place.shell].faces;
        place.face.map_or(self.shell(place), |face| faces[face])
    }

    /// The loop of a place, or failing that its face or its shell.
    pub fn entity(&self, place: Place) -> Entity<'m> {
        let face = self.face(place);
        let ring = |ring| {
            let bounds = plain_face(face)?.0.get(FACE::BOUNDS)?.value().as_list()?;
            let bound = face
                .model()
                .entity(bounds.get(ring)?.as_instance()?.index());
            bound.entity(FACE_BOUND::BOUND)
        };
        place.ring.and_then(ring).unwrap_or(face)
    }
}

fn shell(named: Option<Entity<'_>>) -> (Source<'_>, Shell) {
    let listed = named.and_then(|shell| length(plain_shell(shell)?, CONNECTED_FACE_SET::CFS_FACES));
    let all: Vec<Entity<'_>> = named.into_iter().flat_map(faces).collect();
    let (mut faces, mut shell) = (Vec::new(), Shell::default());
    if all.len() <= BATCH {
        (faces, shell) = batch(&all);
    } else {
        let batches: Vec<_> = all.par_chunks(BATCH).map(batch).collect();
        faces.reserve(all.len());
        shell.reserve(batches.iter().map(|(_, more)| more));
        for (more_faces, more) in batches {
            faces.extend(more_faces);
            shell.append(more);
        }
    }
    if listed != Some(all.len()) {
        shell.leave_face_out();
    }
    let source = Source {
        shell: named,
        faces,
        listed,
    };
    (source, shell)
}

fn batch<'m>(faces: &[Entity<'m>]) -> (Vec<Entity<'m>>, Shell) {
    let mut shell = Shell::default();
    let read = faces
        .iter()
        .copied()
        .filter(|&face| add_face(face, &mut shell));
    (read.collect(), shell)
}

/// Adds a face to a shell, unless some of it cannot be read.
pub(super) fn add_face(face: Entity<'_>, shell: &mut Shell) -> bool {
    let Some((face, same_way)) = plain_face(face) else {
        shell.leave_face_out();
        return false;
    };
    let mut bounds = face.members(FACE::BOUNDS);
    if bounds.any(|bound| add_bound(bound, same_way, shell).is_none()) {
        shell.leave_face_out();
        return false;
    }
    shell.end_face(plane(face, same_way))
}

fn add_bound(bound: Datum<'_>, same_way: bool, shell: &mut Shell) -> Option<()> {
    let bound = bound.entity()?;
    let mut points = corners(bound)?;
    if bound.boolean(FACE_BOUND::ORIENTATION)? != same_way {
        points.reverse();
    }
    shell.add_loop(points.iter().copied(), bound.is(FACE_OUTER_BOUND));
    Some(())
}

/// The points of a bound's loop, in the loop's own order.
#[inline]
pub(super) fn corners(bound: Entity<'_>) -> Option<SmallVec<[DVec3; 8]>> {
    let ring = bound.entity(FACE_BOUND::BOUND)?;
    let mut points = SmallVec::new();
    for point in ring.members(POLY_LOOP::POLYGON) {
        points.push(placement::point(point.entity()?)?);
    }
    if points.is_empty() {
        for edge in ring.members(PATH::EDGE_LIST) {
            points.push(start_of_straight(edge.entity()?)?);
        }
    }
    Some(points)
}

/// An edge_loop is against the rules, but if its edges are straight it is a polygon all the same.
fn start_of_straight(oriented: Entity<'_>) -> Option<DVec3> {
    let edge = oriented.entity(ORIENTED_EDGE::EDGE_ELEMENT)?;
    let mut curve = edge.entity(EDGE_CURVE::EDGE_GEOMETRY)?;
    if curve.is(SURFACE_CURVE) {
        curve = curve.entity(SURFACE_CURVE::CURVE_3D)?;
    }
    let vertex = match oriented.boolean(ORIENTED_EDGE::ORIENTATION)? {
        true => edge.entity(EDGE::EDGE_START)?,
        false => edge.entity(EDGE::EDGE_END)?,
    };
    placement::point(vertex.entity(VERTEX_POINT::VERTEX_GEOMETRY)?).filter(|_| curve.is(LINE))
}

fn plane(face: Entity<'_>, same_way: bool) -> Option<Plane> {
    let surface = face.entity(FACE_SURFACE::FACE_GEOMETRY)?;
    let position = surface.entity(ELEMENTARY_SURFACE::POSITION)?;
    let axis = match position.entity(AXIS2_PLACEMENT_3D::AXIS) {
        Some(axis) => placement::direction(axis)?,
        None => position
            .is_omitted(AXIS2_PLACEMENT_3D::AXIS)
            .then_some(DVec3::Z)?,
    };
    let agrees = face.boolean(FACE_SURFACE::SAME_SENSE)? == same_way;
    surface.is(PLANE).then_some(Plane {
        point: placement::point(position.entity(PLACEMENT::LOCATION)?)?,
        normal: if agrees { axis } else { -axis },
    })
}
