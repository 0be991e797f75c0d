//! Turns or extrudes profiles into shells, with their surfaces in a chosen form.

use std::f64::consts::TAU;
use std::sync::Arc;

use glam::{DMat3, DVec2, DVec3};

use super::IN_PLACE;
use super::profile::Piece;
use crate::Similarity;
use crate::brep::{Bound, Brep, Coedge, Edge, Face, Loop, Shell};
use crate::curves::{ConicFrame, Curve, Knots, Work};
use crate::surfaces::{SplineSurface, Surface, TorusPart};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SurfaceForm {
    Elementary,
    Swept,
    Spline,
    /// An offset of a swept surface.
    Offset,
}

pub struct Builder {
    pub brep: Brep,
    pub form: SurfaceForm,
    pub has_seams: bool,
    pub place: Similarity,
    work: Work,
}

const CLOSING: f64 = 0.01;
const OFFSET: f64 = 0.25;

impl Builder {
    pub fn new(form: SurfaceForm, has_seams: bool) -> Self {
        Self {
            brep: Brep::default(),
            form,
            has_seams,
            place: IN_PLACE,
            work: Work::new(1 << 40, 1 << 40),
        }
    }

    pub fn plain() -> Self {
        Self::new(SurfaceForm::Elementary, false)
    }

    /// Adds a shell: the profile, in (radius, z), turned about the z axis.
    pub fn lathe(mut self, pieces: &[Piece]) -> Self {
        let (first, lift) = (self.brep.faces.len(), |it: DVec2| {
            DVec3::new(it.x, 0.0, it.y)
        });
        let vertices: Vec<usize> = pieces
            .iter()
            .map(|piece| self.vertex(lift(piece.from)))
            .collect();
        let rim = |(piece, &vertex): (&Piece, &usize)| {
            let centre = piece.from.y * DVec3::Z;
            let curve = (piece.from.x > 0.0)
                .then(|| self.circle(centre, piece.from.x * DVec3::X, DVec3::Y))?;
            Some(self.edge([vertex; 2], curve))
        };
        let rims: Vec<Option<usize>> = pieces.iter().zip(&vertices).map(rim).collect();
        for (index, piece) in pieces
            .iter()
            .enumerate()
            .filter(|(_, it)| it.at(0.4).0.x > 0.0)
        {
            let next = (index + 1) % pieces.len();
            let [start, end] = [(index, true), (next, false)]
                .map(|(at, is_forward)| rims[at].map(|edge| Coedge { edge, is_forward }));
            let loops: Vec<Loop> = if self.has_seams {
                let edge = self.edge([vertices[index], vertices[next]], self.curve(piece, lift));
                let [up, down] = [true, false].map(|is_forward| Some(Coedge { edge, is_forward }));
                vec![Loop::Edges(
                    [start, up, end, down].into_iter().flatten().collect(),
                )]
            } else if start.or(end).is_none() {
                vec![Loop::Vertex(vertices[index])]
            } else {
                [start, end]
                    .into_iter()
                    .flatten()
                    .map(|it| Loop::Edges(vec![it]))
                    .collect()
            };
            let (surface, same_sense) = self.turned(piece, lift);
            self.face(surface, same_sense, loops);
        }
        self.shell(first)
    }

    /// Adds a shell: the profiles, in (x, y), extruded between two heights.
    pub fn prism(mut self, profiles: &[Vec<Piece>], heights: [f64; 2]) -> Self {
        let (first, mut ends) = (self.brep.faces.len(), [Vec::new(), Vec::new()]);
        for pieces in profiles {
            let corners = heights.map(|z| {
                pieces
                    .iter()
                    .map(|it| self.vertex(it.from.extend(z)))
                    .collect::<Vec<_>>()
            });
            let next = |index: usize| (index + 1) % pieces.len();
            let rims = [0, 1].map(|level| {
                let rim = |(index, piece)| {
                    let curve = self.curve(piece, |it| it.extend(heights[level]));
                    self.edge([corners[level][index], corners[level][next(index)]], curve)
                };
                pieces.iter().enumerate().map(rim).collect::<Vec<_>>()
            });
            let post = |(index, piece): (usize, &Piece)| {
                let line = Curve::line(
                    self.place.point(piece.from.extend(0.0)),
                    self.place.direction(DVec3::Z),
                );
                (self.has_seams || pieces.len() > 1)
                    .then(|| self.edge([corners[0][index], corners[1][index]], line))
            };
            let posts: Vec<Option<usize>> = pieces.iter().enumerate().map(post).collect();
            let used = |edge, is_forward| Coedge { edge, is_forward };
            for (index, piece) in pieces.iter().enumerate() {
                let (bottom, top) = (used(rims[0][index], true), used(rims[1][index], false));
                let loops = match posts[next(index)].zip(posts[index]) {
                    Some((up, down)) => vec![Loop::Edges(vec![
                        bottom,
                        used(up, true),
                        top,
                        used(down, false),
                    ])],
                    None => vec![Loop::Edges(vec![bottom]), Loop::Edges(vec![top])],
                };
                let (surface, same_sense) = self.extruded(piece, heights);
                self.face(surface, same_sense, loops);
            }
            ends[0].push(Loop::Edges(
                rims[0]
                    .iter()
                    .rev()
                    .map(|&edge| used(edge, false))
                    .collect(),
            ));
            ends[1].push(Loop::Edges(
                rims[1].iter().map(|&edge| used(edge, true)).collect(),
            ));
        }
        for (level, loops) in ends.into_iter().enumerate() {
            self.face(
                Surface::plane(self.at(heights[level] * DVec3::Z)),
                level == 1,
                loops,
            );
        }
        self.shell(first)
    }

    fn turned(&self, piece: &Piece, lift: fn(DVec2) -> DVec3) -> (Surface, bool) {
        let (step, axis) = (
            piece.to - piece.from,
            [self.place.origin, self.place.direction(DVec3::Z)],
        );
        let revolved = |piece: &Piece| {
            Surface::revolution(&self.trimmed(piece, lift), axis, 1.0, CLOSING, &self.work).unwrap()
        };
        match (self.form, piece.arc) {
            (SurfaceForm::Offset, _) if piece.from.x.min(piece.to.x) > 0.0 => (
                revolved(&inset(piece)).offset(OFFSET, CLOSING).unwrap(),
                true,
            ),
            (SurfaceForm::Swept | SurfaceForm::Offset, _) => (revolved(piece), true),
            (SurfaceForm::Spline, _) => {
                let round = Piece {
                    from: DVec2::Y,
                    to: DVec2::Y,
                    arc: Some((DVec2::ZERO, TAU)),
                };
                (
                    self.spline([&round, piece], |turn, it| (turn * it.x).extend(it.y)),
                    true,
                )
            }
            (_, Some((centre, turn))) => {
                let radii = [
                    if centre.x.abs() < 1e-12 {
                        0.0
                    } else {
                        centre.x
                    },
                    centre.distance(piece.from),
                ];
                // A centre beyond the axis is written as a lemon about its mirror image.
                let part = if radii[0] < 0.0 {
                    TorusPart::Inner
                } else {
                    TorusPart::Outer
                };
                (
                    Surface::torus(
                        self.at(centre.y * DVec3::Z),
                        [radii[0].abs(), radii[1]],
                        part,
                        1.0,
                    ),
                    turn > 0.0,
                )
            }
            _ if step.y == 0.0 => (
                Surface::plane(self.at(piece.from.y * DVec3::Z)),
                step.x < 0.0,
            ),
            _ => {
                let cone = Surface::cone(
                    self.at(piece.from.y * DVec3::Z),
                    piece.from.x,
                    (step.x / step.y).atan(),
                    1.0,
                );
                (cone, step.y > 0.0)
            }
        }
    }

    fn extruded(&self, piece: &Piece, [low, high]: [f64; 2]) -> (Surface, bool) {
        let up = self.place.direction(3.0 * DVec3::Z);
        let swept = |piece: &Piece| {
            Surface::extrusion(
                &self.curve(piece, |it| it.extend(0.0)),
                up,
                CLOSING,
                &self.work,
            )
            .unwrap()
        };
        match (self.form, piece.arc) {
            (SurfaceForm::Swept, _) => (swept(piece), true),
            (SurfaceForm::Offset, _) => {
                (swept(&inset(piece)).offset(OFFSET, CLOSING).unwrap(), true)
            }
            (SurfaceForm::Spline, _) => {
                let rise = Piece {
                    from: DVec2::splat(low - 1.0),
                    to: DVec2::splat(high),
                    arc: None,
                };
                (self.spline([piece, &rise], |it, z| it.extend(z.x)), true)
            }
            (_, Some((centre, turn))) => (
                Surface::cone(
                    self.at(centre.extend(0.0)),
                    centre.distance(piece.from),
                    0.0,
                    1.0,
                ),
                turn > 0.0,
            ),
            (_, None) => {
                let x = (piece.to - piece.from).normalize().extend(0.0);
                let axes = DMat3::from_cols(x, DVec3::Z, x.cross(DVec3::Z));
                (
                    Surface::plane(self.place * Similarity::new(axes, 1.0, piece.from.extend(0.0))),
                    true,
                )
            }
        }
    }

    /// The product of two pieces, each as a rational spline.
    fn spline(&self, pieces: [&Piece; 2], point: fn(DVec2, DVec2) -> DVec3) -> Surface {
        let [us, vs] = pieces.map(control_points);
        let row = |u: &(DVec2, f64)| {
            vs.iter()
                .map(|v| (self.place.point(point(u.0, v.0)), u.1 * v.1))
                .unzip()
        };
        let (points, weights) = us.iter().map(row).unzip();
        let degrees = pieces.map(|piece| 1 + i64::from(piece.arc.is_some()));
        let spline = SplineSurface {
            degrees,
            points,
            knots: [Knots::Bezier, Knots::Bezier],
            weights: Some(weights),
        };
        Surface::spline(&spline, CLOSING, &self.work).unwrap()
    }

    fn at(&self, origin: DVec3) -> Similarity {
        self.place * Similarity::new(DMat3::IDENTITY, 1.0, origin)
    }

    fn circle(&self, centre: DVec3, spoke: DVec3, ahead: DVec3) -> Curve {
        let [x, y] = [spoke, ahead].map(|it| self.place.direction(it.normalize()));
        let frame = ConicFrame {
            origin: self.place.point(centre),
            x,
            y,
        };
        Curve::ellipse(frame, [spoke.length(); 2], 1.0, &self.work).unwrap()
    }

    fn curve(&self, piece: &Piece, lift: impl Fn(DVec2) -> DVec3) -> Curve {
        let (start, ahead) = (lift(piece.from), lift(piece.at(0.0).1) - lift(DVec2::ZERO));
        match piece.arc {
            Some((centre, _)) => self.circle(lift(centre), start - lift(centre), ahead),
            None => Curve::line(self.place.point(start), self.place.direction(ahead)),
        }
    }

    /// A circle about a point of the axis would cover its sphere twice.
    fn trimmed(&self, piece: &Piece, lift: fn(DVec2) -> DVec3) -> Curve {
        let curve = self.curve(piece, lift);
        let marks = |turn: f64| [0.0, turn.abs()].map(crate::curves::Mark::Parameter);
        match piece.arc.filter(|(centre, _)| centre.x.abs() < 1e-12) {
            Some((_, turn)) => Curve::Bounded(
                curve
                    .between(marks(turn), true, 1e-9, &self.work)
                    .unwrap()
                    .path,
            ),
            None => curve,
        }
    }

    fn vertex(&mut self, point: DVec3) -> usize {
        self.brep.vertices.push(self.place.point(point));
        self.brep.vertices.len() - 1
    }

    fn edge(&mut self, vertices: [usize; 2], curve: Curve) -> usize {
        self.brep.edges.push(Edge {
            vertices,
            curve: Some(Arc::new(curve)),
            same_sense: true,
            pcurves: Vec::new(),
        });
        self.brep.edges.len() - 1
    }

    fn face(&mut self, surface: Surface, same_sense: bool, loops: Vec<Loop>) {
        let bounds = loops
            .into_iter()
            .map(|course| Bound {
                course,
                is_outer: false,
            })
            .collect();
        self.brep.faces.push(Face {
            surface: Some(Arc::new(surface)),
            same_sense,
            bounds,
        });
    }

    fn shell(mut self, first: usize) -> Self {
        self.brep.shells.push(Shell {
            faces: first..self.brep.faces.len(),
            is_whole: true,
        });
        self
    }
}

/// The piece, moved into the material.
fn inset(piece: &Piece) -> Piece {
    let [from, to] = [0.0, 1.0]
        .map(|share| piece.at(share))
        .map(|(point, ahead)| point + OFFSET * ahead.perp().normalize());
    Piece { from, to, ..*piece }
}

/// With their weights. An arc takes a quadratic segment for each third of a turn.
fn control_points(piece: &Piece) -> Vec<(DVec2, f64)> {
    let Some((centre, turn)) = piece.arc else {
        return vec![(piece.from, 1.0), (piece.to, 1.0)];
    };
    let halves = 2 * (turn.abs() / (TAU / 2.9)).ceil() as u32;
    let point = |index: u32| {
        let weight = if index % 2 == 1 {
            (turn / f64::from(halves)).cos()
        } else {
            1.0
        };
        (
            centre + (piece.at(f64::from(index) / f64::from(halves)).0 - centre) / weight,
            weight,
        )
    };
    (0..=halves).map(point).collect()
}
