//! Faceted solids (part 512).

mod bodies;
mod carve;
mod convex;
mod damage;
mod mutations;
mod outline;
mod polycube;
mod room;
mod shell;
mod write;

use glam::DVec3;
use serde_json::{Value, json};

use crate::assembly::Piece;
use crate::case_builder::{CaseBuilder, numbers, tidy};
use crate::choices::Choices;
use crate::frame::{Frame, Space};
use crate::mass::{Mass, bounds};
pub(crate) use mutations::MUTATIONS;
use shell::Shell;
pub(crate) use write::face_name;

/// A void's shell points away from the void, as it is written.
#[derive(Clone, Debug)]
pub(crate) struct Solid {
    outer: Shell,
    voids: Vec<Shell>,
}

/// A face in its place.
pub(crate) struct PlacedFace {
    pub area: Mass,
    /// Away from the material.
    pub normal: DVec3,
    pub loops: usize,
    pub shell: usize,
    pub index: usize,
}

impl Piece for Solid {
    const REPRESENTATION: &'static str = "faceted_brep_shape_representation";
    const SPACE: Space = Space::Full;

    fn generate(choices: Choices) -> Self {
        let mut solid = Self {
            outer: bodies::generate(choices),
            voids: Vec::new(),
        };
        for choices in choices.some(["inner-loop", "several-inner-loops"], 4) {
            solid.carve(choices);
        }
        for choices in choices.some(["void", "several-voids"], 4) {
            solid.hollow(choices);
        }
        if choices.flag("collinear-corner") {
            let ring = &solid.outer.faces[choices.index(solid.outer.faces.len())][0];
            solid
                .outer
                .split_edge((ring[0], ring[1]), choices.real(0.5, 0.2..0.8));
        }
        solid.squeezed(choices.at("squeeze"))
    }

    fn write(&self, name: &str, place: &Frame, builder: &mut CaseBuilder, choices: Choices) {
        write::solid(self, name, place, builder, choices);
    }

    fn expect(placed: &[(&Self, Frame)]) -> Value {
        let mut expected = measures(placed);
        expected["solids"] = json!(placed.len());
        if placed.len() > 1 {
            expected["each_solid"] = placed.chunks(1).map(measures).collect();
        }
        let last = placed.last().into_iter();
        expected["has_faces"] = last
            .flat_map(|(solid, frame)| solid.telling_faces(frame))
            .collect();
        expected
    }
}

impl Solid {
    fn shells(&self) -> impl Iterator<Item = &Shell> {
        std::iter::once(&self.outer).chain(&self.voids)
    }

    /// The outer shell is number 0.
    fn shell(&self, number: usize) -> &Shell {
        self.shells().nth(number).unwrap_or(&self.outer)
    }

    /// Presses the solid together along one direction, which keeps planes plane and parts apart,
    /// and then back into the unit ball if a boss reaches out of it.
    fn squeezed(self, choices: Choices) -> Self {
        let (along, by) = match choices.flag("skewed") {
            true => (Space::Full.direction(choices), choices.real(0.5, 0.1..0.7)),
            false => (DVec3::X, 0.0),
        };
        let reach = self
            .outer
            .points
            .iter()
            .map(|point| point.length())
            .fold(1.0, f64::max);
        let squeeze =
            |shell: Shell| shell.moved(|point| (point - along * point.dot(along) * by) / reach);
        Self {
            outer: squeeze(self.outer),
            voids: self.voids.into_iter().map(squeeze).collect(),
        }
    }

    pub(crate) fn volume(&self, frame: &Frame) -> Mass {
        let hollow: Mass = self.voids.iter().map(Shell::volume).sum();
        (self.outer.volume() + hollow * -1.0).placed(frame, 3)
    }

    pub(crate) fn faces(&self, frame: &Frame) -> Vec<PlacedFace> {
        let mut faces = Vec::new();
        for (number, shell) in self.shells().enumerate() {
            let outward = if number == 0 { 1.0 } else { -1.0 };
            faces.extend(
                shell
                    .faces
                    .iter()
                    .enumerate()
                    .map(|(index, loops)| PlacedFace {
                        area: shell.area(index).placed(frame, 2),
                        normal: frame.direction(shell.normal(index) * outward),
                        loops: loops.len(),
                        shell: number,
                        index,
                    }),
            );
        }
        faces
    }

    /// The largest face of each sort: plain, with inner loops, and of a void.
    fn telling_faces(&self, frame: &Frame) -> Vec<Value> {
        let sort = |face: &PlacedFace| (face.shell > 0, face.loops > 1);
        let mut faces = self.faces(frame);
        faces.sort_by(|one, other| {
            sort(one)
                .cmp(&sort(other))
                .then(other.area.amount.total_cmp(&one.area.amount))
        });
        faces.dedup_by_key(|face| sort(face));
        let describe = |face: &PlacedFace| {
            json!({
                "centroid": numbers(face.area.centroid()),
                "normal": numbers(face.normal),
                "area": tidy(face.area.amount),
                "loops": face.loops,
            })
        };
        faces.iter().map(describe).collect()
    }
}

fn measures(placed: &[(&Solid, Frame)]) -> Value {
    let volume: Mass = placed
        .iter()
        .map(|(solid, frame)| solid.volume(frame))
        .sum();
    let faces: Vec<PlacedFace> = placed
        .iter()
        .flat_map(|(solid, frame)| solid.faces(frame))
        .collect();
    let corners = placed
        .iter()
        .flat_map(|(solid, frame)| solid.outer.points.iter().map(|&point| frame.point(point)));
    json!({
        "shells": placed.iter().map(|(solid, _)| solid.shells().count()).sum::<usize>(),
        "faces": faces.len(),
        "volume": tidy(volume.amount),
        "area": tidy(faces.iter().map(|face| face.area.amount).sum()),
        "centroid": numbers(volume.centroid()),
        "bounds": bounds(corners),
    })
}
