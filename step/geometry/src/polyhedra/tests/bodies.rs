//! Shells for tests, which are easy to edit.

use std::f64::consts::TAU;

use glam::{DMat3, DVec3};

use crate::Similarity;
use crate::polyhedra::facet::area_vector;
use crate::polyhedra::{Plane, Shell};

/// A face whose first loop is its outer one.
#[derive(Clone, Debug)]
pub struct Patch {
    pub loops: Vec<Vec<DVec3>>,
    pub plane: Option<Plane>,
}

impl Patch {
    pub fn new(loops: Vec<Vec<DVec3>>) -> Self {
        let normal = area_vector(&loops[0]).try_normalize();
        let point = loops[0][0];
        Self {
            plane: normal.map(|normal| Plane { point, normal }),
            loops,
        }
    }

    pub fn flip_plane(&mut self) {
        self.plane.iter_mut().for_each(|plane| plane.normal *= -1.0);
    }

    pub fn flip(&mut self) {
        self.flip_plane();
        self.loops.iter_mut().for_each(|ring| ring.reverse());
    }
}

#[derive(Clone, Debug)]
pub struct Body(pub Vec<Patch>);

impl Body {
    pub fn shell(&self) -> Shell {
        let mut shell = Shell::default();
        for patch in &self.0 {
            for (index, ring) in patch.loops.iter().enumerate() {
                shell.add_loop(ring.iter().copied(), index == 0);
            }
            shell.end_face(patch.plane);
        }
        shell
    }

    pub fn moved(mut self, motion: &Similarity) -> Self {
        self.points()
            .for_each(|point| *point = motion.point(*point));
        for plane in self.0.iter_mut().flat_map(|patch| &mut patch.plane) {
            (plane.point, plane.normal) =
                (motion.point(plane.point), motion.direction(plane.normal));
        }
        self
    }

    pub fn shifted(self, by: [f64; 3]) -> Self {
        self.moved(&Similarity::new(DMat3::IDENTITY, 1.0, by.into()))
    }

    /// Moves each use of each point its own way.
    pub fn shaken(mut self, most: f64) -> Self {
        for (index, point) in self.points().enumerate() {
            *point += (DVec3::new(1.3, 2.9, 4.7) * index as f64).map(f64::sin) * most;
        }
        self
    }

    pub fn flipped(mut self) -> Self {
        self.0.iter_mut().for_each(Patch::flip);
        self
    }

    pub fn and(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }

    /// Adds a vertex in the middle of the chosen edges, in both their faces.
    pub fn split(mut self, chosen: impl Fn(DVec3) -> bool) -> Self {
        for ring in self.0.iter_mut().flat_map(|patch| &mut patch.loops) {
            let edges = crate::distance::edges(ring);
            let halves = edges.map(|[a, b]| [Some(a), Some(a.midpoint(b)).filter(|&m| chosen(m))]);
            *ring = halves.flatten().flatten().collect();
        }
        self
    }

    fn points(&mut self) -> impl Iterator<Item = &mut DVec3> {
        self.0
            .iter_mut()
            .flat_map(|patch| &mut patch.loops)
            .flatten()
    }
}

pub type Flat = Vec<[f64; 2]>;

pub fn at_height(ring: &[[f64; 2]], z: f64) -> Vec<DVec3> {
    ring.iter().map(|&[x, y]| DVec3::new(x, y, z)).collect()
}

pub fn rectangle([x, y]: [f64; 2], [far_x, far_y]: [f64; 2]) -> Flat {
    vec![[x, y], [far_x, y], [far_x, far_y], [x, far_y]]
}

pub fn regular(sides: usize, radius: f64) -> Flat {
    let angles = (0..sides).map(|side| TAU * side as f64 / sides as f64);
    angles
        .map(|angle| [radius * angle.cos(), radius * angle.sin()])
        .collect()
}

pub fn indexed<F: AsRef<[usize]>>(points: &[[f64; 3]], faces: &[F]) -> Body {
    let ring = |face: &F| face.as_ref().iter().map(|&at| points[at].into()).collect();
    Body(
        faces
            .iter()
            .map(|face| Patch::new(vec![ring(face)]))
            .collect(),
    )
}

/// The top, the bottom, and then the walls. All loops are given anticlockwise, the outer first.
pub fn prism(loops: &[Flat], height: f64) -> Body {
    let mut loops = loops.to_vec();
    loops[1..].iter_mut().for_each(|hole| hole.reverse());
    let cap = |z| Patch::new(loops.iter().map(|ring| at_height(ring, z)).collect());
    let mut patches = vec![cap(height), cap(0.0)];
    patches[1].flip();
    for ring in &loops {
        for [a, b] in crate::distance::edges(&at_height(ring, 0.0)) {
            patches.push(Patch::new(vec![vec![
                a,
                b,
                b.with_z(height),
                a.with_z(height),
            ]]));
        }
    }
    Body(patches)
}

pub fn cuboid([x, y, z]: [f64; 3], [far_x, far_y, far_z]: [f64; 3]) -> Body {
    prism(&[rectangle([x, y], [far_x, far_y])], far_z - z).shifted([0.0, 0.0, z])
}

pub fn cube(low: f64, high: f64) -> Body {
    cuboid([low; 3], [high; 3])
}

/// The triangles from each edge of a loop to an apex.
pub fn fan(ring: &[DVec3], apex: [f64; 3]) -> Body {
    let triangle = |[a, b]: [DVec3; 2]| Patch::new(vec![vec![a, b, apex.into()]]);
    Body(crate::distance::edges(ring).map(triangle).collect())
}

/// The base, which is anticlockwise seen from the apex, and then the sides.
pub fn pyramid(base: &[DVec3], apex: [f64; 3]) -> Body {
    Body(vec![Patch::new(vec![base.to_vec()])])
        .flipped()
        .and(fan(base, apex))
}

/// A prism whose top is drawn to a point, which may be below it.
pub fn dented(outline: Flat, height: f64, apex: [f64; 3]) -> Body {
    let top = fan(&at_height(&outline, height), apex);
    let mut body = prism(&[outline], height);
    body.0.remove(0);
    body.and(top)
}
