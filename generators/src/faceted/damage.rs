//! Changes to a solid's geometry, each of which one check must find.

use glam::DVec3;

use super::room::Site;
use super::shell::Shell;
use super::{Solid, bodies};
use crate::choices::Choices;
use crate::frame::Frame;

/// Well clear of the unit ball, and so of the solid.
const OUTSIDE: Frame = Frame::at(DVec3::new(1.125, 0.0, 0.0), 0.1);

impl Solid {
    fn any_shell(&mut self, choices: Choices) -> &mut Shell {
        match choices.index(1 + self.voids.len()) {
            0 => &mut self.outer,
            void => &mut self.voids[void - 1],
        }
    }

    /// Room that `find` gives, in a plainer solid if this one has too little.
    fn room<T>(&mut self, choices: Choices, find: impl Fn(&Self) -> Option<T>) -> Option<T> {
        find(self).or_else(|| {
            *self = Self {
                outer: bodies::tetrahedron(choices),
                voids: Vec::new(),
            };
            find(self)
        })
    }

    fn at_a_site(&mut self, choices: Choices, change: impl FnOnce(&mut Self, &Site)) {
        let site = self.room(choices, |solid| {
            solid.site(choices).filter(|site| site.frame.scale > 0.01)
        });
        if let Some(site) = site {
            change(self, &site);
        }
    }

    /// Adds a tetrahedral void for each frame, which is given within a free ball.
    fn add_voids(&mut self, frames: &[Frame], choices: Choices) {
        if let Some(ball) = self.room(choices, |solid| {
            solid.cavity(choices).filter(|ball| ball.scale > 0.01)
        }) {
            self.voids.extend(
                frames
                    .iter()
                    .map(|frame| tetrahedron(&ball.after(frame), choices)),
            );
        }
    }
}

impl Shell {
    fn any_edge(&self, choices: Choices) -> (usize, usize) {
        let ring = &self.faces[choices.index(self.faces.len())][0];
        (ring[0], ring[1])
    }
}

/// It holds the ball of radius 0.08 about the frame's origin.
fn tetrahedron(frame: &Frame, choices: Choices) -> Shell {
    bodies::tetrahedron(choices).moved(|point| frame.point(point + DVec3::new(0.125, 0.075, 0.0)))
}

fn triangle(x: f64, y: f64, radius: f64) -> [DVec3; 3] {
    [[1.0, 0.0], [-0.5, 0.8], [-0.5, -0.8]]
        .map(|[u, v]| DVec3::new(x + radius * u, y + radius * v, 0.0))
}

fn flat<const N: usize>(corners: [[f64; 2]; N]) -> [DVec3; N] {
    corners.map(|[x, y]| DVec3::new(x, y, 0.0))
}

pub(super) fn some_void(solid: &mut Solid, choices: Choices) {
    if solid.voids.is_empty() {
        solid.add_voids(&[Frame::at(DVec3::ZERO, 0.8)], choices);
    }
}

pub(super) fn repeat_corner(solid: &mut Solid, choices: Choices) {
    let shell = solid.any_shell(choices);
    shell.split_edge(shell.any_edge(choices), 0.0);
}

pub(super) fn split_one_side(solid: &mut Solid, choices: Choices) {
    let shell = solid.any_shell(choices);
    let (from, to) = shell.any_edge(choices);
    let point = shell
        .add_points([shell.points[from].lerp(shell.points[to], choices.real(0.5, 0.2..0.8))])[0];
    shell.insert_between((from, to), point);
}

pub(super) fn remove_face(solid: &mut Solid, choices: Choices) {
    let shell = solid.any_shell(choices);
    shell.faces.remove(choices.index(shell.faces.len()));
    shell.compact();
}

pub(super) fn turn_face(solid: &mut Solid, choices: Choices) {
    let faces = &mut solid.any_shell(choices).faces;
    let face = choices.index(faces.len());
    faces[face].iter_mut().for_each(|ring| ring.reverse());
}

pub(super) fn turn_shell(solid: &mut Solid, choices: Choices) {
    solid
        .any_shell(choices)
        .faces
        .iter_mut()
        .flatten()
        .for_each(|ring| ring.reverse());
}

pub(super) fn second_body(solid: &mut Solid, choices: Choices) {
    let body = tetrahedron(&OUTSIDE, choices);
    let points = solid.outer.add_points(body.points);
    for face in body.faces {
        solid.outer.add_face(
            face[0]
                .iter()
                .map(|&corner| points[corner])
                .collect::<Vec<_>>(),
        );
    }
}

pub(super) fn bow_tie(solid: &mut Solid, choices: Choices) {
    let outline = flat([[-0.6, -0.5], [0.5, 0.2], [0.5, -0.2], [-0.6, 0.5]]);
    solid.at_a_site(choices, |solid, site| {
        solid
            .outer
            .emboss(site, &outline, &[DVec3::new(-0.4, 0.0, 0.5)])
    });
}

pub(super) fn overlapping_loops(solid: &mut Solid, choices: Choices) {
    solid.at_a_site(choices, |solid, site| {
        solid.outer.emboss(
            site,
            &triangle(-0.2, 0.0, 0.5),
            &[DVec3::new(-0.2, 0.0, 0.5)],
        );
        solid.outer.emboss(
            site,
            &triangle(0.2, 0.05, 0.5),
            &[DVec3::new(0.2, 0.0, -0.5)],
        );
    });
}

pub(super) fn nested_loops(solid: &mut Solid, choices: Choices) {
    solid.at_a_site(choices, |solid, site| {
        solid
            .outer
            .emboss(site, &triangle(0.0, 0.0, 0.8), &[DVec3::Z * -0.5]);
        solid
            .outer
            .emboss(site, &triangle(0.0, 0.0, 0.3), &[DVec3::Z * 0.3]);
    });
}

pub(super) fn loop_outside(solid: &mut Solid, choices: Choices) {
    solid.at_a_site(choices, |solid, site| {
        let beyond = 2.5 / site.frame.scale;
        solid.outer.emboss(
            site,
            &triangle(beyond, 0.0, 0.8),
            &[DVec3::new(beyond, 0.0, 0.5)],
        );
    });
}

/// Two pyramids on one face, with these tips.
fn lean_together(shell: &mut Shell, site: &Site, tips: [usize; 2]) {
    for (x, tip) in [-0.5, 0.5].into_iter().zip(tips) {
        let base = shell.open(site, &triangle(x, x / 20.0, 0.3));
        shell.add_walls(&base, &[tip]);
    }
}

pub(super) fn join_in_a_point(solid: &mut Solid, choices: Choices) {
    solid.at_a_site(choices, |solid, site| {
        let tip = solid.outer.add_points([site.frame.point(DVec3::Z * 0.6)])[0];
        lean_together(&mut solid.outer, site, [tip, tip]);
    });
}

pub(super) fn cross_bosses(solid: &mut Solid, choices: Choices) {
    solid.at_a_site(choices, |solid, site| {
        let tips = solid
            .outer
            .add_points([0.3, -0.35].map(|x| site.frame.point(DVec3::new(x, 0.0, 0.6))));
        lean_together(&mut solid.outer, site, [tips[0], tips[1]]);
    });
}

/// Two wedges on one face that share their ridge.
pub(super) fn join_in_an_edge(solid: &mut Solid, choices: Choices) {
    solid.at_a_site(choices, |solid, site| {
        let shell = &mut solid.outer;
        let ridge =
            shell.add_points([-0.3, 0.3].map(|y| site.frame.point(DVec3::new(0.0, y, 0.6))));
        for x in [-0.7, 0.3] {
            let base = shell.open(
                site,
                &flat([[x, -0.3], [x + 0.4, -0.3], [x + 0.4, 0.3], [x, 0.3]]),
            );
            shell.add_face([base[0], base[1], ridge[0]]);
            shell.add_face([base[1], base[2], ridge[1], ridge[0]]);
            shell.add_face([base[2], base[3], ridge[1]]);
            shell.add_face([base[3], base[0], ridge[0], ridge[1]]);
        }
    });
}

pub(super) fn void_in_the_wall(solid: &mut Solid, choices: Choices) {
    solid.at_a_site(choices, |solid, site| {
        solid.voids.push(tetrahedron(
            &site.frame.after(&Frame::at(DVec3::ZERO, 0.8)),
            choices,
        ))
    });
}

pub(super) fn void_outside(solid: &mut Solid, choices: Choices) {
    solid.voids.push(tetrahedron(&OUTSIDE, choices));
}

pub(super) fn crossing_voids(solid: &mut Solid, choices: Choices) {
    solid.add_voids(
        &[
            Frame::at(DVec3::ZERO, 0.5),
            Frame::at(DVec3::new(0.25, 0.02, 0.03), 0.5),
        ],
        choices,
    );
}

pub(super) fn nested_voids(solid: &mut Solid, choices: Choices) {
    solid.add_voids(
        &[Frame::at(DVec3::ZERO, 0.9), Frame::at(DVec3::ZERO, 0.06)],
        choices,
    );
}
