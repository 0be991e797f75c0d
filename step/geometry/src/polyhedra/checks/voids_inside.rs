//! Each void lies inside the outer shell, and inside no other void.

use glam::DVec3;
use rustc_hash::FxHashSet;

use crate::Measured::Volume;
use crate::distance::highest;
use crate::index::{Ray, map_indices};
use crate::polyhedra::boundary::Boundary;
use crate::polyhedra::defect::{Defect, DefectKind, Place};
use crate::polyhedra::nesting::{Hit, parents};
use crate::polyhedra::weld::ASKEW;

/// How many rays are tried, while each passes too near an edge to be trusted.
const ATTEMPTS: u32 = 32;

/// The voids named in `meetings` are neither inside nor outside, and are left out.
pub fn check(boundary: &Boundary<'_>, meetings: &[Defect], faults: &mut Vec<Defect>) {
    let places = meetings
        .iter()
        .flat_map(|fault| fault.other.into_iter().chain([fault.place]));
    let touching: FxHashSet<usize> = places
        .map(|place| place.shell)
        .filter(|&shell| shell > 0)
        .collect();
    let walls = &boundary.walls;
    let summit = |wall: &[DVec3]| highest(wall, |point| point.dot(ASKEW));
    let (summits, heights): (Vec<_>, Vec<_>) =
        walls.iter().map(|wall| summit(wall.as_ref())).unzip();
    let hits = map_indices(walls.len(), |wall| {
        let skip = |other: usize| other == wall || touching.contains(&walls[other].shell);
        first_wall(boundary, summits[wall], &skip)
    });
    let parents = parents(&heights, |wall| hits[wall]);

    let has_outer = walls.first().is_some_and(|wall| wall.shell == 0);
    for ((wall, &parent), near) in walls.iter().zip(&parents).zip(summits) {
        let beside_outer = has_outer && (parent.is_none() || parent == parents[0]);
        let (kind, other) = match parent.map(|parent| walls[parent].shell) {
            _ if wall.shell == 0 || touching.contains(&wall.shell) => continue,
            _ if beside_outer => (DefectKind::VoidOutside, 0),
            None | Some(0) => continue,
            Some(other) => (DefectKind::VoidNested, other),
        };
        let volume = Volume(wall.examined.sides.volume);
        faults.push(
            Defect::new(kind, Place::shell(wall.shell), near, volume).with(Place::shell(other)),
        );
    }
}

/// The first wall that a ray upwards from `start` meets.
fn first_wall(boundary: &Boundary<'_>, start: DVec3, skip: &impl Fn(usize) -> bool) -> Option<Hit> {
    let mut first = None;
    for attempt in 0..ATTEMPTS {
        let turn = f64::from(attempt);
        let swerve = DVec3::new((1.7 * turn).sin(), (2.9 * turn).sin(), (4.3 * turn).sin());
        let direction = (ASKEW + 0.4 * swerve).normalize();
        let doubtful;
        (first, doubtful) = sight(boundary, Ray { start, direction }, skip);
        if !doubtful {
            break;
        }
    }
    first
}

fn sight(boundary: &Boundary<'_>, ray: Ray, skip: &impl Fn(usize) -> bool) -> (Option<Hit>, bool) {
    let (mut first, mut nearest, mut doubtful) = (None, f64::INFINITY, false);
    boundary.tree.cast(ray, |item| {
        if skip(item) {
            return nearest;
        }
        let wall = &boundary.walls[item];
        let sighting = wall.surface.sight(wall.tree, ray);
        doubtful |= sighting.doubtful;
        if let Some((distance, face)) = sighting.first.filter(|&(distance, _)| distance < nearest) {
            let outward = wall
                .examined
                .sides
                .outward(face, &wall.surface.faces.facets[face]);
            let from_inside = outward.dot(ray.direction) > 0.0;
            (first, nearest) = (Some(Hit { item, from_inside }), distance);
        }
        nearest
    });
    (first, doubtful)
}
